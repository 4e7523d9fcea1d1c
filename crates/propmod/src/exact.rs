//! One algorithm for machine integers and big ones: it runs on `i64`, and again on [`Integer`] if
//! any operation overflows.

use std::cmp::Ordering;
use std::hash::Hash;

use crate::arithmetic::{Integer, floor_div, modulo};
use crate::error::{Error, Result};

/// Why an attempt in some integer type gave no result.
#[derive(Debug)]
pub(crate) enum Fault {
    Overflow,
    Failed(Box<Error>),
}

/// The result of one operation does not fit.
#[derive(Debug)]
pub(crate) struct Overflow;

impl Fault {
    /// The error of an attempt in a type that is known to be wide enough.
    pub fn into_error(self) -> Error {
        match self {
            Fault::Failed(error) => *error,
            Fault::Overflow => unreachable!("the integer type is wide enough"),
        }
    }
}

impl From<Overflow> for Fault {
    fn from(_: Overflow) -> Self {
        Fault::Overflow
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Fault::Failed(Box::new(error))
    }
}

#[cfg(test)]
thread_local! {
    /// Lets a test take the big-integer path on input that fits machine integers.
    pub(crate) static ALWAYS_BIG: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// The result of the `i64` attempt, or else that of the same work on big integers.
pub(crate) fn with_fallback<T>(
    small: Result<T, Fault>,
    big: impl FnOnce() -> Result<T, Fault>,
) -> Result<T> {
    let result = match small {
        Err(Fault::Overflow) => big(),
        #[cfg(test)]
        _ if ALWAYS_BIG.get() => big(),
        settled => settled,
    };
    result.map_err(Fault::into_error)
}

/// Integer arithmetic that is exact or reports [`Overflow`].
pub(crate) trait Exact:
    Clone + Ord + Hash + From<i64> + Into<Integer> + Send + Sync + 'static
{
    const ZERO: Self;
    const ONE: Self;
    /// The work of four products, each with its sum.
    const WORK_OF_FOUR_PRODUCTS: u64;
    /// A big integer in this type.
    fn from_big(value: &Integer) -> Result<Self, Overflow>;
    fn to_i64(&self) -> Option<i64>;
    fn plus(&self, other: &Self) -> Result<Self, Overflow>;
    fn minus(&self, other: &Self) -> Result<Self, Overflow>;
    fn times(&self, other: &Self) -> Result<Self, Overflow>;
    /// ⌊self/divisor⌋, for a positive divisor.
    fn over(&self, divisor: &Self) -> Self;
    /// a·b − c·d divided by the positive `divisor`, which is known to divide it.
    fn cross(a: &Self, b: &Self, c: &Self, d: &Self, divisor: &Self) -> Result<Self, Overflow>;

    /// Compares a·b with c·d.
    fn compare_products(a: &Self, b: &Self, c: &Self, d: &Self) -> Ordering;
    /// The integer nearest to self·factor/divisor, for a positive divisor.
    fn rescale(&self, factor: &Self, divisor: &Self) -> Result<Self, Overflow>;

    /// self mod m in [0, m), for m > 0.
    fn modulo(&self, m: &Self) -> Self;

    /// (start + step·count) mod m, for m > 0 and the others not negative.
    fn advance(start: &Self, step: &Self, count: &Self, m: &Self) -> Self;

    #[inline]
    fn negated(&self) -> Result<Self, Overflow> {
        Self::ZERO.minus(self)
    }

    /// ⌈self/divisor⌉, for a positive divisor.
    #[inline]
    fn over_up(&self, divisor: &Self) -> Result<Self, Overflow> {
        self.negated()?.over(divisor).negated()
    }

    /// The value of a form at a point.
    #[inline]
    fn dot(form: &[Self], point: &[u32]) -> Result<Self, Overflow> {
        Self::inner(form, Self::lifted(point))
    }

    /// The coordinates of a point in this type.
    #[inline]
    fn lifted(point: &[u32]) -> impl Iterator<Item = Self> + Clone {
        point.iter().map(|&x| i64::from(x).into())
    }

    /// The sum of the products of a form with as many numbers.
    #[inline]
    fn inner(form: &[Self], numbers: impl Iterator<Item = Self>) -> Result<Self, Overflow> {
        let mut terms = form.iter().zip(numbers);
        terms.try_fold(Self::ZERO, |sum, (a, x)| sum.plus(&a.times(&x)?))
    }

    /// Big integers in this type.
    fn from_all(values: &[Integer]) -> Result<Vec<Self>, Overflow> {
        values.iter().map(Self::from_big).collect()
    }
}

impl Exact for i64 {
    const WORK_OF_FOUR_PRODUCTS: u64 = 1;
    const ZERO: Self = 0;
    const ONE: Self = 1;

    fn from_big(value: &Integer) -> Result<Self, Overflow> {
        value.try_into().map_err(|_| Overflow)
    }
    #[inline]
    fn to_i64(&self) -> Option<i64> {
        Some(*self)
    }
    #[inline]
    fn plus(&self, other: &Self) -> Result<Self, Overflow> {
        self.checked_add(*other).ok_or(Overflow)
    }
    #[inline]
    fn minus(&self, other: &Self) -> Result<Self, Overflow> {
        self.checked_sub(*other).ok_or(Overflow)
    }
    #[inline]
    fn times(&self, other: &Self) -> Result<Self, Overflow> {
        self.checked_mul(*other).ok_or(Overflow)
    }
    #[inline]
    fn over(&self, divisor: &Self) -> Self {
        debug_assert!(*divisor > 0);
        self.div_euclid(*divisor)
    }
    #[inline]
    fn modulo(&self, m: &Self) -> Self {
        self.rem_euclid(*m)
    }
    #[inline]
    fn compare_products(a: &Self, b: &Self, c: &Self, d: &Self) -> Ordering {
        (i128::from(*a) * i128::from(*b)).cmp(&(i128::from(*c) * i128::from(*d)))
    }
    #[inline]
    fn rescale(&self, factor: &Self, divisor: &Self) -> Result<Self, Overflow> {
        // Dividing 128 bits is slow, so here and below it is avoided where 64 suffice.
        let wide = i128::from(*self) * i128::from(*factor) + i128::from(divisor / 2);
        match i64::try_from(wide) {
            Ok(narrow) => Ok(narrow.div_euclid(*divisor)),
            Err(_) => wide
                .div_euclid(i128::from(*divisor))
                .try_into()
                .map_err(|_| Overflow),
        }
    }
    #[inline]
    fn advance(start: &Self, step: &Self, count: &Self, m: &Self) -> Self {
        let wide = i128::from(*start) + i128::from(*step) * i128::from(*count);
        debug_assert!(wide >= 0 && *m > 0);
        match i64::try_from(wide) {
            Ok(narrow) => narrow % m,
            Err(_) => (wide % i128::from(*m)) as i64,
        }
    }
    #[inline]
    fn cross(a: &Self, b: &Self, c: &Self, d: &Self, divisor: &Self) -> Result<Self, Overflow> {
        // Each product lies in ]−2¹²⁶, 2¹²⁶], so the difference fits 128 bits.
        let wide = i128::from(*a) * i128::from(*b) - i128::from(*c) * i128::from(*d);
        match i64::try_from(wide) {
            Ok(narrow) if *divisor == 1 => Ok(narrow),
            Ok(narrow) => Ok(narrow / divisor),
            Err(_) => (wide / i128::from(*divisor))
                .try_into()
                .map_err(|_| Overflow),
        }
    }
}

impl Exact for Integer {
    const WORK_OF_FOUR_PRODUCTS: u64 = 10;
    const ZERO: Self = Integer::ZERO;
    const ONE: Self = Integer::ONE;

    fn from_big(value: &Integer) -> Result<Self, Overflow> {
        Ok(value.clone())
    }
    fn to_i64(&self) -> Option<i64> {
        self.try_into().ok()
    }
    fn plus(&self, other: &Self) -> Result<Self, Overflow> {
        Ok(self + other)
    }
    fn minus(&self, other: &Self) -> Result<Self, Overflow> {
        Ok(self - other)
    }
    fn times(&self, other: &Self) -> Result<Self, Overflow> {
        Ok(self * other)
    }
    fn over(&self, divisor: &Self) -> Self {
        floor_div(self, divisor)
    }
    fn modulo(&self, m: &Self) -> Self {
        modulo(self, m)
    }
    fn compare_products(a: &Self, b: &Self, c: &Self, d: &Self) -> Ordering {
        (a * b).cmp(&(c * d))
    }
    fn rescale(&self, factor: &Self, divisor: &Self) -> Result<Self, Overflow> {
        Ok(floor_div(&(self * factor + divisor / 2u8), divisor))
    }
    fn advance(start: &Self, step: &Self, count: &Self, m: &Self) -> Self {
        (start + step * count) % m
    }
    fn cross(a: &Self, b: &Self, c: &Self, d: &Self, divisor: &Self) -> Result<Self, Overflow> {
        Ok((a * b - c * d) / divisor)
    }
}
