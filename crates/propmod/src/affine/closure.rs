//! Whether the complement of a set of gaps is closed under addition, and its maximal gaps.

use std::collections::{BTreeMap, HashSet};

use super::dominance::is_below;
use super::gap_set::GapSet;
use super::runs::{self, Run};
use super::sieve::{Sieve, minus};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::{BadInput, Error, Result};
use crate::limit::Limit;
use crate::point::{Point, narrow, widen};
use crate::points::Points;

/// The listed points as a set, after the checks that need no set.
///
/// Half the box under a gap are gaps, so a point whose box has more than twice as many points as
/// the list is refused. All others have coordinates that fit 32 bits.
pub(crate) fn gap_set_of_list(list: &Points, budget: &Budget) -> Result<GapSet> {
    budget.admit(Limit::Points, list.len(), || {
        format!("the list has {} gaps", list.len())
    })?;
    let dimension = list.dimension();
    let box_size = |point: &[u32]| {
        point
            .iter()
            .map(|&c| u64::from(c) + 1)
            .fold(1, u64::saturating_mul)
    };
    let is_near = |point: &[u32]| box_size(point) <= 2 * list.len() as u64;
    let set = match list.as_small().map(|flat| flat.chunks_exact(dimension)) {
        Some(points) if points.clone().all(is_near) => GapSet::from_points(dimension, points),
        _ => {
            let mut near = Vec::new();
            let mut far = HashSet::new();
            for point in list.iter() {
                match narrow(&point).filter(|small| is_near(small)) {
                    Some(small) => near.extend(small),
                    None => drop(far.insert(point)),
                }
            }
            return Err(split_far_gap(
                &GapSet::from_points(dimension, near.chunks_exact(dimension)),
                &far,
            ));
        }
    };
    if set.contains(&vec![0; dimension]) {
        Err(BadInput::ZeroGap.into())
    } else {
        Ok(set)
    }
}

/// Two unlisted points that add up to a far one. Each listed point spoils two tries at most.
fn split_far_gap(near: &GapSet, far: &HashSet<Point>) -> Error {
    let is_listed = |point: &Point| {
        far.contains(point) || narrow(point).is_some_and(|small| near.contains(&small))
    };
    let gap = far.iter().min().expect("some point is far").clone();
    let mut left = vec![Integer::ZERO; gap.len()];
    if is_listed(&left) {
        return BadInput::ZeroGap.into();
    }
    loop {
        let right: Point = gap.iter().zip(&left).map(|(h, a)| h - a).collect();
        if !is_listed(&left) && !is_listed(&right) {
            return BadInput::NotClosed { left, right, gap }.into();
        }
        let axis = right
            .iter()
            .rposition(|c| !c.is_zero())
            .expect("the box is larger than twice the list");
        left[axis] += 1u8;
        left[axis + 1..].fill(Integer::ZERO);
    }
}

/// For each row under a gap, the greatest last coordinate of a point under a gap.
fn shadow(gaps: &GapSet, budget: &Budget) -> Result<Vec<(Vec<u32>, u32)>> {
    let mut open: BTreeMap<Vec<u32>, u32> = gaps
        .rows()
        .map(|(p, runs)| (p.to_vec(), runs[runs.len() - 1].last))
        .collect();
    let mut rows = Vec::new();
    while let Some((mut prefix, height)) = open.pop_last() {
        for axis in 0..prefix.len() {
            if prefix[axis] > 0 {
                prefix[axis] -= 1;
                match open.get_mut(&prefix) {
                    Some(known) => *known = height.max(*known),
                    None => drop(open.insert(prefix.clone(), height)),
                }
                prefix[axis] += 1;
            }
        }
        rows.push((prefix, height));
        budget.poll(rows.len())?;
    }
    rows.reverse();
    Ok(rows)
}

/// Fails unless the complement is closed under addition.
///
/// If two elements add up to a gap, one of them lies under the gap and has at most half its degree.
/// So it is enough that y + S ⊂ S for the generators y of that kind.
pub(crate) fn check_closed(gaps: &GapSet, budget: &Budget) -> Result<()> {
    let mut sieve = Sieve::new(&gaps.corner());
    let half = greatest_degree(&sieve, gaps) / 2;
    for (prefix, height) in shadow(gaps, budget)? {
        if let Some(room) = half.checked_sub(sieve.degree(&prefix, 0)) {
            let step = sieve.degree(&prefix, 1) - sieve.degree(&prefix, 0);
            budget.check()?;
            sieve.add_generators_of_row(
                &prefix,
                (room / step).min(height.into()) as u32,
                gaps,
                budget,
            )?;
        }
    }
    maximal_gaps(gaps, &sieve, sieve.runs(), true, budget).map(drop)
}

