//! Gaps from candidates. If a candidate holds at the generators, then each of its own minimal
//! generators that is not among them is a gap, a *stranger*. With no stranger, it defines the
//! semigroup.

use std::collections::BTreeSet;

use super::tight::tightened;
use crate::affine::{Inequality, generated, hilbert};
use crate::arithmetic::{Integer, floor_div};
use crate::budget::Budget;
use crate::certificate::{Proof, Witness};
use crate::error::Result;
use crate::point::{Point, big_degree};
use crate::recognition::listed::Judge;

/// So many of the nearest strangers are taken from one candidate, and as many spread over the rest.
const CATCH: usize = 24;

/// The work of the first turn of the cuts.
const FIRST_TURN: u64 = 50_000;
/// So many strangers are taken from the boxes.
const CATCH_BY_BOXES: usize = 4;

/// So many roundings of one candidate are judged.
const MOST_JUDGED: usize = 24;
/// The greatest modulus that a candidate is rounded to.
const MOST_ROUNDED: u16 = 500;

/// The inequality with this modulus whose f/b and g/b are nearest to those of a candidate.
fn rounded(candidate: &Inequality, modulus: &Integer) -> Inequality {
    let b = candidate.b();
    let nearest = |c: &Integer| floor_div(&(2 * c * modulus + b), &(2 * b));
    let [f, g] = [candidate.f(), candidate.g()].map(|form| form.iter().map(nearest).collect());
    Inequality::from_parts(f, modulus.clone(), g)
}

/// The nearest of some points, and as many spread over the rest.
fn selection(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_by_cached_key(|point| big_degree(point));
    let far = points.split_off(points.len().min(CATCH));
    let stride = far.len().div_ceil(CATCH).max(1);
    points.extend(far.into_iter().rev().step_by(stride));
    points
}

/// The judge of candidates for some generators.
pub(super) struct Strangers<'a> {
    /// Sorted.
    generators: &'a [Point],
    /// That of a generator.
    greatest_degree: Integer,
    /// The gaps found so far, each with the inequality that shows it.
    pub witnesses: Vec<Witness>,
    /// The last tight inequality that was tried.
    last_tight: Option<Inequality>,
    /// An inequality that was found to define the semigroup.
    pub accepted: Option<Inequality>,
}

impl<'a> Strangers<'a> {
    pub fn new(generators: &'a [Point]) -> Self {
        let degrees = generators.iter().map(|a| big_degree(a));
        let greatest_degree = degrees.max().unwrap_or(Integer::ONE);
        Self {
            generators,
            greatest_degree,
            witnesses: Vec::new(),
            last_tight: None,
            accepted: None,
        }
    }

    pub fn known_gaps(&self) -> impl Iterator<Item = &Point> {
        self.witnesses.iter().flat_map(|witness| &witness.gaps)
    }

    fn holds_at_known_gap(&self, inequality: &Inequality) -> bool {
        self.known_gaps().any(|gap| inequality.holds(gap))
    }

    /// The witnesses of the gaps that some proofs use, with each gap once.
    pub fn witnesses_for(&self, proofs: &[Proof]) -> Vec<Witness> {
        let mut used: BTreeSet<Point> = proofs.iter().flat_map(Proof::gaps).collect();
        let mut witnesses = self.witnesses.clone();
        for witness in &mut witnesses {
            witness.gaps.retain(|gap| used.remove(gap));
        }
        witnesses.retain(|witness| !witness.gaps.is_empty());
        witnesses
    }

    /// The work for some times as many vectors as the generators would need.
    pub fn modest_work(&self) -> u64 {
        hilbert::work_for(30 * self.generators.len() + 1_000)
    }

    /// Some strangers of an inequality that holds at the generators, or none if it has none.
    pub fn of(&mut self, candidate: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
        let gaps = selection(self.find(candidate, budget)?);
        if gaps.is_empty() {
            self.accepted = Some(candidate.clone());
        } else {
            self.witnesses.push(Witness {
                inequality: candidate.tidied(),
                gaps: gaps.clone(),
            });
        }
        Ok(gaps)
    }

