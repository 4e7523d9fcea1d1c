//! `verify` judges what a file claims, in every format, or refuses the file.

use propmod::{Budget, Points, Sample, Semigroup};
use propmod_notation::{Detail, Format, Method, Question, Reader, Report, Style, reports};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[derive(Debug, PartialEq)]
enum Outcome {
    Valid,
    /// Valid, but with a statement that is not confirmed.
    Open,
    Rejected,
    Refused,
}
use Outcome::{Open, Refused, Rejected, Valid};

#[derive(Clone, Copy)]
enum Given<'a> {
    Semigroup(&'a Semigroup),
    Sample(&'a Sample),
}

fn judge(text: &str, given: Given) -> Outcome {
    let budget = &Budget::default();
    let read = |dimension| Reader::new(budget).answer_file(text, dimension);
    let judged = match given {
        Given::Semigroup(semigroup) => {
            read(semigroup.dimension()).map(|file| reports::checked_file(file, semigroup, budget))
        }
        Given::Sample(sample) => read(sample.dimension())
            .map(|file| reports::checked_fit_file(file, sample.clone(), budget)),
    };
    match judged.map(Result::unwrap) {
        Err(_) => Refused,
        Ok((verdict, _)) if !verdict.is_valid() => Rejected,
        Ok((_, report)) if report.field("not_confirmed").is_some() => Open,
        Ok(_) => Valid,
    }
}

fn semigroup(text: &str) -> Semigroup {
    Reader::new(&Budget::default()).expression(text).unwrap()
}

fn written(report: &Report, format: Format) -> String {
    let mut style = Style::default();
    style.full = true;
    report.render(format, style).unwrap()
}

/// The answer, unless the question does not apply.
fn answer(question: &Question, semigroup: &Semigroup, format: Format) -> Option<String> {
    let detail = Detail::default().with_full(true);
    let detail = detail.for_people(format.is_for_people());
    let report = question.ask(semigroup, detail, &Budget::default()).ok()?;
    Some(written(&report, format))
}

/// The text with its verdict changed, in each way that applies. The verdict is the first truth
/// value of a record.
fn changed_verdicts(text: &str) -> Vec<String> {
    let first = |words: &[[&str; 2]]| {
        let both_ways = words.iter().flat_map(|&[a, b]| [(a, b), (b, a)]);
        let found = both_ways.filter_map(|(old, new)| Some((text.find(old)?, old, new)));
        found.min().map(|(_, old, new)| text.replacen(old, new, 1))
    };
    let changes = [
        first(&[["true", "false"], ["True", "False"], ["Yes:", "No:"]]),
        first(&[["Yes: an", "No: no"]]),
        first(&[[": the semigroup is not", ": the semigroup is"]]),
        first(&[[
            "Yes: the semigroup is proportionally",
            "No: the semigroup is not proportionally",
        ]]),
    ];
    changes.into_iter().flatten().collect()
}

fn require_judged(text: &str, given: Given, allowed: &[Outcome]) -> Result<(), TestCaseError> {
    let outcome = judge(text, given);
    prop_assert!(allowed.contains(&outcome), "{outcome:?}: {text}");
    let changes = changed_verdicts(text);
    prop_assert!(!changes.is_empty(), "{text}");
    for changed in changes {
        let after = judge(&changed, given);
        // A no in words without an inequality has nothing to judge.
        let may_be_refused = outcome == Refused || text.contains("no inequality is needed");
        let is_caught = after == Rejected || (after == Refused && may_be_refused);
        prop_assert!(is_caught || outcome == Rejected, "{after:?}: {changed}");
        prop_assert!(after != Valid && after != Open, "{changed}");
    }
    Ok(())
}

fn holds_proofs(format: Format) -> bool {
    !format.is_for_people() && format != Format::Csv
}

fn points(dimension: usize) -> impl Strategy<Value = Points> {
    let greatest = [14i64, 4, 2][dimension - 1];
    let point = prop::collection::vec(0..=greatest, dimension);
    prop::collection::vec(point, 2..6)
        .prop_map(move |rows| Points::from_rows(dimension, rows).unwrap())
}

fn semigroups() -> impl Strategy<Value = Semigroup> {
    let generated = prop_oneof![3 => points(1), 1 => points(2), 1 => points(3)]
        .prop_map(|list| Semigroup::from_generators(&list, &Budget::default()).unwrap());
    let inequalities = (1..20, 1..20, 2..20, 1..4, 1..4)
        .prop_map(|(f, h, b, g, k)| semigroup(&format!("{f}x + {h}y mod {b} <= {g}x + {k}y")));
    prop_oneof![4 => generated, 1 => inequalities]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(23),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn an_answer_is_valid_and_its_opposite_is_not(semigroup in semigroups()) {
        let questions = [
            Question::Check(Method::Search),
            Question::Check(Method::Paper),
            Question::System,
            Question::Modular,
            Question::Quotient,
        ];
        for question in &questions {
            let Ok(report) = question.ask(&semigroup, Detail::default(), &Budget::default()) else {
                continue;
            };
            let is_yes = question.verdict(&report) == Some(true);
            let is_paper = matches!(question, Question::Check(Method::Paper));
            let is_modular = matches!(question, Question::Modular);
            for &(_, format) in Format::NAMES {
                let text = answer(question, &semigroup, format).unwrap();
                let allowed: &[Outcome] = match (is_yes, holds_proofs(format)) {
                    (true, _) if is_paper && !format.is_for_people() => &[Valid, Open],
                    (true, _) if text.contains("every b will do") => &[Open],
                    (true, _) => &[Valid],
                    (false, true) if is_paper || is_modular => &[Rejected],
                    (false, true) => &[Valid],
                    (false, false) => &[Refused],
                };
                require_judged(&text, Given::Semigroup(&semigroup), allowed)?;
            }
        }
    }

    #[test]
    fn so_it_is_with_a_fit(
        (elements, gaps) in (1usize..3).prop_flat_map(|n| (points(n), points(n))),
        is_finite: bool,
    ) {
        let budget = &Budget::default();
        let sample = Sample::new(&elements, &gaps, budget);
        prop_assume!(sample.is_ok());
        let sample = sample.unwrap().with_finite(is_finite);
        let found = sample.fit(budget).unwrap();
        let is_yes = matches!(found, propmod::Fit::Yes(_));
        let report = reports::fit(found, &sample, budget).unwrap();
        for &(_, format) in Format::NAMES {
            let expected = if is_yes || holds_proofs(format) { Valid } else { Refused };
            require_judged(&written(&report, format), Given::Sample(&sample), &[expected])?;
        }
    }
}

#[test]
fn the_points_of_a_fit_are_those_of_its_proof() {
    let budget = &Budget::default();
    let sample = Reader::new(budget).sample("4,6,7", "9,1").unwrap();
    let report = reports::fit(sample.fit(budget).unwrap(), &sample, budget).unwrap();
    for &(_, format) in Format::NAMES.iter().filter(|(_, one)| holds_proofs(*one)) {
        let text = written(&report, format);
        for (field, point) in [("gaps", "9"), ("elements", "6")] {
            let (before, after) = text.split_once(field).unwrap();
            let changed = format!("{before}{field}{}", after.replacen(point, "5", 1));
            assert_eq!(
                judge(&changed, Given::Sample(&sample)),
                Rejected,
                "{changed}"
            );
        }
    }
}

#[test]
fn each_statement_is_confirmed_or_named() {
    use Format::{Csv, Gap, Json, Latex, Mathematica, Python, Text};
    use Question::{Modular, Quotient, System};

    let check = || Question::Check(Method::Search);
    let line = "<3, 5>";
    let changes = [
        (line, Modular, Json, "[7,10]", "[7,11]", Rejected),
        (line, Modular, Text, "(7, 10), ", "", Rejected),
        (line, Modular, Csv, "(7, 10)", "(7, 11)", Rejected),
        (
            line,
            Modular,
            Gap,
            "dimension := 1",
            "dimension := 2",
            Rejected,
        ),
        (
            line,
            System,
            Json,
            "\"dimension\":1",
            "\"dimension\":2",
            Rejected,
        ),
        (line, Quotient, Text, ">/1", ">/2", Rejected),
        (line, Quotient, Csv, "divisor 1", "divisor 2", Rejected),
        (
            line,
            Quotient,
            Json,
            "\"divisor\"",
            "\"plus\":1,\"divisor\"",
            Open,
        ),
        (line, check(), Text, "<3, 5>", "<3, 7>", Rejected),
        (line, check(), Text, "<3, 5>", "N \\ {1, 2, 4, 7}", Valid),
        (line, check(), Latex, " 5\\rangle", " 7\\rangle", Rejected),
        (line, check(), Text, "genus 4", "genus 5", Rejected),
        (line, check(), Text, "dimension 1", "dimension 2", Rejected),
        (line, check(), Text, "[5/2", "[7/2", Open),
        (
            line,
            check(),
            Text,
            "Yes:",
            "$ propmod check\nNo:",
            Rejected,
        ),
        (line, check(), Text, "Yes:", "Nope:", Refused),
        (line, check(), Text, "is prop", "is surely prop", Refused),
        (
            line,
            check(),
            Text,
            "\n\naxes",
            "\nNo: it is not modular.\naxes",
            Refused,
        ),
        (line, check(), Text, "mod 10", "\n  mod 10", Valid),
        (line, check(), Csv, "true", "FALSE", Rejected),
        (line, check(), Csv, "dimension,1", "modular,false", Rejected),
        (line, check(), Csv, "dimension,1", "genus,9", Open),
        (line, check(), Mathematica, "(Mod[4x", "(Mod[3x", Rejected),
        (
            line,
            check(),
            Mathematica,
            "Hold[Mod[4x",
            "Hold[Mod[3x",
            Rejected,
        ),
        (line, check(), Mathematica, "Mod[4x", "Mod[4*x", Valid),
        (
            line,
            check(),
            Gap,
            "rec(",
            "rec( proportionally_modular := false,",
            Refused,
        ),
        (
            line,
            check(),
            Gap,
            "rec(",
            "rec( fits := false );\nrec(",
            Refused,
        ),
        (line, check(), Gap, "rec(", "This is wrong\nrec(", Open),
        (line, check(), Gap, "rec(", "gap> answer;\nrec(", Valid),
        (line, check(), Gap, ") )", "", Rejected),
        (line, check(), Python, "}}", "", Rejected),
        (line, check(), Json, ",", ",?", Refused),
        ("<4, 6, 7, 9>", System, Text, "of 2 in", "of 3 in", Rejected),
        (
            "<4, 6, 7>",
            System,
            Json,
            "\"gap\":[9]",
            "\"gap\":[5]",
            Rejected,
        ),
        (
            "<4, 6, 7>",
            check(),
            Json,
            "\"proof\"",
            "\"reason\":{\"generator\":4},\"proof\"",
            Open,
        ),
        (
            "<(2,0), (0,2)>",
            check(),
            Json,
            "\"modulus\"",
            "\"axis\":0,\"modulus\"",
            Open,
        ),
    ];
    for (name, question, format, old, new, expected) in changes {
        let semigroup = semigroup(name);
        let text = answer(&question, &semigroup, format).unwrap();
        assert!(text.contains(old), "{old} in {text}");
        let changed = text.replacen(old, new, 1);
        let outcome = judge(&changed, Given::Semigroup(&semigroup));
        assert_eq!(outcome, expected, "{changed}");
    }
}

#[test]
fn the_bands_are_a_yes_and_intervals_are_no_certificate() {
    let semigroup = semigroup("<3, 5>");
    let bands = Question::Geometry { point: None };
    for (question, expected) in [(bands, Open), (Question::Intervals, Refused)] {
        for format in [Format::Text, Format::Latex, Format::Csv, Format::Json] {
            let text = answer(&question, &semigroup, format).unwrap();
            assert_eq!(
                judge(&text, Given::Semigroup(&semigroup)),
                expected,
                "{text}"
            );
        }
    }
}

#[test]
fn a_bare_inequality_is_a_yes_and_other_texts_are_refused() {
    let table = "name,dimension,proportionally_modular,inequality,error\n";
    let texts = [
        ("4x mod 10 <= x", Valid),
        ("4x mod 10 <= x # not the only one", Valid),
        (r#"{"f": [4], "b": 10, "g": [1]}"#, Valid),
        ("3x mod 10 <= x", Rejected),
        (&format!("{table}a,1,true,4x mod 10 <= x,"), Valid),
        (&format!("{table}a,1,false,4x mod 10 <= x,"), Rejected),
        (
            &format!("{table}a,1,false,,\nb,1,true,4x mod 10 <= x,"),
            Refused,
        ),
        ("It is not given by\n4x mod 10 <= x", Refused),
        (r#"{"gaps": [1, 2, 4, 7]}"#, Refused),
        (r#"{"gaps": [1, 2"#, Refused),
        ("", Refused),
    ];
    let semigroup = semigroup("<3, 5>");
    for (text, expected) in texts {
        assert_eq!(
            judge(text, Given::Semigroup(&semigroup)),
            expected,
            "{text}"
        );
    }
}
