//! Reads and writes semigroups in the notations of JSON, GAP, Mathematica, Macaulay2, Python,
//! LaTeX, Normaliz and spreadsheets.
//!
//! A [`Reader`] needs no flag for the notation. A [`Question`] about a semigroup gives a
//! [`Report`], which is written in a [`Format`]; the functions of [`reports`] make each kind of
//! report. [`coq()`] writes an answer as a proof for Coq.
//!
//! ```
//! use propmod::Budget;
//! use propmod_notation::{Format, Reader, Role, Style, reports};
//!
//! let budget = Budget::default();
//! let semigroup = Reader::new(&budget).semigroup(r"S = \langle 3, 5 \rangle", Role::Generators)?;
//! let gaps = reports::gaps(&semigroup, &budget)?.render(Format::Gap, Style::default())?;
//! assert_eq!(gaps, "[ 1, 2, 4, 7 ]\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod checkpoint;
mod inequality_list;
mod prose;
mod question;
mod read;
mod report;
pub mod reports;
mod value;
mod write;

pub use checkpoint::{CHECKPOINT_VERSION, read_progress, write_progress};
pub use inequality_list::InequalityList;
pub use question::{Detail, Method, Question, QuestionOptions};
pub use read::AnswerFile;
#[expect(deprecated, reason = "it is released")]
pub use read::Certificate;
pub use read::{
    BatchLine, CERTIFICATE_VERSION, InputKind, Ledger, Note, ReadError, Reader, Role, Saved, decode,
};
pub use report::Report;
pub use value::Value;
pub use write::{Format, Style, WriteError, coq, latex_inequality, latex_text};
