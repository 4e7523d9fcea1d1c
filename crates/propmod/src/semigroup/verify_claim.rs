//! Hands the answers to the further questions to the checker.

use std::ops::ControlFlow;

use super::Semigroup;
use crate::affine::Inequality;
use crate::budget::Budget;
use crate::certificate::checker::{self, reject};
use crate::certificate::{Answer, Claim, Proof, System, Verdict};
use crate::error::Result;
use crate::point::{Point, Tuple, widen};

impl Semigroup {
    /// Checks any claim, as [`verify`](Self::verify) checks an answer. It does not check that a
    /// modulus is the least, or that a system has no redundant inequality. Fails only at a limit or
    /// the time-out.
    pub fn verify_claim(&self, claim: &Claim, budget: &Budget) -> Result<Verdict> {
        let defines =
            |inequality: &Inequality| self.verify(&Answer::Yes(inequality.clone()), budget);
        match claim {
            Claim::Answer(answer) => self.verify(answer, budget),
            Claim::Modular(inequality) if inequality.g() == [1.into()] => defines(inequality),
            Claim::Modular(_) => reject("the right side of a modular inequality is x"),
            Claim::Quotient(quotient, stated) => {
                let Some(own) = checker::numerical::inequality_of(quotient) else {
                    return reject(
                        "a quotient needs two positive coprime generators and a positive divisor",
                    );
                };
                match (defines(&own)?, stated) {
                    (Verdict::Valid, Some(stated)) => defines(stated),
                    (verdict, _) => Ok(verdict),
                }
            }
            Claim::System(_) if !self.has_finitely_many_gaps() => {
                reject("a system is checked only for finitely many gaps")
            }
            Claim::System(System::Yes(system)) => match &system[..] {
                [] => defines(&Inequality::whole_space(self.dimension)),
                [only] => defines(only),
                several => self.verify_system(several, budget),
            },
            Claim::System(System::No { gap, proof }) => self.verify_no_system(gap, proof, budget),
        }
    }

    /// The common solutions are a semigroup, so they must hold the generators and no gap.
    fn verify_system(&self, system: &[Inequality], budget: &Budget) -> Result<Verdict> {
        let n = self.dimension;
        if system.iter().any(|inequality| inequality.dimension() != n) {
            return reject(format!("an inequality is not of dimension {n}"));
        }
        let solves_all = |point: &Point| system.iter().all(|one| checker::solves(one, point));
        let generators = self.some_generators(budget)?;
        if let Some(element) = generators.iter().find(|generator| !solves_all(generator)) {
            return reject(format!(
                "the element {} does not satisfy every inequality",
                Tuple(element)
            ));
        }
        let mut stray = None;
        if self.has_few_gaps(budget)? {
            self.gaps(budget)?.for_each(|gap| {
                stray = Some(widen(gap)).filter(solves_all);
                if stray.is_some() {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            })?;
        } else {
            // Each gap h has a pseudo-Frobenius element in h + S, which is a solution if h is one.
            stray = self.pseudo_frobenius(budget)?.iter().find(solves_all);
        }
        match stray {
            Some(gap) => reject(format!(
                "the gap {} satisfies every inequality",
                Tuple(&gap)
            )),
            None => Ok(Verdict::Valid),
        }
    }

    /// An inequality that holds on the semigroup has finitely many gaps too, so all axioms hold.
    fn verify_no_system(&self, gap: &Point, proof: &Proof, budget: &Budget) -> Result<Verdict> {
        if proof.gaps() != std::slice::from_ref(gap) {
            return reject(format!(
                "the proof must split at the gap {} and at no other",
                Tuple(gap)
            ));
        }
        self.verify(&Answer::No(proof.clone()), budget)
    }
}
