//! Counts and lists semigroups by genus. Every number is computed on each run.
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

mod all_numerical;
mod bits;
mod cells;
mod farey;
mod merge;
mod plan;
mod polytope;
mod progress;
mod region;
mod shard;
mod tally;
mod tree;

use std::fmt;
use std::ops::ControlFlow;

pub use merge::merge;
pub use plan::Plan;
pub use progress::Progress;
pub use shard::Shard;

use crate::affine::GapSet;
use crate::budget::Budget;
use crate::error::{Error, Result, Stopped};
use crate::numerical::Interval;
use crate::semigroup::Semigroup;
use region::Region;
use tally::{Column, Tally};
use tree::{Node, Walk};

/// What to count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Census {
    /// The n of Nⁿ.
    pub dimension: usize,
    /// The last row.
    pub max_genus: u32,
    /// Whether to count all semigroups beside the proportionally modular ones.
    pub all: bool,
    /// Whether to count classes under permutations of the axes as well.
    pub up_to_permutation: bool,
}

/// The counts of one genus. Those that the census did not ask for are `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The genus.
    pub genus: u32,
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
        let (all, classes) = (
            if self.all { " with all semigroups" } else { "" },
            if self.up_to_permutation {
                " and classes"
            } else {
                ""
            },
        );
        write!(
            out,
            "the census of N^{} to genus {}{all}{classes}",
            self.dimension, self.max_genus
        )
    }
}

impl Census {
    /// The census of the proportionally modular semigroups of Nⁿ up to a genus.
    pub fn new(dimension: usize, max_genus: u32) -> Self {
        Self {
            dimension,
            max_genus,
            all: false,
            up_to_permutation: false,
        }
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

    /// The greatest genus that is attempted. Each bound is years of one processor's time, or more.
    fn reach(&self) -> u32 {
        match (self.dimension as u32, self.all) {
            (1, false) => 500_000,
            (1, true) => 110,
            (n, false) => 12 + 400 / (n * n),
            (n, true) => 10 + 60 / n,
        }
    }

    fn require_within_reach(&self) -> Result<()> {
        let most = if self.up_to_permutation {
            7
        } else {
            polytope::MAX_DIMENSION
        };
        match self.dimension {
            0 => Err(Error::invalid("the dimension must be at least 1")),
            n if n > most => Err(Stopped::OutOfReach(format!(
                "{self} is out of reach; the limit on the dimension is {most}"
            ))
            .into()),
            _ if self.max_genus > self.reach() => Err(Stopped::OutOfReach(format!(
                "this census is out of reach; the limit on its genus is {}",
                self.reach()
            ))
            .into()),
            _ => Ok(()),
        }
    }

    /// The units of work. Takes a second or so at most.
    pub fn plan(&self, budget: &Budget) -> Result<Plan> {
        self.require_within_reach()?;
        Plan::new(*self, budget)
    }

    /// The rows from genus 0 on, counted on the threads of the current Rayon pool. In dimension one the
    /// time is cubic in the genus, and grows by 1.37 a genus with `all`.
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
        let row = |genus: usize| Row {
            genus: genus as u32,
            proportionally_modular: tally[Column::ProportionallyModular][genus],
            all: self.all.then(|| tally[Column::All][genus]),
            proportionally_modular_classes: self.up_to_permutation.then(|| classes[0][genus]),
            all_classes: (self.all && self.up_to_permutation).then(|| classes[1][genus]),
        };
        (0..=self.max_genus as usize).map(row).collect()
    }

    /// Shows `visit` the semigroups of genus exactly `max_genus`, each with whether it is
    /// proportionally modular, until it breaks off. Without `all` these are only the yeses, and with
    /// `up_to_permutation` one of each class. The order is always the same, and nothing is stored.
    pub fn list(
        &self,
        budget: &Budget,
        mut visit: impl FnMut(Semigroup, bool) -> ControlFlow<()>,
    ) -> Result<()> {
        self.require_within_reach()?;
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
                farey::sweep(a, genus, budget, |cell| {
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
            let region = Region::new(self.dimension, genus, self.up_to_permutation);
            let found = |node: Node| {
                if node.gaps.len() < genus as usize || !(self.all || node.is_proportionally_modular)
                {
                    return Ok(());
                }
                let gaps = GapSet::from_points(
                    self.dimension,
                    node.gaps
                        .iter()
                        .map(|&gap| &region.points[gap as usize][..]),
                );
                offer(
                    Semigroup::from_gap_set(gaps, budget)?,
                    node.is_proportionally_modular,
                )
            };
            Walk::new(&region, genus as usize, self.all, budget, found).run(&[])
        };
        if is_broken_off { Ok(()) } else { outcome }
    }
}
