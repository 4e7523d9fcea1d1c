//! What the search asks of a region of slopes, and the rows that bound one.

use crate::affine::Coefficients;
use crate::exact::Overflow;

/// In a [`Proof`](crate::Proof), each axis i has these axioms, numbered from 3i in this order.
#[derive(Clone, Copy)]
pub(super) enum Axiom {
    /// uᵢ ≥ 0
    UNotNegative,
    /// uᵢ < 1
    UBelowOne,
    /// vᵢ ≤ uᵢ
    VAtMostU,
}

impl Axiom {
    pub const ALL: [Self; 3] = [Self::UNotNegative, Self::UBelowOne, Self::VAtMostU];

    /// The number of axioms in a dimension, which is that of the first row after them.
    pub fn count(dimension: usize) -> usize {
        Self::ALL.len() * dimension
    }

    /// Its number for an axis.
    pub fn of_axis(self, axis: usize) -> usize {
        Self::count(axis) + self as usize
    }
}

/// The four kinds of row, for a point x and an integer k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RowKind {
    /// u·x < k
    UBelow,
    /// u·x ≥ k
    UAtLeast,
    /// v·x > k
    VAbove,
    /// v·x ≤ k
    VAtMost,
}

impl RowKind {
    /// Whether it bounds v, rather than u.
    pub fn bounds_v(self) -> bool {
        matches!(self, Self::VAbove | Self::VAtMost)
    }

    /// Whether it is strict. Written as a·(u, −v) ≤ c, such a row has a = x, and any other a = −x.
    pub fn is_strict(self) -> bool {
        matches!(self, Self::UBelow | Self::VAbove)
    }

    /// Whether that c is k, rather than −k.
    pub fn is_upper_bound(self) -> bool {
        matches!(self, Self::UBelow | Self::VAtMost)
    }
}

/// Where a row of a contradiction comes from.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// The axiom with this number in a proof.
    Axiom(usize),
    /// The choice at this depth of a search.
    Choice(usize),
}

impl Origin {
    /// The depth, if it is a choice.
    pub fn depth(self) -> Option<usize> {
        match self {
            Origin::Axiom(_) => None,
            Origin::Choice(depth) => Some(depth),
        }
    }
}

/// A region of the unknowns u and v. Each row is assumed at some depth of the search, which never
/// falls from one row to the next.
pub(super) trait Space<T>: Clone {
    fn dimension(&self) -> usize;

    /// The number of axioms that a proof starts with.
    fn axioms(&self) -> usize;

    /// Adds a row for a nonzero point, and tells whether a solution is left.
    fn assume(
        &mut self,
        row: RowKind,
        point: impl Iterator<Item = T>,
        k: &T,
        depth: usize,
    ) -> Result<bool, Overflow>;

    /// Takes back the rows of this depth and of all greater ones.
    fn retract(&mut self, depth: usize) -> Result<(), Overflow>;

    /// When no solution is left: positive weights for rows whose sum is false.
    fn contradiction(&self) -> Result<Vec<(Origin, T)>, Overflow>;

    /// The work of its linear programs since this was last asked.
    fn take_work(&mut self) -> u64;

    /// Sets `candidate` to an inequality whose u and v lie well inside.
    fn choose(&mut self, candidate: &mut Coefficients<T>) -> Result<(), Overflow>;
}
