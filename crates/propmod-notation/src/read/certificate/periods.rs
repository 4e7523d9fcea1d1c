//! Reads the parts of a refutation that version 3 of the certificate adds.

use propmod::{Budget, Classes, Error, Integer, Neighbour, Pairing, Point, Rational, Result};
use serde::Deserialize;
use serde_json::Number;
use serde_json::value::RawValue;

use super::json::{admit_part, integer, integers, json_fault};
use super::proof::PROOF_ENTRY_WEIGHT;
use super::refutation::read_cases;

/// A [`Neighbour`]. The fields that it has tell its pairing.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredNeighbour<'a> {
    generator: Vec<Number>,
    index: Option<Number>,
    modulus: Option<Number>,
    form: Option<Vec<Number>>,
    ends: Option<[[Number; 2]; 2]>,
    misfit: Option<Vec<Number>>,
    #[serde(borrow)]
    cases: Option<&'a RawValue>,
}

/// A generator, and how often it is taken.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct StoredSummand {
    generator: Vec<Number>,
    times: Number,
}

impl StoredSummand {
    pub fn summand(self, budget: &Budget) -> Result<(Point, Integer)> {
        Ok((
            integers(&self.generator, budget)?,
            integer(&self.times, budget)?,
        ))
    }
}

fn fraction([numerator, denominator]: &[Number; 2], budget: &Budget) -> Result<Rational> {
    let denominator = integer(denominator, budget)?;
    if denominator <= Integer::ZERO {
        return Err(Error::invalid("the denominator of an end must be positive"));
    }
    Ok(Rational::from_parts_signed(
        integer(numerator, budget)?,
        denominator,
    ))
}

impl StoredNeighbour<'_> {
    fn neighbour(self, dimension: usize, budget: &Budget) -> Result<Neighbour> {
        let malformed = || Error::invalid("the fields of a neighbour do not go together");
        let classes = match (self.modulus, self.form) {
            (Some(modulus), Some(form)) => Some(Classes {
                modulus: integer(&modulus, budget)?,
                form: integers(&form, budget)?,
            }),
            (None, None) => None,
            _ => return Err(malformed()),
        };
        let pairing = match (self.index, classes, self.ends, self.misfit, self.cases) {
            (Some(index), None, None, None, None) => Pairing::Sublattice {
                index: integer(&index, budget)?,
            },
            (None, Some(classes), Some([low, high]), Some(misfit), None) => Pairing::Misfit {
                classes,
                ends: [fraction(&low, budget)?, fraction(&high, budget)?],
                generator: integers(&misfit, budget)?,
            },
            (None, Some(classes), None, None, cases) => Pairing::Slopes {
                classes,
                cases: cases
                    .map(|text| read_cases(text, dimension, budget))
                    .transpose()?,
            },
            _ => return Err(malformed()),
        };
        let generator = integers(&self.generator, budget)?;
        Ok(Neighbour { generator, pairing })
    }
}

/// The list of neighbours. Their cases stay text until their own size has been admitted.
pub(super) fn neighbours(
    text: &RawValue,
    dimension: usize,
    budget: &Budget,
) -> Result<Vec<Neighbour>> {
    admit_part(text, PROOF_ENTRY_WEIGHT, budget)?;
    let stored: Vec<StoredNeighbour> =
        serde_json::from_str(text.get()).map_err(|error| Error::invalid(json_fault(&error)))?;
    stored
        .into_iter()
        .map(|one| one.neighbour(dimension, budget))
        .collect()
}
