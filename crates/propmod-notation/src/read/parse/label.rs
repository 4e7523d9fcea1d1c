//! Parses the words beside the data: a label before `=` or `:`, and the rest of a plain sentence.

use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use crate::read::evaluate::names_naturals;
use crate::read::reading::Meaning;
use crate::read::source::Parsed;
use crate::read::words::{self, CONNECTIVES, COUNTERS, Sense, is_in};

/// No label or sentence has more tokens than this. The bound keeps looking ahead cheap.
const LONGEST_PHRASE: usize = 60;

/// The ends of a request are sought within so many bytes.
const LONGEST_REQUEST: usize = 200;

/// What stands before `=` or `:`.
#[derive(Clone, Copy)]
pub(in crate::read) struct Label<'a> {
    /// Its text, without the `=` or `:`.
    pub phrase: &'a str,
    /// Whether it ends in `=`, and not in `:`.
    pub is_assignment: bool,
    /// The variable that is set, if the label is one word.
    pub variable: Option<&'a str>,
    /// What the label calls the data.
    pub sense: Sense,
}

/// The sense of `name(...)` before `=`. H(S) are the gaps, and another letter is only a name.
fn sense_of_call(name: &str) -> Sense {
    match words::sense(name) {
        _ if name == "H" => Sense::Means(Meaning::Gaps),
        Sense::Unnamed if !words::is_symbol(name) => Sense::Other,
        sense => sense,
    }
}

/// What is known of a label while its tokens are passed.
struct PartialLabel<'a> {
    sense: Sense,
    /// The latest word. A letter after N does not replace it.
    last_word: &'a str,
    is_after_number: bool,
}

impl<'a> PartialLabel<'a> {
    /// Takes in a token that is no opening bracket. Returns whether a label may hold it.
    fn accept(&mut self, token: &Token<'a>) -> bool {
        match *token {
            // `N \ S = ...` gives the gaps.
            Token::Symbol(Symbol::Without | Symbol::Minus) if names_naturals(self.last_word) => {
                self.sense = Sense::Means(Meaning::Gaps);
            }
            // The lexer takes the `\S` of `N\S` for a command of LaTeX.
            Token::Word(word) if word.starts_with('\\') && names_naturals(self.last_word) => {
                self.sense = Sense::Means(Meaning::Gaps);
            }
            // Any other operation makes a set that is not the semigroup: `S/2 = ...`.
            Token::Symbol(
                Symbol::Without
                | Symbol::Over
                | Symbol::Plus
                | Symbol::Times
                | Symbol::Union
                | Symbol::Intersection,
            ) => self.sense = Sense::Other,
            Token::Word(word) => {
                // The n of `N^n` must not hide the N from the backslash after it.
                let is_exponent = words::is_symbol(word) && names_naturals(self.last_word);
                if !is_exponent {
                    self.last_word = word;
                }
            }
            // A number before a comma or before another number is the start of a list.
            Token::Symbol(Symbol::Comma) | Token::Number(_) => return !self.is_after_number,
            Token::Raised(_)
            | Token::Symbol(
                Symbol::Dot | Symbol::Minus | Symbol::Power | Symbol::In | Symbol::Transpose,
            ) => {}
            _ => return false,
        }
        true
    }
}

/// Whether brackets in a label are an aside: they hold words, a semigroup or one number, as in
/// `H(S)`, `H(<3,5>)` and `(2019)`. A list of numbers is data.
fn is_aside(bracketed: &str) -> bool {
    let mut first_two = bracketed.chars().skip(1).take(2);
    let holds_semigroup = first_two.any(|c| "<⟨\\".contains(c));
    let starts_with_word = bracketed.chars().nth(1).is_some_and(char::is_alphabetic);
    let is_one_number = !bracketed.contains([',', ' ']);
    holds_semigroup || starts_with_word || is_one_number
}

