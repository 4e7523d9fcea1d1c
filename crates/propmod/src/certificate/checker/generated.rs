//! Checks a no against sorted, nonzero generators alone.
//!
//! The signs of g rest on two facts. An element x has g·x ≥ 0, and if g·x ≥ 0 then bx is an element.
//! If g·x > 0, then h + kx is an element for every point h and all large k.

use std::collections::BTreeSet;

use dashu_int::ops::ExtendedGcd;

use super::proof::{self, ProofRow};
use super::{Verdict, numerical, reject, residue, solves};
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::certificate::{Cases, Direction, Pin, Refutation, Sign, Step, Witness};
use crate::error::Result;
use crate::point::{Point, Tuple};

/// No certificate needs more pins, and their proofs double with each.
const MOST_PINS: usize = 16;

struct Generated<'a> {
    generators: &'a [Point],
    dimension: usize,
    budget: &'a Budget,
}

fn support(point: &[Integer]) -> Vec<usize> {
    (0..point.len())
        .filter(|&axis| !point[axis].is_zero())
        .collect()
}

fn lies_on(point: &[Integer], axes: &[usize]) -> bool {
    (0..point.len()).all(|axis| point[axis].is_zero() || axes.contains(&axis))
}

impl Generated<'_> {
    fn on_face<'s>(&'s self, axes: &'s [usize]) -> impl Iterator<Item = &'s Point> + Clone {
        self.generators.iter().filter(|a| lies_on(a, axes))
    }

    /// Increasing, as the generators are sorted.
    fn on_axis(&self, axis: usize) -> Vec<Integer> {
        self.on_face(&[axis]).map(|a| a[axis].clone()).collect()
    }

    fn is_point(&self, point: &[Integer]) -> bool {
        point.len() == self.dimension && point.iter().all(|c| *c >= Integer::ZERO)
    }

    fn is_generator(&self, point: &Point) -> bool {
        self.generators.binary_search(point).is_ok()
    }

    /// With gⱼ > 0, all large multiples of eⱼ are elements, and so is some eᵢ + k·eⱼ for each i.
    fn is_filled(&self, j: usize) -> bool {
        let has_step = |i: usize| i == j || self.on_face(&[i, j]).any(|a| a[i].is_one());
        gcd(&self.on_axis(j)).is_one() && (0..self.dimension).all(has_step)
    }

    fn level_axes(&self) -> Vec<usize> {
        let is_level = |&axis: &usize| !self.on_axis(axis).is_empty() && !self.is_filled(axis);
        (0..self.dimension).filter(is_level).collect()
    }

    /// Whether, in the plane of some axes i and j, no generator leans further towards j than the
    /// generator a does. Then eⱼ + k·a is a gap for every k, so g·a ≤ 0.
    fn is_on_edge(&self, a: &Point) -> bool {
        let used = support(a);
        let mut planes = used
            .iter()
            .flat_map(|&i| (0..self.dimension).map(move |j| [i, j]));
        planes.any(|[i, j]| {
            let leans_no_further = |other: &Point| &other[j] * &a[i] <= &a[j] * &other[i];
            i != j && lies_on(a, &[i, j]) && self.on_face(&[i, j]).all(leans_no_further)
        })
    }

    fn forces(&self, Direction { point, sign }: &Direction, by_cone_alone: bool) -> bool {
        if !self.is_point(point) {
            return false;
        }
        let axis = <[usize; 1]>::try_from(support(point))
            .ok()
            .map(|[axis]| axis);
        match sign {
            Sign::NotNegative => self.is_generator(point),
            Sign::Negative => axis.is_some_and(|axis| self.on_axis(axis).is_empty()),
            Sign::NotPositive if self.is_generator(point) && self.is_on_edge(point) => true,
            Sign::NotPositive => !by_cone_alone && axis.is_some_and(|axis| !self.is_filled(axis)),
        }
    }

    /// Why the points of a witness are not shown to be gaps, if they are not. Were h an element, then
    /// for some generator a the point h − a would be one too, and so a solution.
    fn fault_of(&self, Witness { inequality, gaps }: &Witness) -> Result<Option<String>> {
        let is_nonzero_point = |h: &Point| self.is_point(h) && !support(h).is_empty();
        if inequality.dimension() != self.dimension || !gaps.iter().all(is_nonzero_point) {
            return Ok(Some(format!(
                "a witness needs nonzero points of N^{}",
                self.dimension
            )));
        }
        let face: BTreeSet<usize> = gaps.iter().flat_map(|h| support(h)).collect();
        let face = Vec::from_iter(face);
        if let Some(a) = self.on_face(&face).find(|a| !solves(inequality, a)) {
            return Ok(Some(format!(
                "the witness {inequality} fails at the generator {}",
                Tuple(a)
            )));
        }
        for h in gaps {
            self.budget.check()?;
            let mut below = self
                .generators
                .iter()
                .filter(|a| a.iter().zip(h).all(|(a, h)| a <= h));
            let rest = |a: &Point| h.iter().zip(a).map(|(h, a)| h - a).collect::<Point>();
            if below.any(|a| solves(inequality, &rest(a))) {
                return Ok(Some(format!("{} is not shown to be a gap", Tuple(h))));
            }
        }
        Ok(None)
    }

    /// The least generator m of a pinned axis, if the pin is right.
    ///
    /// Let P = (m, k) and Q = (x, l) lie between the slopes, with Q off the line of P and x least.
    /// Their triangle with 0 has no other lattice point, so by Pick's theorem kx − lm = ±1. Hence m does
    /// not divide x, and x = n. As 1 is a gap, 0 < v ≤ k/m ≤ u < 1.
    fn multiplicity_of(&self, Pin { axis, k }: &Pin) -> Option<Integer> {
        let numbers = (*axis < self.dimension).then(|| self.on_axis(*axis))?;
        let m = numbers.first()?;
        let n = numbers.iter().find(|n| !(*n % m).is_zero())?;
        let is_inverse = [Integer::ONE, m - 1u8].contains(&residue(k * n, m));
        (is_inverse && Integer::ZERO < *k && k < m).then(|| m.clone())
    }

    fn cases(&self, cases: &Cases, by_cone_alone: bool) -> Result<Verdict> {
        let Cases {
            directions,
            pins,
            witnesses,
            proofs,
        } = cases;
        for direction in directions {
            self.budget.check()?;
            if !self.forces(direction, by_cone_alone) {
                return reject(format!(
                    "the generators do not force the sign of g at {}",
                    Tuple(&direction.point)
                ));
            }
        }
        let Some(multiplicities) = pins
            .iter()
            .map(|pin| self.multiplicity_of(pin))
            .collect::<Option<Vec<_>>>()
        else {
            return reject("a pin does not fit the two least generators of its axis");
        };
        // The mirror turns each k into m − k, so the first pin needs only one of the two.
        if pins.len() > MOST_PINS || proofs.len() != 1 << pins.len().saturating_sub(1) {
            return reject(
                "there must be one proof for each way to mirror the pins after the first",
            );
        }
        for witness in witnesses {
            if let Some(fault) = self.fault_of(witness)? {
                return reject(fault);
            }
        }
        let gaps: BTreeSet<&Point> = witnesses.iter().flat_map(|witness| &witness.gaps).collect();
        let is_known = |point: &Point, is_gap| {
            Ok(if is_gap {
                gaps.contains(point)
            } else {
                self.is_generator(point)
            })
        };
        for (number, proof) in proofs.iter().enumerate() {
            let mut axioms = proof::axioms_with(directions, self.dimension);
            for (index, (Pin { axis, k }, m)) in pins.iter().zip(&multiplicities).enumerate() {
                let is_mirrored = (2 * number) >> index & 1 == 1;
                let k = if is_mirrored { m - k } else { k.clone() };
                axioms.push(ProofRow::at_most(vec![(*axis, -m)], -&k));
                axioms.push(ProofRow::at_most(
                    vec![(self.dimension + axis, m.clone())],
                    k,
                ));
            }
            let verdict = proof::check(proof, self.dimension, axioms, is_known, self.budget)?;
            if !verdict.is_valid() {
                return Ok(verdict);
            }
        }
        Ok(Verdict::Valid)
    }

    /// On the level axes the solutions are the points with f·x ≡ 0 modulo b. If they are sums of
    /// generators, the lattice of those is the kernel of f, and its quotient is cyclic.
    fn not_cyclic(&self, modulus: &Integer, [one, other]: &[Vec<Integer>; 2]) -> Result<Verdict> {
        let level = self.level_axes();
        let fits = |form: &[Integer]| form.len() == self.dimension && lies_on(form, &level);
        if *modulus <= Integer::ONE || !fits(one) || !fits(other) {
            return reject("the forms must lie on the level axes, and their modulus must exceed 1");
        }
        let vanishes = |form: &[Integer], a: &Point| {
            residue(form.iter().zip(a).map(|(c, a)| c * a).sum(), modulus).is_zero()
        };
        if let Some(a) = self
            .on_face(&level)
            .find(|a| !vanishes(one, a) || !vanishes(other, a))
        {
            return reject(format!(
                "a form does not vanish at the generator {}",
                Tuple(a)
            ));
        }
        let minor = |(&i, &j): (&usize, &usize)| &one[i] * &other[j] - &one[j] * &other[i];
        let pairs = level.iter().flat_map(|i| level.iter().map(move |j| (i, j)));
        let minors: Vec<Integer> = pairs.map(minor).collect();
        if !gcd(minors.iter().chain([modulus])).is_one() {
            return reject("the forms are not independent");
        }
        Ok(Verdict::Valid)
    }

    /// Whether a point is an integer combination of the generators on some level axes.
    fn is_in_lattice(&self, point: &Point, level: &[usize]) -> Result<bool> {
        // ProofRow i starts at the i-th axis. Each axis has a generator, which keeps the entries small.
        let periods: Vec<Integer> = level
            .iter()
            .map(|&axis| self.on_axis(axis).swap_remove(0))
            .collect();
        let restrict = |x: &Point| level.iter().map(|&axis| x[axis].clone()).collect::<Point>();
        let diagonal = |i: usize| {
            (0..level.len())
                .map(|j| &periods[i] * u8::from(i == j))
                .collect()
        };
        let mut basis: Vec<Point> = (0..level.len()).map(diagonal).collect();
        for generator in self.on_face(level) {
            self.budget.check()?;
            let mut rest = restrict(generator);
            for (i, row) in basis.iter_mut().enumerate() {
                let (divisor, s, t) = (&row[i]).gcd_ext(&rest[i]);
                let divisor = Integer::from(divisor);
                let [p, q] = [&row[i] / &divisor, &rest[i] / &divisor];
                for j in i + 1..level.len() {
                    let combined = residue(&s * &row[j] + &t * &rest[j], &periods[j]);
                    rest[j] = residue(&p * &rest[j] - &q * &row[j], &periods[j]);
                    row[j] = combined;
                }
                row[i] = divisor;
            }
        }
        let mut rest = restrict(point);
        for (i, row) in basis.iter().enumerate() {
            let times = &rest[i] / &row[i];
            rest.iter_mut()
                .zip(row)
                .for_each(|(c, step)| *c -= &times * step);
        }
        Ok(rest.iter().all(Integer::is_zero))
    }

    fn missing_point(&self, witness: &Witness) -> Result<Verdict> {
        if let Some(fault) = self.fault_of(witness)? {
            return reject(fault);
        }
        let level = self.level_axes();
        match &witness.gaps[..] {
            [gap] if lies_on(gap, &level) && self.is_in_lattice(gap, &level)? => Ok(Verdict::Valid),
            _ => reject(
                "the witness must have one gap, in the lattice of the generators on the level axes",
            ),
        }
    }
}

pub(crate) fn check(
    refutation: &Refutation,
    generators: &[Point],
    dimension: usize,
    budget: &Budget,
) -> Result<Verdict> {
    let generated = Generated {
        generators,
        dimension,
        budget,
    };
    match refutation {
        Refutation::Cone { directions, proof } if matches!(proof.steps[..], [Step::Sum(_)]) => {
            let cases = Cases {
                directions: directions.clone(),
                pins: Vec::new(),
                witnesses: Vec::new(),
                proofs: vec![proof.clone()],
            };
            generated.cases(&cases, true)
        }
        Refutation::Cone { .. } => reject("the proof about a cone must be one sum"),
        Refutation::NotCyclic { modulus, forms } => generated.not_cyclic(modulus, forms),
        Refutation::MissingPoint(witness) => generated.missing_point(witness),
        Refutation::Axis { axis, misfit }
            if *axis < dimension && gcd(&generated.on_axis(*axis)).is_one() =>
        {
            numerical::check_misfit(misfit, &generated.on_axis(*axis), budget)
        }
        Refutation::Axis { .. } => {
            reject("the generators on that axis are not those of a numerical semigroup")
        }
        Refutation::Cases(cases) => generated.cases(cases, false),
    }
}
