//! The inequalities of a semigroup, which a thread finds while Python takes them.

use std::sync::Mutex;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use propmod::{Budget, Inequality, Integer, Semigroup};
use propmod_notation::{Detail, InequalityList, Question, Value};
use pyo3::prelude::*;

use crate::limits::{Failure, Limits, POLL, STACK_BYTES, unknown, wait_for};
use crate::{Object, to_python};

/// The thread waits when it is so many inequalities ahead.
const AHEAD: usize = 256;

/// The next inequality, or `None` after the last.
type Next = Result<Option<Inequality>, Failure>;

/// Inequalities that are found as they are taken.
#[pyclass(frozen, module = "propmod._core")]
pub struct Stream {
    found: Mutex<Receiver<Next>>,
    budget: Budget,
}

/// Sends each inequality and then the end. A send fails only when no one wants more.
fn send_all(all: &InequalityList, sender: &SyncSender<Next>) {
    let send = |next: Next| sender.send(next).map_err(drop);
    match all.try_for_each(|inequality| send(Ok(Some(inequality.clone())))) {
        Ok(_) => {
            let _ = send(Ok(None));
        }
        // A stop is repeated, so that whoever goes on after it never takes a part for the whole.
        Err(stop) => while send(Err(stop.clone().into())).is_ok() {},
    }
}

impl Stream {
    /// Starts the search. It fails here, and not at the first inequality, if the question does not
    /// apply to the semigroup.
    pub fn start(
        py: Python,
        semigroup: &Semigroup,
        max_modulus: Integer,
        limits: Limits,
    ) -> PyResult<Self> {
        let question = Question::Inequalities { max_modulus };
        // Not `run`, as the search keeps its budget, and that of a first try is brief.
        let (all, budget) = limits.run_long(py, |budget| {
            let report = question.ask(semigroup, Detail::default(), budget)?;
            match report.field(question.name()) {
                Some(Value::Inequalities(all)) => Ok((all.clone(), budget.clone())),
                _ => unknown("list of inequalities"),
            }
        })?;
        let (sender, found) = sync_channel(AHEAD);
        std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn(move || send_all(&all, &sender))?;
        let found = Mutex::new(found);
        Ok(Self { found, budget })
    }
}

impl Drop for Stream {
    fn drop(&mut self) {
        self.budget.cancel();
    }
}

#[pymethods]
impl Stream {
    /// The next inequality, or `None` after the last.
    fn take<'py>(&self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        let next = wait_for(py, &self.found, POLL, &self.budget)?;
        next.map(|next| to_python::value(py, &next.into()))
            .transpose()
    }
}
