//! Trims the posets of a cube before the walk, of all upper positions at which it need not split.
//!
//! Many posets are then finished, and the cases of the others inherit fewer positions. The posets
//! of a cube have nearly the same upper positions, so [`LANES`] of them go through those together,
//! in loops without a branch that the compiler turns into vector code.
//!
//! The *slack* is the number of gaps that may still be added. An upper position goes if nothing
//! lies below it, if it can be a pendant, or if it is *too high*: it and the positions below it
//! would use up the slack, or more. A down-set within the slack that holds such a position holds
//! nothing else. So there is one such down-set or none, and it is counted apart. What lies above a
//! position that is too high is too high as well.

use std::array::from_fn;

use super::bits::{Bits, small_sum};
use super::poset::{Poset, as_lower, entry_of_lower};

/// So many posets are trimmed at once.
pub(super) const LANES: usize = 16;

/// One word for each poset.
pub(super) type Words = [u64; LANES];

/// Whole posets with one multiplicity, as in [`Poset`]. The first has every upper position of the
/// others.
pub(super) struct Posets<'a> {
    pub elements: &'a Words,
    pub upper: Words,
    pub lower: &'a Words,
    /// How many positions are neither upper nor lower.
    pub free: [u32; LANES],
    pub multiplicity: u32,
}

/// What is left of some [`Posets`].
pub(super) struct Trimmed<'a> {
    elements: &'a Words,
    upper: Words,
    lower: Words,
    bearers: Words,
    entry: [u32; LANES],
    /// How many down-sets use up the slack with a position that is too high.
    pub set_apart: u64,
}

/// The set if the condition holds, and else none.
#[inline(always)]
fn only_if(condition: bool, set: u64) -> u64 {
    set & u64::from(condition).wrapping_neg()
}

impl<'a> Posets<'a> {
    /// One of the posets, with an entry in row 0.
    pub fn get(&self, lane: usize) -> Poset<u64> {
        Poset {
            elements: self.elements[lane],
            upper: self.upper[lane],
            lower: self.lower[lane],
            bearers: 0,
            entry: self.free[lane],
        }
    }

    /// Trims the posets for a positive slack. Their entries start from `first_entry`.
    #[inline(always)]
    pub fn trimmed(&self, slack: u32, first_entry: u32) -> Trimmed<'a> {
        let fills_slack = u64::from(slack.wrapping_sub(1));
        let mut kept = [0; LANES];
        let mut below_kept = [0; LANES];
        let mut not_minimal = [0; LANES];
        let mut filling = [0; LANES];
        let mut bearers = [0; LANES];
        let mut positions = self.upper[0];
        while positions != 0 {
            let p = positions.pop();
            let own = u64::only(p);
            let own_place = as_lower(own, self.multiplicity);
            for lane in 0..LANES {
                let is_open = self.upper[lane] & own != 0;
                let below = only_if(is_open, self.elements[lane].raised(p) & self.lower[lane]);
                let count = u64::from(below.count());
                let is_low = count < fills_slack;
                // A bearer has one pendant, and nothing undecided lies above that.
                let clashes = (below & bearers[lane]) | (own_place & below_kept[lane]);
                let is_pendant = is_low & (count == 1) & (clashes == 0);
                let is_kept = is_low & (count != 0) & !is_pendant;
                bearers[lane] |= only_if(is_pendant, below);
                kept[lane] |= only_if(is_kept, own);
                below_kept[lane] |= only_if(is_kept, below);
                not_minimal[lane] |= only_if(count != 0, own);
                filling[lane] |= only_if(count == fills_slack, own);
            }
        }

        let never_lower = u64::below(self.multiplicity.min(u64::WIDTH - 1));
        let mut lower = *self.lower;
        let mut entry = self.free;
        let mut set_apart = 0;
        for lane in 0..LANES {
            let freed = self.upper[lane] & !not_minimal[lane] & never_lower;
            entry[lane] = small_sum(small_sum(entry[lane], freed.count()), first_entry);
            lower[lane] &= !as_lower(not_minimal[lane] & !kept[lane], self.multiplicity);
            set_apart = small_sum(set_apart, (filling[lane] & not_minimal[lane]).count());
        }
        Trimmed {
            elements: self.elements,
            upper: kept,
            lower,
            bearers,
            entry,
            set_apart: set_apart.into(),
        }
    }
}

impl Trimmed<'_> {
    #[inline(always)]
    pub fn get(&self, lane: usize) -> Poset<u64> {
        Poset {
            elements: self.elements[lane],
            upper: self.upper[lane],
            lower: self.lower[lane],
            bearers: self.bearers[lane],
            entry: self.entry[lane],
        }
    }

    /// The set of the lanes whose poset still has an upper position.
    #[inline(always)]
    pub fn unfinished(&self) -> u32 {
        let is_unfinished = |lane: usize| u32::from(self.upper[lane] != 0) << lane;
        (0..LANES).fold(0, |lanes, lane| lanes | is_unfinished(lane))
    }

    /// The entry in which each finished poset ends, and 0 for the others.
    #[inline(always)]
    pub fn final_entries(&self) -> Words {
        from_fn(|lane| {
            let of_lower = entry_of_lower(self.lower[lane], self.bearers[lane]);
            let entry = small_sum(self.entry[lane], of_lower);
            only_if(self.upper[lane] == 0, entry.into())
        })
    }
}
