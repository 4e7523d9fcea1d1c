//! Algorithms 2 and 3 of the paper, as a readable reference.
//!
//! With uᵢ = 1/pᵢ and vᵢ = 1/qᵢ on the axes with gaps, and uⱼ = ν₁ⱼ/(pₜν₂ⱼ) and vⱼ = −μ₁ⱼ/(qₜμ₂ⱼ) on
//! the others, h₁ᵢ and τ₂ᵢ are positive multiples of i − u·x, and h₂ᵢ and τ₁ᵢ of i − v·x. So each
//! Solve is a linear program. Algorithm 2 is the case of Algorithm 3 in which every axis has gaps.

use std::collections::{BTreeMap, BTreeSet};

use super::region::{Condition, Region, RowKind};
use super::search::Space;
use crate::affine::walk::Coefficients;
use crate::affine::{GapSet, Inequality};
use crate::arithmetic::{Integer, Rational};
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, with_fallback};
use crate::geometry::hull;
use crate::numerical::DefiningInterval;

/// A factor of Ω or of Γ: its options, each a set of inequalities.
type Factor = Vec<Vec<Condition>>;

/// What the algorithms start from.
pub(crate) struct Input<'a> {
    pub gaps: &'a GapSet,
    /// The axes with gaps, each with its intervals from Algorithm 1. There is at least one.
    pub axes: Vec<(usize, Vec<DefiningInterval>)>,
    /// The minimal generators of Sᵈ, the face on those axes, as points of Nⁿ.
    pub generators: Vec<Vec<u32>>,
}

/// An element L̃ of Δ, with its L̂.
struct Choice<'a>(Vec<(usize, &'a DefiningInterval)>);

impl Choice<'_> {
    fn height(&self, point: &[u32], slope: impl Fn(&DefiningInterval) -> Rational) -> Rational {
        self.0.iter().fold(Rational::ZERO, |sum, (axis, interval)| {
            sum + slope(interval) * Integer::from(point[*axis])
        })
    }

    /// The i for which the point lies in the prism over ℍᵢ, or `None` if it lies over a multiple
    /// of the polytope of L̃ other than 0. For a nonzero point of the face, that is θ = 1.
    fn prism(&self, point: &[u32]) -> Option<Integer> {
        let below = self.height(point, |interval| interval.minimal.u()).floor();
        (below.is_zero()
            || self.height(point, |interval| interval.minimal.v()) > below.clone().into())
        .then(|| below + 1u8)
    }

    /// κ of L̂.
    fn kappa(&self, point: &[u32]) -> u64 {
        u64::try_from(self.height(point, |interval| interval.maximal.u()).ceil() - 1u8).unwrap_or(0)
    }
}

/// The inequality that the paper's algorithm finds, if it finds one.
pub(crate) fn algorithm(input: &Input, budget: &Budget) -> Result<Option<Inequality>> {
    if input.axes.iter().any(|(_, intervals)| intervals.is_empty()) {
        return Ok(None);
    }
    let flat = input.gaps.flatten();
    let gaps: Vec<&[u32]> = flat.chunks_exact(input.gaps.dimension()).collect();
    let mut picks = vec![0; input.axes.len()];
    loop {
        let choice = Choice(
            input
                .axes
                .iter()
                .zip(&picks)
                .map(|((axis, intervals), &pick)| (*axis, &intervals[pick]))
                .collect(),
        );
        if let Some(factors) = system(input, &gaps, &choice, budget)? {
            let n = input.gaps.dimension();
            let found = with_fallback(solve::<i64>(n, &factors, budget), || {
                solve::<Integer>(n, &factors, budget)
            })?;
            if found.is_some() {
                return Ok(found);
            }
        }
        // The next element of Δ.
        let Some(place) = (0..picks.len()).rfind(|&i| picks[i] + 1 < input.axes[i].1.len()) else {
            return Ok(None);
        };
        picks[place] += 1;
        picks[place + 1..].fill(0);
    }
}

/// The inequalities r of each axis with gaps, and M of the others.
fn bounds(n: usize, choice: &Choice) -> Vec<Condition> {
    let on_axis = |row, axis: usize, slope: Rational| Condition::on_axis(row, axis, n, &slope);
    let per_axis = |axis| match choice.0.iter().find(|(other, _)| *other == axis) {
        Some((_, DefiningInterval { minimal, maximal })) => vec![
            on_axis(RowKind::UBelow, axis, maximal.u()),
            on_axis(RowKind::UAtLeast, axis, minimal.u()),
            on_axis(RowKind::VAtMost, axis, minimal.v()),
            on_axis(RowKind::VAbove, axis, maximal.v()),
        ],
        None => vec![on_axis(RowKind::VAtMost, axis, Rational::ZERO)],
    };
    (0..n).flat_map(per_axis).collect()
}

