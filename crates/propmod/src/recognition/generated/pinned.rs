//! The search on the generators, once for each way to pin the long axes.
//!
//! Let m be the least generator of an axis, and n the least that m does not divide. The band k of m
//! has kn ≡ ±1 modulo m, as the manual proves under "Pins". That leaves k and its mirror m − k.

use std::slice;

use super::directions::Directions;
use super::embedded_inequality;
use super::strangers::Strangers;
use crate::affine::generated::on_axis;
use crate::affine::{Coefficients, Inequality};
use crate::arithmetic::{Integer, denominator, inverse};
use crate::budget::Budget;
use crate::certificate::{Cases, Classes, Misfit, Pin, Proof, Witness};
use crate::error::Result;
use crate::exact::{Exact, Fault, with_fallback};
use crate::numerical::{Bezout, defining_intervals, invariants};
use crate::point::{Point, embedded};
use crate::recognition::coupled::CoupledRegion;
use crate::recognition::listed::Listed;
use crate::recognition::search::{Outcome, search};
use crate::recognition::space::RowKind;
use crate::recognition::tree;

/// Without a pin, an axis of multiplicity m takes about m cases. With one, it doubles the proof.
pub(super) const LEAST_PINNED: u8 = 9;
const MOST_PINS: usize = 6;

/// A smaller modulus is worth as much work as so many roundings may take to be judged.
const ROUNDINGS_WORTH: u64 = 8;

/// The assumption that the point m of an axis lies in band k.
#[derive(Clone)]
struct Band {
    axis: usize,
    m: Integer,
    k: Integer,
}

pub(super) struct PinnedSearch<'a> {
    generators: &'a [Point],
    directions: Directions,
    /// Those of the level axes, if they are given.
    level: Vec<Band>,
    pinned: Vec<Band>,
    strangers: Strangers<'a>,
    budget: &'a Budget,
}

impl<'a> PinnedSearch<'a> {
    /// A search with no pins yet.
    pub fn new(generators: &'a [Point], directions: Directions, budget: &'a Budget) -> Self {
        Self {
            generators,
            directions,
            level: Vec::new(),
            pinned: Vec::new(),
            strangers: Strangers::new(generators),
            budget,
        }
    }

    /// Decides a filled axis on its own, and returns the reason if it is a no. A long axis gets a
    /// pin, and the gaps that end its maximal intervals.
    pub fn study_axis(&mut self, axis: usize) -> Result<Option<Misfit>> {
        let numbers = on_axis(self.generators, axis);
        let m = &numbers[0];
        let Some(second) = numbers.iter().find(|n| !(*n % m).is_zero()) else {
            return Ok(None);
        };
        let sequence = match Bezout::from_generators(&numbers, self.budget)? {
            Ok(sequence) => sequence,
            Err(misfit) => return Ok(Some(misfit)),
        };
        if *m < LEAST_PINNED.into() || self.pinned.len() == MOST_PINS {
            return Ok(None);
        }
        let k = inverse(second, m).expect("the first terms of a Bézout sequence are coprime");
        let m = m.clone();
        self.pinned.push(Band { axis, m, k });
        let dimension = self.directions.dimension();
        let of_axis = invariants::inequality(&sequence);
        let maximal = &defining_intervals(&sequence)[0].maximal;
        let gap_at = |slope| embedded(&[denominator(&slope)], &[axis], dimension);
        self.strangers.witnesses.push(Witness {
            inequality: embedded_inequality(&of_axis, &[axis], dimension),
            gaps: [maximal.u(), maximal.v()].map(gap_at).into(),
        });
        Ok(None)
    }

    /// Takes the slope of each level axis from some classes, in the searches that follow.
    pub fn assume_slopes(&mut self, level: &[usize], classes: &Classes) {
        let band = |&axis: &usize| Band {
            axis,
            m: classes.modulus.clone(),
            k: classes.form[axis].clone(),
        };
        self.level = level.iter().map(band).collect();
    }

