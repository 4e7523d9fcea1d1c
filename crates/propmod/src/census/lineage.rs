//! A semigroup of the tree, which gains and loses one last gap at a time.

use std::cmp::Ordering;
use std::ops::Range;

use super::universe::{Addition, Universe};
use crate::point::box_size;

/// A semigroup with the tables that tell its generators. Points go by their numbers in the
/// universe.
pub(super) struct Lineage<'a> {
    universe: &'a Universe,
    /// Increasing, so each start of the list is an ancestor.
    gaps: Vec<u32>,
    is_gap: Vec<bool>,
    /// In how many ordered ways each point is a sum of two nonzero elements.
    ways: Vec<u16>,
}

impl<'a> Lineage<'a> {
    /// The root Nⁿ. There each point in the box of y is a summand, but for 0 and y.
    pub fn root(universe: &'a Universe) -> Self {
        let summands = |point: &Vec<u32>| box_size(point).saturating_sub(2) as u16;
        Self {
            universe,
            gaps: Vec::new(),
            is_gap: vec![false; universe.points.len()],
            ways: universe.points.iter().map(summands).collect(),
        }
    }

    #[inline]
    pub fn gaps(&self) -> &[u32] {
        &self.gaps
    }

    /// The points that come after every gap.
    #[inline]
    pub fn later_points(&self) -> Range<u32> {
        let first = self.gaps.last().map_or(1, |last| last + 1);
        first..self.universe.points.len() as u32
    }

    /// Whether a nonzero element is a minimal generator.
    #[inline]
    pub fn is_generator(&self, y: u32) -> bool {
        self.ways[y as usize] == 0
    }

    /// The minimal generators that come after every gap. Each gives a child.
    pub fn later_generators(&self) -> impl Iterator<Item = u32> {
        self.later_points().filter(|&y| self.is_generator(y))
    }

    /// Lists a later generator as the last gap. That is enough for
    /// [`symmetries`](Self::symmetries), but the generators stay as they are until
    /// [`remove_sums`](Self::remove_sums).
    #[inline]
    pub fn push_gap(&mut self, y: u32) {
        debug_assert!(self.later_points().contains(&y) && self.is_generator(y));
        self.gaps.push(y);
        self.is_gap[y as usize] = true;
    }

    /// Undoes [`push_gap`](Self::push_gap).
    #[inline]
    pub fn pop_gap(&mut self) {
        if let Some(y) = self.gaps.pop() {
            self.is_gap[y as usize] = false;
        }
    }

    /// Takes out the sums that use the last gap y.
    #[inline]
    pub fn remove_sums(&mut self, y: u32) {
        self.add_sums(y, -1);
    }

    /// Undoes [`remove_sums`](Self::remove_sums).
    #[inline]
    pub fn restore_sums(&mut self, y: u32) {
        self.add_sums(y, 1);
    }

    /// Adds `sign` to the ways for y + y, and for y + z and z + y with each other element z ≠ 0. A
    /// way is taken out once and put back once, so no count wraps.
    #[inline]
    fn add_sums(&mut self, y: u32, sign: i16) {
        for &Addition { summand, sum } in &self.universe.sums[y as usize] {
            let is_element = !self.is_gap[summand as usize];
            let pairs = if summand == y {
                1
            } else {
                2 * i16::from(is_element)
            };
            let ways = &mut self.ways[sum as usize];
            debug_assert!(ways.checked_add_signed(sign * pairs).is_some());
            *ways = ways.wrapping_add_signed(sign * pairs);
        }
    }

    /// How many permutations fix the gaps, or `None` if one takes them to an earlier set.
    #[inline]
    pub fn symmetries(&self) -> Option<u64> {
        let mut count = 1; // the identity
        for permutation in &self.universe.permutations {
            match self.compare_with_image(permutation) {
                Ordering::Less => {}
                Ordering::Equal => count += 1,
                Ordering::Greater => return None,
            }
        }
        Some(count)
    }

    /// Compares the gaps with their image. The earlier set is the one that has the least point in
    /// which the two differ.
    #[inline]
    fn compare_with_image(&self, permutation: &[u32]) -> Ordering {
        let image = || self.gaps.iter().map(|&gap| permutation[gap as usize]);
        let Some(gained) = image().filter(|&y| !self.is_gap[y as usize]).min() else {
            return Ordering::Equal;
        };
        // Before that point the image has only gaps. If it lacks one, the gaps come first.
        let in_image = image().filter(|&y| y < gained).count();
        let in_gaps = self.gaps.partition_point(|&gap| gap < gained);
        if in_gaps > in_image {
            Ordering::Less
        } else {
            Ordering::Greater
        }
    }
}
