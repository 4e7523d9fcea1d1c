//! From gaps to minimal generators and back, row by row.
//!
//! Both directions rest on one step. A point x is outside y + S when x − y is a gap or leaves Nⁿ.
//! The gaps are the points other than 0 that are outside y + S for every generator y, and the
//! minimal generators are the elements that are outside y + S for every other generator y.
//! In lexicographic order, all that the step needs of a row is known before the row is reached.

mod known;
mod step;

pub(super) use step::{Sieve, minus};

use super::gap_set::GapSet;
use super::runs::Run;
use super::weights::Weights;
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;
use crate::point::box_size;

/// A point with a coordinate below this is near a face of Nⁿ.
const NEAR_FACE: u32 = 8;

/// The work of sieving one row, and what each of its runs of gaps adds.
const WORK_OF_A_ROW: u64 = 50;
const WORK_OF_A_RUN: u64 = 5;

/// Weights for the generators of a semigroup. Where every axis starts with a wide band, those of
/// its lower face let the sieve see at once that the band has no sums.
pub(super) fn weights_for(gaps: &GapSet) -> Weights {
    let start_of_wide_band = |axis: usize| {
        let m = gaps.multiplicity(axis);
        (m >= NEAR_FACE && !gaps.contains_on_axis(axis, m + 1)).then_some(m)
    };
    let starts: Option<Vec<u32>> = (0..gaps.dimension()).map(start_of_wide_band).collect();
    Weights::balancing(&starts.unwrap_or_else(|| gaps.corner()))
}

/// The minimal generators of the semigroup with these gaps.
pub(crate) fn minimal_generators(gaps: &GapSet, budget: &Budget) -> Result<GapSet> {
    let dimension = gaps.dimension();
    let mut sieve = Sieve::new(weights_for(gaps), dimension);
    let mut prefix = vec![0; dimension - 1];
    let mut generators = GapSet::new(dimension);
    loop {
        budget.spend(WORK_OF_A_ROW)?;
        for &run in sieve.add_generators_of_row(&prefix, Run::ALL.last, gaps, budget)? {
            generators.push(&prefix, run);
        }
        budget.admit(Limit::Points, generators.genus(), || {
            "there are too many minimal generators".into()
        })?;
        if !sieve.known.next_row(&mut prefix, gaps) {
            return Ok(generators);
        }
    }
}

/// The gaps of the semigroup with these generators, which must be finitely many. `row_zero` holds
/// those on the last axis.
pub(crate) fn gaps_of_generators(
    generators: &GapSet,
    row_zero: &GapSet,
    budget: &Budget,
) -> Result<GapSet> {
    let dimension = generators.dimension();
    let mut sieve = Sieve::new(Weights::balancing(&generators.corner()), dimension);
    for (prefix, runs) in generators.rows() {
        for &run in runs {
            sieve.known.add(prefix, run);
        }
    }
    let mut prefix = vec![0; dimension - 1];
    let mut gaps = GapSet::new(dimension);
    let row_zero = row_zero.only_row();
    for &run in row_zero {
        gaps.push(&prefix, run);
    }
    while sieve.known.next_row(&mut prefix, &gaps) {
        let own_generators = generators.row(prefix.iter().copied());
        let runs = sieve.gaps_of_row(&prefix, own_generators, row_zero, &gaps);
        budget.spend(WORK_OF_A_ROW + WORK_OF_A_RUN * runs.len() as u64)?;
        for &run in runs {
            // Of any two points that add up to a gap, one is a gap: half of its box are gaps.
            let under_last = box_size(&prefix).saturating_mul(u64::from(run.last) + 1);
            let at_least = (under_last / 2).max(gaps.genus() + run.len());
            budget.admit(Limit::Points, at_least, || {
                format!("there are at least {at_least} gaps")
            })?;
            gaps.push(&prefix, run);
        }
    }
    Ok(gaps)
}
