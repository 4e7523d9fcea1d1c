//! The rule for titles: a title is a line that cannot be part of the data.
//!
//! A title is dropped unread, with a note, so a mistake here would change the semigroup. Every test
//! therefore leans towards "no title", which at worst refuses a text.

use super::evaluate::is_function;
use super::words::{self, CONNECTIVES, COUNTERS, PREPOSITIONS, Sense, is_in};

/// The characters that open a list.
const OPENERS: &str = "([{<⟨〈\u{2329}";

/// The characters that need an operand on both sides.
const OPERATORS: &str = "+-*/^_\\∖∪∩×·⋅≤≥<>|&%";

/// Signs that only a formula or a semigroup has.
const FORMULA_SIGNS: [&str; 9] = [
    "<=", ">=", "≤", "≥", "⩽", "\\le", "\\ge", "\\langle", "\\pmod",
];

/// The length of the shortest date that is told from a number, such as `1.2.2019`.
const SHORTEST_DATE: usize = 8;

fn is_opener(c: char) -> bool {
    OPENERS.contains(c)
}

fn is_operator(c: char) -> bool {
    OPERATORS.contains(c)
}

pub(super) fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// The parts of a line between blanks and the marks that stand between cells.
fn parts(line: &str) -> Vec<&str> {
    let parts = line.split([' ', '\t', ',', ';', '|', '=', '"']);
    parts.filter(|part| !part.is_empty()).collect()
}

/// Whether a part is a number, also a mistyped one such as `~3`, `1O` or one in another script.
fn resembles_number(part: &str) -> bool {
    let is_date = part.matches(['-', '/', '.']).count() == 2 && part.len() >= SHORTEST_DATE;
    let is_time = part.trim_end_matches(':').contains(':') && part.starts_with(char::is_numeric);
    // `(2019)` and `#3` are labels, and `5>` ends a semigroup that the title names.
    let is_marked = part.starts_with(['(', '#']) || part.ends_with([')', '>', '⟩']);
    // In `n:3`, what counts stands after the colon.
    let value = part
        .rsplit(':')
        .find(|piece| !piece.is_empty())
        .unwrap_or("");
    let first_character = value.chars().find(|c| c.is_alphanumeric());
    let letters = part.chars().filter(|c| c.is_alphabetic()).count();
    first_character.is_some_and(char::is_numeric)
        && letters <= 1
        && !(is_date || is_time || is_marked)
}

/// How many numbers a line starts with.
fn leading_numbers(line: &str) -> usize {
    let parts = parts(line).into_iter();
    parts.take_while(|part| resembles_number(part)).count()
}

/// How many numbers a line ends in. Those that a word explains, as in "Table 1" and "May 3, 2019",
/// do not count.
fn trailing_numbers(line: &str) -> usize {
    let parts = parts(line);
    let count = parts
        .iter()
        .rev()
        .take_while(|part| resembles_number(part))
        .count();
    let (before, numbers) = parts.split_at(parts.len() - count);
    let word = before.last().copied().unwrap_or("");
    let word = word.trim_end_matches('.');
    let is_counter = is_in(word.trim_end_matches(':'), COUNTERS);
    let may_be_month = word.starts_with(char::is_uppercase)
        && word.chars().all(char::is_alphabetic)
        && words::sense(word) == Sense::Unnamed;
    let is_year =
        |number: &str| number.len() == 4 && ["19", "20"].iter().any(|c| number.starts_with(c));
    let is_explained = match numbers {
        [number] => is_counter || (may_be_month && is_year(number)),
        [day, year] => is_year(year) && (is_counter || (may_be_month && day.len() <= 2)),
        _ => false,
    };
    if is_explained { 0 } else { count }
}

