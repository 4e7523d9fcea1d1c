//! A weighted degree, by which the sieves order their generators.
//!
//! The sieves use only that it is additive and positive, so any weights are correct. Good ones
//! make the test "at most half the degree" rule out many generators.

/// A positive weight for each axis.
#[derive(Clone, Debug)]
pub(super) struct Weights(Vec<u64>);

impl Weights {
    pub fn new(weights: Vec<u64>) -> Self {
        debug_assert!(weights.iter().all(|&weight| weight > 0));
        Self(weights)
    }

    /// Weights under which each side of the box from 0 to `corner` is about equally long.
    pub fn balancing(corner: &[u32]) -> Self {
        const SIDE: u64 = 1 << 18;
        let weight = |&c: &u32| SIDE / (u64::from(c) + 1) + 1;
        Self(corner.iter().map(weight).collect())
    }

    /// The weight of the last axis: what one step along a row adds.
    #[inline]
    pub fn along_row(&self) -> u64 {
        self.0[self.0.len() - 1]
    }

    /// The degree of the point with this prefix and this last coordinate.
    #[inline]
    pub fn degree(&self, prefix: &[u32], last: u32) -> u64 {
        let terms = self.0.iter().zip(prefix);
        let of_prefix: u64 = terms.map(|(weight, &c)| weight * u64::from(c)).sum();
        of_prefix + self.along_row() * u64::from(last)
    }

    /// The greatest degree of a point of a set, or 0.
    pub fn greatest_degree(&self, set: &super::GapSet) -> u64 {
        let degrees = set.tops().map(|(prefix, top)| self.degree(prefix, top));
        degrees.max().unwrap_or(0)
    }
}
