//! What a Bézout sequence tells at once: the modular inequalities, a quotient and the type.

mod modular;
mod pseudo_frobenius;
mod quotient;

pub(crate) use modular::modular_pairs;
pub(crate) use pseudo_frobenius::{pseudo_frobenius, semigroup_type};
pub(crate) use quotient::quotient;
