//! Semigroups from their generators alone, and generators without gaps.

use propmod::*;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::*;

fn of_points(generators: &Points) -> Semigroup {
    Semigroup::from_generators(generators, &budget()).unwrap()
}

#[test]
fn recorded_verdicts() {
    for case in lines("generated.jsonl") {
        let generators = json_rows(&case["generators"]);
        let semigroup = generated(generators[0].len(), &generators);
        let answer = certified(&semigroup);
        assert_eq!(answer.is_yes(), case["proportionally_modular"], "{case}");
        if let Some(found) = answer.inequality() {
            assert_eq!(generators_of(&solutions(found)), generators);
        }
    }
}

#[test]
fn each_short_reason() {
    let reason =
        |dimension, generators: &[Vec<i64>]| match certified(&generated(dimension, generators)) {
            Answer::NoByGenerators(refutation) => Some(*refutation),
            _ => None,
        };
    assert!(matches!(
        reason(2, &[vec![2, 0], vec![0, 2]]),
        Some(Refutation::NotCyclic { .. })
    ));
    assert!(matches!(
        reason(2, &[vec![2, 1], vec![1, 1], vec![1, 2]]),
        Some(Refutation::Cone { .. })
    ));
    assert!(matches!(
        reason(1, &[vec![4], vec![6]]),
        Some(Refutation::MissingPoint(_))
    ));
    let long_axis = [vec![4, 0], vec![6, 0], vec![7, 0], vec![0, 1]];
    assert!(matches!(
        reason(2, &long_axis),
        Some(Refutation::Axis { axis: 0, .. })
    ));
    for (dimension, generators) in [(2, vec![vec![3, 0]]), (1, vec![vec![2]]), (3, vec![])] {
        assert_eq!(reason(dimension, &generators), None);
    }
}

#[test]
fn large_lists() {
    for case in lines("large-generators.jsonl") {
        let generators = generators_of(&solutions(&json_inequality(&case["inequality"])));
        let n = generators[0].len();
        let sum: Vec<i64> = (0..n)
            .map(|axis| generators.iter().map(|a| a[axis]).sum())
            .collect();
        assert_eq!(
            (generators.len().into(), sum),
            (case["generators"].clone(), numbers(&case["sum"]))
        );
        if generators.len() < 1_700 {
            assert!(certified(&generated(n, &generators)).is_yes());
            let mut fewer = generators;
            fewer.remove(fewer.len() / 2);
            certified(&generated(n, &fewer));
        }
    }
}

#[test]
fn a_small_coefficient_under_a_large_modulus_costs_only_the_output() {
    let b = 1_000_000_000_000;
    let generators = generators_of(&solutions(&inequality(&[1, 0], b, &[0, 1])));
    assert_eq!(generators, [[0, 1], [1, 1], [b, 0]][..]);
}

#[test]
fn three_large_generators() {
    let semigroup = numerical(&[70_000_027, 80_000_023, 90_000_049]);
    let frobenius = semigroup.frobenius(&budget()).unwrap();
    let contains = |x: Integer| semigroup.contains(&[x], &budget()).unwrap();
    assert!(!contains(frobenius.clone()) && (1..2000).all(|more| contains(&frobenius + more)));
    assert!(!certified(&semigroup).is_yes());
}

/// Each way to change one part of a refutation.
fn damaged(refutation: &Refutation) -> Vec<Refutation> {
    let mut all = Vec::new();
    let mut with = |change: &dyn Fn(&mut Refutation)| {
        let mut copy = refutation.clone();
        change(&mut copy);
        all.extend((copy != *refutation).then_some(copy));
    };
    let on_cases = |change: fn(&mut Cases)| {
        move |refutation: &mut Refutation| {
            if let Refutation::Cases(cases) = refutation {
                change(cases);
            }
        }
    };
    with(&on_cases(|cases| drop(cases.proofs.pop())));
    with(&on_cases(|cases| drop(cases.witnesses.pop())));
    with(&on_cases(|cases| {
        cases
            .witnesses
            .iter_mut()
            .for_each(|witness| witness.gaps[0].fill(Integer::ZERO))
    }));
    with(&on_cases(|cases| {
        cases.pins.iter_mut().for_each(|pin| pin.k = Integer::ZERO)
    }));
    with(&on_cases(|cases| {
        cases
            .directions
            .iter_mut()
            .for_each(|direction| direction.sign = Sign::Negative)
    }));
    with(&|refutation| match refutation {
        Refutation::NotCyclic { forms, .. } => forms[1] = forms[0].clone(),
        Refutation::Cone { directions, .. } => directions.clear(),
        Refutation::Axis { misfit, .. } => misfit.generator += 1,
        Refutation::MissingPoint(witness) => {
            witness.gaps[0].iter_mut().for_each(|c| *c *= 1_000_000)
        }
        _ => {}
    });
    all
}

