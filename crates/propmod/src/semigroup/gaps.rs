//! The gaps of a semigroup, and the special ones among them.

use std::ops::ControlFlow;

use super::{Numerical, Semigroup, Source, cached};
use crate::affine::runs::Run;
use crate::affine::{GapSet, Inequality, closure, count, generated, sieve, walk};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::limit::Limit;
use crate::numerical::{Triple, apery, invariants};
use crate::point::{Point, narrow};
use crate::points::Points;

/// The gaps of a semigroup in lexicographic order. Those of an inequality are counted, but not stored.
///
/// ```
/// use propmod::{Budget, Inequality, Points, Semigroup};
///
/// let budget = Budget::default();
/// let semigroup = Semigroup::from_inequality(Inequality::new([4], 12, [1])?, &budget)?;
/// assert_eq!(semigroup.gaps(&budget)?.to_points()?, Points::from_numbers([1, 2, 5])?);
/// # Ok::<(), propmod::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Gaps<'a> {
    supply: Supply<'a>,
    len: u64,
    budget: Budget,
}

#[derive(Clone, Debug)]
enum Supply<'a> {
    Stored(&'a GapSet),
    Walked(&'a Inequality),
}

impl Gaps<'_> {
    /// The n of Nⁿ.
    pub fn dimension(&self) -> usize {
        match self.supply {
            Supply::Stored(set) => set.dimension(),
            Supply::Walked(inequality) => inequality.dimension(),
        }
    }

    /// The genus.
    pub fn len(&self) -> u64 {
        self.len
    }

    /// Whether the semigroup is all of Nⁿ.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    fn for_each_run(&self, mut visit: impl FnMut(&[u32], Run) -> ControlFlow<()>) -> Result<()> {
        match self.supply {
            Supply::Walked(inequality) if self.len > 0 => {
                walk::walk(inequality, u32::MAX - 1, &self.budget, visit).map(drop)
            }
            Supply::Walked(_) => Ok(()),
            Supply::Stored(set) => {
                for (count, (prefix, &run)) in set
                    .rows()
                    .flat_map(|(prefix, runs)| runs.iter().map(move |run| (prefix, run)))
                    .enumerate()
                {
                    self.budget.poll(count)?;
                    if visit(prefix, run).is_break() {
                        break;
                    }
                }
                Ok(())
            }
        }
    }

    /// Shows each gap to `visit`, until that breaks off.
    /// Fails only when the budget ends.
    pub fn for_each(&self, mut visit: impl FnMut(&[u32]) -> ControlFlow<()>) -> Result<()> {
        let mut point = vec![0; self.dimension()];
        self.for_each_run(|prefix, run| {
            point[..prefix.len()].copy_from_slice(prefix);
            run.numbers().try_for_each(|last| {
                point[prefix.len()] = last;
                visit(&point)
            })
        })
    }

    /// The gaps as a list.
    /// Fails only at a limit or the time-out.
    pub fn to_points(&self) -> Result<Points> {
        let mut flat = Vec::with_capacity(self.len as usize * self.dimension());
        self.for_each(|gap| {
            flat.extend_from_slice(gap);
            ControlFlow::Continue(())
        })?;
        Points::from_flat(self.dimension(), flat)
    }
}

