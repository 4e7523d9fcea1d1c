//! Files, standard input, and arguments that may name either.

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
    Ok(budget.admit(
        Limit::Points,
        if length as u64 > most { u64::MAX } else { 0 },
        || format!("{name} is longer than {most} bytes"),
    )?)
}

/// Gives the text of a file to `parse`.
pub fn parse_file<T, E: Into<Failure>>(
    name: &str,
    budget: &Budget,
    parse: impl FnOnce(&str) -> Result<T, E>,
) -> Outcome<T> {
    let length = std::fs::metadata(name)
        .ok()
        .filter(|_| name != "-")
        .map_or(0, |metadata| metadata.len() as usize);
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
    let has_extension = Path::new(argument)
        .extension()
        .is_some_and(|end| end.to_string_lossy().starts_with(char::is_alphabetic));
    !argument.contains(['[', '(', '{', '<', '=', ',', '\n', '≤', '≥', '⟨'])
        && (has_extension || (argument.contains('/') && argument.contains(char::is_alphabetic)))
}

/// Gives an argument that is the text itself, a file or `-` to `parse`. Plain numbers are never a file.
pub fn parse_argument<T>(
    argument: &str,
    budget: &Budget,
    parse: impl FnOnce(&str) -> Result<T, ReadError>,
) -> Outcome<T> {
    let is_numbers = argument.chars().all(|c| c.is_ascii_digit() || c == ',');
    if argument == "-"
        || (!is_numbers && (looks_like_path(argument) || Path::new(argument).exists()))
    {
        return parse_file(argument, budget, parse);
    }
    Ok(parse(argument)?)
}
