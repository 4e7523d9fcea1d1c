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
///
/// The *basis* is n + 1 rows that are tight at the current *vertex* (x, t). Its weights in the
/// objective are never negative, so the vertex is the optimum as soon as it breaks no row.
#[derive(Clone)]
pub(crate) struct Program<T> {
    /// n + 1: the unknowns and t.
    size: usize,
    /// Each row is a, |a|, k. Row i < n is the lower bound of xᵢ, and row n is t ≤ 1.
    rows: Vec<T>,
    /// The row at each position of the basis.
    basis: Vec<usize>,
    /// `scale` times the inverse of the basis by columns, and then `scale` times the vertex.
    columns: Vec<T>,
    /// The absolute value of the determinant of the basis.
    scale: T,
    /// The pivots so far, so that they can be undone.
    pivots: Vec<Pivot>,
    /// How many pivots there were before each push.
    marks: Vec<usize>,
    /// The entering row applied to each of `columns`: `scale` times its coordinates in the basis,
    /// and then `scale` times the amount by which the vertex breaks it.
    products: Vec<T>,
    /// A flat row that the flat rows of the basis rule out.
    clash: Option<usize>,
    /// About how many products were formed since the work was last taken.
    products_formed: usize,
}

/// One exchange of a row of the basis.
#[derive(Clone, Copy)]
struct Pivot {
    position: usize,
    /// The row that left.
    row: usize,
}

