//! Cuts a peeled text into tokens. It passes over nothing but white space.

use propmod::{Budget, Rational};

use crate::read::number;
use crate::read::source::Parsed;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    /// Mathematica's `<| |>`.
    Association,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Symbol {
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    Colon,
    Dot,
    Bar,
    Assign,
    Arrow,
    Range,
    Ellipsis,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Without,
    Mod,
    AtMost,
    AtLeast,
    In,
    Fraction,
    Infinity,
    EmptySet,
    Transpose,
    /// Mathematica's `//`.
    Apply,
}

#[derive(Clone, Debug, PartialEq)]
pub(in crate::read) enum Token<'a> {
    Number(Rational),
    /// An exponent in raised digits.
    Raised(Rational),
    Word(&'a str),
    Text(&'a str),
    Symbol(Symbol),
    /// A character that no rule knows.
    Unknown,
    End,
}

use Bracket::{Angle, Association, Curly, Round, Square};
use Symbol::{Close, Open};

/// The spellings of each symbol. Where one spelling starts with another, the longer comes first.
const SYMBOLS: &[(&str, Symbol)] = &[
    (",", Symbol::Comma),
    (
        "... … ⋯ ⋮ \\dots \\ldots \\cdots \\vdots \\dotsc",
        Symbol::Ellipsis,
    ),
    ("..", Symbol::Range),
    (
        "-> --> → ⟶ ➝ \\to \\rightarrow \\longrightarrow \\[Rule] \u{f522}",
        Symbol::Arrow,
    ),
    (":= \\coloneqq ≔", Symbol::Assign),
    ("<= ≤ ⩽ ≦ \\le \\leq \\leqslant \\leqq", Symbol::AtMost),
    (">= ≥ ⩾ \\ge \\geq \\geqslant", Symbol::AtLeast),
    ("<|", Open(Association)),
    ("|>", Close(Association)),
    ("(", Open(Round)),
    (")", Close(Round)),
    ("[ \\lbrack", Open(Square)),
    ("] \\rbrack", Close(Square)),
    ("{ \\{ \\lbrace", Open(Curly)),
    ("} \\} \\rbrace", Close(Curly)),
    ("< ⟨ 〈 \u{2329} \\langle", Open(Angle)),
    ("> ⟩ 〉 \u{232a} \\rangle", Close(Angle)),
    (";", Symbol::Semicolon),
    (": \\colon", Symbol::Colon),
    (".", Symbol::Dot),
    ("| ∣ \\mid \\vert", Symbol::Bar),
    ("=", Symbol::Assign),
    ("+", Symbol::Plus),
    ("-", Symbol::Minus),
    ("** ^", Symbol::Power),
    ("* · ⋅ × \\cdot \\times", Symbol::Times),
    ("//", Symbol::Apply),
    ("/", Symbol::Over),
    ("%% % \\% \\bmod \\pmod \\mod", Symbol::Mod),
    ("∈ ⊂ ⊆ \\in \\subset \\subseteq", Symbol::In),
    ("\\frac \\dfrac \\tfrac", Symbol::Fraction),
    ("∞ \\infty", Symbol::Infinity),
    ("∅ \\emptyset \\varnothing", Symbol::EmptySet),
    ("~ '", Symbol::Transpose),
    (
        "∖ ⧵ \\setminus \\smallsetminus \\backslash \\",
        Symbol::Without,
    ),
];

const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The length of the word or LaTeX command that `text` starts with, index included.
fn word_length(text: &str) -> usize {
    let mut rest = match text.strip_prefix('\\') {
        Some(name) => name.trim_start_matches(|c: char| c.is_ascii_alphabetic()),
        None => text.trim_start_matches(|c: char| {
            (c.is_alphanumeric() || c == '_') && !RAISED_DIGITS.contains(c)
        }),
    };
    let word = &text[..text.len() - rest.len()];
    if word.ends_with('_')
        && let Some(index) = rest.strip_prefix('{')
        && let Some(after) = index
            .trim_start_matches(char::is_alphanumeric)
            .strip_prefix('}')
    {
        rest = after;
    }
    // In `3xmod7`, the word "mod" ends the variable and is ended by the modulus.
    match word.to_ascii_lowercase().split_once("mod") {
        Some((before, after)) if after.bytes().all(|byte| byte.is_ascii_digit()) => match before {
            "" => 3,
            _ if crate::read::words::is_symbol(before) && !before.starts_with('\\') => before.len(),
            _ => word.len(),
        },
        _ => text.len() - rest.len(),
    }
}

/// The inside of the quotes that `text` starts with, if they close on the same line.
fn quoted(text: &str) -> Option<&str> {
    let quote = text.chars().next().filter(|c| ['"', '\''].contains(c))?;
    let mut is_escaped = false;
    let length = text[1..].find(|c| {
        let ends = c == '\n' || (c == quote && !is_escaped);
        is_escaped = c == '\\' && !is_escaped;
        ends
    })?;
    text[1 + length..]
        .starts_with(quote)
        .then(|| &text[1..1 + length])
}

/// Symbols that the table cannot tell by their first characters alone.
fn by_context(text: &str) -> Option<(Symbol, usize)> {
    // Mathematica's Short leaves out entries as <<12>>.
    let count = text.strip_prefix("<<").and_then(|rest| {
        rest.trim_start_matches(|c: char| c.is_ascii_digit())
            .strip_prefix(">>")
    });
    if let Some(rest) = count.or_else(|| text.strip_prefix(". . .")) {
        return Some((Symbol::Ellipsis, text.len() - rest.len()));
    }
    if text.starts_with("<- ") {
        return Some((Symbol::Assign, 2));
    }
    // Prolog's "at most", unless it is the start of S=<3,5>.
    let is_at_most = text.starts_with("=<") && !text.starts_with("=<|") && !text.contains('>');
    is_at_most.then_some((Symbol::AtMost, 2))
}

/// The token that `text` starts with, and its length. `at` is the offset of `text`.
pub(super) fn token<'a>(text: &'a str, at: usize, budget: &Budget) -> Parsed<(Token<'a>, usize)> {
    let Some(first) = text.chars().next() else {
        return Ok((Token::End, 0));
    };
    if let Some((value, length)) = number::decimal(text, '.', at, budget)? {
        return Ok((Token::Number(value), length));
    }
    if RAISED_DIGITS.contains(first) {
        let rest = text.trim_start_matches(|c| RAISED_DIGITS.contains(c));
        let raised = &text[..text.len() - rest.len()];
        let lower = |c| RAISED_DIGITS.chars().position(|digit| digit == c);
        let digits: String = raised
            .chars()
            .filter_map(lower)
            .map(|d| d.to_string())
            .collect();
        let exponent = number::integer(&digits, at, budget)?;
        return Ok((Token::Raised(exponent.into()), raised.len()));
    }
    if let Some(inside) = quoted(text) {
        return Ok((Token::Text(inside), inside.len() + 2));
    }
    if let Some((symbol, length)) = by_context(text) {
        return Ok((Token::Symbol(symbol), length));
    }
    let is_command = first == '\\' && text[1..].starts_with(|c: char| c.is_ascii_alphabetic());
    let word = (first.is_alphabetic() || is_command).then(|| &text[..word_length(text)]);
    let is_spelled =
        |spelling: &&str| word.map_or(text.starts_with(spelling), |word| word == *spelling);
    if !first.is_alphabetic() {
        for (spellings, symbol) in SYMBOLS {
            if let Some(spelling) = spellings.split(' ').find(is_spelled) {
                return Ok((Token::Symbol(*symbol), spelling.len()));
            }
        }
    }
    let Some(word) = word else {
        return Ok((Token::Unknown, first.len_utf8()));
    };
    let token = match word.to_lowercase().as_str() {
        "mod" | "modulo" => Token::Symbol(Symbol::Mod),
        "in" => Token::Symbol(Symbol::In),
        "infinity" | "inf" | "oo" => Token::Symbol(Symbol::Infinity),
        _ => Token::Word(word),
    };
    Ok((token, word.len()))
}
