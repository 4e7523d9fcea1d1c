//! Bits against runs and against the definition, on boxes of a few words a row.

use fastrand::Rng;

use super::{BitBox, Solutions, WORD};
use crate::affine::{GapSet, Inequality, closure, sieve, walk};
use crate::budget::Budget;
use crate::point::widen;

/// The gaps of a random inequality whose last axis is the longest.
fn random_gaps(dimension: usize, random: &mut Rng) -> GapSet {
    let b = random.i64(50..400);
    let f: Vec<i64> = (0..dimension).map(|_| random.i64(0..b)).collect();
    let mut g: Vec<i64> = (0..dimension).map(|_| random.i64(b / 12..b / 3)).collect();
    g[dimension - 1] = random.i64(1..3);
    let inequality = Inequality::new(f, b, g).unwrap();
    walk::gap_set(&inequality, &Budget::default()).unwrap()
}

#[test]
fn each_bit_is_the_inequality_at_its_point() {
    let mut random = Rng::with_seed(1906);
    for bits in 2..=56 {
        let b = random.i64(1 << (bits - 1)..1 << bits);
        let f = [random.i64(0..b), random.i64(0..b)];
        let g = [random.i64(1..=b / 20 + 1), random.i64(1..=b / 150 + 1)];
        let inequality = Inequality::new(f, b, g).unwrap();
        let solutions = Solutions::new(&inequality).unwrap();
        for x in [0, 1, 7, 19, u32::MAX] {
            let words: Vec<u64> = solutions.row(&[x]).take(4).collect();
            for y in 0..4 * WORD {
                let is_set = words[y / WORD] >> (y % WORD) & 1 == 1;
                assert_eq!(is_set, inequality.holds(&widen(&[x, y as u32])));
            }
        }
    }
}

#[test]
fn both_sieves_find_the_same_generators() {
    let mut random = Rng::with_seed(1906);
    let budget = &Budget::default();
    for round in 0..200 {
        let gaps = random_gaps(1 + round % 4, &mut random);
        let elements = BitBox::of_gaps_within(&gaps, usize::MAX).unwrap();
        let found = elements.few_generators(u64::MAX, budget).unwrap();
        let expected = sieve::minimal_generators(&gaps, budget).unwrap();
        assert_eq!(found.unwrap().set, expected);
    }
}

/// A point joins the gaps or leaves them. The result is closed about as often as not.
#[test]
fn both_tests_of_closure_agree() {
    let mut random = Rng::with_seed(1906);
    let budget = &Budget::default();
    let mut verdicts = [0; 2];
    for round in 0..2_000 {
        let dimension = 1 + round % 3;
        let gaps = random_gaps(dimension, &mut random);
        let mut flat = gaps.flatten();
        if flat.is_empty() {
            continue;
        }
        let place = random.usize(..flat.len() / dimension) * dimension;
        if random.bool() {
            flat.drain(place..place + dimension);
        } else {
            let mut neighbour = flat[place..place + dimension].to_vec();
            neighbour[random.usize(..dimension)] += random.u32(1..4);
            flat.extend(neighbour);
        }
        let gaps = GapSet::from_points(dimension, flat.chunks_exact(dimension));
        let elements = BitBox::of_gaps_within(&gaps, usize::MAX).unwrap();
        if let Some(is_closed) = elements.is_closed(&gaps, budget).unwrap() {
            assert_eq!(is_closed, closure::check_by_runs(&gaps, budget).is_ok());
            verdicts[usize::from(is_closed)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}
