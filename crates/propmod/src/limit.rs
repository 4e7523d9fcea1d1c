//! The sizes past which work is refused.

use std::fmt;

/// A point that is held as big integers, or as a vector of its own, takes the room of about so many
/// stored gaps.
pub(crate) const ROOM_OF_A_POINT: usize = 10;

/// A size past which work is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// The number of gaps, generators or other points that are listed or stored.
    Points,
    /// The n of Nⁿ.
    Dimension,
    /// The decimal digits of a number in the input.
    Digits,
    /// The steps of a proof.
    ProofSteps,
    /// The splits on one path of a proof.
    ProofDepth,
}

impl Limit {
    /// The value in the default [`Budget`](crate::Budget).
    pub const fn default_value(self) -> u64 {
        match self {
            Limit::Points => 50_000_000,
            Limit::Dimension => 256,
            Limit::Digits => 5_000,
            Limit::ProofSteps => 2_000_000,
            Limit::ProofDepth => 100_000,
        }
    }

    /// The most that the limit can be raised to.
    pub const fn ceiling(self) -> u64 {
        match self {
            // Generators have coordinates up to four times the genus, and must fit 32 bits.
            Limit::Points => 1_000_000_000,
            Limit::Dimension => 4_096,
            Limit::Digits | Limit::ProofSteps | Limit::ProofDepth => u32::MAX as u64,
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Limit::Points => "listed points",
            Limit::Dimension => "the dimension",
            Limit::Digits => "digits",
            Limit::ProofSteps => "proof steps",
            Limit::ProofDepth => "the depth of a proof",
        })
    }
}
