//! Reads the pieces of JSON that certificates are made of, within the limits.

use propmod::{Budget, Error, Inequality, Integer, Limit, Result};
use serde::Deserialize;
use serde_json::Number;
use serde_json::value::RawValue;

use crate::read::number;
use crate::read::reader::Reader;
use crate::read::source::Fault;
use crate::write::mathematica_formula;

/// An entry of a list that is parsed whole takes the room of so many stored gaps.
const PARSED_ENTRY_WEIGHT: usize = 10;

/// What is wrong with a piece of JSON, without a place that would count from the start of the
/// piece.
pub(in crate::read) fn json_fault(error: &serde_json::Error) -> String {
    let message = error.to_string();
    let without_place = message.split(" at line ").next().unwrap_or_default();
    without_place.to_owned()
}

/// How often a character occurs in a part, which tells its size before it is parsed.
pub(super) fn occurrences(part: &RawValue, mark: u8) -> usize {
    part.get().bytes().filter(|&byte| byte == mark).count()
}

/// Admits a part of a certificate, each of whose entries takes the room of `weight` stored gaps.
pub(super) fn admit_part(part: &RawValue, weight: usize, budget: &Budget) -> Result<()> {
    let entries = occurrences(part, b',');
    budget.admit(Limit::Points, weight * entries, || {
        format!("a list of the certificate has over {entries} entries, each counted as {weight}")
    })
}

/// Parses a part of a certificate, once its size has been admitted.
pub(super) fn parse<'a, T: Deserialize<'a>>(part: &'a RawValue, budget: &Budget) -> Result<T> {
    admit_part(part, PARSED_ENTRY_WEIGHT, budget)?;
    serde_json::from_str(part.get()).map_err(|error| Error::invalid(json_fault(&error)))
}

/// A number of a certificate. Fails unless it is an integer within the limit on digits.
pub(super) fn integer(number: &Number, budget: &Budget) -> Result<Integer> {
    if let Some(small) = number.as_i64() {
        return Ok(small.into());
    }
    number::integer(number.as_str(), 0, budget).map_err(|Fault { cause, .. }| *cause)
}

pub(super) fn integers(numbers: &[Number], budget: &Budget) -> Result<Vec<Integer>> {
    numbers
        .iter()
        .map(|number| integer(number, budget))
        .collect()
}

/// The inequality f(x) mod b ≤ g(x), as it is stored.
#[derive(Deserialize)]
pub(super) struct Coefficients {
    f: Vec<Number>,
    b: Number,
    g: Vec<Number>,
    // Mathematica gets the same inequality as a formula, twice.
    formula: Option<String>,
    held: Option<String>,
}

impl Coefficients {
    /// Fails unless the numbers are integers that make an inequality, and each formula is that one.
    pub fn inequality(&self, budget: &Budget) -> Result<Inequality> {
        let f = integers(&self.f, budget)?;
        let b = integer(&self.b, budget)?;
        let g = integers(&self.g, budget)?;
        let inequality = Inequality::new(f, b, g)?;
        for formula in [&self.formula, &self.held].into_iter().flatten() {
            if *formula != mathematica_formula(&inequality) {
                let reader = Reader::new(budget).with_dimension(Some(inequality.dimension()));
                if reader.inequality(formula).map_err(|error| error.cause)? != inequality {
                    return Err(Error::invalid("a formula differs from its f, b and g"));
                }
            }
        }
        Ok(inequality)
    }
}
