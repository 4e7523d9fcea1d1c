//! Semigroups of Nⁿ: inequalities, sets of gaps and generators, and the ways between them.

pub(crate) mod closure;
pub(crate) mod count;
mod gap_set;
pub(crate) mod generated;
pub(crate) mod hilbert;
mod inequality;
pub(crate) mod runs;
pub(crate) mod sieve;
pub(crate) mod walk;

pub(crate) use gap_set::{GapSet, degree};
pub use inequality::{Inequality, Position, variable_name};
