//! Decides whether some gaps or some generators are those of an inequality.
//!
//! The [`search`] works on a [`space`] of slopes and on some [`facts`]. Here a *row* is one linear
//! bound on the slopes u = f/b and v = (f − g)/b, as in a proof.

mod boiling;
mod coupled;
mod decide;
mod differences;
mod equations;
mod facts;
mod fit;
mod generated;
mod listed;
mod long_axes;
mod obstruction;
mod oracle;
pub(crate) mod paper;
mod pool;
mod quick_tests;
mod ranges;
mod region;
mod rounding;
mod search;
mod smallest;
mod space;
mod tree;
mod witness;

pub(crate) use decide::{recognise, simplify};
pub(crate) use fit::{Demands, boiled_down, fit};
pub(crate) use generated::{Means, recognise_generated};
pub use obstruction::Obstruction;
pub(crate) use obstruction::obstruction;
pub(crate) use smallest::{least_fitting_modulus, least_modulus};
