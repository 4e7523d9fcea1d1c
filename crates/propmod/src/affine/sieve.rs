//! From gaps to minimal generators and back, row by row.
//!
//! Both directions rest on one step. A point x is outside y + S when x − y is a gap or leaves Nⁿ.
//! The gaps are the points other than 0 that are outside y + S for every generator y, and the
//! minimal generators are the elements that are outside y + S for every other generator y.
//! In lexicographic order, all that the step needs of a row is known before the row is reached.

use std::collections::BTreeMap;

use super::gap_set::GapSet;
use super::runs::{self, Run};
use crate::budget::{Budget, Limit};
use crate::error::Result;

/// Runs of generators, ordered by a degree that gives each axis the same weight however long it is.
pub(super) struct Sieve {
    weights: Vec<u64>,
    prefixes: Vec<u32>,
    runs: Vec<Run>,
    /// (degree, index) of each run outside row 0, with the support of its prefix.
    by_degree: BTreeMap<(u64, usize), u64>,
    /// The runs in row 0.
    on_last_axis: Vec<Run>,
    /// For each earlier axis, the runs whose first point has its last nonzero coordinate there.
    ending_at: Vec<BTreeMap<(u64, usize), u64>>,
    /// The least generator on each earlier axis.
    multiplicities: Vec<u32>,
    row: Vec<Run>,
    spare: Vec<Run>,
}

/// A bit for each nonzero coordinate, modulo 64: y ≤ x needs all bits of y among those of x.
fn support(prefix: &[u32]) -> u64 {
    prefix.iter().enumerate().fold(0, |bits, (axis, &c)| bits | u64::from(c > 0) << (axis % 64))
}

pub(super) fn is_below(low: &[u32], high: &[u32]) -> bool {
    low.iter().zip(high).all(|(low, high)| low <= high)
}

pub(super) fn minus<'a>(high: &'a [u32], low: &'a [u32]) -> impl ExactSizeIterator<Item = u32> + 'a {
    high.iter().zip(low).map(|(high, low)| high - low)
}

impl Sieve {
    /// An empty sieve for points of about the size of `corner`.
    pub fn new(corner: &[u32]) -> Self {
        let length = corner.len() - 1;
        Self {
            weights: corner.iter().map(|&c| (1 << 18) / (u64::from(c) + 1) + 1).collect(),
            prefixes: Vec::new(),
            runs: Vec::new(),
            by_degree: BTreeMap::new(),
            on_last_axis: Vec::new(),
            ending_at: vec![BTreeMap::new(); length],
            multiplicities: vec![u32::MAX; length],
            row: Vec::new(),
            spare: Vec::new(),
        }
    }

    pub fn degree(&self, prefix: &[u32], last: u32) -> u64 {
        self.weights.iter().zip(prefix.iter().chain([&last])).map(|(weight, &c)| weight * u64::from(c)).sum()
    }

    fn prefix(&self, index: usize) -> &[u32] {
        let length = self.weights.len() - 1;
        &self.prefixes[index * length..][..length]
    }

    /// The runs in the order in which they were added.
    pub fn runs(&self) -> impl Iterator<Item = (&[u32], Run)> {
        self.runs.iter().enumerate().map(|(index, &run)| (self.prefix(index), run))
    }

    fn add(&mut self, prefix: &[u32], run: Run) {
        let key = (self.degree(prefix, run.first), self.runs.len());
        self.prefixes.extend_from_slice(prefix);
        self.runs.push(run);
        let Some(axis) = prefix.iter().rposition(|&c| c > 0) else { return self.on_last_axis.push(run) };
        self.by_degree.insert(key, support(prefix));
        if run.first == 0 {
            self.ending_at[axis].insert(key, support(prefix));
            if prefix[..axis].iter().all(|&c| c == 0) {
                self.multiplicities[axis] = self.multiplicities[axis].min(prefix[axis]);
            }
        }
    }

    /// Keeps in `row` the points outside y + S for the generators y outside row 0. A sum of two
    /// elements has a summand of at most half its degree, so `share` may be 2 when sums are sought.
    fn sift(&mut self, prefix: &[u32], gaps: &GapSet, share: u64) {
        let (bits, length) = (support(prefix), prefix.len());
        let (base, weight) = (self.degree(prefix, 0), self.weights[length]);
        for (&(degree, index), needed) in &self.by_degree {
            if self.row.last().is_none_or(|top| share * degree > base + weight * u64::from(top.last)) {
                break;
            }
            let generator = &self.prefixes[index * length..][..length];
            if needed & !bits == 0 && is_below(generator, prefix) {
                self.spare.clear();
                runs::outside_sum(
                    &self.row,
                    self.runs[index],
                    gaps.row(minus(prefix, generator)),
                    &mut self.spare,
                );
                std::mem::swap(&mut self.row, &mut self.spare);
            }
        }
    }

    fn sift_along(&mut self, generators: Run, gaps: &[Run]) {
        self.spare.clear();
        runs::outside_sum(&self.row, generators, gaps, &mut self.spare);
        std::mem::swap(&mut self.row, &mut self.spare);
    }

