//! Answers to the main question, and verdicts on them.

use propmod::{Answer, Inequality, Result, Verdict};

use super::geometry::{axes, vertices};
use super::{refutation, sentences};
use crate::report::{Audience, Report};
use crate::value::Value;

/// The version of a certificate that the first release can read: an inequality, a tree of cases or
/// a generator that fits no Bézout sequence.
pub(super) const FIRST_VERSION: u32 = 1;

/// The version of a refutation from generators, and of the answers to the further questions.
pub(super) const SECOND_VERSION: u32 = 2;

/// The version of a refutation by periods.
const THIRD_VERSION: u32 = 3;

/// The start of every answer: the verdict for people, and the head of a certificate for programs.
/// `question` names the field that holds the yes or no.
pub(super) fn heading(
    sentence: impl Into<String>,
    version: u32,
    dimension: usize,
    question: &'static str,
    is_yes: bool,
) -> Report<'static> {
    Report::default()
        .saying(sentence)
        .for_programs("format_version", version)
        .for_programs("dimension", dimension)
        .for_programs(question, is_yes)
}

/// The start of an answer to the main question.
pub(super) fn main_heading(is_yes: bool, dimension: usize, version: u32) -> Report<'static> {
    let sentence = if is_yes {
        sentences::MAIN
    } else {
        "No: the semigroup is not proportionally modular."
    };
    heading(
        sentence,
        version,
        dimension,
        "proportionally_modular",
        is_yes,
    )
}

/// An answer with its evidence: in the formats for programs, a certificate.
pub fn answer(answer: Answer, dimension: usize) -> Report<'static> {
    let version = match &answer {
        Answer::NoByGenerators(no) if no.uses_periods() => THIRD_VERSION,
        Answer::NoByGenerators(_) => SECOND_VERSION,
        _ => FIRST_VERSION,
    };
    let report = main_heading(answer.is_yes(), dimension, version);
    match answer {
        Answer::Yes(inequality) => report.with("inequality", inequality),
        Answer::No(proof) => report.with("proof", Value::Proof(proof)),
        Answer::NoBezoutSequence(misfit) => {
            let generator = misfit.generator;
            let sentence = format!(
                "The minimal generator {generator} fits at neither end of the Bézout sequence of \
                 the smaller ones."
            );
            let reason = Value::Record(vec![("generator", generator.into())]);
            report.saying(sentence).for_programs("reason", reason)
        }
        Answer::NoByGenerators(no) => refutation::with_reason(report, &no, dimension)
            .for_programs("refutation", refutation::record(&no)),
        _ => report,
    }
}

/// The result of the paper's algorithms: the polytope, or p, q, μ and ν, and the inequality.
pub fn paper_answer(found: Option<Inequality>, dimension: usize) -> Report<'static> {
    let report =
        main_heading(found.is_some(), dimension, FIRST_VERSION).for_programs("method", "paper");
    let Some(inequality) = found else {
        return report.saying("The paper's method gives no proof; the default method does.");
    };
    let polytope = inequality.polytope().as_ref().map(vertices);
    let axes = axes(&inequality);
    report
        .with("inequality", inequality)
        .with_some("polytope", polytope)
        .with_some("axes", axes)
}

/// The checker's verdict. `answer` is what the certificate claims, if it could be read.
pub fn verdict(verdict: &Verdict, answer: Option<&Answer>) -> Report<'static> {
    let report = Report::default().for_programs("valid", verdict.is_valid());
    match verdict {
        Verdict::Valid => {
            let is_yes = answer.is_some_and(Answer::is_yes);
            let claim = if is_yes { "is" } else { "is not" };
            report
                .saying(format!(
                    "Valid: the semigroup {claim} proportionally modular."
                ))
                .for_programs("proportionally_modular", is_yes)
        }
        Verdict::Rejected(rejection) => report
            .saying(format!("Rejected: {rejection}"))
            .add("step", rejection.step, Audience::Programs)
            .for_programs("reason", rejection.to_string()),
    }
}

/// The output for one line of a batch: its answer or its error, after its name if it has one.
pub fn batch_line(
    number: usize,
    name: Option<serde_json::Value>,
    answer: Result<Report<'_>, String>,
) -> Report<'_> {
    let report = answer.unwrap_or_else(|message| {
        Report::default()
            .with("error", message)
            .with("line", number)
    });
    match name {
        Some(name) => report.with_first("name", Value::Json(name), Audience::All),
        None => report,
    }
}
