//! Forms of the arguments that people try first. Each is put in the form that the parser takes, or
//! is refused with the right way to say it.

use std::collections::BTreeSet;
use std::ffi::OsString;

use clap::CommandFactory;

use crate::arguments::Arguments;
use crate::failure::{Failure, Outcome};

/// The flags whose value may be written as numbers with spaces between them.
const LIST_FLAGS: [&str; 7] = [
    "--generators",
    "--gens",
    "--mgs",
    "--gaps",
    "--small-elements",
    "--point",
    "--of",
];
/// Those of them whose numbers may well be 0 or be repeated.
const FLAGS_WITH_ANY_NUMBERS: [&str; 3] = ["--small-elements", "--point", "--of"];

/// The invariants that people take for commands.
const INVARIANTS: [&str; 5] = ["genus", "frobenius", "multiplicity", "conductor", "type"];

/// Whether an argument is an inequality such as `-3x mod 7 <= x`, which would be taken for a flag.
fn has_leading_minus(text: &str) -> bool {
    text.starts_with('-') && !text.starts_with("--") && text.contains(['<', '>', '≤', '⩽', '\\'])
}

/// The digits of an argument that is one number, perhaps with a comma after it.
fn number(argument: &OsString) -> Option<&str> {
    let digits = argument.to_str()?.trim_end_matches(',');
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(digits)
}

/// Whether some numbers look like the coordinates of points rather than like points of N. The
/// shell turns {{2,0},{0,1}} into 2 0 0 1, which must not pass for a list of numbers.
fn look_flattened(numbers: &[&str]) -> bool {
    let distinct: BTreeSet<&str> = numbers.iter().copied().collect();
    distinct.len() < numbers.len() || distinct.contains("0")
}

/// Makes `--generators 3 5 7` one list. Fails if the numbers may have been points.
fn join_numbers(arguments: &mut Vec<OsString>) -> Outcome<()> {
    let mut next = 0;
    while let Some(argument) = arguments.get(next) {
        next += 1;
        let Some(flag) = LIST_FLAGS.iter().find(|flag| argument == *flag) else {
            continue;
        };
        let numbers: Vec<&str> = arguments[next..].iter().map_while(number).collect();
        if numbers.len() < 2 {
            continue;
        }
        if look_flattened(&numbers) && !FLAGS_WITH_ANY_NUMBERS.contains(flag) {
            return Err(Failure::bad_input(format!(
                "{flag} is followed by several numbers, with 0 or a repeat among them; \
                 put the list in quotes, or the shell takes its braces away"
            )));
        }
        let end = next + numbers.len();
        let list = numbers.join(",").into();
        arguments.splice(next..end, [list]);
    }
    Ok(())
}

/// Whether an argument of `contains` is a flag that takes the next argument as its value.
fn takes_value(text: &str) -> bool {
    let is_bare_flag = text.starts_with('-') && text != "-" && !text.contains('=');
    if !is_bare_flag {
        return false;
    }
    let mut command = Arguments::command();
    // This hands the global flags down to each command.
    command.build();
    let is_this_switch = |argument: &clap::Arg| {
        argument.get_long() == text.strip_prefix("--") && !argument.get_action().takes_values()
    };
    let contains = command.find_subcommand("contains");
    !contains.is_some_and(|contains| contains.get_arguments().any(is_this_switch))
}

/// Whether an argument has digits, and besides them only what may stand around coordinates.
fn looks_like_point(text: &str) -> bool {
    let is_allowed = |c: char| c.is_ascii_digit() || " ,()[]^".contains(c);
    text.contains(|c: char| c.is_ascii_digit()) && text.chars().all(is_allowed)
}

/// Puts `--point` before the point of `contains`.
fn flag_point(arguments: &mut Vec<OsString>) {
    let texts: Vec<&str> = arguments
        .iter()
        .map(|argument| argument.to_str().unwrap_or(""))
        .collect();
    let Some(command) = texts.iter().position(|&text| text == "contains") else {
        return;
    };
    if texts.iter().any(|text| text.starts_with("--point")) {
        return;
    }
    let is_point =
        |&index: &usize| looks_like_point(texts[index]) && !takes_value(texts[index - 1]);
    if let Some(index) = (command + 1..texts.len()).find(is_point) {
        arguments.insert(index, "--point".into());
    }
}

/// The arguments, with the program's name first, in the form that the parser takes.
/// Fails for a guess that cannot be mended safely.
pub fn mended(arguments: impl IntoIterator<Item = OsString>) -> Outcome<Vec<OsString>> {
    // A space in front keeps the parser from taking it for a flag, and the reader skips that.
    let with_blank = |argument: OsString| match argument.to_str() {
        Some(text) if has_leading_minus(text) => format!(" {text}").into(),
        _ => argument,
    };
    let mut arguments: Vec<OsString> = arguments.into_iter().map(with_blank).collect();
    let command = arguments.get(1).and_then(|command| command.to_str());
    if let Some(name) = command
        && INVARIANTS.contains(&name.trim_end_matches("-number"))
    {
        return Err(Failure::bad_input(format!(
            "there is no command `{name}`; `propmod info` gives that with the other invariants"
        )));
    }
    // Lists are joined first, so that none of their numbers is taken for the point. Once the point
    // has its flag, its coordinates are joined in the same way.
    join_numbers(&mut arguments)?;
    flag_point(&mut arguments);
    join_numbers(&mut arguments)?;
    Ok(arguments)
}
