//! Evaluates a call by the rule that its function has.

use std::rc::Rc;

use super::names::{Function, MATRIX_FUNCTIONS};
use super::{Evaluator, List, Value};
use crate::read::parse::{Kind, Node};
use crate::read::reading::{Meaning, Orientation, transposed};
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{Sense, is_in};

/// The error for a call that has no rule.
pub(super) fn no_rule<T>(place: usize, name: &str) -> Parsed<T> {
    const SHOWN_CHARACTERS: usize = 60;
    let name: String = name.chars().take(SHOWN_CHARACTERS).collect();
    fault(
        place,
        format!(
            "there is no rule for `{name}`, so it gives no list and no semigroup; give \
             the generators or the gaps of its result"
        ),
    )
}

/// Exactly `N` arguments, which may also stand in one list: `f(3, 11)` or `f([3, 11])`.
pub(super) fn exact_arguments<'n, 'a, const N: usize>(
    mut arguments: &'n [Node<'a>],
    place: usize,
) -> Parsed<&'n [Node<'a>; N]> {
    if N > 1
        && let [only] = arguments
        && let Kind::List(_, items) = &only.kind
    {
        arguments = items;
    }
    let count = arguments.len();
    match arguments.try_into() {
        Ok(exact) => Ok(exact),
        Err(_) => fault(
            place,
            format!("expected {N} arguments, but there are {count}"),
        ),
    }
}

/// The arguments without those at either end that only name the type of the entries, as in
/// `matrix(ZZ, rows)` and `array(rows, dtype=int)`.
fn without_types<'n, 'a>(mut arguments: &'n [Node<'a>]) -> &'n [Node<'a>] {
    let is_type =
        |node: &Node| matches!(node.kind, Kind::Field("dtype", _) | Kind::Name("ZZ" | "QQ"));
    while let [first, rest @ ..] = arguments
        && is_type(first)
    {
        arguments = rest;
    }
    while let [rest @ .., last] = arguments
        && is_type(last)
    {
        arguments = rest;
    }
    arguments
}

impl<'a> Evaluator<'a> {
    /// Notes that a variable serves as an argument, so that it is not taken for the data itself.
    pub(super) fn consume(&self, argument: &Node<'a>) {
        if let Kind::Name(name) = argument.kind {
            self.consumed.borrow_mut().insert(name);
        }
    }

