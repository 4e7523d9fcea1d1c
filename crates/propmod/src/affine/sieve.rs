//! From gaps to minimal generators and back, row by row.
//!
//! Both directions rest on one step. A point x is outside y + S when x − y is a gap or leaves Nⁿ.
//! The gaps are the points other than 0 that are outside y + S for every generator y, and the
//! minimal generators are the elements that are outside y + S for every other generator y.
//! In lexicographic order, all that the step needs of a row is known before the row is reached.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::dominance::{Dominance, is_below, support};
use super::gap_set::GapSet;
use super::runs::{self, Run};
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;

/// Runs of generators, ordered by a degree that gives each axis the same weight however long it is.
pub(super) struct Sieve {
    weights: Vec<u64>,
    prefixes: Vec<u32>,
    runs: Vec<Run>,
    /// (degree, index) of each run outside row 0, with the support of its prefix.
    by_degree: BTreeMap<(u64, usize), u64>,
    /// The first points of the runs, as far as they have been needed.
    firsts: Dominance,
    /// The runs in row 0.
    on_last_axis: Vec<Run>,
    /// For each earlier axis, the runs whose first point has its last nonzero coordinate there.
    ending_at: Vec<BTreeMap<(u64, usize), u64>>,
    /// The least generator on each earlier axis.
    multiplicities: Vec<u32>,
    row: Unsifted,
}

/// A point with a coordinate below this is near a face of Nⁿ.
const NEAR_FACE: u32 = 8;

/// What is left of the row that is being sifted.
#[derive(Default)]
struct Unsifted {
    left: Vec<Run>,
    spare: Vec<Run>,
    /// The index of the run that last lowered the top, of this row or an earlier one.
    useful: usize,
}

impl Unsifted {
    fn top(&self) -> Option<u32> {
        self.left.last().map(|run| run.last)
    }

    /// Takes out the sums of one of `generators` and a number outside `gaps`.
    #[inline]
    fn remove_sums(&mut self, generators: Run, gaps: &[Run]) {
        self.spare.clear();
        runs::outside_sum(&self.left, generators, gaps, &mut self.spare);
        std::mem::swap(&mut self.left, &mut self.spare);
    }

    /// As [`remove_sums`](Self::remove_sums), for the run with this index.
    #[inline]
    fn remove_sums_of(&mut self, index: usize, runs: &[Run], gaps: &[Run]) {
        let top = self.top();
        self.remove_sums(runs[index], gaps);
        if self.top() != top {
            self.useful = index;
        }
    }
}

pub(super) fn minus<'a>(
    high: &'a [u32],
    low: &'a [u32],
) -> impl ExactSizeIterator<Item = u32> + 'a {
    high.iter().zip(low).map(|(high, low)| high - low)
}

impl Sieve {
    /// An empty sieve for points of about the size of `corner`.
    pub fn new(corner: &[u32]) -> Self {
        let length = corner.len() - 1;
        Self {
            weights: corner
                .iter()
                .map(|&c| (1 << 18) / (u64::from(c) + 1) + 1)
                .collect(),
            prefixes: Vec::new(),
            runs: Vec::new(),
            by_degree: BTreeMap::new(),
            firsts: Dominance::default(),
            on_last_axis: Vec::new(),
            ending_at: vec![BTreeMap::new(); length],
            multiplicities: vec![u32::MAX; length],
            row: Unsifted::default(),
        }
    }

    /// An empty sieve for the generators of a semigroup. Any weights are correct. Where the axes start
    /// with a wide band, those of its lower face let the sieve see at once that the band has no sums.
    pub fn for_gaps(gaps: &GapSet) -> Self {
        let corner = gaps.corner();
        let start_of_band = |axis: usize| {
            let mut point = vec![0; corner.len()];
            let mut is_element = |c: u32| {
                point[axis] = c;
                !gaps.contains(&point)
            };
            (1..)
                .find(|&c| is_element(c))
                .filter(|&m| m >= NEAR_FACE && is_element(m + 1))
        };
        Self::new(
            &(0..corner.len())
                .map(start_of_band)
                .collect::<Option<Vec<u32>>>()
                .unwrap_or(corner),
        )
    }