impl<T: Exact> Program<T> {
    /// The program in which each of so many unknowns is at least `floor`.
    pub fn with_floor(unknowns: usize, floor: &T) -> Result<Self, Overflow> {
        let size = unknowns + 1;
        let t = unknowns;
        let vertex = size * size;
        let mut rows = vec![T::ZERO; size * (size + 1)];
        let mut columns = rows.clone();
        // The rows −xᵢ + t ≤ −floor and t ≤ 1 are the first basis. Its matrix is its own inverse,
        // and its vertex has xᵢ = floor + 1 and t = 1.
        for i in 0..unknowns {
            let row = &mut rows[i * (size + 1)..];
            row[i] = T::from(-1);
            row[t] = T::ONE;
            row[size] = floor.negated()?;
            columns[i * size + i] = T::from(-1);
            columns[t * size + i] = T::ONE;
            columns[vertex + i] = floor.plus(&T::ONE)?;
        }
        let last_row = &mut rows[t * (size + 1)..];
        last_row[t] = T::ONE;
        last_row[size] = T::ONE;
        columns[t * size + t] = T::ONE;
        columns[vertex + t] = T::ONE;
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
            products_formed: 0,
        })
    }

    /// The work since this was last asked.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.products_formed) as u64 * T::WORK_OF_FOUR_PRODUCTS / 4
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
        let margin = if is_flat { T::ZERO } else { norm };
        self.rows.extend([margin, k]);
        debug_assert!(self.rows.len().is_multiple_of(self.size + 1));
        self.marks.push(self.pivots.len());
        self.optimise()
    }

    /// Pivots until the vertex breaks no row, and tells whether there is an interior. No pivot
    /// raises t, so the answer is no as soon as t ≤ 0.
    fn optimise(&mut self) -> Result<bool, Overflow> {
        while self.has_interior() {
            self.products_formed += self.rows.len();
            let Some(entering) = self.violated_row()? else {
                return Ok(true);
            };
            self.set_products(entering)?;
            let Some(position) = self.leaving_position() else {
                self.clash = Some(entering);
                return Ok(false);
            };
            self.pivots.push(Pivot {
                position,
                row: self.basis[position],
            });
            self.pivot(position, entering)?;
        }
        Ok(false)
    }

    /// Takes back the last row, by undoing its pivots.
    pub fn pop(&mut self) -> Result<(), Overflow> {
        self.clash = None;
        let mark = self.marks.pop().expect("a row was pushed");
        while self.pivots.len() > mark {
            let Pivot { position, row } = self.pivots.pop().expect("the mark is lower");
            self.set_products(row)?;
            self.pivot(position, row)?;
        }
        self.rows.truncate(self.rows.len() - self.size - 1);
        Ok(())
    }

    /// Whether the vertex has t > 0.
    pub fn has_interior(&self) -> bool {
        *self.half_side() > T::ZERO
    }

    /// `scale` times t.
    fn half_side(&self) -> &T {
        &self.vertex()[self.size - 1]
    }

    /// `scale` times (x, t).
    fn vertex(&self) -> &[T] {
        &self.columns[self.size * self.size..]
    }

    /// The numerators of the centre, and their denominator.
    pub fn optimum(&self) -> (&[T], &T) {
        (&self.vertex()[..self.size - 1], &self.scale)
    }

    /// A denominator b for which [`centre`](Self::centre) lies in the interior. It is ⌈1/t⌉, so
    /// rounding moves each coordinate by at most t/2.
    pub fn fine_enough(&self) -> Result<T, Overflow> {
        debug_assert!(self.has_interior());
        self.scale.over_up(self.half_side())
    }

    /// The numerators of the centre, rounded to the denominator `b`.
    pub fn centre<'a>(&'a self, b: &'a T) -> impl Iterator<Item = Result<T, Overflow>> + 'a {
        let (numerators, scale) = self.optimum();
        numerators.iter().map(move |x| x.rescale(b, scale))
    }

    /// Without an interior: positive weights for some rows, whose a cancel and whose k sum to at
    /// most 0. The row t ≤ 1 is never among them, as it is not tight.
    pub fn multipliers(&self) -> impl Iterator<Item = (usize, &T)> {
        // The last row of the inverse writes the objective t as a combination of the basis.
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

    /// As [`multipliers`](Self::multipliers), also where flat rows contradict each other. Then the
    /// row that could not enter is a negative combination of the basis.
    pub fn farkas(&self) -> Result<Vec<(usize, T)>, Overflow> {
        let Some(clash) = self.clash else {
            let terms = self
                .multipliers()
                .map(|(row, weight)| (row, weight.clone()));
            return Ok(terms.collect());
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
        self.clash.is_none() && *self.half_side() == T::ZERO
    }

    /// The left side of a row at a column. The column is one shorter, so k is left out.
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

    /// Sets `products` for a row that is about to enter the basis.
    fn set_products(&mut self, row: usize) -> Result<(), Overflow> {
        let size = self.size;
        let row = &self.rows[row * (size + 1)..][..=size];
        let columns = self.columns.chunks_exact(size);
        for (product, column) in self.products.iter_mut().zip(columns) {
            *product = Self::product(row, column)?;
        }
        let bound = row[size].times(&self.scale)?;
        self.products[size] = self.products[size].minus(&bound)?;
        Ok(())
    }

    /// The position whose row gives way to the entering one, by the lexicographic ratio test.
    ///
    /// A row with a margin has a positive coefficient of t, so only a flat one can leave no
    /// candidate.
    fn leaving_position(&self) -> Option<usize> {
        let candidates = (0..self.size).filter(|&position| self.products[position] > T::ZERO);
        candidates.min_by(|&one, &other| self.compare_pivots(one, other))
    }

    /// Orders two positions by the vertex that a pivot there gives: greatest t, then least x₁, x₂,
    /// ...
    ///
    /// A pivot takes from the vertex a fixed positive multiple of the column over its product.
    fn compare_pivots(&self, one: usize, other: usize) -> Ordering {
        let compare_falls = |entry: usize| {
            let ours = &self.columns[one * self.size + entry];
            let theirs = &self.columns[other * self.size + entry];
            T::compare_products(ours, &self.products[other], theirs, &self.products[one])
        };
        let t = self.size - 1;
        compare_falls(t).then_with(|| {
            let first_difference = (0..t).map(compare_falls).find(|order| order.is_ne());
            first_difference.map_or(Ordering::Equal, Ordering::reverse)
        })
    }

    /// Puts the row of `products` at a position of the basis.
    ///
    /// This is a step of Bareiss's elimination. The new entries are minors of the new basis, so the
    /// division by the old determinant is exact.
    fn pivot(&mut self, position: usize, row: usize) -> Result<(), Overflow> {
        self.products_formed += 4 * self.columns.len();
        let size = self.size;
        let pivot = self.products[position].clone();
        debug_assert!(pivot > T::ZERO);
        for (column, product) in self.products.iter().enumerate() {
            let is_unchanged = column == position || (*product == T::ZERO && pivot == self.scale);
            if is_unchanged {
                continue;
            }
            for entry in 0..size {
                let own = &self.columns[column * size + entry];
                let other = &self.columns[position * size + entry];
                self.columns[column * size + entry] =
                    T::cross(own, &pivot, other, product, &self.scale)?;
            }
        }
        self.scale = pivot;
        self.basis[position] = row;
        Ok(())
    }
}
