//! Goes through the sets T of a family, and makes the [`Poset`] of each.
//!
//! As there, m is the multiplicity, h = ⌈F/2⌉, and a position x is written F − x.
//!
//! The last few numbers below h are not searched. If there are fewer than m/2 of them, two of them
//! and any element add up to more than F. So each that is open can join T whatever the others do,
//! and their subsets form a *cube*, which is filled by doubling.

use super::bits::{Bits, small_sum};
use super::closure::{Closure, first_high};
use super::families::Family;
use super::methods::Methods;
use super::poset::Poset;
use super::trim::{LANES, Posets};
use crate::budget::Budget;
use crate::error::Result;

/// The greatest dimension of a cube, which keeps it in the first cache.
const MOST_DOUBLINGS: u32 = 9;

/// A cube counts as this many turns of a tight loop.
const TURNS_OF_A_CUBE: usize = 256;

/// The sets T that add numbers from `from` on to a closure.
#[derive(Clone, Copy)]
struct Extensions {
    closure: Closure<u128>,
    from: u32,
}

/// For each subset of the last numbers, what it makes of the poset. The lists go side by side, so
/// that the compiler can double them in vectors.
pub(super) struct Cube {
    /// As in a [`Poset`].
    elements: Vec<u64>,
    /// The open positions that are upper ones or not lower ones, as far as they are below 64.
    near: Vec<u64>,
    /// As in a [`Poset`].
    lower: Vec<u64>,
    /// The subset, as the numbers h − 1 − t.
    subset: Vec<u64>,
}

/// Follows the first `length` words by a changed copy of them.
#[inline(always)]
fn double(words: &mut [u64], length: usize, change: impl Fn(u64) -> u64) {
    let (first, second) = words[..2 * length].split_at_mut(length);
    for (new, &old) in second.iter_mut().zip(&*first) {
        *new = change(old);
    }
}

/// The numbers F − t − s for the nonzero elements s: the positions that `t` makes elements. Here
/// F − t is below 128, as t lies in a cube or just past it.
#[inline(always)]
fn forced_by(t: u32, closure: Closure<u128>, frobenius: u32) -> u128 {
    let rest = frobenius - t;
    let from_low = closure.small_elements().taken_from(rest);
    match rest.checked_sub(first_high(frobenius)) {
        Some(reach) => from_low | closure.high.taken_from(reach),
        None => from_low,
    }
}

/// The least number from which the open ones form a cube, for a width below 64.
#[inline(always)]
fn start_of_cube(open: u128, multiplicity: u32, half: u32) -> u32 {
    let independent = (multiplicity - 1) / 2;
    // With t ≥ h − d, a position F − t − s is at most the width plus d. That must be below 64.
    let within_a_word = u64::WIDTH - 1 - (half - multiplicity);
    let mut start = half - independent.min(within_a_word);
    let mut choices = open.lowered(start) as u64;
    let first = start;
    while choices.count() > MOST_DOUBLINGS {
        start = first + choices.pop() + 1;
    }
    start
}

impl Cube {
    pub fn new() -> Self {
        let words = vec![0; 1 << MOST_DOUBLINGS];
        Self {
            elements: words.clone(),
            near: words.clone(),
            lower: words.clone(),
            subset: words,
        }
    }

    /// Gives `methods` every T of a family, and returns how many cubes that took.
    #[inline(always)]
    pub fn visit(
        &mut self,
        family: &Family,
        methods: &mut Methods,
        budget: &Budget,
    ) -> Result<usize> {
        let frobenius = family.frobenius;
        let half = frobenius.div_ceil(2);
        let mut pending = Vec::new();
        let mut next = Some(Extensions {
            closure: family.closure,
            from: family.cut.min(half),
        });
        let mut cubes = 0;
        while let Some(Extensions { closure, from }) = next {
            cubes += 1;
            budget.poll(cubes * TURNS_OF_A_CUBE)?;
            // First come the T that add no number before `start`.
            let multiplicity = closure.small_elements().least();
            let open = closure.open_from_top(frobenius);
            let mut start = half;
            if closure.small_elements() == 0 {
                // T is empty, so all positions are free.
                methods.add_unordered(1, half - 1);
            } else if half - multiplicity >= u64::WIDTH {
                methods.add_wide(Poset::over(closure, frobenius), multiplicity);
            } else {
                start = from.max(start_of_cube(open, multiplicity, half));
                self.fill(closure, start, frobenius, methods);
            }
            // The others go by the least number t that they add.
            let searched = u128::below(start) & !u128::below(from);
            let mut choices = open & searched;
            while choices != 0 {
                let t = choices.pop();
                if let Some(closure) = closure.with(t, frobenius) {
                    pending.push(Extensions {
                        closure,
                        from: t + 1,
                    });
                }
            }
            next = pending.pop();
        }
        Ok(cubes)
    }

