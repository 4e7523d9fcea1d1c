//! Genus, Frobenius number and least modulus from a Bézout sequence, without a list of gaps.

use super::bezout::{Bezout, Fraction};
use super::defining::{minimal_pairs, widen_pair};
use crate::affine::Inequality;
use crate::affine::count::gaps_in_row;
use crate::arithmetic::{Integer, ceil_div, floor_div, floor_sum, inverse, modulo};
use crate::budget::Budget;
use crate::error::Result;

/// The inequality of the sequence's own interval.
pub(crate) fn inequality(sequence: &Bezout) -> Inequality {
    let (low, high) = sequence.ends();
    Inequality::from_slopes(&[high.value()], &[low.value()])
}

pub(crate) fn genus(sequence: &Bezout) -> Integer {
    let (low, high) = sequence.ends();
    gaps_in_row(
        &(&high.k * &low.x),
        &(&high.x * &low.x),
        &low.det(&high),
        &Integer::ZERO,
        &Integer::ZERO,
    )
}

/// The greatest gap: the greatest element of the Apéry set of the multiplicity m, less m.
///
/// Let c/m be the middle term. The class of x modulo m is named by d = cx mod m. An x of that class
/// is an element if the k just below cx/m is in the cone, which is from some x on that grows with d,
/// or if the k just above is, from some x on that falls with d. The greatest is where they cross.
pub(crate) fn frobenius(sequence: &Bezout) -> Integer {
    let middle = &sequence.middle;
    let (low, high) = sequence.ends();
    let m = &middle.x;
    let unit = inverse(&middle.k, m).expect("a term is in lowest terms");
    let below = low.det(middle);
    let above = middle.det(&high);
    let apery = |d: Integer| {
        let thresholds = [(&d * &low.x, &below), ((m - &d) * &high.x, &above)];
        let from = thresholds
            .iter()
            .filter(|(_, det)| !det.is_zero())
            .map(|(reach, det)| ceil_div(reach, det))
            .min();
        let from = from.expect("the sequence has two terms");
        modulo(&(&d * &unit - &from), m) + from
    };
    let crossing = m * &below * &high.x / (&below * &high.x + &above * &low.x);
    let class = |d: Integer| d.clamp(Integer::ONE, m - 1u8);
    apery(class(&crossing + 1u8)).max(apery(class(crossing))) - m
}

/// The fractions from `closed`, included, to `open`, excluded.
struct SlopeRange {
    closed: Fraction,
    open: Fraction,
}

impl SlopeRange {
    /// The ranges of −v and of u: from the ends of a minimal interval out to its maximal one.
    /// The one of v is mirrored, so that both go upwards.
    fn pair(low: &Fraction, high: &Fraction) -> [Self; 2] {
        let (outer_low, outer_high) = widen_pair(low, high);
        [
            Self {
                closed: low.mirror(),
                open: outer_low.mirror(),
            },
            Self {
                closed: high.clone(),
                open: outer_high,
            },
        ]
    }

    /// The least numerator over b inside.
    fn numerator(&self, b: &Integer) -> Option<Integer> {
        let k = ceil_div(&(b * &self.closed.k), &self.closed.x);
        (&k * &self.open.x < b * &self.open.k).then_some(k)
    }

    /// The number of fractions inside with a denominator in [`from`, `from` + `count`).
    fn count(&self, from: &Integer, count: &Integer) -> Integer {
        let ceilings =
            |end: &Fraction| floor_sum(count, &end.x, &end.k, &(from * &end.k + &end.x - 1u8));
        ceilings(&self.open) - ceilings(&self.closed)
    }

    /// The least denominator ≥ `from` of a fraction inside.
    fn next_denominator(&self, from: Integer, budget: &Budget) -> Result<Integer> {
        if self.numerator(&from).is_some() {
            return Ok(from);
        }
        let mut none = Integer::ONE;
        let mut some = Integer::from(2);
        while self.count(&from, &some).is_zero() {
            budget.check()?;
            (none, some) = (some.clone(), some * 2u8);
        }
        while &none + 1u8 < some {
            budget.check()?;
            let middle: Integer = (&none + &some) >> 1;
            if self.count(&from, &middle).is_zero() {
                none = middle
            } else {
                some = middle
            }
        }
        Ok(from + none)
    }
}

fn with_modulus([v, u]: &[SlopeRange; 2], b: &Integer) -> Option<Inequality> {
    let f = u.numerator(b)?;
    let mirrored = v.numerator(b)?;
    let g = &f - (b - mirrored);
    Some(Inequality::from_parts(vec![f], b.clone(), vec![g]).tidied())
}

/// An inequality with a small modulus: the least, if that is among the first few hundred
/// multiples of an end's denominator or numbers past the Frobenius number.
pub(crate) fn small_inequality(sequence: &Bezout) -> Inequality {
    let mut best = inequality(sequence).tidied();
    let start = frobenius(sequence) + 1u8;
    for (low, high) in minimal_pairs(sequence) {
        let ranges = SlopeRange::pair(&low, &high);
        for step in [&Integer::ONE, &low.x, &high.x] {
            let first = ceil_div(&start, step) * step;
            let moduli = (0..256u16)
                .map(|j| &first + step * j)
                .take_while(|b| b < best.b());
            best = { moduli }
                .find_map(|b| with_modulus(&ranges, &b))
                .unwrap_or(best);
        }
    }
    best
}

/// The inequality with the least modulus. Its u and v lie in the two ranges of some minimal
/// interval, and a gap h has h ≤ gh < b; so leap from one range's next denominator to the other's.
pub(crate) fn least_modulus(sequence: &Bezout, budget: &Budget) -> Result<Inequality> {
    let mut best = small_inequality(sequence);
    for (low, high) in minimal_pairs(sequence) {
        let ranges = SlopeRange::pair(&low, &high);
        let mut b = frobenius(sequence) + 1u8;
        while b < *best.b() {
            budget.check()?;
            match with_modulus(&ranges, &b) {
                Some(inequality) => best = inequality,
                None => {
                    b = ranges
                        .iter()
                        .try_fold(b, |b, range| range.next_denominator(b, budget))?
                }
            }
        }
    }
    Ok(best)
}

/// Whether x is an element.
pub(crate) fn contains(sequence: &Bezout, x: &Integer) -> bool {
    let (low, high) = sequence.ends();
    ceil_div(&(x * &low.k), &low.x) <= floor_div(&(x * &high.k), &high.x)
}
