//! From text in any notation to semigroups, points and certificates.
//!
//! Every character is accounted for, in five steps:
//!
//! 1. [`peel`] blanks what a rule knows to be decoration, and cuts a transcript into passages.
//! 2. [`parse`] reads a passage with one grammar, to its end; [`table`] reads rows of bare numbers.
//! 3. [`evaluate`] gives each tree a typed value. What has no rule is an error.
//! 4. [`collect`] lists the values as [`findings`], and [`choice`] takes the one that is meant.
//! 5. [`account`] confirms or refuses each of the others, or names it in the [`ledger`].
//!
//! Clean JSON and clean tables go past all this, through [`clean`].
//!
//! Four words keep one meaning throughout:
//!
//! - A *passage* is a command, its result, or a text without prompts.
//! - The *sense* of a list is what the text calls it, such as gaps or an Apéry set; see [`words`].
//! - Its *meaning* is what it is taken as: gaps, generators or small elements.
//! - A *reading* is one way to take its numbers as points, such as by rows or by columns. Where a
//!   list has several, [`settle`] decides.
//!
//! An offset, called `at` or `place`, counts bytes from the start of the whole text.

mod account;
mod batch;
mod certificate;
mod choice;
mod clean;
mod collect;
mod evaluate;
mod fields;
mod figures;
mod findings;
mod input;
mod ledger;
mod number;
mod parse;
mod peel;
mod plain;
mod reader;
mod reading;
mod settle;
mod size_limit;
mod source;
mod stated;
mod table;
mod thousands;
mod title;
mod words;

pub use batch::BatchLine;
#[expect(deprecated, reason = "it is released")]
pub use certificate::Certificate;
pub use certificate::{AnswerFile, CERTIFICATE_VERSION, Saved};
pub(crate) use certificate::{Aside, plain_lines, the_line};
pub use input::InputKind;
pub use ledger::{Ledger, Note};
pub use reader::Reader;
pub use reading::Role;
pub(crate) use source::DIGIT_BREAK;
pub use source::{ReadError, decode};
