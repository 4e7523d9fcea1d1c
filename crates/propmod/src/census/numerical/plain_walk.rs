//! The second method: a plain walk of the down-sets, from the least position up.
//!
//! It shares only the families and their closures with the fast count, which it is there to check.

use multiversion::multiversion;

use super::bits::Bits;
use super::cases::Cases;
use super::closure::Closure;
use super::families::Family;
use crate::budget::Budget;
use crate::error::Result;

/// Goes through the sets T of a family. The first row of `cases` is that of the least genus, and the
/// last that of the greatest which is wanted.
#[multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt", "x86_64+popcnt"))]
pub(super) fn walk<B: Bits>(family: &Family, cases: &mut [Cases], budget: &Budget) -> Result<()> {
    let frobenius = family.frobenius;
    let Closure { low, high } = family.closure;
    let mut pending = vec![(
        Closure {
            low: B::narrow(low),
            high: B::narrow(high),
        },
        family.cut,
    )];
    let mut stack = [(B::NONE, 0, 0); 128];
    let mut visited = 0;
    while let Some((closure, from)) = pending.pop() {
        budget.poll(visited)?;
        visited += 64;
        count_down_sets(closure, frobenius, cases, &mut stack, budget)?;
        for t in from..frobenius.div_ceil(2) {
            pending.extend(closure.with(t, frobenius).map(|closure| (closure, t + 1)));
        }
    }
    Ok(())
}

#[inline(always)]
pub(super) fn count_down_sets<B: Bits>(
    closure: Closure<B>,
    frobenius: u32,
    cases: &mut [Cases],
    stack: &mut [(B, u32, u32); 128],
    budget: &Budget,
) -> Result<()> {
    let slack = cases.len() as u32 - 1;
    let width = frobenius - frobenius / 2 - 1;
    let small = closure.low & !B::ONE;
    if slack == 0 || small == B::NONE {
        cases[0][width as usize] += 1;
        return Ok(());
    }
    let reversed = small.reversed();
    let multiplicity = small.least();
    let mut open = closure.open(frobenius);
    // A position with `slack` open ones right below it cannot be left out.
    let before = open;
    let mut upper = open & !B::below(multiplicity);
    while upper != B::NONE {
        let x = upper.pop();
        open = open
            & !(B::narrow(u128::from(
                (reversed >> (B::WIDTH - 1 - x) & before).count() >= slack,
            )) << x);
    }
    // Only these positions can have others above them.
    let lower = B::below(width) >> multiplicity;
    let mut depth = 0;
    let mut gaps = 0;
    let mut free = 0;
    let mut leaves = 0;
    loop {
        leaves += 1;
        budget.poll(leaves)?;
        if gaps + 1 == slack {
            // With one gap left, it is any minimal position.
            let mut rest = open & lower;
            while rest != B::NONE {
                open = open & !(small << rest.pop());
            }
        } else {
            // The least position stays in with all above it; the case that it is left out is stacked.
            // The write is unconditional, because a branch here would be mispredicted half the time.
            while open & lower != B::NONE {
                let x = open.pop();
                let above = small << x & open;
                stack[depth % 128] = (open, gaps + 1, free);
                depth += usize::from(above != B::NONE);
                free += u32::from(above == B::NONE);
                open = open & !above;
            }
        }
        cases[gaps as usize][(free + open.count()) as usize % 128] += 1;
        if depth == 0 {
            return Ok(());
        }
        depth -= 1;
        (open, gaps, free) = stack[depth % 128];
    }
}
