//! The ways to take a list of numbers as points, and what those are to a semigroup.

use std::fmt;

use propmod::{Budget, Error, Integer, Limit, Points, Result, Semigroup};

use super::ledger::Note;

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
        Meaning::from(*self).fmt(out)
    }
}

/// Every way in which a list can give a semigroup. [`Role`] is released with two of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    Gaps,
    Generators,
    /// The elements up to one from which on every number is an element.
    SmallElements,
}

impl From<Role> for Meaning {
    fn from(role: Role) -> Self {
        match role {
            Role::Gaps => Meaning::Gaps,
            Role::Generators => Meaning::Generators,
        }
    }
}

impl fmt::Display for Meaning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Meaning::Gaps => "gaps",
            Meaning::Generators => "generators",
            Meaning::SmallElements => "small elements",
        })
    }
}

impl Meaning {
    /// The semigroup to which the points are this.
    pub fn build(self, points: &Points, budget: &Budget) -> Result<Semigroup> {
        match self {
            Meaning::Gaps => Semigroup::from_gaps(points, budget),
            Meaning::Generators => Semigroup::from_generators(points, budget),
            Meaning::SmallElements => Semigroup::from_small_elements(points, budget),
        }
    }
}

/// What the caller has said about the text. `None` leaves a question to the reader.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Hints {
    pub dimension: Option<usize>,
    /// Whether a table starts with its size.
    pub size_line: Option<bool>,
    /// Whether the points of a matrix are its columns.
    pub columns: Option<bool>,
    /// Whether the list is one of elements, which may well start with 0.
    pub lists_elements: bool,
}

/// What a line above or below a table says about it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Layout {
    /// Each row is a point.
    #[default]
    Rows,
    /// The program has said that each row is a point.
    Points,
    /// A matrix, whose points may be its rows or its columns.
    Matrix,
    /// The first column numbers the rows.
    Indexed,
}

/// Where the points of a grid of numbers stand, going by its notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Orientation {
    /// A list of points, or a table.
    Rows,
    /// A matrix, of which most programs take the rows.
    MostlyRows,
    /// A matrix of Macaulay2.
    MostlyColumns,
}

/// What speaks against a reading that leaves infinitely many gaps. A column that is no coordinate
/// nearly always does that, since it keeps the points off the other axes.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Doubt {
    Noted(Note),
    Refused(String),
}

/// One way to take a text.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Reading {
    pub points: Points,
    /// How it differs from the others, and the flag that chooses it.
    pub description: &'static str,
    /// Whether it is taken when no reading leaves finitely many gaps.
    pub is_usual: bool,
    pub doubt: Option<Doubt>,
}

impl From<Points> for Reading {
    /// The reading of a list that has only one.
    fn from(points: Points) -> Self {
        Self {
            points,
            description: "",
            is_usual: true,
            doubt: None,
        }
    }
}

/// The columns of a matrix.
pub(super) fn transposed(rows: &Points) -> Result<Points> {
    if rows.is_empty() {
        return Ok(rows.clone());
    }
    if let Some(flat) = rows.as_small() {
        let column = |axis| flat.iter().skip(axis).step_by(rows.dimension()).copied();
        let entries = (0..rows.dimension()).flat_map(column).collect();
        return Points::from_flat(rows.len(), entries);
    }
    let column = |axis: usize| rows.iter().map(move |row| row[axis].clone());
    Points::from_rows(rows.len(), (0..rows.dimension()).map(column))
}

impl Hints {
    /// The hints for a list with this meaning.
    pub fn for_list_of(mut self, meaning: Meaning) -> Self {
        self.lists_elements = meaning == Meaning::SmallElements;
        self
    }

    /// Whether the caller has said that `count` numbers on several lines are a matrix.
    pub fn asks_for_matrix(self, count: usize) -> bool {
        match self.dimension {
            Some(n) => n > 1 && n != count,
            None => self.columns.is_some(),
        }
    }

