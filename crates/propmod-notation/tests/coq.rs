//! The limits of the format for Coq that the command line seldom meets.

use propmod::{Answer, Budget, Inequality, Points, Proof, Semigroup, Step};
use propmod_notation::{Format, Style, coq, reports};

/// The file for N² without (1, 0), or the reason why there is none.
fn written(answer: Answer) -> Result<String, String> {
    let budget = Budget::default();
    let gaps = Points::from_rows(2, [[1, 0]]).unwrap();
    let semigroup = Semigroup::from_gaps(&gaps, &budget).unwrap();
    coq(&semigroup, || Ok(answer), &budget).map_err(|error| error.to_string())
}

#[test]
fn a_yes_with_too_many_points_to_visit_is_refused() {
    // Each has the one gap, and 3b/2 points with g·x < b.
    let yes = |b: i64| Answer::Yes(Inequality::new([b - 1, 1], b, [b / 2, 1]).unwrap());
    assert!(written(yes(666_666)).is_ok());
    assert!(
        written(yes(666_668))
            .unwrap_err()
            .contains("1000000 points")
    );
}

#[test]
fn a_long_proof_is_refused() {
    let no = |length| {
        Answer::No(Proof {
            dimension: 2,
            steps: vec![Step::Sum(vec![(0, 1.into())]); length],
        })
    };
    assert!(written(no(100_000)).is_ok());
    assert!(written(no(100_001)).unwrap_err().contains("has 200002"));
}

#[test]
fn a_report_refuses_the_format() {
    let report = reports::points("gaps", Points::from_numbers([1]).unwrap());
    assert!(report.render(Format::Coq, Style::default()).is_err());
}
