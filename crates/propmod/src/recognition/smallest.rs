//! The inequality of least modulus in Nⁿ.
//!
//! For each b in turn, the integers fᵢ and dᵢ = fᵢ − gᵢ are confined to ranges. Every gap and
//! generator narrows the ranges, and when none does, a range is halved. Nothing but non-solutions
//! is ever discarded, so the first b with a solution is the least.

use super::fit::Demands;
use crate::affine::{GapSet, Inequality, degree};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::point::narrow;

/// A point that must be a gap, or must be an element.
struct Fact<'a> {
    point: &'a [u32],
    is_gap: bool,
}

/// What is known of g beforehand.
enum Signs {
    /// Every gᵢ is positive. One above b may then be lowered to b, so dᵢ ≥ −b.
    Positive,
    /// Nothing, but if there is a solution, then one has every |gᵢ| at most b times this.
    Within(Integer),
}

/// The inequality of least modulus for a semigroup that `known` defines. An inequality that holds at
/// the generators and fails at the `pseudo_frobenius` gaps defines the semigroup, since every
/// other gap h has such a gap in h + S.
pub(crate) fn least_modulus(
    known: &Inequality,
    gaps: &GapSet,
    generators: &GapSet,
    pseudo_frobenius: &GapSet,
    budget: &Budget,
) -> Result<Inequality> {
    let n = gaps.dimension();
    // Gaps near the origin are not needed, but they narrow the ranges early.
    let mut near = Vec::new();
    for (prefix, runs) in gaps.rows() {
        let ends = runs.iter().flat_map(|run| [run.first, run.last]);
        near.extend(ends.take(8).map(|last| [prefix, &[last]].concat()));
    }
    near.sort_by_cached_key(|point| degree(point));
    near.dedup();
    let lists = [
        (generators.flatten(), false),
        (pseudo_frobenius.flatten(), true),
        (near[..near.len().min(256)].concat(), true),
    ];
    let mut facts: Vec<Fact> = lists
        .iter()
        .flat_map(|(flat, is_gap)| {
            flat.chunks_exact(n).map(|point| Fact {
                point,
                is_gap: *is_gap,
            })
        })
        .collect();
    let least = Integer::from(gaps.max_degree() + 1);
    first_modulus(least, known, &mut facts, &Signs::Positive, budget)
}

/// The inequality of least modulus that meets some demands, as `known` does.
pub(crate) fn least_fitting_modulus(
    known: &Inequality,
    demands: Demands,
    budget: &Budget,
) -> Result<Inequality> {
    let mut points = Vec::new();
    for (list, is_gap) in [(demands.elements, false), (demands.gaps, true)] {
        for point in list {
            let too_large =
                || Error::invalid("the least modulus is sought only for coordinates below 2^32");
            points.push((narrow(point).ok_or_else(too_large)?, is_gap));
        }
    }
    let mut facts: Vec<Fact> = points
        .iter()
        .map(|(point, is_gap)| Fact {
            point,
            is_gap: *is_gap,
        })
        .collect();
    if demands.is_finite {
        // A gap h has g·h < b.
        let degrees = facts
            .iter()
            .filter(|fact| fact.is_gap)
            .map(|fact| degree(fact.point));
        let least = Integer::from(degrees.max().unwrap_or(0) + 1);
        return first_modulus(least, known, &mut facts, &Signs::Positive, budget);
    }
    // For a given f, the g are the integer points of a polyhedron whose rows are the points, of degree
    // at most D, with right sides below b. If it has one, it has one within n + 1 times the greatest
    // minor (Schrijver, Theory of Linear and Integer Programming, 17.1), and that is at most (n + 1)bDⁿ.
    let n = demands.dimension;
    let greatest = facts
        .iter()
        .map(|fact| degree(fact.point))
        .max()
        .unwrap_or(1);
    let signs = Signs::Within(Integer::from(greatest).pow(n) * (n + 1) * (n + 1));
    first_modulus(Integer::ONE, known, &mut facts, &signs, budget)
}

/// Tries each modulus from `least` up to that of `known`.
fn first_modulus(
    least: Integer,
    known: &Inequality,
    facts: &mut [Fact],
    signs: &Signs,
    budget: &Budget,
) -> Result<Inequality> {
    let support = |fact: &Fact| fact.point.iter().filter(|&&c| c > 0).count();
    facts.sort_by_cached_key(|fact| (support(fact), degree(fact.point)));
    let extent = |axis: usize| facts.iter().map(|fact| fact.point[axis]).max().unwrap_or(0);
    let corner: Vec<u32> = (0..known.dimension()).map(extent).collect();
    let mut b = least;
    while b < *known.b() {
        let small = solve::<i64>(&b, facts, &corner, signs, budget);
        let solution = with_fallback(small, || {
            solve::<Integer>(&b, facts, &corner, signs, budget)
        })?;
        if let Some(inequality) = solution {
            return Ok(inequality.tidied());
        }
        b += 1u8;
    }
    Ok(known.clone())
}

/// Ranges for the coefficients of one linear form.
#[derive(Clone)]
struct Ranges<T> {
    low: Vec<T>,
    high: Vec<T>,
}

