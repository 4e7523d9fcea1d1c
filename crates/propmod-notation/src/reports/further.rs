//! Answers to the further questions: a fit, a system, a modular inequality, a quotient, and
//! all inequalities.

use propmod::{
    Budget, Claim, Fit, Genus, Inequality, Integer, Quotient, Result, Sample, Semigroup, System,
    Tuple,
};

use super::answers::{SECOND_VERSION, answer, heading};
use super::evidence::{Conflict, require_valid, with_proof};
use super::sentences;
use crate::inequality_list::InequalityList;
use crate::prose::Argument;
use crate::report::{Audience, Report};
use crate::value::Value;

/// The start of a yes. `question` names the field that holds it.
fn yes(sentence: impl Into<String>, dimension: usize, question: &'static str) -> Report<'static> {
    heading(sentence, SECOND_VERSION, dimension, question, true)
}

/// The start of a no.
fn no(sentence: &str, dimension: usize, question: &'static str) -> Report<'static> {
    heading(sentence, SECOND_VERSION, dimension, question, false)
}

/// The answer of `fit`: in the formats for programs, a certificate. A no names the points that
/// conflict.
/// It is bad input if the checker rejects `found`.
pub fn fit(found: Fit, sample: &Sample, budget: &Budget) -> Result<Report<'static>> {
    require_valid(sample.verify(&found, budget)?)?;
    let n = sample.dimension();
    let is_yes = matches!(found, Fit::Yes(_));
    let sentence = sentences::fit(is_yes, sample.is_finite());
    let counts = format!(
        "dimension {n}; elements: {}; gaps: {}",
        sample.elements().len(),
        sample.gaps().len()
    );
    let report = heading(sentence, SECOND_VERSION, n, "fits", is_yes)
        .for_programs("finite", sample.is_finite())
        .for_people("points", counts);
    match found {
        Fit::Yes(inequality) => Ok(report.with("inequality", inequality)),
        Fit::No(proof) => {
            let conflict = Conflict::of(&proof)?;
            let is_finite = sample.is_finite();
            let report = report
                .for_programs("gaps", conflict.gaps.clone())
                .for_programs("elements", conflict.elements.clone())
                .arguing(Argument::NoFit { is_finite });
            Ok(conflict.add_to(report, proof))
        }
    }
}

/// The answer of `check --system`: in the formats for programs, a certificate.
/// It is bad input if the gaps are infinitely many.
pub fn system(semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let dimension = semigroup.dimension();
    let found = semigroup.system(budget)?;
    if let System::No { .. } = found {
        require_valid(semigroup.verify_claim(&Claim::System(found.clone()), budget)?)?;
    }
    match found {
        System::Yes(inequalities) => Ok(system_of(inequalities, dimension)),
        System::No { gap, proof } => {
            let sentence = "No: no system of inequalities defines the semigroup.";
            let reason = format!(
                "Every inequality that holds on it holds at the gap ${}$ too.",
                Tuple(&gap)
            );
            let report = no(sentence, dimension, "system")
                .stating(reason)
                .arguing(Argument::NoSystem)
                .for_programs("gap", Value::tuple(gap));
            with_proof(report, proof)
        }
    }
}

/// The yes of `check --system`. People get one inequality a line, and programs get a list.
fn system_of(inequalities: Vec<Inequality>, dimension: usize) -> Report<'static> {
    let sentence = sentences::system(inequalities.len());
    let mut report = yes(sentence, dimension, "system");
    for inequality in &inequalities {
        report = report.for_people("inequality", inequality.clone());
    }
    report.for_programs("inequalities", Value::list(inequalities))
}

/// Whether a numerical semigroup is the set of solutions of some ax mod b ≤ x. With `full`, the
/// field `pairs` lists every such (a, b).
/// It is bad input unless the semigroup is numerical.
pub fn modular(semigroup: &Semigroup, full: bool, budget: &Budget) -> Result<Report<'static>> {
    let Some(least) = semigroup.modular(budget)? else {
        // The proportionally modular semigroups are the quotients of those with two generators.
        let is_proportionally_modular = semigroup.as_quotient(budget)?.is_some();
        let reason = if is_proportionally_modular {
            "No interval $[b/a, b/(a - 1)]$ lies between a minimal and a maximal \
             interval of the semigroup; \\texttt{propmod intervals} lists those."
        } else {
            "It is not even proportionally modular; \\texttt{propmod check} proves that."
        };
        let report = no("No: the semigroup is not modular.", 1, "modular");
        let pairs = full.then(|| Value::List(Vec::new()));
        return Ok(report
            .stating(reason)
            .add("pairs", pairs, Audience::Programs));
    };
    let report = yes(sentences::MODULAR, 1, "modular").with("inequality", least);
    if !full {
        return Ok(report);
    }
    if semigroup.genus(budget)? == Genus::Finite(0.into()) {
        return Ok(report.with("note", "every b will do, with a = 0 or 1"));
    }
    let pair =
        |inequality: &Inequality| Value::tuple([inequality.f()[0].clone(), inequality.b().clone()]);
    let all = semigroup.modular_inequalities(budget)?;
    Ok(report.with("pairs", Value::List(all.iter().map(pair).collect())))
}

/// A numerical semigroup as ⟨m, n⟩/d. A no is that of the main question.
/// It is bad input unless the semigroup is numerical.
pub fn quotient(semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let Some(Quotient {
        generators: [m, n],
        divisor,
    }) = semigroup.as_quotient(budget)?
    else {
        return Ok(answer(semigroup.check(budget)?, 1)
            .saying("So it is no quotient of a semigroup with two generators."));
    };
    let phrase = Value::Phrase {
        text: format!("<{m}, {n}>/{divisor}"),
        latex: format!("$\\langle {m},\\allowbreak {n}\\rangle/{divisor}$"),
    };
    let record = Value::Record(vec![
        ("generators", Value::list([m, n])),
        ("divisor", divisor.into()),
    ]);
    let inequality = semigroup.check(budget)?.inequality().cloned();
    Ok(yes(sentences::QUOTIENT, 1, "proportionally_modular")
        .add("inequality", inequality, Audience::Programs)
        .for_programs("quotient", record)
        .for_people("quotient", phrase))
}

/// Every inequality up to a modulus. They are found as the report is written.
/// It is bad input if the gaps are infinitely many, or if the modulus is not positive.
pub fn inequalities(
    semigroup: &Semigroup,
    max_modulus: &Integer,
    budget: &Budget,
) -> Result<Report<'static>> {
    let list = InequalityList::new(semigroup.inequalities(max_modulus, budget)?, budget);
    Ok(Report::default()
        .for_programs("dimension", semigroup.dimension())
        .with("max_modulus", max_modulus.clone())
        .with_main("inequalities", Value::Inequalities(Box::new(list))))
}
