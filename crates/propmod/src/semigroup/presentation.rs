//! A minimal presentation of a semigroup in N.

use super::Semigroup;
use super::generators::terms;
use super::runner::{AtLimit, Method, Table, always, whole};
use crate::algebra::{Presentation, presentation};
use crate::budget::Budget;
use crate::error::Result;

/// For numerical semigroups. The methods give the same Betti elements, but other relations.
pub(super) const PRESENTATION: Table<(), Presentation> = Table {
    question: "presentation",
    at_limit: AtLimit::Stop,
    methods: &[
        Method {
            name: "Bézout sequence",
            applies: always,
            effort: whole,
            run: |s, (), budget| {
                let Some(sequence) = s.bezout(budget)? else {
                    return Ok(None);
                };
                let count = sequence.len();
                presentation::admit(
                    &((&count - 1u8) * (&count - 2u8) / 2u8 + 1u8),
                    &count,
                    budget,
                )?;
                presentation::of_sequence(&terms(sequence, budget)?, budget).map(Some)
            },
        },
        Method {
            name: "Apéry set",
            applies: always,
            effort: whole,
            run: |s, (), budget| presentation::of_apery_set(s.apery(budget)?, budget).map(Some),
        },
    ],
};

impl Semigroup {
    /// A minimal presentation. For a proportionally modular semigroup it takes a few operations for
    /// each relation, and for another its Apéry set. It is bad input unless the dimension is one.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_generators(&Points::from_numbers([3, 5, 7])?, &budget)?;
    /// let relations = semigroup.presentation(&budget)?.relations;
    /// let betti = Points::from_numbers(relations.into_iter().map(|relation| relation.element))?;
    /// assert_eq!(betti, Points::from_numbers([10, 12, 14])?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn presentation(&self, budget: &Budget) -> Result<Presentation> {
        self.require_dimension_one("a presentation")?;
        if self.is_numerical() {
            return PRESENTATION.answer(self, &(), budget);
        }
        // A multiple has the same relations. What else lies in N has one generator or none.
        let relations = match self.as_multiple() {
            Some(multiple) => multiple.primitive.presentation(budget)?.relations,
            None => Vec::new(),
        };
        let pairs = relations
            .into_iter()
            .map(|relation| relation.factorizations);
        let generators = self.generators(budget)?.iter().flatten().collect();
        Ok(Presentation::new(generators, pairs.collect()))
    }
}
