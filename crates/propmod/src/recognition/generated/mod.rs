//! Decides a semigroup from its generators, with no list of gaps. The manual has the theorem.
//!
//! The short reasons for a no come first: the cone, the lattice on the level axes, and each filled
//! axis. Then the search runs on the generators, and gets its gaps from its own candidates.

mod directions;
mod lattice;
mod strangers;
mod tight;

use super::coupled::CoupledRegion;
use super::listed::Listed;
use super::region::RowKind;
use super::search::{Outcome, Space, search};
use super::tree;
use crate::affine::Inequality;
use crate::affine::generated::on_axis;
use crate::affine::walk::Coefficients;
use crate::arithmetic::{Integer, denominator, inverse};
use crate::budget::Budget;
use crate::certificate::{Answer, Cases, Direction, Pin, Proof, Refutation, Sign, Witness};
use crate::error::Result;
use crate::exact::{Exact, Fault, with_fallback};
use crate::numerical::{Bezout, defining_intervals, invariants};
use crate::point::Point;
use directions::Axis;
use lattice::Quotient;
use strangers::Strangers;

/// Without a pin, an axis of multiplicity m takes about m cases. With one, it doubles the proof.
const LEAST_PINNED: u8 = 9;
const MOST_PINS: usize = 6;

/// A vector that is `part` on some axes and `rest` on the others.
fn embedded(part: &[Integer], axes: &[usize], rest: i8, dimension: usize) -> Vec<Integer> {
    let mut whole = vec![Integer::from(rest); dimension];
    axes.iter()
        .zip(part)
        .for_each(|(&axis, c)| whole[axis] = c.clone());
    whole
}

/// An inequality on some axes, as one with no solution off them if its own g is not positive.
fn embedded_inequality(part: &Inequality, axes: &[usize], dimension: usize) -> Inequality {
    let f = embedded(part.f(), axes, 0, dimension);
    Inequality::from_parts(f, part.b().clone(), embedded(part.g(), axes, -1, dimension))
}

/// The region of some directions, or the proof that they contradict each other.
fn region_of<T: Exact>(
    directions: &[Direction],
    dimension: usize,
    budget: &Budget,
) -> Result<Result<CoupledRegion<T>, Proof>, Fault> {
    let mut region = CoupledRegion::new(dimension)?;
    for direction in directions {
        budget.check()?;
        if !region.direction(direction)? {
            return Ok(Err(tree::one_sum(&region)?));
        }
    }
    Ok(Ok(region))
}

/// Adds g·a ≥ 0 for generators a until a solution has that for all, or returns the proof that none has.
fn contradiction<T: Exact>(
    generators: &[Point],
    directions: &mut Vec<Direction>,
    dimension: usize,
    budget: &Budget,
) -> Result<Option<Proof>, Fault> {
    let mut region = match region_of::<T>(directions, dimension, budget)? {
        Ok(region) => region,
        Err(proof) => return Ok(Some(proof)),
    };
    let mut candidate = Coefficients::empty();
    loop {
        budget.check()?;
        region.choose(&mut candidate)?;
        let g: Vec<Integer> = candidate.g.iter().cloned().map(Into::into).collect();
        let Some(outside) = generators
            .iter()
            .find(|a| crate::arithmetic::dot(&g, a) < Integer::ZERO)
        else {
            return Ok(None);
        };
        directions.push(Direction {
            point: outside.clone(),
            sign: Sign::NotNegative,
        });
        if !region.direction(&directions[directions.len() - 1])? {
            return Ok(Some(tree::one_sum(&region)?));
        }
    }
}

struct Problem<'a> {
    generators: &'a [Point],
    dimension: usize,
    axes: Vec<Axis>,
    directions: Vec<Direction>,
    /// Each with the multiplicity of its axis.
    pins: Vec<(Pin, Integer)>,
    strangers: Strangers<'a>,
    budget: &'a Budget,
}

