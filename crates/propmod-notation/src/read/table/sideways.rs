//! Reads a table that has a row for each variable, so that its points are its columns.
//!
//! ```text
//! x  2  3  0
//! y  0  0  1
//! ```

use propmod::{Budget, Point, Points};

use super::cells::{Piece, cells, delimiter, is_numeric};
use super::entry::CellReader;
use super::named::axis_columns;
use crate::read::reading::transposed;
use crate::read::source::{Parsed, at};
use crate::read::words::axis_of;

/// Whether a line is the name of a variable and several numbers.
fn is_row(line: Piece) -> bool {
    // This spares cutting a long line of anything else into cells.
    let first = line.text.chars().find(|c| c.is_alphanumeric());
    if !first.is_some_and(|c| "xyzwXYZW".contains(c)) {
        return false;
    }
    match &cells(line, delimiter(&[line]))[..] {
        [name, numbers @ ..] if numbers.len() > 1 && axis_of(name.text).is_some() => {
            numbers.iter().all(|cell| is_numeric(cell.text))
        }
        _ => false,
    }
}

/// The number of lines above such a table and its points, if the lines end in one.
pub(super) fn read(
    text: &str,
    lines: &[Piece],
    budget: &Budget,
) -> Parsed<Option<(usize, Points)>> {
    let count = lines.iter().rev().take_while(|&&line| is_row(line)).count();
    let (heading, body) = lines.split_at(lines.len() - count);
    let reader = CellReader {
        text,
        delimiter: delimiter(body),
        budget,
    };
    let rows: Vec<Vec<Piece>> = body.iter().map(|&line| reader.cells(line)).collect();
    let names: Vec<Piece> = rows.iter().filter_map(|row| row.first().copied()).collect();
    let Some(order) = axis_columns(&names).filter(|order| count > 1 && order.len() == count) else {
        return Ok(None);
    };
    let place = body[0].at;
    let mut matrix = at(place, Points::new(rows[0].len() - 1))?;
    for index in order {
        let entries = rows[index][1..].iter().map(|&cell| reader.entry(cell));
        let row: Point = entries.collect::<Parsed<_>>()?;
        at(body[index].at, matrix.push(&row))?;
    }
    Ok(Some((heading.len(), at(place, transposed(&matrix))?)))
}
