//! Decides a face on which the generators fix g, with no search. The manual has the theorem, under
//! "Recognition by periods".
//!
//! That g is the *height*, and the generators of height 0 are the *periods*. Modulo those, a point
//! is known by its height and a class, and the question is that of dimension one.

use std::collections::BTreeSet;

use super::embedded_inequality;
use super::sequence::Sequence;
use super::strangers::Strangers;
use crate::affine::Inequality;
use crate::arithmetic::{Integer, dot, inverse, modulo};
use crate::budget::Budget;
use crate::certificate::{
    Classes, Neighbour, Pairing, Periods, Refutation, ShiftedElement, Witness,
};
use crate::error::Result;
use crate::lattice::Echelon;
use crate::numerical::Fraction;
use crate::point::{Point, embedded, lies_on_face, restricted, unit};

/// What the periods say of a face.
pub(super) enum Finding {
    Refuted(Refutation),
    /// An inequality for the face, in Nⁿ. Each neighbour that passed the test has the pairing
    /// [`Pairing::Slopes`], with no cases yet.
    Defined(Inequality, Periods),
}

/// How many neighbours are tried.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    UntilOnePasses,
    /// All, as each that passes may give other slopes.
    All,
}

/// The generators of a face, in its coordinates.
pub(super) struct Face {
    axes: Vec<usize>,
    dimension: usize,
    height: Point,
    /// Sorted.
    generators: Vec<Point>,
    /// The lattice of the periods, with one more coordinate, which is 0.
    periods: Echelon,
    /// The other generators, each after its height, and sorted.
    rising: Vec<(Integer, Point)>,
}

fn extended(point: &[Integer], last: &Integer) -> Point {
    point.iter().chain([last]).cloned().collect()
}

impl Face {
    /// For a height that the generators force on the `level` axes and on those where it is not 0.
    pub fn new(
        generators: &[Point],
        height: &[Integer],
        level: &[usize],
        budget: &Budget,
    ) -> Result<Self> {
        let is_on_face = |axis: &usize| level.contains(axis) || !height[*axis].is_zero();
        let axes: Vec<usize> = (0..height.len()).filter(is_on_face).collect();
        let on_face = generators.iter().filter(|a| lies_on_face(a, &axes));
        let mut face = Self {
            dimension: height.len(),
            height: restricted(height, &axes),
            generators: on_face.map(|a| restricted(a, &axes)).collect(),
            periods: Echelon::new(axes.len() + 1),
            rising: Vec::new(),
            axes,
        };
        for a in &face.generators {
            budget.check()?;
            let height = dot(&face.height, a);
            if height.is_zero() {
                face.periods.add(extended(a, &Integer::ZERO));
            } else {
                face.rising.push((height, a.clone()));
            }
        }
        face.rising.sort();
        Ok(face)
    }

    fn in_whole_space(&self, point: &[Integer]) -> Point {
        embedded(point, &self.axes, self.dimension)
    }

    /// The lowest generators that are no multiple of the least modulo the periods, one of each
    /// class.
    fn neighbours(&self) -> Vec<&(Integer, Point)> {
        let flat = |a: &Point| extended(a, &Integer::ZERO);
        let mut multiples = self.periods.clone();
        multiples.add(flat(&self.rising[0].1));
        let is_other =
            |(_, a): &&(Integer, Point)| multiples.remainder(flat(a)).iter().any(|c| !c.is_zero());
        let mut others = self.rising.iter().filter(is_other).peekable();
        let lowest = others.peek().map(|(height, _)| height);
        let mut classes = BTreeSet::new();
        let lowest = others.take_while(|(height, _)| Some(height) == lowest);
        lowest
            .filter(|(_, a)| classes.insert(self.periods.remainder(flat(a))))
            .collect()
    }

