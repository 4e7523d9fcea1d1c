//! Makes the coefficients of a yes small.

use super::oracle::Oracle;
use super::rounding::{PATIENT_REFUSALS, Rounded, first_accepted};
use crate::affine::{Coefficients, Inequality};
use crate::budget::Budget;
use crate::exact::{Exact, Fault, Overflow};

/// Sets f and g of `trial` so that its slopes are those of `found`, rounded to its own modulus.
fn round<T: Exact>(found: &Coefficients<T>, trial: &mut Coefficients<T>) -> Result<(), Overflow> {
    let Coefficients { f, b, g } = trial;
    for axis in 0..f.len() {
        let u = found.f[axis].rescale(b, &found.b)?;
        let v = found.f[axis].minus(&found.g[axis])?.rescale(b, &found.b)?;
        f[axis] = u.modulo(b);
        g[axis] = u.minus(&v)?.min(b.clone());
    }
    Ok(())
}

/// Rounds the u and v of `found` to ever finer denominators, until they define the set too.
pub(super) fn shrink<T: Exact>(
    found: Coefficients<T>,
    oracle: &mut Oracle,
    budget: &Budget,
) -> Result<Inequality, Fault> {
    // A gap h has g·h < b, so b exceeds every degree of a gap.
    let moduli = [T::from(i64::from(oracle.max_degree()) + 1), found.b.clone()];
    let mut trial = found.clone();
    let smaller = first_accepted(moduli, found.f.len(), PATIENT_REFUSALS, budget, |b| {
        trial.b = b.clone();
        round(&found, &mut trial)?;
        if trial.g.iter().any(|g| *g <= T::ZERO) || !oracle.pool_accepts(&trial)? {
            return Ok(Rounded::Wrong);
        }
        Ok(if oracle.accepts(&trial, budget)? {
            Rounded::Accepted(trial.inequality())
        } else {
            Rounded::Refused
        })
    })?;
    Ok(smaller.unwrap_or_else(|| found.inequality().tidied()))
}
