//! The genus of an inequality with every gᵢ > 0, without storing its gaps.

use std::ops::ControlFlow;

use super::Inequality;
use super::gap_set::degree;
use super::walk::{ANY_DEGREE, walk};
use crate::arithmetic::{Integer, ceil_div, floor_sum, modulo};
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;

/// The work of the two floor sums of a row.
const WORK_OF_A_ROW: u64 = 100;

/// For each axis, so many points are tried in the search for a gap far from the origin.
const TRIES_FOR_A_GAP: usize = 64;

/// A refusal gives the exact genus if that takes at most so many rows.
const ROWS_FOR_A_MESSAGE: u32 = 50_000;

/// The number of c ≥ 0 with (r + cf) mod b > s + cg, for s ≥ 0 and g > 0.
///
/// While s + cg < b, the range from r + cf − (s + cg) to r + cf holds one multiple of b at an
/// element and none at a gap, and two floor sums count those multiples.
pub(crate) fn gaps_in_row(
    f: &Integer,
    b: &Integer,
    g: &Integer,
    r: &Integer,
    s: &Integer,
) -> Integer {
    let length = ceil_div(&(b - s), g).max(Integer::ZERO);
    &length - floor_sum(&length, b, f, r) + floor_sum(&length, b, &(f - g), &(r - s - 1u8))
}

fn axis_genus(inequality: &Inequality, axis: usize) -> Integer {
    gaps_in_row(
        &inequality.f()[axis],
        inequality.b(),
        &inequality.g()[axis],
        &Integer::ZERO,
        &Integer::ZERO,
    )
}

/// A quick lower bound on the gaps that are zero after the first `axes` axes: those on the axes, or
/// half the box under one gap, as one of any two points that add up to a gap is a gap.
fn gaps_at_least(inequality: &Inequality, axes: usize) -> Integer {
    let on_axes = (0..axes).map(|axis| axis_genus(inequality, axis)).sum();
    // The centre of the simplex g·x < b has a large box, and gaps are common around it.
    let mut point = vec![Integer::ZERO; inequality.dimension()];
    for (c, g) in point.iter_mut().zip(&inequality.g()[..axes]) {
        *c = inequality.b() / (g * (axes + 1));
    }
    for step in 0..TRIES_FOR_A_GAP * axes {
        point[step % axes] += 1u8;
        if !inequality.holds(&point) {
            let box_size: Integer = point.iter().map(|c| c + 1u8).product();
            return (box_size / 2u8).max(on_axes);
        }
    }
    on_axes
}

