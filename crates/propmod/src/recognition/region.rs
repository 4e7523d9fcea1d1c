//! A region of the unknowns (u, v): the rows assumed so far, as two linear programs.
//!
//! A row speaks of u alone or of v alone. In the unknowns u and −v both kinds look alike: an element
//! bounds x·s from below, and a gap bounds x·h strictly from above. As points are not negative,
//! raising every xᵢ a little moves a solution into the interior. So the rows have a solution
//! exactly when their program has an interior.

use super::search::Space;
use crate::affine::walk::Coefficients;
use crate::arithmetic::{Integer, Rational};
use crate::budget::Budget;
use crate::exact::{Exact, Fault, Overflow};
use crate::lp::Program;

const U: usize = 0;
const V: usize = 1;

/// The four kinds of row, for a point x and an integer k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RowKind {
    /// u·x < k
    UBelow,
    /// u·x ≥ k
    UAtLeast,
    /// v·x > k
    VAbove,
    /// v·x ≤ k
    VAtMost,
}

/// A row with its point and its k.
#[derive(Clone)]
pub(super) struct Condition {
    row: RowKind,
    point: Vec<u32>,
    k: Integer,
}

impl Condition {
    pub fn new(row: RowKind, point: &[u32], k: impl Into<Integer>) -> Self {
        Self {
            row,
            point: point.to_vec(),
            k: k.into(),
        }
    }

    /// The row that compares uᵢ or vᵢ with `slope`, whose denominator is a stored gap or generator.
    pub fn on_axis(row: RowKind, axis: usize, dimension: usize, slope: &Rational) -> Self {
        let mut point = vec![0; dimension];
        point[axis] = slope
            .denominator()
            .try_into()
            .expect("stored points fit 32 bits");
        Self {
            row,
            point,
            k: slope.numerator().clone(),
        }
    }
}

/// Where a row of a contradiction comes from.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// The axiom with this number in a proof.
    Axiom(usize),
    /// The choice at this depth of a search.
    Choice(usize),
}

impl Origin {
    pub fn depth(self) -> Option<usize> {
        if let Origin::Choice(depth) = self {
            Some(depth)
        } else {
            None
        }
    }
}

/// Rows on (u, v), starting from 0 ≤ uᵢ < 1 and vᵢ < 1. Each further row is assumed at some depth of
/// a search, which never falls from one row to the next.
#[derive(Clone)]
pub(super) struct Region<T> {
    pub dimension: usize,
    programs: [Program<T>; 2],
    /// For u and for v, the depth of each assumed row.
    depths: [Vec<usize>; 2],
}

impl<T: Exact> Region<T> {
    pub fn new(dimension: usize) -> Result<Self, Overflow> {
        let mut u = Program::with_floor(dimension, &T::ZERO)?;
        for axis in 0..dimension {
            u.push(
                (0..dimension).map(|other| T::from(i64::from(other == axis))),
                T::ONE,
            )?;
        }
        Ok(Self {
            dimension,
            programs: [u, Program::with_floor(dimension, &T::from(-1))?],
            depths: Default::default(),
        })
    }

    /// Adds rows until one leaves no solution, and tells whether none did.
    pub fn assume_all(
        &mut self,
        conditions: &[Condition],
        depth: usize,
        budget: &Budget,
    ) -> Result<bool, Fault> {
        for Condition { row, point, k } in conditions {
            budget.check()?;
            if !self.assume(*row, T::lifted(point), &T::from_big(k)?, depth)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl<T: Exact> Space<T> for Region<T> {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn axioms(&self) -> usize {
        3 * self.dimension
    }

    fn assume(
        &mut self,
        row: RowKind,
        point: impl Iterator<Item = T>,
        k: &T,
        depth: usize,
    ) -> Result<bool, Overflow> {
        let (unknown, sign, bound) = match row {
            RowKind::UBelow => (U, 1, k.clone()),
            RowKind::UAtLeast => (U, -1, k.negated()?),
            RowKind::VAbove => (V, 1, k.negated()?),
            RowKind::VAtMost => (V, -1, k.clone()),
        };
        self.depths[unknown].push(depth);
        self.programs[unknown].push(
            point.map(|c| {
                c.times(&T::from(sign))
                    .expect("a coordinate is not negative")
            }),
            bound,
        )
    }

    fn retract(&mut self, depth: usize) -> Result<(), Overflow> {
        for (program, depths) in self.programs.iter_mut().zip(&mut self.depths) {
            while depths.pop_if(|own| *own >= depth).is_some() {
                program.pop()?;
            }
        }
        Ok(())
    }

    fn contradiction(&self) -> Result<Vec<(Origin, T)>, Overflow> {
        let n = self.dimension;
        let unknown = if self.programs[U].has_interior() {
            V
        } else {
            U
        };
        let program = &self.programs[unknown];
        let depths = &self.depths[unknown];
        let first_assumed = program.len() - depths.len();
        let mut terms = Vec::with_capacity(n + 2);
        for (row, weight) in program.multipliers() {
            let mut add = |origin| terms.push((origin, weight.clone()));
            match unknown {
                _ if row >= first_assumed => add(Origin::Choice(depths[row - first_assumed])),
                U if row < n => add(Origin::Axiom(3 * row)),
                U => add(Origin::Axiom(3 * (row - n - 1) + 1)),
                // vᵢ < 1 is the sum of uᵢ < 1 and vᵢ − uᵢ ≤ 0.
                _ => [1, 2]
                    .into_iter()
                    .for_each(|axiom| add(Origin::Axiom(3 * row + axiom))),
            }
        }
        Ok(terms)
    }

    fn choose(&mut self, candidate: &mut Coefficients<T>) -> Result<(), Overflow> {
        let [u, v] = &self.programs;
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
