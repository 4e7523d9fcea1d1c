//! Points of any size that are known to be gaps or elements, and a source of further gaps.

use super::differences::Aim;
use super::equations::{Equations, set_candidate};
use super::oracle::{Probe, Window};
use super::search::Facts;
use crate::affine::Inequality;
use crate::affine::walk::Coefficients;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow};
use crate::point::Point;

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

pub(super) struct Listed<'a, T, J> {
    dimension: usize,
    coordinates: Vec<T>,
    /// Axes whose points are settled first.
    early_axes: Vec<usize>,
    /// Otherwise by degree, as a split near 0 has few cases.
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

    fn learn<'p>(
        &mut self,
        points: impl Iterator<Item = &'p Point>,
        is_gap: bool,
    ) -> Result<(), Overflow> {
        for point in points {
            let degree: Integer = point.iter().sum();
            let early: Integer = self.early_axes.iter().map(|&axis| &point[axis]).sum();
            let is_all_early = early == degree;
            let place = Window {
                stage: usize::from(!self.early_axes.iter().any(|&axis| point[axis] == degree)),
                // Once an axis is settled, its coordinate adds few cases.
                degree: (if is_all_early {
                    degree
                } else {
                    degree - &early + early / 256u16
                })
                .try_into()
                .unwrap_or(u32::MAX),
            };
            self.pool.push(Probe {
                place,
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
        let minus_v = found.g.iter().zip(&found.f).map(|(g, f)| g.minus(f));
        let slopes: Vec<T> = found
            .f
            .iter()
            .cloned()
            .map(Ok)
            .chain(minus_v)
            .collect::<Result<_, _>>()?;
        let mut numerators = slopes.clone();
        let mut trial = found.clone();
        let mut fineness = T::ONE;
        // The judge takes longer the more points there are, so after some refusals the steps grow.
        let mut patience = (20_000 / self.pool.len().max(1)).min(24);
        let mut last_wrong = None;
        for tries in 0.. {
            budget.poll(tries)?;
            if fineness.times(equations.denominator())? >= found.b {
                break;
            }
            for (numerator, slope) in numerators.iter_mut().zip(&slopes) {
                *numerator = slope.rescale(&fineness, &found.b)?;
            }
            let b = equations.complete(&mut numerators, &fineness)?;
            set_candidate(&mut trial, &numerators, b)?;
            last_wrong = self.first_wrong(last_wrong.iter().chain(&self.pool), &trial)?;
            if last_wrong.is_none() {
                match self
                    .judge
                    .objections_in_passing(&trial.inequality(), budget)?
                {
                    Some(gaps) if gaps.is_empty() => return Ok(trial.inequality().tidied()),
                    gaps => self.learn(gaps.iter().flatten(), true)?,
                }
                match patience.checked_sub(1) {
                    Some(less) => patience = less,
                    None => fineness = fineness.times(&T::from(2))?,
                }
            }
            let stride = if tries < 1 << 13 {
                T::ONE
            } else {
                fineness.over(&T::from(256))
            };
            fineness = fineness.plus(&stride)?;
        }
        Ok(found.inequality().tidied())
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
                let degree = near
                    .place
                    .degree
                    .checked_next_power_of_two()
                    .unwrap_or(u32::MAX);
                *window = Window {
                    degree,
                    ..near.place
                }
                .max(*window);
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
