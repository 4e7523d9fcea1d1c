//! What a semigroup in N works out about itself, for the other questions to build on.

use super::{Semigroup, Source};
use crate::affine::generated;
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::certificate::Misfit;
use crate::error::{Error, Result};
use crate::numerical::{Apery, Bezout, Fraction, Triple};
use crate::point::widen;

/// The three kinds of numerical semigroup.
#[derive(Clone, Debug)]
pub(super) enum Numerical {
    /// N itself.
    Whole,
    Proportional(Bezout),
    /// Not proportionally modular, and perhaps with only three minimal generators.
    Other(Misfit, Option<Triple>),
}

/// Generators with a gcd above 1, as that gcd times a numerical semigroup.
#[derive(Clone, Debug)]
pub(super) struct Multiple {
    pub factor: Integer,
    pub primitive: Box<Semigroup>,
}

impl Semigroup {
    /// It is bad input in any other dimension; `what` names the thing that was asked for.
    pub(super) fn require_dimension_one(&self, what: &str) -> Result<()> {
        match self.dimension {
            1 => Ok(()),
            n => Err(Error::invalid(format!(
                "{what} belongs to dimension one, but the dimension is {n}"
            ))),
        }
    }

    /// Whether it lies in N and has finitely many gaps.
    pub(super) fn is_numerical(&self) -> bool {
        self.dimension == 1 && self.has_finitely_many_gaps()
    }

    /// Whether it is numerical and given by generators.
    pub(super) fn has_numerical_generators(&self) -> bool {
        self.is_numerical() && self.given_generators().is_some()
    }

    /// Increasing generators: the given ones, or else the minimal ones.
    pub(super) fn numbers(&self, budget: &Budget) -> Result<Vec<Integer>> {
        debug_assert_eq!(self.dimension, 1);
        Ok(match &self.source {
            Source::Generators(generators) => generated::on_axis(generators, 0),
            Source::Gaps => widen(&self.generator_set(budget)?.flatten()),
            Source::Inequality(_) => self.generators(budget)?.iter().flatten().collect(),
        })
    }

    /// The kind of numerical semigroup. It is bad input if the gaps are infinitely many.
    pub(super) fn numerical(&self, budget: &Budget) -> Result<&Numerical> {
        debug_assert_eq!(self.dimension, 1);
        self.numerical.get(budget, |budget| {
            self.require_finite()?;
            if let Source::Inequality(inequality) = &self.source {
                if inequality.holds_everywhere() {
                    return Ok(Numerical::Whole);
                }
                let v = Fraction::of(&inequality.v(0));
                let u = Fraction::of(&inequality.u(0));
                return Bezout::from_slopes(&v, &u, budget).map(Numerical::Proportional);
            }
            let numbers = self.numbers(budget)?;
            if numbers[0].is_one() {
                return Ok(Numerical::Whole);
            }
            Ok(match Bezout::from_generators(&numbers, budget)? {
                Ok(sequence) => Numerical::Proportional(sequence),
                Err(misfit) => Numerical::Other(misfit, Triple::new(&numbers)),
            })
        })
    }

    /// The Bézout sequence, if this is a proportionally modular numerical semigroup other than N.
    pub(super) fn bezout(&self, budget: &Budget) -> Result<Option<&Bezout>> {
        if !self.is_numerical() {
            return Ok(None);
        }
        Ok(match self.numerical(budget)? {
            Numerical::Proportional(sequence) => Some(sequence),
            Numerical::Whole | Numerical::Other(..) => None,
        })
    }

    /// The Apéry set of a numerical semigroup.
    pub(super) fn apery(&self, budget: &Budget) -> Result<&Apery> {
        self.apery
            .get(budget, |budget| Apery::new(&self.numbers(budget)?, budget))
    }

    /// The semigroup as a multiple, if it is given by generators in N with a gcd above 1.
    pub(super) fn as_multiple(&self) -> Option<&Multiple> {
        let divide = || {
            let generators = self.given_generators().filter(|_| self.dimension == 1)?;
            let factor = gcd(generators.iter().flatten());
            if factor <= Integer::ONE {
                return None;
            }
            let quotients = generators.iter().map(|y| vec![&y[0] / &factor]).collect();
            let primitive = Box::new(Self::admitted(1, Source::Generators(quotients)));
            Some(Multiple { factor, primitive })
        };
        self.multiple.get_or_init(divide).as_ref()
    }
}
