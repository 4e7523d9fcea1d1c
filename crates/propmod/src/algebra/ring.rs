//! The semigroup ring, from the Apéry set of the extreme rays. The manual has the theorems, under
//! "The ring".

use super::RayBasis;
use crate::affine::generated::AperySet;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::point::Point;
use crate::points::Points;

/// What is known of the semigroup ring, over any field.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ring {
    /// The least element on each extreme ray, sorted.
    pub rays: Points,
    /// The type if the ring is Cohen-Macaulay, and else `None`.
    pub cohen_macaulay_type: Option<Integer>,
    /// Whether it is Buchsbaum, where that is decided: if it is Cohen-Macaulay, if the cone has
    /// dimension two, and if the gaps are finitely many.
    pub is_buchsbaum: Option<bool>,
    /// The points that show each no.
    pub defects: Vec<Defect>,
}

impl Ring {
    /// Whether the ring is Cohen-Macaulay.
    pub fn is_cohen_macaulay(&self) -> bool {
        self.cohen_macaulay_type.is_some()
    }

    /// Whether it is Cohen-Macaulay of type 1.
    pub fn is_gorenstein(&self) -> bool {
        self.cohen_macaulay_type
            .as_ref()
            .is_some_and(Integer::is_one)
    }
}

/// Points that show that a ring lacks a property.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Defect {
    /// Not Cohen-Macaulay: two points of the Apéry set differ by an integer combination of the
    /// rays.
    Congruent([Point; 2]),
    /// Not Cohen-Macaulay: this is one of finitely many gaps, in a dimension above one.
    Gap(Point),
    /// Not Gorenstein: two points of the Apéry set are both maximal in it.
    Maximal([Point; 2]),
    /// Not Buchsbaum: a gap that large multiples of each ray take into the semigroup stays a gap
    /// when a generator is added.
    DeepHole {
        /// The gap.
        hole: Point,
        /// The generator.
        generator: Point,
    },
}

/// The ring, for a basis of the least elements on the rays.
pub(crate) fn by_apery_set(basis: &RayBasis, budget: &Budget) -> Result<Ring> {
    with_fallback(ring_in::<i64>(basis, budget), || {
        ring_in::<Integer>(basis, budget)
    })
}

fn sum<T: Exact>(one: &[T], other: &[T]) -> Result<Vec<T>, Overflow> {
    one.iter().zip(other).map(|(a, c)| a.plus(c)).collect()
}

fn sorted_pair<T: Exact>(basis: &RayBasis, pair: [&[T]; 2]) -> [Point; 2] {
    let mut pair = pair.map(|point| basis.point(point));
    pair.sort();
    pair
}

fn ring_in<T: Exact>(basis: &RayBasis, budget: &Budget) -> Result<Ring, Fault> {
    let set = AperySet::<T>::new(&basis.generators, &basis.sides, budget)?;
    let generators = basis.generators.iter().map(|a| T::from_all(a));
    let generators: Vec<Vec<T>> = generators.collect::<Result<_, _>>()?;
    let mut ring = Ring {
        rays: basis.sorted_rays()?,
        cohen_macaulay_type: None,
        is_buchsbaum: None,
        defects: Vec::new(),
    };
    if let Some(points) = set.congruent_points().next() {
        let pair = [points[0], points[1]];
        ring.defects
            .push(Defect::Congruent(sorted_pair(basis, pair)));
        if basis.rays.len() == 2 {
            let hole = deep_hole(&set, &generators, basis, budget)?;
            ring.is_buchsbaum = Some(hole.is_none());
            ring.defects.extend(hole);
        }
        return Ok(ring);
    }
    let maximal = maximal_points(&set, &generators, budget)?;
    if let [one, other, ..] = maximal[..] {
        ring.defects
            .push(Defect::Maximal(sorted_pair(basis, [one, other])));
    }
    ring.cohen_macaulay_type = Some(maximal.len().into());
    ring.is_buchsbaum = Some(true);
    Ok(ring)
}

/// The points of the set that every generator takes out of it.
fn maximal_points<'a, T: Exact>(
    set: &'a AperySet<T>,
    generators: &[Vec<T>],
    budget: &Budget,
) -> Result<Vec<&'a [T]>, Fault> {
    let mut generators: Vec<&[T]> = generators.iter().map(Vec::as_slice).collect();
    let mut maximal = Vec::new();
    'points: for point in (0..set.len()).map(|number| set.point(number)) {
        for place in 0..generators.len() {
            let sum = sum(point, generators[place])?;
            if set.point_below(&sum, budget)? == Some(&sum[..]) {
                // What served one point tends to serve the next, so it moves forward.
                generators.swap(place, place / 2);
                continue 'points;
            }
        }
        maximal.push(point);
    }
    Ok(maximal)
}

/// In the plane: a hole that some generator does not take into the semigroup.
///
/// The meet of several points of a class is a hole, and every hole lies above the meet of its whole
/// class. If both rays take that into the semigroup, no other hole lies above it.
fn deep_hole<T: Exact>(
    set: &AperySet<T>,
    generators: &[Vec<T>],
    basis: &RayBasis,
    budget: &Budget,
) -> Result<Option<Defect>, Fault> {
    for points in set.congruent_points() {
        let least = |axis: usize| points.iter().map(|point| &point[axis]).min().cloned();
        let hole: Vec<T> = (0..2).filter_map(least).collect();
        for generator in generators {
            if set.point_below(&sum(&hole, generator)?, budget)?.is_none() {
                return Ok(Some(Defect::DeepHole {
                    hole: basis.point(&hole),
                    generator: basis.point(generator),
                }));
            }
        }
    }
    Ok(None)
}
