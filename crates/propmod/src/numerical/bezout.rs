//! The Bézout sequence of a proportionally modular numerical semigroup.
//!
//! The pairs (x, k) with v ≤ k/x ≤ u form a plane cone whose shadow is S. Its Hilbert basis is a
//! chain in which neighbours have determinant 1, and whose x fall to the multiplicity and then rise.
//! Euclid's algorithm gives each half as O(log b) arithmetic progressions.

use dashu_int::ops::BitTest;

use crate::arithmetic::{Integer, Rational, ceil_div, denominator, floor_div, inverse, ratio};
use crate::budget::Budget;
use crate::certificate::Misfit;
use crate::error::Result;

/// The fraction k/x, as a lattice point. The paper writes its reciprocal x/k.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fraction {
    pub x: Integer,
    pub k: Integer,
}

impl Fraction {
    pub fn of(value: &Rational) -> Self {
        Self {
            x: denominator(value),
            k: value.numerator().clone(),
        }
    }

    pub fn value(&self) -> Rational {
        ratio(&self.k, &self.x)
    }

    /// Positive when `other` is the greater fraction, and 1 when it is a neighbour too.
    pub fn det(&self, other: &Self) -> Integer {
        &other.k * &self.x - &self.k * &other.x
    }

    pub fn plus(&self, step: &Self, times: &Integer) -> Self {
        Self {
            x: &self.x + &step.x * times,
            k: &self.k + &step.k * times,
        }
    }

    /// 1 − k/x.
    pub fn mirror(&self) -> Self {
        Self {
            x: self.x.clone(),
            k: &self.x - &self.k,
        }
    }
}

/// The points `start` + j·`step` for 1 ≤ j ≤ `count`.
#[derive(Clone, Debug)]
struct Progression {
    start: Fraction,
    step: Fraction,
    count: Integer,
}

/// The minimal generators of a semigroup other than N, as a Bézout sequence.
#[derive(Clone, Debug)]
pub(crate) struct Bezout {
    /// The term whose x is the multiplicity.
    pub middle: Fraction,
    /// The terms below it and those above it, both going outwards.
    halves: [Vec<Progression>; 2],
}

impl Bezout {
    /// The sequence of the semigroup with slopes 0 < v < u < 1.
    pub fn from_slopes(v: &Fraction, u: &Fraction, budget: &Budget) -> Result<Self> {
        debug_assert!(v.k > Integer::ZERO && v.det(u) > Integer::ZERO && u.k < u.x);
        // Stern–Brocot descent to the simplest fraction of [v, u], whose parents lie outside.
        let mut below = Fraction {
            x: Integer::ONE,
            k: Integer::ZERO,
        };
        let mut above = Fraction {
            x: Integer::ONE,
            k: Integer::ONE,
        };
        let middle = loop {
            budget.check()?;
            let mediant = below.plus(&above, &Integer::ONE);
            if mediant.det(v) > Integer::ZERO {
                below = below.plus(&above, &(ceil_div(&below.det(v), &v.det(&above)) - 1u8));
            } else if u.det(&mediant) > Integer::ZERO {
                above = above.plus(&below, &(ceil_div(&u.det(&above), &below.det(u)) - 1u8));
            } else {
                break mediant;
            }
        };
        let halves = [
            half(&middle, below, |p| v.det(p), budget)?,
            half(&middle, above, |p| p.det(u), budget)?,
        ];
        let mut sequence = Self { middle, halves };
        sequence.drop_redundant_ends((&v.x).max(&u.x), budget)?;
        Ok(sequence)
    }

    /// The sequence of increasing generators greater than 1 and with gcd 1, or why there is none.
    ///
    /// The minimal generators up to any bound are a Bézout sequence too, since the greatest stands
    /// at an end. One that fits at both ends makes all greater numbers elements, so either will do.
    pub fn from_generators(
        generators: &[Integer],
        budget: &Budget,
    ) -> Result<Result<Self, Misfit>> {
        let first = &generators[0];
        let mut rest = generators.iter().skip_while(|x| (*x % first).is_zero());
        let second = rest.next().expect("the gcd is 1");
        let Some(k) = inverse(first, second) else {
            return Ok(Err(Misfit {
                generator: second.clone(),
            }));
        };
        let mut low = Fraction {
            x: first.clone(),
            k: (&k * first - 1u8) / second,
        };
        let mut high = Fraction {
            x: second.clone(),
            k,
        };
        for (count, x) in rest.enumerate() {
            budget.poll(count)?;
            let under = Fraction {
                x: x.clone(),
                k: floor_div(&(x * &low.k - 1u8), &low.x),
            };
            let over = Fraction {
                x: x.clone(),
                k: &under.k + 1u8,
            };
            if over.det(&high) >= Integer::ZERO {
                continue; // x/k lies in the interval already
            } else if under.det(&low).is_one() {
                low = under;
            } else if high.det(&over).is_one() {
                high = over;
            } else {
                return Ok(Err(Misfit {
                    generator: x.clone(),
                }));
            }
        }
        Self::from_slopes(&low, &high, budget).map(Ok)
    }

