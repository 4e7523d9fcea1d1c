//! Tells which question a saved record answers, and reads the answers to the further ones.

use propmod::{Budget, Claim, Error, Fit, Inequality, Proof, Quotient, Result, System};
use serde::Deserialize;
use serde_json::Number;
use serde_json::value::RawValue;

use super::{Coefficients, Stored, integer, integers, parse, steps};

/// What a file that is meant as the certificate of any question turns out to hold.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Saved {
    /// A claim about a semigroup, which is still to be checked.
    Claim(Claim),
    /// The answer of `fit`, which is still to be checked.
    Fit {
        /// The answer.
        fit: Fit,
        /// Whether it speaks only of inequalities with finitely many gaps.
        is_finite: bool,
    },
    /// Something that is no answer with evidence; the text says why.
    Damaged(String),
}

#[derive(Deserialize)]
struct StoredQuotient {
    generators: [Number; 2],
    divisor: Number,
}

fn needed<'a>(part: Option<&'a RawValue>, name: &str) -> Result<&'a RawValue> {
    part.ok_or_else(|| Error::invalid(format!("the field {name} is missing")))
}

impl Stored<'_> {
    fn only_inequality(&self, budget: &Budget) -> Result<Inequality> {
        parse::<Coefficients>(needed(self.inequality, "inequality")?, budget)?.inequality(budget)
    }

    fn only_proof(&self, expected: usize, budget: &Budget) -> Result<Proof> {
        Ok(Proof {
            dimension: self.dimension.unwrap_or(expected),
            steps: steps(needed(self.proof, "proof")?, budget)?,
        })
    }

    fn read_system(&self, is_yes: bool, dimension: usize, budget: &Budget) -> Result<System> {
        if is_yes {
            let list: Vec<Coefficients> =
                parse(needed(self.inequalities, "inequalities")?, budget)?;
            let inequalities = list.iter().map(|one| one.inequality(budget));
            return inequalities.collect::<Result<_>>().map(System::Yes);
        }
        let gap = integers(
            &parse::<Vec<Number>>(needed(self.gap, "gap")?, budget)?,
            budget,
        )?;
        Ok(System::No {
            gap,
            proof: self.only_proof(dimension, budget)?,
        })
    }

    fn read_quotient(&self, text: &RawValue, budget: &Budget) -> Result<Claim> {
        let StoredQuotient {
            generators: [m, n],
            divisor,
        } = parse(text, budget)?;
        let quotient = Quotient {
            generators: [integer(&m, budget)?, integer(&n, budget)?],
            divisor: integer(&divisor, budget)?,
        };
        let stated = self
            .inequality
            .map(|_| self.only_inequality(budget))
            .transpose()?;
        Ok(Claim::Quotient(quotient, stated))
    }

    pub(super) fn claim(self, dimension: usize, budget: &Budget) -> Result<Saved> {
        let verdicts = (
            self.proportionally_modular,
            self.fits,
            self.system,
            self.modular,
        );
        let claim = match (verdicts, self.quotient) {
            ((None | Some(true), None, None, None), Some(text)) => {
                self.read_quotient(text, budget)?
            }
            ((Some(is_yes), None, None, None), None) => {
                Claim::Answer(self.answer(is_yes, dimension, budget)?)
            }
            ((None, Some(is_yes), None, None), None) => {
                let fit = if is_yes {
                    Fit::Yes(self.only_inequality(budget)?)
                } else {
                    Fit::No(self.only_proof(dimension, budget)?)
                };
                return Ok(Saved::Fit {
                    fit,
                    is_finite: self.finite.unwrap_or(false),
                });
            }
            ((None, None, Some(is_yes), None), None) => {
                Claim::System(self.read_system(is_yes, dimension, budget)?)
            }
            ((None, None, None, Some(true)), None) => Claim::Modular(self.only_inequality(budget)?),
            ((None, None, None, Some(false)), None) => {
                return Err(Error::invalid(
                    "a no to the modular question holds no evidence to check",
                ));
            }
            _ => {
                return Err(Error::invalid(
                    "a certificate has exactly one of the fields proportionally_modular, \
                     fits, system and modular",
                ));
            }
        };
        Ok(Saved::Claim(claim))
    }
}
