//! Proportionally modular semigroups: the solutions in Nⁿ of f·x mod b ≤ g·x.

mod affine;
mod arithmetic;
mod budget;
pub mod census;
mod certificate;
mod error;
mod numerical;
mod points;

pub use affine::{Inequality, Position, variable_name};
pub use arithmetic::{Integer, Rational};
pub use budget::{Budget, Limit};
pub use certificate::{Answer, Misfit, Proof, Step};
pub use error::{BadInput, Error, Result, Stopped};
pub use numerical::Interval;
pub use points::{Point, Points, Tuple};
