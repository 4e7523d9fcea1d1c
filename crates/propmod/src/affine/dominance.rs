//! Finds the points of a growing list that lie under a bound, without a pass over the list.
//!
//! Points with the same support form a group, and in a group each block of points, of blocks, and so
//! on keeps the least value of each coordinate. In a lexicographic list few blocks are opened in vain.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

const BLOCK: usize = 16;

/// A bit for each nonzero coordinate, modulo 64: y ≤ x needs all bits of y among those of x.
pub(super) fn support(point: &[u32]) -> u64 {
    point
        .iter()
        .enumerate()
        .fold(0, |bits, (axis, &c)| bits | u64::from(c > 0) << (axis % 64))
}

pub(super) fn is_below(low: &[u32], high: &[u32]) -> bool {
    low.iter().zip(high).all(|(low, high)| low <= high)
}

#[derive(Default)]
pub(super) struct Dominance {
    groups: BTreeMap<u64, Group>,
    len: usize,
}

#[derive(Default)]
struct Group {
    /// The place of each point in the whole list.
    places: Vec<usize>,
    /// The coordinates of the points, then the minima of their blocks, then those of the blocks of blocks.
    levels: [Vec<u32>; 5],
}

impl Dominance {
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn push(&mut self, point: &[u32]) {
        let group = self.groups.entry(support(point)).or_default();
        let mut block = group.places.len();
        for level in &mut group.levels {
            match level
                .get_mut(block * point.len()..)
                .filter(|least| !least.is_empty())
            {
                Some(least) => least
                    .iter_mut()
                    .zip(point)
                    .for_each(|(least, &c)| *least = c.min(*least)),
                None => level.extend_from_slice(point),
            }
            block /= BLOCK;
        }
        group.places.push(self.len);
        self.len += 1;
    }

    /// Shows `visit` the place of each point y ≤ `bound`, until it breaks off.
    pub fn under(
        &self,
        bound: &[u32],
        visit: &mut impl FnMut(usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let bits = support(bound);
        let mut groups = self
            .groups
            .range(..=bits)
            .filter(|(needed, _)| *needed & !bits == 0);
        groups.try_for_each(|(_, group)| {
            group.under(group.levels.len() - 1, 0..usize::MAX, bound, visit)
        })
    }
}

impl Group {
    fn under(
        &self,
        level: usize,
        blocks: std::ops::Range<usize>,
        bound: &[u32],
        visit: &mut impl FnMut(usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let minima = self.levels[level][blocks.start * bound.len()..].chunks_exact(bound.len());
        let mut open = blocks
            .zip(minima)
            .filter(|(_, least)| is_below(least, bound));
        open.try_for_each(|(block, _)| match level {
            0 => visit(self.places[block]),
            _ => self.under(level - 1, block * BLOCK..(block + 1) * BLOCK, bound, visit),
        })
    }
}
