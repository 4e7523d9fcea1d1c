//! Decides whether a finite set is the set of gaps of an inequality.

mod obstruction;
mod oracle;
pub(crate) mod paper;
pub(crate) mod region;
mod search;
mod smallest;
mod tree;
mod witness;

pub use obstruction::Obstruction;
pub(crate) use obstruction::obstruction;
pub(crate) use smallest::least_modulus;

use crate::affine::walk::Coefficients;
use crate::affine::{GapSet, Inequality};
use crate::arithmetic::{Exact, Fault, Integer, with_fallback};
use crate::budget::Budget;
use crate::certificate::{Answer, Proof};
use crate::error::Result;
use oracle::Oracle;
use search::{Outcome, search};

/// The answer for any finite set. A yes has been compared with every gap, so it also shows that
/// the complement is a semigroup.
pub(crate) fn recognise(gaps: &GapSet, budget: &Budget) -> Result<Answer> {
    if gaps.genus() == 0 {
        return Ok(Answer::Yes(Inequality::whole_space(gaps.dimension())));
    }
    let mut oracle = Oracle::new(gaps);
    with_fallback(answer::<i64>(&mut oracle, budget), || answer::<Integer>(&mut oracle, budget))
}

/// An inequality for the same gaps as `given`, with a modulus that is no larger.
pub(crate) fn simplify(given: &Inequality, gaps: &GapSet, budget: &Budget) -> Result<Inequality> {
    fn attempt<T: Exact>(given: &Inequality, gaps: &GapSet, budget: &Budget) -> Result<Inequality, Fault> {
        witness::shrink(Coefficients::<T>::new(given)?, &mut Oracle::new(gaps), budget)
    }
    with_fallback(attempt::<i64>(given, gaps, budget), || attempt::<Integer>(given, gaps, budget))
}

fn answer<T: Exact>(oracle: &mut Oracle, budget: &Budget) -> Result<Answer, Fault> {
    Ok(match search::<T>(oracle, budget)? {
        Outcome::Fits(found) => Answer::Yes(witness::shrink(found, oracle, budget)?),
        Outcome::Refuted(proof) => Answer::No(proof),
    })
}

/// The proof of a no, without the work of a tidy yes.
fn refute(oracle: &mut Oracle, budget: &Budget) -> Result<Option<Proof>> {
    fn attempt<T: Exact>(oracle: &mut Oracle, budget: &Budget) -> Result<Option<Proof>, Fault> {
        Ok(match search::<T>(oracle, budget)? {
            Outcome::Fits(_) => None,
            Outcome::Refuted(proof) => Some(proof),
        })
    }
    with_fallback(attempt::<i64>(oracle, budget), || attempt::<Integer>(oracle, budget))
}
