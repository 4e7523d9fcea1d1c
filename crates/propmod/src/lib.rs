//! Proportionally modular semigroups: the solutions in Nⁿ of f·x mod b ≤ g·x.
//!
//! A [`Semigroup`] is built from gaps, generators, an [`Inequality`] or an [`Interval`].
//! [`Semigroup::check`] decides whether it is proportionally modular and returns an [`Answer`] with
//! its evidence, which [`Semigroup::verify`] checks independently. All arithmetic is exact.
//! [`Integer`] and [`Rational`] are the types of the dashu crates.
//! A no is an answer; an [`Error`] is bad input, or work that the [`Budget`] stopped. Any function
//! that takes a budget can fail in the second way.
//!
//! ```
//! use propmod::{Answer, Budget, Points, Semigroup};
//!
//! let budget = Budget::default();
//! let gaps = Points::from_rows(2, [[0, 1], [1, 0], [2, 0]])?;
//! match Semigroup::from_gaps(&gaps, &budget)?.check(&budget)? {
//!     Answer::Yes(inequality) => println!("{inequality}"),
//!     no => panic!("{no:?}"),
//! }
//! # Ok::<(), propmod::Error>(())
//! ```

// docs/architecture.md has the order in which these import each other.
mod affine;
mod algebra;
mod arithmetic;
mod budget;
pub mod census;
mod certificate;
mod error;
mod exact;
mod geometry;
mod lattice;
mod limit;
mod lp;
mod numerical;
mod point;
mod points;
mod recognition;
mod sample;
mod semigroup;
#[cfg(test)]
mod width_tests;

pub use affine::{Inequality, Position, variable_name};
pub use algebra::{Defect, Presentation, Relation, Ring};
pub use arithmetic::{Integer, Rational};
pub use budget::{Budget, Ending, Trial};
pub use certificate::{
    Answer, Cases, Claim, Classes, Direction, Fit, Misfit, Neighbour, Pairing, Periods, Pin, Proof,
    Quotient, Refutation, Rejection, ShiftedElement, Sign, Step, System, Verdict, Witness,
};
pub use error::{BadInput, Error, Result, Stopped};
pub use geometry::{AxisGeometry, Band, Layer, Polytope, Triangle};
pub use limit::Limit;
pub use numerical::{DefiningInterval, Interval};
pub use point::{Point, Tuple, next_in_box, unit};
pub use points::Points;
pub use recognition::Obstruction;
pub use sample::Sample;
pub use semigroup::{AperySet, Comparison, Description, Gaps, Genus, Inequalities, Semigroup};
