//! Defining properties and round trips on seeded random input.

use std::ops::Bound::{Excluded, Included, Unbounded};

use propmod::*;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::plain;
use crate::support::*;

/// f, b and g with finitely many gaps, in dimensions 1 to 4.
pub fn coefficients() -> impl Strategy<Value = (Vec<i64>, i64, Vec<i64>)> {
    prop_oneof![
        Just((1, 400i64)),
        Just((2, 50)),
        Just((3, 20)),
        Just((4, 10))
    ]
    .prop_flat_map(|(n, most)| (vec(-most..most, n), 1..most, vec(1..8i64, n)))
}

/// The gaps of an inequality with one generator added to them: often a no.
pub fn near_miss() -> impl Strategy<Value = (usize, Rows)> {
    (coefficients(), any::<prop::sample::Index>()).prop_map(|((f, b, g), pick)| {
        let mut gaps = plain::gaps(&f, b, &g);
        gaps.push(pick.get(&generators_of(&with_gaps(f.len(), &gaps))).clone());
        gaps.sort();
        (f.len(), gaps)
    })
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn gaps_of_an_inequality_give_a_yes_for_the_same_set((f, b, g) in coefficients()) {
let gaps = plain::gaps(&f, b, &g);
let given = solutions(&inequality(&f, b, &g));
        prop_assert_eq!(given.genus(&budget())?, Genus::Finite(gaps.len().into()));
        prop_assert_eq!(&gaps_of(&given), &gaps);
        for semigroup in [with_gaps(f.len(), &gaps), generated(f.len(), &generators_of(&given)), given] {
            prop_assert_eq!(&gaps_of(&solutions(certified(&semigroup).inequality().unwrap())), &gaps);
            let least = semigroup.check_smallest(&budget())?;
            prop_assert!(*least.inequality().unwrap().b() <= b.into());
            prop_assert_eq!(&plain::gaps_of(least.inequality().unwrap()), &gaps);
        }
    }

    #[test]
    fn permuting_the_axes_keeps_the_verdict((n, gaps) in near_miss(), turn in 0..4usize, flip: bool) {
        let permute = |gap: &Vec<i64>| (0..n).map(|i| gap[(if flip { n - 1 - i } else { i } + turn) % n]).collect();
        let permuted: Rows = gaps.iter().map(permute).collect();
        prop_assert_eq!(certified(&with_gaps(n, &gaps)).is_yes(), certified(&with_gaps(n, &permuted)).is_yes());
    }

    #[test]
    fn the_papers_method_agrees((n, gaps) in near_miss()) {
        let semigroup = with_gaps(n, &gaps);
        let by_paper = semigroup.check_by_paper(&budget())?;
        prop_assert_eq!(by_paper.map(|found| gaps_of(&solutions(&found))), certified(&semigroup).is_yes().then_some(gaps));
    }

    #[test]
    fn generators_and_special_gaps_follow_their_definitions((n, gaps) in near_miss()) {
        prop_assume!(gaps.len() < 60);
let semigroup = with_gaps(n, &gaps);
let generators = plain::generators(n, &gaps);
        prop_assert_eq!(&generators_of(&semigroup), &generators);
        prop_assert_eq!(&gaps_of(&generated(n, &generators)), &gaps);
        let without = |h: &Vec<i64>| gaps.iter().filter(|gap| *gap != h).cloned().collect();
        let special: Rows = gaps.iter().filter(|h| plain::is_closed(&without(h))).cloned().collect();
        prop_assert_eq!(rows(&semigroup.special_gaps(&budget())?), special);
    }

    #[test]
    fn a_set_is_refused_exactly_when_it_is_not_closed((n, mut gaps) in near_miss(), pick: prop::sample::Index, extra in vec(0..7i64, 4), add: bool) {
        if add { gaps.push(extra[..n].to_vec()) } else { drop(gaps.remove(pick.index(gaps.len()))) }
        match Semigroup::from_gaps(&points(n, &gaps), &budget()) {
            Ok(_) => prop_assert!(plain::is_closed(&gaps)),
            Err(Error::BadInput(BadInput::NotClosed { left, right, gap })) => {
                let listed = |x: &Point| gaps.iter().any(|gap| point(gap) == *x);
                prop_assert!(listed(&gap) && !listed(&left) && !listed(&right));
                prop_assert_eq!(left.iter().zip(&right).map(|(a, b)| a + b).collect::<Point>(), gap);
            }
            Err(error) => prop_assert!(error == BadInput::ZeroGap.into() && gaps.contains(&vec![0; n])),
        }
    }

    #[test]
    fn dimension_one_agrees_with_its_gaps(a in 1..3000i64, b in 2..3000i64, c in 1..60i64) {
let given = solutions(&inequality(&[a], b, &[c]));
let gaps = plain::gaps(&[a], b, &[c]);
        prop_assert_eq!(given.frobenius(&budget())?, gaps.last().map_or(-1, |gap| gap[0]).into());
        prop_assert_eq!(generators_of(&given), generators_of(&with_gaps(1, &gaps)));
        for pair in given.intervals(&budget())?.unwrap_or_default() {
            let gaps_in = |interval: &Interval| gaps_of(&solutions(&interval.inequality()));
            prop_assert_eq!(&gaps_in(&pair.minimal), &gaps);
            prop_assert_eq!(&gaps_in(&pair.maximal), &gaps);
let p = pair.maximal.left();
let q = pair.minimal.right().unwrap();
            prop_assert_ne!(&gaps_in(&Interval::closed(p.clone(), q.clone())?), &gaps);
            prop_assert_ne!(&gaps_in(&Interval::new(Included(pair.minimal.left().clone()), Excluded(q.clone()))?), &gaps);
        }
    }

    #[test]
    fn an_interval_has_the_numbers_in_its_multiples(p in (0..40i64, 1..7i64), more in (1..20i64, 1..7i64), kind in 0..6u8) {
        let ratio = |(a, b): (i64, i64)| Rational::from(a) / Rational::from(b);
        let (p, q) = (ratio(p), ratio(p) + ratio(more));
        let left = if kind % 2 == 0 { Included(p) } else { Excluded(p) };
        let right = [Included(q.clone()), Excluded(q), Unbounded][usize::from(kind / 2)].clone();
        let semigroup = Semigroup::from_interval(&Interval::new(left.clone(), right.clone())?, &budget())?;
        for x in 1..40 {
            let inside = (1..=260).any(|k| std::ops::RangeBounds::contains(&(left.as_ref(), right.as_ref()), &ratio((x, k))));
            prop_assert_eq!(semigroup.contains(&point(&[x]), &budget())?, inside);
        }
    }

    #[test]
    fn numerical_generators_agree_with_a_table(generators in vec(2..60i64, 1..6)) {
        let mut table = vec![true];
        (1..3600).for_each(|x| table.push(generators.iter().any(|&y| y <= x && table[(x - y) as usize])));
        let semigroup = numerical(&generators);
        for x in (0..3600).step_by(37) {
            prop_assert_eq!(semigroup.contains(&point(&[x]), &budget())?, table[x as usize]);
        }
        let minimal: Rows = (1..60).map(|x| vec![x]).filter(|x| table[x[0] as usize] && !plain::is_sum(x, |y| table[y[0] as usize])).collect();
        prop_assert_eq!(generators_of(&semigroup), minimal);
        if table[3598] && table[3599] {
            let gaps: Rows = (0..3600).filter(|&x| !table[x as usize]).map(|x| vec![x]).collect();
            prop_assert_eq!(semigroup.frobenius(&budget())?, gaps[gaps.len() - 1][0].into());
            prop_assert_eq!(semigroup.genus(&budget())?, Genus::Finite(gaps.len().into()));
            prop_assert_eq!(certified(&semigroup).is_yes(), certified(&with_gaps(1, &gaps)).is_yes());
            prop_assert_eq!(gaps_of(&semigroup), gaps);
        }
    }

    #[test]
    fn generators_of_any_sign_generate_the_solutions(f in vec(-20..20i64, 2), b in 1..14i64, g in vec(-4..5i64, 2)) {
        let semigroup = solutions(&inequality(&f, b, &g));
let generators = generators_of(&semigroup);
let holds = |x: &Vec<i64>| plain::holds(&f, b, &g, x);
        prop_assert!(generators.iter().all(|y| holds(y) && !plain::is_sum(y, holds)));
        let gaps: Rows = plain::points_under(&[18, 18]).into_iter().filter(|x| !holds(x)).collect();
        prop_assert_eq!(&rows(&generated(2, &generators).gaps_within(&point(&[18, 18]), &budget())?), &gaps);
        prop_assert_eq!(&rows(&semigroup.gaps_within(&point(&[18, 18]), &budget())?), &gaps);
        prop_assert!(certified(&semigroup).is_yes());
    }

    #[test]
    fn hull_vertices_are_the_corners(f in vec(0..50i64, 2), b in 2..50i64, g in vec(1..6i64, 2)) {
        for layer in solutions(&inequality(&f, b, &g)).layers(&budget())?.unwrap() {
            // Andrew's chains, from below and from above.
            let mut corners = std::collections::BTreeSet::new();
            for sign in [1, -1] {
                let mut chain = Rows::new();
                for r in rows(&layer.gaps) {
                    while matches!(&chain[..], [.., p, q] if sign * ((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])) <= 0) {
                        chain.pop();
                    }
                    chain.push(r);
                }
                corners.extend(chain);
            }
            prop_assert_eq!(rows(&layer.vertices), Vec::from_iter(corners));
        }
    }
}
