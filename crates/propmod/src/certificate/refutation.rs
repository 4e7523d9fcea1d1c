//! The data of a no that is checked against generators alone. Nothing here computes.

use super::answer::{Misfit, Proof};
use super::periods::{Periods, ShiftedElement};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::point::Point;

/// Why no inequality defines the semigroup of some generators, however many gaps they leave.
///
/// An axis j is *filled* if its generators have gcd 1 and, for each other axis i, some generator is
/// eᵢ + k·eⱼ. Only then can gⱼ be positive. An axis that has a generator but is not filled is
/// *level*: it has gⱼ = 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Refutation {
    /// The cone of the generators is not the orthant cut by a half-space: these directions, which
    /// follow from the cone alone, contradict each other by a proof that is one sum.
    Cone {
        /// The signs of g.
        directions: Vec<Direction>,
        /// A proof with the axioms of [`Cases`].
        proof: Proof,
    },
    /// The lattice of the generators on the level axes has no cyclic quotient: two forms vanish on
    /// it modulo q > 1, and their 2 × 2 minors have no factor in common with q.
    NotCyclic {
        /// The number q.
        modulus: Integer,
        /// The forms, which are 0 on the other axes.
        forms: [Vec<Integer>; 2],
    },
    /// The one gap of this witness lies in the lattice of the generators on the level axes.
    MissingPoint(Witness),
    /// The numerical semigroup on an axis is not proportionally modular.
    Axis {
        /// The axis, counted from 0.
        axis: usize,
        /// Why not.
        misfit: Misfit,
    },
    /// A case analysis.
    Cases(Cases),
    /// The Bézout test modulo the periods fails.
    Periods(Periods),
    /// A gap differs from an element by periods.
    ShiftedElement(ShiftedElement),
}

impl Refutation {
    /// Whether it rests on periods, and so needs version 3 of the certificate.
    pub fn uses_periods(&self) -> bool {
        matches!(self, Self::Periods(_) | Self::ShiftedElement(_))
    }
}

/// A case analysis whose elements are generators and whose gaps have witnesses.
///
/// Rows 2i and 2i + 1 of each proof are the axioms −uᵢ ≤ 0 and uᵢ < 1. One row follows for each
/// direction, and then two for each pin: −muᵢ ≤ −k and mvᵢ ≤ k.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cases {
    /// The signs of g.
    pub directions: Vec<Direction>,
    /// The axes on which the band of the multiplicity is known.
    pub pins: Vec<Pin>,
    /// The evidence for the gaps.
    pub witnesses: Vec<Witness>,
    /// One proof for each way to mirror the pins after the first. In proof p, counted from 0, pin
    /// i ≥ 1 has m − k in place of k if bit i − 1 of p is set.
    pub proofs: Vec<Proof>,
}

/// The sign of g·x at a point, which the generators force. As a row, g is u − v.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Direction {
    /// A generator, or a unit vector.
    pub point: Point,
    /// The sign.
    pub sign: Sign,
}

/// What is known of g·x.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// The row −g·x ≤ 0.
    NotNegative,
    /// The row g·x ≤ 0.
    NotPositive,
    /// The row g·x < 0.
    Negative,
}

/// On an axis with the least generator m > 1, and with n the least that m does not divide, m lies
/// in band k or in band m − k, where kn ≡ ±1 modulo m.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Pin {
    /// The axis, counted from 0.
    pub axis: usize,
    /// The number k.
    pub k: Integer,
}

/// Shows that some nonzero points are gaps. The inequality holds at each generator on the axes that
/// they use, and for no generator a below one of them, h, does it hold at h − a.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Witness {
    /// The inequality.
    pub inequality: Inequality,
    /// The points.
    pub gaps: Vec<Point>,
}
