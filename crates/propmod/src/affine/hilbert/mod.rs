//! The minimal generators of any inequality, at about the cost of listing them.
//!
//! Give a solution x its remainder r = f·x mod b and its slack s = g·x − r. If x is a minimal
//! generator, then (x, r, s) is no sum of two such triples. These irreducible triples come from the
//! unit vectors by two [cuts](cut): the first keeps r ≥ 0, and the second s ≥ 0.

mod cut;
mod shelf;
mod side;

use super::{Coefficients, Inequality};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::point::{Point, unit};
use cut::{Cap, Cut, Vector};
use shelf::{Coordinate, Shelf};

/// The minimal generators up to some degree.
pub(crate) struct Generators {
    /// Sorted.
    pub points: Vec<Point>,
    /// Whether there can be none beyond that degree.
    pub is_complete: bool,
}

/// About the work of cuts that make so many vectors. A tenth of them is held at a time.
pub(crate) fn work_for(vectors: usize) -> u64 {
    2 * vectors as u64 * cut::work_of_a_step(vectors / 10)
}

/// All minimal generators, sorted.
pub(crate) fn minimal_generators(inequality: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
    Ok(up_to_degree(inequality, None, budget)?.points)
}

/// The minimal generators whose coordinates sum to at most `degree`, or all for `None`.
pub(crate) fn up_to_degree(
    inequality: &Inequality,
    degree: Option<&Integer>,
    budget: &Budget,
) -> Result<Generators> {
    // An fᵢ just below b makes the first cut long, and the mirror has a small one there.
    let length = |inequality: &Inequality| -> Integer {
        let b = inequality.b();
        inequality.f().iter().map(|f| b / (b - f)).sum()
    };
    let reduced = inequality.reduced();
    let inequality = &std::cmp::min_by_key(reduced.mirror(), reduced, length);
    // The narrower the coordinates, the more of them one instruction compares.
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
    // With g > 0, every point with g·x ≥ b is an element. From a point beyond this cap, unit
    // vectors can be split off until they first reach g·x ≥ b, and the rest still does. So it is a
    // sum.
    if g.iter().all(|g| *g > Integer::ZERO)
        && let Some(greatest) = g.iter().max()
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

/// The two cuts, with coordinates of the type `C` and values of the type `T`.
fn generators<C: Coordinate<T>, T: Exact>(
    inequality: &Inequality,
    degree: Option<&Integer>,
    budget: &Budget,
) -> Result<Generators, Fault> {
    let n = inequality.dimension();
    let Coefficients { f, b, g } = Coefficients::<T>::unchanged(inequality)?;
    let caps = caps(inequality, degree)?;

    // With no positive gᵢ, a negative one forces xᵢ = 0.
    let rises = g.iter().any(|g| *g > T::ZERO);
    let mut first = Cut::new(vec![None; n], &caps);
    for axis in (0..n).filter(|&axis| rises || g[axis] == T::ZERO) {
        let vector: Vec<T> = unit(axis, n);
        let vector: Vec<C> = vector.iter().map(C::narrow).collect::<Result<_, _>>()?;
        // The values of f·x − bk that are nearest to 0 at a unit vector are fᵢ and fᵢ − b.
        if f[axis] != T::ZERO {
            first.insert(&vector, f[axis].minus(&b)?)?;
        }
        first.insert(&vector, f[axis].clone())?;
    }
    let with_remainders = first.run(budget)?;

    // A remainder of b or more belongs to another k of the same point, and is not needed.
    let mut ceilings = vec![None; n];
    ceilings.push(Some(C::narrow(&b)?));
    let mut second = Cut::new(ceilings, &caps);
    for vector in with_remainders.vectors {
        let remainder = vector.value;
        let mut coordinates = vector.coordinates;
        let slack = cut::dot(&g, &coordinates)?.minus(&remainder)?;
        coordinates.push(C::narrow(&remainder)?);
        second.insert(&coordinates, slack)?;
    }
    let with_slacks = second.run(budget)?;

    let mut points = without_sums(with_slacks.vectors, &b, budget)?;
    points.sort_unstable();
    let widen = |point: Vec<C>| point.iter().map(|c| c.widen().into()).collect();
    Ok(Generators {
        points: points.into_iter().map(widen).collect(),
        is_complete: with_remainders.is_complete && with_slacks.is_complete,
    })
}

/// The points of some vectors (x, r), without those that are a sum with a carry, where the two
/// remainders pass b. For y ≤ x, the difference x − y is then a solution exactly when the slack of
/// y is at most that of x less b. The value of a vector is its slack.
fn without_sums<C: Coordinate<T>, T: Exact>(
    mut vectors: Vec<Vector<C, T>>,
    b: &T,
    budget: &Budget,
) -> Result<Vec<Vec<C>>, Fault> {
    for vector in &mut vectors {
        vector.coordinates.pop();
    }
    vectors.sort_by(|one, other| one.value.cmp(&other.value));
    let dimension = vectors.first().map_or(1, |vector| vector.coordinates.len());
    // The vectors whose slack is small enough for the current one. It is never among them.
    let mut summands = Shelf::new(dimension);
    let mut minimal = Vec::new();
    for (count, vector) in vectors.iter().enumerate() {
        budget.poll(count)?;
        let most = vector.value.minus(b)?;
        while vectors[summands.len()].value <= most {
            summands.push(&vectors[summands.len()].coordinates);
        }
        if summands.under(&vector.coordinates).is_empty() {
            minimal.push(vector.coordinates.clone());
        }
    }
    Ok(minimal)
}
