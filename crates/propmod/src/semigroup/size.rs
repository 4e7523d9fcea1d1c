//! A guess at the genus, which is the estimate for every method that lists the gaps.

use super::runner::{Effort, has_few_generators};
use super::{A_MOMENT, Semigroup, Source};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;

/// Up to about this genus, listing the gaps is a safe way. On cases/benchmark.jsonl, the sieve and
/// the search from gaps win at 100 gaps, either side may win from 10,000 to 100,000, and they lose
/// ninefold or more at a million.
const FEW_GAPS: u32 = 100_000;

/// Above this dimension, a set of gaps that can be dealt with at all is thin, and the guess far too
/// high.
const GREATEST_DIMENSION_GUESSED: usize = 5;

/// The work for the genus of one axis. It is enough for an Apéry set of some 100,000 elements.
const WORK_FOR_AN_AXIS: u64 = 1 << 20;

/// The guess may be four times too high, so up to this one the gaps may be within the default
/// limit.
const LISTABLE: u64 = 4 * Limit::Points.default_value();

/// How many gaps there seem to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Size {
    /// They are given, or so few that listing them is the quicker way.
    Few,
    Listable,
    /// Too many to list, or infinitely many.
    Vast,
}

impl Semigroup {
    /// The guess, which depends on nothing but the semigroup as it was given.
    pub(super) fn size(&self, budget: &Budget) -> Result<Size> {
        if !self.has_finitely_many_gaps() {
            return Ok(Size::Vast);
        }
        if matches!(self.source, Source::Gaps) || self.dimension > GREATEST_DIMENSION_GUESSED {
            return Ok(Size::Few);
        }
        let size = self.size.get(budget, |budget| {
            Ok(match self.guessed_genus(budget)? {
                Some(guess) if guess <= FEW_GAPS.into() => Size::Few,
                Some(guess) if guess <= LISTABLE.into() => Size::Listable,
                _ => Size::Vast,
            })
        });
        size.copied()
    }

    pub(super) fn has_few_gaps(&self, budget: &Budget) -> Result<bool> {
        Ok(self.size(budget)? == Size::Few)
    }

    /// The effort of a method that lists the gaps, beside others that need no list. A few
    /// generators can leave far more gaps than their axes suggest, and then the others are quick.
    pub(super) fn effort_of_listing(&self, budget: &Budget) -> Result<Effort> {
        Ok(match self.size(budget)? {
            Size::Few if has_few_generators(self, budget) => Effort::Turns(10 * A_MOMENT),
            Size::Few => Effort::Whole,
            Size::Listable | Size::Vast => Effort::Reserve,
        })
    }

    /// Along an axis about half the points up to the last gap are gaps. The guess is that the same
    /// holds in the simplex over those points. `None` if those of an axis are too many to count.
    fn guessed_genus(&self, budget: &Budget) -> Result<Option<Integer>> {
        let mut volume = Integer::ONE;
        for axis in 0..self.dimension {
            let on_axis = self.part(&[axis]);
            let counted = budget.attempt(WORK_FOR_AN_AXIS, |budget| on_axis.finite_genus(budget));
            let Some(genus) = counted? else {
                return Ok(None);
            };
            let side = genus * 2u8 + 1u8;
            volume = volume * side / (axis + 1) + 1u8;
        }
        Ok(Some(volume / 2u8))
    }
}
