//! The rule for titles: a title is a line that cannot be part of the data.

use super::evaluate::is_function;
use super::words::{self, CONNECTIVES, COUNTERS, PREPOSITIONS, Sense, is_in};

const OPENERS: &str = "([{<⟨〈\u{2329}";
const OPERATORS: &str = "+-*/^_\\∖∪∩×·⋅≤≥<>|&%";

/// The parts of a line between blanks and the marks that stand between cells.
fn parts(line: &str) -> Vec<&str> {
    let parts = line.split([' ', '\t', ',', ';', '|', '=', '"']);
    parts.filter(|part| !part.is_empty()).collect()
}

/// Whether a part is a number, also a mistyped one such as `~3`, `1O` or one in another script.
fn is_number(part: &str) -> bool {
    let is_date = part.matches(['-', '/', '.']).count() == 2 && part.len() >= 8;
    let is_time = part.trim_end_matches(':').contains(':') && part.starts_with(char::is_numeric);
    let last = part.rsplit(':').find(|piece| !piece.is_empty());
    let first_sign = last.unwrap_or("").chars().find(|c| c.is_alphanumeric());
    first_sign.is_some_and(char::is_numeric)
        && part.chars().filter(|c| c.is_alphabetic()).count() <= 1
        && !(is_date || is_time || part.starts_with(['(', '#']) || part.ends_with([')', '>', '⟩']))
}

/// The numbers at the end of a line, without one that a word such as "Table" or "May" explains.
fn trailing_numbers(line: &str) -> usize {
    let parts = parts(line);
    let count = parts
        .iter()
        .rev()
        .take_while(|part| is_number(part))
        .count();
    let word = parts.iter().rev().nth(count).copied().unwrap_or("");
    let is_year = |part: &&str| part.len() == 4 && part.starts_with(['1', '2']);
    let is_explained = is_in(word.trim_end_matches(['.', ':']), COUNTERS)
        && (count == 1 || (count == 2 && parts.last().is_some_and(is_year)));
    if is_explained { 0 } else { count }
}

/// Whether a line holds a list or a formula of its own. Brackets around words or around one number
/// are an aside, and what follows "of" only says whose list this is.
fn holds_data(line: &str) -> bool {
    let mut before = line;
    for word in words::split(line) {
        if is_in(word, PREPOSITIONS) && !line.contains(['=', ':']) {
            let padded = format!(" {word} ");
            before = before.split(&padded).next().unwrap_or(before);
        }
    }
    let has_relation = [
        "<=", ">=", "≤", "≥", "⩽", "\\le", "\\ge", "\\langle", "\\pmod",
    ]
    .iter()
    .any(|sign| before.contains(sign));
    let opens_list = |(index, opener): (usize, char)| {
        let inside = &before[index + opener.len_utf8()..];
        let is_call = before[..index].ends_with(char::is_alphanumeric);
        let aside = inside.split_once(')').filter(|_| opener == '(');
        let is_aside = aside.is_some_and(|(aside, _)| {
            let is_words = aside.starts_with(char::is_alphabetic);
            (is_words && (!is_call || aside == "s" || aside == "S"))
                || (!is_call && !aside.contains([',', ' ']) && !before[..index].contains('='))
        });
        OPENERS.contains(opener) && !is_aside
    };
    has_relation || before.char_indices().any(opens_list)
}

/// Whether a line has the form of a title, whatever stands below it.
pub(super) fn has_form(line: &str) -> bool {
    let line = line.trim().trim_matches('|');
    let stem = line.trim_end_matches([':', '=', ' ']);
    let parts = parts(stem);
    let last = parts.last().copied().unwrap_or("");
    let closes_span = stem.ends_with('>') && stem.contains('<');
    let is_underlined = stem.ends_with("**") || stem.ends_with("--");
    let has_variables = stem.contains(['<', '≤', '\\']) || parts.len() == 1;
    let goes_on = (stem.ends_with(|c| OPERATORS.contains(c)) && !closes_span && !is_underlined)
        || (is_in(last, CONNECTIVES) && last != "x" && parts.iter().any(|part| has_digit(part)))
        || (last == "x" && !has_variables && stem.contains(|c| OPENERS.contains(c)));
    line.contains(char::is_alphabetic) && !goes_on && !holds_data(stem)
}

fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// Whether a line is a title above rows of `width` numbers. Its first or last numbers must be too
/// few to be such a row; if it ends in a colon, it may count the rows, as in "3 lattice points:".
pub(super) fn is_above_rows(line: &str, width: usize) -> bool {
    let line = line.trim();
    if line.ends_with(':') {
        return has_form(line);
    }
    let leading = parts(line).into_iter().take_while(|part| is_number(part));
    let opens_list = line.contains(['=', ':']) || line.ends_with(',');
    let room = if opens_list { 1 } else { width };
    has_form(line) && leading.count() < width && trailing_numbers(line) < room
}

/// Whether the cells of a line are a row of `width` numbers with some of them mistyped.
pub(super) fn is_mistyped_row(line: &str, cells: &[&str], width: Option<usize>) -> bool {
    let has_word = words::split(line)
        .iter()
        .any(|word| word.chars().count() > 3 || is_in(word, COUNTERS));
    let has_number = cells
        .iter()
        .any(|cell| !cell.contains(' ') && is_number(cell));
    has_number && (!has_word || width == Some(cells.len()))
}

/// Whether a line is a title above an expression that starts with the line `below`.
pub(super) fn is_above_expression(line: &str, below: &str) -> bool {
    let line = line.trim();
    let below = below.trim_start();
    let opens_list = below.starts_with(|c| OPENERS.contains(c)) && !below.starts_with("<=")
        || ["\\{", "\\langle"]
            .iter()
            .any(|mark| below.starts_with(mark));
    let is_word = |word: &&str| word.chars().count() > 2 && !is_in(word, "mod bmod pmod");
    let words = words::split(line);
    // S and N are the start of S(a, b, c) and of N \ {...}.
    let is_name = opens_list && words::is_symbol(line) && !(line == "S" && below.starts_with('('));
    let is_call = below.starts_with('(')
        && parts(line).len() == 1
        && (words.len() > 1 || !below[1..].trim_start().starts_with(char::is_numeric));
    let is_function = words.len() > 1 && is_function(line) && words::sense(line) == Sense::Unnamed;
    let is_command = below.starts_with('\\') && below[1..].starts_with(char::is_alphabetic);
    let is_sign = below.starts_with('-') && parts(line).last().is_some_and(is_word);
    let is_continued = below.starts_with(|c| OPERATORS.contains(c) || ",:=.".contains(c))
        && !(opens_list || is_command || is_sign);
    let ends_in_numbers = trailing_numbers(line) > usize::from(opens_list && !line.contains('='));
    has_form(line)
        && (words.iter().any(is_word) || is_name)
        && (line.ends_with(':') || !parts(line).first().is_some_and(|part| is_number(part)))
        && !line.contains('=')
        && !line.ends_with(',')
        && !(ends_in_numbers || is_continued || is_call || is_function)
}

/// Whether a line below the data is a remark: it starts as a sentence does, and ends in no number.
pub(super) fn is_remark(line: &str) -> bool {
    let line = line.trim();
    let words = words::split(line);
    let first = words.first().copied().unwrap_or("");
    let is_sentence = line.starts_with(char::is_uppercase)
        && first.chars().count() > 1
        && !is_in(first, CONNECTIVES);
    let is_run_on = !has_digit(line) && words.iter().all(|word| words::is_neutral(word));
    has_form(line) && (is_sentence || is_run_on) && trailing_numbers(line) == 0
}
