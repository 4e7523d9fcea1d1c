//! The parser's place in a passage, and the steps that every rule of the grammar takes.

use std::ops::Range;

use propmod::{Budget, Stopped};

use super::lexer::{self, Bracket, Symbol, Token};
use crate::read::number::SHORTENED;
use crate::read::size_limit;
use crate::read::source::{Parsed, at, fault};

/// The deepest nesting of brackets and operators that is read.
const MAX_NESTING: usize = 64;

/// The time-out is looked at once in so many tokens.
const TOKENS_PER_CHECK: usize = 4096;

/// A place in a passage, with the token that comes next. To look further ahead, clone it.
#[derive(Clone)]
pub(in crate::read) struct Parser<'a> {
    /// The text up to the end of the passage.
    pub(super) text: &'a str,
    pub budget: &'a Budget,
    /// The token that comes next.
    pub token: Token<'a>,
    /// The offset at which the token starts.
    pub at: usize,
    /// The offset at which the token ends.
    pub(super) end: usize,
    /// The offset at which the token before it ended.
    pub(super) previous_end: usize,
    /// The innermost bracket that is open.
    pub(super) open_bracket: Option<Bracket>,
    /// How deep the recursion is, which [`MAX_NESTING`] bounds to protect the stack.
    nesting: usize,
    tokens_read: usize,
}

impl<'a> Parser<'a> {
    /// A parser at the first token of the part `span` of `text`. Its offsets count from the start
    /// of `text`.
    pub fn new(text: &'a str, span: Range<usize>, budget: &'a Budget) -> Parsed<Self> {
        let mut parser = Self {
            text: &text[..span.end],
            budget,
            token: Token::End,
            at: span.start,
            end: span.start,
            previous_end: span.start,
            open_bracket: None,
            nesting: 0,
            tokens_read: 0,
        };
        parser.advance()?;
        Ok(parser)
    }

    /// Goes on to the next token, and returns the one that was current. Fails at a limit of the
    /// budget, and on a number that cannot be read.
    pub fn advance(&mut self) -> Parsed<Token<'a>> {
        self.tokens_read += 1;
        if self.tokens_read.is_multiple_of(TOKENS_PER_CHECK) {
            at(self.at, self.budget.check())?;
        }
        // An entry is a number and a comma.
        let entries = self.tokens_read as u64 / 2;
        at(self.at, size_limit::admit_entries(entries, self.budget))?;
        let rest = self.text[self.end..].trim_start();
        self.previous_end = self.end;
        self.at = self.text.len() - rest.len();
        let lexeme = lexer::first_lexeme(rest, self.at, self.budget)?;
        self.end = self.at + lexeme.length;
        Ok(std::mem::replace(&mut self.token, lexeme.token))
    }

    /// Goes on with the first token from `offset` on.
    pub(super) fn jump_to(&mut self, offset: usize) -> Parsed<()> {
        self.end = offset;
        self.advance()?;
        Ok(())
    }

    /// The parser one token further on.
    pub(super) fn ahead(&self) -> Parsed<Self> {
        let mut ahead = self.clone();
        ahead.advance()?;
        Ok(ahead)
    }

    /// The text up to the end of the passage.
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// How the token is written.
    pub fn spelling(&self) -> &'a str {
        &self.text[self.at..self.end]
    }

    /// Whether `symbol` comes next.
    pub fn is(&self, symbol: Symbol) -> bool {
        self.token == Token::Symbol(symbol)
    }

    /// Passes `symbol` if it comes next, and returns whether it did.
    pub fn eat(&mut self, symbol: Symbol) -> Parsed<bool> {
        let is_next = self.is(symbol);
        if is_next {
            self.advance()?;
        }
        Ok(is_next)
    }

    /// Passes `symbol`, or fails with "expected" and `what`.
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
    pub fn starts_line(&self) -> bool {
        self.text[self.previous_end..self.at].contains('\n')
    }

    /// Whether the token starts a line outside all brackets, where a statement may end.
    pub(super) fn may_start_statement(&self) -> bool {
        self.open_bracket.is_none() && self.starts_line()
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
        at(self.at, Err(Stopped::OutOfReach(message).into()))
    }

    /// Passes all dots, semicolons and commas that come next, and returns whether there were any.
    pub(super) fn pass_punctuation(&mut self) -> Parsed<bool> {
        let mut has_passed = false;
        while let Token::Symbol(Symbol::Dot | Symbol::Semicolon | Symbol::Comma) = self.token {
            self.advance()?;
            has_passed = true;
        }
        Ok(has_passed)
    }

    /// Passes the final punctuation, and fails if anything follows.
    pub fn finish(&mut self) -> Parsed<()> {
        self.pass_punctuation()?;
        match self.token {
            Token::End => Ok(()),
            _ => self.unexpected(),
        }
    }

    /// The error for a token that no rule takes here.
    pub(super) fn unexpected<T>(&self) -> Parsed<T> {
        let spelling = self.spelling();
        let message = match self.token {
            Token::Symbol(Symbol::Ellipsis) => SHORTENED.into(),
            Token::Symbol(Symbol::Close(_)) if self.open_bracket.is_none() => {
                "this bracket closes nothing".into()
            }
            Token::Symbol(Symbol::Close(_)) => {
                "this bracket does not match the one that is open".into()
            }
            Token::Symbol(Symbol::Comma) => "an entry is missing before this comma".into(),
            Token::End => "the text breaks off here".into(),
            _ => {
                const SHOWN_CHARACTERS: usize = 30;
                let shown: String = spelling.chars().take(SHOWN_CHARACTERS).collect();
                // Invisible characters are escaped, but a backslash is shown as it was typed.
                let shown = shown.escape_debug().to_string().replace("\\\\", "\\");
                format!(
                    "expected the end here; no rule explains `{shown}`, so leave it out or \
                     work it into the data"
                )
            }
        };
        fault(self.at, message)
    }
}
