//! The answer to the main question for people: the geometry of a yes, and where and why a no fails.

use propmod::{Answer, Budget, Obstruction, Points, Refutation, Result, Semigroup};

use super::answers::{FIRST_VERSION, answer, main_heading};
use super::evidence::{require_valid, with_proof};
use super::geometry::axes;
use crate::prose::{Argument, AxisSemigroup, Generators, axis_formula, bezout_argument};
use crate::report::{Audience, Report};
use crate::value::Value;

/// An answer for people: a yes with its geometry, and a no with the face and points that fail.
/// Fails at a limit or the time-out, and as bad input if the checker rejects the evidence that
/// would be put into words.
pub fn explained(found: Answer, semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let report = match found.inequality() {
        Some(inequality) => {
            let table = axes(inequality);
            answer(found, semigroup.dimension()).add("axes", table, Audience::People)
        }
        None => explained_no(found, semigroup, budget)?,
    };
    report.about(semigroup, budget)
}

/// A no by its obstruction if the semigroup has one, and otherwise by the evidence in `found`.
fn explained_no(found: Answer, semigroup: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let report = match semigroup.obstruction(budget)? {
        Some(obstruction) => by_obstruction(obstruction, semigroup, budget)?,
        None => by_shorter_argument(found, semigroup, budget)?,
    };
    if semigroup.has_finitely_many_gaps() {
        return Ok(report.hinting("--system asks whether several inequalities define it."));
    }
    Ok(report)
}

/// A no without gaps. Its words are those of the periods where these take fewer paragraphs, but its
/// certificate stays the one that was found.
fn by_shorter_argument(
    found: Answer,
    semigroup: &Semigroup,
    budget: &Budget,
) -> Result<Report<'static>> {
    let worded = |no: Answer| -> Result<Report<'static>> {
        Ok(Report {
            argument: argument_without_gaps(&no, semigroup, budget)?,
            ..answer(no, semigroup.dimension())
        })
    };
    let by_periods = semigroup.refutation_by_periods(budget)?;
    let by_periods = by_periods.map(|no| Answer::NoByGenerators(Box::new(no)));
    let by_periods = by_periods.filter(|other| *other != found);
    let report = worded(found)?;
    let Some(mut other) = by_periods.map(worded).transpose()? else {
        return Ok(report);
    };
    let length = |report: &Report| {
        report
            .worded_proof()
            .map_or(0, |proof| proof.paragraphs.len())
    };
    if length(&report) <= length(&other) {
        return Ok(report);
    }
    other.fields = report.fields;
    other
        .fields
        .retain(|field| field.audience != Audience::People);
    Ok(other)
}

/// A no on the face that fails. An axis gets the argument by Bézout sequences, which is far
/// shorter than its tree of cases.
fn by_obstruction(
    obstruction: Obstruction,
    semigroup: &Semigroup,
    budget: &Budget,
) -> Result<Report<'static>> {
    let Obstruction { face, proof, .. } = obstruction;
    require_valid(semigroup.verify(&Answer::No(proof.clone()), budget)?)?;
    let n = semigroup.dimension();
    let is_yes = false;
    let mut report = main_heading(is_yes, n, FIRST_VERSION);
    if n > 1 {
        report = report.stating(where_it_fails(&face, n));
    }
    if let [axis] = face[..]
        && let Some(argument) = by_axis(semigroup, axis, budget)?
    {
        return Ok(report
            .for_programs("proof", Value::Proof(proof))
            .arguing(argument));
    }
    let report = report.saying("No inequality gets all the conflicting points right.");
    let axes = AxisSemigroup::all(semigroup, &face, budget)?;
    with_proof(
        report.arguing(axes.map_or(Argument::ByGaps, Argument::ByAxes)),
        proof,
    )
}

/// The marked-up sentence that names the face of an obstruction.
fn where_it_fails(face: &[usize], dimension: usize) -> String {
    let names: Vec<String> = face
        .iter()
        .map(|&axis| axis_formula(axis, dimension))
        .collect();
    match &names[..] {
        [axis] => format!("It already fails on the {axis} axis."),
        _ if names.len() < dimension => {
            format!(
                "It already fails on the face of the axes {}.",
                names.join(", ")
            )
        }
        _ => "No axis and no smaller face fails on its own.".into(),
    }
}

/// The argument by Bézout sequences, if the semigroup on this axis fails by itself.
fn by_axis(semigroup: &Semigroup, axis: usize, budget: &Budget) -> Result<Option<Argument>> {
    let n = semigroup.dimension();
    let on_axis = if n == 1 {
        semigroup
    } else {
        &semigroup.face(&[axis], budget)?
    };
    let Some(misfit) = on_axis.misfit(budget)? else {
        return Ok(None);
    };
    require_valid(on_axis.verify(&Answer::NoBezoutSequence(misfit.clone()), budget)?)?;
    let worded = bezout_argument(on_axis, &misfit, axis, n, budget)?;
    Ok(Some(Argument::Words(worded)))
}

/// The argument for a no that was found without listing the gaps.
fn argument_without_gaps(
    found: &Answer,
    semigroup: &Semigroup,
    budget: &Budget,
) -> Result<Option<Argument>> {
    let refutation = match found {
        Answer::NoByGenerators(refutation) => &**refutation,
        _ if semigroup.dimension() == 1 => return by_axis(semigroup, 0, budget),
        _ => return Ok(None),
    };
    require_valid(semigroup.verify(found, budget)?)?;
    if let Refutation::Axis { axis, .. } = refutation {
        return by_axis(semigroup, *axis, budget);
    }
    let generators = Generators {
        points: semigroup.given_generators().unwrap_or_default().to_vec(),
        dimension: semigroup.dimension(),
        level: semigroup.level_axes().unwrap_or_default(),
    };
    let refutation = Box::new(refutation.clone());
    Ok(Some(Argument::ByGenerators(refutation, generators)))
}

/// The gaps and the elements that the printed proof of a no uses, or `None` for a yes. Where
/// it names the whole semigroup on an axis, that counts as its generators and its special gaps.
/// Fails only at a limit or the time-out.
pub fn proof_points(semigroup: &Semigroup, budget: &Budget) -> Result<Option<[Points; 2]>> {
    let found = semigroup.check(budget)?;
    if found.is_yes() {
        return Ok(None);
    }
    let report = explained_no(found, semigroup, budget)?;
    let proof = report.worded_proof().unwrap_or_default();
    let n = semigroup.dimension();
    Ok(Some([
        Points::from_rows(n, proof.gaps)?,
        Points::from_rows(n, proof.elements)?,
    ]))
}