/// The system for one L̃: first r, M, E and F as one factor, then the factors of Ω and of Γ.
/// `None` if some κ is 0, or a gap lies outside the prisms.
fn system(
    input: &Input,
    gaps: &[&[u32]],
    choice: &Choice,
    budget: &Budget,
) -> Result<Option<Vec<Factor>>> {
    let n = input.gaps.dimension();
    let has_gaps = |axis: usize| choice.0.iter().any(|(other, _)| *other == axis);
    let is_up = |point: &[u32]| (0..n).any(|axis| point[axis] > 0 && !has_gaps(axis));
    let mut omega: Vec<Factor> = Vec::new();
    for s in input
        .generators
        .iter()
        .filter(|s| choice.prism(s).is_some())
    {
        budget.check()?;
        omega.push(
            (1..=choice.kappa(s))
                .map(|m| {
                    vec![
                        Condition::new(RowKind::UAtLeast, s, m),
                        Condition::new(RowKind::VAtMost, s, m),
                    ]
                })
                .collect(),
        );
    }
    if omega.iter().any(Vec::is_empty) {
        return Ok(None);
    }
    // The gaps of each prism, those of Sᵈ apart from the others.
    let mut prisms: BTreeMap<(Integer, bool), Vec<&[u32]>> = BTreeMap::new();
    for &gap in gaps {
        budget.check()?;
        let Some(i) = choice.prism(gap) else {
            return Ok(None);
        };
        prisms.entry((i, is_up(gap))).or_default().push(gap);
    }
    let mut fixed = bounds(n, choice);
    let [mut plus, mut minus, mut star] = [(); 3].map(|()| BTreeSet::new());
    for ((i, _), members) in &prisms {
        for vertex in hull::vertices(members, budget)? {
            fixed.extend([
                Condition::new(RowKind::UBelow, vertex, i.clone()),
                Condition::new(RowKind::VAbove, vertex, i - 1u8),
            ]);
        }
        // The elements of Sᵘ next to these gaps: P⁺, P⁻ and P*.
        for (gap, axis, step) in members
            .iter()
            .flat_map(|gap| (0..n).flat_map(move |axis| [(gap, axis, 1), (gap, axis, -1)]))
        {
            let mut point = gap.to_vec();
            let Some(moved) = point[axis].checked_add_signed(step) else {
                continue;
            };
            point[axis] = moved;
            if is_up(&point) && !input.gaps.contains(&point) {
                let set = if !has_gaps(axis) {
                    &mut star
                } else if step > 0 {
                    &mut plus
                } else {
                    &mut minus
                };
                set.insert((i.clone(), point));
            }
        }
    }
    let beyond =
        |(i, point): &(Integer, Vec<u32>)| Condition::new(RowKind::UAtLeast, point, i.clone());
    let before =
        |(i, point): &(Integer, Vec<u32>)| Condition::new(RowKind::VAtMost, point, i - 1u8);
    fixed.extend(plus.iter().map(beyond).chain(minus.iter().map(before)));
    let undecided = star
        .iter()
        .filter(|delta| !plus.contains(delta) && !minus.contains(delta));
    let gamma = undecided.map(|delta| vec![vec![before(delta)], vec![beyond(delta)]]);
    Ok(Some(
        [vec![fixed]]
            .into_iter()
            .chain(omega)
            .chain(gamma)
            .collect(),
    ))
}

/// The loops over Ω and Γ, in lexicographic order. When a few components of a tuple have no solution
/// together, the loops go on at the last of those: the tuples in between fail for the same reason.
fn solve<T: Exact>(
    n: usize,
    factors: &[Factor],
    budget: &Budget,
) -> Result<Option<Inequality>, Fault> {
    let mut region = Region::<T>::new(n)?;
    // For each component, its option and the earlier components that ruled out the options before it.
    let mut tuple = vec![(0, BTreeSet::new())];
    while let Some(factor) = factors.get(tuple.len() - 1) {
        let (option, culprits) = tuple.pop().expect("the tuple is never empty");
        let mut failing = match factor.get(option) {
            Some(conditions) => {
                let is_solvable = region.assume_all(conditions, tuple.len(), budget)?;
                tuple.push((option, culprits));
                if is_solvable {
                    tuple.push((0, BTreeSet::new()));
                    continue;
                }
                region
                    .contradiction()?
                    .iter()
                    .filter_map(|(origin, _)| origin.depth())
                    .collect()
            }
            None => culprits,
        };
        let Some(last) = failing.pop_last() else {
            return Ok(None);
        };
        region.retract(last)?;
        tuple.truncate(last + 1);
        tuple[last].0 += 1;
        tuple[last].1.extend(failing);
    }
    let mut solution = Coefficients {
        f: Vec::new(),
        b: T::ONE,
        g: Vec::new(),
    };
    region.choose(&mut solution)?;
    Ok(Some(solution.inequality().reduced()))
}
