//! The lattice that some vectors span.

use dashu_int::ops::DivEuclid;

use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::point::Point;

/// A triangular basis. Only integer multiples of one vector are ever added to another, or a sign is
/// changed, so it spans just what was put in.
#[derive(Clone)]
pub(super) struct Span {
    /// Row i is 0 before place i. It is positive there, or else it is 0 throughout.
    rows: Vec<Point>,
}

fn subtract(vector: &mut [Integer], times: &Integer, other: &[Integer]) {
    for (entry, step) in vector.iter_mut().zip(other) {
        *entry -= times * step;
    }
}

impl Span {
    pub fn of<'a>(
        vectors: impl Iterator<Item = &'a Point>,
        dimension: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let mut span = Self {
            rows: vec![vec![Integer::ZERO; dimension]; dimension],
        };
        for vector in vectors {
            budget.check()?;
            span = span.with(vector);
        }
        Ok(span)
    }

    /// The span with one more vector.
    pub fn with(mut self, vector: &Point) -> Self {
        if self.holds(vector) {
            return self;
        }
        let mut vector = vector.clone();
        for (i, row) in self.rows.iter_mut().enumerate() {
            // Euclid's algorithm leaves their gcd in the row, and 0 in the vector.
            while !vector[i].is_zero() {
                let times = &row[i] / &vector[i];
                subtract(row, &times, &vector);
                std::mem::swap(row, &mut vector);
            }
            if row[i] < Integer::ZERO {
                *row = row.iter().map(|c| -c).collect();
            }
        }
        // Reducing each row by the later ones keeps the entries small.
        for i in (0..self.rows.len()).rev() {
            self.rows[i] = self.reduced_from(i + 1, self.rows[i].clone());
        }
        self
    }

    fn reduced_from(&self, first: usize, mut vector: Point) -> Point {
        for (i, row) in self.rows.iter().enumerate().skip(first) {
            if !row[i].is_zero() {
                let times = (&vector[i]).div_euclid(&row[i]);
                subtract(&mut vector, &times, row);
            }
        }
        vector
    }

    /// The same vector for all those of one class modulo the lattice, and 0 for the lattice.
    pub fn class_of(&self, vector: &Point) -> Point {
        self.reduced_from(0, vector.clone())
    }

    pub fn holds(&self, vector: &Point) -> bool {
        self.class_of(vector).iter().all(Integer::is_zero)
    }

    /// Its index among all integer vectors on some axes, which hold it. That is 0 if it is
    /// infinite.
    pub fn index_on(&self, axes: &[usize]) -> Integer {
        axes.iter().map(|&i| self.rows[i][i].clone()).product()
    }
}
