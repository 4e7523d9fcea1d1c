//! The minimal and maximal intervals that define a numerical semigroup (the paper's Algorithm 1).

use super::Interval;
use super::bezout::{Bezout, Fraction};
use crate::arithmetic::{Integer, ceil_div, inverse};

/// A minimal closed interval that defines a semigroup, and the maximal open one around it.
/// Every interval between the two defines the same semigroup.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DefiningInterval {
    /// The minimal interval.
    pub minimal: Interval,
    /// The maximal interval.
    pub maximal: Interval,
}

/// The minimal intervals up to the mirror, as slopes. Only the greatest generator can have a choice
/// of ends, and then its two k differ by one.
pub(super) fn minimal_pairs(sequence: &Bezout) -> Vec<(Fraction, Fraction)> {
    let (low, high) = sequence.ends();
    let (inner_low, inner_high) = sequence.ends_up_to(&((&low.x).max(&high.x) - 1u8));
    let moved = |end: &Fraction, by: i8| Fraction {
        x: end.x.clone(),
        k: &end.k + by,
    };
    let other = if low.x > high.x {
        Some((inner_low, moved(&low, 1))).filter(|(_, end)| high.det(end).is_one())
    } else {
        Some((moved(&high, -1), inner_high)).filter(|(end, _)| end.det(&low).is_one())
    };
    [(low, high)].into_iter().chain(other).collect()
}

/// The greatest fraction below the minimal interval [`low`, `high`] whose x is a gap.
///
/// The lattice points under the cone with `high`·x − k < 1 are those of the gaps. The neighbours of
/// `low` from below approach it in steps of `low`; take the last such one. Any fraction nearer than
/// it is a sum with a later neighbour in it, so it is none of them.
fn nearest_gap_below(low: &Fraction, high: &Fraction) -> Fraction {
    debug_assert!(low.det(high) > Integer::ZERO);
    let x = inverse(&low.k, &low.x).expect("a term is in lowest terms");
    let parent = Fraction {
        k: (&x * &low.k - 1u8) / &low.x,
        x,
    };
    parent.plus(
        low,
        &(ceil_div(&(&high.x - parent.det(high)), &low.det(high)) - Integer::ONE),
    )
}

/// The ends of the maximal interval around a minimal one, as slopes.
pub(super) fn widen_pair(low: &Fraction, high: &Fraction) -> (Fraction, Fraction) {
    (
        nearest_gap_below(low, high),
        nearest_gap_below(&high.mirror(), &low.mirror()).mirror(),
    )
}

/// All minimal intervals with their maximal ones, by left end.
pub(crate) fn defining_intervals(sequence: &Bezout) -> Vec<DefiningInterval> {
    let pairs = minimal_pairs(sequence)
        .into_iter()
        .flat_map(|(low, high)| [(high.mirror(), low.mirror()), (low, high)]);
    let mut intervals: Vec<_> = pairs
        .map(|(low, high)| {
            let (outer_low, outer_high) = widen_pair(&low, &high);
            DefiningInterval {
                minimal: Interval::closed_from_slopes(&high.value(), &low.value()),
                maximal: Interval::open_from_slopes(&outer_high.value(), &outer_low.value()),
            }
        })
        .collect();
    intervals.sort_by(|a, b| a.minimal.left().cmp(b.minimal.left()));
    intervals.dedup();
    intervals
}