/// The gaps h with h + s in S for every nonzero element s.
pub(crate) fn pseudo_frobenius(
    gaps: &GapSet,
    generators: &GapSet,
    budget: &Budget,
) -> Result<GapSet> {
    // Only a generator under some gap can take one gap to another.
    let shadow = shadow(gaps, budget)?;
    let under_a_gap = generators.rows().flat_map(|(prefix, runs)| {
        let height = shadow
            .binary_search_by(|(own, _)| own[..].cmp(prefix))
            .ok()
            .map(|row| shadow[row].1);
        runs.iter()
            .take_while(move |run| Some(run.first) <= height)
            .map(move |&run| (prefix, run))
    });
    maximal_gaps(gaps, &Sieve::for_gaps(gaps), under_a_gap, false, budget)
}

fn greatest_degree(sieve: &Sieve, gaps: &GapSet) -> u64 {
    gaps.rows()
        .map(|(prefix, runs)| sieve.degree(prefix, runs[runs.len() - 1].last))
        .max()
        .unwrap_or(0)
}

/// The gaps h for which no h + y is a gap, for the given y. On request, it checks each y + S ⊂ S.
///
/// A gap h with h + y a gap is hidden from the later generators: if y passes and h is a later one
/// plus an element, so is h + y. The first few y thus leave only a small part of the gaps to the
/// others. One row meets all y before the next, whose neighbours are then still in the cache.
fn maximal_gaps<'a>(
    gaps: &GapSet,
    sieve: &Sieve,
    generators: impl Iterator<Item = (&'a [u32], Run)>,
    check: bool,
    budget: &Budget,
) -> Result<GapSet> {
    let mut generators: Vec<_> = generators
        .map(|(shift, run)| (sieve.degree(shift, run.first), shift, run))
        .collect();
    generators.sort_by_key(|&(degree, ..)| degree);
    let mut maximal = GapSet::new(gaps.dimension());
    let greatest = greatest_degree(sieve, gaps);
    let mut row = Vec::new();
    let mut next = Vec::new();
    let mut work = 0;
    for (prefix, runs) in gaps.rows() {
        runs.clone_into(&mut row);
        // A generator of a greater degree takes no gap of the row to a gap.
        let mut room = greatest - sieve.degree(prefix, row[0].first);
        for &(degree, shift, run) in &generators {
            work += row.len();
            if work >= 4096 {
                work = 0;
                budget.check()?;
            }
            if check && is_below(shift, prefix) {
                next.clear();
                runs::outside_sum(&row, run, gaps.row(minus(prefix, shift)), &mut next);
                if next != row {
                    return Err(not_closed(gaps, (prefix, &row), &next, (shift, run)));
                }
            }
            if degree <= room {
                let above = gaps.row(prefix.iter().zip(shift).map(|(p, y)| p.saturating_add(*y)));
                next.clear();
                runs::clear_of(&row, run, above, &mut next);
                std::mem::swap(&mut row, &mut next);
                let Some(lowest) = row.first() else { break };
                room = greatest - sieve.degree(prefix, lowest.first);
            } else if !check {
                break;
            }
        }
        row.iter().for_each(|&run| maximal.push(prefix, run));
    }
    Ok(maximal)
}

/// Names the summands of a gap of `row` that is missing from `outside`.
fn not_closed(
    gaps: &GapSet,
    (prefix, row): (&[u32], &[Run]),
    outside: &[Run],
    (shift, run): (&[u32], Run),
) -> Error {
    let mut sums = Vec::new();
    runs::difference(row, outside, &mut sums);
    let sum = sums[0].first;
    let rest: Vec<u32> = minus(prefix, shift).collect();
    let rest_gaps = gaps.row(rest.iter().copied());
    let part = run
        .numbers()
        .find(|&t| !runs::contains(rest_gaps, sum - t))
        .expect("the gap is such a sum");
    let point = |prefix: &[u32], last: u32| widen(&[prefix, &[last]].concat());
    BadInput::NotClosed {
        left: point(shift, part),
        right: point(&rest, sum - part),
        gap: point(prefix, sum),
    }
    .into()
}
