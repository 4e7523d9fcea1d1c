//! Parses brackets and the items between them.

use propmod::Budget;

use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use super::tree::{Kind, Node, Operator, RangeParts};
use crate::read::plain;
use crate::read::source::{Parsed, fault};

/// A clean list of lists that is longer than this many bytes takes the fast path.
const FAST_PATH_LENGTH: usize = 400;

/// The items between a pair of brackets, and how they were set apart.
#[derive(Default)]
struct Contents<'a> {
    /// The rows that a semicolon has ended.
    rows: Vec<Node<'a>>,
    /// The items after the last semicolon.
    items: Vec<Node<'a>>,
    has_commas: bool,
    /// The offset of the first item that follows another without a comma.
    without_comma: Option<usize>,
    /// The index of each item that starts a line, and follows another without a comma.
    line_starts: Vec<usize>,
}

impl<'a> Contents<'a> {
    /// Makes a row of the items so far, if there are any.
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
        let even_starts = (width..self.items.len()).step_by(width);
        let is_block = !self.has_commas
            && self.items.len().is_multiple_of(width)
            && even_starts.eq(self.line_starts.iter().copied())
            && self.items[0].is_number();
        is_block.then_some(width)
    }

    /// What these contents are between brackets of this kind.
    fn into_kind(mut self, bracket: Bracket) -> Kind<'a> {
        if !self.rows.is_empty() {
            self.end_row();
            return Kind::Rows(self.rows);
        }
        if bracket == Bracket::Square
            && let Some(width) = self.block_width()
        {
            return Kind::Block(width, self.items);
        }
        // `(3)` only groups, but `(3,)` and `(1..3)` are lists.
        if bracket == Bracket::Round
            && !self.has_commas
            && let [only] = &self.items[..]
            && !only.is_range()
            && !only.is_field()
        {
            return Kind::Group(Box::new(self.items.remove(0)));
        }
        Kind::List(Some(bracket), self.items)
    }
}

impl<'a> Parser<'a> {
    /// A field, a range, an expression, or the `x ∈ N : ...` inside braces.
    pub(super) fn item(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        // Outside all brackets, `name =` is a label.
        if self.open_bracket.is_some()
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
        let may_declare = first.operands(Operator::In).is_some() || first.is_flat_list();
        let is_such_that = self.is(Symbol::Colon) || self.is(Symbol::Bar);
        if self.open_bracket == Some(Bracket::Curly) && may_declare && is_such_that {
            self.advance()?;
            return Ok(Node::binary(first, Operator::SuchThat, self.expression()?));
        }
        self.range_from(first, start)
    }

    /// The text of the value of the field that stands at the offset `at` of `text`.
    pub fn value_of_field(text: &'a str, at: usize, budget: &'a Budget) -> Parsed<&'a str> {
        let mut parser = Self::new(text, at..text.len(), budget)?;
        parser.open_bracket = Some(Bracket::Round);
        // These pass the key and the sign after it.
        parser.advance()?;
        parser.advance()?;
        let start = parser.at;
        parser.item()?;
        Ok(&text[start..parser.previous_end])
    }

    /// Whether the colon with which Maple ends a statement comes next.
    pub(super) fn is_final_colon(&self) -> Parsed<bool> {
        let is_after_bracket = self.text[..self.previous_end].ends_with([')', ']', '}']);
        if !self.is(Symbol::Colon) || self.open_bracket.is_some() || !is_after_bracket {
            return Ok(false);
        }
        let ahead = self.ahead()?;
        Ok(ahead.token == Token::End || (ahead.starts_line() && ahead.clone().label().is_some()))
    }

    /// Passes the "and" of `6, 9 and 20`, if it comes next and stands between numbers, points
    /// or inequalities.
    pub(super) fn eat_and(&mut self, last: Option<&Node>) -> Parsed<bool> {
        if self.token != Token::Word("and") {
            return Ok(false);
        }
        let ahead = self.ahead()?;
        // Two lists in other brackets may well be two sets.
        let joins_items = match last.map(|last| &last.kind) {
            Some(Kind::Number(_)) => matches!(ahead.token, Token::Number(_)),
            Some(Kind::List(Some(Bracket::Round), _)) => ahead.is(Symbol::Open(Bracket::Round)),
            _ => last.is_some_and(|last| self.is_and_after(last)),
        };
        if joins_items {
            *self = ahead;
        }
        Ok(joins_items)
    }

    /// `first..last`, `first:last` or `first:step:last`; or just `first`, if no range follows.
    fn range_from(&mut self, first: Node<'a>, start: usize) -> Parsed<Node<'a>> {
        let has_colon = self.is(Symbol::Colon);
        if (!has_colon && !self.is(Symbol::Range)) || self.is_final_colon()? {
            return Ok(first);
        }
        self.advance()?;
        let second = self.sum()?;
        let (step, last) = if has_colon && self.eat(Symbol::Colon)? {
            (Some(second), self.sum()?)
        } else {
            (None, second)
        };
        let parts = RangeParts { first, step, last };
        Ok(Node::new(start, Kind::Range(Box::new(parts))))
    }

    /// The items before the bracket that closes the one at the offset `open`. Commas must stand
    /// between all of them or between none.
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
            } else if self.eat_and(contents.items.last())? {
                after_item = false;
            } else if bracket == Bracket::Square && self.eat(Symbol::Semicolon)? {
                contents.end_row();
                after_item = false;
            } else {
                // The arrow of `{0, 5, 8 →}` needs no comma.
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

    /// Passes a pair of brackets, and returns their kind and their contents.
    fn contents(&mut self) -> Parsed<(Bracket, Contents<'a>)> {
        let open = self.at;
        let is_escaped = self.spelling() == "\\{";
        let Token::Symbol(Symbol::Open(bracket)) = self.token else {
            return self.unexpected();
        };
        self.advance()?;
        let outer = self.open_bracket.replace(bracket);
        let contents = self.nested(|parser| parser.contents_up_to(bracket, open))?;
        // Otherwise `{1,2}\{3,4}`, a difference of sets, would be two points.
        if is_escaped && self.spelling() == "}" {
            return fault(
                open,
                "this `\\{` is closed by a plain brace; give the set as one list",
            );
        }
        self.open_bracket = outer;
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

    /// Whatever stands in the brackets that come next.
    pub(super) fn list(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        if let Some((matrix, length)) = plain::nested(&self.text[start..])
            && length > FAST_PATH_LENGTH
        {
            self.jump_to(start + length)?;
            return Ok(Node::new(start, Kind::Clean(matrix)));
        }
        let (bracket, contents) = self.contents()?;
        Ok(Node::new(start, contents.into_kind(bracket)))
    }
}