    /// The cuts cost as much as the candidate has small generators, and the boxes grow steeply with
    /// the number of given ones. Where those are few, the two take ever longer turns.
    fn find(&self, candidate: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
        let by_cuts = |budget: &Budget| self.by_cuts(candidate, budget);
        let by_boxes = |budget: &Budget| {
            generated::missed_solutions(candidate, self.generators, CATCH_BY_BOXES, budget)
        };
        if self.generators.len() > generated::FEW_GENERATORS {
            return by_cuts(budget);
        }
        let mut turn = FIRST_TURN;
        loop {
            if let Some(found) = budget.attempt(turn, by_cuts)? {
                return Ok(found);
            }
            turn = turn.saturating_mul(8);
            if let Some(found) = budget.attempt(turn, by_boxes)? {
                return Ok(found);
            }
        }
    }

    fn by_cuts(&self, candidate: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
        // A candidate can have far more generators than the semigroup, but then it has a stranger
        // early. So they are listed up to a degree that grows.
        let mut degree = Integer::from(if candidate.dimension() < 4 { 32 } else { 8 });
        let mut has_tried_all = false;
        loop {
            // Past the generators, all the rest is tried once, as it is often no dearer.
            let mut all = None;
            if degree >= self.greatest_degree && !has_tried_all {
                has_tried_all = true;
                let uncapped = |budget: &Budget| hilbert::up_to_degree(candidate, None, budget);
                all = budget.attempt(self.modest_work(), uncapped)?;
            }
            let theirs = match all {
                Some(all) => all,
                None => hilbert::up_to_degree(candidate, Some(&degree), budget)?,
            };
            let mut strangers = theirs.points;
            strangers.retain(|point| self.generators.binary_search(point).is_err());
            if !strangers.is_empty() || theirs.is_complete {
                return Ok(strangers);
            }
            degree *= 4u8;
        }
    }

    /// The strangers of the tight inequality beside a candidate, if that is new, may be right and
    /// is cheap to judge.
    fn of_tight(&mut self, candidate: &Inequality, budget: &Budget) -> Result<Option<Vec<Point>>> {
        let tight = tightened(candidate, self.generators, budget)?;
        if self.last_tight.as_ref() == Some(&tight) || self.holds_at_known_gap(&tight) {
            return Ok(None);
        }
        self.last_tight = Some(tight.clone());
        self.objections_in_passing(&tight, budget)
    }

    /// The strangers of roundings of a candidate, or `None` if they yield nothing. A candidate can
    /// have far more generators than the semigroup, and a rounding with a small modulus has fewer.
    fn of_roundings(
        &mut self,
        candidate: &Inequality,
        budget: &Budget,
    ) -> Result<Option<Vec<Point>>> {
        let mut found = Vec::new();
        let mut judged = 0;
        for modulus in 1..=MOST_ROUNDED {
            budget.spend(100 * candidate.dimension() as u64)?;
            let rounded = rounded(candidate, &modulus.into());
            let holds_at_generators = self.generators.iter().all(|a| rounded.holds(a));
            if !holds_at_generators || self.holds_at_known_gap(&rounded) {
                continue;
            }
            match self.objections_in_passing(&rounded, budget)? {
                Some(gaps) if gaps.is_empty() => return Ok(Some(gaps)),
                Some(gaps) => found.extend(gaps),
                None => {}
            }
            judged += 1;
            // One gap that the candidate gets wrong is enough for the search to go on.
            if judged == MOST_JUDGED || found.iter().any(|gap| candidate.holds(gap)) {
                break;
            }
        }
        Ok(Some(found).filter(|found| !found.is_empty()))
    }
}

impl Judge for Strangers<'_> {
    /// Cheaper neighbours of the candidate are judged first. Its own strangers are the last resort.
    fn objections(&mut self, candidate: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
        // The boxes take no longer for a large modulus, so only many generators gain by rounding.
        let has_many = self.generators.len() > generated::FEW_GENERATORS;
        if has_many && let Some(gaps) = self.of_roundings(candidate, budget)? {
            return Ok(gaps);
        }
        if let Some(gaps) = self.of_tight(candidate, budget)? {
            return Ok(gaps);
        }
        self.of(candidate, budget)
    }

    fn objections_in_passing(
        &mut self,
        candidate: &Inequality,
        budget: &Budget,
    ) -> Result<Option<Vec<Point>>> {
        budget.attempt(self.modest_work(), |budget| self.of(candidate, budget))
    }
}
