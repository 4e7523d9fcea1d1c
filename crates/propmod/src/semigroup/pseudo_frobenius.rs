//! The maximal gaps: the pseudo-Frobenius elements, and the special gaps among them.

use super::runner::{AtLimit, Effort, Method, Table, always, whole};
use super::{A_MOMENT, Numerical, Semigroup, Source};
use crate::affine::closure;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;
use crate::numerical::kinds;
use crate::point::Point;
use crate::points::Points;

/// In N the Apéry set takes the multiplicity times the generators, so a list gets a try first. At
/// the multiplicity 5,000 the two are level for 8 random generators, and a list wins eightfold for
/// 64.
const WORK_FOR_A_LIST: u64 = 100 * A_MOMENT;

/// For finitely many gaps.
pub(super) const PSEUDO_FROBENIUS: Table<(), Points> = Table {
    question: "pseudo-Frobenius",
    at_limit: AtLimit::TryNext,
    methods: &[
        Method {
            name: "formula",
            applies: |s, _| s.dimension == 1 && !matches!(s.source, Source::Gaps),
            effort: whole,
            run: |s, (), budget| by_formula(s.numerical(budget)?, budget),
        },
        Method {
            name: "list",
            applies: always,
            effort: |s, _| match s.has_numerical_generators() {
                true => Ok(Effort::Turns(WORK_FOR_A_LIST)),
                false => Ok(Effort::Whole),
            },
            run: |s, (), budget| {
                let gaps = s.gap_set(budget)?;
                let maximal = closure::pseudo_frobenius(gaps, s.generator_set(budget)?, budget)?;
                Points::from_flat(s.dimension, maximal.flatten()).map(Some)
            },
        },
        Method {
            name: "Apéry set",
            applies: |s, _| s.has_numerical_generators(),
            effort: whole,
            run: |s, (), budget| {
                Points::from_numbers(s.apery(budget)?.pseudo_frobenius(budget)?).map(Some)
            },
        },
    ],
};

fn by_formula(kind: &Numerical, budget: &Budget) -> Result<Option<Points>> {
    let numbers = match kind {
        Numerical::Whole => Vec::new(),
        Numerical::Proportional(sequence) => {
            let count = kinds::semigroup_type(sequence);
            let weight = sequence.weight();
            budget.admit(Limit::Points, &count * weight, || {
                format!("there are {count} pseudo-Frobenius numbers, each counted as {weight}")
            })?;
            let mut numbers: Vec<Integer> = kinds::pseudo_frobenius(sequence).collect();
            numbers.sort();
            numbers
        }
        Numerical::Other(_, Some(triple)) => triple.pseudo_frobenius(),
        Numerical::Other(_, None) => return Ok(None),
    };
    Points::from_numbers(numbers).map(Some)
}

impl Semigroup {
    /// The pseudo-Frobenius elements: the gaps h with h + s in S for every nonzero element s,
    /// sorted. Costs about as much as the generators. In N it takes Euclid's algorithm if the
    /// semigroup is proportionally modular or has three generators, and else the Apéry set. It is
    /// bad input if the gaps are infinitely many.
    pub fn pseudo_frobenius(&self, budget: &Budget) -> Result<Points> {
        self.require_finite()?;
        PSEUDO_FROBENIUS.answer(self, &(), budget)
    }

    /// Two pseudo-Frobenius numbers, increasing, unless the type is 1. A Bézout sequence may have
    /// too many to list.
    pub(super) fn two_pseudo_frobenius(&self, budget: &Budget) -> Result<Option<[Integer; 2]>> {
        let mut two: Vec<Integer> = match self.bezout(budget)? {
            Some(sequence) => kinds::pseudo_frobenius(sequence).take(2).collect(),
            None => self
                .pseudo_frobenius(budget)?
                .iter()
                .flatten()
                .take(2)
                .collect(),
        };
        two.sort();
        Ok(two.try_into().ok())
    }

    /// The special gaps, the paper's EH(S): the gaps h for which S ∪ {h} is a semigroup, sorted.
    /// Costs as much as [`pseudo_frobenius`](Self::pseudo_frobenius).
    /// It is bad input if the gaps are infinitely many.
    pub fn special_gaps(&self, budget: &Budget) -> Result<Points> {
        let mut special = Points::new(self.dimension)?;
        for gap in self.pseudo_frobenius(budget)?.iter() {
            let double: Point = gap.iter().map(|c| c * 2u8).collect();
            if self.contains(&double, budget)? {
                special.push(&gap)?;
            }
        }
        Ok(special)
    }
}
