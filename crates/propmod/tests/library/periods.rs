//! Recognition by periods, and the lists of generators on which a plain search stalls.

use fastrand::Rng;
use propmod::*;

use crate::support::*;

/// Far more than any of these takes, and far less than a stall: about two seconds.
const MOST_WORK: u64 = 200_000_000;

#[test]
fn no_small_list_stalls() {
    for case in lines("stalls.jsonl") {
        let list = json_rows(&case["generators"]);
        let semigroup = generated(list[0].len(), &list);
        let answer = budget().within(MOST_WORK, |budget| {
            let answer = semigroup.check(budget)?;
            assert!(semigroup.verify(&answer, budget)?.is_valid(), "{case}");
            assert!(!semigroup.generators(budget)?.is_empty());
            Ok(answer)
        });
        let answer = answer.unwrap().unwrap_or_else(|| panic!("{case} stalls"));
        if let Some(expected) = case["proportionally_modular"].as_bool() {
            assert_eq!(answer.is_yes(), expected, "{case}");
        }
    }
}

#[test]
fn a_free_semigroup_gets_its_plain_inequality() {
    let free = generated(3, &[vec![1, 0, 0], vec![500, 1, 0], vec![499, 0, 1]]);
    let expected = inequality(&[0, 0, 0], 1, &[1, -500, -499]);
    assert_eq!(certified(&free), Answer::Yes(expected));
}

/// Some filled axes with their steps, level or empty other axes, and a few more points.
fn random_list(random: &mut Rng, greatest: i64) -> Rows {
    let n = random.usize(2..=3);
    let filled = random.usize(1..n);
    let on = |entries: &[(usize, i64)]| {
        let mut point = vec![0; n];
        for &(axis, c) in entries {
            point[axis] += c;
        }
        point
    };
    let mut list = Vec::new();
    for j in 0..filled {
        let m = random.i64(-1..4).max(1);
        list.extend([on(&[(j, m)]), on(&[(j, m * random.i64(1..4) + 1)])]);
        for i in (0..n).filter(|&i| i != j) {
            list.push(on(&[(i, 1), (j, random.i64(1..greatest))]));
        }
    }
    for i in filled..n {
        if random.u8(..3) > 0 {
            list.push(on(&[(i, random.i64(2..greatest))]));
        }
    }
    for _ in 0..random.usize(..3) {
        list.push(on(&[
            (0, random.i64(1..greatest)),
            (n - 1, random.i64(0..greatest)),
        ]));
    }
    list
}

/// With small entries the search finishes too, so the two are compared. Each has its own checker.
#[test]
fn the_periods_and_the_search_agree() {
    let mut random = Rng::with_seed(22);
    let [
        mut yeses,
        mut misfits,
        mut sublattices,
        mut slopes,
        mut shifts,
        mut both,
    ] = [0; 6];
    // Both faces of these pass the test, which is rare in a random list.
    let with_two_faces = |q: i64| {
        [[1, 0, 0], [0, 1, 0], [0, 0, q], [q / 3, 0, 1], [0, 5, 1]]
            .map(Vec::from)
            .into()
    };
    let random_lists = (0..config(300).cases).map(|_| random_list(&mut random, 18));
    for list in random_lists.chain((9..15).map(with_two_faces)) {
        let semigroup = generated(list[0].len(), &list);
        let answer = certified(&semigroup);
        yeses += usize::from(answer.is_yes());
        let Some(no) = semigroup.refutation_by_periods(&budget()).unwrap() else {
            continue;
        };
        match &no {
            Refutation::Periods(no) => {
                for neighbour in &no.neighbours {
                    match neighbour.pairing {
                        Pairing::Sublattice { .. } => sublattices += 1,
                        Pairing::Misfit { .. } => misfits += 1,
                        Pairing::Slopes { .. } => slopes += 1,
                    }
                }
            }
            _ => shifts += 1,
        }
        let by_periods = Answer::NoByGenerators(Box::new(no));
        assert!(
            !answer.is_yes() && is_valid(&semigroup, &by_periods),
            "{list:?}"
        );
        both += usize::from(answer != by_periods);
    }
    assert_tried("yeses", yeses, 30);
    assert_tried("misfits", misfits, 10);
    assert_tried("sublattices", sublattices, 10);
    assert_tried("choices of slopes", slopes, 3);
    assert_tried("shifted elements", shifts, 3);
    assert_tried("noes by the search too", both, 50);
}

#[test]
fn sums_of_large_generators_are_found() {
    let list = [
        [1_000_003, 0],
        [0, 999_983],
        [123_457, 765_431],
        [654_323, 11],
        [7, 876_541],
    ];
    let list: Rows = list.map(Vec::from).into();
    let times = [1_234, 567, 8_901, 23, 4_567];
    let coordinate = |axis: usize| list.iter().zip(times).map(|(a, t)| a[axis] * t).sum();
    let sum = vec![coordinate(0), coordinate(1)];
    let semigroup = generated(2, &[&list[..], std::slice::from_ref(&sum)].concat());
    let found = budget().within(MOST_WORK, |budget| semigroup.generators(budget));
    let mut expected = list;
    expected.sort();
    assert_eq!(found.unwrap().as_ref().map(rows), Some(expected));
}
