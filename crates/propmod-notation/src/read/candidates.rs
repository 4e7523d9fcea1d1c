//! The lists in a value, each with what its surroundings call it.

use super::list::unwrapped;
use super::reading::Role;
use super::tree::{Kind, Node};

/// A list in the text.
pub(super) struct Candidate<'a> {
    pub node: Node<'a>,
    /// What its name, its command or its brackets call it.
    pub role: Option<Role>,
    /// Results rank above commands, and those above brackets in prose.
    pub rank: u8,
}

pub(super) fn role_of(name: &str) -> Option<Role> {
    let name = name.to_lowercase();
    if ["gap", "hole", "setminus"]
        .iter()
        .any(|part| name.contains(part))
    {
        return Some(Role::Gaps);
    }
    (name.contains("generat")
        || name.ends_with("gens")
        || ["gen", "mgs", "msg"].contains(&name.as_str()))
    .then_some(Role::Generators)
}

#[derive(Default)]
pub(super) struct Finds<'a> {
    pub candidates: Vec<Candidate<'a>>,
    /// The value of a field `dimension`.
    pub dimension: Option<usize>,
}

impl<'a> Finds<'a> {
    /// Takes the lists of a value. Inside a record or an unknown call (`is_inner`), only those count
    /// that something calls gaps or generators.
    pub fn collect(&mut self, node: Node<'a>, role: Option<Role>, rank: u8, is_inner: bool) {
        let Node { at, kind } = unwrapped(node);
        match kind {
            Kind::Call(name, mut arguments)
                if name.starts_with("NumericalSemigroup")
                    || name.starts_with("AffineSemigroup") =>
            {
                let mut by = name.split_once("Semigroup").map_or("", |(_, by)| by);
                if let Some(&Node {
                    kind: Kind::Quoted(option),
                    ..
                }) = arguments.first()
                {
                    by = option;
                    arguments.remove(0);
                }
                let by = by.to_lowercase();
                let role = match by.trim_start_matches("by") {
                    "gaps" => Role::Gaps,
                    "" | "generators" | "minimalgenerators" => Role::Generators,
                    _ => return,
                };
                let is_whole =
                    matches!(&arguments[..], [only] if !matches!(only.kind, Kind::Number(_)));
                let list = if is_whole {
                    arguments.remove(0)
                } else {
                    Node {
                        at,
                        kind: Kind::List(']', arguments),
                    }
                };
                self.collect(list, Some(role), rank, true);
            }
            Kind::Named("dimension", value) => {
                self.dimension = if let Kind::Number(value) = value.kind {
                    value.numerator().try_into().ok()
                } else {
                    None
                };
            }
            Kind::Named(name, value) => self.collect(*value, role_of(name), rank, true),
            Kind::Call(_, items) => items
                .into_iter()
                .for_each(|item| self.collect(item, None, rank, true)),
            Kind::List(_, items)
                if matches!(
                    items.first(),
                    Some(Node {
                        kind: Kind::Named(..),
                        ..
                    })
                ) =>
            {
                items
                    .into_iter()
                    .for_each(|item| self.collect(item, None, rank, true));
            }
            Kind::List(..) | Kind::Matrix(_) => {
                let role = if matches!(kind, Kind::List('>', _)) {
                    Some(Role::Generators)
                } else {
                    role
                };
                let is_prose = matches!(&kind, Kind::List(_, items) if matches!(items.first(), Some(Node { kind: Kind::Word(_), .. })));
                if role.is_some() || !is_inner {
                    self.candidates.push(Candidate {
                        node: Node { at, kind },
                        role: role.filter(|_| !is_prose),
                        rank: if is_prose { 0 } else { rank },
                    });
                }
            }
            _ => {}
        }
    }
}
