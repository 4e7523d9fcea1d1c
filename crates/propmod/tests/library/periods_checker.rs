//! Each rule of the checker for a no by periods, on both sides of its border.
//!
//! A refutation is checked part by part, so a rejection for a later part shows that the earlier
//! ones have passed.

use fastrand::Rng;
use propmod::*;

use crate::support::*;

const VALID: &str = "valid";
const NOT_FORCED: &str = "do not force this height";
const NOT_LEAST: &str = "no generator of the least positive height";
const NOT_THE_NEIGHBOURS: &str = "the neighbours must be";
const NOT_RULED_OUT: &str = "is not ruled out";
const NO_PROOF: &str = "one proof for each way";

fn semigroup<const N: usize>(generators: &[[i64; N]]) -> Semigroup {
    generated(N, &generators.iter().map(Vec::from).collect::<Rows>())
}

/// Why a refutation is rejected, or "valid".
fn judgement(semigroup: &Semigroup, refutation: Refutation) -> String {
    let answer = Answer::NoByGenerators(Box::new(refutation));
    match semigroup.verify(&answer, &budget()).unwrap() {
        Verdict::Valid => VALID.into(),
        Verdict::Rejected(rejection) => rejection.to_string(),
    }
}

#[track_caller]
fn assert_judged(semigroup: &Semigroup, refutation: Refutation, expected: &str) {
    let found = judgement(semigroup, refutation.clone());
    assert!(found.contains(expected), "{found}, for {refutation:?}");
}

/// A refutation whose height is the first coordinate.
fn periods(least: &[i64], neighbours: &[(&[i64], Pairing)]) -> Refutation {
    let neighbour = |(generator, pairing): &(&[i64], Pairing)| Neighbour {
        generator: point(generator),
        pairing: pairing.clone(),
    };
    Refutation::Periods(Periods {
        height: unit(0, least.len()),
        least: point(least),
        neighbours: neighbours.iter().map(neighbour).collect(),
    })
}

fn sublattice(index: i64) -> Pairing {
    let index = index.into();
    Pairing::Sublattice { index }
}

fn classes(modulus: i64, form: &[i64]) -> Classes {
    Classes {
        modulus: modulus.into(),
        form: point(form),
    }
}

fn slopes(classes: Classes, cases: Cases) -> Pairing {
    let cases = Some(cases);
    Pairing::Slopes { classes, cases }
}

fn no_cases() -> Cases {
    Cases {
        directions: Vec::new(),
        pins: Vec::new(),
        witnesses: Vec::new(),
        proofs: Vec::new(),
    }
}

/// All vectors with entries from `low` to `high`, in increasing order.
fn vectors(length: usize, low: i64, high: i64) -> Rows {
    let longer = |start: Vec<i64>| (low..=high).map(move |c| [&start[..], &[c]].concat());
    (0..length).fold(vec![Vec::new()], |all, _| {
        all.into_iter().flat_map(longer).collect()
    })
}

#[test]
fn only_forced_heights_pass() {
    let passing = |generators: &[[i64; 3]]| -> Rows {
        let semigroup = semigroup(generators);
        let passes = |height: &Vec<i64>| {
            let no = Refutation::Periods(Periods {
                height: point(height),
                least: Vec::new(),
                neighbours: Vec::new(),
            });
            !judgement(&semigroup, no).contains(NOT_FORCED)
        };
        let heights = (2..=4).flat_map(|length| match length {
            3 => vectors(3, -4, 4),
            _ => vectors(length, 0, 1),
        });
        heights.filter(passes).collect()
    };
    // Two empty axes. The generator (3, 1, 0) does not lean furthest.
    let wedge = |last| passing(&[[1, 0, 0], [2, 1, 0], [3, 1, 0], [3, 0, 1], last]);
    let smaller_faces = [[1, -2, 0], [1, 0, -3], [1, 0, 0]];
    assert_eq!(wedge([4, 1, 1]), smaller_faces);
    assert_eq!(wedge([5, 1, 1])[0], [1, -2, -3]);
    assert_eq!(wedge([5, 1, 1])[1..], smaller_faces);
    // Two filled axes go together only with the empty one.
    assert_eq!(
        passing(&[[1, 0, 0], [0, 1, 0], [1, 0, 1], [0, 2, 1]]),
        [[0, 1, -2], [0, 1, 0], [1, 0, -1], [1, 0, 0], [2, 1, -2]]
    );
    // The level axis belongs to every face, so (0, 1, 1) would have a negative height.
    let level = [[1, 0, 0], [0, 2, 0], [1, 1, 0], [1, 0, 1], [0, 1, 1]];
    assert_eq!(passing(&level[..4]), [[1, 0, -1], [1, 0, 0]]);
    assert_eq!(passing(&level), [[1, 0, 0]]);
    // No axis is filled: for its gcd, or for want of a step.
    assert!(passing(&[[2, 0, 0], [1, 1, 0], [1, 0, 1]]).is_empty());
    assert!(passing(&[[1, 0, 0], [1, 1, 0], [1, 0, 2]]).is_empty());
}

