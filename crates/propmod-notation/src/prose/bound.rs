//! A row of a proof as a reader would write it: in lowest terms, with the unknowns on the left.

use std::fmt;
use std::rc::Rc;

use propmod::{Direction, Integer, Point, Rational, Sign, Tuple, unit};

/// What the point of a split is known to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Membership {
    Gap,
    Element,
}

/// The signs <, ≤, ≥ and >.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Relation {
    Below,
    AtMost,
    AtLeast,
    Above,
}

/// The vector that a bound is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Unknown {
    /// The slope u = f/b.
    U,
    /// The slope v = (f − g)/b.
    V,
    /// g, which has the signs of u − v.
    G,
    /// v − u, which occurs only in the axiom vᵢ ≤ uᵢ and is written in that form.
    Order,
}

/// A bound on the product of an unknown vector with a point: unknown·point, relation, value.
///
/// The coordinates of the point have no common divisor, so rows that are multiples of each other
/// are equal as bounds. The derived order is the one in which a sentence cites axioms.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Bound {
    unknown: Unknown,
    point: Point,
    relation: Relation,
    value: Rational,
}

/// The greatest common divisor of the coordinates, or 1 at the origin.
pub(super) fn content(point: &[Integer]) -> Integer {
    let mut divisor = Integer::ZERO;
    for mut other in point.iter().cloned() {
        while !other.is_zero() {
            divisor %= &other;
            std::mem::swap(&mut divisor, &mut other);
        }
    }
    divisor.max(Integer::ONE)
}

/// Bounds, each with a positive multiplier.
pub(super) type Terms = Vec<(Rc<Bound>, Integer)>;

/// A row of a proof: a bound, and the factor by which the row exceeds it.
pub(super) struct Row {
    pub bound: Bound,
    pub scale: Integer,
}

/// What is known of the two slopes of one axis.
#[derive(Clone, Debug)]
pub(super) struct Window {
    pub greatest_v: Rational,
    pub least_u: Rational,
    /// A number below v and one above u, if such are known.
    pub outer: Option<[Rational; 2]>,
}

impl Window {
    /// v ≤ slope ≤ u.
    pub(super) fn around(slope: Rational) -> Self {
        Self {
            greatest_v: slope.clone(),
            least_u: slope,
            outer: None,
        }
    }

    /// Its bounds, and the same in marked-up words.
    pub(super) fn on_axis(&self, axis: usize, dimension: usize) -> (Vec<Bound>, String) {
        let bound = |unknown, relation, value: &Rational| Bound {
            unknown,
            point: unit(axis, dimension),
            relation,
            value: value.clone(),
        };
        let on_v = bound(Unknown::V, Relation::AtMost, &self.greatest_v);
        let on_u = bound(Unknown::U, Relation::AtLeast, &self.least_u);
        let Some([low, high]) = &self.outer else {
            let words = format!("${on_v}$ and ${on_u}$");
            return (vec![on_v, on_u], words);
        };
        let above = bound(Unknown::V, Relation::Above, low);
        let below = bound(Unknown::U, Relation::Below, high);
        let words = format!("${low} < {on_v}$ and ${} \\le {below}$", self.least_u);
        (vec![above, on_v, on_u, below], words)
    }
}

impl Row {
    /// The row that compares unknown·point with k, in lowest terms.
    fn new(unknown: Unknown, point: &[Integer], relation: Relation, k: &Integer) -> Self {
        let scale = content(point);
        let bound = Bound {
            unknown,
            point: point.iter().map(|c| c / &scale).collect(),
            relation,
            value: Rational::from_parts_signed(k.clone(), scale.clone()),
        };
        Self { bound, scale }
    }

    /// The two sides of a split, in the order of its subtrees. At least one of them holds.
    pub(super) fn sides(point: &[Integer], k: &Integer, membership: Membership) -> [Self; 2] {
        match membership {
            // No integer lies in [v·x, u·x], so k is above it or below it.
            Membership::Gap => [
                Self::new(Unknown::U, point, Relation::Below, k),
                Self::new(Unknown::V, point, Relation::Above, k),
            ],
            // Some integer lies in [v·x, u·x], and it is at most k or at least k + 1.
            Membership::Element => [
                Self::new(Unknown::V, point, Relation::AtMost, k),
                Self::new(Unknown::U, point, Relation::AtLeast, &(k + 1u8)),
            ],
        }
    }

    /// 0 ≤ uᵢ < 1.
    fn range(axis: usize, dimension: usize) -> [Self; 2] {
        let point = unit(axis, dimension);
        [
            Self::new(Unknown::U, &point, Relation::AtLeast, &Integer::ZERO),
            Self::new(Unknown::U, &point, Relation::Below, &Integer::ONE),
        ]
    }

    /// The axioms of a [`Proof`](propmod::Proof), in order: for each axis its range, and vᵢ ≤ uᵢ.
    pub(super) fn axioms(dimension: usize) -> Vec<Self> {
        let mut axioms = Vec::new();
        for axis in 0..dimension {
            let point = unit(axis, dimension);
            axioms.extend(Self::range(axis, dimension));
            axioms.push(Self::new(
                Unknown::Order,
                &point,
                Relation::AtMost,
                &Integer::ZERO,
            ));
        }
        axioms
    }

    /// The sign of g in a direction.
    pub(super) fn sign(direction: &Direction) -> Self {
        let relation = match direction.sign {
            Sign::NotNegative => Relation::AtLeast,
            Sign::Negative => Relation::Below,
            _ => Relation::AtMost,
        };
        Self::new(Unknown::G, &direction.point, relation, &Integer::ZERO)
    }

