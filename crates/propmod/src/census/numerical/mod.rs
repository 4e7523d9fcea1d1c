//! Counts all numerical semigroups without visiting them.
//!
//! Fix the Frobenius number F and the set T of elements below F/2. Of x and F − x at least one is a
//! gap, so the genus is at least ⌊F/2⌋ + 1, with equality for the one irreducible semigroup over T.
//! Every other semigroup over T leaves out some of its elements above F/2. Those that T does not
//! generate are *open*. No two of them add up to less than F, so the only rule is that with x
//! every x + t stays in. The count is thus that of the down-sets of the open positions, by size.
//!
//! The down-sets are not visited either. An open position that is comparable with no other is
//! *free*, and r free positions contribute a binomial. There are about 2^(F/6) sets T.
//!
//! | module | job |
//! |---|---|
//! | `families` | cuts the sets T into units of work, each given by a `closure` |
//! | `cube` | goes through the T of a family, and makes the `poset` of each |
//! | `methods` | has `trim` shorten each poset, and hands the rest to `walks` or to `components` |
//! | `walks` | brings a poset to the words of a `vector_walk` |
//! | `cases` | turns the ends of the walks into counts |
//! | `counter` | joins `cube` and `methods`, for the rest of the census |
//! | `plain_walk` | counts a second time, as a check |
//!
//! The census admits no F above 230, so fewer than 128 numbers lie on either side of F/2. The inner
//! loops rely on that where they shift or add without a check for overflow.

mod bits;
mod cases;
mod closure;
mod components;
mod counter;
mod cube;
pub(super) mod families;
mod lanes;
mod methods;
mod plain_walk;
mod poset;
#[cfg(test)]
mod tests;
mod trim;
mod vector_step;
mod vector_walk;
mod walks;

pub(super) use counter::Counter;
pub(super) use plain_walk::count_plainly;
