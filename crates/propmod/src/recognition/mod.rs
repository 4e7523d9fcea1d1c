//! Decides whether some gaps or some generators are those of an inequality.

mod coupled;
mod decide;
mod differences;
mod equations;
mod fit;
mod generated;
mod listed;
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
pub(crate) use fit::{Demands, boiled_down, fit};
pub(crate) use generated::recognise_generated;
pub use obstruction::Obstruction;
pub(crate) use obstruction::obstruction;
pub(crate) use smallest::{least_fitting_modulus, least_modulus};
