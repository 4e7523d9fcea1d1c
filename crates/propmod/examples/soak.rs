//! `soak COUNT [SEED]` checks seeded semigroups in dimensions 1 to 6 and verifies every certificate.
//!
//! A fifth are the gaps of a random inequality; the others have one or two gaps more or one fewer.
//! The small ones also go through the paper's method, and a sample of those is printed as JSON Lines
//! for `bench/soak.py`. The summary goes to standard error.

use std::time::{Duration, Instant};

use fastrand::Rng;
use propmod::{Budget, Inequality, Point, Points, Result, Semigroup, Tuple};

fn pick(random: &mut Rng, points: &Points) -> Option<Point> {
    random.choice(points.iter())
}

fn random_gaps(random: &mut Rng, budget: &Budget) -> Result<Points> {
    let n = 1 + random.usize(..6);
    let most = [200, 50, 26, 18, 15, 13][n - 1];
    let b = most / 3 + random.usize(..most);
    let (f, g): (Vec<_>, Vec<_>) = (0..n)
        .map(|_| (random.usize(..b), n.div_ceil(2) + random.usize(..4)))
        .unzip();
    let mut semigroup = Semigroup::from_inequality(Inequality::new(f, b, g)?, budget)?;
    let mut gaps = semigroup.gaps(budget)?.to_points()?;
    match random.usize(..10) {
        0 | 1 => {}
        2 => {
            let filled = pick(random, &semigroup.special_gaps(budget)?);
            gaps = Points::from_rows(n, gaps.iter().filter(|gap| Some(gap) != filled.as_ref()))?;
        }
        kind => {
            for _ in 0..1 + kind % 2 {
                gaps.push(&pick(random, &semigroup.generators(budget)?).unwrap_or_default())?;
                semigroup = Semigroup::from_gaps(&gaps, budget)?;
            }
        }
    }
    Ok(gaps)
}

fn json(gaps: &Points) -> String {
    let points: Vec<String> = gaps
        .iter()
        .map(|gap| format!("[{}]", Tuple(&gap).to_string().trim_matches(['(', ')'])))
        .collect();
    format!(
        r#""dimension": {}, "gaps": [{}]"#,
        gaps.dimension(),
        points.join(", ")
    )
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<u64> = std::env::args()
        .skip(1)
        .map(|argument| argument.parse())
        .collect::<Result<_, _>>()?;
    let count = *arguments.first().ok_or("usage: soak COUNT [SEED]")?;
    let mut random = Rng::with_seed(*arguments.get(1).unwrap_or(&1906));
    let budget = &Budget::default();
    let mut noes = 0;
    let mut small = 0;
    let mut slowest = (Duration::ZERO, String::new());
    let mut longest = (0, String::new());
    for _ in 0..count {
        let gaps = random_gaps(&mut random, budget)?;
        let timed = || {
            let start = Instant::now();
            let semigroup = Semigroup::from_gaps(&gaps, budget)?;
            semigroup
                .check(budget)
                .map(|answer| (start.elapsed(), semigroup, answer))
        };
        let (time, semigroup, answer) = timed()?;
        assert!(
            semigroup.verify(&answer, budget)?.is_valid(),
            "{}",
            json(&gaps)
        );
        noes += u64::from(!answer.is_yes());
        let shape = || format!("dimension {}, genus {}", gaps.dimension(), gaps.len());
        // A record is timed again, so that a pause of the machine does not count.
        if time > slowest.0 {
            slowest = slowest.max((time.min(timed()?.0).min(timed()?.0), shape()));
        }
        if let Some(proof) = answer.proof().filter(|proof| proof.steps.len() > longest.0) {
            longest = (proof.steps.len(), shape());
        }
        if gaps.len() <= 12 {
            assert_eq!(
                semigroup.check_by_paper(budget)?.is_some(),
                answer.is_yes(),
                "{}",
                json(&gaps)
            );
            small += 1;
            if small % 200 == 0 {
                println!(
                    r#"{{{}, "proportionally_modular": {}}}"#,
                    json(&gaps),
                    answer.is_yes()
                );
            }
        }
    }
    eprintln!(
        "{count} certificates verified, {noes} of them a no; the paper's method agrees on the {small} of genus up to 12"
    );
    eprintln!(
        "slowest check: {:.1?} ({}); longest proof: {} steps ({})",
        slowest.0, slowest.1, longest.0, longest.1
    );
    Ok(())
}
