//! The Apéry set of some generators with respect to one element mᵢeᵢ on each axis.
//!
//! It holds the elements from which none of those can be taken within the semigroup. So in each
//! class modulo them, it holds the minimal elements, and the others lie above these.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::limit::{Limit, ROOM_OF_A_POINT};
use crate::point::Point;

use super::on_axis;

/// The work of looking up a class.
const WORK_OF_A_LOOKUP: u64 = 12;

pub(crate) struct AperySet<T> {
    /// The numbers mᵢ.
    sides: Vec<T>,
    /// The points one after another, by degree.
    coordinates: Vec<T>,
    /// For each class, the number of its last point.
    last_in_class: HashMap<Box<[T]>, u32>,
    /// For each point, the number of the one before it in its class.
    earlier: Vec<Option<u32>>,
}

/// The sums of one generator with the points of the set, in turn.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Cursor<T> {
    /// That of the sum.
    degree: T,
    generator: usize,
    point: usize,
}

fn degree<T: Exact>(point: &[T]) -> Result<T, Overflow> {
    point.iter().try_fold(T::ZERO, |sum, c| sum.plus(c))
}

impl<T: Exact> AperySet<T> {
    /// For nonzero generators, and positive `sides` that are elements of their axes.
    ///
    /// A summand of a point of the set is in the set too. So each point is an earlier one plus a
    /// generator, and the sums are tried by degree. Among equal sums the first generator wins, so a
    /// point needs only the generators from its own on.
    pub fn new(generators: &[Point], sides: &[Integer], budget: &Budget) -> Result<Self, Fault> {
        let generators: Vec<Vec<T>> = generators
            .iter()
            .map(|a| T::from_all(a))
            .collect::<Result<_, _>>()?;
        let degrees: Vec<T> = generators
            .iter()
            .map(|a| degree(a))
            .collect::<Result<_, _>>()?;
        let mut set = Self {
            sides: T::from_all(sides)?,
            coordinates: Vec::new(),
            last_in_class: HashMap::new(),
            earlier: Vec::new(),
        };
        let mut sum = vec![T::ZERO; sides.len()];
        let mut class = sum.clone();
        set.push(&sum, &class, budget)?;
        let mut own_generators = vec![0];
        let mut cursors = BinaryHeap::new();
        // The generators that need a cursor, each with the first point that it has not seen.
        let mut idle: Vec<(usize, usize)> = (0..generators.len())
            .map(|generator| (generator, 0))
            .collect();
        loop {
            for (generator, from) in std::mem::take(&mut idle) {
                match (from..set.len()).find(|&point| own_generators[point] <= generator) {
                    Some(point) => cursors.push(Reverse(Cursor {
                        degree: degree(set.point(point))?.plus(&degrees[generator])?,
                        generator,
                        point,
                    })),
                    None => idle.push((generator, set.len())),
                }
            }
            let Some(Reverse(Cursor {
                generator, point, ..
            })) = cursors.pop()
            else {
                return Ok(set);
            };
            idle.push((generator, point + 1));
            for (total, (c, step)) in sum
                .iter_mut()
                .zip(set.point(point).iter().zip(&generators[generator]))
            {
                *total = c.plus(step)?;
            }
            if set.point_below_in(&sum, &mut class, budget)?.is_none() {
                set.push(&sum, &class, budget)?;
                own_generators.push(generator);
            }
        }
    }

    fn push(&mut self, point: &[T], class: &[T], budget: &Budget) -> Result<()> {
        let room = (ROOM_OF_A_POINT + point.len()) * (self.len() + 1);
        budget.admit(Limit::Points, room, || {
            format!(
                "the Apéry set has over {} points, each counted as {}",
                self.len(),
                ROOM_OF_A_POINT + point.len()
            )
        })?;
        // The limit on points is below 2³².
        let number = self.len() as u32;
        self.earlier
            .push(self.last_in_class.insert(class.into(), number));
        self.coordinates.extend_from_slice(point);
        Ok(())
    }

    pub fn len(&self) -> usize {
        self.earlier.len()
    }

    pub fn point(&self, number: usize) -> &[T] {
        &self.coordinates[number * self.sides.len()..][..self.sides.len()]
    }

    /// The points of a class, from the one with this number back.
    fn back_from(&self, last: Option<u32>) -> impl Iterator<Item = &[T]> {
        let numbers = std::iter::successors(last, |&number| self.earlier[number as usize]);
        numbers.map(|number| self.point(number as usize))
    }

