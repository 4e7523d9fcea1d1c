//! A short cut to a yes when an axis has a large multiplicity m.
//!
//! A proof has to close about m cases of such an axis one by one, since a split on an element s rules
//! out u = v only within 1/s. A yes needs no proof: the maximal intervals of the axis say where to look.

use super::oracle::Oracle;
use super::region::{Condition, RowKind};
use crate::affine::{GapSet, sieve};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::numerical::{Bezout, defining_intervals};

/// Regions to search first: one for each choice of maximal intervals on the first few long axes.
/// Thanks to the mirror, the first of them needs only one choice.
pub(super) fn starts(
    gaps: &GapSet,
    oracle: &Oracle,
    budget: &Budget,
) -> Result<Vec<Vec<Condition>>> {
    let n = gaps.dimension();
    let mut starts: Vec<Vec<Condition>> = Vec::new();
    for axis in (0..n)
        .filter(|&axis| oracle.multiplicity(axis) > 100)
        .take(6)
    {
        let generators = sieve::minimal_generators(&gaps.face(&[axis]), budget)?.flatten();
        let generators: Vec<Integer> = generators.into_iter().map(Integer::from).collect();
        let Ok(sequence) = Bezout::from_generators(&generators, budget)? else {
            return Ok(Vec::new());
        };
        let mut maximal: Vec<_> = defining_intervals(&sequence)
            .into_iter()
            .map(|pair| pair.maximal)
            .collect();
        maximal.dedup();
        let choices = maximal.iter().map(|interval| {
            vec![
                Condition::on_axis(RowKind::UBelow, axis, n, &interval.u()),
                Condition::on_axis(RowKind::VAbove, axis, n, &interval.v()),
            ]
        });
        starts = if starts.is_empty() {
            choices.take(1).collect()
        } else {
            choices
                .flat_map(|rows| starts.iter().map(move |start| [&start[..], &rows].concat()))
                .collect()
        };
    }
    Ok(starts)
}
