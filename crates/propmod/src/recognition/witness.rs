//! Makes the coefficients of a yes small.

use super::oracle::Oracle;
use crate::affine::Inequality;
use crate::affine::walk::Coefficients;
use crate::arithmetic::{Exact, Fault, Overflow};
use crate::budget::Budget;

/// Rounds the u and v of `found` to ever finer denominators, until they define the set too.
/// Every modulus up to 2¹⁶ is tried, and above that a sample that thins out.
pub(super) fn shrink<T: Exact>(
    found: Coefficients<T>,
    oracle: &mut Oracle,
    budget: &Budget,
) -> Result<Inequality, Fault> {
    let half = found.b.over(&T::from(2));
    // A gap h has g·h < b, so b exceeds every degree of a gap.
    let mut trial = Coefficients { b: T::from(i64::from(oracle.full_window() / 2) + 1), ..found.clone() };
    let mut tries = 0;
    while trial.b < found.b {
        let round = |c: &T| Ok::<T, Overflow>(c.times(&trial.b)?.plus(&half)?.over(&found.b));
        for axis in 0..found.f.len() {
            let (f, d) = (round(&found.f[axis])?, round(&found.f[axis].minus(&found.g[axis])?)?);
            (trial.f[axis], trial.g[axis]) = (f.modulo(&trial.b), f.minus(&d)?.min(trial.b.clone()));
        }
        let mut window = oracle.full_window();
        if trial.g.iter().all(|g| *g > T::ZERO) && oracle.wrong_point(&trial, &mut window, budget)?.is_none()
        {
            return Ok(trial.inequality().tidied());
        }
        tries += 1;
        budget.poll(tries)?;
        let stride = if tries < 1 << 16 { T::ONE } else { trial.b.over(&T::from(1024)) };
        trial.b = trial.b.plus(&stride)?;
    }
    Ok(found.inequality().tidied())
}
