//! One point of Nⁿ.

use std::fmt;
use std::ops::AddAssign;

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

/// The point in big integers.
pub(crate) fn widen(point: &[u32]) -> Point {
    point.iter().map(|&c| c.into()).collect()
}

/// The point in machine integers, if it fits.
pub(crate) fn narrow(point: &[Integer]) -> Option<Vec<u32>> {
    point.iter().map(|c| c.try_into().ok()).collect()
}

/// The unit vector of an axis, which is counted from 0.
pub fn unit<T: From<i64>>(axis: usize, dimension: usize) -> Vec<T> {
    let coordinate = |other| T::from(i64::from(other == axis));
    (0..dimension).map(coordinate).collect()
}

pub(crate) fn is_origin(point: &[Integer]) -> bool {
    point.iter().all(Integer::is_zero)
}

/// The sum of the coordinates.
pub(crate) fn big_degree(point: &[Integer]) -> Integer {
    point.iter().sum()
}

/// Whether a point is zero outside some axes.
pub(crate) fn lies_on_face(point: &[Integer], axes: &[usize]) -> bool {
    let mut coordinates = point.iter().enumerate();
    coordinates.all(|(axis, c)| c.is_zero() || axes.contains(&axis))
}

/// The coordinates of a point on some axes, in their order.
pub(crate) fn restricted(point: &[Integer], axes: &[usize]) -> Point {
    axes.iter().map(|&axis| point[axis].clone()).collect()
}

/// The point that is `part` on some axes and 0 on the others.
pub(crate) fn embedded(part: &[Integer], axes: &[usize], dimension: usize) -> Point {
    let mut whole = vec![Integer::ZERO; dimension];
    for (&axis, c) in axes.iter().zip(part) {
        whole[axis] = c.clone();
    }
    whole
}

/// The number of points from 0 to `corner`, or `u64::MAX` if there are more.
#[inline]
pub(crate) fn box_size(corner: &[u32]) -> u64 {
    let sides = corner.iter().map(|&c| u64::from(c) + 1);
    sides.fold(1, u64::saturating_mul)
}

/// The place of a point of the box from 0 to `corner` in lexicographic order. It is additive.
#[inline]
pub(crate) fn place_in_box(point: &[u32], corner: &[u32]) -> usize {
    let mut place = 0;
    for (&c, &most) in point.iter().zip(corner) {
        debug_assert!(c <= most);
        place = place * (most as usize + 1) + c as usize;
    }
    place
}

/// Moves to the next point of the box from 0 to `corner` in lexicographic order, if there is one.
pub fn next_in_box(point: &mut [u32], corner: &[u32]) -> bool {
    next_under(point, corner)
}

/// [`next_in_box`] for any type of coordinate.
pub(crate) fn next_under<T>(point: &mut [T], corner: &[T]) -> bool
where
    T: Clone + Ord + From<u8> + AddAssign,
{
    let Some(axis) = point.iter().zip(corner).rposition(|(c, most)| c < most) else {
        return false;
    };
    point[axis] += T::from(1);
    point[axis + 1..].fill(T::from(0));
    true
}
