//! One reader for every notation.

use propmod::{
    Answer, Budget, Claim, Error, Inequality, Limit, Point, Points, Polytope, Sample, Semigroup,
};

use super::certificate::{self, Certificate, Saved};
use super::choice::Chooser;
use super::findings::{self, Findings};
use super::parse::Parser;
use super::peel::{Peeled, peel};
use super::reading::{self, Hints, Meaning, Role};
use super::source::{self, Parsed, ReadError, Source};
use super::words::Sense;
use super::{clean, figures, thousands};

/// Reads semigroups, inequalities, points and certificates from text in any notation.
///
/// Each method fails on text that no rule explains, and where a limit of the budget is passed.
#[derive(Clone, Copy, Debug)]
pub struct Reader<'a> {
    pub(super) budget: &'a Budget,
    pub(super) hints: Hints,
}

impl<'a> Reader<'a> {
    /// A reader that works everything out from the text, within the limits of `budget`.
    pub fn new(budget: &'a Budget) -> Self {
        Self {
            budget,
            hints: Hints::default(),
        }
    }

    /// Fixes the dimension, for a text that does not tell it.
    #[must_use]
    pub fn with_dimension(mut self, dimension: Option<usize>) -> Self {
        self.hints.dimension = dimension;
        self
    }

    /// Fixes whether a table starts with its size.
    #[must_use]
    pub fn with_size_line(mut self, size_line: Option<bool>) -> Self {
        self.hints.size_line = size_line;
        self
    }

    /// Fixes whether the points of a matrix are its columns or its rows.
    #[must_use]
    pub fn with_columns(mut self, columns: Option<bool>) -> Self {
        self.hints.columns = columns;
        self
    }

    fn peeled(&self, text: &str) -> Result<(Source, Peeled), ReadError> {
        if let Some(n) = self.hints.dimension {
            self.budget
                .admit(Limit::Dimension, n, || format!("the dimension is {n}"))?;
            Points::new(n)?;
        }
        source::require_text(text)?;
        let source = Source::new(text);
        let peeled = peel(&source.text).map_err(|fault| source.locate(fault))?;
        Ok((source, peeled))
    }

    fn findings(&self, text: &str) -> Result<(Source, Findings), ReadError> {
        let (source, peeled) = self.peeled(text)?;
        let findings = findings::collect(&source.text, &peeled, self.hints, self.budget);
        let findings = thousands::refuse(&peeled.text)
            .and(findings)
            .map_err(|fault| source.locate(fault))?;
        Ok((source, findings))
    }

    fn chooser<'s>(&'s self, source: &'s Source, wanted: Option<Meaning>) -> Chooser<'s> {
        Chooser {
            source,
            wanted,
            hints: self.hints,
            budget: self.budget,
        }
    }

    fn read(&self, text: &str, wanted: Option<Meaning>) -> Result<Semigroup, ReadError> {
        clean::admit_numbers(text, 1, "three of which count as a point", self.budget)?;
        if let Some(meaning) = wanted
            && let Some(points) = clean::points(text, self.hints)
        {
            return Ok(reading::settle(&[points.into()], meaning, self.budget)?);
        }
        let (source, findings) = self.findings(text)?;
        self.chooser(&source, wanted).choose(findings)
    }

    /// Reads a text that is one figure, with rules of its own.
    fn figure<T>(
        &self,
        text: &str,
        parse: impl FnOnce(&mut Parser) -> Parsed<T>,
    ) -> Result<T, ReadError> {
        let (source, peeled) = self.peeled(text)?;
        let parser = Parser::new(&peeled.text, 0..peeled.text.len(), self.budget);
        parser
            .and_then(|mut parser| parse(&mut parser))
            .map_err(|fault| source.locate(fault))
    }

    /// The semigroup whose gaps or generators the text lists. If it can be read in two ways, the one
    /// that gives a semigroup with finitely many gaps is taken; if both do and they differ, that is
    /// an error. Takes one pass over clean JSON or a clean table, and a few over anything else.
    pub fn semigroup(&self, text: &str, role: Role) -> Result<Semigroup, ReadError> {
        self.read(text, Some(role.into()))
    }

    /// The numerical semigroup with these elements and every number after the last: `0, 5, 8`.
    pub fn small_elements(&self, text: &str) -> Result<Semigroup, ReadError> {
        self.read(text, Some(Meaning::SmallElements))
    }

    /// The semigroup of a text that says by itself what it is: an inequality, `⟨7, 9⟩/4`,
    /// `{0, 5, 8, →}`, `N ∖ {1, 2}`, `S([5/2, 3])`, a constructor of GAP, or a list with a name.
    pub fn expression(&self, text: &str) -> Result<Semigroup, ReadError> {
        self.read(text, None)
    }

    /// An inequality as a formula, or as a record with `f`, `b` and `g` or with `inequality`.
    pub fn inequality(&self, text: &str) -> Result<Inequality, ReadError> {
        let expected =
            || Error::invalid("expected an inequality such as 11x + 15y mod 110 <= 3x + 6y");
        Ok(self
            .expression(text)?
            .given_inequality()
            .cloned()
            .ok_or_else(expected)?)
    }

