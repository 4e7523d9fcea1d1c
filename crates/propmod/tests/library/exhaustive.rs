//! Every small semigroup.

use crate::plain;
use crate::support::*;

/// Runs both methods on all semigroups up to a genus, and counts them and the yeses.
fn counts(dimension: usize, max_genus: usize) -> Vec<[u64; 2]> {
    let is_yes = |gaps: &&Rows| {
        let semigroup = with_gaps(dimension, gaps);
        let answer = certified(&semigroup);
        let by_paper = semigroup.check_by_paper(&budget()).unwrap();
        assert_eq!(answer.is_yes(), by_paper.is_some(), "{gaps:?}");
        for inequality in answer.inequality().into_iter().chain(&by_paper) {
            assert_eq!(gaps_of(&solutions(inequality)), **gaps);
        }
        let generators = plain::generators(dimension, gaps);
        assert_eq!(generators_of(&semigroup), generators);
        assert_eq!(
            certified(&generated(dimension, &generators)).is_yes(),
            answer.is_yes()
        );
        answer.is_yes()
    };
    let levels = plain::semigroups(dimension, max_genus);
    levels
        .iter()
        .map(|level| {
            [
                level.len() as u64,
                level.iter().filter(is_yes).count() as u64,
            ]
        })
        .collect()
}

#[test]
fn dimension_one_to_genus_twelve() {
    let expected: Vec<_> = table("census-table.csv")[..=12]
        .iter()
        .map(|row| [row[1], row[2]])
        .collect();
    assert_eq!(counts(1, 12), expected);
}

#[test]
fn higher_dimensions() {
    for dimension in 2..=4 {
        let table = table("census-affine.csv");
        let expected: Vec<_> = table
            .iter()
            .filter(|row| row[0] == dimension)
            .map(|row| [row[2], row[3]])
            .collect();
        assert_eq!(counts(dimension as usize, expected.len() - 1), expected);
    }
}

#[test]
fn least_modulus_is_the_first_that_any_inequality_has() {
    let mut seen = std::collections::BTreeSet::new();
    for b in 2..=9 {
        for c in plain::points_under(&[b - 1; 4]) {
            let gaps = plain::gaps(&c[..2], b, &[c[2] + 1, c[3] + 1]);
            if !gaps.is_empty() && seen.insert(gaps.clone()) {
                let answer = with_gaps(2, &gaps).check_smallest(&budget()).unwrap();
                assert_eq!(*answer.inequality().unwrap().b(), b.into(), "{gaps:?}");
                assert_eq!(plain::gaps_of(answer.inequality().unwrap()), gaps);
            }
        }
    }
    assert!(seen.len() > 100);
}
