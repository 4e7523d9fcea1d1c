//! A row of a proof as a reader would write it: in lowest terms, with the unknowns on the left.

use std::fmt;

use propmod::{Direction, Integer, Point, Rational, Sign, Tuple};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Relation {
    Below,
    AtMost,
    AtLeast,
    Above,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Unknown {
    U,
    V,
    /// g, which has the signs of u − v.
    G,
    /// The axiom vᵢ ≤ uᵢ.
    Order,
}

/// A bound on the product of an unknown vector with a point.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Bound {
    unknown: Unknown,
    point: Point,
    relation: Relation,
    value: Rational,
}

fn unit(axis: usize, dimension: usize) -> Point {
    (0..dimension)
        .map(|other| u8::from(other == axis).into())
        .collect()
}

/// The greatest common divisor of the coordinates, or 1 at the origin.
fn content(point: &[Integer]) -> Integer {
    let mut divisor = Integer::ZERO;
    for mut other in point.iter().cloned() {
        while !other.is_zero() {
            divisor %= &other;
            std::mem::swap(&mut divisor, &mut other);
        }
    }
    divisor.max(Integer::ONE)
}

impl Bound {
    fn new(unknown: Unknown, point: &[Integer], relation: Relation, k: &Integer) -> Self {
        let divisor = content(point);
        Self {
            unknown,
            point: point.iter().map(|c| c / &divisor).collect(),
            relation,
            value: Rational::from_parts_signed(k.clone(), divisor),
        }
    }

    /// The two sides of a split.
    pub(super) fn sides(point: &[Integer], k: &Integer, is_gap: bool) -> [Self; 2] {
        if is_gap {
            [
                Self::new(Unknown::U, point, Relation::Below, k),
                Self::new(Unknown::V, point, Relation::Above, k),
            ]
        } else {
            [
                Self::new(Unknown::V, point, Relation::AtMost, k),
                Self::new(Unknown::U, point, Relation::AtLeast, &(k + 1u8)),
            ]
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

    /// The axioms of a [`Proof`](propmod::Proof), in order.
    pub(super) fn axioms(dimension: usize) -> Vec<Self> {
        let order = |axis| {
            Self::new(
                Unknown::Order,
                &unit(axis, dimension),
                Relation::AtMost,
                &Integer::ZERO,
            )
        };
        (0..dimension)
            .flat_map(|axis| {
                Self::range(axis, dimension)
                    .into_iter()
                    .chain([order(axis)])
            })
            .collect()
    }

    /// The axioms of a refutation, up to its pins.
    pub(super) fn axioms_with(directions: &[Direction], dimension: usize) -> Vec<Self> {
        let sign = |direction: &Direction| {
            let relation = match direction.sign {
                Sign::NotNegative => Relation::AtLeast,
                Sign::Negative => Relation::Below,
                _ => Relation::AtMost,
            };
            Self::new(Unknown::G, &direction.point, relation, &Integer::ZERO)
        };
        let ranges = (0..dimension).flat_map(|axis| Self::range(axis, dimension));
        ranges.chain(directions.iter().map(sign)).collect()
    }

    /// The point m of an axis lies in band k.
    pub(super) fn pin(axis: usize, m: &Integer, k: &Integer, dimension: usize) -> [Self; 2] {
        let point: Point = unit(axis, dimension).iter().map(|c| c * m).collect();
        [
            Self::new(Unknown::U, &point, Relation::AtLeast, k),
            Self::new(Unknown::V, &point, Relation::AtMost, k),
        ]
    }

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
        self.axes()
            .next()
            .filter(|_| is_positive && self.axes().count() == 1)
    }

    /// What a strict bound says of (1 − v, 1 − u).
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

    /// Whether this and its mirror image put v above u.
    pub(super) fn excludes_mirror(&self) -> bool {
        match (self.unknown, self.relation) {
            (Unknown::V, Relation::Above) => self.mirrored().value <= self.value,
            (Unknown::U, Relation::Below) => self.mirrored().value >= self.value,
            _ => false,
        }
    }

    /// Such as 2u₁ + u₂. In dimension one there is no index.
    fn form(&self, letter: char) -> String {
        let term = |(axis, c): (usize, &Integer)| {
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
        let terms: Vec<String> = self
            .point
            .iter()
            .enumerate()
            .filter(|(_, c)| !c.is_zero())
            .map(term)
            .collect();
        if terms.is_empty() {
            format!("{letter} \\cdot {}", Tuple(&self.point))
        } else {
            terms.join(" + ")
        }
    }
}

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
