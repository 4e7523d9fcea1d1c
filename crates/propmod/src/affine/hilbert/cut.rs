//! Cuts a monoid by a linear form, in the manner of Euclid's algorithm.
//!
//! The monoid is the part of a lattice in an orthant, and the *value* of a vector is that of the form.
//! For a falling threshold τ, each side holds the minimal vectors with values in ]0, τ] or in [−τ, 0[
//! that are not above a vector of value 0. When the threshold passes y, a vector z that becomes minimal
//! in its place is y plus a vector of the other side: if z − y were above a smaller one y', then y + y'
//! would lie below z. The vectors that the positive side has ever held, with those of value 0, are the
//! irreducible ones of value at least 0.

use std::collections::BinaryHeap;

use super::shelf::{Coordinate, Shelf};
use crate::budget::Budget;
use crate::exact::{Exact, Fault, Overflow};
use crate::limit::Limit;

/// A negative vector jumps if it would otherwise add the same vector more often than this.
const LONG_WALK: i64 = 16;

pub(super) struct Vector<C, T> {
    pub coordinates: Vec<C>,
    pub value: T,
}

/// Vectors with weights·x above `most` are dropped. Nothing below the cap depends on them.
pub(super) struct Cap<T> {
    pub weights: Vec<T>,
    pub most: T,
    pub loses_generators: bool,
}

pub(super) fn dot<C: Coordinate<T>, T: Exact>(form: &[T], vector: &[C]) -> Result<T, Overflow> {
    T::inner(form, vector.iter().map(C::widen))
}

/// The vectors of one sign, each with the size of its value.
struct Side<C, T> {
    shelf: Shelf<C>,
    /// By slot: the size, and a name that stays when the slot changes.
    entries: Vec<(T, usize)>,
    /// By name: the slot, while there is one.
    slots: Vec<Option<usize>>,
    by_size: BinaryHeap<(T, usize)>,
}

impl<C: Coordinate<T>, T: Exact> Side<C, T> {
    fn new(dimension: usize) -> Self {
        Self {
            shelf: Shelf::new(dimension),
            entries: Vec::new(),
            slots: Vec::new(),
            by_size: BinaryHeap::new(),
        }
    }

    fn insert(&mut self, vector: &[C], size: T) {
        let name = self.slots.len();
        self.slots.push(Some(self.entries.len()));
        self.entries.push((size.clone(), name));
        self.shelf.push(vector);
        self.by_size.push((size, name));
    }

    fn remove(&mut self, slot: usize) -> T {
        self.shelf.swap_remove(slot);
        let (size, name) = self.entries.swap_remove(slot);
        self.slots[name] = None;
        if let Some(&(_, moved)) = self.entries.get(slot) {
            self.slots[moved] = Some(slot);
        }
        size
    }

    /// The greatest size, and its slot.
    fn largest(&mut self) -> Option<(T, usize)> {
        loop {
            let (size, name) = self.by_size.peek()?;
            match self.slots[*name] {
                Some(slot) => return Some((size.clone(), slot)),
                None => drop(self.by_size.pop()),
            }
        }
    }

    /// Removes each vector that lies above another.
    fn keep_minimal(&mut self, budget: &Budget) -> Result<(), Fault> {
        for slot in (0..self.entries.len()).rev() {
            budget.poll(slot)?;
            let vector: Vec<C> = self.shelf.get(slot).cloned().collect();
            if self.shelf.under(&vector).len() > 1 {
                self.remove(slot);
            }
        }
        Ok(())
    }
}

const NEGATIVE: usize = 0;
const POSITIVE: usize = 1;

pub(super) struct Cut<'a, C, T> {
    sides: [Side<C, T>; 2],
    zeros: Shelf<C>,
    /// The least positive value so far, and the name of its vector, which is the last to go.
    least_positive: Option<(T, usize)>,
    /// A value that each coordinate stays below.
    ceilings: Vec<Option<C>>,
    caps: &'a [Cap<T>],
    is_complete: bool,
    /// Room that each step uses again.
    slots: Vec<usize>,
    bound: Vec<Option<C>>,
    rivals: Vec<C>,
}