    /// The inequality of one interval, or of the polytope of several: `[10, 27/2]`, `]29/3, 14[`.
    pub fn intervals(&self, text: &str) -> Result<Inequality, ReadError> {
        let intervals = self.figure(text, figures::intervals)?;
        let count = intervals.len();
        if let Some(n) = self.hints.dimension.filter(|&n| n != count) {
            return Err(
                Error::invalid(format!("dimension {n} needs {n} intervals, not {count}")).into(),
            );
        }
        self.budget.admit(Limit::Dimension, count, || {
            format!("there are {count} intervals")
        })?;
        Ok(match &intervals[..] {
            [only] => only.inequality(),
            _ => Polytope::new(intervals)?.inequality(),
        })
    }

    /// The inequality of a triangle `(0, 0), (p, 0), (γ₁, γ₂)` and a number q.
    pub fn triangle(&self, triangle: &str, q: &str) -> Result<Inequality, ReadError> {
        let (p, apex) = self.figure(triangle, figures::triangle)?;
        let q = self.figure(q, |parser| {
            let q = figures::rational(parser)?;
            parser.finish().map(|()| q)
        })?;
        Ok(Inequality::from_triangle(&p, &apex, &q)?)
    }

    /// The inequality of the half-spaces f(x) ≥ kb and d(x) ≤ kb, given as `11x + 15y, 8x + 9y, 110`.
    pub fn half_spaces(&self, text: &str) -> Result<Inequality, ReadError> {
        self.figure(text, |parser| figures::half_spaces(parser, self.hints))
    }

    /// The readings of the one list that a text gives, and what its name says.
    fn only_list(&self, text: &str) -> Result<(Vec<reading::Reading>, Sense), ReadError> {
        clean::admit_numbers(text, 1, "three of which count as a point", self.budget)?;
        if let Some(points) = clean::points(text, self.hints) {
            return Ok((vec![points.into()], Sense::Unnamed));
        }
        let (source, findings) = self.findings(text)?;
        let readings = match (&findings.found[..], findings.obstacles.first()) {
            (_, Some(obstacle)) => Err(obstacle.fault.clone()),
            ([only], None) => self
                .chooser(&source, None)
                .readings(only)
                .map(|readings| (readings, only.sense)),
            (found, None) => source::fault(
                found.last().map_or(0, |last| last.at),
                "expected one list of numbers",
            ),
        };
        readings.map_err(|fault| source.locate(fault))
    }

    /// One point, such as `3,4` or `(3, 4)`.
    pub fn point(&self, text: &str) -> Result<Point, ReadError> {
        let points = Self::new(self.budget).only_list(text)?.0.remove(0).points;
        if points.dimension() > 1 && points.len() > 1 {
            return Err(Error::invalid(format!(
                "expected one point, but there are {}",
                points.len()
            ))
            .into());
        }
        Ok(points.iter().flatten().collect())
    }

    /// The readings of a list of gaps, or of elements. Its name must not say the opposite.
    fn listed(&self, text: &str, are_gaps: bool) -> Result<Vec<reading::Reading>, ReadError> {
        let (readings, sense) = self.only_list(text)?;
        match sense {
            Sense::Means(meaning) if (meaning == Meaning::Gaps) != are_gaps => {
                let passed = if are_gaps { "gaps" } else { "elements" };
                Err(Error::invalid(format!(
                    "the text gives these as {meaning}, but they were passed as {passed}"
                ))
                .into())
            }
            _ => Ok(readings),
        }
    }

    /// A list of elements and a list of gaps. Where a list can be read in two ways, the other
    /// must settle the dimension, or it is an error.
    pub fn sample(&self, elements: &str, gaps: &str) -> Result<Sample, ReadError> {
        let elements = self.listed(elements, false)?;
        let gaps = self.listed(gaps, true)?;
        let [elements, gaps] = reading::agreeing([elements, gaps], self.hints)?;
        Ok(Sample::new(&elements, &gaps, self.budget)?)
    }

    /// A saved answer for a semigroup of the given dimension. A bare inequality counts as a yes.
    pub fn certificate(&self, text: &str, dimension: usize) -> Result<Certificate, ReadError> {
        Ok(match self.saved(text, dimension)? {
            Saved::Claim(Claim::Answer(answer)) => Certificate::Whole(answer),
            Saved::Damaged(reason) => Certificate::Damaged(reason),
            _ => Certificate::Damaged("the certificate answers another question".into()),
        })
    }

    /// A saved answer to any question in the given dimension. A bare inequality counts as a yes.
    pub fn saved(&self, text: &str, dimension: usize) -> Result<Saved, ReadError> {
        match certificate::read(text, dimension, self.budget)? {
            Some(saved) => Ok(saved),
            None if certificate::has_formula(text) => Ok(Saved::Claim(Claim::Answer(Answer::Yes(
                self.inequality(text)?,
            )))),
            None => Err(Error::invalid("this is no certificate; `check --json` writes one").into()),
        }
    }
}
