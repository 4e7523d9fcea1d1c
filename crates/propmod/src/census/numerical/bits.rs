//! Sets of small numbers as words of 32, 64 or 128 bits.

use std::ops::{BitAnd, BitOr, Not};

/// There are fewer open positions than this. An index is taken modulo it only to spare the check
/// of its bounds.
pub(super) const POSITIONS: usize = 128;

/// The sum of two small numbers, without a check for overflow. A count of positions or of gaps is a
/// few hundred at most, and an entry in the table of cases is below 2²¹.
#[inline(always)]
pub(super) fn small_sum(one: u32, other: u32) -> u32 {
    debug_assert!(one < 1 << 24 && other < 1 << 24);
    one.wrapping_add(other)
}

/// A set of numbers below `WIDTH`, in which bit i stands for i.
///
/// Only a debug build checks that a number or a distance is below `WIDTH`. Most are positions or
/// elements of a set that fits the word. For the others, a comment gives the bound.
pub(super) trait Bits:
    Copy + Ord + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self>
{
    const NONE: Self;
    /// The number 1, and so the set of 0 alone.
    const ONE: Self;
    const WIDTH: u32;
    /// The low bits of a wide word.
    fn narrow(wide: u128) -> Self;
    fn wide(self) -> u128;
    /// The least number, or `WIDTH` if the set is empty.
    fn least(self) -> u32;
    /// The size of the set.
    fn count(self) -> u32;
    /// The numbers `WIDTH` − 1 − i.
    fn reversed(self) -> Self;
    /// The numbers i + `distance` that fit the word.
    fn raised(self, distance: u32) -> Self;
    /// The numbers i − `distance` that are not negative.
    fn lowered(self, distance: u32) -> Self;
    fn wrapping_add(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    fn wrapping_mul(self, other: Self) -> Self;

    /// The set of one number.
    #[inline(always)]
    fn only(number: u32) -> Self {
        Self::ONE.raised(number)
    }

    /// The set of all numbers below a bound.
    #[inline(always)]
    fn below(bound: u32) -> Self {
        Self::only(bound).wrapping_sub(Self::ONE)
    }

    #[inline(always)]
    fn has(self, number: u32) -> bool {
        self.lowered(number) & Self::ONE != Self::NONE
    }

    /// The set of the least number alone. Negation flips all bits above that one.
    #[inline(always)]
    fn only_least(self) -> Self {
        self & Self::NONE.wrapping_sub(self)
    }

    /// The numbers `number` − i that are not negative.
    #[inline(always)]
    fn taken_from(self, number: u32) -> Self {
        self.reversed()
            .lowered((Self::WIDTH - 1).wrapping_sub(number))
    }

    /// Takes the least number out of a set that is not empty.
    #[inline(always)]
    fn pop(&mut self) -> u32 {
        debug_assert!(*self != Self::NONE);
        let least = self.least();
        // Subtracting 1 clears the lowest bit that is set, and changes none above it.
        *self = *self & self.wrapping_sub(Self::ONE);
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
            fn raised(self, distance: u32) -> Self {
                debug_assert!(distance < Self::BITS);
                self.wrapping_shl(distance)
            }
            #[inline(always)]
            fn lowered(self, distance: u32) -> Self {
                debug_assert!(distance < Self::BITS);
                self.wrapping_shr(distance)
            }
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
