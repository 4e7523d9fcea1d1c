//! The integers modulo primes of 62 bits that have many roots of unity.

use crate::arithmetic::Integer;

/// Each field has a root of unity of this order, the least common multiple of 1 to 36.
pub(super) const ORDER: u64 = 144_403_552_893_600;

/// The primes that divide [`ORDER`].
const PRIMES_OF_THE_ORDER: [u64; 11] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];

/// No composite number below 2⁶⁴ passes the test of Miller and Rabin for all of these bases.
const BASES: [i64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The class of x, held as x·2⁶⁴ mod p. In this form of Montgomery's, a product needs no division.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Residue(u64);

impl Residue {
    pub const ZERO: Self = Self(0);
}

/// The arithmetic modulo an odd p < 2⁶². That bound keeps the wrapping sums below from wrapping.
#[derive(Clone, Copy)]
pub(super) struct Field {
    pub prime: u64,
    /// 1/p modulo 2⁶⁴.
    reciprocal: u64,
    pub one: Residue,
    /// The class of 2⁶⁴.
    shift: Residue,
}

impl Field {
    /// The fields of the primes that are 1 modulo [`ORDER`], from the greatest down.
    pub fn all() -> impl Iterator<Item = Self> {
        let candidates = (1..(1 << 62) / ORDER).rev().map(|k| k * ORDER + 1);
        candidates.map(Self::new).filter(Self::is_prime)
    }

    fn new(prime: u64) -> Self {
        debug_assert!(prime % 2 == 1 && prime < 1 << 62);
        // Each of Newton's steps doubles the number of right bits, which starts at three.
        let refine = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(prime.wrapping_mul(x)));
        let one = (1 << 64) % u128::from(prime);
        Self {
            prime,
            reciprocal: (0..5).fold(prime, refine),
            one: Residue(one as u64),
            shift: Residue((one * one % u128::from(prime)) as u64),
        }
    }

    fn is_prime(&self) -> bool {
        let twos = (self.prime - 1).trailing_zeros();
        let minus_one = self.negated(self.one);
        BASES.iter().all(|&base| {
            let start = self.power(self.small(base), (self.prime - 1) >> twos);
            let squares = std::iter::successors(Some(start), |&x| Some(self.times(x, x)));
            start == self.one || squares.take(twos as usize).any(|x| x == minus_one)
        })
    }

    /// A root of unity whose order is exactly [`ORDER`].
    pub fn root_of_unity(&self) -> Residue {
        let is_primitive = |root: &Residue| {
            let mut primes = PRIMES_OF_THE_ORDER.iter();
            primes.all(|prime| self.power(*root, ORDER / prime) != self.one)
        };
        (2..i64::MAX)
            .map(|base| self.power(self.small(base), (self.prime - 1) / ORDER))
            .find(is_primitive)
            .expect("the units of a field form a cyclic group")
    }

    #[inline]
    pub fn small(&self, number: i64) -> Residue {
        let size = self.times(Residue(number.unsigned_abs()), self.shift);
        if number < 0 { self.negated(size) } else { size }
    }

    #[inline]
    pub fn residue(&self, number: &Integer) -> Residue {
        let fitting = i64::try_from(number);
        self.small(fitting.unwrap_or_else(|_| number % self.prime as i64))
    }

    /// The number in [0, p) of a class.
    pub fn number(&self, x: Residue) -> u64 {
        self.times(x, Residue(1)).0
    }

    #[inline]
    pub fn plus(&self, x: Residue, y: Residue) -> Residue {
        let sum = x.0.wrapping_add(y.0);
        Residue(sum.min(sum.wrapping_sub(self.prime)))
    }

    #[inline]
    pub fn minus(&self, x: Residue, y: Residue) -> Residue {
        let difference = x.0.wrapping_sub(y.0);
        Residue(difference.min(difference.wrapping_add(self.prime)))
    }

    #[inline]
    pub fn negated(&self, x: Residue) -> Residue {
        self.minus(Residue::ZERO, x)
    }

    #[inline]
    pub fn times(&self, x: Residue, y: Residue) -> Residue {
        let product = u128::from(x.0) * u128::from(y.0);
        // This multiple of p has the same low word, so the high words differ by product/2⁶⁴ mod p.
        let factor = (product as u64).wrapping_mul(self.reciprocal);
        let multiple = u128::from(factor) * u128::from(self.prime);
        let high = |wide: u128| Residue((wide >> 64) as u64);
        self.minus(high(product), high(multiple))
    }

    /// sum + x·y.
    #[inline]
    pub fn add_product(&self, sum: Residue, x: Residue, y: Residue) -> Residue {
        self.plus(sum, self.times(x, y))
    }

    /// The last coefficient of the product of two series that are cut off at the same place.
    #[inline]
    pub fn convolution(&self, one: &[Residue], other: &[Residue]) -> Residue {
        let pairs = one.iter().zip(other.iter().rev());
        pairs.fold(Residue::ZERO, |sum, (&x, &y)| self.add_product(sum, x, y))
    }

    pub fn power(&self, mut base: Residue, mut exponent: u64) -> Residue {
        let mut power = self.one;
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.times(power, base);
            }
            base = self.times(base, base);
            exponent /= 2;
        }
        power
    }

    /// 1, x, x² and so on.
    pub fn powers(self, x: Residue) -> impl Iterator<Item = Residue> {
        std::iter::successors(Some(self.one), move |&power| Some(self.times(power, x)))
    }

    /// 1/x, for x ≠ 0.
    pub fn inverse(&self, x: Residue) -> Residue {
        self.power(x, self.prime - 2)
    }

    /// Replaces nonzero classes by their inverses. Only their product has to be inverted.
    pub fn invert_all(&self, list: &mut [Residue]) {
        let mut product = self.one;
        let mut products_before = Vec::with_capacity(list.len());
        for &x in list.iter() {
            products_before.push(product);
            product = self.times(product, x);
        }
        let mut inverse = self.inverse(product);
        for (x, before) in list.iter_mut().zip(products_before).rev() {
            (*x, inverse) = (self.times(inverse, before), self.times(inverse, *x));
        }
    }
}