    /// A point of the set in the class of `point` and below it. There is one exactly for an
    /// element.
    pub fn point_below(&self, point: &[T], budget: &Budget) -> Result<Option<&[T]>> {
        self.point_below_in(point, &mut point.to_vec(), budget)
    }

    /// For each point that is not the first of its class: it and the earlier ones there.
    pub fn congruent_points(&self) -> impl Iterator<Item = Vec<&[T]>> {
        let later = (0..)
            .zip(&self.earlier)
            .filter(|(_, earlier)| earlier.is_some());
        later.map(|(number, _)| self.back_from(Some(number)).collect())
    }

    /// As [`point_below`](Self::point_below), with the class written to `class`.
    fn point_below_in(
        &self,
        point: &[T],
        class: &mut [T],
        budget: &Budget,
    ) -> Result<Option<&[T]>> {
        for (residue, (c, side)) in class.iter_mut().zip(point.iter().zip(&self.sides)) {
            *residue = c.modulo(side);
        }
        let mut work = WORK_OF_A_LOOKUP;
        let mut others = self.back_from(self.last_in_class.get(&*class).copied());
        let below = others.find(|other| {
            work += 1;
            other.iter().zip(point).all(|(low, high)| low <= high)
        });
        budget.spend(work)?;
        Ok(below)
    }

    /// The points of each class, in no fixed order of the classes.
    fn classes(&self) -> impl Iterator<Item = Vec<&[T]>> {
        self.last_in_class
            .values()
            .map(|&last| self.back_from(Some(last)).collect())
    }
}

/// The number of points of Nⁿ that lie above none of some corners, which must be finite.
///
/// From one last coordinate of a corner to the next, the slices are all alike.
fn under_staircase<T: Exact>(corners: &mut [&[T]], budget: &Budget) -> Result<Integer, Fault> {
    let last = corners[0].len() - 1;
    budget.spend(4 * corners.len() as u64)?;
    corners.sort_unstable_by(|one, other| one[last].cmp(&other[last]));
    if last == 0 {
        return Ok(corners[0][0].clone().into());
    }
    let mut count = Integer::ZERO;
    // The minimal corners of the current slice.
    let mut slice: Vec<&[T]> = Vec::new();
    for pair in corners.windows(2) {
        let corner = &pair[0][..last];
        slice.retain(|old| !corner.iter().zip(*old).all(|(low, high)| low <= high));
        slice.push(corner);
        let thickness: Integer = pair[1][last].minus(&pair[0][last])?.into();
        if !thickness.is_zero() {
            count += thickness * under_staircase(&mut slice, budget)?;
        }
    }
    Ok(count)
}

fn genus_in<T: Exact>(
    generators: &[Point],
    sides: &[Integer],
    budget: &Budget,
) -> Result<Integer, Fault> {
    let set = AperySet::<T>::new(generators, sides, budget)?;
    let mut genus = Integer::ZERO;
    for class in set.classes() {
        let steps = |point: &&[T]| {
            point
                .iter()
                .zip(&set.sides)
                .map(|(c, side)| c.over(side))
                .collect()
        };
        let corners: Vec<Vec<T>> = class.iter().map(steps).collect();
        genus += under_staircase(
            &mut corners.iter().map(Vec::as_slice).collect::<Vec<_>>(),
            budget,
        )?;
    }
    Ok(genus)
}

/// The genus of sorted generators that leave finitely many gaps. In each class, the gaps are the
/// points under the staircase of the Apéry set, so they need no list.
pub(crate) fn genus_by_apery_set(generators: &[Point], budget: &Budget) -> Result<Integer> {
    let dimension = generators[0].len();
    let sides: Vec<Integer> = (0..dimension)
        .map(|axis| on_axis(generators, axis).swap_remove(0))
        .collect();
    let classes: Integer = sides.iter().product();
    budget.admit(
        Limit::Points,
        &classes * (ROOM_OF_A_POINT + dimension),
        || {
            format!(
                "the Apéry set has at least {classes} points, each counted as {}",
                ROOM_OF_A_POINT + dimension
            )
        },
    )?;
    with_fallback(genus_in::<i64>(generators, &sides, budget), || {
        genus_in::<Integer>(generators, &sides, budget)
    })
}
