//! Apéry sets, presentations, rings, operations and the list of all inequalities.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use fastrand::Rng;
use propmod::*;

use crate::support::*;

fn small(numbers: &[Integer]) -> Vec<i64> {
    numbers.iter().map(|c| c.try_into().unwrap()).collect()
}

fn holds(semigroup: &Semigroup, x: &[i64]) -> bool {
    x.iter().all(|&c| c >= 0) && semigroup.contains(&point(x), &budget()).unwrap()
}

fn shifted(x: &[i64], times: i64, y: &[i64]) -> Vec<i64> {
    x.iter().zip(y).map(|(x, y)| x + times * y).collect()
}

fn is_in_apery_set(semigroup: &Semigroup, of: &[Vec<i64>], x: &[i64]) -> bool {
    holds(semigroup, x) && of.iter().all(|y| !holds(semigroup, &shifted(x, -1, y)))
}

/// Each no must come with points that show it.
fn assert_defects_are_shown(semigroup: &Semigroup, ring: &Ring) {
    let rays = rows(&ring.rays);
    let in_set = |x: &[i64]| is_in_apery_set(semigroup, &rays, x);
    let mut shown = [false; 3];
    for defect in &ring.defects {
        match defect {
            Defect::Congruent([one, other]) => {
                let (one, other) = (small(one), small(other));
                assert!(one != other && in_set(&one) && in_set(&other));
                // With enough of each ray, the difference is a sum of rays.
                let far = rays
                    .iter()
                    .fold(shifted(&one, -1, &other), |x, ray| shifted(&x, 999, ray));
                assert!(holds(&generated(far.len(), &rays), &far));
                shown[0] = true;
            }
            Defect::Gap(gap) => shown[0] = !holds(semigroup, &small(gap)),
            Defect::Maximal(pair) => {
                let generators = generators_of(semigroup);
                let is_maximal = |x: Vec<i64>| {
                    in_set(&x) && generators.iter().all(|a| !in_set(&shifted(&x, 1, a)))
                };
                shown[1] = pair[0] != pair[1] && pair.iter().all(|x| is_maximal(small(x)));
            }
            Defect::DeepHole { hole, generator } => {
                let hole = small(hole);
                assert!(
                    rays.iter()
                        .all(|ray| holds(semigroup, &shifted(&hole, 999, ray)))
                );
                shown[2] = holds(semigroup, &small(generator))
                    && !holds(semigroup, &shifted(&hole, 1, &small(generator)));
            }
            other => panic!("{other:?}"),
        }
    }
    let is_cohen_macaulay = ring.is_cohen_macaulay();
    let noes = [
        !is_cohen_macaulay,
        is_cohen_macaulay && !ring.is_gorenstein(),
        ring.is_buchsbaum == Some(false),
    ];
    assert_eq!(shown, noes, "{ring:?}");
}

#[test]
fn the_recorded_cases() {
    for case in lines("algebra.jsonl") {
        let list = json_rows(&case["generators"]);
        let semigroup = generated(list[0].len(), &list);
        let set = semigroup.apery_set(None, &budget()).unwrap();
        let ring = semigroup.ring(&budget()).unwrap();
        assert_defects_are_shown(&semigroup, &ring);
        if semigroup.dimension() == 1 {
            assert_eq!(rows(&set.points), json_rows(&case["apery"]));
            let relations = semigroup.presentation(&budget()).unwrap().relations;
            let betti: Vec<Integer> = relations
                .into_iter()
                .map(|relation| relation.element)
                .collect();
            assert_eq!(small(&betti), numbers(&case["betti"]));
            continue;
        }
        assert_eq!(rows(&set.of), json_rows(&case["rays"]));
        assert_eq!(set.points.len(), case["apery_size"]);
        assert_eq!(ring.rays, set.of);
        assert_eq!(
            ring.cohen_macaulay_type,
            case["type"].as_i64().map(Integer::from),
            "{case}"
        );
        assert_eq!(ring.is_gorenstein(), case["gorenstein"], "{case}");
        assert_eq!(ring.is_buchsbaum, case["buchsbaum"].as_bool(), "{case}");
    }
}

