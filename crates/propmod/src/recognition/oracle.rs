//! Finds a point that a candidate inequality gets wrong, for a finite set of gaps.
//!
//! The axes come first, one by one, because an axis leaves only two cases open in the end. Then
//! come all points, by degree, as splits of low degree have few cases. A pool keeps the points that
//! were wrong before; only when it has none is the candidate compared with the gaps, within a
//! window that grows until it covers everything.

use std::borrow::Cow;
use std::ops::Range;

use super::differences::differences;
use super::facts::{Aim, Fact, Facts, Probe, Window};
use super::pool::Pool;
use super::quick_tests::FirstGenerators;
use crate::affine::{Coefficients, GapSet};
use crate::budget::Budget;
use crate::exact::{Exact, Fault, Overflow};

/// The gaps of an axis or of the whole space.
struct Stage<'a> {
    gaps: Cow<'a, GapSet>,
    /// The axes that they lie on.
    axes: Range<usize>,
    /// No minimal generator has a greater degree: it would split into two halves that are no gaps.
    last_degree: u32,
}

impl<'a> Stage<'a> {
    fn new(gaps: Cow<'a, GapSet>, axes: Range<usize>) -> Self {
        Self {
            last_degree: u32::try_from(2 * gaps.max_degree() + 1).unwrap_or(u32::MAX - 1),
            gaps,
            axes,
        }
    }

    /// The window of this stage after one of this degree, or `None` if that covers it.
    fn wider_than(&self, degree: u32) -> Option<u32> {
        let doubled = degree.saturating_mul(2);
        if degree >= self.last_degree {
            None
        } else if doubled < self.last_degree / 3 {
            Some(doubled)
        } else {
            // Once the window holds a fair share of the gaps, more steps cost more than they save.
            Some(self.last_degree)
        }
    }
}

pub(super) struct Oracle<'a> {
    /// Each axis and then the whole space, which in dimension one are the same stage. Empty if the
    /// pool is all that is known.
    stages: Vec<Stage<'a>>,
    /// For each axis.
    first_generators: Vec<FirstGenerators>,
    pool: Pool,
}

impl<'a> Oracle<'a> {
    pub fn new(gaps: &'a GapSet) -> Self {
        let n = gaps.dimension();
        let mut stages = Vec::new();
        if n > 1 {
            let on_axis = |axis| Stage::new(Cow::Owned(gaps.face(&[axis])), axis..axis + 1);
            stages.extend((0..n).map(on_axis));
        }
        stages.push(Stage::new(Cow::Borrowed(gaps), 0..n));
        let mut pool = Pool::new(n);
        let mut first_generators = Vec::new();
        for (axis, stage) in stages[..n].iter().enumerate() {
            let first = FirstGenerators::of(&stage.gaps);
            // The multiplicity m leaves m cases where the gaps would leave m², so it goes first.
            pool.learn_first_of_axis(axis, first.multiplicity);
            first_generators.push(first);
        }
        Self {
            stages,
            first_generators,
            pool,
        }
    }

    /// An oracle that knows only these points.
    pub fn knowing(dimension: usize, facts: impl IntoIterator<Item = Fact<Vec<u32>>>) -> Self {
        let mut pool = Pool::new(dimension);
        for fact in facts {
            pool.learn(&fact.point, fact.is_gap);
        }
        Self {
            stages: Vec::new(),
            first_generators: Vec::new(),
            pool,
        }
    }

    /// The least nonzero element of an axis.
    pub fn multiplicity(&self, axis: usize) -> u32 {
        self.first_generators[axis].multiplicity
    }

    pub fn dimension(&self) -> usize {
        self.pool.dimension()
    }

    /// The window that covers every gap and every minimal generator.
    fn full_window(&self) -> Window {
        self.stages.last().map_or(Window::ALL, |whole| Window {
            stage: self.stages.len() - 1,
            degree: whole.last_degree,
        })
    }

    /// The greatest degree of a gap.
    pub fn max_degree(&self) -> u32 {
        self.full_window().degree / 2
    }

    fn wrong_in_pool<T: Exact>(
        &self,
        candidate: &Coefficients<T>,
        window: Window,
    ) -> Result<Option<Probe>, Overflow> {
        self.first_wrong(self.pool.within(window), candidate)
    }

