//! A lattice point of a polytope, or a proof that it has none, in the manner of Lenstra.
//!
//! Scale each form to the width of its range, so that the polytope becomes round, and reduce the
//! lattice in that measure. Then the polytope either holds a point near its centre, or it meets
//! only a few of the layers of the last basis vector. Each layer is a problem of one dimension
//! less. So the time grows with the digits of the numbers, and not with their size.

use dashu_int::ops::BitTest;

use super::reduce::Basis;
use super::tableau::Tableau;
use crate::arithmetic::{Integer, dot};
use crate::budget::Budget;
use crate::error::Result;
use crate::point::Point;

/// So many layers are tried without a new reduction.
const FEW_LAYERS: u8 = 3;

/// An integer linear form with the least and the greatest value that it may take.
#[derive(Clone, Debug)]
pub(crate) struct Bounded {
    pub form: Vec<Integer>,
    pub low: Integer,
    pub high: Integer,
}

/// A step of a proof that a polytope has no lattice point. The proof ends when a range is empty.
#[derive(Clone, Debug)]
pub(crate) enum Deduction {
    /// These forms add up to 0 under these weights, so the others bound the first.
    Identity(Vec<(usize, Integer)>),
    /// One more form, which gets the next number and its range from this identity.
    Form(Vec<Integer>, Vec<(usize, Integer)>),
    /// A proof for each value of the last form, from its least on.
    Cases(Vec<Vec<Deduction>>),
}

/// The part of the polytope in which the coordinates from `free` on are fixed.
#[derive(Clone)]
struct Layer<'a> {
    bounds: &'a [Bounded],
    tableau: Tableau,
    basis: Basis,
    free: usize,
    /// The sum of the fixed coordinates times their vectors.
    origin: Point,
    proof: Vec<Deduction>,
}

/// A lattice point within all bounds, or the proof that there is none. The forms must leave no
/// direction unbounded.
pub(crate) fn lattice_point(
    bounds: &[Bounded],
    budget: &Budget,
) -> Result<Result<Point, Vec<Deduction>>> {
    if bounds.iter().any(|bound| bound.low > bound.high) {
        return Ok(Err(Vec::new()));
    }
    let dimension = bounds[0].form.len();
    let with_range =
        |bound: &Bounded| (bound.form.clone(), [bound.low.clone(), bound.high.clone()]);
    let mut whole = Layer {
        bounds,
        tableau: Tableau::new(dimension, bounds.iter().map(with_range)),
        basis: Basis::standard(dimension),
        free: dimension,
        origin: vec![Integer::ZERO; dimension],
        proof: Vec::new(),
    };
    if !whole.make_round(budget)? {
        return Ok(Err(whole.proof));
    }
    whole.search(true, budget)
}

impl Layer<'_> {
    /// Gives a form its true range, and tells whether a real point is left.
    fn tighten(&mut self, form: usize, budget: &Budget) -> Result<bool> {
        for side in [0, 1] {
            let telling = self.tableau.optimize(form, side, budget)?;
            if self.tableau.narrow(telling) {
                self.proof
                    .push(Deduction::Identity(self.tableau.identity(telling)));
            }
            let [low, high] = self.tableau.range(telling);
            if low > high {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Reduces the free vectors in the measure of the true ranges, if a real point is left.
    fn make_round(&mut self, budget: &Budget) -> Result<bool> {
        let mut width_bits = Vec::new();
        for form in 0..self.bounds.len() {
            if !self.tighten(form, budget)? {
                return Ok(false);
            }
            let [low, high] = self.tableau.range(form);
            width_bits.push((high - low).bit_len());
        }
        let widest = width_bits.iter().copied().max().unwrap_or(0);
        let image = |vector: &Point| {
            let forms = self.bounds.iter().zip(&width_bits);
            let scaled = forms.map(|(bound, bits)| dot(&bound.form, vector) << (widest - bits));
            scaled.collect()
        };
        let images: Vec<Point> = self.basis.vectors[..self.free].iter().map(image).collect();
        self.basis.reduce(&images, budget)?;
        Ok(true)
    }

    /// Adds the last free coordinate as a form, and returns its number if it has a value.
    fn add_coordinate(&mut self, budget: &Budget) -> Result<Option<usize>> {
        let coordinate = self.basis.duals[self.free - 1].clone();
        let form = self.tableau.push(&coordinate);
        self.proof
            .push(Deduction::Form(coordinate, self.tableau.identity(form)));
        let [low, high] = self.tableau.range(form);
        Ok((low <= high && self.tighten(form, budget)?).then_some(form))
    }

    fn search(mut self, is_round: bool, budget: &Budget) -> Result<Result<Point, Vec<Deduction>>> {
        if self.free == 0 {
            // The last value was within its true range, and it leaves one real point.
            debug_assert!(self.holds_origin());
            return Ok(Ok(self.origin));
        }
        let Some(form) = self.add_coordinate(budget)? else {
            return Ok(Err(self.proof));
        };
        let [low, high] = self.tableau.range(form).clone();
        if !is_round && &high - &low >= FEW_LAYERS.into() {
            return match self.make_round(budget)? {
                true => self.search(true, budget),
                false => Ok(Err(self.proof)),
            };
        }
        // From the middle outwards, as the middle layers are the largest.
        let mut proof = std::mem::take(&mut self.proof);
        let mut cases = std::collections::VecDeque::new();
        let mut below: Integer = (&low + &high) >> 1;
        let mut above = &below + 1u8;
        while below >= low || above <= high {
            let goes_down = &below - &low >= &high - &above;
            let value = if goes_down { &below } else { &above };
            match self.at(form, value).search(false, budget)? {
                Ok(point) => return Ok(Ok(point)),
                Err(case) if goes_down => {
                    cases.push_front(case);
                    below -= 1u8;
                }
                Err(case) => {
                    cases.push_back(case);
                    above += 1u8;
                }
            }
        }
        proof.push(Deduction::Cases(cases.into()));
        Ok(Err(proof))
    }

    fn holds_origin(&self) -> bool {
        let holds =
            |bound: &Bounded| (&bound.low..=&bound.high).contains(&&dot(&bound.form, &self.origin));
        self.bounds.iter().all(holds)
    }

    /// The layer in which the last free coordinate, which is `form`, has a value.
    fn at(&self, form: usize, value: &Integer) -> Self {
        let mut layer = self.clone();
        layer.free -= 1;
        layer.tableau.fix(form, value);
        for (c, step) in layer.origin.iter_mut().zip(&self.basis.vectors[layer.free]) {
            *c += value * step;
        }
        layer
    }
}
