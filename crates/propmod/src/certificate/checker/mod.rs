//! Checks certificates in big-integer arithmetic. It uses nothing of the search or the LP: only the
//! data of an answer, and the gaps, generators or membership test of the semigroup.

pub(crate) mod basis;
pub(crate) mod fit;
pub(crate) mod generated;
pub(crate) mod inequality;
pub(crate) mod numerical;
pub(crate) mod proof;

use std::fmt;

use dashu_int::ops::RemEuclid;

use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::error::Result;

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

pub(crate) fn reject(reason: impl Into<String>) -> Result<Verdict> {
    Ok(Verdict::Rejected(Rejection {
        step: None,
        reason: reason.into(),
    }))
}

fn residue(a: Integer, b: &Integer) -> Integer {
    a.rem_euclid(b).into()
}

/// Whether f·x mod b ≤ g·x.
pub(crate) fn solves(inequality: &Inequality, point: &[Integer]) -> bool {
    let at = |form: &[Integer]| form.iter().zip(point).map(|(c, x)| c * x).sum::<Integer>();
    residue(at(inequality.f()), inequality.b()) <= at(inequality.g())
}
