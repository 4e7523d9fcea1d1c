//! Evaluates inequalities, written as a formula or given by their coefficients.

use propmod::{BadInput, Inequality, Integer};

use super::variables::{Axes, DeclaredName};
use super::{Evaluator, List, Value};
use crate::read::parse::{Node, Operator};
use crate::read::source::{Parsed, at, fault};
impl<'a> Evaluator<'a> {
    /// The coefficients of pairs of forms without constants, as lists of one length. A variable has
    /// the same axis in all of them.
    fn coefficient_lists(
        &self,
        pairs: &[[&Node<'a>; 2]],
        declared: &[DeclaredName],
    ) -> Parsed<Vec<[Vec<Integer>; 2]>> {
        let nodes = pairs.as_flattened();
        let forms = nodes.iter().map(|node| self.form(node));
        let forms = forms.collect::<Parsed<Vec<_>>>()?;
        if let Some(side) = forms.iter().position(|form| !form.constant.is_zero()) {
            return fault(
                nodes[side].at,
                "every term needs a variable, such as x or x1",
            );
        }
        let terms: Vec<_> = forms.iter().flat_map(|form| &form.terms).collect();
        let Axes { of_terms, count } = self.axes(&terms, declared)?;
        let dimension = self.hints.get().dimension.unwrap_or(count);
        if dimension < count {
            return fault(
                nodes[0].at,
                format!("there are {count} variables, but the dimension was given as {dimension}"),
            );
        }
        // The axes come in the order of `terms`: those of the first form, then those of the next.
        let mut axes = of_terms.into_iter();
        let zeros = vec![Integer::ZERO; dimension];
        let mut lists = vec![[zeros.clone(), zeros]; pairs.len()];
        for (form, coefficients) in forms.iter().zip(lists.as_flattened_mut()) {
            for (term, axis) in form.terms.iter().zip(&mut axes) {
                debug_assert!(term.coefficient.is_int());
                coefficients[axis] += term.coefficient.numerator();
            }
        }
        Ok(lists)
    }

    /// The b of `f mod b`, which must be a positive integer.
    fn modulus(&self, node: &Node<'a>) -> Parsed<Integer> {
        let form = self.form(node)?;
        if !form.is_constant() {
            return fault(node.at, "expected the modulus, as a number");
        }
        debug_assert!(form.constant.is_int());
        let (modulus, _) = form.constant.into_parts();
        if modulus <= Integer::ZERO {
            return at(node.at, Err(BadInput::Modulus(modulus).into()));
        }
        Ok(modulus)
    }

    /// The forms f and g of `f mod b <= g`, and its modulus.
    fn parts<'n>(&self, node: &'n Node<'a>) -> Parsed<([&'n Node<'a>; 2], Integer)> {
        const MISPLACED_MODULUS: &str =
            "the smaller side, and only it, needs a modulus: f(x) mod b <= g(x)";
        let Some((smaller, g)) = node.operands(Operator::AtMost) else {
            return fault(node.at, "expected an inequality such as 3x mod 11 <= x");
        };
        if g.has_modulus() {
            return fault(smaller.at, MISPLACED_MODULUS);
        }
        let Some((f, b)) = smaller.ungrouped().operands(Operator::Mod) else {
            // A fault inside the side says more, such as the misplaced modulus of `(x mod 7) + y`.
            self.form(smaller)?;
            return fault(smaller.at, MISPLACED_MODULUS);
        };
        Ok(([f, g], self.modulus(b)?))
    }

    /// The inequalities of some formulas, in the declared variables if there are any.
    pub(super) fn inequalities(
        &self,
        nodes: &[&Node<'a>],
        declared: &[DeclaredName],
    ) -> Parsed<Vec<Inequality>> {
        let parts = nodes.iter().map(|node| self.parts(node));
        let (pairs, moduli): (Vec<_>, Vec<_>) = parts.collect::<Parsed<_>>()?;
        let lists = self.coefficient_lists(&pairs, declared)?;
        let all = nodes.iter().zip(lists).zip(moduli);
        all.map(|((node, [f, g]), b)| at(node.at, Inequality::new(f, b, g)))
            .collect()
    }

    /// The inequality of the half-spaces f(x) ≥ kb and d(x) ≤ kb.
    pub fn half_spaces(&self, [f, d, b]: &[Node<'a>; 3]) -> Parsed<Inequality> {
        let [f, d] = self.coefficient_lists(&[[f, d]], &[])?.remove(0);
        at(b.at, Inequality::from_half_spaces(f, d, self.modulus(b)?))
    }

    /// The coefficients of a form: a list, or one number.
    fn coefficients(&self, node: &Node<'a>) -> Parsed<Vec<Integer>> {
        match self.value(node)? {
            Value::Number(_) => Ok(vec![self.integer(node)?]),
            Value::List(list) => match &*list {
                List::Flat { entries, .. } => {
                    Ok(entries.iter().map(|entry| entry.number.clone()).collect())
                }
                _ => fault(node.at, "expected a list of coefficients"),
            },
            _ => fault(node.at, "expected a list of coefficients"),
        }
    }

    /// The semigroup of `f mod b <= g`, where `f` and `g` are given by their coefficients.
    pub(super) fn by_coefficients(
        &self,
        f: &Node<'a>,
        b: &Node<'a>,
        g: &Node<'a>,
    ) -> Parsed<Value> {
        let inequality = Inequality::new(
            self.coefficients(f)?,
            self.integer(b)?,
            self.coefficients(g)?,
        );
        self.solutions(f.at, at(f.at, inequality)?)
    }
}