    pub fn degree(&self, prefix: &[u32], last: u32) -> u64 {
        self.weights
            .iter()
            .zip(prefix.iter().chain([&last]))
            .map(|(weight, &c)| weight * u64::from(c))
            .sum()
    }

    fn prefix(&self, index: usize) -> &[u32] {
        let length = self.weights.len() - 1;
        &self.prefixes[index * length..][..length]
    }

    /// The runs in the order in which they were added.
    pub fn runs(&self) -> impl Iterator<Item = (&[u32], Run)> {
        self.runs
            .iter()
            .enumerate()
            .map(|(index, &run)| (self.prefix(index), run))
    }

    fn add(&mut self, prefix: &[u32], run: Run) {
        let key = (self.degree(prefix, run.first), self.runs.len());
        self.prefixes.extend_from_slice(prefix);
        self.runs.push(run);
        let Some(axis) = prefix.iter().rposition(|&c| c > 0) else {
            return self.on_last_axis.push(run);
        };
        self.by_degree.insert(key, support(prefix));
        if run.first == 0 {
            self.ending_at[axis].insert(key, support(prefix));
            if prefix[..axis].iter().all(|&c| c == 0) {
                self.multiplicities[axis] = self.multiplicities[axis].min(prefix[axis]);
            }
        }
    }

    /// Takes out of `row` the sums of two or more generators outside row 0, and perhaps other sums.
    /// Such a sum has a summand of at most half its degree.
    fn sift(&mut self, prefix: &[u32], gaps: &GapSet) {
        let bits = support(prefix);
        let length = prefix.len();
        let base = self.degree(prefix, 0);
        let weight = self.weights[length];
        // In a wide band, the run that settled the last row, or one just after it, mostly settles this one.
        for index in (self.row.useful..self.runs.len()).take(3) {
            let generator = self.prefix(index);
            if generator.iter().any(|&c| c > 0) && is_below(generator, prefix) {
                let rest = gaps.row(minus(prefix, generator));
                self.row.remove_sums_of(index, &self.runs, rest);
            }
        }
        let is_near_face = prefix.iter().any(|&c| c < NEAR_FACE);
        for (tried, (&(degree, index), needed)) in self.by_degree.iter().enumerate() {
            let Some(top) = self
                .row
                .top()
                .filter(|&top| 2 * degree <= base + weight * u64::from(top))
            else {
                return;
            };
            if tried >= 64 && (is_near_face || top < NEAR_FACE) {
                return self.sift_near_face(prefix, gaps);
            }
            let generator = &self.prefixes[index * length..][..length];
            if needed & !bits == 0 && is_below(generator, prefix) {
                self.row
                    .remove_sums_of(index, &self.runs, gaps.row(minus(prefix, generator)));
            }
        }
    }

    /// As [`sift`](Self::sift), with the least positive coordinate in place of the degree. A thin set
    /// has as many generators of low degree as gaps, but few of them pass this test.
    fn sift_near_face(&mut self, prefix: &[u32], gaps: &GapSet) {
        for index in self.firsts.len()..self.runs.len() {
            self.firsts
                .push(&[self.prefix(index), &[self.runs[index].first]].concat());
        }
        while let Some(top) = self.row.top() {
            let mut bound = [prefix, &[top]].concat();
            bound
                .iter_mut()
                .filter(|c| **c > 0)
                .min()
                .into_iter()
                .for_each(|least| *least /= 2);
            let mut remove = |index: usize| {
                let generator = &self.prefixes[index * prefix.len()..][..prefix.len()];
                if generator.iter().any(|&c| c > 0) {
                    self.row
                        .remove_sums_of(index, &self.runs, gaps.row(minus(prefix, generator)));
                }
                // A much lower top allows a better bound.
                let is_high = self
                    .row
                    .top()
                    .is_some_and(|now| now == top || now > top / 2);
                if is_high {
                    ControlFlow::Continue(())
                } else {
                    ControlFlow::Break(())
                }
            };
            if self.firsts.under(&bound, &mut remove).is_continue() {
                return;
            }
        }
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
        self.row.left.clear();
        if highest >= u32::from(is_row_zero) {
            runs::difference(
                &[Run {
                    first: is_row_zero.into(),
                    last: highest,
                }],
                row_gaps,
                &mut self.row.left,
            );
        }
        if is_row_zero {
            // What is left below twice the least is a sum neither of old generators nor of new ones.
            while let Some(&Run { first, last }) = self.row.left.first() {
                budget.check()?;
                let run = Run {
                    first,
                    last: last.min(first.saturating_add(first - 1)),
                };
                self.add(prefix, run);
                self.row.remove_sums(run, row_gaps);
            }
            return Ok(());
        }
        for &run in &self.on_last_axis {
            if self.row.top().is_none_or(|top| top < run.first) {
                break;
            }
            self.row.remove_sums(run, row_gaps);
        }
        self.sift(prefix, gaps);
        for index in 0..self.row.left.len() {
            self.add(prefix, self.row.left[index]);
        }
        Ok(())
    }

