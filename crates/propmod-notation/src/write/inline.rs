//! A value as one line of plain text, for the text and for the cells of other formats.

use super::points::Spelling;
use super::{ALL, WriteError, inequalities, label};
use crate::value::Value;

/// The words that end a list of which only a part is shown.
pub(super) fn omission(length: u64) -> String {
    format!("... ({length} in all; --full shows them)")
}

/// Completes `shown`, the text of the first `most` entries of a list of this length.
fn completed(shown: String, length: u64, most: u64) -> String {
    match length {
        0 => "none".into(),
        _ if length > most => format!("{shown}, {}", omission(length)),
        _ => shown,
    }
}

/// The first `most` items, with commas between them.
fn joined(items: &[Value], most: u64) -> Result<String, WriteError> {
    let mut texts = Vec::new();
    for item in items.iter().take(most as usize) {
        let text = inline(item, most)?;
        // Without brackets, lists of points would run into each other.
        texts.push(match item {
            Value::Points(_) => format!("[{text}]"),
            _ => text,
        });
    }
    Ok(texts.join(", "))
}

/// A value on one line, with at most `most` entries of each list.
/// Fails if gaps that are produced on the way are stopped.
pub(super) fn inline(value: &Value, most: u64) -> Result<String, WriteError> {
    Ok(match value {
        Value::Bool(true) => "yes".into(),
        Value::Bool(false) => "no".into(),
        Value::Integer(integer) => integer.to_string(),
        Value::Fraction(fraction) => fraction.to_string(),
        Value::Infinity => "infinity".into(),
        Value::Text(text)
        | Value::Phrase { text, .. }
        | Value::Decimal(text)
        | Value::Json(serde_json::Value::String(text)) => text.clone(),
        Value::Json(json) => json.to_string(),
        Value::Inequality(inequality) => inequality.to_string(),
        Value::Interval(interval) => interval.to_string(),
        Value::Tuple(items) if items.len() == 1 => joined(items, 1)?,
        Value::Tuple(items) => format!("({})", joined(items, ALL)?),
        Value::List(items) => completed(joined(items, most)?, items.len() as u64, most),
        Value::Points(_) | Value::Gaps(_) => {
            let mut bytes = Vec::new();
            value.write_points(Spelling::in_text(", "), most, &mut bytes)?;
            let shown = String::from_utf8_lossy(&bytes).into_owned();
            completed(shown, value.point_count(), most)
        }
        Value::Inequalities(list) => inline(&inequalities::as_list(list)?, most)?,
        Value::Record(fields) => {
            let mut texts = Vec::new();
            for (name, value) in fields {
                texts.push(format!("{} {}", label(name), inline(value, most)?));
            }
            texts.join("; ")
        }
        Value::Proof(proof) => format!("{} steps", proof.steps.len()),
    })
}
