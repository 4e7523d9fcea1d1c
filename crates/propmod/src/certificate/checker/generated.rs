//! Checks a no against generators alone, however many gaps they leave.

use std::collections::BTreeSet;

use super::axes::{GeneratorList, Grounds};
use super::proof::{self, ProofRow};
use super::witness::fault_of_witness;
use super::{Verdict, height, lattice, numerical, periods, reject};
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::certificate::{Cases, Misfit, Pin, Refutation, Step};
use crate::error::Result;
use crate::point::{Point, Tuple};

/// No certificate needs more pins, and their proofs double with each.
const MOST_PINS_CHECKED: usize = 16;

/// The assumption that the point m of an axis lies in band k.
#[derive(Clone, PartialEq)]
pub(super) struct Band {
    pub axis: usize,
    pub m: Integer,
    pub k: Integer,
}

impl Band {
    /// The rows −muᵢ ≤ −k and mvᵢ ≤ k.
    fn rows(self, n: usize) -> [ProofRow; 2] {
        [
            ProofRow::at_most(vec![(self.axis, -&self.m)], -&self.k),
            ProofRow::at_most(vec![(n + self.axis, self.m)], self.k),
        ]
    }
}

/// Checks a refutation against sorted, nonzero generators.
pub(crate) fn check(
    refutation: &Refutation,
    generators: &[Point],
    dimension: usize,
    budget: &Budget,
) -> Result<Verdict> {
    let generators = &GeneratorList {
        points: generators,
        dimension,
    };
    match refutation {
        Refutation::Cone { directions, proof } => {
            if !matches!(proof.steps[..], [Step::Sum(_)]) {
                return reject("the proof about a cone must be one sum");
            }
            let cases = Cases {
                directions: directions.clone(),
                pins: Vec::new(),
                witnesses: Vec::new(),
                proofs: vec![proof.clone()],
            };
            check_cases(&cases, Grounds::Cone, &[], generators, budget)
        }
        Refutation::NotCyclic { modulus, forms } => {
            lattice::check_not_cyclic(modulus, forms, generators)
        }
        Refutation::MissingPoint(witness) => {
            lattice::check_missing_point(witness, generators, budget)
        }
        Refutation::Axis { axis, misfit } => check_axis(*axis, misfit, generators, budget),
        Refutation::Cases(cases) => {
            check_cases(cases, Grounds::Generators, &[], generators, budget)
        }
        Refutation::Periods(no) => periods::check(no, generators, budget),
        Refutation::ShiftedElement(no) => height::check_shifted_element(no, generators, budget),
    }
}

/// Checks that the semigroup on one axis is not proportionally modular. An inequality for the
/// whole would restrict to one for the axis.
fn check_axis(
    axis: usize,
    misfit: &Misfit,
    generators: &GeneratorList,
    budget: &Budget,
) -> Result<Verdict> {
    if axis >= generators.dimension || !gcd(&generators.on_axis(axis)).is_one() {
        return reject("the generators on that axis are not those of a numerical semigroup");
    }
    numerical::check_misfit(misfit, &generators.on_axis(axis), budget)
}

/// Checks a case analysis: first the axioms and the gaps that it relies on, and then its proofs.
/// They may assume the `given` bands.
pub(super) fn check_cases(
    cases: &Cases,
    grounds: Grounds,
    given: &[Band],
    generators: &GeneratorList,
    budget: &Budget,
) -> Result<Verdict> {
    for direction in &cases.directions {
        budget.check()?;
        if !generators.forces(direction, grounds) {
            let point = Tuple(&direction.point);
            return reject(format!(
                "the generators do not force the sign of g at {point}"
            ));
        }
    }
    let mut pinned = Vec::new();
    for pin @ Pin { axis, k } in &cases.pins {
        let Some(m) = generators.pinned_multiplicity(pin) else {
            return reject("a pin does not fit the two least generators of its axis");
        };
        let (axis, k) = (*axis, k.clone());
        pinned.push(Band { axis, m, k });
    }
    // Each pin leaves the bands k and m − k. The mirror exchanges them on all axes at once and
    // keeps g. So the first pin needs only one of the two, unless some bands are given.
    let mut fixed = given.to_vec();
    if given.is_empty() && !pinned.is_empty() {
        fixed.push(pinned.remove(0));
    }
    if cases.pins.len() > MOST_PINS_CHECKED || cases.proofs.len() != 1 << pinned.len() {
        return reject("there must be one proof for each way to mirror the pins after the first");
    }
    for witness in &cases.witnesses {
        if let Some(fault) = fault_of_witness(witness, generators, budget)? {
            return reject(fault);
        }
    }
    check_proofs(cases, &fixed, &pinned, generators, budget)
}

/// Checks each proof of a case analysis whose directions, pins and witnesses are right.
fn check_proofs(
    cases: &Cases,
    fixed: &[Band],
    pinned: &[Band],
    generators: &GeneratorList,
    budget: &Budget,
) -> Result<Verdict> {
    let n = generators.dimension;
    let gaps: BTreeSet<&Point> = cases
        .witnesses
        .iter()
        .flat_map(|witness| &witness.gaps)
        .collect();
    let is_known = |point: &Point, is_gap: bool| {
        Ok(if is_gap {
            gaps.contains(point)
        } else {
            generators.contains(point)
        })
    };
    for (number, proof) in cases.proofs.iter().enumerate() {
        let mut axioms = proof::axioms_with(&cases.directions, n);
        axioms.extend(fixed.iter().flat_map(|band| band.clone().rows(n)));
        for (bit, mut band) in pinned.iter().cloned().enumerate() {
            // One bit of the number of the proof says whether the pin is mirrored.
            if (number >> bit) & 1 == 1 {
                band.k = &band.m - &band.k;
            }
            axioms.extend(band.rows(n));
        }
        let verdict = proof::check(proof, n, axioms, is_known, budget)?;
        if !verdict.is_valid() {
            return Ok(verdict);
        }
    }
    Ok(Verdict::Valid)
}
