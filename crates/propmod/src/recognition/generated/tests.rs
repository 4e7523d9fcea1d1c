//! The search from generators against the search from gaps.

use fastrand::Rng;

use super::{Means, recognise_generated};
use crate::affine::{GapSet, Inequality, sieve, walk};
use crate::budget::Budget;
use crate::certificate::{Answer, checker};
use crate::error::Result;
use crate::point::{Point, widen};
use crate::recognition::recognise;

/// The gaps of a random inequality in N² or N³, and on request one of its generators.
fn random_gaps(n: usize, is_spoiled: bool, random: &mut Rng) -> Result<GapSet> {
    let budget = &Budget::default();
    let b = random.i64(5..if n == 2 { 130 } else { 20 });
    let f: Vec<i64> = (0..n).map(|_| random.i64(0..b)).collect();
    let g: Vec<i64> = (0..n).map(|_| random.i64(1..4)).collect();
    let gaps = walk::gap_set(&Inequality::new(f, b, g)?, budget)?;
    let generators = sieve::minimal_generators(&gaps, budget)?.flatten();
    let spoiler = &generators[random.usize(..generators.len() / n) * n..][..n];
    let mut flat = gaps.flatten();
    if is_spoiled {
        flat.extend(spoiler);
    }
    Ok(GapSet::from_points(n, flat.chunks_exact(n)))
}

#[test]
fn the_way_by_gaps_agrees() -> Result<()> {
    let budget = &Budget::default();
    let mut random = Rng::with_seed(1906);
    let mut verdicts = [0; 2];
    for round in 0..120 {
        let n = 2 + round % 2;
        let gaps = random_gaps(n, round % 4 >= 2, &mut random)?;
        let generators = sieve::minimal_generators(&gaps, budget)?.flatten();
        let generators: Vec<Point> = generators.chunks_exact(n).map(widen).collect();
        let answer = recognise_generated(&generators, n, Means::SearchAlone, budget)?;
        assert_eq!(answer.is_yes(), recognise(&gaps, budget)?.is_yes());
        let verdict = match &answer {
            Answer::Yes(found) => checker::inequality::check(found, &gaps.flatten(), budget)?,
            Answer::NoByGenerators(no) => checker::generated::check(no, &generators, n, budget)?,
            other => panic!("{other:?}"),
        };
        assert!(verdict.is_valid());
        verdicts[usize::from(answer.is_yes())] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
    Ok(())
}
