//! Whether points are elements.

use super::{A_SHORT_SEARCH, Numerical, Semigroup, Source, unless_limited};
use crate::affine::{GapSet, generated};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;
use crate::numerical::invariants;
use crate::point::{Point, narrow, next_in_box, widen};
use crate::points::{Points, require_natural};

fn is_outside(gaps: &GapSet, point: &[Integer]) -> bool {
    narrow(point).is_none_or(|small| !gaps.contains(&small))
}

impl Semigroup {
    /// Whether a point is an element; it is bad input if it is not in Nⁿ. That is immediate for gaps
    /// and for an inequality, and takes a Euclid for proportionally modular generators in N or for
    /// three. Other generators need their gaps, their Apéry set or their inequality once, or a search.
    pub fn contains(&self, point: &[Integer], budget: &Budget) -> Result<bool> {
        require_natural(point, self.dimension)?;
        if let Source::Generators(generators) = &self.source
            && self.dimension > 1
            && !self.has_few_gaps(budget)
        {
            if self.answer.get().is_none()
                && let Some(is_sum) = unless_limited(generated::is_sum(
                    generators,
                    point,
                    &budget.capped(A_SHORT_SEARCH),
                ))?
            {
                return Ok(is_sum);
            }
            if let Some(inequality) = self.inequality_from_generators(budget)? {
                return Ok(inequality.holds(point));
            }
        }
        self.contains_without_deciding(point, budget)
    }

    /// Membership of a point of Nⁿ, by means that never look for an inequality in dimension above one.
    pub(super) fn contains_without_deciding(
        &self,
        point: &[Integer],
        budget: &Budget,
    ) -> Result<bool> {
        let generators = match (&self.source, self.gap_set.get()) {
            (Source::Inequality(inequality), _) => return Ok(inequality.holds(point)),
            (Source::Generators(generators), None) => generators,
            _ => return Ok(is_outside(self.gap_set(budget)?, point)),
        };
        if let Some((divisor, primitive)) = self.primitive() {
            return Ok((&point[0] % divisor).is_zero()
                && primitive.contains(&[&point[0] / divisor], budget)?);
        }
        let direct = match self.dimension {
            _ if !self.has_finitely_many_gaps() => None,
            1 => match self.numerical(budget)? {
                Numerical::Whole => Some(true),
                Numerical::Proportional(sequence) => {
                    Some(invariants::contains(sequence, &point[0]))
                }
                Numerical::Other(_, Some(triple)) => Some(triple.contains(&point[0])),
                Numerical::Other(_, None) => {
                    unless_limited(self.apery(budget))?.map(|apery| apery.contains(&point[0]))
                }
            },
            _ if !self.may_be_listable(budget) => None,
            _ => unless_limited(self.gap_set(budget))?.map(|gaps| is_outside(gaps, point)),
        };
        direct.map_or_else(|| generated::is_sum(generators, point, budget), Ok)
    }

    /// The gaps x with 0 ≤ x ≤ `corner`, sorted. This also works with infinitely many gaps, at the
    /// cost of one test for each point of the box. It is bad input if the corner is not in Nⁿ.
    pub fn gaps_within(&self, corner: &[Integer], budget: &Budget) -> Result<Points> {
        require_natural(corner, self.dimension)?;
        let is_inside = |point: &Point| point.iter().zip(corner).all(|(x, c)| x <= c);
        let volume: Integer = corner.iter().map(|c| c + 1u8).product();
        if let Err(refusal) = budget.admit(Limit::Points, &volume, || {
            format!("the box has {volume} points")
        }) {
            self.require_finite().map_err(|_| refusal)?;
            return Points::from_rows(
                self.dimension,
                self.gaps(budget)?.to_points()?.iter().filter(is_inside),
            );
        }
        let corner = narrow(corner).expect("the limit on points is below 2³²");
        if let Source::Generators(generators) = &self.source {
            let inside: Vec<Vec<u32>> = generators
                .iter()
                .filter(|a| is_inside(a))
                .filter_map(|a| narrow(a))
                .collect();
            // In N, many generators are better served by their Apéry set.
            if self.dimension > 1 || inside.len() <= 64 {
                return Points::from_flat(
                    self.dimension,
                    generated::gaps_in_box(&inside, &corner, budget)?,
                );
            }
        }
        let mut gaps = Vec::new();
        let mut point = vec![0; self.dimension];
        for count in 0.. {
            budget.poll(count)?;
            if !self.contains(&widen(&point), budget)? {
                gaps.extend(&point);
            }
            if !next_in_box(&mut point, &corner) {
                break;
            }
        }
        Points::from_flat(self.dimension, gaps)
    }
}
