//! The answers to the further questions, with their evidence. Nothing here computes.

use super::answer::{Answer, Proof};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::point::Point;

/// Whether some inequality holds at given elements and fails at given gaps.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Fit {
    /// This one does.
    Yes(Inequality),
    /// None does. The proof uses the axioms vᵢ ≤ uᵢ only if finitely many gaps were asked for.
    No(Proof),
}

/// Whether a semigroup is the set of common solutions of some inequalities.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum System {
    /// It is that of these. Nⁿ needs none.
    Yes(Vec<Inequality>),
    /// It is not: every inequality that holds on the semigroup holds at this gap too.
    No {
        /// The gap.
        gap: Point,
        /// A proof that splits at no other gap.
        proof: Proof,
    },
}

/// The numerical semigroup ⟨m, n⟩/d of the x with dx in ⟨m, n⟩.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Quotient {
    /// The coprime m and n.
    pub generators: [Integer; 2],
    /// The positive d.
    pub divisor: Integer,
}

/// Whatever a certificate can say of a semigroup.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Claim {
    /// It is proportionally modular, or it is not.
    Answer(Answer),
    /// It is defined by a system, or it is not.
    System(System),
    /// It is the set of solutions of this ax mod b ≤ x.
    Modular(Inequality),
    /// It is this quotient, and the set of solutions of the inequality if there is one.
    Quotient(Quotient, Option<Inequality>),
}
