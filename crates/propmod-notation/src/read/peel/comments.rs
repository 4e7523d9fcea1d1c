//! Comments. Most of their marks are operators too, so each has a rule for telling the two apart.

use std::ops::Range;

use super::page::Page;
use crate::read::source::{Parsed, fault};
use crate::read::table::{axis_of, is_failed_value};

/// Blanks the comments that have an end of their own. Those of Mathematica may be nested.
pub(super) fn blank_blocks(page: &mut Page) -> Parsed<()> {
    for (open, close) in [("(*", "*)"), ("/*", "*/")] {
        let mut from = 0;
        while let Some(found) = page.text()[from..].find(open) {
            let start = from + found;
            let bytes = page.text().as_bytes();
            let mut depth = 1;
            from = start + 2;
            while depth > 0 {
                let Some(pair) = bytes.get(from..from + 2) else {
                    return fault(start, "this comment is never closed");
                };
                let change =
                    i32::from(pair == open.as_bytes()) - i32::from(pair == close.as_bytes());
                depth += change;
                from += if change == 0 { 1 } else { 2 };
            }
            page.blank(start..from);
        }
    }
    Ok(())
}

/// Whether the text after a mark is words, and not the right side of an operator.
fn is_words(after: &str) -> bool {
    let first_word = after.trim_start_matches(|c: char| !c.is_alphabetic());
    let length = first_word.chars().take_while(|c| c.is_alphabetic()).count();
    let lead = &after[..after.len() - first_word.len()];
    length > 1 && !lead.contains(['<', '>', '≤', '≥', '\\', '(', '[', '{'])
}

fn is_sentence(text: &str) -> bool {
    let after_word = text
        .trim_start_matches(char::is_alphabetic)
        .strip_prefix(' ');
    after_word.is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
}

/// Whether a comment starts at `rest`, after the part `before` of its line.
fn starts_comment(before: &str, rest: &str) -> bool {
    let is_alone = before.trim_start().is_empty();
    let ends_statement = is_alone || before.trim_end().ends_with([';', ',']);
    if let Some(after) = rest.strip_prefix('#') {
        let cell = rest.split([',', ';', '\t', ' ']).next().unwrap_or("");
        let is_column_name = is_alone && after.starts_with([',', ';', '\t']);
        let is_set_off = !before.ends_with(|c: char| c.is_alphanumeric() || c == '|');
        let is_cell = before.trim_end().ends_with('|');
        return is_set_off && !(is_failed_value(cell) || is_column_name || is_cell);
    }
    if let Some(after) = rest.strip_prefix('%') {
        let is_attached = before.ends_with(|c: char| c.is_ascii_digit() || c == '\\');
        return ends_statement || !is_attached && (after.trim().is_empty() || is_words(after));
    }
    if let Some(after) = rest.strip_prefix("//") {
        // In Mathematica, `list // Function` is a call.
        let name = after
            .trim_start()
            .trim_end_matches([' ', ';', ')', ']', '}', '.', '$']);
        let is_call = name.starts_with(char::is_uppercase) && !is_sentence(name);
        return (ends_statement || is_words(after)) && !is_call;
    }
    rest.strip_prefix("--")
        .is_some_and(|after| ends_statement || (after.starts_with(' ') && is_words(after)))
}

/// Blanks the comment at the end of a line, and the backticks of Markdown.
pub(super) fn blank_line_end(page: &mut Page, line: Range<usize>) {
    let text = page.get(line.clone());
    let mut is_quoted = false;
    let mut backticks = Vec::new();
    let mut comment = None;
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'`' => backticks.push(line.start + index),
            b'#' | b'%' | b'/' | b'-' if !is_quoted => {
                // Only the nearest text decides, which keeps a long line linear.
                let rest = &text[index..text.floor_char_boundary(index + 200)];
                if starts_comment(&text[..index], rest) {
                    comment = Some(index);
                    break;
                }
            }
            _ => {}
        }
    }
    if let Some(index) = comment {
        // NumPy writes the names of the columns as a comment, and their order matters.
        let names: Vec<&str> = text[index + 1..]
            .split([' ', ',', '\t', ';'])
            .filter(|name| !name.is_empty())
            .collect();
        let axes: Option<Vec<usize>> = names.iter().map(|name| axis_of(name)).collect();
        let is_header =
            text[..index].trim().is_empty() && axes.is_some_and(|axes| !axes.is_sorted());
        let start = line.start + index;
        page.blank(start..if is_header { start + 1 } else { line.end });
    }
    for at in backticks {
        page.blank(at..at + 1);
    }
}
