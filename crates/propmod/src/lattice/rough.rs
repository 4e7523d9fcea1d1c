//! The reduction of Lenstra, Lenstra and Lovász on machine integers, steered by floats.
//!
//! Floats only choose the steps, and each step is exact. So the result is always a basis of the
//! same lattice, and rounding can only leave it less short.

use crate::budget::Budget;
use crate::error::Result;

/// Entries up to this size leave a float enough digits to steer by.
pub(crate) const GREATEST_ROUGH_ENTRY: i64 = 1 << 44;

/// Two vectors change places if that lowers the square of the first one's height to this share.
const GAIN: f64 = 0.9;

/// After taking off a greater multiple than this, the shares are worked out anew.
const GREATEST_TRUSTED_FACTOR: f64 = 1024.0;

/// Rounding could make the steps go in a circle, so they end after so many for each entry.
const STEPS_FOR_AN_ENTRY: usize = 200;

/// A basis with its Gram–Schmidt data, each as a square matrix in one list.
struct Reduction<'a> {
    basis: &'a mut [i64],
    dimension: usize,
    orthogonal: Vec<f64>,
    /// The squared lengths of the orthogonal vectors.
    squares: Vec<f64>,
    /// For j < i: the share of orthogonal vector j in vector i.
    shares: Vec<f64>,
}

fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(a, b)| a * b).sum()
}

impl Reduction<'_> {
    fn orthogonalize(&mut self, i: usize) {
        let d = self.dimension;
        let (earlier, rest) = self.orthogonal.split_at_mut(i * d);
        let own = &mut rest[..d];
        for (float, &entry) in own.iter_mut().zip(&self.basis[i * d..]) {
            *float = entry as f64;
        }
        for (j, other) in earlier.chunks_exact(d).enumerate() {
            let share = dot(own, other) / self.squares[j];
            self.shares[i * d + j] = share;
            for (own, other) in own.iter_mut().zip(other) {
                *own -= share * other;
            }
        }
        self.squares[i] = dot(own, own);
    }

    /// Takes from vector i the nearest multiples of the earlier ones, and returns the greatest
    /// factor. `None` if an entry would overflow; the step is then not taken.
    fn shorten(&mut self, i: usize) -> Option<f64> {
        let d = self.dimension;
        let (earlier, rest) = self.basis.split_at_mut(i * d);
        let own = &mut rest[..d];
        let mut greatest: f64 = 0.0;
        for (j, other) in earlier.chunks_exact(d).enumerate().rev() {
            let share = self.shares[i * d + j];
            let times = (share + 0.5f64.copysign(share)) as i64;
            if times == 0 {
                continue;
            }
            for (own, other) in own.iter().zip(other) {
                own.checked_sub(other.checked_mul(times)?)?;
            }
            for (own, other) in own.iter_mut().zip(other) {
                *own -= other * times;
            }
            for k in 0..j {
                self.shares[i * d + k] -= times as f64 * self.shares[j * d + k];
            }
            self.shares[i * d + j] -= times as f64;
            greatest = greatest.max(share.abs());
        }
        Some(greatest)
    }

    /// Exchanges the vectors i − 1 and i, if that gains enough.
    fn exchange(&mut self, i: usize) -> bool {
        let d = self.dimension;
        let share = self.shares[i * d + i - 1];
        let gains = self.squares[i] < (GAIN - share * share) * self.squares[i - 1];
        if gains {
            let (before, after) = self.basis.split_at_mut(i * d);
            before[(i - 1) * d..].swap_with_slice(&mut after[..d]);
        }
        gains
    }
}

/// Shortens a basis of so many vectors, which stand one after another.
pub(crate) fn reduce_roughly(basis: &mut [i64], dimension: usize, budget: &Budget) -> Result<()> {
    let entries = basis.len();
    let mut reduction = Reduction {
        basis,
        dimension,
        orthogonal: vec![0.0; entries],
        squares: vec![0.0; dimension],
        shares: vec![0.0; entries],
    };
    let mut unpaid = 0;
    let mut i = 0;
    for _ in 0..STEPS_FOR_AN_ENTRY * entries {
        if i == dimension {
            break;
        }
        unpaid += 3 + (i * dimension / 4) as u64;
        if unpaid > 1024 {
            budget.spend(std::mem::take(&mut unpaid))?;
        }
        reduction.orthogonalize(i);
        match reduction.shorten(i) {
            None => break,
            Some(factor) if factor > GREATEST_TRUSTED_FACTOR => {}
            Some(_) if i > 0 && reduction.exchange(i) => i -= 1,
            Some(_) => i += 1,
        }
    }
    budget.spend(unpaid)
}
