//! Keeps a batch from repeating its notes.

use std::collections::HashSet;

use propmod_notation::Note;

/// So many notes are remembered, which bounds the memory. Any further one may be repeated.
const REMEMBERED: usize = 10_000;

/// The notes that have been shown.
#[derive(Default)]
pub struct Shown(HashSet<Note>);

impl Shown {
    /// Whether a note is still to be shown. From now on it counts as shown.
    pub fn is_new(&mut self, note: &Note) -> bool {
        let is_new = !self.0.contains(note);
        if is_new && self.0.len() < REMEMBERED {
            self.0.insert(note.clone());
        }
        is_new
    }
}
