//! A guess at the genus, which chooses between the methods that list the gaps and those that do not.
//! No answer depends on it.

use super::{Semigroup, Source};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::limit::Limit;

/// Up to about this genus, listing the gaps is the quicker way.
const FEW_GAPS: u32 = 100_000;

/// Above this dimension, a set of gaps that can be dealt with at all is thin, and the guess far too high.
const GREATEST_DIMENSION_GUESSED: usize = 5;

impl Semigroup {
    /// The volume of the simplex that is twice as long on each axis as that has gaps, halved. `None` if
    /// the gaps are infinitely many, or those of an axis too many to count.
    fn guessed_genus(&self, budget: &Budget) -> Option<&Integer> {
        let guess = || {
            self.require_finite().ok()?;
            let mut volume = Integer::ONE;
            for axis in 0..self.dimension {
                let genus = self
                    .face(&[axis], budget)
                    .ok()?
                    .finite_genus(&budget.capped(1 << 20))
                    .ok()?;
                volume = volume * (genus * 2u8 + 1u8) / (axis + 1) + 1u8;
            }
            Some(volume / 2u8)
        };
        self.guessed_genus.get_or_init(guess).as_ref()
    }

    fn is_guessed_at_most(&self, genus: u64, budget: &Budget) -> bool {
        let is_known = matches!(self.source, Source::Gaps) || self.gap_set.get().is_some();
        let is_thin = self.dimension > GREATEST_DIMENSION_GUESSED && self.has_finitely_many_gaps();
        is_known
            || is_thin
            || self
                .guessed_genus(budget)
                .is_some_and(|guess| *guess <= genus.into())
    }

    pub(super) fn has_few_gaps(&self, budget: &Budget) -> bool {
        self.is_guessed_at_most(FEW_GAPS.into(), budget)
    }

    /// Whether it is worth trying to list the gaps within the limit on points.
    pub(super) fn may_be_listable(&self, budget: &Budget) -> bool {
        self.is_guessed_at_most(4 * budget.limit(Limit::Points), budget)
    }
}
