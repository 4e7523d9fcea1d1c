//! Answers to the main question, and verdicts on them.

use propmod::{Answer, Budget, Inequality, Points, Result, Semigroup, Verdict, variable_name};

use super::geometry::axes;
use super::refutation;
use crate::report::{Audience, Report, Value};

fn verdict_on(is_yes: bool, dimension: usize, version: u32) -> Report<'static> {
    Report::default()
        .saying(if is_yes {
            "Yes: the semigroup is proportionally modular."
        } else {
            "No: the semigroup is not proportionally modular."
        })
        .for_programs("format_version", version)
        .for_programs("dimension", dimension)
        .for_programs("proportionally_modular", is_yes)
}

/// An answer with its evidence: in the formats for programs, a certificate.
pub fn answer(answer: Answer, dimension: usize) -> Report<'static> {
    let version = if matches!(answer, Answer::NoByGenerators(_)) {
        2
    } else {
        1
    };
    let report = verdict_on(answer.is_yes(), dimension, version);
    match answer {
        Answer::Yes(inequality) => report.with("inequality", inequality),
        Answer::No(proof) => report.with("proof", Value::Proof(proof)),
        Answer::NoBezoutSequence(misfit) => report
            .saying(format!(
                "The minimal generator {} fits at neither end of the Bézout sequence of the smaller ones.",
                misfit.generator
            ))
            .for_programs("reason", Value::Record(vec![("generator", misfit.generator.into())])),
        Answer::NoByGenerators(no) => refutation::with_reason(report, &no, dimension).for_programs("refutation", refutation::record(&no)),
        _ => report,
    }
}

/// An answer for people: a yes with its geometry, and a no with the face and points that fail.
pub fn explained(found: Answer, semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    explanation(found, semigroup, budget)?.about(semigroup, budget)
}

fn explanation(found: Answer, semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let n = semigroup.dimension();
    if let Answer::Yes(inequality) = &found {
        let axes = axes(inequality);
        return Ok(answer(found, n).add("axes", axes, Audience::People));
    }
    let Some(obstruction) = semigroup.obstruction(budget)? else {
        let report = answer(found, n);
        if semigroup.has_finitely_many_gaps() {
            return Ok(report.saying("--system asks whether several inequalities define it."));
        }
        return Ok(report);
    };
    let names: Vec<String> = obstruction
        .face
        .iter()
        .map(|&axis| variable_name(axis, n))
        .collect();
    let mut report = verdict_on(false, n, 1);
    match &names[..] {
        _ if n == 1 => {}
        [axis] => report = report.saying(format!("It already fails on the {axis} axis.")),
        _ if names.len() < n => {
            report = report.saying(format!(
                "It already fails on the face of the axes {}.",
                names.join(", ")
            ))
        }
        _ => report = report.saying("No axis and no smaller face fails on its own."),
    }
    Ok(report
        .saying("No inequality gets all the conflicting points right.")
        .saying("--system asks whether several inequalities define it.")
        .for_people("conflicting_gaps", Points::from_rows(n, obstruction.gaps)?)
        .for_people(
            "conflicting_elements",
            Points::from_rows(n, obstruction.elements)?,
        )
        .with("proof", Value::Proof(obstruction.proof)))
}

/// The result of the paper's algorithms: the polytope, or p, q, μ and ν, and the inequality.
pub fn paper_answer(found: Option<Inequality>, dimension: usize) -> Report<'static> {
    let report = verdict_on(found.is_some(), dimension, 1).for_programs("method", "paper");
    let Some(inequality) = found else {
        return report.saying("The paper's method gives no proof; the default method does.");
    };
    let polytope = inequality
        .polytope()
        .map(|polytope| Value::list(polytope.vertices().into_iter().map(Value::tuple)));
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
    name.into_iter().fold(report, |report, name| {
        report.with_first("name", Value::Json(name))
    })
}
