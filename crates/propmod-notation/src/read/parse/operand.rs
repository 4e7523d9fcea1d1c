//! Parses what operators apply to: numbers, names, calls and lists.

use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use super::tree::{Kind, Node, Operator};
use crate::read::evaluate::{is_constructor, is_function};
use crate::read::source::{Parsed, fault};
use crate::read::{figures, words};

/// Python's modules. In `np.array(...)`, the name before the dot is no argument of the function.
const MODULES: &str = "np numpy sp sympy pd pandas propmod math fractions";

impl<'a> Parser<'a> {
    /// An atom with the functions that are written after it: `m~`, `s.gaps()`, `list // Sort`.
    pub(super) fn postfix(&mut self) -> Parsed<Node<'a>> {
        let mut node = self.atom()?;
        if matches!(node.kind, Kind::List(Some(Bracket::Angle), _))
            && let Some(conductor) = self.subscript()?
        {
            node = Node::binary(node, Operator::Conductor, conductor);
        }
        for level in 1.. {
            let is_dot = self.is(Symbol::Dot)
                && self.is_attached()
                && self.text[self.end..].starts_with(char::is_alphabetic);
            if self.is(Symbol::Transpose) && self.is_attached() {
                self.advance()?;
                node = Node::new(node.at, Kind::Call("transpose", vec![node]));
            } else if is_dot || self.is(Symbol::Apply) {
                node = self.method(node)?;
            } else {
                break;
            }
            // Each call makes the tree one level deeper, although the parser does not recurse.
            self.require_nesting(level)?;
        }
        Ok(node)
    }

    /// The subscript that comes next, if any: `_56`, `_{56}` or `₅₆`.
    fn subscript(&mut self) -> Parsed<Option<Node<'a>>> {
        if let Token::Lowered(number) = &self.token {
            let number = Node::new(self.at, Kind::Number(number.clone()));
            self.advance()?;
            return Ok(Some(number));
        }
        if !self.eat(Symbol::Subscript)? {
            return Ok(None);
        }
        self.nested(Self::braced_operand).map(Some)
    }

    /// `.name`, `.name(...)` or `// name` after its first argument.
    fn method(&mut self, receiver: Node<'a>) -> Parsed<Node<'a>> {
        let before_mark = self.clone();
        self.advance()?;
        let start = self.at;
        let Token::Word(name) = self.advance()? else {
            return before_mark.unexpected();
        };
        let is_module =
            matches!(receiver.kind, Kind::Name(module) if words::is_in(module, MODULES));
        let mut arguments = if is_module { vec![] } else { vec![receiver] };
        if self.is(Symbol::Open(Bracket::Round)) {
            arguments.extend(self.arguments()?);
        }
        Ok(Node::new(start, Kind::Call(name, arguments)))
    }

    /// An operand that no operator holds together.
    fn atom(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        let kind = match &self.token {
            Token::Number(value) => Kind::Number(value.clone()),
            Token::Text(text) => Kind::Text(text),
            Token::Symbol(Symbol::Infinity) => Kind::Infinity,
            Token::Symbol(Symbol::Arrow) => Kind::Arrow,
            Token::Symbol(Symbol::Ellipsis) if self.may_be_in_run()? => Kind::Dots,
            Token::Symbol(Symbol::EmptySet) => Kind::List(Some(Bracket::Curly), Vec::new()),
            Token::Symbol(Symbol::Open(_)) => return self.list(),
            Token::Symbol(Symbol::Fraction) => {
                self.advance()?;
                let numerator = self.nested(Self::braced_operand)?;
                let denominator = self.nested(Self::braced_operand)?;
                return Ok(Node::binary(numerator, Operator::Over, denominator));
            }
            Token::Symbol(Symbol::Mod) if self.spelling().eq_ignore_ascii_case("mod") => {
                return self.call_of_mod();
            }
            &Token::Word(name) => return self.name_or_call(name),
            _ => return self.unexpected(),
        };
        self.advance()?;
        Ok(Node::new(start, kind))
    }

    /// Whether the dots that come next lie in a row, and have a comma and a number after them.
    fn may_be_in_run(&self) -> Parsed<bool> {
        let spelling = self.spelling();
        let shows_omission = spelling.starts_with("<<") || ["⋮", "\\vdots"].contains(&spelling);
        let ahead = self.ahead()?;
        Ok(!shows_omission
            && ahead.is(Symbol::Comma)
            && matches!(ahead.ahead()?.token, Token::Number(_)))
    }

    /// `Mod[f, b]` or `mod(f, b)`, which gives the same tree as `(f mod b)`.
    fn call_of_mod(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        self.advance()?;
        if matches!(self.token, Token::Symbol(Symbol::Open(_)))
            && let Ok([form, modulus]) = <[Node; 2]>::try_from(self.arguments()?)
        {
            let inside = Node::binary(form, Operator::Mod, modulus);
            return Ok(Node::new(start, Kind::Group(Box::new(inside))));
        }
        fault(start, "expected a term such as 3x before mod, or Mod[f, b]")
    }

    /// The name that is the current token, with its arguments if it has any.
    fn name_or_call(&mut self, name: &'a str) -> Parsed<Node<'a>> {
        let start = self.at;
        self.advance()?;
        let kind = match self.arguments_of(name)? {
            Some(arguments) => Kind::Call(name, arguments),
            None => Kind::Name(name),
        };
        Ok(Node::new(start, kind))
    }

    /// The arguments that follow `name`, or `None` if it is not called.
    fn arguments_of(&mut self, name: &str) -> Parsed<Option<Vec<Node<'a>>>> {
        Ok(match self.token {
            Token::Symbol(Symbol::Open(Bracket::Round)) if self.opens_modulus()? => None,
            Token::Symbol(Symbol::Open(Bracket::Round))
                if name == "S" && self.opens_interval()? =>
            {
                self.advance()?;
                let place = self.at;
                let interval = self.nested(figures::interval)?;
                self.expect(Symbol::Close(Bracket::Round), "a closing bracket")?;
                Some(vec![Node::new(place, Kind::Interval(Box::new(interval)))])
            }
            Token::Symbol(Symbol::Open(Bracket::Round | Bracket::Square))
                if self.is_attached() || is_constructor(name) =>
            {
                Some(self.arguments()?)
            }
            // Macaulay2 needs no brackets around an argument.
            Token::Symbol(Symbol::Open(_)) | Token::Word(_)
                if is_function(name) && !self.may_start_statement() =>
            {
                Some(vec![self.nested(Self::postfix)?])
            }
            _ => None,
        })
    }

    /// Whether the round bracket that comes next holds an interval, as in `S(]7/3, 7/2[)`.
    fn opens_interval(&self) -> Parsed<bool> {
        let ahead = self.ahead()?;
        Ok(matches!(
            ahead.token,
            Token::Symbol(Symbol::Open(_) | Symbol::Close(Bracket::Square))
        ))
    }
}
