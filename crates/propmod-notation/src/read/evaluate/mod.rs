//! Gives a tree its typed value. An operator or a function without a rule is an error at its place.

mod arithmetic;
mod formula;
mod functions;
mod list;
mod records;
mod sets;

use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use propmod::{Budget, Inequality, Rational, Semigroup};

pub(super) use functions::{is_constructor, is_function};
pub(super) use list::List;
pub(super) use sets::{is_naturals, names_naturals};

use super::parse::{Kind, Node, Operator, Parser};
use super::reading::{Hints, Meaning};
use super::source::{Parsed, at, fault};
use super::words::{self, Sense};

#[derive(Clone, Debug)]
pub(super) enum Value {
    Number(Rational),
    /// Points, which give a semigroup once it is known what they are to it.
    List(Rc<List>),
    /// A semigroup, and the kind of list that it was written with.
    Semigroup(Rc<Semigroup>, Option<Meaning>),
    /// The fields of a record that describe a semigroup.
    Record(Vec<(Sense, Value)>),
    /// Something that only the program can work out. Its answer is printed below the command.
    Question {
        /// The semigroup that it is about, if that is known.
        subject: Option<Box<Value>>,
        answer: Sense,
    },
    /// What a command without a rule has assigned.
    Unknown {
        may_be_ideal: bool,
    },
}

pub(super) struct Evaluator<'a> {
    /// The peeled text, for what stands in quotes.
    text: &'a str,
    budget: &'a Budget,
    hints: Cell<Hints>,
    pub variables: HashMap<&'a str, Value>,
    /// The variables that a function has taken as its argument.
    pub consumed: RefCell<HashSet<&'a str>>,
    /// How many entries all ranges have had so far.
    range_entries: Cell<u64>,
}

impl<'a> Evaluator<'a> {
    pub fn new(text: &'a str, hints: Hints, budget: &'a Budget) -> Self {
        Self {
            text,
            budget,
            hints: Cell::new(hints),
            variables: HashMap::new(),
            consumed: RefCell::default(),
            range_entries: Cell::new(0),
        }
    }

    pub fn value(&self, node: &Node<'a>) -> Parsed<Value> {
        match &node.kind {
            Kind::Number(value) => Ok(Value::Number(value.clone())),
            Kind::Name(name) => Ok(self.variable(name)),
            Kind::Text(text) => self.quoted(node.at, text),
            Kind::Negative(inside) => Ok(Value::Number(-self.number(inside)?)),
            Kind::Chain(first, rest) => self.chain(node, first, rest),
            Kind::Call(name, arguments) => self.call(node.at, name, arguments),
            Kind::Group(inside) => Ok(match self.value(inside)? {
                Value::List(list) => {
                    Value::List(Rc::new(Rc::unwrap_or_clone(list).in_round_brackets()))
                }
                other => other,
            }),
            Kind::List(..) | Kind::Rows(_) | Kind::Block(..) | Kind::Clean(_) | Kind::Range(_) => {
                self.bracketed(node)
            }
            Kind::Infinity | Kind::Arrow | Kind::Field(..) | Kind::Interval(_) => {
                fault(node.at, "expected a number")
            }
        }
    }

    fn variable(&self, name: &str) -> Value {
        let unseen = || Value::Question {
            subject: None,
            answer: words::sense(name),
        };
        self.variables.get(name).cloned().unwrap_or_else(unseen)
    }

    /// Quotes may stand around a number or a whole expression.
    fn quoted(&self, quote: usize, inside: &str) -> Parsed<Value> {
        let mut parser = Parser::new(self.text, quote + 1..quote + 1 + inside.len(), self.budget)?;
        let node = parser.sequence()?;
        parser.finish()?;
        self.value(&node)
    }

    fn chain(
        &self,
        whole: &Node<'a>,
        first: &Node<'a>,
        rest: &[(Operator, Node<'a>)],
    ) -> Parsed<Value> {
        match rest {
            [(Operator::AtMost, _)] => self.solutions(whole.at, self.inequality(whole, None)?),
            [(Operator::In, space)] => self.inside(first, space),
            [(Operator::Without | Operator::Minus, gaps)] if is_naturals(first) => {
                self.complement(first, gaps)
            }
            [(Operator::Mod, _)] => {
                fault(whole.at, "expected <= and the right side after the modulus")
            }
            _ => {
                self.require_plain_sum(first, rest)?;
                let mut value = self.value(first)?;
                for (operator, operand) in rest {
                    value = self.apply(value, first.at, *operator, operand)?;
                }
                Ok(value)
            }
        }
    }

    fn apply(
        &self,
        left: Value,
        place: usize,
        operator: Operator,
        right: &Node<'a>,
    ) -> Parsed<Value> {
        match (left, operator, self.value(right)?) {
            (Value::Number(left), _, Value::Number(number)) => self
                .calculate(left, operator, number, right.at)
                .map(Value::Number),
            (Value::Semigroup(semigroup, _), Operator::Over, Value::Number(_)) => {
                self.quotient(&semigroup, right)
            }
            (Value::Number(_), Operator::Beside, _) => fault(
                place,
                "expected a number, or an inequality such as 11x + 15y mod 110 <= 3x + 6y",
            ),
            _ => fault(
                right.at,
                "there is no rule for the operator before this; work it out, and give \
                 the set as one list",
            ),
        }
    }

    fn solutions(&self, place: usize, inequality: Inequality) -> Parsed<Value> {
        let semigroup = at(place, Semigroup::from_inequality(inequality, self.budget))?;
        Ok(Value::Semigroup(Rc::new(semigroup), None))
    }

    /// Runs `work` for points of this dimension.
    fn in_dimension<T>(
        &self,
        dimension: usize,
        place: usize,
        work: impl FnOnce() -> Parsed<T>,
    ) -> Parsed<T> {
        let outer = self.hints.get();
        if let Some(given) = outer.dimension.filter(|&given| given != dimension) {
            return at(
                place,
                Err(super::reading::wrong_dimension(dimension, given)),
            );
        }
        self.hints.set(Hints {
            dimension: Some(dimension),
            ..outer
        });
        let result = work();
        self.hints.set(outer);
        result
    }
}
