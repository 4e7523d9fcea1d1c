//! Membership, minimal generators and the numbers that describe a semigroup.

use std::fmt;

use super::{Numerical, Semigroup, Source, cached};
use crate::affine::{BitSieve, GapSet, count, generated, hilbert, sieve};
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::{Error, Result, Stopped};
use crate::limit::Limit;
use crate::numerical::{Bezout, Fraction, invariants};
use crate::point::narrow;
use crate::points::{Points, require_natural};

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
    /// Whether a point of Nⁿ is an element. It is immediate for gaps, an inequality and
    /// proportionally modular generators in dimension one. Other generators need their gaps or Apéry
    /// set once, or a search if the gaps are too many.
    pub fn contains(&self, point: &[Integer], budget: &Budget) -> Result<bool> {
        require_natural(point, self.dimension)?;
        let in_set = |gaps: &GapSet| narrow(point).is_none_or(|small| !gaps.contains(&small));
        let generators = match (&self.source, self.gap_set.get()) {
            (Source::Inequality(inequality), _) => return Ok(inequality.holds(point)),
            (Source::Generators(generators), None) => generators,
            _ => return self.gap_set(budget).map(in_set),
        };
        if self.numerical.get().is_none()
            && let Some((divisor, primitive)) = self.primitive(budget)?
        {
            return Ok((&point[0] % &divisor).is_zero()
                && primitive.contains(&[&point[0] / divisor], budget)?);
        }
        let direct = if self.dimension > 1 {
            self.gap_set(budget).map(in_set)
        } else {
            self.numerical(budget).and_then(|kind| match kind {
                Numerical::Whole => Ok(true),
                Numerical::Proportional(sequence) => Ok(invariants::contains(sequence, &point[0])),
                Numerical::Other(_) => Ok(self.apery(budget)?.contains(&point[0])),
            })
        };
        match direct {
            Err(Error::BadInput(_) | Error::Stopped(Stopped::Limit { .. })) => {
                generated::is_sum(generators, point, budget)
            }
            settled => settled,
        }
    }

    pub(super) fn generator_set(&self, budget: &Budget) -> Result<&GapSet> {
        cached(&self.generator_set, || {
            if let Source::Inequality(inequality) = &self.source
                && let Some(sieve) = BitSieve::new(inequality, budget)
            {
                return sieve.minimal_generators(budget);
            }
            sieve::minimal_generators(self.gap_set(budget)?, budget)
        })
    }

    /// The minimal generators, sorted. With finitely many gaps in Nⁿ the cost is a few passes over
    /// the gaps as a rule, and the square of the number of runs of generators at worst; with infinitely
    /// many it is that of a Hilbert basis.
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
        if let Some((divisor, primitive)) = self.primitive(budget)? {
            return Points::from_numbers(
                primitive
                    .generators(budget)?
                    .iter()
                    .map(|y| &y[0] * &divisor),
            );
        }
        let listed = || Points::from_flat(self.dimension, self.generator_set(budget)?.flatten());
        let direct = match &self.source {
            Source::Gaps => return listed(),
            _ if self.dimension > 1 => listed(),
            _ => self.numerical(budget).and_then(|kind| match kind {
                Numerical::Whole => Points::from_numbers([1]),
                Numerical::Other(_) => {
                    Points::from_numbers(self.apery(budget)?.generators.iter().cloned())
                }
                Numerical::Proportional(sequence) => {
                    let mut numbers: Vec<Integer> = terms(sequence, budget)?
                        .into_iter()
                        .map(|term| term.x)
                        .collect();
                    numbers.sort();
                    Points::from_numbers(numbers)
                }
            }),
        };
        match (&self.source, direct) {
            (
                Source::Generators(generators),
                Err(Error::BadInput(_) | Error::Stopped(Stopped::Limit { .. })),
            ) => Points::from_rows(self.dimension, generated::minimal(generators, budget)?),
            (Source::Inequality(inequality), Err(Error::BadInput(_))) if self.dimension == 1 => {
                let (f, b) = (&inequality.f()[0], inequality.b());
                Points::from_numbers(inequality.g()[0].is_zero().then(|| b / gcd([f, b])))
            }
            (Source::Inequality(inequality), Err(Error::BadInput(_))) => Points::from_rows(
                self.dimension,
                hilbert::minimal_generators(inequality, budget)?,
            ),
            (_, settled) => settled,
        }
    }

    /// The number of minimal generators. A Bézout sequence is counted without being listed.
    pub fn embedding_dimension(&self, budget: &Budget) -> Result<Integer> {
        match self.bezout(budget)? {
            Some(sequence) => Ok(sequence.len()),
            None => Ok(self.generators(budget)?.len().into()),
        }
    }

    /// The Bézout sequence, if this is a proportionally modular numerical semigroup other than N.
    pub(super) fn bezout(&self, budget: &Budget) -> Result<Option<&Bezout>> {
        if self.dimension > 1 || !self.has_finitely_many_gaps() {
            return Ok(None);
        }
        Ok(match self.numerical(budget)? {
            Numerical::Proportional(sequence) => Some(sequence),
            _ => None,
        })
    }

    /// The number of gaps. For an inequality it takes two floor sums a row at most, and no memory.
    /// Generators that leave infinitely many gaps are bad input.
    pub fn genus(&self, budget: &Budget) -> Result<Genus> {
        match &self.source {
            Source::Inequality(_) if !self.has_finitely_many_gaps() => Ok(Genus::Infinite),
            _ => self.finite_genus(budget).map(Genus::Finite),
        }
    }

    pub(super) fn finite_genus(&self, budget: &Budget) -> Result<Integer> {
        self.require_finite()?;
        match &self.source {
            Source::Inequality(inequality) if inequality.holds_everywhere() => Ok(Integer::ZERO),
            Source::Inequality(inequality) => count::genus(inequality, budget),
            Source::Generators(_) if self.dimension == 1 => Ok(match self.numerical(budget)? {
                Numerical::Whole => Integer::ZERO,
                Numerical::Proportional(sequence) => invariants::genus(sequence),
                Numerical::Other(_) => self.apery(budget)?.genus(),
            }),
            _ => Ok(self.gap_set(budget)?.genus().into()),
        }
    }

    /// The greatest gap of a numerical semigroup, and −1 for N. It takes a Euclid if the semigroup is
    /// proportionally modular, and else the Apéry set.
    pub fn frobenius(&self, budget: &Budget) -> Result<Integer> {
        self.require_dimension_one("the Frobenius number")?;
        if let Some(gaps) = self.gap_set.get().filter(|gaps| gaps.genus() > 0) {
            return Ok(gaps.max_degree().into());
        }
        Ok(match self.numerical(budget)? {
            Numerical::Whole => Integer::NEG_ONE,
            Numerical::Proportional(sequence) => invariants::frobenius(sequence),
            Numerical::Other(_) => self.apery(budget)?.frobenius(),
        })
    }

    /// The least nonzero element in dimension one; `None` for {0}. Takes a Euclid at most.
    pub fn multiplicity(&self, budget: &Budget) -> Result<Option<Integer>> {
        self.require_dimension_one("the multiplicity")?;
        Ok(match (&self.source, self.bezout(budget)?) {
            (_, Some(sequence)) => Some(sequence.middle.x.clone()),
            (Source::Inequality(_), None) => self.generators(budget)?.iter().flatten().next(),
            _ => self.numbers(budget)?.into_iter().next(),
        })
    }
}
