//! Checks a no by the Bézout test modulo the periods.
//!
//! The theorem under *Recognition by periods* in docs/mathematics.md says this of every inequality
//! for the semigroup. Let P be a generator of least positive height, and suppose that not all
//! others are its multiples modulo the periods. Then one of the lowest that are not, Q, passes
//! three tests.
//!
//! 1. P, Q and the periods span all integer points of the face.
//! 2. With the classes that P and Q then fix, every generator fits the Bézout sequence.
//! 3. The inequality or its mirror has the slope cⱼ/q on each level axis j.

use std::collections::BTreeSet;

use super::axes::{GeneratorList, Grounds, lies_on};
use super::generated::{Band, check_cases};
use super::height::{Face, NOT_FORCED};
use super::{Verdict, reject, residue, value_at};
use crate::arithmetic::{Integer, Rational, denominator, inverse, ratio};
use crate::budget::Budget;
use crate::certificate::{Classes, Neighbour, Pairing, Periods};
use crate::error::Result;
use crate::point::{Point, Tuple};

/// Checks that every possible neighbour is listed, and that each fails one of the tests.
pub(super) fn check(
    periods: &Periods,
    generators: &GeneratorList,
    budget: &Budget,
) -> Result<Verdict> {
    let Some(face) = Face::of(&periods.height, generators, budget)? else {
        return reject(NOT_FORCED);
    };
    let least = &periods.least;
    if !face.rising.contains(&(face.rising[0].0.clone(), least)) {
        return reject(format!(
            "{} is no generator of the least positive height",
            Tuple(least)
        ));
    }
    if !lists_all_neighbours(periods, &face) {
        return reject(
            "the neighbours must be the lowest generators that are no multiple of the least",
        );
    }
    // The bands on the level axes that have been refuted, with their mirror images.
    let mut refuted: Vec<Vec<Band>> = Vec::new();
    for Neighbour { generator, pairing } in &periods.neighbours {
        budget.check()?;
        let pair = Pair {
            face: &face,
            least,
            neighbour: generator,
        };
        let is_right = match pairing {
            Pairing::Sublattice { index } => *index > Integer::ONE && *index == pair.index(),
            Pairing::Misfit {
                classes,
                ends,
                generator,
            } => pair.fixes(classes) && pair.breaks_off(classes, ends, generator, budget)?,
            Pairing::Slopes { classes, .. } if !pair.fixes(classes) => false,
            Pairing::Slopes {
                classes,
                cases: None,
            } => refuted.contains(&level_bands(classes, 1, generators)),
            Pairing::Slopes {
                classes,
                cases: Some(cases),
            } => {
                let bands = level_bands(classes, 1, generators);
                let verdict = check_cases(cases, Grounds::Generators, &bands, generators, budget)?;
                if !verdict.is_valid() {
                    return Ok(verdict);
                }
                refuted.extend([bands, level_bands(classes, -1, generators)]);
                true
            }
        };
        if !is_right {
            return reject(format!(
                "the neighbour {} is not ruled out",
                Tuple(generator)
            ));
        }
    }
    Ok(Verdict::Valid)
}

/// Whether there is a possible neighbour, and the listed ones are those, modulo the periods.
fn lists_all_neighbours(periods: &Periods, face: &Face) -> bool {
    let multiples = face.lattice.clone().with(&periods.least);
    let others: Vec<_> = face
        .rising
        .iter()
        .filter(|(_, a)| !multiples.holds(a))
        .collect();
    let Some((lowest, _)) = others.first() else {
        return false;
    };
    let possible = others.iter().filter(|(height, _)| height == lowest);
    let possible: BTreeSet<&Point> = possible.map(|(_, a)| *a).collect();
    let listed: BTreeSet<&Point> = periods.neighbours.iter().map(|q| &q.generator).collect();
    let classes = |points: &BTreeSet<&Point>| -> BTreeSet<Point> {
        points.iter().map(|a| face.lattice.class_of(a)).collect()
    };
    listed.is_subset(&possible) && classes(&listed) == classes(&possible)
}