    /// The inequality, or a proof for each way to pin the axes.
    pub fn run(&mut self) -> Result<Result<Inequality, Cases>> {
        let mut proofs = Vec::new();
        // Bit i tells whether pin i is mirrored. Mirroring all changes nothing, so pin 0 never is,
        // unless the level axes have used up that choice.
        let stride = if self.level.is_empty() { 2 } else { 1 };
        for mirrored in (0..1 << self.pinned.len()).step_by(stride) {
            let small = self.search_case::<i64>(mirrored);
            match with_fallback(small, || self.search_case::<Integer>(mirrored))? {
                Ok(inequality) => return Ok(Ok(inequality)),
                Err(proof) => proofs.push(proof),
            }
        }
        Ok(Err(self.cases(proofs)))
    }

    /// The no that has a proof for each way to pin the axes.
    pub fn cases(&self, proofs: Vec<Proof>) -> Cases {
        let pins = self.pinned.iter().cloned();
        Cases {
            directions: self.directions.clone().into_list(),
            pins: pins.map(|Band { axis, k, .. }| Pin { axis, k }).collect(),
            witnesses: self.strangers.witnesses_for(&proofs),
            proofs,
        }
    }

    /// The region of the directions and of the pins, or the proof that it is empty.
    fn region<T: Exact>(&self, mirrored: usize) -> Result<Result<CoupledRegion<T>, Proof>, Fault> {
        let mut region = match self.directions.region::<T>(self.budget)? {
            Ok(region) => region,
            Err(proof) => return Ok(Err(proof)),
        };
        let dimension = self.directions.dimension();
        let mut pinned = self.pinned.clone();
        for (index, band) in pinned.iter_mut().enumerate() {
            if mirrored >> index & 1 == 1 {
                band.k = &band.m - &band.k;
            }
        }
        for Band { axis, m, k } in self.level.iter().chain(&pinned) {
            let band = T::from_big(k)?;
            let point = T::from_all(&embedded(slice::from_ref(m), &[*axis], dimension))?;
            for row in [RowKind::UAtLeast, RowKind::VAtMost] {
                if !region.axiom(row, &point, &band)? {
                    return Ok(Err(tree::one_sum(&region)?));
                }
            }
        }
        Ok(Ok(region))
    }

    /// The search with the pins mirrored as the bits of `mirrored` say.
    fn search_case<T: Exact>(
        &mut self,
        mirrored: usize,
    ) -> Result<Result<Inequality, Proof>, Fault> {
        let region = match self.region::<T>(mirrored)? {
            Ok(region) => region,
            Err(proof) => return Ok(Err(proof)),
        };
        let work_for_rounding = ROUNDINGS_WORTH * self.strangers.modest_work();
        let gaps: Vec<Point> = self.strangers.known_gaps().cloned().collect();
        let mut listed = Listed::new(
            self.directions.dimension(),
            self.pinned.iter().map(|band| band.axis).collect(),
            self.generators.iter(),
            gaps.iter(),
            &mut self.strangers,
        )?;
        let mut region = match search(&mut listed, region, self.budget)? {
            Outcome::Fits(_, region) => region,
            Outcome::Refuted(proof) => return Ok(Err(proof)),
        };
        // The judge may have accepted a neighbour of the candidate in its place.
        let accepted = listed.judge().accepted.as_ref();
        let accepted = accepted.expect("the search ends at an acceptance").clone();
        let found = Coefficients::unchanged(&accepted)?;
        let equations = region.equations()?;
        let shrink = |budget: &Budget| match listed.shrink(&found, equations, budget) {
            Err(Fault::Failed(error)) => Err(*error),
            shrunk_or_overflow => Ok(shrunk_or_overflow),
        };
        let smaller = self
            .budget
            .attempt(work_for_rounding, shrink)?
            .transpose()?;
        Ok(Ok(smaller.unwrap_or_else(|| accepted.tidied())))
    }
}
