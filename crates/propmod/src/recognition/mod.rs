//! Decides whether a finite set is the set of gaps of an inequality.

mod decide;
mod differences;
mod long_axes;
mod obstruction;
mod oracle;
pub(crate) mod paper;
mod region;
mod search;
mod smallest;
mod tree;
mod witness;

pub(crate) use decide::{recognise, simplify};
pub use obstruction::Obstruction;
pub(crate) use obstruction::obstruction;
pub(crate) use smallest::least_modulus;
