//! New semigroups from old ones: intersections, and points added or taken out.

use super::Semigroup;
use crate::affine::GapSet;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::{BadInput, Error, Result};
use crate::limit::{Limit, ROOM_OF_A_POINT};
use crate::point::{Tuple, is_origin, narrow};
use crate::points::{Points, require_natural};

impl Semigroup {
    /// The common elements, by the gaps of both. It is bad input if the dimensions differ, or if
    /// either has infinitely many gaps.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let one = Semigroup::from_generators(&Points::from_numbers([2, 5])?, &budget)?;
    /// let other = Semigroup::from_generators(&Points::from_numbers([3, 4, 5])?, &budget)?;
    /// let both = one.intersection(&other, &budget)?;
    /// assert_eq!(both.generators(&budget)?, Points::from_numbers([4, 5, 6, 7])?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn intersection(&self, other: &Self, budget: &Budget) -> Result<Self> {
        self.require_same_dimension(other)?;
        self.require_finite()?;
        other.require_finite()?;
        let mut flat = self.gap_set(budget)?.flatten();
        flat.extend(other.gap_set(budget)?.flatten());
        let gaps = GapSet::from_points(self.dimension, flat.chunks_exact(self.dimension));
        let genus = gaps.genus();
        budget.admit(Limit::Points, genus, || format!("there are {genus} gaps"))?;
        Ok(Self::with_gap_set(gaps))
    }

    /// The semigroup without some points. It is bad input if the gaps are infinitely many, or if
    /// what is left is no semigroup; the error then names a sum that is missing.
    pub fn without_points(&self, points: &Points, budget: &Budget) -> Result<Self> {
        let mut gaps = self.gaps(budget)?.to_points()?;
        for point in points.iter() {
            gaps.push(&point)?;
            if is_origin(&point) {
                return Err(Error::invalid(
                    "0 cannot be taken out, as it belongs to every semigroup",
                ));
            }
        }
        Self::from_changed_gaps(&gaps, budget)
    }

    /// The semigroup with some more points. It fails as [`without_points`](Self::without_points)
    /// does.
    pub fn with_points(&self, points: &Points, budget: &Budget) -> Result<Self> {
        let n = self.dimension;
        let mut added = Vec::new();
        for point in points.iter() {
            require_natural(&point, n)?;
            // A point that is too large for a gap is an element already.
            added.extend(narrow(&point).into_iter().flatten());
        }
        let added = GapSet::from_points(n, added.chunks_exact(n));
        let flat = self.gap_set(budget)?.flatten();
        let left = flat.chunks_exact(n).filter(|gap| !added.contains(gap));
        Self::from_changed_gaps(
            &Points::from_flat(n, left.flatten().copied().collect())?,
            budget,
        )
    }

    fn from_changed_gaps(gaps: &Points, budget: &Budget) -> Result<Self> {
        Self::from_gaps(gaps, budget).map_err(|error| match error {
            Error::BadInput(BadInput::NotClosed { left, right, gap }) => Error::invalid(format!(
                "the result is not a semigroup: it holds {} and {}, but not their sum {}",
                Tuple(&left),
                Tuple(&right),
                Tuple(&gap)
            )),
            other => other,
        })
    }

    /// The semigroup in N with every number from `conductor` on. The result is given by generators,
    /// so no gap is listed. It is bad input in another dimension, or for a negative conductor.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let even = Semigroup::from_generators(&Points::from_numbers([4, 6])?, &budget)?;
    /// let filled = even.with_conductor(&8.into(), &budget)?;
    /// assert_eq!(filled.generators(&budget)?, Points::from_numbers([4, 6, 9, 11])?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn with_conductor(&self, conductor: &Integer, budget: &Budget) -> Result<Self> {
        self.require_dimension_one("a conductor")?;
        if *conductor < Integer::ZERO {
            return Err(Error::invalid(format!(
                "the conductor must not be negative, but it is {conductor}"
            )));
        }
        let first = conductor.clone().max(Integer::ONE);
        let mut numbers = self.numbers(budget)?;
        // With one number in each class modulo the multiplicity, all greater ones follow.
        let count = numbers.first().map_or(&first, |m| m.min(&first)).clone();
        budget.admit(Limit::Points, &count * ROOM_OF_A_POINT, || {
            format!("the conductor adds {count} generators, each counted as ten")
        })?;
        let count = usize::try_from(count).expect("the count was admitted");
        numbers.extend((0..count).map(|offset| &first + offset));
        Self::from_generators(&Points::from_numbers(numbers)?, budget)
    }
}
