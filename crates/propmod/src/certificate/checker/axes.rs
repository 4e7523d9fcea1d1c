//! What the generators force on any inequality for their semigroup, axis by axis and plane by
//! plane.
//!
//! The signs of g rest on three facts.
//!
//! 1. An element x has g·x ≥ 0, as a remainder is not negative.
//! 2. If g·x ≥ 0, then bx is an element, as its remainder is 0.
//! 3. If g·x > 0, then h + kx is an element for every point h and all large k, as g·(h + kx) ≥ b.

use super::residue;
use crate::arithmetic::{Integer, gcd};
use crate::certificate::{Direction, Pin, Sign};
use crate::point::Point;

/// The generators of a semigroup of Nⁿ.
pub(super) struct GeneratorList<'a> {
    /// Sorted and nonzero.
    pub points: &'a [Point],
    pub dimension: usize,
}

/// What the sign of a direction may rest on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Grounds {
    /// Only the real cone of the generators.
    Cone,
    /// Also which axes are filled.
    Generators,
}

/// The axes on which a point is not 0.
pub(super) fn support(point: &[Integer]) -> Vec<usize> {
    (0..point.len())
        .filter(|&axis| !point[axis].is_zero())
        .collect()
}

/// Whether a point is 0 on all other axes than these.
pub(super) fn lies_on(point: &[Integer], axes: &[usize]) -> bool {
    (0..point.len()).all(|axis| point[axis].is_zero() || axes.contains(&axis))
}

impl GeneratorList<'_> {
    /// The generators on some axes. No coordinate is negative, so these generate that face.
    pub fn on_face<'s>(&'s self, axes: &'s [usize]) -> impl Iterator<Item = &'s Point> {
        self.points.iter().filter(|a| lies_on(a, axes))
    }

    /// The generators on one axis, as numbers. They increase, as the points are sorted.
    pub fn on_axis(&self, axis: usize) -> Vec<Integer> {
        self.on_face(&[axis]).map(|a| a[axis].clone()).collect()
    }

    /// Whether a point lies in Nⁿ.
    pub fn is_natural(&self, point: &[Integer]) -> bool {
        point.len() == self.dimension && point.iter().all(|c| *c >= Integer::ZERO)
    }

    pub fn contains(&self, point: &Point) -> bool {
        self.points.binary_search(point).is_ok()
    }

    /// Whether the generators on axis j have gcd 1, and each other axis i has a generator
    /// eᵢ + k·eⱼ.
    ///
    /// This follows from gⱼ > 0. For by fact 3 all large multiples of eⱼ are then elements, and so
    /// is some eᵢ + k·eⱼ, of whose summands one has the coordinate 1 on axis i.
    pub fn is_filled(&self, j: usize) -> bool {
        let has_step = |i: usize| i == j || self.on_face(&[i, j]).any(|a| a[i].is_one());
        gcd(&self.on_axis(j)).is_one() && (0..self.dimension).all(has_step)
    }

    /// The axes that have a generator but are not filled. They have gⱼ ≥ 0 and gⱼ ≤ 0.
    pub fn level_axes(&self) -> Vec<usize> {
        let is_level = |&axis: &usize| !self.on_axis(axis).is_empty() && !self.is_filled(axis);
        (0..self.dimension).filter(is_level).collect()
    }

    /// Whether a lies in the plane of some axes i and j, and no generator there has a greater
    /// aⱼ/aᵢ. Then no sum of generators has, so eⱼ + k·a is a gap for every k, and g·a ≤ 0 by fact
    /// 3.
    fn is_on_edge(&self, a: &Point) -> bool {
        for i in support(a) {
            for j in (0..self.dimension).filter(|&j| j != i) {
                let plane = [i, j];
                let leans_no_further = |other: &Point| &other[j] * &a[i] <= &a[j] * &other[i];
                if lies_on(a, &plane) && self.on_face(&plane).all(leans_no_further) {
                    return true;
                }
            }
        }
        false
    }

    /// Whether every inequality for the semigroup has the sign of this direction.
    pub fn forces(&self, Direction { point, sign }: &Direction, grounds: Grounds) -> bool {
        if !self.is_natural(point) {
            return false;
        }
        let only_axis = match support(point)[..] {
            [axis] => Some(axis),
            _ => None,
        };
        match sign {
            // By fact 1.
            Sign::NotNegative => self.contains(point),
            // By fact 2, gⱼ ≥ 0 would put an element on axis j.
            Sign::Negative => only_axis.is_some_and(|axis| self.on_axis(axis).is_empty()),
            Sign::NotPositive if self.contains(point) && self.is_on_edge(point) => true,
            Sign::NotPositive => {
                grounds == Grounds::Generators
                    && only_axis.is_some_and(|axis| !self.is_filled(axis))
            }
        }
    }

    /// The least generator m of a pinned axis, if the pin is right: 0 < k < m and kn ≡ ±1 modulo m,
    /// where n is the least generator that m does not divide. Only k and m − k satisfy that.
    ///
    /// The band k of m does. As 1 is a gap, 0 < v ≤ k/m ≤ u < 1. Let Q = (x, l) lie between the
    /// slopes and off the line of P = (m, k), with x least. Their triangle with 0 has no other
    /// lattice point, so by Pick's theorem kx − lm = ±1. Hence m does not divide x, and x = n.
    pub fn pinned_multiplicity(&self, Pin { axis, k }: &Pin) -> Option<Integer> {
        if *axis >= self.dimension {
            return None;
        }
        let numbers = self.on_axis(*axis);
        let m = numbers.first()?;
        let n = numbers.iter().find(|n| !(*n % m).is_zero())?;
        let is_inverse = [Integer::ONE, m - 1u8].contains(&residue(k * n, m));
        (is_inverse && Integer::ZERO < *k && k < m).then(|| m.clone())
    }
}
