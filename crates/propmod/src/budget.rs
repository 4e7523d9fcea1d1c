//! The one way to limit or stop any computation.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::error::{Error, Result, Stopped};

/// A size past which work is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// The number of gaps, generators or other points that are listed or stored.
    Points,
    /// The n of Nⁿ.
    Dimension,
    /// The decimal digits of a number in the input.
    Digits,
    /// The steps of a proof.
    ProofSteps,
}

impl Limit {
    /// The value in [`Budget::default`].
    pub const fn default_value(self) -> u64 {
        match self {
            Limit::Points => 50_000_000,
            Limit::Dimension => 256,
            Limit::Digits => 5_000,
            Limit::ProofSteps => 2_000_000,
        }
    }

    /// The most that the limit can be raised to.
    pub const fn ceiling(self) -> u64 {
        match self {
            // Generators have coordinates up to four times the genus, and must fit 32 bits.
            Limit::Points => 1_000_000_000,
            Limit::Dimension => 4_096,
            Limit::Digits | Limit::ProofSteps => u32::MAX as u64,
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Limit::Points => "listed points",
            Limit::Dimension => "the dimension",
            Limit::Digits => "digits",
            Limit::ProofSteps => "proof steps",
        })
    }
}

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
    limits: [Option<u64>; 4],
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
        match size.try_into() {
            Ok(size) if size <= self.limit(limit) => Ok(()),
            _ => Err(self.refusal(limit, needed())),
        }
    }

    pub(crate) fn refusal(&self, limit: Limit, needed: String) -> Error {
        Stopped::Limit { limit, allowed: self.limit(limit), needed }.into()
    }

    /// [`check`](Self::check) for tight loops: it looks at every 1,024th `count`.
    #[inline]
    pub(crate) fn poll(&self, count: usize) -> Result<()> {
        if count.is_multiple_of(1024) { self.check() } else { Ok(()) }
    }
}
