//! The ways to take a list, and the rule that chooses between them.

use std::fmt;

use propmod::{Budget, Error, Integer, Limit, Points, Result, Semigroup};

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
    fn build(self, points: &Points, budget: &Budget) -> Result<Semigroup> {
        match self {
            Meaning::Gaps => Semigroup::from_gaps(points, budget),
            Meaning::Generators => Semigroup::from_generators(points, budget),
            Meaning::SmallElements => Semigroup::from_small_elements(points, budget),
        }
    }
}

/// What the caller has said about the text.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Hints {
    pub dimension: Option<usize>,
    pub size_line: Option<bool>,
    pub columns: Option<bool>,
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

/// One way to take a text.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Reading {
    pub points: Points,
    /// How it differs from the others, and the flag that chooses it.
    pub description: &'static str,
    /// Whether it is taken when no reading leaves finitely many gaps.
    pub is_usual: bool,
}

impl From<Points> for Reading {
    fn from(points: Points) -> Self {
        Self::new(points, "", true)
    }
}

impl Reading {
    pub fn new(points: Points, description: &'static str, is_usual: bool) -> Self {
        Self {
            points,
            description,
            is_usual,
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
        return Points::from_flat(rows.len(), (0..rows.dimension()).flat_map(column).collect());
    }
    let column = |axis: usize| rows.iter().map(move |row| row[axis].clone());
    Points::from_rows(rows.len(), (0..rows.dimension()).map(column))
}

impl Hints {
    /// A list without inner lists: numbers, or else one point.
    pub fn flat(self, numbers: Vec<Integer>, may_be_point: bool) -> Result<Vec<Reading>> {
        let point = |n| Points::from_rows(n, (!numbers.is_empty()).then(|| numbers.clone()));
        if let Some(n) = self.dimension.filter(|&n| n != 1) {
            return Ok(vec![point(n)?.into()]);
        }
        if !may_be_point || self.dimension.is_some() || numbers.len() < 2 {
            return Ok(vec![Points::from_numbers(numbers)?.into()]);
        }
        // Nobody lists 0 among the gaps or the generators of a numerical semigroup.
        let has_zero = numbers.contains(&Integer::ZERO);
        let point = point(numbers.len())?;
        Ok(vec![
            Reading::new(
                Points::from_numbers(numbers)?,
                "numbers (--dimension 1)",
                !has_zero,
            ),
            Reading::new(point, "one point (--dimension with its length)", has_zero),
        ])
    }

    /// A grid of numbers: its rows, its columns, or both.
    pub fn grid(
        self,
        rows: Points,
        orientation: Orientation,
        budget: &Budget,
    ) -> Result<Vec<Reading>> {
        let height = rows.len();
        let width = rows.dimension();
        let is_in_doubt = orientation != Orientation::Rows
            && height > 0
            && height as u64 <= budget.limit(Limit::Dimension);
        match self.columns {
            Some(true) => return Ok(vec![transposed(&rows)?.into()]),
            None if is_in_doubt => {}
            _ => return Ok(vec![rows.into()]),
        }
        // Habit alone decides only if it also gives more points than coordinates.
        let by_habit = |habit, is_long| orientation == habit && is_long;
        let columns = transposed(&rows)?;
        Ok(vec![
            Reading::new(
                rows,
                "points in rows (--rows)",
                by_habit(Orientation::MostlyRows, height > width),
            ),
            Reading::new(
                columns,
                "points in columns (--columns)",
                by_habit(Orientation::MostlyColumns, width > height),
            ),
        ])
    }