impl<'a> Parser<'a> {
    /// Passes a pair of brackets and returns their text, or `None` if they do not close soon.
    fn pass_brackets(&mut self) -> Option<&'a str> {
        let start = self.at;
        let mut depth = 0;
        for _ in 0..LONGEST_PHRASE {
            match self.advance().ok()? {
                Token::Symbol(Symbol::Open(_)) => depth += 1,
                Token::Symbol(Symbol::Close(_)) => depth -= 1,
                Token::End => return None,
                _ => {}
            }
            if depth == 0 {
                return Some(&self.text[start..self.previous_end]);
            }
        }
        None
    }

    /// Passes a label with its `=` or `:`. After `None`, the parser may stand anywhere.
    fn scan_label(&mut self) -> Option<Label<'a>> {
        let start = self.at;
        let Token::Word(first) = self.advance().ok()? else {
            return None;
        };
        let mut partial = PartialLabel {
            sense: Sense::Unnamed,
            last_word: first,
            is_after_number: false,
        };
        for further_tokens in 0..LONGEST_PHRASE {
            if let Token::Symbol(end @ (Symbol::Assign | Symbol::Colon)) = self.token {
                let phrase = &self.text[start..self.previous_end];
                self.advance().ok()?;
                // The colon of "gaps 1:4" belongs to a range.
                if end == Symbol::Colon && partial.is_after_number && self.is_attached() {
                    return None;
                }
                return Some(Label {
                    phrase,
                    is_assignment: end == Symbol::Assign,
                    variable: (further_tokens == 0).then_some(first),
                    sense: partial.sense.or(words::sense(phrase)),
                });
            }
            // A label stays on its line, unless that breaks inside `N^2 \ S`.
            if self.starts_line() && !self.text[..self.previous_end].ends_with(['^', '\\']) {
                return None;
            }
            if let Token::Symbol(Symbol::Open(bracket)) = self.token {
                if bracket == Bracket::Round && self.is_attached() {
                    partial.sense = partial.sense.or(sense_of_call(partial.last_word));
                }
                let bracketed = self.pass_brackets()?;
                // In "gaps of <3, 5>:" even a list only says whose gaps these are.
                if !is_in(partial.last_word, "of for") && !is_aside(bracketed) {
                    return None;
                }
            } else if partial.accept(&self.token) {
                let passed = self.advance().ok()?;
                partial.is_after_number = matches!(passed, Token::Number(_));
            } else {
                return None;
            }
        }
        None
    }

    /// Passes a label, if one comes next.
    pub(super) fn label(&mut self) -> Option<Label<'a>> {
        let mut ahead = self.clone();
        let label = ahead.scan_label()?;
        *self = ahead;
        Some(label)
    }

    /// Passes words such as "the gaps of S are", and returns their sense if there are any. A symbol
    /// counts only between such words, so the x that starts a formula stays.
    pub(super) fn sentence(&mut self) -> Parsed<Option<Sense>> {
        let start = self.at;
        let mut ahead = self.clone();
        let mut previous = None;
        for _ in 0..LONGEST_PHRASE {
            let token = ahead.advance()?;
            let may_end_here = match token {
                Token::Word(_) if ahead.follows_function_or_operand() => break,
                // This x is a product of sets.
                Token::Word("x") if previous.is_none() => break,
                Token::Word(word) if words::is_symbol(word) => false,
                Token::Word(word) if words::is_neutral(word) => true,
                Token::Word(word) if !is_in(word, CONNECTIVES) && self.is_in_request() => true,
                // These lead to a number, as in "has genus 4 and Frobenius number 7".
                Token::Word(word) if is_in(word, "genus frobenius") => false,
                Token::Word("number" | "and") if previous.is_some() => false,
                // The 4 of "Example 4" is no data.
                Token::Number(_) => match previous {
                    Some(Token::Word(word)) if word == "number" || is_in(word, COUNTERS) => true,
                    _ => break,
                },
                Token::Symbol(Symbol::Comma | Symbol::Dot) if previous.is_some() => false,
                _ => break,
            };
            previous = Some(token);
            if may_end_here {
                *self = ahead.clone();
            }
            if ahead.starts_line() {
                break;
            }
        }
        if self.at == start {
            return Ok(None);
        }
        Ok(Some(words::sense(&self.text[start..self.previous_end])))
    }

    /// Whether the line is a question or a request, in which any words may stand beside the data.
    fn is_in_request(&self) -> bool {
        let start = self
            .text
            .floor_char_boundary(self.at.saturating_sub(LONGEST_REQUEST));
        let end = self.text.floor_char_boundary(self.at + LONGEST_REQUEST);
        let before = self.text[start..self.at].rsplit('\n').next().unwrap_or("");
        let after = self.text[self.at..end].lines().next().unwrap_or("");
        let line = [before, after].concat().to_lowercase();
        line.trim_end().ends_with('?') || line.trim_start().starts_with("please ")
    }

    /// Whether the token makes the word before it a part of the data, as in `Set(` and `s / 2`.
    fn follows_function_or_operand(&self) -> bool {
        match self.token {
            Token::Symbol(Symbol::Open(Bracket::Round | Bracket::Square)) => self.is_attached(),
            Token::Symbol(Symbol::Over | Symbol::Times | Symbol::Union | Symbol::Intersection) => {
                true
            }
            _ => false,
        }
    }
}
