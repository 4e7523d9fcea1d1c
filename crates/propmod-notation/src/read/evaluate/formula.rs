//! Inequalities and their linear forms.

use propmod::{BadInput, Inequality, Integer, Limit, Rational};

use super::Evaluator;
use crate::read::number;
use crate::read::parse::{Kind, Node, Operator};
use crate::read::source::{Parsed, at, fault};

const USUAL_LETTERS: &str = "xyzw";
const MIXED: &str =
    "the variables are either x, y, z, w or one letter with numbers, as in x1, x2, ...";

/// A letter, perhaps with an index.
#[derive(Clone, Debug, PartialEq)]
struct Variable {
    letter: char,
    index: Option<Integer>,
}

struct Term {
    at: usize,
    variable: Variable,
    coefficient: Rational,
}

#[derive(Default)]
struct Form {
    terms: Vec<Term>,
    constant: Rational,
}

/// The names before the colon of `{(m, n) ∈ N² : ...}`, with their offsets.
pub(super) struct Declaration<'a>(Vec<(usize, &'a str)>);

impl<'a> Declaration<'a> {
    pub fn new(names: Vec<(usize, &'a str)>) -> Self {
        Self(names)
    }
}

impl Form {
    fn times(mut self, factor: &Rational) -> Self {
        self.terms
            .iter_mut()
            .for_each(|term| term.coefficient *= factor);
        self.constant *= factor;
        self
    }
}

/// The axis of each term, and the number of axes that they need.
struct Axes {
    of_terms: Vec<usize>,
    count: usize,
}

impl<'a> Evaluator<'a> {
    fn named_variable(&self, name: &str, place: usize) -> Parsed<Variable> {
        let mut signs = name.chars();
        let letter = signs.next().filter(|letter| letter.is_alphabetic());
        let digit = |c: char| match c {
            '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
            _ => c.is_ascii_digit().then_some(c),
        };
        let index = signs
            .as_str()
            .trim_start_matches(['_', '{'])
            .trim_end_matches('}');
        let (Some(letter), Some(digits)) =
            (letter, index.chars().map(digit).collect::<Option<String>>())
        else {
            return fault(
                place,
                "expected mod or a sign: a variable is one letter, perhaps with a number",
            );
        };
        let index = (!digits.is_empty()).then(|| number::integer(&digits, place, self.budget));
        Ok(Variable {
            letter: letter.to_ascii_lowercase(),
            index: index.transpose()?,
        })
    }

    fn form(&self, node: &Node<'a>) -> Parsed<Form> {
        let variable = match &node.kind {
            Kind::Group(inside) => return self.form(inside),
            Kind::Negative(inside) => return Ok(self.form(inside)?.times(&-Rational::ONE)),
            Kind::Chain(first, rest) => {
                let first = self.form(first)?;
                return rest.iter().try_fold(first, |left, (operator, right)| {
                    self.combine(left, *operator, right)
                });
            }
            Kind::Number(value) if value.is_int() => {
                return Ok(Form {
                    terms: Vec::new(),
                    constant: value.clone(),
                });
            }
            Kind::Number(_) => {
                return fault(node.at, "the coefficients and the modulus must be integers");
            }
            Kind::Name(name) => self.named_variable(name, node.at)?,
            Kind::Call(name, index)
                if name.len() == 1
                    && self.text[node.at + 1..].starts_with('[')
                    && index.len() == 1 =>
            {
                Variable {
                    index: Some(self.integer(&index[0])?),
                    ..self.named_variable(name, node.at)?
                }
            }
            _ => {
                return fault(
                    node.at,
                    "expected a term such as 3x; an inequality reads like 11x + 15y mod \
                     110 <= 3x + 6y",
                );
            }
        };
        let term = Term {
            at: node.at,
            variable,
            coefficient: Rational::ONE,
        };
        Ok(Form {
            terms: vec![term],
            constant: Rational::ZERO,
        })
    }

