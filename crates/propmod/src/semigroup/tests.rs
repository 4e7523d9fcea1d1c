//! Every method of every table, forced on the same seeded inputs and compared with the others.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use fastrand::Rng;

use super::runner::Table;
use super::{Semigroup, box_gaps, decide, derived, evidence, generators, invariants};
use super::{apery, membership, presentation, pseudo_frobenius, ring, verify};
use crate::affine::Inequality;
use crate::algebra::{Presentation, Ring};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::certificate::Answer;
use crate::error::Result;
use crate::point::Point;
use crate::points::Points;

/// An inequality in N to N³, most often with finitely many gaps.
fn random_inequality(random: &mut Rng) -> Result<Inequality> {
    let n = random.usize(1..=3);
    let b = random.i64(1..[90, 40, 12][n - 1]);
    let least = if random.u8(..4) == 0 { -2 } else { 1 };
    let f: Vec<i64> = (0..n).map(|_| random.i64(0..b)).collect();
    let g: Vec<i64> = (0..n).map(|_| random.i64(least..4)).collect();
    Inequality::new(f, b, g)
}

/// Semigroups given in every way: the solutions of an inequality, and those less one generator.
fn inputs() -> Result<Vec<Semigroup>> {
    let budget = &Budget::default();
    let mut random = Rng::with_seed(21);
    let mut all = Vec::new();
    for _ in 0..40 {
        let solutions = Semigroup::from_inequality(random_inequality(&mut random)?, budget)?;
        let n = solutions.dimension;
        let mut list: Vec<Point> = solutions.generators(budget)?.iter().collect();
        for _ in 0..2 {
            let generated =
                Semigroup::from_generators(&Points::from_rows(n, list.clone())?, budget)?;
            if generated.has_finitely_many_gaps() {
                all.push(Semigroup::from_gaps(
                    &generated.gaps(budget)?.to_points()?,
                    budget,
                )?);
            }
            all.push(generated);
            if !list.is_empty() {
                list.remove(random.usize(..list.len()));
            }
        }
        all.push(solutions);
    }
    // What was stored while they were made must not help a method.
    let anew = |s: &Semigroup| Semigroup::from_description(&s.description(), budget);
    all.iter().map(anew).collect()
}

/// Which methods have answered, by question.
#[derive(Default)]
struct Tally {
    answered: BTreeMap<&'static str, BTreeSet<&'static str>>,
    methods: BTreeMap<&'static str, BTreeSet<&'static str>>,
}

impl Tally {
    /// Runs each method that applies on its own copy of the semigroup. What `seen` makes of their
    /// answers must be the same.
    fn compare<A: ?Sized, T, S: PartialEq + Debug>(
        &mut self,
        table: &Table<A, T>,
        semigroup: &Semigroup,
        argument: &A,
        seen: impl Fn(T) -> Result<S>,
    ) -> Result<()> {
        let budget = &Budget::default();
        let chosen = table.run(&semigroup.clone(), argument, budget)?;
        let mut expected = chosen.map(&seen).transpose()?;
        for method in table.methods {
            self.methods
                .entry(table.question)
                .or_default()
                .insert(method.name);
            if !(method.applies)(semigroup, budget) {
                continue;
            }
            let Some(answer) = (method.run)(&semigroup.clone(), argument, budget)? else {
                continue;
            };
            let found = seen(answer)?;
            if let Some(expected) = &expected {
                let given = semigroup.description();
                assert_eq!(
                    &found, expected,
                    "{} by {}: {given:?}",
                    table.question, method.name
                );
            }
            expected = Some(found);
            self.answered
                .entry(table.question)
                .or_default()
                .insert(method.name);
        }
        Ok(())
    }
}

#[test]
fn all_methods_agree() -> Result<()> {
    let budget = &Budget::default();
    let mut random = Rng::with_seed(22);
    let mut tally = Tally::default();
    for s in &inputs()? {
        let verified = |answer: Answer| {
            assert!(s.clone().verify(&answer, budget)?.is_valid(), "{answer:?}");
            Ok(answer.is_yes())
        };
        tally.compare(&decide::DECISION, s, &(), verified)?;
        let known = s.clone().decision(budget)?.clone();
        tally.compare(&evidence::EVIDENCE, s, &known, verified)?;
        tally.compare(&generators::GENERATORS, s, &(), Ok)?;
        if s.has_finitely_many_gaps() {
            tally.compare(&invariants::GENUS, s, &(), Ok)?;
            tally.compare(&pseudo_frobenius::PSEUDO_FROBENIUS, s, &(), Ok)?;
        }
        // Every cone here has few enough rays, unless an axis is empty in N³.
        if s.ring(budget).is_ok() {
            let sorted = |(_, mut points): (_, Vec<Point>)| {
                points.sort();
                Ok(points)
            };
            tally.compare(&apery::APERY_SET, s, &None, sorted)?;
            // Only the Apéry set of a plane decides as much as the unit vectors do.
            let is_buchsbaum = |ring: &Ring| ring.is_buchsbaum.filter(|_| s.dimension < 3);
            tally.compare(&ring::RING, s, &(), |r| {
                Ok((is_buchsbaum(&r), r.cohen_macaulay_type, r.rays))
            })?;
        }
        if s.is_numerical() {
            let betti = |found: Presentation| {
                Ok(Vec::from_iter(
                    found.relations.into_iter().map(|r| r.element),
                ))
            };
            tally.compare(&presentation::PRESENTATION, s, &(), betti)?;
        }
        let mut point = || {
            (0..s.dimension)
                .map(|_| random.u8(..9).into())
                .collect::<Point>()
        };
        for _ in 0..3 {
            tally.compare(&membership::MEMBERSHIP, s, &point()[..], Ok)?;
        }
        tally.compare(&box_gaps::BOX_GAPS, s, &point()[..], Ok)?;
        let divisor = Integer::from(random.u8(1..5));
        tally.compare(&derived::QUOTIENT, s, &divisor, |q| q.generators(budget))?;
        let wrong = Inequality::new(vec![2; s.dimension], 5, vec![1; s.dimension])?;
        for claimed in known.inequality().into_iter().chain([&wrong]) {
            tally.compare(&verify::VERIFICATION, s, claimed, |v| Ok(v.is_valid()))?;
        }
    }
    assert_eq!(
        tally.answered, tally.methods,
        "each method must have answered"
    );
    Ok(())
}
