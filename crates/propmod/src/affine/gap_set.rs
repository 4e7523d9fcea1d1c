//! A finite set of points, stored in rows of runs, so that memory follows the points and not their
//! box. It mostly holds gaps, and sometimes generators.

use std::ops::Range;
use std::sync::OnceLock;

use super::bits::BitBox;
use super::runs::{self, Run};

/// The nodes of one depth of the trie of prefixes, in lexicographic order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Level {
    coordinates: Vec<u32>,
    /// Where each node's children start: in the next level, or among the runs.
    starts: Vec<u32>,
}

/// A finite subset of Nⁿ.
#[derive(Clone, Debug)]
pub(crate) struct GapSet {
    /// One for each coordinate of a prefix.
    levels: Vec<Level>,
    /// The prefixes of the rows, one after another.
    prefixes: Vec<u32>,
    /// Those of all rows. Two runs of one row never touch.
    runs: Vec<Run>,
    genus: u64,
    /// The complement as bits, if that pays. It is laid out on first use, after the last push.
    pub(super) bits: OnceLock<Option<BitBox>>,
}

impl PartialEq for GapSet {
    fn eq(&self, other: &Self) -> bool {
        self.levels == other.levels && self.runs == other.runs
    }
}

impl GapSet {
    pub fn new(dimension: usize) -> Self {
        Self {
            levels: vec![Level::default(); dimension - 1],
            prefixes: Vec::new(),
            runs: Vec::new(),
            genus: 0,
            bits: OnceLock::new(),
        }
    }

