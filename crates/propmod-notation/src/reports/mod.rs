//! The report of each question, as the command line and the front ends give it.

mod algebra;
mod answers;
mod asides;
mod census;
mod checked;
mod comparison;
mod evidence;
mod explanation;
mod further;
mod geometry;
mod invariants;
mod naming;
mod periods;
mod refutation;
pub(crate) mod sentences;

pub use algebra::{apery, presentation, ring};
pub use answers::{answer, batch_line, paper_answer, verdict};
pub use asides::{checked_file, checked_fit_file};
pub use census::{census, listed};
pub use checked::{checked, checked_fit};
pub use comparison::compare;
pub(crate) use comparison::compare_by_name;
pub use explanation::{explained, proof_points};
pub use further::{fit, inequalities, modular, quotient, system};
pub use geometry::{geometry, intervals};
pub(crate) use invariants::info_in_part;
pub use invariants::{contains, gaps, info, points};
pub(crate) use refutation::SIGNS;

/// The allowance of an extra that only the limit on points may leave out.
const ANY_WORK: u64 = u64::MAX;

/// A budget that allows at most `brief` points, unless `full` asks for everything.
fn capped_unless_full(budget: &propmod::Budget, brief: u64, full: bool) -> propmod::Budget {
    budget.capped(if full { u64::MAX } else { brief })
}
