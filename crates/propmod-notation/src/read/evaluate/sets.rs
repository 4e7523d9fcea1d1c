//! Evaluates semigroups written as sets: Nⁿ ∖ {…}, {x ∈ N : …} and quotients.

use propmod::{Integer, Limit, Points, Semigroup};

use super::systems::require_condition;
use super::variables::DeclaredName;
use super::{Evaluator, Value};
use crate::read::parse::{Kind, Node, Operator};
use crate::read::reading::Meaning;
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{self, Sense};

/// What follows the first of the prefixes that `text` starts with.
fn strip_any<'t>(text: &'t str, prefixes: &[&str]) -> Option<&'t str> {
    prefixes.iter().find_map(|prefix| text.strip_prefix(prefix))
}

/// The exponent in a name of the natural numbers, or `None` for any other name. It is empty for
/// `N` and `N_0`. Text from a PDF has N² as `N2`, whose exponent is "2".
fn exponent_in_name(name: &str) -> Option<&str> {
    let rest = strip_any(name, &["\\NN", "\\N", "NN", "N", "ℕ"])?;
    let exponent = strip_any(rest, &["_0", "_{0}", "₀", "0"]).unwrap_or(rest);
    let is_letter = ["n", "ⁿ"].contains(&exponent);
    let is_digits = exponent.bytes().all(|byte| byte.is_ascii_digit());
    (is_letter || is_digits).then_some(exponent)
}

/// Whether a word is a name of the natural numbers, or of a power of them.
pub(in crate::read) fn names_naturals(name: &str) -> bool {
    exponent_in_name(name).is_some()
}

/// Whether a node is N or a power of it.
pub(in crate::read) fn is_naturals(node: &Node) -> bool {
    let base = node
        .operands(Operator::Power)
        .map_or(node, |(base, _)| base);
    matches!(base.kind, Kind::Name(name) if names_naturals(name))
}

/// The names in the `x` or `(m, n)` before the colon of a set.
fn declared_names<'a>(variables: &Node<'a>) -> Parsed<Vec<DeclaredName<'a>>> {
    let nodes = match &variables.kind {
        Kind::List(_, nodes) => &nodes[..],
        _ => std::slice::from_ref(variables),
    };
    let declared = |node: &Node<'a>| match node.kind {
        Kind::Name(name) => Ok(DeclaredName { at: node.at, name }),
        _ => fault(node.at, "expected a variable"),
    };
    nodes.iter().map(declared).collect()
}

impl<'a> Evaluator<'a> {
    /// A dimension that the text gives, within the limit.
    pub(super) fn dimension(&self, n: &Integer, place: usize) -> Parsed<usize> {
        if *n <= Integer::ZERO {
            return fault(place, "the dimension must be at least 1");
        }
        let admitted = self
            .budget
            .admit(Limit::Dimension, n, || format!("the dimension is {n}"));
        at(place, admitted)?;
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
        if let Some((base, _)) = space.operands(Operator::Power)
            && matches!(base.kind, Kind::Name(name) if exponent_in_name(name) != Some(""))
        {
            return fault(space.at, "this N has two exponents; write N^n with one");
        }
        let exponent = match (&space.kind, space.operands(Operator::Power)) {
            (Kind::Name(name), _) => match exponent_in_name(name) {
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

    /// Runs `work` in the dimension of `space`, which must be N or a power of it.
    pub(super) fn in_space<T>(
        &self,
        space: &Node<'a>,
        work: impl FnOnce() -> Parsed<T>,
    ) -> Parsed<T> {
        match self.exponent_of(space)? {
            Some(n) => self.in_dimension(n, space.at, work),
            None => work(),
        }
    }

    /// All of Nⁿ, in the dimension that holds at present.
    pub(super) fn whole_space(&self, place: usize) -> Parsed<Value> {
        let Some(n) = self.hints.get().dimension else {
            return fault(place, "this is all of N^n, but its dimension is not given");
        };
        let no_gaps = at(place, Points::new(n))?;
        Ok(at(place, Semigroup::from_gaps(&no_gaps, self.budget))?.into())
    }

    /// `Nⁿ ∖ gaps`.
    pub(super) fn complement(&self, space: &Node<'a>, gaps: &Node<'a>) -> Parsed<Value> {
        self.consume(gaps);
        self.in_space(space, || {
            self.semigroup(&self.list_value(gaps)?, Meaning::Gaps, gaps.at)
        })
    }

    /// `content ⊂ Nⁿ`, which only tells the dimension.
    pub(super) fn contained_in(&self, content: &Node<'a>, space: &Node<'a>) -> Parsed<Value> {
        self.in_space(space, || match self.value(content)? {
            Value::List(list) => self.with_fixed_readings(&list, Sense::Unnamed, content.at),
            semigroup @ Value::Semigroup { .. } => Ok(semigroup),
            _ => fault(content.at, "expected a list or a semigroup"),
        })
    }

    /// The semigroup `{x ∈ Nⁿ : inequalities}`, if the items in a pair of braces have that form.
    pub(super) fn set_builder(&self, items: &[Node<'a>]) -> Parsed<Option<Value>> {
        let Some((item, others)) = items.split_first() else {
            return Ok(None);
        };
        if !others.iter().all(Node::is_condition) {
            return Ok(None);
        }
        let solve = |condition: &Node<'a>, declared: &[DeclaredName]| {
            require_condition(condition)?;
            let all: Vec<_> = std::iter::once(condition).chain(others).collect();
            self.intersection(&all, declared).map(Some)
        };
        // The grammar takes `{x : 3x mod 11 <= x}` for a record with the field x.
        if let Kind::Field(name, condition) = &item.kind
            && condition.is_condition()
            && words::is_symbol(name)
        {
            return solve(condition, &[DeclaredName { at: item.at, name }]);
        }
        let Some((declaration, condition)) = item.operands(Operator::SuchThat) else {
            return Ok(None);
        };
        match declaration.operands(Operator::In) {
            Some((variables, space)) => {
                let declared = declared_names(variables)?;
                self.in_space(space, || solve(condition, &declared))
            }
            None => solve(condition, &declared_names(declaration)?),
        }
    }

    /// `semigroup / divisor`.
    pub(super) fn quotient(&self, semigroup: &Semigroup, divisor: &Node<'a>) -> Parsed<Value> {
        let quotient = semigroup.quotient(&self.integer(divisor)?, self.budget);
        Ok(at(divisor.at, quotient)?.into())
    }
}
