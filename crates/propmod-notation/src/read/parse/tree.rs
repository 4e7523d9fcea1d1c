//! What the grammar builds.

use propmod::{Interval, Rational};

use super::lexer::Bracket;
use crate::read::plain::Matrix;

/// A part of the text, with its offset.
#[derive(Debug)]
pub(in crate::read) struct Node<'a> {
    pub at: usize,
    pub kind: Kind<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Operator {
    Plus,
    Minus,
    Without,
    Times,
    /// A product without a sign, as in `3x`.
    Beside,
    Over,
    Power,
    Mod,
    AtMost,
    In,
    /// `{x ∈ N : ...}`
    SuchThat,
}

#[derive(Debug)]
pub(in crate::read) enum Kind<'a> {
    Number(Rational),
    Name(&'a str),
    /// The inside of quotes. The offset of the node is that of the opening one.
    Text(&'a str),
    Infinity,
    /// "And every number from here on."
    Arrow,
    Negative(Box<Node<'a>>),
    /// A first operand, and each further one with its operator, to be applied from the left.
    Chain(Box<Node<'a>>, Vec<(Operator, Node<'a>)>),
    Call(&'a str, Vec<Node<'a>>),
    /// Round brackets around one expression.
    Group(Box<Node<'a>>),
    /// Items between brackets, or side by side without any.
    List(Option<Bracket>, Vec<Node<'a>>),
    /// The rows of a matrix.
    Rows(Vec<Node<'a>>),
    /// Numbers without commas, on lines of equal length: one list that was wrapped, or a matrix.
    Block(usize, Vec<Node<'a>>),
    /// A long list of lists that the fast path has read.
    Clean(Matrix),
    /// The first number and the last, with the step between them if it is given.
    Range(Vec<Node<'a>>),
    /// A name and its value, in a record or a call.
    Field(&'a str, Box<Node<'a>>),
    Interval(Box<Interval>),
}

impl<'a> Node<'a> {
    pub fn new(at: usize, kind: Kind<'a>) -> Self {
        Self { at, kind }
    }

    pub fn binary(left: Self, operator: Operator, right: Self) -> Self {
        Self::new(
            left.at,
            Kind::Chain(Box::new(left), vec![(operator, right)]),
        )
    }

    /// The two operands, if this is `operator` and nothing else.
    pub fn operands(&self, operator: Operator) -> Option<(&Self, &Self)> {
        match &self.kind {
            Kind::Chain(left, rest) => match &rest[..] {
                [(found, right)] if *found == operator => Some((left, right)),
                _ => None,
            },
            _ => None,
        }
    }

    /// The node without round brackets around it.
    pub fn ungrouped(&self) -> &Self {
        match &self.kind {
            Kind::Group(inside) => inside.ungrouped(),
            _ => self,
        }
    }

    /// Whether this is a list in brackets that holds no further list.
    pub fn is_flat_list(&self) -> bool {
        let is_list = |item: &Node| matches!(item.kind, Kind::List(..) | Kind::Rows(_));
        match &self.kind {
            Kind::List(Some(Bracket::Round | Bracket::Square | Bracket::Curly), items) => {
                !items.iter().any(is_list)
            }
            Kind::Group(inside) => matches!(inside.kind, Kind::Number(_)),
            _ => false,
        }
    }
}
