//! Checks that the generators fix g on a face, and so that some of them are periods.

use super::axes::{GeneratorList, lies_on};
use super::span::Span;
use super::witness::fault_of_witness;
use super::{Verdict, reject, value_at};
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::certificate::ShiftedElement;
use crate::error::Result;
use crate::point::Point;

pub(super) const NOT_FORCED: &str = "the generators do not force this height";

/// A face on which every inequality for the semigroup has a multiple of the height as its g.
///
/// A period p has g·p = 0, and so f·p ≡ 0 modulo b. Adding it changes neither side.
pub(super) struct Face<'a> {
    pub height: &'a [Integer],
    pub axes: Vec<usize>,
    pub periods: Vec<&'a Point>,
    /// Their lattice.
    pub lattice: Span,
    /// The other generators of the face, each after its height, and sorted.
    pub rising: Vec<(Integer, &'a Point)>,
}

/// Whether g is a multiple of the height on the level axes and those where the height is not 0.
///
/// It is 0 on the level axes, so with one other axis nothing is left to show. Otherwise let i be a
/// filled axis and j an empty one. A generator of height 0 in their plane leans furthest towards j,
/// as none has a negative height. So g vanishes there too, which fixes gᵢ/gⱼ.
fn is_forced(height: &[Integer], generators: &GeneratorList) -> bool {
    let axes = || 0..generators.dimension;
    let filled: Vec<usize> = axes().filter(|&i| height[i] > Integer::ZERO).collect();
    let empty: Vec<usize> = axes().filter(|&j| height[j] < Integer::ZERO).collect();
    let has_period = |i: usize, j: usize| {
        let plane = [i, j];
        let mut in_plane = generators.on_face(&plane);
        in_plane.any(|a| value_at(height, a).is_zero())
    };
    filled.iter().all(|&i| generators.is_filled(i))
        && empty.iter().all(|&j| generators.on_axis(j).is_empty())
        && (filled.len() == 1 || (filled.len() > 1 && !empty.is_empty()))
        && filled
            .iter()
            .all(|&i| empty.iter().all(|&j| has_period(i, j)))
}

impl<'a> Face<'a> {
    /// `None` unless the generators force this height, and its coefficients are coprime.
    pub fn of(
        height: &'a [Integer],
        generators: &GeneratorList<'a>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let n = generators.dimension;
        if height.len() != n || !gcd(height).is_one() || !is_forced(height, generators) {
            return Ok(None);
        }
        let level = generators.level_axes();
        let is_on_face = |axis: &usize| level.contains(axis) || !height[*axis].is_zero();
        let axes: Vec<usize> = (0..n).filter(is_on_face).collect();
        let on_face = generators.points.iter().filter(|a| lies_on(a, &axes));
        let mut rising: Vec<_> = on_face.map(|a| (value_at(height, a), a)).collect();
        rising.sort();
        if rising[0].0 < Integer::ZERO {
            return Ok(None);
        }
        let count = rising.partition_point(|(height, _)| height.is_zero());
        let periods: Vec<&Point> = rising.drain(..count).map(|(_, a)| a).collect();
        Ok(Some(Self {
            height,
            axes,
            lattice: Span::of(periods.iter().copied(), n, budget)?,
            periods,
            rising,
        }))
    }
}

/// Checks that a gap differs from an element by periods. No inequality tells the two apart.
pub(super) fn check_shifted_element(
    ShiftedElement {
        height,
        witness,
        summands,
    }: &ShiftedElement,
    generators: &GeneratorList,
    budget: &Budget,
) -> Result<Verdict> {
    let Some(face) = Face::of(height, generators, budget)? else {
        return reject(NOT_FORCED);
    };
    if let Some(fault) = fault_of_witness(witness, generators, budget)? {
        return reject(fault);
    }
    let [gap] = &witness.gaps[..] else {
        return reject("the witness must have one gap");
    };
    let mut difference = gap.clone();
    for (generator, times) in summands {
        if !generators.contains(generator) || *times <= Integer::ZERO {
            return reject("each summand must be a generator, taken a positive number of times");
        }
        for (c, step) in difference.iter_mut().zip(generator) {
            *c -= times * step;
        }
    }
    if !face.lattice.holds(&difference) {
        return reject("the gap and the element do not differ by periods");
    }
    Ok(Verdict::Valid)
}