#[test]
fn the_least_generator_is_one_of_the_least_positive_height() {
    let s = semigroup(&[[1, 0], [1, 2], [0, 4], [3, 1]]);
    for least in [[1, 0], [1, 2]] {
        assert_judged(&s, periods(&least, &[]), NOT_THE_NEIGHBOURS);
    }
    for least in [[3, 1], [0, 4], [1, 4], [0, 0]] {
        assert_judged(&s, periods(&least, &[]), NOT_LEAST);
    }
    // The second filled axis is off the face.
    let s = semigroup(&[[2, 0], [3, 0], [0, 1], [1, 1]]);
    assert_judged(&s, periods(&[1, 1], &[]), NOT_LEAST);
}

#[test]
fn each_class_of_possible_neighbours_is_listed_and_nothing_else() {
    let levels = [[0, 5, 0], [0, 0, 7]];
    let multiples = [[1, 0, 0], [2, 0, 0], [3, 5, 0]];
    let others = [[3, 1, 0], [3, 0, 1], [3, 5, 1], [4, 2, 0]];
    let s = semigroup(&[&levels[..], &multiples, &others].concat());
    let cases: [(&[_], _); 11] = [
        (&[([3, 1, 0], 7), ([3, 0, 1], 5)], VALID),
        (&[([3, 5, 1], 5), ([3, 1, 0], 7)], VALID),
        (&[([3, 1, 0], 7), ([3, 0, 1], 5), ([3, 5, 1], 5)], VALID),
        (&[([3, 1, 0], 7), ([3, 0, 1], 7)], NOT_RULED_OUT),
        (&[([3, 1, 0], 5), ([3, 0, 1], 5)], NOT_RULED_OUT),
        (&[], NOT_THE_NEIGHBOURS),
        (&[([3, 1, 0], 7)], NOT_THE_NEIGHBOURS),
        (&[([3, 0, 1], 5), ([3, 5, 1], 5)], NOT_THE_NEIGHBOURS),
        (&[([3, 1, 0], 7), ([3, 0, 8], 5)], NOT_THE_NEIGHBOURS),
        (&[([2, 0, 0], 35)], NOT_THE_NEIGHBOURS),
        (&[([4, 2, 0], 7), ([3, 0, 1], 5)], NOT_THE_NEIGHBOURS),
    ];
    for (listed, expected) in cases {
        let listed = listed.iter().map(|(q, index)| (&q[..], sublattice(*index)));
        let no = periods(&[1, 0, 0], &listed.collect::<Vec<_>>());
        assert_judged(&s, no, expected);
    }
    // Without a possible neighbour, an empty list refutes nothing.
    let free = semigroup(&[[1, 0], [2, 1]]);
    assert_judged(&free, periods(&[1, 0], &[]), NOT_THE_NEIGHBOURS);
}

