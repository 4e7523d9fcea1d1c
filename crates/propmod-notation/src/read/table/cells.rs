//! The lines of a table, their cells, and the numbers in those.

use propmod::{Budget, Integer};

use crate::read::evaluate::Evaluator;
use crate::read::number::{SHORTENED, coordinate, decimal};
use crate::read::parse::Parser;
use crate::read::reading::Hints;
use crate::read::source::{Parsed, fault};

/// A line or a cell, with its offset.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece<'a> {
    pub at: usize,
    pub text: &'a str,
}

impl Piece<'_> {
    pub fn indent(&self) -> usize {
        self.text.len() - self.text.trim_start().len()
    }
}

/// Whether a cell is what a spreadsheet or a script leaves where a number failed, such as `#DIV/0!`.
pub(in crate::read) fn is_failed_value(cell: &str) -> bool {
    let is_error = cell.strip_prefix('#').is_some_and(|name| {
        name.starts_with(char::is_uppercase) && name.ends_with(['!', '?']) && !name.contains(' ')
    });
    is_error || crate::read::words::is_in(cell, "#n/a n/a na nan null none inf")
}

/// The lines from `start` on that hold more than empty cells or the rule under a header.
pub(super) fn lines(text: &str, start: usize) -> Vec<Piece<'_>> {
    let mut at = start;
    let mut lines = Vec::new();
    for line in text[start..].split('\n') {
        let is_empty = line.chars().all(|c| " \t,;\"'|".contains(c));
        let is_rule = line.chars().all(|c| " |:+-=".contains(c))
            && (line.contains("--")
                || line.contains("===")
                || line.contains("-|")
                || line.contains("- |"));
        if !is_empty && !is_rule {
            lines.push(Piece { at, text: line });
        }
        at += line.len() + 1;
    }
    lines
}

/// Whether a line or a cell has numbers and nothing else.
pub(super) fn is_numeric(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
        && text
            .replace("=\"", "")
            .chars()
            .all(|c| c.is_ascii_digit() || " \t,;|\"'.+-eE/^".contains(c))
        && !text.trim_start().starts_with(['e', 'E', '/', '^'])
}

/// The cells of a line, without quotes and without the empty ones at the end.
pub(super) fn cells(line: Piece<'_>, delimiter: char) -> Vec<Piece<'_>> {
    let mut cells = Vec::new();
    let mut is_quoted = false;
    let mut start = line.at;
    let ends_cell = |c: char| {
        is_quoted ^= c == '"';
        !is_quoted && (c == delimiter || (delimiter == ' ' && c == '\t'))
    };
    for cell in line.text.split(ends_cell) {
        let from_content = cell
            .trim_start()
            .trim_start_matches("=\"")
            .trim_start_matches(['"', '\'', ' ']);
        let text = from_content.trim_end().trim_end_matches(['"', '\'', ' ']);
        if !(cell.is_empty() && delimiter == ' ') {
            cells.push(Piece {
                at: start + cell.len() - from_content.len(),
                text,
            });
        }
        start += cell.len() + 1;
    }
    if delimiter == '|' && line.text.trim_start().starts_with('|') {
        cells.remove(0);
    }
    while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
    cells
}

/// The mark between the cells: the first of bar, semicolon, tab and comma that stands between two.
pub(super) fn delimiter(lines: &[Piece]) -> char {
    let sample = &lines[..lines.len().min(100)];
    let splits = |mark: char| {
        let trimmed = |line: &Piece| {
            cells(
                Piece {
                    at: 0,
                    text: line.text.trim_start(),
                },
                mark,
            )
            .len()
        };
        sample.iter().any(|line| trimmed(line) > 1)
    };
    let trails = |mark: char| {
        sample
            .iter()
            .any(|line| line.text.trim_end().ends_with(mark))
    };
    let pads_with_tabs = sample.iter().any(|line| line.text.contains(",\t"));
    let between = ['|', ';', '\t', ',']
        .into_iter()
        .find(|&mark| splits(mark) && !(mark == '\t' && pads_with_tabs));
    between
        .or_else(|| ['|', ';', ','].into_iter().find(|&mark| trails(mark)))
        .unwrap_or(' ')
}

/// Reads the cells of one table.
pub(super) struct CellReader<'a> {
    pub text: &'a str,
    pub delimiter: char,
    pub budget: &'a Budget,
}

impl CellReader<'_> {
    pub fn cells<'l>(&self, line: Piece<'l>) -> Vec<Piece<'l>> {
        cells(line, self.delimiter)
    }

    /// The coordinate in a cell: a numeral, or a power or another expression of the grammar.
    pub fn entry(&self, cell: Piece) -> Parsed<Integer> {
        let Piece { at, text } = cell;
        if text.is_empty() {
            return fault(at, "this cell is empty");
        }
        if text.contains("..") || text.contains(['…', '⋮', '⋯']) {
            return fault(at, SHORTENED);
        }
        let mark = if text.contains(',') { ',' } else { '.' };
        let numeral = decimal(text, mark, at, self.budget)?;
        let Some((value, _)) = numeral.filter(|(_, length)| *length == text.len()) else {
            return self.expression(cell);
        };
        // The mark that is not the file's own decimal mark may group thousands.
        let parts = text.split_once(mark);
        let is_grouped =
            parts.is_some_and(|(head, tail)| head.len() <= 3 && head != "0" && tail.len() == 3);
        if is_grouped && (mark == ',') != (self.delimiter == ';') {
            return fault(
                at,
                format!(
                    "{text} may have a decimal mark or a thousands separator; write it \
                     as a plain integer"
                ),
            );
        }
        coordinate(&value, at)
    }

    fn expression(&self, cell: Piece) -> Parsed<Integer> {
        if !is_numeric(cell.text) {
            return fault(cell.at, "expected a number");
        }
        let mut parser = Parser::new(self.text, cell.at..cell.at + cell.text.len(), self.budget)?;
        let node = parser.sum()?;
        if parser.finish().is_err() {
            return fault(cell.at, "expected a number, and only one in a cell");
        }
        let value = Evaluator::new(self.text, Hints::default(), self.budget).number(&node)?;
        coordinate(&value, cell.at)
    }
}
