//! Semigroups of Nⁿ: inequalities, sets of gaps and generators.

mod inequality;

pub use inequality::{Inequality, Position, variable_name};
