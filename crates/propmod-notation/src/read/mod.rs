//! From text in any notation to semigroups, points and certificates.
//!
//! Every character is accounted for, in four steps:
//!
//! 1. [`peel`] blanks what a rule knows to be decoration, and cuts a transcript into passages.
//! 2. [`parse`] reads a passage with one grammar, to its end; [`table`] reads rows of bare numbers.
//! 3. [`evaluate`] gives each tree a typed value. What has no rule is an error.
//! 4. [`findings`] collects the values, and [`choice`] takes the one that was asked for.
//!
//! Clean JSON and clean tables go past all this, through [`clean`].

mod batch;
mod certificate;
mod choice;
mod clean;
mod evaluate;
mod figures;
mod findings;
mod number;
mod parse;
mod peel;
mod plain;
mod reader;
mod reading;
mod record;
mod source;
mod table;
mod thousands;
mod title;
mod words;

pub use batch::BatchLine;
pub use certificate::{CERTIFICATE_VERSION, Certificate, Saved};
pub use reader::Reader;
pub use reading::Role;
pub(crate) use source::DIGIT_BREAK;
pub use source::{ReadError, decode};
