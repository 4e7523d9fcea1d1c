//! Whether a point is an element.

use super::decide::may_find_inequality;
use super::runner::{AtLimit, Effort, Method, Table, has_few_generators, whole};
use super::size::Size;
use super::{A_MOMENT, Multiple, Numerical, Semigroup};
use crate::affine::generated;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::certificate::Answer;
use crate::error::Result;
use crate::numerical::invariants;
use crate::point::narrow;
use crate::points::require_natural;

/// Points are asked about by the thousand, so here a method goes first if what it needs is stored.
pub(super) const MEMBERSHIP: Table<[Integer], bool> = Table {
    question: "membership",
    at_limit: AtLimit::TryNext,
    methods: &[
        Method {
            name: "given inequality",
            applies: |s, _| s.given_inequality().is_some(),
            effort: whole,
            run: |s, point, _| Ok(Some(s.own_inequality().holds(point))),
        },
        Method {
            name: "formula",
            applies: |s, _| s.dimension == 1 && s.given_generators().is_some(),
            effort: whole,
            run: |s, point, budget| s.contains_by_formula(&point[0], budget),
        },
        Method {
            name: "Apéry set",
            applies: |s, _| s.has_numerical_generators(),
            effort: whole,
            run: |s, point, budget| Ok(Some(s.apery(budget)?.contains(&point[0]))),
        },
        Method {
            name: "list",
            applies: |s, _| s.has_finitely_many_gaps() && !s.has_numerical_generators(),
            effort: |s, budget| {
                if s.gap_set.peek().is_some() {
                    return Ok(Effort::Whole);
                }
                Ok(match s.size(budget)? {
                    _ if s.will_use_inequality(budget) => Effort::Reserve,
                    Size::Few if !has_few_generators(s, budget) => Effort::Whole,
                    Size::Few | Size::Listable => Effort::Turns(A_MOMENT),
                    Size::Vast => Effort::Reserve,
                })
            },
            run: |s, point, budget| {
                let gaps = s.gap_set(budget)?;
                Ok(Some(
                    narrow(point).is_none_or(|small| !gaps.contains(&small)),
                ))
            },
        },
        Method {
            name: "sums",
            applies: |s, _| s.given_generators().is_some(),
            effort: |s, budget| match s.will_use_inequality(budget) {
                true => Ok(Effort::Reserve),
                false => Ok(Effort::Turns(A_MOMENT)),
            },
            run: |s, point, budget| generated::is_sum(s.generator_list(), point, budget).map(Some),
        },
        Method {
            name: "lattice",
            applies: has_few_generators,
            effort: |s, budget| match s.will_use_inequality(budget) {
                true => Ok(Effort::Reserve),
                false => Ok(Effort::Turns(10 * A_MOMENT)),
            },
            run: |s, point, budget| {
                generated::is_sum_by_lattice(s.generator_list(), point, budget).map(Some)
            },
        },
        Method {
            name: "found inequality",
            applies: may_find_inequality,
            effort: |s, _| match s.decision.peek() {
                Some(_) => Ok(Effort::Whole),
                None => Ok(Effort::Turns(10 * A_MOMENT)),
            },
            run: |s, point, budget| {
                let found = s.decision(budget)?.inequality();
                Ok(found.map(|inequality| inequality.holds(point)))
            },
        },
    ],
};

impl Semigroup {
    /// Whether a point is an element; it is bad input if it is not in Nⁿ. That is immediate for
    /// gaps and for an inequality, and takes Euclid's algorithm for proportionally modular
    /// generators in N or for three. Other generators need their gaps, their Apéry set or their
    /// inequality once, or a search.
    pub fn contains(&self, point: &[Integer], budget: &Budget) -> Result<bool> {
        require_natural(point, self.dimension)?;
        MEMBERSHIP.answer(self, point, budget)
    }

    fn will_use_inequality(&self, budget: &Budget) -> bool {
        budget.allows_search() && self.decision.peek().is_some_and(Answer::is_yes)
    }

    /// Membership for generators in N, unless it needs a table.
    fn contains_by_formula(&self, x: &Integer, budget: &Budget) -> Result<Option<bool>> {
        if let Some(Multiple { factor, primitive }) = self.as_multiple() {
            let is_divisible = (x % factor).is_zero();
            return Ok(Some(
                is_divisible && primitive.contains(&[x / factor], budget)?,
            ));
        }
        if self.generator_list().is_empty() {
            return Ok(Some(x.is_zero()));
        }
        Ok(match self.numerical(budget)? {
            Numerical::Whole => Some(true),
            Numerical::Proportional(sequence) => Some(invariants::contains(sequence, x)),
            Numerical::Other(_, triple) => triple.as_ref().map(|triple| triple.contains(x)),
        })
    }
}
