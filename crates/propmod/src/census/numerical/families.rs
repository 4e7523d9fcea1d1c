//! Cuts the numerical semigroups into families. Checkpoints depend on these lists.

use std::collections::BinaryHeap;

use super::bits::Bits;
use super::closure::Closure;
use crate::budget::Budget;
use crate::error::Result;

/// The semigroups with one Frobenius number whose elements below `cut` are the same.
#[derive(Clone, Copy, Debug)]
pub(in crate::census) struct Family {
    pub frobenius: u32,
    pub(super) cut: u32,
    pub(super) closure: Closure<u128>,
}

/// A family that may be halved. The fields are in the order in which they are compared.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// By measurement, a number that could still join T adds about twice as much to the logarithm of
    /// the time as an open position.
    size: u32,
    /// The numbers that could still join T.
    choices: u128,
    low: u128,
    high: u128,
}

impl Candidate {
    fn new(choices: u128, closure: Closure<u128>, frobenius: u32) -> Self {
        let size = match choices {
            0 => 0,
            _ => 2 * choices.count() + closure.open(frobenius).count(),
        };
        Self {
            size,
            choices,
            low: closure.low,
            high: closure.high,
        }
    }

    /// Keeps those of `choices` that the closure allows.
    fn sifted(choices: u128, closure: Closure<u128>, frobenius: u32) -> Self {
        // Above F/3 only t and 2t can add up to F with an element, and for t that makes it not open.
        let mut allowed = choices & closure.open_from_top(frobenius);
        let mut untested = allowed;
        while untested != 0 {
            let t = untested.pop();
            let is_allowed = if 3 * t > frobenius {
                !closure.low.has(frobenius - 2 * t)
            } else {
                closure.with(t, frobenius).is_some()
            };
            allowed ^= u128::from(!is_allowed) << t;
        }
        Self::new(allowed, closure, frobenius)
    }

    fn closure(&self) -> Closure<u128> {
        Closure {
            low: self.low,
            high: self.high,
        }
    }
}

/// Cuts the semigroups with one Frobenius number into `enough` families, if there are so many sets T.
/// It keeps halving the one that looks largest.
fn families_of(frobenius: u32, enough: usize) -> impl Iterator<Item = Family> {
    let trivial = Closure { low: 1, high: 0 };
    let everything = Candidate::sifted(u128::below(frobenius.div_ceil(2)), trivial, frobenius);
    let mut heap = BinaryHeap::from([everything]);
    while heap.len() < enough && heap.peek().is_some_and(|largest| largest.size > 0) {
        let Some(largest) = heap.pop() else { break };
        let closure = largest.closure();
        let mut choices = largest.choices;
        let t = choices.pop();
        heap.push(Candidate::new(choices, closure, frobenius));
        let with_t = closure.with(t, frobenius);
        heap.extend(with_t.map(|closure| Candidate::sifted(choices, closure, frobenius)));
    }
    let mut candidates = heap.into_vec();
    candidates.sort_unstable();
    candidates.into_iter().map(move |candidate| Family {
        frobenius,
        cut: candidate.choices.least(),
        closure: candidate.closure(),
    })
}

fn families_up_to(
    last: u32,
    enough: impl Fn(u32) -> usize,
    budget: &Budget,
) -> Result<Vec<Family>> {
    let mut all = Vec::new();
    for frobenius in 1..=last {
        budget.check()?;
        all.extend(families_of(frobenius, enough(frobenius)));
    }
    Ok(all)
}

/// Families that hold each semigroup of genus 1 to `max_genus` once.
pub(in crate::census) fn by_genus(max_genus: u32, budget: &Budget) -> Result<Vec<Family>> {
    let doublings = (max_genus / 5).min(13);
    let enough = |frobenius: u32| {
        // Most of the work lies where F is between 1.45 and 1.85 times the genus.
        let twentieths_of_genus = 20 * frobenius / max_genus;
        let sixteenths: usize = match twentieths_of_genus {
            ..25 => 1,
            29..37 => 32,
            _ => 4,
        };
        (sixteenths << doublings) / 16
    };
    families_up_to((2 * max_genus).saturating_sub(1), enough, budget)
}

/// Families that hold each semigroup with a Frobenius number from 1 to `max_frobenius` once.
pub(in crate::census) fn by_frobenius(max_frobenius: u32, budget: &Budget) -> Result<Vec<Family>> {
    // The work doubles about every five numbers, and most of it lies at the top.
    let most: usize = 1 << (max_frobenius / 10).min(15);
    let enough = |frobenius: u32| {
        let halvings = ((max_frobenius - frobenius) / 5).min(15);
        most >> halvings
    };
    families_up_to(max_frobenius, enough, budget)
}
