//! Hands a certificate to the part of the checker that fits how the semigroup was given.

use super::{Semigroup, Source};
use crate::affine::Inequality;
use crate::budget::Budget;
use crate::certificate::checker::{self, reject};
use crate::certificate::{Answer, Verdict};
use crate::error::Result;
use crate::point::Tuple;

impl Semigroup {
    /// Checks an answer against this semigroup, independently of the search that found it.
    /// A proof costs one membership test a step, and an inequality one pass over the gaps, or a
    /// Euclid in dimension one.
    pub fn verify(&self, answer: &Answer, budget: &Budget) -> Result<Verdict> {
        if !matches!(self.source, Source::Inequality(_)) {
            self.require_finite()?;
        }
        let dimension = match answer {
            Answer::Yes(inequality) => inequality.dimension(),
            Answer::No(proof) => proof.dimension,
            Answer::NoBezoutSequence(_) => 1,
        };
        if dimension != self.dimension {
            return reject(format!(
                "the certificate is for dimension {dimension}, but the semigroup has dimension {}",
                self.dimension
            ));
        }
        match (answer, &self.source) {
            (Answer::Yes(inequality), _) => self.verify_inequality(inequality, budget),
            // The axiom vᵢ ≤ uᵢ of a proof holds only with finitely many gaps.
            (Answer::No(proof), _) if self.has_finitely_many_gaps() => checker::proof::check(
                proof,
                dimension,
                |point| self.contains(point, budget),
                budget,
            ),
            (Answer::No(_), _) | (_, Source::Inequality(_)) => {
                reject("the semigroup is given by an inequality")
            }
            (Answer::NoBezoutSequence(misfit), _) => {
                checker::numerical::check_misfit(misfit, &self.numbers(budget)?, budget)
            }
        }
    }

    fn verify_inequality(&self, inequality: &Inequality, budget: &Budget) -> Result<Verdict> {
        match &self.source {
            Source::Inequality(given)
                if [given.reduced(), given.mirror().reduced()].contains(&inequality.reduced()) =>
            {
                Ok(Verdict::Valid)
            }
            Source::Inequality(given) if !self.has_finitely_many_gaps() => {
                self.verify_by_generators(inequality, given, budget)
            }
            Source::Inequality(given) if self.dimension == 1 => {
                checker::numerical::check_against_inequality(inequality, given, budget)
            }
            Source::Generators(_) if self.dimension == 1 => {
                checker::numerical::check_against_generators(
                    inequality,
                    &self.numbers(budget)?,
                    budget,
                )
            }
            _ => checker::inequality::check(inequality, &self.gap_set(budget)?.flatten(), budget),
        }
    }

    /// With infinitely many gaps: each inequality must hold at the generators of the other.
    fn verify_by_generators(
        &self,
        inequality: &Inequality,
        given: &Inequality,
        budget: &Budget,
    ) -> Result<Verdict> {
        if let Some(element) = self
            .generators(budget)?
            .iter()
            .find(|y| !inequality.holds(y))
        {
            return reject(format!(
                "the element {} does not satisfy the inequality",
                Tuple(&element)
            ));
        }
        match Self::from_inequality(inequality.clone(), budget)?
            .generators(budget)?
            .iter()
            .find(|y| !given.holds(y))
        {
            Some(gap) => reject(format!("the gap {} satisfies the inequality", Tuple(&gap))),
            None => Ok(Verdict::Valid),
        }
    }
}
