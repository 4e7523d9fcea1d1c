//! Counts all numerical semigroups without visiting them.
//!
//! Fix the Frobenius number F and the set T of elements below F/2. Of x and F − x at least one is a
//! gap, so the genus is at least ⌊F/2⌋ + 1, with equality for the one irreducible semigroup over T.
//! Every other semigroup over T leaves out some of its elements above F/2. Those that T does not
//! generate are *open*. No two of them add up to less than F, so the only rule is that with x
//! every x + t stays in. The count is thus that of the down-sets of the open positions, by size.
//!
//! The down-sets are not visited either. An open position that is comparable with no other is *free*,
//! and r free positions contribute a binomial. There are about 2^(F/6) sets T.

mod bits;
mod cases;
mod closure;
mod components;
mod counter;
pub(super) mod families;
mod lanes;
mod plain_walk;
mod posets;
#[cfg(test)]
mod tests;
mod vector_walk;

pub(super) use counter::{Counter, Rows, count_plainly};