impl Problem<'_> {
    fn contradiction(&mut self) -> Result<Option<Proof>> {
        let Self {
            generators,
            dimension,
            budget,
            ..
        } = *self;
        let small = contradiction::<i64>(generators, &mut self.directions, dimension, budget);
        with_fallback(small, || {
            contradiction::<Integer>(generators, &mut self.directions, dimension, budget)
        })
    }

    /// The inequality of the face of the level axes, or why there is none. There g is 0, so the
    /// solutions are all points of a lattice with a cyclic quotient.
    fn level_face(&self) -> Result<Result<Inequality, Refutation>> {
        let n = self.dimension;
        let level: Vec<usize> = (0..n)
            .filter(|&axis| self.axes[axis] == Axis::Level)
            .collect();
        if level.is_empty() {
            return Ok(Ok(Inequality::from_parts(
                vec![Integer::ZERO; n],
                Integer::ONE,
                vec![Integer::NEG_ONE; n],
            )));
        }
        let is_on_face = |a: &&Point| (0..n).all(|axis| a[axis].is_zero() || level.contains(&axis));
        let restrict = |a: &Point| level.iter().map(|&axis| a[axis].clone()).collect();
        let generators: Vec<Point> = self
            .generators
            .iter()
            .filter(is_on_face)
            .map(restrict)
            .collect();
        let on_face = match lattice::quotient(&generators, level.len(), self.budget)? {
            Quotient::Cyclic { f, b } => {
                Inequality::from_parts(f, b, vec![Integer::ZERO; level.len()])
            }
            Quotient::NotCyclic { modulus, forms } => {
                let forms = forms.map(|form| embedded(&form, &level, 0, n));
                return Ok(Err(Refutation::NotCyclic { modulus, forms }));
            }
        };
        let inequality = embedded_inequality(&on_face, &level, n);
        Ok(
            match Strangers::new(&generators)
                .of(&on_face, self.budget)?
                .first()
            {
                Some(gap) => Err(Refutation::MissingPoint(Witness {
                    inequality,
                    gaps: vec![embedded(gap, &level, 0, n)],
                })),
                None => Ok(inequality),
            },
        )
    }

    /// Decides a filled axis on its own. A long one gets a pin, and the gaps that end its maximal intervals.
    fn study_axis(&mut self, axis: usize) -> Result<Option<Refutation>> {
        let numbers = on_axis(self.generators, axis);
        let m = &numbers[0];
        let Some(second) = numbers.iter().find(|n| !(*n % m).is_zero()) else {
            return Ok(None);
        };
        let sequence = match Bezout::from_generators(&numbers, self.budget)? {
            Ok(sequence) => sequence,
            Err(misfit) => return Ok(Some(Refutation::Axis { axis, misfit })),
        };
        if *m >= LEAST_PINNED.into() && self.pins.len() < MOST_PINS {
            let k = inverse(second, m).expect("the first terms of a Bézout sequence are coprime");
            self.pins.push((Pin { axis, k }, m.clone()));
            let maximal = &defining_intervals(&sequence)[0].maximal;
            let gap = |slope| embedded(&[denominator(&slope)], &[axis], 0, self.dimension);
            self.strangers.witnesses.push(Witness {
                inequality: embedded_inequality(
                    &invariants::inequality(&sequence),
                    &[axis],
                    self.dimension,
                ),
                gaps: [maximal.u(), maximal.v()].map(gap).into(),
            });
        }
        Ok(None)
    }

    /// The search with the pins mirrored as the bits of `mirrored` say.
    fn search<T: Exact>(&mut self, mirrored: usize) -> Result<Result<Inequality, Proof>, Fault> {
        let Self {
            generators,
            dimension,
            budget,
            ..
        } = *self;
        let mut region = match region_of::<T>(&self.directions, dimension, budget)? {
            Ok(region) => region,
            Err(proof) => return Ok(Err(proof)),
        };
        for (index, (Pin { axis, k }, m)) in self.pins.iter().enumerate() {
            let k = T::from_big(&if mirrored >> index & 1 == 1 {
                m - k
            } else {
                k.clone()
            })?;
            let point = T::from_all(&embedded(std::slice::from_ref(m), &[*axis], 0, dimension))?;
            if !region.axiom(RowKind::UAtLeast, &point, &k)?
                || !region.axiom(RowKind::VAtMost, &point, &k)?
            {
                return Ok(Err(tree::one_sum(&region)?));
            }
        }
        let gaps: Vec<Point> = self
            .strangers
            .witnesses
            .iter()
            .flat_map(|witness| witness.gaps.clone())
            .collect();
        let pinned = self.pins.iter().map(|(pin, _)| pin.axis).collect();
        let mut listed = Listed::new(
            dimension,
            pinned,
            generators.iter(),
            gaps.iter(),
            &mut self.strangers,
        )?;
        Ok(match search(&mut listed, region, budget)? {
            Outcome::Fits(_, mut region) => {
                let accepted = listed
                    .judge()
                    .accepted
                    .as_ref()
                    .expect("the search ends at an acceptance");
                let found = Coefficients {
                    f: T::from_all(accepted.f())?,
                    b: T::from_big(accepted.b())?,
                    g: T::from_all(accepted.g())?,
                };
                Ok(listed.shrink(&found, region.equations()?, budget)?)
            }
            Outcome::Refuted(proof) => Err(proof),
        })
    }

    fn cases(self, proofs: Vec<Proof>) -> Answer {
        no(Refutation::Cases(Cases {
            directions: self.directions,
            pins: self.pins.into_iter().map(|(pin, _)| pin).collect(),
            witnesses: self.strangers.witnesses_for(&proofs),
            proofs,
        }))
    }
}

