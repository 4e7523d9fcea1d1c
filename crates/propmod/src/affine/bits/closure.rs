//! Whether a box of bits is closed under addition. The argument is that of the
//! [test on runs](crate::affine::closure), with a word in place of a row.

use super::sieve::Found;
use super::{BitBox, WORD, ahead, behind};
use crate::affine::GapSet;
use crate::affine::dominance::is_below;
use crate::budget::Budget;
use crate::error::Result;

/// A run of generators costs the test on runs as much as this many generators cost here.
const COST_OF_A_RUN: u64 = 16;

/// Whether the complement of the gaps is closed under addition, or `None` if bits would not pay.
pub(in crate::affine) fn is_closed(gaps: &GapSet, budget: &Budget) -> Result<Option<bool>> {
    match BitBox::of_gaps(gaps) {
        Some(elements) => elements.is_closed(gaps, budget),
        None => Ok(None),
    }
}

impl BitBox {
    /// For the box of these gaps: whether it is closed, or `None` if runs would tell sooner.
    pub(super) fn is_closed(&self, gaps: &GapSet, budget: &Budget) -> Result<Option<bool>> {
        let greatest_degree = self.weights.greatest_degree(gaps);
        let half = greatest_degree / 2;
        let Some(generators) = self.few_generators(half, budget)? else {
            return Ok(None);
        };
        if generators.set.genus() > COST_OF_A_RUN * generators.set.run_count() as u64 {
            return Ok(None);
        }
        let pass = Pass {
            elements: self,
            generators,
            greatest_degree,
        };
        let mut words_done = 0;
        for (prefix, top) in gaps.tops() {
            let start = self.layout.start_of(prefix);
            for word in 0..=top as usize / WORD {
                words_done += 1;
                budget.poll(words_done)?;
                if pass.finds_sum(prefix, start, word) {
                    return Ok(Some(false));
                }
            }
        }
        Ok(Some(true))
    }
}

/// One pass over the gaps, with the generators up to half their greatest degree.
struct Pass<'a> {
    elements: &'a BitBox,
    generators: Found,
    /// That of a gap.
    greatest_degree: u64,
}

impl Pass<'_> {
    /// Whether some gap h of one word is in y + S, for a generator y from which h is not hidden.
    /// The row has this prefix, and starts at the word `start`.
    ///
    /// Only y of at most half the degree of h are tried. For let y be the first generator with a
    /// gap h = y + s. If s had a smaller degree, it would be a sum of earlier generators, and those
    /// take the element y to an element.
    #[inline]
    fn finds_sum(&self, prefix: &[u32], start: usize, word: usize) -> bool {
        let elements = self.elements;
        let mut exposed = !elements.words[start + word];
        let Some(top) = exposed.checked_ilog2() else {
            return false;
        };
        let degree_at = |bit: u32| elements.weights.degree(prefix, (word * WORD) as u32 + bit);
        let half = degree_at(top) / 2;
        // A generator of a greater degree than this takes no gap of the word to a gap.
        let room = self.greatest_degree - degree_at(exposed.trailing_zeros());
        for y in &self.generators.by_degree {
            if exposed == 0 || y.degree > half {
                break;
            }
            let shift = self.generators.prefix(y);
            if is_below(shift, prefix) {
                let sums = behind(elements.row_at(start - y.start), word, y.last);
                if exposed & sums != 0 {
                    return true;
                }
            }
            if y.degree <= room && elements.layout.has_sum(prefix, shift) {
                exposed &= ahead(elements.row_at(start + y.start), word, y.last);
            }
        }
        false
    }
}
