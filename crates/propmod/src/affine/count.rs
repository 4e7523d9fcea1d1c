//! The genus of an inequality with every gᵢ > 0, without storing its gaps.

use std::ops::ControlFlow;

use super::Inequality;
use super::gap_set::degree;
use super::walk::walk;
use crate::arithmetic::{Integer, ceil_div, floor_sum, modulo};
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;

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

/// A quick lower bound on the gaps that are zero from the axis `axes` on: those on the axes, or half the
/// box under one gap, as one of any two points that add up to a gap is a gap.
fn gaps_at_least(inequality: &Inequality, axes: usize) -> Integer {
    let mut point = vec![Integer::ZERO; inequality.dimension()];
    point
        .iter_mut()
        .zip(&inequality.g()[..axes])
        .for_each(|(c, g)| *c = inequality.b() / (g * (axes + 1)));
    let mut neighbours = (0..64 * axes).map(|step| {
        point[step % axes] += 1u8;
        point.clone()
    });
    let in_box = neighbours
        .find(|point| !inequality.holds(point))
        .map(|gap| gap.iter().map(|c| c + 1u8).product::<Integer>() / 2u8);
    in_box
        .unwrap_or_default()
        .max((0..axes).map(|axis| axis_genus(inequality, axis)).sum())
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
    // One half of a gap is a gap, so there is none past the walk unless it meets one past its middle.
    let flow = walk(inequality, u32::MAX - 1, budget, |prefix, run| {
        (runs, gaps) = (runs + 1, gaps + run.len());
        let far = degree(prefix) + u64::from(run.last) >= u64::from(u32::MAX / 2);
        if far || runs > max_runs || gaps > max_gaps {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    Ok(flow.is_continue().then_some(gaps))
}

/// The rows of the simplex g·x < b along its longest axis.
struct Rows(Inequality);

impl Rows {
    fn new(inequality: &Inequality) -> Self {
        let mut axes: Vec<usize> = (0..inequality.dimension()).collect();
        axes.sort_by_key(|&axis| std::cmp::Reverse(&inequality.g()[axis]));
        Self(inequality.face(&axes))
    }

    /// An upper bound on their number: their unit cubes lie in a simplex grown by Σ gᵢ.
    fn at_most(&self) -> Integer {
        let b = self.0.b();
        let g: Vec<&Integer> = self.0.g()[..self.0.dimension() - 1]
            .iter()
            .filter(|g| *g < b)
            .collect();
        let side = b + g.iter().copied().sum::<Integer>();
        let scale: Integer = g
            .iter()
            .zip(1usize..)
            .map(|(g, index)| *g * index)
            .product();
        ceil_div(&side.pow(g.len()), &scale)
    }

    fn genus(
        &self,
        axis: usize,
        mut r: Integer,
        mut s: Integer,
        budget: &Budget,
    ) -> Result<Integer> {
        let f = &self.0.f()[axis];
        let b = self.0.b();
        let g = &self.0.g()[axis];
        if axis + 1 == self.0.dimension() {
            budget.check()?;
            return Ok(gaps_in_row(f, b, g, &r, &s));
        }
        let mut genus = Integer::ZERO;
        while s < *b {
            genus += self.genus(axis + 1, r.clone(), s.clone(), budget)?;
            (r, s) = (modulo(&(r + f), b), s + g);
        }
        Ok(genus)
    }
}

/// The genus: run by run where the runs are few, and else by two floor sums a row.
pub(crate) fn genus(inequality: &Inequality, budget: &Budget) -> Result<Integer> {
    let rows = Rows::new(inequality);
    let limit = budget.limit(Limit::Points);
    let row_count = u64::try_from(rows.at_most()).unwrap_or(u64::MAX);
    // A floor sum costs as much as a few hundred runs.
    let max_runs = if row_count <= limit {
        row_count.saturating_mul(200).min(limit)
    } else {
        limit
    };
    // Each gap that is zero on the last axis lies in a row, and so in a run, of its own.
    let hopeless = gaps_at_least(&rows.0, inequality.dimension() - 1) > max_runs.into();
    let walked = if hopeless {
        None
    } else {
        count_by_walking(&rows.0, max_runs, u64::MAX, budget)?
    };
    match walked {
        Some(genus) => Ok(genus.into()),
        None if row_count <= limit => rows.genus(0, Integer::ZERO, Integer::ZERO, budget),
        None => Err(budget.refusal(
            Limit::Points,
            "the gaps lie in too many rows to count".into(),
        )),
    }
}

/// The genus, if the budget allows a list of the gaps.
pub(crate) fn listable_genus(inequality: &Inequality, budget: &Budget) -> Result<u64> {
    let rows = Rows::new(inequality);
    let limit = budget.limit(Limit::Points);
    let at_least = gaps_at_least(inequality, inequality.dimension());
    if at_least <= limit.into()
        && let Some(genus) = count_by_walking(&rows.0, limit, limit, budget)?
    {
        return Ok(genus);
    }
    let needed = if rows.at_most() <= 50_000.into() {
        format!(
            "there are {} gaps",
            rows.genus(0, Integer::ZERO, Integer::ZERO, budget)?
        )
    } else {
        format!(
            "there are at least {} gaps",
            at_least.max((limit + 1).into())
        )
    };
    Err(budget.refusal(Limit::Points, needed))
}