impl<T: Exact> Ranges<T> {
    /// Narrows the ranges by form·point ≥ bound, or ≤ bound if `at_most`. `None` if that is
    /// impossible, and otherwise whether anything changed.
    fn require(
        &mut self,
        point: &[u32],
        bound: &T,
        at_most: bool,
    ) -> Result<Option<bool>, Overflow> {
        let slack = if at_most {
            bound.minus(&T::dot(&self.low, point)?)?
        } else {
            T::dot(&self.high, point)?.minus(bound)?
        };
        if slack < T::ZERO {
            return Ok(None);
        }
        let mut changed = false;
        for (axis, &c) in point.iter().enumerate().filter(|(_, c)| **c > 0) {
            let c = T::from(c.into());
            let width = self.high[axis].minus(&self.low[axis])?;
            if width.times(&c)? > slack {
                changed = true;
                if at_most {
                    self.high[axis] = self.low[axis].plus(&slack.over(&c))?;
                } else {
                    self.low[axis] = self.high[axis].minus(&slack.over(&c))?;
                }
            }
        }
        Ok(Some(changed))
    }
}

/// Narrows the ranges of f and d until no fact does. Tells whether they are still possible.
fn propagate<T: Exact>(
    [f, d]: &mut [Ranges<T>; 2],
    b: &T,
    facts: &[Fact],
    signs: &Signs,
    budget: &Budget,
) -> Result<bool, Fault> {
    loop {
        budget.check()?;
        for axis in (0..f.low.len()).filter(|_| matches!(signs, Signs::Positive)) {
            d.high[axis] = f.high[axis].minus(&T::ONE)?.min(d.high[axis].clone());
            f.low[axis] = d.low[axis].plus(&T::ONE)?.max(f.low[axis].clone());
            if d.high[axis] < d.low[axis] || f.high[axis] < f.low[axis] {
                return Ok(false);
            }
        }
        let mut changed = false;
        for &Fact { point, is_gap } in facts {
            // A point is an element exactly when a multiple of b lies in [d·x, f·x].
            let (f_end, d_end) = if is_gap {
                (&f.low, &d.high)
            } else {
                (&f.high, &d.low)
            };
            let under_f = T::dot(f_end, point)?.over(b).times(b)?;
            let over_d = T::dot(d_end, point)?.over_up(b)?.times(b)?;
            let (for_f, for_d) = if is_gap {
                (over_d.minus(&T::ONE)?, under_f.plus(&T::ONE)?)
            } else {
                (over_d, under_f)
            };
            match (
                f.require(point, &for_f, is_gap)?,
                d.require(point, &for_d, !is_gap)?,
            ) {
                (Some(one), Some(other)) => changed |= one | other,
                _ => return Ok(false),
            }
        }
        if !changed {
            return Ok(true);
        }
    }
}

fn solve<T: Exact>(
    modulus: &Integer,
    facts: &[Fact],
    corner: &[u32],
    signs: &Signs,
    budget: &Budget,
) -> Result<Option<Inequality>, Fault> {
    let n = corner.len();
    let b = T::from_big(modulus)?;
    let reach = match signs {
        Signs::Positive => b.clone(),
        Signs::Within(factor) => T::from_big(&(modulus * (factor + 1u8)))?,
    };
    let mut f = Ranges {
        low: vec![T::ZERO; n],
        high: vec![b.minus(&T::ONE)?; n],
    };
    let mut d = Ranges {
        low: vec![reach.negated()?; n],
        high: vec![reach; n],
    };
    // An axis that no fact speaks of gets fᵢ = 0 and gᵢ = 1.
    for axis in (0..n).filter(|&axis| corner[axis] == 0) {
        f.high[axis] = T::ZERO;
        d.low[axis] = T::from(-1);
        d.high[axis] = T::from(-1);
    }
    let mut open = vec![[f, d]];
    while let Some(mut forms) = open.pop() {
        if !propagate(&mut forms, &b, facts, signs, budget)? {
            continue;
        }
        let mut widest = (T::ZERO, 0, 0);
        for (which, form) in forms.iter().enumerate() {
            for (axis, &extent) in corner.iter().enumerate() {
                let reach = form.high[axis]
                    .minus(&form.low[axis])?
                    .times(&T::from(i64::from(extent) + 1))?;
                widest = widest.max((reach, which, axis));
            }
        }
        let (reach, which, axis) = widest;
        if reach == T::ZERO {
            let [f, d]: [Vec<Integer>; 2] =
                forms.map(|form| form.low.into_iter().map(Into::into).collect());
            let g = f.iter().zip(d).map(|(f, d)| f - d).collect();
            return Ok(Some(Inequality::from_parts(f, modulus.clone(), g)));
        }
        let middle = forms[which].low[axis]
            .plus(&forms[which].high[axis])?
            .over(&T::from(2));
        let is_high_first = which == 1 && middle < b;
        let mut halves = [forms.clone(), forms];
        halves[0][which].low[axis] = middle.plus(&T::ONE)?;
        halves[1][which].high[axis] = middle;
        // A low f, and a d that is high but below b, make g small. They are tried first.
        halves.rotate_left(usize::from(is_high_first));
        open.extend(halves);
    }
    Ok(None)
}