    /// Adds the minimal generators of a row up to `highest`. The rows below it must have been added.
    pub fn add_generators_of_row(
        &mut self,
        prefix: &[u32],
        highest: u32,
        gaps: &GapSet,
        budget: &Budget,
    ) -> Result<()> {
        let row_gaps = gaps.row(prefix.iter().copied());
        let is_row_zero = prefix.iter().all(|&c| c == 0);
        self.row.clear();
        if highest >= u32::from(is_row_zero) {
            runs::difference(&[Run { first: is_row_zero.into(), last: highest }], row_gaps, &mut self.row);
        }
        if is_row_zero {
            // What is left below twice the least is a sum neither of old generators nor of new ones.
            while let Some(&Run { first, last }) = self.row.first() {
                budget.check()?;
                let run = Run { first, last: last.min(first.saturating_add(first - 1)) };
                self.add(prefix, run);
                self.sift_along(run, row_gaps);
            }
            return Ok(());
        }
        for index in 0..self.on_last_axis.len() {
            if self.row.last().is_none_or(|top| top.last < self.on_last_axis[index].first) {
                break;
            }
            self.sift_along(self.on_last_axis[index], row_gaps);
        }
        self.sift(prefix, gaps, 2);
        for index in 0..self.row.len() {
            self.add(prefix, self.row[index]);
        }
        Ok(())
    }

    /// Whether some generator y on the axes of `start` has x − y among the nonzero elements for
    /// every x that begins with `start`, also with its last coordinate raised.
    fn is_exhausted(&self, start: &[u32], gaps: &GapSet) -> bool {
        let (before, c) = (&start[..start.len() - 1], start[start.len() - 1]);
        let axis = before.len();
        // The multiplicity ensures that every axis ends; a few others end it sooner.
        let multiplicity = self.multiplicities[axis];
        if c > multiplicity && c - multiplicity >= gaps.extent_after(before.iter().copied()) {
            return true;
        }
        let bits = support(start);
        let candidates = self.ending_at[axis].iter().filter(|(_, needed)| *needed & !bits == 0);
        let generators = candidates.map(|(&(_, index), _)| &self.prefix(index)[..=axis]);
        let mut few = generators.take(64).filter(|y| is_below(y, start) && *y != start).take(8);
        few.any(|y| c - y[axis] >= gaps.extent_after(minus(before, y)))
    }

    /// Moves to the next row that may hold a gap or a generator, if there is one.
    fn next_row(&self, prefix: &mut [u32], gaps: &GapSet) -> bool {
        (0..prefix.len()).rev().any(|axis| {
            prefix[axis] += 1;
            let exhausted = self.is_exhausted(&prefix[..=axis], gaps);
            if exhausted {
                prefix[axis] = 0;
            }
            !exhausted
        })
    }
}

/// The minimal generators of the semigroup with these gaps.
pub(crate) fn minimal_generators(gaps: &GapSet, budget: &Budget) -> Result<GapSet> {
    let mut sieve = Sieve::new(&gaps.corner());
    let mut prefix = vec![0; gaps.dimension() - 1];
    let mut generators = GapSet::new(gaps.dimension());
    loop {
        budget.check()?;
        let known = sieve.runs.len();
        sieve.add_generators_of_row(&prefix, Run::ALL.last, gaps, budget)?;
        sieve.runs[known..].iter().for_each(|&run| generators.push(&prefix, run));
        budget.admit(Limit::Points, generators.genus(), || "there are too many minimal generators".into())?;
        if !sieve.next_row(&mut prefix, gaps) {
            return Ok(generators);
        }
    }
}

/// The gaps of the semigroup with these generators, which must be finitely many. `row_zero` holds
/// those on the last axis.
pub(crate) fn gaps_of_generators(generators: &GapSet, row_zero: &GapSet, budget: &Budget) -> Result<GapSet> {
    let mut sieve = Sieve::new(&generators.corner());
    for (prefix, runs) in generators.rows() {
        runs.iter().for_each(|&run| sieve.add(prefix, run));
    }
    let mut prefix = vec![0; generators.dimension() - 1];
    let mut gaps = GapSet::new(generators.dimension());
    row_zero.row([].into_iter()).iter().for_each(|&run| gaps.push(&prefix, run));
    while sieve.next_row(&mut prefix, &gaps) {
        budget.check()?;
        // An element outside row 0 has a summand outside row 0, so the others are not needed.
        sieve.row.clear();
        sieve.row.push(Run::ALL);
        sieve.sift(&prefix, &gaps, 1);
        for &run in &sieve.row {
            // Of any two points that add up to a gap, one is a gap: half of its box are gaps.
            let sides = prefix.iter().chain([&run.last]).map(|&c| u64::from(c) + 1);
            let at_least = (sides.fold(1, u64::saturating_mul) / 2).max(gaps.genus() + run.len());
            budget.admit(Limit::Points, at_least, || format!("there are at least {at_least} gaps"))?;
            gaps.push(&prefix, run);
        }
    }
    Ok(gaps)
}