#[test]
fn the_index_is_exact_and_above_one() {
    let yes = semigroup(&[[1, 0], [0, 2], [1, 1]]);
    for index in -1..=2 {
        let no = periods(&[1, 0], &[(&[1, 1], sublattice(index))]);
        assert_judged(&yes, no, NOT_RULED_OUT);
    }
    // P and Q span the first two axes, so the index is the gcd of the minors on the other two.
    fn gcd(a: i64, b: i64) -> i64 {
        if b == 0 { a.abs() } else { gcd(b, a % b) }
    }
    let mut random = Rng::with_seed(22);
    for _ in 0..100 {
        let mut even = || 2 * random.i64(1..=12);
        let mut level = vec![[0, even(), 0, 0], [0, 0, 6 * even(), 0], [0, 0, 0, even()]];
        level.extend([(); 2].map(|()| [0, even(), even(), even()]));
        let minors = level
            .iter()
            .flat_map(|a| level.iter().map(|b| a[2] * b[3] - a[3] * b[2]));
        let index = minors.fold(0, gcd);
        level.extend([[1, 0, 0, 0], [2, 1, 0, 0], [3, 0, 1, 0], [3, 0, 0, 1]]);
        let s = semigroup(&level);
        let no = |index| periods(&[1, 0, 0, 0], &[(&[2, 1, 0, 0], sublattice(index))]);
        assert_judged(&s, no(index), VALID);
        for wrong in [index / 2, 2 * index, -index] {
            assert_judged(&s, no(wrong), NOT_RULED_OUT);
        }
    }
}

/// The numbers q and c that pass, where the first two generators are P and Q.
fn right_classes<const N: usize>(generators: &[[i64; N]]) -> Vec<(i64, Vec<i64>)> {
    let s = semigroup(generators);
    let passes = |(q, c): &(i64, Vec<i64>)| {
        let pairing = slopes(classes(*q, c), no_cases());
        let no = periods(&generators[0], &[(&generators[1], pairing)]);
        let found = judgement(&s, no);
        assert!(found.contains(NO_PROOF) || found.contains(NOT_RULED_OUT));
        found.contains(NO_PROOF)
    };
    let forms = |q: i64| {
        let of_other_lengths = [vectors(N - 1, 0, 1), vectors(N + 1, 0, 1)].concat();
        let forms = vectors(N, -q.abs(), q.abs()).into_iter();
        forms.chain(of_other_lengths).map(move |c| (q, c))
    };
    (-1..=6).flat_map(forms).filter(passes).collect()
}

#[test]
fn only_the_right_classes_pass() {
    assert_eq!(right_classes(&[[1, 0], [2, 1], [0, 3]]), [(3, vec![0, 1])]);
    // P and Q stand for 1/2 and 2/3.
    let halves = [[2, 0], [3, 1], [5, 0], [0, 5]];
    assert_eq!(right_classes(&halves), [(5, vec![3, 3])]);
    // Only the period (0, 1, 1) fixes the last entry.
    let tied = [[1, 0, 0], [2, 1, 0], [5, 0, 1], [0, 4, 0], [0, 0, 4]];
    assert_eq!(
        right_classes(&[&tied[..], &[[0, 1, 1]]].concat()),
        [(4, vec![0, 1, 3])]
    );
    // Without it the quotient is not cyclic, though forms with the congruences exist.
    assert_eq!(right_classes(&tied), []);
    // The empty axis is off the face.
    let off_face = [[1, 0, 0], [2, 1, 0], [0, 3, 0], [1, 0, 1]];
    assert_eq!(right_classes(&off_face), [(3, vec![0, 1, 0])]);
    // The heights have a common factor.
    assert_eq!(right_classes(&[[2, 0], [4, 1], [5, 0], [0, 3]]), []);
}

