//! Records in the notation of GAP, Mathematica or Python, as JSON.

use propmod::Budget;
use serde_json::Value;

use super::parse::{Kind, Node, Parser};
use super::peel::peel;
use super::source::Parsed;

/// The JSON value of a record or list in another notation. Anything else becomes null.
fn json_of(node: &Node) -> Value {
    let field = |item: &Node| match &item.kind {
        Kind::Field(name, value) => Some(((*name).to_owned(), json_of(value))),
        _ => None,
    };
    match &node.kind {
        Kind::Number(value) if value.is_int() => value.to_string().parse().unwrap_or_default(),
        Kind::Negative(inside) if matches!(inside.kind, Kind::Number(_)) => {
            format!("-{}", json_of(inside)).parse().unwrap_or_default()
        }
        Kind::Name(word) => word.to_lowercase().parse().map_or(Value::Null, Value::Bool),
        Kind::Text(text) => Value::String((*text).to_owned()),
        Kind::Call("rec", items) | Kind::List(_, items)
            if matches!(
                items.first(),
                Some(Node {
                    kind: Kind::Field(..),
                    ..
                })
            ) =>
        {
            let fields: Option<_> = items.iter().map(field).collect();
            fields.map_or(Value::Null, Value::Object)
        }
        Kind::List(_, items) => match &items[..] {
            [
                Node {
                    kind: Kind::Range(ends),
                    ..
                },
            ] => short_range(ends).unwrap_or_default(),
            _ => items.iter().map(json_of).collect(),
        },
        Kind::Clean(matrix) => matrix
            .entries
            .chunks(matrix.width)
            .map(Value::from)
            .collect(),
        _ => Value::Null,
    }
}

/// GAP may print a point as a range.
fn short_range(ends: &[Node]) -> Option<Value> {
    let [first, last] = ends else { return None };
    let first = json_of(first).as_u64()?;
    let last = json_of(last).as_u64()?;
    (last.checked_sub(first)? < 4096).then(|| (first..=last).collect())
}

/// The last record in the text, if there is one.
pub(super) fn last(text: &str, budget: &Budget) -> Parsed<Option<Value>> {
    let peeled = peel(text)?;
    let mut found = None;
    for passage in &peeled.passages {
        let mut parser = Parser::new(&peeled.text, passage.span.clone(), budget)?;
        let mut is_first = true;
        while let Some(statement) = parser.statement(is_first, passage.is_command)? {
            is_first = false;
            let mut records = statement.values.iter().map(json_of);
            found = records.rfind(Value::is_object).or(found);
        }
    }
    Ok(found)
}