    /// Gives `methods` every T that adds numbers from `start` on to the closure. They must form a
    /// cube.
    #[inline(always)]
    fn fill(&mut self, closure: Closure<u128>, start: u32, frobenius: u32, methods: &mut Methods) {
        let multiplicity = closure.small_elements().least();
        let width = frobenius.div_ceil(2) - multiplicity;
        let open = closure.open_from_top(frobenius);
        let mut choices = open.lowered(start) as u64;
        debug_assert!(width < u64::WIDTH && choices.count() <= MOST_DOUBLINGS);
        if methods.has_no_slack() {
            methods.add_unordered(1 << choices.count(), 0);
            return;
        }
        let near = open & u128::below(width.max(multiplicity + 1));
        self.elements[0] = closure.low.lowered(multiplicity) as u64;
        self.near[0] = near as u64;
        self.lower[0] = open.lowered(multiplicity) as u64;
        self.subset[0] = 0;
        let forced_by_start = forced_by(start, closure, frobenius);
        let mut length = 1;
        while choices != 0 {
            let offset = choices.pop();
            let forced = forced_by_start.lowered(offset);
            self.double_by(start + offset, forced, length, multiplicity, frobenius);
            length *= 2;
        }
        // The near positions from 64 on are neither upper nor lower, and no subset changes them.
        let always_free = (near >> 64).count();
        self.hand_over(length, always_free, multiplicity, width, methods);
    }

    /// Gives `methods` the posets of the first `length` subsets.
    #[inline(always)]
    fn hand_over(
        &mut self,
        length: usize,
        always_free: u32,
        multiplicity: u32,
        width: u32,
        methods: &mut Methods,
    ) {
        let is_upper = u64::below(width);
        let filled = length.max(LANES);
        self.near[length..filled].fill(0);
        let [elements, near, lower] = [&self.elements, &self.near, &self.lower]
            .map(|words| words[..filled].as_chunks::<LANES>().0);
        // In each stretch of LANES subsets, the first lies in all the others.
        for ((elements, near), lower) in elements.iter().zip(near).zip(lower) {
            let posets = Posets {
                elements,
                upper: near.map(|near| near & is_upper),
                lower,
                free: near.map(|near| small_sum(always_free, (near & !is_upper).count())),
                multiplicity,
            };
            methods.add(&posets, length.min(LANES));
        }
    }

    /// Follows the first `length` subsets by the same ones with t, which makes elements of the
    /// positions `forced`. Each distance is below 64: t − m is below the width, and h − t is at
    /// most the dimension of the cube.
    #[inline(always)]
    fn double_by(
        &mut self,
        t: u32,
        forced: u128,
        length: usize,
        multiplicity: u32,
        frobenius: u32,
    ) {
        debug_assert!(forced >> 64 == 0, "the cube changes no position from 64 on");
        let half = frobenius.div_ceil(2);
        // The element t and the lower position p = t, which is now a gap, have the same number.
        let own = u64::only(t - multiplicity);
        let no_longer_lower = own | forced.lowered(multiplicity) as u64;
        let in_subset = u64::only(half - 1 - t);
        double(&mut self.elements, length, |elements| elements | own);
        double(&mut self.lower, length, |lower| lower & !no_longer_lower);
        double(&mut self.subset, length, |subset| subset | in_subset);
        double(&mut self.near, length, |near| near & !(forced as u64));
        // For s in the subset, t itself included, t + s is an element too. Its position F − t − s
        // is the number h − 1 − s raised by this distance. That is below m, so it is no lower
        // position.
        let distance = frobenius + 1 - half - t;
        let with_t = self.near[length..2 * length].iter_mut();
        for (near, subset) in with_t.zip(&self.subset[length..]) {
            *near &= !subset.raised(distance);
        }
    }
}
