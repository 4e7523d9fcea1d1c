//! Awkward and bad input.

use std::time::Duration;

use propmod::*;

use crate::support::*;

/// The message of a result that must be bad input.
fn bad<T: std::fmt::Debug>(result: Result<T>) -> String {
    match result {
        Err(Error::BadInput(fault)) => fault.to_string(),
        other => panic!("{other:?}"),
    }
}

/// The message of a result that must have met a limit.
fn limited<T: std::fmt::Debug>(result: Result<T>) -> String {
    match result {
        Err(Error::Stopped(limit @ Stopped::Limit { .. })) => limit.to_string(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn the_natural_numbers_in_every_form() {
    let forms = [
        numerical(&[1]),
        numerical(&[1, 5]),
        with_gaps(1, &[]),
        solutions(&inequality(&[3], 7, &[5])),
        solutions(&inequality(&[7], 7, &[0])),
    ];
    for semigroup in forms {
        assert!(certified(&semigroup).is_yes());
        assert_eq!(semigroup.genus(&budget()).unwrap(), Genus::Finite(0.into()));
        assert_eq!(semigroup.frobenius(&budget()).unwrap(), (-1).into());
        assert_eq!(semigroup.multiplicity(&budget()).unwrap(), Some(1.into()));
        assert_eq!(semigroup.intervals(&budget()).unwrap(), None);
        assert_eq!(generators_of(&semigroup), [[1]]);
        assert!(semigroup.special_gaps(&budget()).unwrap().is_empty());
    }
}

#[test]
fn order_repeats_and_redundancy_do_not_matter() {
    assert_eq!(generators_of(&numerical(&[6, 3, 5, 5, 0, 9])), [[3], [5]]);
    assert_eq!(
        gaps_of(&with_gaps(1, &[vec![5], vec![1], vec![2], vec![1]])),
        [[1], [2], [5]]
    );
    let far = i64::MAX;
    let generators = [[far, far], [2, 0], [3, 0], [0, 1], [1, 1]].map(Vec::from);
    assert_eq!(gaps_of(&generated(2, &generators)), [[1, 0]]);
    assert_eq!(inequality(&[25], 7, &[1]), inequality(&[-3], 7, &[1]));
}

#[test]
fn bad_gaps_are_named() {
    let refusal = |n, gaps: &[Vec<i64>]| {
        bad(Points::from_rows(n, gaps.to_vec())
            .and_then(|gaps| Semigroup::from_gaps(&gaps, &budget())))
    };
    assert!(refusal(1, &[vec![1], vec![2], vec![3], vec![8]]).contains("4 + 4 = 8"));
    assert!(refusal(2, &[vec![0, 0]]).contains("0 is listed"));
    assert!(refusal(2, &[vec![0, -1]]).contains("negative in (0, -1)"));
    assert!(refusal(2, &[vec![0, 1], vec![1]]).contains("length 1"));
    let far = 999_999_999_999;
    assert!(
        refusal(2, &[vec![0, 1], vec![far, far]]).contains("(0, 2) + (999999999999, 999999999997)")
    );
    assert!(bad(Inequality::new([1], 0, [1])).contains("must be positive"));
    assert!(bad(Interval::closed(3.into(), 2.into())).contains("wrong way round"));
}

#[test]
fn infinitely_many_gaps_leave_some_questions_open() {
    let contains =
        |semigroup: &Semigroup, x: &[i64]| semigroup.contains(&point(x), &budget()).unwrap();
    let even = numerical(&[4, 6, 8]);
    assert!(bad(even.gaps(&budget())).contains("gcd 2"));
    assert_eq!(generators_of(&even), [[4], [6]]);
    assert!(contains(&even, &[10]));
    assert!(!contains(&even, &[2]));
    let axes = generated(2, &[vec![2, 0], vec![3, 0], vec![0, 2], vec![0, 3]]);
    assert!(bad(axes.gaps(&budget())).contains("(1, k) is a gap"));
    assert!(contains(&axes, &[10i64.pow(15) + 1, 5]));
    assert!(!contains(&axes, &[10i64.pow(15), 1]));
    assert!(bad(generated(2, &[vec![1, 0]]).gaps(&budget())).contains("y axis"));
    let zero = solutions(&inequality(&[2, 3], 5, &[-1, -1]));
    assert!(generators_of(&zero).is_empty());
    assert_eq!(zero.genus(&budget()).unwrap(), Genus::Infinite);
    assert!(bad(zero.gaps(&budget())).contains("infinitely many"));
}

#[test]
fn thin_sets_cost_their_size() {
    // The gaps are the first `length` points on each of the first `axes` axes of Nⁿ.
    let on_axes = |n: usize, axes: usize, length: i64| {
        let mut gaps = Rows::new();
        for axis in 0..axes {
            for c in 1..=length {
                let mut gap = vec![0; n];
                gap[axis] = c;
                gaps.push(gap);
            }
        }
        with_gaps(n, &gaps)
    };
    for (n, axes, length, is_yes) in [
        (3, 3, 50_000, false),
        (12, 12, 20, false),
        (30, 30, 2, false),
        (2, 2, 50_000, true),
        (4, 2, 20_000, true),
        (30, 30, 1, true),
    ] {
        assert_eq!(certified(&on_axes(n, axes, length)).is_yes(), is_yes);
    }
}

#[test]
fn too_much_is_refused_and_time_runs_out() {
    let vast = solutions(&inequality(
        &[123_456_789_012_345, 987_654_321],
        10i64.pow(16),
        &[3, 5],
    ));
    assert!(limited(vast.gaps(&budget())).contains("gaps"));
    let f: Vec<i64> = (101..109).map(|k: i64| k.pow(8) * 61).collect();
    let uncountable = solutions(&inequality(&f, 10i64.pow(18), &[1; 8]));
    assert!(limited(uncountable.genus(&budget())).contains("too many"));
    assert!(certified(&vast).is_yes());
    assert!(
        limited(solutions(&inequality(&[2], 10i64.pow(12), &[1])).generators(&budget()))
            .contains("500000000000 minimal generators")
    );
    let large = generated(
        2,
        &[vec![2, 0], vec![3, 0], vec![0, 1], vec![1, 10i64.pow(12)]],
    );
    assert!(limited(large.gaps(&budget())).contains("too many gaps"));
    let sparse = numerical(&[40_000_003, 40_000_033, 70_000_001]);
    assert!(limited(sparse.gaps(&budget())).contains("at least 80000002 gaps"));
    let expired = budget().with_timeout(Duration::ZERO);
    assert_eq!(
        numerical(&[4, 6, 7]).check(&expired),
        Err(Stopped::Timeout.into())
    );
    assert_eq!(
        with_gaps(1, &[vec![1]]).check_by_paper(&expired),
        Err(Stopped::Timeout.into())
    );
}

#[test]
fn a_limit_of_exactly_the_genus_is_enough() {
    for generators in [
        &[7, 11, 19, 20][..],
        &[100, 101, 105],
        &[50, 51, 53, 57, 64],
        &[4, 6, 7],
    ] {
        let genus = gaps_of(&numerical(generators)).len() as u64;
        assert_eq!(
            numerical(generators)
                .gaps(&budget().capped(genus))
                .unwrap()
                .len(),
            genus
        );
        assert!(limited(numerical(generators).gaps(&budget().capped(genus - 1))).contains("gaps"));
    }
}