#[test]
fn apery_sets_meet_their_definition() {
    let mut random = Rng::with_seed(24);
    let mut refused = 0;
    for _ in 0..config(120).cases {
        let n = random.usize(1..=3);
        let side = [14, 5, 3][n - 1];
        let mut entries = || (0..n).map(|_| random.i64(0..side)).collect();
        let list: Rows = (0..4).map(|_| entries()).collect();
        let semigroup = generated(n, &list);
        let Ok(least) = semigroup.apery_set(None, &budget()) else {
            assert!(n == 3 && semigroup.ring(&budget()).is_err(), "{list:?}");
            refused += 1;
            continue;
        };
        assert_defects_are_shown(&semigroup, &semigroup.ring(&budget()).unwrap());
        // Twice each ray, and one more element.
        let mut of: Rows = rows(&least.of)
            .iter()
            .map(|ray| shifted(ray, 1, ray))
            .collect();
        of.push(shifted(&list[0], 1, &list[1]));
        of.retain(|x| x.iter().any(|&c| c > 0));
        let chosen = semigroup.apery_set(Some(&points(n, &of)), &budget());
        for set in [least].into_iter().chain(chosen.ok()) {
            // The set is closed under summands, so it is enough that it has no further neighbour.
            let (of, found) = (rows(&set.of), rows(&set.points));
            let sums = found
                .iter()
                .flat_map(|w| list.iter().map(|a| shifted(w, 1, a)));
            let mut expected: BTreeSet<Vec<i64>> = sums.chain([vec![0; n]]).collect();
            expected.retain(|x| is_in_apery_set(&semigroup, &of, x));
            assert_eq!(found, Vec::from_iter(expected), "{list:?}");
        }
    }
    assert_tried("cones with too many rays", refused, 3);
}

/// The generators of degree 7 include cases with three points of the Apéry set in one class.
#[test]
fn buchsbaum_means_that_every_generator_fills_every_hole() {
    let mut verdicts = [0; 2];
    for choice in 0..64 {
        let inner = (1..7).filter(|i| choice >> (i - 1) & 1 == 1);
        let list: Rows = inner.chain([0, 7]).map(|i| vec![i, 7 - i]).collect();
        let semigroup = generated(2, &list);
        let is_hole = |x: &Vec<i64>| {
            !holds(&semigroup, x)
                && [[70, 0], [0, 70]]
                    .iter()
                    .all(|far| holds(&semigroup, &shifted(x, 1, far)))
        };
        let on_line = |d: i64| (0..=7 * d).map(move |i| vec![i, 7 * d - i]);
        let mut holes = (1..6).flat_map(on_line).filter(is_hole);
        let expected = holes.all(|hole| {
            list.iter()
                .all(|a| holds(&semigroup, &shifted(&hole, 1, a)))
        });
        let ring = semigroup.ring(&budget()).unwrap();
        assert_eq!(ring.is_buchsbaum, Some(expected), "{list:?}");
        verdicts[usize::from(expected)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 5), "{verdicts:?}");
}

#[test]
fn an_apery_set_names_what_is_wrong_with_its_elements() {
    let semigroup = generated(2, &[vec![2, 0], vec![1, 1], vec![0, 2]]);
    let fault = |of: &[Vec<i64>]| {
        semigroup
            .apery_set(Some(&points(2, of)), &budget())
            .unwrap_err()
            .to_string()
    };
    assert!(fault(&[vec![2, 0], vec![1, 1]]).contains("ray of (0, 2)"));
    assert!(fault(&[vec![2, 0], vec![0, 3]]).contains("(0, 3) is none"));
    assert!(fault(&[vec![0, 0]]).contains("(0, 0) is none"));
    assert!(fault(&[]).contains("at least one"));
}

/// All ways to write n.
fn factorizations(n: i64, generators: &[i64]) -> Rows {
    let Some((last, others)) = generators.split_last() else {
        return if n == 0 { vec![vec![]] } else { vec![] };
    };
    let with = |times: i64| {
        factorizations(n - times * last, others)
            .into_iter()
            .map(move |f| [f, vec![times]].concat())
    };
    (0..=n / last).flat_map(with).collect()
}

/// A presentation is minimal exactly when, at each element, its relations join the classes of
/// factorizations with common support as a tree.
#[test]
fn the_relations_are_a_minimal_presentation() {
    let mut random = Rng::with_seed(25);
    for round in 0..config(60).cases {
        let semigroup = match round % 2 {
            0 => solutions(&inequality(&[random.i64(0..40)], 40, &[random.i64(1..4)])),
            _ => numerical(&[(); 4].map(|()| random.i64(4..20))),
        };
        let presentation = semigroup.presentation(&budget()).unwrap();
        let generators = small(&presentation.generators);
        let greatest = generators[generators.len() - 1];
        let mut unseen = presentation.relations.len();
        for n in 1..=(generators[0] * greatest).min(2 * greatest + 60) {
            let all = factorizations(n, &generators);
            let mut class: BTreeMap<&Vec<i64>, usize> = all.iter().zip(0..).collect();
            let mut join = |one: &Vec<i64>, other: &Vec<i64>| {
                let (from, to) = (class[one], class[other]);
                class
                    .values_mut()
                    .filter(|own| **own == from)
                    .for_each(|own| *own = to);
                from != to
            };
            for place in 0..generators.len() {
                let users: Vec<_> = all.iter().filter(|f| f[place] > 0).collect();
                for pair in users.windows(2) {
                    join(pair[0], pair[1]);
                }
            }
            for relation in presentation
                .relations
                .iter()
                .filter(|relation| relation.element == n.into())
            {
                let [one, other] = relation.factorizations.each_ref().map(|f| small(f));
                assert!(
                    join(&one, &other),
                    "{generators:?}: a relation at {n} is idle"
                );
                unseen -= 1;
            }
            assert!(
                BTreeSet::from_iter(class.values()).len() <= 1,
                "{generators:?} at {n}"
            );
        }
        let is_far = |relation: &&Relation| relation.element > (2 * greatest + 60).into();
        assert_eq!(unseen, presentation.relations.iter().filter(is_far).count());
    }
}

