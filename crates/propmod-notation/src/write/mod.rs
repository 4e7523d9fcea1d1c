//! Writes a report in each format.

mod code;
mod coq;
mod csv;
mod latex;
mod latex_table;
mod legend;
mod text;

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::str::FromStr;

pub use coq::coq;
pub use latex::{latex_inequality, latex_text};

use crate::report::{Report, Value};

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

/// How text is shown. The default has no colour, and shortens only lists that stand among other fields.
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
    /// The gaps that were being produced were stopped, or the format cannot hold the report.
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

impl Report<'_> {
    /// Writes the report, ending with a line end. `out` should be buffered.
    /// Fails if `out` does, if streamed gaps are stopped, and for [`Format::Coq`].
    pub fn write(
        &self,
        format: Format,
        style: Style,
        out: &mut dyn Write,
    ) -> Result<(), WriteError> {
        match format {
            Format::Text => text::write(self, style, out),
            Format::Json => code::JSON.write(self, out),
            Format::Gap => code::GAP.write(self, out),
            Format::Mathematica => code::MATHEMATICA.write(self, out),
            Format::Python => code::PYTHON.write(self, out),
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
        csv::row(
            columns.iter().map(|column| {
                self.fields()
                    .find(|(name, _)| name == column)
                    .map(|(_, value)| value)
            }),
            out,
        )
    }
}

/// How a list of points is spelled.
struct Spelling<'a> {
    /// Around and between the coordinates of a point.
    point: [&'a str; 3],
    between: &'a str,
    /// Whether a point of N is a bare number.
    bare: bool,
}

impl Value<'_> {
    /// The dimension and the length, if this is a list of points.
    fn shape(&self) -> Option<(usize, u64)> {
        match self {
            Value::Points(points) => Some((points.dimension(), points.len() as u64)),
            Value::Gaps(gaps) => Some((gaps.dimension(), gaps.len())),
            _ => None,
        }
    }

    /// The records, if this is a table.
    fn table(&self) -> Option<Vec<&[(&'static str, Self)]>> {
        let Value::List(items) = self else {
            return None;
        };
        let rows = items.iter().map(|item| {
            if let Value::Record(fields) = item {
                Some(&fields[..])
            } else {
                None
            }
        });
        rows.collect::<Option<Vec<_>>>()
            .filter(|rows| !rows.is_empty())
    }

    /// Writes the first `most` points of a list of points.
    fn write_points(&self, spelling: &Spelling, most: u64, out: &mut dyn Write) -> Written {
        let mut writer = PointWriter {
            spelling,
            left: most,
            line: Vec::new(),
            failure: None,
            out,
        };
        let small = |line: &mut Vec<u8>, c: &u32| {
            line.extend_from_slice(itoa::Buffer::new().format(*c).as_bytes())
        };
        let _ = match self {
            Value::Gaps(gaps) => ControlFlow::Continue(
                gaps.for_each(|gap| writer.point(gap, small))
                    .map_err(WriteError::Stopped)?,
            ),
            Value::Points(points) => match points.as_small() {
                Some(flat) => flat
                    .chunks(points.dimension())
                    .try_for_each(|point| writer.point(point, small)),
                None => points.iter().try_for_each(|point| {
                    writer.point(&point, |line, c| line.extend(c.to_string().bytes()))
                }),
            },
            _ => ControlFlow::Continue(()),
        };
        writer.failure.map_or(Ok(()), |error| Err(error.into()))
    }
}

struct PointWriter<'a> {
    spelling: &'a Spelling<'a>,
    left: u64,
    line: Vec<u8>,
    failure: Option<io::Error>,
    out: &'a mut dyn Write,
}

impl PointWriter<'_> {
    fn point<C>(&mut self, point: &[C], spell: impl Fn(&mut Vec<u8>, &C)) -> ControlFlow<()> {
        let [open, comma, close] = if self.spelling.bare && point.len() == 1 {
            [""; 3]
        } else {
            self.spelling.point
        };
        for (index, c) in point.iter().enumerate() {
            self.line
                .extend_from_slice(if index == 0 { open } else { comma }.as_bytes());
            spell(&mut self.line, c);
        }
        self.line.extend_from_slice(close.as_bytes());
        self.failure = self.out.write_all(&self.line).err();
        self.line.clear();
        self.line
            .extend_from_slice(self.spelling.between.as_bytes());
        self.left -= 1;
        if self.failure.is_some() || self.left == 0 {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

/// The names of the columns of a table, in the order in which its rows first have them.
fn columns(rows: &[&[(&'static str, Value)]]) -> Vec<&'static str> {
    rows.iter()
        .copied()
        .flatten()
        .fold(Vec::new(), |mut names, (name, _)| {
            if !names.contains(name) {
                names.push(name);
            }
            names
        })
}

fn cell<'r, 'a>(row: &'r [(&'static str, Value<'a>)], column: &str) -> Option<&'r Value<'a>> {
    row.iter()
        .find(|(name, _)| *name == column)
        .map(|(_, value)| value)
}

/// A field's name as words.
fn label(name: &str) -> String {
    match name {
        "frobenius" => "Frobenius number".into(),
        "pseudo_frobenius" => "pseudo-Frobenius".into(),
        "pseudo_symmetric" => "pseudo-symmetric".into(),
        "bezout_sequence" => "Bézout sequence".into(),
        _ => name.replace('_', " "),
    }
}
