//! The solutions of an inequality that a few generators miss, found without a Hilbert basis.
//!
//! Write a solution as (x, r, s), with its remainder and its slack. For a generator a, the point
//! x − a is a solution exactly when (x, r, s) lies above one of two *corners*: (a, r(a), s(a)), or
//! (a, 0, s(a) + b) for a sum with a carry. What lies above no corner falls into boxes, and each
//! box is a question about one lattice point. The manual has the proof, under "Few large
//! generators".

use dashu_int::ops::Abs;

use crate::affine::Inequality;
use crate::arithmetic::{Integer, dot, floor_div, modulo};
use crate::budget::Budget;
use crate::error::Result;
use crate::lattice::{Bounded, lattice_point};
use crate::point::{Point, embedded, unit};

/// The least and the greatest value of each coordinate of (x, r, s).
#[derive(Clone)]
struct Cell {
    low: Point,
    high: Point,
}

impl Cell {
    /// No minimal generator has a coordinate of 2nb·max |gᵢ| or more.
    fn whole(inequality: &Inequality) -> Self {
        let n = inequality.dimension();
        let greatest = inequality
            .g()
            .iter()
            .map(Abs::abs)
            .fold(Integer::ONE, Ord::max);
        let side = 2 * n * inequality.b() * &greatest;
        let mut high = vec![side.clone(); n];
        high.extend([inequality.b() - 1u8, n * side * greatest]);
        Self {
            low: vec![Integer::ZERO; n + 2],
            high,
        }
    }

    /// Lowers the upper bounds as far as the equation `balance`·(x, r, s) = 0 allows, and tells
    /// whether a real point is left.
    fn narrow(&mut self, balance: &[Integer]) -> bool {
        let [mut least, mut greatest] = [Integer::ZERO, Integer::ZERO];
        for (c, (low, high)) in balance.iter().zip(self.low.iter().zip(&self.high)) {
            let is_rising = *c > Integer::ZERO;
            least += c * if is_rising { low } else { high };
            greatest += c * if is_rising { high } else { low };
        }
        if least > Integer::ZERO || greatest < Integer::ZERO {
            return false;
        }
        let fall = -least;
        for (i, c) in balance.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            let room = if *c > Integer::ZERO { &fall } else { &greatest };
            let reach = &self.low[i] + floor_div(room, &c.abs());
            self.high[i] = reach.min(self.high[i].clone());
        }
        true
    }

    /// The coordinates in which a point of the cell can stay below a corner.
    fn escapes<'a>(&'a self, corner: &'a Point) -> impl Iterator<Item = usize> + 'a {
        (0..corner.len()).filter(|&i| self.low[i] < corner[i])
    }

    /// A nonzero solution in the cell.
    fn solution(&self, inequality: &Inequality, budget: &Budget) -> Result<Option<Point>> {
        let n = inequality.dimension();
        let axes: Vec<usize> = (0..n).filter(|&i| !self.high[i].is_zero()).collect();
        if axes.is_empty() {
            return Ok(None);
        }
        let on_face = inequality.face(&axes);
        let (f, b, g) = (on_face.f(), on_face.b(), on_face.g());
        // The unknowns are the coordinates on those axes, and the band.
        let side = |i: usize, form: Vec<Integer>| Bounded {
            form,
            low: self.low[i].clone(),
            high: self.high[i].clone(),
        };
        let on_axis = |(place, &axis)| side(axis, unit(place, axes.len() + 1));
        let mut bounds: Vec<Bounded> = axes.iter().enumerate().map(on_axis).collect();
        bounds.push(side(n, f.iter().cloned().chain([-b]).collect()));
        bounds.push(side(
            n + 1,
            g.iter()
                .zip(f)
                .map(|(g, f)| g - f)
                .chain([b.clone()])
                .collect(),
        ));
        if self.low.iter().all(Integer::is_zero) {
            bounds.push(Bounded {
                form: axes
                    .iter()
                    .map(|_| Integer::ONE)
                    .chain([Integer::ZERO])
                    .collect(),
                low: Integer::ONE,
                high: self.high[..n].iter().sum(),
            });
        }
        Ok(lattice_point(&bounds, budget)?
            .ok()
            .map(|found| embedded(&found, &axes, n)))
    }
}

/// At most `most` nonzero solutions that are no generator plus a solution. The inequality must hold
/// at the generators. There are none exactly if it defines their semigroup.
pub(crate) fn missed_solutions(
    inequality: &Inequality,
    generators: &[Point],
    most: usize,
    budget: &Budget,
) -> Result<Vec<Point>> {
    let mut corners: Vec<Point> = Vec::new();
    for a in generators {
        let r = modulo(&dot(inequality.f(), a), inequality.b());
        let s = dot(inequality.g(), a) - &r;
        if !r.is_zero() {
            corners.push([a, &[Integer::ZERO, &s + inequality.b()][..]].concat());
        }
        corners.push([a, &[r, s][..]].concat());
    }
    let balance = [inequality.g(), &[Integer::NEG_ONE, Integer::NEG_ONE]].concat();
    let mut open = vec![Cell::whole(inequality)];
    let mut missed = Vec::new();
    while missed.len() < most
        && let Some(mut cell) = open.pop()
    {
        budget.spend(((30 + corners.len()) * balance.len()) as u64)?;
        if !cell.narrow(&balance) {
            continue;
        }
        let reaches = |corner: &&Point| corner.iter().zip(&cell.high).all(|(c, high)| c <= high);
        let inside = corners.iter().filter(reaches);
        let Some(corner) = inside.min_by_key(|corner| cell.escapes(corner).count()) else {
            missed.extend(cell.solution(inequality, budget)?);
            continue;
        };
        // One part for each coordinate that can be the first to stay below the corner.
        let first = open.len();
        for i in Vec::from_iter(cell.escapes(corner)) {
            let mut part = cell.clone();
            part.high[i] = &corner[i] - 1u8;
            open.push(part);
            cell.low[i] = corner[i].clone();
        }
        // The parts nearest to 0 go first.
        open[first..].reverse();
    }
    Ok(missed)
}
