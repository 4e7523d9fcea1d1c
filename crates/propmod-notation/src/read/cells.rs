//! The lines of a table, their cells, and the numbers in those.

use propmod::{Budget, Integer};

use super::number::{coordinate, scan};
use super::source::{Parsed, fault};
use super::tree::SHORTENED;

/// Whether a cell is what a spreadsheet or a script leaves where a number failed, such as `#DIV/0!`.
pub(super) fn is_failed_value(cell: &str) -> bool {
    let is_error = cell.strip_prefix('#').is_some_and(|name| {
        name.starts_with(char::is_uppercase) && name.ends_with(['!', '?']) && !name.contains(' ')
    });
    is_error
        || ["#n/a", "n/a", "na", "nan", "null", "none", "inf"]
            .contains(&cell.to_lowercase().as_str())
}

/// The lines that are not empty, without their comments, each with its offset.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let cut = |line| {
        [" #", "\t#", " %", " (*"]
            .iter()
            .fold(line, |line: &str, mark| {
                line.split(mark).next().unwrap_or(line)
            })
    };
    let located = text.split('\n').scan(0, |next, line| {
        Some((std::mem::replace(next, *next + line.len() + 1), line))
    });
    located
        .map(move |(offset, line)| (offset, cut(line)))
        .filter(|(_, line)| {
            let line = line.trim_start();
            let is_failure = line.starts_with('#')
                && line
                    .split([',', ';', '\t', ' '])
                    .next()
                    .is_some_and(is_failed_value);
            (is_failure || !line.starts_with(['#', '%', '`']))
                && !line.starts_with("(*")
                && !line.chars().all(|c| " \t,;\"'".contains(c))
        })
}

pub(super) fn is_numeric(line: &str) -> bool {
    line.contains(|c: char| c.is_ascii_digit())
        && line
            .chars()
            .all(|c| c.is_ascii_digit() || " \t,;\"'.+-eE/".contains(c))
}

/// The cells of a line with their offsets, without quotes and without the empty ones at the end.
pub(super) fn cells(offset: usize, line: &str, delimiter: char) -> Vec<(usize, &str)> {
    let (mut cells, mut quoted) = (Vec::new(), false);
    let mut start = offset;
    for cell in line.split(|c: char| {
        quoted ^= c == '"';
        !quoted && (c == delimiter || (delimiter == ' ' && c == '\t'))
    }) {
        let content = cell
            .trim()
            .trim_start_matches("=\"")
            .trim_matches(['"', '\''])
            .trim();
        if !(content.is_empty() && delimiter == ' ') {
            cells.push((start + cell.len() - cell.trim_start().len(), content));
        }
        start += cell.len() + 1;
    }
    while cells.pop_if(|(_, cell)| cell.is_empty()).is_some() {}
    cells
}

/// The number in a cell, or `None` if it holds something else.
fn number(
    (offset, cell): (usize, &str),
    delimiter: char,
    budget: &Budget,
) -> Parsed<Option<Integer>> {
    let mark = if cell.contains(',') { ',' } else { '.' };
    let Some((value, _)) =
        scan(cell, mark, offset, budget)?.filter(|(_, length)| *length == cell.len())
    else {
        return Ok(None);
    };
    // The mark that is not the file's own decimal mark may group thousands.
    let grouped = cell
        .split_once(mark)
        .is_some_and(|(head, tail)| head.len() <= 3 && head != "0" && tail.len() == 3);
    if grouped && (mark == ',') != (delimiter == ';') {
        return fault(
            offset,
            format!(
                "{cell} may have a decimal mark or a thousands separator; write it as a plain integer"
            ),
        );
    }
    coordinate(&value, offset).map(Some)
}

/// The mark between the cells of a row: the first of semicolon, tab and comma that stands between two.
pub(super) fn delimiter<'a>(rows: impl Iterator<Item = &'a str> + Clone) -> char {
    let splits = |mark: char| {
        rows.clone()
            .take(100)
            .any(|row| cells(0, row.trim_start_matches([' ', '\t']), mark).len() > 1)
    };
    let trails = |mark: char| {
        rows.clone()
            .take(100)
            .any(|row| row.trim_end().ends_with(mark))
    };
    let pads = |row: &str| row.contains(",\t");
    let splitting = [';', '\t', ',']
        .into_iter()
        .find(|&mark| splits(mark) && !(mark == '\t' && rows.clone().take(100).any(pads)));
    splitting
        .or([';', ','].into_iter().find(|&mark| trails(mark)))
        .unwrap_or(' ')
}

/// The coordinate in a cell.
pub(super) fn entry(cell: (usize, &str), delimiter: char, budget: &Budget) -> Parsed<Integer> {
    match number(cell, delimiter, budget)? {
        Some(number) => Ok(number),
        None if cell.1.is_empty() => fault(cell.0, "this cell is empty"),
        None if cell.1.contains("..") || cell.1.contains('…') => fault(cell.0, SHORTENED),
        None => fault(cell.0, "expected a number"),
    }
}
