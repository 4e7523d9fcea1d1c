//! A no by periods, for programs and for people.

use propmod::{Classes, Integer, Neighbour, Pairing, Periods, Rational, ShiftedElement, Tuple};

use super::refutation::{cases_fields, point, witnesses};
use crate::value::Value;

type Fields = Vec<(&'static str, Value<'static>)>;

fn form(coefficients: &[Integer]) -> Value<'static> {
    Value::list(coefficients.iter().cloned())
}

fn classes_fields(classes: &Classes) -> Fields {
    vec![
        ("modulus", classes.modulus.clone().into()),
        ("form", form(&classes.form)),
    ]
}

/// A fraction as the list of its numerator and its denominator.
fn pair(end: &Rational) -> Value<'static> {
    Value::list([end.numerator().clone(), end.denominator().clone().into()])
}

fn neighbour(Neighbour { generator, pairing }: &Neighbour) -> Value<'static> {
    let mut fields = vec![("generator", point(generator))];
    match pairing {
        Pairing::Sublattice { index } => fields.push(("index", index.clone().into())),
        Pairing::Misfit {
            classes,
            ends,
            generator,
        } => {
            fields.extend(classes_fields(classes));
            fields.push(("ends", Value::list(ends.iter().map(pair))));
            fields.push(("misfit", point(generator)));
        }
        Pairing::Slopes { classes, cases } => {
            fields.extend(classes_fields(classes));
            fields.extend(
                cases
                    .iter()
                    .map(|cases| ("cases", Value::Record(cases_fields(cases)))),
            );
        }
    }
    Value::Record(fields)
}

pub(super) fn periods_fields(no: &Periods) -> Fields {
    vec![
        ("height", form(&no.height)),
        ("least", point(&no.least)),
        (
            "neighbours",
            Value::list(no.neighbours.iter().map(neighbour)),
        ),
    ]
}

pub(super) fn shifted_element_fields(no: &ShiftedElement) -> Fields {
    let summand = |(generator, times): &(Vec<Integer>, Integer)| {
        Value::Record(vec![
            ("generator", point(generator)),
            ("times", times.clone().into()),
        ])
    };
    vec![
        ("height", form(&no.height)),
        ("witnesses", witnesses(std::slice::from_ref(&no.witness))),
        ("summands", Value::list(no.summands.iter().map(summand))),
    ]
}

/// The reason in one marked-up sentence.
pub(super) fn periods_sentence(no: &Periods) -> String {
    let has_slopes = |neighbour: &Neighbour| matches!(neighbour.pairing, Pairing::Slopes { .. });
    if no.neighbours.iter().any(has_slopes) {
        return "The periods fix the slopes where the right side must vanish, and no inequality \
            has those slopes."
            .into();
    }
    "Modulo the periods, at which the right side must vanish, the generators form no Bézout \
     sequence."
        .into()
}

pub(super) fn shifted_element_sentence(no: &ShiftedElement) -> String {
    format!(
        "The gap ${}$ differs from an element by periods, at which the right side must vanish.",
        Tuple(no.witness.gaps.first().map_or(&[][..], Vec::as_slice))
    )
}
