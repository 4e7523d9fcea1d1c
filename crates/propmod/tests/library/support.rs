//! Short ways to write semigroups, and the readers of `cases/`.

use propmod::*;
use proptest::test_runner::{Config, RngSeed};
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

pub fn read(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/cases/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn lines(name: &str) -> Vec<Value> {
    read(name)
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

pub fn table(name: &str) -> Vec<Vec<u64>> {
    read(name)
        .lines()
        .skip(1)
        .map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect())
        .collect()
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