/// The band of q·eⱼ for each level axis j, or with the sign −1 that of the mirror.
fn level_bands(classes: &Classes, sign: i8, generators: &GeneratorList) -> Vec<Band> {
    let band = |axis: usize| Band {
        axis,
        m: classes.modulus.clone(),
        k: residue(&classes.form[axis] * sign, &classes.modulus),
    };
    generators.level_axes().into_iter().map(band).collect()
}

/// The generators P and Q.
struct Pair<'a> {
    face: &'a Face<'a>,
    least: &'a Point,
    neighbour: &'a Point,
}

impl Pair<'_> {
    /// That of the lattice of P, Q and the periods.
    fn index(&self) -> Integer {
        let span = self
            .face
            .lattice
            .clone()
            .with(self.least)
            .with(self.neighbour);
        span.index_on(&self.face.axes)
    }

    /// The neighbours k/h(P) < l/h(Q) with 0 ≤ k < h(P), if the heights are coprime.
    fn fractions(&self) -> Option<[Rational; 2]> {
        let [m, n] = [self.least, self.neighbour].map(|a| value_at(self.face.height, a));
        let k = inverse(&-&n, &m)?;
        let l = (&k * &n + 1u8) / &m;
        Some([ratio(&k, &m), ratio(&l, &n)])
    }

    /// Whether height and class tell the points of the face apart modulo the periods, in such a way
    /// that P and Q have their [fractions](Self::fractions).
    ///
    /// Those are a basis of Z², so the map to Z × Z/q is onto. Modulo P that group has q·h(P)
    /// elements. If the face has as many modulo P and the periods, the map is one to one.
    fn fixes(&self, Classes { modulus, form }: &Classes) -> bool {
        let face = self.face;
        let is_reduced = |c: &Integer| Integer::ZERO <= *c && c < modulus;
        let is_sound = form.len() == face.height.len() && lies_on(form, &face.axes);
        let (true, Some([low, high])) = (is_sound && form.iter().all(is_reduced), self.fractions())
        else {
            return false;
        };
        let has_class = |a: &Point, k: &Integer| residue(value_at(form, a) - k, modulus).is_zero();
        let index = face.lattice.clone().with(self.least).index_on(&face.axes);
        index == modulus * denominator(&low)
            && has_class(self.least, low.numerator())
            && has_class(self.neighbour, high.numerator())
            && face.periods.iter().all(|p| has_class(p, &Integer::ZERO))
    }

    /// Whether the sequence that starts with P and Q stops at these `ends`, with `misfit` left out.
    fn breaks_off(
        &self,
        Classes { modulus, form }: &Classes,
        ends: &[Rational; 2],
        misfit: &Point,
        budget: &Budget,
    ) -> Result<bool> {
        let Some([mut v, mut u]) = self.fractions() else {
            return Ok(false);
        };
        let class_of = |a: &Point| residue(value_at(form, a), modulus);
        for of_one_height in self.face.rising.chunk_by(|one, other| one.0 == other.0) {
            let h = &of_one_height[0].0;
            let classes: BTreeSet<Integer> =
                of_one_height.iter().map(|(_, a)| class_of(a)).collect();
            // The fractions k/h between the ends have first ≤ k ≤ last. A neighbour of an end is
            // the next one outside them.
            let (first, last) = loop {
                budget.check()?;
                let (first, last) = ((&v * h).ceil(), (&u * h).floor());
                let fits = |k: Integer, end: &Rational, det: i8| {
                    let is_neighbour = &k * denominator(end) - h * end.numerator() == det.into();
                    is_neighbour && classes.contains(&residue(k, modulus))
                };
                let has_every_class = &last - &first + 1u8 >= *modulus;
                if !has_every_class && fits(&first - 1u8, &v, -1) {
                    v = ratio(&(first - 1u8), h);
                } else if !has_every_class && fits(&last + 1u8, &u, 1) {
                    u = ratio(&(last + 1u8), h);
                } else {
                    break (first, last);
                }
            };
            let is_left_out = |a: &Point| residue(class_of(a) - &first, modulus) > &last - &first;
            let left_out: Vec<&Point> = of_one_height
                .iter()
                .map(|(_, a)| *a)
                .filter(|a| is_left_out(a))
                .collect();
            if !left_out.is_empty() {
                return Ok(left_out.contains(&misfit) && [v, u] == *ends);
            }
        }
        Ok(false)
    }
}
