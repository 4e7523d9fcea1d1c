//! An exact linear program: does a polyhedron have an interior, and where is its centre?
//!
//! Each row a·x ≤ k is read as a·x + |a|t ≤ k, where |a| = Σ |aᵢ|, and t is maximised. The optimum
//! is the centre and half-side of a largest cube inside. If t ≤ 0, the dual solution is a
//! Farkas combination of the rows. The method is the dual simplex, which takes up where it left
//! off when a row is added. It is fraction-free: entries are minors, and each division is exact.
//! The lexicographic ratio test (greatest t, then least x₁, x₂, ...) keeps it from cycling.

use std::cmp::Ordering;

use crate::exact::{Exact, Overflow};

/// A stack of rows in n unknowns, with the optimum for them.
#[derive(Clone)]
pub(crate) struct Program<T> {
    /// n + 1: the unknowns and t.
    size: usize,
    /// Each row is a, |a|, k. Row i < n is the lower bound of xᵢ, and row n is t ≤ 1.
    rows: Vec<T>,
    basis: Vec<usize>,
    /// `scale` times the inverse of the basis by columns, and then `scale` times the vertex.
    columns: Vec<T>,
    scale: T,
    /// The pivots as (position, the row that left), and how many there were before each push.
    pivots: Vec<(usize, usize)>,
    marks: Vec<usize>,
    /// The entering row applied to each of `columns`.
    products: Vec<T>,
    /// A flat row that the flat rows of the basis rule out.
    clash: Option<usize>,
}

impl<T: Exact> Program<T> {
    /// The program in which each of so many unknowns is at least `floor`.
    pub fn with_floor(unknowns: usize, floor: &T) -> Result<Self, Overflow> {
        let size = unknowns + 1;
        let mut rows = vec![T::ZERO; size * (size + 1)];
        let mut columns = rows.clone();
        for i in 0..size {
            let is_unknown = i < unknowns;
            let row = &mut rows[i * (size + 1)..];
            row[i] = T::from(-1);
            row[unknowns] = T::ONE;
            row[size] = if is_unknown { floor.negated()? } else { T::ONE };
            columns[i * size + i] = T::from(-1);
            columns[unknowns * size + i] = T::ONE;
            columns[size * size + i] = if is_unknown {
                floor.plus(&T::ONE)?
            } else {
                T::ONE
            };
        }
        Ok(Self {
            size,
            rows,
            basis: (0..size).collect(),
            columns,
            scale: T::ONE,
            pivots: Vec::new(),
            marks: Vec::new(),
            products: vec![T::ZERO; size + 1],
            clash: None,
        })
    }

    /// The number of rows, which is also the index of the next.
    pub fn len(&self) -> usize {
        self.rows.len() / (self.size + 1)
    }

    /// Adds the row a·x ≤ k, with a ≠ 0, and tells whether the program still has an interior.
    pub fn push(&mut self, a: impl IntoIterator<Item = T>, k: T) -> Result<bool, Overflow> {
        self.push_row(a, k, false)
    }

    /// As [`push`](Self::push), but a *flat* row gets no margin, so the interior may lie on it.
    pub fn push_row(
        &mut self,
        a: impl IntoIterator<Item = T>,
        k: T,
        is_flat: bool,
    ) -> Result<bool, Overflow> {
        let mut norm = T::ZERO;
        for entry in a {
            norm = if entry < T::ZERO {
                norm.minus(&entry)?
            } else {
                norm.plus(&entry)?
            };
            self.rows.push(entry);
        }
        self.rows.extend([if is_flat { T::ZERO } else { norm }, k]);
        self.marks.push(self.pivots.len());
        while self.has_interior() {
            let Some(entering) = self.violated_row()? else {
                return Ok(true);
            };
            self.apply(entering)?;
            let Some(position) = self.leaving_position() else {
                self.clash = Some(entering);
                return Ok(false);
            };
            self.pivots.push((position, self.basis[position]));
            self.pivot(position, entering)?;
        }
        Ok(false)
    }

    /// Takes back the last row, by undoing its pivots.
    pub fn pop(&mut self) -> Result<(), Overflow> {
        self.clash = None;
        let mark = self.marks.pop().expect("a row was pushed");
        while self.pivots.len() > mark {
            let (position, row) = self.pivots[self.pivots.len() - 1];
            self.pivots.pop();
            self.apply(row)?;
            self.pivot(position, row)?;
        }
        self.rows.truncate(self.rows.len() - self.size - 1);
        Ok(())
    }

    pub fn has_interior(&self) -> bool {
        self.vertex()[self.size - 1] > T::ZERO
    }

