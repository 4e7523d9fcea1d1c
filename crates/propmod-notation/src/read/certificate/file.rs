//! All that a saved answer states: its claim, and what stands beside that.

use propmod::{Answer, Claim, Inequality, Point};

use super::Saved;
use crate::write::Format;

/// A saved answer with everything else that its file states. [`checked_file`] and
/// [`checked_fit_file`] judge it.
///
/// [`checked_file`]: crate::reports::checked_file
/// [`checked_fit_file`]: crate::reports::checked_fit_file
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AnswerFile {
    pub(crate) saved: Saved,
    pub(crate) asides: Vec<Aside>,
    /// Text or LaTeX, for an answer in words.
    pub(crate) wording: Option<Format>,
    /// Whether it is an inequality without a verdict, which is a yes to whatever is asked.
    pub(crate) is_bare: bool,
}

/// A statement of a saved answer that the checker of its evidence does not look at.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Aside {
    Dimension(usize),
    /// All (a, b) for which ax mod b ≤ x defines the semigroup.
    Pairs(Vec<Point>),
    /// The line of an answer in words that names the semigroup, and what follows its label.
    Subject {
        line: String,
        name: String,
    },
    /// Any other line of an answer in words.
    Line(String),
    /// Something that nothing confirms, by the words for it.
    Unchecked(String),
}

impl From<Saved> for AnswerFile {
    fn from(saved: Saved) -> Self {
        Self {
            saved,
            asides: Vec::new(),
            wording: None,
            is_bare: false,
        }
    }
}

impl AnswerFile {
    pub(super) fn damaged(reason: impl Into<String>) -> Self {
        Saved::Damaged(reason.into()).into()
    }

    pub(super) fn bare(inequality: Inequality) -> Self {
        Self {
            is_bare: true,
            ..Saved::Claim(Claim::Answer(Answer::Yes(inequality))).into()
        }
    }
}
