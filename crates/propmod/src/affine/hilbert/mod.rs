//! The minimal generators of any inequality, at about the cost of listing them.
//!
//! Give a solution x its remainder r = f·x mod b and its slack s = g·x − r. If x is a minimal
//! generator, then (x, r, s) is no sum of two such triples. These irreducible triples come from the
//! unit vectors by two [cuts](cut): the first keeps r ≥ 0, and the second s ≥ 0.

mod cut;
mod shelf;

use super::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::point::Point;
use cut::{Cap, Cut, Vector};
use shelf::{Coordinate, Shelf};

/// The minimal generators up to some degree.
pub(crate) struct Generators {
    /// Sorted.
    pub points: Vec<Point>,
    /// Whether there can be none beyond that degree.
    pub is_complete: bool,
}

/// All minimal generators, sorted.
pub(crate) fn minimal_generators(inequality: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
    Ok(up_to_degree(inequality, None, budget)?.points)
}

pub(crate) fn up_to_degree(
    inequality: &Inequality,
    degree: Option<&Integer>,
    budget: &Budget,
) -> Result<Generators> {
    // An fᵢ just below b makes the first cut long, and the mirror has a small one there.
    let length = |inequality: &Inequality| -> Integer {
        inequality
            .f()
            .iter()
            .map(|f| inequality.b() / (inequality.b() - f))
            .sum()
    };
    let reduced = inequality.reduced();
    let inequality = &std::cmp::min_by_key(reduced.mirror(), reduced, length);
    let machine = match generators::<i32, i64>(inequality, degree, budget) {
        Err(Fault::Overflow) => generators::<i64, i64>(inequality, degree, budget),
        settled => settled,
    };
    with_fallback(machine, || {
        generators::<Integer, Integer>(inequality, degree, budget)
    })
}

/// The bounds beyond which no generator is wanted.
fn caps<T: Exact>(
    inequality: &Inequality,
    degree: Option<&Integer>,
) -> Result<Vec<Cap<T>>, Overflow> {
    let mut caps = Vec::new();
    let g = inequality.g();
    // With g > 0, every point with g·x ≥ b is an element, and one beyond this cap is a sum of two.
    if let Some(greatest) = g
        .iter()
        .max()
        .filter(|_| g.iter().all(|g| *g > Integer::ZERO))
    {
        let most = T::from_big(&(inequality.b() * 2u8 + greatest))?;
        caps.push(Cap {
            weights: T::from_all(g)?,
            most,
            loses_generators: false,
        });
    }
    if let Some(degree) = degree {
        let weights = vec![T::ONE; g.len()];
        caps.push(Cap {
            weights,
            most: T::from_big(degree)?,
            loses_generators: true,
        });
    }
    Ok(caps)
}

fn generators<C: Coordinate<T>, T: Exact>(
    inequality: &Inequality,
    degree: Option<&Integer>,
    budget: &Budget,
) -> Result<Generators, Fault> {
    let n = inequality.dimension();
    let f = T::from_all(inequality.f())?;
    let g = T::from_all(inequality.g())?;
    let b = T::from_big(inequality.b())?;
    let caps = caps(inequality, degree)?;

    // Each unit vector has the remainders fᵢ and fᵢ − b. With no positive gᵢ, a negative one forces xᵢ = 0.
    let rises = g.iter().any(|g| *g > T::ZERO);
    let mut first = Cut::new(vec![None; n], &caps);
    for axis in (0..n).filter(|&axis| rises || g[axis] == T::ZERO) {
        let unit = (0..n).map(|other| C::narrow(&T::from(i64::from(other == axis))));
        let unit: Vec<C> = unit.collect::<Result<_, _>>()?;
        if f[axis] != T::ZERO {
            first.insert(&unit, f[axis].minus(&b)?)?;
        }
        first.insert(&unit, f[axis].clone())?;
    }
    let (remainders, first_is_complete) = first.run(budget)?;

    // A remainder of b or more belongs to another k of the same point, and is not needed.
    let mut ceilings = vec![None; n];
    ceilings.push(Some(C::narrow(&b)?));
    let mut second = Cut::new(ceilings, &caps);
    for Vector {
        mut coordinates,
        value,
    } in remainders
    {
        let slack = cut::dot(&g, &coordinates)?.minus(&value)?;
        coordinates.push(C::narrow(&value)?);
        second.insert(&coordinates, slack)?;
    }
    let (irreducible, second_is_complete) = second.run(budget)?;

    let mut points = without_sums(irreducible, &b, budget)?;
    points.sort_unstable();
    let widen = |point: Vec<C>| point.iter().map(|c| c.widen().into()).collect();
    Ok(Generators {
        points: points.into_iter().map(widen).collect(),
        is_complete: first_is_complete && second_is_complete,
    })
}

/// Drops the points that are a sum only with a carry, where the two remainders pass b. For y ≤ x, the
/// difference x − y is then a solution exactly when the slack of y is at most that of x less b.
fn without_sums<C: Coordinate<T>, T: Exact>(
    mut vectors: Vec<Vector<C, T>>,
    b: &T,
    budget: &Budget,
) -> Result<Vec<Vec<C>>, Fault> {
    vectors
        .iter_mut()
        .for_each(|vector| drop(vector.coordinates.pop()));
    vectors.sort_by(|one, other| one.value.cmp(&other.value));
    let mut summands = Shelf::new(vectors.first().map_or(1, |vector| vector.coordinates.len()));
    let mut is_minimal = Vec::with_capacity(vectors.len());
    for (count, vector) in vectors.iter().enumerate() {
        budget.poll(count)?;
        let most = vector.value.minus(b)?;
        while vectors[summands.len()].value <= most {
            summands.push(&vectors[summands.len()].coordinates);
        }
        is_minimal.push(summands.under(&vector.coordinates).is_empty());
    }
    let kept = vectors
        .into_iter()
        .zip(is_minimal)
        .filter(|(_, is_minimal)| *is_minimal);
    Ok(kept.map(|(vector, _)| vector.coordinates).collect())
}
