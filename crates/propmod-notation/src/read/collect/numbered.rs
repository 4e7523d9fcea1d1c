//! Joins numbered entries, such as `n1 = 6, n2 = 9`, to one list.

use propmod::Points;

use crate::read::evaluate::{Entry, List, Value};
use crate::read::findings::{Fate, Finding};
use crate::read::number::coordinate;
use crate::read::reading::Orientation;
use crate::read::source::{Parsed, at, fault};
use crate::read::words::Sense;

/// The name and the index of a number or a point with a label such as `n1`, `n_{1}` or `n₁`.
fn numbering(finding: &Finding) -> Option<(String, usize)> {
    let is_entry = match &finding.value {
        Value::Number(_) => true,
        Value::List(list) => matches!(
            **list,
            List::Flat {
                may_be_point: true,
                ..
            }
        ),
        _ => false,
    };
    let label = finding.context.label.as_deref()?;
    if !is_entry || finding.fate != Fate::Open {
        return None;
    }
    let word = label.rsplit(' ').next()?.trim_end_matches('}');
    let name = word.trim_end_matches(char::is_numeric);
    let digit = |c: char| {
        c.to_digit(10)
            .or((c as u32).checked_sub('₀' as u32).filter(|&d| d < 10))
    };
    let mut digits = word[name.len()..].chars().map(digit);
    let first = digits.next()?? as usize;
    let index = digits.try_fold(first, |index, digit| {
        index.checked_mul(10)?.checked_add(digit? as usize)
    })?;
    let name = name.trim_end_matches(['_', '{']);
    name.ends_with(char::is_alphabetic)
        .then(|| (name.to_owned(), index))
}

/// The list of some numbers, or of some points.
fn list_of(entries: &[Finding]) -> Parsed<List> {
    let mut numbers = Vec::new();
    let mut points = Vec::new();
    for entry in entries {
        match &entry.value {
            Value::Number(number) if points.is_empty() => numbers.push(Entry {
                at: entry.at,
                number: coordinate(number, entry.at)?,
            }),
            Value::List(list) if numbers.is_empty() => points.push(list.as_point(entry.at)?),
            _ => return fault(entry.at, "expected only numbers, or only points"),
        }
    }
    let Some(width) = points.first().map(Vec::len) else {
        return Ok(List::numbers(numbers));
    };
    let rows = at(entries[0].at, Points::from_rows(width, points))?;
    Ok(List::Grid(rows, Orientation::Rows))
}

/// The findings with those joined that have the name of the first numbered one. Fails unless their
/// indices count up from 0 or 1.
pub(super) fn joined(mut found: Vec<Finding>) -> Parsed<Vec<Finding>> {
    let Some((name, first)) = found.iter().find_map(numbering) else {
        return Ok(found);
    };
    let is_member = |finding: &Finding| numbering(finding).is_some_and(|(own, _)| own == name);
    if found.iter().filter(|finding| is_member(finding)).count() < 2 {
        return Ok(found);
    }
    let mut entries: Vec<Finding> = found.extract_if(.., |finding| is_member(finding)).collect();
    for (entry, expected) in entries.iter().zip(first.min(1)..) {
        if numbering(entry).is_none_or(|(_, index)| index != expected) {
            return fault(entry.at, format!("expected entry number {expected} here"));
        }
    }
    let list = list_of(&entries)?;
    let mut whole = entries.remove(0);
    whole.value = list.into();
    for entry in entries {
        if entry.sense != whole.sense && entry.sense != Sense::Unnamed {
            return fault(
                entry.at,
                "this entry is called something else than the first",
            );
        }
        whole.context.if_taken.extend(entry.context.if_taken);
    }
    let position = found.partition_point(|finding| finding.at < whole.at);
    found.insert(position, whole);
    Ok(found)
}