    /// Whether the candidate is right on every point of the pool.
    pub fn pool_accepts<T: Exact>(&self, candidate: &Coefficients<T>) -> Result<bool, Overflow> {
        Ok(self.wrong_in_pool(candidate, Window::ALL)?.is_none())
    }

    /// Whether the candidate, with every gᵢ > 0, defines the set.
    pub fn accepts<T: Exact>(
        &mut self,
        candidate: &Coefficients<T>,
        budget: &Budget,
    ) -> Result<bool, Fault> {
        // The pool has dealt with the degrees that it knows; a candidate that it passes mostly
        // fits.
        let past_pool = self.pool.last_degree().saturating_mul(2);
        let mut window = self.full_window();
        window.degree = past_pool.max(Window::FIRST.degree).min(window.degree);
        let wrong = self.wrong_point(candidate, &mut window, Aim::Near, budget)?;
        Ok(wrong.is_none())
    }

    /// The first wrong point of an axis with gᵢ ≤ 0, where the candidate has infinitely many gaps.
    fn wrong_on_endless_axis<T: Exact>(
        &mut self,
        candidate: &Coefficients<T>,
        axis: usize,
    ) -> Result<Probe, Overflow> {
        let gaps = &self.stages[axis].gaps;
        let mut point = vec![0; self.dimension()];
        loop {
            point[axis] += 1;
            let is_gap = gaps.contains(&[point[axis]]);
            if candidate.holds(T::lifted(&point))? == is_gap {
                return Ok(self.pool.learn(&point, is_gap));
            }
        }
    }

    /// Compares the candidate with the gaps in one window of one stage. Some wrong points join the
    /// pool, and the best of them is returned.
    fn compare<T: Exact>(
        &mut self,
        candidate: &Coefficients<T>,
        window: Window,
        aim: Aim,
        budget: &Budget,
    ) -> Result<Option<Probe>, Fault> {
        let stage = &self.stages[window.stage];
        let axes = stage.axes.clone();
        if let Some(axis) = axes.clone().find(|&axis| candidate.g[axis] <= T::ZERO) {
            return Ok(Some(self.wrong_on_endless_axis(candidate, axis)?));
        }
        let on_face = Coefficients {
            f: candidate.f[axes.clone()].to_vec(),
            b: candidate.b.clone(),
            g: candidate.g[axes.clone()].to_vec(),
        };
        let wrong = differences(
            &stage.gaps,
            &on_face.inequality(),
            window.degree,
            aim,
            budget,
        )?;
        let mut whole = vec![0; self.dimension()];
        let mut best = None;
        for fact in wrong {
            whole[axes.clone()].copy_from_slice(&fact.point);
            let probe = self.pool.learn(&whole, fact.is_gap);
            best.get_or_insert(probe);
        }
        Ok(best)
    }
}

impl<T: Exact> Facts<T> for Oracle<'_> {
    fn coordinates(&self, probe: Probe) -> impl Iterator<Item = T> + Clone {
        T::lifted(self.pool.point(probe))
    }

    fn wrong_point(
        &mut self,
        candidate: &Coefficients<T>,
        window: &mut Window,
        aim: Aim,
        budget: &Budget,
    ) -> Result<Option<Probe>, Fault> {
        if self.stages.is_empty() {
            return Ok(self.wrong_in_pool(candidate, Window::ALL)?);
        }
        loop {
            let stage = window.stage;
            if let Some(first) = self.first_generators.get(stage)
                && let Some(wrong) = first.wrong_number(candidate, stage)?
            {
                return Ok(Some(self.pool.on_axis(stage, wrong.point, wrong.is_gap)));
            }
            if aim == Aim::Near
                && let Some(probe) = self.wrong_in_pool(candidate, *window)?
            {
                return Ok(Some(probe));
            }
            let wrong = self.compare(candidate, *window, aim, budget)?;
            if wrong.is_some() || *window >= self.full_window() {
                return Ok(wrong);
            }
            *window = match self.stages[stage].wider_than(window.degree) {
                Some(degree) => Window { stage, degree },
                None => Window {
                    stage: stage + 1,
                    ..Window::FIRST
                },
            };
        }
    }
}
