//! One reader for every notation.

use propmod::{Answer, Budget, Error, Inequality, Limit, Point, Points, Polytope, Semigroup};
use serde::Deserialize;

use super::certificate::{self, Certificate, Coefficients};
use super::cursor::Cursor;
use super::formula::{self, Formula};
use super::reading::{Reading, Role};
use super::source::{self, Parsed, ReadError, Source};
use super::{clean, figures, record, table, transcript};

/// Reads semigroups, inequalities, points and certificates from text in any notation.
#[derive(Clone, Copy, Debug)]
pub struct Reader<'a> {
    pub(super) budget: &'a Budget,
    pub(super) dimension: Option<usize>,
    pub(super) size_line: Option<bool>,
}

impl<'a> Reader<'a> {
    /// A reader that works everything out from the text, within the limits of `budget`.
    pub fn new(budget: &'a Budget) -> Self {
        Self {
            budget,
            dimension: None,
            size_line: None,
        }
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

    fn parse<T>(
        &self,
        text: &str,
        parse: impl FnOnce(&Source) -> Parsed<T>,
    ) -> Result<T, ReadError> {
        if let Some(n) = self.dimension {
            self.budget
                .admit(Limit::Dimension, n, || format!("the dimension is {n}"))?;
            Points::new(n)?;
        }
        let source = Source::new(text);
        parse(&source).map_err(|fault| source.locate(fault))
    }

    /// Refuses a text with too many numbers before any is stored, if each takes `thirds`/3 stored gaps.
    fn admit_numbers(&self, text: &str, thirds: u64, counted: &str) -> propmod::Result<()> {
        if text.len() as u64 / 2 * thirds / 3 < self.budget.limit(Limit::Points) {
            return Ok(());
        }
        let bytes = text.as_bytes();
        // At most 128 numbers start in a block, so it can be summed in bytes, by vector instructions.
        let starts = |(before, here): (&[u8], &[u8])| -> u8 {
            before
                .iter()
                .zip(here)
                .map(|(a, b)| u8::from(!a.is_ascii_digit() & b.is_ascii_digit()))
                .sum()
        };
        let blocks = bytes
            .chunks(256)
            .zip(bytes[1.min(bytes.len())..].chunks(256));
        let numbers: u64 = blocks.map(starts).map(u64::from).sum();
        self.budget.admit(Limit::Points, numbers * thirds / 3, || {
            format!("the text has {numbers} numbers or more, {counted}")
        })
    }

    fn readings(&self, text: &str, role: Role) -> Result<Vec<Reading>, ReadError> {
        self.admit_numbers(text, 1, "three of which count as a point")?;
        if let Some(points) = clean::points(text, self.dimension, self.size_line) {
            return Ok(vec![points.into()]);
        }
        let readings = self.parse(text, |source| {
            if table::is_table(&source.text) {
                source::at(
                    0,
                    self.admit_numbers(text, 15, "each counted as five in this notation"),
                )?;
                table::readings(&source.text, self.dimension, self.size_line, self.budget)
            } else {
                transcript::readings(source, role, self.dimension, self.budget)
            }
        })?;
        match (self.dimension, readings[0].points.dimension()) {
            (Some(given), found) if given != found => Err(Error::invalid(format!(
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
        let [one, other] = &readings[..] else {
            return Ok(build(&readings[0])?);
        };
        let (first, second) = (build(one), build(other));
        let is_sound = |built: &propmod::Result<Semigroup>| {
            built.as_ref().is_ok_and(Semigroup::has_finitely_many_gaps)
        };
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
                Err(Error::invalid(format!("the list can be read in two ways: {}", both())).into())
            }
            (.., Err(fault), _) if one.points.dimension() == other.points.dimension() => Err(
                Error::invalid(format!("{fault}; the list fails whether read {}", both())).into(),
            ),
            (.., first, _) => Ok(first?),
        }
    }

    /// The semigroup of an inequality, or of generators that say so, such as `⟨3, 5⟩`.
    pub fn expression(&self, text: &str) -> Result<Semigroup, ReadError> {
        let start = text.trim_start().trim_start_matches('$');
        if [
            "<",
            "⟨",
            "\\langle",
            "NumericalSemigroup",
            "AffineSemigroup",
        ]
        .iter()
        .any(|mark| start.starts_with(mark))
            && !start.starts_with("<|")
        {
            return self.semigroup(text, Role::Generators);
        }
        Ok(Semigroup::from_inequality(
            self.inequality(text)?,
            self.budget,
        )?)
    }

    /// An inequality as a formula, or as a record with `f`, `b` and `g` or with `inequality`.
    pub fn inequality(&self, text: &str) -> Result<Inequality, ReadError> {
        self.parse(text, |source| {
            let record = record::last(source, self.budget).ok().flatten();
            let coefficients = record
                .as_ref()
                .map(|record| record.get("inequality").unwrap_or(record));
            match coefficients.and_then(|record| Coefficients::deserialize(record).ok()) {
                Some(coefficients) => source::at(0, coefficients.inequality(self.budget)),
                None => {
                    Formula::around_inequality(&source.text, self.budget).inequality(self.dimension)
                }
            }
        })
    }

    /// The inequality of one interval, or of the polytope of several: `[10, 27/2]`, `]29/3, 14[`.
    pub fn intervals(&self, text: &str) -> Result<Inequality, ReadError> {
        let intervals = self.parse(text, |source| {
            figures::intervals(&mut Cursor::new(&source.text, self.budget))
        })?;
        if let Some(n) = self.dimension.filter(|&n| n != intervals.len()) {
            return Err(Error::invalid(format!(
                "dimension {n} needs {n} intervals, not {}",
                intervals.len()
            ))
            .into());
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
        let (p, apex) = self.parse(triangle, |source| {
            figures::triangle(&mut Cursor::new(&source.text, self.budget))
        })?;
        let q = self.parse(q, |source| {
            let mut cursor = Cursor::new(&source.text, self.budget);
            cursor.rational().and_then(|q| cursor.finish().map(|()| q))
        })?;
        Ok(Inequality::from_triangle(&p, &apex, &q)?)
    }

    /// The inequality of the half-spaces f(x) ≥ kb and d(x) ≤ kb, given as `11x + 15y, 8x + 9y, 110`.
    pub fn half_spaces(&self, text: &str) -> Result<Inequality, ReadError> {
        self.parse(text, |source| {
            Formula::new(&source.text, self.budget).half_spaces(self.dimension)
        })
    }

    /// One point, such as `3,4` or `(3, 4)`.
    pub fn point(&self, text: &str) -> Result<Point, ReadError> {
        let points = Self::new(self.budget)
            .readings(text, Role::Gaps)?
            .remove(0)
            .points;
        if points.dimension() > 1 && points.len() > 1 {
            return Err(Error::invalid(format!(
                "expected one point, but there are {}",
                points.len()
            ))
            .into());
        }
        Ok(points.iter().flatten().collect())
    }

    /// A saved answer for a semigroup of the given dimension. A bare inequality counts as a yes.
    pub fn certificate(&self, text: &str, dimension: usize) -> Result<Certificate, ReadError> {
        match certificate::read(text, dimension, self.budget)? {
            Some(certificate) => Ok(certificate),
            None if formula::is_inequality(text) => self
                .inequality(text)
                .map(|inequality| Certificate::Whole(Answer::Yes(inequality))),
            None => Err(Error::invalid("this is no certificate; `check --json` writes one").into()),
        }
    }
}
