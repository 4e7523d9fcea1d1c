//! Answers with their evidence, and the checker of that evidence.

mod answer;
pub(crate) mod checker;
mod claim;
mod periods;
mod refutation;
mod size;

pub use answer::{Answer, Misfit, Proof, Step};
pub use checker::{Rejection, Verdict};
pub use claim::{Claim, Fit, Quotient, System};
pub use periods::{Classes, Neighbour, Pairing, Periods, ShiftedElement};
pub use refutation::{Cases, Direction, Pin, Refutation, Sign, Witness};