    /// The set of the given points, in any order and with any repeats.
    pub fn from_points<'a>(
        dimension: usize,
        points: impl Iterator<Item = &'a [u32]> + Clone,
    ) -> Self {
        let mut set = Self::new(dimension);
        if points.clone().is_sorted() {
            set.push_points(points);
            return set;
        }
        let all_bits = points.clone().flatten().fold(1, |all, c| all | c);
        let bits = all_bits.ilog2() as usize + 1;
        if bits * dimension <= u64::BITS as usize {
            set.push_packed(points, bits);
        } else {
            let mut sorted: Vec<&[u32]> = points.collect();
            sorted.sort_unstable();
            set.push_points(sorted.into_iter());
        }
        set
    }

    /// Sorts and appends points whose coordinates, of so many bits each, fit one word together.
    /// As words they sort ten times faster than as slices.
    fn push_packed<'a>(&mut self, points: impl Iterator<Item = &'a [u32]>, bits: usize) {
        let pack = |point: &[u32]| point.iter().fold(0, |key, &c| key << bits | u64::from(c));
        let mut keys: Vec<u64> = points.map(pack).collect();
        // The stable sort is linear on a list that is in order but for a few points.
        keys.sort();
        let mask = (1 << bits) - 1;
        let mut point = vec![0; self.dimension()];
        for mut key in keys {
            for c in point.iter_mut().rev() {
                *c = (key & mask) as u32;
                key >>= bits;
            }
            self.push_point(&point);
        }
    }

    fn push_points<'a>(&mut self, sorted: impl Iterator<Item = &'a [u32]>) {
        for point in sorted {
            self.push_point(point);
        }
    }

    #[inline]
    fn push_point(&mut self, point: &[u32]) {
        let (prefix, last) = point.split_at(self.levels.len());
        self.push(prefix, Run::single(last[0]));
    }

    /// Appends a run, which must neither start nor end before the last one in lexicographic order.
    #[inline]
    pub fn push(&mut self, prefix: &[u32], run: Run) {
        debug_assert!(self.bits.get().is_none());
        let mut path = self.levels.iter().zip(prefix);
        let fork = path.position(|(level, c)| level.coordinates.last() != Some(c));
        if let Some(fork) = fork {
            self.start_row(prefix, fork);
        } else if let Some(open) = self.runs.last_mut()
            && run.first <= open.last + 1
        {
            debug_assert!(open.first <= run.first && open.last <= run.last);
            self.genus += u64::from(run.last - open.last);
            open.last = run.last;
            return;
        }
        self.genus += run.len();
        self.runs.push(run);
    }

    /// Adds the nodes of a prefix that first differs from the last one at the depth `fork`.
    fn start_row(&mut self, prefix: &[u32], fork: usize) {
        for (depth, &c) in prefix.iter().enumerate().skip(fork) {
            let start = self.width(depth + 1) as u32;
            self.levels[depth].coordinates.push(c);
            self.levels[depth].starts.push(start);
        }
        self.prefixes.extend_from_slice(prefix);
    }

    pub fn dimension(&self) -> usize {
        self.levels.len() + 1
    }

    /// The number of points.
    pub fn genus(&self) -> u64 {
        self.genus
    }

    pub fn run_count(&self) -> usize {
        self.runs.len()
    }

    /// The number of nodes at a depth. Those below the last level are the runs.
    #[inline]
    fn width(&self, depth: usize) -> usize {
        match self.levels.get(depth) {
            Some(level) => level.coordinates.len(),
            None => self.runs.len(),
        }
    }

    #[inline]
    fn children(&self, depth: usize, node: usize) -> Range<usize> {
        let starts = &self.levels[depth].starts;
        let end = match starts.get(node + 1) {
            Some(&next) => next as usize,
            None => self.width(depth + 1),
        };
        starts[node] as usize..end
    }

    /// The children of the node with this prefix; none if there is no such node.
    #[inline]
    fn find(&self, prefix: impl Iterator<Item = u32>) -> Range<usize> {
        let mut range = 0..self.width(0);
        for (depth, c) in prefix.enumerate() {
            let siblings = &self.levels[depth].coordinates[range.clone()];
            let Some(index) = position_among(siblings, c) else {
                return 0..0;
            };
            range = self.children(depth, range.start + index);
        }
        range
    }

    /// The runs of the row with this prefix.
    #[inline]
    pub fn row(&self, prefix: impl Iterator<Item = u32>) -> &[Run] {
        &self.runs[self.find(prefix)]
    }

    /// The runs of a set of dimension one.
    pub fn only_row(&self) -> &[Run] {
        debug_assert_eq!(self.dimension(), 1);
        &self.runs
    }

    /// One more than the greatest next coordinate of a point that begins with `start`, or 0.
    /// `start` must be shorter than a prefix.
    pub fn extent_after(&self, start: impl ExactSizeIterator<Item = u32>) -> u32 {
        let coordinates = &self.levels[start.len()].coordinates;
        let next = &coordinates[self.find(start)];
        next.last().map_or(0, |greatest| greatest + 1)
    }

    pub fn contains(&self, point: &[u32]) -> bool {
        let (prefix, last) = point.split_at(self.levels.len());
        runs::contains(self.row(prefix.iter().copied()), last[0])
    }

    /// Whether the set has the point that is c on an axis and 0 on the others.
    pub fn contains_on_axis(&self, axis: usize, c: u32) -> bool {
        let coordinate = |other: usize| if other == axis { c } else { 0 };
        let last = self.levels.len();
        runs::contains(self.row((0..last).map(coordinate)), coordinate(last))
    }

    /// The least c > 0 on an axis that is not in the set. Takes c steps.
    pub fn multiplicity(&self, axis: usize) -> u32 {
        // On the last axis, the gaps up to there are one run.
        if axis + 1 == self.dimension() {
            let first_run = self.row(std::iter::repeat_n(0, axis)).first();
            return first_run
                .filter(|run| run.first == 1)
                .map_or(1, |run| run.last + 1);
        }
        let mut c = 1;
        while self.contains_on_axis(axis, c) {
            c += 1;
        }
        c
    }

    /// The rows that are not empty, in lexicographic order, each with its prefix.
    pub fn rows(&self) -> impl Iterator<Item = (&[u32], &[Run])> + Clone {
        let length = self.levels.len();
        let count = match self.levels.last() {
            Some(level) => level.starts.len(),
            None => usize::from(!self.runs.is_empty()),
        };
        (0..count).map(move |row| {
            let runs = match length.checked_sub(1) {
                Some(depth) => self.children(depth, row),
                None => 0..self.runs.len(),
            };
            (&self.prefixes[row * length..][..length], &self.runs[runs])
        })
    }

    /// The prefix and the greatest last coordinate of each row that is not empty.
    pub fn tops(&self) -> impl Iterator<Item = (&[u32], u32)> {
        self.rows()
            .map(|(prefix, runs)| (prefix, runs[runs.len() - 1].last))
    }

    /// All coordinates, point after point, in lexicographic order.
    pub fn flatten(&self) -> Vec<u32> {
        let mut flat = Vec::with_capacity(self.genus as usize * self.dimension());
        for (prefix, runs) in self.rows() {
            for last in runs::numbers(runs) {
                flat.extend_from_slice(prefix);
                flat.push(last);
            }
        }
        flat
    }

    /// The greatest sum of coordinates of a point, or 0.
    pub fn max_degree(&self) -> u64 {
        let degrees = self
            .tops()
            .map(|(prefix, top)| degree(prefix) + u64::from(top));
        degrees.max().unwrap_or(0)
    }

    /// The greatest coordinate of a point on each axis, or 0.
    pub fn corner(&self) -> Vec<u32> {
        let greatest = |level: &Level| level.coordinates.iter().copied().max().unwrap_or(0);
        let mut corner: Vec<u32> = self.levels.iter().map(greatest).collect();
        corner.push(self.tops().map(|(_, top)| top).max().unwrap_or(0));
        corner
    }

    /// The points that are zero outside `axes`, in those coordinates and that order.
    pub fn face(&self, axes: &[usize]) -> Self {
        let last_axis = self.levels.len();
        let dropped: Vec<usize> = (0..last_axis).filter(|axis| !axes.contains(axis)).collect();
        let highest = if axes.contains(&last_axis) {
            u32::MAX
        } else {
            0
        };
        let mut flat = Vec::new();
        for (prefix, runs) in self.rows() {
            if dropped.iter().any(|&axis| prefix[axis] > 0) {
                continue;
            }
            for last in runs::numbers(runs).take_while(|&last| last <= highest) {
                let coordinate = |&axis: &usize| prefix.get(axis).copied().unwrap_or(last);
                flat.extend(axes.iter().map(coordinate));
            }
        }
        Self::from_points(axes.len(), flat.chunks_exact(axes.len()))
    }
}

/// The index of c among increasing numbers, which are mostly 0, 1, 2, ... without a break.
#[inline]
fn position_among(siblings: &[u32], c: u32) -> Option<usize> {
    if siblings.get(c as usize) == Some(&c) {
        Some(c as usize)
    } else if *siblings.last()? < c {
        None
    } else {
        siblings.binary_search(&c).ok()
    }
}

/// The sum of the coordinates.
pub(crate) fn degree(point: &[u32]) -> u64 {
    point.iter().map(|&c| u64::from(c)).sum()
}
