//! The elements in a box as bits, for semigroups whose runs of gaps are too short to pay.
//!
//! The box reaches past the last gap on each axis i by mᵢ, the least element of that axis. A point
//! outside it is mᵢeᵢ plus another nonzero element, so the box holds every minimal generator.

mod closure;
mod sieve;
mod solutions;

pub(super) use closure::is_closed;
pub(crate) use sieve::{generators_of_gaps, generators_of_inequality};
pub(crate) use solutions::Solutions;

use super::GapSet;
use super::runs::Run;
use super::weights::Weights;
use crate::limit::Limit;
use crate::point::{next_in_box, place_in_box};

/// The points in one word.
pub(crate) const WORD: usize = u64::BITS as usize;

/// With fewer runs than this, a set is dealt with before its box would be laid out.
const FEWEST_RUNS: usize = 2_000;

/// A run costs at least as much time as this many words of the box.
const WORDS_FOR_A_RUN: usize = 6;

/// The most words that a box may take: less memory than the default limit allows stored gaps.
const MOST_WORDS: usize = Limit::Points.default_value() as usize / 8;

/// The place of each row of a box in a list of words. The rows are in lexicographic order.
#[derive(Clone, Debug)]
struct Layout {
    /// The prefix of the last row.
    last_prefix: Vec<u32>,
    /// The words in a row.
    width: usize,
    /// The words in the box.
    len: usize,
}

impl Layout {
    /// The box from 0 to `corner`, unless it takes more than `most_words`.
    fn new(corner: &[u32], most_words: usize) -> Option<Self> {
        let (&top, last_prefix) = corner.split_last()?;
        let width = top as usize / WORD + 1;
        let mut len = width;
        for &c in last_prefix {
            len = len.checked_mul((c as usize).checked_add(1)?)?;
        }
        (len <= most_words).then(|| Self {
            last_prefix: last_prefix.to_vec(),
            width,
            len,
        })
    }

    /// The index of the first word of a row. It is additive in the prefix.
    fn start_of(&self, prefix: &[u32]) -> usize {
        place_in_box(prefix, &self.last_prefix) * self.width
    }

    /// Whether the sum of two prefixes of the box is one too.
    #[inline]
    fn has_sum(&self, one: &[u32], other: &[u32]) -> bool {
        let mut axes = one.iter().zip(other).zip(&self.last_prefix);
        axes.all(|((a, c), most)| *a <= most - c)
    }
}

/// A subset of Nⁿ that has every point outside a box.
#[derive(Clone, Debug)]
pub(crate) struct BitBox {
    layout: Layout,
    /// Those of the degree by which its generators are sorted.
    weights: Weights,
    /// Bit j of word w of a row is set if the point with the last coordinate 64w + j is an element.
    words: Vec<u64>,
}

impl BitBox {
    /// The complement of a set of gaps, if its runs are short enough for that to pay.
    pub fn of_gaps(gaps: &GapSet) -> Option<&Self> {
        if gaps.run_count() < FEWEST_RUNS {
            return None;
        }
        let worthwhile = WORDS_FOR_A_RUN * gaps.run_count();
        let lay_out = || Self::of_gaps_within(gaps, worthwhile.min(MOST_WORDS));
        gaps.bits.get_or_init(lay_out).as_ref()
    }

    fn of_gaps_within(gaps: &GapSet, most_words: usize) -> Option<Self> {
        let mut corner = gaps.corner();
        // A set that is too thin shows before its axes are searched.
        Layout::new(&corner, most_words)?;
        let weights = Weights::balancing(&corner);
        for (axis, c) in corner.iter_mut().enumerate() {
            *c = c.checked_add(gaps.multiplicity(axis))?;
        }
        let layout = Layout::new(&corner, most_words)?;
        let mut words = vec![u64::MAX; layout.len];
        for (prefix, runs) in gaps.rows() {
            let row = &mut words[layout.start_of(prefix)..][..layout.width];
            for &run in runs {
                clear(row, run);
            }
        }
        Some(Self {
            layout,
            weights,
            words,
        })
    }

    /// The prefix of the first row, which is 0.
    pub fn first_prefix(&self) -> Vec<u32> {
        vec![0; self.layout.last_prefix.len()]
    }

    /// Moves to the prefix of the next row, if there is one.
    pub fn next_prefix(&self, prefix: &mut [u32]) -> bool {
        next_in_box(prefix, &self.layout.last_prefix)
    }

    /// The words of a row of the box.
    pub fn row(&self, prefix: &[u32]) -> &[u64] {
        self.row_at(self.layout.start_of(prefix))
    }

    #[inline]
    fn row_at(&self, start: usize) -> &[u64] {
        &self.words[start..][..self.layout.width]
    }
}

/// Clears the bits of a run.
#[inline]
fn clear(row: &mut [u64], run: Run) {
    let first = run.first as usize;
    let last = run.last as usize;
    let from_first = u64::MAX << (first % WORD);
    let up_to_last = u64::MAX >> (WORD - 1 - last % WORD);
    match &mut row[first / WORD..=last / WORD] {
        [] => unreachable!("a run is not empty"),
        [only] => *only &= !(from_first & up_to_last),
        [head, middle @ .., tail] => {
            *head &= !from_first;
            middle.fill(0);
            *tail &= !up_to_last;
        }
    }
}

/// The bits of the x in one word for which x − `step` is an element of `row`.
#[inline]
fn behind(row: &[u64], word: usize, step: usize) -> u64 {
    let Some(high) = word.checked_sub(step / WORD) else {
        return 0;
    };
    let low = if high > 0 { row[high - 1] } else { 0 };
    let pair = u128::from(row[high]) << WORD | u128::from(low);
    (pair << (step % WORD) >> WORD) as u64
}

/// The bits of the x in one word for which x + `step` is an element of `row`, or past its end.
#[inline]
fn ahead(row: &[u64], word: usize, step: usize) -> u64 {
    let low = word + step / WORD;
    let at = |index: usize| u128::from(row.get(index).copied().unwrap_or(u64::MAX));
    let pair = at(low + 1) << WORD | at(low);
    (pair >> (step % WORD)) as u64
}

#[cfg(test)]
mod tests;