    /// The value of the call `name(arguments)`, which stands at `place`.
    pub(super) fn call(&self, place: usize, name: &str, arguments: &[Node<'a>]) -> Parsed<Value> {
        let Some(function) = Function::named(name) else {
            return no_rule(place, name);
        };
        match (function, arguments) {
            (Function::Numerical, _) => {
                self.numerical_constructor(self.construction(place, name, arguments)?)
            }
            (Function::Affine, _) => {
                self.affine_constructor(self.construction(place, name, arguments)?)
            }
            (Function::Modular, _) => self.modular(arguments, place),
            (Function::ProportionallyModular, _) => self.proportionally_modular(arguments, place),
            (Function::S, _) => self.call_of_s(arguments, place),
            (Function::Quotient, _) => {
                let [dividend, divisor] = exact_arguments(arguments, place)?;
                self.divide(self.value(dividend)?, place, divisor)
            }
            (Function::Intersection, [_, _, ..]) => self.intersection_of(arguments),
            (
                Function::Intersection,
                [
                    Node {
                        kind: Kind::List(_, items),
                        ..
                    },
                ],
            ) if items.len() > 1 => self.intersection_of(items),
            // Python's `Semigroup("<3, 5>")` takes any notation in quotes.
            (Function::Record, [only]) if matches!(only.kind, Kind::Text(_)) => self.value(only),
            (Function::Record, _) if arguments.first().is_none_or(Node::is_field) => {
                self.record(arguments)
            }
            (Function::Wrapper | Function::Matrix, _) => self.wrapped(place, name, arguments),
            (Function::Cast, [number]) => Ok(Value::Number(self.integer(number)?.into())),
            (Function::Transpose, [matrix]) => self.transpose(matrix),
            (Function::Range, _) => self.range_call(place, name, arguments),
            (Function::Fraction, [numerator, denominator]) => {
                self.divide(self.value(numerator)?, place, denominator)
            }
            (Function::Query(answer), _) => self.query(place, name, answer, arguments),
            // Data that is written out in the call would be dropped, so only a name may stand here.
            (Function::Harmless, [first, ..])
                if matches!(first.kind, Kind::Name(_) | Kind::Text(_)) =>
            {
                Ok(Value::question(Sense::Other))
            }
            _ => no_rule(place, name),
        }
    }

    /// A call that changes only the type of a list, such as `Set([1, 2])` or `matrix(ZZ, rows)`.
    fn wrapped(&self, place: usize, name: &str, arguments: &[Node<'a>]) -> Parsed<Value> {
        let content = without_types(arguments);
        // Mathematica's `List[...]` and R's `c(...)` take the entries themselves, but GAP's
        // `List(...)` takes a list.
        let takes_entries =
            name == "c" || (name == "List" && !self.text[place + name.len()..].starts_with('('));
        let value = match content {
            [only] if !takes_entries => self.value(only)?,
            [_, extra, ..] if !takes_entries => {
                let message = format!("there is no rule for this argument of `{name}`");
                return fault(extra.at, message);
            }
            _ => self.list(None, content)?.into(),
        };
        match value {
            Value::List(list) if is_in(name, MATRIX_FUNCTIONS) => {
                Ok(match Rc::unwrap_or_clone(list) {
                    List::Grid(rows, _) => List::Grid(rows, Orientation::MostlyRows).into(),
                    other => other.into(),
                })
            }
            // Python's set of a dictionary is the set of its keys.
            Value::Record(_) => no_rule(place, name),
            Value::Semigroup { .. } if !is_in(name, "print display") => no_rule(place, name),
            value => Ok(value),
        }
    }

    /// The transpose of a matrix. A vector stays as it is.
    fn transpose(&self, matrix: &Node<'a>) -> Parsed<Value> {
        Ok(match self.list_value(matrix)? {
            List::Grid(rows, _) => {
                let columns = at(matrix.at, transposed(&rows))?;
                List::Grid(columns, Orientation::MostlyRows).into()
            }
            flat @ List::Flat { .. } => flat.into(),
            List::Readings(_) => return no_rule(matrix.at, "transpose"),
        })
    }

    /// A call such as `Gaps(s)` or `Genus(s)`, whose result has the sense `answer`.
    fn query(
        &self,
        place: usize,
        name: &str,
        answer: Sense,
        arguments: &[Node<'a>],
    ) -> Parsed<Value> {
        let is_plain = |argument: &Node| matches!(argument.kind, Kind::Number(_) | Kind::Name(_));
        let [argument, others @ ..] = arguments else {
            return Ok(Value::question(answer));
        };
        if !others.iter().all(is_plain) {
            return no_rule(place, name);
        }
        // Only a semigroup has gaps or a Hilbert basis, so a printed list of them can be trusted
        // whatever the argument is. The answer to any other question may be about something else.
        let asks_basis = answer != Sense::Other && name.to_lowercase().contains("hilbert");
        let is_trusted = answer == Sense::Means(Meaning::Gaps) || asks_basis;
        // To ask about `S ∩ T` does not show that this is meant rather than S.
        let operands = self.operands.borrow().clone();
        let value = self.value(argument);
        self.operands.replace(operands);
        let subject = match value {
            Ok(semigroup @ Value::Semigroup { .. }) => Some(semigroup),
            // Mathematica's FrobeniusNumber takes the generators.
            Ok(Value::List(list)) if name == "FrobeniusNumber" && others.is_empty() => {
                self.consume(argument);
                Some(self.semigroup(&list, Meaning::Generators, argument.at)?)
            }
            // An ideal has generators and small elements too.
            Ok(Value::Unknown { may_be_ideal: true }) if !is_trusted => {
                return no_rule(place, name);
            }
            // Data that is written out in the call would be dropped.
            Ok(Value::List(_) | Value::Number(_)) if !is_trusted && !is_plain(argument) => {
                return no_rule(place, name);
            }
            Err(fault) if !is_trusted || fault.is_stop() => return Err(fault),
            _ => None,
        };
        Ok(Value::Question {
            subject: subject.map(Box::new),
            answer,
        })
    }
}
