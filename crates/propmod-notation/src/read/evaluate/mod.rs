//! Gives a tree its typed value. An operator or a function without a rule is an error at its place.

mod arithmetic;
mod constructors;
mod formula;
mod functions;
mod linear;
mod list;
mod names;
mod operations;
mod ranges;
mod records;
mod runs;
mod sets;
mod systems;
mod variables;

use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use propmod::{Budget, Inequality, Rational, Semigroup};

pub(super) use list::{Entry, List};
pub(super) use names::{is_constructor, is_function};
pub(super) use sets::{is_naturals, names_naturals};

use super::findings::Asides;
use super::ledger::Note;
use super::number::SHORTENED;
use super::parse::{Kind, Node, Operator, Parser};
use super::reading::{Hints, Meaning, wrong_dimension};
use super::source::{Parsed, at, fault};
use super::words::{self, Sense};

/// What a part of the text stands for.
#[derive(Clone, Debug)]
pub(super) enum Value {
    Number(Rational),
    /// Points, which give a semigroup once it is known what they are to it.
    List(Rc<List>),
    Semigroup {
        semigroup: Rc<Semigroup>,
        /// The kind of list that it was written with, if any.
        written_as: Option<Meaning>,
    },
    /// The fields of a record that describe a semigroup, each with the sense of its name.
    Record(Vec<(Sense, Value)>),
    /// Something that only the program can work out. Its answer is printed below the command.
    Question {
        /// The semigroup that it is about, if that is known.
        subject: Option<Box<Value>>,
        /// What the printed answer is to the semigroup.
        answer: Sense,
    },
    /// What a command without a rule has assigned.
    Unknown {
        /// Whether it may be an ideal, whose generators are not those of a semigroup.
        may_be_ideal: bool,
    },
}

impl Value {
    /// A question about a semigroup that the text does not give.
    fn question(answer: Sense) -> Self {
        Value::Question {
            subject: None,
            answer,
        }
    }
}

impl From<Semigroup> for Value {
    /// A semigroup that was written without a list of its own.
    fn from(semigroup: Semigroup) -> Self {
        Value::Semigroup {
            semigroup: Rc::new(semigroup),
            written_as: None,
        }
    }
}

/// Evaluates the statements of one text in turn, and remembers their variables.
pub(super) struct Evaluator<'a> {
    /// The peeled text, for what stands in quotes.
    text: &'a str,
    budget: &'a Budget,
    /// The caller's hints. [`Self::in_dimension`] adds a dimension for a while.
    hints: Cell<Hints>,
    /// The latest value of each name that a statement has set.
    pub variables: HashMap<&'a str, Value>,
    /// The variables that a function has taken as its argument.
    pub consumed: RefCell<HashSet<&'a str>>,
    /// The variables whose values have gone into another.
    pub used: RefCell<HashSet<&'a str>>,
    /// The variables whose semigroups an operation has made into another.
    pub operands: RefCell<HashSet<&'a str>>,
    /// What was met on the way, and is in no value.
    pub asides: RefCell<Asides>,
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
            used: RefCell::default(),
            operands: RefCell::default(),
            asides: RefCell::default(),
            range_entries: Cell::new(0),
        }
    }

    pub fn note(&self, note: Note) {
        self.asides.borrow_mut().notes.push(note);
    }

    /// The value of a node. Fails at the first part that has no rule.
    pub fn value(&self, node: &Node<'a>) -> Parsed<Value> {
        match &node.kind {
            Kind::Number(value) => Ok(Value::Number(value.clone())),
            Kind::Name(name) => {
                self.used.borrow_mut().insert(name);
                Ok(self.value_of_name(name))
            }
            Kind::Dots => fault(node.at, SHORTENED),
            Kind::Text(text) => self.quoted(node.at, text),
            Kind::Negative(inside) => Ok(Value::Number(-self.number(inside)?)),
            Kind::Chain(first, rest) => self.chain(node, first, rest),
            Kind::Call(name, arguments) => self.call(node.at, name, arguments),
            Kind::Group(inside) => Ok(match self.value(inside)? {
                Value::List(list) => Rc::unwrap_or_clone(list).in_round_brackets().into(),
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

    /// The value of a variable. One that was set before the text begins is a question, whose answer
    /// is what the name says: the result under `gap> gaps;` is a list of gaps.
    pub fn value_of_name(&self, name: &str) -> Value {
        match self.variables.get(name) {
            Some(value) => value.clone(),
            None => Value::question(words::sense(name)),
        }
    }

    /// The value of the number or expression in the quotes that open at the offset `quote`.
    fn quoted(&self, quote: usize, inside: &str) -> Parsed<Value> {
        self.value(&self.inside_quotes(quote, inside)?)
    }

    /// The tree of what stands in the quotes that open at the offset `quote`.
    fn inside_quotes(&self, quote: usize, inside: &str) -> Parsed<Node<'a>> {
        let start = quote + 1;
        let mut parser = Parser::new(self.text, start..start + inside.len(), self.budget)?;
        let node = parser.sequence()?;
        parser.finish()?;
        Ok(node)
    }

    /// The value of the node `whole`, which is the chain of `first` and `rest`.
    fn chain(
        &self,
        whole: &Node<'a>,
        first: &Node<'a>,
        rest: &[(Operator, Node<'a>)],
    ) -> Parsed<Value> {
        match rest {
            [(Operator::AtMost, _)] => self.intersection(&[whole], &[]),
            [(Operator::Below, _), ..] => self.stacked(whole),
            [(operator, _), ..] if operator.intersects() => self.intersection(&[whole], &[]),
            [(Operator::Conductor, conductor)] => self.with_conductor(first, conductor),
            [(Operator::In, space)] => self.contained_in(first, space),
            [(Operator::Without | Operator::Minus, gaps)] if is_naturals(first) => {
                self.complement(first, gaps)
            }
            [(Operator::Mod, _)] => {
                fault(whole.at, "expected <= and the right side after the modulus")
            }
            [(Operator::Without | Operator::Union, _), ..] => self.with_changed_points(first, rest),
            _ => {
                arithmetic::refuse_sum_of_numerals(first, rest)?;
                let mut value = self.value(first)?;
                for (operator, operand) in rest {
                    value = self.apply(value, first.at, *operator, operand)?;
                }
                Ok(value)
            }
        }
    }

    /// Applies an operator to the value `left`, which stands at `place`, and the node `right`.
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
            (Value::Semigroup { semigroup, .. }, Operator::Over, Value::Number(_)) => {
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

    /// The quotient of a number or of a semigroup, which stands at `place`.
    fn divide(&self, dividend: Value, place: usize, divisor: &Node<'a>) -> Parsed<Value> {
        self.apply(dividend, place, Operator::Over, divisor)
    }

    /// The semigroup of the solutions of an inequality.
    fn solutions(&self, place: usize, inequality: Inequality) -> Parsed<Value> {
        let semigroup = at(place, Semigroup::from_inequality(inequality, self.budget))?;
        Ok(semigroup.into())
    }

    /// Runs `work` for points of this dimension. Fails if another dimension holds already.
    fn in_dimension<T>(
        &self,
        dimension: usize,
        place: usize,
        work: impl FnOnce() -> Parsed<T>,
    ) -> Parsed<T> {
        let outer = self.hints.get();
        if let Some(given) = outer.dimension.filter(|&given| given != dimension) {
            return at(place, Err(wrong_dimension(dimension, given)));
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
