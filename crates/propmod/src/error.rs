//! The two ways in which a computation fails to give an answer.

use crate::arithmetic::Integer;
use crate::limit::Limit;
use crate::point::{Point, Tuple};

/// The result of a computation. A "no" is an answer, so it is never an [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why there is no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The question makes no sense; more time would not help.
    #[error(transparent)]
    BadInput(#[from] BadInput),
    /// The question is sound, but the [`Budget`](crate::Budget) ended the work.
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

impl Error {
    /// Bad input that has no variant of its own.
    pub fn invalid(message: impl Into<String>) -> Self {
        BadInput::Invalid(message.into()).into()
    }
}

/// What is wrong with the input.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BadInput {
    /// Two elements add up to a listed gap.
    #[error(
        "these are not the gaps of a semigroup: {left} + {right} = {gap} is listed as a \
         gap, but neither summand is",
        left = Tuple(.left), right = Tuple(.right), gap = Tuple(.gap)
    )]
    NotClosed {
        /// One element.
        left: Point,
        /// The other element.
        right: Point,
        /// Their sum.
        gap: Point,
    },
    /// The origin is listed as a gap.
    #[error("0 is listed as a gap, but it belongs to every semigroup")]
    ZeroGap,
    /// A point lies outside Nⁿ.
    #[error("a coordinate is negative in {}", Tuple(.0))]
    NegativeCoordinate(Point),
    /// A point has the wrong number of coordinates.
    #[error(
        "the point {} has length {}, but the dimension is {expected}",
        Tuple(.point), .point.len()
    )]
    WrongLength {
        /// The point.
        point: Point,
        /// The dimension that was expected.
        expected: usize,
    },
    /// The modulus is not positive.
    #[error("the modulus b must be positive, but it is {0}")]
    Modulus(Integer),
    /// The question needs finitely many gaps. The text says where the others lie.
    #[error("there are infinitely many gaps: {0}")]
    InfinitelyManyGaps(String),
    /// Any other fault, in words.
    #[error("{0}")]
    Invalid(String),
}

/// What ended the work.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Stopped {
    /// The time ran out.
    #[error("the time-out was reached")]
    Timeout,
    /// [`Budget::cancel`](crate::Budget::cancel) was called.
    #[error("interrupted")]
    Cancelled,
    /// The work passes a limit that [`Budget::with_limit`](crate::Budget::with_limit) can raise.
    #[error("{needed}; the limit on {limit} is {allowed}")]
    Limit {
        /// Which limit.
        limit: Limit,
        /// Its value.
        allowed: u64,
        /// What passes it, in words.
        needed: String,
    },
    /// The work passes a fixed limit, which the text names.
    #[error("{0}")]
    OutOfReach(String),
    /// The allowance of [`Budget::within`](crate::Budget::within) ran out. Only the closure that
    /// was given to it sees this, and should pass it on.
    #[error("the allowance of work ran out")]
    Allowance,
}
