//! The poset of each set T of a family.
//!
//! A position x is written p = F − x, so that positions and elements both lie below h = ⌈F/2⌉, and
//! the positions below p are the p + t. With the multiplicity m, only the *upper* positions
//! p < h − m have one below them, and only the *lower* positions p > m have one above.
//!
//! The last few numbers below h are not searched. If there are fewer than m/2 of them, two of them
//! and any element add up to more than F. So each that is open can join T whatever the others do,
//! and their subsets form a cube, which is filled by doubling.

use super::bits::Bits;
use super::closure::Closure;
use super::families::Family;
use crate::budget::Budget;
use crate::error::Result;

/// The greatest dimension of a cube, which keeps it in the first cache.
const CUBE: u32 = 9;

/// The open positions over one T, for h − m below 64.
#[derive(Clone, Copy)]
pub(super) struct Poset {
    /// The numbers t − m.
    pub elements: u64,
    pub upper: u64,
    /// The numbers p − m.
    pub lower: u64,
    /// How many open positions are neither upper nor lower.
    pub free: u32,
}

impl Poset {
    /// The positions that are both upper and lower, among `lower`, as upper ones.
    #[inline(always)]
    fn as_upper(lower: u64, multiplicity: u32) -> u64 {
        lower.checked_shl(multiplicity).unwrap_or(0)
    }

    /// Keeps the highest upper position in. If anything is below it, returns the poset in which it
    /// is a gap instead, and the number of gaps that this makes.
    #[inline(always)]
    pub fn step(&mut self, multiplicity: u32) -> Option<(Self, u32)> {
        let highest = self.upper.pop();
        self.lower &= !(1u64 << highest).checked_shr(multiplicity).unwrap_or(0);
        let below = self.elements << highest & self.lower;
        if below == 0 {
            self.free += 1;
            return None;
        }
        let aside = Self {
            upper: self.upper & !Self::as_upper(below, multiplicity),
            lower: self.lower & !below,
            ..*self
        };
        Some((aside, 1 + below.count()))
    }

    /// Counts positions from `count` on, once no earlier upper position is left. Then nothing is above
    /// the first lower ones, so they are free unless they are upper ones too.
    #[inline(always)]
    pub fn without_first(self, count: u32, multiplicity: u32) -> Self {
        let also_upper = self.upper.checked_shr(multiplicity).unwrap_or(0);
        Self {
            elements: self.elements,
            upper: self.upper >> count,
            lower: self.lower >> count,
            free: self.free + (self.lower & u64::below(count) & !also_upper).count(),
        }
    }
}

/// What takes the posets of a family.
pub(super) trait Sink {
    /// Whether only the number of sets T matters, so that [`bulk`](Self::bulk) is enough.
    fn wants_bulk(&self) -> bool;
    /// So many sets T, each with `free` open positions and no order among them.
    fn bulk(&mut self, count: u64, free: u32);
    fn poset(&mut self, poset: Poset, multiplicity: u32);
    /// A set T whose h − m is 64 or more.
    fn wide_poset(&mut self, closure: Closure<u128>, budget: &Budget) -> Result<()>;
}

/// For each subset of the last numbers, what it makes of the poset.
pub(super) struct Cube {
    elements: Vec<u64>,
    /// The open positions that are not only lower ones, as far as they are below 64.
    near: Vec<u64>,
    lower: Vec<u64>,
    /// The subset, as the numbers h − 1 − t.
    subset: Vec<u64>,
}

/// The second half becomes the first, changed.
#[inline(always)]
fn double(words: &mut [u64], length: usize, change: impl Fn(u64) -> u64) {
    let (first, second) = words[..2 * length].split_at_mut(length);
    for (new, &old) in second.iter_mut().zip(&*first) {
        *new = change(old);
    }
}

/// The numbers F − t − s for the nonzero elements s: what `t` forces in, as positions.
#[inline(always)]
fn forced_by(t: u32, closure: Closure<u128>, frobenius: u32) -> u128 {
    let rest = frobenius - t;
    let from_low = (closure.low & !1).reversed() >> (127 - rest);
    match rest.checked_sub(frobenius / 2 + 1) {
        Some(reach) => from_low | closure.high.reversed() >> (127 - reach),
        None => from_low,
    }
}

