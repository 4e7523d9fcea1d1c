//! A semigroup of Nⁿ that is given by generators, before anything is known of its gaps.

use std::collections::HashSet;

use super::dominance::is_below;
use super::variable_name;
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::{BadInput, Result};
use crate::limit::Limit;
use crate::point::{Point, Tuple, next_in_box};

/// The generators that are zero outside `axis`, as numbers.
pub(crate) fn on_axis(generators: &[Point], axis: usize) -> Vec<Integer> {
    let pure = |y: &&Point| {
        y.iter()
            .enumerate()
            .all(|(other, c)| other == axis || c.is_zero())
    };
    generators
        .iter()
        .filter(pure)
        .map(|y| y[axis].clone())
        .collect()
}

/// Whether the generators on an axis j have gcd 1, and for each axis i some generator is eᵢ + k·eⱼ.
pub(crate) fn is_filled(generators: &[Point], j: usize) -> bool {
    let mut has_step = vec![false; generators.first().map_or(0, Vec::len)];
    for y in generators {
        let mut others = (0..y.len()).filter(|&i| i != j && !y[i].is_zero());
        if let (Some(i), None) = (others.next(), others.next()) {
            has_step[i] |= y[i].is_one();
        }
    }
    gcd(&on_axis(generators, j)).is_one() && (0..has_step.len()).all(|i| i == j || has_step[i])
}

/// The points from 0 to `corner` that are no sums of the generators, which lie in that box.
pub(crate) fn gaps_in_box(
    generators: &[Vec<u32>],
    corner: &[u32],
    budget: &Budget,
) -> Result<Vec<u32>> {
    let index = |point: &[u32]| {
        point.iter().zip(corner).fold(0, |index, (&c, &most)| {
            index * (most as usize + 1) + c as usize
        })
    };
    let mut steps: Vec<(&[u32], usize)> = generators.iter().map(|y| (&y[..], index(y))).collect();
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
            Some(place) => steps.swap(place, place / 2),
            None => gaps.extend(&point),
        }
        is_element.push(found.is_some());
    }
    Ok(gaps)
}

/// Fails unless the gaps are finitely many, and then names a line that is not filled.
///
/// By Cisto, Failla and Utano, they are exactly when the generators on each axis are coprime, and
/// for any two axes i and j some generator is eᵢ + k·eⱼ.
pub(crate) fn require_finitely_many_gaps(generators: &[Point], dimension: usize) -> Result<()> {
    let infinite = |reason: String| Err(BadInput::InfinitelyManyGaps(reason).into());
    let line = |unit: Option<usize>, along: usize| {
        let coordinate = |axis| {
            if axis == along {
                "k"
            } else if Some(axis) == unit {
                "1"
            } else {
                "0"
            }
        };
        Tuple(&(0..dimension).map(coordinate).collect::<Vec<_>>()).to_string()
    };
    let mut filled = HashSet::new();
    for y in generators {
        let support: Vec<usize> = (0..dimension).filter(|&axis| !y[axis].is_zero()).collect();
        match support[..] {
            [i] if y[i].is_one() => filled.extend((0..dimension).map(|j| (i, j))),
            [i, j] => filled.extend([(i, j), (j, i)].into_iter().filter(|&(i, _)| y[i].is_one())),
            _ => {}
        }
    }
    for axis in 0..dimension {
        let name = variable_name(axis, dimension);
        let divisor = gcd(&on_axis(generators, axis));
        if divisor.is_zero() {
            return infinite(format!(
                "no generator lies on the {name} axis, so {} is a gap for every k > 0",
                line(None, axis)
            ));
        }
        if !divisor.is_one() && dimension == 1 {
            return infinite(format!(
                "the generators have gcd {divisor}, so this is not a numerical semigroup"
            ));
        }
        if !divisor.is_one() {
            let line = line(None, axis);
            return infinite(format!(
                "the {name} axis is not filled: {line} is a gap unless {divisor} divides k"
            ));
        }
    }
    let mut pairs = (0..dimension).flat_map(|i| (0..dimension).map(move |j| (i, j)));
    match pairs.find(|&(i, j)| i != j && !filled.contains(&(i, j))) {
        Some((i, j)) => infinite(format!(
            "the direction of the {} axis is not filled: {} is a gap for every k, as no \
             generator has that form",
            variable_name(j, dimension),
            line(Some(i), j)
        )),
        None => Ok(()),
    }
}

/// Whether `point` is a sum of nonzero `generators`, by a search over how often each is used.
pub(crate) fn is_sum(generators: &[Point], point: &[Integer], budget: &Budget) -> Result<bool> {
    let usable: Vec<&Point> = generators
        .iter()
        .filter(|y| y.iter().zip(point).all(|(y, x)| y <= x))
        .collect();
    // What is left for the first i generators is, on each axis, a multiple of their gcd there.
    let mut divisors = vec![vec![Integer::ZERO; point.len()]];
    for y in &usable {
        divisors.push(
            divisors[divisors.len() - 1]
                .iter()
                .zip(*y)
                .map(|(d, c)| gcd([d, c]))
                .collect(),
        );
    }
    let divides = |d: &Integer, c: &Integer| {
        if d.is_zero() {
            c.is_zero()
        } else {
            (c % d).is_zero()
        }
    };
    // A state is (i, rest, most): the i-th generator may still be taken from rest `most` times.
    let start = |count: usize, rest: Point| {
        let fits = count > 0
            && divisors[count]
                .iter()
                .zip(&rest)
                .all(|(d, c)| divides(d, c));
        let quotients = || {
            usable[count - 1]
                .iter()
                .zip(&rest)
                .filter(|(y, _)| !y.is_zero())
                .map(|(y, x)| x / y)
        };
        let most = if fits { quotients().min() } else { None };
        most.map(|most| (count, rest, most))
    };
    if point.iter().all(Integer::is_zero) {
        return Ok(true);
    }
    let mut stack: Vec<_> = start(usable.len(), point.to_vec()).into_iter().collect();
    let mut seen = HashSet::new();
    while let Some((count, rest, most)) = stack.pop() {
        budget.poll(seen.len())?;
        // A state takes the room of about a hundred stored gaps.
        budget.admit(Limit::Points, 100 * seen.len(), || {
            format!("the search for {} as a sum is too wide", Tuple(point))
        })?;
        let y = usable[count - 1];
        let left: Point = rest.iter().zip(y).map(|(x, y)| x - y * &most).collect();
        if left.iter().all(Integer::is_zero) {
            return Ok(true);
        }
        // Taking fewer is useless if no other generator reaches one of the axes of this one.
        let forced = y
            .iter()
            .zip(&divisors[count - 1])
            .any(|(y, d)| !y.is_zero() && d.is_zero());
        if !most.is_zero() && !forced {
            stack.push((count, rest, most - 1u8));
        }
        if seen.insert((count - 1, left.clone())) {
            stack.extend(start(count - 1, left));
        }
    }
    Ok(false)
}

/// The minimal ones among sorted, distinct, nonzero generators.
pub(crate) fn minimal(generators: &[Point], budget: &Budget) -> Result<Vec<Point>> {
    let mut minimal = Vec::new();
    for y in generators {
        budget.check()?;
        if !is_sum(&minimal, y, budget)? {
            minimal.push(y.clone());
        }
    }
    Ok(minimal)
}