/// A line up to its first preposition. What follows that in "Gaps of <3, 5>" only says whose list
/// this is. A line with `=` or `:` stays whole, since data may follow the sign.
fn before_preposition(line: &str) -> &str {
    if line.contains(['=', ':']) {
        return line;
    }
    let mut head = line;
    for word in words::split(line) {
        if is_in(word, PREPOSITIONS)
            && let Some((before, _)) = head.split_once(&format!(" {word} "))
        {
            head = before;
        }
    }
    head
}

/// Whether the round bracket between `before` and `after` opens an aside: words, one number as in
/// "Example 4 (2019)", or the S of `H(S)`.
fn opens_aside(before: &str, after: &str) -> bool {
    let Some((inside, _)) = after.split_once(')') else {
        return false;
    };
    let is_call = before.ends_with(char::is_alphanumeric);
    if is_call {
        return inside == "s" || inside == "S";
    }
    let is_one_number = !inside.contains([',', ' ']) && !before.contains('=');
    inside.starts_with(char::is_alphabetic) || is_one_number
}

/// Whether a line holds a list or a formula of its own.
fn holds_data(line: &str) -> bool {
    let head = before_preposition(line);
    let opens_list = |(index, c): (usize, char)| match c {
        '(' => !opens_aside(&head[..index], &head[index + 1..]),
        _ => is_opener(c),
    };
    FORMULA_SIGNS.iter().any(|sign| head.contains(sign)) || head.char_indices().any(opens_list)
}

/// Whether a line ends in an operator, as a sign or as a word, so that the next line belongs to it.
fn awaits_operand(line: &str) -> bool {
    // The `>` of "Gaps of <3, 5>" is a bracket, and `**` and `--` adorn a title.
    let closes_bracket = line.ends_with('>') && line.contains('<');
    let is_adorned = line.ends_with("**") || line.ends_with("--");
    if line.ends_with(is_operator) && !closes_bracket && !is_adorned {
        return true;
    }
    let parts = parts(line);
    match parts.last().copied().unwrap_or("") {
        // An x is a product of sets after a bracket, unless it may be a variable.
        "x" => {
            let may_be_variable = line.contains(['<', '≤', '\\']) || parts.len() == 1;
            !may_be_variable && line.contains(is_opener)
        }
        last => is_in(last, CONNECTIVES) && has_digit(line),
    }
}

/// Whether a line has the form of a title, whatever stands below it: it has words, no data of its
/// own, and no operator at its end.
pub(super) fn has_form(line: &str) -> bool {
    let line = line.trim().trim_matches('|');
    let stem = line.trim_end_matches([':', '=', ' ']);
    line.contains(char::is_alphabetic) && !awaits_operand(stem) && !holds_data(stem)
}

/// Whether a line is a title above rows of `width` numbers. Its first or last numbers must be too
/// few to be such a row; if it ends in a colon, it may count the rows, as in "3 lattice points:".
pub(super) fn is_above_rows(line: &str, width: usize) -> bool {
    let line = line.trim();
    if line.ends_with(':') {
        return has_form(line);
    }
    // In `gaps: 1`, a single number may already be the start of the data.
    let may_open_list = line.contains(['=', ':']) || line.ends_with(',');
    let too_many_at_end = if may_open_list { 1 } else { width };
    has_form(line) && leading_numbers(line) < width && trailing_numbers(line) < too_many_at_end
}

/// Whether the cells of a line are a row of numbers with some of them mistyped, such as `0,l`. A
/// line with a real word is one only if it has exactly `width` cells.
pub(super) fn is_mistyped_row(line: &str, cells: &[&str], width: Option<usize>) -> bool {
    const LONGEST_TYPO: usize = 3;
    let is_real_word = |word: &&str| word.chars().count() > LONGEST_TYPO || is_in(word, COUNTERS);
    let has_word = words::split(line).iter().any(is_real_word);
    let has_number = cells
        .iter()
        .any(|cell| !cell.contains(' ') && resembles_number(cell));
    has_number && (!has_word || width == Some(cells.len()))
}

