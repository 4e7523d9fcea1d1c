//! One reader for every notation.

mod batch;
mod cells;
mod certificate;
mod formula;
mod lexer;
mod number;
mod plain;
mod source;
mod table;
mod transcript;
mod tree;

use std::fmt;

use propmod::{Answer, Budget, Error, Inequality, Integer, Limit, Point, Points, Polytope, Semigroup};

pub use batch::BatchLine;
pub use certificate::Certificate;
use formula::Formula;
use source::{Parsed, Source, invalid};
pub use source::{ReadError, decode};
pub use tree::MAX_NESTING;

/// What a list of points is to its semigroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Its gaps.
    Gaps,
    /// Generators.
    Generators,
}

impl fmt::Display for Role {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Role::Gaps => "gaps",
            Role::Generators => "generators",
        })
    }
}

/// One way to take a text.
#[derive(PartialEq)]
struct Reading {
    points: Points,
    /// How it differs from another reading, and the flag that chooses it.
    meaning: &'static str,
}

impl From<Points> for Reading {
    fn from(points: Points) -> Self {
        Self { points, meaning: "" }
    }
}

/// A list without inner lists: numbers, or else one point.
fn flat_readings(
    numbers: Vec<Integer>,
    dimension: Option<usize>,
    may_be_point: bool,
) -> propmod::Result<Vec<Reading>> {
    let point = |n| Points::from_rows(n, Some(numbers.clone()).filter(|numbers| !numbers.is_empty()));
    if let Some(n) = dimension.filter(|&n| n != 1) {
        return Ok(vec![point(n)?.into()]);
    }
    let other = (may_be_point && dimension.is_none() && numbers.len() > 1)
        .then(|| point(numbers.len()))
        .transpose()?;
    let other = other.map(|points| Reading { points, meaning: "one point (--dimension with its length)" });
    Ok([Reading { points: Points::from_numbers(numbers)?, meaning: "numbers (--dimension 1)" }]
        .into_iter()
        .chain(other)
        .collect())
}

/// A long clean table under the header that CSV output has.
fn under_header(text: &str) -> Option<plain::Matrix> {
    let (header, rows) = text.split_once('\n')?;
    let table = plain::table(rows).filter(|table| table.entries.len() > 64 * table.width)?;
    header
        .trim_end()
        .split(',')
        .eq((0..table.width).map(|axis| propmod::variable_name(axis, table.width)))
        .then_some(table)
}

/// Reads semigroups, inequalities, points and certificates from text in any notation.
#[derive(Clone, Copy, Debug)]
pub struct Reader<'a> {
    budget: &'a Budget,
    dimension: Option<usize>,
    size_line: Option<bool>,
}

impl<'a> Reader<'a> {
    /// A reader that works everything out from the text, within the limits of `budget`.
    pub fn new(budget: &'a Budget) -> Self {
        Self { budget, dimension: None, size_line: None }
    }

    /// Fixes the dimension, for a text that does not tell it.
    #[must_use]
    pub fn with_dimension(self, dimension: Option<usize>) -> Self {
        Self { dimension, ..self }
    }

    /// Fixes whether a table starts with its size.
    #[must_use]
    pub fn with_size_line(self, size_line: Option<bool>) -> Self {
        Self { size_line, ..self }
    }

    fn parse<T>(&self, text: &str, parse: impl FnOnce(&Source) -> Parsed<T>) -> Result<T, ReadError> {
        if let Some(n) = self.dimension {
            self.budget.admit(Limit::Dimension, n, || format!("the dimension is {n}"))?;
            Points::new(n)?;
        }
        let source = Source::new(text);
        parse(&source).map_err(|fault| source.locate(fault))
    }

    /// Clean JSON and clean tables that can be read in one way only.
    fn plain(&self, text: &str) -> Option<Points> {
        let text = text.trim();
        let matrix = if text.starts_with(['[', '{']) {
            let nested =
                plain::nested(text).filter(|(_, length)| *length == text.len()).map(|(matrix, _)| matrix);
            nested.or_else(|| plain::flat(text).map(|entries| plain::Matrix { width: 1, entries }))?
        } else {
            let table =
                plain::table(text).or_else(|| under_header(text)).filter(|_| self.size_line != Some(true))?;
            let lines = table.entries.len() / table.width;
            let head: Vec<Point> = table
                .entries
                .chunks(table.width)
                .take(2)
                .map(|row| row.iter().map(|&c| c.into()).collect())
                .collect();
            let head: Vec<&[Integer]> = head.iter().map(Vec::as_slice).collect();
            match lines {
                1 if table.width > 64 => plain::Matrix { width: 1, ..table },
                _ => Some(table)
                    .filter(|table| lines > 1 && table::size_lines(&head, lines, table.width).is_none())?,
            }
        };
        self.dimension
            .is_none_or(|n| n == matrix.width)
            .then(|| Points::from_flat(matrix.width, matrix.entries).ok())?
    }

    fn readings(&self, text: &str, role: Role) -> Result<Vec<Reading>, ReadError> {
        if let Some(points) = self.plain(text) {
            return Ok(vec![points.into()]);
        }
        let readings = self.parse(text, |source| {
            if table::is_table(&source.text) {
                table::readings(&source.text, self)
            } else {
                transcript::readings(source, role, self.dimension, self.budget)
            }
        })?;
        match (self.dimension, readings[0].points.dimension()) {
            (Some(given), found) if given != found => Err(invalid(format!(
                "the points have length {found}, but the dimension was given as {given}"
            ))
            .into()),
            _ => Ok(readings),
        }
    }

