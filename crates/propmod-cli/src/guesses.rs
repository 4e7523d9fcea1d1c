//! What people try first: it is put in the form that the parser takes, or the way is named.

use std::ffi::OsString;

use clap::CommandFactory;

use crate::arguments::Arguments;
use crate::failure::{Failure, Outcome};

const LIST_FLAGS: [&str; 6] = [
    "--generators",
    "--gens",
    "--mgs",
    "--gaps",
    "--small-elements",
    "--point",
];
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

/// Makes `--generators 3 5 7` one list.
fn join_numbers(arguments: &mut Vec<OsString>) -> Outcome<()> {
    for index in 0..arguments.len() {
        let Some(flag) = LIST_FLAGS
            .iter()
            .find(|flag| arguments.get(index).is_some_and(|given| given == *flag))
        else {
            continue;
        };
        let numbers: Vec<&str> = arguments[index + 1..].iter().map_while(number).collect();
        if numbers.len() < 2 {
            continue;
        }
        // The shell turns {{2,0},{0,1}} into 2 0 0 1, which must not pass for numbers.
        let mut distinct = numbers.clone();
        distinct.sort_unstable();
        distinct.dedup();
        let is_flattened = distinct.len() < numbers.len() || distinct[0] == "0";
        if is_flattened && !["--small-elements", "--point"].contains(flag) {
            return Err(Failure::bad_input(format!(
                "{flag} is followed by several numbers, with 0 or a repeat among them; \
                 put the list in quotes, or the shell takes its braces away"
            )));
        }
        let end = index + 1 + numbers.len();
        let list = numbers.join(",").into();
        arguments.splice(index + 1..end, [list]);
    }
    Ok(())
}

/// Whether the argument after `flag` is its value.
fn takes_value(flag: &str) -> bool {
    let mut command = Arguments::command();
    command.build();
    let contains = command.find_subcommand("contains");
    let is_switch = |argument: &clap::Arg| {
        argument.get_long() == flag.strip_prefix("--") && !argument.get_action().takes_values()
    };
    flag.starts_with('-')
        && flag != "-"
        && !flag.contains('=')
        && !contains.is_some_and(|contains| contains.get_arguments().any(is_switch))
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
    let is_point = |&index: &usize| {
        let text = texts[index];
        text.contains(|c: char| c.is_ascii_digit())
            && text
                .chars()
                .all(|c| c.is_ascii_digit() || " ,()[]^".contains(c))
            && !takes_value(texts[index - 1])
    };
    if let Some(index) = (command + 1..texts.len()).find(is_point) {
        arguments.insert(index, "--point".into());
    }
}

pub fn mended(arguments: impl IntoIterator<Item = OsString>) -> Outcome<Vec<OsString>> {
    let with_blank = |argument: OsString| match argument.to_str() {
        Some(text) if has_leading_minus(text) => format!(" {text}").into(),
        _ => argument,
    };
    let mut arguments: Vec<OsString> = arguments.into_iter().map(with_blank).collect();
    let command = arguments.get(1).and_then(|command| command.to_str());
    if let Some(name) =
        command.filter(|name| INVARIANTS.contains(&name.trim_end_matches("-number")))
    {
        return Err(Failure::bad_input(format!(
            "there is no command `{name}`; `propmod info` gives that with the other invariants"
        )));
    }
    join_numbers(&mut arguments)?;
    flag_point(&mut arguments);
    join_numbers(&mut arguments)?;
    Ok(arguments)
}