/// The misfits that pass, with their ends, for (1, 0), (2, 1), (0, q) and some more generators.
/// The sequence starts as 0/1 < 1/2, and (h, y) stands for the k/h with k ≡ y modulo q.
fn passing_misfits(q: i64, more: &[[i64; 2]]) -> Vec<String> {
    let generators = [&[[1, 0], [2, 1], [0, q]], more].concat();
    let s = semigroup(&generators);
    let mut passing = Vec::new();
    for misfit in generators.iter().chain(&[[3, 3 + q]]) {
        for low in ["-1/2", "-2/5", "-1/3", "0", "1/2"] {
            for high in ["0", "1/2", "2/3", "3/4", "1"] {
                let pairing = Pairing::Misfit {
                    classes: classes(q, &[0, 1]),
                    ends: [low, high].map(fraction),
                    generator: point(misfit),
                };
                if judgement(&s, periods(&[1, 0], &[(&[2, 1], pairing)])) == VALID {
                    passing.push(format!("{misfit:?} {low} {high}"));
                }
            }
        }
    }
    passing
}

#[test]
fn a_misfit_is_the_first_that_fits_at_neither_end() {
    let cases: [(_, &[[i64; 2]], &[&str]); 12] = [
        // Between the ends, and at each of them.
        (7, &[[3, 1], [3, 7], [4, 2]], &[]),
        // A neighbour of an end.
        (7, &[[3, 2]], &[]),
        (7, &[[3, 6]], &[]),
        (7, &[[3, 2], [4, 3], [3, 6], [5, 5]], &[]),
        // Both ends compete for the last class.
        (3, &[[3, 2], [4, 2], [5, 1]], &[]),
        // One class beyond a neighbour.
        (7, &[[3, 3]], &["[3, 3] 0 1/2"]),
        (7, &[[3, 5]], &["[3, 5] 0 1/2"]),
        // The next fraction beyond an end, but not its neighbour.
        (7, &[[4, 3]], &["[4, 3] 0 1/2"]),
        (7, &[[3, 6], [6, 4]], &["[6, 4] -1/3 1/2"]),
        // Only the first height counts, but each misfit there does.
        (7, &[[3, 3], [4, 4]], &["[3, 3] 0 1/2"]),
        (7, &[[3, 2], [3, 3]], &["[3, 3] 0 2/3"]),
        (
            7,
            &[[3, 2], [3, 4], [3, 5], [3, 6]],
            &["[3, 4] -1/3 2/3", "[3, 5] -1/3 2/3"],
        ),
    ];
    for (q, more, expected) in cases {
        assert_eq!(passing_misfits(q, more), expected, "{more:?}");
    }
}

#[test]
fn a_misfit_needs_the_right_classes_and_a_class_that_is_left() {
    let misfit = |classes, high, generator: &[i64]| Pairing::Misfit {
        classes,
        ends: ["0", high].map(fraction),
        generator: point(generator),
    };
    // With the wrong form, (3, 2) would stand for 4/3.
    let yes = semigroup(&[[1, 0], [2, 1], [3, 2], [0, 7]]);
    let pairing = misfit(classes(7, &[3, 1]), "1/2", &[3, 2]);
    assert_judged(&yes, periods(&[1, 0], &[(&[2, 1], pairing)]), NOT_RULED_OUT);
    // At the height 1 every next fraction is a neighbour, so only the count of classes ends it.
    let yes = semigroup(&[[1, 0], [1, 1], [0, 2]]);
    let pairing = misfit(classes(2, &[0, 1]), "1", &[1, 1]);
    assert_judged(&yes, periods(&[1, 0], &[(&[1, 1], pairing)]), NOT_RULED_OUT);
}

fn sum(terms: &[(usize, i64)]) -> Step {
    Step::Sum(terms.iter().map(|&(row, w)| (row, w.into())).collect())
}

#[test]
fn the_given_band_is_that_of_the_form() {
    let s = semigroup(&[[1, 0], [2, 1], [0, 7]]);
    // Row 4 is u₂ − v₂ ≤ 0, and rows 5 and 6 say that (0, 7) lies in band 1.
    let no = |steps: Vec<Step>| {
        let cases = Cases {
            directions: vec![Direction {
                point: point(&[0, 1]),
                sign: Sign::NotPositive,
            }],
            proofs: vec![Proof {
                dimension: 2,
                steps,
            }],
            ..no_cases()
        };
        periods(&[1, 0], &[(&[2, 1], slopes(classes(7, &[0, 1]), cases))])
    };
    assert_judged(&s, no(vec![sum(&[(4, 7), (5, 1), (6, 1)])]), "step 1");
    for (k, first_fault) in [(0, "step 3"), (1, "step 2")] {
        let split = Step::Element {
            point: point(&[0, 7]),
            k: k.into(),
        };
        let steps = vec![split, sum(&[(4, 7), (5, 1), (7, 1)]), sum(&[])];
        assert_judged(&s, no(steps), first_fault);
    }
}

