//! The algebra of a semigroup: its extreme rays, its ring and its presentation.

pub(crate) mod presentation;
mod rays;
pub(crate) mod ring;

pub use presentation::{Presentation, Relation};
pub(crate) use rays::RayBasis;
pub use ring::{Defect, Ring};
