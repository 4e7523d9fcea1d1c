//! Boils a no down to a face and a few points, for a reader.

use std::collections::BTreeSet;

use super::decide::{recognise, refute};
use super::oracle::Oracle;
use crate::affine::{GapSet, degree};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::certificate::{Answer, Proof, Step};
use crate::error::Result;
use crate::point::{Point, narrow, widen};

/// Gaps and elements of a semigroup that no inequality gets all right.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Obstruction {
    /// Axes, counted from 0, on whose face the semigroup already fails to be proportionally modular,
    /// while it fails on no part of them. It is a single axis if any fails.
    pub face: Vec<usize>,
    /// The gaps, sorted.
    pub gaps: Vec<Point>,
    /// The elements, sorted.
    pub elements: Vec<Point>,
    /// A proof that uses only these points.
    pub proof: Proof,
}

/// The points of a proof, each with whether it is a gap.
type Facts = BTreeSet<(Vec<u32>, bool)>;

fn facts_of(proof: &Proof) -> Facts {
    let facts = proof.steps.iter().filter_map(|step| match step {
        Step::Gap { point, .. } => Some((narrow(point)?, true)),
        Step::Element { point, .. } => Some((narrow(point)?, false)),
        Step::Sum(_) => None,
    });
    facts.collect()
}

/// A proof that the face on `axes` fails, as a proof about the whole space.
fn refute_face(gaps: &GapSet, axes: &[usize], budget: &Budget) -> Result<Option<Proof>> {
    let Answer::No(mut proof) = recognise(&gaps.face(axes), budget)? else {
        return Ok(None);
    };
    proof.dimension = gaps.dimension();
    for step in &mut proof.steps {
        match step {
            Step::Gap { point, .. } | Step::Element { point, .. } => {
                let part = std::mem::replace(point, vec![Integer::ZERO; proof.dimension]);
                axes.iter().zip(part).for_each(|(&axis, c)| point[axis] = c);
            }
            Step::Sum(terms) => {
                let past_axioms = 3 * (proof.dimension - axes.len());
                terms.iter_mut().for_each(|(row, _)| {
                    *row = axes
                        .get(*row / 3)
                        .map_or(*row + past_axioms, |axis| 3 * axis + *row % 3)
                });
            }
        }
    }
    Ok(Some(proof))
}

fn support(proof: &Proof) -> Vec<usize> {
    let facts = facts_of(proof);
    (0..proof.dimension)
        .filter(|&axis| facts.iter().any(|(point, _)| point[axis] > 0))
        .collect()
}

/// Leaves out each point in turn, the far ones first, while that stays cheap.
fn with_fewer_points(mut proof: Proof, budget: &Budget) -> Result<Proof> {
    let mut order: Vec<_> = facts_of(&proof).into_iter().collect();
    order.sort_by_key(|(point, _)| std::cmp::Reverse(degree(point)));
    let mut allowance = if order.len() <= 400 { 60_000 } else { 0 };
    for fact in order {
        if allowance < proof.steps.len() {
            break;
        }
        let mut others = facts_of(&proof);
        if others.remove(&fact) {
            allowance -= proof.steps.len();
            let known = others.iter().map(|(point, is_gap)| (&point[..], *is_gap));
            proof = refute(&mut Oracle::knowing(proof.dimension, known), budget)?.unwrap_or(proof);
        }
    }
    Ok(proof)
}

/// The obstruction behind a valid `proof` for these gaps.
pub(crate) fn obstruction(gaps: &GapSet, proof: &Proof, budget: &Budget) -> Result<Obstruction> {
    let mut proof = proof.clone();
    for axis in 0..gaps.dimension() {
        if support(&proof).len() > 1 {
            proof = refute_face(gaps, &[axis], budget)?.unwrap_or(proof);
        }
    }
    for axis in (0..gaps.dimension()).rev() {
        let mut face = support(&proof);
        if face.len() > 2 && face.contains(&axis) {
            face.retain(|&other| other != axis);
            proof = refute_face(gaps, &face, budget)?.unwrap_or(proof);
        }
    }
    let proof = with_fewer_points(proof, budget)?;
    let facts = facts_of(&proof);
    let points = |wanted: bool| {
        facts
            .iter()
            .filter(|(_, is_gap)| *is_gap == wanted)
            .map(|(point, _)| widen(point))
            .collect()
    };
    Ok(Obstruction {
        face: support(&proof),
        gaps: points(true),
        elements: points(false),
        proof,
    })
}
