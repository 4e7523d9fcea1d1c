//! Answers with their evidence, and the checker of that evidence.

mod answer;
pub(crate) mod checker;
mod claim;
mod refutation;

pub use answer::{Answer, Misfit, Proof, Step};
pub use checker::{Rejection, Verdict};
pub use claim::{Claim, Fit, Quotient, System};
pub use refutation::{Cases, Direction, Pin, Refutation, Sign, Witness};
