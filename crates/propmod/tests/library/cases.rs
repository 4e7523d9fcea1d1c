//! The independently computed answers in `cases/`.

use propmod::*;
use serde_json::{Value, json};

use crate::plain;
use crate::support::*;

#[test]
fn recognition() {
    let mut obstructions = 0;
    for case in lines("recognition.jsonl") {
        let gaps = json_rows(&case["gaps"]);
        let semigroup = json_with_gaps(&case);
        let dimension = semigroup.dimension();
        let answer = certified(&semigroup);
        assert_eq!(
            answer.is_yes(),
            case["proportionally_modular"],
            "{}",
            case["name"]
        );
        if let Some(inequality) = answer.inequality() {
            assert_eq!(gaps_of(&solutions(inequality)), gaps);
            assert_eq!(inequality.reduced(), *inequality);
        }
        let again = generated(dimension, &generators_of(&semigroup));
        assert_eq!(gaps_of(&again), gaps);
        assert_eq!(certified(&again).is_yes(), answer.is_yes());
        assert_eq!(
            semigroup.check_by_paper(&budget()).unwrap().is_some(),
            answer.is_yes(),
            "{}",
            case["name"]
        );
        if let Some(obstruction) = semigroup.obstruction(&budget()).unwrap() {
            assert!(is_valid(&semigroup, &Answer::No(obstruction.proof)));
            let face = semigroup.face(&obstruction.face, &budget()).unwrap();
            assert!(!certified(&face).is_yes());
            obstructions += 1;
        }
    }
    assert_tried("obstructions", obstructions, 40);
}

#[test]
fn genus() {
    let integer = |number: &Value| number.to_string().parse::<Integer>().unwrap();
    let form = |list: &Value| Vec::from_iter(list.as_array().unwrap().iter().map(integer));
    for case in lines("genus.jsonl") {
        let given = &case["inequality"];
        let given = Inequality::new(form(&given["f"]), integer(&given["b"]), form(&given["g"]));
        let expected = Genus::Finite(integer(&case["genus"]));
        assert_eq!(solutions(&given.unwrap()).genus(&budget()), Ok(expected));
    }
}

/// Compares the invariants of a numerical semigroup with those recorded.
fn assert_invariants(semigroup: &Semigroup, case: &Value) {
    let budget = budget();
    let list = |points: Result<Points>| rows(&points.unwrap()).concat();
    let minimal = numbers(&case["minimal_generators"]);
    assert_eq!(
        semigroup.frobenius(&budget).unwrap().to_string(),
        case["frobenius"].to_string()
    );
    assert_eq!(
        semigroup.genus(&budget).unwrap().to_string(),
        case["genus"].to_string()
    );
    assert_eq!(
        semigroup.embedding_dimension(&budget).unwrap(),
        minimal.len().into()
    );
    assert_eq!(
        semigroup.multiplicity(&budget).unwrap(),
        Some(minimal[0].into())
    );
    assert_eq!(list(semigroup.generators(&budget)), minimal);
    assert_eq!(
        list(semigroup.pseudo_frobenius(&budget)),
        numbers(&case["pseudo_frobenius"])
    );
    assert_eq!(
        list(semigroup.special_gaps(&budget)),
        numbers(&case["special_gaps"])
    );
}

/// Compares the minimal and the maximal intervals with those recorded.
fn assert_intervals(semigroup: &Semigroup, case: &Value) {
    let ends = |interval: &Interval| {
        let right = interval
            .right()
            .map_or("infinity".into(), Rational::to_string);
        [interval.left().to_string(), right]
    };
    let pairs = semigroup.intervals(&budget()).unwrap().unwrap();
    let minimal: Vec<_> = pairs.iter().map(|pair| ends(&pair.minimal)).collect();
    assert_eq!(json!(minimal), case["minimal_intervals"], "{case}");
    // Two minimal intervals may lie in one maximal interval, which is recorded once.
    let mut maximal: Vec<_> = pairs.iter().map(|pair| ends(&pair.maximal)).collect();
    maximal.dedup();
    assert_eq!(json!(maximal), case["maximal_intervals"], "{case}");
}

#[test]
fn numerical_semigroups() {
    let mut least_moduli = 0;
    for case in lines("numerical.jsonl") {
        let given = numerical(&numbers(&case["generators"]));
        // The same semigroup by its gaps, by its generators and, for a yes, by an inequality.
        let mut forms = vec![with_gaps(1, &gaps_of(&given.clone())), given.clone()];
        forms.extend(certified(&given).inequality().map(solutions));
        for semigroup in forms {
            assert_invariants(&semigroup, &case);
            assert_eq!(
                certified(&semigroup).is_yes(),
                case["proportionally_modular"]
            );
            assert_intervals(&semigroup, &case);
            let smallest = semigroup.check_smallest(&budget()).unwrap();
            assert_eq!(smallest.is_yes(), case["proportionally_modular"]);
            if let Some(least) = smallest.inequality() {
                assert_eq!(least.b().to_string(), case["least_modulus"].to_string());
                assert_eq!(plain::gaps_of(least), gaps_of(&semigroup));
                least_moduli += 1;
            }
        }
    }
    assert_tried("least moduli", least_moduli, 123);
}

#[test]
fn generators_of_inequalities_of_any_sign() {
    for case in lines("inequalities.jsonl") {
        let inequality = json_inequality(&case["inequality"]);
        let expected = json_rows(&case["minimal_generators"]);
        assert_eq!(
            generators_of(&solutions(&inequality)),
            expected,
            "{inequality}"
        );
        let doubled = expected.iter().map(|y| y.iter().map(|c| 2 * c).collect());
        let redundant: Rows = doubled.chain(expected.clone()).collect();
        assert_eq!(
            generators_of(&generated(inequality.dimension(), &redundant)),
            expected,
            "{inequality}"
        );
    }
}

#[test]
fn benchmark_rows_up_to_twenty_thousand_gaps() {
    let mut checked = 0;
    for case in lines("benchmark.jsonl") {
        let semigroup = solutions(&json_inequality(&case["inequality"]));
        assert_eq!(
            semigroup.genus(&budget()).unwrap().to_string(),
            case["genus"].to_string()
        );
        if case["genus"].as_u64().unwrap() < 20_000 {
            let mut gaps = gaps_of(&semigroup);
            assert!(certified(&with_gaps(semigroup.dimension(), &gaps)).is_yes());
            gaps.push(numbers(&case["spoiler"]));
            assert!(!certified(&with_gaps(semigroup.dimension(), &gaps)).is_yes());
            checked += 1;
        }
    }
    assert_tried("rows", checked, 9);
}
