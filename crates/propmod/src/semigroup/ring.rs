//! Is the semigroup ring Cohen-Macaulay, Gorenstein, Buchsbaum?

use super::Semigroup;
use super::runner::{AtLimit, Method, Table, always, whole};
use crate::algebra::{Defect, RayBasis, Ring, ring};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::point::{Point, embedded, unit};
use crate::points::Points;

pub(super) const RING: Table<(), Ring> = Table {
    question: "ring",
    at_limit: AtLimit::Stop,
    methods: &[
        Method {
            name: "type",
            applies: |s, _| s.is_numerical() || s.as_multiple().is_some(),
            effort: whole,
            run: |s, (), budget| match s.as_multiple() {
                Some(multiple) => multiple
                    .primitive
                    .ring_in_n(&multiple.factor, budget)
                    .map(Some),
                None => s.ring_in_n(&Integer::ONE, budget).map(Some),
            },
        },
        Method {
            name: "unit vectors",
            applies: |s, _| s.dimension > 1 && s.has_finitely_many_gaps(),
            effort: whole,
            run: |s, (), budget| s.ring_of_finitely_many_gaps(budget).map(Some),
        },
        Method {
            name: "Apéry set",
            applies: always,
            effort: whole,
            run: |s, (), budget| {
                let basis = RayBasis::new(&s.some_generators(budget)?, None, s.dimension, budget)?;
                ring::by_apery_set(&basis, budget).map(Some)
            },
        },
    ],
};

impl Semigroup {
    /// The properties of the semigroup ring, with the points that show each no. In N that takes as
    /// long as the [pseudo-Frobenius numbers](Self::pseudo_frobenius), with finitely many gaps as
    /// the generators, and else as the [Apéry set](Self::apery_set). It is bad input unless the
    /// cone has as many extreme rays as its dimension.
    ///
    /// ```
    /// use propmod::{Budget, Inequality, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_inequality(Inequality::new([3, 2], 10, [1, -1])?, &budget)?;
    /// assert!(semigroup.ring(&budget)?.is_gorenstein());
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn ring(&self, budget: &Budget) -> Result<Ring> {
        RING.answer(self, &(), budget)
    }

    /// The ring of a multiple of this numerical semigroup. The maximal points of the Apéry set are
    /// the pseudo-Frobenius numbers plus the multiplicity.
    fn ring_in_n(&self, factor: &Integer, budget: &Budget) -> Result<Ring> {
        let m = self.multiplicity(budget)?.unwrap_or_default();
        let maximal = |gap: Integer| vec![(gap + &m) * factor];
        let two = self.two_pseudo_frobenius(budget)?;
        Ok(Ring {
            cohen_macaulay_type: Some(self.semigroup_type(budget)?),
            is_buchsbaum: Some(true),
            defects: Vec::from_iter(two.map(|two| Defect::Maximal(two.map(maximal)))),
            rays: Points::from_numbers([&m * factor])?,
        })
    }

    /// In a dimension above one, any gap keeps the ring from being Cohen-Macaulay, and it is
    /// Buchsbaum exactly when every gap is pseudo-Frobenius.
    ///
    /// Let a gap h plus a generator a be a gap. Then so is eᵢ + a for some i, since otherwise the
    /// unit vectors of h could be added to a one by one. And that eᵢ is a gap too.
    fn ring_of_finitely_many_gaps(&self, budget: &Budget) -> Result<Ring> {
        let n = self.dimension;
        let mut rays = Points::new(n)?;
        let mut unit_gaps: Vec<Point> = Vec::new();
        for axis in (0..n).rev() {
            let m = self.part(&[axis]).multiplicity(budget)?.unwrap_or_default();
            unit_gaps.extend((!m.is_one()).then(|| unit(axis, n)));
            rays.push(&embedded(&[m], &[axis], n))?;
        }
        let hole = self.deep_unit_gap(&unit_gaps, &rays, budget)?;
        let is_buchsbaum = Some(hole.is_none());
        let gap = unit_gaps.into_iter().next().map(Defect::Gap);
        Ok(Ring {
            rays,
            cohen_macaulay_type: gap.is_none().then_some(Integer::ONE),
            is_buchsbaum,
            defects: gap.into_iter().chain(hole).collect(),
        })
    }

    /// A gap among some unit vectors that stays one when a generator is added. The rays are tried
    /// first, as they are known at once and seldom fail to show it.
    fn deep_unit_gap(
        &self,
        gaps: &[Point],
        rays: &Points,
        budget: &Budget,
    ) -> Result<Option<Defect>> {
        let among = |generators: &[Point]| {
            for (generator, hole) in generators
                .iter()
                .flat_map(|a| gaps.iter().map(move |h| (a, h)))
            {
                budget.check()?;
                let sum: Point = generator.iter().zip(hole).map(|(a, h)| a + h).collect();
                if !self.contains(&sum, budget)? {
                    let (hole, generator) = (hole.clone(), generator.clone());
                    return Ok(Some(Defect::DeepHole { hole, generator }));
                }
            }
            Ok(None)
        };
        match among(&Vec::from_iter(rays.iter()))? {
            None => among(&self.some_generators(budget)?),
            found => Ok(found),
        }
    }
}
