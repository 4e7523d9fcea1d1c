//! Files, standard input, and arguments that may name either.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, Read};
use std::path::{self, Path};

use propmod::{Budget, Error, Limit};
use propmod_notation::{ReadError, Reader, decode};

use crate::failure::{Failure, Outcome};

/// Signs of a notation that a path seldom has. A round bracket is common in both.
const NOTATION: [char; 10] = ['[', '{', '<', '=', ',', ';', '\n', '≤', '≥', '⟨'];

/// A file, or standard input for `-`.
pub fn open(name: &str) -> Outcome<Box<dyn Read + Send>> {
    if name == "-" {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(
        File::open(name).map_err(|error| unreadable(name, &error))?,
    ))
}

/// The failure to open or read a file.
pub fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::bad_input(format!("cannot read {name}: {error}"))
}

/// The most bytes of one input: ten for each point that may be listed, and 16 MB in any case.
pub fn max_bytes(budget: &Budget) -> u64 {
    (10 * budget.limit(Limit::Points)).max(1 << 24)
}

/// Fails if an input of `length` bytes is too long.
pub fn admit_bytes(length: usize, name: &str, budget: &Budget) -> Outcome<()> {
    let most = max_bytes(budget);
    if length as u64 <= most {
        return Ok(());
    }
    // No limit admits this size, so the refusal is that of the limit on points.
    let too_long = || format!("{name} is longer than {most} bytes");
    Ok(budget.admit(Limit::Points, u64::MAX, too_long)?)
}

/// Gives the text of a file to `parse`.
pub fn parse_file<T, E: Into<Failure>>(
    name: &str,
    budget: &Budget,
    parse: impl FnOnce(&str) -> Result<T, E>,
) -> Outcome<T> {
    // A file that is too long is refused unread. Of a pipe, one byte too many is read.
    let length = match std::fs::metadata(name) {
        Ok(metadata) if name != "-" => metadata.len() as usize,
        _ => 0,
    };
    admit_bytes(length, name, budget)?;
    let mut bytes = Vec::with_capacity(length + 1);
    open(name)?
        .take(max_bytes(budget) + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(name, &error))?;
    admit_bytes(bytes.len(), name, budget)?;
    parse(&decode(&bytes)).map_err(|error| match name {
        "-" => error.into(),
        _ => error.into().in_file(name),
    })
}

/// Whether an argument can only be meant as a path.
fn looks_like_path(argument: &str) -> bool {
    let is_word = |end: &OsStr| end.to_string_lossy().starts_with(char::is_alphabetic);
    let has_extension = Path::new(argument).extension().is_some_and(is_word);
    let has_folder = argument.contains('/') && argument.contains(char::is_alphabetic);
    let has_notation = argument.contains(NOTATION) || argument.contains('(');
    (has_extension || has_folder) && !has_notation
}

/// Whether the backslashes of an argument part folders, on a system where they can.
fn looks_like_windows_path(argument: &str, budget: &Budget) -> bool {
    let is_set_apart = argument.contains(" \\") || argument.contains("\\ ");
    if !argument.contains('\\') || is_set_apart || argument.contains(NOTATION) {
        return false;
    }
    // Only the reader can tell `\emptyset` or `x\bmod3\le2x` from a path.
    let reader = Reader::new(budget);
    let no_gaps = "[]";
    let is_refused = |error: &ReadError| matches!(error.cause, Error::BadInput(_));
    [
        reader.expression(argument).err(),
        reader.point(argument).err(),
        reader.sample(argument, no_gaps).err(),
    ]
    .iter()
    .all(|error| error.as_ref().is_some_and(is_refused))
}

/// Gives an argument that is the text itself, a file or `-` to `parse`.
/// Plain numbers are never a file.
pub fn parse_argument<T>(
    argument: &str,
    budget: &Budget,
    parse: impl FnOnce(&str) -> Result<T, ReadError>,
) -> Outcome<T> {
    let is_numbers = argument.chars().all(|c| c.is_ascii_digit() || c == ',');
    let names_file = || {
        looks_like_path(argument)
            || Path::new(argument).exists()
            || (path::is_separator('\\') && looks_like_windows_path(argument, budget))
    };
    if argument == "-" || (!is_numbers && names_file()) {
        return parse_file(argument, budget, parse);
    }
    Ok(parse(argument)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_backslash_parts_folders_unless_it_is_notation() {
        let paths = [
            r"sub\file",
            r"run\5",
            r"2024\7",
            r"sub\",
            r"C:\x",
            r"C:\Program Files (x86)\gaps",
            r"my data\genus 5",
            r"..\7",
            r"\data",
            r"\\server\share\gaps",
            r"data\text\left",
        ];
        for path in paths {
            assert!(looks_like_windows_path(path, &Budget::default()), "{path}");
        }
        let texts = [
            "3 5",
            r"\emptyset",
            r"3\quad5",
            r"x\bmod3\le2x",
            r"4x \bmod 10 \le x",
            r"4x \misspelt 10 \le x",
            r"\langle 3\rangle",
            r"S:\langle3\rangle",
            r"H:\{1,2\}",
            r"N\{1}",
            r"S \ {3}",
            r"3 & 5 \\ 7 & 9",
        ];
        for text in texts {
            assert!(!looks_like_windows_path(text, &Budget::default()), "{text}");
        }
    }
}
