//! Is the semigroup proportionally modular, and by which inequality?

use super::runner::{AtLimit, Effort, Method, Table, is_finite, whole};
use super::{A_MOMENT, Numerical, Semigroup, Source};
use crate::affine::{Inequality, closure};
use crate::budget::Budget;
use crate::certificate::{Answer, Refutation};
use crate::error::Result;
use crate::geometry::{Layer, layers};
use crate::limit::Limit;
use crate::numerical::invariants;
use crate::recognition::{self, Means, Obstruction, paper};

/// The verdict, with whatever evidence comes first.
pub(super) const DECISION: Table<(), Answer> = Table {
    question: "decision",
    at_limit: AtLimit::Stop,
    methods: &[
        Method {
            name: "given inequality",
            applies: |s, _| s.given_inequality().is_some(),
            effort: whole,
            run: |s, (), _| Ok(Some(Answer::Yes(s.own_inequality().reduced()))),
        },
        Method {
            name: "Bézout sequence",
            applies: |s, _| s.has_numerical_generators(),
            effort: whole,
            run: |s, (), budget| Ok(Some(answer_in_dimension_one(s.numerical(budget)?))),
        },
        Method {
            name: "periods",
            applies: |s, _| s.given_generators().is_some() && !s.has_finitely_many_gaps(),
            effort: whole,
            run: |s, (), budget| s.recognise_generated(Means::Periods, budget).map(Some),
        },
        Method {
            name: "search from gaps",
            applies: is_finite,
            effort: |s, budget| match s.source {
                Source::Generators(_) if s.has_few_gaps(budget)? => {
                    Ok(Effort::Turns(first_turn(s)))
                }
                Source::Gaps => Ok(Effort::Whole),
                _ => Ok(Effort::Reserve),
            },
            run: |s, (), budget| {
                // A long turn must not take the list up to the default limit, which would stop all.
                let room = Limit::Points.default_value();
                let gaps = budget.attempt(room, |budget| s.gap_set(budget))?;
                gaps.map(|gaps| recognition::recognise(gaps, budget))
                    .transpose()
            },
        },
        Method {
            name: "search from generators",
            applies: |s, _| s.given_generators().is_some(),
            effort: |s, budget| match s.has_few_gaps(budget)? {
                true => Ok(Effort::Turns(8 * first_turn(s))),
                false => Ok(Effort::Whole),
            },
            run: |s, (), budget| s.recognise_generated(Means::SearchAlone, budget).map(Some),
        },
    ],
};

/// The first turn of the search from gaps: a moment for each generator, which is about what the
/// lists of cases/benchmark.jsonl take up to 100,000 gaps, or more. The slow lists of
/// bench/hunter.py are decided sooner without their gaps, so the search from generators gets eight
/// times as much.
fn first_turn(semigroup: &Semigroup) -> u64 {
    A_MOMENT * (1 + semigroup.generator_list().len() as u64)
}

fn answer_in_dimension_one(kind: &Numerical) -> Answer {
    match kind {
        Numerical::Whole => Answer::Yes(Inequality::whole_space(1)),
        Numerical::Proportional(sequence) => Answer::Yes(invariants::small_inequality(sequence)),
        Numerical::Other(misfit, _) => Answer::NoBezoutSequence(misfit.clone()),
    }
}

/// The condition of a method that first looks for an inequality of generators in Nⁿ.
pub(super) fn may_find_inequality(semigroup: &Semigroup, budget: &Budget) -> bool {
    semigroup.given_generators().is_some() && semigroup.dimension > 1 && budget.allows_search()
}

impl Semigroup {
    /// Decides whether the semigroup is proportionally modular, with the evidence either way.
    ///
    /// A yes has small coefficients, and has been compared with the gaps or with the generators.
    /// The search usually takes a few dozen to a few thousand pivots, and a few passes over the
    /// gaps or a few Hilbert bases; no polynomial bound in the dimension is known. Generators of a
    /// numerical semigroup take one step each. Fails only at a limit or the time-out.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let gaps = Points::from_rows(2, [[0, 1], [1, 0], [1, 1]])?;
    /// let semigroup = Semigroup::from_gaps(&gaps, &budget)?;
    /// let answer = semigroup.check(&budget)?;
    /// assert!(!answer.is_yes());
    /// assert!(semigroup.verify(&answer, &budget)?.is_valid());
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn check(&self, budget: &Budget) -> Result<Answer> {
        let answer = self.answer(budget)?;
        answer.admit(budget)?;
        Ok(answer.clone())
    }

    /// The verdict, which is worked out once.
    pub(super) fn decision(&self, budget: &Budget) -> Result<&Answer> {
        self.decision
            .get(budget, |budget| DECISION.answer(self, &(), budget))
    }

