//! Boils a no down to a face and a few points, for a reader.

use std::collections::BTreeSet;

use super::oracle::Oracle;
use super::refute;
use crate::affine::{GapSet, degree};
use crate::budget::Budget;
use crate::certificate::{Proof, Step};
use crate::error::Result;
use crate::points::{Point, narrow, widen};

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

/// The facts that refute the face on `axes`, as points of the whole space.
fn refute_face(gaps: &GapSet, axes: &[usize], budget: &Budget) -> Result<Option<Facts>> {
    let embed = |(point, is_gap): (Vec<u32>, bool)| {
        let mut whole = vec![0; gaps.dimension()];
        axes.iter().zip(point).for_each(|(&axis, c)| whole[axis] = c);
        (whole, is_gap)
    };
    let proof = refute(&mut Oracle::new(&gaps.face(axes)), budget)?;
    Ok(proof.map(|proof| facts_of(&proof).into_iter().map(embed).collect()))
}

fn support(facts: &Facts, dimension: usize) -> Vec<usize> {
    (0..dimension).filter(|&axis| facts.iter().any(|(point, _)| point[axis] > 0)).collect()
}

fn refute_facts<'a>(
    dimension: usize,
    facts: impl Iterator<Item = &'a (Vec<u32>, bool)>,
    budget: &Budget,
) -> Result<Option<Proof>> {
    refute(&mut Oracle::knowing(dimension, facts.map(|(point, is_gap)| (&point[..], *is_gap))), budget)
}

/// The obstruction behind a valid `proof` for these gaps.
pub(crate) fn obstruction(gaps: &GapSet, proof: &Proof, budget: &Budget) -> Result<Obstruction> {
    let dimension = gaps.dimension();
    let mut facts = facts_of(proof);
    if dimension > 1 {
        for axis in 0..dimension {
            if let Some(fewer) = refute_face(gaps, &[axis], budget)? {
                facts = fewer;
                break;
            }
        }
    }
    for axis in (0..dimension).rev() {
        let mut face = support(&facts, dimension);
        if face.len() > 2 && face.contains(&axis) {
            face.retain(|&other| other != axis);
            facts = refute_face(gaps, &face, budget)?.unwrap_or(facts);
        }
    }
    let mut proof = refute_facts(dimension, facts.iter(), budget)?.unwrap_or_else(|| proof.clone());
    // Leave out each point in turn, the far ones first, while that stays cheap.
    let mut order: Vec<_> = facts_of(&proof).into_iter().collect();
    order.sort_by_key(|(point, _)| std::cmp::Reverse(degree(point)));
    let mut spent = 0;
    for fact in order {
        let mut others = facts_of(&proof);
        if spent < 60_000 && others.remove(&fact) {
            spent += proof.steps.len();
            proof = refute_facts(dimension, others.iter(), budget)?.unwrap_or(proof);
        }
    }
    let facts = facts_of(&proof);
    let points = |wanted: bool| {
        facts.iter().filter(|(_, is_gap)| *is_gap == wanted).map(|(point, _)| widen(point)).collect()
    };
    Ok(Obstruction { face: support(&facts, dimension), gaps: points(true), elements: points(false), proof })
}
