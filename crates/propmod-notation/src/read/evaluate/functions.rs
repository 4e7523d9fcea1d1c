//! The functions that have a rule.

use std::ops::Bound::{Excluded, Included};
use std::rc::Rc;

use propmod::{Integer, Interval, Rational};

use super::{Evaluator, List, Value};
use crate::read::parse::{Kind, Node, Operator};
use crate::read::reading::{Meaning, Orientation, transposed};
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{self, Sense, is_in};

#[derive(Clone, Copy, PartialEq)]
enum Function {
    /// A constructor of numericalsgps, and what its name has after "Semigroup".
    Numerical,
    Affine,
    Modular,
    ProportionallyModular,
    /// S([p, q]) and S(a, b, c).
    S,
    Quotient,
    Record,
    /// Changes only the type or the order of a list.
    Wrapper,
    /// Changes only the type of a number.
    Cast,
    Matrix,
    Transpose,
    Range,
    Fraction,
    /// Asks for an invariant of a semigroup, or for a list that gives it.
    Query(Sense),
    /// Has nothing to do with a semigroup, and changes nothing.
    Harmless,
}

const WRAPPERS: &str = "array asarray set frozenset list tolist tuple sorted sort vector vec vecsmall \
    collect aslist asset ssortedlist tolist c print display inputform tableform values to_numpy";
const MATRICES: &str = "matrix mat matrixform";
const INVARIANTS: &str = "frobeniusnumber frobenius genus multiplicity conductor embeddingdimension \
    type pseudofrobenius specialgaps fundamentalgaps aperylist dimension check";

fn function(name: &str) -> Option<Function> {
    let small = name.to_lowercase();
    let stem = small
        .trim_end_matches("ofnumericalsemigroup")
        .trim_end_matches("ofaffinesemigroup");
    let is_test = words::split(name).len() > 1 && is_in(words::split(name)[0], "is");
    Some(match stem {
        _ if name == "S" => Function::S,
        "modularnumericalsemigroup" => Function::Modular,
        "proportionallymodularnumericalsemigroup" => Function::ProportionallyModular,
        "quotient" if stem != small => Function::Quotient,
        "rec" | "dict" | "association" | "semigroup" => Function::Record,
        "transpose" | "transposedmat" | "mattranspose" => Function::Transpose,
        "range" => Function::Range,
        "fraction" | "rational" => Function::Fraction,
        "loadpackage" | "needspackage" | "length" | "len" | "size" => Function::Harmless,
        "integer" | "zz" | "qq" | "mpz" => Function::Cast,
        _ if is_in(
            stem.trim_end_matches(|c: char| c.is_ascii_digit()),
            "int uint float",
        ) =>
        {
            Function::Cast
        }
        _ if stem.starts_with("numericalsemigroup") => Function::Numerical,
        _ if stem.starts_with("affinesemigroup") => Function::Affine,
        _ if is_in(stem, WRAPPERS) && name != "C" => Function::Wrapper,
        _ if is_in(stem, MATRICES) => Function::Matrix,
        _ if is_in(stem, INVARIANTS) || is_test => Function::Query(Sense::Other),
        _ => Function::Query(Sense::Means(words::meaning_of_function(name)?)),
    })
}

/// Whether a name is a function that may take its argument without brackets.
pub(in crate::read) fn is_function(name: &str) -> bool {
    !words::is_symbol(name) && function(name).is_some()
}

/// Whether a name is a function wherever a bracket follows it, even on the next line.
pub(in crate::read) fn is_constructor(name: &str) -> bool {
    use Function::{Affine, Modular, Numerical, ProportionallyModular, Quotient, Record, S};
    matches!(
        function(name),
        Some(Numerical | Affine | Modular | ProportionallyModular | Quotient | Record | S)
    )
}

pub(super) fn makes_list(name: &str) -> bool {
    use Function::{Matrix, Range, Transpose, Wrapper};
    matches!(function(name), Some(Wrapper | Matrix | Range | Transpose))
}

fn no_rule<T>(place: usize, name: &str) -> Parsed<T> {
    let name: String = name.chars().take(60).collect();
    fault(
        place,
        format!(
            "there is no rule for `{name}`, so it gives no list and no semigroup; give \
             the generators or the gaps of its result"
        ),
    )
}

/// The arguments, which may also stand in one list.
fn spread<'n, 'a, const N: usize>(
    arguments: &'n [Node<'a>],
    place: usize,
) -> Parsed<&'n [Node<'a>; N]> {
    let arguments = match arguments {
        [
            Node {
                kind: Kind::List(_, items),
                ..
            },
        ] if N > 1 => items,
        _ => arguments,
    };
    let count = arguments.len();
    arguments.try_into().or_else(|_| {
        fault(
            place,
            format!("expected {N} arguments, but there are {count}"),
        )
    })
}

