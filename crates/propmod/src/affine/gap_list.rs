//! From a list of points to a set of gaps, with the checks that need no set.
//!
//! Of any two points that add up to a gap, one is a gap. So half the box under a gap are gaps, and
//! a point whose box has more than twice as many points as the list is *far*: it cannot be a gap.
//! All other points have coordinates that fit 32 bits.

use std::collections::HashSet;

use super::gap_set::GapSet;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::{BadInput, Error, Result};
use crate::limit::Limit;
use crate::point::box_size;
use crate::point::{Point, narrow, next_under};
use crate::points::Points;

/// The listed points as a set. It is bad input if one of them is 0 or far.
pub(crate) fn to_set(list: &Points, budget: &Budget) -> Result<GapSet> {
    budget.admit(Limit::Points, list.len(), || {
        format!("the list has {} gaps", list.len())
    })?;
    let dimension = list.dimension();
    let points = list.as_small().map(|flat| flat.chunks_exact(dimension));
    let Some(points) = points.filter(|points| points.clone().all(|point| is_near(point, list)))
    else {
        return Err(split_far_point(list));
    };
    let set = GapSet::from_points(dimension, points);
    if set.contains(&vec![0; dimension]) {
        return Err(BadInput::ZeroGap.into());
    }
    Ok(set)
}

#[inline]
fn is_near(point: &[u32], list: &Points) -> bool {
    box_size(point) <= 2 * list.len() as u64
}

/// For a list with a far point: two unlisted points that add up to it.
fn split_far_point(list: &Points) -> Error {
    let dimension = list.dimension();
    let mut near = Vec::new();
    let mut far = HashSet::new();
    for point in list.iter() {
        if let Some(small) = narrow(&point).filter(|small| is_near(small, list)) {
            near.extend(small);
        } else {
            far.insert(point);
        }
    }
    let near = GapSet::from_points(dimension, near.chunks_exact(dimension));
    let is_listed = |point: &Point| {
        far.contains(point) || narrow(point).is_some_and(|small| near.contains(&small))
    };
    let gap = far.iter().min().expect("some point is far").clone();
    let mut left = vec![Integer::ZERO; dimension];
    if is_listed(&left) {
        return BadInput::ZeroGap.into();
    }
    // Each listed point spoils two tries at most, and the box has more.
    while next_under(&mut left, &gap) {
        let right: Point = gap.iter().zip(&left).map(|(h, a)| h - a).collect();
        if !is_listed(&left) && !is_listed(&right) {
            return BadInput::NotClosed { left, right, gap }.into();
        }
    }
    unreachable!("the box is larger than twice the list")
}
