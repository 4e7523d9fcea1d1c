//! The tree that the grammar builds.

use propmod::{Interval, Rational};

use super::lexer::Bracket;
use crate::read::plain::Matrix;

/// A part of the text, as the grammar has parsed it.
#[derive(Debug)]
pub(in crate::read) struct Node<'a> {
    /// The offset at which an error in this part is marked.
    pub at: usize,
    pub kind: Kind<'a>,
}

/// What stands between two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Operator {
    Plus,
    Minus,
    /// The difference of sets.
    Without,
    Union,
    Intersection,
    /// Both inequalities hold.
    And,
    /// Only the end of a statement stands between two inequalities.
    Below,
    /// The subscript of `<4, 6>_9`.
    Conductor,
    Times,
    /// A product without a sign, as in `3x`.
    Beside,
    Over,
    Power,
    Mod,
    AtMost,
    /// "Is an element of" or "is a subset of".
    In,
    /// The colon of `{x ∈ N : ...}`.
    SuchThat,
}

impl Operator {
    /// Whether it gives what its operands have in common.
    pub fn intersects(self) -> bool {
        matches!(self, Self::Intersection | Self::And | Self::Below)
    }
}

/// The parts of `first..last` or `first:step:last`.
#[derive(Debug)]
pub(in crate::read) struct RangeParts<'a> {
    pub first: Node<'a>,
    pub step: Option<Node<'a>>,
    pub last: Node<'a>,
}

/// The form of a node, with its parts.
#[derive(Debug)]
pub(in crate::read) enum Kind<'a> {
    Number(Rational),
    Name(&'a str),
    /// The inside of quotes. The offset of the node is that of the opening one.
    Text(&'a str),
    Infinity,
    /// The arrow of `{0, 5, 8, →}`: every number from here on.
    Arrow,
    /// The dots of `8, 9, …, 12`.
    Dots,
    Negative(Box<Node<'a>>),
    /// A first operand, and each further one with its operator, to be applied from the left.
    Chain(Box<Node<'a>>, Vec<(Operator, Node<'a>)>),
    /// The name of a function, and its arguments.
    Call(&'a str, Vec<Node<'a>>),
    /// Round brackets around one expression.
    Group(Box<Node<'a>>),
    /// Items between brackets, or side by side without any.
    List(Option<Bracket>, Vec<Node<'a>>),
    /// The rows of a matrix.
    Rows(Vec<Node<'a>>),
    /// The length of a line, and numbers without commas on lines of that length: one list that was
    /// wrapped, or a matrix.
    Block(usize, Vec<Node<'a>>),
    /// A long list of lists that the fast path has read.
    Clean(Matrix),
    Range(Box<RangeParts<'a>>),
    /// A name and its value, in a record or a call.
    Field(&'a str, Box<Node<'a>>),
    /// The argument of `S([5/2, 3])`.
    Interval(Box<Interval>),
}

impl<'a> Node<'a> {
    pub fn new(at: usize, kind: Kind<'a>) -> Self {
        Self { at, kind }
    }

    /// A chain of two operands, at the offset of the left one.
    pub fn binary(left: Self, operator: Operator, right: Self) -> Self {
        Self::new(
            left.at,
            Kind::Chain(Box::new(left), vec![(operator, right)]),
        )
    }

    /// The two operands, if this is `operator` and nothing else.
    pub fn operands(&self, operator: Operator) -> Option<(&Self, &Self)> {
        if let Kind::Chain(left, rest) = &self.kind
            && let [(found, right)] = &rest[..]
            && *found == operator
        {
            return Some((left, right));
        }
        None
    }

    /// Whether this is one numeral, without a sign or brackets.
    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number(_))
    }

    pub fn is_range(&self) -> bool {
        matches!(self.kind, Kind::Range(_))
    }

    pub fn is_field(&self) -> bool {
        matches!(self.kind, Kind::Field(..))
    }

    /// Whether this is `f mod b`, perhaps in round brackets.
    pub fn has_modulus(&self) -> bool {
        self.ungrouped().operands(Operator::Mod).is_some()
    }

    /// The operands of an intersection, or the items side by side in a system of inequalities.
    pub fn members(&self) -> Option<Vec<&Self>> {
        match &self.ungrouped().kind {
            Kind::Chain(first, rest) if rest[0].0.intersects() => {
                let others = rest.iter().map(|(_, operand)| operand);
                Some(std::iter::once(&**first).chain(others).collect())
            }
            Kind::List(None, items) if items.first().is_some_and(Self::is_inequality) => {
                Some(items.iter().collect())
            }
            _ => None,
        }
    }

    /// Whether this is `a <= b`, perhaps in round brackets.
    pub fn is_inequality(&self) -> bool {
        self.ungrouped().operands(Operator::AtMost).is_some()
    }

    /// Whether this is an inequality, or a system of them.
    pub fn is_condition(&self) -> bool {
        let are_conditions = |members: Vec<&Self>| members.into_iter().all(Self::is_condition);
        self.is_inequality() || self.members().is_some_and(are_conditions)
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
            Kind::Group(inside) => inside.is_number(),
            _ => false,
        }
    }
}
