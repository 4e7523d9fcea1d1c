//! Counts all numerical semigroups by genus without visiting them.
//!
//! Fix the Frobenius number F and the set T of elements below F/2. Of x and F − x at least one is a
//! gap, so the genus is at least ⌊F/2⌋ + 1, with equality for the one irreducible semigroup over T.
//! Every other semigroup over T leaves out some of its elements above F/2. Those that T does not
//! generate are *open*. No two of them add up to less than F, so the only rule is that with x
//! every x + t stays in. The count is thus that of the down-sets of the open positions, by size.
//!
//! The down-sets are not visited either. An open position that is comparable with no other is *free*,
//! and r free positions contribute a binomial. There are about 2^(F/6) sets T.

use std::collections::BinaryHeap;

use multiversion::multiversion;

use super::bits::Bits;
use crate::budget::Budget;
use crate::error::Result;

/// What T generates: the numbers below h = ⌊F/2⌋ + 1, and those from h to F, less h.
#[derive(Clone, Copy, Debug)]
struct Closure<B> {
    low: B,
    high: B,
}

impl<B: Bits> Closure<B> {
    /// The closure with t as one more generator, unless that has F or had t.
    #[inline(always)]
    fn with(mut self, t: u32, frobenius: u32) -> Option<Self> {
        if self.low.has(t) {
            return None;
        }
        let (half, mut shift) = (frobenius / 2 + 1, t);
        // Adding t, 2t, 4t, ... in turn adds every multiple of t.
        while shift <= frobenius {
            if shift < half {
                self.high = self.high | self.high << shift | self.low >> (half - shift);
                self.low = (self.low | self.low << shift) & B::below(half);
            } else {
                self.high = self.high | self.low << (shift - half);
            }
            shift *= 2;
        }
        (!self.high.has(frobenius - half)).then_some(self)
    }

    /// The open positions, counted from h: neither generated nor F less an element.
    #[inline(always)]
    fn open(self, frobenius: u32) -> B {
        let width = frobenius - frobenius / 2 - 1;
        B::below(width) & !self.high & !((self.low & !B::ONE).reversed() >> (B::WIDTH - 1 - width))
    }
}

/// The semigroups with one Frobenius number whose elements below `cut` are the same.
#[derive(Clone, Copy, Debug)]
pub(super) struct Family {
    frobenius: u32,
    cut: u32,
    closure: Closure<u128>,
}

/// Cuts the semigroups with one Frobenius number into `enough` families, if there are so many sets T.
/// It keeps halving the one that looks largest. By measurement, a number that could still join T adds
/// about twice as much to the logarithm of the time as an open position.
fn families_of(frobenius: u32, enough: usize) -> impl Iterator<Item = Family> {
    let entry = |choices: u128, closure: Closure<u128>| {
        let size = if choices == 0 {
            0
        } else {
            2 * choices.count() + closure.open(frobenius).count()
        };
        (size, choices, closure.low, closure.high)
    };
    let possible = |mut candidates: u128, closure: Closure<u128>| {
        let mut choices = 0;
        while candidates != 0 {
            let t = candidates.pop();
            choices |= u128::from(closure.with(t, frobenius).is_some()) << t;
        }
        entry(choices, closure)
    };
    let mut heap = BinaryHeap::from([possible(
        u128::below(frobenius.div_ceil(2)),
        Closure { low: 1, high: 0 },
    )]);
    while let Some(&(1.., mut choices, low, high)) = heap.peek().filter(|_| heap.len() < enough) {
        let (closure, t) = (Closure { low, high }, choices.pop());
        heap.pop();
        heap.push(entry(choices, closure));
        heap.extend(
            closure
                .with(t, frobenius)
                .map(|closure| possible(choices, closure)),
        );
    }
    heap.into_sorted_vec()
        .into_iter()
        .map(move |(_, choices, low, high)| Family {
            frobenius,
            cut: choices.least(),
            closure: Closure { low, high },
        })
}

/// Families that hold each semigroup of genus 1 to `max_genus` once. Checkpoints depend on this list.
pub(super) fn families(max_genus: u32, budget: &Budget) -> Result<Vec<Family>> {
    // Nearly all the work lies where F is between 1.45 and 1.85 times the genus.
    let enough = |frobenius: u32| match 20 * frobenius / max_genus {
        ..25 => 1,
        29..37 => 32,
        _ => 4,
    } << (max_genus / 5).min(13) >> 4;
    let mut all = Vec::new();
    for frobenius in 1..2 * max_genus {
        budget.check()?;
        all.extend(families_of(frobenius, enough(frobenius)));
    }
    Ok(all)
}

