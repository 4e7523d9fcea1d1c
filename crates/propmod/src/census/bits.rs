//! Sets of small numbers as words of 64 or 128 bits.

use std::ops::{BitAnd, BitOr, Not, Shl, Shr, Sub};

pub(super) trait Bits:
    Copy
    + Eq
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Not<Output = Self>
    + Sub<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const NONE: Self;
    const ONE: Self;
    const WIDTH: u32;
    fn narrow(wide: u128) -> Self;
    fn least(self) -> u32;
    fn count(self) -> u32;
    fn reversed(self) -> Self;

    #[inline(always)]
    fn below(bound: u32) -> Self {
        (Self::ONE << bound) - Self::ONE
    }

    #[inline(always)]
    fn has(self, bit: u32) -> bool {
        self >> bit & Self::ONE != Self::NONE
    }

    /// Takes the least number out of a set that is not empty.
    #[inline(always)]
    fn pop(&mut self) -> u32 {
        let least = self.least();
        *self = *self & (*self - Self::ONE);
        least
    }
}

macro_rules! bits {
    ($($word:ty),*) => {$(
        impl Bits for $word {
            const NONE: Self = 0;
            const ONE: Self = 1;
            const WIDTH: u32 = Self::BITS;
            #[inline(always)]
            fn narrow(wide: u128) -> Self { wide as Self }
            #[inline(always)]
            fn least(self) -> u32 { self.trailing_zeros() }
            #[inline(always)]
            fn count(self) -> u32 { self.count_ones() }
            #[inline(always)]
            fn reversed(self) -> Self { self.reverse_bits() }
        }
    )*};
}
bits!(u64, u128);
