//! Which points are sums of some generators, found without a list of all gaps.

use std::collections::HashSet;

use crate::affine::dominance::is_below;
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::Result;
use crate::lattice::{Bounded, lattice_point};
use crate::limit::Limit;
use crate::point::{Point, Tuple, is_origin, next_in_box, place_in_box, unit};

/// A state of the search takes the room of about so many stored gaps.
const ROOM_OF_A_STATE: usize = 100;

/// The work of one step of that search.
const WORK_OF_A_STATE: u64 = 40;

/// The points from 0 to `corner` that are no sums of the generators, which lie in that box.
/// The result is their coordinates, point after point.
pub(crate) fn gaps_in_box(
    generators: &[Vec<u32>],
    corner: &[u32],
    budget: &Budget,
) -> Result<Vec<u32>> {
    let places = generators.iter().map(|y| place_in_box(y, corner));
    let mut steps: Vec<_> = generators.iter().zip(places).collect();
    let mut is_element = vec![true];
    let mut gaps = Vec::new();
    let mut point = vec![0; corner.len()];
    while next_in_box(&mut point, corner) {
        let here = is_element.len();
        budget.poll(here)?;
        let found = steps
            .iter()
            .position(|&(y, step)| is_below(y, &point) && is_element[here - step]);
        match found {
            // What served one point tends to serve the next, so it moves forward.
            Some(index) => steps.swap(index, index / 2),
            None => gaps.extend(&point),
        }
        is_element.push(found.is_some());
    }
    Ok(gaps)
}

/// An attempt to write `rest` with the first `count` generators, using the last of them `times`
/// times, or else fewer.
struct Attempt {
    count: usize,
    rest: Point,
    times: Integer,
}

/// The generators that lie under a point.
struct Summands<'a> {
    usable: Vec<&'a Point>,
    /// For each count of generators, the gcd of their coordinates on each axis.
    divisors: Vec<Vec<Integer>>,
}

impl<'a> Summands<'a> {
    fn new(generators: &'a [Point], point: &[Integer]) -> Self {
        let is_under = |y: &&Point| y.iter().zip(point).all(|(y, x)| y <= x);
        let usable: Vec<&Point> = generators.iter().filter(is_under).collect();
        let mut divisors = vec![vec![Integer::ZERO; point.len()]];
        for (count, y) in usable.iter().enumerate() {
            let pairs = divisors[count].iter().zip(*y);
            divisors.push(pairs.map(|(d, c)| gcd([d, c])).collect());
        }
        Self { usable, divisors }
    }

    /// The first attempt at `rest`, which takes the last generator as often as it fits. There is
    /// none unless each coordinate of `rest` is a multiple of the gcd on its axis.
    fn attempt(&self, count: usize, rest: Point) -> Option<Attempt> {
        let y = self.usable[count.checked_sub(1)?];
        let mut on_axes = self.divisors[count].iter().zip(&rest);
        if !on_axes.all(|(d, c)| divides(d, c)) {
            return None;
        }
        let times = most_times(y, &rest);
        Some(Attempt { count, rest, times })
    }

    /// Whether the last of `count` generators is the only one among them on some axis.
    fn is_alone_on_an_axis(&self, count: usize) -> bool {
        let mut on_axes = self.usable[count - 1].iter().zip(&self.divisors[count - 1]);
        on_axes.any(|(y, others)| !y.is_zero() && others.is_zero())
    }
}

/// How often a nonzero generator fits under a point.
fn most_times(y: &[Integer], point: &[Integer]) -> Integer {
    let used_axes = y.iter().zip(point).filter(|(y, _)| !y.is_zero());
    used_axes.map(|(y, x)| x / y).min().unwrap_or_default()
}

fn divides(d: &Integer, c: &Integer) -> bool {
    if d.is_zero() {
        c.is_zero()
    } else {
        (c % d).is_zero()
    }
}

/// Whether `point` is a sum of nonzero `generators`, by a search over how often each is used.
pub(crate) fn is_sum(generators: &[Point], point: &[Integer], budget: &Budget) -> Result<bool> {
    if is_origin(point) {
        return Ok(true);
    }
    let summands = Summands::new(generators, point);
    let mut open = Vec::from_iter(summands.attempt(summands.usable.len(), point.to_vec()));
    let mut seen = HashSet::new();
    while let Some(Attempt { count, rest, times }) = open.pop() {
        budget.spend(WORK_OF_A_STATE)?;
        budget.admit(Limit::Points, ROOM_OF_A_STATE * seen.len(), || {
            format!("the search for {} as a sum is too wide", Tuple(point))
        })?;
        let y = summands.usable[count - 1];
        let left: Point = rest.iter().zip(y).map(|(x, y)| x - y * &times).collect();
        if is_origin(&left) {
            return Ok(true);
        }
        // Taking it fewer times is useless if no other generator can make up for that.
        if !times.is_zero() && !summands.is_alone_on_an_axis(count) {
            let times = times - 1u8;
            open.push(Attempt { count, rest, times });
        }
        if seen.insert((count - 1, left.clone())) {
            open.extend(summands.attempt(count - 1, left));
        }
    }
    Ok(false)
}

/// The same as a question about one lattice point, whose coordinates say how often each generator
/// is used. The time grows with the digits of the point, and steeply with the number of generators.
pub(crate) fn is_sum_by_lattice(
    generators: &[Point],
    point: &[Integer],
    budget: &Budget,
) -> Result<bool> {
    let usable = Summands::new(generators, point).usable;
    if usable.is_empty() {
        return Ok(is_origin(point));
    }
    budget.reserve((usable.len() as u64).saturating_pow(3))?;
    let times = |(place, y): (usize, &&Point)| Bounded {
        form: unit(place, usable.len()),
        low: Integer::ZERO,
        high: most_times(y, point),
    };
    let coordinate = |(axis, c): (usize, &Integer)| Bounded {
        form: usable.iter().map(|y| y[axis].clone()).collect(),
        low: c.clone(),
        high: c.clone(),
    };
    let mut bounds: Vec<Bounded> = usable.iter().enumerate().map(times).collect();
    bounds.extend(point.iter().enumerate().map(coordinate));
    Ok(lattice_point(&bounds, budget)?.is_ok())
}

/// The minimal ones among sorted, distinct, nonzero generators, by a test for sums.
pub(crate) fn minimal(
    generators: &[Point],
    is_sum: fn(&[Point], &[Integer], &Budget) -> Result<bool>,
    budget: &Budget,
) -> Result<Vec<Point>> {
    let mut minimal = Vec::new();
    for y in generators {
        budget.spend(10 * minimal.len() as u64)?;
        if !is_sum(&minimal, y, budget)? {
            minimal.push(y.clone());
        }
    }
    Ok(minimal)
}
