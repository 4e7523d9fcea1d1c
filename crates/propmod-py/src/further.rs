//! The native halves of `fit` and of the answer to a question.

use propmod::{Budget, Sample, Verdict};
use propmod_notation::{Format, Report, Style, Value, decode, reports};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::limits::{Failure, Limits};
use crate::notes::Noted;
use crate::to_python;

/// The answer to a question.
#[pyclass(frozen, module = "propmod._core")]
pub struct Reply {
    pub report: Report<'static>,
}

#[pymethods]
impl Reply {
    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        to_python::report(py, &self.report)
    }

    fn render(&self, format: &str, full: bool) -> PyResult<String> {
        let format: Format = format.parse().map_err(PyValueError::new_err)?;
        let text = self.report.render(format, style(full));
        text.map_err(|error| PyValueError::new_err(error.to_string()))
    }
}

/// The plain style; with `full` it shortens nothing, and shows proofs.
pub fn style(full: bool) -> Style {
    let mut style = Style::default();
    style.full = full;
    style
}

/// Why a certificate is rejected, or `None` if it is valid. What is not confirmed in it joins the
/// `note` on its text.
pub fn fault_of(
    (verdict, report): (Verdict, Report),
    note: Option<String>,
) -> Noted<Option<String>> {
    let value = match verdict {
        Verdict::Valid => None,
        Verdict::Rejected(rejection) => Some(rejection.to_string()),
    };
    let open = match report.field("not_confirmed") {
        Some(Value::Text(open)) => Some(format!("the claim is valid, but not confirmed: {open}")),
        _ => None,
    };
    let notes = open.into_iter().chain(note);
    let note = notes.reduce(|first, second| format!("{first}; also {second}"));
    Noted { value, note }
}

/// The tuple in which Python passes a sample: the texts of the elements and of the gaps, the
/// dimension, and whether the gaps must be finitely many.
type Lists<'a> = (&'a [u8], &'a [u8], Option<usize>, bool);

fn read_sample(lists: Lists, budget: &Budget) -> Result<Noted<Sample>, Failure> {
    let (elements, gaps, dimension, is_finite) = lists;
    Ok(Noted::read(budget, |reader| {
        let reader = reader.with_dimension(dimension);
        let sample = reader.sample(&decode(elements), &decode(gaps))?;
        Ok(sample.with_finite(is_finite))
    })?)
}

// The answer of `propmod fit`; with `smallest`, the one with the least modulus.
#[pyfunction]
pub fn fit(py: Python, lists: Lists, smallest: bool, limits: Limits) -> PyResult<Reply> {
    let noted = limits.run(py, |budget| {
        let Noted {
            value: sample,
            note,
        } = read_sample(lists, budget)?;
        let found = if smallest {
            sample.fit_smallest(budget)
        } else {
            sample.fit(budget)
        };
        let report = reports::fit(found?, &sample, budget)?;
        let value = Reply { report };
        Ok(Noted { value, note })
    });
    noted?.warned(py)
}

/// Why the certificate of a fit is rejected, or `None` if it is valid.
#[pyfunction]
pub fn fit_rejection(
    py: Python,
    lists: Lists,
    certificate: &str,
    limits: Limits,
) -> PyResult<Option<String>> {
    let noted = limits.run(py, |budget| {
        // The note on the lists was given with the fit.
        let sample = read_sample(lists, budget)?.value;
        let dimension = sample.dimension();
        let file = Noted::read(budget, |reader| reader.answer_file(certificate, dimension))?;
        let judged = reports::checked_fit_file(file.value, sample, budget)?;
        Ok(fault_of(judged, file.note))
    });
    noted?.warned(py)
}
