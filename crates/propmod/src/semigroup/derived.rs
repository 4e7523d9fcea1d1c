//! Semigroups that are given through others: small elements and quotients.

use std::ops::ControlFlow;

use super::runner::{AtLimit, Method, Table, is_finite, whole};
use super::{Multiple, Semigroup};
use crate::affine::Inequality;
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::{BadInput, Error, Result};
use crate::limit::Limit;
use crate::numerical::invariants;
use crate::point::Tuple;
use crate::points::Points;

/// The argument is the divisor. The methods give the quotient in different ways, and the evidence
/// for its later answers depends on the way.
pub(super) const QUOTIENT: Table<Integer, Semigroup> = Table {
    question: "quotient",
    at_limit: AtLimit::Stop,
    methods: &[
        Method {
            name: "given inequality",
            applies: |s, _| s.given_inequality().is_some(),
            effort: whole,
            run: |s, divisor, _| Ok(Some(scaled(s.own_inequality(), divisor))),
        },
        Method {
            name: "Bézout sequence",
            applies: |s, _| s.is_numerical(),
            effort: whole,
            run: |s, divisor, budget| {
                let found = s.bezout(budget)?.map(invariants::small_inequality);
                Ok(found.map(|inequality| scaled(&inequality, divisor)))
            },
        },
        Method {
            name: "common factor",
            applies: |s, _| s.dimension == 1 && !s.has_finitely_many_gaps(),
            effort: whole,
            run: |s, divisor, budget| match s.as_multiple() {
                Some(multiple) => of_multiple(multiple, divisor, budget).map(Some),
                // It is {0}, which is its own quotient.
                None => Ok(s.given_generators().map(|_| s.clone())),
            },
        },
        Method {
            name: "list",
            applies: is_finite,
            effort: Semigroup::effort_of_listing,
            run: |s, divisor, budget| by_list(s, divisor, budget).map(Some),
        },
        Method {
            name: "found inequality",
            applies: |s, _| s.given_generators().is_some() && s.dimension > 1,
            effort: whole,
            run: |s, divisor, budget| {
                let found = s.decision(budget)?.inequality();
                Ok(found.map(|inequality| scaled(inequality, divisor)))
            },
        },
    ],
};

/// dx solves an inequality exactly when x solves the one with df and dg.
fn scaled(inequality: &Inequality, divisor: &Integer) -> Semigroup {
    let times = |form: &[Integer]| form.iter().map(|c| c * divisor).collect();
    let b = inequality.b().clone();
    let scaled = Inequality::from_parts(times(inequality.f()), b, times(inequality.g()));
    Semigroup::with_inequality(scaled)
}

/// With e = gcd(c, d), dx lies in cT exactly when x = (c/e)y with (d/e)y in T.
fn of_multiple(multiple: &Multiple, divisor: &Integer, budget: &Budget) -> Result<Semigroup> {
    let Multiple { factor, primitive } = multiple;
    let common = gcd([factor, divisor]);
    let inner = primitive.quotient(&(divisor / &common), budget)?;
    let inner = inner.generators(budget)?;
    let generators = inner.iter().map(|y| &y[0] * (factor / &common));
    Semigroup::from_generators(&Points::from_numbers(generators)?, budget)
}

fn by_list(semigroup: &Semigroup, divisor: &Integer, budget: &Budget) -> Result<Semigroup> {
    // A gap fits 32 bits, so a larger divisor divides none.
    let divisor = u32::try_from(divisor).unwrap_or(u32::MAX);
    let mut divided = Vec::new();
    semigroup.gaps(budget)?.for_each(|gap| {
        if gap.iter().all(|c| c % divisor == 0) {
            divided.extend(gap.iter().map(|c| c / divisor));
        }
        ControlFlow::Continue(())
    })?;
    Semigroup::from_gaps(&Points::from_flat(semigroup.dimension, divided)?, budget)
}

impl Semigroup {
    /// The numerical semigroup with these elements and every number after the last. It is bad input
    /// if they do not start with 0 and increase, or are not closed under addition.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_small_elements(&Points::from_numbers([0, 4, 6])?, &budget)?;
    /// assert_eq!(semigroup.generators(&budget)?, Points::from_numbers([4, 6, 7, 9])?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn from_small_elements(elements: &Points, budget: &Budget) -> Result<Self> {
        if elements.dimension() != 1 {
            return Err(Error::invalid("small elements are numbers, not points"));
        }
        let elements: Vec<Integer> = elements.iter().flatten().collect();
        if elements.first() != Some(&Integer::ZERO) || !elements.is_sorted_by(|a, b| a < b) {
            return Err(Error::invalid(
                "the small elements must start with 0 and increase",
            ));
        }
        let genus = &elements[elements.len() - 1] + 1u8 - elements.len();
        budget.admit(Limit::Points, &genus, || format!("there are {genus} gaps"))?;
        // The gaps are within the limit, so the elements fit 32 bits.
        let small = |element: &Integer| u32::try_from(element).unwrap_or(u32::MAX);
        let between = |pair: &[Integer]| small(&pair[0]).saturating_add(1)..small(&pair[1]);
        let gaps = Points::from_flat(1, elements.windows(2).flat_map(between).collect())?;
        Self::from_gaps(&gaps, budget).map_err(|error| match error {
            Error::BadInput(BadInput::NotClosed { left, right, gap }) => Error::invalid(format!(
                "these are not the small elements of a semigroup: {} + {} = {} is missing",
                Tuple(&left),
                Tuple(&right),
                Tuple(&gap)
            )),
            other => other,
        })
    }

    /// The quotient S/d: the points x with dx in S. It is bad input unless d is positive. Unless S
    /// has an inequality or lies in N, its gaps must be finitely many, and they are listed.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_generators(&Points::from_numbers([7, 9])?, &budget)?;
    /// let quotient = semigroup.quotient(&4.into(), &budget)?;
    /// assert_eq!(quotient.generators(&budget)?, Points::from_numbers([4, 7, 9])?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn quotient(&self, divisor: &Integer, budget: &Budget) -> Result<Self> {
        if *divisor <= Integer::ZERO {
            return Err(Error::invalid(format!(
                "the divisor must be positive, but it is {divisor}"
            )));
        }
        match QUOTIENT.run(self, divisor, budget)? {
            Some(quotient) => Ok(quotient),
            // Only a list is left, and that names where the gaps are infinitely many.
            None => by_list(self, divisor, budget),
        }
    }
}
