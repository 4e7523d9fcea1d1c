//! Reads a saved answer: JSON, or the same record in the notation of GAP, Mathematica or Python.

mod claim;
mod refutation;

pub use claim::Saved;

use propmod::{Answer, Budget, Error, Inequality, Integer, Limit, Misfit, Proof, Result, Step};
use serde::Deserialize;
use serde_json::Number;
use serde_json::value::RawValue;

use super::source::{Fault, ReadError, Source};
use super::{number, record};

/// The latest version of a certificate. An answer is written in the earliest version that can hold it,
/// and every later release reads every earlier version.
pub const CERTIFICATE_VERSION: u32 = 2;

/// What a file that is meant as a certificate turns out to hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Certificate {
    /// An answer with its evidence, which is still to be checked.
    Whole(Answer),
    /// Something that was cut or changed so that it is no answer any more; the text says how.
    Damaged(String),
}

/// The long parts stay text until their size has been admitted.
#[derive(Deserialize)]
struct Stored<'a> {
    format_version: Option<u32>,
    dimension: Option<usize>,
    proportionally_modular: Option<bool>,
    fits: Option<bool>,
    system: Option<bool>,
    modular: Option<bool>,
    finite: Option<bool>,
    #[serde(borrow)]
    inequality: Option<&'a RawValue>,
    inequalities: Option<&'a RawValue>,
    quotient: Option<&'a RawValue>,
    gap: Option<&'a RawValue>,
    proof: Option<&'a RawValue>,
    reason: Option<Reason>,
    refutation: Option<&'a RawValue>,
}

#[derive(Deserialize)]
struct Coefficients {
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

/// What is wrong with a piece of JSON, without a place that would count from the start of the piece.
pub(super) fn json_fault(error: &serde_json::Error) -> String {
    error
        .to_string()
        .split(" at line ")
        .next()
        .unwrap_or_default()
        .to_owned()
}

fn count(part: &RawValue, mark: u8) -> usize {
    part.get().bytes().filter(|&byte| byte == mark).count()
}

/// Admits a part of a certificate, each of whose entries takes the room of `weight` stored gaps.
fn admit(part: &RawValue, weight: usize, budget: &Budget) -> Result<()> {
    let entries = count(part, b',');
    budget.admit(Limit::Points, weight * entries, || {
        format!("a list of the certificate has over {entries} entries, each counted as {weight}")
    })
}

fn parse<'a, T: Deserialize<'a>>(part: &'a RawValue, budget: &Budget) -> Result<T> {
    admit(part, 10, budget)?;
    serde_json::from_str(part.get()).map_err(|error| Error::invalid(json_fault(&error)))
}

/// The items of a list, one at a time. A raw value is valid JSON, so only its end is no item.
fn items(list: &RawValue) -> Option<impl Iterator<Item = &RawValue>> {
    let mut rest = list.get().strip_prefix('[')?;
    Some(std::iter::from_fn(move || {
        let mut stream = serde_json::Deserializer::from_str(rest).into_iter();
        let item = stream.next()?.ok()?;
        rest = rest[stream.byte_offset()..]
            .trim_start()
            .strip_prefix(',')
            .unwrap_or("");
        Some(item)
    }))
}

/// An answer may multiply two numbers of the input.
fn with_doubled_digits(budget: &Budget) -> Budget {
    budget
        .clone()
        .with_limit(Limit::Digits, 2 * budget.limit(Limit::Digits) + 2)
}

/// Whether a text has both a modulus and a relation.
pub(super) fn has_formula(text: &str) -> bool {
    let text = text.to_lowercase();
    let relations = ["<=", "=<", ">=", "≤", "≥", "⩽", "⩾", "≦", "\\le", "\\ge"];
    (text.contains("mod") || text.contains('%')) && relations.iter().any(|sign| text.contains(sign))
}

fn integer(number: &Number, budget: &Budget) -> Result<Integer> {
    if let Some(small) = number.as_i64() {
        return Ok(small.into());
    }
    let doubled = with_doubled_digits(budget);
    number::integer(number.as_str(), 0, &doubled).map_err(|Fault(_, cause)| *cause)
}

fn integers(numbers: &[Number], budget: &Budget) -> Result<Vec<Integer>> {
    numbers
        .iter()
        .map(|number| integer(number, budget))
        .collect()
}

impl Coefficients {
    fn inequality(&self, budget: &Budget) -> Result<Inequality> {
        Inequality::new(
            integers(&self.f, budget)?,
            integer(&self.b, budget)?,
            integers(&self.g, budget)?,
        )
    }
}

fn step(text: &RawValue, budget: &Budget) -> Result<Step> {
    let StoredStep {
        gap,
        element,
        k,
        sum,
    } = parse(text, budget)?;
    Ok(match (gap, element, k, sum) {
        (Some(gap), None, Some(k), None) => Step::Gap {
            point: integers(&gap, budget)?,
            k: integer(&k, budget)?,
        },
        (None, Some(element), Some(k), None) => Step::Element {
            point: integers(&element, budget)?,
            k: integer(&k, budget)?,
        },
        (None, None, None, Some(sum)) => {
            let term = |(row, weight): &(Number, Number)| {
                let row = row
                    .as_str()
                    .parse()
                    .map_err(|_| Error::invalid(format!("there is no row {row}")))?;
                Ok((row, integer(weight, budget)?))
            };
            Step::Sum(sum.iter().map(term).collect::<Result<_>>()?)
        }
        _ => return Err(Error::invalid("this is neither a split nor a sum")),
    })
}

fn steps(proof: &RawValue, budget: &Budget) -> Result<Vec<Step>> {
    let texts = items(proof).ok_or_else(|| Error::invalid("the proof is no list of steps"))?;
    let admit_steps = |count: usize| {
        budget.admit(Limit::ProofSteps, count, || {
            format!("the proof has at least {count} steps")
        })
    };
    // Each step is one object, so a long proof is refused before any is read.
    admit_steps(count(proof, b'{'))?;
    admit(proof, 2, budget)?;
    // The depth of the next step, and that of each second case that is still to come.
    let mut steps = Vec::new();
    let mut depth = 0u64;
    let mut pending = Vec::new();
    for (number, text) in (1usize..).zip(texts) {
        budget.check()?;
        admit_steps(number)?; // Serde also takes a step written as a list, which has no brace.
        let step = step(text, budget).map_err(|error| match error {
            Error::BadInput(fault) => Error::invalid(format!("step {number}: {fault}")),
            stopped => stopped,
        })?;
        if let Step::Sum(_) = step {
            depth = pending.pop().unwrap_or(0);
        } else {
            depth += 1;
            pending.push(depth);
            budget.admit(Limit::ProofDepth, depth, || {
                format!("step {number} is {depth} splits deep")
            })?;
        }
        steps.push(step);
    }
    Ok(steps)
}

impl Stored<'_> {
    fn answer(self, is_yes: bool, expected: usize, budget: &Budget) -> Result<Answer> {
        let dimension = self.dimension.unwrap_or(expected);
        if let Some(text) = self.refutation {
            if is_yes || self.inequality.or(self.proof).is_some() || dimension != expected {
                return Err(Error::invalid(
                    "a refutation stands alone in a no, and must have the dimension of \
                     the semigroup",
                ));
            }
            return Ok(Answer::NoByGenerators(Box::new(refutation::read(
                text, dimension, budget,
            )?)));
        }
        let no_yes = || Error::invalid("a yes needs an inequality of its dimension, and no proof");
        match (is_yes, self.inequality, self.proof, self.reason) {
            (true, Some(text), None, None) => {
                let inequality = parse::<Coefficients>(text, budget)?.inequality(budget)?;
                let fits = self.dimension.is_none_or(|n| n == inequality.dimension());
                fits.then_some(Answer::Yes(inequality)).ok_or_else(no_yes)
            }
            (false, None, Some(proof), _) => Ok(Answer::No(Proof {
                dimension,
                steps: steps(proof, budget)?,
            })),
            (false, None, None, Some(reason)) if dimension == 1 => {
                Ok(Answer::NoBezoutSequence(Misfit {
                    generator: integer(&reason.generator, budget)?,
                }))
            }
            (true, ..) => Err(no_yes()),
            (false, ..) => Err(Error::invalid(
                "a no needs a proof, or in dimension one a reason, and no inequality",
            )),
        }
    }

