//! Parses the operators of an expression, from the loosest to the tightest.

use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use super::tree::{Kind, Node, Operator};
use crate::read::evaluate::is_naturals;
use crate::read::source::{Parsed, fault};
use crate::read::words;

/// The message for an inequality with `<`.
const STRICT: &str =
    "expected <=: a strict inequality fails at 0, so its solutions are no semigroup";

impl<'a> Parser<'a> {
    /// Relations with `∩` or "and" between them.
    pub fn expression(&mut self) -> Parsed<Node<'a>> {
        self.chain(Self::relation, Self::intersection_operator)
    }

    /// Whether an "and" comes next that ties one more inequality to `left`.
    pub(super) fn is_and_after(&self, left: &Node) -> bool {
        // In "... and genus = 4", it starts a label.
        self.token == Token::Word("and") && left.is_condition() && self.clone().label().is_none()
    }

    /// Passes the operator of an intersection or a system, if one follows the operand `left`.
    fn intersection_operator(&mut self, left: &Node) -> Parsed<Option<Operator>> {
        let operator = match self.token {
            Token::Symbol(Symbol::Intersection) => Operator::Intersection,
            Token::Symbol(Symbol::And) => Operator::And,
            _ if self.is_and_after(left) => Operator::And,
            _ => return Ok(None),
        };
        self.advance()?;
        Ok(Some(operator))
    }

    /// One side, or two with a relation between them. `a >= b` becomes `b <= a`.
    fn relation(&mut self) -> Parsed<Node<'a>> {
        let left = self.side()?;
        // In `<3,5>={0,3,5,6,8,→}` the `>=` is a closing bracket and an equals sign.
        if self.open_bracket == Some(Bracket::Angle) && self.spelling() == ">=" {
            self.token = Token::Symbol(Symbol::Close(Bracket::Angle));
            self.end -= "=".len();
        }
        if self.eat(Symbol::AtMost)? {
            return Ok(Node::binary(left, Operator::AtMost, self.side()?));
        }
        if self.eat(Symbol::AtLeast)? {
            return Ok(Node::binary(self.side()?, Operator::AtMost, left));
        }
        if self.eat(Symbol::In)? {
            return Ok(Node::binary(left, Operator::In, self.side()?));
        }
        self.refuse_strict_inequality(&left)?;
        Ok(left)
    }

    /// Fails on `f mod b < g` and on `g > f mod b`. The lexer takes `<` and `>` for angle
    /// brackets, so only the modulus shows that a relation was meant.
    fn refuse_strict_inequality(&self, left: &Node) -> Parsed<()> {
        match self.spelling() {
            "<" | "\\lt" if left.has_modulus() => fault(self.at, STRICT),
            ">" if self.open_bracket != Some(Bracket::Angle) => match self.ahead()?.side() {
                Ok(right) if right.has_modulus() => fault(self.at, STRICT.replace("<=", ">=")),
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }

    /// Whether `(mod` comes next, as in `3x (mod 11)`. The `(Mod[` of a call does not count.
    pub(super) fn opens_modulus(&self) -> Parsed<bool> {
        if !self.is(Symbol::Open(Bracket::Round)) {
            return Ok(false);
        }
        let ahead = self.ahead()?;
        let is_call = self.text[ahead.end..].starts_with(['(', '[']);
        Ok(ahead.is(Symbol::Mod) && !is_call)
    }

    /// One side of an inequality. As in print, the modulus belongs to the whole sum before it.
    fn side(&mut self) -> Parsed<Node<'a>> {
        let sum = self.sum()?;
        let is_bracketed = self.opens_modulus()?;
        if is_bracketed {
            self.advance()?;
        }
        if !self.eat(Symbol::Mod)? {
            return Ok(sum);
        }
        let modulus = self.braced_operand()?;
        if is_bracketed {
            self.expect(Symbol::Close(Bracket::Round), "a closing bracket")?;
        }
        Ok(Node::binary(sum, Operator::Mod, modulus))
    }

    /// Operands with operators of one strength between them. `operator` is shown the last operand,
    /// and passes the next operator if there is one.
    fn chain(
        &mut self,
        operand: fn(&mut Self) -> Parsed<Node<'a>>,
        operator: fn(&mut Self, &Node) -> Parsed<Option<Operator>>,
    ) -> Parsed<Node<'a>> {
        let first = operand(self)?;
        let mut rest: Vec<(Operator, Node)> = Vec::new();
        loop {
            let last = rest.last().map_or(&first, |(_, last)| last);
            let Some(found) = operator(self, last)? else {
                break;
            };
            rest.push((found, operand(self)?));
        }
        if rest.is_empty() {
            return Ok(first);
        }
        Ok(Node::new(first.at, Kind::Chain(Box::new(first), rest)))
    }

    /// Products with `+`, `-`, or the difference or union of sets between them.
    pub fn sum(&mut self) -> Parsed<Node<'a>> {
        self.chain(Self::product, Self::sum_operator)
    }

    /// Passes the operator of a sum, if one follows the operand `left`.
    fn sum_operator(&mut self, left: &Node) -> Parsed<Option<Operator>> {
        let operator = match self.token {
            Token::Symbol(Symbol::Minus) if self.starts_next_inequality() => return Ok(None),
            Token::Symbol(Symbol::Plus) => Operator::Plus,
            Token::Symbol(Symbol::Minus) => Operator::Minus,
            Token::Symbol(Symbol::Without) => Operator::Without,
            Token::Symbol(Symbol::Union) => Operator::Union,
            // In `N\{1,2}` the backslash takes a set away; it does not escape the brace.
            _ if self.spelling() == "\\{" && self.takes_set_from(left) => {
                self.jump_to(self.at + "\\".len())?;
                return Ok(Some(Operator::Without));
            }
            _ => return Ok(None),
        };
        self.advance()?;
        Ok(Some(operator))
    }

    /// Whether the token starts a line with a whole inequality, below another such line.
    fn starts_next_inequality(&self) -> bool {
        let mut above = self.text[..self.previous_end].rsplit('\n');
        let mut below = self.text[self.at..].lines();
        self.starts_line()
            && above.next().is_some_and(words::has_formula)
            && below.next().is_some_and(words::has_formula)
    }

    /// Whether the `\{` that comes next takes a set away from `left`. Unless that is N, a plain
    /// closing brace must show that this is not LaTeX's `\{`.
    fn takes_set_from(&self, left: &Node) -> bool {
        let closes_plainly = || {
            let inside = self.text[self.end..].split('}').next();
            inside.is_some_and(|inside| !inside.ends_with('\\'))
        };
        is_naturals(left) || (!left.is_number() && closes_plainly())
    }

    /// Factors with `*`, `/` or nothing between them.
    fn product(&mut self) -> Parsed<Node<'a>> {
        self.chain(Self::unary, Self::product_operator)
    }

    /// Passes the operator of a product, if one follows the operand `left`. It may be unwritten.
    fn product_operator(&mut self, left: &Node) -> Parsed<Option<Operator>> {
        let operator = match self.token {
            Token::Symbol(Symbol::Times) => Operator::Times,
            Token::Symbol(Symbol::Over) => Operator::Over,
            _ if self.is_factor_after(left)? => return Ok(Some(Operator::Beside)),
            _ => return Ok(None),
        };
        self.advance()?;
        Ok(Some(operator))
    }

    /// Whether the token is a second factor after the coefficient `left`, as in `3x` or `3(x + y)`.
    fn is_factor_after(&self, left: &Node) -> Parsed<bool> {
        let is_coefficient = match &left.kind {
            Kind::Negative(inside) => return self.is_factor_after(inside),
            Kind::Number(_) => true,
            // `(3)x` is a product, but `(3)(5)` is not.
            Kind::Group(_) => matches!(self.token, Token::Word(_)),
            _ => left.operands(Operator::Power).is_some(),
        };
        if !is_coefficient || self.may_start_statement() {
            return Ok(false);
        }
        Ok(match self.token {
            // A longer word after a blank goes on with the sentence: "3, 5 are the generators".
            Token::Word(word) => words::is_symbol(word) || self.is_attached(),
            Token::Symbol(Symbol::Open(Bracket::Round)) => !self.opens_modulus()?,
            _ => false,
        })
    }

    /// An operand with its signs and its exponent. The exponent binds tighter: `-2^2` is −4.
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
            self.nested(Self::braced_operand)?
        } else {
            return Ok(base);
        };
        Ok(Node::binary(base, Operator::Power, exponent))
    }

    /// An operand, or LaTeX's braces around an expression, as in `10^{20}` and `\pmod{11}`.
    pub(super) fn braced_operand(&mut self) -> Parsed<Node<'a>> {
        if self.spelling() != "{" {
            return self.unary();
        }
        let start = self.at;
        self.advance()?;
        let outer = self.open_bracket.replace(Bracket::Curly);
        let inside = self.nested(Self::expression)?;
        self.open_bracket = outer;
        self.expect(Symbol::Close(Bracket::Curly), "}")?;
        Ok(Node::new(start, Kind::Group(Box::new(inside))))
    }
}
