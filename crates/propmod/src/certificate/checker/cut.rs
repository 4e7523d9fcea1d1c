//! Cuts a monoid by a linear form λ: from its irreducible vectors to those of the part with λ ≥ 0.
//!
//! This follows the lemma under *The generators of an inequality* in docs/mathematics.md. The
//! *size* of a vector is |λ| there. Under a threshold τ, each *side* holds the minimal vectors of
//! one sign with size at most τ. When τ falls below the size of y, each vector that becomes minimal
//! above y is y plus one of the other side. The irreducible vectors with λ ≥ 0 are those that are
//! ever on the positive side, and the minimal ones with λ = 0.

use super::is_below;
use crate::budget::Budget;
use crate::exact::{Exact, Fault, Overflow};
use crate::limit::Limit;

/// The room that a vector takes, in stored gaps.
const ROOM_OF_A_VECTOR: usize = 10;

/// A vector, with the value of the form there.
pub(super) struct Valued<T> {
    pub vector: Vec<T>,
    pub value: T,
}

/// A vector on a side, with its positive size.
struct Entry<T> {
    vector: Vec<T>,
    size: T,
}

/// The sign of the form on a side.
#[derive(Clone, Copy, PartialEq)]
enum Half {
    Negative,
    Positive,
}

/// The minimal vectors of each sign among those no larger than a falling threshold.
struct Threshold<T> {
    /// By increasing size, as `positive` is.
    negative: Vec<Entry<T>>,
    positive: Vec<Entry<T>>,
    /// The vectors with λ = 0, which belong to both sides and never leave.
    zeros: Vec<Vec<T>>,
}

impl<T: Exact> Threshold<T> {
    fn side_mut(&mut self, half: Half) -> &mut Vec<Entry<T>> {
        match half {
            Half::Negative => &mut self.negative,
            Half::Positive => &mut self.positive,
        }
    }

    /// Puts a vector in its place on a side, or among the zeros.
    fn insert(&mut self, half: Half, vector: Vec<T>, size: T) {
        debug_assert!(size >= T::ZERO);
        if size == T::ZERO {
            self.zeros.push(vector);
            return;
        }
        let side = self.side_mut(half);
        let place = side.partition_point(|old| old.size < size);
        side.insert(place, Entry { vector, size });
    }

    /// The side with the largest vector. It is `None` once the positive side is empty, since no
    /// sum can then have λ ≥ 0.
    fn next_to_leave(&self) -> Option<Half> {
        let positive = self.positive.last()?;
        match self.negative.last() {
            Some(negative) if negative.size > positive.size => Some(Half::Negative),
            _ => Some(Half::Positive),
        }
    }

    /// Takes the largest vector off its side, and puts in what becomes minimal above it.
    fn lower(
        &mut self,
        half: Half,
        is_wanted: &impl Fn(&[T]) -> bool,
    ) -> Result<Entry<T>, Overflow> {
        let leaving = self
            .side_mut(half)
            .pop()
            .expect("the largest vector is on this side");
        for Valued {
            vector,
            value: size,
        } in self.minimal_sums(&leaving, half, is_wanted)?
        {
            self.side_mut(half)
                .retain(|old| !is_below(&vector, &old.vector));
            self.insert(half, vector, size);
        }
        Ok(leaving)
    }

    /// The wanted sums of `leaving` with the other side that are above no vector of its own side,
    /// each with its size. As `leaving` is the largest, no sum has the opposite sign.
    fn minimal_sums(
        &self,
        leaving: &Entry<T>,
        half: Half,
        is_wanted: &impl Fn(&[T]) -> bool,
    ) -> Result<Vec<Valued<T>>, Overflow> {
        let (own_side, other_side) = match half {
            Half::Negative => (&self.negative, &self.positive),
            Half::Positive => (&self.positive, &self.negative),
        };
        // The vectors that were below an earlier sum, which are the likeliest to be below the next.
        let mut suspects: Vec<&Vec<T>> = Vec::new();
        let mut minimal = Vec::new();
        let mut sum = leaving.vector.clone();
        for (index, other) in other_side.iter().enumerate() {
            let times = if half == Half::Negative && index == 0 {
                self.times_of_least_positive(leaving)?
            } else {
                T::ONE
            };
            for ((sum, own), added) in sum.iter_mut().zip(&leaving.vector).zip(&other.vector) {
                *sum = own.plus(&added.times(&times)?)?;
            }
            if !is_wanted(&sum) || suspects.iter().any(|suspect| is_below(suspect, &sum)) {
                continue;
            }
            let mut rivals = own_side
                .iter()
                .map(|rival| &rival.vector)
                .chain(&self.zeros);
            match rivals.find(|rival| is_below(rival, &sum)) {
                Some(rival) => suspects.push(rival),
                None => minimal.push(Valued {
                    vector: sum.clone(),
                    value: leaving.size.minus(&other.size.times(&times)?)?,
                }),
            }
        }
        Ok(minimal)
    }

    /// How often the least positive vector p is added at once to a negative y that leaves: until
    /// the sum is no larger than the largest positive vector.
    ///
    /// The y + jp in between would leave before any positive vector, so they would be added to
    /// none. Their own sums y + jp + q with another positive q lie above y + q, which is formed
    /// now.
    fn times_of_least_positive(&self, y: &Entry<T>) -> Result<T, Overflow> {
        let least = &self.positive[0];
        let largest = &self.positive[self.positive.len() - 1];
        let excess = y.size.minus(&largest.size)?;
        Ok(excess.over_up(&least.size)?.max(T::ONE))
    }
}

/// From the irreducible vectors of a monoid to the wanted ones of the part where the form is not
/// negative. Whatever lies above an unwanted vector must be unwanted too.
pub(super) fn cut<T: Exact>(
    basis: Vec<Valued<T>>,
    is_wanted: impl Fn(&[T]) -> bool,
    budget: &Budget,
) -> Result<Vec<Valued<T>>, Fault> {
    let mut threshold = Threshold {
        negative: Vec::new(),
        positive: Vec::new(),
        zeros: Vec::new(),
    };
    for Valued { vector, value } in basis {
        if value > T::ZERO {
            threshold.insert(Half::Positive, vector, value);
        } else {
            threshold.insert(Half::Negative, vector, value.negated()?);
        }
    }
    let mut irreducible = Vec::new();
    for steps in 0usize.. {
        // A step compares sums with one side against the other.
        let sides = [&threshold.negative, &threshold.positive].map(|side| side.len() as u64);
        budget.spend(50 + 6 * (sides[0] + sides[1]))?;
        budget.admit(Limit::Points, ROOM_OF_A_VECTOR * steps, || {
            "the Hilbert basis needs too many vectors".into()
        })?;
        let Some(half) = threshold.next_to_leave() else {
            break;
        };
        let Entry { vector, size } = threshold.lower(half, &is_wanted)?;
        if half == Half::Positive {
            irreducible.push(Valued {
                vector,
                value: size,
            });
        }
    }
    for vector in threshold.zeros {
        irreducible.push(Valued {
            vector,
            value: T::ZERO,
        });
    }
    Ok(irreducible)
}
