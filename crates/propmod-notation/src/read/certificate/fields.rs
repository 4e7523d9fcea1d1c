//! Accounts for each field of a saved record that is not its verdict or its evidence.

use std::collections::{BTreeMap, BTreeSet};

use propmod::{Answer, Budget, Claim, Error, Fit, Point, Result, System};
use serde_json::Number;
use serde_json::value::RawValue;

use super::Saved;
use super::file::Aside;
use super::json::{integer, integers, parse};
use crate::read::ledger::quoted;

/// The fields of a record, with their values unread.
pub(super) type Fields<'a> = BTreeMap<String, &'a RawValue>;

/// The fields that hold a yes or a no.
pub(super) const VERDICTS: [&str; 4] = ["proportionally_modular", "fits", "system", "modular"];

/// The fields that state nothing about the semigroup.
const LABELS: [&str; 4] = ["format_version", "name", "method", "left_out"];

const INEQUALITY: &[&str] = &["f", "b", "g", "formula", "held"];
const CASES: &[&str] = &["directions", "pins", "witnesses", "proofs"];

/// Whether a field shows that its record is meant as a certificate.
pub(super) fn marks_certificate(key: &str) -> bool {
    let others = ["format_version", "proof", "refutation", "quotient"];
    VERDICTS.contains(&key) || others.contains(&key)
}

/// Whether a record is meant as a certificate. The results of `intervals` and of `verify` have a
/// verdict too, but are none.
pub(super) fn is_certificate(fields: &Fields) -> bool {
    let has = |key: &str| fields.contains_key(key);
    let is_other = (has("minimal") || has("valid")) && !has("format_version") && !has("inequality");
    !is_other && fields.keys().any(|key| marks_certificate(key))
}

/// Whether a record is an inequality and says nothing else.
pub(super) fn is_bare_inequality(fields: &Fields) -> bool {
    let others = ["inequality", "dimension", "name"];
    let belongs = |key: &String| INEQUALITY.contains(&&**key) || others.contains(&&**key);
    fields.keys().all(belongs)
        && ["b", "inequality"]
            .iter()
            .any(|&key| fields.contains_key(key))
}

/// The fields that the checker gets as the evidence for this claim.
fn evidence(saved: &Saved) -> &'static [&'static str] {
    match saved {
        Saved::Claim(Claim::Answer(Answer::No(_))) => &["proof"],
        Saved::Claim(Claim::Answer(Answer::NoBezoutSequence(_))) => &["reason"],
        Saved::Claim(Claim::Answer(Answer::NoByGenerators(_))) => &["refutation"],
        Saved::Claim(Claim::System(System::Yes(_))) => &["inequalities"],
        Saved::Claim(Claim::System(System::No { .. })) => &["gap", "proof"],
        Saved::Claim(Claim::Quotient(..)) => &["quotient", "inequality"],
        Saved::Fit {
            fit: Fit::No(_), ..
        } => &["finite", "proof"],
        Saved::Fit { .. } => &["finite", "inequality"],
        _ => &["inequality"],
    }
}

/// The fields that the checker gets of a record in the field `key`.
fn read_inside(key: &str, record: &Fields) -> &'static [&'static str] {
    let kind = record.get("kind").map_or("", |kind| kind.get());
    match (key, kind.trim_matches('"')) {
        ("inequality" | "inequalities", _) => INEQUALITY,
        ("reason", _) => &["generator"],
        ("quotient", _) => &["generators", "divisor"],
        ("directions", _) => &["point", "sign"],
        ("pins", _) => &["axis", "k"],
        ("witnesses", _) => &["inequality", "gaps"],
        ("neighbours", _) => &[
            "generator",
            "index",
            "modulus",
            "form",
            "ends",
            "misfit",
            "cases",
        ],
        ("refutation", "cone") => &["kind", "directions", "proofs"],
        ("refutation", "not_cyclic") => &["kind", "modulus", "forms"],
        ("refutation", "missing_point") => &["kind", "witnesses"],
        ("refutation", "axis") => &["kind", "axis", "generator"],
        ("refutation", "periods") => &["kind", "height", "least", "neighbours"],
        ("refutation", "shifted_element") => &["kind", "height", "witnesses", "summands"],
        ("refutation", _) => &["kind", "directions", "pins", "witnesses", "proofs"],
        _ => CASES,
    }
}

