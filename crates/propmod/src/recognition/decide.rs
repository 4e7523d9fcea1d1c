//! The ways into the search: for an answer, for a no alone, and for smaller coefficients.

use super::oracle::Oracle;
use super::region::{Condition, Region};
use super::search::{Outcome, search};
use super::{long_axes, witness};
use crate::affine::walk::Coefficients;
use crate::affine::{GapSet, Inequality};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::certificate::{Answer, Proof};
use crate::error::Result;
use crate::exact::{Exact, Fault, with_fallback};

/// The answer for any finite set. A yes has been compared with every gap, so it also shows that
/// the complement is a semigroup.
pub(crate) fn recognise(gaps: &GapSet, budget: &Budget) -> Result<Answer> {
    if gaps.genus() == 0 {
        return Ok(Answer::Yes(Inequality::whole_space(gaps.dimension())));
    }
    let mut oracle = Oracle::new(gaps);
    if let Some(proof) = refute_near_origin(gaps, budget)? {
        return Ok(Answer::No(proof));
    }
    let starts = long_axes::starts(gaps, &oracle, budget)?;
    with_fallback(answer::<i64>(&mut oracle, &starts, budget), || {
        answer::<Integer>(&mut oracle, &starts, budget)
    })
}

/// An inequality for the same gaps as `given`, with a modulus that is no larger.
pub(crate) fn simplify(given: &Inequality, gaps: &GapSet, budget: &Budget) -> Result<Inequality> {
    fn attempt<T: Exact>(
        given: &Inequality,
        gaps: &GapSet,
        budget: &Budget,
    ) -> Result<Inequality, Fault> {
        witness::shrink(
            Coefficients::<T>::new(given)?,
            &mut Oracle::new(gaps),
            budget,
        )
    }
    with_fallback(attempt::<i64>(given, gaps, budget), || {
        attempt::<Integer>(given, gaps, budget)
    })
}

/// A no that the points of degree up to two already give. Thin sets fail in this way, and the search
/// proper would first go through the many cases of each axis.
fn refute_near_origin(gaps: &GapSet, budget: &Budget) -> Result<Option<Proof>> {
    let n = gaps.dimension();
    let sum = |axes: [usize; 2]| {
        (0..n)
            .map(|axis| axes.iter().filter(|&&own| own == axis).count() as u32)
            .collect::<Vec<_>>()
    };
    // The index n stands for no axis.
    let with_gaps: Vec<usize> = (0..n)
        .filter(|&axis| gaps.contains(&sum([axis, n])))
        .collect();
    let pairs = with_gaps.iter().flat_map(|&i| {
        with_gaps
            .iter()
            .chain([&n])
            .filter(move |&&j| i <= j)
            .map(move |&j| [i, j])
    });
    let facts: Vec<(Vec<u32>, bool)> = pairs
        .map(sum)
        .map(|point| (gaps.contains(&point), point))
        .map(|(is_gap, point)| (point, is_gap))
        .collect();
    if facts.iter().filter(|(_, is_gap)| !is_gap).count() < 2 {
        return Ok(None);
    }
    refute(
        &mut Oracle::knowing(n, facts.iter().map(|(point, is_gap)| (&point[..], *is_gap))),
        budget,
    )
}

fn answer<T: Exact>(
    oracle: &mut Oracle,
    starts: &[Vec<Condition>],
    budget: &Budget,
) -> Result<Answer, Fault> {
    for conditions in starts {
        let mut region = Region::new(oracle.dimension())?;
        if region.assume_all(conditions, 0, budget)?
            && let Outcome::Fits(found, _) = search::<T, _>(oracle, region, budget)?
        {
            return witness::shrink(found, oracle, budget).map(Answer::Yes);
        }
    }
    Ok(
        match search::<T, _>(oracle, Region::new(oracle.dimension())?, budget)? {
            Outcome::Fits(found, _) => Answer::Yes(witness::shrink(found, oracle, budget)?),
            Outcome::Refuted(proof) => Answer::No(proof),
        },
    )
}

/// The proof of a no, without the work of a tidy yes.
pub(super) fn refute(oracle: &mut Oracle, budget: &Budget) -> Result<Option<Proof>> {
    fn attempt<T: Exact>(oracle: &mut Oracle, budget: &Budget) -> Result<Option<Proof>, Fault> {
        Ok(
            match search::<T, _>(oracle, Region::new(oracle.dimension())?, budget)? {
                Outcome::Fits(..) => None,
                Outcome::Refuted(proof) => Some(proof),
            },
        )
    }
    with_fallback(attempt::<i64>(oracle, budget), || {
        attempt::<Integer>(oracle, budget)
    })
}
