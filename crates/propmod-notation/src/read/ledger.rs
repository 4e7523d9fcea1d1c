//! The ledger: what the reader has passed over or guessed, as data for a front end to show.
//!
//! Every numeral of a text is data, or an invariant that was confirmed, or stands in a prompt, a
//! comment, a row label or a size. Any other is named in a [`Note`].

use std::collections::HashSet;
use std::fmt;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// A note quotes so many characters of the text.
const QUOTED_CHARACTERS: usize = 50;

/// They are sought within so many bytes, since the text may be a very long list.
const SEARCHED_BYTES: usize = 4096;

/// A summary spells out so many notes, and counts the others.
const SUMMARIZED_NOTES: usize = 3;

/// The way out for whatever was not read.
pub(super) const WORK_IT_IN: &str = "if that matters, work it into the data";

/// Something that the reader has passed over or guessed. It displays as one short sentence, which
/// also names the way out.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Note {
    /// What the reader did.
    action: String,
    /// What to do if that was not meant.
    way_out: String,
}

/// The start of a text in backticks, on one line and without control characters.
pub(super) fn quoted(text: &str) -> String {
    let text = text.trim_start();
    let text = &text[..text.floor_char_boundary(SEARCHED_BYTES)];
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    let mut characters = words
        .filter(|word| !word.is_empty())
        .flat_map(|word| " ".chars().chain(word.chars()))
        .skip(1);
    let shown: String = characters.by_ref().take(QUOTED_CHARACTERS).collect();
    let dots = if characters.next().is_some() {
        "..."
    } else {
        ""
    };
    format!("`{shown}{dots}`")
}

impl Note {
    pub(super) fn new(action: impl Into<String>, way_out: impl Into<String>) -> Self {
        Self {
            action: action.into(),
            way_out: way_out.into(),
        }
    }

    /// The note on a part of the text that was not read.
    pub(super) fn unread(text: &str) -> Self {
        Self::new(format!("passed over {}", quoted(text)), WORK_IT_IN)
    }

    /// The note on a field of a record. It does not depend on the value, so that it is the same in
    /// each line of a batch.
    pub(super) fn unread_field(key: &str) -> Self {
        Self::new(format!("passed over the field {}", quoted(key)), WORK_IT_IN)
    }

    /// The note on lines of one length that were not taken for points.
    pub(super) fn wrapped_list() -> Self {
        Self::new(
            "read the lines as one list that was wrapped",
            "if they are points, use --rows or --columns",
        )
    }

    /// The one short note for all the notes of a text, or `None` if there are none.
    pub fn summary(notes: &[Note]) -> Option<String> {
        let mut seen = HashSet::new();
        let distinct: Vec<&Note> = notes.iter().filter(|&note| seen.insert(note)).collect();
        let (shown, others) = distinct.split_at(distinct.len().min(SUMMARIZED_NOTES));
        // Notes in a row that have one way out name it once.
        let sentence = |group: &[&Note]| {
            let actions: Vec<&str> = group.iter().map(|note| note.action.as_str()).collect();
            format!("{}; {}", actions.join(", "), group[0].way_out)
        };
        let groups = shown.chunk_by(|one, other| one.way_out == other.way_out);
        let mut summary = groups.map(sentence).collect::<Vec<_>>().join("; also ");
        if !others.is_empty() {
            summary += &format!(" (and {} more)", others.len());
        }
        (!shown.is_empty()).then_some(summary)
    }
}

impl fmt::Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}; {}", self.action, self.way_out)
    }
}

/// Collects the notes of a [`Reader`](super::Reader). A text that is refused leaves none.
///
/// ```
/// use propmod::Budget;
/// use propmod_notation::{Ledger, Note, Reader};
///
/// let (budget, ledger) = (Budget::default(), Ledger::default());
/// let reader = Reader::new(&budget).with_ledger(&ledger);
/// reader.batch_line(r#"{"generators": [3, 5], "weight": 2}"#).semigroup?;
/// let summary = Note::summary(&ledger.take()).unwrap();
/// assert!(summary.starts_with("passed over the field `weight`"));
/// # Ok::<(), propmod_notation::ReadError>(())
/// ```
#[derive(Debug, Default)]
pub struct Ledger {
    notes: Mutex<Vec<Note>>,
}

impl Ledger {
    fn notes(&self) -> MutexGuard<'_, Vec<Note>> {
        // The list is whole at all times, even if a thread has panicked.
        self.notes.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The notes so far, which leaves the ledger empty.
    pub fn take(&self) -> Vec<Note> {
        std::mem::take(&mut self.notes())
    }

    pub(super) fn record(&self, notes: impl IntoIterator<Item = Note>) {
        self.notes().extend(notes);
    }
}
