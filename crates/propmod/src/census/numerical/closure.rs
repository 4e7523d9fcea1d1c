//! The semigroup that a set T of small elements generates, up to the Frobenius number.

use super::bits::Bits;

/// What T generates: the numbers below h = ⌊F/2⌋ + 1, and those from h to F, less h.
#[derive(Clone, Copy, Debug)]
pub(super) struct Closure<B> {
    pub low: B,
    pub high: B,
}

impl<B: Bits> Closure<B> {
    /// The closure with t as one more generator, unless that has F or had t.
    #[inline(always)]
    pub fn with(mut self, t: u32, frobenius: u32) -> Option<Self> {
        if self.low.has(t) {
            return None;
        }
        let half = frobenius / 2 + 1;
        let mut shift = t;
        // Adding t, 2t, 4t, ... in turn adds every multiple of t.
        while shift <= frobenius {
            if shift < half {
                self.high = self.high | self.high << shift | self.low >> (half - shift);
                self.low = (self.low | self.low << shift) & B::below(half);
            } else {
                self.high = self.high | self.low << (shift - half);
            }
            shift *= 2;
        }
        (!self.high.has(frobenius - half)).then_some(self)
    }

    /// The open positions, counted from h: neither generated nor F less an element.
    #[inline(always)]
    pub fn open(self, frobenius: u32) -> B {
        let width = frobenius - frobenius / 2 - 1;
        B::below(width) & !self.high & !((self.low & !B::ONE).reversed() >> (B::WIDTH - 1 - width))
    }

    /// The open positions x, as the numbers F − x. These are the numbers that could join T alone.
    #[inline(always)]
    pub fn open_from_top(self, frobenius: u32) -> B {
        let width = frobenius - frobenius / 2 - 1;
        self.open(frobenius).reversed() >> (B::WIDTH - 1 - width)
    }
}
