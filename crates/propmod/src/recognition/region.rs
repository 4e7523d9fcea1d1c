//! A region of the unknowns (u, v): the rows assumed so far, as two linear programs.
//!
//! A row speaks of u alone or of v alone. In the unknowns u and −v both kinds look alike: an element
//! bounds x·s from below, and a gap bounds x·h strictly from above. As points are not negative,
//! raising every xᵢ a little moves a solution into the interior. So the rows have a solution
//! exactly when their cell has an interior.

use crate::affine::walk::Coefficients;
use crate::arithmetic::{Exact, Fault, Integer, Overflow, Rational};
use crate::budget::Budget;
use crate::lp::Cell;

/// Which unknown a row speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unknown {
    U,
    V,
}

/// The four kinds of row, for a point x and an integer k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Row {
    /// u·x < k
    UBelow,
    /// u·x ≥ k
    UAtLeast,
    /// v·x > k
    VAbove,
    /// v·x ≤ k
    VAtMost,
}

impl Row {
    pub fn unknown(self) -> Unknown {
        match self {
            Row::UBelow | Row::UAtLeast => Unknown::U,
            Row::VAbove | Row::VAtMost => Unknown::V,
        }
    }
}

/// A row with its point and its k.
#[derive(Clone)]
pub(crate) struct Condition {
    pub row: Row,
    point: Vec<u32>,
    k: Integer,
}

impl Condition {
    pub fn new(row: Row, point: &[u32], k: impl Into<Integer>) -> Self {
        Self { row, point: point.to_vec(), k: k.into() }
    }

    /// The row that compares uᵢ or vᵢ with `slope`, whose denominator is a stored gap or generator.
    pub fn on_axis(row: Row, axis: usize, dimension: usize, slope: &Rational) -> Self {
        let mut point = vec![0; dimension];
        point[axis] = slope.denominator().try_into().expect("stored points fit 32 bits");
        Self { row, point, k: slope.numerator().clone() }
    }
}

/// Rows on (u, v), starting from 0 ≤ uᵢ < 1 and vᵢ < 1.
#[derive(Clone)]
pub(crate) struct Region<T> {
    pub dimension: usize,
    cells: [Cell<T>; 2],
}

impl<T: Exact> Region<T> {
    pub fn new(dimension: usize) -> Result<Self, Overflow> {
        let mut u = Cell::new(dimension, 0);
        for axis in 0..dimension {
            u.push((0..dimension).map(|other| T::from(i64::from(other == axis))), T::ONE)?;
        }
        Ok(Self { dimension, cells: [u, Cell::new(dimension, -1)] })
    }

    pub fn cell(&self, unknown: Unknown) -> &Cell<T> {
        &self.cells[unknown as usize]
    }

    /// Adds a row for a nonzero point, and tells whether a solution is left.
    pub fn assume(&mut self, row: Row, point: &[u32], k: &T) -> Result<bool, Overflow> {
        let (sign, bound) = match row {
            Row::UBelow => (1, k.clone()),
            Row::UAtLeast => (-1, k.negated()?),
            Row::VAbove => (1, k.negated()?),
            Row::VAtMost => (-1, k.clone()),
        };
        self.cells[row.unknown() as usize].push(point.iter().map(|&c| T::from(sign * i64::from(c))), bound)
    }

    /// Adds rows until one leaves no solution, and then tells how many were added.
    pub fn assume_all(
        &mut self,
        conditions: &[Condition],
        budget: &Budget,
    ) -> Result<Result<(), usize>, Fault> {
        for (count, Condition { row, point, k }) in (1..).zip(conditions) {
            budget.check()?;
            if !self.assume(*row, point, &T::from_big(k)?)? {
                return Ok(Err(count));
            }
        }
        Ok(Ok(()))
    }

    /// Takes back the last row on this unknown.
    pub fn retract(&mut self, unknown: Unknown) -> Result<(), Overflow> {
        self.cells[unknown as usize].pop()
    }

    /// Sets `candidate` to an inequality whose u and v lie in the interior.
    pub fn choose(&self, candidate: &mut Coefficients<T>) -> Result<(), Overflow> {
        let [u, v] = &self.cells;
        let Coefficients { f, b, g } = candidate;
        *b = u.fine_enough()?.max(v.fine_enough()?).times(&T::from(2))?;
        f.clear();
        g.clear();
        for (u, minus_v) in u.centre(b).zip(v.centre(b)) {
            let u = u?;
            g.push(u.plus(&minus_v?)?);
            f.push(u);
        }
        Ok(())
    }
}
