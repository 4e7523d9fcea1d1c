//! Takes rows of numbers as points, where the first may be the size of the others, as in 4ti2.

use propmod::{Budget, Integer, Point, Points};

use crate::read::reading::{Hints, Orientation, Reading};
use crate::read::source::{Parsed, at, fault};

pub(super) const NO_SIZE: &str = "the first line is not the size of the matrix under it";

/// The numbers of a line, with its offset.
pub(super) struct Row {
    pub at: usize,
    pub numbers: Point,
}

/// How many lines the size takes, if the first one or two give the size of the rest: `3 2`, or `3`
/// above `2`. `head` is the first two of `line_count` rows, and the last has `last_width` numbers.
pub(in crate::read) fn size_lines(
    head: &[&[Integer]],
    line_count: usize,
    last_width: usize,
) -> Option<usize> {
    debug_assert!(head.len() <= line_count);
    let (taken, height, width) = match head {
        [[height, width], ..] => (1, height, width),
        [[height], [width], ..] => (2, height, width),
        _ => return None,
    };
    let rows_below = line_count - taken;
    // A matrix without rows may have any positive width.
    let width_fits = *width == last_width.into() || (rows_below == 0 && !width.is_zero());
    (*height == rows_below.into() && width_fits).then_some(taken)
}

/// Whether the `first` of so many numbers in a column may count the others. Gaps start with 1.
pub(in crate::read) fn may_be_count(first: usize, line_count: usize) -> bool {
    first > 1 && first == line_count - 1
}

/// Whether the rows are one column of numbers, the first of which may count the others.
pub(super) fn starts_with_count(rows: &[Row]) -> bool {
    let counts = |row: &Row| {
        usize::try_from(&row.numbers[0]).is_ok_and(|first| may_be_count(first, rows.len()))
    };
    rows.iter().all(|row| row.numbers.len() == 1) && rows.first().is_some_and(counts)
}

/// The rows as points. In dimension one, numbers may stand in rows of any length.
pub(super) fn points(rows: &[Row], width: usize, hints: Hints) -> Parsed<Points> {
    let is_one_list = hints.dimension == Some(1);
    let mut points = at(0, Points::new(if is_one_list { 1 } else { width }))?;
    for row in rows {
        // A row of another length is pushed whole, so that the error names its length.
        let length = if is_one_list {
            1
        } else {
            row.numbers.len().max(1)
        };
        for point in row.numbers.chunks(length) {
            at(row.at, points.push(point))?;
        }
    }
    Ok(points)
}

/// The readings of rows of `width` numbers, none of which is a size.
fn grid(
    rows: &[Row],
    width: usize,
    orientation: Orientation,
    mut hints: Hints,
    budget: &Budget,
) -> Parsed<Vec<Reading>> {
    let points = points(rows, width, hints)?;
    // In dimension one the numbers are the points already, and must not be transposed.
    if hints.dimension == Some(1) {
        hints.columns = Some(false);
    }
    at(0, hints.grid(points, orientation, budget))
}

/// The readings of at least one row: without a size, under a size, or both.
pub(super) fn readings(
    rows: &[Row],
    orientation: Orientation,
    hints: Hints,
    budget: &Budget,
) -> Parsed<Vec<Reading>> {
    debug_assert!(!rows.is_empty());
    let head: Vec<&[Integer]> = rows.iter().take(2).map(|row| &row.numbers[..]).collect();
    let first_width = head[0].len();
    let last_width = rows.last().map_or(0, |row| row.numbers.len());
    // A matrix that a program has printed in its own frame has no size.
    let may_have_size = hints.size_line.unwrap_or(orientation == Orientation::Rows);
    let Some(taken) = size_lines(&head, rows.len(), last_width).filter(|_| may_have_size) else {
        if hints.size_line == Some(true) && starts_with_count(rows) {
            return grid(&rows[1..], 1, orientation, hints, budget);
        }
        if hints.size_line == Some(true) {
            return fault(0, NO_SIZE);
        }
        return grid(rows, first_width, orientation, hints, budget);
    };
    let stated_width = head[taken - 1]
        .last()
        .and_then(|width| usize::try_from(width).ok());
    let width = stated_width.unwrap_or(usize::MAX);
    let mut sized = grid(
        &rows[taken..],
        width,
        Orientation::MostlyRows,
        hints,
        budget,
    )?;
    // The size could be a point only if it is as long as the other rows.
    let is_rectangle = rows.iter().all(|row| row.numbers.len() == first_width);
    if hints.size_line.is_some() || !is_rectangle {
        return Ok(sized);
    }
    sized[0].description = "the size of a matrix and its rows (--size-line yes)";
    let mut readings = grid(rows, first_width, Orientation::Rows, hints, budget)?;
    readings[0].description = "points only (--size-line no)";
    readings.append(&mut sized);
    for reading in &mut readings {
        reading.is_usual = false;
    }
    Ok(readings)
}
