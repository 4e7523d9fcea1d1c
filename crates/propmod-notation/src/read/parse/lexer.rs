//! Cuts a peeled text into tokens. It passes over nothing but white space.

use propmod::{Budget, Rational};

use crate::read::source::Parsed;
use crate::read::{number, words};

/// A kind of bracket, however it is spelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    /// Mathematica's `<| |>`.
    Association,
}

/// A sign of the grammar. [`SYMBOLS`] lists the spellings of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Symbol {
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    Colon,
    Dot,
    /// The "such that" of `{x | ...}`.
    Bar,
    /// `=`, `:=` or R's `<-`.
    Assign,
    Arrow,
    /// The `..` of `7..9`.
    Range,
    /// Dots that stand for entries which were left out.
    Ellipsis,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    /// The difference of sets.
    Without,
    Union,
    Intersection,
    /// The sign between two inequalities that both hold.
    And,
    /// The `_` of `<4, 6>_9`.
    Subscript,
    Mod,
    AtMost,
    AtLeast,
    /// "Is an element of" or "is a subset of".
    In,
    /// LaTeX's `\frac`.
    Fraction,
    Infinity,
    EmptySet,
    /// PARI's `~` or MATLAB's `'`.
    Transpose,
    /// Mathematica's `//`.
    Apply,
}

/// The smallest part of a text that the grammar sees.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::read) enum Token<'a> {
    Number(Rational),
    /// An exponent in raised digits.
    Raised(Rational),
    /// A subscript in lowered digits.
    Lowered(Rational),
    /// A name, or a command of LaTeX that is no symbol.
    Word(&'a str),
    /// The inside of quotes.
    Text(&'a str),
    Symbol(Symbol),
    /// A character that no rule knows.
    Unknown,
    /// The end of the passage.
    End,
}

use Bracket::{Angle, Association, Curly, Round, Square};
use Symbol::{Close, Open};

/// A token, and the number of bytes that it takes.
pub(super) struct Lexeme<'a> {
    pub token: Token<'a>,
    pub length: usize,
}

impl<'a> Lexeme<'a> {
    fn new(token: Token<'a>, length: usize) -> Self {
        Self { token, length }
    }
}

/// The spellings of each symbol, with blanks between them. Where one spelling starts with another,
/// the longer comes first.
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
    ("∪ \\cup", Symbol::Union),
    ("&& ∧ \\land \\wedge", Symbol::And),
    ("∩ & \\cap", Symbol::Intersection),
    ("_", Symbol::Subscript),
    (
        "∖ ⧵ \\setminus \\smallsetminus \\backslash \\",
        Symbol::Without,
    ),
];

/// The digits of an exponent, from 0 to 9.
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The digits of a subscript, from 0 to 9.
const LOWERED_DIGITS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// The length of the subscript that `text` starts with, such as `_S` or `_{S,1}`, or else 0.
fn subscript_length(text: &str) -> usize {
    let Some(index) = text.strip_prefix('_') else {
        return 0;
    };
    // Blanks are left where a font was peeled.
    let after = match index.strip_prefix('{') {
        Some(inside) => inside
            .trim_start_matches(|c: char| c.is_alphanumeric() || " ,".contains(c))
            .strip_prefix('}'),
        None => index
            .trim_start_matches(' ')
            .strip_prefix(char::is_alphanumeric),
    };
    after.map_or(0, |after| text.len() - after.len())
}

/// The length of the word or LaTeX command that `text` starts with, index included.
fn word_length(text: &str) -> usize {
    let mut rest = match text.strip_prefix('\\') {
        Some(name) => name.trim_start_matches(|c: char| c.is_ascii_alphabetic()),
        None => text.trim_start_matches(|c: char| {
            (c.is_alphanumeric() || c == '_') && !RAISED_DIGITS.contains(c)
        }),
    };
    let word = &text[..text.len() - rest.len()];
    if word.strip_prefix('\\').is_some_and(words::is_greek) {
        return word.len() + subscript_length(rest);
    }
    // An index in braces belongs to the word: `x_{12}`.
    if word.ends_with('_')
        && let Some(index) = rest.strip_prefix('{')
        && let Some(after) = index
            .trim_start_matches(char::is_alphanumeric)
            .strip_prefix('}')
    {
        rest = after;
    }
    length_cut_at_mod(word).unwrap_or(text.len() - rest.len())
}

/// The length of the first token of a word that ends in "mod" and perhaps a number. `3xmod7` is
/// `3 x mod 7`, so `xmod7` is cut after the x, and `mod7` before the 7.
fn length_cut_at_mod(word: &str) -> Option<usize> {
    let lowercase = word.to_ascii_lowercase();
    let (before, after) = lowercase.split_once("mod")?;
    if !after.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    Some(if before.is_empty() {
        "mod".len()
    } else if words::is_symbol(before) && !before.starts_with('\\') {
        before.len()
    } else {
        word.len()
    })
}

