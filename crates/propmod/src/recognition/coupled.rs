//! A region of the unknowns u and −v as one linear program, for rows that speak of both.
//!
//! With infinitely many gaps the region need not have an interior. When the program finds none, and
//! its multipliers use no strict row and sum to 0 ≤ 0, those rows hold as equations throughout.
//! They are marked *flat*, and the interior is sought within them.
//!
//! The simplex needs a lower bound on each unknown, but v has no upper bound here. So the bound is
//! artificial, and it recedes whenever a contradiction would use it.

use super::equations::{Equations, set_candidate};
use super::space::{Origin, RowKind, Space};
use crate::affine::Coefficients;
use crate::certificate::{Direction, Sign};
use crate::exact::{Exact, Overflow};
use crate::lp::Program;
use crate::point::unit;

/// The factor by which the artificial bound recedes, and by which a grid is made finer.
const GROWTH: i64 = 4;

/// a·(u, −v) ≤ k, or < k.
#[derive(Clone)]
struct Constraint<T> {
    a: Vec<T>,
    k: T,
    is_strict: bool,
    origin: Origin,
    /// The depth of the search at which it was found to be an equation.
    flat_since: Option<usize>,
}

impl<T> Constraint<T> {
    fn is_flat(&self) -> bool {
        self.flat_since.is_some()
    }
}

/// Rows on (u, v), starting from 0 ≤ uᵢ < 1.
#[derive(Clone)]
pub(super) struct CoupledRegion<T> {
    dimension: usize,
    constraints: Vec<Constraint<T>>,
    /// How many of the constraints are axioms.
    axioms: usize,
    /// Its own bounds, and then some or all of the constraints.
    program: Program<T>,
    /// The artificial bound: each unknown is at least its negative.
    reach: T,
    /// Those of the flat rows, once they are needed.
    equations: Option<Equations<T>>,
    /// That of the programs and equations that were given up.
    earlier_work: u64,
}

impl<T: Exact> CoupledRegion<T> {
    /// The axioms 0 ≤ uᵢ < 1, and nothing about v.
    pub fn new(dimension: usize) -> Result<Self, Overflow> {
        let reach = T::from(2);
        let mut region = Self {
            dimension,
            constraints: Vec::new(),
            axioms: 0,
            program: Program::with_floor(2 * dimension, &reach.negated()?)?,
            reach,
            equations: None,
            earlier_work: 0,
        };
        for axis in 0..dimension {
            let unit: Vec<T> = unit(axis, dimension);
            region.axiom(RowKind::UAtLeast, &unit, &T::ZERO)?;
            region.axiom(RowKind::UBelow, &unit, &T::ONE)?;
        }
        Ok(region)
    }

    /// Adds the next axiom, and tells whether a solution is left.
    pub fn axiom(&mut self, row: RowKind, point: &[T], k: &T) -> Result<bool, Overflow> {
        let origin = self.next_axiom();
        self.add_row(row, point, k, origin)
    }

    /// Adds a sign of g = u − v as the next axiom, and tells whether a solution is left.
    pub fn direction(&mut self, direction: &Direction) -> Result<bool, Overflow> {
        // g·x is (x, x)·(u, −v).
        let mut half = T::from_all(&direction.point)?;
        if direction.sign == Sign::NotNegative {
            half = half.iter().map(T::negated).collect::<Result<_, _>>()?;
        }
        let origin = self.next_axiom();
        self.add(Constraint {
            a: [&half[..], &half].concat(),
            k: T::ZERO,
            is_strict: direction.sign == Sign::Negative,
            origin,
            flat_since: None,
        })
    }

    fn next_axiom(&mut self) -> Origin {
        self.axioms += 1;
        Origin::Axiom(self.axioms - 1)
    }

    fn add_row(
        &mut self,
        row: RowKind,
        point: &[T],
        k: &T,
        origin: Origin,
    ) -> Result<bool, Overflow> {
        let is_strict = row.is_strict();
        let start = if row.bounds_v() { self.dimension } else { 0 };
        let mut a = vec![T::ZERO; 2 * self.dimension];
        for (entry, c) in a[start..].iter_mut().zip(point) {
            *entry = if is_strict { c.clone() } else { c.negated()? };
        }
        let k = if row.is_upper_bound() {
            k.clone()
        } else {
            k.negated()?
        };
        self.add(Constraint {
            a,
            k,
            is_strict,
            origin,
            flat_since: None,
        })
    }

    /// The rows of the program that come before the constraints.
    fn bounds(&self) -> usize {
        2 * self.dimension + 1
    }

