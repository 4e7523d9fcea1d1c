//! Reads a saved answer: JSON, or the same record in the notation of GAP, Mathematica or Python.

mod claim;
mod json;
mod periods;
mod proof;
mod record;
mod refutation;

use propmod::{Answer, Budget, Claim, Error, Fit};

pub(super) use json::json_fault;

use super::reader::Reader;
use super::source::{ReadError, Source};
use claim::Stored;

/// The latest version of a certificate. An answer is written in the earliest version that can hold
/// it, and every later release reads every earlier version.
pub const CERTIFICATE_VERSION: u32 = 3;

/// What a file that is meant as a certificate turns out to hold.
///
/// It is kept for compatibility. [`Saved`] holds the answers to all questions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[deprecated(since = "0.1.1", note = "use `Saved`")]
pub enum Certificate {
    /// An answer with its evidence, which is still to be checked.
    Whole(Answer),
    /// Something that was cut or changed so that it is no answer any more; the text says how.
    Damaged(String),
}

/// What a file that is meant as the certificate of any question turns out to hold.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Saved {
    /// A claim about a semigroup, which is still to be checked.
    Claim(Claim),
    /// The answer of `fit`, which is still to be checked.
    Fit {
        /// The answer.
        fit: Fit,
        /// Whether it speaks only of inequalities with finitely many gaps.
        is_finite: bool,
    },
    /// Something that is no answer with evidence; the text says why.
    Damaged(String),
}

/// Whether a text has both a modulus and a relation.
fn has_formula(text: &str) -> bool {
    let text = text.to_lowercase();
    let relations = ["<=", "=<", ">=", "≤", "≥", "⩽", "⩾", "≦", "\\le", "\\ge"];
    (text.contains("mod") || text.contains('%')) && relations.iter().any(|sign| text.contains(sign))
}

/// Whether a text starts as a JSON object does, whatever follows.
fn starts_as_json(text: &str) -> bool {
    let after_brace = text.trim_start().strip_prefix('{');
    after_brace.is_some_and(|rest| rest.trim_start().starts_with('"'))
}

/// Whether a text that cannot be read was meant as a certificate. An answer in prose may have the
/// same words, but it has its inequality as a formula, which is read instead.
fn is_meant_as_record(text: &str) -> bool {
    let has_field = text.contains("proportionally_modular") || text.contains("format_version");
    has_field && !has_formula(text)
}

/// Says how far a file that was cut short gets.
fn breaks_off(text: &str, line: usize) -> String {
    // Each step has one of these two fields, and the last step to have one may lack its end.
    let begun = text.matches("\"k\"").count() + text.matches("\"sum\"").count();
    let whole = begun.saturating_sub(1);
    format!("the file breaks off at line {line}, after {whole} whole steps")
}

/// What a saved text holds, or `None` if it is no record at all. Fails on a later version, and at a
/// limit; any other fault makes it [`Saved::Damaged`].
fn read(text: &str, dimension: usize, budget: &Budget) -> Result<Option<Saved>, ReadError> {
    let budget = &budget.for_certificates();
    let damaged = |reason: String| Ok(Some(Saved::Damaged(reason)));
    let is_json = starts_as_json(text);
    let json_error = match serde_json::from_str::<Stored>(text) {
        Ok(stored) => return Ok(Some(stored.saved(dimension, budget)?)),
        Err(error) if is_json && error.is_data() => return damaged(error.to_string()),
        Err(error) if is_json && error.is_eof() => return damaged(breaks_off(text, error.line())),
        Err(error) => error,
    };
    // A record in another notation goes through the grammar, and is then read as JSON too.
    let source = Source::new(text);
    let record = record::last(&source.text, budget);
    match record.map_err(|fault| source.locate(fault)) {
        Ok(Some(record)) => match serde_json::from_str::<Stored>(&record.to_string()) {
            Ok(stored) => Ok(Some(stored.saved(dimension, budget)?)),
            Err(error) => damaged(json_fault(&error)),
        },
        Err(error) if matches!(error.cause, Error::Stopped(_)) => Err(error),
        Err(error) if is_meant_as_record(text) => damaged(error.to_string()),
        _ if is_json => damaged(json_error.to_string()),
        _ => Ok(None),
    }
}

impl Reader<'_> {
    /// A saved answer for a semigroup of the given dimension. A bare inequality counts as a yes.
    ///
    /// It is kept for compatibility. [`saved`](Self::saved) reads the answers to all questions, and
    /// fails on the same texts.
    #[deprecated(since = "0.1.1", note = "use `Reader::saved`")]
    #[expect(deprecated, reason = "its result is deprecated with it")]
    pub fn certificate(&self, text: &str, dimension: usize) -> Result<Certificate, ReadError> {
        Ok(match self.saved(text, dimension)? {
            Saved::Claim(Claim::Answer(answer)) => Certificate::Whole(answer),
            Saved::Damaged(reason) => Certificate::Damaged(reason),
            _ => Certificate::Damaged("the certificate answers another question".into()),
        })
    }

    /// A saved answer to any question in the given dimension. A bare inequality counts as a yes.
    ///
    /// Fails on a text that is neither a record nor an inequality, and on a certificate of a later
    /// version. A record that is malformed is no error, but [`Saved::Damaged`].
    pub fn saved(&self, text: &str, dimension: usize) -> Result<Saved, ReadError> {
        match read(text, dimension, self.budget)? {
            Some(saved) => Ok(saved),
            None if has_formula(text) => {
                let answer = Answer::Yes(self.inequality(text)?);
                Ok(Saved::Claim(Claim::Answer(answer)))
            }
            None => Err(Error::invalid("this is no certificate; `check --json` writes one").into()),
        }
    }
}
