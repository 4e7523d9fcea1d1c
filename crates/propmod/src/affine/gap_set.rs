//! A finite set of gaps, stored in rows of runs, so that memory follows the gaps and not their box.

use std::ops::Range;

use super::runs::{self, Run};

/// The nodes of one depth of the trie of row prefixes, in lexicographic order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Level {
    coordinates: Vec<u32>,
    /// Where each node's children start: in the next level, or among the runs.
    starts: Vec<u32>,
}

/// A finite subset of Nⁿ. A row is named by its prefix, the first n − 1 coordinates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct GapSet {
    levels: Vec<Level>,
    prefixes: Vec<u32>,
    runs: Vec<Run>,
    genus: u64,
}

impl GapSet {
    pub fn new(dimension: usize) -> Self {
        Self {
            levels: vec![Level::default(); dimension - 1],
            prefixes: Vec::new(),
            runs: Vec::new(),
            genus: 0,
        }
    }

    /// The set of the given points, in any order and with any repeats.
    pub fn from_points<'a>(
        dimension: usize,
        points: impl Iterator<Item = &'a [u32]> + Clone,
    ) -> Self {
        let mut set = Self::new(dimension);
        let bits = points.clone().flatten().fold(1, |all, c| all | c).ilog2() as usize + 1;
        if points.clone().is_sorted() {
            points.for_each(|point| set.push_point(point));
        } else if bits * dimension <= 64 {
            // Packed into words, the points sort ten times faster than as slices.
            let pack = |point: &[u32]| point.iter().fold(0, |key, &c| key << bits | u64::from(c));
            let mut keys: Vec<u64> = points.map(pack).collect();
            keys.sort_unstable();
            let mut point = vec![0; dimension];
            for key in keys {
                for (place, c) in point.iter_mut().rev().enumerate() {
                    *c = (key >> (place * bits) & ((1 << bits) - 1)) as u32;
                }
                set.push_point(&point);
            }
        } else {
            let mut sorted: Vec<&[u32]> = points.collect();
            sorted.sort_unstable();
            sorted.into_iter().for_each(|point| set.push_point(point));
        }
        set
    }

    fn push_point(&mut self, point: &[u32]) {
        let (prefix, last) = point.split_at(self.levels.len());
        self.push(prefix, Run::single(last[0]));
    }

    /// Appends a run, which must not start before the last one in lexicographic order.
    #[inline]
    pub fn push(&mut self, prefix: &[u32], run: Run) {
        let fork = self
            .levels
            .iter()
            .zip(prefix)
            .position(|(level, c)| level.coordinates.last() != Some(c));
        if let Some(fork) = fork {
            for (depth, &c) in prefix.iter().enumerate().skip(fork) {
                let start = self.width(depth + 1) as u32;
                self.levels[depth].coordinates.push(c);
                self.levels[depth].starts.push(start);
            }
            self.prefixes.extend_from_slice(prefix);
        } else if let Some(open) = self
            .runs
            .last_mut()
            .filter(|open| run.first <= open.last + 1)
        {
            debug_assert!(open.first <= run.first);
            self.genus += u64::from(run.last - open.last);
            open.last = run.last;
            return;
        }
        self.genus += run.len();
        self.runs.push(run);
    }

    pub fn dimension(&self) -> usize {
        self.levels.len() + 1
    }

    pub fn genus(&self) -> u64 {
        self.genus
    }

    #[inline]
    fn width(&self, depth: usize) -> usize {
        self.levels
            .get(depth)
            .map_or(self.runs.len(), |level| level.coordinates.len())
    }

    #[inline]
    fn children(&self, depth: usize, node: usize) -> Range<usize> {
        let starts = &self.levels[depth].starts;
        starts[node] as usize
            ..starts
                .get(node + 1)
                .map_or_else(|| self.width(depth + 1), |&end| end as usize)
    }

    /// The children of the node with this prefix; none if there is no such node.
    #[inline]
    fn find(&self, prefix: impl Iterator<Item = u32>) -> Range<usize> {
        let mut range = 0..self.width(0);
        for (depth, c) in prefix.enumerate() {
            let siblings = &self.levels[depth].coordinates[range.clone()];
            // Siblings are mostly 0, 1, 2, ... without a break.
            let index = match siblings.get(c as usize) {
                Some(&at) if at == c => c as usize,
                _ if siblings.last().is_none_or(|&last| last < c) => return 0..0,
                _ => match siblings.binary_search(&c) {
                    Ok(index) => index,
                    Err(_) => return 0..0,
                },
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

    /// One more than the greatest next coordinate of a gap that starts with `start`, or 0.
    /// `start` must be shorter than a prefix.
    pub fn extent_after(&self, start: impl ExactSizeIterator<Item = u32>) -> u32 {
        let coordinates = &self.levels[start.len()].coordinates;
        coordinates[self.find(start)]
            .last()
            .map_or(0, |last| last + 1)
    }

    pub fn contains(&self, point: &[u32]) -> bool {
        let (prefix, last) = point.split_at(self.levels.len());
        runs::contains(self.row(prefix.iter().copied()), last[0])
    }

    /// The rows that have gaps, in lexicographic order.
    pub fn rows(&self) -> impl Iterator<Item = (&[u32], &[Run])> + Clone {
        let length = self.levels.len();
        let count = self
            .levels
            .last()
            .map_or(self.runs.len().min(1), |level| level.starts.len());
        (0..count).map(move |row| {
            let runs = if length == 0 {
                0..self.runs.len()
            } else {
                self.children(length - 1, row)
            };
            (&self.prefixes[row * length..][..length], &self.runs[runs])
        })
    }

    /// All coordinates, point after point, in lexicographic order.
    pub fn flatten(&self) -> Vec<u32> {
        let mut flat = Vec::with_capacity(self.genus as usize * self.dimension());
        for (prefix, runs) in self.rows() {
            for last in runs.iter().flat_map(|run| run.numbers()) {
                flat.extend_from_slice(prefix);
                flat.push(last);
            }
        }
        flat
    }

    /// The greatest sum of coordinates of a gap, or 0.
    pub fn max_degree(&self) -> u64 {
        self.rows()
            .map(|(prefix, runs)| degree(prefix) + u64::from(runs[runs.len() - 1].last))
            .max()
            .unwrap_or(0)
    }

    /// The greatest coordinate of a gap on each axis.
    pub fn corner(&self) -> Vec<u32> {
        let levels = self
            .levels
            .iter()
            .map(|level| level.coordinates.iter().copied().max());
        levels
            .chain([self.runs.iter().map(|run| run.last).max()])
            .map(|most| most.unwrap_or(0))
            .collect()
    }

    /// The gaps that are zero outside `axes`, in those coordinates and that order.
    pub fn face(&self, axes: &[usize]) -> Self {
        let length = self.levels.len();
        let dropped: Vec<usize> = (0..length).filter(|axis| !axes.contains(axis)).collect();
        let highest = if axes.contains(&length) { u32::MAX } else { 0 };
        let mut flat = Vec::new();
        for (prefix, runs) in self
            .rows()
            .filter(|(prefix, _)| dropped.iter().all(|&axis| prefix[axis] == 0))
        {
            for last in runs
                .iter()
                .flat_map(|run| run.numbers())
                .take_while(|&last| last <= highest)
            {
                flat.extend(
                    axes.iter()
                        .map(|&axis| prefix.get(axis).copied().unwrap_or(last)),
                );
            }
        }
        Self::from_points(axes.len(), flat.chunks_exact(axes.len()))
    }
}

/// The sum of the coordinates.
pub(crate) fn degree(point: &[u32]) -> u64 {
    point.iter().map(|&c| u64::from(c)).sum()
}
