//! Reads a saved answer in any format that is written. A record in the notation of GAP,
//! Mathematica, Python or CSV is turned into JSON first.

mod claim;
mod csv;
mod fields;
mod file;
mod json;
mod periods;
mod proof;
mod record;
mod refutation;
mod worded;

use propmod::{Answer, Claim, Error, Fit};

pub use file::AnswerFile;
pub(crate) use file::Aside;
pub(super) use json::json_fault;
pub(crate) use worded::{plain_lines, the_line};

use super::peel::peel;
use super::reader::Reader;
use super::source::{ReadError, Source, require_text};
use super::words::has_formula;
use claim::Stored;
use fields::Fields;

const NO_CERTIFICATE: &str = "this is no certificate; `check --json` writes one";
const SEVERAL_ANSWERS: &str = "the file has several answers; verify checks one at a time";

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

/// The words of a text, among them the names of fields.
fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
}

/// Whether a text that cannot be read was meant as a certificate.
fn is_meant_as_record(text: &str) -> bool {
    words(text).any(|word| word == "proportionally_modular" || word == "format_version")
}

/// Whether a text ends with brackets still open.
fn is_cut_short(text: &str) -> bool {
    let opened = text.matches(['(', '[', '{']).count() + text.matches("<|").count();
    opened > text.matches([')', ']', '}']).count() + text.matches("|>").count()
}

/// Whether a text has a word outside its comments that may deny its inequality.
fn has_denial(text: &str) -> bool {
    let denials = ["no", "not", "false", "fails", "isn", "doesn"];
    let denies = |word: &str| denials.iter().any(|no| no.eq_ignore_ascii_case(word));
    let has_one = |text: &str| words(text).any(denies);
    has_one(text) && peel(&Source::new(text).text).is_ok_and(|peeled| has_one(&peeled.text))
}

/// Says how far a file that was cut short gets.
fn breaks_off(text: &str, line: usize) -> String {
    // Each step has one of these two fields, and the last step to have one may lack its end.
    let begun = text.matches("\"k\"").count() + text.matches("\"sum\"").count();
    let whole = begun.saturating_sub(1);
    format!("the file breaks off at line {line}, after {whole} whole steps")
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

    /// The claim of an [`answer_file`](Self::answer_file), without the statements beside it.
    pub fn saved(&self, text: &str, dimension: usize) -> Result<Saved, ReadError> {
        Ok(self.answer_file(text, dimension)?.saved)
    }

    /// A saved answer to any question in the given dimension, in any format. A bare inequality
    /// counts as a yes.
    ///
    /// Fails on a text that cannot be read or is not one answer, on a no in a format that does not
    /// hold its proof, and on a certificate of a later version. An answer that is cut short or
    /// contradicts itself is no error, but [`Saved::Damaged`].
    pub fn answer_file(&self, text: &str, dimension: usize) -> Result<AnswerFile, ReadError> {
        let budget = &self.budget.for_certificates();
        let mut roomy: Reader = *self;
        roomy.budget = budget;
        let file = match serde_json::from_str::<Fields>(text) {
            Ok(fields) => roomy.record_file(text, &fields, dimension)?,
            Err(error) if error.is_eof() && is_meant_as_record(text) => {
                Some(AnswerFile::damaged(breaks_off(text, error.line())))
            }
            Err(_) => roomy.file_that_is_no_json(text, dimension)?,
        };
        match file {
            Some(file) => Ok(file),
            None if has_denial(text) => Err(Error::invalid(
                "the text may deny its inequality; give the inequality alone, or a certificate",
            )
            .into()),
            None => Ok(AnswerFile::bare(self.inequality(text)?)),
        }
    }

    /// The answer in a record of JSON with these fields, or `None` if that is a bare inequality.
    fn record_file(
        &self,
        json: &str,
        fields: &Fields,
        dimension: usize,
    ) -> Result<Option<AnswerFile>, ReadError> {
        if fields::is_bare_inequality(fields) {
            return Ok(None);
        }
        if !fields::is_certificate(fields) {
            return Err(Error::invalid(NO_CERTIFICATE).into());
        }
        let saved = match serde_json::from_str::<Stored>(json) {
            Ok(stored) => stored.saved(dimension, self.budget)?,
            Err(error) => Saved::Damaged(json_fault(&error)),
        };
        Ok(Some(match fields::asides(fields, &saved, self.budget) {
            Ok(asides) => AnswerFile {
                asides,
                ..saved.into()
            },
            Err(Error::BadInput(fault)) => AnswerFile::damaged(fault.to_string()),
            Err(stop) => return Err(stop.into()),
        }))
    }

    /// As [`record_file`](Self::record_file), for a record that came in another notation.
    fn converted_file(
        &self,
        record: &serde_json::Value,
        dimension: usize,
    ) -> Result<Option<AnswerFile>, ReadError> {
        let json = record.to_string();
        let fields = serde_json::from_str(&json).unwrap_or_default();
        self.record_file(&json, &fields, dimension)
    }

    /// The answer in any other format, or `None` if the text can only be a bare inequality.
    fn file_that_is_no_json(
        &self,
        text: &str,
        dimension: usize,
    ) -> Result<Option<AnswerFile>, ReadError> {
        require_text(text)?;
        let source = Source::new(text);
        if let Some(record) = csv::record(&source.text, *self)? {
            return self.converted_file(&record, dimension);
        }
        if let Some(file) = worded::read(text, *self)? {
            return Ok(Some(file));
        }
        match record::find(&source.text, self.budget).map_err(|fault| source.locate(fault)) {
            Ok(Some(found)) => {
                let mut file = self.converted_file(&found.record, dimension)?;
                if let Some(file) = file.as_mut().filter(|_| found.has_company) {
                    let company = "the text beside the record".into();
                    file.asides.push(Aside::Unchecked(company));
                }
                Ok(file)
            }
            Err(error) if matches!(error.cause, Error::Stopped(_)) => Err(error),
            Err(error) if is_meant_as_record(text) && is_cut_short(text) => {
                Ok(Some(AnswerFile::damaged(error.to_string())))
            }
            Err(error) if is_meant_as_record(text) => Err(error),
            _ if has_formula(text) && !is_meant_as_record(text) => Ok(None),
            _ => Err(Error::invalid(NO_CERTIFICATE).into()),
        }
    }
}
