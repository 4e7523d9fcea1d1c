//! Reads a saved answer: JSON, or the same record in the notation of GAP, Mathematica or Python.

use propmod::{Answer, Budget, Inequality, Integer, Limit, Misfit, Proof, Step};
use serde::Deserialize;
use serde_json::{Number, Value};

use super::lexer::{Lexer, Token};
use super::number;
use super::source::{Fault, Parsed, ReadError, Source, fault, invalid};
use super::tree::{Kind, Node, Parser};
use crate::CERTIFICATE_VERSION;

/// What a file that is meant as a certificate turns out to hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Certificate {
    /// An answer with its evidence, which is still to be checked.
    Whole(Answer),
    /// Something that was cut or changed so that it is no answer any more; the text says how.
    Damaged(String),
}

#[derive(Deserialize)]
struct Stored {
    format_version: Option<u32>,
    dimension: Option<usize>,
    proportionally_modular: bool,
    inequality: Option<Coefficients>,
    proof: Option<Vec<StoredStep>>,
    reason: Option<Reason>,
}

#[derive(Deserialize)]
pub(super) struct Coefficients {
    f: Vec<Number>,
    b: Number,
    g: Vec<Number>,
}

#[derive(Deserialize)]
struct StoredStep {
    gap: Option<Vec<Number>>,
    element: Option<Vec<Number>>,
    k: Option<Number>,
    sum: Option<Vec<(Number, Number)>>,
}

#[derive(Deserialize)]
struct Reason {
    generator: Number,
}

fn integer(number: &Number, budget: &Budget) -> propmod::Result<Integer> {
    // An answer may multiply two numbers of the input.
    let doubled = budget.clone().with_limit(Limit::Digits, 2 * budget.limit(Limit::Digits) + 2);
    number::integer(number.as_str(), 0, &doubled).map_err(|Fault(_, cause)| *cause)
}

fn integers(numbers: &[Number], budget: &Budget) -> propmod::Result<Vec<Integer>> {
    numbers.iter().map(|number| integer(number, budget)).collect()
}

impl Coefficients {
    pub fn inequality(&self, budget: &Budget) -> propmod::Result<Inequality> {
        Inequality::new(integers(&self.f, budget)?, integer(&self.b, budget)?, integers(&self.g, budget)?)
    }
}

impl StoredStep {
    fn step(self, budget: &Budget) -> propmod::Result<Step> {
        Ok(match (self.gap, self.element, self.k, self.sum) {
            (Some(gap), None, Some(k), None) => {
                Step::Gap { point: integers(&gap, budget)?, k: integer(&k, budget)? }
            }
            (None, Some(element), Some(k), None) => {
                Step::Element { point: integers(&element, budget)?, k: integer(&k, budget)? }
            }
            (None, None, None, Some(sum)) => {
                let term = |(row, weight): &(Number, Number)| {
                    Ok((
                        row.as_str().parse().map_err(|_| invalid(format!("there is no row {row}")))?,
                        integer(weight, budget)?,
                    ))
                };
                Step::Sum(sum.iter().map(term).collect::<propmod::Result<_>>()?)
            }
            _ => return Err(invalid("this is neither a split nor a sum")),
        })
    }
}

impl Stored {
    fn answer(self, dimension: usize, budget: &Budget) -> propmod::Result<Answer> {
        let dimension = self.dimension.unwrap_or(dimension);
        match (self.proportionally_modular, self.inequality, self.proof, self.reason) {
            (true, Some(coefficients), None, None)
                if coefficients.f.len() == dimension || self.dimension.is_none() =>
            {
                coefficients.inequality(budget).map(Answer::Yes)
            }
            (false, None, Some(steps), _) => {
                budget.admit(Limit::ProofSteps, steps.len(), || {
                    format!("the proof has {} steps", steps.len())
                })?;
                let numbered =
                    (1..).zip(steps).map(|(number, step): (usize, StoredStep)| match step.step(budget) {
                        Err(propmod::Error::BadInput(fault)) => {
                            Err(invalid(format!("step {number}: {fault}")))
                        }
                        other => other,
                    });
                Ok(Answer::No(Proof { dimension, steps: numbered.collect::<propmod::Result<_>>()? }))
            }
            (false, None, None, Some(reason)) if dimension == 1 => {
                Ok(Answer::NoBezoutSequence(Misfit { generator: integer(&reason.generator, budget)? }))
            }
            (true, ..) => Err(invalid("a yes needs an inequality of its dimension, and no proof")),
            (false, ..) => {
                Err(invalid("a no needs a proof, or in dimension one a reason, and no inequality"))
            }
        }
    }
}

