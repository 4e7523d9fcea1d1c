//! Turns what the reader passed over or guessed into a warning of Python.

use propmod::Budget;
use propmod_notation::{Ledger, Note, ReadError, Reader};
use pyo3::prelude::*;

/// A value with the note on the input that it came from, if there is one.
pub struct Noted<T> {
    pub value: T,
    pub note: Option<String>,
}

impl<T> Noted<T> {
    /// What `read` gives with a reader that keeps a ledger. This needs no GIL, and may be repeated.
    pub fn read(
        budget: &Budget,
        read: impl FnOnce(Reader) -> Result<T, ReadError>,
    ) -> Result<Self, ReadError> {
        let ledger = Ledger::default();
        let value = read(Reader::new(budget).with_ledger(&ledger))?;
        let note = Note::summary(&ledger.take());
        Ok(Self { value, note })
    }

    /// The value, after the warning. Fails if the user has turned warnings into errors.
    pub fn warned(self, py: Python) -> PyResult<T> {
        if let Some(note) = self.note {
            py.import("propmod._notes")?.call_method1("warn", (note,))?;
        }
        Ok(self.value)
    }
}