    /// The axioms of a refutation that come before its pins: the ranges, and the signs of g.
    pub(super) fn axioms_with(directions: &[Direction], dimension: usize) -> Vec<Self> {
        let ranges = (0..dimension).flat_map(|axis| Self::range(axis, dimension));
        ranges.chain(directions.iter().map(Self::sign)).collect()
    }

    /// The two bounds that put the point m of an axis in band k: muᵢ ≥ k and mvᵢ ≤ k.
    pub(super) fn pin(axis: usize, m: &Integer, k: &Integer, dimension: usize) -> [Self; 2] {
        let point: Point = unit::<Integer>(axis, dimension)
            .iter()
            .map(|c| c * m)
            .collect();
        [
            Self::new(Unknown::U, &point, Relation::AtLeast, k),
            Self::new(Unknown::V, &point, Relation::AtMost, k),
        ]
    }
}

impl Bound {
    fn is_upper(&self) -> bool {
        matches!(self.relation, Relation::Below | Relation::AtMost)
    }

    fn is_strict(&self) -> bool {
        matches!(self.relation, Relation::Below | Relation::Above)
    }

    /// A sum of `given` bounds that implies this one, if there is one. Each of those is about one
    /// slope of one axis.
    pub(super) fn implied_by(&self, given: &[Rc<Bound>]) -> Option<Terms> {
        let mut terms = Terms::new();
        for axis in self.axes() {
            let fits = |other: &&Rc<Bound>| {
                other.unknown == self.unknown
                    && other.is_upper() == self.is_upper()
                    && other.point[axis].is_one()
            };
            terms.push((given.iter().find(fits)?.clone(), self.point[axis].clone()));
        }
        let values = terms.iter().map(|(bound, times)| &bound.value * times);
        let sum = values.reduce(|sum, value| sum + value)?;
        let is_implied = if sum == self.value {
            !self.is_strict() || terms.iter().any(|(bound, _)| bound.is_strict())
        } else {
            (sum < self.value) == self.is_upper()
        };
        is_implied.then_some(terms)
    }

    /// The bound that holds exactly when this one does not.
    pub(super) fn negated(&self) -> Self {
        let relation = match self.relation {
            Relation::Below => Relation::AtLeast,
            Relation::AtMost => Relation::Above,
            Relation::AtLeast => Relation::Below,
            Relation::Above => Relation::AtMost,
        };
        Self {
            relation,
            ..self.clone()
        }
    }

    /// The axes on which the point is not 0.
    pub(super) fn axes(&self) -> impl Iterator<Item = usize> {
        (0..self.point.len()).filter(|&axis| !self.point[axis].is_zero())
    }

    /// The axis i, if this shows that vᵢ > 0.
    pub(super) fn positive_axis(&self) -> Option<usize> {
        let is_positive = self.unknown == Unknown::V
            && self.relation == Relation::Above
            && self.value >= Rational::ZERO;
        let is_on_one_axis = self.axes().count() == 1;
        if is_positive && is_on_one_axis {
            self.axes().next()
        } else {
            None
        }
    }

    /// What a side of a gap says when it is applied to the mirror, whose slopes (u, v) are
    /// (1 − v, 1 − u).
    ///
    /// With |x| the degree of x, the bound v·x > c becomes (1 − u)·x > c, that is u·x < |x| − c.
    /// In the same way u·x < c becomes v·x > |x| − c.
    pub(super) fn mirrored(&self) -> Self {
        let (unknown, relation) = match self.unknown {
            Unknown::V => (Unknown::U, Relation::Below),
            _ => (Unknown::V, Relation::Above),
        };
        let degree: Integer = self.point.iter().sum();
        Self {
            unknown,
            relation,
            point: self.point.clone(),
            value: degree - &self.value,
        }
    }

    /// Whether this and its mirror image together contradict v ≤ u.
    ///
    /// Between them they say that v·x > c and u·x < c′. If c′ ≤ c, then u·x < v·x.
    pub(super) fn excludes_mirror(&self) -> bool {
        match (self.unknown, self.relation) {
            (Unknown::V, Relation::Above) => self.mirrored().value <= self.value,
            (Unknown::U, Relation::Below) => self.mirrored().value >= self.value,
            _ => false,
        }
    }

    /// The product of a vector with the point, such as 2u₁ + u₂. In dimension one it has no index.
    fn form(&self, letter: char) -> String {
        let term = |axis: usize| {
            let c = &self.point[axis];
            let coefficient = if c.is_one() {
                String::new()
            } else {
                c.to_string()
            };
            match self.point.len() {
                1 => format!("{coefficient}{letter}"),
                _ => format!("{coefficient}{letter}_{{{}}}", axis + 1),
            }
        };
        let terms: Vec<String> = self.axes().map(term).collect();
        if terms.is_empty() {
            format!("{letter} \\cdot {}", Tuple(&self.point))
        } else {
            terms.join(" + ")
        }
    }
}

/// The bound for mathematics mode.
impl fmt::Display for Bound {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let form = match self.unknown {
            Unknown::U => self.form('u'),
            Unknown::V => self.form('v'),
            Unknown::G => self.form('g'),
            Unknown::Order => return write!(out, "{} \\le {}", self.form('v'), self.form('u')),
        };
        let relation = match self.relation {
            Relation::Below => "<",
            Relation::AtMost => "\\le",
            Relation::AtLeast => "\\ge",
            Relation::Above => ">",
        };
        write!(out, "{form} {relation} {}", self.value)
    }
}