/// The genus, unless there are more than `max_runs` runs or `max_gaps` gaps.
fn count_by_walking(
    inequality: &Inequality,
    max_runs: u64,
    max_gaps: u64,
    budget: &Budget,
) -> Result<Option<u64>> {
    let mut runs = 0;
    let mut gaps = 0;
    let flow = walk(inequality, ANY_DEGREE, budget, |prefix, run| {
        runs += 1;
        gaps += run.len();
        // One half of a gap is a gap. So if any lies past the walk, one lies in its second half.
        let is_far = degree(prefix) + u64::from(run.last) >= u64::from(ANY_DEGREE / 2);
        if is_far || runs > max_runs || gaps > max_gaps {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    Ok(flow.is_continue().then_some(gaps))
}

/// The simplex g·x < b, which holds all gaps, with its longest axis last so that its rows are few.
struct Simplex {
    inequality: Inequality,
}

impl Simplex {
    fn new(inequality: &Inequality) -> Self {
        let mut axes: Vec<usize> = (0..inequality.dimension()).collect();
        axes.sort_by_key(|&axis| std::cmp::Reverse(&inequality.g()[axis]));
        Self {
            inequality: inequality.face(&axes),
        }
    }

    /// An upper bound on the number of rows. The unit cubes at their prefixes lie in the simplex
    /// g·x < b + Σ gᵢ, whose volume in dimension d is (b + Σ gᵢ)ᵈ/(d! Π gᵢ).
    fn rows_at_most(&self) -> Integer {
        let b = self.inequality.b();
        let of_prefix = &self.inequality.g()[..self.inequality.dimension() - 1];
        // An axis with gᵢ ≥ b has only the coordinate 0.
        let g: Vec<&Integer> = of_prefix.iter().filter(|g| *g < b).collect();
        let side = b + g.iter().copied().sum::<Integer>();
        let factors = g.iter().zip(1usize..).map(|(g, index)| *g * index);
        ceil_div(&side.pow(g.len()), &factors.product())
    }

    /// The genus, by two floor sums a row.
    fn genus(&self, budget: &Budget) -> Result<Integer> {
        self.gaps_from(0, Integer::ZERO, Integer::ZERO, budget)
    }

    /// The number of gaps that begin with some coordinates before `axis`, whose sides are r and s.
    fn gaps_from(
        &self,
        axis: usize,
        mut r: Integer,
        mut s: Integer,
        budget: &Budget,
    ) -> Result<Integer> {
        let f = &self.inequality.f()[axis];
        let b = self.inequality.b();
        let g = &self.inequality.g()[axis];
        if axis + 1 == self.inequality.dimension() {
            budget.spend(WORK_OF_A_ROW)?;
            return Ok(gaps_in_row(f, b, g, &r, &s));
        }
        let mut count = Integer::ZERO;
        while s < *b {
            count += self.gaps_from(axis + 1, r.clone(), s.clone(), budget)?;
            r = modulo(&(r + f), b);
            s += g;
        }
        Ok(count)
    }
}

/// An upper bound on the work of [`genus_by_rows`].
pub(crate) fn work_by_rows(inequality: &Inequality) -> u64 {
    let work = Simplex::new(inequality).rows_at_most() * WORK_OF_A_ROW;
    work.try_into().unwrap_or(u64::MAX)
}

/// The genus by two floor sums a row. The rows count against the limit on points.
pub(crate) fn genus_by_rows(inequality: &Inequality, budget: &Budget) -> Result<Integer> {
    let simplex = Simplex::new(inequality);
    budget.admit(Limit::Points, simplex.rows_at_most(), || {
        "the gaps lie in too many rows to count".into()
    })?;
    simplex.genus(budget)
}

/// The genus run by run, unless the runs pass the limit on points.
pub(crate) fn genus_by_runs(inequality: &Inequality, budget: &Budget) -> Result<Option<Integer>> {
    let turned = Simplex::new(inequality).inequality;
    // Each gap that is zero on the last axis lies in a row, and so in a run, of its own.
    let runs = gaps_at_least(&turned, turned.dimension() - 1);
    budget.admit(Limit::Points, runs, || {
        "the gaps lie in too many rows to count".into()
    })?;
    let most_runs = budget.limit(Limit::Points);
    Ok(count_by_walking(&turned, most_runs, u64::MAX, budget)?.map(Integer::from))
}

/// The genus, if the budget allows a list of the gaps.
pub(crate) fn listable_genus(inequality: &Inequality, budget: &Budget) -> Result<u64> {
    let simplex = Simplex::new(inequality);
    let room = budget.limit(Limit::Points).min(budget.work_left());
    let at_least = gaps_at_least(inequality, inequality.dimension());
    let mut counted = None;
    if at_least <= room.into() {
        counted = count_by_walking(&simplex.inequality, room, room, budget)?;
    }
    // Without a count the gaps pass the room, and so are not admitted.
    let size = counted.map_or_else(|| at_least.max((room + 1).into()), Integer::from);
    budget.admit(Limit::Points, &size, || {
        let is_quick = simplex.rows_at_most() <= ROWS_FOR_A_MESSAGE.into();
        match is_quick.then(|| simplex.genus(budget)) {
            Some(Ok(genus)) => format!("there are {genus} gaps"),
            _ => format!("there are at least {size} gaps"),
        }
    })?;
    Ok(counted.unwrap_or(room))
}