#[test]
fn given_bands_use_up_the_mirror() {
    let passing_counts = |s: &Semigroup, [p, q]: [&[i64]; 2], classes: Classes, pins: usize| {
        let passes = |count: &usize| {
            let proof = Proof {
                dimension: s.dimension(),
                steps: vec![sum(&[])],
            };
            let k = Integer::ONE;
            let cases = Cases {
                pins: vec![Pin { axis: 0, k }; pins],
                proofs: vec![proof; *count],
                ..no_cases()
            };
            judgement(s, periods(p, &[(q, slopes(classes.clone(), cases))])).contains("step 1")
        };
        (0..10).filter(passes).collect::<Vec<_>>()
    };
    let level = semigroup(&[[2, 0], [3, 1], [5, 0], [0, 5]]);
    let no_level = semigroup(&[[2], [3]]);
    for (pins, with, without) in [(0, 1, 1), (1, 2, 1), (2, 4, 2), (3, 8, 4)] {
        let found = passing_counts(&level, [&[2, 0], &[3, 1]], classes(5, &[3, 3]), pins);
        assert_eq!(found, [with]);
        let found = passing_counts(&no_level, [&[2], &[3]], classes(1, &[0]), pins);
        assert_eq!(found, [without]);
    }
}

/// The sum of rows 6 to 8 of [`contradictory`] cases.
fn by_directions() -> Step {
    sum(&[(6, 1), (7, 1), (8, 1)])
}

/// Cases for an empty second axis, a level third one and the generator (0, 1, 1). Their directions
/// contradict each other, so any slopes can be refuted.
fn contradictory(proofs: Vec<Vec<Step>>) -> Cases {
    let directions = [
        ([0, 1, 0], Sign::Negative),
        ([0, 0, 1], Sign::NotPositive),
        ([0, 1, 1], Sign::NotNegative),
    ];
    let direction = |(at, sign): ([i64; 3], Sign)| Direction {
        point: point(&at),
        sign,
    };
    let proof = |steps| Proof {
        dimension: 3,
        steps,
    };
    Cases {
        directions: directions.map(direction).into(),
        proofs: proofs.into_iter().map(proof).collect(),
        ..no_cases()
    }
}

#[test]
fn slopes_need_their_own_cases_or_those_of_an_earlier_mirror_image() {
    let neighbours = [1, 2, 3, 4].map(|z| [1, 0, z]);
    let others = [[1, 0, 0], [0, 0, 5], [1, 1, 0], [0, 1, 1]];
    let s = semigroup(&[neighbours, others].concat());
    // The neighbour (1, 0, z) gives the slope 1/z modulo 5, so the last two mirror the first two.
    let entry = |i: usize, has_cases: bool| {
        let classes = classes(5, &[0, 0, [1, 3, 2, 4][i]]);
        let cases = has_cases.then(|| contradictory(vec![vec![by_directions()]]));
        (&neighbours[i][..], Pairing::Slopes { classes, cases })
    };
    for has_cases in vectors(4, 0, 1) {
        let entries = [0, 1, 2, 3].map(|i| entry(i, has_cases[i] == 1));
        let is_enough = has_cases[..2] == [1, 1];
        let expected = if is_enough { VALID } else { NOT_RULED_OUT };
        assert_judged(&s, periods(&[1, 0, 0], &entries), expected);
    }
    // The same slopes again will do, but not the slopes of another neighbour.
    let mut entries = [0, 1, 2, 3, 0].map(|i| entry(i, false));
    entries[..2].clone_from_slice(&[entry(0, true), entry(1, true)]);
    assert_judged(&s, periods(&[1, 0, 0], &entries), VALID);
    entries[1].1 = entry(0, false).1;
    assert_judged(&s, periods(&[1, 0, 0], &entries), NOT_RULED_OUT);
}

