//! The public [`Reader`], which runs the steps of reading for each kind of input.

use propmod::{Budget, Error, Inequality, Limit, Point, Points, Polytope, Sample, Semigroup};

use super::choice::Chooser;
use super::findings::Findings;
use super::ledger::{Ledger, Note};
use super::parse::Parser;
use super::peel::{Peeled, peel};
use super::reading::{Hints, Meaning, Reading, Role};
use super::settle::settle_pair;
use super::size_limit::{Cost, admit_numbers};
use super::source::{self, Fault, Parsed, ReadError, Source};
use super::stated::Stated;
use super::words::Sense;
use super::{clean, collect, figures, thousands};

/// The one list that a text gives.
struct OnlyList {
    readings: Vec<Reading>,
    sense: Sense,
}

impl OnlyList {
    /// The readings of a list of gaps. Fails if the text calls it a list of elements.
    fn into_gaps(self) -> Result<Vec<Reading>, Error> {
        match self.sense {
            Sense::Means(meaning) if meaning != Meaning::Gaps => Err(misnamed(meaning, "gaps")),
            _ => Ok(self.readings),
        }
    }

    /// The readings of a list of elements. Fails if the text calls it a list of gaps.
    fn into_elements(self) -> Result<Vec<Reading>, Error> {
        match self.sense {
            Sense::Means(Meaning::Gaps) => Err(misnamed(Meaning::Gaps, "elements")),
            _ => Ok(self.readings),
        }
    }
}

/// The error for a list that the text calls one thing and the caller another.
fn misnamed(given: Meaning, passed: &str) -> Error {
    Error::invalid(format!(
        "the text gives these as {given}, but they were passed as {passed}"
    ))
}

/// Reads semigroups, inequalities, points and certificates from text in any notation.
///
/// Each method fails on text that no rule explains, and where a limit of the budget is passed.
#[derive(Clone, Copy, Debug)]
pub struct Reader<'a> {
    pub(super) budget: &'a Budget,
    pub(super) hints: Hints,
    ledger: Option<&'a Ledger>,
}

impl<'a> Reader<'a> {
    /// A reader that works everything out from the text, within the limits of `budget`.
    pub fn new(budget: &'a Budget) -> Self {
        Self {
            budget,
            hints: Hints::default(),
            ledger: None,
        }
    }

    /// Names in `ledger` whatever is passed over or guessed. That changes no reading.
    #[must_use]
    pub fn with_ledger(mut self, ledger: &'a Ledger) -> Self {
        self.ledger = Some(ledger);
        self
    }

    /// Hands notes to the ledger, if there is one.
    pub(super) fn record(&self, notes: impl IntoIterator<Item = Note>) {
        if let Some(ledger) = self.ledger {
            ledger.record(notes);
        }
    }

