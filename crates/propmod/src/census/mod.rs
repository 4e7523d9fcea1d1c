//! Counts and lists semigroups by genus, and counts those of N by Frobenius number. Every number is computed on each run.
//!
//! ```
//! use propmod::Budget;
//! use propmod::census::Census;
//!
//! let rows = Census::new(1, 10).with_all(true).run(&Budget::default())?;
//! assert_eq!((rows[10].proportionally_modular, rows[10].all), (36, Some(204)));
//! # Ok::<(), propmod::Error>(())
//! ```
//!
//! For a long run, take the [`Plan`], [`advance`](Plan::advance) the [`Progress`] of each [`Shard`]
//! wherever there is a processor, and [`merge`] the results.

mod cells;
mod faces;
mod farey;
mod merge;
mod numerical;
mod plan;
mod polytope;
mod progress;
mod shard;
mod tally;
mod tree;
mod universe;

use std::fmt;
use std::ops::ControlFlow;

pub use merge::merge;
pub use plan::{Plan, UnitGroup};
pub use progress::Progress;
pub use shard::Shard;

use crate::affine::GapSet;
use crate::budget::Budget;
use crate::error::{Error, Result, Stopped};
use crate::numerical::Interval;
use crate::semigroup::Semigroup;
use numerical::Rows;
use tally::{Column, Tally};
use tree::TreeNode;
use universe::Universe;

/// What to count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Census {
    /// The n of Nⁿ.
    pub dimension: usize,
    /// The last row of a census by genus, and else 0.
    pub max_genus: u32,
    /// The last row of a census by Frobenius number.
    pub max_frobenius: Option<u32>,
    /// Whether to count all semigroups beside the proportionally modular ones.
    pub all: bool,
    /// Whether to count classes under permutations of the axes as well.
    pub up_to_permutation: bool,
}

/// The counts of one genus or one Frobenius number. Those that the census did not ask for are `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The genus, or 0 in a census by Frobenius number.
    pub genus: u32,
    /// The Frobenius number, in a census by that.
    pub frobenius: Option<u32>,
    /// The proportionally modular semigroups.
    pub proportionally_modular: u128,
    /// All semigroups.
    pub all: Option<u128>,
    /// The proportionally modular semigroups up to a permutation of the axes.
    pub proportionally_modular_classes: Option<u128>,
    /// All semigroups up to a permutation of the axes.
    pub all_classes: Option<u128>,
}

impl fmt::Display for Census {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the census of N^{} to ", self.dimension)?;
        match self.row_kind() {
            Rows::Genus(last) => write!(out, "genus {last}")?,
            Rows::Frobenius(last) => write!(out, "Frobenius number {last}")?,
        }
        if self.all {
            out.write_str(" with all semigroups")?;
        }
        if self.up_to_permutation {
            out.write_str(" and classes")?;
        }
        Ok(())
    }
}

impl Census {
    /// The census of the proportionally modular semigroups of Nⁿ up to a genus.
    pub fn new(dimension: usize, max_genus: u32) -> Self {
        Self {
            dimension,
            max_genus,
            max_frobenius: None,
            all: false,
            up_to_permutation: false,
        }
    }

    /// The census of the proportionally modular numerical semigroups by Frobenius number, from 1 on.
    ///
    /// ```
    /// let census = propmod::census::Census::by_frobenius(11).with_all(true);
    /// let last = census.run(&propmod::Budget::default())?[10];
    /// assert_eq!((last.frobenius, last.all, last.proportionally_modular), (Some(11), Some(51), 14));
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn by_frobenius(max_frobenius: u32) -> Self {
        Self {
            max_frobenius: Some(max_frobenius),
            ..Self::new(1, 0)
        }
    }

    fn row_kind(&self) -> Rows {
        self.max_frobenius
            .map_or(Rows::Genus(self.max_genus), Rows::Frobenius)
    }

    /// Also counts all semigroups.
    #[must_use]
    pub fn with_all(self, all: bool) -> Self {
        Self { all, ..self }
    }

    /// Also counts up to a permutation of the axes.
    #[must_use]
    pub fn with_classes(self, up_to_permutation: bool) -> Self {
        Self {
            up_to_permutation,
            ..self
        }
    }

    /// The last row that is attempted. Each bound is years of one processor's time, or more.
    fn reach(&self) -> u32 {
        match (self.dimension as u32, self.all) {
            (1, false) => 500_000,
            // The positions above F/2 must fit 128 bits, and so must the count, about 2^(F/2 + 2).
            (1, true) if self.max_frobenius.is_some() => 230,
            (1, true) => 110,
            (n, false) => 12 + 400 / (n * n),
            (n, true) => 10 + 60 / n,
        }
    }

