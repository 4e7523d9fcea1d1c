//! Makes the coefficients of a yes small.

use super::oracle::Oracle;
use crate::affine::Inequality;
use crate::affine::walk::Coefficients;
use crate::budget::Budget;
use crate::exact::{Exact, Fault};

/// Rounds the u and v of `found` to ever finer denominators, until they define the set too.
/// Each modulus is tried in turn, until that gets costly and the steps grow.
pub(super) fn shrink<T: Exact>(
    found: Coefficients<T>,
    oracle: &mut Oracle,
    budget: &Budget,
) -> Result<Inequality, Fault> {
    // A gap h has g·h < b, so b exceeds every degree of a gap.
    let mut trial = Coefficients {
        b: T::from(i64::from(oracle.max_degree()) + 1),
        ..found.clone()
    };
    let mut tries = 0;
    let mut comparisons = 0;
    while trial.b < found.b {
        let round = |c: &T| c.rescale(&trial.b, &found.b);
        for axis in 0..found.f.len() {
            let f = round(&found.f[axis])?;
            let d = round(&found.f[axis].minus(&found.g[axis])?)?;
            (trial.f[axis], trial.g[axis]) =
                (f.modulo(&trial.b), f.minus(&d)?.min(trial.b.clone()));
        }

        if trial.g.iter().all(|g| *g > T::ZERO) && oracle.pool_accepts(&trial)? {
            if oracle.accepts(&trial, budget)? {
                return Ok(trial.inequality().tidied());
            }
            comparisons += 1;
            if comparisons > 24 {
                trial.b = trial.b.plus(&trial.b.over(&T::from(4)))?;
            }
        }
        tries += 1;
        budget.poll(tries)?;
        let stride = if tries < 1 << 16 {
            T::ONE
        } else {
            trial.b.over(&T::from(1024))
        };
        trial.b = trial.b.plus(&stride)?;
    }
    Ok(found.inequality().tidied())
}
