//! The tree of all semigroups of Nⁿ with finitely many gaps: a child leaves out one minimal generator
//! that comes after every gap of its parent.
//!
//! Each node carries the cells of (u, v) that fit all points up to its last gap. A child of a no can
//! be a yes, but where no cell is left nothing below is. With permutations, only the node whose sorted
//! gaps come first in its class is visited; its parent is then first in its own class too.

use std::ops::Range;

use super::cells::Cell;
use super::universe::Universe;
use crate::budget::Budget;
use crate::error::Result;

/// What a visitor learns of a semigroup.
pub(super) struct TreeNode<'a> {
    /// The gaps, as increasing indices into the universe.
    pub gaps: &'a [u32],
    pub is_proportionally_modular: bool,
    /// The number of semigroups that it stands for.
    pub class_size: u64,
}

pub(super) struct TreeWalk<'a, V> {
    universe: &'a Universe,
    max_genus: usize,
    /// Whether to go on where no cell is left.
    all: bool,
    budget: &'a Budget,
    visit: V,
    gaps: Vec<u32>,
    is_gap: Vec<bool>,
    /// In how many ordered ways each point is a sum of two nonzero elements.
    ways: Vec<u16>,
    steps: usize,
}

impl<'a, V: FnMut(TreeNode) -> Result<()>> TreeWalk<'a, V> {
    pub fn new(
        universe: &'a Universe,
        max_genus: usize,
        all: bool,
        budget: &'a Budget,
        visit: V,
    ) -> Self {
        let ways = universe
            .points
            .iter()
            .map(|point| {
                point
                    .iter()
                    .map(|c| c + 1)
                    .product::<u32>()
                    .saturating_sub(2) as u16
            })
            .collect();
        Self {
            universe,
            max_genus,
            all,
            budget,
            visit,
            gaps: Vec::new(),
            is_gap: vec![false; universe.points.len()],
            ways,
            steps: 0,
        }
    }

    /// Visits the node with the gaps `path`, and all below it up to the genus.
    pub fn run(&mut self, path: &[u32]) -> Result<()> {
        let everything = Cell::everything(self.universe.dimension());
        self.node(
            path,
            vec![everything],
            1 + self.universe.permutations.len() as u64,
        )
    }

    /// As [`run`](Self::run) with `all`, but no node is found to be proportionally modular.
    pub fn run_without_cells(&mut self, path: &[u32]) -> Result<()> {
        self.node(
            path,
            Vec::new(),
            1 + self.universe.permutations.len() as u64,
        )
    }

    /// The points that come after every gap.
    fn later_points(&self) -> Range<u32> {
        self.gaps.last().map_or(1, |last| last + 1)..self.universe.points.len() as u32
    }

    fn later_generators(&self) -> impl Iterator<Item = u32> {
        self.later_points().filter(|&y| self.ways[y as usize] == 0)
    }

    /// Lists y as the last gap. The ways stay as they are until [`update`](Self::update).
    fn push_gap(&mut self, y: u32) {
        self.gaps.push(y);
        self.is_gap[y as usize] = true;
    }

    fn pop_gap(&mut self) {
        if let Some(y) = self.gaps.pop() {
            self.is_gap[y as usize] = false;
        }
    }

    /// The last gap of each child of the node `path`, with its own number of later generators.
    pub fn children(mut self, path: &[u32]) -> Vec<(u32, usize)> {
        for &y in path {
            self.push_gap(y);
            self.update(y, -1);
        }
        let mut children = Vec::new();
        for y in self.later_generators().collect::<Vec<_>>() {
            self.push_gap(y);
            self.update(y, -1);
            children.extend(
                self.symmetries()
                    .map(|_| (y, self.later_generators().count())),
            );
            self.update(y, 1);
            self.pop_gap();
        }
        children
    }

    /// Makes the generator y a gap (`sign` is −1), or an element again (1).
    fn update(&mut self, y: u32, sign: i16) {
        for &(z, sum) in &self.universe.sums[y as usize] {
            let pairs = if z == y {
                1
            } else {
                2 * i16::from(!self.is_gap[z as usize])
            };
            self.ways[sum as usize] = self.ways[sum as usize].wrapping_add_signed(sign * pairs);
        }
    }

    /// How many permutations fix the gaps, or `None` if one takes them to an earlier set.
    fn symmetries(&self) -> Option<u64> {
        self.universe
            .permutations
            .iter()
            .try_fold(1, |count, image| {
                // The earlier set is the one that has the least point in which the two differ.
                let Some(gained) = self
                    .gaps
                    .iter()
                    .map(|&gap| image[gap as usize])
                    .filter(|&gap| !self.is_gap[gap as usize])
                    .min()
                else {
                    return Some(count + 1);
                };
                let shared = self
                    .gaps
                    .iter()
                    .filter(|&&gap| image[gap as usize] < gained)
                    .count();
                (self.gaps.partition_point(|&gap| gap < gained) > shared).then_some(count)
            })
    }

    fn node(&mut self, path: &[u32], mut cells: Vec<Cell>, symmetries: u64) -> Result<()> {
        self.steps += 1;
        self.budget
            .poll(if cells.is_empty() { self.steps } else { 0 })?;
        let universe = self.universe;
        let has_children = self.gaps.len() < self.max_genus;
        let mut next = Vec::new();
        for y in self.later_points() {
            if cells.is_empty() && !(self.all && has_children) {
                break;
            }
            if self.ways[y as usize] > 0 {
                continue;
            }
            let point = &universe.points[y as usize];
            self.push_gap(y);
            let child = if has_children && path.first().is_none_or(|&step| step == y) {
                self.symmetries()
            } else {
                None
            };
            let mut below = Vec::new();
            for cell in cells.drain(..) {
                cell.split(point, child.map(|_| &mut below), Some(&mut next))?;
            }
            std::mem::swap(&mut cells, &mut next);
            if let Some(symmetries) = child.filter(|_| self.all || !below.is_empty()) {
                if self.gaps.len() == 1 {
                    below = below
                        .iter()
                        .map(|cell| cell.without_mirror(point))
                        .collect::<Result<_>>()?;
                }
                // A last node without cells needs no generators.
                let needs_generators = !below.is_empty() || self.gaps.len() < self.max_genus;
                if needs_generators {
                    self.update(y, -1);
                }
                self.node(path.get(1..).unwrap_or(&[]), below, symmetries)?;
                if needs_generators {
                    self.update(y, 1);
                }
            }
            self.pop_gap();
            if path.first() == Some(&y) {
                break;
            }
        }
        if !path.is_empty() {
            return Ok(());
        }
        let class_size = (1 + universe.permutations.len() as u64) / symmetries;
        (self.visit)(TreeNode {
            gaps: &self.gaps,
            is_proportionally_modular: !cells.is_empty(),
            class_size,
        })
    }
}
