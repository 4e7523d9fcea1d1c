//! One step of the walk of the down-sets, in each lane of a vector and without a branch.
//!
//! The rules are those of [`poset`](super::poset).

use super::cases::{PAIR, ROW};
use super::lanes::{Lanes, Mask};

/// A *tag* holds the multiplicity in so many bits, and above them the entry of the case.
const ENTRY_SHIFT: u32 = 8;

/// Where gaps are not counted, no row changes, and this one is past them all.
const NO_LAST_ROW: u32 = 1 << 10;

/// The tag of a poset. It stays below 2³¹, even with a row for each position as a gap.
#[inline(always)]
pub(super) fn tag(entry: u32, multiplicity: u32) -> u32 {
    debug_assert!(entry < NO_LAST_ROW * ROW && multiplicity < 1 << ENTRY_SHIFT);
    entry << ENTRY_SHIFT | multiplicity
}

/// The entry in a tag.
#[inline(always)]
pub(super) fn entry_in(tag: usize) -> usize {
    tag >> ENTRY_SHIFT
}

/// The constants of a step.
pub(super) struct Rules<L> {
    /// What a gap adds to a tag.
    gap: L,
    /// The least tag with the greatest genus.
    last_row: L,
    /// The least tag with a greater genus.
    beyond: L,
}

impl<L: Lanes> Rules<L> {
    /// `max_genus` is `None` if gaps are not counted.
    #[inline(always)]
    pub fn new(max_genus: Option<u32>) -> Self {
        let last_row = max_genus.unwrap_or(NO_LAST_ROW);
        let first_tag = |row: u32| L::splat((row * ROW) << ENTRY_SHIFT);
        Self {
            gap: first_tag(max_genus.is_some().into()),
            last_row: first_tag(last_row),
            beyond: first_tag(last_row + 1),
        }
    }
}

/// A [`Poset`](super::poset::Poset) in each lane, without the elements, which no step changes.
#[derive(Clone, Copy)]
pub(super) struct LaneCases<L> {
    /// A position stays here when it becomes a gap, so that all lanes take as many steps. Its step
    /// does nothing, as it is a lower position and nothing is left below it.
    pub upper: L,
    pub lower: L,
    pub bearers: L,
    pub tag: L,
}

/// The cases in which the position of a step is a gap.
pub(super) struct Aside<L> {
    pub cases: LaneCases<L>,
    /// The lanes that have such a case, with room for more gaps.
    pub goes_on: Mask,
    /// The lanes whose case has the greatest genus, and so is just one semigroup.
    pub in_last_row: Mask,
}

impl<L: Lanes> LaneCases<L> {
    #[inline(always)]
    pub fn multiplicity(self) -> L {
        self.tag.and(L::splat((1 << ENTRY_SHIFT) - 1))
    }

    /// Takes the highest upper position, which is the least p.
    #[inline(always)]
    pub fn step(&mut self, elements: L, multiplicity: L, rules: &Rules<L>) -> Aside<L> {
        // Negation flips all bits above the lowest that is set, so this is 2^p.
        let highest = self.upper.and(L::splat(0).sub(self.upper));
        self.upper = self.upper.without(highest);
        let own_place = highest.shift_right(multiplicity);
        // The product by 2^p raises the elements by p.
        let below = elements.mul(highest).and(self.lower);
        let count = below.count_ones();
        let has_below = below.meets(below);

        let is_free = !(has_below | own_place.meets(own_place));
        self.tag = self.tag.add_where(is_free, L::splat(1 << ENTRY_SHIFT));
        // With something below it, the position is no gap yet, so its place is still in `lower`.
        self.lower = self.lower.add_where(has_below, L::splat(0).sub(own_place));

        let new_bearers = below.without(self.bearers);
        let is_pendant = count.is_less(L::splat(2)) & new_bearers.meets(new_bearers);
        self.bearers = self.bearers.add_where(is_pendant, below);

        let gaps = count.add(L::splat(1));
        let cases = Self {
            lower: self.lower.without(below),
            tag: self.tag.add(gaps.mul(rules.gap)),
            ..*self
        };
        let splits = has_below & !is_pendant;
        let goes_on = splits & cases.tag.is_less(rules.last_row);
        let in_last_row = splits & cases.tag.is_less(rules.beyond) & !goes_on;
        Aside {
            cases,
            goes_on,
            in_last_row,
        }
    }

    /// The tag once no upper position is left.
    #[inline(always)]
    pub fn final_tag(self) -> L {
        // A lower position and a pendant each count as free at first. A pair then replaces two.
        let positions = self.lower.count_ones().add(self.bearers.count_ones());
        let pairs = self.lower.and(self.bearers).count_ones();
        let entry = positions.add(pairs.mul(L::splat(PAIR - 2)));
        self.tag.add(entry.shift_left(ENTRY_SHIFT))
    }
}
