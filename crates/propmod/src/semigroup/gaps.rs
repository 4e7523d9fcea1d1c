//! The gaps of a semigroup, as a list and as a set.

use std::ops::ControlFlow;

use super::{Numerical, Semigroup, Source};
use crate::affine::runs::Run;
use crate::affine::{GapSet, Inequality, count, generated, sieve, walk};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::limit::Limit;
use crate::numerical::{apery, invariants};
use crate::point::{Point, narrow};
use crate::points::Points;

/// The gaps of a semigroup in lexicographic order. Those of an inequality are counted, but not
/// stored.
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

/// Where the gaps come from.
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
            // An inequality with no gaps may have some gᵢ ≤ 0, which the walk does not allow.
            Supply::Walked(_) if self.is_empty() => Ok(()),
            Supply::Walked(inequality) => {
                walk::walk(inequality, walk::ANY_DEGREE, &self.budget, visit).map(|_| ())
            }
            Supply::Stored(set) => {
                let mut runs_done = 0;
                for (prefix, runs) in set.rows() {
                    for &run in runs {
                        self.budget.poll(runs_done)?;
                        runs_done += 1;
                        if visit(prefix, run).is_break() {
                            return Ok(());
                        }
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
        let gaps = |supply, len| Gaps {
            supply,
            len,
            budget: budget.clone(),
        };
        if let Source::Inequality(inequality) = &self.source {
            let genus = if inequality.holds_everywhere() {
                0
            } else {
                count::listable_genus(inequality, budget)?
            };
            return Ok(gaps(Supply::Walked(inequality), genus));
        }
        let set = self.gap_set(budget)?;
        Ok(gaps(Supply::Stored(set), set.genus()))
    }

    /// The gaps as a set, which is worked out once.
    pub(super) fn gap_set(&self, budget: &Budget) -> Result<&GapSet> {
        let set = self.gap_set.get(budget, |budget| {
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
                        Self::with_inequality(invariants::inequality(sequence)).stored_gaps(budget)
                    }
                },
                _ => self.stored_gaps(budget),
            }
        })?;
        // Gaps that were stored under a higher limit are refused as they would be the first time.
        if !matches!(self.source, Source::Gaps) {
            let genus = set.genus();
            budget.admit(Limit::Points, genus, || format!("there are {genus} gaps"))?;
        }
        Ok(set)
    }

    /// The gaps of an inequality, walked and stored.
    fn stored_gaps(&self, budget: &Budget) -> Result<GapSet> {
        let mut set = GapSet::new(self.dimension);
        self.gaps(budget)?.for_each_run(|prefix, run| {
            set.push(prefix, run);
            ControlFlow::Continue(())
        })?;
        Ok(set)
    }

    /// The numerical semigroup on one axis of some generators, unless it alone has too many gaps.
    fn listable_axis(&self, axis: usize, budget: &Budget) -> Result<Self> {
        let on_axis = self.part(&[axis]);
        apery::admit_gaps(&on_axis.numbers(budget)?, budget)?;
        let genus = on_axis.finite_genus(budget)?;
        budget.admit(Limit::Points, &genus, || {
            format!("there are at least {genus} gaps")
        })?;
        Ok(on_axis)
    }

    /// The finitely many gaps of generators in a dimension above one.
    fn gaps_of_generators(&self, generators: &[Point], budget: &Budget) -> Result<GapSet> {
        for axis in 0..self.dimension - 1 {
            self.listable_axis(axis, budget)?;
        }
        let last_axis = self.listable_axis(self.dimension - 1, budget)?;
        // With g gaps, a minimal generator has no coordinate above 4g. So a larger generator is
        // redundant, or else the others leave too many gaps.
        let most_gaps = Limit::Points.ceiling();
        let largest = Integer::from(4 * most_gaps + 1);
        let is_small = |y: &&Point| y.iter().all(|c| *c <= largest);
        let small: Vec<Point> = generators.iter().filter(is_small).cloned().collect();
        if generated::require_finitely_many_gaps(&small, self.dimension).is_err() {
            budget.admit(Limit::Points, most_gaps + 1, || {
                "a generator is so large that it leaves too many gaps".into()
            })?;
        }
        let small: Vec<u32> = small.iter().filter_map(|y| narrow(y)).flatten().collect();
        let small = GapSet::from_points(self.dimension, small.chunks_exact(self.dimension));
        sieve::gaps_of_generators(&small, last_axis.gap_set(budget)?, budget)
    }
}
