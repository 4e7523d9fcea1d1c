//! Hands each poset to the method that suits it, and adds up what comes back.

use super::bits::{Bits, POSITIONS};
use super::cases::{self, ROW, count_one};
use super::closure::first_high;
use super::components::Components;
use super::lanes::Processor;
use super::poset::Poset;
use super::trim::{LANES, Posets};
use super::walks::Walks;
use crate::census::rows::TableRows;

/// Where gaps are not counted, a trimmed poset with more upper positions goes by its components.
const MOST_WALKED: u32 = 16;

/// The methods, and their results so far.
pub(super) struct Methods {
    /// That of the posets that come next.
    frobenius: u32,
    /// The entry at which the posets of this Frobenius number start.
    first_entry: u32,
    /// How many of their positions may be gaps.
    slack: u32,
    walks: Walks,
    narrow_components: Components<u64>,
    wide_components: Components<u128>,
    /// What the components have counted, by Frobenius number.
    counts: Vec<u128>,
}

impl Methods {
    pub fn new(processor: Processor, rows: TableRows) -> Self {
        Self {
            frobenius: 0,
            first_entry: 0,
            slack: 0,
            walks: Walks::new(processor, rows),
            narrow_components: Components::new(),
            wide_components: Components::new(),
            counts: vec![0; rows.len()],
        }
    }

    /// Says which Frobenius number the next posets have.
    pub fn set_frobenius(&mut self, frobenius: u32) {
        let least_genus = first_high(frobenius);
        self.frobenius = frobenius;
        (self.first_entry, self.slack) = match self.walks.max_genus {
            Some(max_genus) => (least_genus * ROW, max_genus - least_genus),
            None => (frobenius * ROW, POSITIONS as u32),
        };
    }

    /// Whether no gap may be added, so that each T gives only its irreducible semigroup.
    #[inline(always)]
    pub fn has_no_slack(&self) -> bool {
        self.slack == 0
    }

    /// Takes so many sets T, each with `free` open positions and no order among them.
    #[inline(always)]
    pub fn add_unordered(&mut self, count: u64, free: u32) {
        self.walks.cases.entries()[(self.first_entry + free) as usize] += count;
    }

    /// Takes the first `length` of some posets. The others must have no upper position.
    #[inline(always)]
    pub fn add(&mut self, posets: &Posets, length: usize) {
        let trimmed = posets.trimmed(self.slack, self.first_entry);
        let entries = self.walks.cases.entries();
        for &entry in &trimmed.final_entries()[..length] {
            count_one(&mut entries[entry as usize]);
        }
        if let Some(max_genus) = self.walks.max_genus {
            entries[(max_genus * ROW) as usize] += trimmed.set_apart;
        }

        let multiplicity = posets.multiplicity;
        let width = self.width(multiplicity);
        let mut unfinished = trimmed.unfinished();
        while unfinished != 0 {
            let lane = unfinished.pop() as usize % LANES;
            let poset = trimmed.get(lane);
            if self.walks.max_genus.is_none() && poset.upper.count() > MOST_WALKED {
                self.by_components(posets.get(lane), multiplicity);
            } else {
                self.walks.push(poset, multiplicity, width);
            }
        }
    }

    /// Takes a whole poset whose width is 64 or more, with an entry in row 0.
    #[inline(always)]
    pub fn add_wide(&mut self, mut poset: Poset<u128>, multiplicity: u32) {
        if self.walks.max_genus.is_none() {
            self.by_components(poset, multiplicity);
        } else {
            poset.entry += self.first_entry;
            self.walks
                .push_wide(poset, multiplicity, self.width(multiplicity));
        }
    }

    /// Adds the semigroups of the posets since the last call to `counts`.
    pub fn flush(&mut self, counts: &mut [u128]) {
        self.walks.flush(counts);
        cases::add(&self.counts, counts);
        self.counts.fill(0);
    }

    /// The width h − m. It is positive, as m is in T.
    #[inline(always)]
    fn width(&self, multiplicity: u32) -> u32 {
        self.frobenius.div_ceil(2) - multiplicity
    }

    /// Counts the down-sets of a whole poset with an entry in row 0, whatever their size.
    fn by_components<B: Bits>(&mut self, poset: Poset<B>, multiplicity: u32) {
        // Raising `lower` by m gives the positions themselves. If the width is less, no position is
        // both upper and lower, so the lower ones can start right after the upper ones.
        let distance = multiplicity.min(self.width(multiplicity));
        let open = poset.upper.wide() | poset.lower.wide().raised(distance);
        let elements = poset.elements.wide().raised(distance);
        let count = if open >> 64 == 0 {
            self.narrow_components
                .down_sets(elements as u64, open as u64)
                .into()
        } else {
            self.wide_components.down_sets(elements, open)
        };
        let free = poset.entry;
        self.counts[self.frobenius as usize] += count * (1 << free);
    }
}
