//! The signs of g that some generators force.

use crate::affine::Coefficients;
use crate::affine::generated::{is_filled, on_axis};
use crate::arithmetic::{Integer, Rational, denominator, dot, lcm, ratio};
use crate::budget::Budget;
use crate::certificate::{Direction, Proof, Sign};
use crate::error::Result;
use crate::exact::{Exact, Fault, with_fallback};
use crate::point::{Point, lies_on_face, unit};
use crate::recognition::coupled::CoupledRegion;
use crate::recognition::space::Space;
use crate::recognition::tree;

/// What the generators say about gⱼ.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Axis {
    /// No generator lies on it, so gⱼ < 0.
    Empty,
    /// gⱼ = 0.
    Level,
    /// gⱼ may be positive.
    Filled,
}

/// The kind of each axis.
pub(super) fn axes(generators: &[Point], dimension: usize) -> Vec<Axis> {
    let kind = |axis| {
        if on_axis(generators, axis).is_empty() {
            Axis::Empty
        } else if is_filled(generators, axis) {
            Axis::Filled
        } else {
            Axis::Level
        }
    };
    (0..dimension).map(kind).collect()
}

/// The generator in the plane of the axes i and j that leans furthest towards j. Of equals it is
/// the first, which is the shortest.
fn edge_of_plane(generators: &[Point], i: usize, j: usize) -> Option<&Point> {
    let in_plane = generators.iter().filter(|a| lies_on_face(a, &[i, j]));
    let by_slope = |a: &&Point, c: &&Point| (&a[j] * &c[i]).cmp(&(&c[j] * &a[i]));
    in_plane.rev().max_by(by_slope)
}

/// The primitive form of which every g is a multiple, where axis i is filled and axis j is empty.
/// It vanishes at the edge of each plane of a filled and an empty axis. The directions must not
/// contradict each other.
pub(super) fn height(generators: &[Point], axes: &[Axis], [i, j]: [usize; 2]) -> Vec<Integer> {
    // The quotient of g on an empty axis by g on a filled one.
    let quotient = |filled: usize, empty: usize| {
        let edge = edge_of_plane(generators, filled, empty).expect("the axis is filled");
        -ratio(&edge[filled], &edge[empty])
    };
    let coefficient = |(axis, kind): (usize, &Axis)| match kind {
        Axis::Level => Rational::ZERO,
        Axis::Empty => quotient(i, axis),
        Axis::Filled => quotient(i, j) / quotient(axis, j),
    };
    // One coefficient is 1, so the least common denominator leaves no common factor.
    let form: Vec<Rational> = axes.iter().enumerate().map(coefficient).collect();
    let scale = lcm(form.iter().map(denominator));
    form.iter().map(|c| (c * &scale).floor()).collect()
}

/// Signs of g·x at some points x, which every inequality for the semigroup has.
#[derive(Clone)]
pub(super) struct Directions {
    dimension: usize,
    list: Vec<Direction>,
}

impl Directions {
    /// The signs that the cone forces: on each axis, and on the edge of the cone in each plane of
    /// an axis with generators and one without.
    pub fn of_cone(generators: &[Point], axes: &[Axis]) -> Self {
        let dimension = axes.len();
        let mut list = Vec::new();
        let mut add = |point: Point, sign| {
            let direction = Direction { point, sign };
            if !list.contains(&direction) {
                list.push(direction);
            }
        };
        for axis in 0..dimension {
            match generators.iter().find(|a| lies_on_face(a, &[axis])) {
                Some(least) => add(least.clone(), Sign::NotNegative),
                None => add(unit(axis, dimension), Sign::Negative),
            }
        }
        for j in (0..dimension).filter(|&j| axes[j] == Axis::Empty) {
            for i in (0..dimension).filter(|&i| axes[i] != Axis::Empty) {
                if let Some(edge) = edge_of_plane(generators, i, j) {
                    add(edge.clone(), Sign::NotNegative);
                    add(edge.clone(), Sign::NotPositive);
                }
            }
        }
        Self { dimension, list }
    }

    /// Adds gⱼ ≤ 0 for each level axis.
    pub fn add_level_axes(&mut self, level: &[usize]) {
        for &axis in level {
            self.list.push(Direction {
                point: unit(axis, self.dimension),
                sign: Sign::NotPositive,
            });
        }
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    pub fn into_list(self) -> Vec<Direction> {
        self.list
    }

    /// The region that has these signs, or the proof that they contradict each other.
    pub fn region<T: Exact>(
        &self,
        budget: &Budget,
    ) -> Result<Result<CoupledRegion<T>, Proof>, Fault> {
        let mut region = CoupledRegion::new(self.dimension)?;
        for direction in &self.list {
            budget.check()?;
            if !region.direction(direction)? {
                return Ok(Err(tree::one_sum(&region)?));
            }
        }
        Ok(Ok(region))
    }

    /// Adds g·a ≥ 0 for generators a until some g has that for all, or returns the proof that none
    /// has.
    pub fn contradiction(
        &mut self,
        generators: &[Point],
        budget: &Budget,
    ) -> Result<Option<Proof>> {
        let small = self.contradiction_in::<i64>(generators, budget);
        with_fallback(small, || {
            self.contradiction_in::<Integer>(generators, budget)
        })
    }

    fn contradiction_in<T: Exact>(
        &mut self,
        generators: &[Point],
        budget: &Budget,
    ) -> Result<Option<Proof>, Fault> {
        let mut region = match self.region::<T>(budget)? {
            Ok(region) => region,
            Err(proof) => return Ok(Some(proof)),
        };
        let mut candidate = Coefficients::empty();
        loop {
            budget.check()?;
            region.choose(&mut candidate)?;
            let g: Vec<Integer> = candidate.g.iter().cloned().map(Into::into).collect();
            let Some(outside) = generators.iter().find(|a| dot(&g, a) < Integer::ZERO) else {
                return Ok(None);
            };
            let direction = Direction {
                point: outside.clone(),
                sign: Sign::NotNegative,
            };
            self.list.push(direction.clone());
            if !region.direction(&direction)? {
                return Ok(Some(tree::one_sum(&region)?));
            }
        }
    }
}
