//! The paper's geometry, in exact arithmetic.

mod bands;
pub(crate) mod hull;
mod polytope;
mod triangle;

pub(crate) use bands::layers;
pub use bands::{AxisGeometry, Band, Layer};
pub use polytope::Polytope;
pub use triangle::Triangle;