    fn vertex(&self) -> &[T] {
        &self.columns[self.size * self.size..]
    }

    /// The numerators of the centre, and their denominator.
    pub fn optimum(&self) -> (&[T], &T) {
        (&self.vertex()[..self.size - 1], &self.scale)
    }

    /// A denominator b for which [`centre`](Self::centre) lies in the interior.
    pub fn fine_enough(&self) -> Result<T, Overflow> {
        self.scale.over_up(&self.vertex()[self.size - 1])
    }

    /// The numerators of the centre, rounded to the denominator `b`.
    pub fn centre<'a>(&'a self, b: &'a T) -> impl Iterator<Item = Result<T, Overflow>> + 'a {
        self.vertex()[..self.size - 1]
            .iter()
            .map(move |x| x.rescale(b, &self.scale))
    }

    /// Without an interior: positive weights for some rows, whose a cancel and whose k sum to at
    /// most 0. The row t ≤ 1 is never among them, as it is not tight.
    pub fn multipliers(&self) -> impl Iterator<Item = (usize, &T)> {
        let weights = self
            .columns
            .chunks_exact(self.size)
            .map(|column| &column[self.size - 1]);
        self.basis
            .iter()
            .copied()
            .zip(weights)
            .filter(|(_, weight)| **weight > T::ZERO)
    }

    /// As [`multipliers`](Self::multipliers), also where flat rows contradict each other. Then the row
    /// that could not enter is a negative combination of the basis.
    pub fn farkas(&self) -> Result<Vec<(usize, T)>, Overflow> {
        let Some(clash) = self.clash else {
            return Ok(self
                .multipliers()
                .map(|(row, weight)| (row, weight.clone()))
                .collect());
        };
        let mut terms = vec![(clash, self.scale.clone())];
        for (&row, product) in self.basis.iter().zip(&self.products) {
            if *product != T::ZERO {
                terms.push((row, product.negated()?));
            }
        }
        Ok(terms)
    }

    /// Without an interior: whether the sum of the rows by [`farkas`](Self::farkas) is 0 ≤ 0.
    pub fn just_touches(&self) -> bool {
        self.clash.is_none() && self.vertex()[self.size - 1] == T::ZERO
    }

    #[inline]
    fn product(row: &[T], column: &[T]) -> Result<T, Overflow> {
        row.iter()
            .zip(column)
            .try_fold(T::ZERO, |sum, (a, x)| sum.plus(&a.times(x)?))
    }

    /// The newest row that the vertex breaks; newer rows tend to be the tighter ones.
    fn violated_row(&self) -> Result<Option<usize>, Overflow> {
        for (index, row) in self.rows.chunks_exact(self.size + 1).enumerate().rev() {
            if Self::product(row, self.vertex())? > row[self.size].times(&self.scale)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn apply(&mut self, row: usize) -> Result<(), Overflow> {
        let row = &self.rows[row * (self.size + 1)..][..=self.size];
        for (product, column) in self
            .products
            .iter_mut()
            .zip(self.columns.chunks_exact(self.size))
        {
            *product = Self::product(row, column)?;
        }
        self.products[self.size] =
            self.products[self.size].minus(&row[self.size].times(&self.scale)?)?;
        Ok(())
    }

    fn leaving_position(&self) -> Option<usize> {
        let size = self.size;
        let t = self.size - 1;
        let compare = |&one: &usize, &other: &usize| {
            let ratios = |entry: usize| {
                let ours = &self.columns[one * size + entry];
                let theirs = &self.columns[other * size + entry];
                T::compare_products(ours, &self.products[other], theirs, &self.products[one])
            };
            ratios(t).then_with(|| {
                (0..t)
                    .map(ratios)
                    .find(|order| order.is_ne())
                    .map_or(Ordering::Equal, Ordering::reverse)
            })
        };
        // A row with a margin has a positive coefficient of t, so only a flat one can leave no candidate.
        let candidates = (0..size).filter(|&position| self.products[position] > T::ZERO);
        candidates.min_by(compare)
    }

    fn pivot(&mut self, position: usize, row: usize) -> Result<(), Overflow> {
        let size = self.size;
        let pivot = self.products[position].clone();
        for (column, product) in self.products.iter().enumerate() {
            if column == position || (*product == T::ZERO && pivot == self.scale) {
                continue;
            }
            for entry in 0..size {
                let own = &self.columns[column * size + entry];
                let other = &self.columns[position * size + entry];
                self.columns[column * size + entry] =
                    T::cross(own, &pivot, other, product, &self.scale)?;
            }
        }
        (self.scale, self.basis[position]) = (pivot, row);
        Ok(())
    }
}