    /// Whether some generator y on the axes of `start` has x − y among the nonzero elements for
    /// every x that begins with `start`, also with its last coordinate raised.
    fn is_exhausted(&self, start: &[u32], gaps: &GapSet) -> bool {
        let before = &start[..start.len() - 1];
        let c = start[start.len() - 1];
        let axis = before.len();
        // The multiplicity ensures that every axis ends; a few others end it sooner.
        let multiplicity = self.multiplicities[axis];
        if c > multiplicity && c - multiplicity >= gaps.extent_after(before.iter().copied()) {
            return true;
        }
        if before.iter().all(|&c| c == 0) {
            return false;
        }
        let bits = support(start);
        let candidates = self.ending_at[axis]
            .iter()
            .filter(|(_, needed)| *needed & !bits == 0);
        let generators = candidates.map(|(&(_, index), _)| &self.prefix(index)[..=axis]);
        let mut few = generators
            .take(64)
            .filter(|y| is_below(y, start) && *y != start)
            .take(8);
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
    let mut sieve = Sieve::for_gaps(gaps);
    let mut prefix = vec![0; gaps.dimension() - 1];
    let mut generators = GapSet::new(gaps.dimension());
    loop {
        budget.check()?;
        let known = sieve.runs.len();
        sieve.add_generators_of_row(&prefix, Run::ALL.last, gaps, budget)?;
        sieve.runs[known..]
            .iter()
            .for_each(|&run| generators.push(&prefix, run));
        budget.admit(Limit::Points, generators.genus(), || {
            "there are too many minimal generators".into()
        })?;
        if !sieve.next_row(&mut prefix, gaps) {
            return Ok(generators);
        }
    }
}

/// The gaps of the semigroup with these generators, which must be finitely many. `row_zero` holds
/// those on the last axis.
pub(crate) fn gaps_of_generators(
    generators: &GapSet,
    row_zero: &GapSet,
    budget: &Budget,
) -> Result<GapSet> {
    let mut sieve = Sieve::new(&generators.corner());
    for (prefix, runs) in generators.rows() {
        runs.iter().for_each(|&run| sieve.add(prefix, run));
    }
    let mut prefix = vec![0; generators.dimension() - 1];
    let mut gaps = GapSet::new(generators.dimension());
    let row_zero = row_zero.row([].into_iter());
    row_zero.iter().for_each(|&run| gaps.push(&prefix, run));
    while sieve.next_row(&mut prefix, &gaps) {
        budget.check()?;
        // An element has either one summand outside row 0, which lies in its own row, or several.
        sieve.row.left.clear();
        sieve.row.left.push(Run::ALL);
        for &run in generators.row(prefix.iter().copied()) {
            sieve.row.remove_sums(run, row_zero);
        }
        sieve.sift(&prefix, &gaps);
        for &run in &sieve.row.left {
            // Of any two points that add up to a gap, one is a gap: half of its box are gaps.
            let sides = prefix.iter().chain([&run.last]).map(|&c| u64::from(c) + 1);
            let at_least = (sides.fold(1, u64::saturating_mul) / 2).max(gaps.genus() + run.len());
            budget.admit(Limit::Points, at_least, || {
                format!("there are at least {at_least} gaps")
            })?;
            gaps.push(&prefix, run);
        }
    }
    Ok(gaps)
}
