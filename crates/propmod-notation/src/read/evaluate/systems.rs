//! Evaluates intersections, of which a system of inequalities is one kind.

use std::rc::Rc;

use propmod::Semigroup;

use super::operations::MIXED_OPERATORS;
use super::variables::DeclaredName;
use super::{Evaluator, Value};
use crate::read::ledger::Note;
use crate::read::parse::{Kind, Node, Operator};
use crate::read::source::{Parsed, at, fault};
use crate::read::words::has_formula;

/// Fails unless a node is an inequality, or a system of them.
pub(super) fn require_condition(node: &Node) -> Parsed<()> {
    if node.is_condition() {
        return Ok(());
    }
    fault(node.at, "expected an inequality such as 3x mod 11 <= x")
}

/// Whether a node is written as inequalities: as formulas, in quotes, or as a record.
pub(super) fn gives_inequalities(node: &Node) -> bool {
    match &node.kind {
        Kind::Text(text) => has_formula(text),
        Kind::List(Some(_), items) | Kind::Call("rec" | "dict", items) => {
            let is_field =
                |item: &Node, key| matches!(item.kind, Kind::Field(own, _) if own == key);
            let has_field = |key| items.iter().any(|item| is_field(item, key));
            ["f", "b", "g"].into_iter().all(has_field)
        }
        _ => node.is_condition(),
    }
}

/// Whether a node is a difference or a union without brackets around it.
fn changes_points(node: &Node) -> bool {
    use Operator::{Minus, Union, Without};
    matches!(&node.kind, Kind::Chain(_, rest) if matches!(rest[0].0, Without | Minus | Union))
}

/// Adds to `all` what a node intersects, however that is bracketed, or else the node itself.
fn gather<'n, 'a>(node: &'n Node<'a>, all: &mut Vec<&'n Node<'a>>) -> Parsed<()> {
    let Some(members) = node.members() else {
        all.push(node.ungrouped());
        return Ok(());
    };
    let is_intersection = matches!(&node.ungrouped().kind, Kind::Chain(_, rest)
        if rest.iter().any(|(operator, _)| *operator == Operator::Intersection));
    for member in members {
        if !is_intersection {
            require_condition(member)?;
        }
        if changes_points(member) {
            return fault(member.at, MIXED_OPERATORS);
        }
        gather(member, all)?;
    }
    Ok(())
}

impl<'a> Evaluator<'a> {
    /// The [intersection](Self::intersection) of the items of a list or the arguments of a call.
    pub(super) fn intersection_of(&self, items: &[Node<'a>]) -> Parsed<Value> {
        let mut unquoted = Vec::new();
        let mut nodes = Vec::new();
        for item in items {
            match item.kind {
                Kind::Text(inside) => unquoted.push(self.inside_quotes(item.at, inside)?),
                _ => nodes.push(item),
            }
        }
        nodes.extend(&unquoted);
        self.intersection(&nodes, &[])
    }

    /// The common elements of one or more nodes. The formulas among them share their variables.
    pub(super) fn intersection(
        &self,
        nodes: &[&Node<'a>],
        declared: &[DeclaredName],
    ) -> Parsed<Value> {
        let mut members = Vec::new();
        for node in nodes {
            gather(node, &mut members)?;
        }
        let (formulas, others): (Vec<&Node>, Vec<&Node>) =
            members.into_iter().partition(|node| node.is_inequality());
        let inequalities = self.inequalities(&formulas, declared)?;
        let solved = formulas.iter().zip(inequalities).map(|(node, inequality)| {
            let semigroup = Semigroup::from_inequality(inequality, self.budget);
            (node.at, at(node.at, semigroup).map(Rc::new))
        });
        let mut operands = solved.chain(others.iter().map(|node| (node.at, self.operand(node))));
        let (first_place, first) = operands.next().expect("there is at least one node");
        let mut common = first?;
        for (place, operand) in operands {
            let operand = operand?;
            // Only the first can leave infinitely many gaps in `common`, and then it is to blame.
            let is_finite = common.has_finitely_many_gaps();
            let place = if is_finite { place } else { first_place };
            common = Rc::new(at(place, common.intersection(&operand, self.budget))?);
        }
        others.iter().for_each(|node| self.mark_operand(node));
        Ok(Value::Semigroup {
            semigroup: common,
            written_as: None,
        })
    }

    /// Inequalities one below the other. If all give one semigroup, the first stands for it, with
    /// any number of gaps. Otherwise they are a system.
    pub(super) fn stacked(&self, whole: &Node<'a>) -> Parsed<Value> {
        let members = whole.members().unwrap_or_default();
        let first = self.operand(members[0])?;
        for member in &members[1..] {
            let other = self.operand(member)?;
            if !at(member.at, first.equals(&other, self.budget))? {
                self.note_if_apart(&members);
                return self.intersection(&members, &[]);
            }
        }
        Ok(Rc::unwrap_or_clone(first).into())
    }

    /// Notes a system with a blank line or a comment in it, which may be several semigroups.
    fn note_if_apart(&self, members: &[&Node]) {
        let lines = &self.text[members[0].at..members[members.len() - 1].at];
        let is_blank = |line: &str| line.ends_with('\n') && line.trim().is_empty();
        if lines.split_inclusive('\n').any(is_blank) {
            self.note(Note::new(
                "read the inequalities as one system",
                "if each is a semigroup of its own, use --batch",
            ));
        }
    }
}
