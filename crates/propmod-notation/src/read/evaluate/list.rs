//! From a list in brackets to its points.

use propmod::{Budget, Integer, Points};

use super::number::coordinate;
use super::reading::{Reading, flat_readings};
use super::source::{Parsed, at, fault};
use super::tree::{Kind, Node};

/// Functions that only change the type of their first argument.
pub(super) fn is_wrapper(name: &str) -> bool {
    let name = name.to_lowercase();
    let plain = [
        "array",
        "asarray",
        "set",
        "frozenset",
        "list",
        "tolist",
        "tuple",
        "sorted",
        "vector",
        "matrix",
        "integer",
        "zz",
    ];
    plain.contains(&name.as_str())
        || ["int", "uint", "float"].contains(&name.trim_end_matches(|c: char| c.is_ascii_digit()))
}

/// The node without the wrappers around it.
pub(super) fn unwrapped(mut node: Node) -> Node {
    while let Kind::Call(name, arguments) = &mut node.kind {
        if !is_wrapper(name) {
            break;
        }
        arguments.retain(|argument| !matches!(argument.kind, Kind::Named(..) | Kind::Word("ZZ")));
        let is_full_form = *name == "List"
            && !matches!(
                arguments[..],
                [Node {
                    kind: Kind::List(..) | Kind::Matrix(_),
                    ..
                }]
            );
        node = match arguments.len() {
            1 if !is_full_form => arguments.remove(0),
            count if count == 0 || is_full_form => Node {
                at: node.at,
                kind: Kind::List(']', std::mem::take(arguments)),
            },
            _ => break,
        };
    }
    node
}

fn entry(node: Node, budget: &Budget) -> Parsed<Integer> {
    let Node { at, kind } = unwrapped(node);
    match kind {
        Kind::Number(value) => coordinate(&value, at),
        Kind::Quoted(text) => match super::number::scan(text, '.', at, budget)? {
            Some((value, length)) if length == text.len() => coordinate(&value, at),
            _ => fault(at, "expected a number"),
        },
        Kind::Junk(message) => fault(at, message),
        Kind::List(..) | Kind::Matrix(_) => {
            fault(at, "expected a number, but here is another list")
        }
        _ => fault(at, "expected a number"),
    }
}

pub(super) fn readings_of(
    node: Node,
    dimension: Option<usize>,
    budget: &Budget,
) -> Parsed<Vec<Reading>> {
    let (close, items) = match node.kind {
        Kind::Matrix(matrix) => {
            return Ok(vec![
                at(node.at, Points::from_flat(matrix.width, matrix.entries))?.into(),
            ]);
        }
        Kind::List(close, items) => (close, items.into_iter().map(unwrapped).collect::<Vec<_>>()),
        _ => return fault(node.at, "expected a list"),
    };
    let entries = |items: Vec<Node>| {
        items
            .into_iter()
            .map(|item| entry(item, budget))
            .collect::<Parsed<Vec<_>>>()
    };
    let Some(Node {
        kind: Kind::List(_, first),
        ..
    }) = items.first()
    else {
        return at(
            node.at,
            flat_readings(entries(items)?, dimension, close == ')'),
        );
    };
    let mut points = at(
        node.at,
        Points::new(
            dimension.unwrap_or(
                first
                    .iter()
                    .filter(|item| !matches!(item.kind, Kind::Junk(_)))
                    .count(),
            ),
        ),
    )?;
    for item in items {
        match item.kind {
            Kind::List(_, coordinates) => at(item.at, points.push(&entries(coordinates)?))?,
            Kind::Junk(message) => return fault(item.at, message),
            _ => return fault(item.at, "expected a point in brackets, like the first"),
        }
    }
    Ok(vec![points.into()])
}