    /// The readings that have the dimension that was given. There must be one.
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

/// The one way to read two lists in the same dimension. An empty list has any.
pub(super) fn agreeing(lists: [Vec<Reading>; 2], hints: Hints) -> Result<[Points; 2]> {
    let [firsts, seconds] = &lists;
    let mut pairs = Vec::new();
    for first in firsts {
        pairs.extend(seconds.iter().map(|second| [first, second]));
    }
    let agrees = |pair: &[&Reading; 2]| {
        let listed = pair.iter().filter(|reading| !reading.points.is_empty());
        let dimensions: Vec<usize> = listed
            .map(|reading| reading.points.dimension())
            .chain(hints.dimension)
            .collect();
        dimensions.windows(2).all(|both| both[0] == both[1])
    };
    let mut fitting: Vec<[&Reading; 2]> = pairs.iter().copied().filter(agrees).collect();
    // A list that may be one point has no usual reading here, since 0 can be among the elements.
    let may_be_point = |list: &Vec<Reading>| {
        list.len() > 1 && list.iter().any(|reading| reading.points.len() == 1)
    };
    let is_usual = |pair: &[&Reading; 2]| pair.iter().all(|reading| reading.is_usual);
    if fitting.iter().any(is_usual) && !lists.iter().any(may_be_point) {
        fitting.retain(is_usual);
    }
    match fitting[..] {
        [only] => Ok(only.map(|reading| match hints.dimension {
            Some(n) if reading.points.is_empty() => {
                Points::new(n).unwrap_or_else(|_| reading.points.clone())
            }
            _ => reading.points.clone(),
        })),
        [] => {
            let [first, second] = pairs[0].map(|reading| reading.points.dimension());
            Err(match hints.dimension {
                Some(given) => wrong_dimension(if first == given { second } else { first }, given),
                None => Error::invalid(format!(
                    "the elements have dimension {first}, but the gaps have dimension {second}"
                )),
            })
        }
        _ => Err(Error::invalid(
            "the lists can be read in two ways; say which with --dimension, --rows or --columns",
        )),
    }
}

pub(super) fn wrong_dimension(found: usize, given: usize) -> Error {
    Error::invalid(format!(
        "the points have length {found}, but the dimension was given as {given}"
    ))
}

/// Whether two semigroups have the same elements.
pub(super) fn are_equal(one: &Semigroup, other: &Semigroup, budget: &Budget) -> Result<bool> {
    if one.dimension() != other.dimension() {
        return Ok(false);
    }
    if one.description() == other.description() {
        return Ok(true);
    }
    // Intervals tell numerical semigroups apart even if their generators are too many to list.
    if one.dimension() == 1 && one.has_finitely_many_gaps() && other.has_finitely_many_gaps() {
        let intervals = one.intervals(budget)?;
        if intervals
            .as_ref()
            .is_none_or(|intervals| !intervals.is_empty())
        {
            return Ok(intervals == other.intervals(budget)?);
        }
    }
    Ok(one.generators(budget)? == other.generators(budget)?)
}

/// The rule for two readings: those that leave finitely many gaps go first, and then the usual one.
/// What is left must be one semigroup.
pub(super) fn settle(readings: &[Reading], meaning: Meaning, budget: &Budget) -> Result<Semigroup> {
    let mut built = Vec::new();
    let mut first_error = None;
    for reading in readings {
        match meaning.build(&reading.points, budget) {
            Ok(semigroup) => built.push((reading, semigroup)),
            Err(Error::Stopped(propmod::Stopped::Limit {
                limit: Limit::Dimension,
                ..
            })) if !built.is_empty() || first_error.is_some() => {}
            Err(stopped @ Error::Stopped(_)) => return Err(stopped),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    let either = |one: &Reading, other: &Reading| {
        format!("as {}, or as {}", one.description, other.description)
    };
    if let Some(error) = first_error.filter(|_| built.is_empty()) {
        return Err(match readings {
            [one, other, ..] if one.points.dimension() == other.points.dimension() => {
                Error::invalid(format!(
                    "{error}; the list fails whether read {}",
                    either(one, other)
                ))
            }
            _ => error,
        });
    }
    if built
        .iter()
        .any(|(_, semigroup)| semigroup.has_finitely_many_gaps())
    {
        built.retain(|(_, semigroup)| semigroup.has_finitely_many_gaps());
    } else if built.iter().any(|(reading, _)| reading.is_usual) {
        built.retain(|(reading, _)| reading.is_usual);
    }
    let (one, semigroup) = built.remove(0);
    for (other, alternative) in &built {
        if !are_equal(&semigroup, alternative, budget)? {
            return Err(Error::invalid(format!(
                "the list can be read in two ways: {}",
                either(one, other)
            )));
        }
    }
    Ok(semigroup)
}
