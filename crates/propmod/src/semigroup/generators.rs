//! The minimal generators, by the method that suits how the semigroup was given.

use super::decide::may_find_inequality;
use super::runner::{AtLimit, Effort, Method, Table, has_few_generators, whole};
use super::size::Size;
use super::{A_MOMENT, Multiple, Numerical, Semigroup, Source};
use crate::affine::{GapSet, bits, generated, hilbert, sieve};
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::{Limit, ROOM_OF_A_POINT};
use crate::numerical::{Bezout, Fraction};
use crate::points::Points;

/// The cuts beat a sieve where the generators are far fewer than the gaps, and a try of so many
/// vectors shows that. On cases/benchmark.jsonl they take a millisecond or two where they win by
/// much, and 380 ms where they lose by much.
const VECTORS_OF_A_TRY: usize = 5_000;

/// So many given generators are each searched for as a sum first. On cases/large-generators.jsonl
/// that takes 0.1 ms for 94, but over 700 ms for 173, where an inequality takes 50 ms.
const MOST_SEARCHED: usize = 100;

pub(super) const GENERATORS: Table<(), Points> = Table {
    question: "generators",
    at_limit: AtLimit::TryNext,
    methods: &[
        Method {
            name: "formula",
            applies: |s, _| s.dimension == 1 && !matches!(s.source, Source::Gaps),
            effort: whole,
            run: |s, (), budget| {
                let numbers = s.generators_by_formula(budget)?;
                numbers.map(Points::from_numbers).transpose()
            },
        },
        Method {
            name: "Apéry set",
            applies: |s, _| s.has_numerical_generators(),
            effort: whole,
            run: |s, (), budget| {
                Points::from_numbers(s.apery(budget)?.generators.clone()).map(Some)
            },
        },
        Method {
            name: "cuts",
            applies: |s, _| s.given_inequality().is_some() && s.dimension > 1,
            effort: |s, budget| {
                Ok(match s.size(budget)? {
                    Size::Few => Effort::Reserve,
                    Size::Listable => Effort::Turns(hilbert::work_for(VECTORS_OF_A_TRY)),
                    Size::Vast => Effort::Whole,
                })
            },
            run: |s, (), budget| s.generators_by_cuts(budget).map(Some),
        },
        Method {
            name: "sieve",
            applies: |s, _| match s.source {
                Source::Gaps => true,
                _ => s.dimension > 1 && s.has_finitely_many_gaps(),
            },
            effort: |s, budget| match s.source {
                Source::Generators(_) => s.effort_of_listing(budget),
                _ => Ok(Effort::Whole),
            },
            run: |s, (), budget| {
                Points::from_flat(s.dimension, s.generator_set(budget)?.flatten()).map(Some)
            },
        },
        Method {
            name: "sums",
            applies: |s, _| s.given_generators().is_some(),
            effort: |s, _| match s.generator_list().len() {
                ..=MOST_SEARCHED => Ok(Effort::Turns(A_MOMENT)),
                _ => Ok(Effort::Reserve),
            },
            run: |s, (), budget| {
                let minimal = generated::minimal(s.generator_list(), generated::is_sum, budget)?;
                Points::from_rows(s.dimension, minimal).map(Some)
            },
        },
        Method {
            name: "lattice",
            applies: has_few_generators,
            effort: |_, _| Ok(Effort::Turns(10 * A_MOMENT)),
            run: |s, (), budget| {
                let is_sum = generated::is_sum_by_lattice;
                let minimal = generated::minimal(s.generator_list(), is_sum, budget)?;
                Points::from_rows(s.dimension, minimal).map(Some)
            },
        },
        Method {
            name: "found inequality",
            applies: may_find_inequality,
            effort: |_, _| Ok(Effort::Turns(10 * A_MOMENT)),
            run: |s, (), budget| {
                let found = s.by_found_inequality(budget)?;
                found.map(|same| same.generators(budget)).transpose()
            },
        },
    ],
};

