//! A basis of a lattice in Hermite's normal form.

use dashu_int::ops::ExtendedGcd;

use crate::arithmetic::{Integer, floor_div};
use crate::point::Point;

/// Row i, if there is one, is 0 before place i and positive there.
#[derive(Clone)]
pub(crate) struct Echelon {
    rows: Vec<Option<Point>>,
}

impl Echelon {
    /// The lattice {0}.
    pub fn new(dimension: usize) -> Self {
        Self {
            rows: vec![None; dimension],
        }
    }

    /// Adds a vector to the lattice.
    pub fn add(&mut self, vector: Point) {
        let mut vector = self.remainder(vector);
        let mut has_changed = false;
        while let Some(i) = vector.iter().position(|c| !c.is_zero()) {
            let zero = || vec![Integer::ZERO; vector.len()];
            let row = self.rows[i].get_or_insert_with(zero);
            // The two new vectors span what the old ones span, and only the row is not 0 at i.
            let (divisor, s, t) = (&row[i]).gcd_ext(&vector[i]);
            let divisor = Integer::from(divisor);
            let (p, q) = (&row[i] / &divisor, &vector[i] / &divisor);
            for (own, other) in row.iter_mut().zip(&mut vector) {
                (*own, *other) = (&s * &*own + &t * &*other, &p * &*other - &q * &*own);
            }
            has_changed = true;
        }
        // Reducing each row by the later ones keeps the entries small.
        for i in (0..self.rows.len()).rev().filter(|_| has_changed) {
            let row = self.rows[i].take();
            self.rows[i] = row.map(|row| self.remainder(row));
        }
    }

    /// The one vector of its class whose entry at each row's leading place lies below that row's.
    /// It is 0 exactly for the vectors of the lattice.
    pub fn remainder(&self, mut vector: Point) -> Point {
        for (i, row) in self.rows.iter().enumerate() {
            let Some(row) = row else { continue };
            let times = floor_div(&vector[i], &row[i]);
            if !times.is_zero() {
                for (entry, step) in vector.iter_mut().zip(row).skip(i) {
                    *entry -= &times * step;
                }
            }
        }
        vector
    }

    /// The leading entry of row i, or 0 if there is no such row.
    pub fn pivot(&self, i: usize) -> Integer {
        self.rows[i]
            .as_ref()
            .map_or(Integer::ZERO, |row| row[i].clone())
    }
}