impl Semigroup {
    /// The gaps. It is bad input if they are infinitely many, and more than [`Limit::Points`] stop
    /// the work before any is listed. From an inequality the cost is linear in their number; from
    /// generators it is about the rows of gaps times the generators.
    pub fn gaps(&self, budget: &Budget) -> Result<Gaps<'_>> {
        self.require_finite()?;
        let (supply, len) = match (&self.source, self.gap_set.get()) {
            (Source::Inequality(inequality), None) if inequality.holds_everywhere() => {
                (Supply::Walked(inequality), 0)
            }
            (Source::Inequality(inequality), None) => (
                Supply::Walked(inequality),
                count::listable_genus(inequality, budget)?,
            ),
            _ => self
                .gap_set(budget)
                .map(|set| (Supply::Stored(set), set.genus()))?,
        };
        Ok(Gaps {
            supply,
            len,
            budget: budget.clone(),
        })
    }

    pub(super) fn gap_set(&self, budget: &Budget) -> Result<&GapSet> {
        cached(&self.gap_set, || {
            self.require_finite()?;
            match &self.source {
                Source::Generators(generators) if self.dimension > 1 => {
                    self.gaps_of_generators(generators, budget)
                }
                Source::Generators(_) => match self.numerical(budget)? {
                    Numerical::Whole => Ok(GapSet::new(1)),
                    Numerical::Other(..) => {
                        apery::admit_gaps(&self.numbers(budget)?, budget)?;
                        self.apery(budget)?.gap_set(budget)
                    }
                    Numerical::Proportional(sequence) => {
                        Self::from_inequality(invariants::inequality(sequence), budget)?
                            .stored_gaps(budget)
                    }
                },
                _ => self.stored_gaps(budget),
            }
        })
    }

    fn stored_gaps(&self, budget: &Budget) -> Result<GapSet> {
        let mut set = GapSet::new(self.dimension);
        self.gaps(budget)?.for_each_run(|prefix, run| {
            set.push(prefix, run);
            ControlFlow::Continue(())
        })?;
        Ok(set)
    }

    fn gaps_of_generators(&self, generators: &[Point], budget: &Budget) -> Result<GapSet> {
        let axis = |index| -> Result<Self> {
            let numbers = generated::on_axis(generators, index);
            apery::admit_gaps(&numbers, budget)?;
            let axis = Self::from_generators(&Points::from_numbers(numbers)?, budget)?;
            let genus = axis.finite_genus(budget)?;
            budget.admit(Limit::Points, &genus, || {
                format!("there are at least {genus} gaps")
            })?;
            Ok(axis)
        };
        for index in 0..self.dimension - 1 {
            axis(index)?;
        }
        let last_axis = axis(self.dimension - 1)?;
        // With g gaps, a minimal generator has no coordinate above 4g. So a larger generator is
        // redundant, or else the others leave too many gaps.
        let largest = Integer::from(4 * budget.limit(Limit::Points) + 1);
        let small: Vec<Point> = generators
            .iter()
            .filter(|y| y.iter().all(|c| *c <= largest))
            .cloned()
            .collect();
        if generated::require_finitely_many_gaps(&small, self.dimension).is_err() {
            return Err(budget.refusal(
                Limit::Points,
                "a generator is so large that it leaves too many gaps".into(),
            ));
        }
        let small: Vec<u32> = small.iter().filter_map(|y| narrow(y)).flatten().collect();
        let small = GapSet::from_points(self.dimension, small.chunks_exact(self.dimension));
        sieve::gaps_of_generators(&small, last_axis.gap_set(budget)?, budget)
    }

    /// The pseudo-Frobenius elements: the gaps h with h + s in S for every nonzero element s, sorted.
    /// Costs about as much as the generators; in dimension one, the multiplicity times their number.
    /// It is bad input if the gaps are infinitely many.
    pub fn pseudo_frobenius(&self, budget: &Budget) -> Result<Points> {
        if self.dimension == 1
            && let Some(triple) = self
                .given_generators()
                .and_then(|given| Triple::new(&given.concat()))
        {
            return Points::from_numbers(triple.pseudo_frobenius());
        }
        match self.gap_set(&budget.capped(if self.dimension == 1 {
            1_000_000
        } else {
            u64::MAX
        })) {
            Ok(gaps) => Points::from_flat(
                self.dimension,
                closure::pseudo_frobenius(gaps, self.generator_set(budget)?, budget)?.flatten(),
            ),
            Err(Error::Stopped(_)) if self.dimension == 1 => {
                Points::from_numbers(self.apery(budget)?.pseudo_frobenius(budget)?)
            }
            Err(error) => Err(error),
        }
    }

    /// The special gaps, the paper's EH(S): the gaps h for which S ∪ {h} is a semigroup, sorted.
    /// Costs as much as [`pseudo_frobenius`](Self::pseudo_frobenius).
    /// It is bad input if the gaps are infinitely many.
    pub fn special_gaps(&self, budget: &Budget) -> Result<Points> {
        let mut special = Points::new(self.dimension)?;
        for gap in self.pseudo_frobenius(budget)?.iter() {
            if self.contains(&gap.iter().map(|c| c * 2u8).collect::<Point>(), budget)? {
                special.push(&gap)?;
            }
        }
        Ok(special)
    }
}
