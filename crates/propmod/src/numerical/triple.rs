//! Numerical semigroups with three minimal generators, in O(log) steps, after Rødseth.
//!
//! Each element of the Apéry set of a is yb + zc for one (y, z) in the shape of an L. Two relations
//! s·b ≡ p·c modulo a give that shape. They are neighbours in a continued fraction, one with sb > pc
//! and the next with sb ≤ pc.

use crate::arithmetic::{Integer, ceil_div, floor_sum, gcd, inverse, modulo};

/// s·b ≡ p·c modulo a.
#[derive(Clone, Debug)]
struct Relation {
    s: Integer,
    p: Integer,
}

impl Relation {
    fn plus(&self, other: &Self, times: &Integer) -> Self {
        Self {
            s: &self.s + &other.s * times,
            p: &self.p + &other.p * times,
        }
    }
}

/// The points (y, z) with y below `width` and z in a range.
struct Rectangle {
    width: Integer,
    bottom: Integer,
    top: Integer,
}

#[derive(Clone, Debug)]
pub(crate) struct Triple {
    /// a < b < c, with gcd 1.
    pub generators: [Integer; 3],
    relations: [Relation; 2],
}

/// Whether x = ia + yb + zc for some i, y ≥ 0 and z in [0, `z_end`[, where c is prime to gcd(a, b).
fn is_sum([a, b, c]: [&Integer; 3], x: &Integer, z_end: &Integer) -> bool {
    // Only every d-th z leaves a multiple of d = gcd(a, b).
    let d = gcd([a, b]);
    let first = modulo(&(x * inverse(c, &d).unwrap_or_default()), &d);
    let rest = x - &first * c;
    let count = ceil_div(&((x / c + 1u8).min(z_end.clone()) - first), &d);
    if count <= Integer::ZERO || !(&rest % &d).is_zero() {
        return false;
    }
    // With ub − wa = 1, a number n ≥ 0 has one representation for each integer in [nw/b, nu/a].
    let [a, b, rest] = [a / &d, b / &d, rest / &d];
    let u = inverse(&b, &a).unwrap_or_default();
    let w = (&u * &b - 1u8) / &a;
    let floors = floor_sum(&count, &a, &-(c * &u), &(&rest * &u));
    let negative_ceilings = floor_sum(&count, &b, &(c * &w), &-(&rest * &w));
    floors + negative_ceilings + count > Integer::ZERO
}

/// The two relations between which sb − pc changes its sign.
fn relations([a, b, c]: &[Integer; 3]) -> [Relation; 2] {
    let d = gcd([a, b]);
    let period = a / &d;
    let s = modulo(
        &(c * inverse(&(b / &d), &period).unwrap_or_default()),
        &period,
    );
    let mut before = Relation {
        s: period,
        p: Integer::ZERO,
    };
    let mut last = Relation { s, p: d };
    let excess = |relation: &Relation| &relation.s * b - &relation.p * c;
    while excess(&last) > Integer::ZERO {
        // The next is q·last − before for q = ⌈before.s/last.s⌉. While q is 2 they go in a line.
        let quotient = ceil_div(&before.s, &last.s);
        let step = Relation {
            s: -before.s,
            p: -before.p,
        }
        .plus(&last, &(quotient - 1u8));
        let steps = (&last.s / -&step.s).min(ceil_div(&excess(&last), &-excess(&step)));
        before = last.plus(&step, &(steps - 1u8));
        last = before.plus(&step, &Integer::ONE);
    }
    [before, last]
}

impl Triple {
    /// The semigroup of increasing generators, if exactly three of them are minimal and have gcd 1.
    pub fn new(numbers: &[Integer]) -> Option<Self> {
        let a = numbers.first()?;
        let b = numbers.iter().find(|x| !(*x % a).is_zero())?;
        let c = numbers
            .iter()
            .find(|x| !is_sum([a, b, &Integer::ONE], x, &Integer::ONE))?;
        let generators = [a, b, c].map(Integer::clone);
        let triple = gcd(&generators).is_one().then(|| Self {
            relations: relations(&generators),
            generators,
        })?;
        numbers
            .iter()
            .all(|x| x <= c || triple.contains(x))
            .then_some(triple)
    }

    pub fn contains(&self, x: &Integer) -> bool {
        is_sum(self.generators.each_ref(), x, &self.relations[1].p)
    }

    /// The foot of the L and its stem.
    fn shape(&self) -> [Rectangle; 2] {
        let [before, last] = &self.relations;
        let knee = &last.p - &before.p;
        [
            Rectangle {
                width: before.s.clone(),
                bottom: Integer::ZERO,
                top: knee.clone(),
            },
            Rectangle {
                width: &before.s - &last.s,
                bottom: knee,
                top: last.p.clone(),
            },
        ]
    }

    /// The pseudo-Frobenius numbers, increasing: those at the outer corners of the L.
    pub fn pseudo_frobenius(&self) -> Vec<Integer> {
        let [a, b, c] = &self.generators;
        let corner = |Rectangle { width, top, .. }| (width - 1u8) * b + (top - 1u8) * c - a;
        let mut numbers = self.shape().map(corner).to_vec();
        numbers.retain(|gap| self.contains(&(gap + b)) && self.contains(&(gap + c)));
        numbers.sort();
        numbers.dedup();
        numbers
    }

    pub fn frobenius(&self) -> Integer {
        self.pseudo_frobenius()
            .pop()
            .expect("the greatest gap is a pseudo-Frobenius number")
    }

    /// Selmer's formula, from twice the sum of the Apéry set.
    pub fn genus(&self) -> Integer {
        let [a, b, c] = &self.generators;
        let twice_sum = |Rectangle { width, bottom, top }| {
            &width * (&top - &bottom) * ((&width - 1u8) * b + (bottom + top - 1u8) * c)
        };
        let twice: Integer = self.shape().map(twice_sum).into_iter().sum();
        (twice / a - a + 1u8) / 2u8
    }
}
