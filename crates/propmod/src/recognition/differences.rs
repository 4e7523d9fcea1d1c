//! Compares the gaps of a candidate inequality with the given ones.

use std::collections::BinaryHeap;
use std::ops::ControlFlow;

use crate::affine::runs::{self, Run};
use crate::affine::walk::walk;
use crate::affine::{GapSet, Inequality, degree};
use crate::budget::Budget;
use crate::error::Result;

/// Which wrong points are wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Aim {
    /// A few of least degree.
    Near,
    /// One of greatest degree.
    Far,
}

/// A wrong point: its degree, itself, and whether it is listed as a gap.
type Wrong = (u64, Vec<u32>, bool);

/// Points up to the degree `window` on which the candidate and the set differ. Empty only if there
/// is none.
pub(super) fn differences(
    gaps: &GapSet,
    candidate: &Inequality,
    window: u32,
    aim: Aim,
    budget: &Budget,
) -> Result<Vec<Wrong>> {
    // Once the candidate has more gaps than the set, one of them is wrong.
    let mut theirs = GapSet::new(gaps.dimension());
    let flow = walk(candidate, window, budget, |prefix, run| {
        theirs.push(prefix, run);
        if theirs.genus() > 2 * gaps.genus() + 64 {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    let mut caught: BinaryHeap<Wrong> = BinaryHeap::new();
    // The dearer a comparison is, the more wrong points it should bring.
    let catch = 12 + (theirs.genus() / 2_000).min(500) as usize;
    let mut only = Vec::new();
    let sides = [(&theirs, gaps, false), (gaps, &theirs, true)];
    for (one, other, is_gap) in sides.into_iter().take(if flow.is_break() { 1 } else { 2 }) {
        for (prefix, row) in one
            .rows()
            .take_while(|(prefix, _)| prefix.first().is_none_or(|&c| c <= window))
        {
            let base = degree(prefix);
            let bound = caught
                .peek()
                .filter(|_| caught.len() == catch)
                .map_or(window.into(), |worst| worst.0 - 1);
            let Some(room) = bound.checked_sub(base) else {
                continue;
            };
            let row = &row[..row.partition_point(|run| u64::from(run.first) <= room)];
            let other = other.row(prefix.iter().copied());
            // Nearly all runs agree, and that is much quicker to see than a difference is to take.
            let same = row
                .iter()
                .zip(other)
                .take_while(|(one, other)| one == other)
                .count();
            only.clear();
            runs::difference(&row[same..], &other[same..], &mut only);
            let mut within = only
                .iter()
                .map(|run| Run {
                    last: run.last.min(room as u32),
                    ..*run
                })
                .filter(|run| run.first <= run.last);
            let wrong = |c: u32| (base + u64::from(c), [prefix, &[c]].concat(), is_gap);
            if aim == Aim::Far {
                if let Some(run) = within.next_back().filter(|run| {
                    caught
                        .peek()
                        .is_none_or(|best| best.0 < base + u64::from(run.last))
                }) {
                    caught = [wrong(run.last)].into();
                }
                continue;
            }
            for run in within.take(catch) {
                caught.push(wrong(run.first));
                if caught.len() > catch {
                    caught.pop();
                }
            }
        }
    }
    Ok(caught.into_sorted_vec())
}
