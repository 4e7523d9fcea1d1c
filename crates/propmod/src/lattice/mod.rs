//! Integer lattices: echelon bases, short bases, and the lattice points of a polytope.

mod echelon;
mod polytope;
mod reduce;
mod rough;
mod tableau;
#[cfg(test)]
mod tests;

pub(crate) use echelon::Echelon;
pub(crate) use polytope::{Bounded, Deduction, lattice_point};
pub(crate) use reduce::reduce_exactly;
pub(crate) use rough::{GREATEST_ROUGH_ENTRY, reduce_roughly};
