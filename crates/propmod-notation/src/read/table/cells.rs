//! Cuts the text of a table into lines, and those into cells.

use std::ops::Range;

/// The delimiter of a table whose cells have any number of blanks or tabs between them.
pub(super) const BLANKS: char = ' ';

/// The delimiter is guessed from so many lines.
const SAMPLED_LINES: usize = 100;

/// A line or a cell, with its offset.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece<'a> {
    pub at: usize,
    pub text: &'a str,
}

impl Piece<'_> {
    pub fn span(&self) -> Range<usize> {
        self.at..self.at + self.text.len()
    }

    /// The number of bytes of white space at its start.
    pub fn indent(&self) -> usize {
        self.text.len() - self.text.trim_start().len()
    }
}

/// Whether a line is drawn across a table, as `|---|:-:|` is under a header in Markdown.
fn is_ruled_line(line: &str) -> bool {
    let has_stroke = |stroke: &&str| line.contains(stroke);
    line.chars().all(|c| " |:+-=".contains(c)) && ["--", "===", "-|", "- |"].iter().any(has_stroke)
}

/// The lines from `start` on, without those that are ruled or have only empty cells.
pub(super) fn lines(text: &str, start: usize) -> Vec<Piece<'_>> {
    let mut at = start;
    let mut lines = Vec::new();
    for line in text[start..].split('\n') {
        let is_empty = line.chars().all(|c| " \t,;\"'|".contains(c));
        if !is_empty && !is_ruled_line(line) {
            lines.push(Piece { at, text: line });
        }
        at += line.len() + 1;
    }
    lines
}

/// Whether a line or a cell has numbers and nothing else. They may have signs, exponents and
/// quotes, also Excel's `="12"`.
pub(super) fn is_numeric(text: &str) -> bool {
    if !text.contains(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let may_occur = |c: char| c.is_ascii_digit() || " \t,;|\"'.+-eE/^".contains(c);
    // `e1` is a name, and `/ 4` carries on the line above.
    let starts_otherwise = text.trim_start().starts_with(['e', 'E', '/', '^']);
    !starts_otherwise && text.replace("=\"", "").chars().all(may_occur)
}

/// The content of the cell that stands at the offset `at`, without its blanks and quotes.
fn unquoted(cell: &str, at: usize) -> Piece<'_> {
    const PADDING: [char; 3] = ['"', '\'', ' '];
    let from_content = cell
        .trim_start()
        .trim_start_matches("=\"")
        .trim_start_matches(PADDING);
    Piece {
        at: at + cell.len() - from_content.len(),
        text: from_content.trim_end().trim_end_matches(PADDING),
    }
}

/// The cells of a line, without quotes and without the empty ones at the end.
pub(super) fn cells(line: Piece<'_>, delimiter: char) -> Vec<Piece<'_>> {
    debug_assert!(delimiter.is_ascii());
    let mut is_quoted = false;
    let ends_cell = |c: char| {
        if c == '"' {
            is_quoted = !is_quoted;
        }
        !is_quoted && (c == delimiter || (delimiter == BLANKS && c == '\t'))
    };
    let mut cells = Vec::new();
    let mut start = line.at;
    for cell in line.text.split(ends_cell) {
        // Two blanks in a row have no cell between them, but two commas do.
        if !cell.is_empty() || delimiter != BLANKS {
            cells.push(unquoted(cell, start));
        }
        start += cell.len() + 1;
    }
    // A row of Markdown has a bar before its first cell, too.
    if delimiter == '|' && line.text.trim_start().starts_with('|') {
        cells.remove(0);
    }
    while cells.last().is_some_and(|cell| cell.text.is_empty()) {
        cells.pop();
    }
    cells
}

/// Whether a mark cuts a line into several cells. A tab that only indents the line does not.
fn splits(line: &Piece, mark: char) -> bool {
    let text = line.text.trim_start();
    cells(Piece { at: 0, text }, mark).len() > 1
}

/// The mark between the cells: the first of bar, semicolon, tab and comma that stands between two.
/// The comma comes last because it may be a decimal mark in the others.
pub(super) fn delimiter(lines: &[Piece]) -> char {
    let sample = &lines[..lines.len().min(SAMPLED_LINES)];
    let pads_with_tabs = sample.iter().any(|line| line.text.contains(",\t"));
    for mark in ['|', ';', '\t', ','] {
        let is_padding = mark == '\t' && pads_with_tabs;
        if !is_padding && sample.iter().any(|line| splits(line, mark)) {
            return mark;
        }
    }
    // A table of one column shows its delimiter only at the ends of its lines.
    for mark in ['|', ';', ','] {
        if sample
            .iter()
            .any(|line| line.text.trim_end().ends_with(mark))
        {
            return mark;
        }
    }
    BLANKS
}
