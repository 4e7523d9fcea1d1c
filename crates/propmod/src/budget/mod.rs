//! The one way to limit or stop any computation.

mod trace;
mod work;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::error::{Error, Result, Stopped};
use crate::limit::Limit;
pub use trace::{Ending, Trial};
pub(crate) use work::Cache;
use work::Meter;

/// [`Budget::poll`] reads the clock once in so many turns of a loop.
const TURNS_OF_A_POLL: usize = 1024;

/// The work that [`Budget::check`] counts: a step with a few big integers, or with a short row.
const WORK_OF_A_STEP: u64 = 32;

/// A deadline, a cancel switch and the size limits. Clones share the switch.
///
/// ```
/// use propmod::{Budget, Error, Stopped};
///
/// let budget = Budget::default();
/// assert_eq!(budget.check(), Ok(()));
/// budget.clone().cancel();
/// assert_eq!(budget.check(), Err(Error::Stopped(Stopped::Cancelled)));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Budget {
    deadline: Option<Instant>,
    cancelled: Arc<AtomicBool>,
    /// The limits that were set, in the order of the variants of [`Limit`].
    limits: [Option<u64>; 5],
    reads_without_search: bool,
    answers_without_search: bool,
    /// The count of the innermost try, if this budget is for one.
    meter: Option<Arc<Meter>>,
    trace: Option<fn(Trial)>,
    pulse: Option<fn()>,
}

impl Budget {
    /// Stops work once `timeout` has passed, counted from now.
    #[must_use]
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        self.deadline = Instant::now().checked_add(timeout);
        self
    }

    /// Sets a limit, to at most its [ceiling](Limit::ceiling).
    #[must_use]
    pub fn with_limit(mut self, limit: Limit, value: u64) -> Self {
        self.limits[limit as usize] = Some(value.min(limit.ceiling()));
        self
    }

    /// Makes [`Semigroup::from_gaps`](crate::Semigroup::from_gaps) test closure directly, however
    /// long the list. That is slower for a long one, but then a verdict owes nothing to the search.
    #[must_use]
    pub fn without_search_on_reading(mut self) -> Self {
        self.reads_without_search = true;
        self
    }

    /// Whether [`without_search_on_reading`](Self::without_search_on_reading) was set.
    pub(crate) fn reads_without_search(&self) -> bool {
        self.reads_without_search
    }

    /// As [`without_search_on_reading`](Self::without_search_on_reading), and nor do the genus, the
    /// generators or membership look for an inequality on their way. They may then meet a limit.
    #[must_use]
    pub fn without_search(mut self) -> Self {
        self.answers_without_search = true;
        self.without_search_on_reading()
    }

    /// Whether a method may look for an inequality as a means to another answer.
    pub(crate) fn allows_search(&self) -> bool {
        !self.answers_without_search
    }

    /// Calls `trace` each time that a method ends, to show a maintainer how an answer came about.
    #[must_use]
    pub fn with_trace(mut self, trace: fn(Trial)) -> Self {
        self.trace = Some(trace);
        self
    }

    /// Calls `pulse` each time that work looks whether it must stop, which is very often. It is for
    /// a host that can end a thread only while that runs the host's own code.
    #[must_use]
    pub fn with_pulse(mut self, pulse: fn()) -> Self {
        self.pulse = Some(pulse);
        self
    }

    pub(crate) fn report(&self, trial: Trial) {
        if let Some(trace) = self.trace {
            trace(trial);
        }
    }

    /// The same deadline and switch with room for at most `points`, to keep a list short. To keep a
    /// computation short, use [`within`](Self::within).
    #[must_use]
    pub fn capped(&self, points: u64) -> Self {
        self.clone()
            .with_limit(Limit::Points, self.limit(Limit::Points).min(points))
    }

    /// The budget for reading a certificate. That may be longer than its input and multiply two of
    /// its numbers, so it gets the default room at least, and twice the digits.
    #[must_use]
    pub fn for_certificates(&self) -> Self {
        let at_least_default = |limit: Limit| self.limit(limit).max(limit.default_value());
        self.clone()
            .with_limit(Limit::Points, at_least_default(Limit::Points))
            .with_limit(Limit::Digits, 2 * at_least_default(Limit::Digits) + 2)
    }

    /// The value of a limit.
    pub fn limit(&self, limit: Limit) -> u64 {
        self.limits[limit as usize].unwrap_or(limit.default_value())
    }

    /// Stops all work that runs on this budget or on a clone of it.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Fails if the work was cancelled or the time is up. Costs one reading of the clock at most.
    pub fn check(&self) -> Result<()> {
        self.spend(WORK_OF_A_STEP)
    }

    fn require_time(&self) -> Result<()> {
        if let Some(pulse) = self.pulse {
            pulse();
        }
        if self.cancelled.load(Ordering::Relaxed) {
            return Err(Stopped::Cancelled.into());
        }
        match self.deadline {
            Some(deadline) if Instant::now() >= deadline => Err(Stopped::Timeout.into()),
            _ => Ok(()),
        }
    }

    /// Fails if `size` passes `limit`, with `needed` to say what was too large.
    pub fn admit<N: TryInto<u64>>(
        &self,
        limit: Limit,
        size: N,
        needed: impl FnOnce() -> String,
    ) -> Result<()> {
        let size = size.try_into().unwrap_or(u64::MAX);
        // What is too large for a try ends the try under any limit.
        if limit == Limit::Points {
            self.reserve(size)?;
        }
        if size > self.limit(limit) {
            return Err(self.refusal(limit, needed()));
        }
        Ok(())
    }

    /// The error for work that passes `limit`, with `needed` to say what was too large.
    fn refusal(&self, limit: Limit, needed: String) -> Error {
        Stopped::Limit {
            limit,
            allowed: self.limit(limit),
            needed,
        }
        .into()
    }

    /// [`check`](Self::check) for tight loops: it looks at every 1,024th `count`, and at 0. A loop
    /// with heavier turns counts each as several.
    #[inline]
    pub(crate) fn poll(&self, count: usize) -> Result<()> {
        if !count.is_multiple_of(TURNS_OF_A_POLL) {
            return Ok(());
        }
        self.spend(count.clamp(1, TURNS_OF_A_POLL) as u64)
    }
}