impl<'a, C: Coordinate<T>, T: Exact> Cut<'a, C, T> {
    pub fn new(ceilings: Vec<Option<C>>, caps: &'a [Cap<T>]) -> Self {
        let dimension = ceilings.len();
        Self {
            sides: [Side::new(dimension), Side::new(dimension)],
            zeros: Shelf::new(dimension),
            least_positive: None,
            ceilings,
            caps,
            is_complete: true,
            slots: Vec::new(),
            bound: Vec::new(),
            rivals: Vec::new(),
        }
    }

    /// Adds a vector that is minimal on its side. At the start, those are the basis of the monoid.
    pub fn insert(&mut self, vector: &[C], value: T) -> Result<(), Overflow> {
        for cap in self.caps {
            if dot(&cap.weights, vector)? > cap.most {
                self.is_complete &= !cap.loses_generators;
                return Ok(());
            }
        }
        if value == T::ZERO {
            self.zeros.push(vector);
        } else if value < T::ZERO {
            self.sides[NEGATIVE].insert(vector, value.negated()?);
        } else {
            if self
                .least_positive
                .as_ref()
                .is_none_or(|(least, _)| value < *least)
            {
                self.least_positive = Some((value.clone(), self.sides[POSITIVE].slots.len()));
            }
            self.sides[POSITIVE].insert(vector, value);
        }
        Ok(())
    }

    /// Finds the box above `leaving` in which new vectors can lie, and leaves its far corner in `bound`.
    /// A vector that passes `leaving` in one coordinate only is below everything beyond it there.
    fn find_box(&mut self, side: usize, leaving: &[C]) -> Result<(), Overflow> {
        self.bound.clear();
        self.bound.extend(leaving.iter().cloned().map(Some));
        let mut ceilings = self.ceilings.clone();
        for shelf in [&self.sides[side].shelf, &self.zeros] {
            shelf.select(&self.bound, 1, &mut self.slots);
            for &slot in &self.slots {
                let mut pairs = shelf.get(slot).zip(leaving).zip(&mut ceilings);
                if let Some(((c, _), ceiling)) = pairs.find(|((c, own), _)| c > own)
                    && ceiling.as_ref().is_none_or(|ceiling| c < ceiling)
                {
                    *ceiling = Some(c.clone());
                }
            }
        }
        for (bound, ceiling) in self.bound.iter_mut().zip(ceilings) {
            *bound = ceiling
                .map(|ceiling| C::narrow(&ceiling.widen().minus(&T::ONE)?))
                .transpose()?;
        }
        Ok(())
    }

    /// The sums of `leaving` with the other side that are above nothing on its own, each with the slot
    /// of its second summand.
    fn successors(&mut self, side: usize, leaving: &[C]) -> Result<Vec<(usize, Vec<C>)>, Overflow> {
        self.find_box(side, leaving)?;
        self.rivals.clear();
        for shelf in [&self.sides[side].shelf, &self.zeros] {
            shelf.select(&self.bound, 0, &mut self.slots);
            self.rivals
                .extend(self.slots.iter().flat_map(|&slot| shelf.get(slot)).cloned());
        }
        for (bound, own) in self.bound.iter_mut().zip(leaving) {
            if let Some(bound) = bound {
                *bound = C::narrow(&bound.widen().minus(&own.widen())?)?;
            }
        }
        let partners = &self.sides[1 - side].shelf;
        partners.select(&self.bound, 0, &mut self.slots);
        let dimension = leaving.len();
        let mut successors = Vec::new();
        let mut sum = leaving.to_vec();
        for &slot in &self.slots {
            for ((sum, own), c) in sum.iter_mut().zip(leaving).zip(partners.get(slot)) {
                *sum = C::narrow(&own.widen().plus(&c.widen())?)?;
            }
            let is_below = |rival: &[C]| {
                rival
                    .iter()
                    .zip(&sum)
                    .fold(true, |is_below, (a, c)| is_below & (a <= c))
            };
            match self.rivals.chunks_exact(dimension).position(is_below) {
                None => successors.push((slot, sum.clone())),
                Some(0) => {}
                // What was below one sum tends to be below the next, so it moves forward.
                Some(index) => {
                    let (front, back) = self.rivals.split_at_mut(index * dimension);
                    front[index / 4 * dimension..][..dimension]
                        .swap_with_slice(&mut back[..dimension]);
                }
            }
        }
        Ok(successors)
    }

