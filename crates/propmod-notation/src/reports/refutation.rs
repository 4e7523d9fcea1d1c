//! A no from generators alone, for programs and for people.

use std::collections::BTreeSet;

use propmod::{
    Cases, Direction, Integer, Pin, Point, Points, Proof, Refutation, Sign, Tuple, Witness,
};

use super::periods::{
    periods_fields, periods_sentence, shifted_element_fields, shifted_element_sentence,
};
use crate::prose::axis_formula;
use crate::report::{Audience, Report};
use crate::value::Value;

/// How a certificate spells each sign.
pub(crate) const SIGNS: [(Sign, &str); 3] = [
    (Sign::NotNegative, "not_negative"),
    (Sign::NotPositive, "not_positive"),
    (Sign::Negative, "negative"),
];

pub(super) fn point(point: &[Integer]) -> Value<'static> {
    Value::tuple(point.iter().cloned())
}

fn directions(directions: &[Direction]) -> Value<'static> {
    let record = |direction: &Direction| {
        let entry = SIGNS.iter().find(|(sign, _)| *sign == direction.sign);
        let sign = entry.map_or("", |(_, name)| name);
        Value::Record(vec![
            ("point", point(&direction.point)),
            ("sign", sign.into()),
        ])
    };
    Value::list(directions.iter().map(record))
}

pub(super) fn witnesses(witnesses: &[Witness]) -> Value<'static> {
    let record = |witness: &Witness| {
        let gaps = Value::list(witness.gaps.iter().map(|gap| point(gap)));
        Value::Record(vec![
            ("inequality", witness.inequality.clone().into()),
            ("gaps", gaps),
        ])
    };
    Value::list(witnesses.iter().map(record))
}

fn pins(pins: &[Pin]) -> Value<'static> {
    let record =
        |pin: &Pin| Value::Record(vec![("axis", pin.axis.into()), ("k", pin.k.clone().into())]);
    Value::list(pins.iter().map(record))
}

fn proofs(proofs: &[Proof]) -> Value<'static> {
    Value::list(proofs.iter().cloned().map(Value::Proof))
}

pub(super) fn cases_fields(cases: &Cases) -> Vec<(&'static str, Value<'static>)> {
    vec![
        ("directions", directions(&cases.directions)),
        ("pins", pins(&cases.pins)),
        ("witnesses", witnesses(&cases.witnesses)),
        ("proofs", proofs(&cases.proofs)),
    ]
}

/// The field `refutation` of a certificate. A single proof or witness is written as a list of one,
/// so that a field has the same shape in every kind.
pub(super) fn record(refutation: &Refutation) -> Value<'static> {
    let kind = |name: &str| ("kind", Value::from(name));
    let of_kind = |name: &str, fields: Vec<_>| [kind(name)].into_iter().chain(fields).collect();
    Value::Record(match refutation {
        Refutation::Cone {
            directions: signs,
            proof,
        } => vec![
            kind("cone"),
            ("directions", directions(signs)),
            ("proofs", proofs(std::slice::from_ref(proof))),
        ],
        Refutation::NotCyclic { modulus, forms } => {
            let forms = forms.iter().map(|form| Value::list(form.iter().cloned()));
            vec![
                kind("not_cyclic"),
                ("modulus", modulus.clone().into()),
                ("forms", Value::list(forms)),
            ]
        }
        Refutation::MissingPoint(witness) => vec![
            kind("missing_point"),
            ("witnesses", witnesses(std::slice::from_ref(witness))),
        ],
        Refutation::Axis { axis, misfit } => vec![
            kind("axis"),
            ("axis", (*axis).into()),
            ("generator", misfit.generator.clone().into()),
        ],
        Refutation::Cases(cases) => of_kind("cases", cases_fields(cases)),
        Refutation::Periods(no) => of_kind("periods", periods_fields(no)),
        Refutation::ShiftedElement(no) => of_kind("shifted_element", shifted_element_fields(no)),
        _ => vec![kind("unknown")],
    })
}

/// The points that `select` takes from any of the proofs, sorted; `None` if there are none.
fn merged_points(
    proofs: &[Proof],
    select: fn(&Proof) -> Vec<Point>,
    dimension: usize,
) -> Option<Points> {
    let sorted: BTreeSet<Point> = proofs.iter().flat_map(select).collect();
    let points = Points::from_rows(dimension, sorted).ok()?;
    (!points.is_empty()).then_some(points)
}

/// Adds the sentence for a case analysis, and the points at which it splits.
fn with_cases(report: Report<'static>, cases: &Cases, dimension: usize) -> Report<'static> {
    let steps: usize = cases.proofs.iter().map(|proof| proof.steps.len()).sum();
    let sentence = match steps {
        // A single step is a sum of axioms, with no split and so with no point.
        1 => "The generators force signs on $g$ that contradict each other.",
        _ => {
            "No inequality with the signs that the generators force on $g$ is right at \
             all the conflicting points."
        }
    };
    let gaps = merged_points(&cases.proofs, Proof::gaps, dimension);
    let elements = merged_points(&cases.proofs, Proof::elements, dimension);
    report
        .stating(sentence)
        .add("conflicting_gaps", gaps, Audience::People)
        .add("conflicting_elements", elements, Audience::People)
}

/// Adds the reason in words.
pub(super) fn with_reason(
    report: Report<'static>,
    refutation: &Refutation,
    dimension: usize,
) -> Report<'static> {
    let sentence = match refutation {
        Refutation::Cone { .. } => {
            "The cone of the generators is not the orthant cut by a half-space.".into()
        }
        Refutation::NotCyclic { modulus, forms } => {
            let is_used = |&axis: &usize| forms.iter().any(|form| !form[axis].is_zero());
            let used = (0..dimension).filter(is_used);
            let names: Vec<String> = used.map(|axis| axis_formula(axis, dimension)).collect();
            format!(
                "The right side must vanish on the axes {}, but there the lattice of the \
                 generators has no cyclic quotient: it maps onto $(\\mathbb{{Z}}/{modulus})^2$.",
                names.join(", ")
            )
        }
        Refutation::MissingPoint(Witness { gaps, .. }) => format!(
            "The gap ${}$ lies in the lattice of the generators on axes where the right side \
             must vanish, so every inequality for them holds there too.",
            Tuple(gaps.first().map_or(&[][..], Vec::as_slice))
        ),
        Refutation::Axis { axis, misfit } => format!(
            "It already fails on the {} axis: the minimal generator {} fits at neither end of \
             the Bézout sequence of the smaller ones.",
            axis_formula(*axis, dimension),
            misfit.generator
        ),
        Refutation::Cases(cases) => return with_cases(report, cases, dimension),
        Refutation::Periods(no) => periods_sentence(no),
        Refutation::ShiftedElement(no) => shifted_element_sentence(no),
        _ => return report,
    };
    report.stating(sentence)
}
