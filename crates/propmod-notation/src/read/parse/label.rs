//! Words beside the data: a name before `=` or `:`, and the rest of a plain sentence.

use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use crate::read::evaluate::names_naturals;
use crate::read::reading::Meaning;
use crate::read::source::Parsed;
use crate::read::words::{self, COUNTERS, Sense, is_in};

/// No label has more tokens than this.
const LONGEST: usize = 60;

/// What stands before `=` or `:`.
pub(super) struct Label<'a> {
    /// The variable that is set, if the label is one word.
    pub variable: Option<&'a str>,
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

impl<'a> Parser<'a> {
    /// Passes brackets in a label. They hold words or a semigroup, or else one number: a list of
    /// numbers is data.
    fn pass_aside(&mut self, after_of: bool) -> Option<()> {
        let start = self.at;
        let mut depth = 0;
        for _ in 0..LONGEST {
            match self.advance().ok()? {
                Token::Symbol(Symbol::Open(_)) => depth += 1,
                Token::Symbol(Symbol::Close(_)) => depth -= 1,
                Token::End => return None,
                _ => {}
            }
            if depth == 0 {
                let aside = &self.text[start..self.previous_end];
                let is_span = aside.chars().skip(1).take(2).any(|c| "<⟨\\".contains(c));
                let starts_with_word = aside.chars().nth(1).is_some_and(char::is_alphabetic);
                let is_one_number = !aside.contains([',', ' ']);
                return (after_of || is_span || starts_with_word || is_one_number).then_some(());
            }
        }
        None
    }

    fn scan_label(&mut self) -> Option<Label<'a>> {
        let start = self.at;
        let Token::Word(first) = self.advance().ok()? else {
            return None;
        };
        let mut sense = Sense::Unnamed;
        let mut last_word = first;
        let mut after_number = false;
        for count in 0..LONGEST {
            match self.token {
                Token::Symbol(symbol @ (Symbol::Assign | Symbol::Colon)) => {
                    let phrase = &self.text[start..self.previous_end];
                    self.advance().ok()?;
                    let is_range = symbol == Symbol::Colon && after_number && self.is_attached();
                    return (!is_range).then(|| Label {
                        variable: (count == 0).then_some(first),
                        sense: sense.or(words::sense(phrase)),
                    });
                }
                _ if self.starts_line()
                    && !self.text[..self.previous_end].ends_with(['^', '\\']) =>
                {
                    return None;
                }
                Token::Symbol(Symbol::Open(bracket)) => {
                    if bracket == Bracket::Round && self.is_attached() {
                        sense = sense.or(sense_of_call(last_word));
                    }
                    self.pass_aside(is_in(last_word, "of for"))?;
                    continue;
                }
                Token::Symbol(Symbol::Without | Symbol::Minus) if names_naturals(last_word) => {
                    sense = Sense::Means(Meaning::Gaps);
                }
                Token::Symbol(Symbol::Without | Symbol::Over | Symbol::Plus | Symbol::Times) => {
                    sense = Sense::Other;
                }
                Token::Word("\\cup" | "\\cap") => sense = Sense::Other,
                // `\S` after N is a backslash and the name S.
                Token::Word(word) if word.starts_with('\\') && names_naturals(last_word) => {
                    sense = Sense::Means(Meaning::Gaps);
                }
                Token::Word(word) if !words::is_symbol(word) || !names_naturals(last_word) => {
                    last_word = word;
                }
                Token::Symbol(Symbol::Comma) if !after_number => {}
                Token::Number(_) if !after_number => {}
                Token::Word(_) | Token::Raised(_) => {}
                Token::Symbol(
                    Symbol::Dot | Symbol::Minus | Symbol::Power | Symbol::In | Symbol::Transpose,
                ) => {}
                _ => return None,
            }
            after_number = matches!(self.advance().ok()?, Token::Number(_));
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
        let mut last_word = "";
        for _ in 0..LONGEST {
            let token = ahead.advance()?;
            let is_call = ahead.is_attached()
                && matches!(
                    ahead.token,
                    Token::Symbol(Symbol::Open(Bracket::Round | Bracket::Square))
                );
            let is_operand = matches!(ahead.token, Token::Symbol(Symbol::Over | Symbol::Times));
            let is_end = match token {
                Token::Word(_) if is_call || is_operand => break,
                Token::Word(word) if words::is_symbol(word) => false,
                Token::Word(word) if words::is_neutral(word) => true,
                Token::Number(_) if is_in(last_word, COUNTERS) => true,
                Token::Symbol(Symbol::Comma | Symbol::Dot) if !last_word.is_empty() => false,
                _ => break,
            };
            last_word = if let Token::Word(word) = token {
                word
            } else {
                "."
            };
            if is_end {
                *self = ahead.clone();
            }
            if ahead.starts_line() {
                break;
            }
        }
        Ok((self.at > start).then(|| words::sense(&self.text[start..self.previous_end])))
    }
}