    fn require_within_reach(&self) -> Result<()> {
        if self.dimension == 0 {
            return Err(Error::invalid("the dimension must be at least 1"));
        }
        if self.max_frobenius.is_some() && self.dimension > 1 {
            return Err(Error::invalid(
                "the Frobenius number belongs to dimension one",
            ));
        }
        if self.max_frobenius == Some(0) {
            return Err(Error::invalid(
                "the Frobenius numbers of a census start from 1",
            ));
        }
        let most = if self.up_to_permutation {
            7
        } else {
            polytope::MAX_DIMENSION
        };
        let reason = if self.dimension > most {
            format!("{self} is out of reach; the limit on the dimension is {most}")
        } else if self.row_kind().last() > self.reach() {
            let name = self.max_frobenius.map_or("genus", |_| "Frobenius number");
            format!(
                "this census is out of reach; the limit on its {name} is {}",
                self.reach()
            )
        } else {
            return Ok(());
        };
        Err(Stopped::OutOfReach(reason).into())
    }

    /// The units of work. Takes a second or so at most.
    /// Fails if the census is out of range, or the budget ends.
    pub fn plan(&self, budget: &Budget) -> Result<Plan> {
        self.require_within_reach()?;
        Plan::new(*self, budget)
    }

    /// The rows from genus 0 on, counted on the threads of the current Rayon pool. In dimension one the
    /// time is cubic in the genus, and grows by about 1.3 a genus with `all`.
    /// Fails if the census is out of range, or the budget ends.
    pub fn run(&self, budget: &Budget) -> Result<Vec<Row>> {
        let plan = self.plan(budget)?;
        let mut progress = plan.start(Shard::WHOLE);
        plan.advance(&mut progress, budget, |_| {})?;
        Ok(self.rows(&progress.tally))
    }

    fn rows(&self, tally: &Tally) -> Vec<Row> {
        let classes = if self.dimension == 1 {
            [&tally[Column::ProportionallyModular], &tally[Column::All]]
        } else {
            [
                &tally[Column::ProportionallyModularClasses],
                &tally[Column::AllClasses],
            ]
        };
        let is_by_genus = self.max_frobenius.is_none();
        let row = |index: usize| Row {
            genus: if is_by_genus { index as u32 } else { 0 },
            frobenius: (!is_by_genus).then_some(index as u32),
            proportionally_modular: tally[Column::ProportionallyModular][index],
            all: self.all.then(|| tally[Column::All][index]),
            proportionally_modular_classes: self.up_to_permutation.then(|| classes[0][index]),
            all_classes: (self.all && self.up_to_permutation).then(|| classes[1][index]),
        };
        (usize::from(!is_by_genus)..=self.row_kind().last() as usize)
            .map(row)
            .collect()
    }

    /// Shows `visit` the semigroups of genus exactly `max_genus`, each with whether it is
    /// proportionally modular, until it breaks off. Without `all` these are only the yeses, and with
    /// `up_to_permutation` one of each class. The order is always the same, and nothing is stored.
    /// Fails if the census is out of range, or the budget ends.
    pub fn list(
        &self,
        budget: &Budget,
        mut visit: impl FnMut(Semigroup, bool) -> ControlFlow<()>,
    ) -> Result<()> {
        self.require_within_reach()?;
        if self.max_frobenius.is_some() {
            return Err(Error::invalid("semigroups are listed by genus only"));
        }
        let mut is_broken_off = false;
        let mut offer = |semigroup: Semigroup, is_yes: bool| {
            is_broken_off = visit(semigroup, is_yes).is_break();
            if is_broken_off {
                Err(Stopped::Cancelled.into())
            } else {
                Ok(())
            }
        };
        let genus = self.max_genus;
        let outcome = if self.dimension == 1 && !self.all && genus > 0 {
            (1..2 * genus).try_for_each(|a| {
                farey::sweep(a, Rows::Genus(genus), budget, |cell| {
                    if cell.genus < genus {
                        return Ok(());
                    }
                    let (v, u) = cell.slopes();
                    offer(
                        Semigroup::from_interval(&Interval::open_from_slopes(&u, &v), budget)?,
                        true,
                    )
                })
            })
        } else {
            let universe = Universe::new(self.dimension, genus, self.up_to_permutation);
            let found = |node: TreeNode| {
                if node.gaps.len() < genus as usize || !(self.all || node.is_proportionally_modular)
                {
                    return Ok(());
                }
                let gaps = GapSet::from_points(
                    self.dimension,
                    node.gaps
                        .iter()
                        .map(|&gap| &universe.points[gap as usize][..]),
                );
                offer(
                    Semigroup::from_gap_set(gaps, budget)?,
                    node.is_proportionally_modular,
                )
            };
            faces::walk(&universe, genus as usize, self.all, &[], budget, found)
        };
        if is_broken_off { Ok(()) } else { outcome }
    }
}
