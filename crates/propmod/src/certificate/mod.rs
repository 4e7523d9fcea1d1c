//! Answers with their evidence, and the checker of that evidence.

mod answer;
pub(crate) mod checker;

pub use answer::{Answer, Misfit, Proof, Step};
pub use checker::{Rejection, Verdict};
