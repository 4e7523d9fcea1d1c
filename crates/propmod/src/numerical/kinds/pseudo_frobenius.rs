//! The pseudo-Frobenius numbers of a Bézout sequence, by Euclid's algorithm.
//!
//! A gap x has k < vx and ux < k + 1 for one k. Adding a generator lowers both margins vx − k and
//! k + 1 − ux, so x is pseudo-Frobenius exactly when no other gap has both margins as small. In
//! units of 1/`low.x` and 1/`high.x`, the first margin takes each value 1, 2, … and fixes the
//! second modulo the determinant. So these numbers belong to the record lows of an arithmetic
//! progression modulo that.

use crate::arithmetic::{Integer, ceil_div, modulo};
use crate::numerical::Bezout;

/// So many record lows in a row, each `gain` terms after the last and `fall` below it.
struct Records {
    count: Integer,
    gain: Integer,
    fall: Integer,
}

/// The second margin where the first is 1, and the records that follow it.
fn margins(sequence: &Bezout) -> (Integer, Vec<Records>) {
    let ends = sequence.ends();
    // Adding the parent to (x, k) raises the first margin by 1, and lowers the second by `step`.
    let step = ends.low.parent_below().det(&ends.high);
    // A margin is positive, so the residues are taken of the margin less 1.
    let start = modulo(&(&ends.high.x - &step - 1u8), &ends.det());
    let records = record_lows(start.clone(), &step, &ends.det());
    (start + 1u8, records)
}

/// The number of pseudo-Frobenius numbers.
pub(crate) fn semigroup_type(sequence: &Bezout) -> Integer {
    let (_, records) = margins(sequence);
    records
        .iter()
        .map(|records| &records.count)
        .sum::<Integer>()
        + 1u8
}

/// The pseudo-Frobenius numbers, by their first margin.
pub(crate) fn pseudo_frobenius(sequence: &Bezout) -> impl Iterator<Item = Integer> {
    let ends = sequence.ends();
    let (second, records) = margins(sequence);
    let each = |Records { count, gain, fall }| {
        std::iter::repeat_n([gain, fall], count.try_into().unwrap_or(usize::MAX))
    };
    let mut steps = records.into_iter().flat_map(each);
    let next = move |[first, second]: &[Integer; 2]| {
        steps
            .next()
            .map(|[gain, fall]| [first + gain, second - fall])
    };
    // The two margins add up to 1 − (u − v)x.
    let gap = move |[first, second]: [Integer; 2]| {
        let (low, high) = (&ends.low.x, &ends.high.x);
        (low * high - first * high - second * low) / ends.det()
    };
    std::iter::successors(Some([Integer::ONE, second]), next).map(gap)
}

/// The terms of `record` − `step`, `record` − 2·`step`, … that are less than all before them modulo
/// `modulus`, which is prime to the step.
fn record_lows(mut record: Integer, step: &Integer, modulus: &Integer) -> Vec<Records> {
    // The least fall and the least rise that so many steps can give. Euclid's algorithm lowers
    // them as more steps are allowed. The next record comes by the first fall that fits under it.
    let mut fall = modulo(step, modulus);
    let mut rise = modulus - &fall;
    let mut steps_to_fall = Integer::ONE;
    let mut steps_to_rise = Integer::ONE;
    let mut records = Vec::new();
    while !record.is_zero() {
        if fall <= record {
            records.push(Records {
                count: &record / &fall,
                gain: steps_to_fall.clone(),
                fall: fall.clone(),
            });
            record %= &fall;
        } else if fall > rise {
            let while_positive = (&fall - 1u8) / &rise;
            let until_it_fits = ceil_div(&(&fall - &record), &rise);
            let times = while_positive.min(until_it_fits);
            fall -= &rise * &times;
            steps_to_fall += &steps_to_rise * times;
        } else {
            let while_positive = (&rise - 1u8) / &fall;
            rise -= &fall * &while_positive;
            steps_to_rise += &steps_to_fall * while_positive;
        }
    }
    records
}
