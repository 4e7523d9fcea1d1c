//! One point of Nⁿ.

use std::fmt;

use crate::arithmetic::Integer;

/// A point of Nⁿ. In dimension one it has one coordinate.
pub type Point = Vec<Integer>;

/// Shows a point as mathematicians write it: `(3, 4)`, or `3` in dimension one.
pub struct Tuple<'a, T>(pub &'a [T]);

impl<T: fmt::Display> fmt::Display for Tuple<'_, T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let [only] = self.0 {
            return write!(out, "{only}");
        }
        out.write_str("(")?;
        for (i, coordinate) in self.0.iter().enumerate() {
            write!(out, "{}{coordinate}", if i == 0 { "" } else { ", " })?;
        }
        out.write_str(")")
    }
}

pub(crate) fn widen(point: &[u32]) -> Point {
    point.iter().map(|&c| c.into()).collect()
}

/// The point in machine integers, if it fits.
pub(crate) fn narrow(point: &[Integer]) -> Option<Vec<u32>> {
    point.iter().map(|c| c.try_into().ok()).collect()
}

/// Moves to the next point of the box from 0 to `corner` in lexicographic order, if there is one.
pub fn next_in_box(point: &mut [u32], corner: &[u32]) -> bool {
    let Some(axis) = point.iter().zip(corner).rposition(|(c, most)| c < most) else {
        return false;
    };
    point[axis] += 1;
    point[axis + 1..].fill(0);
    true
}
