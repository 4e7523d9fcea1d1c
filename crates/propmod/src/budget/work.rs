//! Work, counted apart from the user's limits, so that a method can be given a try.
//!
//! A unit of work is one turn of a tight loop, and takes some nanoseconds. It is counted and not
//! timed, so the same input always takes the same way. Storing a point takes a unit at least, so an
//! allowance of work also bounds the memory.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use super::Budget;
use crate::error::{Error, Result, Stopped};

/// The count of one computation.
#[derive(Debug)]
pub(super) struct Meter {
    allowance: AtomicU64,
    spent: AtomicU64,
    /// The least allowance under which the computation would have come this far.
    needed: AtomicU64,
}

/// What a finished computation took.
#[derive(Clone, Copy, Debug, Default)]
struct Cost {
    spent: u64,
    needed: u64,
}

impl Budget {
    /// The value of `work`, or `None` if that takes more than `allowance` units or passes a limit.
    /// It is meant for an extra, which an answer can do without. A hundred million units take about
    /// a second. Fails at the time-out, and if `work` meets bad input.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let budget = Budget::default();
    /// let semigroup = Semigroup::from_generators(&Points::from_numbers([1009, 1013])?, &budget)?;
    /// let count = |budget: &Budget| Ok(semigroup.gaps(budget)?.len());
    /// assert_eq!(budget.within(1_000, count)?, None);
    /// assert_eq!(budget.within(100_000_000, count)?, Some(510_048));
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn within<T>(
        &self,
        allowance: u64,
        work: impl FnOnce(&Budget) -> Result<T>,
    ) -> Result<Option<T>> {
        match self.attempt(allowance, work) {
            Err(Error::Stopped(Stopped::Limit { .. })) => Ok(None),
            other => other,
        }
    }

    /// The value of `work`, or `None` if that takes more than `allowance`. A limit is passed on.
    pub(crate) fn attempt<T>(
        &self,
        allowance: u64,
        work: impl FnOnce(&Budget) -> Result<T>,
    ) -> Result<Option<T>> {
        match self.metered(allowance, work) {
            // Where it ran out depends on what was stored before, so it pays the whole allowance.
            // That fails if it was an allowance around this one that ran out.
            (Err(Error::Stopped(Stopped::Allowance)), _) => self.spend(allowance).map(|()| None),
            (result, cost) => {
                self.pay(cost)?;
                result.map(Some)
            }
        }
    }

    /// Runs `work` on a meter of its own. The cost is not paid yet.
    fn metered<T>(
        &self,
        allowance: u64,
        work: impl FnOnce(&Budget) -> Result<T>,
    ) -> (Result<T>, Cost) {
        let meter = Arc::new(Meter {
            allowance: allowance.min(self.work_left()).into(),
            spent: 0.into(),
            needed: 0.into(),
        });
        let result = work(&Budget {
            meter: Some(meter.clone()),
            ..self.clone()
        });
        // The result may keep the budget, as a list of gaps does.
        meter.allowance.store(u64::MAX, Relaxed);
        let cost = Cost {
            spent: meter.spent.load(Relaxed),
            needed: meter.needed.load(Relaxed),
        };
        (result, cost)
    }

    /// What is left of the allowance.
    pub(crate) fn work_left(&self) -> u64 {
        let Some(meter) = &self.meter else {
            return u64::MAX;
        };
        match meter.allowance.load(Relaxed) {
            // This one is no bound, however much is charged for tries that fail.
            u64::MAX => u64::MAX,
            allowance => allowance.saturating_sub(meter.spent.load(Relaxed)),
        }
    }

    /// Fails unless so much work is left, and spends none.
    pub(crate) fn reserve(&self, work: u64) -> Result<()> {
        let Some(meter) = &self.meter else {
            return Ok(());
        };
        // One thread at a time works on a meter, so a load and a store will do.
        let needed = meter.spent.load(Relaxed).saturating_add(work);
        if needed > meter.allowance.load(Relaxed) {
            return Err(Stopped::Allowance.into());
        }
        let needed = needed.max(meter.needed.load(Relaxed));
        meter.needed.store(needed, Relaxed);
        Ok(())
    }

    /// Counts some work. Fails if the allowance or the time is up, or the work was cancelled.
    pub(crate) fn spend(&self, work: u64) -> Result<()> {
        self.require_time()?;
        self.pay(Cost {
            spent: work,
            needed: work,
        })
    }

    fn pay(&self, cost: Cost) -> Result<()> {
        self.reserve(cost.needed)?;
        if let Some(meter) = &self.meter {
            let spent = meter.spent.load(Relaxed).saturating_add(cost.spent);
            meter.spent.store(spent, Relaxed);
        }
        Ok(())
    }
}

/// A value that is worked out once. Each later use is charged what the first one took, so whether
/// a try succeeds does not depend on what was asked before.
#[derive(Clone, Debug)]
pub(crate) struct Cache<T>(OnceLock<(T, Cost)>);

impl<T> Default for Cache<T> {
    fn default() -> Self {
        Self(OnceLock::new())
    }
}

impl<T> Cache<T> {
    /// For a value that was given, and so cost nothing.
    pub fn holding(value: T) -> Self {
        Self((value, Cost::default()).into())
    }

    /// The value if it is there. Only the time of an answer may depend on that.
    pub fn peek(&self) -> Option<&T> {
        self.0.get().map(|(value, _)| value)
    }

    /// The value, computed first if need be. A failure is not kept.
    pub fn get(&self, budget: &Budget, compute: impl FnOnce(&Budget) -> Result<T>) -> Result<&T> {
        let (value, cost) = match self.0.get() {
            Some(stored) => stored,
            None => {
                let (result, cost) = budget.metered(u64::MAX, compute);
                let value = result?;
                self.0.get_or_init(|| (value, cost))
            }
        };
        budget.pay(*cost)?;
        Ok(value)
    }
}