#[test]
fn bit_j_of_a_proof_mirrors_pin_j() {
    let face = [[3, 0, 0], [5, 0, 0], [4, 0, 1], [0, 0, 7]];
    let s = semigroup(&[&face[..], &[[1, 1, 0], [0, 1, 1]]].concat());
    let gap = point(&[2, 0, 0]);
    // Row 15 is 2u < 1, against band 2 of the generator 3, and then 2v > 1, against band 1.
    let proof = |pin: usize, band: i64| {
        let (point, k) = (gap.clone(), Integer::ONE);
        let leaves = match band {
            2 => [sum(&[(11 + 2 * pin, 2), (15, 3)]), by_directions()],
            _ => [by_directions(), sum(&[(12 + 2 * pin, 2), (15, 3)])],
        };
        [&[Step::Gap { point, k }][..], &leaves].concat()
    };
    for (pin, expected) in [(0, [1, 2, 1, 2]), (1, [1, 1, 2, 2])] {
        let passes = |bands: &Vec<i64>| {
            let k = Integer::ONE;
            let cases = Cases {
                pins: vec![Pin { axis: 0, k }; 2],
                witnesses: vec![Witness {
                    inequality: inequality(&[0; 3], 1, &[0; 3]),
                    gaps: vec![gap.clone()],
                }],
                ..contradictory(bands.iter().map(|&band| proof(pin, band)).collect())
            };
            let pairing = slopes(classes(7, &[3, 0, 5]), cases);
            judgement(&s, periods(&face[0], &[(&face[2], pairing)])) == VALID
        };
        let passing: Rows = vectors(4, 1, 2).into_iter().filter(passes).collect();
        assert_eq!(passing, [expected]);
    }
}

#[test]
fn a_shifted_element_is_a_gap_and_a_sum_plus_periods() {
    let s = semigroup(&[[1, 0], [0, 2], [1, 3], [5, 1]]);
    let no = |height: [i64; 2], g: i64, gaps: &[[i64; 2]], summands: &[([i64; 2], i64)]| {
        let summand = |(a, times): &([i64; 2], i64)| (point(a), Integer::from(*times));
        Refutation::ShiftedElement(ShiftedElement {
            height: point(&height),
            witness: Witness {
                inequality: inequality(&[0, 1], 2, &[g, 0]),
                gaps: gaps.iter().map(|h| point(h)).collect(),
            },
            summands: summands.iter().map(summand).collect(),
        })
    };
    let sums: [(&[_], _); 8] = [
        (&[([1, 3], 1)], VALID),
        (&[([0, 2], 5), ([1, 3], 1)], VALID),
        (&[], "do not differ by periods"),
        (&[([1, 0], 1)], "do not differ by periods"),
        (&[([1, 3], 3)], "do not differ by periods"),
        (&[([1, 1], 1)], "each summand"),
        (&[([1, 3], 1), ([0, 2], 0)], "each summand"),
        (&[([1, 3], 1), ([0, 2], -1)], "each summand"),
    ];
    for (summands, expected) in sums {
        assert_judged(&s, no([1, 0], 1, &[[1, 1]], summands), expected);
    }
    let rest: [(_, _, &[[i64; 2]], _); 5] = [
        ([0, 1], 1, &[[1, 1]], NOT_FORCED),
        ([1, 0], 0, &[[1, 1]], "fails at the generator"),
        ([1, 0], 1, &[[1, 3]], "not shown to be a gap"),
        ([1, 0], 1, &[], "one gap"),
        ([1, 0], 1, &[[1, 1], [0, 1]], "one gap"),
    ];
    for (height, g, gaps, expected) in rest {
        assert_judged(&s, no(height, g, gaps, &[([1, 3], 1)]), expected);
    }
}