    /// Replaces the vector in `slot` by its successors, and tells whether one of them jumped.
    ///
    /// Negative vectors larger than `threshold`, the largest positive value, are only a way to the
    /// next ones. So the least positive vector is added as often as it takes to get there in one go.
    fn replace(
        &mut self,
        side: usize,
        slot: usize,
        threshold: &T,
    ) -> Result<(Vector<C, T>, bool), Overflow> {
        let leaving: Vec<C> = self.sides[side].shelf.get(slot).cloned().collect();
        let size = self.sides[side].remove(slot);
        let mut has_jumped = false;
        for (partner, mut sum) in self.successors(side, &leaving)? {
            let (step, name) = self.sides[1 - side].entries[partner].clone();
            let mut rest = size.minus(&step)?;
            let is_least = side == NEGATIVE
                && self
                    .least_positive
                    .as_ref()
                    .is_some_and(|least| least.1 == name);
            if is_least
                && let steps = rest.minus(threshold)?.over_up(&step)?
                && steps > LONG_WALK.into()
            {
                rest = rest.minus(&steps.times(&step)?)?;
                let mut is_beyond = false;
                let along = self.sides[POSITIVE].shelf.get(partner).zip(&self.ceilings);
                for (sum, (c, ceiling)) in sum.iter_mut().zip(along) {
                    *sum = C::narrow(&sum.widen().plus(&c.widen().times(&steps)?)?)?;
                    is_beyond |= ceiling.as_ref().is_some_and(|ceiling| *sum >= *ceiling);
                }
                if is_beyond || !self.zeros.under(&sum).is_empty() {
                    continue;
                }
                has_jumped = true;
            }
            self.insert(
                &sum,
                if side == POSITIVE {
                    rest
                } else {
                    rest.negated()?
                },
            )?;
        }
        Ok((
            Vector {
                coordinates: leaving,
                value: size,
            },
            has_jumped,
        ))
    }

    /// The irreducible vectors of value at least 0, and whether no cap has lost any.
    pub fn run(mut self, budget: &Budget) -> Result<(Vec<Vector<C, T>>, bool), Fault> {
        let mut irreducible = Vec::new();
        let mut has_jumped = false;
        let mut steps = 0;
        while let Some((threshold, slot)) = self.sides[POSITIVE].largest() {
            steps += 64;
            budget.poll(steps)?;
            // A vector takes the room of about ten stored gaps.
            let made: usize = self.sides.iter().map(|side| side.slots.len()).sum();
            budget.admit(Limit::Points, 10 * made, || {
                "the Hilbert basis needs too many vectors".into()
            })?;
            // Of equal sizes the positive ones go first, so that their sums of value 0 are found.
            match self.sides[NEGATIVE]
                .largest()
                .filter(|(size, _)| *size > threshold)
            {
                Some((_, slot)) => has_jumped |= self.replace(NEGATIVE, slot, &threshold)?.1,
                // A vector that jumped may have landed above one that came later.
                None if std::mem::take(&mut has_jumped) => {
                    self.sides[NEGATIVE].keep_minimal(budget)?
                }
                None => irreducible.push(self.replace(POSITIVE, slot, &threshold)?.0),
            }
        }
        let zero = |slot| Vector {
            coordinates: self.zeros.get(slot).cloned().collect(),
            value: T::ZERO,
        };
        irreducible.extend((0..self.zeros.len()).map(zero));
        Ok((irreducible, self.is_complete))
    }
}
