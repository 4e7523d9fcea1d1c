//! From bytes to text, and from a place in the text to a message that shows it.

use std::borrow::Cow;
use std::fmt;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use propmod::Error;

/// The text of a file: UTF-8 or UTF-16 with or without a mark, and otherwise Windows-1252.
/// Digits are the same in every single-byte code page, so that guess cannot change a number.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let (encoding, start) = match (Encoding::for_bom(bytes), bytes) {
        (Some(marked), _) => marked,
        (None, [0, 1..=255, ..]) => (UTF_16BE, 0),
        (None, [1..=255, 0, ..]) => (UTF_16LE, 0),
        _ => {
            return str::from_utf8(bytes).map_or_else(
                |_| WINDOWS_1252.decode_without_bom_handling(bytes).0,
                Cow::Borrowed,
            );
        }
    };
    encoding.decode_without_bom_handling(&bytes[start..]).0
}

/// Fails on the kinds of binary file that people try, as [`decode`] leaves them.
pub(super) fn require_text(text: &str) -> propmod::Result<()> {
    let kinds = [
        (
            "PK\u{3}\u{4}",
            "this is a workbook or an archive; save the sheet as CSV",
        ),
        ("ÐÏ\u{11}à", "this is a workbook; save the sheet as CSV"),
        ("%PDF-", "this is a PDF; copy the list out of it as text"),
        ("\u{1f}‹", "this file is compressed; unpack it first"),
        (
            "“NUMPY",
            "this is a binary file of NumPy; write the array with savetxt",
        ),
    ];
    match kinds.iter().find(|(start, _)| text.starts_with(start)) {
        Some((_, message)) => Err(Error::invalid(*message)),
        None => Ok(()),
    }
}

/// Why a text could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// Bad input, or a limit that the text passes.
    pub cause: Error,
    /// The line and column, and the line itself with a mark under the place.
    place: Option<String>,
}

impl ReadError {
    /// The same error with some words before its message, unless it is a stop.
    pub(super) fn after(mut self, words: &str) -> Self {
        if let Error::BadInput(fault) = &self.cause {
            self.cause = Error::invalid(format!("{words}{fault}"));
        }
        self
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.cause, self.place.as_deref().unwrap_or(""))
    }
}

impl std::error::Error for ReadError {}

impl From<Error> for ReadError {
    fn from(cause: Error) -> Self {
        Self { cause, place: None }
    }
}

/// An error at a byte offset, which becomes a [`ReadError`] only if it is reported.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Fault(pub usize, pub Box<Error>);

impl Fault {
    pub fn new(at: usize, message: impl Into<String>) -> Self {
        Self(at, Box::new(Error::invalid(message)))
    }

    /// Whether a limit or the time-out is the cause, rather than the text.
    pub fn is_stop(&self) -> bool {
        matches!(*self.1, Error::Stopped(_))
    }
}

pub(super) type Parsed<T> = Result<T, Fault>;

pub(super) fn fault<T>(at: usize, message: impl Into<String>) -> Parsed<T> {
    Err(Fault::new(at, message))
}

/// Attaches a place to an error of the library.
pub(super) fn at<T>(offset: usize, result: propmod::Result<T>) -> Parsed<T> {
    result.map_err(|cause| Fault(offset, Box::new(cause)))
}

/// Where LaTeX may break a line inside a long number. It stands for nothing.
pub(crate) const DIGIT_BREAK: &str = "\\discretionary{}{}{}";

/// A text with plain line ends and spaces, and with its continued lines joined.
pub(super) struct Source {
    pub text: String,
    /// Where a line end was taken out.
    joins: Vec<usize>,
}

impl Source {
    pub fn new(raw: &str) -> Self {
        let mut text = String::with_capacity(raw.len());
        let mut joins = Vec::new();
        let mut rest = raw;
        while let Some(found) = rest
            .bytes()
            .position(|byte| matches!(byte, b'\\' | b'\r' | 0x0b | 0x0c | 0x1a | 0x80..))
        {
            text.push_str(&rest[..found]);
            let mut chars = rest[found..].chars();
            let c = chars.next().unwrap_or_default();
            let after = chars.as_str();
            rest = after;
            match c {
                '\\' if after.starts_with('\\') => {
                    text.push_str("\\\\");
                    rest = &after[1..];
                }
                '\\' if after.starts_with(&DIGIT_BREAK[1..]) => {
                    rest = &after[DIGIT_BREAK.len() - 1..]
                }
                '\\' if after.starts_with(['\r', '\n']) => {
                    // Mathematica's terminal goes on after an empty line and a ">".
                    let next = after.strip_prefix("\r\n").unwrap_or(&after[1..]);
                    rest = next
                        .trim_start()
                        .strip_prefix('>')
                        .map_or(next, |line| line.trim_start_matches(' '));
                    joins.extend(std::iter::repeat_n(
                        text.len(),
                        after[..after.len() - rest.len()]
                            .matches('\n')
                            .count()
                            .max(1),
                    ));
                }
                '\r' if after.starts_with(['\n', '\r']) => {}
                '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => text.push('\n'),
                '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{1a}' => {}
                '−' | '–' => text.push('-'),
                '“' | '”' => text.push('"'),
                _ if c.is_whitespace() => text.push(' '),
                _ => text.push(c),
            }
        }
        text.push_str(rest);
        Self { text, joins }
    }

    pub fn line_number(&self, offset: usize) -> usize {
        1 + self.text[..offset].matches('\n').count()
            + self.joins.partition_point(|&join| join <= offset)
    }

    pub fn locate(&self, Fault(offset, cause): Fault) -> ReadError {
        let offset = self
            .text
            .floor_char_boundary(offset.min(self.text.trim_end().len()));
        let (before, after) = self.text.split_at(offset);
        let before = before.rsplit('\n').next().unwrap_or("");
        let column = before.chars().count();
        let number = self.line_number(offset);
        let hidden = column.saturating_sub(50);
        let line = before
            .chars()
            .skip(hidden)
            .chain(after.chars().take_while(|&c| c != '\n').take(30));
        let shown: String = line.map(|c| if c.is_control() { ' ' } else { c }).collect();
        let gutter = " ".repeat(number.to_string().len());
        let indent = " ".repeat(column - hidden);
        let place = format!(
            "\n{gutter}--> line {number}, column {}\n{number} | {shown}\n{gutter} | {indent}^",
            column + 1
        );
        ReadError {
            cause: *cause,
            place: Some(place),
        }
    }
}
