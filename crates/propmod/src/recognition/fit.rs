//! The search on given points alone. It ends, as each point has finitely many splits.

use super::coupled::CoupledRegion;
use super::listed::{Judge, Listed};
use super::search::{Outcome, search};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::certificate::{Direction, Fit, Proof, Sign, Step};
use crate::error::Result;
use crate::exact::{Exact, Fault, with_fallback};
use crate::point::Point;

/// A proof is boiled down only while the further searches take about so many steps in all.
const STEPS_FOR_BOILING: usize = 40_000;

/// Points that an inequality must get right. No point is in both lists.
#[derive(Clone, Copy)]
pub(crate) struct Demands<'a> {
    pub dimension: usize,
    pub elements: &'a [Point],
    pub gaps: &'a [Point],
    /// Whether the inequality must have finitely many gaps.
    pub is_finite: bool,
}

/// Accepts whatever is right at the listed points and has the signs that are asked for.
struct BySigns {
    must_be_positive: bool,
}

impl Judge for BySigns {
    /// A candidate lies strictly inside its region, so there vᵢ ≤ uᵢ gives gᵢ > 0.
    fn objections(&mut self, _: &Inequality, _: &Budget) -> Result<Vec<Point>> {
        Ok(Vec::new())
    }

    fn objections_in_passing(
        &mut self,
        candidate: &Inequality,
        _: &Budget,
    ) -> Result<Option<Vec<Point>>> {
        let is_positive = candidate.g().iter().all(|c| *c > Integer::ZERO);
        Ok((is_positive || !self.must_be_positive).then(Vec::new))
    }
}

/// Gives the rows of a proof from a [`CoupledRegion`] the numbers that a [`Proof`] documents.
fn renumber(proof: &mut Proof, is_finite: bool) {
    let n = proof.dimension;
    for step in &mut proof.steps {
        let Step::Sum(terms) = step else { continue };
        for (row, _) in terms.iter_mut() {
            *row = match *row {
                range if range < 2 * n => 3 * (range / 2) + range % 2,
                split if !is_finite => split + n,
                order if order < 3 * n => 3 * (order - 2 * n) + 2,
                split => split,
            };
        }
        terms.sort_unstable_by_key(|(row, _)| *row);
    }
}

fn is_origin(point: &Point) -> bool {
    point.iter().all(Integer::is_zero)
}

fn fit_in<T: Exact>(demands: Demands, budget: &Budget) -> Result<Fit, Fault> {
    let n = demands.dimension;
    let mut region = CoupledRegion::<T>::new(n)?;
    for axis in (0..n).filter(|_| demands.is_finite) {
        let point = (0..n).map(|other| u8::from(other == axis).into()).collect();
        region.direction(&Direction {
            point,
            sign: Sign::NotNegative,
        })?;
    }
    let mut judge = BySigns {
        must_be_positive: demands.is_finite,
    };
    let elements = demands.elements.iter().filter(|point| !is_origin(point));
    let mut listed = Listed::new(n, Vec::new(), elements, demands.gaps.iter(), &mut judge)?;
    Ok(match search(&mut listed, region, budget)? {
        Outcome::Fits(found, mut region) => {
            Fit::Yes(listed.shrink(&found, region.equations()?, budget)?)
        }
        Outcome::Refuted(mut proof) => {
            renumber(&mut proof, demands.is_finite);
            Fit::No(proof)
        }
    })
}

/// An inequality that meets the demands, or a proof that none does.
pub(crate) fn fit(demands: Demands, budget: &Budget) -> Result<Fit> {
    let n = demands.dimension;
    if demands.gaps.is_empty() {
        return Ok(Fit::Yes(Inequality::whole_space(n)));
    }
    if let Some(origin) = demands.gaps.iter().find(|gap| is_origin(gap)) {
        // Either row of this split reads 0 < 0.
        let split = Step::Gap {
            point: origin.clone(),
            k: Integer::ZERO,
        };
        let leaf = Step::Sum(vec![(3 * n, Integer::ONE)]);
        return Ok(Fit::No(Proof {
            dimension: n,
            steps: vec![split, leaf.clone(), leaf],
        }));
    }
    with_fallback(fit_in::<i64>(demands, budget), || {
        fit_in::<Integer>(demands, budget)
    })
}

/// A proof with fewer points: each is left out in turn, the far ones first, while that stays cheap.
pub(crate) fn boiled_down(mut proof: Proof, is_finite: bool, budget: &Budget) -> Result<Proof> {
    let mut order = [proof.elements(), proof.gaps()].concat();
    order.sort_by_cached_key(|point| -point.iter().sum::<Integer>());
    let mut allowance = STEPS_FOR_BOILING;
    for point in order {
        let mut lists = [proof.elements(), proof.gaps()];
        if !lists.iter().any(|list| list.contains(&point)) {
            continue;
        }
        let Some(left) = allowance.checked_sub(proof.steps.len()) else {
            break;
        };
        allowance = left;
        lists
            .iter_mut()
            .for_each(|list| list.retain(|other| *other != point));
        let [elements, gaps] = &lists;
        let demands = Demands {
            dimension: proof.dimension,
            elements,
            gaps,
            is_finite,
        };
        if let Fit::No(leaner) = fit(demands, budget)? {
            proof = leaner;
        }
    }
    Ok(proof)
}
