//! Counts the units of a plan, on one thread or on many.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::numerical::{Counter, count_plainly};
use super::plan::{Plan, Unit};
use super::progress::Progress;
use super::rows::TableRows;
use super::tally::{Column, Tally};
use super::tree::TreeNode;
use super::{faces, farey};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// A report goes through the whole table of cases, so a thread makes one after this much work. A
/// family counts by its cubes, and any other unit as a whole stint.
const WORK_OF_A_STINT: usize = 50_000;

/// A stint of one thread: what it has counted since it last reported.
struct Stint<'a> {
    plan: &'a Plan,
    budget: &'a Budget,
    tally: Tally,
    /// It is made for the first family, and keeps its counts until the report.
    counter: Option<Counter>,
}

impl<'a> Stint<'a> {
    fn new(plan: &'a Plan, budget: &'a Budget) -> Self {
        Self {
            plan,
            budget,
            tally: Tally::new(plan.census),
            counter: None,
        }
    }

    /// Counts the unit with a number, and returns a measure of the work.
    fn count(&mut self, number: u64) -> Result<usize> {
        self.budget.check()?;
        let census = self.plan.census;
        match self.plan.unit(number) {
            None => {}
            Some(Unit::Naturals) => {
                self.tally[Column::ProportionallyModular][0] += 1;
                self.tally[Column::All][0] += u128::from(census.all);
            }
            Some(Unit::Denominator(a)) => self.count_intervals(*a)?,
            Some(Unit::Family(family)) => {
                let counter = self
                    .counter
                    .get_or_insert_with(|| Counter::new(census.rows()));
                return counter.add(family, self.budget);
            }
            Some(Unit::Subtree { max_genus, path }) => self.count_subtree(*max_genus, path)?,
        }
        Ok(WORK_OF_A_STINT)
    }

    /// Counts the maximal intervals whose lower slope has the denominator `a`.
    fn count_intervals(&mut self, a: u32) -> Result<()> {
        let rows = self.plan.census.rows();
        let counts = &mut self.tally[Column::ProportionallyModular];
        farey::sweep(a, rows, self.budget, |maximal| {
            let row = match rows {
                TableRows::Genus(_) => maximal.genus,
                TableRows::Frobenius(_) => maximal.frobenius,
            };
            counts[row as usize] += 1;
            Ok(())
        })
    }

    /// Counts the node with the gaps `path`, and all below it up to a genus.
    fn count_subtree(&mut self, max_genus: usize, path: &[u32]) -> Result<()> {
        let tally = &mut self.tally;
        let count = |node: TreeNode| {
            let genus = node.gaps.len();
            let size = u128::from(node.class_size);
            tally[Column::All][genus] += size;
            tally[Column::AllClasses][genus] += 1;
            if node.is_proportionally_modular {
                tally[Column::ProportionallyModular][genus] += size;
                tally[Column::ProportionallyModularClasses][genus] += 1;
            }
            Ok(())
        };
        let scope = self.plan.census.scope();
        faces::walk(
            &self.plan.universe,
            max_genus,
            scope,
            path,
            self.budget,
            count,
        )
    }

    /// The counts since the last call.
    fn take_tally(&mut self) -> Tally {
        if let Some(counter) = &mut self.counter {
            counter.flush(&mut self.tally[Column::All]);
        }
        std::mem::replace(&mut self.tally, Tally::new(self.plan.census))
    }
}

/// Locks a mutex even if another thread has panicked with it. Rayon passes that panic on.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Plan {
    /// What some units add to the column of all semigroups, from row 0 on. Fails only if the budget
    /// ends.
    pub fn count_all(&self, units: &[u64], budget: &Budget) -> Result<Vec<u128>> {
        let mut stint = Stint::new(self, budget);
        for &number in units {
            stint.count(number)?;
        }
        Ok(stint.take_tally()[Column::All].to_vec())
    }

    /// As [`count_all`](Self::count_all), by a much slower plain walk that serves as a second
    /// method.
    /// Fails if a unit is not among [`units_by_frobenius`](Self::units_by_frobenius), which is bad
    /// input, or if the budget ends.
    pub fn recount_all(&self, units: &[u64], budget: &Budget) -> Result<Vec<u128>> {
        let rows = self.census.rows();
        let mut counts = vec![0; rows.len()];
        for &number in units {
            let Some(Unit::Family(family)) = self.unit(number) else {
                return Err(Error::invalid(format!(
                    "unit {number} has no second method"
                )));
            };
            count_plainly(family, rows, &mut counts, budget)?;
        }
        Ok(counts)
    }

    /// Counts the units that `progress` lacks, on the threads of the current Rayon pool, and shows
    /// `progress` to `observe` after each, or after several small ones. If the budget stops the
    /// work, `progress` holds whole units only, so a later call takes up from there. It is bad
    /// input if `progress` belongs to another run.
    pub fn advance(
        &self,
        progress: &mut Progress,
        budget: &Budget,
        observe: impl FnMut(&Progress) + Send,
    ) -> Result<()> {
        if progress.census() != self.census || progress.plan_units() != self.units() {
            return Err(Error::invalid(format!(
                "the progress belongs to another run: {}, not {}",
                progress.census(),
                self.census
            )));
        }
        let shard = progress.shard();
        let missing = Mutex::new(progress.missing());
        // In a function of its own, the lock is released before the unit is counted.
        let next_turn = || lock(&missing).next();
        let reporting = Mutex::new((progress, observe));
        let outcomes = rayon::broadcast(|_| {
            let mut stint = Stint::new(self, budget);
            loop {
                let mut turns = Vec::new();
                let mut work = 0;
                while work < WORK_OF_A_STINT
                    && let Some(turn) = next_turn()
                {
                    // An error drops the whole stint, so no part of a unit is ever recorded.
                    work += stint.count(shard.unit(turn))?;
                    turns.push(turn);
                }
                if turns.is_empty() {
                    return Ok(());
                }
                let tally = stint.take_tally();
                let mut guard = lock(&reporting);
                let (progress, observe) = &mut *guard;
                progress.record(&turns, &tally)?;
                observe(progress);
            }
        });
        outcomes.into_iter().collect()
    }
}
