//! A Bézout sequence of generators modulo the periods. A point of height h stands for all fractions
//! k/h with k in its class.

use std::collections::{BTreeMap, VecDeque};

use crate::affine::Inequality;
use crate::arithmetic::{
    Integer, Rational, ceil_div, denominator, dot, floor_div, floor_sum, modulo, ratio,
};
use crate::budget::Budget;
use crate::certificate::Classes;
use crate::error::Result;
use crate::numerical::Fraction;
use crate::point::Point;

/// For a smaller modulus, the ends are moved out to fractions with denominators up to this.
const MOST_ROUNDED: u8 = 128;

/// A fraction, and the generator that stands for it.
pub(super) type Term = (Fraction, Point);

pub(super) struct Sequence {
    pub classes: Classes,
    /// Increasing, and at least two.
    terms: VecDeque<Term>,
}

impl Sequence {
    pub fn new(classes: Classes, low: Term, high: Term) -> Self {
        debug_assert!(low.0.det(&high.0).is_one());
        Self {
            classes,
            terms: [low, high].into(),
        }
    }

    fn low(&self) -> &Fraction {
        &self.terms[0].0
    }

    fn high(&self) -> &Fraction {
        &self.terms[self.terms.len() - 1].0
    }

    pub fn ends(&self) -> [Rational; 2] {
        [self.low().value(), self.high().value()]
    }

    fn class_of(&self, point: &[Integer]) -> Integer {
        modulo(&dot(&self.classes.form, point), &self.classes.modulus)
    }

    /// The fractions over a height that lie just outside the ends.
    fn outside(&self, height: &Integer) -> [Fraction; 2] {
        let under = ceil_div(&(height * &self.low().k), &self.low().x) - 1u8;
        let over = floor_div(&(height * &self.high().k), &self.high().x) + 1u8;
        [under, over].map(|k| Fraction {
            x: height.clone(),
            k,
        })
    }

    /// The least fraction of a point that is not below the lower end.
    fn first_fraction(&self, height: &Integer, point: &[Integer]) -> Fraction {
        let [mut fraction, _] = self.outside(height);
        fraction.k += modulo(
            &(self.class_of(point) - &fraction.k - 1u8),
            &self.classes.modulus,
        ) + 1u8;
        fraction
    }

    /// Extends the ends by the generators of the next height, and returns one that is left out.
    pub fn take_in<'a>(
        &mut self,
        generators: &'a [(Integer, Point)],
        budget: &Budget,
    ) -> Result<Option<&'a Point>> {
        let height = &generators[0].0;
        let mut by_class = BTreeMap::new();
        for (_, a) in generators {
            budget.check()?;
            by_class.entry(self.class_of(a)).or_insert(a);
        }
        let q = self.classes.modulus.clone();
        let with_generator = |fraction: Fraction| {
            let generator = by_class.get(&modulo(&fraction.k, &q))?;
            Some((fraction, Point::clone(generator)))
        };
        loop {
            let [under, over] = self.outside(height);
            if &over.k - &under.k > q {
                return Ok(None); // every class lies between the ends
            }
            if let Some(term) =
                with_generator(under).filter(|(new, _)| new.det(self.low()).is_one())
            {
                self.terms.push_front(term);
            } else if let Some(term) =
                with_generator(over).filter(|(new, _)| self.high().det(new).is_one())
            {
                self.terms.push_back(term);
            } else {
                let is_outside =
                    |a: &&Point| self.first_fraction(height, a).det(self.high()) < Integer::ZERO;
                return Ok(by_class.into_values().find(is_outside));
            }
        }
    }

    /// A point with a fraction between the ends, as a sum of two generators modulo the periods.
    /// The two terms around that fraction are a basis.
    pub fn summands(&self, height: Integer, point: &[Integer]) -> Vec<(&Point, Integer)> {
        let fraction = self.first_fraction(&height, point);
        let below = self
            .terms
            .partition_point(|(term, _)| term.det(&fraction) > Integer::ZERO);
        let (low, high) = (&self.terms[below.max(1) - 1], &self.terms[below.max(1)]);
        vec![
            (&low.1, fraction.det(&high.0)),
            (&high.1, low.0.det(&fraction)),
        ]
    }

    /// The number of classes, over all heights, that have no fraction in [v, u].
    ///
    /// From the height q/(u − v) on there are none. Below it the fractions are in distinct classes.
    fn missing_classes(&self, [v, u]: &[Rational; 2]) -> Integer {
        let q = &self.classes.modulus;
        let heights = (Rational::from(q.clone()) / (u - v)).ceil();
        let floors = |end: &Rational| {
            floor_sum(&heights, &denominator(end), end.numerator(), &Integer::ZERO)
        };
        (q - 1u8) * &heights - floors(u) - floors(&-v)
    }

    /// The inequality for the points with a fraction in [v, u]. That fraction is (c·x − jq)/h for
    /// an integer j, which is the band.
    fn inequality_of(&self, [v, u]: &[Rational; 2], height: &[Integer]) -> Inequality {
        let q = Rational::from(self.classes.modulus.clone());
        let slopes = |end: &Rational| -> Vec<Rational> {
            let pairs = self.classes.form.iter().zip(height);
            pairs.map(|(c, h)| (c - end * h) / &q).collect()
        };
        Inequality::from_slopes(&slopes(v), &slopes(u))
    }

    /// An inequality for the points with a fraction between the ends. Wider ends give the same
    /// points if they miss as many classes.
    pub fn inequality(&self, height: &[Integer]) -> Inequality {
        let ends = self.ends();
        let missing = self.missing_classes(&ends);
        let widened = |d: Integer| {
            [
                ratio(&(&ends[0] * &d).floor(), &d),
                ratio(&(&ends[1] * &d).ceil(), &d),
            ]
        };
        let mut simpler = (1..=MOST_ROUNDED).map(|d| widened(d.into()));
        let simplest = simpler.find(|wider| self.missing_classes(wider) == missing);
        self.inequality_of(&simplest.unwrap_or(ends), height)
    }
}
