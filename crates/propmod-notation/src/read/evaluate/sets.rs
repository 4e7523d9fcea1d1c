//! Semigroups written as sets: Nⁿ ∖ {…}, {x ∈ N : …} and quotients.

use std::rc::Rc;

use propmod::{Integer, Limit, Points, Semigroup};

use super::formula::Declaration;
use super::{Evaluator, List, Value};
use crate::read::parse::{Bracket, Kind, Node, Operator};
use crate::read::reading::Meaning;
use crate::read::source::{Parsed, at, fault};

/// What follows the N in a name of the natural numbers: nothing, an exponent or the index 0.
fn after_n(name: &str) -> Option<&str> {
    let spellings = ["\\NN", "\\N", "NN", "N", "ℕ"];
    let rest = spellings.iter().find_map(|n| name.strip_prefix(n))?;
    let rest = ["_0", "_{0}", "₀", "0"]
        .iter()
        .find_map(|zero| rest.strip_prefix(zero))
        .unwrap_or(rest);
    (["n", "ⁿ"].contains(&rest) || rest.bytes().all(|byte| byte.is_ascii_digit())).then_some(rest)
}

pub(in crate::read) fn names_naturals(name: &str) -> bool {
    after_n(name).is_some()
}

/// Whether a node is N or a power of it.
pub(in crate::read) fn is_naturals(node: &Node) -> bool {
    let base = node
        .operands(Operator::Power)
        .map_or(node, |(base, _)| base);
    matches!(base.kind, Kind::Name(name) if names_naturals(name))
}

impl<'a> Evaluator<'a> {
    /// A dimension that the text gives, within the limit.
    pub(super) fn dimension(&self, n: &Integer, place: usize) -> Parsed<usize> {
        if *n <= Integer::ZERO {
            return fault(place, "the dimension must be at least 1");
        }
        at(
            place,
            self.budget
                .admit(Limit::Dimension, n, || format!("the dimension is {n}")),
        )?;
        Ok(n.try_into().unwrap_or(usize::MAX))
    }

    /// The n of Nⁿ, or `None` if it is a letter.
    fn exponent_of(&self, space: &Node<'a>) -> Parsed<Option<usize>> {
        if !is_naturals(space) {
            return fault(
                space.at,
                "expected N or a power of it; semigroups here lie in N^n",
            );
        }
        let exponent = match (&space.kind, space.operands(Operator::Power)) {
            (Kind::Name(name), _) => match after_n(name) {
                Some("") => Some(Integer::ONE),
                digits => digits.and_then(|digits| digits.parse().ok()),
            },
            (_, Some((_, exponent))) if !matches!(exponent.ungrouped().kind, Kind::Name(_)) => {
                Some(self.integer(exponent)?)
            }
            _ => None,
        };
        exponent.map(|n| self.dimension(&n, space.at)).transpose()
    }

    fn in_space<T>(&self, space: &Node<'a>, work: impl FnOnce() -> Parsed<T>) -> Parsed<T> {
        match self.exponent_of(space)? {
            Some(n) => self.in_dimension(n, space.at, work),
            None => work(),
        }
    }

    /// `Nⁿ ∖ gaps`.
    pub(super) fn complement(&self, space: &Node<'a>, gaps: &Node<'a>) -> Parsed<Value> {
        self.consume(gaps);
        self.in_space(space, || {
            self.semigroup(&self.only_list(gaps)?, Meaning::Gaps, gaps.at)
        })
    }

    /// `content ⊂ Nⁿ`, which only tells the dimension.
    pub(super) fn inside(&self, content: &Node<'a>, space: &Node<'a>) -> Parsed<Value> {
        self.in_space(space, || match self.value(content)? {
            Value::List(list) => {
                let readings = list.readings(self.hints.get(), content.at, self.budget)?;
                Ok(List::Readings(readings).into())
            }
            semigroup @ Value::Semigroup(..) => Ok(semigroup),
            _ => fault(content.at, "expected a list or a semigroup"),
        })
    }

    /// `{x ∈ Nⁿ : inequality}`, if the items are that.
    pub(super) fn set_builder(
        &self,
        bracket: Option<Bracket>,
        items: &[Node<'a>],
    ) -> Parsed<Option<Value>> {
        let (Some(Bracket::Curly), [item]) = (bracket, items) else {
            return Ok(None);
        };
        let is_inequality = |node: &Node| node.ungrouped().operands(Operator::AtMost).is_some();
        let solve = |condition: &Node<'a>, declared: Option<&Declaration>| {
            self.solutions(item.at, self.inequality(condition.ungrouped(), declared)?)
        };
        if let Kind::Field(name, condition) = &item.kind
            && is_inequality(condition)
            && crate::read::words::is_symbol(name)
        {
            return solve(condition, Some(&Declaration::new(vec![(item.at, name)]))).map(Some);
        }
        let Some((declaration, condition)) = item.operands(Operator::SuchThat) else {
            return is_inequality(item).then(|| solve(item, None)).transpose();
        };
        let membership = declaration.operands(Operator::In);
        let variables = membership.map_or(declaration, |(variables, _)| variables);
        let names = match &variables.kind {
            Kind::List(_, names) => &names[..],
            _ => std::slice::from_ref(variables),
        };
        let name = |node: &Node<'a>| match node.kind {
            Kind::Name(name) => Ok((node.at, name)),
            _ => fault(node.at, "expected a variable"),
        };
        let declared = Declaration::new(names.iter().map(name).collect::<Parsed<_>>()?);
        let solve = || solve(condition, Some(&declared));
        membership
            .map_or_else(solve, |(_, space)| self.in_space(space, solve))
            .map(Some)
    }

    /// `semigroup / divisor`.
    pub(super) fn quotient(&self, semigroup: &Semigroup, divisor: &Node<'a>) -> Parsed<Value> {
        let quotient = semigroup.quotient(&self.integer(divisor)?, self.budget);
        Ok(Value::Semigroup(Rc::new(at(divisor.at, quotient)?), None))
    }

    /// The semigroup that one point generates.
    pub(super) fn ray(&self, point: Vec<Integer>, place: usize) -> Parsed<List> {
        let points = at(place, Points::from_rows(point.len(), [point]))?;
        Ok(List::Readings(vec![points.into()]))
    }
}
