//! Short ways to write semigroups and to run random cases, and the readers of `cases/`.

use std::cell::RefCell;

use propmod::*;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};
use serde_json::Value;

pub type Rows = Vec<Vec<i64>>;

pub fn budget() -> Budget {
    Budget::default()
}

/// Seeded cases; `PROPMOD_TEST_SCALE` multiplies their number.
pub fn config(cases: u32) -> Config {
    let scale = std::env::var("PROPMOD_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap());
    Config {
        cases: cases * scale,
        rng_seed: RngSeed::Fixed(1906),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Runs a check on seeded cases as `proptest!` does, but lets it count what it has tried.
pub fn for_random<S: Strategy>(
    cases: u32,
    inputs: S,
    check: impl FnMut(S::Value) -> TestCaseResult,
) {
    let check = RefCell::new(check);
    TestRunner::new(config(cases))
        .run(&inputs, |input| check.borrow_mut()(input))
        .unwrap();
}

/// Fails if a test that passes over some cases has looked at too few.
#[track_caller]
pub fn assert_tried(what: &str, count: usize, least: usize) {
    assert!(count >= least, "only {count} {what} were tried");
}

/// The text of a file in `cases/`.
pub fn read(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../cases/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The cases of a JSON Lines file. There must be some, or a loop over them would test nothing.
pub fn lines(name: &str) -> Vec<Value> {
    let parse = |line| serde_json::from_str(line).unwrap();
    let text = read(name);
    let cases: Vec<Value> = text.lines().map(parse).collect();
    assert!(!cases.is_empty(), "{name} has no cases");
    cases
}

/// The rows of a CSV file, without its heading. There must be some.
pub fn table(name: &str) -> Vec<Vec<u64>> {
    let parse = |line: &str| line.split(',').map(|cell| cell.parse().unwrap()).collect();
    let rows: Vec<Vec<u64>> = read(name).lines().skip(1).map(parse).collect();
    assert!(!rows.is_empty(), "{name} has no rows");
    rows
}

pub fn numbers(value: &Value) -> Vec<i64> {
    value
        .as_array()
        .unwrap()
        .iter()
        .map(|number| number.as_i64().unwrap())
        .collect()
}

pub fn json_rows(value: &Value) -> Rows {
    value.as_array().unwrap().iter().map(numbers).collect()
}

pub fn json_inequality(value: &Value) -> Inequality {
    Inequality::new(
        numbers(&value["f"]),
        value["b"].as_i64().unwrap(),
        numbers(&value["g"]),
    )
    .unwrap()
}

/// The semigroup of a case that has a `dimension` and `gaps`.
pub fn json_with_gaps(case: &Value) -> Semigroup {
    let dimension = case["dimension"].as_u64().unwrap() as usize;
    with_gaps(dimension, &json_rows(&case["gaps"]))
}

pub fn rows(points: &Points) -> Rows {
    points
        .iter()
        .map(|point| point.iter().map(|c| c.try_into().unwrap()).collect())
        .collect()
}

pub fn points(dimension: usize, rows: &[Vec<i64>]) -> Points {
    Points::from_rows(dimension, rows.iter().cloned()).unwrap()
}

pub fn point(coordinates: &[i64]) -> Point {
    coordinates.iter().map(|&c| c.into()).collect()
}

pub fn with_gaps(dimension: usize, gaps: &[Vec<i64>]) -> Semigroup {
    Semigroup::from_gaps(&points(dimension, gaps), &budget()).unwrap()
}

pub fn generated(dimension: usize, generators: &[Vec<i64>]) -> Semigroup {
    Semigroup::from_generators(&points(dimension, generators), &budget()).unwrap()
}

pub fn numerical<N: Into<Integer> + Clone>(generators: &[N]) -> Semigroup {
    Semigroup::from_generators(
        &Points::from_numbers(generators.iter().cloned()).unwrap(),
        &budget(),
    )
    .unwrap()
}

pub fn inequality(f: &[i64], b: i64, g: &[i64]) -> Inequality {
    Inequality::new(f.to_vec(), b, g.to_vec()).unwrap()
}

pub fn solutions(inequality: &Inequality) -> Semigroup {
    Semigroup::from_inequality(inequality.clone(), &budget()).unwrap()
}

pub fn gaps_of(semigroup: &Semigroup) -> Rows {
    rows(&semigroup.gaps(&budget()).unwrap().to_points().unwrap())
}

pub fn generators_of(semigroup: &Semigroup) -> Rows {
    rows(&semigroup.generators(&budget()).unwrap())
}

pub fn fraction(text: &str) -> Rational {
    text.parse().unwrap()
}

/// Whether the checker accepts the answer for this semigroup.
pub fn is_valid(semigroup: &Semigroup, answer: &Answer) -> bool {
    semigroup.verify(answer, &budget()).unwrap().is_valid()
}

/// The answer, after the checker has accepted it.
pub fn certified(semigroup: &Semigroup) -> Answer {
    let answer = semigroup.check(&budget()).unwrap();
    assert_eq!(
        semigroup.verify(&answer, &budget()).unwrap(),
        Verdict::Valid,
        "{answer:?}"
    );
    answer
}