    fn saved(self, dimension: usize, budget: &Budget) -> Result<Saved> {
        if let Some(version) = self
            .format_version
            .filter(|&version| version > CERTIFICATE_VERSION)
        {
            return Err(Error::invalid(format!(
                "the certificate has format version {version}, but this release reads up \
                 to {CERTIFICATE_VERSION}"
            )));
        }
        match self.claim(dimension, budget) {
            Err(Error::BadInput(fault)) => Ok(Saved::Damaged(fault.to_string())),
            settled => settled,
        }
    }
}

/// `None` if the text is no record at all.
pub(super) fn read(
    text: &str,
    dimension: usize,
    budget: &Budget,
) -> Result<Option<Saved>, ReadError> {
    let damaged = |reason: String| Ok(Some(Saved::Damaged(reason)));
    let is_json = text
        .trim_start()
        .strip_prefix('{')
        .is_some_and(|rest| rest.trim_start().starts_with('"'));
    let error = match serde_json::from_str::<Stored>(text) {
        Ok(stored) => return Ok(Some(stored.saved(dimension, budget)?)),
        Err(error) if is_json && error.is_data() => return damaged(error.to_string()),
        Err(error) if is_json && error.is_eof() => {
            let whole = text
                .matches("\"k\"")
                .chain(text.matches("\"sum\""))
                .count()
                .saturating_sub(1);
            return damaged(format!(
                "the file breaks off at line {}, after {whole} whole steps",
                error.line()
            ));
        }
        Err(error) => error,
    };
    let source = Source::new(text);
    match record::last(&source.text, &with_doubled_digits(budget))
        .map_err(|fault| source.locate(fault))
    {
        Ok(Some(record)) => match serde_json::from_str::<Stored>(&record.to_string()) {
            Ok(stored) => Ok(Some(stored.saved(dimension, budget)?)),
            Err(error) => damaged(json_fault(&error)),
        },
        Err(error) if matches!(error.cause, Error::Stopped(_)) => Err(error),
        Err(error)
            if (text.contains("proportionally_modular") || text.contains("format_version"))
                && !has_formula(text) =>
        {
            damaged(error.to_string())
        }
        _ if is_json => damaged(error.to_string()),
        _ => Ok(None),
    }
}
