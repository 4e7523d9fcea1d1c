//! Finds a point that a candidate inequality gets wrong.
//!
//! The axes come first, one by one, because an axis leaves only two cases open in the end. Then come
//! all points, by degree, as splits of low degree have few cases. A pool keeps the points that were
//! wrong before; only when it has none is the candidate compared with the gaps, within a window
//! that grows until it covers everything.

use std::borrow::Cow;

use super::differences::{Aim, differences};
use super::search::Facts;
use crate::affine::walk::Coefficients;
use crate::affine::{GapSet, degree};
use crate::budget::Budget;
use crate::exact::{Exact, Fault, Overflow};

/// Each axis leaves two cases, so many axes in a row leave too many. From this dimension on, a point of
/// the pool is tried right after the last axis that it uses, where it often rules one of the two out.
const MANY_AXES: usize = 8;

/// A place in the order of the points, and the window of all points up to it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Window {
    /// An axis, or n for the whole space.
    pub stage: usize,
    pub degree: u32,
}

impl Window {
    pub const FIRST: Self = Self {
        stage: 0,
        degree: 4,
    };
    const ALL: Self = Self {
        stage: usize::MAX,
        degree: u32::MAX,
    };
}

/// A point of the pool.
#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub place: Window,
    pub offset: usize,
    pub is_gap: bool,
}

/// The gaps of an axis or of the whole space.
struct Stage<'a> {
    gaps: Cow<'a, GapSet>,
    /// No minimal generator has a greater degree: it would split into two halves that are no gaps.
    last_degree: u32,
}

pub(super) struct Oracle<'a> {
    dimension: usize,
    /// Empty if the pool is all that is known.
    stages: Vec<Stage<'a>>,
    /// For each axis, its least element that the multiplicity does not divide.
    second_generators: Vec<u32>,
    coordinates: Vec<u32>,
    /// Sorted by place.
    pool: Vec<Probe>,
}

impl<'a> Oracle<'a> {
    pub fn new(gaps: &'a GapSet) -> Self {
        let n = gaps.dimension();
        let axes = (0..n)
            .filter(|_| n > 1)
            .map(|axis| Cow::Owned(gaps.face(&[axis])));
        let stage = |gaps: Cow<'a, GapSet>| Stage {
            last_degree: u32::try_from(2 * gaps.max_degree() + 1).unwrap_or(u32::MAX - 1),
            gaps,
        };
        let mut oracle = Self {
            stages: axes.chain([Cow::Borrowed(gaps)]).map(stage).collect(),
            ..Self::knowing(n, [])
        };
        // The multiplicity m of an axis leaves m cases where its gaps would leave m², so it goes first.
        for axis in 0..n {
            let m = oracle.multiplicity(axis);
            let gaps = &oracle.stages[axis].gaps;
            oracle.second_generators.push(
                (m + 1..)
                    .find(|&c| (m == 1 || c % m != 0) && !gaps.contains(&[c]))
                    .unwrap_or(m),
            );
            let probe = oracle.on_axis(axis, m, false);
            oracle.pool.push(Probe {
                place: Window {
                    stage: axis,
                    degree: 0,
                },
                ..probe
            });
        }
        oracle
    }

    /// An oracle that knows only these points, each with whether it is a gap.
    pub fn knowing<'p>(
        dimension: usize,
        points: impl IntoIterator<Item = (&'p [u32], bool)>,
    ) -> Self {
        let mut oracle = Self {
            dimension,
            stages: Vec::new(),
            second_generators: Vec::new(),
            coordinates: Vec::new(),
            pool: Vec::new(),
        };
        for (point, is_gap) in points {
            oracle.learn(point, is_gap);
        }
        oracle
    }

    /// The least nonzero element of an axis.
    pub fn multiplicity(&self, axis: usize) -> u32 {
        self.stages[axis]
            .gaps
            .row([].into_iter())
            .first()
            .filter(|run| run.first == 1)
            .map_or(1, |run| run.last + 1)
    }

    pub fn dimension(&self) -> usize {
        self.dimension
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

    pub fn point(&self, probe: Probe) -> &[u32] {
        &self.coordinates[probe.offset..][..self.dimension]
    }

    /// The point c·eᵢ, which does not join the pool.
    fn on_axis(&mut self, axis: usize, c: u32, is_gap: bool) -> Probe {
        let offset = self.coordinates.len();
        self.coordinates
            .extend((0..self.dimension).map(|other| if other == axis { c } else { 0 }));
        Probe {
            place: Window {
                stage: axis,
                degree: c,
            },
            offset,
            is_gap,
        }
    }

    /// Two tests that end nearly all of the m cases of an axis in O(log m) steps each: the
    /// candidate's own multiplicity must be no gap, and the second generator must be a solution.
    fn quickly_wrong<T: Exact>(
        &mut self,
        candidate: &Coefficients<T>,
        axis: usize,
    ) -> Result<Option<Probe>, Overflow> {
        let f = &candidate.f[axis];
        let b = &candidate.b;
        let g = &candidate.g[axis];
        let m = self.multiplicity(axis);
        let holds =
            |c: u32| {
                Ok(T::advance(&T::ZERO, f, &i64::from(c).into(), b)
                    <= g.times(&i64::from(c).into())?)
            };
        if m == 1 || !holds(m)? {
            return Ok((!holds(m)?).then(|| self.on_axis(axis, m, false)));
        }
        let least = least_denominator([f.minus(g)?, b.clone()], [f.clone(), b.clone()])?;
        if let Some(gap) = least.to_i64().filter(|&least| least < m.into()) {
            return Ok(Some(self.on_axis(axis, gap as u32, true)));
        }
        let second = self.second_generators[axis];
        Ok((!holds(second)?).then(|| self.on_axis(axis, second, false)))
    }

    fn learn(&mut self, point: &[u32], is_gap: bool) -> Probe {
        let degree = u32::try_from(degree(point)).unwrap_or(u32::MAX);
        let last_axis = point.iter().rposition(|&c| c > 0).unwrap_or(0);
        let is_early = point[last_axis] == degree || self.dimension >= MANY_AXES;
        let stage = if is_early { last_axis } else { self.dimension };
        let probe = Probe {
            place: Window { stage, degree },
            offset: self.coordinates.len(),
            is_gap,
        };
        self.coordinates.extend_from_slice(point);
        self.pool.insert(
            self.pool
                .partition_point(|known| known.place <= probe.place),
            probe,
        );
        probe
    }

    fn wrong_in_pool<T: Exact>(
        &self,
        candidate: &Coefficients<T>,
        window: Window,
    ) -> Result<Option<Probe>, Overflow> {
        self.first_wrong(
            self.pool.iter().take_while(|probe| probe.place <= window),
            candidate,
        )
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
        // The pool has dealt with the degrees that it knows; a candidate that it passes mostly fits.
        let known = self.pool.last().map_or(0, |probe| probe.place.degree);
        let full = self.full_window();
        let mut window = Window {
            degree: known
                .saturating_mul(2)
                .max(Window::FIRST.degree)
                .min(full.degree),
            ..full
        };
        Ok(self
            .wrong_point(candidate, &mut window, Aim::Near, budget)?
            .is_none())
    }

    /// With gᵢ ≤ 0 and fᵢ ≢ 0, the candidate has infinitely many gaps on the axis.
    fn wrong_on_axis<T: Exact>(
        &mut self,
        candidate: &Coefficients<T>,
        axis: usize,
    ) -> Result<Probe, Overflow> {
        let mut point = vec![0; self.dimension];
        loop {
            point[axis] += 1;
            let is_gap = self.stages[axis].gaps.contains(&point[axis..=axis]);
            if candidate.holds(T::lifted(&point))? == is_gap {
                return Ok(self.learn(&point, is_gap));
            }
        }
    }
}

