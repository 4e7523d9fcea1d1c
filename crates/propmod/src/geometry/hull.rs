//! The vertices of a convex hull in any dimension, by Clarkson's method: look for a direction that
//! parts a point from the known vertices, and take the farthest point in it as a new vertex.

use std::collections::BTreeSet;

use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::lp::Program;

/// The paper's VSet of sorted, distinct points; sorted too.
pub(crate) fn vertices<'a>(points: &[&'a [u32]], budget: &Budget) -> Result<Vec<&'a [u32]>> {
    // A point between two others of its row is no vertex.
    let same_row = |a: &&[u32], b: &&[u32]| a[..a.len() - 1] == b[..b.len() - 1];
    let mut ends: Vec<&[u32]> = points
        .chunk_by(same_row)
        .flat_map(|row| [row[0], row[row.len() - 1]])
        .collect();
    ends.dedup();
    with_fallback(clarkson::<i64>(&ends, budget), || {
        clarkson::<Integer>(&ends, budget)
    })
}

/// The farthest point in a direction, with its height. The last of a tie is a vertex of that face.
fn farthest<'a, T: Exact>(
    direction: &[T],
    points: impl Iterator<Item = &'a [u32]>,
) -> Result<Option<(T, &'a [u32])>, Overflow> {
    { points }.try_fold(None, |best, point| {
        Ok(best.max(Some((T::dot(direction, point)?, point))))
    })
}

fn clarkson<'a, T: Exact>(points: &[&'a [u32]], budget: &Budget) -> Result<Vec<&'a [u32]>, Fault> {
    let mut known: BTreeSet<&[u32]> = BTreeSet::new();
    for &point in points {
        budget.check()?;
        let mut directions = Program::<T>::with_floor(point.len(), &T::from(-1))?;
        while !known.contains(point) {
            let scale = directions.fine_enough()?;
            let direction: Vec<T> = directions.centre(&scale).collect::<Result<_, _>>()?;
            let height = T::dot(&direction, point)?;
            match farthest(&direction, known.iter().copied())?.filter(|(reach, _)| *reach >= height)
            {
                Some((_, rival)) => {
                    let edge = rival
                        .iter()
                        .zip(point)
                        .map(|(&a, &b)| T::from(i64::from(a) - i64::from(b)));
                    if !directions.push(edge, T::ZERO)? {
                        break;
                    }
                }
                None => known.extend(
                    farthest(&direction, points.iter().copied())?.map(|(_, vertex)| vertex),
                ),
            }
        }
    }
    Ok(known.into_iter().collect())
}
