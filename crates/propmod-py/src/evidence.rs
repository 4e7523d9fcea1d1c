//! The native half of `Result`: an answer to the main question, and its text in each format.

use propmod::{Answer, Budget, Error, Semigroup};
use propmod_notation::{Format, Report, Style, coq, reports};
use pyo3::prelude::*;

use crate::limits::Failure;
use crate::{Object, to_python};

/// An answer with its evidence.
#[pyclass(frozen, module = "propmod._core")]
pub struct Evidence {
    /// `None` for a no of the paper's method, which has no proof.
    pub answer: Option<Answer>,
    pub dimension: usize,
}

impl Evidence {
    /// The report that needs nothing of the semigroup: for programs, the certificate.
    fn report(&self) -> Report<'static> {
        match &self.answer {
            Some(answer) => reports::answer(answer.clone(), self.dimension),
            None => reports::paper_answer(None, self.dimension),
        }
    }

    /// What `propmod check` writes for the semigroup that this is the answer for.
    /// Fails at a limit, and if Coq is to get a no that has no proof.
    pub fn render(
        &self,
        semigroup: &Semigroup,
        format: Format,
        style: Style,
        budget: &Budget,
    ) -> Result<String, Failure> {
        if format == Format::Coq {
            let Some(answer) = &self.answer else {
                let reason = "the paper's method gives no proof for Coq; the default method does";
                return Err(Error::invalid(reason).into());
            };
            return Ok(coq(semigroup, || Ok(answer.clone()), budget)?);
        }
        let report = match &self.answer {
            Some(answer) if format.is_for_people() => {
                reports::explained(answer.clone(), semigroup, budget)?
            }
            _ => self.report(),
        };
        Ok(report.render(format, style)?)
    }
}

#[pymethods]
impl Evidence {
    #[getter]
    fn is_yes(&self) -> bool {
        self.answer.as_ref().is_some_and(Answer::is_yes)
    }

    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        to_python::report(py, &self.report())
    }
}