impl<'a> Evaluator<'a> {
    /// Notes that a variable serves as an argument, so that it is not taken for the data itself.
    pub(super) fn consume(&self, argument: &Node<'a>) {
        if let Kind::Name(name) = argument.kind {
            self.consumed.borrow_mut().insert(name);
        }
    }

    pub(super) fn call(&self, place: usize, name: &str, arguments: &[Node<'a>]) -> Parsed<Value> {
        let Some(function) = function(name) else {
            return no_rule(place, name);
        };
        match (function, arguments) {
            (Function::Numerical | Function::Affine, _) => self.constructor(place, name, arguments),
            (Function::Modular, _) => self.numerical_by("modular", arguments, place),
            (Function::ProportionallyModular, _) | (Function::S, [_, _, _]) => {
                self.numerical_by("propmodular", arguments, place)
            }
            (
                Function::S,
                [
                    Node {
                        kind: Kind::Interval(interval),
                        ..
                    },
                ],
            ) => self.solutions(place, interval.inequality()),
            (Function::S, _) => fault(
                place,
                "expected S([p, q]) for an interval, or S(a, b, c) for ax mod b <= cx",
            ),
            (Function::Quotient, _) => {
                let [dividend, divisor] = spread(arguments, place)?;
                self.apply(self.value(dividend)?, place, Operator::Over, divisor)
            }
            (
                Function::Record,
                [
                    text @ Node {
                        kind: Kind::Text(_),
                        ..
                    },
                ],
            ) => self.value(text),
            (
                Function::Record,
                []
                | [
                    Node {
                        kind: Kind::Field(..),
                        ..
                    },
                    ..,
                ],
            ) => self.record(arguments),
            (Function::Wrapper | Function::Matrix, _) => self.wrapped(place, name, arguments),
            (Function::Cast, [number]) => self.integer(number).map(|n| Value::Number(n.into())),
            (Function::Transpose, [matrix]) => self.transpose(matrix),
            (Function::Range, _) => self.range_call(place, name, arguments),
            (Function::Fraction, [above, below]) => {
                self.apply(self.value(above)?, place, Operator::Over, below)
            }
            (Function::Query(answer), _) => self.query(place, name, answer, arguments),
            (
                Function::Harmless,
                [
                    Node {
                        kind: Kind::Name(_) | Kind::Text(_),
                        ..
                    },
                    ..,
                ],
            ) => Ok(Value::Question {
                subject: None,
                answer: Sense::Other,
            }),
            _ => no_rule(place, name),
        }
    }

    /// `NumericalSemigroupByGaps(...)`, `AffineSemigroup("gaps", ...)` and the like.
    fn constructor(&self, place: usize, name: &str, arguments: &[Node<'a>]) -> Parsed<Value> {
        let small = name.to_lowercase();
        let (kind, by) = small.split_once("semigroup").unwrap_or_default();
        let (by, arguments) = match arguments {
            [
                Node {
                    kind: Kind::Text(option),
                    ..
                },
                rest @ ..,
            ] if by.is_empty() => (option.to_lowercase(), rest),
            _ if by.is_empty() => ("generators".to_owned(), arguments),
            _ => match by.strip_prefix("by") {
                Some(by) => (by.to_owned(), arguments),
                None => return no_rule(place, name),
            },
        };
        arguments.iter().for_each(|argument| self.consume(argument));
        if kind == "numerical" {
            return self.in_dimension(1, place, || self.numerical_by(&by, arguments, place));
        }
        if by == "pminequality" {
            let [f, b, g] = spread(arguments, place)?;
            return self.by_coefficients(f, b, g);
        }
        let list = match self.argument_list(arguments)? {
            flat @ List::Flat { .. } if arguments.len() == 1 => match flat.as_point(place)? {
                point if point.is_empty() => flat,
                point => self.ray(point, place)?,
            },
            points => points,
        };
        self.by_list(&by, &list, place)
    }

    fn by_list(&self, by: &str, list: &List, place: usize) -> Parsed<Value> {
        let meaning = match by {
            "generators" | "minimalgenerators" => Meaning::Generators,
            "gaps" => Meaning::Gaps,
            "elements" | "smallelements" => Meaning::SmallElements,
            _ => return no_rule(place, &format!("a semigroup by {by}")),
        };
        self.semigroup(list, meaning, place)
    }

    fn numerical_by(&self, by: &str, arguments: &[Node<'a>], place: usize) -> Parsed<Value> {
        match by {
            "modular" => {
                let [a, b] = spread(arguments, place)?;
                self.by_coefficients(a, b, &Node::new(place, Kind::Number(Rational::ONE)))
            }
            "propmodular" => {
                let [a, b, c] = spread(arguments, place)?;
                self.by_coefficients(a, b, c)
            }
            "interval" | "openinterval" => {
                let bound = if by == "interval" { Included } else { Excluded };
                let [p, q] = spread(arguments, place)?;
                let interval = Interval::new(bound(self.number(p)?), bound(self.number(q)?));
                self.solutions(place, at(place, interval)?.inequality())
            }
            _ => self.by_list(by, &self.argument_list(arguments)?, place),
        }
    }

    /// One list, or its entries as the arguments.
    fn argument_list(&self, arguments: &[Node<'a>]) -> Parsed<List> {
        match arguments {
            [only] => match self.value(only)? {
                Value::List(list) => Ok(Rc::unwrap_or_clone(list)),
                Value::Number(number) if number.is_int() => {
                    Ok(List::numbers(vec![(only.at, number.into_parts().0)]))
                }
                _ => fault(
                    only.at,
                    "expected a list of integers; the text does not give this one",
                ),
            },
            _ => self.list(None, arguments),
        }
    }

    fn wrapped(&self, place: usize, name: &str, arguments: &[Node<'a>]) -> Parsed<Value> {
        let is_type = |argument: &Node| {
            matches!(
                argument.kind,
                Kind::Field("dtype", _) | Kind::Name("ZZ" | "QQ")
            )
        };
        let start = arguments
            .iter()
            .take_while(|argument| is_type(argument))
            .count();
        let length = arguments[start..]
            .iter()
            .rposition(|argument| !is_type(argument));
        let content = &arguments[start..start + length.map_or(0, |last| last + 1)];
        // Mathematica's List and R's c take the entries themselves.
        let takes_entries =
            name == "c" || (name == "List" && !self.text[place + 4..].starts_with('('));
        let value = match content {
            _ if takes_entries || content.is_empty() => self.list(None, content)?.into(),
            [only] => self.value(only)?,
            _ => {
                return fault(
                    content[1].at,
                    format!("there is no rule for this argument of `{name}`"),
                );
            }
        };
        match value {
            Value::List(list) if is_in(name, MATRICES) => Ok(match Rc::unwrap_or_clone(list) {
                List::Grid(rows, _) => List::Grid(rows, Orientation::MostlyRows).into(),
                other => other.into(),
            }),
            // Python's set of a dictionary is the set of its keys.
            Value::Record(_) => no_rule(place, name),
            Value::Semigroup(..) if !is_in(name, "print display") => no_rule(place, name),
            value => Ok(value),
        }
    }

    fn transpose(&self, matrix: &Node<'a>) -> Parsed<Value> {
        Ok(match self.only_list(matrix)? {
            List::Grid(rows, _) => {
                List::Grid(at(matrix.at, transposed(&rows))?, Orientation::MostlyRows).into()
            }
            flat @ List::Flat { .. } => flat.into(),
            List::Readings(_) => return no_rule(matrix.at, "transpose"),
        })
    }

    /// Python's `range` leaves its end out. Mathematica's `Range` takes it in, and starts from 1.
    fn range_call(&self, place: usize, name: &str, arguments: &[Node<'a>]) -> Parsed<Value> {
        let is_python = name == "range";
        let numbers: Vec<Integer> = arguments
            .iter()
            .map(|node| self.integer(node))
            .collect::<Parsed<_>>()?;
        let (first, end, step) = match &numbers[..] {
            [end] => (Integer::from(!is_python), end, Integer::ONE),
            [first, end] => (first.clone(), end, Integer::ONE),
            [first, end, step] => (first.clone(), end, step.clone()),
            _ => return fault(place, "a range has one to three arguments"),
        };
        let last = if is_python {
            end - step.signum()
        } else {
            end.clone()
        };
        let numbers = self.progression([first, step, last], place)?;
        Ok(List::numbers(numbers.into_iter().map(|number| (place, number)).collect()).into())
    }

    fn query(
        &self,
        place: usize,
        name: &str,
        answer: Sense,
        arguments: &[Node<'a>],
    ) -> Parsed<Value> {
        let is_plain = |argument: &Node| matches!(argument.kind, Kind::Number(_) | Kind::Name(_));
        let [argument, others @ ..] = arguments else {
            return Ok(Value::Question {
                subject: None,
                answer,
            });
        };
        if !others.iter().all(is_plain) {
            return no_rule(place, name);
        }
        let asks_gaps = answer == Sense::Means(Meaning::Gaps);
        let subject = match self.value(argument) {
            Ok(semigroup @ Value::Semigroup(..)) => Some(semigroup),
            // Mathematica's FrobeniusNumber takes the generators.
            Ok(Value::List(list)) if name == "FrobeniusNumber" && others.is_empty() => {
                self.consume(argument);
                Some(self.semigroup(&list, Meaning::Generators, argument.at)?)
            }
            // An ideal has generators and small elements too.
            Ok(Value::Unknown { may_be_ideal: true }) if !asks_gaps => return no_rule(place, name),
            Ok(Value::List(_) | Value::Number(_)) if !asks_gaps && !is_plain(argument) => {
                return no_rule(place, name);
            }
            Err(fault) if !asks_gaps || fault.is_stop() => return Err(fault),
            _ => None,
        };
        Ok(Value::Question {
            subject: subject.map(Box::new),
            answer,
        })
    }
}