/// The fields whose records may have more than is read. A proof is checked step by step.
const HOLDING_RECORDS: [&str; 10] = [
    "inequality",
    "inequalities",
    "reason",
    "quotient",
    "refutation",
    "directions",
    "pins",
    "witnesses",
    "neighbours",
    "cases",
];

/// Adds the paths of the fields that the checker does not get, within the field `key`.
fn add_unread(key: &str, value: &RawValue, path: &str, unread: &mut BTreeSet<String>) {
    if !HOLDING_RECORDS.contains(&key) {
        return;
    }
    let one = serde_json::from_str::<Fields>(value.get()).map(|record| vec![record]);
    let records = one.or_else(|_| serde_json::from_str(value.get()));
    for record in records.unwrap_or_default() {
        let read = read_inside(key, &record);
        for (inner, value) in &record {
            let path = format!("{path}.{inner}");
            if read.contains(&inner.as_str()) {
                add_unread(inner, value, &path, unread);
            } else if value.get() != "[]" {
                unread.insert(path);
            }
        }
    }
}

/// A list of points. Outside JSON, a point of N is a bare number.
fn points(list: &RawValue, budget: &Budget) -> Result<Vec<Point>> {
    let point = |item: &RawValue| {
        if item.get().starts_with('[') {
            return integers(&parse::<Vec<Number>>(item, budget)?, budget);
        }
        Ok(vec![integer(&parse(item, budget)?, budget)?])
    };
    let items: Vec<&RawValue> = parse(list, budget)?;
    items.into_iter().map(point).collect()
}

/// Fails unless the field `key` lists just the points that the proof uses.
fn require_points(key: &str, list: &RawValue, used: Vec<Point>, budget: &Budget) -> Result<()> {
    let listed = BTreeSet::from_iter(points(list, budget)?);
    if listed == BTreeSet::from_iter(used) {
        return Ok(());
    }
    Err(Error::invalid(format!(
        "the field {key} does not list the {key} that the proof uses"
    )))
}

/// What a record states beside its claim. It is bad input if the record contradicts itself.
pub(super) fn asides(fields: &Fields, saved: &Saved, budget: &Budget) -> Result<Vec<Aside>> {
    let no_fit = match saved {
        Saved::Damaged(_) => return Ok(Vec::new()),
        Saved::Fit {
            fit: Fit::No(proof),
            ..
        } => Some(proof),
        _ => None,
    };
    let is_modular = matches!(saved, Saved::Claim(Claim::Modular(_)));
    let mut asides = Vec::new();
    let mut unread = BTreeSet::new();
    for (key, value) in fields {
        match (key.as_str(), no_fit) {
            (key, _) if LABELS.contains(&key) => {}
            // This is also what becomes of a value that JSON has no form for.
            _ if value.get() == "null" => unread.extend([key.clone()]),
            (key, _) if VERDICTS.contains(&key) => {}
            (key, _) if evidence(saved).contains(&key) => add_unread(key, value, key, &mut unread),
            ("dimension", _) => asides.push(Aside::Dimension(parse(value, budget)?)),
            ("pairs", _) if is_modular => asides.push(Aside::Pairs(points(value, budget)?)),
            ("gaps", Some(proof)) => require_points(key, value, proof.gaps(), budget)?,
            ("elements", Some(proof)) => require_points(key, value, proof.elements(), budget)?,
            _ => unread.extend([key.clone()]),
        }
    }
    let named = |path: &String| Aside::Unchecked(format!("the field {}", quoted(path)));
    asides.extend(unread.iter().map(named));
    Ok(asides)
}