/// The terms of a sequence, if they are few enough to hold as big integers.
pub(super) fn terms(sequence: &Bezout, budget: &Budget) -> Result<Vec<Fraction>> {
    let count = sequence.len();
    budget.admit(Limit::Points, &count, || {
        format!("there are {count} minimal generators")
    })?;
    let weight = sequence.weight();
    budget.admit(Limit::Points, &count * weight, || {
        format!("there are {count} minimal generators, each counted as {weight} for its size")
    })?;
    Ok(sequence.terms())
}

impl Semigroup {
    /// The minimal generators by a sieve, on bits where that pays. They are worked out once.
    pub(super) fn generator_set(&self, budget: &Budget) -> Result<&GapSet> {
        self.generator_set.get(budget, |budget| {
            if let Source::Inequality(inequality) = &self.source
                && let Some(generators) = bits::generators_of_inequality(inequality, budget)?
            {
                return Ok(generators);
            }
            let gaps = self.gap_set(budget)?;
            match bits::generators_of_gaps(gaps, budget)? {
                Some(generators) => Ok(generators),
                None => sieve::minimal_generators(gaps, budget),
            }
        })
    }

    /// The minimal generators, sorted. Where the gaps are few they are sieved, in a few passes as a
    /// rule. Otherwise those of an inequality cost about their number times a scan of some of them.
    /// Fails only at a limit or the time-out.
    ///
    /// ```
    /// use propmod::{Budget, Inequality, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_inequality(Inequality::new([2, 3], 5, [0, 0])?, &budget)?;
    /// assert_eq!(semigroup.generators(&budget)?, Points::from_rows(2, [[0, 5], [1, 1], [5, 0]])?);
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn generators(&self, budget: &Budget) -> Result<Points> {
        GENERATORS.answer(self, &(), budget)
    }

    /// The minimal generators in N, for generators or an inequality, unless they need a table.
    fn generators_by_formula(&self, budget: &Budget) -> Result<Option<Vec<Integer>>> {
        if let Some(Multiple { factor, primitive }) = self.as_multiple() {
            let numbers = primitive.generators(budget)?;
            return Ok(Some(numbers.iter().map(|y| &y[0] * factor).collect()));
        }
        if !self.has_finitely_many_gaps() {
            // With g = 0 the solutions are the multiples of one number. Otherwise 0 is all there
            // is.
            return Ok(Some(match self.given_inequality() {
                Some(level) if level.g()[0].is_zero() => {
                    vec![level.b() / gcd([&level.f()[0], level.b()])]
                }
                _ => Vec::new(),
            }));
        }
        Ok(match self.numerical(budget)? {
            Numerical::Whole => Some(vec![Integer::ONE]),
            Numerical::Proportional(sequence) => {
                let terms = terms(sequence, budget)?;
                let mut numbers: Vec<Integer> = terms.into_iter().map(|term| term.x).collect();
                numbers.sort();
                Some(numbers)
            }
            Numerical::Other(_, triple) => triple.as_ref().map(|triple| triple.generators.to_vec()),
        })
    }

    /// The minimal generators of the given inequality as a Hilbert basis.
    fn generators_by_cuts(&self, budget: &Budget) -> Result<Points> {
        // Those on an axis are counted at once, which spares the wait for a refusal.
        for axis in 0..self.dimension {
            let count = self.part(&[axis]).embedding_dimension(budget)?;
            budget.admit(Limit::Points, &count * ROOM_OF_A_POINT, || {
                format!("there are at least {count} minimal generators, each counted as ten")
            })?;
        }
        let generators = hilbert::minimal_generators(self.own_inequality(), budget)?;
        Points::from_rows(self.dimension, generators)
    }

    /// The number of minimal generators. A Bézout sequence is counted without being listed.
    /// Fails only at a limit or the time-out.
    pub fn embedding_dimension(&self, budget: &Budget) -> Result<Integer> {
        match self.bezout(budget)? {
            Some(sequence) => Ok(sequence.len()),
            None => Ok(self.generators(budget)?.len().into()),
        }
    }
}
