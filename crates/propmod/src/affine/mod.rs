//! Semigroups of Nⁿ: inequalities, sets of gaps and generators, and the ways between them.
//!
//! Here a *row* is the line of points that share their first n − 1 coordinates, its *prefix*.

pub(crate) mod bits;
pub(crate) mod closure;
mod coefficients;
pub(crate) mod cones;
pub(crate) mod count;
mod display;
mod dominance;
pub(crate) mod gap_list;
mod gap_set;
pub(crate) mod generated;
pub(crate) mod hilbert;
mod inequality;
mod line;
pub(crate) mod runs;
pub(crate) mod sieve;
pub(crate) mod walk;
mod weights;

pub(crate) use coefficients::Coefficients;
pub use display::variable_name;
pub(crate) use gap_set::{GapSet, degree};
pub use inequality::{Inequality, Position};
