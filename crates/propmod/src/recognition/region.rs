//! A region of the unknowns (u, v): the rows assumed so far, as two linear programs.
//!
//! A row speaks of u alone or of v alone. In the unknowns u and −v both kinds look alike: an
//! element bounds x·s from below, and a gap bounds x·h strictly from above. As points are not
//! negative, raising every xᵢ a little moves a solution into the interior. So the rows have a
//! solution exactly when their program has an interior.

use super::space::{Axiom, Origin, RowKind, Space};
use crate::affine::Coefficients;
use crate::arithmetic::{Integer, Rational};
use crate::budget::Budget;
use crate::exact::{Exact, Fault, Overflow};
use crate::lp::Program;
use crate::point::unit;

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
        point[axis] = u32::try_from(slope.denominator()).expect("stored points fit 32 bits");
        Self {
            row,
            point,
            k: slope.numerator().clone(),
        }
    }
}

/// The rows on u, or those on −v.
#[derive(Clone)]
struct HalfRegion<T> {
    program: Program<T>,
    /// The depth of each assumed row. Those are the last rows of the program.
    depths: Vec<usize>,
}

impl<T: Exact> HalfRegion<T> {
    fn new(program: Program<T>) -> Self {
        Self {
            program,
            depths: Vec::new(),
        }
    }

    /// The depth of a row of the program, if it was assumed.
    fn depth_of(&self, row: usize) -> Option<usize> {
        let first_assumed = self.program.len() - self.depths.len();
        Some(self.depths[row.checked_sub(first_assumed)?])
    }
}

/// Rows on (u, v), starting from 0 ≤ uᵢ < 1 and vᵢ < 1.
#[derive(Clone)]
pub(super) struct Region<T> {
    dimension: usize,
    u: HalfRegion<T>,
    minus_v: HalfRegion<T>,
}

impl<T: Exact> Region<T> {
    pub fn new(dimension: usize) -> Result<Self, Overflow> {
        let mut u = Program::with_floor(dimension, &T::ZERO)?;
        for axis in 0..dimension {
            u.push(unit(axis, dimension), T::ONE)?;
        }
        Ok(Self {
            dimension,
            u: HalfRegion::new(u),
            minus_v: HalfRegion::new(Program::with_floor(dimension, &T::from(-1))?),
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
        Axiom::count(self.dimension)
    }

    fn assume(
        &mut self,
        row: RowKind,
        point: impl Iterator<Item = T>,
        k: &T,
        depth: usize,
    ) -> Result<bool, Overflow> {
        let half = if row.bounds_v() {
            &mut self.minus_v
        } else {
            &mut self.u
        };
        let sign = T::from(if row.is_strict() { 1 } else { -1 });
        let signed = |c: T| c.times(&sign).expect("a coordinate is not negative");
        let bound = if row.is_upper_bound() {
            k.clone()
        } else {
            k.negated()?
        };
        debug_assert!(half.depths.last().is_none_or(|&last| last <= depth));
        half.depths.push(depth);
        half.program.push(point.map(signed), bound)
    }

    fn retract(&mut self, depth: usize) -> Result<(), Overflow> {
        for half in [&mut self.u, &mut self.minus_v] {
            while half.depths.pop_if(|own| *own >= depth).is_some() {
                half.program.pop()?;
            }
        }
        Ok(())
    }

    fn contradiction(&self) -> Result<Vec<(Origin, T)>, Overflow> {
        let n = self.dimension;
        let is_about_v = self.u.program.has_interior();
        let half = if is_about_v { &self.minus_v } else { &self.u };
        let mut terms = Vec::with_capacity(n + 2);
        // A program starts with the floor of each unknown and one row of its own. For u, the bounds
        // uᵢ < 1 follow.
        for (row, weight) in half.program.multipliers() {
            let axiom = |kind: Axiom, axis| (Origin::Axiom(kind.of_axis(axis)), weight.clone());
            if let Some(depth) = half.depth_of(row) {
                terms.push((Origin::Choice(depth), weight.clone()));
            } else if is_about_v {
                // vᵢ < 1 is the sum of uᵢ < 1 and vᵢ − uᵢ ≤ 0.
                terms.push(axiom(Axiom::UBelowOne, row));
                terms.push(axiom(Axiom::VAtMostU, row));
            } else if row < n {
                terms.push(axiom(Axiom::UNotNegative, row));
            } else {
                terms.push(axiom(Axiom::UBelowOne, row - n - 1));
            }
        }
        Ok(terms)
    }

    fn take_work(&mut self) -> u64 {
        self.u.program.take_work() + self.minus_v.program.take_work()
    }

    fn choose(&mut self, candidate: &mut Coefficients<T>) -> Result<(), Overflow> {
        let for_u = &self.u.program;
        let for_v = &self.minus_v.program;
        let Coefficients { f, b, g } = candidate;
        let fine_enough = for_u.fine_enough()?.max(for_v.fine_enough()?);
        *b = fine_enough.times(&T::from(2))?;
        f.clear();
        g.clear();
        // f = bu and g = bu − bv.
        for (u, minus_v) in for_u.centre(b).zip(for_v.centre(b)) {
            let u = u?;
            g.push(u.plus(&minus_v?)?);
            f.push(u);
        }
        Ok(())
    }
}