    /// The sequence of the least generator and a neighbour, or the index of the sublattice that
    /// they span with the periods.
    fn start(&self, (n, neighbour): &(Integer, Point)) -> Result<Sequence, Integer> {
        let (m, least) = &self.rising[0];
        // If the heights have a common factor, so has the index, whatever k is.
        let k = inverse(&-n, m).unwrap_or_default();
        let l = (&k * n + 1u8) / m;
        let mut graph = self.periods.clone();
        graph.add(extended(least, &k));
        graph.add(extended(neighbour, &l));
        let count = self.axes.len();
        let index: Integer = (0..count).map(|i| graph.pivot(i)).product();
        if !index.is_one() {
            return Err(index);
        }
        // The lattice now holds (x, k) exactly when k is in the class of x.
        let modulus = graph.pivot(count);
        let class =
            |axis: usize| modulo(&-&graph.remainder(unit(axis, count + 1))[count], &modulus);
        let form = (0..count).map(class).collect();
        let low = (Fraction { x: m.clone(), k }, least.clone());
        let high = (Fraction { x: n.clone(), k: l }, neighbour.clone());
        Ok(Sequence::new(Classes { modulus, form }, low, high))
    }

    /// The test with one neighbour, and the whole sequence if it passes.
    fn pair(
        &self,
        neighbour: &(Integer, Point),
        budget: &Budget,
    ) -> Result<(Pairing, Option<Sequence>)> {
        let mut sequence = match self.start(neighbour) {
            Ok(sequence) => sequence,
            Err(index) => return Ok((Pairing::Sublattice { index }, None)),
        };
        let classes = Classes {
            modulus: sequence.classes.modulus.clone(),
            form: self.in_whole_space(&sequence.classes.form),
        };
        for of_one_height in self.rising.chunk_by(|one, other| one.0 == other.0) {
            if let Some(misfit) = sequence.take_in(of_one_height, budget)? {
                let misfit = Pairing::Misfit {
                    classes,
                    ends: sequence.ends(),
                    generator: self.in_whole_space(misfit),
                };
                return Ok((misfit, None));
            }
        }
        Ok((
            Pairing::Slopes {
                classes,
                cases: None,
            },
            Some(sequence),
        ))
    }

    /// The Bézout test, and then the search for a gap that differs from an element by periods.
    pub fn decide(&self, extent: Extent, budget: &Budget) -> Result<Finding> {
        let (least_height, least) = &self.rising[0];
        let mut periods = Periods {
            height: self.in_whole_space(&self.height),
            least: self.in_whole_space(least),
            neighbours: Vec::new(),
        };
        let mut passed = None;
        for neighbour in self.neighbours() {
            let (pairing, sequence) = self.pair(neighbour, budget)?;
            let generator = self.in_whole_space(&neighbour.1);
            periods.neighbours.push(Neighbour { generator, pairing });
            passed = passed.or(sequence);
            if passed.is_some() && extent == Extent::UntilOnePasses {
                break;
            }
        }
        let inequality = match &passed {
            Some(sequence) => sequence.inequality(&self.height).tidied(),
            // The least generator alone gives every class, so it has the height 1.
            None if periods.neighbours.is_empty() => {
                debug_assert!(least_height.is_one());
                let f = vec![Integer::ZERO; self.axes.len()];
                Inequality::from_parts(f, Integer::ONE, self.height.clone())
            }
            None => return Ok(Finding::Refuted(Refutation::Periods(periods))),
        };
        let strangers = Strangers::new(&self.generators).of(&inequality, budget)?;
        let inequality = embedded_inequality(&inequality, &self.axes, self.dimension);
        let Some(gap) = strangers.first() else {
            return Ok(Finding::Defined(inequality, periods));
        };
        let height = dot(&self.height, gap);
        let summands = match &passed {
            Some(sequence) => sequence.summands(height, gap),
            None => vec![(least, height)],
        };
        let summands = summands.into_iter().filter(|(_, times)| !times.is_zero());
        Ok(Finding::Refuted(Refutation::ShiftedElement(
            ShiftedElement {
                height: periods.height,
                witness: Witness {
                    inequality,
                    gaps: vec![self.in_whole_space(gap)],
                },
                summands: summands
                    .map(|(a, times)| (self.in_whole_space(a), times))
                    .collect(),
            },
        )))
    }
}
