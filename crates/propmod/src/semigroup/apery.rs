//! The Apéry set of some elements.

use super::Semigroup;
use super::runner::{AtLimit, Method, Table, always, whole};
use crate::algebra::RayBasis;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::numerical::Apery;
use crate::point::{Point, Tuple, is_origin};
use crate::points::Points;

/// The elements from which none of some others can be taken within the semigroup.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AperySet {
    /// Those others, sorted.
    pub of: Points,
    /// The set, sorted.
    pub points: Points,
}

/// One element on each extreme ray, and their Apéry set in any order.
type OfRays = (Vec<Point>, Vec<Point>);

/// The argument is the sorted elements to choose from, or `None` for the least ones.
pub(super) const APERY_SET: Table<Option<Vec<Point>>, OfRays> = Table {
    question: "Apéry set",
    at_limit: AtLimit::TryNext,
    methods: &[
        Method {
            name: "round robin",
            applies: |s, _| s.is_numerical(),
            effort: whole,
            run: |s, chosen, budget| {
                let mut numbers = s.numbers(budget)?;
                let modulus = chosen
                    .as_ref()
                    .map_or(&numbers[0], |chosen| &chosen[0][0])
                    .clone();
                numbers.insert(0, modulus.clone());
                let set = Apery::new(&numbers, budget)?;
                Ok(Some((
                    vec![vec![modulus]],
                    set.elements().map(|w| vec![w]).collect(),
                )))
            },
        },
        Method {
            name: "sums",
            applies: always,
            effort: whole,
            run: |s, chosen, budget| {
                let generators = s.some_generators(budget)?;
                let basis = RayBasis::new(&generators, chosen.as_deref(), s.dimension, budget)?;
                let set = basis.apery_set(budget)?;
                Ok(Some((basis.rays, set)))
            },
        },
    ],
};

impl Semigroup {
    /// The Apéry set of some nonzero elements, by default the least on each extreme ray. It costs
    /// about its size times the number of generators. It is bad input unless the cone has as many
    /// extreme rays as its dimension, as it has in N and N², and each holds one of the elements.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_generators(&Points::from_numbers([5, 7, 11])?, &budget)?;
    /// let set = semigroup.apery_set(None, &budget)?;
    /// assert_eq!(set.points, Points::from_numbers([0, 7, 11, 14, 18])?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn apery_set(&self, of: Option<&Points>, budget: &Budget) -> Result<AperySet> {
        let chosen = of.map(|of| self.nonzero_elements(of, budget)).transpose()?;
        let (rays, mut points) = APERY_SET.answer(self, &chosen, budget)?;
        let mut of = chosen.unwrap_or_else(|| rays.clone());
        of.sort_unstable();
        for other in of.iter().filter(|point| !rays.contains(point)) {
            points = self.without_summand(points, other, budget)?;
        }
        points.sort_unstable();
        Ok(AperySet {
            of: Points::from_rows(self.dimension, of)?,
            points: Points::from_rows(self.dimension, points)?,
        })
    }

    /// The distinct points of a list, sorted. It is bad input unless they are some nonzero
    /// elements.
    fn nonzero_elements(&self, list: &Points, budget: &Budget) -> Result<Vec<Point>> {
        let mut points: Vec<Point> = list.iter().collect();
        points.sort_unstable();
        points.dedup();
        if points.is_empty() {
            return Err(Error::invalid("an Apéry set needs at least one element"));
        }
        for point in &points {
            if !self.contains(point, budget)? || is_origin(point) {
                let point = Tuple(point);
                return Err(Error::invalid(format!(
                    "an Apéry set needs nonzero elements, but {point} is none"
                )));
            }
        }
        Ok(points)
    }

    /// The points that are not `summand` plus an element.
    fn without_summand(
        &self,
        points: Vec<Point>,
        summand: &Point,
        budget: &Budget,
    ) -> Result<Vec<Point>> {
        let mut kept = Vec::new();
        for point in points {
            budget.check()?;
            let rest: Point = point.iter().zip(summand).map(|(x, y)| x - y).collect();
            if rest.iter().any(|c| *c < Integer::ZERO) || !self.contains(&rest, budget)? {
                kept.push(point);
            }
        }
        Ok(kept)
    }
}
