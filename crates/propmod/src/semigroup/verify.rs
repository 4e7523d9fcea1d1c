//! Hands a certificate to the part of the checker that fits how the semigroup was given.

use std::borrow::Cow;
use std::collections::HashMap;

use super::runner::{AtLimit, Effort, Method, Table, has_few_generators, is_finite, whole};
use super::size::Size;
use super::{A_MOMENT, Semigroup, Source};
use crate::affine::Inequality;
use crate::budget::Budget;
use crate::certificate::checker::{self, reject};
use crate::certificate::{Answer, Proof, Refutation, Verdict};
use crate::error::Result;
use crate::point::{Point, Tuple};

/// The checker's Hilbert basis is slow where the generators are more than this. On
/// cases/large-generators.jsonl it takes 0.3 s for 3,320, and over 0.7 s for 19,644.
const MANY_GENERATORS: usize = 5_000;

/// Does the argument define the semigroup? No method uses the search.
pub(super) const VERIFICATION: Table<Inequality, Verdict> = Table {
    question: "verification",
    at_limit: AtLimit::TryNext,
    methods: &[
        Method {
            name: "same inequality",
            applies: |s, _| s.given_inequality().is_some(),
            effort: whole,
            run: |s, claimed, _| {
                Ok(is_same_but_for_form(claimed, s.own_inequality()).then_some(Verdict::Valid))
            },
        },
        Method {
            name: "floor sums",
            applies: |s, _| s.is_numerical() && !matches!(s.source, Source::Gaps),
            effort: whole,
            run: |s, claimed, budget| {
                use checker::numerical::{check_against_generators, check_against_inequality};
                Ok(Some(match s.given_inequality() {
                    Some(given) => check_against_inequality(claimed, given, budget)?,
                    None => check_against_generators(claimed, &s.numbers(budget)?, budget)?,
                }))
            },
        },
        Method {
            name: "list",
            applies: is_finite,
            effort: |s, budget| {
                let given = s.given_generators();
                let may_have_many = given.is_none_or(|given| given.len() > MANY_GENERATORS);
                match s.size(budget)? {
                    Size::Listable if may_have_many => Ok(Effort::Whole),
                    _ => s.effort_of_listing(budget),
                }
            },
            run: |s, claimed, budget| {
                checker::inequality::check(claimed, &s.gap_set(budget)?.flatten(), budget).map(Some)
            },
        },
        Method {
            name: "cuts",
            applies: |s, _| !matches!(s.source, Source::Gaps),
            effort: |_, _| Ok(Effort::Turns(10 * A_MOMENT)),
            run: |s, claimed, budget| {
                Ok(Some(match s.given_inequality() {
                    Some(given) => compare_by_generators(claimed, given, budget)?,
                    None => checker::basis::check(claimed, s.generator_list(), budget)?,
                }))
            },
        },
        Method {
            name: "boxes",
            applies: has_few_generators,
            effort: |_, _| Ok(Effort::Turns(40 * A_MOMENT)),
            run: |s, claimed, budget| {
                checker::boxes::check(claimed, s.generator_list(), budget).map(Some)
            },
        },
    ],
};