fn no(refutation: Refutation) -> Answer {
    Answer::NoByGenerators(Box::new(refutation))
}

/// The answer for sorted, distinct, nonzero generators.
pub(crate) fn recognise_generated(
    generators: &[Point],
    dimension: usize,
    budget: &Budget,
) -> Result<Answer> {
    let axes = directions::axes(generators, dimension);
    let mut problem = Problem {
        generators,
        dimension,
        directions: directions::of_cone(generators, &axes),
        axes,
        pins: Vec::new(),
        strangers: Strangers::new(generators),
        budget,
    };
    // With a generator on each axis the cone is the orthant, and g = 0 meets every direction.
    let has_empty_axis = problem.axes.contains(&Axis::Empty);
    if has_empty_axis && let Some(proof) = problem.contradiction()? {
        return Ok(no(Refutation::Cone {
            directions: problem.directions,
            proof,
        }));
    }
    let on_level_face = match problem.level_face()? {
        Ok(inequality) => inequality,
        Err(refutation) => return Ok(no(refutation)),
    };
    problem
        .directions
        .extend(directions::of_level_axes(&problem.axes));
    if has_empty_axis && let Some(proof) = problem.contradiction()? {
        return Ok(problem.cases(vec![proof]));
    }
    // If no gⱼ can be positive, then the directions have left no generator off the level face.
    if !problem.axes.contains(&Axis::Filled) {
        return Ok(Answer::Yes(on_level_face));
    }
    for axis in 0..dimension {
        if problem.axes[axis] == Axis::Filled
            && let Some(refutation) = problem.study_axis(axis)?
        {
            return Ok(no(refutation));
        }
    }
    let mut proofs = Vec::new();
    for mirrored in (0..1 << problem.pins.len()).step_by(2) {
        let small = problem.search::<i64>(mirrored);
        match with_fallback(small, || problem.search::<Integer>(mirrored))? {
            Ok(inequality) => return Ok(Answer::Yes(inequality)),
            Err(proof) => proofs.push(proof),
        }
    }
    Ok(problem.cases(proofs))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::affine::{GapSet, sieve, walk};
    use crate::certificate::checker;
    use crate::point::widen;
    use crate::recognition::recognise;

    /// The gaps of an inequality, and then the same with each of its generators in turn.
    #[test]
    fn the_way_by_gaps_agrees() {
        let budget = Budget::default();
        let mut random = fastrand::Rng::with_seed(1906);
        let mut verdicts = [0; 2];
        for round in 0..120 {
            let n = 2 + round % 2;
            let b = random.i64(5..[130, 20][n - 2]);
            let [f, g] = [0..b, 1..4].map(|range| {
                (0..n)
                    .map(|_| random.i64(range.clone()))
                    .collect::<Vec<_>>()
            });
            let mut gaps = GapSet::new(n);
            let collect = |prefix: &[u32], run| {
                gaps.push(prefix, run);
                std::ops::ControlFlow::Continue(())
            };
            let _ = walk::walk(&Inequality::new(f, b, g).unwrap(), 1000, &budget, collect).unwrap();
            let generators = sieve::minimal_generators(&gaps, &budget).unwrap().flatten();
            let extra = random.usize(..generators.len() / n) * n;
            let gaps = [
                &gaps.flatten(),
                &generators[extra..extra + n * (round / 2 % 2)],
            ]
            .concat();
            let gaps = GapSet::from_points(n, gaps.chunks_exact(n));
            let generators = sieve::minimal_generators(&gaps, &budget).unwrap().flatten();
            let generators: Vec<Point> = generators.chunks_exact(n).map(widen).collect();
            let answer = recognise_generated(&generators, n, &budget).unwrap();
            assert_eq!(answer.is_yes(), recognise(&gaps, &budget).unwrap().is_yes());
            let verdict = match &answer {
                Answer::Yes(found) => checker::inequality::check(found, &gaps.flatten(), &budget),
                Answer::NoByGenerators(no) => {
                    checker::generated::check(no, &generators, n, &budget)
                }
                other => panic!("{other:?}"),
            };
            assert!(verdict.unwrap().is_valid());
            verdicts[usize::from(answer.is_yes())] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
    }
}
