//! Cuts a monoid by a linear form, in the manner of Euclid's algorithm.
//!
//! The monoid is the part of a lattice in an orthant, and the *value* of a vector is that of the
//! form. For a falling threshold τ, each side holds the minimal vectors with values in ]0, τ] or in
//! [−τ, 0[ that are not above a vector of value 0. When the threshold passes y, a vector z that
//! becomes minimal in its place is y plus a vector of the other side: z − y lies above some y' of
//! that side, and y + y' ≤ z. The vectors that the positive side has ever held, with those of
//! value 0, are the irreducible ones of value at least 0. The manual has the proof in full, under
//! "The generators of an inequality".

use super::shelf::{Coordinate, Shelf};
use super::side::{Side, Tag};
use crate::budget::Budget;
use crate::exact::{Exact, Fault, Overflow};
use crate::limit::{Limit, ROOM_OF_A_POINT};

/// A negative vector jumps if it would otherwise add the same vector more often than this.
const LONG_WALK: i64 = 16;

/// The work of a step that scans sides of so many vectors.
pub(super) fn work_of_a_step(vectors: usize) -> u64 {
    100 + vectors as u64 / 4
}

/// The indices of the two sides.
const NEGATIVE: usize = 0;
const POSITIVE: usize = 1;

pub(super) struct Vector<C, T> {
    pub coordinates: Vec<C>,
    pub value: T,
}

/// Vectors with weights·x above `most` are dropped. Nothing below the cap depends on them.
pub(super) struct Cap<T> {
    pub weights: Vec<T>,
    pub most: T,
    /// Whether a minimal generator may lie above it.
    pub loses_generators: bool,
}

/// The result of a cut.
pub(super) struct Irreducible<C, T> {
    /// The irreducible vectors of value at least 0.
    pub vectors: Vec<Vector<C, T>>,
    /// Whether no cap has lost any.
    pub is_complete: bool,
}

/// A vector that may take the place of one that leaves.
struct Successor<C> {
    sum: Vec<C>,
    /// The slot of its summand on the other side.
    partner: usize,
}

pub(super) fn dot<C: Coordinate<T>, T: Exact>(form: &[T], vector: &[C]) -> Result<T, Overflow> {
    T::inner(form, vector.iter().map(C::widen))
}

