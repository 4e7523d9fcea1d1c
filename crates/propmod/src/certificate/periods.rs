//! The data of a no by periods, which version 3 of the certificate holds. Nothing here computes.

use super::refutation::{Cases, Witness};
use crate::arithmetic::{Integer, Rational};
use crate::point::Point;

/// The Bézout test modulo the periods fails, whichever generator is the neighbour of the least.
///
/// The generators fix g on a face, up to a positive factor. That form is the *height*, and the face
/// has the level axes and those where the height is not 0. Its generators of height 0 are the
/// *periods*. All points here lie on that face.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Periods {
    /// The coefficients of the height.
    pub height: Vec<Integer>,
    /// A generator P of the least positive height.
    pub least: Point,
    /// The lowest generators that are no multiple of P modulo the periods, one of each class.
    pub neighbours: Vec<Neighbour>,
}

/// A generator Q that may stand next to P in the Bézout sequence, and why it does not.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Neighbour {
    /// The generator Q.
    pub generator: Point,
    /// What comes of it.
    pub pairing: Pairing,
}

/// What comes of taking P and Q as neighbours.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Pairing {
    /// With the periods they span only a sublattice.
    Sublattice {
        /// Its index, which is above 1.
        index: Integer,
    },
    /// The Bézout sequence that starts with them breaks off.
    Misfit {
        /// The numerators.
        classes: Classes,
        /// The least and the greatest fraction of the sequence.
        ends: [Rational; 2],
        /// A lowest generator that has no fraction between the ends, and fits at neither.
        generator: Point,
    },
    /// They would give each level axis j the slope cⱼ/q, but no inequality for the whole semigroup
    /// has those slopes.
    Slopes {
        /// The numbers c and q.
        classes: Classes,
        /// The proof, or `None` if an earlier neighbour has the same slopes or their mirror. After
        /// the directions come the axioms −quⱼ ≤ −cⱼ and qvⱼ ≤ cⱼ for each level axis. The mirror
        /// is used up, so in proof p pin i has m − k in place of k if bit i of p is set.
        cases: Option<Cases>,
    },
}

/// Modulo the periods, a point x is known by its height h and its class c·x modulo q. It stands for
/// the fractions k/h with k in that class.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Classes {
    /// The number q.
    pub modulus: Integer,
    /// The form c, with entries from 0 to below q.
    pub form: Vec<Integer>,
}

/// A gap that is an element plus an integer combination of [periods](Periods). Both sides of any
/// inequality for the semigroup would be the same at the two.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ShiftedElement {
    /// The coefficients of the height.
    pub height: Vec<Integer>,
    /// It has one gap.
    pub witness: Witness,
    /// The element, as generators with how often each is taken.
    pub summands: Vec<(Point, Integer)>,
}
