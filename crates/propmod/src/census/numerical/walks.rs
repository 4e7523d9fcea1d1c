//! Walks each poset in the narrowest words that it can reach, as these fill a vector best.
//!
//! The steps go from the least upper position on, and after k of them the width is less by k or
//! more. So a poset that is a little too wide for a word takes its first steps one by one.

use super::bits::{Bits, small_sum};
use super::cases::{Cases, ROW};
use super::lanes::Processor;
use super::poset::{LeftOut, Poset};
use super::vector_walk::VectorWalk;
use crate::census::rows::TableRows;

/// So many steps are taken one by one, if that makes a poset fit the vectors of 32-bit words.
const MOST_SINGLE_STEPS: u32 = 8;

/// The greatest width for words of 64 bits.
const WIDEST: u32 = u64::WIDTH - 1;

/// The walks, and the cases that have ended.
pub(super) struct Walks {
    /// `None` if gaps are not counted, because the rows are Frobenius numbers.
    pub max_genus: Option<u32>,
    /// Row 0 takes rubbish, as no poset belongs to it.
    pub cases: Cases,
    narrow: VectorWalk<u32>,
    wide: VectorWalk<u64>,
    /// The stack of the single steps, kept to spare its allocation.
    aside: Vec<Poset<u64>>,
}

/// Takes the steps at the first `excess` positions of the last poset of a stack, and puts the cases
/// that are within the greatest genus on the stack. Returns what is left of the poset.
#[inline(always)]
fn next_case<B: Bits, Narrower: Bits>(
    stack: &mut Vec<Poset<B>>,
    excess: u32,
    multiplicity: u32,
    max_genus: Option<u32>,
) -> Option<Poset<Narrower>> {
    let mut poset = stack.pop()?;
    while poset.upper & B::below(excess) != B::NONE {
        let Some(LeftOut { mut rest, gaps }) = poset.step(multiplicity) else {
            continue;
        };
        if max_genus.is_some() {
            rest.entry = small_sum(rest.entry, gaps * ROW);
        }
        if max_genus.is_none_or(|genus| rest.entry < (genus + 1) * ROW) {
            stack.push(rest);
        }
    }
    Some(poset.narrowed(excess, multiplicity))
}

impl Walks {
    pub fn new(processor: Processor, rows: TableRows) -> Self {
        let max_genus = rows.max_genus();
        Self {
            max_genus,
            cases: Cases::new(rows.len()),
            narrow: VectorWalk::new(processor, max_genus),
            wide: VectorWalk::new(processor, max_genus),
            aside: Vec::new(),
        }
    }

    /// Takes a poset whose width is below 64.
    #[inline(always)]
    pub fn push(&mut self, poset: Poset<u64>, multiplicity: u32, width: u32) {
        let excess = width.saturating_sub(u32::WIDTH);
        let single_steps = (poset.upper & u64::below(excess)).count();
        if single_steps == 0 {
            let narrow = poset.narrowed(excess, multiplicity);
            self.narrow.push(narrow, multiplicity, &mut self.cases);
        } else if single_steps <= MOST_SINGLE_STEPS {
            self.aside.push(poset);
            while let Some(narrow) =
                next_case(&mut self.aside, excess, multiplicity, self.max_genus)
            {
                self.narrow.push(narrow, multiplicity, &mut self.cases);
            }
        } else {
            self.wide.push(poset, multiplicity, &mut self.cases);
        }
    }

    /// Takes a poset whose width is 64 or more.
    #[inline(always)]
    pub fn push_wide(&mut self, poset: Poset<u128>, multiplicity: u32, width: u32) {
        let mut stack = vec![poset];
        while let Some(case) = next_case(&mut stack, width - WIDEST, multiplicity, self.max_genus) {
            self.push(case, multiplicity, WIDEST);
        }
    }

    /// Adds the semigroups of the posets since the last call to `counts`.
    pub fn flush(&mut self, counts: &mut [u128]) {
        self.narrow.flush(&mut self.cases);
        self.wide.flush(&mut self.cases);
        self.cases.clear_first_row();
        match self.max_genus {
            Some(_) => self.cases.take_by_genus(counts),
            None => self.cases.take_totals(counts),
        }
    }
}
