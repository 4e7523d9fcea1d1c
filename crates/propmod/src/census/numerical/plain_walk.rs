//! The second method: a plain walk of the down-sets, from the least position up.
//!
//! It is there to check the fast count, and uses neither its cubes nor its posets. Positions are
//! counted from F/2 upwards, as in [`Closure::open`], so those above x are the x + t.

use multiversion::multiversion;

use super::bits::{Bits, POSITIONS};
use super::cases::{self, CaseCounts, NO_CASES};
use super::closure::{Closure, first_high, high_numbers};
use super::families::Family;
use crate::budget::Budget;
use crate::census::rows::TableRows;
use crate::error::Result;

/// A set T counts as this many turns of a tight loop.
const TURNS_OF_A_SET: usize = 64;

/// A down-set that is partly decided.
#[derive(Clone, Copy)]
struct Partial<B> {
    /// The positions that are not decided.
    open: B,
    /// How many are gaps.
    gaps: u32,
    /// How many are free.
    free: u32,
}

/// The cases that are still to come. Each has fewer open positions than the one before it.
type Stack<B> = [Partial<B>; POSITIONS];

/// Room for [`count_down_sets`], which can serve many calls.
fn empty_stack<B: Bits>() -> Stack<B> {
    [Partial {
        open: B::NONE,
        gaps: 0,
        free: 0,
    }; POSITIONS]
}

/// Adds a family to `counts` by the plain walk.
pub(in crate::census) fn count_plainly(
    family: &Family,
    rows: TableRows,
    counts: &mut [u128],
    budget: &Budget,
) -> Result<()> {
    let least_genus = first_high(family.frobenius);
    // The genus is at most F. One more row keeps the walk from its short cuts in the last.
    let max_genus = rows.max_genus().unwrap_or(family.frobenius + 1);
    let mut table = vec![NO_CASES; (max_genus - least_genus) as usize + 1];
    if least_genus < u64::WIDTH {
        walk::<u64>(family, &mut table, budget)?;
    } else {
        walk::<u128>(family, &mut table, budget)?;
    }
    match rows {
        TableRows::Genus(_) => {
            cases::add_by_genus(table.iter(), &mut counts[least_genus as usize..])
        }
        TableRows::Frobenius(_) => {
            counts[family.frobenius as usize] += table.iter().map(cases::total).sum::<u128>();
        }
    }
    Ok(())
}

/// Goes through the sets T of a family, with `table` as in [`count_down_sets`].
#[multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt", "x86_64+popcnt"))]
fn walk<B: Bits>(family: &Family, table: &mut [CaseCounts], budget: &Budget) -> Result<()> {
    let frobenius = family.frobenius;
    let first = Closure {
        low: B::narrow(family.closure.low),
        high: B::narrow(family.closure.high),
    };
    let mut pending = vec![(first, family.cut)];
    let mut stack = empty_stack();
    let mut turns = 0;
    while let Some((closure, from)) = pending.pop() {
        budget.poll(turns)?;
        turns += TURNS_OF_A_SET;
        count_down_sets(closure, frobenius, table, &mut stack, budget)?;
        // Generators join in increasing order, so each T comes once.
        for t in from..frobenius.div_ceil(2) {
            if let Some(with_t) = closure.with(t, frobenius) {
                pending.push((with_t, t + 1));
            }
        }
    }
    Ok(())
}

/// The open positions that a down-set of at most `slack` positions can have: those with fewer open
/// ones below them.
#[inline(always)]
fn within_slack<B: Bits>(open: B, small: B, slack: u32) -> B {
    let mut kept = open;
    let mut untested = open & !B::below(small.least());
    while untested != B::NONE {
        let x = untested.pop();
        let below = small.taken_from(x) & open;
        let is_too_high = below.count() >= slack;
        kept = kept & !B::narrow(is_too_high.into()).raised(x);
    }
    kept
}

/// Adds the down-sets over one T to `table`. Its first row is that of the least genus, and its last
/// that of the greatest which is wanted. Every position and element is below the width of `B`.
#[inline(always)]
fn count_down_sets<B: Bits>(
    closure: Closure<B>,
    frobenius: u32,
    table: &mut [CaseCounts],
    stack: &mut Stack<B>,
    budget: &Budget,
) -> Result<()> {
    let slack = table.len() as u32 - 1;
    let positions = high_numbers(frobenius);
    let small = closure.small_elements();
    // If T is empty, all positions are free. Without slack, their number does not matter.
    if slack == 0 || small == B::NONE {
        table[0][positions as usize] += 1;
        return Ok(());
    }
    // Only these positions can have others above them.
    let lower = B::below(positions).lowered(small.least());
    let mut open = within_slack(closure.open(frobenius), small, slack);
    let mut gaps = 0;
    let mut free = 0;
    let mut depth = 0;
    let mut leaves = 0;
    loop {
        leaves += 1;
        budget.poll(leaves)?;
        if gaps + 1 == slack {
            // With one gap left, it is any minimal position. So those count as free.
            let mut rest = open & lower;
            while rest != B::NONE {
                open = open & !small.raised(rest.pop());
            }
        } else {
            // The least position is free, or it stays in with all above it and the case that it is
            // a gap is stacked. The write is unconditional, because a branch here would be
            // mispredicted half the time.
            while open & lower != B::NONE {
                let x = open.pop();
                let above = small.raised(x) & open;
                debug_assert!(depth < POSITIONS);
                stack[depth % POSITIONS] = Partial {
                    open,
                    gaps: gaps + 1,
                    free,
                };
                depth += usize::from(above != B::NONE);
                free += u32::from(above == B::NONE);
                open = open & !above;
            }
        }
        table[gaps as usize][(free + open.count()) as usize] += 1;
        if depth == 0 {
            return Ok(());
        }
        depth -= 1;
        Partial { open, gaps, free } = stack[depth % POSITIONS];
    }
}
