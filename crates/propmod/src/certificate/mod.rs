//! Answers with their evidence, and the checker of that evidence.

mod answer;

pub use answer::{Answer, Misfit, Proof, Step};
