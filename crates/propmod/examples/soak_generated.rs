//! `soak_generated COUNT [SEED]` checks seeded lists of generators in dimensions 1 to 4, and
//! verifies every certificate. A list is that of a random inequality of any signs: whole, with a
//! generator left out, or with a point added. A no by periods is verified too, even where `check`
//! gives another.

mod support;

use std::ops::Range;
use std::time::{Duration, Instant};

use fastrand::Rng;
use propmod::{Answer, Budget, Inequality, Point, Points, Result, Semigroup};
use support::{Record, Trials};

/// An inequality with g of any sign. Its modulus falls with the dimension, to keep the generators
/// few.
fn random_inequality(random: &mut Rng) -> Result<Inequality> {
    let n = random.usize(1..=4);
    let b = random.i64(1..[2000, 400, 40, 12][n - 1]);
    let mut form =
        |range: Range<i64>| -> Vec<i64> { (0..n).map(|_| random.i64(range.clone())).collect() };
    Inequality::new(form(0..b), b, form(-3..6))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let Trials { count, mut random } = Trials::from_arguments("soak_generated")?;
    let budget = &Budget::default();
    let mut noes = 0;
    let mut by_periods = 0;
    let mut slowest = Record::<Duration>::default();
    for _ in 0..count {
        let given = random_inequality(&mut random)?;
        let n = given.dimension();
        let whole = Semigroup::from_inequality(given.clone(), budget)?.generators(budget)?;
        let mut generators: Vec<Point> = whole.iter().collect();
        let change = random.usize(..4);
        match change {
            1 => generators.push((0..n).map(|_| random.u32(..8).into()).collect()),
            2 | 3 if !generators.is_empty() => {
                generators.swap_remove(random.usize(..generators.len()));
            }
            _ => {}
        }
        let is_whole = change == 0;
        let semigroup = Semigroup::from_generators(&Points::from_rows(n, generators)?, budget)?;
        let start = Instant::now();
        let answer = semigroup.check(budget)?;
        slowest.offer(start.elapsed(), || given.to_string());
        assert!(semigroup.verify(&answer, budget)?.is_valid(), "{given}");
        assert!(answer.is_yes() || !is_whole, "{given}");
        if let Some(no) = semigroup.refutation_by_periods(budget)? {
            let no = Answer::NoByGenerators(Box::new(no));
            assert!(semigroup.verify(&no, budget)?.is_valid(), "{given}");
            by_periods += 1;
        }
        noes += u64::from(!answer.is_yes());
    }
    eprintln!("{count} certificates verified, {noes} of them a no, {by_periods} by periods");
    eprintln!(
        "slowest check: {:.1?}, near {}",
        slowest.value, slowest.input
    );
    Ok(())
}
