//! Which texts take the fast path.

use propmod::{Budget, Integer, Limit, Point, Points};

use super::reading::Hints;
use super::{plain, table, thousands};

/// So many bytes of a list in order are searched for numbers whose thousands are set off.
const SHORT: usize = 1 << 14;

/// Refuses a text with too many numbers before any is stored, if each takes `thirds`/3 stored gaps.
pub(super) fn admit_numbers(
    text: &str,
    thirds: u64,
    counted: &str,
    budget: &Budget,
) -> propmod::Result<()> {
    if text.len() as u64 / 2 * thirds / 3 < budget.limit(Limit::Points) {
        return Ok(());
    }
    let bytes = text.as_bytes();
    // At most 128 numbers start in a block, so it can be summed in bytes, by vector instructions.
    let starts = |(before, here): (&[u8], &[u8])| -> u8 {
        let is_start = |(a, b): (&u8, &u8)| u8::from(!a.is_ascii_digit() & b.is_ascii_digit());
        before.iter().zip(here).map(is_start).sum()
    };
    let blocks = bytes
        .chunks(256)
        .zip(bytes[1.min(bytes.len())..].chunks(256));
    let numbers: u64 = blocks.map(starts).map(u64::from).sum();
    budget.admit(Limit::Points, numbers * thirds / 3, || {
        format!("the text has {numbers} numbers or more, {counted}")
    })
}

/// A long clean table under the header that CSV output has.
fn under_header(text: &str) -> Option<plain::Matrix> {
    let (header, rows) = text.split_once('\n')?;
    let table = plain::table(rows).filter(|table| table.entries.len() > 64 * table.width)?;
    let names = (0..table.width).map(|axis| propmod::variable_name(axis, table.width));
    header.trim_end().split(',').eq(names).then_some(table)
}

fn list(text: &str) -> Option<plain::Matrix> {
    match plain::nested(text) {
        Some((matrix, length)) => (length == text.len()).then_some(matrix),
        None => plain::flat(text).map(|entries| plain::Matrix { width: 1, entries }),
    }
}

fn rows(text: &str) -> Option<plain::Matrix> {
    let table = plain::table(text).or_else(|| under_header(text))?;
    let lines = table.entries.len() / table.width;
    if lines == 1 {
        return (table.width > 64).then_some(plain::Matrix { width: 1, ..table });
    }
    let point = |row: &[u32]| row.iter().map(|&c| c.into()).collect();
    let head: Vec<Point> = table
        .entries
        .chunks(table.width)
        .take(2)
        .map(point)
        .collect();
    let head: Vec<&[Integer]> = head.iter().map(Vec::as_slice).collect();
    table::size_lines(&head, lines, table.width)
        .is_none()
        .then_some(table)
}

/// Clean JSON and clean tables that can be read in one way only.
pub(super) fn points(text: &str, hints: Hints) -> Option<Points> {
    let text = text.trim();
    let matrix = match hints {
        Hints {
            columns: Some(true),
            ..
        } => None,
        _ if text.starts_with(['[', '{']) => list(text),
        Hints {
            size_line: Some(true),
            ..
        } => None,
        _ => rows(text),
    }?;
    let is_unordered_list = matrix.width == 1 && !matrix.entries.is_sorted();
    let head = &text[..if is_unordered_list {
        text.len()
    } else {
        text.floor_char_boundary(SHORT)
    }];
    let fits = hints.dimension.is_none_or(|n| n == matrix.width) && thousands::refuse(head).is_ok();
    fits.then(|| Points::from_flat(matrix.width, matrix.entries).ok())?
}