    /// Gives the program the constraints that it lacks, until one leaves no interior. Tells whether
    /// none did.
    fn catch_up(&mut self) -> Result<bool, Overflow> {
        let given = self.program.len() - self.bounds();
        for constraint in &self.constraints[given..] {
            let a = constraint.a.iter().cloned();
            let k = constraint.k.clone();
            if !self.program.push_row(a, k, constraint.is_flat())? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Empties the program, after a change to the artificial bound or to what is flat.
    fn start_afresh(&mut self) -> Result<(), Overflow> {
        self.earlier_work += self.program.take_work() + 10 * self.dimension.pow(3) as u64;
        self.program = Program::with_floor(2 * self.dimension, &self.reach.negated()?)?;
        self.equations = None;
        Ok(())
    }

    /// Adds a constraint, and tells whether a solution is left.
    fn add(&mut self, constraint: Constraint<T>) -> Result<bool, Overflow> {
        let depth = constraint.origin.depth().unwrap_or(0);
        self.constraints.push(constraint);
        while !self.catch_up()? {
            match self.constraints_to_blame()? {
                None => self.reach = self.reach.times(&T::from(GROWTH))?,
                Some(used) if self.are_equations(&used) => {
                    for index in used {
                        self.constraints[index].flat_since.get_or_insert(depth);
                    }
                }
                Some(_) => return Ok(false),
            }
            self.start_afresh()?;
        }
        Ok(true)
    }

    /// When there is no interior: the constraints that show it, or `None` if it takes the
    /// artificial bound too.
    fn constraints_to_blame(&self) -> Result<Option<Vec<usize>>, Overflow> {
        let rows = self.program.farkas()?;
        let indices = rows.iter().map(|(row, _)| row.checked_sub(self.bounds()));
        Ok(indices.collect())
    }

    /// Whether the constraints to blame sum to 0 ≤ 0, so that each holds with equality.
    fn are_equations(&self, used: &[usize]) -> bool {
        let has_strict = used.iter().any(|&index| self.constraints[index].is_strict);
        self.program.just_touches() && !has_strict
    }

    /// The equations that hold throughout the region.
    pub fn equations(&mut self) -> Result<&Equations<T>, Overflow> {
        let equations = match self.equations.take() {
            Some(equations) => equations,
            None => {
                let flat = self.constraints.iter().filter(|row| row.is_flat());
                Equations::new(flat.map(|row| (&row.a[..], &row.k)))?
            }
        };
        Ok(self.equations.insert(equations))
    }

    /// Whether every constraint that is not flat holds strictly at `numerators`/`b`.
    fn has_inside(&self, numerators: &[T], b: &T) -> Result<bool, Overflow> {
        for row in self.constraints.iter().filter(|row| !row.is_flat()) {
            if T::inner(&row.a, numerators.iter().cloned())? >= row.k.times(b)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl<T: Exact> Space<T> for CoupledRegion<T> {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn axioms(&self) -> usize {
        self.axioms
    }

    fn assume(
        &mut self,
        row: RowKind,
        point: impl Iterator<Item = T>,
        k: &T,
        depth: usize,
    ) -> Result<bool, Overflow> {
        self.add_row(row, &point.collect::<Vec<_>>(), k, Origin::Choice(depth))
    }

    fn retract(&mut self, depth: usize) -> Result<(), Overflow> {
        let is_too_deep = |own: Option<usize>| own.is_some_and(|own| own >= depth);
        let mut loses_equation = false;
        for constraint in &mut self.constraints {
            if is_too_deep(constraint.flat_since) {
                constraint.flat_since = None;
                loses_equation = true;
            }
        }
        let is_taken_back = |row: &mut Constraint<T>| is_too_deep(row.origin.depth());
        while self.constraints.pop_if(is_taken_back).is_some() {}
        if loses_equation {
            self.start_afresh()?;
        }
        while self.program.len() > self.bounds() + self.constraints.len() {
            self.program.pop()?;
        }
        // The program catches up with the next row. Until then, nothing is chosen from it.
        Ok(())
    }

    fn contradiction(&self) -> Result<Vec<(Origin, T)>, Overflow> {
        let term =
            |(row, weight): (usize, T)| (self.constraints[row - self.bounds()].origin, weight);
        Ok(self.program.farkas()?.into_iter().map(term).collect())
    }

    fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.earlier_work) + self.program.take_work()
    }

    fn choose(&mut self, candidate: &mut Coefficients<T>) -> Result<(), Overflow> {
        let has_solution = self.catch_up()?;
        debug_assert!(has_solution, "these rows had a solution before");
        let mut fineness = self.program.fine_enough()?.times(&T::from(2))?;
        // Rounding the free unknowns moves the others further, so it may take a finer grid.
        loop {
            let mut numerators: Vec<T> =
                self.program.centre(&fineness).collect::<Result<_, _>>()?;
            let b = self.equations()?.complete(&mut numerators, &fineness)?;
            if self.has_inside(&numerators, &b)? {
                return set_candidate(candidate, &numerators, b);
            }
            fineness = fineness.times(&T::from(GROWTH))?;
        }
    }
}