fn any_inequality() -> impl Strategy<Value = Inequality> {
    let of_dimension = |n| {
        (
            vec(0..200i64, n),
            1..[0i64, 300, 200, 30, 9][n],
            vec(-3..6i64, n),
        )
    };
    (1..5usize)
        .prop_flat_map(of_dimension)
        .prop_map(|(f, b, g)| inequality(&f, b, &g))
}

#[test]
fn damaged_and_foreign_refutations_are_rejected() {
    let tried = std::cell::Cell::new([0; 2]);
    let check = |(given, pick): (Inequality, prop::sample::Index)| {
        let n = given.dimension();
        let whole = generators_of(&solutions(&given));
        prop_assume!(!whole.is_empty());
        let mut fewer = whole.clone();
        fewer.remove(pick.index(whole.len()));
        let semigroup = generated(n, &fewer);
        let answer = certified(&semigroup);
        prop_assert!(!generated(n, &whole).verify(&answer, &budget())?.is_valid());
        prop_assert!(!semigroup.verify(&Answer::Yes(given), &budget())?.is_valid());
        if let Answer::NoByGenerators(refutation) = answer {
            for copy in damaged(&refutation) {
                let answer = Answer::NoByGenerators(Box::new(copy));
                prop_assert!(
                    !semigroup.verify(&answer, &budget())?.is_valid(),
                    "{:?}",
                    answer
                );
                tried.set([tried.get()[0], tried.get()[1] + 1]);
            }
            tried.set([tried.get()[0] + 1, tried.get()[1]]);
        }
        Ok(())
    };
    let mut runner = proptest::test_runner::TestRunner::new(config(400));
    runner
        .run(&(any_inequality(), any::<prop::sample::Index>()), check)
        .unwrap();
    let [refutations, copies] = tried.get();
    assert!(refutations > 100 && copies > 200, "{refutations} {copies}");
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn the_generators_of_any_inequality_give_it_back(given in any_inequality()) {

let generators = solutions(&given).generators(&budget())?;
        let answer = certified(&of_points(&generators));
        prop_assert_eq!(solutions(answer.inequality().unwrap()).generators(&budget())?, generators.clone());
        let corner = vec![Integer::from([0, 400, 40, 10, 5][given.dimension()]); given.dimension()];
        prop_assert_eq!(of_points(&generators).gaps_within(&corner, &budget())?, solutions(&given).gaps_within(&corner, &budget())?);
    }

    #[test]
    fn three_generators_agree_with_their_gaps(a in 3..60i64, b in 4..150i64, c in 5..300i64) {
        let semigroup = numerical(&[a, b, c, a + b + c]);
        prop_assume!(semigroup.has_finitely_many_gaps() && a < b && b < c);
        let mut is_element = vec![true];
        for x in 1..a * c {
            is_element.push([a, b, c].iter().any(|&step| step <= x && is_element[(x - step) as usize]));
            prop_assert_eq!(semigroup.contains(&[x.into()], &budget())?, is_element[x as usize]);
        }
        let gaps: Rows = (0..a * c).filter(|&x| !is_element[x as usize]).map(|x| vec![x]).collect();
        let listed = with_gaps(1, &gaps);
        prop_assert_eq!(semigroup.genus(&budget())?, listed.genus(&budget())?);
        prop_assert_eq!(semigroup.frobenius(&budget())?, listed.frobenius(&budget())?);
        prop_assert_eq!(semigroup.pseudo_frobenius(&budget())?, listed.pseudo_frobenius(&budget())?);
        prop_assert_eq!(semigroup.generators(&budget())?, listed.generators(&budget())?);
    }
}
