//! The reduction of Lenstra, Lenstra and Lovász, in integers alone.

use dashu_int::ops::BitTest;

use crate::arithmetic::{Integer, dot, floor_div};
use crate::budget::Budget;
use crate::error::Result;
use crate::point::{Point, unit};

/// A basis of Zⁿ, and the linear forms that give a point's coordinates in it.
#[derive(Clone)]
pub(super) struct Basis {
    pub vectors: Vec<Point>,
    pub duals: Vec<Point>,
}

fn add_multiple(list: &mut [Point], target: usize, times: &Integer, source: usize) {
    for place in 0..list[target].len() {
        let step = times * &list[source][place];
        list[target][place] += step;
    }
}

/// The Gram–Schmidt data of some independent vectors, scaled to integers.
struct Orthogonalized {
    /// Entry i is the Gram determinant of the first i vectors.
    volumes: Vec<Integer>,
    /// For j < i: the share of orthogonal vector j in vector i, times `volumes[j + 1]`.
    shares: Vec<Vec<Integer>>,
}

impl Orthogonalized {
    fn of(vectors: &[Point]) -> Self {
        let mut volumes = vec![Integer::ONE];
        let mut shares: Vec<Vec<Integer>> = Vec::new();
        for (i, vector) in vectors.iter().enumerate() {
            let mut own: Vec<Integer> = Vec::new();
            for (j, earlier) in vectors[..=i].iter().enumerate() {
                let other = shares.get(j).unwrap_or(&own);
                let mut value = dot(vector, earlier);
                for k in 0..j {
                    value = (&volumes[k + 1] * value - &own[k] * &other[k]) / &volumes[k];
                }
                own.push(value);
            }
            volumes.extend(own.pop());
            shares.push(own);
        }
        Self { volumes, shares }
    }

    /// Takes from vector i the nearest multiple of vector j < i, and returns the factor.
    fn shorten(&mut self, i: usize, j: usize) -> Integer {
        let volume = &self.volumes[j + 1];
        let times = floor_div(&(&self.shares[i][j] * 2u8 + volume), &(volume * 2u8));
        if !times.is_zero() {
            self.shares[i][j] -= &times * volume;
            for k in 0..j {
                let step = &times * &self.shares[j][k];
                self.shares[i][k] -= step;
            }
        }
        times
    }

    /// Exchanges the vectors i − 1 and i, if that lowers the volume of the first i by a quarter.
    fn exchange(&mut self, i: usize) -> bool {
        let share = self.shares[i][i - 1].clone();
        let volumes = &mut self.volumes;
        let lowered = (&volumes[i - 1] * &volumes[i + 1] + &share * &share) / &volumes[i];
        if &lowered * 4u8 >= &volumes[i] * 3u8 {
            return false;
        }
        let (before, after) = self.shares.split_at_mut(i);
        before[i - 1].swap_with_slice(&mut after[0][..i - 1]);
        for later in &mut after[1..] {
            let old = later[i].clone();
            later[i] = (&volumes[i + 1] * &later[i - 1] - &share * &old) / &volumes[i];
            later[i - 1] = (&lowered * old + &share * &later[i]) / &volumes[i + 1];
        }
        volumes[i] = lowered;
        true
    }
}

impl Basis {
    pub fn standard(dimension: usize) -> Self {
        let vectors: Vec<Point> = (0..dimension).map(|axis| unit(axis, dimension)).collect();
        Self {
            duals: vectors.clone(),
            vectors,
        }
    }

    /// Reduces the first vectors, whose lengths are those of their independent `images`. The last
    /// of them then stands far from the span of the others. The later vectors and duals stay.
    pub fn reduce(&mut self, images: &[Point], budget: &Budget) -> Result<()> {
        let mut data = Orthogonalized::of(images);
        let mut i = 1;
        while i < images.len() {
            // A step takes a few products for each vector, and long numbers take longer.
            let words = data.volumes[i + 1].bit_len() as u64 / 64;
            budget.spend((20 + words * (words + 24) / 4) * images.len() as u64)?;
            self.shorten(&mut data, i, i - 1);
            if data.exchange(i) {
                self.vectors.swap(i - 1, i);
                self.duals.swap(i - 1, i);
                i = (i - 1).max(1);
            } else {
                for j in (0..i - 1).rev() {
                    self.shorten(&mut data, i, j);
                }
                i += 1;
            }
        }
        Ok(())
    }

    fn shorten(&mut self, data: &mut Orthogonalized, i: usize, j: usize) {
        let times = data.shorten(i, j);
        if !times.is_zero() {
            add_multiple(&mut self.vectors, i, &-&times, j);
            add_multiple(&mut self.duals, j, &times, i);
        }
    }
}

/// Reduces a basis of so many vectors, which stand one after another.
pub(crate) fn reduce_exactly(
    basis: &mut Vec<Integer>,
    dimension: usize,
    budget: &Budget,
) -> Result<()> {
    let images: Vec<Point> = basis.chunks(dimension).map(<[_]>::to_vec).collect();
    // The steps act on the vectors themselves, and no duals are wanted.
    let mut reduced = Basis {
        vectors: images.clone(),
        duals: vec![Point::new(); dimension],
    };
    reduced.reduce(&images, budget)?;
    *basis = reduced.vectors.concat();
    Ok(())
}
