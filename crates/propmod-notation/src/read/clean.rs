//! Which texts take the fast path.

use propmod::{Integer, Point, Points};

use super::{plain, table};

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

/// Clean JSON and clean tables that can be read in one way only.
pub(super) fn points(
    text: &str,
    dimension: Option<usize>,
    size_line: Option<bool>,
) -> Option<Points> {
    let text = text.trim();
    let matrix = if text.starts_with(['[', '{']) {
        let nested = plain::nested(text)
            .filter(|(_, length)| *length == text.len())
            .map(|(matrix, _)| matrix);
        nested.or_else(|| plain::flat(text).map(|entries| plain::Matrix { width: 1, entries }))?
    } else {
        let table = plain::table(text)
            .or_else(|| under_header(text))
            .filter(|_| size_line != Some(true))?;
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
            _ => Some(table).filter(|table| {
                lines > 1 && table::size_lines(&head, lines, table.width).is_none()
            })?,
        }
    };
    dimension
        .is_none_or(|n| n == matrix.width)
        .then(|| Points::from_flat(matrix.width, matrix.entries).ok())?
}
