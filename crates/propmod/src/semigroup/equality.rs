//! Whether two semigroups have the same elements, or one holds the other.

use super::{Semigroup, Source};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::point::Point;

/// How two semigroups lie. They are equal if neither has a point of its own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// The first minimal generator of the first that the second lacks, unless it is a subset.
    pub only_in_first: Option<Point>,
    /// The same for the second.
    pub only_in_second: Option<Point>,
}

impl Semigroup {
    /// Whether either holds the other, with a point for each inclusion that fails. That takes a
    /// test of membership for each generator. It is bad input if the dimensions differ.
    pub fn compare(&self, other: &Self, budget: &Budget) -> Result<Comparison> {
        self.require_same_dimension(other)?;
        // In N, equality shows even where the generators are too many to list.
        if self.is_numerical() && self.equals(other, budget)? {
            return Ok(Comparison::default());
        }
        Ok(Comparison {
            only_in_first: self.generator_outside(other, budget)?,
            only_in_second: other.generator_outside(self, budget)?,
        })
    }

    /// The first generator that another semigroup lacks. It is minimal, as its summands come
    /// earlier.
    fn generator_outside(&self, other: &Self, budget: &Budget) -> Result<Option<Point>> {
        for generator in self.some_generators(budget)?.iter() {
            budget.check()?;
            if !other.contains(generator, budget)? {
                return Ok(Some(generator.clone()));
            }
        }
        Ok(None)
    }

    pub(super) fn require_same_dimension(&self, other: &Self) -> Result<()> {
        match [self.dimension, other.dimension] {
            [n, m] if n == m => Ok(()),
            [n, m] => Err(Error::invalid(format!(
                "the semigroups have the dimensions {n} and {m}"
            ))),
        }
    }

    /// Whether both have the same dimension and the same elements, however they were given. That
    /// takes their minimal generators at most. Fails only at a limit or the time-out.
    ///
    /// ```
    /// use propmod::{Budget, Inequality, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let one = Semigroup::from_generators(&Points::from_numbers([3, 5, 7])?, &budget)?;
    /// let other = Semigroup::from_inequality(Inequality::new([3], 7, [1])?, &budget)?;
    /// assert!(one.equals(&other, &budget)?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn equals(&self, other: &Self, budget: &Budget) -> Result<bool> {
        if self.dimension != other.dimension
            || self.has_finitely_many_gaps() != other.has_finitely_many_gaps()
        {
            return Ok(false);
        }
        match (&self.source, &other.source) {
            (Source::Gaps, Source::Gaps) => return Ok(self.given_gaps() == other.given_gaps()),
            (Source::Generators(one), Source::Generators(two)) if one == two => return Ok(true),
            (Source::Inequality(one), Source::Inequality(two)) if one.tidied() == two.tidied() => {
                return Ok(true);
            }
            _ => {}
        }
        // Intervals tell numerical semigroups apart even if their generators are too many to list.
        if self.is_numerical() && (self.bezout(budget)?.or(other.bezout(budget)?)).is_some() {
            return Ok(self.intervals(budget)? == other.intervals(budget)?);
        }
        Ok(self.generators(budget)? == other.generators(budget)?)
    }
}
