//! A place in a passage, with the token that comes next.

use std::ops::Range;

use propmod::{Budget, Limit, Stopped};

use super::lexer::{self, Bracket, Symbol, Token};
use crate::read::number::SHORTENED;
use crate::read::source::{Fault, Parsed, at, fault};

/// The deepest nesting of brackets and operators that is read.
const MAX_NESTING: usize = 64;

/// To look further ahead, clone it.
#[derive(Clone)]
pub(in crate::read) struct Parser<'a> {
    /// The text up to the end of the passage.
    pub(super) text: &'a str,
    pub budget: &'a Budget,
    pub token: Token<'a>,
    /// Where the token starts and ends, and where the one before it ended.
    pub at: usize,
    pub(super) end: usize,
    pub(super) previous_end: usize,
    /// The innermost open bracket.
    pub(super) inside: Option<Bracket>,
    nesting: usize,
    tokens: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, span: Range<usize>, budget: &'a Budget) -> Parsed<Self> {
        let mut parser = Self {
            text: &text[..span.end],
            budget,
            token: Token::End,
            at: span.start,
            end: span.start,
            previous_end: span.start,
            inside: None,
            nesting: 0,
            tokens: 0,
        };
        parser.advance()?;
        Ok(parser)
    }

    /// Goes on to the next token, and returns the one that was current.
    pub fn advance(&mut self) -> Parsed<Token<'a>> {
        self.tokens += 1;
        if self.tokens.is_multiple_of(4096) {
            at(self.at, self.budget.check())?;
        }
        // An entry is a number and a comma.
        let admitted = self.budget.admit(Limit::Points, self.tokens / 2 * 5, || {
            "the list has too many entries for this notation, each counted as five".into()
        });
        at(self.at, admitted)?;
        let rest = self.text[self.end..].trim_start();
        self.previous_end = self.end;
        self.at = self.text.len() - rest.len();
        let (token, length) = lexer::token(rest, self.at, self.budget)?;
        self.end = self.at + length;
        Ok(std::mem::replace(&mut self.token, token))
    }

    /// Goes on with the first token from `offset` on.
    pub(super) fn jump_to(&mut self, offset: usize) -> Parsed<()> {
        self.end = offset;
        self.advance().map(drop)
    }

    /// The parser one token further on.
    pub(super) fn ahead(&self) -> Parsed<Self> {
        let mut ahead = self.clone();
        ahead.advance()?;
        Ok(ahead)
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    /// How the token is written.
    pub fn spelling(&self) -> &'a str {
        &self.text[self.at..self.end]
    }

    pub fn is(&self, symbol: Symbol) -> bool {
        self.token == Token::Symbol(symbol)
    }

    /// Passes `symbol` if it comes next.
    pub fn eat(&mut self, symbol: Symbol) -> Parsed<bool> {
        let is_next = self.is(symbol);
        if is_next {
            self.advance()?;
        }
        Ok(is_next)
    }

    pub fn expect(&mut self, symbol: Symbol, what: &str) -> Parsed<()> {
        if self.eat(symbol)? {
            return Ok(());
        }
        fault(self.at, format!("expected {what}"))
    }

    /// Whether nothing stands between the token and the one before it.
    pub(super) fn is_attached(&self) -> bool {
        self.at == self.previous_end
    }

    /// Whether the token is the first of its line.
    pub(super) fn starts_line(&self) -> bool {
        self.text[self.previous_end..self.at].contains('\n')
    }

    /// Whether the token starts a line outside all brackets, where a statement may end.
    pub(super) fn may_start_statement(&self) -> bool {
        self.inside.is_none() && self.starts_line()
    }

    /// Runs `parse` one level deeper.
    pub(super) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.require_nesting(1)?;
        self.nesting += 1;
        let parsed = parse(self);
        self.nesting -= 1;
        parsed
    }

    /// Fails unless there is room for so many more levels.
    pub(super) fn require_nesting(&self, levels: usize) -> Parsed<()> {
        if self.nesting + levels <= MAX_NESTING {
            return Ok(());
        }
        let message =
            format!("the brackets are nested too deeply; the limit on nesting is {MAX_NESTING}");
        Err(Fault(
            self.at,
            Box::new(Stopped::OutOfReach(message).into()),
        ))
    }

    /// Passes a final stop, and fails if anything follows.
    pub fn finish(&mut self) -> Parsed<()> {
        while self.eat(Symbol::Dot)? || self.eat(Symbol::Semicolon)? || self.eat(Symbol::Comma)? {}
        match self.token {
            Token::End => Ok(()),
            _ => self.unexpected(),
        }
    }

    /// The error for a token that no rule takes here.
    pub(super) fn unexpected<T>(&self) -> Parsed<T> {
        let spelling = self.spelling();
        let is_set_operator = ["∪", "∩", "\\cup", "\\cap"].contains(&spelling);
        let message = match self.token {
            Token::Symbol(Symbol::Ellipsis) => SHORTENED.into(),
            Token::Symbol(Symbol::Close(_)) if self.inside.is_none() => {
                "this bracket closes nothing".into()
            }
            Token::Symbol(Symbol::Close(_)) => {
                "this bracket does not match the one that is open".into()
            }
            Token::Symbol(Symbol::Comma) => "an entry is missing before this comma".into(),
            Token::End => "the text breaks off here".into(),
            _ if is_set_operator => {
                format!(
                    "there is no rule for {spelling}; work it out, and give the set as one list"
                )
            }
            _ => {
                let shown: String = spelling.chars().take(30).collect();
                format!(
                    "expected the end here; no rule explains `{}`, so leave it out or \
                     work it into the data",
                    shown.escape_debug().to_string().replace("\\\\", "\\")
                )
            }
        };
        fault(self.at, message)
    }
}
