//! Operators, from the loosest to the tightest, and what they apply to.

use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use super::tree::{Kind, Node, Operator};
use crate::read::evaluate::{is_constructor, is_function, is_naturals};
use crate::read::figures;
use crate::read::source::{Parsed, fault};
use crate::read::words;

const STRICT: &str =
    "expected <=: a strict inequality fails at 0, so its solutions are no semigroup";

/// Modules, whose name before a dot is no argument of the function after it.
const MODULES: &str = "np numpy sp sympy pd pandas propmod math fractions";

impl<'a> Parser<'a> {
    pub fn expression(&mut self) -> Parsed<Node<'a>> {
        let left = self.side()?;
        let has_modulus = |node: &Node| {
            let node = node.ungrouped();
            node.operands(Operator::Mod).is_some()
        };
        // In `<3,5>={0,3,5,6,8,→}` the sign is a bracket and an equals sign.
        if self.inside == Some(Bracket::Angle) && self.spelling() == ">=" {
            self.token = Token::Symbol(Symbol::Close(Bracket::Angle));
            self.end -= 1;
        }
        match self.token {
            Token::Symbol(Symbol::AtMost) => {
                self.advance()?;
                Ok(Node::binary(left, Operator::AtMost, self.side()?))
            }
            Token::Symbol(Symbol::AtLeast) => {
                self.advance()?;
                Ok(Node::binary(self.side()?, Operator::AtMost, left))
            }
            Token::Symbol(Symbol::In) => {
                self.advance()?;
                Ok(Node::binary(left, Operator::In, self.side()?))
            }
            _ if ["<", "\\lt"].contains(&self.spelling()) && has_modulus(&left) => {
                fault(self.at, STRICT)
            }
            _ if self.spelling() == ">"
                && self.inside != Some(Bracket::Angle)
                && self.ahead()?.side().is_ok_and(|right| has_modulus(&right)) =>
            {
                fault(self.at, STRICT.replace("<=", ">="))
            }
            _ => Ok(left),
        }
    }

    /// Whether `(mod` comes next.
    fn opens_modulus(&self) -> Parsed<bool> {
        if !self.is(Symbol::Open(Bracket::Round)) {
            return Ok(false);
        }
        let ahead = self.ahead()?;
        let is_call = self.text[ahead.end..].starts_with(['(', '[']);
        Ok(ahead.is(Symbol::Mod) && !is_call)
    }

    /// As in print, the modulus belongs to the whole sum before it.
    fn side(&mut self) -> Parsed<Node<'a>> {
        let sum = self.sum()?;
        let is_bracketed = self.opens_modulus()?;
        if is_bracketed {
            self.advance()?;
        }
        if !self.eat(Symbol::Mod)? {
            return Ok(sum);
        }
        let modulus = self.argument()?;
        if is_bracketed {
            self.expect(Symbol::Close(Bracket::Round), "a closing bracket")?;
        }
        Ok(Node::binary(sum, Operator::Mod, modulus))
    }

    /// Operands with operators of one strength between them.
    fn chain(
        &mut self,
        operand: fn(&mut Self) -> Parsed<Node<'a>>,
        operator: fn(&mut Self, &Node) -> Parsed<Option<Operator>>,
    ) -> Parsed<Node<'a>> {
        let first = operand(self)?;
        let mut rest: Vec<(Operator, Node)> = Vec::new();
        while let Some(found) = operator(self, rest.last().map_or(&first, |(_, last)| last))? {
            rest.push((found, operand(self)?));
        }
        Ok(if rest.is_empty() {
            first
        } else {
            Node::new(first.at, Kind::Chain(Box::new(first), rest))
        })
    }

    pub fn sum(&mut self) -> Parsed<Node<'a>> {
        self.chain(Self::product, |parser, left| {
            let operator = match parser.token {
                Token::Symbol(Symbol::Plus) => Operator::Plus,
                Token::Symbol(Symbol::Minus) => Operator::Minus,
                Token::Symbol(Symbol::Without) => Operator::Without,
                // In `N\{1,2}` the backslash belongs to N.
                _ if parser.spelling() == "\\{" && is_naturals(left) => {
                    parser.jump_to(parser.at + 1)?;
                    return Ok(Some(Operator::Without));
                }
                _ => return Ok(None),
            };
            parser.advance()?;
            Ok(Some(operator))
        })
    }

    fn product(&mut self) -> Parsed<Node<'a>> {
        self.chain(Self::unary, |parser, left| {
            let operator = match parser.token {
                Token::Symbol(Symbol::Times) => Operator::Times,
                Token::Symbol(Symbol::Over) => Operator::Over,
                _ => return Ok(parser.is_beside(left)?.then_some(Operator::Beside)),
            };
            parser.advance()?;
            Ok(Some(operator))
        })
    }

    /// Whether the token is a second factor after the coefficient `left`, as in `3x` or `3(x + y)`.
    fn is_beside(&self, left: &Node) -> Parsed<bool> {
        let is_coefficient = match &left.kind {
            Kind::Negative(inside) => return self.is_beside(inside),
            Kind::Number(_) => true,
            Kind::Group(_) => matches!(self.token, Token::Word(_)),
            _ => left.operands(Operator::Power).is_some(),
        };
        Ok(is_coefficient
            && !self.may_start_statement()
            && match self.token {
                Token::Word(word) => words::is_symbol(word) || self.is_attached(),
                Token::Symbol(Symbol::Open(Bracket::Round)) => !self.opens_modulus()?,
                _ => false,
            })
    }

    fn unary(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        if self.eat(Symbol::Plus)? {
            return self.nested(Self::unary);
        }
        if self.eat(Symbol::Minus)? {
            let operand = self.nested(Self::unary)?;
            return Ok(Node::new(start, Kind::Negative(Box::new(operand))));
        }
        let base = self.postfix()?;
        let exponent = if let Token::Raised(exponent) = &self.token {
            let exponent = Node::new(self.at, Kind::Number(exponent.clone()));
            self.advance()?;
            exponent
        } else if self.eat(Symbol::Power)? {
            self.nested(Self::argument)?
        } else {
            return Ok(base);
        };
        Ok(Node::binary(base, Operator::Power, exponent))
    }

    /// An operand, or LaTeX's braces around an expression.
    fn argument(&mut self) -> Parsed<Node<'a>> {
        if self.spelling() != "{" {
            return self.unary();
        }
        let start = self.at;
        self.advance()?;
        let outer = self.inside.replace(Bracket::Curly);
        let inside = self.nested(Self::expression)?;
        self.inside = outer;
        self.expect(Symbol::Close(Bracket::Curly), "}")?;
        Ok(Node::new(start, Kind::Group(Box::new(inside))))
    }

    fn postfix(&mut self) -> Parsed<Node<'a>> {
        let mut node = self.atom()?;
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
            self.require_nesting(level)?;
        }
        Ok(node)
    }

    /// `.name`, `.name(...)` or `// name` after its first argument.
    fn method(&mut self, receiver: Node<'a>) -> Parsed<Node<'a>> {
        let mark = self.clone();
        self.advance()?;
        let start = self.at;
        let Token::Word(name) = self.advance()? else {
            return mark.unexpected();
        };
        let is_module =
            matches!(receiver.kind, Kind::Name(module) if words::is_in(module, MODULES));
        let mut arguments = if is_module { vec![] } else { vec![receiver] };
        if self.is(Symbol::Open(Bracket::Round)) {
            arguments.extend(self.arguments()?);
        }
        Ok(Node::new(start, Kind::Call(name, arguments)))
    }

    fn atom(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        let kind = match &self.token {
            Token::Number(value) => Kind::Number(value.clone()),
            Token::Text(text) => Kind::Text(text),
            Token::Symbol(Symbol::Infinity) => Kind::Infinity,
            Token::Symbol(Symbol::Arrow) => Kind::Arrow,
            Token::Symbol(Symbol::EmptySet) => Kind::List(Some(Bracket::Curly), Vec::new()),
            Token::Symbol(Symbol::Open(_)) => return self.list(),
            Token::Symbol(Symbol::Fraction) => {
                self.advance()?;
                let above = self.nested(Self::argument)?;
                let below = self.nested(Self::argument)?;
                return Ok(Node::binary(above, Operator::Over, below));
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

    /// `Mod[f, b]` and `mod(f, b)`.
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

    fn name_or_call(&mut self, name: &'a str) -> Parsed<Node<'a>> {
        let start = self.at;
        self.advance()?;
        let is_known = is_function(name);
        let arguments = match self.token {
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
                if is_known && name != "S" && !self.may_start_statement() =>
            {
                Some(vec![self.nested(Self::postfix)?])
            }
            _ => None,
        };
        let kind = arguments.map_or(Kind::Name(name), |arguments| Kind::Call(name, arguments));
        Ok(Node::new(start, kind))
    }

    fn opens_interval(&self) -> Parsed<bool> {
        let ahead = self.ahead()?;
        Ok(matches!(
            ahead.token,
            Token::Symbol(Symbol::Open(_) | Symbol::Close(Bracket::Square))
        ))
    }
}
