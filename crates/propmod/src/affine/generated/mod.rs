//! A semigroup of Nⁿ that is given by generators, before anything is known of its gaps.

mod apery;
mod axes;
mod boxes;
mod sums;

/// The methods that ask about lattice points are tried for at most so many generators. On
/// cases/benchmark.jsonl the checker's boxes take 6 ms for 12, and 14 to 56 ms for about 64.
pub(crate) const FEW_GENERATORS: usize = 40;

pub(crate) use apery::{AperySet, genus_by_apery_set};
pub(crate) use axes::{is_filled, on_axis, require_finitely_many_gaps};
pub(crate) use boxes::missed_solutions;
pub(crate) use sums::{gaps_in_box, is_sum, is_sum_by_lattice, minimal};
