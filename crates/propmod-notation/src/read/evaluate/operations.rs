//! Evaluates what is made from one semigroup: S ∖ {…}, S ∪ {…} and generators with a conductor.

use std::rc::Rc;

use propmod::{Points, Semigroup};

use super::{Evaluator, Value, is_naturals};
use crate::read::parse::{Kind, Node, Operator};
use crate::read::source::{Parsed, at, fault};
use crate::read::words::Sense;

pub(super) const MIXED_OPERATORS: &str =
    "different operations on sets meet here; use brackets to say which comes first";

const NO_SEMIGROUP: &str = "there is no rule for an operation on this; write a semigroup such as \
    <3, 5>, or work it out and give the set as one list";

impl<'a> Evaluator<'a> {
    /// The semigroup that a node gives to an operation.
    pub(super) fn operand(&self, node: &Node<'a>) -> Parsed<Rc<Semigroup>> {
        let node = node.ungrouped();
        let stated_before = self.asides.borrow().stated.len();
        let is_variable =
            matches!(node.kind, Kind::Name(name) if self.variables.contains_key(name));
        let mut value = if is_naturals(node) && !is_variable {
            self.in_space(node, || self.whole_space(node.at))?
        } else {
            self.value(node)?
        };
        if let Value::Record(fields) = &value {
            value = match &fields[..] {
                [(Sense::Means(meaning), Value::List(list))] => {
                    self.semigroup(list, *meaning, node.at)?
                }
                [(_, only)] => only.clone(),
                _ => return fault(node.at, "here a record must give its semigroup in one way"),
            };
        }
        let Value::Semigroup { semigroup, .. } = value else {
            return fault(node.at, NO_SEMIGROUP);
        };
        // What a record states is about the operand, and not about the result.
        let asides = &mut *self.asides.borrow_mut();
        for stated in asides.stated.drain(stated_before..) {
            let note = at(stated.at, stated.check(&semigroup, self.budget))?;
            asides.notes.extend(note);
        }
        Ok(semigroup)
    }

    /// Notes that a variable has gone into an operation, so that it is not taken for the result.
    pub(super) fn mark_operand(&self, node: &Node<'a>) {
        if let Kind::Name(name) = node.ungrouped().kind {
            self.operands.borrow_mut().insert(name);
        }
    }

    /// Adds the points that a node lists to `all`, whose dimension they must have.
    fn add_points(&self, node: &Node<'a>, all: &mut Points) -> Parsed<()> {
        let readings = self.in_dimension(all.dimension(), node.at, || {
            let Value::List(list) = self.value(node)? else {
                return fault(node.at, "expected a list of points, such as {3, 5}");
            };
            list.readings(self.hints.get(), node.at, self.budget)
        })?;
        let [only] = &readings[..] else {
            return fault(
                node.at,
                "this can be read in two ways; write each point in brackets",
            );
        };
        self.consume(node);
        at(
            node.at,
            only.points.iter().try_for_each(|point| all.push(&point)),
        )
    }

    /// `S ∖ A ∖ B` or `S ∪ A ∪ B`. Only the set at the end has to be a semigroup.
    pub(super) fn with_changed_points(
        &self,
        first: &Node<'a>,
        rest: &[(Operator, Node<'a>)],
    ) -> Parsed<Value> {
        let (operator, place) = (rest[0].0, rest[0].1.at);
        let semigroup = self.operand(first)?;
        let mut points = at(place, Points::new(semigroup.dimension()))?;
        for (next, node) in rest {
            if *next != operator {
                return fault(node.at, MIXED_OPERATORS);
            }
            self.add_points(node, &mut points)?;
        }
        let changed = match operator {
            Operator::Union => semigroup.with_points(&points, self.budget),
            _ => semigroup.without_points(&points, self.budget),
        };
        let changed = at(place, changed)?;
        self.mark_operand(first);
        Ok(changed.into())
    }

    /// `⟨generators⟩_conductor`.
    pub(super) fn with_conductor(
        &self,
        generators: &Node<'a>,
        conductor: &Node<'a>,
    ) -> Parsed<Value> {
        let semigroup = self.operand(generators)?;
        let filled = semigroup.with_conductor(&self.integer(conductor)?, self.budget);
        Ok(at(conductor.at, filled)?.into())
    }
}
