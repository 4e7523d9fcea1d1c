//! A region of the unknowns u and −v as one linear program, for rows that speak of both.
//!
//! With infinitely many gaps the region need not have an interior. When the program finds none, and
//! its multipliers use no strict row and sum to 0 ≤ 0, those rows hold as equations throughout. They
//! are marked *flat*, and the interior is sought within them.
//!
//! The simplex needs a lower bound on each unknown, but v has no upper bound here. So the bound is
//! artificial, and it recedes whenever a contradiction would use it.

use super::equations::{Equations, set_candidate};
use super::region::{Origin, RowKind};
use super::search::Space;
use crate::affine::walk::Coefficients;
use crate::certificate::{Direction, Sign};
use crate::exact::{Exact, Overflow};
use crate::lp::Program;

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

#[derive(Clone)]
pub(super) struct CoupledRegion<T> {
    dimension: usize,
    constraints: Vec<Constraint<T>>,
    axioms: usize,
    program: Program<T>,
    /// The artificial bound: each unknown is at least its negative.
    reach: T,
    /// Those of the flat rows, once they are needed.
    equations: Option<Equations<T>>,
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
        };
        for axis in 0..dimension {
            let unit: Vec<T> = (0..dimension)
                .map(|other| T::from(i64::from(other == axis)))
                .collect();
            region.axiom(RowKind::UAtLeast, &unit, &T::ZERO)?;
            region.axiom(RowKind::UBelow, &unit, &T::ONE)?;
        }
        Ok(region)
    }

    /// Adds the next axiom, and tells whether a solution is left.
    pub fn axiom(&mut self, row: RowKind, point: &[T], k: &T) -> Result<bool, Overflow> {
        self.axioms += 1;
        self.add_row(row, point, k, Origin::Axiom(self.axioms - 1))
    }

    /// Adds a sign of g = u − v as the next axiom, and tells whether a solution is left.
    pub fn direction(&mut self, direction: &Direction) -> Result<bool, Overflow> {
        let mut half = T::from_all(&direction.point)?;
        if direction.sign == Sign::NotNegative {
            half = half.iter().map(T::negated).collect::<Result<_, _>>()?;
        }
        self.axioms += 1;
        self.add(Constraint {
            a: [&half[..], &half].concat(),
            k: T::ZERO,
            is_strict: direction.sign == Sign::Negative,
            origin: Origin::Axiom(self.axioms - 1),
            flat_since: None,
        })
    }

    fn add_row(
        &mut self,
        row: RowKind,
        point: &[T],
        k: &T,
        origin: Origin,
    ) -> Result<bool, Overflow> {
        let is_strict = matches!(row, RowKind::UBelow | RowKind::VAbove);
        let start = if matches!(row, RowKind::UBelow | RowKind::UAtLeast) {
            0
        } else {
            self.dimension
        };
        let mut a = vec![T::ZERO; 2 * self.dimension];
        for (entry, c) in a[start..].iter_mut().zip(point) {
            *entry = if is_strict { c.clone() } else { c.negated()? };
        }
        let k = if matches!(row, RowKind::UBelow | RowKind::VAtMost) {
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

    /// Gives the program the constraints that it lacks, until one leaves no interior.
    fn catch_up(&mut self) -> Result<bool, Overflow> {
        for constraint in &self.constraints[self.program.len() - self.bounds()..] {
            let a = constraint.a.iter().cloned();
            if !self
                .program
                .push_row(a, constraint.k.clone(), constraint.flat_since.is_some())?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn start_afresh(&mut self) -> Result<(), Overflow> {
        self.program = Program::with_floor(2 * self.dimension, &self.reach.negated()?)?;
        self.equations = None;
        Ok(())
    }

    fn add(&mut self, constraint: Constraint<T>) -> Result<bool, Overflow> {
        let depth = constraint.origin.depth().unwrap_or(0);
        self.constraints.push(constraint);
        self.settle(depth)
    }

    fn settle(&mut self, depth: usize) -> Result<bool, Overflow> {
        while !self.catch_up()? {
            let bounds = self.bounds();
            let used: Option<Vec<usize>> = self
                .program
                .farkas()?
                .iter()
                .map(|(row, _)| row.checked_sub(bounds))
                .collect();
            match used {
                None => self.reach = self.reach.times(&T::from(4))?,
                Some(used)
                    if self.program.just_touches()
                        && !used.iter().any(|&row| self.constraints[row].is_strict) =>
                {
                    for row in used {
                        self.constraints[row].flat_since.get_or_insert(depth);
                    }
                }
                Some(_) => return Ok(false),
            }
            self.start_afresh()?;
        }
        Ok(true)
    }

    pub fn equations(&mut self) -> Result<&Equations<T>, Overflow> {
        let equations = match self.equations.take() {
            Some(equations) => equations,
            None => {
                let flat = self
                    .constraints
                    .iter()
                    .filter(|constraint| constraint.flat_since.is_some());
                Equations::new(flat.map(|constraint| (&constraint.a[..], &constraint.k)))?
            }
        };
        Ok(self.equations.insert(equations))
    }

    /// Whether every constraint that is not flat holds strictly at `numerators`/`b`.
    fn has_inside(&self, numerators: &[T], b: &T) -> Result<bool, Overflow> {
        for Constraint {
            a, k, flat_since, ..
        } in &self.constraints
        {
            if flat_since.is_none() && T::inner(a, numerators.iter().cloned())? >= k.times(b)? {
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
        while self
            .constraints
            .pop_if(|constraint| is_too_deep(constraint.origin.depth()))
            .is_some()
        {}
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
            fineness = fineness.times(&T::from(4))?;
        }
    }
}
