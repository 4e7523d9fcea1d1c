//! The genus of an inequality with every gᵢ > 0, without storing its gaps.

use std::ops::ControlFlow;

use dashu_int::ops::BitTest;

use super::Inequality;
use super::cones::Cones;
use super::gap_set::degree;
use super::walk::{ANY_DEGREE, walk};
use crate::arithmetic::{Integer, ceil_div, floor_sum, modulo};
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;

/// The work of the two floor sums of a row, in machine integers.
pub(super) const WORK_OF_A_ROW: u64 = 100;

/// For each axis, so many points are tried in the search for a gap far from the origin.
const TRIES_FOR_A_GAP: usize = 64;

/// A refusal gives the exact genus if that takes at most so much work.
const WORK_FOR_A_MESSAGE: u64 = 10_000_000;

/// Rows that take no more work than this are done before the cones would be estimated.
const WORK_OF_FEW_ROWS: u64 = 20_000;

/// The runs get the work of the cones divided by this. They seldom win, and their steps are slow.
const SHARE_OF_THE_RUNS: u64 = 64;

/// Cones that take more work than this pass the default limit, so the runs do not give way to them.
const WORK_OF_MANY_CONES: u64 = Limit::Points.default_value() * WORK_OF_A_ROW;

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
fn gaps_at_least(inequality: &Inequality, axes: usize, budget: &Budget) -> Result<Integer> {
    let mut on_axes = Integer::ZERO;
    for axis in 0..axes {
        budget.check()?;
        // That passes every limit, and each further axis of long numbers would only take time.
        if on_axes > u64::MAX.into() {
            return Ok(on_axes);
        }
        on_axes += axis_genus(inequality, axis);
    }
    // The centre of the simplex g·x < b has a large box, and gaps are common around it.
    let mut point = vec![Integer::ZERO; inequality.dimension()];
    for (c, g) in point.iter_mut().zip(&inequality.g()[..axes]) {
        *c = inequality.b() / (g * (axes + 1));
    }
    for step in 0..TRIES_FOR_A_GAP * axes {
        budget.poll(step * axes)?;
        point[step % axes] += 1u8;
        if !inequality.holds(&point) {
            let box_size: Integer = point.iter().map(|c| c + 1u8).product();
            return Ok((box_size / 2u8).max(on_axes));
        }
    }
    Ok(on_axes)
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

/// An upper bound on the number of natural points with g·x < b. The unit cubes at them lie in the
/// simplex g·x < b + Σ gᵢ, whose volume in dimension d is (b + Σ gᵢ)ᵈ/(d! Π gᵢ).
pub(super) fn points_at_most(g: &[Integer], b: &Integer) -> Integer {
    // An axis with gᵢ ≥ b has only the coordinate 0.
    let g: Vec<&Integer> = g.iter().filter(|g| *g < b).collect();
    let side = b + g.iter().copied().sum::<Integer>();
    let factors = g.iter().zip(1usize..).map(|(g, index)| *g * index);
    ceil_div(&side.pow(g.len()), &factors.product())
}

/// The simplex g·x < b, which holds all gaps, with its longest axis last so that its rows are few.
struct Simplex {
    inequality: Inequality,
    work_of_a_row: u64,
}

impl Simplex {
    fn new(inequality: &Inequality) -> Self {
        let mut axes: Vec<usize> = (0..inequality.dimension()).collect();
        axes.sort_by_key(|&axis| std::cmp::Reverse(&inequality.g()[axis]));
        let b = inequality.b();
        let mut work_of_a_row = WORK_OF_A_ROW;
        // With big integers, the floor sums take about a step for each bit of the row's length.
        if i32::try_from(b).is_err() {
            let steps = (b / &inequality.g()[axes[axes.len() - 1]]).bit_len() as u64;
            let words = b.bit_len() as u64 / 64;
            work_of_a_row += steps
                .saturating_mul(30 + words * words / 8)
                .min(u64::MAX / 2);
        }
        Self {
            inequality: inequality.face(&axes),
            work_of_a_row,
        }
    }

    /// An upper bound on the number of rows.
    fn rows_at_most(&self) -> Integer {
        let of_prefix = &self.inequality.g()[..self.inequality.dimension() - 1];
        points_at_most(of_prefix, self.inequality.b())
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
            budget.spend(self.work_of_a_row)?;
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
fn work_by_rows(inequality: &Inequality) -> u64 {
    let simplex = Simplex::new(inequality);
    let work = simplex.rows_at_most() * simplex.work_of_a_row;
    work.try_into().unwrap_or(u64::MAX)
}

/// About the work of the cones, if that is no more than the work of the rows.
pub(crate) fn work_if_cones_win(inequality: &Inequality, budget: &Budget) -> Result<Option<u64>> {
    let by_rows = work_by_rows(inequality);
    if by_rows <= WORK_OF_FEW_ROWS || inequality.dimension() == 1 {
        return Ok(None);
    }
    let work = Cones::new(inequality).work(by_rows / 4, budget)?;
    Ok((work <= by_rows).then_some(work))
}

/// The work that is worth a try of [`genus_by_runs`], whose own cost is not known beforehand.
pub(crate) fn work_for_runs(inequality: &Inequality, budget: &Budget) -> Result<u64> {
    Ok(match work_if_cones_win(inequality, budget)? {
        Some(work) if work <= WORK_OF_MANY_CONES => work / SHARE_OF_THE_RUNS,
        _ => work_by_rows(inequality),
    })
}

/// The genus if it is quick to find, however low the limit on points is.
fn genus_for_a_message(inequality: &Inequality, budget: &Budget) -> Result<Option<Integer>> {
    let roomy = budget.clone().with_limit(Limit::Points, u64::MAX);
    roomy.within(WORK_FOR_A_MESSAGE, |budget| {
        if work_if_cones_win(inequality, budget)?.is_some() {
            return Cones::new(inequality).genus(budget);
        }
        budget.reserve(work_by_rows(inequality))?;
        genus_by_rows(inequality, budget)
    })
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
    let runs = gaps_at_least(&turned, turned.dimension() - 1, budget)?;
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
    let at_least = gaps_at_least(inequality, inequality.dimension(), budget)?;
    let mut counted = None;
    if at_least <= room.into() {
        counted = count_by_walking(&simplex.inequality, room, room, budget)?;
    }
    // Without a count the gaps pass the room, and so are not admitted.
    let size = counted.map_or_else(|| at_least.max((room + 1).into()), Integer::from);
    budget.admit(Limit::Points, &size, || {
        match genus_for_a_message(inequality, budget) {
            Ok(Some(genus)) => format!("there are {genus} gaps"),
            _ => format!("there are at least {size} gaps"),
        }
    })?;
    Ok(counted.unwrap_or(room))
}
