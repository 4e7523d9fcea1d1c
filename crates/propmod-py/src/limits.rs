//! Runs library calls without the GIL, within limits, and until Ctrl-C.

use std::panic::resume_unwind;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use propmod::{Budget, Error, Limit, Stopped};
use propmod_notation::{ReadError, WriteError};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

pyo3::import_exception!(propmod._values, LimitError);

/// A failure with the command line's message.
pub struct Failure {
    /// Why the work was stopped; `None` for bad input.
    stop: Option<Stopped>,
    message: String,
}

impl Failure {
    fn of(cause: Error, message: String) -> Self {
        let stop = match cause {
            Error::Stopped(reason) => Some(reason),
            Error::BadInput(_) => None,
        };
        Self { stop, message }
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        let message = error.to_string();
        Self::of(error.cause, message)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let message = error.to_string();
        Self::of(error, message)
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::Stopped(error) => error.into(),
            WriteError::Io(error) => Self {
                stop: None,
                message: error.to_string(),
            },
        }
    }
}

/// The field of `propmod.Limits` that can raise the limit at which the work stopped.
fn field_to_raise(stop: &Stopped) -> Option<&'static str> {
    match stop {
        Stopped::Limit { limit, allowed, .. } if *allowed < limit.ceiling() => match limit {
            Limit::Points => Some("points"),
            Limit::Dimension => Some("dimension"),
            Limit::Digits => Some("digits"),
            Limit::ProofSteps => Some("proof_steps"),
            Limit::ProofDepth => Some("proof_depth"),
            _ => None,
        },
        _ => None,
    }
}

/// A message with Python's arguments in place of the command's flags.
fn reworded(py: Python, message: &str) -> PyResult<String> {
    let wording = py.import("propmod._wording")?;
    wording.call_method1("message", (message,))?.extract()
}

/// The exception for a failure: `LimitError` for a stop, and `ValueError` for bad input.
pub fn raise(failure: impl Into<Failure>) -> PyErr {
    let Failure { stop, message } = failure.into();
    let message = match Python::attach(|py| reworded(py, &message)) {
        Ok(message) => message,
        Err(exception) => return exception,
    };
    match stop.as_ref().map(field_to_raise) {
        Some(Some(field)) => LimitError::new_err(format!(
            "{message}; limits=Limits({field}=...) raises the limit"
        )),
        Some(None) => LimitError::new_err(message),
        None => PyValueError::new_err(message),
    }
}

/// The tuple in which Python passes the time-out in seconds, and the limits on points, dimension,
/// digits, and the steps and depth of a proof. `None` stands for the default.
#[derive(Clone, Copy, FromPyObject)]
pub struct Limits(
    Option<f64>,
    Option<u64>,
    Option<u64>,
    Option<u64>,
    Option<u64>,
    Option<u64>,
);

/// How long a call may keep the calling thread from its signals.
const BRIEF: Duration = Duration::from_millis(3);

/// How often the signals are looked at during a longer call.
pub const POLL: Duration = Duration::from_millis(50);

/// The stack of the thread that works, which is as large as that of a main thread of Unix.
pub const STACK_BYTES: usize = 8 << 20;

impl Limits {
    /// A budget that starts now, and ends at the user's time-out or after `at_most`.
    fn budget(self, at_most: Duration) -> Budget {
        let Self(seconds, points, dimension, digits, proof_steps, proof_depth) = self;
        // A time that no `Duration` can hold is as good as none.
        let timeout = seconds
            .and_then(|seconds| Duration::try_from_secs_f64(seconds.max(0.0)).ok())
            .unwrap_or(Duration::MAX);
        let mut budget = Budget::default().with_timeout(timeout.min(at_most));
        let limits = [
            (Limit::Points, points),
            (Limit::Dimension, dimension),
            (Limit::Digits, digits),
            (Limit::ProofSteps, proof_steps),
            (Limit::ProofDepth, proof_depth),
        ];
        for (limit, value) in limits {
            budget = budget.with_limit(limit, value.unwrap_or(limit.default_value()));
        }
        budget
    }

    /// Does the work without the GIL. Most calls end sooner than a thread would start, so each is
    /// first tried briefly where it is. If that times out, `work` is called again from its start.
    pub fn run<T: Send>(
        self,
        py: Python,
        work: impl Fn(&Budget) -> Result<T, Failure> + Sync,
    ) -> PyResult<T> {
        match py.detach(|| work(&self.budget(BRIEF))) {
            Err(Failure {
                stop: Some(Stopped::Timeout),
                ..
            }) => self.run_long(py, work),
            settled => settled.map_err(raise),
        }
    }

    /// Works on another thread while this one looks out for signals, since Python handles those
    /// only on its main thread.
    pub fn run_long<T: Send>(
        self,
        py: Python,
        work: impl Fn(&Budget) -> Result<T, Failure> + Sync,
    ) -> PyResult<T> {
        let budget = &self.budget(Duration::MAX);
        let work = &work;
        // No other thread has a reason to wake up. If one did while Python exits, it would be ended
        // on Windows, and with it the stack from which the work borrows.
        let patience = if is_main_thread(py)? {
            POLL
        } else {
            Duration::MAX
        };
        std::thread::scope(|scope| {
            let (sender, receiver) = channel();
            let receiver = Mutex::new(receiver);
            let worker = std::thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, move || sender.send(work(budget)).is_ok())?;
            let result = wait_for(py, &receiver, patience, budget);
            // After a signal the thread takes a moment to end, in which others may have the GIL.
            if result.is_err() {
                py.detach(|| worker.join())
                    .unwrap_or_else(|panic| resume_unwind(panic));
            }
            result
        })
    }
}

/// This runs Python code, so it fails with the exception of a signal that is pending.
fn is_main_thread(py: Python) -> PyResult<bool> {
    let threading = py.import("threading")?;
    let current = threading.call_method0("current_thread")?;
    Ok(current.is(threading.call_method0("main_thread")?))
}

/// Waits for the result of a thread without the GIL, and looks at the signals whenever `patience`
/// runs out. If a handler raises an exception, it cancels the budget, so that the thread ends too.
pub fn wait_for<T: Send>(
    py: Python,
    result: &Mutex<Receiver<Result<T, Failure>>>,
    patience: Duration,
    budget: &Budget,
) -> PyResult<T> {
    let receive = || {
        let result = result.lock().unwrap_or_else(PoisonError::into_inner);
        result.recv_timeout(patience)
    };
    loop {
        // Once Python exits, the end of `detach` parks a daemon thread. `attach` would crash.
        match py.detach(receive) {
            Ok(result) => return result.map_err(raise),
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals().inspect_err(|_| budget.cancel())?
            }
            // The thread has panicked, which `run_long` passes on.
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyValueError::new_err("the work ended without a result"));
            }
        }
    }
}

/// The failure for a name that Python passes and that stands for nothing here.
pub fn unknown<T>(what: &str) -> Result<T, Failure> {
    Err(Error::invalid(format!("there is no {what}")).into())
}