#[test]
fn huge_generators_need_no_table() {
    let first = Integer::from(10).pow(100) + 1u8;
    let semigroup = numerical(&Vec::from_iter((0..20u8).map(|j| &first + 3 * j)));
    let relations = semigroup.presentation(&budget()).unwrap().relations.len();
    assert!((19 * 18 / 2 + 1..=19 * 20 / 2).contains(&relations));
    assert!(semigroup.wilf_number(&budget()).unwrap() >= Integer::ZERO);
    assert!(semigroup.ring(&budget()).unwrap().is_cohen_macaulay());
    assert_eq!(numerical(&[5, 7, 11]).wilf_number(&budget()), Ok(4.into()));
}

#[test]
fn comparisons_name_a_point() {
    let all = [
        solutions(&inequality(&[3, 2], 10, &[1, -1])),
        solutions(&inequality(&[3, 2], 10, &[1, 1])),
        with_gaps(2, &[vec![0, 1], vec![1, 0]]),
        generated(2, &[vec![4, 0], vec![3, 1]]),
        generated(2, &[]),
    ];
    for one in &all {
        for other in &all {
            let found = one.compare(other, &budget()).unwrap();
            for (only, [inner, outer]) in [
                (found.only_in_first, [one, other]),
                (found.only_in_second, [other, one]),
            ] {
                match only.map(|x| small(&x)) {
                    Some(x) => assert!(holds(inner, &x) && !holds(outer, &x)),
                    None => assert!(generators_of(inner).iter().all(|a| holds(outer, a))),
                }
            }
        }
    }
    assert!(all[0].compare(&numerical(&[2, 3]), &budget()).is_err());
}

#[test]
fn operations_give_semigroups_or_a_missing_sum() {
    let semigroup = numerical(&[3, 5]);
    let changed = |add: bool, numbers: &[i64]| {
        let list = Points::from_numbers(numbers.to_vec()).unwrap();
        let result = if add {
            semigroup.with_points(&list, &budget())
        } else {
            semigroup.without_points(&list, &budget())
        };
        result
            .map(|s| gaps_of(&s).concat())
            .map_err(|error| error.to_string())
    };
    assert_eq!(changed(true, &[7, 8, 1 << 40]), Ok(vec![1, 2, 4]));
    assert_eq!(changed(false, &[3, 4]), Ok(vec![1, 2, 3, 4, 7]));
    assert!(changed(true, &[4]).unwrap_err().contains("not their sum 7"));
    assert!(changed(false, &[6]).unwrap_err().contains("3 and 3"));
    assert!(
        changed(false, &[1 << 40])
            .unwrap_err()
            .contains("not their sum")
    );
    assert!(changed(false, &[0]).unwrap_err().contains("0 cannot"));
    assert!(
        semigroup
            .intersection(&numerical(&[4, 6]), &budget())
            .is_err()
    );
    let with_conductor =
        |c: i64| gaps_of(&semigroup.with_conductor(&c.into(), &budget()).unwrap()).concat();
    assert_eq!(
        [0, 2, 5, 99].map(with_conductor),
        [vec![], vec![1], vec![1, 2, 4], vec![1, 2, 4, 7]]
    );
}

#[test]
fn the_inequalities_are_those_of_a_plain_loop() {
    for (n, most) in [(1, 24), (2, 7), (3, 3)] {
        let mut by_gaps: BTreeMap<Rows, Vec<Inequality>> = BTreeMap::new();
        for b in 1..=most {
            let mut digits = vec![0; 2 * n];
            loop {
                let form = |first: usize, least: i64| -> Vec<i64> {
                    digits[first..]
                        .iter()
                        .step_by(2)
                        .map(|&c| i64::from(c) + least)
                        .collect()
                };
                let one = inequality(&form(0, 0), b, &form(1, 1));
                by_gaps
                    .entry(crate::plain::gaps_of(&one))
                    .or_default()
                    .push(one);
                if !next_in_box(&mut digits, &vec![b as u32 - 1; 2 * n]) {
                    break;
                }
            }
        }
        by_gaps.insert(
            gaps_of(&solutions(&inequality(&vec![5; n], 31, &vec![1; n]))),
            Vec::new(),
        );
        for (gaps, expected) in by_gaps {
            let mut found = Vec::new();
            let all = with_gaps(n, &gaps)
                .inequalities(&most.into(), &budget())
                .unwrap();
            let visit = |one| {
                found.push(one);
                ControlFlow::Continue(())
            };
            all.for_each(visit).unwrap();
            assert_eq!(found, expected, "{gaps:?}");
        }
    }
}
