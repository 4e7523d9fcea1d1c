//! Semigroups of Nⁿ: inequalities, sets of gaps and generators, and the ways between them.

mod bit_sieve;
pub(crate) mod closure;
pub(crate) mod count;
mod dominance;
mod gap_set;
pub(crate) mod generated;
pub(crate) mod hilbert;
mod inequality;
pub(crate) mod runs;
pub(crate) mod sieve;
pub(crate) mod walk;

pub(crate) use bit_sieve::BitSieve;
pub(crate) use gap_set::{GapSet, degree};
pub use inequality::{Inequality, Position, variable_name};