    /// The rows of lines that end in commas, or `None` if they are one list that was wrapped. Each
    /// line has so many `numbers` as `lengths` says. A flag or a 0 makes them rows.
    pub fn rows_of_lines(self, numbers: &[Integer], lengths: &[usize]) -> Result<Option<Points>> {
        if lengths.len() < 2 || lengths.len() == numbers.len() {
            return Ok(None);
        }
        let is_asked = self.asks_for_matrix(numbers.len());
        let has_zero = numbers[usize::from(self.lists_elements)..].contains(&Integer::ZERO);
        if !is_asked && (!has_zero || self.dimension.is_some()) {
            return Ok(None);
        }
        let width = lengths[0];
        let may_be_list = !is_asked && numbers.is_sorted();
        if may_be_list || lengths.iter().any(|&length| length != width) {
            return Err(Error::invalid(
                "these lines end in commas, and may be one list or points; points need lines of \
                 one length and --rows, and one list needs --dimension 1",
            ));
        }
        Points::from_rows(width, numbers.chunks(width).map(<[Integer]>::to_vec)).map(Some)
    }

    /// The reading of a list without inner lists: points of N, unless another dimension was given.
    /// Then it is one point, or none if it is empty.
    pub fn numbers(self, numbers: Vec<Integer>) -> Result<Vec<Reading>> {
        let points = match self.dimension {
            None | Some(1) => Points::from_numbers(numbers)?,
            Some(n) if numbers.is_empty() => Points::new(n)?,
            Some(n) => Points::from_rows(n, [numbers])?,
        };
        Ok(vec![points.into()])
    }

    /// The readings of a list such as `(1, 0)`, which may be numbers or one point.
    pub fn numbers_or_point(self, numbers: Vec<Integer>) -> Result<Vec<Reading>> {
        if self.dimension.is_some() || numbers.len() < 2 {
            return self.numbers(numbers);
        }
        // Nobody lists 0 among the gaps or the generators of a numerical semigroup.
        let has_zero = numbers.contains(&Integer::ZERO);
        let as_point = Reading {
            points: Points::from_rows(numbers.len(), [numbers.clone()])?,
            description: "one point (--dimension with its length)",
            is_usual: has_zero,
            doubt: None,
        };
        let as_numbers = Reading {
            points: Points::from_numbers(numbers)?,
            description: "numbers (--dimension 1)",
            is_usual: !has_zero,
            doubt: None,
        };
        Ok(vec![as_numbers, as_point])
    }

    /// The readings of a grid of numbers: its rows, its columns, or both.
    pub fn grid(
        self,
        rows: Points,
        orientation: Orientation,
        budget: &Budget,
    ) -> Result<Vec<Reading>> {
        let height = rows.len();
        let width = rows.dimension();
        // The columns are points only if their length is a dimension within the limit.
        let columns_may_be_points = height > 0 && height as u64 <= budget.limit(Limit::Dimension);
        let is_in_doubt = orientation != Orientation::Rows && columns_may_be_points;
        match self.columns {
            Some(true) => return Ok(vec![transposed(&rows)?.into()]),
            None if is_in_doubt => {}
            _ => return Ok(vec![rows.into()]),
        }
        // The habit of a notation decides only if it also gives more points than coordinates.
        let by_columns = Reading {
            points: transposed(&rows)?,
            description: "points in columns (--columns)",
            is_usual: orientation == Orientation::MostlyColumns && width > height,
            doubt: None,
        };
        let by_rows = Reading {
            points: rows,
            description: "points in rows (--rows)",
            is_usual: orientation == Orientation::MostlyRows && height > width,
            doubt: None,
        };
        Ok(vec![by_rows, by_columns])
    }

    /// The readings that have the dimension that was given. Fails if none has.
    pub fn keep_fitting(self, mut readings: Vec<Reading>) -> Result<Vec<Reading>> {
        let found = readings[0].points.dimension();
        if let Some(given) = self.dimension {
            readings.retain(|reading| reading.points.dimension() == given);
            if readings.is_empty() {
                return Err(wrong_dimension(found, given));
            }
        }
        Ok(readings)
    }
}

/// The error for points of another length than the dimension that was given.
pub(super) fn wrong_dimension(found: usize, given: usize) -> Error {
    Error::invalid(format!(
        "the points have length {found}, but the dimension was given as {given}"
    ))
}
