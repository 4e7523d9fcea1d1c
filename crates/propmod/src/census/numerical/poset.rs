//! The open positions over one set T, with their order, and one step of the walk of its down-sets.
//!
//! A position x is written p = F − x, so that positions and elements both lie below h = ⌈F/2⌉, and
//! the positions below p are the p + t. With the multiplicity m, only the *upper* positions
//! p < h − m have one below them, and only the *lower* positions p > m have one above. A position
//! may be both, or neither. The number h − m is the *width*.
//!
//! A step takes the highest upper position that is left, which is the least p. No undecided
//! position lies above it, so there are three ways to go on.
//!
//! - Nothing lies below it. Then it is free, or is left among the lower positions if it is one.
//! - Just one position q lies below it, and q bears no other *pendant*. Then it becomes the pendant
//!   of q, and stays undecided. If q becomes a gap, the pendant is free. If q is left at the end,
//!   the two are a pair.
//! - Otherwise the walk splits: the position is an element, or it is a gap with all below it.
//!
//! Pendants spare the splits that cost the fewest gaps, and those would make most of the cases.

use super::bits::{Bits, small_sum};
use super::cases::PAIR;
use super::closure::Closure;

/// The undecided open positions over one T, in words that hold its width.
///
/// The positions below p are `elements` raised by p, as far as those are in `lower`.
#[derive(Clone, Copy)]
pub(super) struct Poset<B> {
    /// The numbers t − m.
    pub elements: B,
    /// The upper positions p.
    pub upper: B,
    /// The lower positions, as the numbers p − m.
    pub lower: B,
    /// The lower positions that bear a pendant, also those that have become gaps since.
    pub bearers: B,
    /// The entry of what is decided, in the table of cases.
    pub entry: u32,
}

/// The case in which an upper position is a gap, with all below it.
pub(super) struct LeftOut<B> {
    /// What is then left to decide. Its entry lacks the new gaps.
    pub rest: Poset<B>,
    /// The number of new gaps.
    pub gaps: u32,
}

/// Upper positions, numbered as lower ones. The multiplicity may pass the width of a word.
#[inline(always)]
pub(super) fn as_lower<B: Bits>(upper: B, multiplicity: u32) -> B {
    if multiplicity < B::WIDTH {
        upper.lowered(multiplicity)
    } else {
        B::NONE
    }
}

/// Lower positions, numbered as upper ones.
#[inline(always)]
fn as_upper<B: Bits>(lower: B, multiplicity: u32) -> B {
    if multiplicity < B::WIDTH {
        lower.raised(multiplicity)
    } else {
        B::NONE
    }
}

/// What some lower positions add to the entry once no upper one lies above them.
#[inline(always)]
pub(super) fn entry_of_lower<B: Bits>(lower: B, bearers: B) -> u32 {
    let pairs = lower & bearers;
    let free = (lower | bearers) & !pairs;
    small_sum(free.count(), pairs.count().wrapping_mul(PAIR))
}

impl Poset<u128> {
    /// All open positions over a set T that is not empty, with an entry in row 0.
    pub fn over(closure: Closure<u128>, frobenius: u32) -> Self {
        let multiplicity = closure.small_elements().least();
        let open = closure.open_from_top(frobenius);
        let upper = open & u128::below(frobenius.div_ceil(2) - multiplicity);
        Self {
            elements: closure.low.lowered(multiplicity),
            upper,
            lower: open.lowered(multiplicity),
            bearers: 0,
            entry: (open & !upper & u128::below(multiplicity)).count(),
        }
    }
}

impl<B: Bits> Poset<B> {
    /// Takes one step. If the walk splits, the position is an element here, and the other case is
    /// returned.
    #[inline(always)]
    pub fn step(&mut self, multiplicity: u32) -> Option<LeftOut<B>> {
        let highest = self.upper.pop();
        let own_place = as_lower(B::only(highest), multiplicity);
        let below = self.elements.raised(highest) & self.lower;
        if below == B::NONE {
            self.entry = small_sum(self.entry, u32::from(own_place == B::NONE));
            return None;
        }
        self.lower = self.lower & !own_place;
        if below.count() == 1 && below & self.bearers == B::NONE {
            self.bearers = self.bearers | below;
            return None;
        }
        let rest = Self {
            upper: self.upper & !as_upper(below, multiplicity),
            lower: self.lower & !below,
            ..*self
        };
        Some(LeftOut {
            rest,
            gaps: 1 + below.count(),
        })
    }

    /// The same in a narrower word, with the positions counted from `excess` on. No upper position
    /// may be left before that, and the width less `excess` must fit the word.
    #[inline(always)]
    pub fn narrowed<N: Bits>(self, excess: u32, multiplicity: u32) -> Poset<N> {
        let first = B::below(excess);
        debug_assert!(self.upper & first == B::NONE);
        // Nothing lies above the first lower positions, so those that are upper ones too go on as
        // upper ones alone. A bearer need not, as nothing lies below it.
        let upper = self.upper & !as_upper(self.bearers, multiplicity);
        let ended = self.lower & first & !as_lower(upper, multiplicity);
        let narrow = |word: B| N::narrow(word.wide());
        Poset {
            elements: narrow(self.elements),
            upper: narrow(upper.lowered(excess)),
            lower: narrow(self.lower.lowered(excess)),
            bearers: narrow(self.bearers.lowered(excess)),
            entry: small_sum(self.entry, entry_of_lower(ended, self.bearers & first)),
        }
    }
}