/// The inside of the quotes that `text` starts with, if they close on the same line.
fn quoted(text: &str) -> Option<&str> {
    let quote = text.chars().next().filter(|c| ['"', '\''].contains(c))?;
    let rest = &text[1..];
    let mut is_escaped = false;
    for (index, c) in rest.char_indices() {
        if c == '\n' {
            break;
        }
        if c == quote && !is_escaped {
            return Some(&rest[..index]);
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    None
}

/// What follows the `<<12>>` with which Mathematica's `Short` leaves out twelve entries.
fn after_omission(text: &str) -> Option<&str> {
    text.strip_prefix("<<")?
        .trim_start_matches(|c: char| c.is_ascii_digit())
        .strip_prefix(">>")
}

/// A symbol that [`SYMBOLS`] cannot list, because it holds a blank or depends on what follows.
fn irregular_symbol(text: &str) -> Option<Lexeme<'static>> {
    let found = |symbol, length| Some(Lexeme::new(Token::Symbol(symbol), length));
    if let Some(rest) = after_omission(text).or_else(|| text.strip_prefix(". . .")) {
        return found(Symbol::Ellipsis, text.len() - rest.len());
    }
    // R's assignment. Without the blank it could be a bracket and a sign.
    if text.starts_with("<- ") {
        return found(Symbol::Assign, "<-".len());
    }
    // Prolog's "at most", unless it is the middle of `S=<3,5>`.
    if text.starts_with("=<") && !text.starts_with("=<|") && !text.contains('>') {
        return found(Symbol::AtMost, "=<".len());
    }
    None
}

/// The first symbol of [`SYMBOLS`] that has a spelling which fits.
fn listed_symbol(fits: impl Fn(&str) -> bool) -> Option<Lexeme<'static>> {
    for &(spellings, symbol) in SYMBOLS {
        if let Some(spelling) = spellings.split(' ').find(|spelling| fits(spelling)) {
            return Some(Lexeme::new(Token::Symbol(symbol), spelling.len()));
        }
    }
    None
}

/// The number that `text` starts with in the digits of `script`, such as the `²⁰` of `10²⁰`.
fn small_number(
    text: &str,
    script: &str,
    token: fn(Rational) -> Token<'static>,
    at: usize,
    budget: &Budget,
) -> Parsed<Lexeme<'static>> {
    let mut digits = String::new();
    let mut length = 0;
    for small in text.chars() {
        let Some(value) = script.chars().position(|digit| digit == small) else {
            break;
        };
        digits.push(char::from(b'0' + value as u8));
        length += small.len_utf8();
    }
    let number = number::integer(&digits, at, budget)?;
    Ok(Lexeme::new(token(number.into()), length))
}

/// A word, or the symbol that it spells out.
fn word_or_keyword(word: &str) -> Lexeme<'_> {
    let token = match word.to_lowercase().as_str() {
        "mod" | "modulo" => Token::Symbol(Symbol::Mod),
        "in" => Token::Symbol(Symbol::In),
        "infinity" | "inf" | "oo" => Token::Symbol(Symbol::Infinity),
        _ => Token::Word(word),
    };
    Lexeme::new(token, word.len())
}

/// The token that `text` starts with. `at` is the offset of `text`. Fails only on a number that was
/// rounded or is too long.
pub(super) fn first_lexeme<'a>(text: &'a str, at: usize, budget: &Budget) -> Parsed<Lexeme<'a>> {
    let Some(first) = text.chars().next() else {
        return Ok(Lexeme::new(Token::End, 0));
    };
    if let Some(numeral) = number::decimal(text, '.', at, budget)? {
        return Ok(Lexeme::new(Token::Number(numeral.value), numeral.length));
    }
    if RAISED_DIGITS.contains(first) {
        return small_number(text, RAISED_DIGITS, Token::Raised, at, budget);
    }
    if LOWERED_DIGITS.contains(first) {
        return small_number(text, LOWERED_DIGITS, Token::Lowered, at, budget);
    }
    if let Some(inside) = quoted(text) {
        let length = inside.len() + 2 * first.len_utf8();
        return Ok(Lexeme::new(Token::Text(inside), length));
    }
    if let Some(lexeme) = irregular_symbol(text) {
        return Ok(lexeme);
    }
    if first.is_alphabetic() {
        return Ok(word_or_keyword(&text[..word_length(text)]));
    }
    if first == '\\' && text[1..].starts_with(|c: char| c.is_ascii_alphabetic()) {
        // A command of LaTeX must match as a whole, or `\le` would be found in `\lemma`.
        let command = &text[..word_length(text)];
        let symbol = listed_symbol(|spelling| spelling == command);
        return Ok(symbol.unwrap_or_else(|| word_or_keyword(command)));
    }
    let symbol = listed_symbol(|spelling| text.starts_with(spelling));
    Ok(symbol.unwrap_or(Lexeme::new(Token::Unknown, first.len_utf8())))
}
