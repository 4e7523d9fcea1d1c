//! Gaps from candidates. If a candidate holds at the generators, then each of its own minimal
//! generators that is not among them is a gap, a *stranger*. With no stranger, it defines the semigroup.

use std::collections::BTreeSet;

use super::tight::tightened;
use crate::affine::{Inequality, hilbert};
use crate::arithmetic::{Integer, floor_div};
use crate::budget::Budget;
use crate::certificate::{Proof, Step, Witness};
use crate::error::{Result, unless_limited};
use crate::point::Point;
use crate::recognition::listed::Judge;

/// So many of the nearest strangers are taken from one candidate, and as many spread over the rest.
const CATCH: usize = 24;

/// With fewer generators, one of the first candidates is judged sooner than it is rounded.
const LEAST_TO_ROUND: usize = 40;
/// The greatest modulus that a candidate is rounded to.
const MOST_ROUNDED: u16 = 500;

/// The inequality with this modulus whose f/b and g/b are nearest to those of a candidate.
fn rounded(candidate: &Inequality, modulus: &Integer) -> Inequality {
    let b = candidate.b();
    let nearest = |c: &Integer| floor_div(&(2 * c * modulus + b), &(2 * b));
    let [f, g] = [candidate.f(), candidate.g()].map(|form| form.iter().map(nearest).collect());
    Inequality::from_parts(f, modulus.clone(), g)
}

fn degree(point: &Point) -> Integer {
    point.iter().sum()
}

pub(super) struct Strangers<'a> {
    /// Sorted.
    generators: &'a [Point],
    greatest_degree: Integer,
    pub witnesses: Vec<Witness>,
    /// The last tight inequality that was tried.
    last_tight: Option<Inequality>,
    /// An inequality that was found to define the semigroup.
    pub accepted: Option<Inequality>,
}

impl<'a> Strangers<'a> {
    pub fn new(generators: &'a [Point]) -> Self {
        let greatest_degree = generators.iter().map(degree).max().unwrap_or(Integer::ONE);
        Self {
            generators,
            greatest_degree,
            witnesses: Vec::new(),
            last_tight: None,
            accepted: None,
        }
    }

    /// The witnesses of the gaps that some proofs use.
    pub fn witnesses_for(self, proofs: &[Proof]) -> Vec<Witness> {
        let mut used = BTreeSet::new();
        for step in proofs.iter().flat_map(|proof| &proof.steps) {
            if let Step::Gap { point, .. } = step {
                used.insert(point);
            }
        }
        let mut witnesses = self.witnesses;
        for witness in &mut witnesses {
            witness.gaps.retain(|gap| used.remove(gap));
        }
        witnesses.retain(|witness| !witness.gaps.is_empty());
        witnesses
    }

    /// Room for some times as many vectors as the generators would need.
    fn modest(&self, budget: &Budget) -> Budget {
        budget.capped(10 * (30 * self.generators.len() as u64 + 1_000))
    }

    /// Some strangers of an inequality that holds at the generators, or none if it has none.
    pub fn of(&mut self, candidate: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
        // A candidate can have far more generators than the semigroup, but then it has a stranger early.
        let mut window = Integer::from(if candidate.dimension() < 4 { 32 } else { 8 });
        let mut has_tried_all = false;
        loop {
            // Past the generators, all the rest is tried once, as it is often no dearer.
            let mut found = None;
            if window >= self.greatest_degree && !std::mem::replace(&mut has_tried_all, true) {
                found =
                    unless_limited(hilbert::up_to_degree(candidate, None, &self.modest(budget)))?;
            }
            let found = found.map_or_else(
                || hilbert::up_to_degree(candidate, Some(&window), budget),
                Ok,
            )?;
            let mut points = found.points;
            points.retain(|point| self.generators.binary_search(point).is_err());
            if !points.is_empty() {
                points.sort_by_cached_key(degree);
                let far = points.split_off(points.len().min(CATCH));
                let stride = far.len().div_ceil(CATCH).max(1);
                points.extend(far.into_iter().rev().step_by(stride));
                self.witnesses.push(Witness {
                    inequality: candidate.tidied(),
                    gaps: points.clone(),
                });
                return Ok(points);
            }
            if found.is_complete {
                self.accepted = Some(candidate.clone());
                return Ok(points);
            }
            window *= 4u8;
        }
    }

    /// The strangers of the tight inequality beside a candidate, if that is new, may be right and is cheap.
    fn of_tight(&mut self, candidate: &Inequality, budget: &Budget) -> Result<Option<Vec<Point>>> {
        let tight = tightened(candidate, self.generators, budget)?;
        let mut gaps = self.witnesses.iter().flat_map(|witness| &witness.gaps);
        if self.last_tight.as_ref() == Some(&tight) || gaps.any(|gap| tight.holds(gap)) {
            return Ok(None);
        }
        self.last_tight = Some(tight.clone());
        unless_limited(self.of(&tight, &self.modest(budget)))
    }

    /// The strangers of roundings of a candidate, or `None` if they yield nothing. A candidate can have
    /// far more generators than the semigroup, and a rounding with a small modulus has fewer.
    fn of_roundings(
        &mut self,
        candidate: &Inequality,
        budget: &Budget,
    ) -> Result<Option<Vec<Point>>> {
        let mut found = Vec::new();
        let mut judged = 0;
        for modulus in 1..=MOST_ROUNDED {
            budget.check()?;
            let rounded = rounded(candidate, &modulus.into());
            let mut gaps = self.witnesses.iter().flat_map(|witness| &witness.gaps);
            if !self.generators.iter().all(|a| rounded.holds(a))
                || gaps.any(|gap| rounded.holds(gap))
            {
                continue;
            }
            match self.objections_in_passing(&rounded, budget)? {
                Some(gaps) if gaps.is_empty() => return Ok(Some(gaps)),
                gaps => found.extend(gaps.into_iter().flatten()),
            }
            judged += 1;
            if judged == CATCH || found.iter().any(|gap| candidate.holds(gap)) {
                break;
            }
        }
        Ok(Some(found).filter(|found| !found.is_empty()))
    }
}

impl Judge for Strangers<'_> {
    fn objections(&mut self, candidate: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
        let is_dear = self.generators.len() >= LEAST_TO_ROUND || self.witnesses.len() >= 3;
        if is_dear && let Some(gaps) = self.of_roundings(candidate, budget)? {
            return Ok(gaps);
        }
        if let Some(gaps) = self.of_tight(candidate, budget)? {
            return Ok(gaps);
        }
        if !is_dear {
            if let Some(gaps) = self.objections_in_passing(candidate, budget)? {
                return Ok(gaps);
            }
            if let Some(gaps) = self.of_roundings(candidate, budget)? {
                return Ok(gaps);
            }
        }
        self.of(candidate, budget)
    }

    fn objections_in_passing(
        &mut self,
        candidate: &Inequality,
        budget: &Budget,
    ) -> Result<Option<Vec<Point>>> {
        unless_limited(self.of(candidate, &self.modest(budget)))
    }
}
