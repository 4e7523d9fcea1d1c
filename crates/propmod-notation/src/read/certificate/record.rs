//! Turns a record in the notation of GAP, Mathematica or Python into JSON.

use propmod::Budget;
use serde_json::{Map, Value};

use super::SEVERAL_ANSWERS;
use super::fields::marks_certificate;
use crate::read::parse::{Kind, Node, Parser, Position, RangeParts};
use crate::read::peel::peel;
use crate::read::source::{Parsed, fault};

/// A range is written out up to so many numbers, which no point exceeds.
const LONGEST_RANGE: u64 = 4096;

/// The JSON value of a record or list in another notation. Anything else becomes null.
/// `text` is what the node was parsed from. Fails if a record has a field twice.
fn json_of(node: &Node, text: &str) -> Parsed<Value> {
    Ok(match &node.kind {
        Kind::Number(value) if value.is_int() => value.to_string().parse().unwrap_or_default(),
        Kind::Negative(inside) if inside.is_number() => {
            let negative = format!("-{}", json_of(inside, text)?);
            negative.parse().unwrap_or_default()
        }
        // The only names with a value are `true` and `false`, in any case.
        Kind::Name(word) => word.to_lowercase().parse().map_or(Value::Null, Value::Bool),
        Kind::Text(inside) => Value::String((*inside).to_owned()),
        Kind::Call("rec", items) | Kind::List(_, items)
            if items.first().is_some_and(Node::is_field) =>
        {
            json_of_fields(items, text)?
        }
        Kind::List(_, items) => {
            if let [only] = &items[..]
                && let Kind::Range(parts) = &only.kind
            {
                return Ok(json_of_range(parts).unwrap_or_default());
            }
            let values = items.iter().map(|item| json_of(item, text));
            values.collect::<Parsed<_>>()?
        }
        Kind::Clean(matrix) => {
            let rows = matrix.entries.chunks(matrix.width);
            rows.map(Value::from).collect()
        }
        _ => Value::Null,
    })
}

/// The formula of Mathematica in the field that a text starts with, unless it was evaluated.
fn formula_in(field: &str) -> Option<&str> {
    let (before, _) = field.split_once("Mod[")?;
    if before.contains([',', '|']) {
        return None;
    }
    let formula = &field[before.len()..];
    let mut depth = 0;
    let is_end = |c: char| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        depth < 0 || (depth == 0 && ",|".contains(c))
    };
    formula.split(is_end).next()
}

/// The object with these fields, or null if an item is no field.
fn json_of_fields(items: &[Node], text: &str) -> Parsed<Value> {
    let mut object = Map::new();
    for item in items {
        let Kind::Field(key, value) = &item.kind else {
            return Ok(Value::Null);
        };
        let value = match *key {
            "formula" | "held" => text.get(item.at..).and_then(formula_in).into(),
            _ => json_of(value, text)?,
        };
        if object.insert((*key).to_owned(), value).is_some() {
            return fault(item.at, format!("the field `{key}` is given twice"));
        }
    }
    Ok(Value::Object(object))
}

/// The numbers of a short range without a step. GAP may print the point (1, 2, 3) as `[ 1 .. 3 ]`.
fn json_of_range(parts: &RangeParts) -> Option<Value> {
    let first = json_of(&parts.first, "").ok()?.as_u64()?;
    let last = json_of(&parts.last, "").ok()?.as_u64()?;
    let is_short = last.checked_sub(first)? < LONGEST_RANGE;
    (is_short && parts.step.is_none()).then(|| (first..=last).collect())
}

/// The record of a text.
pub(super) struct Found {
    pub record: Value,
    /// Whether the text has more than this record and the commands that lead up to it.
    pub has_company: bool,
}

fn is_certificate(record: &Value) -> bool {
    let fields = record.as_object();
    fields.is_some_and(|fields| fields.keys().any(|key| marks_certificate(key)))
}

/// The certificate in the text, or else its last record, if there is one. Fails if the grammar
/// cannot read all of the text, and on two certificates that differ.
pub(super) fn find(text: &str, budget: &Budget) -> Parsed<Option<Found>> {
    let peeled = peel(text)?;
    let mut found: Option<Value> = None;
    let mut has_company = false;
    for passage in &peeled.passages {
        let mut parser = Parser::new(&peeled.text, passage.span.clone(), budget)?;
        let mut position = if passage.is_command {
            Position::Command
        } else {
            Position::First
        };
        while let Some(statement) = parser.statement(position)? {
            for node in &statement.values {
                if position == Position::First {
                    // The grammar passes over a title.
                    let before = peeled.text.get(passage.span.start..node.at);
                    let above = before.and_then(|before| before.rsplit_once('\n'));
                    has_company |= above.is_some_and(|(above, _)| is_title(above));
                    position = Position::Later;
                }
                let value = json_of(node, &peeled.text)?;
                match &found {
                    Some(earlier) if *earlier == value => {}
                    Some(earlier) if is_certificate(earlier) && is_certificate(&value) => {
                        return fault(node.at, SEVERAL_ANSWERS);
                    }
                    Some(earlier) if is_certificate(earlier) => has_company = true,
                    _ if value.is_object() => has_company |= found.replace(value).is_some(),
                    _ => has_company |= !passage.is_command,
                }
            }
            if position == Position::First {
                position = Position::Later;
            }
        }
    }
    Ok(found.map(|record| Found {
        record,
        has_company,
    }))
}

/// Whether the lines above a record are more than the name that it is given.
fn is_title(above: &str) -> bool {
    let above = above.trim();
    !above.is_empty() && !above.ends_with('=')
}
