//! Files, standard input, and arguments that may name either.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use propmod::{Budget, Limit};
use propmod_notation::{ReadError, decode};

use crate::failure::{Failure, Outcome};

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
    let has_notation = argument.contains(['[', '(', '{', '<', '=', ',', ';', '\n', '≤', '≥', '⟨']);
    (has_extension || has_folder) && !has_notation
}

/// Gives an argument that is the text itself, a file or `-` to `parse`.
/// Plain numbers are never a file.
pub fn parse_argument<T>(
    argument: &str,
    budget: &Budget,
    parse: impl FnOnce(&str) -> Result<T, ReadError>,
) -> Outcome<T> {
    let is_numbers = argument.chars().all(|c| c.is_ascii_digit() || c == ',');
    let names_file = !is_numbers && (looks_like_path(argument) || Path::new(argument).exists());
    if argument == "-" || names_file {
        return parse_file(argument, budget, parse);
    }
    Ok(parse(argument)?)
}
