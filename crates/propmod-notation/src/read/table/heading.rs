//! Makes sure that the lines above a table hold none of its data.

use super::cells::{BLANKS, Piece, cells, is_numeric};
use super::header::are_variables;
use crate::read::number::SHORTENED;
use crate::read::source::{Fault, Parsed, fault};
use crate::read::title::{self, has_digit};
use crate::read::words::{self, Sense, is_failed_value};

/// Whether a line is a title above the lines `below` of the heading, and rows of `width` numbers.
fn is_title(line: &str, below: &[Piece], width: usize) -> bool {
    // A number cannot open the list if a line of words stands between them.
    let is_set_off = below.iter().any(|lower| !has_digit(lower.text));
    let starts_with_word = line.trim_start().starts_with(char::is_alphabetic);
    title::is_above_rows(line, width) || (is_set_off && starts_with_word && title::has_form(line))
}

/// The error for a line that may be a row, marked at its first cell that is no number.
fn mistyped_row(line: &Piece, cells: &[Piece]) -> Fault {
    let odd = cells
        .iter()
        .find(|cell| !is_numeric(cell.text))
        .unwrap_or(line);
    if odd.text.contains("..") || odd.text.contains('…') {
        return Fault::new(odd.at, SHORTENED);
    }
    let message = "expected a number: this line could be part of the data, so it is no title; \
                   mend it, or start it with #";
    Fault::new(odd.at, message)
}

/// What the heading calls the rows of `width` numbers below it; its lowest line to say so decides.
/// Fails unless each line is a title or a header, so that no mistyped row is dropped.
pub(super) fn sense(heading: &[Piece], width: usize, delimiter: char) -> Parsed<Sense> {
    // Between blanks the cells of a title are its words, whose number says nothing.
    let telling_width = (delimiter != BLANKS).then_some(width);
    let mut sense = Sense::Unnamed;
    let mut is_below_header = false;
    for (index, line) in heading.iter().enumerate() {
        let cells = cells(*line, delimiter);
        if let Some(cell) = cells.iter().find(|cell| is_failed_value(cell.text)) {
            return fault(cell.at, "expected a number");
        }
        let is_header = are_variables(&cells);
        let texts: Vec<&str> = cells.iter().map(|cell| cell.text).collect();
        let is_row = (is_below_header && has_digit(line.text) && !is_header)
            || title::is_mistyped_row(line.text, &texts, telling_width);
        if is_row || !is_title(line.text, &heading[index + 1..], width) {
            return Err(mistyped_row(line, &cells));
        }
        is_below_header |= is_header;
        sense = words::sense(line.text).or(sense);
    }
    Ok(sense)
}
