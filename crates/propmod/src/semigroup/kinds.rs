//! Is a numerical semigroup modular, a quotient, symmetric?

use super::{Numerical, Semigroup};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::certificate::{Misfit, Quotient};
use crate::error::{Error, Result};
use crate::limit::Limit;
use crate::numerical::kinds;

/// The inequality ax mod b ≤ x.
fn modular_inequality([a, b]: [Integer; 2]) -> Inequality {
    Inequality::from_parts(vec![a], b, vec![Integer::ONE])
}

/// The order of modular inequalities: by b, and then by a.
fn by_modulus(inequality: &Inequality) -> (Integer, Integer) {
    (inequality.b().clone(), inequality.f()[0].clone())
}

impl Semigroup {
    /// It is bad input unless this is a numerical semigroup.
    fn numerical_for(&self, what: &str, budget: &Budget) -> Result<&Numerical> {
        self.require_dimension_one(what)?;
        self.require_finite()?;
        self.numerical(budget)
    }

    /// The least minimal generator that fits at neither end of the Bézout sequence of the smaller
    /// ones. There is one unless the semigroup is proportionally modular. It is bad input unless it
    /// is numerical.
    pub fn misfit(&self, budget: &Budget) -> Result<Option<Misfit>> {
        Ok(match self.numerical_for("a Bézout sequence", budget)? {
            Numerical::Other(misfit, _) => Some(misfit.clone()),
            _ => None,
        })
    }

    /// The inequality ax mod b ≤ x with the least b, and then the least a, that defines the
    /// semigroup, if there is one. Takes one run of Euclid's algorithm for each bit. It is bad
    /// input unless the semigroup is numerical.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_generators(&Points::from_numbers([3, 5])?, &budget)?;
    /// assert_eq!(semigroup.modular(&budget)?.unwrap().to_string(), "4x mod 10 <= x");
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn modular(&self, budget: &Budget) -> Result<Option<Inequality>> {
        let sequence = match self.numerical_for("a modular inequality", budget)? {
            Numerical::Whole => return Ok(Some(modular_inequality([Integer::ZERO, Integer::ONE]))),
            Numerical::Proportional(sequence) => sequence,
            Numerical::Other(..) => return Ok(None),
        };
        let mut firsts = Vec::new();
        for mut pairs in kinds::modular_pairs(sequence) {
            if let Some(pair) = pairs.pop(budget)? {
                firsts.push(modular_inequality(pair).tidied());
            }
        }
        Ok(firsts.into_iter().min_by_key(by_modulus))
    }

    /// Every ax mod b ≤ x with 0 ≤ a < b that defines the semigroup, by b and then by a. It is bad
    /// input unless the semigroup is numerical, and for N, which has infinitely many.
    pub fn modular_inequalities(&self, budget: &Budget) -> Result<Vec<Inequality>> {
        let sequence = match self.numerical_for("a modular inequality", budget)? {
            Numerical::Whole => {
                return Err(Error::invalid(
                    "N is ax mod b <= x for every b, with a = 0 or 1",
                ));
            }
            Numerical::Proportional(sequence) => sequence,
            Numerical::Other(..) => return Ok(Vec::new()),
        };
        let mut all = Vec::new();
        for mut pairs in kinds::modular_pairs(sequence) {
            let count = pairs.count();
            budget.admit(Limit::Points, &count * 20u8, || {
                format!("there are at least {count} modular inequalities, each counted as twenty")
            })?;
            while let Some(pair) = pairs.pop(budget)? {
                let inequality = modular_inequality(pair);
                all.extend([inequality.mirror(), inequality]);
            }
        }
        all.sort_by_cached_key(by_modulus);
        all.dedup();
        Ok(all)
    }

    /// The semigroup as ⟨m, n⟩/d with small coprime m and n. It is such a quotient exactly when it
    /// is proportionally modular. Takes a few runs of Euclid's algorithm. It is bad input unless
    /// the semigroup is numerical.
    pub fn as_quotient(&self, budget: &Budget) -> Result<Option<Quotient>> {
        let kind = self.numerical_for("a quotient of two generators", budget)?;
        Ok(match kind {
            Numerical::Whole => Some(Quotient {
                generators: [2.into(), 3.into()],
                divisor: 2.into(),
            }),
            Numerical::Proportional(sequence) => Some(kinds::quotient(sequence)),
            Numerical::Other(..) => None,
        })
    }

    /// The type: the number of pseudo-Frobenius numbers, and 1 for N. It takes one run of Euclid's
    /// algorithm if the semigroup is proportionally modular or has three generators. It is bad
    /// input unless the semigroup is numerical.
    pub fn semigroup_type(&self, budget: &Budget) -> Result<Integer> {
        Ok(match self.numerical_for("the type", budget)? {
            Numerical::Whole => Integer::ONE,
            Numerical::Proportional(sequence) => kinds::semigroup_type(sequence),
            Numerical::Other(_, Some(triple)) => triple.pseudo_frobenius().len().into(),
            Numerical::Other(_, None) => self.pseudo_frobenius(budget)?.len().into(),
        })
    }

    /// The Wilf number e·(F + 1 − genus) − (F + 1), for the embedding dimension e. Wilf asked
    /// whether it is ever negative. It is bad input unless the semigroup is numerical.
    pub fn wilf_number(&self, budget: &Budget) -> Result<Integer> {
        self.require_dimension_one("the Wilf number")?;
        let conductor = self.frobenius(budget)? + 1u8;
        let below = &conductor - self.finite_genus(budget)?;
        Ok(self.embedding_dimension(budget)? * below - conductor)
    }

    /// Twice the genus less the Frobenius number. Of x and F − x, at least one is a gap, so it is
    /// positive.
    fn excess(&self, budget: &Budget) -> Result<Integer> {
        self.require_dimension_one("symmetry")?;
        Ok(self.finite_genus(budget)? * 2u8 - self.frobenius(budget)?)
    }

    /// Whether F − x is an element for each gap x. It is bad input unless the semigroup is
    /// numerical.
    pub fn is_symmetric(&self, budget: &Budget) -> Result<bool> {
        Ok(self.excess(budget)?.is_one())
    }

    /// Whether F is even and F − x is an element for each gap x but F/2. It is bad input unless the
    /// semigroup is numerical.
    pub fn is_pseudo_symmetric(&self, budget: &Budget) -> Result<bool> {
        Ok(self.excess(budget)? == 2.into())
    }
}
