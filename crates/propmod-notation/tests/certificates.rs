//! Whatever `check` writes, `verify` reads under the same limits.

use propmod::{Budget, Error, Limit, Points, Semigroup};
use propmod_notation::{Detail, Format, Method, Question, Reader, Style, reports};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// A filled axis and two others with these steps, each empty or level, and perhaps a second filled
/// axis.
fn lists() -> impl Strategy<Value = Vec<[i64; 3]>> {
    let entry = || prop_oneof![1i64..6, 1i64..1000];
    (
        1i64..4,
        [entry(), entry(), entry(), entry(), entry()],
        0u8..8,
    )
        .prop_map(|(m, [a, b, c, d, e], shape)| {
            let mut list = vec![[m, 0, 0], [m + 1, 0, 0], [a, 1, 0], [b, 0, 1]];
            let extras: [&[[i64; 3]]; 3] = [
                &[[0, c, 0]],
                &[[0, 0, d]],
                &[[0, 1, 0], [1, 1, 0], [0, e, 1]],
            ];
            for (bit, extra) in extras.into_iter().enumerate() {
                list.extend(extra.iter().filter(|_| shape >> bit & 1 == 1));
            }
            list
        })
}

fn budgets() -> impl Strategy<Value = Budget> {
    let limit = |low: u64| prop_oneof![Just(None), (low..20 * low).prop_map(Some)];
    (limit(100), limit(3), limit(1), limit(1)).prop_map(|(points, digits, steps, depth)| {
        let limits = [
            (Limit::Points, points),
            (Limit::Digits, digits.map(|digits| digits / 10 + 3)),
            (Limit::ProofSteps, steps),
            (Limit::ProofDepth, depth),
        ];
        let with = |budget: Budget, (limit, value): (Limit, Option<u64>)| {
            budget.with_limit(limit, value.unwrap_or(limit.default_value()))
        };
        limits.into_iter().fold(Budget::default(), with)
    })
}

#[test]
fn every_certificate_reads_back_and_is_valid() {
    let config = Config {
        cases: 500,
        rng_seed: RngSeed::Fixed(22),
        failure_persistence: None,
        ..Config::default()
    };
    let versions = std::cell::RefCell::new([0; 4]);
    let formats = prop::sample::select(vec![
        Format::Json,
        Format::Gap,
        Format::Python,
        Format::Mathematica,
    ]);
    let outcome =
        TestRunner::new(config).run(&(lists(), budgets(), formats), |(list, budget, format)| {
            let build = || {
                Semigroup::from_generators(&Points::from_rows(3, list.clone()).unwrap(), &budget)
                    .unwrap()
            };
            let semigroup = build();
            let report =
                match Question::Check(Method::Search).ask(&semigroup, Detail::default(), &budget) {
                    Err(Error::Stopped(_)) => return Ok(()),
                    other => other.unwrap(),
                };
            let written = |format| report.render(format, Style::default()).unwrap();
            let json: serde_json::Value = serde_json::from_str(&written(Format::Json)).unwrap();
            versions.borrow_mut()[json["format_version"].as_u64().unwrap() as usize] += 1;
            let saved = Reader::new(&budget).saved(&written(format), 3).unwrap();
            let (verdict, _) = reports::checked(saved, &build(), &budget).unwrap();
            prop_assert!(verdict.is_valid(), "{verdict:?}");
            Ok(())
        });
    outcome.unwrap();
    let versions = versions.into_inner();
    assert!(
        versions[1..].iter().all(|&count| count >= 5),
        "{versions:?}"
    );
}
