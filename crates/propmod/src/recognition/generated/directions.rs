//! The signs of g that some generators force.

use crate::affine::generated::{is_filled, on_axis};
use crate::arithmetic::Integer;
use crate::certificate::{Direction, Sign};
use crate::point::Point;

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

pub(super) fn axes(generators: &[Point], dimension: usize) -> Vec<Axis> {
    let kind = |axis| match on_axis(generators, axis).is_empty() {
        true => Axis::Empty,
        false if is_filled(generators, axis) => Axis::Filled,
        false => Axis::Level,
    };
    (0..dimension).map(kind).collect()
}

fn unit(axis: usize, dimension: usize) -> Point {
    (0..dimension)
        .map(|other| Integer::from(other == axis))
        .collect()
}

/// The signs that the cone forces: on each axis, and on the edge of the cone in each plane of an axis
/// with generators and one without.
pub(super) fn of_cone(generators: &[Point], axes: &[Axis]) -> Vec<Direction> {
    let n = axes.len();
    let in_plane = |a: &&Point, i: usize, j: usize| {
        (0..n).all(|axis| axis == i || axis == j || a[axis].is_zero())
    };
    let mut directions = Vec::new();
    let mut add = |point: Point, sign| {
        let direction = Direction { point, sign };
        if !directions.contains(&direction) {
            directions.push(direction);
        }
    };
    for (axis, kind) in axes.iter().enumerate() {
        match generators.iter().find(|a| in_plane(a, axis, axis)) {
            Some(least) if *kind != Axis::Empty => add(least.clone(), Sign::NotNegative),
            _ => add(unit(axis, n), Sign::Negative),
        }
    }
    for j in (0..n).filter(|&j| axes[j] == Axis::Empty) {
        for i in (0..n).filter(|&i| axes[i] != Axis::Empty) {
            let plane = generators.iter().filter(|a| in_plane(a, i, j));
            // Of equals the first, which is the shortest.
            let edge = plane
                .rev()
                .max_by(|a, c| (&a[j] * &c[i]).cmp(&(&c[j] * &a[i])));
            for sign in [Sign::NotNegative, Sign::NotPositive] {
                edge.into_iter().for_each(|edge| add(edge.clone(), sign));
            }
        }
    }
    directions
}

/// gⱼ ≤ 0 on each level axis.
pub(super) fn of_level_axes(axes: &[Axis]) -> impl Iterator<Item = Direction> {
    let level = (0..axes.len()).filter(|&axis| axes[axis] == Axis::Level);
    level.map(|axis| Direction {
        point: unit(axis, axes.len()),
        sign: Sign::NotPositive,
    })
}
