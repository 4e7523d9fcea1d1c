//! Blanks comments. Most of their marks are operators too, so each has a rule for telling the two
//! apart.

use std::ops::Range;

use super::page::Page;
use crate::read::source::{Parsed, fault};
use crate::read::words::{axis_of, is_failed_value};

/// Only so many bytes after a mark decide whether it starts a comment. The bound keeps the time for
/// a long line linear.
const DECIDING_BYTES: usize = 200;

/// The end of the comment that the mark `open` starts at `start`. Comments may be nested, as in
/// Mathematica.
fn block_end(text: &str, start: usize, open: &str, close: &str) -> Option<usize> {
    let mut end = start + open.len();
    let mut depth = 1;
    while depth > 0 {
        match &text.as_bytes()[end..] {
            [] => return None,
            rest if rest.starts_with(open.as_bytes()) => {
                depth += 1;
                end += open.len();
            }
            rest if rest.starts_with(close.as_bytes()) => {
                depth -= 1;
                end += close.len();
            }
            _ => end += 1,
        }
    }
    Some(end)
}

/// Blanks the comments that have an end of their own. Fails if one is never closed.
pub(super) fn blank_blocks(page: &mut Page) -> Parsed<()> {
    for (open, close) in [("(*", "*)"), ("/*", "*/")] {
        let mut from = 0;
        while let Some(found) = page.text()[from..].find(open) {
            let start = from + found;
            let Some(end) = block_end(page.text(), start, open, close) else {
                return fault(start, "this comment is never closed");
            };
            page.blank(start..end);
            from = end;
        }
    }
    Ok(())
}

/// Whether the text after a mark is words, and not the right side of an operator.
fn is_words(after: &str) -> bool {
    let from_word = after.trim_start_matches(|c: char| !c.is_alphabetic());
    let letters = from_word.chars().take_while(|c| c.is_alphabetic()).count();
    let before_word = &after[..after.len() - from_word.len()];
    // One letter is a variable, and a relation or a bracket shows that a formula goes on.
    letters > 1 && !before_word.contains(['<', '>', '≤', '≥', '\\', '(', '[', '{'])
}

/// Whether a text starts with a word, a blank, and another word or a number.
fn starts_sentence(text: &str) -> bool {
    let after_word = text
        .trim_start_matches(char::is_alphabetic)
        .strip_prefix(' ');
    after_word.is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
}

/// Whether the `#` that `rest` starts with opens a comment. In a table it may instead be a failed
/// value such as `#N/A`, or the name of the column that numbers the rows.
fn hash_starts_comment(before: &str, rest: &str) -> bool {
    let cell = rest.split([',', ';', '\t', ' ']).next().unwrap_or("");
    let is_column_name = before.trim_start().is_empty() && rest[1..].starts_with([',', ';', '\t']);
    let is_attached = before.ends_with(char::is_alphanumeric);
    let is_markdown_cell = before.trim_end().ends_with('|');
    !(is_attached || is_failed_value(cell) || is_column_name || is_markdown_cell)
}

/// Whether a comment starts at `rest`, after the part `before` of its line.
fn starts_comment(before: &str, rest: &str) -> bool {
    // No operator can stand where there is no operand before it.
    let lacks_operand = before.trim_start().is_empty() || before.trim_end().ends_with([';', ',']);
    if rest.starts_with('#') {
        return hash_starts_comment(before, rest);
    }
    if let Some(after) = rest.strip_prefix('%') {
        // `3%7` and `\%` are a modulus.
        let is_attached = before.ends_with(|c: char| c.is_ascii_digit() || c == '\\');
        let is_prose = after.trim().is_empty() || is_words(after);
        return lacks_operand || (is_prose && !is_attached);
    }
    if let Some(after) = rest.strip_prefix("//") {
        // In Mathematica, `list // Function` is a call.
        let name = after
            .trim_start()
            .trim_end_matches([' ', ';', ')', ']', '}', '.', '$']);
        let is_call = name.starts_with(char::is_uppercase) && !starts_sentence(name);
        return (lacks_operand || is_words(after)) && !is_call;
    }
    if let Some(after) = rest.strip_prefix("--") {
        return lacks_operand || (after.starts_with(' ') && is_words(after));
    }
    false
}

/// The index of the mark that starts the comment of a line. A mark in double quotes is none.
fn comment_start(line: &str) -> Option<usize> {
    let mut is_quoted = false;
    for (index, byte) in line.bytes().enumerate() {
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'#' | b'%' | b'/' | b'-' if !is_quoted => {
                let rest = &line[index..line.floor_char_boundary(index + DECIDING_BYTES)];
                if starts_comment(&line[..index], rest) {
                    return Some(index);
                }
            }
            _ => {}
        }
    }
    None
}

/// Whether a comment is only the names of variables, and those out of order: `y x`.
fn names_columns_out_of_order(comment: &str) -> bool {
    let names = comment
        .split([' ', ',', '\t', ';'])
        .filter(|name| !name.is_empty());
    let axes: Option<Vec<usize>> = names.map(axis_of).collect();
    axes.is_some_and(|axes| !axes.is_sorted())
}

/// Blanks the comment at the end of a line.
pub(super) fn blank_line_end(page: &mut Page, line: Range<usize>) {
    let text = page.get(line.clone());
    let Some(index) = comment_start(text) else {
        return;
    };
    // NumPy writes the header of a table as a comment. Where its order matters, only the mark goes.
    let is_header =
        text[..index].trim().is_empty() && names_columns_out_of_order(&text[index + 1..]);
    let start = line.start + index;
    let end = if is_header { start + 1 } else { line.end };
    page.blank(start..end);
}
