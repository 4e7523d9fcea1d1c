//! The numbers that describe a semigroup.

use std::fmt;

use super::decide::may_find_inequality;
use super::runner::{AtLimit, Effort, Method, Table, whole};
use super::{A_MOMENT, Numerical, Semigroup, Source};
use crate::affine::cones::Cones;
use crate::affine::{Inequality, count, generated};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::numerical::invariants;

/// For finitely many gaps.
pub(super) const GENUS: Table<(), Integer> = Table {
    question: "genus",
    at_limit: AtLimit::TryNext,
    methods: &[
        Method {
            name: "no gaps",
            applies: |s, _| {
                s.given_inequality()
                    .is_some_and(Inequality::holds_everywhere)
            },
            effort: whole,
            run: |_, (), _| Ok(Some(Integer::ZERO)),
        },
        Method {
            name: "formula",
            applies: |s, _| s.has_numerical_generators(),
            effort: whole,
            run: |s, (), budget| {
                Ok(Some(match s.numerical(budget)? {
                    Numerical::Whole => Integer::ZERO,
                    Numerical::Proportional(sequence) => invariants::genus(sequence),
                    Numerical::Other(_, Some(triple)) => triple.genus(),
                    Numerical::Other(_, None) => s.apery(budget)?.genus(),
                }))
            },
        },
        Method {
            name: "runs",
            applies: |s, _| s.has_finite_inequality() && s.dimension > 1,
            effort: |s, budget| count::work_for_runs(s.own_inequality(), budget).map(Effort::Once),
            run: |s, (), budget| count::genus_by_runs(s.own_inequality(), budget),
        },
        Method {
            name: "cones",
            applies: |s, _| s.has_finite_inequality() && s.dimension > 1,
            effort: |s, budget| {
                let work = count::work_if_cones_win(s.own_inequality(), budget)?;
                Ok(work.map_or(Effort::Reserve, |_| Effort::Whole))
            },
            run: |s, (), budget| Cones::new(s.own_inequality()).genus(budget).map(Some),
        },
        Method {
            name: "rows",
            applies: |s, _| s.has_finite_inequality(),
            effort: whole,
            run: |s, (), budget| count::genus_by_rows(s.own_inequality(), budget).map(Some),
        },
        Method {
            name: "list",
            applies: |s, _| s.given_inequality().is_none() && !s.has_numerical_generators(),
            effort: Semigroup::effort_of_listing,
            run: |s, (), budget| Ok(Some(s.gap_set(budget)?.genus().into())),
        },
        Method {
            name: "Apéry set",
            applies: |s, _| s.given_generators().is_some() && s.dimension > 1,
            effort: |_, _| Ok(Effort::Turns(10 * A_MOMENT)),
            run: |s, (), budget| {
                generated::genus_by_apery_set(s.generator_list(), budget).map(Some)
            },
        },
        Method {
            name: "found inequality",
            applies: may_find_inequality,
            effort: |_, _| Ok(Effort::Turns(80 * A_MOMENT)),
            run: |s, (), budget| {
                let found = s.by_found_inequality(budget)?;
                found.map(|same| same.finite_genus(budget)).transpose()
            },
        },
    ],
};

/// The number of gaps.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Genus {
    /// So many.
    Finite(Integer),
    /// Infinitely many.
    Infinite,
}

impl fmt::Display for Genus {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Genus::Finite(genus) => genus.fmt(out),
            Genus::Infinite => out.write_str("infinity"),
        }
    }
}

impl Semigroup {
    /// The number of gaps. For an inequality of a fixed dimension, the time is polynomial in the
    /// digits, and no gap is stored. So it is for proportionally modular generators with many gaps.
    /// Fails only at a limit or the time-out.
    pub fn genus(&self, budget: &Budget) -> Result<Genus> {
        if !self.has_finitely_many_gaps() {
            return Ok(Genus::Infinite);
        }
        self.finite_genus(budget).map(Genus::Finite)
    }

    /// The genus; it is bad input if that is infinite.
    pub(super) fn finite_genus(&self, budget: &Budget) -> Result<Integer> {
        self.require_finite()?;
        GENUS.answer(self, &(), budget)
    }

    /// The greatest gap of a numerical semigroup, and −1 for N. It takes one run of Euclid's
    /// algorithm if the semigroup is proportionally modular or has three generators, and else the
    /// Apéry set. It is bad input unless the semigroup is numerical.
    pub fn frobenius(&self, budget: &Budget) -> Result<Integer> {
        self.require_dimension_one("the Frobenius number")?;
        if matches!(self.source, Source::Gaps) && self.given_gaps().genus() > 0 {
            return Ok(self.given_gaps().max_degree().into());
        }
        Ok(match self.numerical(budget)? {
            Numerical::Whole => Integer::NEG_ONE,
            Numerical::Proportional(sequence) => invariants::frobenius(sequence),
            Numerical::Other(_, Some(triple)) => triple.frobenius(),
            Numerical::Other(_, None) => self.apery(budget)?.frobenius(),
        })
    }

    /// The least nonzero element in dimension one; `None` for {0}. Takes one run of Euclid's
    /// algorithm at most. It is bad input in any other dimension.
    pub fn multiplicity(&self, budget: &Budget) -> Result<Option<Integer>> {
        self.require_dimension_one("the multiplicity")?;
        Ok(match self.bezout(budget)? {
            Some(sequence) => Some(sequence.middle.x.clone()),
            None => self.numbers(budget)?.into_iter().next(),
        })
    }
}
