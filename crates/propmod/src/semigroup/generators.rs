//! The minimal generators, by the method that suits how the semigroup was given.

use super::{A_SHORT_SEARCH, Numerical, Semigroup, Source, cached, unless_limited};
use crate::affine::{BitSieve, GapSet, Inequality, generated, hilbert, sieve};
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::{Error, Result, Stopped};
use crate::limit::Limit;
use crate::numerical::{Bezout, Fraction};
use crate::point::Point;
use crate::points::Points;

/// The terms of a sequence, if they are few enough to hold as big integers.
pub(super) fn terms(sequence: &Bezout, budget: &Budget) -> Result<Vec<Fraction>> {
    let count = sequence.len();
    budget.admit(Limit::Points, &count, || {
        format!("there are {count} minimal generators")
    })?;
    let weight = sequence.weight();
    budget.admit(Limit::Points, &count * weight, || {
        format!("there are {count} minimal generators, each counted as {weight} for its size")
    })?;
    Ok(sequence.terms())
}

impl Semigroup {
    pub(super) fn generator_set(&self, budget: &Budget) -> Result<&GapSet> {
        cached(&self.generator_set, || {
            if let Source::Inequality(inequality) = &self.source
                && let Some(sieve) = BitSieve::new(inequality, budget)
            {
                return sieve.minimal_generators(budget);
            }
            sieve::minimal_generators(self.gap_set(budget)?, budget)
        })
    }

    fn sieved_generators(&self, budget: &Budget) -> Result<Points> {
        Points::from_flat(self.dimension, self.generator_set(budget)?.flatten())
    }

    /// The minimal generators, sorted. Where the gaps are few they are sieved, in a few passes as a
    /// rule. Otherwise those of an inequality cost about their number times a scan of some of them.
    /// Fails only at a limit or the time-out.
    ///
    /// ```
    /// use propmod::{Budget, Inequality, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_inequality(Inequality::new([2, 3], 5, [0, 0])?, &budget)?;
    /// assert_eq!(semigroup.generators(&budget)?, Points::from_rows(2, [[0, 5], [1, 1], [5, 0]])?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn generators(&self, budget: &Budget) -> Result<Points> {
        match &self.source {
            Source::Gaps => self.sieved_generators(budget),
            _ if self.dimension == 1 => Points::from_numbers(self.numerical_generators(budget)?),
            Source::Inequality(inequality) => self.generators_of_inequality(inequality, budget),
            Source::Generators(given) => self.minimal_among(given, budget),
        }
    }

    fn numerical_generators(&self, budget: &Budget) -> Result<Vec<Integer>> {
        if let Some((divisor, primitive)) = self.primitive() {
            let numbers = primitive.numerical_generators(budget)?;
            return Ok(numbers.iter().map(|number| number * divisor).collect());
        }
        if !self.has_finitely_many_gaps() {
            // The solutions are the multiples of one number, or 0 alone.
            let level = self
                .given_inequality()
                .filter(|inequality| inequality.g()[0].is_zero());
            let period = |level: &Inequality| level.b() / gcd([&level.f()[0], level.b()]);
            return Ok(level.map(period).into_iter().collect());
        }
        match self.numerical(budget)? {
            Numerical::Whole => Ok(vec![Integer::ONE]),
            Numerical::Proportional(sequence) => {
                let mut numbers: Vec<Integer> = terms(sequence, budget)?
                    .into_iter()
                    .map(|term| term.x)
                    .collect();
                numbers.sort();
                Ok(numbers)
            }
            Numerical::Other(_, Some(triple)) => Ok(triple.generators.to_vec()),
            Numerical::Other(_, None) => match unless_limited(self.apery(budget))? {
                Some(apery) => Ok(apery.generators.clone()),
                None => Ok(generated::minimal(
                    self.given_generators().unwrap_or_default(),
                    budget,
                )?
                .concat()),
            },
        }
    }

    fn generators_of_inequality(&self, inequality: &Inequality, budget: &Budget) -> Result<Points> {
        let by_cuts = |budget: &Budget| {
            // Those on an axis are counted at once, which spares the wait for a refusal.
            for axis in 0..self.dimension {
                let count = self.face(&[axis], budget)?.embedding_dimension(budget)?;
                budget.admit(Limit::Points, &count * 10u8, || {
                    format!("there are at least {count} minimal generators, each counted as ten")
                })?;
            }
            Points::from_rows(
                self.dimension,
                hilbert::minimal_generators(inequality, budget)?,
            )
        };
        if !self.has_finitely_many_gaps() {
            return by_cuts(budget);
        }
        // The cuts win where the generators are far fewer than the gaps, and a short try shows that.
        let is_listable = self.may_be_listable(budget);
        if !self.has_few_gaps(budget) {
            match by_cuts(&budget.capped(if is_listable { 50_000 } else { u64::MAX })) {
                Err(refusal @ Error::Stopped(Stopped::Limit { .. })) if !is_listable => {
                    return unless_limited(self.sieved_generators(budget))?.ok_or(refusal);
                }
                tried => {
                    if let Some(generators) = unless_limited(tried)? {
                        return Ok(generators);
                    }
                }
            }
        }
        unless_limited(self.sieved_generators(budget))?.map_or_else(|| by_cuts(budget), Ok)
    }

    fn minimal_among(&self, given: &[Point], budget: &Budget) -> Result<Points> {
        let by_sums =
            |budget: &Budget| Points::from_rows(self.dimension, generated::minimal(given, budget)?);
        let sieved = || match self.has_finitely_many_gaps() {
            true => unless_limited(self.sieved_generators(budget)),
            false => Ok(None),
        };
        if self.has_few_gaps(budget)
            && let Some(generators) = sieved()?
        {
            return Ok(generators);
        }
        if given.len() <= 100
            && let Some(generators) = unless_limited(by_sums(&budget.capped(A_SHORT_SEARCH)))?
        {
            return Ok(generators);
        }
        if let Some(inequality) = self.inequality_from_generators(budget)? {
            return Self::from_inequality(inequality.clone(), budget)?.generators(budget);
        }
        sieved()?.map_or_else(|| by_sums(budget), Ok)
    }

    /// The number of minimal generators. A Bézout sequence is counted without being listed.
    /// Fails only at a limit or the time-out.
    pub fn embedding_dimension(&self, budget: &Budget) -> Result<Integer> {
        match self.bezout(budget)? {
            Some(sequence) => Ok(sequence.len()),
            None => Ok(self.generators(budget)?.len().into()),
        }
    }
}