    /// Runs a reading of several texts, whose notes are kept only if all of it succeeds.
    pub(super) fn as_whole<T>(
        &self,
        read: impl FnOnce(Reader) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        let draft = Ledger::default();
        let value = read(self.with_ledger(&draft))?;
        self.record(draft.take());
        Ok(value)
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

    /// The text with plain line ends, and the same without its decoration.
    fn peeled(&self, text: &str) -> Result<(Source, Peeled), ReadError> {
        if let Some(n) = self.hints.dimension {
            self.budget
                .admit(Limit::Dimension, n, || format!("the dimension is {n}"))?;
            // This refuses the dimension 0.
            Points::new(n)?;
        }
        source::require_text(text)?;
        let source = Source::new(text);
        let peeled = peel(&source.text).map_err(|fault| source.locate(fault))?;
        Ok((source, peeled))
    }

    /// All that the general reader finds in a text.
    fn findings(&self, text: &str) -> Result<(Source, Findings), ReadError> {
        let (source, peeled) = self.peeled(text)?;
        let findings = collect::findings(&source.text, &peeled, self.hints, self.budget);
        // A number such as `1,001` is the likely cause of any other fault, so it is reported first.
        thousands::refuse(&peeled.text).map_err(|fault| source.locate(fault))?;
        let findings = findings.map_err(|fault| source.locate(fault))?;
        Ok((source, findings))
    }

    /// The one semigroup of a text. `wanted` is what the caller says it lists, if anything.
    pub(super) fn read(&self, text: &str, wanted: Option<Meaning>) -> Result<Semigroup, ReadError> {
        admit_numbers(text, Cost::FastPath, self.budget)?;
        let mut reader = *self;
        if let Some(meaning) = wanted {
            reader.hints = self.hints.for_list_of(meaning);
            if let Some(points) = clean::points(text, reader.hints) {
                return Ok(meaning.build(&points, self.budget)?);
            }
        }
        let (source, findings) = reader.findings(text)?;
        let chooser = Chooser {
            source: &source,
            wanted,
            hints: self.hints,
            budget: self.budget,
        };
        let (semigroup, notes) = chooser.choose(findings)?;
        self.record(notes);
        Ok(semigroup)
    }

    /// Reads a text that is one figure, with rules of its own.
    fn figure<T>(
        &self,
        text: &str,
        parse: impl FnOnce(&mut Parser) -> Parsed<T>,
    ) -> Result<T, ReadError> {
        let (source, peeled) = self.peeled(text)?;
        let locate = |fault| source.locate(fault);
        let whole = 0..peeled.text.len();
        let mut parser = Parser::new(&peeled.text, whole, self.budget).map_err(locate)?;
        // A figure has no room for words, so a greeting is refused like any others.
        if let Some(courtesy) = peeled.courtesies.first() {
            return Err(locate(Fault::new(
                courtesy.start,
                "expected only numbers here",
            )));
        }
        parse(&mut parser).map_err(locate)
    }

    /// The semigroup whose gaps or generators the text lists. If it can be read in two ways, the
    /// one that gives a semigroup with finitely many gaps is taken; if both do and they differ,
    /// that is an error. Takes one pass over clean JSON or a clean table, and a few over anything
    /// else.
    ///
    /// Fails also if the text calls its list something else, if it gives two semigroups, or if the
    /// list is not the gaps or the generators of any.
    pub fn semigroup(&self, text: &str, role: Role) -> Result<Semigroup, ReadError> {
        self.read(text, Some(role.into()))
    }

    /// The numerical semigroup with these elements and every number after the last: `0, 5, 8`.
    ///
    /// Fails also if these numbers are not closed under addition.
    pub fn small_elements(&self, text: &str) -> Result<Semigroup, ReadError> {
        self.read(text, Some(Meaning::SmallElements))
    }

    /// The semigroup of a text that says by itself what it is: an inequality, `⟨7, 9⟩/4`,
    /// `{0, 5, 8, →}`, `N ∖ {1, 2}`, `S([5/2, 3])`, a constructor of GAP, or a list with a name.
    ///
    /// Fails also on a bare list, and on a text that gives two semigroups.
    pub fn expression(&self, text: &str) -> Result<Semigroup, ReadError> {
        self.read(text, None)
    }

    /// An inequality as a formula, or as a record with `f`, `b` and `g` or with `inequality`.
    ///
    /// Fails also if the text gives a semigroup in another way.
    pub fn inequality(&self, text: &str) -> Result<Inequality, ReadError> {
        self.as_whole(|reader| match reader.expression(text)?.given_inequality() {
            Some(inequality) => Ok(inequality.clone()),
            None => {
                let message = "expected an inequality such as 11x + 15y mod 110 <= 3x + 6y";
                Err(Error::invalid(message).into())
            }
        })
    }

    /// The inequality of one interval, or of the polytope of several: `[10, 27/2]`, `]29/3, 14[`.
    ///
    /// Fails also if the ends make no interval, if a dimension was fixed that is not the number of
    /// intervals, or if several were said to be in columns.
    pub fn intervals(&self, text: &str) -> Result<Inequality, ReadError> {
        let intervals = self.figure(text, figures::intervals)?;
        let count = intervals.len();
        // The rows would be taken for the intervals, which gives another polytope than was meant.
        // One interval cannot be misread.
        if count > 1 && self.hints.columns == Some(true) {
            let message =
                "columns are for lists of points; give intervals with a row for each axis";
            return Err(Error::invalid(message).into());
        }
        if let Some(n) = self.hints.dimension.filter(|&n| n != count) {
            let message = format!("dimension {n} needs {n} intervals, not {count}");
            return Err(Error::invalid(message).into());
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
    ///
    /// Fails also on a triangle of another form, and where [`Inequality::from_triangle`] does.
    pub fn triangle(&self, triangle: &str, q: &str) -> Result<Inequality, ReadError> {
        let figures::Triangle { p, apex } =
            self.figure(triangle, |parser| figures::triangle(parser, self.hints))?;
        let q = self.figure(q, |parser| {
            let q = figures::rational(parser)?;
            parser.finish()?;
            Ok(q)
        })?;
        Ok(Inequality::from_triangle(&p, &apex, &q)?)
    }

    /// The inequality of the half-spaces f(x) ≥ kb and d(x) ≤ kb, given as
    /// `11x + 15y, 8x + 9y, 110`.
    ///
    /// Fails also unless f and d are linear forms over the integers, and b is a positive integer.
    pub fn half_spaces(&self, text: &str) -> Result<Inequality, ReadError> {
        self.figure(text, |parser| figures::half_spaces(parser, self.hints))
    }

    /// The list of a text that must give one list and nothing else.
    fn only_list(&self, text: &str) -> Result<OnlyList, ReadError> {
        admit_numbers(text, Cost::FastPath, self.budget)?;
        if let Some(points) = clean::points(text, self.hints) {
            return Ok(OnlyList {
                readings: vec![points.into()],
                sense: Sense::Unnamed,
            });
        }
        let (source, findings) = self.findings(text)?;
        if let Some(obstacle) = findings.obstacles.first() {
            return Err(source.locate(obstacle.fault.clone()));
        }
        let [only] = &findings.found[..] else {
            let place = findings.found.last().map_or(0, |last| last.at);
            return Err(source.locate(Fault::new(place, "expected one list of numbers")));
        };
        let readings = only.readings(self.hints, self.budget);
        let readings = readings.map_err(|fault| source.locate(fault))?;
        self.record(findings.asides.notes);
        self.record(findings.asides.stated.iter().map(Stated::unconfirmed));
        self.record(only.context.if_taken.clone());
        Ok(OnlyList {
            readings,
            sense: only.sense,
        })
    }

    /// One point, such as `3,4` or `(3, 4)`.
    ///
    /// Fails also on several points, and on a coordinate that is no natural number.
    pub fn point(&self, text: &str) -> Result<Point, ReadError> {
        // The hints are about the semigroup. Without them, the first reading of `3,4` is two points
        // of N, which are taken as the coordinates.
        self.as_whole(|mut reader| {
            reader.hints = Hints::default();
            let list = reader.only_list(text)?;
            let points = &list.readings[0].points;
            if points.dimension() > 1 && points.len() > 1 {
                let message = format!("expected one point, but there are {}", points.len());
                return Err(Error::invalid(message).into());
            }
            Ok(points.iter().flatten().collect())
        })
    }

    /// A list of elements and a list of gaps. Where a list can be read in two ways, the other
    /// must settle the dimension, or it is an error.
    ///
    /// Fails also if the name of a list says the opposite, or if the dimensions differ.
    pub fn sample(&self, elements: &str, gaps: &str) -> Result<Sample, ReadError> {
        self.as_whole(|reader| {
            let mut of_elements = reader;
            of_elements.hints.lists_elements = true;
            let elements = of_elements.only_list(elements)?.into_elements()?;
            let gaps = reader.only_list(gaps)?.into_gaps()?;
            let mut notes = Vec::new();
            let [elements, gaps] = settle_pair(&elements, &gaps, self.hints, &mut notes)?;
            reader.record(notes);
            Ok(Sample::new(&elements, &gaps, self.budget)?)
        })
    }
}
