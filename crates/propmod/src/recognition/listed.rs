//! Points of any size that are known to be gaps or elements, and a source of further gaps.

use super::equations::{Equations, set_candidate};
use super::facts::{Aim, Facts, Probe, Window};
use super::rounding::{PATIENT_REFUSALS, Rounded, first_accepted};
use crate::affine::{Coefficients, Inequality};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow};
use crate::point::{Point, big_degree};

/// Once an axis is settled, its coordinate adds few cases, so it counts this many times less.
const DISCOUNT: u16 = 256;

/// The judge takes longer the more points there are. So its patience with roundings ends once it
/// has been through so many points in all.
const PATIENT_POINTS: usize = 20_000;

/// Has the last word on a candidate that is right at every listed point.
pub(super) trait Judge {
    /// Gaps that are not listed yet. None if the judge has accepted the candidate, or one near it.
    fn objections(&mut self, candidate: &Inequality, budget: &Budget) -> Result<Vec<Point>>;

    /// The same for this very candidate, or `None` if it would take long to tell.
    fn objections_in_passing(
        &mut self,
        candidate: &Inequality,
        budget: &Budget,
    ) -> Result<Option<Vec<Point>>> {
        self.objections(candidate, budget).map(Some)
    }
}

/// The listed points, with the judge that lists more.
pub(super) struct Listed<'a, T, J> {
    dimension: usize,
    /// Those of all points, one after another.
    coordinates: Vec<T>,
    /// Axes whose points are settled first.
    early_axes: Vec<usize>,
    /// Sorted by place.
    pool: Vec<Probe>,
    judge: &'a mut J,
}

impl<'a, T: Exact, J: Judge> Listed<'a, T, J> {
    pub fn new<'p>(
        dimension: usize,
        early_axes: Vec<usize>,
        elements: impl Iterator<Item = &'p Point>,
        gaps: impl Iterator<Item = &'p Point>,
        judge: &'a mut J,
    ) -> Result<Self, Overflow> {
        let mut listed = Self {
            dimension,
            early_axes,
            coordinates: Vec::new(),
            pool: Vec::new(),
            judge,
        };
        listed.learn(elements, false)?;
        listed.learn(gaps, true)?;
        Ok(listed)
    }

    /// The points on the early axes come first. Within each stage the order is by degree, as a
    /// split near 0 has few cases.
    fn place_of(&self, point: &Point) -> Window {
        let degree = big_degree(point);
        let is_on_early_axis = self.early_axes.iter().any(|&axis| point[axis] == degree);
        let early: Integer = self.early_axes.iter().map(|&axis| &point[axis]).sum();
        let weighted = if early == degree {
            degree
        } else {
            degree - &early + early / DISCOUNT
        };
        Window {
            stage: usize::from(!is_on_early_axis),
            degree: weighted.try_into().unwrap_or(u32::MAX),
        }
    }

    fn learn<'p>(
        &mut self,
        points: impl Iterator<Item = &'p Point>,
        is_gap: bool,
    ) -> Result<(), Overflow> {
        for point in points {
            self.pool.push(Probe {
                place: self.place_of(point),
                offset: self.coordinates.len(),
                is_gap,
            });
            self.coordinates.extend(T::from_all(point)?);
        }
        self.pool.sort_by_key(|probe| probe.place);
        Ok(())
    }

    pub fn judge(&self) -> &J {
        self.judge
    }

    /// Rounds the slopes of an accepted candidate to ever finer denominators, within the equations
    /// that hold at it, until the result is accepted too.
    pub fn shrink(
        &mut self,
        found: &Coefficients<T>,
        equations: &Equations<T>,
        budget: &Budget,
    ) -> Result<Inequality, Fault> {
        // The numerators of u and of −v.
        let mut slopes = found.f.clone();
        for (g, f) in found.g.iter().zip(&found.f) {
            slopes.push(g.minus(f)?);
        }
        let mut numerators = slopes.clone();
        let mut trial = found.clone();
        let patience = (PATIENT_POINTS / self.pool.len().max(1)).min(PATIENT_REFUSALS);
        // What was wrong for one rounding tends to be wrong for the next, so it is tried first.
        let mut last_wrong = None;
        // The modulus of a rounding is its fineness times the denominator of the equations.
        let finenesses = [T::ONE, found.b.over_up(equations.denominator())?];
        let smaller = first_accepted(finenesses, self.dimension, patience, budget, |fineness| {
            for (numerator, slope) in numerators.iter_mut().zip(&slopes) {
                *numerator = slope.rescale(fineness, &found.b)?;
            }
            let b = equations.complete(&mut numerators, fineness)?;
            set_candidate(&mut trial, &numerators, b)?;
            last_wrong = self.first_wrong(last_wrong.iter().chain(&self.pool), &trial)?;
            if last_wrong.is_some() {
                return Ok(Rounded::Wrong);
            }
            let rounded = trial.inequality();
            match self.judge.objections_in_passing(&rounded, budget)? {
                Some(gaps) if gaps.is_empty() => return Ok(Rounded::Accepted(rounded)),
                Some(gaps) => self.learn(gaps.iter(), true)?,
                None => {}
            }
            Ok(Rounded::Refused)
        })?;
        Ok(smaller.unwrap_or_else(|| found.inequality().tidied()))
    }
}

impl<T: Exact, J: Judge> Facts<T> for Listed<'_, T, J> {
    fn coordinates(&self, probe: Probe) -> impl Iterator<Item = T> + Clone {
        self.coordinates[probe.offset..][..self.dimension]
            .iter()
            .cloned()
    }

    /// The window only tells the search when it stays among points of about one degree.
    fn wrong_point(
        &mut self,
        candidate: &Coefficients<T>,
        window: &mut Window,
        aim: Aim,
        budget: &Budget,
    ) -> Result<Option<Probe>, Fault> {
        loop {
            if let Some(near) = self.first_wrong(self.pool.iter(), candidate)? {
                let degree = near.place.degree.checked_next_power_of_two();
                let around_it = Window {
                    stage: near.place.stage,
                    degree: degree.unwrap_or(u32::MAX),
                };
                *window = around_it.max(*window);
                if aim == Aim::Near {
                    return Ok(Some(near));
                }
                let end = self.pool.partition_point(|probe| probe.place <= *window);
                return Ok(self.first_wrong(self.pool[..end].iter().rev(), candidate)?);
            }
            let gaps = self.judge.objections(&candidate.inequality(), budget)?;
            if gaps.is_empty() {
                return Ok(None);
            }
            self.learn(gaps.iter(), true)?;
        }
    }
}
