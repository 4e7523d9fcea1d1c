//! Reads the steps of a proof one at a time, so that a long one is never held twice.

use propmod::{Budget, Error, Integer, Limit, Result, Step};
use serde::Deserialize;
use serde_json::Number;
use serde_json::value::RawValue;

use super::json::{admit_part, integer, integers, occurrences, parse};

/// An entry of a proof takes the room of so many stored gaps.
pub(super) const PROOF_ENTRY_WEIGHT: usize = 2;

/// A split has `k` and either `gap` or `element`. A leaf has only `sum`.
#[derive(Deserialize)]
struct StoredStep {
    gap: Option<Vec<Number>>,
    element: Option<Vec<Number>>,
    k: Option<Number>,
    /// Pairs of the number of a row and its weight.
    sum: Option<Vec<(Number, Number)>>,
}

/// The items of a list, one at a time, or `None` if it is no list. A raw value is valid JSON, so
/// the only thing that fails to parse as an item is its closing bracket.
fn list_items(list: &RawValue) -> Option<impl Iterator<Item = &RawValue>> {
    let mut rest = list.get().strip_prefix('[')?;
    Some(std::iter::from_fn(move || {
        let mut stream = serde_json::Deserializer::from_str(rest).into_iter();
        let item = stream.next()?.ok()?;
        let after_item = rest[stream.byte_offset()..].trim_start();
        rest = after_item.strip_prefix(',').unwrap_or("");
        Some(item)
    }))
}

/// The rows of a sum, each with its weight.
fn weighted_rows(sum: &[(Number, Number)], budget: &Budget) -> Result<Vec<(usize, Integer)>> {
    let mut rows = Vec::with_capacity(sum.len());
    for (row, weight) in sum {
        let Ok(index) = row.as_str().parse() else {
            return Err(Error::invalid(format!("there is no row {row}")));
        };
        rows.push((index, integer(weight, budget)?));
    }
    Ok(rows)
}

/// One step. Fails unless it has exactly the fields of a split or of a sum.
fn step(text: &RawValue, budget: &Budget) -> Result<Step> {
    let StoredStep {
        gap,
        element,
        k,
        sum,
    } = parse(text, budget)?;
    Ok(match (gap, element, k, sum) {
        (Some(gap), None, Some(k), None) => Step::Gap {
            point: integers(&gap, budget)?,
            k: integer(&k, budget)?,
        },
        (None, Some(element), Some(k), None) => Step::Element {
            point: integers(&element, budget)?,
            k: integer(&k, budget)?,
        },
        (None, None, None, Some(sum)) => Step::Sum(weighted_rows(&sum, budget)?),
        _ => return Err(Error::invalid("this is neither a split nor a sum")),
    })
}

/// Fails if a proof with `count` steps passes the limit.
fn admit_steps(count: usize, budget: &Budget) -> Result<()> {
    budget.admit(Limit::ProofSteps, count, || {
        format!("the proof has at least {count} steps")
    })
}

/// The steps of a proof, within the limits on their number and their depth. They list a binary tree
/// from its root: each split is followed by its first case and then by its second.
pub(super) fn steps(proof: &RawValue, budget: &Budget) -> Result<Vec<Step>> {
    let texts = list_items(proof).ok_or_else(|| Error::invalid("the proof is no list of steps"))?;
    // Each step is one object, so a long proof is refused before any is read.
    admit_steps(occurrences(proof, b'{'), budget)?;
    admit_part(proof, PROOF_ENTRY_WEIGHT, budget)?;
    let mut steps = Vec::new();
    // The number of splits above the next step, and above each second case that is still to come.
    let mut depth = 0u64;
    let mut pending_depths = Vec::new();
    for (number, text) in (1usize..).zip(texts) {
        budget.check()?;
        // Serde also takes a step written as a list, which has no brace and was not counted above.
        admit_steps(number, budget)?;
        let step = step(text, budget).map_err(|error| match error {
            Error::BadInput(fault) => Error::invalid(format!("step {number}: {fault}")),
            stopped => stopped,
        })?;
        if let Step::Sum(_) = step {
            depth = pending_depths.pop().unwrap_or(0);
        } else {
            depth += 1;
            pending_depths.push(depth);
            budget.admit(Limit::ProofDepth, depth, || {
                format!("step {number} is {depth} splits deep")
            })?;
        }
        steps.push(step);
    }
    Ok(steps)
}
