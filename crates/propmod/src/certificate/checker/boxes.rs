//! Checks a yes against a few generators, however large they are.
//!
//! Write a solution x as the vector (x, r, s), with the remainder r = f·x mod b and the slack
//! s = g·x − r. If that lies above (a, r(a), s(a)) or above (a, 0, s(a) + b) for a generator a,
//! then x − a is a solution. These are the *corners*. If every nonzero solution lies above a
//! corner, all are sums of generators, by induction on the degree.
//!
//! So the boxes that lie above no corner must hold no nonzero solution. For each box an untrusted
//! search gives a solution or a proof that there is none, and both are checked here.

use dashu_int::ops::Abs;

use super::basis::rejection_at_generator;
use super::emptiness::proves_empty;
use super::{Verdict, is_generator_plus_solution, reject, residue, solves, value_at};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::{Result, Stopped};
use crate::lattice::{Bounded, lattice_point};
use crate::point::{Point, Tuple, unit};

/// A box for (x, r, s) that holds every minimal generator, and then the bound that x is not 0. The
/// forms are in x and the band k.
///
/// Let G be the greatest |gᵢ|, or 1. The cone g·x ≥ 0 is spanned by the solutions b·eᵢ with gᵢ ≥ 0
/// and b(gᵢeⱼ − gⱼeᵢ) with gᵢ > 0 > gⱼ, and n of them are enough for one x. If x takes one of these
/// twice or more, it is that plus a solution. So a minimal generator has every xᵢ < 2nbG.
fn whole_box(inequality: &Inequality) -> Vec<Bounded> {
    let (f, b, g) = (inequality.f(), inequality.b(), inequality.g());
    let n = f.len();
    let greatest = g.iter().map(Abs::abs).fold(Integer::ONE, Ord::max);
    let side = 2 * n * b * &greatest;
    let up_to = |form: Vec<Integer>, high: Integer| Bounded {
        form,
        low: Integer::ZERO,
        high,
    };
    let mut bounds: Vec<Bounded> = (0..n)
        .map(|i| up_to(unit(i, n + 1), side.clone()))
        .collect();
    bounds.push(up_to(f.iter().cloned().chain([-b]).collect(), b - 1u8));
    let slack = g.iter().zip(f).map(|(g, f)| g - f).chain([b.clone()]);
    bounds.push(up_to(slack.collect(), n * &side * greatest));
    bounds.push(Bounded {
        form: (0..=n).map(|i| u8::from(i < n).into()).collect(),
        low: Integer::ONE,
        high: n * side,
    });
    bounds
}

fn corners(inequality: &Inequality, generators: &[Point]) -> Vec<Point> {
    let mut corners = Vec::new();
    for a in generators {
        let r = residue(value_at(inequality.f(), a), inequality.b());
        let s = value_at(inequality.g(), a) - &r;
        corners.push([a, &[Integer::ZERO, &s + inequality.b()][..]].concat());
        corners.push([a, &[r, s][..]].concat());
    }
    corners
}

/// Boxes that hold all the points of a box that do not lie above a corner: one for each coordinate
/// that can be the first to stay below it.
fn without(corner: &Point, mut rest: Vec<Bounded>) -> Vec<Vec<Bounded>> {
    let mut parts = Vec::new();
    for (i, c) in corner.iter().enumerate() {
        if rest[i].low < *c {
            let mut part = rest.clone();
            part[i].high = c - 1u8;
            parts.push(part);
            rest[i].low = c.clone();
        }
    }
    parts
}

