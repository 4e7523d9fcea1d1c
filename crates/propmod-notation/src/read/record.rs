//! Records in the notation of GAP, Mathematica or Python, as JSON.

use propmod::Budget;
use serde_json::Value;

use super::lexer::{Lexer, Token};
use super::source::{Parsed, Source, fault};
use super::tree::{Kind, Node, Parser};

/// The JSON value of a record or list in another notation. Anything else becomes null.
fn json_of(node: Node) -> Value {
    match node.kind {
        Kind::Number(value) if value.is_int() => value.to_string().parse().unwrap_or_default(),
        Kind::Word(word) => word
            .to_lowercase()
            .parse::<bool>()
            .map_or(Value::Null, Value::Bool),
        Kind::Call("rec", items) | Kind::List(_, items)
            if matches!(
                items.first(),
                Some(Node {
                    kind: Kind::Named(..),
                    ..
                })
            ) =>
        {
            let field = |item: Node| {
                if let Kind::Named(name, value) = item.kind {
                    Some((name.to_owned(), json_of(*value)))
                } else {
                    None
                }
            };
            Value::Object(items.into_iter().filter_map(field).collect())
        }
        Kind::List(_, items) => items.into_iter().map(json_of).collect(),
        _ => Value::Null,
    }
}

/// The last record in the text, if there is one.
pub(super) fn last(source: &Source, budget: &Budget) -> Parsed<Option<Value>> {
    let mut parser = Parser {
        lexer: Lexer {
            text: &source.text,
            at: 0,
            budget,
        },
        compact: false,
        size: 0,
    };
    let mut found = None;
    loop {
        match parser.lexer.next()? {
            (_, Token::End) => return Ok(found),
            (start, Token::Close(_)) => return fault(start, "this bracket closes nothing"),
            (start, token) => {
                found = Some(json_of(parser.value(start, token, 0)?))
                    .filter(Value::is_object)
                    .or(found)
            }
        }
    }
}
