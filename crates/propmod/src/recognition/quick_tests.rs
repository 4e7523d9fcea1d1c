//! Tests on one axis that need no comparison of gaps.
//!
//! An axis of multiplicity m has about m cases, and these tests end nearly all of them in O(log m)
//! steps each: m and the second generator must be solutions, and no number below m may be one.

use super::facts::Fact;
use crate::affine::{Coefficients, GapSet};
use crate::exact::{Exact, Overflow};

/// The two least minimal generators of an axis.
pub(super) struct FirstGenerators {
    pub multiplicity: u32,
    /// The least element that the multiplicity does not divide. Unused if that is 1.
    second: u32,
}

impl FirstGenerators {
    /// For the gaps of an axis.
    pub fn of(gaps: &GapSet) -> Self {
        let m = gaps.multiplicity(0);
        let is_second = |&c: &u32| (m == 1 || !c.is_multiple_of(m)) && !gaps.contains(&[c]);
        Self {
            multiplicity: m,
            second: (m + 1..).find(is_second).unwrap_or(m),
        }
    }

    /// A number on this axis that the candidate gets wrong, if the tests find one.
    pub fn wrong_number<T: Exact>(
        &self,
        candidate: &Coefficients<T>,
        axis: usize,
    ) -> Result<Option<Fact<u32>>, Overflow> {
        let f = &candidate.f[axis];
        let b = &candidate.b;
        let g = &candidate.g[axis];
        let holds = |c: u32| {
            let c = T::from(c.into());
            Ok(T::advance(&T::ZERO, f, &c, b) <= g.times(&c)?)
        };
        let wrong = |point, is_gap| Ok(Some(Fact { point, is_gap }));
        let m = self.multiplicity;
        if !holds(m)? {
            return wrong(m, false);
        }
        if m == 1 {
            return Ok(None);
        }
        let v = Slope {
            numerator: f.minus(g)?,
            denominator: b.clone(),
        };
        let u = Slope {
            numerator: f.clone(),
            denominator: b.clone(),
        };
        if let Some(least_solution) = least_denominator(v, u)?.to_i64()
            && least_solution < m.into()
        {
            return wrong(least_solution as u32, true);
        }
        if !holds(self.second)? {
            return wrong(self.second, false);
        }
        Ok(None)
    }
}

/// A fraction with a positive denominator.
struct Slope<T> {
    numerator: T,
    denominator: T,
}

impl<T: Exact> Slope<T> {
    /// The reciprocal of its fractional part, which must not be 0.
    fn next_quotient(self) -> Self {
        Self {
            denominator: self.numerator.modulo(&self.denominator),
            numerator: self.denominator,
        }
    }
}

/// The least denominator of a fraction from `low` to `high`, for `low` ≤ `high`. That fraction is
/// the common part of their continued fractions, ended by the least term that lies between them.
fn least_denominator<T: Exact>(mut low: Slope<T>, mut high: Slope<T>) -> Result<T, Overflow> {
    // The denominators of the last two convergents.
    let mut before = T::ONE;
    let mut last = T::ZERO;
    loop {
        let ceiling = low.numerator.over_up(&low.denominator)?;
        let floor = high.numerator.over(&high.denominator);
        if ceiling <= floor {
            return ceiling.times(&last)?.plus(&before);
        }
        let next = floor.times(&last)?.plus(&before)?;
        before = std::mem::replace(&mut last, next);
        // Taking reciprocals exchanges the ends.
        (low, high) = (high.next_quotient(), low.next_quotient());
    }
}
