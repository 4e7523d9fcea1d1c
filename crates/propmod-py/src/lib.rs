//! `propmod._core`: the library for the Python package. It holds no mathematics of its own.
//!
//! The doc comment of an exported item becomes its docstring, so remarks on the Rust side of one
//! are plain comments.

mod census;
mod evidence;
mod from_python;
mod further;
mod limits;
mod notes;
mod reading;
mod semigroup;
mod stream;
mod to_python;

use pyo3::prelude::*;

/// Any object of Python.
type Object<'py> = Bound<'py, PyAny>;

#[pymodule]
mod _core {
    use std::collections::HashSet;
    use std::ffi::OsString;

    use propmod::Budget;
    use propmod_notation::{
        Detail, Format, Ledger, Method, Question, Reader, Style, decode, latex_inequality, reports,
    };
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::census::{count_shard, is_shard, list_semigroups, merge};
    #[pymodule_export]
    use crate::evidence::Evidence;
    #[pymodule_export]
    use crate::further::{Reply, fit, fit_rejection};
    use crate::limits::{Failure, Limits};
    #[pymodule_export]
    use crate::semigroup::Native;
    #[pymodule_export]
    use crate::stream::Stream;
    use crate::{Object, from_python};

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
    fn spell(coefficients: (Object, Object, Object)) -> PyResult<(String, String)> {
        let inequality = from_python::inequality(&coefficients)?;
        Ok((inequality.to_string(), latex_inequality(&inequality)))
    }

    /// What `check --batch` writes for these numbered lines. Above the first answer that a note is
    /// about stands a line with `#`, the number and the note.
    #[pyfunction]
    fn check_lines(py: Python, lines: Vec<(usize, String)>, limits: Limits) -> PyResult<String> {
        limits.run_long(py, |budget| {
            let ledger = Ledger::default();
            let reader = Reader::new(budget).with_ledger(&ledger);
            let mut shown = HashSet::new();
            let mut output = String::new();
            for (number, line) in &lines {
                let answer = check_line(*number, line, reader, budget)?;
                for note in ledger.take() {
                    if shown.insert(note.clone()) {
                        output += &format!("#{number} {note}\n");
                    }
                }
                output += &answer;
            }
            Ok(output)
        })
    }

    /// The JSON for one line of a batch. What is wrong with the line goes into that, and only the
    /// end of the time is a failure.
    fn check_line(
        number: usize,
        text: &str,
        reader: Reader,
        budget: &Budget,
    ) -> Result<String, Failure> {
        let line = reader.batch_line(text);
        let answer = line.semigroup.and_then(|semigroup| {
            let report =
                Question::Check(Method::Search).ask(&semigroup, Detail::default(), budget)?;
            Ok(report.into_owned()?)
        });
        budget.check()?;
        let answer = answer.map_err(|error| error.to_string());
        let report = reports::batch_line(number, line.name, answer);
        Ok(report.render(Format::Json, Style::default())?)
    }
}
