//! What the front ends share: the questions, and the kinds of input.

use propmod::{Budget, Point, Semigroup};
use propmod_notation::{
    Detail, Format, InputKind, Method, Question, QuestionOptions, Reader, Report, Style,
};
use serde_json::json;

/// The name of each question, and whether it takes a point.
const QUESTIONS: [(&str, bool); 17] = [
    ("check", false),
    ("system", false),
    ("modular", false),
    ("quotient", false),
    ("info", false),
    ("gaps", true),
    ("special_gaps", false),
    ("pseudo_frobenius", false),
    ("generators", false),
    ("contains", true),
    ("intervals", false),
    ("geometry", true),
    ("apery", false),
    ("presentation", false),
    ("ring", false),
    ("compare", false),
    ("inequalities", false),
];

fn nine() -> Point {
    vec![9.into()]
}

/// The options other than a point that the question cannot do without.
fn needed(name: &str) -> QuestionOptions {
    let mut options = QuestionOptions::default();
    options.other = (name == "compare").then(|| read("<2, 9>").into());
    options.max_modulus = (name == "inequalities").then(|| 30.into());
    options
}

fn named(name: &str, point: Option<Point>) -> propmod::Result<Question> {
    let mut options = needed(name);
    options.point = point;
    Question::named(name, options)
}

fn questions() -> impl Iterator<Item = Question> {
    let question = |(name, takes_point): (&str, bool)| named(name, takes_point.then(nine)).unwrap();
    QUESTIONS.into_iter().map(question)
}

fn read(text: &str) -> Semigroup {
    Reader::new(&Budget::default()).expression(text).unwrap()
}

fn ask<'a>(question: &Question, semigroup: &'a Semigroup, detail: Detail) -> Report<'a> {
    question.ask(semigroup, detail, &Budget::default()).unwrap()
}

fn written(report: &Report, format: Format) -> String {
    report.render(format, Style::default()).unwrap()
}

#[test]
fn a_question_takes_its_name_and_only_its_own_options() {
    for (name, takes_point) in QUESTIONS {
        assert_eq!(named(name, takes_point.then(nine)).unwrap().name(), name);
        assert_eq!(named(name, Some(nine())).is_ok(), takes_point, "{name}");
        assert_eq!(named(name, None).is_ok(), name != "contains", "{name}");

        let mut options = needed(name);
        options.point = takes_point.then(nine);
        options.method = Some(Method::Paper);
        match Question::named(name, options) {
            Ok(question) => assert!(matches!(question, Question::Check(Method::Paper))),
            Err(error) => assert!(name != "check" && error.to_string().contains("no method")),
        }
    }
    for name in ["compare", "inequalities"] {
        let missing = Question::named(name, QuestionOptions::default()).unwrap_err();
        assert!(missing.to_string().contains("needs a"), "{missing}");
        let left_over = Question::named("ring", needed(name)).unwrap_err();
        assert!(left_over.to_string().contains("takes no"), "{left_over}");
    }
    let error = named("colour", None).unwrap_err();
    assert!(error.to_string().contains("`colour` does not exist"));
}

#[test]
fn each_column_is_a_field_of_a_yes_or_of_a_no() {
    let semigroups = [read("<3, 5>"), read("<4, 6, 7>")];
    for question in questions() {
        let reports = semigroups
            .each_ref()
            .map(|semigroup| ask(&question, semigroup, Detail::default()));
        for column in question.columns() {
            let is_field = reports.iter().any(|report| report.field(column).is_some());
            assert!(is_field, "{column} of {question:?}");
        }
    }
}

#[test]
fn verdicts_are_the_same_for_people_and_for_programs() {
    let have_verdicts = ["check", "system", "modular", "quotient", "contains"];
    let methods = [Method::Smallest, Method::Paper].map(Question::Check);
    for question in questions().chain(methods) {
        for (text, is_yes) in [("<3, 5>", true), ("<4, 6, 7>", false)] {
            let expected = have_verdicts.contains(&question.name()).then_some(is_yes);
            for for_people in [false, true] {
                let semigroup = read(text);
                let detail = Detail::default().for_people(for_people);
                let report = ask(&question, &semigroup, detail);
                assert_eq!(question.verdict(&report), expected, "{question:?} {text}");
            }
        }
    }
}

#[test]
fn a_report_is_the_same_without_its_semigroup() {
    let semigroup = read("<5, 7, 8>");
    let detail = Detail::default().with_full(true).for_people(true);
    for question in questions().chain([Question::Gaps { within: None }]) {
        let report = ask(&question, &semigroup, detail);
        let owned = report.clone().into_owned().unwrap();
        for &(_, format) in Format::NAMES {
            assert_eq!(written(&owned, format), written(&report, format));
        }
    }
}

/// A text of this kind, and an inequality for the same semigroup.
fn example(kind: InputKind) -> (&'static str, &'static str) {
    let numerical = "4x mod 12 <= 2x";
    let plane = "11x + 6y mod 110 <= 3x + 15y";
    match kind {
        InputKind::Generators => ("3, 4, 5", numerical),
        InputKind::Gaps => ("1, 2", numerical),
        InputKind::SmallElements => ("0, 3", numerical),
        InputKind::Expression => ("<3, 4, 5>", numerical),
        InputKind::Interval => ("[3, 5]", numerical),
        InputKind::Inequality => (plane, plane),
        InputKind::Triangle => ("(0,0), (10,0), (330/49,880/147)", plane),
        InputKind::HalfSpaces => ("11x + 6y, 8x - 9y, 110", plane),
        _ => panic!("{kind} has no example"),
    }
}

#[test]
fn a_batch_reads_every_kind_and_takes_none_for_a_label() {
    let budget = Budget::default();
    let reader = Reader::new(&budget);
    let generators = |semigroup: Semigroup| semigroup.generators(&budget).unwrap();
    for &kind in InputKind::ALL {
        let (text, inequality) = example(kind);
        let expected = generators(read(inequality));
        assert_eq!(kind.name().parse(), Ok(kind));
        let alone = reader.read_as(kind, text, Some("55/4")).unwrap();
        assert_eq!(generators(alone), expected, "{kind}");

        let mut line = json!({kind.name(): text, "q": "55/4"});
        let in_batch = reader.batch_line(&line.to_string()).semigroup.unwrap();
        assert_eq!(generators(in_batch), expected, "{kind}");

        let rival = if kind == InputKind::Expression {
            "inequality"
        } else {
            "semigroup"
        };
        line[rival] = json!(inequality.replace("mod ", "mod 1"));
        let error = reader.batch_line(&line.to_string()).semigroup.unwrap_err();
        assert!(
            error.to_string().contains("different semigroups"),
            "{error}"
        );

        let twice = format!(r#"{{"{0}": "{text}", "{0}": "{text}"}}"#, kind.name());
        let error = reader.batch_line(&twice).semigroup.unwrap_err();
        assert!(error.to_string().contains("duplicate field"), "{error}");
    }
}

#[test]
#[allow(deprecated)]
fn the_first_reader_of_certificates_takes_the_main_question_alone() {
    use propmod_notation::Certificate;

    let budget = Budget::default();
    let semigroup = read("<4, 6, 7>");
    let read_back = |question: Question| {
        let text = written(&ask(&question, &semigroup, Detail::default()), Format::Json);
        Reader::new(&budget).certificate(&text, 1).unwrap()
    };
    let whole = Certificate::Whole(semigroup.check(&budget).unwrap());
    assert_eq!(read_back(Question::Check(Method::Search)), whole);
    let damaged = Certificate::Damaged("the certificate answers another question".into());
    assert_eq!(read_back(Question::System), damaged);
}