    pub(super) fn recognise_generated(&self, means: Means, budget: &Budget) -> Result<Answer> {
        recognition::recognise_generated(self.generator_list(), self.dimension, means, budget)
    }

    /// The no by periods, if they are what decides the semigroup. [`check`](Self::check) prefers a
    /// refutation that older programs read, but this one is often far shorter.
    /// Fails only at a limit or the time-out.
    pub fn refutation_by_periods(&self, budget: &Budget) -> Result<Option<Refutation>> {
        Ok(match self.decision(budget)? {
            Answer::NoByGenerators(no) if no.uses_periods() => Some(Refutation::clone(no)),
            _ => None,
        })
    }

    /// The same semigroup as given by an inequality, if it has one.
    pub(super) fn by_found_inequality(&self, budget: &Budget) -> Result<Option<Self>> {
        let found = self.decision(budget)?.inequality().cloned();
        Ok(found.map(Self::with_inequality))
    }

    /// As [`check`](Self::check), but a yes has the least modulus of all inequalities that define
    /// the semigroup. That needs finitely many gaps, and a search of every smaller modulus. It is
    /// bad input if the gaps are infinitely many.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let generators = Points::from_numbers([10, 11, 12, 13, 27])?;
    /// let semigroup = Semigroup::from_generators(&generators, &budget)?;
    /// assert_eq!(semigroup.check_smallest(&budget)?.inequality().unwrap().b(), &68.into());
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn check_smallest(&self, budget: &Budget) -> Result<Answer> {
        self.require_finite()?;
        let known = match self.check(budget)? {
            Answer::Yes(known) if !known.holds_everywhere() => known,
            settled => return Ok(settled),
        };
        if let Some(sequence) = self.bezout(budget)? {
            return invariants::least_modulus(sequence, budget).map(Answer::Yes);
        }
        let gaps = self.gap_set(budget)?;
        let generators = self.generator_set(budget)?;
        let maximal = closure::pseudo_frobenius(gaps, generators, budget)?;
        recognition::least_modulus(&known, gaps, generators, &maximal, budget).map(Answer::Yes)
    }

    /// The inequality that the paper's Algorithms 2 and 3 find, or `None` for a no. Its
    /// [`axes`](Inequality::axes) are their p, q, μ and ν. The cost is exponential in the
    /// dimension. It is bad input if the gaps are infinitely many.
    pub fn check_by_paper(&self, budget: &Budget) -> Result<Option<Inequality>> {
        let gaps = self.gap_set(budget)?;
        let mut axes = Vec::new();
        for axis in 0..self.dimension {
            let on_axis = Self::with_gap_set(gaps.face(&[axis]));
            if let Some(intervals) = on_axis.intervals(budget)? {
                axes.push((axis, intervals));
            }
        }
        if axes.is_empty() {
            return Ok(Some(Inequality::whole_space(self.dimension)));
        }
        let has_gaps = |axis: usize| axes.iter().any(|(other, _)| *other == axis);
        let is_on_face = |y: &&[u32]| (0..y.len()).all(|axis| y[axis] == 0 || has_gaps(axis));
        let all_generators = self.generator_set(budget)?.flatten();
        let on_face = all_generators
            .chunks_exact(self.dimension)
            .filter(is_on_face);
        let input = paper::Input {
            gaps,
            generators: on_face.map(<[u32]>::to_vec).collect(),
            axes,
        };
        paper::algorithm(&input, budget)
    }

    /// For a no with a case analysis: a smallest face that fails, and a few points that cannot hold
    /// together. Costs one more search for each axis and for each point.
    /// Fails only at a limit or the time-out.
    pub fn obstruction(&self, budget: &Budget) -> Result<Option<Obstruction>> {
        self.answer(budget)?
            .proof()
            .map(|proof| recognition::obstruction(self.gap_set(budget)?, proof, budget))
            .transpose()
    }

    /// The inequality that the semigroup was given by, or else the one that [`check`](Self::check)
    /// finds. Fails only at a limit or the time-out.
    pub fn inequality(&self, budget: &Budget) -> Result<Option<Inequality>> {
        match &self.source {
            Source::Inequality(given) => Ok(Some(given.clone())),
            _ => Ok(self.decision(budget)?.inequality().cloned()),
        }
    }

    /// The gaps between each two bands of [`inequality`](Self::inequality), or `None` for a no.
    /// Costs a small linear program for each run of gaps.
    /// It is bad input if the gaps are infinitely many.
    pub fn layers(&self, budget: &Budget) -> Result<Option<Vec<Layer>>> {
        self.inequality(budget)?
            .map(|inequality| layers(&inequality, self.gap_set(budget)?, budget))
            .transpose()
    }
}
