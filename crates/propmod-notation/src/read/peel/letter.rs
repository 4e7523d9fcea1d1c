//! Blanks the greeting and the closing of a letter.

use std::ops::Range;

use super::page::Page;
use crate::read::words::{self, CONNECTIVES, Sense, is_in};

/// Whether a text has only words and the marks of prose.
fn is_only_prose(text: &str) -> bool {
    let may_occur = |c: char| c.is_alphabetic() || c.is_whitespace() || ",.!?'’-".contains(c);
    text.chars().all(may_occur)
}

/// Whether a line is a courtesy such as "Dear Ana," or "Thanks!".
fn is_courtesy(line: &str) -> bool {
    let line = line.trim();
    let Some(phrase) = line
        .strip_suffix([',', '!'])
        .or(is_in(line, "hi").then_some(line))
    else {
        return false;
    };
    // A header of a table may end in a comma too.
    if !is_only_prose(phrase) || phrase.contains(',') || words::sense(phrase) != Sense::Unnamed {
        return false;
    }
    let first = words::split(phrase).first().copied();
    first.is_some_and(|word| {
        word.chars().count() > 1 && !is_in(word, CONNECTIVES) && !words::is_failed_value(word)
    })
}

/// The first line, if it is a greeting above something else.
fn greeting(text: &str) -> Option<Range<usize>> {
    let start = text.len() - text.trim_start().len();
    let (line, below) = text[start..].split_once('\n')?;
    (is_courtesy(line) && !below.trim().is_empty()).then_some(start..start + line.len())
}

/// The end of a text from a courtesy on, if only prose follows it. Without a greeting, it must
/// follow an empty line.
fn closing(text: &str, has_greeting: bool) -> Option<Range<usize>> {
    let mut start = text.len();
    let mut found = None;
    let mut line_below = "";
    for line in text.split_inclusive('\n').rev() {
        if (has_greeting || line.trim().is_empty()) && is_courtesy(line_below) {
            found = Some(start..text.len());
        }
        if !is_only_prose(line) {
            return found;
        }
        start -= line.len();
        line_below = line;
    }
    None
}

/// Blanks the greeting and the closing, and returns where they stood.
pub(super) fn blank_courtesies(page: &mut Page) -> Vec<Range<usize>> {
    let text = page.text();
    let greeting = greeting(text);
    let closing = closing(text, greeting.is_some());
    let spans: Vec<_> = greeting.into_iter().chain(closing).collect();
    for span in &spans {
        page.blank(span.clone());
    }
    spans
}
