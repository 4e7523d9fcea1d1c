//! The gaps in a box.

use super::Semigroup;
use super::runner::{AtLimit, Method, Table, always, is_finite, reserve, whole};
use crate::affine::generated;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;
use crate::point::{narrow, next_in_box, widen};
use crate::points::{Points, require_natural};

/// In N, a box is sieved by at most so many generators, as a gap costs the sieve a step for each.
/// With 64 random ones of 1,000 to 10,000 it still beats the Apéry set; more were not measured.
const MOST_SIEVING_NUMBERS: usize = 64;

/// The argument is the far corner.
pub(super) const BOX_GAPS: Table<[Integer], Points> = Table {
    question: "gaps in a box",
    at_limit: AtLimit::TryNext,
    methods: &[
        Method {
            name: "sieve",
            applies: |s, _| s.given_generators().is_some(),
            effort: whole,
            run: by_sieve,
        },
        Method {
            name: "each point",
            applies: always,
            effort: whole,
            run: |s, corner, budget| by_each_point(s, corner, budget).map(Some),
        },
        Method {
            name: "list",
            applies: is_finite,
            effort: reserve,
            run: |s, corner, budget| {
                let all = s.gaps(budget)?.to_points()?;
                let inside = all.iter().filter(|gap| is_inside(gap, corner));
                Points::from_rows(s.dimension, inside).map(Some)
            },
        },
    ],
};

fn is_inside(point: &[Integer], corner: &[Integer]) -> bool {
    point.iter().zip(corner).all(|(x, c)| x <= c)
}

/// The corner in machine integers, if the box is within the limit on points.
fn admitted(corner: &[Integer], budget: &Budget) -> Result<Vec<u32>> {
    let volume: Integer = corner.iter().map(|c| c + 1u8).product();
    budget.admit(Limit::Points, &volume, || {
        format!("the box has {volume} points")
    })?;
    Ok(narrow(corner).expect("the limit on points is below 2³²"))
}

fn by_sieve(semigroup: &Semigroup, corner: &[Integer], budget: &Budget) -> Result<Option<Points>> {
    let generators = semigroup.generator_list().iter();
    let inside = generators.filter(|a| is_inside(a, corner));
    let inside: Vec<Vec<u32>> = inside.filter_map(|a| narrow(a)).collect();
    if semigroup.dimension == 1 && inside.len() > MOST_SIEVING_NUMBERS {
        return Ok(None);
    }
    let gaps = generated::gaps_in_box(&inside, &admitted(corner, budget)?, budget)?;
    Points::from_flat(semigroup.dimension, gaps).map(Some)
}

fn by_each_point(semigroup: &Semigroup, corner: &[Integer], budget: &Budget) -> Result<Points> {
    let corner = admitted(corner, budget)?;
    let mut gaps = Vec::new();
    let mut point = vec![0; corner.len()];
    for count in 0.. {
        budget.poll(count)?;
        if !semigroup.contains(&widen(&point), budget)? {
            gaps.extend(&point);
        }
        if !next_in_box(&mut point, &corner) {
            break;
        }
    }
    Points::from_flat(corner.len(), gaps)
}

impl Semigroup {
    /// The gaps x with 0 ≤ x ≤ `corner`, sorted. This also works with infinitely many gaps, at the
    /// cost of one test for each point of the box. It is bad input if the corner is not in Nⁿ.
    pub fn gaps_within(&self, corner: &[Integer], budget: &Budget) -> Result<Points> {
        require_natural(corner, self.dimension)?;
        BOX_GAPS.answer(self, corner, budget)
    }
}
