//! Integer lattices: echelon bases, short bases, and the lattice points of a polytope.

mod echelon;
mod polytope;
mod reduce;
mod tableau;
#[cfg(test)]
mod tests;

pub(crate) use echelon::Echelon;
pub(crate) use polytope::{Bounded, Deduction, lattice_point};
