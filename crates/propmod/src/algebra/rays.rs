//! The extreme rays of a cone that has as many as its dimension, and coordinates along them.

use std::cmp::Ordering;

use crate::affine::generated::AperySet;
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::exact::{Exact, Fault, with_fallback};
use crate::point::{Point, Tuple, big_degree, restricted};
use crate::points::Points;

/// Some generators in the basis of one element on each extreme ray of their cone.
pub(crate) struct RayBasis {
    dimension: usize,
    /// The elements on the rays.
    pub rays: Vec<Point>,
    /// Each ray is this multiple of its unit vector in the new coordinates.
    pub sides: Vec<Integer>,
    /// In the new coordinates, which are natural numbers.
    pub generators: Vec<Point>,
}

/// Points as combinations of a basis, which starts as the unit vectors.
struct Exchange {
    /// For each point, its coefficients times the denominator.
    rows: Vec<Point>,
    denominator: Integer,
}

impl Exchange {
    /// Puts a point in the place of one vector of the basis. Every division is exact.
    fn exchange(&mut self, point: usize, place: usize, budget: &Budget) -> Result<()> {
        let sign = self.rows[point][place].signum();
        let lead: Point = self.rows[point].iter().map(|c| c * &sign).collect();
        for row in &mut self.rows {
            budget.spend(10 * lead.len() as u64)?;
            let factor = row[place].clone();
            for (entry, c) in row.iter_mut().zip(&lead) {
                *entry = (&*entry * &lead[place] - &factor * c) / &self.denominator;
            }
            row[place] = factor * &sign;
        }
        self.denominator = lead[place].clone();
        Ok(())
    }
}

/// The first generator on an extreme ray where a linear form with these `values` is not 0.
///
/// Scaled to the degree 1, the generators span a polytope. Where the form is furthest from 0 on it,
/// the lexicographically greatest point is a vertex.
fn furthest(generators: &[Point], values: &[&Integer]) -> Option<usize> {
    let sign = values.iter().find(|value| !value.is_zero())?.signum();
    let degrees: Vec<Integer> = generators.iter().map(|a| big_degree(a)).collect();
    let order = |&one: &usize, &other: &usize| {
        let scaled = |a: &Integer, c: &Integer| (a * &degrees[other]).cmp(&(c * &degrees[one]));
        let mut by_coordinates = generators[one]
            .iter()
            .zip(&generators[other])
            .map(|(a, c)| scaled(a, c));
        scaled(&(values[one] * &sign), &(values[other] * &sign)).then_with(|| {
            by_coordinates
                .find(|order| order.is_ne())
                .unwrap_or(Ordering::Equal)
        })
    };
    (0..generators.len()).rev().max_by(order)
}

impl RayBasis {
    /// For sorted, nonzero generators. On each ray it takes the first point of `chosen` there,
    /// which are nonzero elements, or without those the least element. It is bad input if the cone
    /// has more extreme rays than its dimension, or if a ray has no chosen point.
    pub fn new(
        generators: &[Point],
        chosen: Option<&[Point]>,
        dimension: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let count = generators.len();
        let mut table = Exchange {
            rows: [generators, chosen.unwrap_or_default()].concat(),
            denominator: Integer::ONE,
        };
        // The coefficient at a place is a form that vanishes on the rays so far.
        let (mut places, mut least) = (Vec::new(), Vec::new());
        for place in 0..dimension {
            let values: Vec<&Integer> = table.rows[..count].iter().map(|row| &row[place]).collect();
            if let Some(ray) = furthest(generators, &values) {
                table.exchange(ray, place, budget)?;
                places.push(place);
                least.push(ray);
            }
        }
        let rows: Vec<Point> = table
            .rows
            .iter()
            .map(|row| restricted(row, &places))
            .collect();
        if let Some(outside) = rows
            .iter()
            .position(|row| row.iter().any(|c| *c < Integer::ZERO))
        {
            let rays: Vec<String> = least
                .iter()
                .map(|&ray| Tuple(&generators[ray]).to_string())
                .collect();
            return Err(Error::invalid(format!(
                "the cone must have as many extreme rays as its dimension, which is {}, but the \
                 generator {} lies outside the cone of the extreme rays {}",
                places.len(),
                Tuple(&generators[outside]),
                rays.join(", ")
            )));
        }
        let mut basis = Self {
            dimension,
            rays: Vec::new(),
            sides: Vec::new(),
            generators: rows[..count].to_vec(),
        };
        for (axis, &ray) in least.iter().enumerate() {
            let is_on_ray = |row: &Point| big_degree(row) == row[axis];
            let (point, row) = match chosen {
                None => (&generators[ray], &rows[ray]),
                Some(chosen) => chosen.iter().zip(&rows[count..]).find(|(_, row)| is_on_ray(row)).ok_or_else(|| {
                    Error::invalid(format!(
                        "the Apéry set is infinite, as none of the points lies on the ray of {}",
                        Tuple(&generators[ray])
                    ))
                })?,
            };
            let factor = gcd(basis.generators.iter().map(|a| &a[axis]));
            for a in &mut basis.generators {
                a[axis] /= &factor;
            }
            basis.rays.push(point.clone());
            basis.sides.push(&row[axis] / factor);
        }
        Ok(basis)
    }

    /// The point of Nⁿ that has these new coordinates.
    pub fn point<T: Exact>(&self, coordinates: &[T]) -> Point {
        let denominator: Integer = self.sides.iter().product();
        let mut sum = vec![Integer::ZERO; self.dimension];
        for (c, (ray, side)) in coordinates.iter().zip(self.rays.iter().zip(&self.sides)) {
            let times = c.clone().into() * (&denominator / side);
            for (total, step) in sum.iter_mut().zip(ray) {
                *total += &times * step;
            }
        }
        sum.into_iter().map(|total| total / &denominator).collect()
    }

    pub fn sorted_rays(&self) -> Result<Points> {
        let mut rays = self.rays.clone();
        rays.sort_unstable();
        Points::from_rows(self.dimension, rays)
    }

    /// The Apéry set of the rays, in no fixed order.
    pub fn apery_set(&self, budget: &Budget) -> Result<Vec<Point>> {
        with_fallback(self.apery_set_in::<i64>(budget), || {
            self.apery_set_in::<Integer>(budget)
        })
    }

    fn apery_set_in<T: Exact>(&self, budget: &Budget) -> Result<Vec<Point>, Fault> {
        let set = AperySet::<T>::new(&self.generators, &self.sides, budget)?;
        let point = |number: usize| {
            budget.check()?;
            Ok(self.point(set.point(number)))
        };
        (0..set.len()).map(point).collect()
    }
}
