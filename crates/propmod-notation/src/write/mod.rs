//! Writes a report in each format.

mod code;
mod coq;
mod csv;
mod html;
mod inequalities;
mod inline;
mod language;
mod latex;
mod latex_proof;
mod latex_table;
mod latex_value;
mod legend;
mod mathml;
mod points;
mod table;
mod text;

use std::fmt::{self, Display};
use std::io::{self, Write};

use std::str::FromStr;

pub(crate) use code::mathematica_formula;
pub use coq::coq;
pub use latex_value::{latex_inequality, latex_text};

use crate::report::Report;

/// A notation to write in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Aligned text for a terminal.
    #[default]
    Text,
    /// One JSON object on one line.
    Json,
    /// A GAP list or record.
    Gap,
    /// A Mathematica list or association.
    Mathematica,
    /// A Python list or dictionary; fractions need `fractions.Fraction`.
    Python,
    /// A piece of a LaTeX document; it needs `amsmath` and `amssymb`.
    Latex,
    /// A table with a header.
    Csv,
    /// A proof for Coq. It needs the gaps, so [`coq()`] writes it and a [`Report`] refuses it.
    Coq,
}

impl Format {
    /// Each format that can write any report, with its name.
    pub const NAMES: &[(&str, Format)] = &[
        ("text", Format::Text),
        ("json", Format::Json),
        ("gap", Format::Gap),
        ("mathematica", Format::Mathematica),
        ("python", Format::Python),
        ("latex", Format::Latex),
        ("csv", Format::Csv),
    ];

    /// Every format with its name, [`Format::Coq`] too.
    pub fn named() -> impl Iterator<Item = (&'static str, Format)> {
        Self::NAMES.iter().copied().chain([("coq", Format::Coq)])
    }

    /// Whether the format is for reading rather than for a program.
    pub fn is_for_people(self) -> bool {
        matches!(self, Format::Text | Format::Latex)
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = Self::named().find(|(known, _)| known.eq_ignore_ascii_case(name));
        found
            .map(|(_, format)| format)
            .ok_or_else(|| format!("there is no format {name}"))
    }
}

/// How text is shown. The default has no colour, and shortens only lists that stand among other
/// fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// Use colour.
    pub colour: bool,
    /// Shorten a list even when it is the whole result.
    pub terminal: bool,
    /// Shorten nothing, and show proofs.
    pub full: bool,
}

/// Why a report was not written to its end.
#[derive(Debug)]
pub enum WriteError {
    /// The output failed.
    Io(io::Error),
    /// A list that was being produced was stopped, or the format cannot hold the report.
    Stopped(propmod::Error),
}

impl From<io::Error> for WriteError {
    fn from(error: io::Error) -> Self {
        WriteError::Io(error)
    }
}

impl Display for WriteError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            WriteError::Io(error) => error.fmt(out),
            WriteError::Stopped(error) => error.fmt(out),
        }
    }
}

impl std::error::Error for WriteError {}

type Written = Result<(), WriteError>;

/// As the most entries to write of a list: all of them.
const ALL: u64 = u64::MAX;

impl Report<'_> {
    /// Writes the report, ending with a line end. `out` should be buffered.
    /// Fails if `out` does, if a streamed list is stopped, and for [`Format::Coq`].
    pub fn write(
        &self,
        format: Format,
        style: Style,
        out: &mut dyn Write,
    ) -> Result<(), WriteError> {
        match format {
            Format::Text => text::write(self, style, out),
            Format::Json => language::JSON.write(self, out),
            Format::Gap => language::GAP.write(self, out),
            Format::Mathematica => language::MATHEMATICA.write(self, out),
            Format::Python => language::PYTHON.write(self, out),
            Format::Latex => latex::write(self, out),
            Format::Csv => csv::write(self, out),
            Format::Coq => Err(WriteError::Stopped(propmod::Error::invalid(
                "the format coq holds only the answer to whether a semigroup is \
                 proportionally modular",
            ))),
        }
    }

    /// The report as a string.
    /// Fails as [`write`](Self::write) does.
    pub fn render(&self, format: Format, style: Style) -> Result<String, WriteError> {
        let mut bytes = Vec::new();
        self.write(format, style, &mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    /// Writes the named fields as one line of CSV, with an empty cell for each that is missing.
    /// Fails if `out` does.
    pub fn write_csv_row(&self, columns: &[&str], out: &mut dyn Write) -> Result<(), WriteError> {
        csv::write_row(columns.iter().map(|column| self.field(column)), out)
    }
}

/// A field's name as words.
fn label(name: &str) -> String {
    match name {
        "frobenius" => "Frobenius number".into(),
        "pseudo_frobenius" => "pseudo-Frobenius".into(),
        "pseudo_symmetric" => "pseudo-symmetric".into(),
        "bezout_sequence" => "Bézout sequence".into(),
        "wilf_number" => "Wilf number".into(),
        "apery" => "Apéry set".into(),
        "betti_element" => "Betti element".into(),
        "cohen_macaulay" => "Cohen-Macaulay".into(),
        "gorenstein" => "Gorenstein".into(),
        "buchsbaum" => "Buchsbaum".into(),
        _ => name.replace('_', " "),
    }
}