/// Whether a word is prose, and cannot be variables or the "mod" of a formula.
fn is_prose(word: &str) -> bool {
    const LONGEST_PRODUCT: usize = 2;
    word.chars().count() > LONGEST_PRODUCT && !is_in(word, "mod bmod pmod")
}

/// Whether a line starts with the bracket of a list.
fn starts_with_list(line: &str) -> bool {
    let has_plain_bracket = line.starts_with(is_opener) && !line.starts_with("<=");
    has_plain_bracket || line.starts_with("\\{") || line.starts_with("\\langle")
}

/// Whether `line` is a function whose arguments are in the line `below`.
fn is_called_below(line: &str, below: &str) -> bool {
    let is_compound = words::split(line).len() > 1;
    // `FrobeniusNumber` is a function, but `MinimalGenerators` may as well be a title.
    if is_compound && is_function(line) && words::sense(line) == Sense::Unnamed {
        return true;
    }
    let Some(arguments) = below.strip_prefix('(') else {
        return false;
    };
    // "Gaps" above `(0, 1)` is a title, but `ArfClosure` above `(3, 5)` is not.
    let may_be_point = arguments.trim_start().starts_with(char::is_numeric);
    parts(line).len() == 1 && (is_compound || !may_be_point)
}

/// Whether the line `below` starts with an operator or a mark that ties it to `line`.
fn is_continued_below(line: &str, below: &str) -> bool {
    let is_latex_command = below.starts_with('\\') && below[1..].starts_with(char::is_alphabetic);
    // After prose, a minus is the sign of the first term.
    let is_sign = below.starts_with('-') && parts(line).last().is_some_and(|last| is_prose(last));
    below.starts_with(|c| is_operator(c) || ",:=.".contains(c))
        && !(starts_with_list(below) || is_latex_command || is_sign)
}

/// Whether a line is a title above an expression that starts with the line `below`.
pub(super) fn is_above_expression(line: &str, below: &str) -> bool {
    let line = line.trim();
    let below = below.trim_start();
    if !has_form(line) || line.contains('=') || line.ends_with(',') {
        return false;
    }
    let is_above_list = starts_with_list(below);
    // A letter above a list is its name, except for the S of S(a, b, c).
    let is_name =
        is_above_list && words::is_symbol(line) && !(line == "S" && below.starts_with('('));
    let has_prose = words::split(line).into_iter().any(is_prose);
    let starts_as_data = leading_numbers(line) > 0 && !line.ends_with(':');
    // One number cannot be an entry of a list whose bracket is still to come.
    let harmless_numbers = if is_above_list { 1 } else { 0 };
    let ends_as_data = trailing_numbers(line) > harmless_numbers;
    (has_prose || is_name)
        && !starts_as_data
        && !ends_as_data
        && !is_continued_below(line, below)
        && !is_called_below(line, below)
}

/// Whether a line below the data is a remark: it starts as a sentence does, or carries one on in
/// neutral words, and it ends in no number.
pub(super) fn is_remark(line: &str) -> bool {
    let line = line.trim();
    let words = words::split(line);
    let first = words.first().copied().unwrap_or("");
    let starts_sentence = line.starts_with(char::is_uppercase)
        && first.chars().count() > 1
        && !is_in(first, CONNECTIVES);
    let carries_sentence_on = !has_digit(line) && words.iter().all(|word| words::is_neutral(word));
    has_form(line) && (starts_sentence || carries_sentence_on) && trailing_numbers(line) == 0
}

/// Whether a title only names the data below it, as "generators" and `A =` do. Any other is noted.
pub(super) fn is_label(line: &str) -> bool {
    const LONGEST_NAME: usize = 2;
    let line = line.trim_matches([' ', '\t', ',', ';', '|', '"', '*']);
    let is_name = words::split(line).len() <= LONGEST_NAME && words::sense(line) != Sense::Unnamed;
    let leads_on = line.ends_with([':', '=']) || line.ends_with(" by");
    words::is_understood(line) && (is_name || leads_on || words::is_symbol(line))
}