impl Semigroup {
    /// Checks an answer against this semigroup, independently of the search that found it.
    /// A proof costs one membership test a step. An inequality costs Euclid's algorithm in
    /// dimension one, and else one pass over the gaps or a Hilbert basis. Fails only at a limit or
    /// the time-out.
    pub fn verify(&self, answer: &Answer, budget: &Budget) -> Result<Verdict> {
        let dimension = match answer {
            Answer::Yes(inequality) => inequality.dimension(),
            Answer::No(proof) => proof.dimension,
            Answer::NoBezoutSequence(_) => 1,
            // The checker measures each point of a refutation.
            Answer::NoByGenerators(_) => self.dimension,
        };
        if dimension != self.dimension {
            return reject(format!(
                "the certificate is for dimension {dimension}, but the semigroup has dimension {}",
                self.dimension
            ));
        }
        match answer {
            Answer::Yes(inequality) => VERIFICATION.answer(self, inequality, budget),
            // The axiom vᵢ ≤ uᵢ of such a proof holds only with finitely many gaps.
            Answer::No(proof) if self.has_finitely_many_gaps() => self.verify_proof(proof, budget),
            _ if self.given_inequality().is_some() => {
                reject("the semigroup is given by an inequality")
            }
            Answer::NoByGenerators(refutation) => self.verify_refutation(refutation, budget),
            Answer::NoBezoutSequence(misfit) if self.has_finitely_many_gaps() => {
                checker::numerical::check_misfit(misfit, &self.numbers(budget)?, budget)
            }
            _ => reject(
                "the certificate needs finitely many gaps, but the generators leave \
                 infinitely many",
            ),
        }
    }

    fn verify_proof(&self, proof: &Proof, budget: &Budget) -> Result<Verdict> {
        let budget = &budget.clone().without_search();
        // Each point costs generators a search, unless their gaps are stored. So a proof with many
        // points pays for a list of them.
        if self.given_generators().is_some() && self.dimension > 1 {
            let points = proof.gaps().len() + proof.elements().len();
            budget.within(A_MOMENT * points as u64, |budget| self.gap_set(budget))?;
        }
        let mut is_element: HashMap<Point, bool> = HashMap::new();
        let is_known = |point: &Point, is_gap: bool| {
            if !is_element.contains_key(point) {
                is_element.insert(point.clone(), self.contains(point, budget)?);
            }
            Ok(is_element[point] != is_gap)
        };
        let axioms = checker::proof::axioms_for_finitely_many_gaps(self.dimension);
        checker::proof::check(proof, self.dimension, axioms, is_known, budget)
    }

    /// The given generators, or else the minimal ones.
    pub(super) fn some_generators(&self, budget: &Budget) -> Result<Cow<'_, [Point]>> {
        Ok(match self.given_generators() {
            Some(given) => given.into(),
            None => self.generators(budget)?.iter().collect(),
        })
    }

    fn verify_refutation(&self, refutation: &Refutation, budget: &Budget) -> Result<Verdict> {
        let generators = self.some_generators(budget)?;
        checker::generated::check(refutation, &generators, self.dimension, budget)
    }
}

/// Whether two inequalities differ only by a common factor, or as mirror images.
fn is_same_but_for_form(one: &Inequality, other: &Inequality) -> bool {
    [other.reduced(), other.mirror().reduced()].contains(&one.reduced())
}

/// Each inequality must hold at the generators of the other.
fn compare_by_generators(
    inequality: &Inequality,
    given: &Inequality,
    budget: &Budget,
) -> Result<Verdict> {
    let stray = |from: &Inequality, to: &Inequality| -> Result<Option<Point>> {
        let generators = checker::basis::solutions_that_generate(from, budget)?;
        Ok(generators
            .into_iter()
            .find(|point| !checker::solves(to, point)))
    };
    if let Some(element) = stray(given, inequality)? {
        return reject(format!(
            "the element {} does not satisfy the inequality",
            Tuple(&element)
        ));
    }
    match stray(inequality, given)? {
        Some(gap) => reject(format!("the gap {} satisfies the inequality", Tuple(&gap))),
        None => Ok(Verdict::Valid),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::points::Points;

    #[test]
    fn a_long_list_is_read_and_verified_without_the_search() -> Result<()> {
        let gaps = Points::from_numbers(1..60_000)?;
        let searched = Semigroup::from_gaps(&gaps, &Budget::default())?;
        let answer = searched.decision.peek().expect("a long list is searched");

        let budget = Budget::default().without_search_on_reading();
        let semigroup = Semigroup::from_gaps(&gaps, &budget)?;
        assert!(semigroup.verify(answer, &budget)?.is_valid());
        assert!(semigroup.decision.peek().is_none());
        Ok(())
    }
}
