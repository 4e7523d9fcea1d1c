//! Brackets and what stands between them.

use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use super::tree::{Kind, Node, Operator};
use crate::read::plain;
use crate::read::source::{Parsed, fault};

/// A clean list of lists that is longer than this many bytes takes the fast path.
const LONG: usize = 400;

/// The items between a pair of brackets, and how they were set apart.
#[derive(Default)]
struct Contents<'a> {
    /// The rows that a semicolon has ended.
    rows: Vec<Node<'a>>,
    items: Vec<Node<'a>>,
    has_commas: bool,
    /// The first item that follows another without a comma.
    without_comma: Option<usize>,
    /// The index of each item that starts a line.
    line_starts: Vec<usize>,
}

impl Contents<'_> {
    fn end_row(&mut self) {
        if let Some(first) = self.items.first() {
            let at = first.at;
            let items = std::mem::take(&mut self.items);
            self.rows.push(Node::new(at, Kind::List(None, items)));
        }
    }

    /// The number of items on each line, if there are several lines of several and no commas.
    fn block_width(&self) -> Option<usize> {
        let width = *self.line_starts.first().filter(|&&width| width > 1)?;
        let starts = (width..self.items.len()).step_by(width);
        let is_block = !self.has_commas
            && self.items.len().is_multiple_of(width)
            && starts.eq(self.line_starts.iter().copied())
            && matches!(self.items[0].kind, Kind::Number(_));
        is_block.then_some(width)
    }
}

impl<'a> Parser<'a> {
    /// A field, a range or an expression.
    pub(super) fn item(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        if self.inside.is_some()
            && let Token::Word(key) | Token::Text(key) = self.token
            && let mut ahead = self.ahead()?
            && let Token::Symbol(Symbol::Assign | Symbol::Colon | Symbol::Arrow) = ahead.token
        {
            ahead.advance()?;
            *self = ahead;
            let value = self.nested(Self::item)?;
            return Ok(Node::new(start, Kind::Field(key, Box::new(value))));
        }
        let first = self.expression()?;
        let declares = first.operands(Operator::In).is_some() || first.is_flat_list();
        let is_such_that = self.is(Symbol::Colon) || self.is(Symbol::Bar);
        if self.inside == Some(Bracket::Curly) && declares && is_such_that {
            self.advance()?;
            return Ok(Node::binary(first, Operator::SuchThat, self.expression()?));
        }
        let mut ends = vec![first];
        if self.eat(Symbol::Range)? {
            ends.push(self.sum()?);
        } else {
            while ends.len() < 3 && self.eat(Symbol::Colon)? {
                ends.push(self.sum()?);
            }
        }
        Ok(match ends.len() {
            1 => ends.remove(0),
            _ => Node::new(start, Kind::Range(ends)),
        })
    }

    fn contents_up_to(&mut self, bracket: Bracket, open: usize) -> Parsed<Contents<'a>> {
        let mut contents = Contents::default();
        let mut after_item = false;
        while !self.is(Symbol::Close(bracket)) {
            if self.token == Token::End {
                return fault(open, "this bracket is never closed");
            }
            if after_item && self.eat(Symbol::Comma)? {
                contents.has_commas = true;
                after_item = false;
            } else if bracket == Bracket::Square && self.eat(Symbol::Semicolon)? {
                contents.end_row();
                after_item = false;
            } else {
                if after_item && !self.is(Symbol::Arrow) {
                    contents.without_comma.get_or_insert(self.at);
                    if self.starts_line() {
                        contents.line_starts.push(contents.items.len());
                    }
                }
                contents.items.push(self.item()?);
                after_item = true;
            }
        }
        match contents.without_comma {
            Some(place) if contents.has_commas => fault(place, "a comma is missing here"),
            _ => Ok(contents),
        }
    }

    fn contents(&mut self) -> Parsed<(Bracket, Contents<'a>)> {
        let open = self.at;
        let is_escaped = self.spelling() == "\\{";
        let Token::Symbol(Symbol::Open(bracket)) = self.token else {
            return self.unexpected();
        };
        self.advance()?;
        let outer = self.inside.replace(bracket);
        let contents = self.nested(|parser| parser.contents_up_to(bracket, open))?;
        // Otherwise `{1,2}\{3,4}`, a difference of sets, would be two points.
        if is_escaped && self.spelling() == "}" {
            return fault(
                open,
                "this `\\{` is closed by a plain brace; give the set as one list",
            );
        }
        self.inside = outer;
        self.advance()?;
        Ok((bracket, contents))
    }

    /// The arguments of a call.
    pub(super) fn arguments(&mut self) -> Parsed<Vec<Node<'a>>> {
        let (_, contents) = self.contents()?;
        match contents.rows.first() {
            Some(row) => fault(row.at, "expected commas between the arguments"),
            None => Ok(contents.items),
        }
    }

    pub(super) fn list(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        if let Some((matrix, length)) = plain::nested(&self.text[start..])
            && length > LONG
        {
            self.jump_to(start + length)?;
            return Ok(Node::new(start, Kind::Clean(matrix)));
        }
        let (bracket, mut contents) = self.contents()?;
        let kind = if !contents.rows.is_empty() {
            contents.end_row();
            Kind::Rows(contents.rows)
        } else if let Some(width) = contents
            .block_width()
            .filter(|_| bracket == Bracket::Square)
        {
            Kind::Block(width, contents.items)
        } else if bracket == Bracket::Round
            && !contents.has_commas
            && let [only] = &contents.items[..]
            && !matches!(only.kind, Kind::Range(_) | Kind::Field(..))
        {
            Kind::Group(Box::new(contents.items.remove(0)))
        } else {
            Kind::List(Some(bracket), contents.items)
        };
        Ok(Node::new(start, kind))
    }
}
