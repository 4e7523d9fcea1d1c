//! The tightest slopes that keep each generator in its band.
//!
//! A candidate from the middle of a region has slopes a little too wide, and so has strangers far out,
//! which the search would close in on one by one. At a vertex of the generators' own rows, n generators
//! lie on each edge of their bands. That vertex is very often the inequality that they came from.

use crate::affine::Inequality;
use crate::arithmetic::{Integer, Rational, dot, floor_div, ratio};
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::Fault;
use crate::lp::Program;
use crate::point::Point;

/// The x with a·x ≥ k for each generator a and its level k, and with the least sum of all a·x.
/// `start` is one such x.
fn lowest_vertex(
    generators: &[Point],
    levels: &[Integer],
    start: &[Rational],
    budget: &Budget,
) -> Result<Vec<Rational>, Fault> {
    let n = start.len();
    let objective: Point = (0..n)
        .map(|axis| generators.iter().map(|a| &a[axis]).sum())
        .collect();
    // The simplex makes its first unknown least, so the objective takes the place of one coordinate.
    let pivot = (0..n).max_by_key(|&axis| &objective[axis]).unwrap_or(0);
    let others: Vec<usize> = (0..n).filter(|&axis| axis != pivot).collect();
    let size = start
        .iter()
        .map(|c| c.floor().max(-c.floor()))
        .max()
        .unwrap_or_default()
        + 3u8;
    let mut program = Program::with_floor(n, &-(size * objective.iter().sum::<Integer>()))?;
    loop {
        budget.check()?;
        let (vertex, scale) = program.optimum();
        let mut x = vec![Integer::ZERO; n];
        x[pivot] = vertex[0].clone();
        for (&axis, c) in others.iter().zip(&vertex[1..]) {
            x[pivot] -= &objective[axis] * c;
            x[axis] = c * &objective[pivot];
        }
        let scale = scale * &objective[pivot];
        let shortfall =
            |(index, (a, k)): (usize, (&Point, &Integer))| (k * &scale - dot(a, &x), index);
        let worst = generators
            .iter()
            .zip(levels)
            .enumerate()
            .map(shortfall)
            .max();
        let Some((_, index)) = worst.filter(|(shortfall, _)| *shortfall > Integer::ZERO) else {
            return Ok(x.iter().map(|c| ratio(c, &scale)).collect());
        };
        let a = &generators[index];
        let rest = others
            .iter()
            .map(|&axis| &a[pivot] * &objective[axis] - &a[axis] * &objective[pivot]);
        if !program.push_row(
            [-&a[pivot]].into_iter().chain(rest),
            -&levels[index] * &objective[pivot],
            true,
        )? {
            return Ok(start.to_vec());
        }
    }
}

/// An inequality that holds at some generators, in the same bands as `candidate` does.
pub(super) fn tightened(
    candidate: &Inequality,
    generators: &[Point],
    budget: &Budget,
) -> Result<Inequality> {
    let axes = 0..candidate.dimension();
    let bands: Vec<Integer> = generators
        .iter()
        .map(|a| floor_div(&dot(candidate.f(), a), candidate.b()))
        .collect();
    let negated: Vec<Integer> = bands.iter().map(|k| -k).collect();
    let u: Vec<Rational> = axes.clone().map(|axis| candidate.u(axis)).collect();
    let minus_v: Vec<Rational> = axes.map(|axis| -candidate.v(axis)).collect();
    let u = lowest_vertex(generators, &bands, &u, budget).map_err(Fault::into_error)?;
    let minus_v =
        lowest_vertex(generators, &negated, &minus_v, budget).map_err(Fault::into_error)?;
    Ok(Inequality::from_slopes(
        &u,
        &minus_v.into_iter().map(|c| -c).collect::<Vec<_>>(),
    ))
}
