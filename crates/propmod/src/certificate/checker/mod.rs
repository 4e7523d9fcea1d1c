//! Checks certificates in exact arithmetic.
//!
//! It trusts nothing of the search or the linear program: only the data of an answer, and the gaps,
//! generators or membership test of the semigroup. Some ideas of the search are therefore written
//! here a second time, on purpose. A referee may read the modules in this order.
//!
//! | module | checks | against |
//! |---|---|---|
//! | `proof` | a no by cases | a test for gaps and elements |
//! | `inequality` | a yes | a list of gaps |
//! | `fit` | a fit | lists of elements and gaps |
//! | `numerical` | a yes or a no in dimension one | generators or an inequality |
//! | `basis`, with `cut` | a yes | generators |
//! | `boxes`, with `emptiness` | a yes | a few large generators |
//! | `generated`, with `axes`, `witness`, `lattice` and `span` | a no | generators |
//! | `periods`, with `height` | a no by periods | generators |

mod axes;
pub(crate) mod basis;
pub(crate) mod boxes;
mod cut;
pub(crate) mod emptiness;
pub(crate) mod fit;
pub(crate) mod generated;
mod height;
pub(crate) mod inequality;
mod lattice;
pub(crate) mod numerical;
mod periods;
pub(crate) mod proof;
mod span;
mod witness;

use std::fmt;

use dashu_int::ops::RemEuclid;

use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::error::Result;
use crate::point::Point;

/// What the checker makes of a certificate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The certificate proves its answer.
    Valid,
    /// It does not. This says nothing about the semigroup itself.
    Rejected(Rejection),
}

impl Verdict {
    /// Whether the certificate proves its answer.
    pub fn is_valid(&self) -> bool {
        *self == Verdict::Valid
    }
}

/// Where and why a certificate fails.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    /// The step of the proof, counted from 1, if one is at fault.
    pub step: Option<usize>,
    /// What is wrong.
    pub reason: String,
}

impl fmt::Display for Rejection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.step {
            Some(step) => write!(out, "step {step}: {}", self.reason),
            None => out.write_str(&self.reason),
        }
    }
}

/// A rejection for which no single step of a proof is at fault.
pub(crate) fn reject(reason: impl Into<String>) -> Result<Verdict> {
    Ok(Verdict::Rejected(Rejection {
        step: None,
        reason: reason.into(),
    }))
}

/// a mod b in [0, b), for b > 0.
fn residue(a: Integer, b: &Integer) -> Integer {
    a.rem_euclid(b).into()
}

/// The value of a linear form at a point.
fn value_at(form: &[Integer], point: &[Integer]) -> Integer {
    form.iter().zip(point).map(|(c, x)| c * x).sum()
}

/// Whether `low` is at most `high` in every coordinate.
fn is_below<T: Ord>(low: &[T], high: &[T]) -> bool {
    low.iter().zip(high).all(|(low, high)| low <= high)
}

/// Whether f·x mod b ≤ g·x.
pub(crate) fn solves(inequality: &Inequality, point: &[Integer]) -> bool {
    let remainder = residue(value_at(inequality.f(), point), inequality.b());
    remainder <= value_at(inequality.g(), point)
}

/// Whether each unit vector is a solution. Then so is every point, as a sum of those.
fn has_no_gap(inequality: &Inequality) -> bool {
    is_below(inequality.f(), inequality.g())
}

/// Whether every gᵢ is positive. An inequality with a gap has finitely many exactly then.
fn has_positive_g(inequality: &Inequality) -> bool {
    inequality.g().iter().all(|g| *g > Integer::ZERO)
}

/// Whether x is one of the generators plus a solution in Nⁿ, which may be 0.
fn is_generator_plus_solution(x: &Point, generators: &[Point], inequality: &Inequality) -> bool {
    generators.iter().filter(|a| is_below(a, x)).any(|a| {
        let rest: Point = x.iter().zip(a).map(|(x, a)| x - a).collect();
        solves(inequality, &rest)
    })
}
