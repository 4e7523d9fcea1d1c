//! Sets of small numbers as words of 32, 64 or 128 bits.

use std::ops::{BitAnd, BitOr, Not, Shl, Shr, Sub};

pub(super) trait Bits:
    Copy
    + Ord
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
    /// The low bits of a wide word.
    fn narrow(wide: u128) -> Self;
    fn wide(self) -> u128;
    fn least(self) -> u32;
    fn count(self) -> u32;
    fn reversed(self) -> Self;
    fn wrapping_add(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    fn wrapping_mul(self, other: Self) -> Self;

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
            fn wide(self) -> u128 { self.into() }
            #[inline(always)]
            fn least(self) -> u32 { self.trailing_zeros() }
            #[inline(always)]
            fn count(self) -> u32 { self.count_ones() }
            #[inline(always)]
            fn reversed(self) -> Self { self.reverse_bits() }
            #[inline(always)]
            fn wrapping_add(self, other: Self) -> Self { self.wrapping_add(other) }
            #[inline(always)]
            fn wrapping_sub(self, other: Self) -> Self { self.wrapping_sub(other) }
            #[inline(always)]
            fn wrapping_mul(self, other: Self) -> Self { self.wrapping_mul(other) }
        }
    )*};
}
bits!(u32, u64, u128);