impl<T: Exact> Facts<T> for Oracle<'_> {
    fn coordinates(&self, probe: Probe) -> impl Iterator<Item = T> + Clone {
        T::lifted(self.point(probe))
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
            if window.stage < self.dimension
                && let Some(probe) = self.quickly_wrong(candidate, window.stage)?
            {
                return Ok(Some(probe));
            }
            if aim == Aim::Near
                && let Some(probe) = self.wrong_in_pool(candidate, *window)?
            {
                return Ok(Some(probe));
            }
            let Window { stage, degree } = *window;
            let n = self.dimension;
            let Stage { gaps, last_degree } = &self.stages[stage];
            let axes = if stage < n { stage..stage + 1 } else { 0..n };
            let last_degree = *last_degree;
            if let Some(axis) = axes.clone().find(|&axis| candidate.g[axis] <= T::ZERO) {
                return Ok(Some(self.wrong_on_axis(candidate, axis)?));
            }
            let face = Coefficients {
                f: candidate.f[axes.clone()].to_vec(),
                b: candidate.b.clone(),
                g: candidate.g[axes.clone()].to_vec(),
            };
            let mut whole = vec![0; n];
            let mut first = None;
            for (_, point, is_gap) in differences(gaps, &face.inequality(), degree, aim, budget)? {
                whole[axes.clone()].copy_from_slice(&point);
                let probe = self.learn(&whole, is_gap);
                first.get_or_insert(probe);
            }
            if first.is_some() || *window >= self.full_window() {
                return Ok(first);
            }
            *window = if degree < last_degree {
                // Once the window holds a fair share of the gaps, more steps cost more than they save.
                let doubled = degree.saturating_mul(2);
                Window {
                    stage,
                    degree: if doubled < last_degree / 3 {
                        doubled
                    } else {
                        last_degree
                    },
                }
            } else {
                Window {
                    stage: stage + 1,
                    ..Window::FIRST
                }
            };
        }
    }
}

/// The least x ≥ 1 with an integer between x·low and x·high, for fractions [numerator, denominator]
/// with low ≤ high. It is the denominator of the common part of their continued fractions.
fn least_denominator<T: Exact>(mut low: [T; 2], mut high: [T; 2]) -> Result<T, Overflow> {
    let mut before = T::ONE;
    let mut last = T::ZERO;
    loop {
        let ceiling = low[0].over_up(&low[1])?;
        let floor = high[0].over(&high[1]);
        if ceiling <= floor {
            return ceiling.times(&last)?.plus(&before);
        }
        (before, last) = (last.clone(), floor.times(&last)?.plus(&before)?);
        let invert = |[numerator, denominator]: [T; 2]| {
            [denominator.clone(), numerator.modulo(&denominator)]
        };
        (low, high) = (invert(high), invert(low));
    }
}
