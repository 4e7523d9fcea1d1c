//! Reads the field `refutation` of a certificate of version 2 or 3.

use propmod::{
    Budget, Cases, Direction, Error, Misfit, Periods, Pin, Proof, Refutation, Result,
    ShiftedElement, Witness,
};
use serde::Deserialize;
use serde_json::Number;
use serde_json::value::RawValue;

use super::json::{Coefficients, integer, integers, json_fault, parse};
use super::periods::{StoredSummand, neighbours};
use super::proof::steps;
use crate::reports::SIGNS;

/// The fields of all kinds of refutation. The long ones stay text until their size has been
/// admitted.
///
/// Serde's messages show the name of this type, so renaming it would change them.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored<'a> {
    /// Which of the other fields count.
    kind: Option<String>,
    #[serde(borrow)]
    directions: Option<&'a RawValue>,
    pins: Option<&'a RawValue>,
    witnesses: Option<&'a RawValue>,
    proofs: Option<&'a RawValue>,
    modulus: Option<Number>,
    forms: Option<&'a RawValue>,
    axis: Option<usize>,
    generator: Option<Number>,
    height: Option<&'a RawValue>,
    least: Option<&'a RawValue>,
    neighbours: Option<&'a RawValue>,
    summands: Option<&'a RawValue>,
}

/// A [`Direction`], whose sign is one of the names in [`SIGNS`].
#[derive(Deserialize)]
struct StoredDirection {
    point: Vec<Number>,
    sign: String,
}

/// A [`Pin`].
#[derive(Deserialize)]
struct StoredPin {
    axis: usize,
    k: Number,
}

/// A [`Witness`].
#[derive(Deserialize)]
struct StoredWitness {
    inequality: Coefficients,
    gaps: Vec<Vec<Number>>,
}

/// A list of the refutation, with each item converted. One that is left out is empty.
fn optional_list<'a, S: Deserialize<'a>, T>(
    part: Option<&'a RawValue>,
    budget: &Budget,
    convert: impl Fn(S, &Budget) -> Result<T>,
) -> Result<Vec<T>> {
    let Some(part) = part else {
        return Ok(Vec::new());
    };
    let stored: Vec<S> = parse(part, budget)?;
    stored
        .into_iter()
        .map(|item| convert(item, budget))
        .collect()
}

/// The item of a list that must have exactly one.
fn only_item<T>(list: Vec<T>, what: &str) -> Result<T> {
    match <[T; 1]>::try_from(list) {
        Ok([only]) => Ok(only),
        Err(_) => Err(Error::invalid(format!(
            "this kind of refutation has one {what}"
        ))),
    }
}

impl StoredDirection {
    fn direction(self, budget: &Budget) -> Result<Direction> {
        let Some(&(sign, _)) = SIGNS.iter().find(|(_, name)| *name == self.sign) else {
            return Err(Error::invalid("a direction has an unknown sign"));
        };
        let point = integers(&self.point, budget)?;
        Ok(Direction { point, sign })
    }
}

impl StoredPin {
    fn pin(self, budget: &Budget) -> Result<Pin> {
        let k = integer(&self.k, budget)?;
        Ok(Pin { axis: self.axis, k })
    }
}

impl StoredWitness {
    fn witness(self, budget: &Budget) -> Result<Witness> {
        let gaps = self.gaps.iter().map(|gap| integers(gap, budget));
        Ok(Witness {
            inequality: self.inequality.inequality(budget)?,
            gaps: gaps.collect::<Result<_>>()?,
        })
    }
}

impl Stored<'_> {
    /// The four lists, from which the kinds `cone` and `missing_point` take their parts too.
    fn cases(&self, dimension: usize, budget: &Budget) -> Result<Cases> {
        let proof = |text: &RawValue, budget: &Budget| {
            let steps = steps(text, budget)?;
            Ok(Proof { dimension, steps })
        };
        Ok(Cases {
            directions: optional_list(self.directions, budget, StoredDirection::direction)?,
            pins: optional_list(self.pins, budget, StoredPin::pin)?,
            witnesses: optional_list(self.witnesses, budget, StoredWitness::witness)?,
            proofs: optional_list(self.proofs, budget, proof)?,
        })
    }
}

fn stored(text: &RawValue) -> Result<Stored<'_>> {
    serde_json::from_str(text.get()).map_err(|error| Error::invalid(json_fault(&error)))
}

/// The cases of a neighbour, which have the fields of the kind `cases`.
pub(super) fn read_cases(text: &RawValue, dimension: usize, budget: &Budget) -> Result<Cases> {
    stored(text)?.cases(dimension, budget)
}

/// The refutation in `text`. Fails if its kind is unknown, or a field of that kind is missing.
pub(super) fn read(text: &RawValue, dimension: usize, budget: &Budget) -> Result<Refutation> {
    let stored = stored(text)?;
    let cases = stored.cases(dimension, budget)?;
    let malformed =
        || Error::invalid("the refutation is of an unknown kind, or lacks a field of its kind");
    let numbers = |part: Option<&RawValue>| {
        integers(
            &parse::<Vec<Number>>(part.ok_or_else(malformed)?, budget)?,
            budget,
        )
    };
    Ok(match stored.kind.as_deref().unwrap_or_default() {
        "periods" => Refutation::Periods(Periods {
            height: numbers(stored.height)?,
            least: numbers(stored.least)?,
            neighbours: neighbours(stored.neighbours.ok_or_else(malformed)?, dimension, budget)?,
        }),
        "shifted_element" => Refutation::ShiftedElement(ShiftedElement {
            height: numbers(stored.height)?,
            witness: only_item(cases.witnesses, "witness")?,
            summands: optional_list(stored.summands, budget, StoredSummand::summand)?,
        }),
        "cases" => Refutation::Cases(cases),
        "cone" => Refutation::Cone {
            directions: cases.directions,
            proof: only_item(cases.proofs, "proof")?,
        },
        "missing_point" => Refutation::MissingPoint(only_item(cases.witnesses, "witness")?),
        "not_cyclic" => {
            let modulus = stored.modulus.ok_or_else(malformed)?;
            let forms = stored.forms.ok_or_else(malformed)?;
            let [one, other]: [Vec<Number>; 2] = parse(forms, budget)?;
            Refutation::NotCyclic {
                forms: [integers(&one, budget)?, integers(&other, budget)?],
                modulus: integer(&modulus, budget)?,
            }
        }
        "axis" => {
            let axis = stored.axis.ok_or_else(malformed)?;
            let generator = stored.generator.ok_or_else(malformed)?;
            let generator = integer(&generator, budget)?;
            Refutation::Axis {
                axis,
                misfit: Misfit { generator },
            }
        }
        _ => return Err(malformed()),
    })
}