impl Cube {
    pub fn new() -> Self {
        let words = vec![0; 1 << CUBE];
        Self {
            elements: words.clone(),
            near: words.clone(),
            lower: words.clone(),
            subset: words,
        }
    }

    /// Gives `sink` every T that adds numbers from `start` on to the closure.
    #[inline(always)]
    fn fill(&mut self, closure: Closure<u128>, start: u32, frobenius: u32, sink: &mut impl Sink) {
        let half = frobenius.div_ceil(2);
        let multiplicity = (closure.low & !1).least();
        let width = half - multiplicity;
        let open = closure.open_from_top(frobenius);
        let mut choices = (open >> start) as u64;
        if sink.wants_bulk() {
            return sink.bulk(1 << choices.count(), 0);
        }
        let near = open & u128::below(width.max(multiplicity + 1));
        self.elements[0] = (closure.low >> multiplicity) as u64;
        self.near[0] = near as u64;
        self.lower[0] = (open >> multiplicity) as u64;
        self.subset[0] = 0;
        let forced_by_start = forced_by(start, closure, frobenius);
        let mut length = 1;
        while choices != 0 {
            let offset = choices.pop();
            let t = start + offset;
            let forced = forced_by_start >> offset;
            let own = 1 << (t - multiplicity);
            let no_longer_lower = own | (forced >> multiplicity) as u64;
            debug_assert!(forced >> 64 == 0, "the cube changes no position from 64 on");
            double(&mut self.elements, length, |elements| elements | own);
            double(&mut self.lower, length, |lower| lower & !no_longer_lower);
            double(&mut self.subset, length, |subset| {
                subset | 1 << (half - 1 - t)
            });
            double(&mut self.near, length, |near| near & !(forced as u64));
            // With s in the subset, t + s is forced in.
            let shift = frobenius + 1 - half - t;
            for (near, subset) in self.near[length..2 * length]
                .iter_mut()
                .zip(&self.subset[length..])
            {
                *near &= !(subset << shift);
            }
            length *= 2;
        }
        let far = (near >> 64).count();
        let is_upper = u64::below(width);
        let sets = self.elements[..length]
            .iter()
            .zip(&self.near)
            .zip(&self.lower);
        for ((&elements, &near), &lower) in sets {
            let poset = Poset {
                elements,
                upper: near & is_upper,
                lower,
                free: far + (near & !is_upper).count(),
            };
            sink.poset(poset, multiplicity);
        }
    }

    /// Gives `sink` every T of a family, and returns how many cubes that took.
    #[inline(always)]
    pub fn visit(
        &mut self,
        family: &Family,
        sink: &mut impl Sink,
        budget: &Budget,
    ) -> Result<usize> {
        let frobenius = family.frobenius;
        let half = frobenius.div_ceil(2);
        let mut pending = Vec::new();
        let mut next = Some((family.closure, family.cut.min(half)));
        let mut cubes = 0;
        while let Some((closure, from)) = next {
            cubes += 1;
            budget.poll(cubes * 256)?;
            let multiplicity = (closure.low & !1).least();
            let mut start = half;
            if closure.low == 1 {
                sink.bulk(1, half - 1);
            } else if half - multiplicity >= 64 {
                sink.wide_poset(closure, budget)?;
            } else {
                let dimension = CUBE
                    .min((multiplicity - 1) / 2)
                    .min(63 - (half - multiplicity));
                start = from.max(half - dimension);
                self.fill(closure, start, frobenius, sink);
            }
            let mut choices =
                closure.open_from_top(frobenius) & u128::below(start) & !u128::below(from);
            while choices != 0 {
                let t = choices.pop();
                pending.extend(closure.with(t, frobenius).map(|closure| (closure, t + 1)));
            }
            next = pending.pop();
        }
        Ok(cubes)
    }
}
