//! Blanks the decoration of a text, and cuts it into commands and results.
//!
//! Decoration is overwritten by blanks, so an offset means the same place before and after.

mod answer;
mod comments;
mod dialects;
mod latex;
mod latex_signs;
mod letter;
mod page;
mod transcript;

use std::ops::Range;

use super::reading::Layout;
use super::source::Parsed;
use page::Page;
use transcript::Cutter;

/// Lines that belong together.
#[derive(Clone, Debug, Default)]
pub(super) struct Passage {
    /// The offsets of the lines.
    pub span: Range<usize>,
    /// Whether the lines follow a prompt. Then the next passage is their result.
    pub is_command: bool,
    /// The layout of the table that the lines hold, if they hold one.
    pub layout: Layout,
    /// Where a program described an object in words: `<Numerical semigroup with 3 generators>`.
    pub summary: Option<Range<usize>>,
}

/// A text without its decoration.
pub(super) struct Peeled {
    pub text: String,
    /// Data first, and then each command with its result. Any of them may be blank.
    pub passages: Vec<Passage>,
    /// Where the greeting and the closing of a letter stood.
    pub courtesies: Vec<Range<usize>>,
}

/// Takes the decoration off a text. Fails only on decoration that is itself damaged, such as a
/// comment that is never closed.
pub(super) fn peel(text: &str) -> Parsed<Peeled> {
    let mut page = Page::new(text);
    answer::keep_inequalities(&mut page)?;
    comments::blank_blocks(&mut page)?;
    let courtesies = letter::blank_courtesies(&mut page);
    let passages = Cutter::passages(&mut page)?;
    // In a program, `$` has other uses than in LaTeX.
    if !passages.iter().any(|passage| passage.is_command) {
        latex::require_matched_dollars(&page)?;
    }
    latex::blank_layout(&mut page);
    Ok(Peeled {
        text: page.into_text(),
        passages,
        courtesies,
    })
}
