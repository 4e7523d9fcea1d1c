//! Tells a maintainer which method ran.

use std::fmt;

/// One run of one method, as [`Budget::with_trace`](crate::Budget::with_trace) reports it. The
/// names are those of the tables in docs/architecture.md, and may change with any release.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trial {
    /// The question.
    pub question: &'static str,
    /// The method.
    pub method: &'static str,
    /// How it ended.
    pub ending: Ending,
}

/// How a method ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// It gave the answer.
    Answered,
    /// It found that it does not suit the input.
    Declined,
    /// Its allowance of work ran out.
    OutOfWork,
    /// It met a limit, the time-out or bad input.
    Failed,
}

impl fmt::Display for Trial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ending = match self.ending {
            Ending::Answered => "answered",
            Ending::Declined => "declined",
            Ending::OutOfWork => "ran out of work",
            Ending::Failed => "failed",
        };
        write!(out, "{}: {} {ending}", self.question, self.method)
    }
}
