//! Finds a point that a candidate inequality gets wrong.
//!
//! Points of low degree come first, as their splits have few cases. A pool keeps the points that were
//! wrong before; only when it has none is the candidate compared with the gaps, up to a degree
//! that grows until it covers everything.

use std::collections::BinaryHeap;
use std::ops::ControlFlow;

use crate::affine::runs::{self, Run};
use crate::affine::walk::Coefficients;
use crate::affine::{GapSet, degree};
use crate::arithmetic::{Exact, Fault, Overflow};
use crate::budget::Budget;

/// How many wrong points one comparison adds to the pool.
const CATCH: usize = 12;

/// A point of the pool.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    degree: u64,
    offset: usize,
    pub is_gap: bool,
}

pub(super) struct Oracle<'a> {
    dimension: usize,
    /// Without it, the pool is all that is known.
    gaps: Option<&'a GapSet>,
    /// No minimal generator has a greater degree: it would split into two halves that are no gaps.
    full_window: u32,
    coordinates: Vec<u32>,
    /// Sorted by degree.
    pool: Vec<Probe>,
}

impl<'a> Oracle<'a> {
    pub fn new(gaps: &'a GapSet) -> Self {
        let full_window = u32::try_from(2 * gaps.max_degree() + 1).unwrap_or(u32::MAX - 1);
        Self { gaps: Some(gaps), full_window, ..Self::knowing(gaps.dimension(), []) }
    }

    /// An oracle that knows only these points, each with whether it is a gap.
    pub fn knowing<'p>(dimension: usize, points: impl IntoIterator<Item = (&'p [u32], bool)>) -> Self {
        let mut oracle =
            Self { dimension, gaps: None, full_window: u32::MAX, coordinates: Vec::new(), pool: Vec::new() };
        for (point, is_gap) in points {
            oracle.learn(point, is_gap);
        }
        oracle
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    pub fn full_window(&self) -> u32 {
        self.full_window
    }

    pub fn point(&self, probe: Probe) -> &[u32] {
        &self.coordinates[probe.offset..][..self.dimension]
    }

    fn learn(&mut self, point: &[u32], is_gap: bool) -> Probe {
        let probe = Probe { degree: degree(point), offset: self.coordinates.len(), is_gap };
        self.coordinates.extend_from_slice(point);
        self.pool.insert(self.pool.partition_point(|known| known.degree <= probe.degree), probe);
        probe
    }

    /// The first point of the pool, up to the degree `window`, that the candidate gets wrong.
    pub fn wrong_in_pool<T: Exact>(
        &self,
        candidate: &Coefficients<T>,
        window: u32,
    ) -> Result<Option<Probe>, Overflow> {
        for &probe in self.pool.iter().take_while(|probe| probe.degree <= window.into()) {
            if candidate.holds(self.point(probe))? == probe.is_gap {
                return Ok(Some(probe));
            }
        }
        Ok(None)
    }

    /// A wrong point of low degree, or `None` if the candidate defines the set. `window` is the degree
    /// to start from, and is left where the point was found.
    pub fn wrong_point<T: Exact>(
        &mut self,
        candidate: &Coefficients<T>,
        window: &mut u32,
        budget: &Budget,
    ) -> Result<Option<Probe>, Fault> {
        let Some(gaps) = self.gaps else { return Ok(self.wrong_in_pool(candidate, u32::MAX)?) };
        loop {
            if let Some(probe) = self.wrong_in_pool(candidate, *window)? {
                return Ok(Some(probe));
            }
            if let Some(axis) = candidate.g.iter().position(|g| *g <= T::ZERO) {
                return Ok(Some(self.wrong_on_axis(gaps, candidate, axis)?));
            }
            let wrong = differences(gaps, candidate, *window, budget)?;
            let probes: Vec<Probe> =
                wrong.iter().map(|(_, point, is_gap)| self.learn(point, *is_gap)).collect();
            if !probes.is_empty() || *window >= self.full_window {
                return Ok(probes.first().copied());
            }
            *window = window.saturating_add(*window / 2 + 1).min(self.full_window);
        }
    }

    /// With gᵢ ≤ 0 and fᵢ ≢ 0 or gᵢ < 0, the candidate has infinitely many gaps on the axis.
    fn wrong_on_axis<T: Exact>(
        &mut self,
        gaps: &GapSet,
        candidate: &Coefficients<T>,
        axis: usize,
    ) -> Result<Probe, Overflow> {
        let mut point = vec![0; self.dimension];
        loop {
            point[axis] += 1;
            let is_gap = gaps.contains(&point);
            if candidate.holds(&point)? == is_gap {
                return Ok(self.learn(&point, is_gap));
            }
        }
    }
}

/// A few points of least degree, up to `window`, on which the candidate and the set differ, as
/// (degree, point, whether it is listed as a gap). Empty only if there is none.
fn differences<T: Exact>(
    gaps: &GapSet,
    candidate: &Coefficients<T>,
    window: u32,
    budget: &Budget,
) -> Result<Vec<(u64, Vec<u32>, bool)>, Fault> {
    // Once the candidate has more gaps than the set, one of them is wrong.
    let mut theirs = GapSet::new(gaps.dimension());
    let flow = candidate.walk(window, budget, |prefix, run| {
        theirs.push(prefix, run);
        if theirs.genus() > 2 * gaps.genus() + 64 {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    let mut least: BinaryHeap<(u64, Vec<u32>, bool)> = BinaryHeap::new();
    let mut only = Vec::new();
    let sides = [(&theirs, gaps, false), (gaps, &theirs, true)];
    for (one, other, is_gap) in sides.into_iter().take(if flow.is_break() { 1 } else { 2 }) {
        for (prefix, row) in one.rows().take_while(|(prefix, _)| prefix.first().is_none_or(|&c| c <= window))
        {
            let base = degree(prefix);
            let bound =
                least.peek().filter(|_| least.len() == CATCH).map_or(window.into(), |worst| worst.0 - 1);
            let Some(room) = bound.checked_sub(base) else { continue };
            let row = &row[..row.partition_point(|run| u64::from(run.first) <= room)];
            only.clear();
            runs::difference(row, other.row(prefix.iter().copied()), &mut only);
            for &Run { first, last } in only.iter().take(CATCH) {
                // A long run of wrong points is halved, so that the search does not creep along it.
                let last = u64::from(last).min(room) as u32;
                if first <= last {
                    let c = first + (last - first) / 2;
                    least.push((base + u64::from(c), [prefix, &[c]].concat(), is_gap));
                }
                if least.len() > CATCH {
                    least.pop();
                }
            }
        }
    }
    Ok(least.into_sorted_vec())
}
