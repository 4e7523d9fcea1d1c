//! An answer depends neither on the limits nor on what was asked before.

use std::cell::RefCell;
use std::time::Duration;

use fastrand::Rng;
use propmod::*;

use crate::support::*;

type Ask = fn(&Semigroup, &Budget) -> Result<String>;

fn shown<T: std::fmt::Debug>(result: Result<T>) -> Result<String> {
    result.map(|value| format!("{value:?}"))
}

fn far_point(semigroup: &Semigroup) -> Point {
    point(&vec![13; semigroup.dimension()])
}

const QUESTIONS: [Ask; 11] = [
    |s, budget| shown(s.check(budget)),
    |s, budget| shown(s.genus(budget)),
    |s, budget| shown(s.generators(budget)),
    |s, budget| shown(s.gaps(budget)?.to_points()),
    |s, budget| shown(s.pseudo_frobenius(budget)),
    |s, budget| shown(s.contains(&far_point(s), budget)),
    |s, budget| shown(s.gaps_within(&far_point(s), budget)),
    |s, budget| shown(s.quotient(&2.into(), budget).map(|q| q.description())),
    |s, budget| shown(s.verify(&s.check(budget)?, budget)),
    // An extra is there or not, whatever is stored. The limits may leave it out, so they are
    // lifted.
    |s, _| shown(budget().within(3_000, |budget| s.genus(budget))),
    |s, _| shown(budget().within(20_000, |budget| s.check(budget))),
];

fn semigroups() -> Vec<Semigroup> {
    let bands = solutions(&inequality(&[11, 15], 110, &[3, 6]));
    let mut spoiled = generators_of(&bands);
    spoiled.remove(3);
    let cone: Rows = (0..6).map(|i| vec![3 * i, 10 - 2 * i]).collect();
    let all = [
        generated(2, &generators_of(&bands)),
        generated(2, &spoiled),
        generated(2, &[vec![1, 0], vec![0, 1]]),
        generated(2, &cone),
        with_gaps(2, &gaps_of(&bands)),
        with_gaps(2, &[vec![0, 1], vec![1, 0], vec![1, 1]]),
        solutions(&inequality(&[3, -2], 11, &[1, -3])),
        solutions(&inequality(&[29, 11, 6], 33, &[6, 3, 15])),
        solutions(&inequality(&[37], 1000, &[3])),
        numerical(&[31, 37, 53]),
        numerical(&[20, 23, 29, 31, 44]),
        numerical(&[4, 6]),
        bands,
    ];
    let anew = |s: &Semigroup| Semigroup::from_description(&s.description(), &budget()).unwrap();
    all.iter().map(anew).collect()
}

fn budgets() -> Vec<Budget> {
    let mut all = vec![budget(), budget().with_timeout(Duration::ZERO)];
    all.extend([0, 9, 60, 200, 5_000].map(|points| budget().capped(points)));
    all.push(budget().with_limit(Limit::ProofSteps, 5));
    all.push(budget().with_limit(Limit::ProofDepth, 2));
    all
}

#[test]
fn an_answer_is_the_same_or_a_stop() {
    let mut random = Rng::with_seed(21);
    let budgets = budgets();
    let (mut answers, mut stops) = (0, 0);
    for fresh in semigroups() {
        let expected = QUESTIONS.map(|ask| ask(&fresh.clone(), &budget()));
        for _ in 0..12 {
            let used = fresh.clone();
            for _ in 0..12 {
                let question = random.usize(..QUESTIONS.len());
                let limits = random.usize(..budgets.len());
                match QUESTIONS[question](&used, &budgets[limits]) {
                    Err(Error::Stopped(Stopped::Limit { .. } | Stopped::Timeout)) if limits > 0 => {
                        stops += 1;
                    }
                    found => {
                        let given = fresh.description();
                        assert_eq!(found, expected[question], "question {question}: {given:?}");
                        answers += 1;
                    }
                }
            }
        }
    }
    assert_tried("answers", answers, 1_000);
    assert_tried("stops", stops, 100);
}

#[test]
fn the_whole_plane_has_no_gap_under_a_low_limit() {
    let plane = generated(2, &[vec![1, 0], vec![0, 1]]);
    assert_eq!(
        plane.genus(&budget().capped(9)),
        Ok(Genus::Finite(0.into()))
    );
}

#[test]
fn pseudo_frobenius_numbers_need_no_table() {
    let (m, n) = (100_000_007i64, 100_000_037);
    let found = numerical(&[m, n]).pseudo_frobenius(&budget()).unwrap();
    assert_eq!(rows(&found), [[m * n - m - n]]);
}

thread_local! {
    static TRIALS: RefCell<Vec<Trial>> = const { RefCell::new(Vec::new()) };
}

fn traced(work: impl FnOnce(&Budget)) -> Vec<Trial> {
    work(&budget().with_trace(|trial| TRIALS.with_borrow_mut(|all| all.push(trial))));
    TRIALS.take()
}

#[test]
fn the_trace_names_the_method() {
    let trials = traced(|budget| assert!(numerical(&[3, 5]).check(budget).unwrap().is_yes()));
    let lines: Vec<String> = trials.iter().map(Trial::to_string).collect();
    assert_eq!(lines, ["decision: Bézout sequence answered"]);
}

#[test]
fn verify_and_its_extras_run_no_search() {
    let far = generated(
        2,
        &[
            vec![0, 1],
            vec![2, 0],
            vec![1_000_000_000_001, 0],
            vec![1, 1_000_000],
        ],
    );
    let trials = traced(|budget| {
        let budget = &budget.clone().without_search();
        let claim = Answer::Yes(inequality(&[1, 1], 3, &[1, 1]));
        assert!(!far.verify(&claim, budget).unwrap().is_valid());
        let genus = Genus::Finite(500_000_000_000_000_000u64.into());
        assert_eq!(
            budget.within(300_000, |budget| far.genus(budget)),
            Ok(Some(genus))
        );
    });
    assert!(trials.iter().any(|trial| trial.question == "verification"));
    assert!(
        trials.iter().all(|trial| trial.question != "decision"),
        "{trials:?}"
    );
}

#[test]
fn equality_does_not_depend_on_the_description() {
    let all = semigroups();
    for one in &all {
        for other in &all {
            let expected =
                one.dimension() == other.dimension() && generators_of(one) == generators_of(other);
            assert_eq!(one.equals(other, &budget()), Ok(expected));
        }
    }
    let vast = solutions(&inequality(&[1_000_003], 10i64.pow(18), &[1]));
    let mirror = solutions(&vast.given_inequality().unwrap().mirror());
    assert_eq!(vast.equals(&mirror, &budget()), Ok(true));
    assert_eq!(vast.equals(&numerical(&[5, 7, 11]), &budget()), Ok(false));
}
