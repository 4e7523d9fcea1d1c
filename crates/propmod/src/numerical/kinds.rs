//! What a Bézout sequence tells at once: the modular inequalities, a quotient and the type.

use std::ops::Range;

use super::bezout::{Bezout, Fraction};
use super::defining::{minimal_pairs, widen_pair};
use crate::arithmetic::{Integer, ceil_div, floor_div, floor_sum, gcd, inverse, modulo};
use crate::budget::Budget;
use crate::certificate::Quotient;
use crate::error::Result;

/// The function ⌊(kb + offset)/x⌋ of b, for a slope k/x.
#[derive(Clone)]
struct Staircase {
    slope: Fraction,
    offset: Integer,
}

impl Staircase {
    /// ⌈b·slope⌉: the least a with a/b at least the slope.
    fn of_u(slope: &Fraction) -> Self {
        Self {
            slope: slope.clone(),
            offset: &slope.x - 1u8,
        }
    }

    /// ⌊b·slope⌋ + 2: the least a with (a − 1)/b above the slope.
    fn of_v(slope: &Fraction) -> Self {
        Self {
            slope: slope.clone(),
            offset: &slope.x * 2u8,
        }
    }

    fn sum(&self, moduli: &Range<Integer>) -> Integer {
        let Fraction { x, k } = &self.slope;
        floor_sum(
            &(&moduli.end - &moduli.start),
            x,
            k,
            &(k * &moduli.start + &self.offset),
        )
    }
}

/// The pairs (a, b) with b among the `moduli` and `least` ≤ a < `beyond`. No b has two.
pub(crate) struct ModularPairs {
    moduli: Range<Integer>,
    least: Staircase,
    beyond: Staircase,
}

impl ModularPairs {
    fn count_in(&self, moduli: &Range<Integer>) -> Integer {
        self.beyond.sum(moduli) - self.least.sum(moduli)
    }

    pub fn count(&self) -> Integer {
        self.count_in(&self.moduli)
    }

    /// Takes out the pair [a, b] with the least b, by bisection.
    pub fn pop(&mut self, budget: &Budget) -> Result<Option<[Integer; 2]>> {
        if self.count().is_zero() {
            return Ok(None);
        }
        let mut left = self.moduli.clone();
        while &left.start + 1u8 < left.end {
            budget.check()?;
            let middle: Integer = (&left.start + &left.end) >> 1;
            if self
                .count_in(&(left.start.clone()..middle.clone()))
                .is_zero()
            {
                left.start = middle;
            } else {
                left.end = middle;
            }
        }
        debug_assert!(self.count_in(&left).is_one());
        self.moduli.start = left.end.clone();
        Ok(Some([self.least.sum(&left), left.start]))
    }
}

/// The least b with 1/b less than `high` − `low`.
fn first_finer(low: &Fraction, high: &Fraction) -> Integer {
    floor_div(&(&low.x * &high.x), &low.det(high)) + 1u8
}

/// Every (a, b) for which ax mod b ≤ x defines the semigroup, up to the mirror (b + 1 − a, b).
///
/// Then v = (a − 1)/b and u = a/b lie between the ends of a minimal interval and those of its maximal
/// one. That bounds a twice from below and twice from above, and each two bounds cross at one b.
pub(crate) fn modular_pairs(sequence: &Bezout) -> Vec<ModularPairs> {
    let mut pieces = Vec::new();
    for (low, high) in minimal_pairs(sequence) {
        let (outer_low, outer_high) = widen_pair(&low, &high);
        let lower_crossing = first_finer(&outer_low, &high);
        let upper_crossing = first_finer(&low, &outer_high);
        let cuts = [
            first_finer(&outer_low, &outer_high),
            (&lower_crossing).min(&upper_crossing).clone(),
            (&lower_crossing).max(&upper_crossing).clone(),
            first_finer(&low, &high),
        ];
        for ends in cuts.windows(2) {
            let start = &ends[0];
            pieces.push(ModularPairs {
                moduli: start.clone()..ends[1].clone(),
                least: if *start < lower_crossing {
                    Staircase::of_v(&outer_low)
                } else {
                    Staircase::of_u(&high)
                },
                beyond: if *start < upper_crossing {
                    Staircase::of_u(&outer_high)
                } else {
                    Staircase::of_v(&low)
                },
            });
        }
    }
    pieces
}

/// Slopes k/m < l/n with coprime m and n define ⟨m, n⟩/(lm − kn).
///
/// An end of a minimal interval and the next end of the maximal one are neighbours, so their x are
/// coprime. Adding multiples of one to the other stays between them, and soon gives an x that is prime
/// to that of the far end.
pub(crate) fn quotient(sequence: &Bezout) -> Quotient {
    let mut choices = Vec::new();
    for (low, high) in minimal_pairs(sequence) {
        let (outer_low, outer_high) = widen_pair(&low, &high);
        for (moved, outer, fixed) in [(&low, &outer_low, &high), (&high, &outer_high, &low)] {
            for (start, step, first) in [(moved, outer, 0u64), (outer, moved, 1)] {
                let end = (first..)
                    .map(|times| start.plus(step, &times.into()))
                    .find(|end| gcd([&end.x, &fixed.x]).is_one())
                    .expect("a progression with coprime start and step avoids any primes");
                let divisor = end.det(fixed).max(fixed.det(&end));
                let mut generators = [end.x, fixed.x.clone()];
                generators.sort();
                choices.push(Quotient {
                    generators,
                    divisor,
                });
            }
        }
    }
    let size = |choice: &Quotient| choice.generators.iter().sum::<Integer>();
    choices
        .into_iter()
        .min_by_key(size)
        .expect("there is a minimal interval")
}

/// The number of pseudo-Frobenius numbers.
///
/// A gap x has k < vx and ux < k + 1 for one k. Adding a generator lowers both margins vx − k and
/// k + 1 − ux, so x is pseudo-Frobenius exactly when no other gap has both margins as small. In units of
/// 1/`low.x` and 1/`high.x`, the first margin takes each value 1, 2, … and fixes the second modulo the
/// determinant. So the type is the number of record lows of an arithmetic progression modulo that.
pub(crate) fn semigroup_type(sequence: &Bezout) -> Integer {
    let (low, high) = sequence.ends();
    let modulus = low.det(&high);
    let x = inverse(&low.k, &low.x).expect("a term is in lowest terms");
    let k = (&low.k * &x - 1u8) / &low.x;
    let step = &high.k * x - &high.x * k;
    let mut record = modulo(&(&high.x - &step - 1u8), &modulus);
    // The least fall and the least rise that so many steps can give. Euclid's algorithm lowers them.
    let mut fall = modulo(&step, &modulus);
    let mut rise = &modulus - &fall;
    let mut count = Integer::ONE;
    while !record.is_zero() {
        if fall <= record {
            count += &record / &fall;
            record %= &fall;
        } else if fall > rise {
            let times = ((&fall - 1u8) / &rise).min(ceil_div(&(&fall - &record), &rise));
            fall -= &rise * times;
        } else {
            rise -= (&rise - 1u8) / &fall * &fall;
        }
    }
    count
}
