//! Decides which texts take the fast path of [`plain`]: those that the general reader would take in
//! one way only, and in the same way.

use propmod::{Budget, Inequality, Integer, Limit, Point, Points};
use serde::Deserialize;

use super::plain::{self, Matrix};
use super::reading::Hints;
use super::{table, thousands};

/// So many bytes of a list in order are searched for numbers whose thousands are set off.
const SEARCHED_BYTES: usize = 1 << 14;

/// A table under a header, or one row of numbers, is left to the general reader up to this length.
/// That reader weighs the other readings, such as the row being one point.
const SHORT_LIST: usize = 64;

/// A long clean table under the header that CSV output has.
fn under_header(text: &str) -> Option<Matrix> {
    let (header, rows) = text.split_once('\n')?;
    let table = plain::table(rows)?;
    let is_long = table.entries.len() > SHORT_LIST * table.width;
    let names = (0..table.width).map(|axis| propmod::variable_name(axis, table.width));
    let has_our_header = header.trim_end().split(',').eq(names);
    (is_long && has_our_header).then_some(table)
}

/// The list of points or of numbers in brackets that is all of `text`.
fn in_brackets(text: &str) -> Option<Matrix> {
    match plain::nested(text) {
        Some((matrix, length)) => (length == text.len()).then_some(matrix),
        None => plain::flat(text).map(|entries| Matrix { width: 1, entries }),
    }
}

/// Whether the lines of a list of numbers in brackets may be the rows of a matrix.
fn may_have_rows(text: &str, list: &Matrix, hints: Hints) -> bool {
    let later = &list.entries[usize::from(hints.lists_elements)..];
    list.width == 1 && (hints.columns.is_some() || later.contains(&0)) && text.contains('\n')
}

/// Whether the general reader may note or refuse something in a table without a header.
fn is_in_doubt(text: &str, table: &Matrix) -> bool {
    let rows = table.entries.chunks(table.width);
    if table.width == 1 {
        return table::may_be_count(table.entries[0] as usize, rows.len());
    }
    let first = table.entries[0] as usize;
    let is_labelled = |(row, label): (&[u32], usize)| {
        row[0] as usize == label && row[1..].iter().any(|&entry| entry != 0)
    };
    (first <= 1 && rows.zip(first..).all(is_labelled))
        || text
            .lines()
            .filter(|line| !line.trim().is_empty())
            .all(thousands::may_be_one_number)
}

/// Whether the first rows of a table may be the size of the rest.
fn may_start_with_size(table: &Matrix) -> bool {
    let to_point = |row: &[u32]| row.iter().map(|&entry| entry.into()).collect();
    let rows = table.entries.chunks(table.width);
    let line_count = rows.len();
    let head: Vec<Point> = rows.take(2).map(to_point).collect();
    let head: Vec<&[Integer]> = head.iter().map(Vec::as_slice).collect();
    table::size_lines(&head, line_count, table.width).is_some()
}

/// The table without brackets that is all of `text`.
fn in_rows(text: &str) -> Option<Matrix> {
    let table = plain::table(text).or_else(|| under_header(text))?;
    let is_one_row = table.entries.len() == table.width;
    if is_one_row {
        return (table.width > SHORT_LIST).then_some(Matrix { width: 1, ..table });
    }
    (!may_start_with_size(&table) && !is_in_doubt(text, &table)).then_some(table)
}

/// Whether the text of a matrix may have a number such as `1,001`. That puts a list of numbers out
/// of order, so only such a list is searched to its end.
fn may_have_thousands(text: &str, matrix: &Matrix) -> bool {
    let is_unordered_list = matrix.width == 1 && !matrix.entries.is_sorted();
    let end = if is_unordered_list {
        text.len()
    } else {
        text.floor_char_boundary(SEARCHED_BYTES)
    };
    thousands::refuse(&text[..end]).is_err()
}

/// The points of clean JSON or a clean table, or `None` if the general reader must decide.
pub(super) fn points(text: &str, hints: Hints) -> Option<Points> {
    if hints.columns == Some(true) {
        return None;
    }
    let text = text.trim();
    let matrix = if text.starts_with(['[', '{']) {
        in_brackets(text).filter(|list| !may_have_rows(text, list, hints))?
    } else if hints.size_line == Some(true) {
        return None;
    } else {
        in_rows(text)?
    };
    let has_other_dimension = hints.dimension.is_some_and(|n| n != matrix.width);
    if has_other_dimension || may_have_thousands(text, &matrix) {
        return None;
    }
    Points::from_flat(matrix.width, matrix.entries).ok()
}

/// An inequality as JSON writes it, with nothing else in the record.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SmallCoefficients {
    f: Vec<i32>,
    b: i32,
    g: Vec<i32>,
}

/// The inequality of such a record, unless the general reader has something to say about it.
pub(super) fn inequality(text: &str, hints: Hints, budget: &Budget) -> Option<Inequality> {
    const MOST_DIGITS: u64 = 10;
    if !text.starts_with('{') || budget.limit(Limit::Digits) < MOST_DIGITS {
        return None;
    }
    let SmallCoefficients { f, b, g } = serde_json::from_str(text).ok()?;
    let has_dimension = hints.dimension.is_none_or(|n| n == f.len());
    Inequality::new(f, b, g).ok().filter(|_| has_dimension)
}