/// Checks that the solutions are the sums of the generators.
pub(crate) fn check(
    inequality: &Inequality,
    generators: &[Point],
    budget: &Budget,
) -> Result<Verdict> {
    if let Some(rejection) = rejection_at_generator(inequality, generators) {
        return rejection;
    }
    let corners = corners(inequality, generators);
    let mut open = vec![whole_box(inequality)];
    while let Some(bounds) = open.pop() {
        budget.spend((10 * corners.len() * bounds.len()) as u64)?;
        let sides = |corner: &'_ Point| {
            corner
                .iter()
                .zip(&bounds)
                .filter(|(c, side)| **c > side.low)
                .count()
        };
        let reaches = |corner: &&Point| corner.iter().zip(&bounds).all(|(c, side)| *c <= side.high);
        let corner = corners
            .iter()
            .filter(reaches)
            .min_by_key(|corner| sides(corner));
        // A corner that leaves one box at most is cut off without a search.
        if corner.is_none_or(|corner| sides(corner) > 1) {
            match lattice_point(&bounds, budget)? {
                Err(proof) if proves_empty(bounds.clone(), &proof) => continue,
                Ok(mut x) => {
                    x.pop();
                    if is_stranger(&x, inequality, generators) {
                        return reject(format!("the gap {} satisfies the inequality", Tuple(&x)));
                    }
                }
                Err(_) => {}
            }
        }
        let Some(corner) = corner else {
            return Err(
                Stopped::OutOfReach("the search in a box gave no valid evidence".into()).into(),
            );
        };
        open.extend(without(corner, bounds));
    }
    Ok(Verdict::Valid)
}

/// Whether x is a nonzero solution, but no generator plus a solution. Then it is a gap.
fn is_stranger(x: &Point, inequality: &Inequality, generators: &[Point]) -> bool {
    x.iter().min().is_some_and(|c| *c >= Integer::ZERO)
        && x.iter().any(|c| !c.is_zero())
        && solves(inequality, x)
        && !is_generator_plus_solution(x, generators, inequality)
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::certificate::checker::basis::solutions_that_generate;
    use crate::point::widen;

    /// The minimal generators by the cuts, which share no idea with the boxes.
    fn minimal_generators(inequality: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
        let mut all = solutions_that_generate(inequality, budget)?;
        all.sort();
        all.dedup();
        let is_minimal = |a: &Point| {
            let others: Vec<Point> = all.iter().filter(|b| *b != a).cloned().collect();
            !is_generator_plus_solution(a, &others, inequality)
        };
        Ok(all.iter().filter(|a| is_minimal(a)).cloned().collect())
    }

    #[test]
    fn all_minimal_generators_are_enough_and_each_is_needed() -> Result<()> {
        let budget = &Budget::default();
        let mut random = Rng::with_seed(22);
        let mut left_out = 0;
        for round in 0..90 {
            let n = 1 + round % 3;
            let b = random.i64(1..[40, 14, 6][n - 1]);
            let f: Vec<i64> = (0..n).map(|_| random.i64(0..b)).collect();
            let g: Vec<i64> = (0..n).map(|_| random.i64(-4..4)).collect();
            let inequality = &Inequality::new(f, b, g)?;
            let minimal = minimal_generators(inequality, budget)?;
            if minimal.len() > 10 {
                continue;
            }
            assert!(check(inequality, &minimal, budget)?.is_valid());
            for (i, a) in minimal.iter().enumerate() {
                let mut others = minimal.clone();
                others[i] = a.iter().map(|c| c * 2u8).collect();
                let verdict = check(inequality, &others, budget)?;
                assert!(!verdict.is_valid(), "{inequality} without {a:?}");
                left_out += 1;
            }
        }
        assert!(left_out > 100, "{left_out}");
        Ok(())
    }

    #[test]
    fn a_generator_must_be_a_solution() -> Result<()> {
        let inequality = Inequality::new(vec![0, 0], 1, vec![1, -5])?;
        let mut generators = vec![widen(&[1, 0]), widen(&[5, 1])];
        assert!(check(&inequality, &generators, &Budget::default())?.is_valid());
        generators.push(widen(&[4, 1]));
        assert!(!check(&inequality, &generators, &Budget::default())?.is_valid());
        Ok(())
    }

    #[test]
    fn a_stranger_is_a_nonzero_natural_solution_above_no_corner() -> Result<()> {
        let inequality = Inequality::new(vec![0, 0], 1, vec![1, -5])?;
        let generators = [widen(&[1, 0])];
        let is_found =
            |x: [i64; 2]| is_stranger(&x.map(Into::into).into(), &inequality, &generators);
        assert!(is_found([5, 1]));
        for x in [[6, 1], [4, 1], [0, 0], [0, -1]] {
            assert!(!is_found(x), "{x:?}");
        }
        Ok(())
    }
}