    /// The outermost term of a half with x ≤ `bound`.
    fn term_up_to(&self, side: usize, bound: &Integer) -> Fraction {
        let half = &self.halves[side];
        match half[..half.partition_point(|run| run.start.x < *bound)].last() {
            Some(run) => run.start.plus(
                &run.step,
                (&run.count).min(&((bound - &run.start.x) / &run.step.x)),
            ),
            None => self.middle.clone(),
        }
    }

    /// The first and the last of the terms with x ≤ `bound`.
    pub fn ends_up_to(&self, bound: &Integer) -> (Fraction, Fraction) {
        (self.term_up_to(0, bound), self.term_up_to(1, bound))
    }

    /// The first and the last term: a minimal interval.
    pub fn ends(&self) -> (Fraction, Fraction) {
        let end = |half: &[Progression]| {
            half.last().map_or(self.middle.clone(), |run| {
                run.start.plus(&run.step, &run.count)
            })
        };
        (end(&self.halves[0]), end(&self.halves[1]))
    }

    /// A term is a sum of smaller ones when its x has a second k among them. That first happens
    /// when x times the width of the terms up to x reaches 1, and from there on every x is an element.
    fn drop_redundant_ends(&mut self, greatest: &Integer, budget: &Budget) -> Result<()> {
        let mut narrow = self.middle.x.clone();
        let mut wide = greatest + 1u8;
        while &narrow + 1u8 < wide {
            budget.check()?;
            let bound: Integer = (&narrow + &wide) >> 1;
            let (low, high) = self.ends_up_to(&bound);
            let is_narrow = low.det(&high) < low.x.min(high.x);
            if is_narrow {
                narrow = bound;
            } else {
                wide = bound;
            }
        }
        // If the next x comes at both ends, with k and k + 1, it is needed once.
        let (low, high) = self.ends_up_to(&wide);
        let twice = low.x == high.x && &high.k - &low.k == Integer::ONE;
        for (half, bound) in self
            .halves
            .iter_mut()
            .zip([if twice { &wide } else { &narrow }, &narrow])
        {
            half.retain_mut(|run| {
                run.count = floor_div(&(bound - &run.start.x), &run.step.x).min(run.count.clone());
                run.count > Integer::ZERO
            });
        }
        Ok(())
    }

    /// The embedding dimension.
    pub fn len(&self) -> Integer {
        self.halves
            .iter()
            .flatten()
            .map(|run| &run.count)
            .sum::<Integer>()
            + 1u8
    }

    /// The room that a listed term takes, in stored gaps: two big integers and their digits.
    pub fn weight(&self) -> usize {
        let (low, high) = self.ends();
        8 + low.x.max(high.x).bit_len() / 16
    }

    /// Every term, by increasing k/x. The caller has seen that they are few enough.
    pub fn terms(&self) -> Vec<Fraction> {
        let [mut terms, above] = self.halves.each_ref().map(|half| {
            let expand = |run: &Progression| {
                let count = u64::try_from(&run.count).unwrap_or(u64::MAX);
                (1..=count)
                    .map(|j| run.start.plus(&run.step, &j.into()))
                    .collect::<Vec<_>>()
            };
            half.iter().flat_map(expand).collect::<Vec<_>>()
        });
        terms.reverse();
        terms.push(self.middle.clone());
        terms.extend(above);
        terms
    }
}

/// The chain from `middle` out to the edge of the cone. `depth` is linear, zero on that edge and
/// positive inside; `outside` is the neighbour of `middle` beyond the edge.
fn half(
    middle: &Fraction,
    mut outside: Fraction,
    depth: impl Fn(&Fraction) -> Integer,
    budget: &Budget,
) -> Result<Vec<Progression>> {
    let mut runs = Vec::new();
    let mut term = middle.clone();
    let mut inner = depth(&term);
    let mut outer = -depth(&outside);
    while !inner.is_zero() {
        budget.check()?;
        let times = ceil_div(&outer, &inner) - 1u8;
        outside = outside.plus(&term, &times);
        outer -= &inner * times;
        let count = &inner / &outer;
        inner -= &outer * &count;
        let end = term.plus(&outside, &count);
        debug_assert!(inner >= Integer::ZERO && depth(&end) == inner);
        runs.push(Progression {
            start: std::mem::replace(&mut term, end),
            step: outside.clone(),
            count,
        });
    }
    Ok(runs)
}
