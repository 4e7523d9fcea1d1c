//! Reads the field `refutation` of a certificate of version 2.

use propmod::{Budget, Cases, Direction, Error, Misfit, Pin, Proof, Refutation, Result, Witness};
use serde::Deserialize;
use serde_json::Number;
use serde_json::value::RawValue;

use super::{Coefficients, integer, integers, json_fault, parse, steps};
use crate::reports::SIGNS;

/// The long parts stay text until their size has been admitted.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored<'a> {
    kind: String,
    #[serde(borrow)]
    directions: Option<&'a RawValue>,
    pins: Option<&'a RawValue>,
    witnesses: Option<&'a RawValue>,
    proofs: Option<&'a RawValue>,
    modulus: Option<Number>,
    forms: Option<&'a RawValue>,
    axis: Option<usize>,
    generator: Option<Number>,
}

#[derive(Deserialize)]
struct StoredDirection {
    point: Vec<Number>,
    sign: String,
}

#[derive(Deserialize)]
struct StoredPin {
    axis: usize,
    k: Number,
}

#[derive(Deserialize)]
struct StoredWitness {
    inequality: Coefficients,
    gaps: Vec<Vec<Number>>,
}

/// A list of the certificate. One that is left out is empty.
fn list<'a, S: Deserialize<'a>, T>(
    part: Option<&'a RawValue>,
    budget: &Budget,
    convert: impl Fn(S) -> Result<T>,
) -> Result<Vec<T>> {
    let stored: Vec<S> = part.map_or(Ok(Vec::new()), |part| parse(part, budget))?;
    stored.into_iter().map(convert).collect()
}

fn only<T>(list: Vec<T>, what: &str) -> Result<T> {
    let [only] = list
        .try_into()
        .map_err(|_| Error::invalid(format!("this kind of refutation has one {what}")))?;
    Ok(only)
}

impl Stored<'_> {
    fn cases(&self, dimension: usize, budget: &Budget) -> Result<Cases> {
        let direction = |stored: StoredDirection| {
            let sign = SIGNS.iter().find(|(_, name)| *name == stored.sign);
            let &(sign, _) =
                sign.ok_or_else(|| Error::invalid("a direction has an unknown sign"))?;
            Ok(Direction {
                point: integers(&stored.point, budget)?,
                sign,
            })
        };
        let pin = |stored: StoredPin| {
            Ok(Pin {
                axis: stored.axis,
                k: integer(&stored.k, budget)?,
            })
        };
        let witness = |stored: StoredWitness| {
            let gaps = stored.gaps.iter().map(|gap| integers(gap, budget));
            Ok(Witness {
                inequality: stored.inequality.inequality(budget)?,
                gaps: gaps.collect::<Result<_>>()?,
            })
        };
        let proof = |text: &RawValue| {
            Ok(Proof {
                dimension,
                steps: steps(text, budget)?,
            })
        };
        Ok(Cases {
            directions: list(self.directions, budget, direction)?,
            pins: list(self.pins, budget, pin)?,
            witnesses: list(self.witnesses, budget, witness)?,
            proofs: list(self.proofs, budget, proof)?,
        })
    }
}

pub(super) fn read(text: &RawValue, dimension: usize, budget: &Budget) -> Result<Refutation> {
    let stored: Stored =
        serde_json::from_str(text.get()).map_err(|error| Error::invalid(json_fault(&error)))?;
    let cases = stored.cases(dimension, budget)?;
    Ok(match (stored.kind.as_str(), &stored) {
        ("cases", _) => Refutation::Cases(cases),
        ("cone", _) => Refutation::Cone {
            directions: cases.directions,
            proof: only(cases.proofs, "proof")?,
        },
        ("missing_point", _) => Refutation::MissingPoint(only(cases.witnesses, "witness")?),
        (
            "not_cyclic",
            Stored {
                modulus: Some(modulus),
                forms: Some(forms),
                ..
            },
        ) => {
            let [one, other]: [Vec<Number>; 2] = parse(forms, budget)?;
            let forms = [integers(&one, budget)?, integers(&other, budget)?];
            Refutation::NotCyclic {
                modulus: integer(modulus, budget)?,
                forms,
            }
        }
        (
            "axis",
            &Stored {
                axis: Some(axis),
                generator: Some(ref generator),
                ..
            },
        ) => Refutation::Axis {
            axis,
            misfit: Misfit {
                generator: integer(generator, budget)?,
            },
        },
        _ => {
            return Err(Error::invalid(
                "the refutation is of an unknown kind, or lacks a field of its kind",
            ));
        }
    })
}