/// How many cases have so many further gaps (the row) and so many free positions (the column).
/// Each increment is a step of the search, so 64 bits cannot overflow.
type Cases = [[u64; 128]];

impl Family {
    /// Adds the family's semigroups to `counts`, which is indexed by genus.
    pub fn count(&self, counts: &mut [u128], budget: &Budget) -> Result<()> {
        let least_genus = self.frobenius as usize / 2 + 1;
        let counts = &mut counts[least_genus..];
        let mut cases = vec![[0; 128]; counts.len()];
        if least_genus < 64 {
            search::<u64>(self, &mut cases, budget)
        } else {
            search::<u128>(self, &mut cases, budget)
        }?;
        // Horner's rule for Σ cases[gaps][free]·y^gaps·(1 + y)^free. No term exceeds the total, and a
        // semigroup of genus g is a choice of g gaps below 2g, with a count far below 2¹²⁸.
        let mut sum = vec![0u128; counts.len()];
        for free in (0..least_genus).rev() {
            for gaps in (0..sum.len()).rev() {
                sum[gaps] +=
                    u128::from(cases[gaps][free]) + if gaps > 0 { sum[gaps - 1] } else { 0 };
            }
        }
        counts
            .iter_mut()
            .zip(sum)
            .for_each(|(count, more)| *count += more);
        Ok(())
    }
}

/// Goes through the sets T of a family.
#[multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt", "x86_64+popcnt"))]
fn search<B: Bits>(family: &Family, cases: &mut Cases, budget: &Budget) -> Result<()> {
    let (frobenius, Closure { low, high }) = (family.frobenius, family.closure);
    let mut pending = vec![(
        Closure {
            low: B::narrow(low),
            high: B::narrow(high),
        },
        family.cut,
    )];
    let (mut stack, mut visited) = ([(B::NONE, 0, 0); 128], 0);
    while let Some((closure, from)) = pending.pop() {
        budget.poll(visited)?;
        visited += 64;
        count_down_sets(closure, frobenius, cases, &mut stack);
        for t in from..frobenius.div_ceil(2) {
            pending.extend(closure.with(t, frobenius).map(|closure| (closure, t + 1)));
        }
    }
    Ok(())
}

#[inline(always)]
fn count_down_sets<B: Bits>(
    closure: Closure<B>,
    frobenius: u32,
    cases: &mut Cases,
    stack: &mut [(B, u32, u32); 128],
) {
    let (slack, width) = (cases.len() as u32 - 1, frobenius - frobenius / 2 - 1);
    let small = closure.low & !B::ONE;
    if slack == 0 || small == B::NONE {
        cases[0][width as usize] += 1;
        return;
    }
    let (reversed, multiplicity) = (small.reversed(), small.least());
    let mut open = closure.open(frobenius);
    // A position with `slack` open ones right below it cannot be left out.
    let (before, mut upper) = (open, open & !B::below(multiplicity));
    while upper != B::NONE {
        let x = upper.pop();
        open = open
            & !(B::narrow(u128::from(
                (reversed >> (B::WIDTH - 1 - x) & before).count() >= slack,
            )) << x);
    }
    // Only these positions can have others above them.
    let lower = B::below(width) >> multiplicity;
    let (mut depth, mut gaps, mut free) = (0, 0, 0);
    loop {
        if gaps + 1 == slack {
            // With one gap left, it is any minimal position.
            let mut rest = open & lower;
            while rest != B::NONE {
                open = open & !(small << rest.pop());
            }
        } else {
            // The least position stays in with all above it; the case that it is left out is stacked.
            // The write is unconditional, because a branch here would be mispredicted half the time.
            while open & lower != B::NONE {
                let x = open.pop();
                let above = small << x & open;
                stack[depth % 128] = (open, gaps + 1, free);
                depth += usize::from(above != B::NONE);
                free += u32::from(above == B::NONE);
                open = open & !above;
            }
        }
        cases[gaps as usize][(free + open.count()) as usize % 128] += 1;
        if depth == 0 {
            return;
        }
        depth -= 1;
        (open, gaps, free) = stack[depth % 128];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_word_sizes_count_alike() {
        for family in families(30, &Budget::default()).unwrap() {
            let rows = 30 - family.frobenius as usize / 2;
            let (mut narrow, mut wide) = (vec![[0; 128]; rows], vec![[0; 128]; rows]);
            search::<u64>(&family, &mut narrow, &Budget::default()).unwrap();
            search::<u128>(&family, &mut wide, &Budget::default()).unwrap();
            assert_eq!(narrow, wide);
        }
    }
}
