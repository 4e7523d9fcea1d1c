//! `propmod._core`: the library for the Python package. It holds no mathematics of its own.

mod census;
mod convert;
mod further;
mod limits;
mod semigroup;

use pyo3::prelude::*;

#[pymodule]
mod _core {
    use std::ffi::OsString;

    use propmod_notation::{Format, Reader, Style, decode, reports};
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::census::{count_shard, is_shard, list_semigroups, merge};
    use crate::convert;
    #[pymodule_export]
    use crate::further::{Reply, fit, fit_rejection};
    use crate::limits::Limits;
    #[pymodule_export]
    use crate::semigroup::{Evidence, Native};

    /// Runs the command line, and returns its exit status.
    #[pyfunction]
    fn main(py: Python, arguments: Vec<OsString>) -> u8 {
        py.detach(|| propmod_cli::run(arguments))
    }

    /// The text of a file in any encoding.
    #[pyfunction]
    fn decoded(data: &[u8]) -> String {
        decode(data).into_owned()
    }

    /// An inequality as text, and as LaTeX.
    #[pyfunction]
    fn spell(
        coefficients: (Bound<PyAny>, Bound<PyAny>, Bound<PyAny>),
    ) -> PyResult<(String, String)> {
        convert::inequality(&coefficients).map(|inequality| {
            (
                inequality.to_string(),
                propmod_notation::latex_inequality(&inequality),
            )
        })
    }

    /// What `check --batch` writes for these numbered lines.
    #[pyfunction]
    fn check_lines(py: Python, lines: Vec<(usize, String)>, limits: Limits) -> PyResult<String> {
        limits.run_long(py, |budget| {
            let answer = |(number, line): &(usize, String)| {
                let line = Reader::new(budget).batch_line(line);
                let answer = line.semigroup.and_then(|semigroup| {
                    Ok(reports::answer(
                        semigroup.check(budget)?,
                        semigroup.dimension(),
                    ))
                });
                budget.check()?;
                let report = reports::batch_line(
                    *number,
                    line.name,
                    answer.map_err(|error| error.to_string()),
                );
                Ok(report.render(Format::Json, Style::default())?)
            };
            lines.iter().map(answer).collect()
        })
    }
}