pub(super) struct Cut<'a, C, T> {
    sides: [Side<C, T>; 2],
    /// The vectors of value 0.
    zeros: Shelf<C>,
    /// The vector of the least positive value so far, which is the last to go.
    least_positive: Option<Tag<T>>,
    /// A value that each coordinate stays below, if there is one.
    ceilings: Vec<Option<C>>,
    caps: &'a [Cap<T>],
    is_complete: bool,
    /// Whether a vector has jumped since the negative side was last made minimal.
    has_jumped: bool,
    // The rest is room that each step uses again.
    slots: Vec<usize>,
    bound: Vec<Option<C>>,
    /// The vectors that a successor must not lie above, one after another.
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
            has_jumped: false,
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
            let least = self.least_positive.as_ref();
            if least.is_none_or(|least| value < least.size) {
                self.least_positive = Some(Tag {
                    size: value.clone(),
                    name: self.sides[POSITIVE].names(),
                });
            }
            self.sides[POSITIVE].insert(vector, value);
        }
        Ok(())
    }

    /// Lowers the threshold to 0.
    pub fn run(mut self, budget: &Budget) -> Result<Irreducible<C, T>, Fault> {
        let mut vectors = Vec::new();
        while let Some((threshold, positive_slot)) = self.sides[POSITIVE].largest() {
            let held: usize = self.sides.iter().map(|side| side.tags.len()).sum();
            budget.spend(work_of_a_step(held + self.zeros.len()))?;
            let made: usize = self.sides.iter().map(Side::names).sum();
            budget.admit(Limit::Points, ROOM_OF_A_POINT * made, || {
                "the Hilbert basis needs too many vectors".into()
            })?;
            // Of equal sizes the positive ones go first, so that their sums of value 0 are found.
            if let Some((size, slot)) = self.sides[NEGATIVE].largest()
                && size > threshold
            {
                self.replace(NEGATIVE, slot, &threshold)?;
            } else if self.has_jumped {
                // A vector that jumped may have landed above one that came later.
                self.sides[NEGATIVE].keep_minimal(budget)?;
                self.has_jumped = false;
            } else {
                vectors.push(Vector {
                    coordinates: self.replace(POSITIVE, positive_slot, &threshold)?,
                    value: threshold,
                });
            }
        }
        vectors.extend((0..self.zeros.len()).map(|slot| Vector {
            coordinates: self.zeros.get(slot).cloned().collect(),
            value: T::ZERO,
        }));
        Ok(Irreducible {
            vectors,
            is_complete: self.is_complete,
        })
    }

    /// Replaces the vector in `slot` by its successors, and returns it. `threshold` is the largest
    /// positive value.
    fn replace(&mut self, side: usize, slot: usize, threshold: &T) -> Result<Vec<C>, Overflow> {
        let leaving: Vec<C> = self.sides[side].shelf.get(slot).cloned().collect();
        let size = self.sides[side].remove(slot);
        for mut successor in self.successors(side, &leaving)? {
            let partner = self.sides[1 - side].tags[successor.partner].clone();
            let mut new_size = size.minus(&partner.size)?;
            // A negative vector larger than the threshold is only a way to the next ones. So the
            // least positive vector is added as often as it takes to get there, in one jump.
            if side == NEGATIVE && self.least_positive.as_ref() == Some(&partner) {
                let steps = new_size.minus(threshold)?.over_up(&partner.size)?;
                if steps > LONG_WALK.into() {
                    if !self.jump(&mut successor, &steps)? {
                        continue;
                    }
                    new_size = new_size.minus(&steps.times(&partner.size)?)?;
                }
            }
            let value = match side {
                POSITIVE => new_size,
                _ => new_size.negated()?,
            };
            self.insert(&successor.sum, value)?;
        }
        Ok(leaving)
    }

    /// Adds its positive partner to a successor so many more times, and tells whether it is still
    /// wanted: under the ceilings, and above no vector of value 0.
    fn jump(&mut self, successor: &mut Successor<C>, steps: &T) -> Result<bool, Overflow> {
        let partner = self.sides[POSITIVE].shelf.get(successor.partner);
        let mut is_beyond = false;
        for ((c, step), ceiling) in successor.sum.iter_mut().zip(partner).zip(&self.ceilings) {
            *c = C::narrow(&c.widen().plus(&step.widen().times(steps)?)?)?;
            is_beyond |= ceiling.as_ref().is_some_and(|ceiling| *c >= *ceiling);
        }
        let is_wanted = !is_beyond && self.zeros.under(&successor.sum).is_empty();
        self.has_jumped |= is_wanted;
        Ok(is_wanted)
    }

    /// The sums of `leaving` with the other side that are above nothing on its own side or of value
    /// 0.
    fn successors(&mut self, side: usize, leaving: &[C]) -> Result<Vec<Successor<C>>, Overflow> {
        self.find_box(side, leaving)?;
        self.rivals.clear();
        for shelf in [&self.sides[side].shelf, &self.zeros] {
            shelf.select(&self.bound, 0, &mut self.slots);
            for &slot in &self.slots {
                self.rivals.extend(shelf.get(slot).cloned());
            }
        }
        // A partner must fit between `leaving` and the corner of the box.
        for (bound, own) in self.bound.iter_mut().zip(leaving) {
            if let Some(bound) = bound {
                *bound = C::narrow(&bound.widen().minus(&own.widen())?)?;
            }
        }
        let partners = &self.sides[1 - side].shelf;
        partners.select(&self.bound, 0, &mut self.slots);
        let mut successors = Vec::new();
        let mut sum = leaving.to_vec();
        for &partner in &self.slots {
            for ((total, own), c) in sum.iter_mut().zip(leaving).zip(partners.get(partner)) {
                *total = C::narrow(&own.widen().plus(&c.widen())?)?;
            }
            if !is_above_a_rival(&sum, &mut self.rivals) {
                let sum = sum.clone();
                successors.push(Successor { sum, partner });
            }
        }
        Ok(successors)
    }

    /// Sets `bound` to the far corner of a box above `leaving` that holds all its successors.
    /// A vector that passes `leaving` in one coordinate only is below everything beyond it there.
    fn find_box(&mut self, side: usize, leaving: &[C]) -> Result<(), Overflow> {
        self.bound.clear();
        self.bound.extend(leaving.iter().cloned().map(Some));
        let mut ceilings = self.ceilings.clone();
        for shelf in [&self.sides[side].shelf, &self.zeros] {
            shelf.select(&self.bound, 1, &mut self.slots);
            for &slot in &self.slots {
                let mut coordinates = shelf.get(slot).enumerate();
                if let Some((axis, c)) = coordinates.find(|&(axis, c)| *c > leaving[axis])
                    && ceilings[axis].as_ref().is_none_or(|ceiling| c < ceiling)
                {
                    ceilings[axis] = Some(c.clone());
                }
            }
        }
        for (bound, ceiling) in self.bound.iter_mut().zip(ceilings) {
            *bound = match ceiling {
                Some(ceiling) => Some(C::narrow(&ceiling.widen().minus(&T::ONE)?)?),
                None => None,
            };
        }
        Ok(())
    }
}

/// Whether one of the rivals lies under `sum`. What is below one sum tends to be below the next, so
/// that one moves forward.
#[inline]
fn is_above_a_rival<C: Ord>(sum: &[C], rivals: &mut [C]) -> bool {
    let dimension = sum.len();
    // With no early exit, the comparison has no branch to mispredict.
    let is_below = |rival: &[C]| {
        let pairs = rival.iter().zip(sum);
        pairs.fold(true, |so_far, (a, c)| so_far & (a <= c))
    };
    let Some(index) = rivals.chunks_exact(dimension).position(is_below) else {
        return false;
    };
    if index > 0 {
        let (front, back) = rivals.split_at_mut(index * dimension);
        let earlier = &mut front[index / 4 * dimension..][..dimension];
        earlier.swap_with_slice(&mut back[..dimension]);
    }
    true
}