    /// The semigroup whose gaps or generators the text lists. If it can be read in two ways, the one
    /// that gives a semigroup with finitely many gaps is taken; if both do and they differ, that is
    /// an error. Takes one pass over clean JSON or a clean table, and a few over anything else.
    pub fn semigroup(&self, text: &str, role: Role) -> Result<Semigroup, ReadError> {
        let build = |reading: &Reading| match role {
            Role::Gaps => Semigroup::from_gaps(&reading.points, self.budget),
            Role::Generators => Semigroup::from_generators(&reading.points, self.budget),
        };
        let readings = self.readings(text, role)?;
        let [one, other] = &readings[..] else { return Ok(build(&readings[0])?) };
        let (first, second) = (build(one), build(other));
        let is_sound =
            |built: &propmod::Result<Semigroup>| built.as_ref().is_ok_and(Semigroup::has_finitely_many_gaps);
        let both = || format!("as {}, or as {}", one.meaning, other.meaning);
        match (is_sound(&first), is_sound(&second), first, second) {
            (_, _, Err(stopped @ Error::Stopped(_)), _) => Err(stopped.into()),
            (true, false, first, _) => Ok(first?),
            (false, true, _, second) => Ok(second?),
            (.., Ok(first), Ok(second))
                if one.points.dimension() != other.points.dimension()
                    || first.generators(self.budget)? == second.generators(self.budget)? =>
            {
                Ok(first)
            }
            (.., Ok(_), Ok(_)) => {
                Err(invalid(format!("the list can be read in two ways: {}", both())).into())
            }
            (.., Err(fault), _) if one.points.dimension() == other.points.dimension() => {
                Err(invalid(format!("{fault}; the list fails whether read {}", both())).into())
            }
            (.., first, _) => Ok(first?),
        }
    }

    /// The semigroup of an inequality, or of generators that say so, such as `⟨3, 5⟩`.
    pub fn expression(&self, text: &str) -> Result<Semigroup, ReadError> {
        let start = text.trim_start().trim_start_matches('$');
        if ["<", "⟨", "\\langle", "NumericalSemigroup", "AffineSemigroup"]
            .iter()
            .any(|mark| start.starts_with(mark))
            && !start.starts_with("<|")
        {
            return self.semigroup(text, Role::Generators);
        }
        Ok(Semigroup::from_inequality(self.inequality(text)?, self.budget)?)
    }

    /// An inequality as a formula, or as a record with `f`, `b` and `g` or with `inequality`.
    pub fn inequality(&self, text: &str) -> Result<Inequality, ReadError> {
        self.parse(text, |source| {
            let record = certificate::record(source, self.budget).ok().flatten();
            let record = record.map(|mut record| {
                record.get_mut("inequality").map(serde_json::Value::take).unwrap_or(record)
            });
            match record.and_then(|record| serde_json::from_value::<certificate::Coefficients>(record).ok()) {
                Some(coefficients) => source::at(0, coefficients.inequality(self.budget)),
                None => Formula::around_inequality(&source.text, self.budget).inequality(self.dimension),
            }
        })
    }

    /// The inequality of one interval, or of the polytope of several: `[10, 27/2]`, `]29/3, 14[`.
    pub fn intervals(&self, text: &str) -> Result<Inequality, ReadError> {
        let intervals = self.parse(text, |source| Formula::new(&source.text, self.budget).intervals())?;
        if let Some(n) = self.dimension.filter(|&n| n != intervals.len()) {
            return Err(invalid(format!("dimension {n} needs {n} intervals, not {}", intervals.len())).into());
        }
        self.budget.admit(Limit::Dimension, intervals.len(), || {
            format!("there are {} intervals", intervals.len())
        })?;
        Ok(if let [only] = &intervals[..] {
            only.inequality()
        } else {
            Polytope::new(intervals)?.inequality()
        })
    }

    /// The inequality of a triangle `(0, 0), (p, 0), (γ₁, γ₂)` and a number q.
    pub fn triangle(&self, triangle: &str, q: &str) -> Result<Inequality, ReadError> {
        let (p, apex) = self.parse(triangle, |source| Formula::new(&source.text, self.budget).triangle())?;
        let q = self.parse(q, |source| {
            let mut formula = Formula::new(&source.text, self.budget);
            formula.rational().and_then(|q| formula.finish().map(|()| q))
        })?;
        Ok(Inequality::from_triangle(&p, &apex, &q)?)
    }

    /// The inequality of the half-spaces f(x) ≥ kb and d(x) ≤ kb, given as `11x + 15y, 8x + 9y, 110`.
    pub fn half_spaces(&self, text: &str) -> Result<Inequality, ReadError> {
        self.parse(text, |source| Formula::new(&source.text, self.budget).half_spaces(self.dimension))
    }

    /// One point, such as `3,4` or `(3, 4)`.
    pub fn point(&self, text: &str) -> Result<Point, ReadError> {
        let points = Self::new(self.budget).readings(text, Role::Gaps)?.remove(0).points;
        if points.dimension() > 1 && points.len() > 1 {
            return Err(invalid(format!("expected one point, but there are {}", points.len())).into());
        }
        Ok(points.iter().flatten().collect())
    }

    /// A saved answer for a semigroup of the given dimension. A bare inequality counts as a yes.
    pub fn certificate(&self, text: &str, dimension: usize) -> Result<Certificate, ReadError> {
        match certificate::read(text, dimension, self.budget)? {
            Some(certificate) => Ok(certificate),
            None if formula::is_inequality(text) => {
                self.inequality(text).map(|inequality| Certificate::Whole(Answer::Yes(inequality)))
            }
            None => Err(invalid("this is no certificate; `check --json` writes one").into()),
        }
    }
}