/// The JSON value of a record or list in another notation. Anything else becomes null.
fn json_of(node: Node) -> Value {
    match node.kind {
        Kind::Number(value) if value.is_int() => value.to_string().parse().unwrap_or_default(),
        Kind::Word(word) => word.to_lowercase().parse::<bool>().map_or(Value::Null, Value::Bool),
        Kind::Call("rec", items) | Kind::List(_, items)
            if matches!(items.first(), Some(Node { kind: Kind::Named(..), .. })) =>
        {
            let field = |item: Node| {
                if let Kind::Named(name, value) = item.kind {
                    Some((name.to_owned(), json_of(*value)))
                } else {
                    None
                }
            };
            Value::Object(items.into_iter().filter_map(field).collect())
        }
        Kind::List(_, items) => items.into_iter().map(json_of).collect(),
        _ => Value::Null,
    }
}

/// The last record in the text, if there is one.
pub(super) fn record(source: &Source, budget: &Budget) -> Parsed<Option<Value>> {
    let mut parser = Parser { lexer: Lexer { text: &source.text, at: 0, budget }, compact: false, size: 0 };
    let mut found = None;
    loop {
        match parser.lexer.next()? {
            (_, Token::End) => return Ok(found),
            (start, Token::Close(_)) => return fault(start, "this bracket closes nothing"),
            (start, token) => {
                found = Some(json_of(parser.value(start, token, 0)?)).filter(Value::is_object).or(found)
            }
        }
    }
}

/// `None` if the text is no record at all.
pub(super) fn read(text: &str, dimension: usize, budget: &Budget) -> Result<Option<Certificate>, ReadError> {
    let is_json = text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'));
    let stored = match serde_json::from_str::<Stored>(text) {
        Err(error) if !(is_json && (error.is_data() || error.is_eof())) => {
            let source = Source::new(text);
            match record(&source, budget).map_err(|fault| source.locate(fault)) {
                Ok(Some(record)) => serde_json::from_value(record).map_err(|error| error.to_string()),
                Err(error) if matches!(error.cause, propmod::Error::Stopped(_)) => return Err(error),
                Err(error)
                    if text.contains("proportionally_modular") && !super::formula::is_inequality(text) =>
                {
                    Err(error.to_string())
                }
                _ if is_json => Err(error.to_string()),
                _ => return Ok(None),
            }
        }
        Err(error) if error.is_eof() => Err(format!(
            "the file breaks off at line {}, after {} whole steps",
            error.line(),
            text.matches("\"k\"").chain(text.matches("\"sum\"")).count().saturating_sub(1)
        )),
        parsed => parsed.map_err(|error| error.to_string()),
    };
    let stored: Stored = match stored {
        Ok(stored) => stored,
        Err(reason) => return Ok(Some(Certificate::Damaged(reason))),
    };
    if let Some(version) = stored.format_version.filter(|&version| version > CERTIFICATE_VERSION) {
        return Err(invalid(format!(
            "the certificate has format version {version}, but this release reads up to {CERTIFICATE_VERSION}"
        ))
        .into());
    }
    match stored.answer(dimension, budget) {
        Ok(answer) => Ok(Some(Certificate::Whole(answer))),
        Err(propmod::Error::BadInput(fault)) => Ok(Some(Certificate::Damaged(fault.to_string()))),
        Err(stopped) => Err(stopped.into()),
    }
}
