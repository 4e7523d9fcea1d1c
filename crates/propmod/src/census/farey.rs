//! Counts proportionally modular numerical semigroups in O(1) each.
//!
//! Such a semigroup has one mirror pair of maximal intervals ]v, u[ of slopes, and exactly one of the
//! two has v < 1/2 (if 1/2 is inside, they are the same). The ends are fractions k/x with x a gap.
//!
//! Fix v = k/a, and give each x ≥ 1 the least fraction κ/x above v. Its determinant with v is some
//! d in [1, a], and x is a gap when κ/x ≥ u. So lowering u adds gaps in the order of d/x. The
//! primitive points (d, x) come in that order by the recurrence of the Farey sequence of order a,
//! and each brings its ⌊a/d⌋ multiples. From d/x ≤ 1 on, a is a gap too, so the interval is maximal.

use dashu_int::ops::Gcd;

use super::numerical::Rows;
use crate::arithmetic::{Rational, inverse, ratio};
use crate::budget::Budget;
use crate::error::Result;

/// One maximal interval: v = k/a, and u is the fraction with denominator x and determinant d.
#[derive(Clone, Copy)]
pub(super) struct MaximalInterval {
    pub genus: u32,
    /// Kept up only in a sweep by Frobenius number.
    pub frobenius: u32,
    a: u32,
    k: u32,
    d: u32,
    x: i64,
}

impl MaximalInterval {
    /// The slopes v and u.
    pub fn slopes(&self) -> (Rational, Rational) {
        let above = (i64::from(self.d) + i64::from(self.k) * self.x) / i64::from(self.a);
        (
            ratio(&self.k.into(), &self.a.into()),
            ratio(&above.into(), &self.x.into()),
        )
    }
}

/// Visits the maximal intervals up to the last of `rows` whose v has the denominator `a`.
#[inline]
pub(super) fn sweep(
    a: u32,
    rows: Rows,
    budget: &Budget,
    mut visit: impl FnMut(MaximalInterval) -> Result<()>,
) -> Result<()> {
    for k in (0..a.div_ceil(2)).filter(|&k| a.gcd(k) == 1) {
        budget.check()?;
        // The first point is that of (k + 1)/a. Before it come the x < a with ⌊(k + 1)x/a⌋ = ⌊kx/a⌋,
        // and summing both floors shows that they are (a − γ)/2.
        let common = a.gcd(k + 1);
        let mut d = a / common;
        let mut genus = (a + common) / 2;
        let unit = inverse(&((k + 1) / common).into(), &d.into())
            .and_then(|unit| u64::try_from(unit).ok());
        let mut previous =
            (unit.expect("the common factor is gone") * u64::from(k) % u64::from(d)) as u32;
        let mut x = i64::from(d);
        let mut previous_x = i64::from(previous) - i64::from(common);
        // The first point brings a, and the gaps before it are smaller.
        let mut frobenius = a;
        while match rows {
            Rows::Genus(last) => genus <= last,
            Rows::Frobenius(last) => frobenius <= last,
        } {
            visit(MaximalInterval {
                genus,
                frobenius,
                a,
                k,
                d,
                x,
            })?;
            debug_assert!((1..=a).contains(&d));
            let quotient = (a + previous) / d;
            (previous, d) = (d, quotient * d - previous);
            (previous_x, x) = (x, i64::from(quotient) * x - previous_x);
            genus += a / d;
            if let Rows::Frobenius(last) = rows {
                let greatest_multiple = (i64::from(a / d) * x).min(i64::from(last) + 1);
                frobenius = frobenius.max(greatest_multiple as u32);
            }
        }
    }
    Ok(())
}
