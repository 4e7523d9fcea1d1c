//! Runs library calls without the GIL, within limits, and until Ctrl-C.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use propmod::{Budget, Error, Limit, Stopped};
use propmod_notation::{ReadError, WriteError};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

pyo3::import_exception!(propmod._values, LimitError);

/// A failure with the command line's message.
pub struct Failure(Option<Stopped>, String);

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        Self(Self::from(error.cause.clone()).0, error.to_string())
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let message = error.to_string();
        Self(
            if let Error::Stopped(reason) = error {
                Some(reason)
            } else {
                None
            },
            message,
        )
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        if let WriteError::Stopped(error) = error {
            error.into()
        } else {
            Self(None, error.to_string())
        }
    }
}

pub fn raise(failure: impl Into<Failure>) -> PyErr {
    match failure.into() {
        Failure(Some(_), message) => LimitError::new_err(message),
        Failure(None, message) => PyValueError::new_err(message),
    }
}

/// The time-out in seconds, and the limits on points, dimension, digits, and the steps and depth of a proof.
#[derive(Clone, Copy, FromPyObject)]
pub struct Limits(
    Option<f64>,
    Option<u64>,
    Option<u64>,
    Option<u64>,
    Option<u64>,
    Option<u64>,
);

/// How long a call may keep the calling thread from its signals, and how often they are looked at after that.
const BRIEF: Duration = Duration::from_millis(3);
const POLL: Duration = Duration::from_millis(50);

impl Limits {
    fn budget(self, at_most: Duration) -> Budget {
        let limits = [
            (Limit::Points, self.1),
            (Limit::Dimension, self.2),
            (Limit::Digits, self.3),
            (Limit::ProofSteps, self.4),
            (Limit::ProofDepth, self.5),
        ];
        let timeout = self
            .0
            .and_then(|seconds| Duration::try_from_secs_f64(seconds.max(0.0)).ok())
            .unwrap_or(Duration::MAX);
        let budget = Budget::default().with_timeout(timeout.min(at_most));
        limits.into_iter().fold(budget, |budget, (limit, value)| {
            budget.with_limit(limit, value.unwrap_or(limit.default_value()))
        })
    }

    /// Most calls end sooner than a thread would start, so each is first tried briefly where it is.
    pub fn run<T: Send>(
        self,
        py: Python,
        work: impl Fn(&Budget) -> Result<T, Failure> + Sync,
    ) -> PyResult<T> {
        match py.detach(|| work(&self.budget(BRIEF))) {
            Err(Failure(Some(Stopped::Timeout), _)) => self.run_long(py, work),
            settled => settled.map_err(raise),
        }
    }

    /// Works on another thread while this one looks out for signals.
    pub fn run_long<T: Send>(
        self,
        py: Python,
        work: impl Fn(&Budget) -> Result<T, Failure> + Sync,
    ) -> PyResult<T> {
        let budget = &self.budget(Duration::MAX);
        let work = &work;
        py.detach(|| {
            std::thread::scope(|scope| {
                let (sender, receiver) = channel();
                std::thread::Builder::new()
                    .stack_size(8 << 20)
                    .spawn_scoped(scope, move || sender.send(work(budget)).is_ok())?;
                loop {
                    match receiver.recv_timeout(POLL) {
                        Ok(result) => return result.map_err(raise),
                        Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())
                            .inspect_err(|_| budget.cancel())?,
                        // The scope passes on the panic of the thread.
                        Err(RecvTimeoutError::Disconnected) => {
                            return Err(PyValueError::new_err("the work ended without a result"));
                        }
                    }
                }
            })
        })
    }
}
