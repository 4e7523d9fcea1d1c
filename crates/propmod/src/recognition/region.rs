//! A region of the unknowns (u, v): the rows assumed so far, as two linear programs.
//!
//! A row speaks of u alone or of v alone. In the unknowns u and −v both kinds look alike: an element
//! bounds x·s from below, and a gap bounds x·h strictly from above. As points are not negative,
//! raising every xᵢ a little moves a solution into the interior. So the rows have a solution
//! exactly when their cell has an interior.

use crate::affine::walk::Coefficients;
use crate::arithmetic::{Exact, Overflow};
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
    pub fn assume(
        &mut self,
        row: Row,
        point: impl IntoIterator<Item = i64>,
        k: &T,
    ) -> Result<bool, Overflow> {
        let (sign, bound) = match row {
            Row::UBelow => (1, k.clone()),
            Row::UAtLeast => (-1, k.negated()?),
            Row::VAbove => (1, k.negated()?),
            Row::VAtMost => (-1, k.clone()),
        };
        self.cells[row.unknown() as usize].push(point.into_iter().map(|c| T::from(sign * c)), bound)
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