    fn combine(&self, mut left: Form, operator: Operator, node: &Node<'a>) -> Parsed<Form> {
        let right = self.form(node)?;
        let is_constant = [left.terms.is_empty(), right.terms.is_empty()];
        let product = match (operator, is_constant) {
            (Operator::Plus | Operator::Minus, _) => {
                let sign = if operator == Operator::Plus { 1 } else { -1 };
                let right = right.times(&sign.into());
                left.terms.extend(right.terms);
                left.constant += right.constant;
                return Ok(left);
            }
            (Operator::Times | Operator::Beside, [true, false]) => right.times(&left.constant),
            (Operator::Times, [false, true]) => left.times(&right.constant),
            (Operator::Times | Operator::Power, [true, true]) => Form {
                terms: Vec::new(),
                constant: self.calculate(left.constant, operator, right.constant, node.at)?,
            },
            (Operator::Over, _) => {
                return fault(node.at, "the coefficients and the modulus must be integers");
            }
            (Operator::Mod, _) => {
                return fault(
                    node.at,
                    "the modulus must apply to the whole of one side: f(x) mod b <= g(x)",
                );
            }
            _ => {
                return fault(
                    node.at,
                    "both sides must be linear, with a number before each variable",
                );
            }
        };
        product
            .terms
            .iter()
            .try_for_each(|term| self.admit(&term.coefficient, node.at))?;
        Ok(product)
    }

    /// One letter with indices counts from 1, or from 0 if that index occurs.
    fn indexed_axes(&self, terms: &[&Term]) -> Parsed<Axes> {
        let from_zero = terms
            .iter()
            .any(|term| term.variable.index == Some(Integer::ZERO));
        let axis = |term: &&Term| {
            let Variable { letter, index } = &term.variable;
            let Some(index) = index
                .as_ref()
                .filter(|_| *letter == terms[0].variable.letter)
            else {
                return fault(term.at, MIXED);
            };
            let needed = index + u8::from(from_zero);
            let admitted = self.budget.admit(Limit::Dimension, &needed, || {
                format!("the variable {letter}{index} needs dimension {needed}")
            });
            if needed <= Integer::ZERO {
                return fault(term.at, "an index cannot be negative");
            }
            at(term.at, admitted)?;
            Ok(usize::try_from(needed - 1u8).unwrap_or(0))
        };
        let of_terms: Vec<usize> = terms.iter().map(axis).collect::<Parsed<_>>()?;
        let count = of_terms.iter().max().map_or(1, |last| last + 1);
        Ok(Axes { of_terms, count })
    }

    fn axes(&self, terms: &[&Term], declaration: Option<&Declaration>) -> Parsed<Axes> {
        let names = declaration.map_or(&[][..], |declaration| &declaration.0);
        let declared = names
            .iter()
            .map(|&(place, name)| self.named_variable(name, place));
        let mut order: Vec<Variable> = declared.collect::<Parsed<_>>()?;
        let has_index = terms.iter().any(|term| term.variable.index.is_some());
        // The x of `{x ∈ N² : ...}` has the coordinates x1 and x2.
        let is_vector = matches!(&order[..], [only] if only.index.is_none()
            && terms.iter().all(|term| term.variable.letter == only.letter));
        if has_index && (order.is_empty() || is_vector) {
            return self.indexed_axes(terms);
        }
        if order.is_empty() {
            order = undeclared_order(terms)?;
        }
        let axis = |term: &&Term| match order.iter().position(|known| *known == term.variable) {
            Some(axis) => Ok(axis),
            None => fault(term.at, "this variable is not among those before the colon"),
        };
        Ok(Axes {
            of_terms: terms.iter().map(axis).collect::<Parsed<_>>()?,
            count: order.len(),
        })
    }

