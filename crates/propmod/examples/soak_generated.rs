//! `soak_generated COUNT [SEED]` checks seeded lists of generators in dimensions 1 to 4, and verifies
//! every certificate. A list is that of a random inequality of any signs: whole, with a generator
//! left out, or with a point added.

use std::time::{Duration, Instant};

use fastrand::Rng;
use propmod::{Budget, Inequality, Point, Points, Semigroup};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<u64> = std::env::args()
        .skip(1)
        .map(|argument| argument.parse())
        .collect::<Result<_, _>>()?;
    let count = *arguments
        .first()
        .ok_or("usage: soak_generated COUNT [SEED]")?;
    let mut random = Rng::with_seed(*arguments.get(1).unwrap_or(&1906));
    let budget = &Budget::default();
    let mut noes = 0;
    let mut slowest = (Duration::ZERO, String::new());
    for _ in 0..count {
        let n = random.usize(1..=4);
        let b = random.i64(1..[2000, 400, 40, 12][n - 1]);
        let [f, g] = [0..b, -3..6].map(|range| {
            (0..n)
                .map(|_| random.i64(range.clone()))
                .collect::<Vec<_>>()
        });
        let given = Inequality::new(f, b, g)?;
        let whole = Semigroup::from_inequality(given.clone(), budget)?.generators(budget)?;
        let mut generators: Vec<Point> = whole.iter().collect();
        let change = random.usize(..4);
        if change == 1 {
            generators.push((0..n).map(|_| random.u32(..8).into()).collect());
        } else if change > 1 && !generators.is_empty() {
            generators.swap_remove(random.usize(..generators.len()));
        }
        let semigroup = Semigroup::from_generators(&Points::from_rows(n, generators)?, budget)?;
        let start = Instant::now();
        let answer = semigroup.check(budget)?;
        slowest = slowest.max((start.elapsed(), given.to_string()));
        assert!(semigroup.verify(&answer, budget)?.is_valid(), "{given}");
        assert!(answer.is_yes() || change > 0, "{given}");
        noes += u64::from(!answer.is_yes());
    }
    eprintln!("{count} certificates verified, {noes} of them a no");
    eprintln!("slowest check: {:.1?}, near {}", slowest.0, slowest.1);
    Ok(())
}
