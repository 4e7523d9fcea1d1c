//! Whether two semigroups have the same elements.

use super::{Semigroup, Source};
use crate::budget::Budget;
use crate::error::Result;

impl Semigroup {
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