    /// The coefficients of two forms, as lists of one length.
    fn coefficient_lists(
        &self,
        nodes: [&Node<'a>; 2],
        declaration: Option<&Declaration>,
    ) -> Parsed<[Vec<Integer>; 2]> {
        let forms = [self.form(nodes[0])?, self.form(nodes[1])?];
        if let Some(side) = forms.iter().position(|form| !form.constant.is_zero()) {
            return fault(
                nodes[side].at,
                "every term needs a variable, such as x or x1",
            );
        }
        let terms: Vec<&Term> = forms.iter().flat_map(|form| &form.terms).collect();
        let Axes { of_terms, count } = self.axes(&terms, declaration)?;
        let dimension = self.hints.get().dimension.unwrap_or(count);
        if dimension < count {
            return fault(
                nodes[0].at,
                format!("there are {count} variables, but the dimension was given as {dimension}"),
            );
        }
        let mut axes = of_terms.into_iter();
        Ok(forms.each_ref().map(|form| {
            let mut coefficients = vec![Integer::ZERO; dimension];
            for (term, axis) in form.terms.iter().zip(&mut axes) {
                coefficients[axis] += term.coefficient.numerator();
            }
            coefficients
        }))
    }

    fn modulus(&self, node: &Node<'a>) -> Parsed<Integer> {
        let Form { terms, constant } = self.form(node)?;
        if !terms.is_empty() {
            return fault(node.at, "expected the modulus, as a number");
        }
        let modulus = constant.into_parts().0;
        if modulus <= Integer::ZERO {
            return at(node.at, Err(BadInput::Modulus(modulus).into()));
        }
        Ok(modulus)
    }

    /// `f mod b <= g`.
    pub(super) fn inequality(
        &self,
        node: &Node<'a>,
        declaration: Option<&Declaration>,
    ) -> Parsed<Inequality> {
        let Some((smaller, g)) = node.operands(Operator::AtMost) else {
            return fault(node.at, "expected an inequality such as 3x mod 11 <= x");
        };
        let remainder = |side: &Node| side.ungrouped().operands(Operator::Mod).is_some();
        let Some((f, b)) = smaller
            .ungrouped()
            .operands(Operator::Mod)
            .filter(|_| !remainder(g))
        else {
            if !remainder(g) {
                self.form(smaller)?;
            }
            return fault(
                smaller.at,
                "the smaller side, and only it, needs a modulus: f(x) mod b <= g(x)",
            );
        };
        let b = self.modulus(b)?;
        let [f, g] = self.coefficient_lists([f, g], declaration)?;
        at(node.at, Inequality::new(f, b, g))
    }

    /// `f(x), d(x), b`.
    pub fn half_spaces(&self, [f, d, b]: &[Node<'a>; 3]) -> Parsed<Inequality> {
        let [f, d] = self.coefficient_lists([f, d], None)?;
        at(b.at, Inequality::from_half_spaces(f, d, self.modulus(b)?))
    }
}

/// The letters x, y, z and w have their own axes. Other letters must come in alphabetical order,
/// so that both ways to number them agree.
fn undeclared_order(terms: &[&Term]) -> Parsed<Vec<Variable>> {
    let variable = |letter| Variable {
        letter,
        index: None,
    };
    let usual_axis = |term: &&Term| USUAL_LETTERS.find(term.variable.letter);
    if let Some(axes) = terms.iter().map(usual_axis).collect::<Option<Vec<_>>>() {
        let count = axes.into_iter().max().map_or(1, |last| last + 1);
        return Ok(USUAL_LETTERS.chars().take(count).map(variable).collect());
    }
    let mut letters: Vec<char> = Vec::new();
    for term in terms {
        let letter = term.variable.letter;
        if usual_axis(term).is_some() {
            return fault(
                term.at,
                format!("{MIXED}, or else other letters only; coefficients must be numbers"),
            );
        }
        if !letters.contains(&letter) {
            if letters.last().is_some_and(|&last| last > letter) {
                return fault(
                    term.at,
                    "the order of the variables is in doubt; name them, as in {(m, n) in \
                     N^2 : ...}",
                );
            }
            letters.push(letter);
        }
    }
    Ok(letters.into_iter().map(variable).collect())
}
