//! Nested brackets as a tree. What does not belong in a list is kept as a node too, so that it is an
//! error only inside the list that is finally used.

use propmod::{Integer, Limit, Rational, Stopped};

use super::lexer::{Lexer, Token};
use super::plain::{self, Matrix};
use super::source::{Fault, Parsed, at, fault};

/// The deepest nesting of brackets that is read.
pub(super) const MAX_NESTING: usize = 64;

pub(super) const SHORTENED: &str = "the list was shortened here; all its entries are needed";

pub(super) struct Node<'a> {
    pub at: usize,
    pub kind: Kind<'a>,
}

pub(super) enum Kind<'a> {
    Number(Rational),
    Word(&'a str),
    Quoted(&'a str),
    /// The closing bracket and the items.
    List(char, Vec<Node<'a>>),
    /// A clean list of lists.
    Matrix(Matrix),
    Call(&'a str, Vec<Node<'a>>),
    Named(&'a str, Box<Node<'a>>),
    /// Why this is no entry.
    Junk(String),
}

pub(super) struct Parser<'a> {
    pub lexer: Lexer<'a>,
    /// Whether a clean list of lists may become a [`Kind::Matrix`].
    pub compact: bool,
    /// The nodes so far, ranges counted in full.
    pub size: u64,
}

pub(super) fn too_deep(offset: usize) -> Fault {
    let message =
        format!("the brackets are nested too deeply; the limit on nesting is {MAX_NESTING}");
    Fault(offset, Box::new(Stopped::OutOfReach(message).into()))
}

impl<'a> Parser<'a> {
    /// A node takes the room of ten stored gaps.
    fn grow(&mut self, offset: usize, count: u64) -> Parsed<()> {
        self.size = self.size.saturating_add(count);
        let budget = self.lexer.budget;
        if self.size.is_multiple_of(4096) {
            at(offset, budget.check())?;
        }
        at(
            offset,
            budget.admit(Limit::Points, self.size.saturating_mul(5), || {
                "the list has too many entries for this notation, each counted as five".into()
            }),
        )
    }

    /// The value that starts with `token`.
    pub fn value(&mut self, start: usize, token: Token<'a>, depth: usize) -> Parsed<Node<'a>> {
        self.grow(start, 1)?;
        let kind = match token {
            Token::Number(value) => Kind::Number(value),
            Token::Quoted(text) => Kind::Quoted(text),
            Token::Open(close) => {
                match plain::nested(&self.lexer.text[start..]).filter(|_| self.compact) {
                    Some((matrix, length)) => {
                        self.lexer.at = start + length;
                        Kind::Matrix(matrix)
                    }
                    None => Kind::List(close, self.items(start, close, depth + 1)?),
                }
            }
            Token::Word(mut name) => {
                // Of np.array, the last part counts.
                while self
                    .lexer
                    .rest()
                    .strip_prefix('.')
                    .is_some_and(|part| part.starts_with(char::is_alphabetic))
                {
                    self.lexer.at += 1;
                    if let (_, Token::Word(part)) = self.lexer.next()? {
                        name = part;
                    }
                }
                let spaced = name.to_lowercase().contains("semigroup")
                    && name.contains(char::is_uppercase)
                    || name == "rec";
                let rest = if spaced {
                    self.lexer.rest().trim_start_matches(' ')
                } else {
                    self.lexer.rest()
                };
                match self.lexer.peek()? {
                    Token::Open(close) if rest.starts_with(['(', '[']) => {
                        let (open, _) = self.lexer.next()?;
                        Kind::Call(name, self.items(open, close, depth + 1)?)
                    }
                    _ => Kind::Word(name),
                }
            }
            Token::Ellipsis => Kind::Junk(SHORTENED.into()),
            _ => Kind::Junk("this does not belong in a list of points".into()),
        };
        Ok(Node { at: start, kind })
    }

    fn next_inside(&mut self) -> Parsed<(usize, Token<'a>)> {
        loop {
            match self.lexer.next()? {
                (_, Token::Newline) => {}
                token => return Ok(token),
            }
        }
    }

    /// The items up to the bracket `close`. Commas stand between all of them or between none.
    fn items(&mut self, open: usize, close: char, depth: usize) -> Parsed<Vec<Node<'a>>> {
        if depth > MAX_NESTING {
            return Err(too_deep(open));
        }
        let mut items: Vec<Node> = Vec::new();
        let (mut after_comma, mut uses_commas, mut missing_comma) = (false, false, None);
        let junk = |at: usize, message: &str| Node {
            at,
            kind: Kind::Junk(message.into()),
        };
        loop {
            let (start, token) = self.next_inside()?;
            match token {
                Token::Close(found) if found == close => break,
                Token::Close(_) => {
                    return fault(start, "this bracket does not match the one that is open");
                }
                Token::End | Token::Input | Token::Output => {
                    return fault(open, "this bracket is never closed");
                }
                Token::Symbol(',') if after_comma || items.is_empty() => {
                    items.push(junk(start, "an entry is missing before this comma"))
                }
                Token::Symbol(',') => (after_comma, uses_commas) = (true, true),
                Token::Range => self.range(start, &mut items)?,
                Token::Assign => match items.pop() {
                    Some(Node {
                        at,
                        kind: Kind::Word(name) | Kind::Quoted(name),
                    }) => {
                        let (start, token) = self.next_inside()?;
                        if matches!(token, Token::Close(_) | Token::End) || depth == MAX_NESTING {
                            return fault(start, "a value is missing here");
                        }
                        items.push(Node {
                            at,
                            kind: Kind::Named(name, Box::new(self.value(start, token, depth)?)),
                        });
                    }
                    other => items.extend(
                        other
                            .into_iter()
                            .chain([junk(start, "this does not belong in a list of points")]),
                    ),
                },
                _ => {
                    if !after_comma && !items.is_empty() {
                        missing_comma.get_or_insert(start);
                    }
                    after_comma = false;
                    items.push(self.value(start, token, depth)?);
                }
            }
        }
        items.extend(
            missing_comma
                .filter(|_| uses_commas)
                .map(|place| junk(place, "a comma is missing here")),
        );
        Ok(items)
    }

    /// Completes GAP's `first .. last` or `first, second .. last`.
    fn range(&mut self, dots: usize, items: &mut Vec<Node<'a>>) -> Parsed<()> {
        let whole = |value: &Rational| value.is_int().then(|| value.numerator().clone());
        let ends: Option<Vec<Integer>> = items
            .iter()
            .map(|item| {
                if let Kind::Number(value) = &item.kind {
                    whole(value)
                } else {
                    None
                }
            })
            .collect();
        let last = if let (_, Token::Number(last)) = self.next_inside()? {
            whole(&last)
        } else {
            None
        };
        let closes = matches!(
            Parser {
                lexer: self.lexer.clone(),
                ..*self
            }
            .next_inside()?,
            (_, Token::Close(_))
        );
        let (first, step, last) = match (ends.as_deref(), last) {
            (Some([first]), Some(last)) if closes => (first.clone(), Integer::ONE, last),
            (Some([first, second]), Some(last))
                if closes && first != second && ((&last - first) % (second - first)).is_zero() =>
            {
                (first.clone(), second - first, last)
            }
            _ => {
                return fault(
                    dots,
                    "a range is [ first .. last ] or [ first, second .. last ]",
                );
            }
        };
        let count =
            u64::try_from(((last - &first) / &step + 1u8).max(Integer::ZERO)).unwrap_or(u64::MAX);
        // A long number in a range is copied many times.
        self.grow(
            dots,
            count
                .saturating_mul(1 + (first.to_string().len() + step.to_string().len()) as u64 / 40),
        )?;
        *items = (0..count)
            .map(|index| Node {
                at: dots,
                kind: Kind::Number((&first + &step * index).into()),
            })
            .collect();
        Ok(())
    }
}
