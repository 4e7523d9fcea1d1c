//! Rows of numbers, of which the first may be the size of the others.

use propmod::{Budget, Integer, Point, Points};

use crate::read::reading::{Hints, Orientation, Reading};
use crate::read::source::{Parsed, at, fault};

/// The numbers of a line, with its offset.
pub(super) struct Row {
    pub at: usize,
    pub numbers: Point,
}

/// How many lines the size takes, if the first one or two give the size of the rest.
pub(in crate::read) fn size_lines(
    head: &[&[Integer]],
    lines: usize,
    last_width: usize,
) -> Option<usize> {
    let (taken, rows, columns) = match head {
        [[rows, columns], ..] => (1, rows, columns),
        [[rows], [columns], ..] => (2, rows, columns),
        _ => return None,
    };
    let is_empty = lines == taken && !columns.is_zero();
    (*rows == (lines - taken).into() && (*columns == last_width.into() || is_empty))
        .then_some(taken)
}

/// The rows as points. In dimension one, numbers may stand in rows of any length.
pub(super) fn points(rows: &[Row], width: usize, hints: Hints) -> Parsed<Points> {
    let is_one_list = hints.dimension == Some(1);
    let mut points = at(0, Points::new(if is_one_list { 1 } else { width }))?;
    for row in rows {
        for point in row.numbers.chunks(if is_one_list {
            1
        } else {
            row.numbers.len().max(1)
        }) {
            at(row.at, points.push(point))?;
        }
    }
    Ok(points)
}

/// The readings of at least one row.
pub(super) fn readings(
    rows: &[Row],
    orientation: Orientation,
    hints: Hints,
    budget: &Budget,
) -> Parsed<Vec<Reading>> {
    let head: Vec<&[Integer]> = rows.iter().take(2).map(|row| &row.numbers[..]).collect();
    let last_width = rows.last().map_or(0, |row| row.numbers.len());
    let may_have_size = hints.size_line.unwrap_or(orientation == Orientation::Rows);
    let grid = |rows, width, orientation| {
        let points = points(rows, width, hints)?;
        let hints = if hints.dimension == Some(1) {
            Hints {
                columns: Some(false),
                ..hints
            }
        } else {
            hints
        };
        at(0, hints.grid(points, orientation, budget))
    };
    let Some(taken) = size_lines(&head, rows.len(), last_width).filter(|_| may_have_size) else {
        if hints.size_line == Some(true) {
            return fault(0, "the first line is not the size of the matrix under it");
        }
        return grid(rows, head[0].len(), orientation);
    };
    let width = head[taken - 1]
        .last()
        .and_then(|width| usize::try_from(width).ok());
    let mut sized = grid(
        &rows[taken..],
        width.unwrap_or(usize::MAX),
        Orientation::MostlyRows,
    )?;
    let is_rectangle = rows.iter().all(|row| row.numbers.len() == head[0].len());
    if hints.size_line.is_some() || !is_rectangle {
        return Ok(sized);
    }
    sized[0].description = "the size of a matrix and its rows (--size-line yes)";
    let mut readings = grid(rows, head[0].len(), Orientation::Rows)?;
    readings[0].description = "points only (--size-line no)";
    readings.append(&mut sized);
    readings
        .iter_mut()
        .for_each(|reading| reading.is_usual = false);
    Ok(readings)
}
