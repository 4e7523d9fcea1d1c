//! The inequality of least modulus in Nⁿ.
//!
//! For each b in turn, the integers fᵢ and dᵢ = fᵢ − gᵢ are confined to ranges. Every gap and
//! generator narrows the ranges, and when none does, a range is halved. Nothing but non-solutions
//! is ever discarded, so the first b with a solution is the least.

use crate::affine::{GapSet, Inequality, degree};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};

/// A point that must be a gap, or must be an element.
struct Fact<'a> {
    point: &'a [u32],
    is_gap: bool,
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
    facts.sort_by_cached_key(|fact| {
        (
            fact.point.iter().filter(|&&c| c > 0).count(),
            degree(fact.point),
        )
    });
    let (corner, mut b) = (gaps.corner(), Integer::from(gaps.max_degree() + 1));
    while b < *known.b() {
        let solution = with_fallback(solve::<i64>(&b, &facts, &corner, budget), || {
            solve::<Integer>(&b, &facts, &corner, budget)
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
            let (c, width) = (T::from(c.into()), self.high[axis].minus(&self.low[axis])?);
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
    budget: &Budget,
) -> Result<bool, Fault> {
    loop {
        budget.check()?;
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
    budget: &Budget,
) -> Result<Option<Inequality>, Fault> {
    let (n, b) = (corner.len(), T::from_big(modulus)?);
    // Any gᵢ above b may be lowered to b, so dᵢ ≥ −b.
    let high = vec![b.minus(&T::ONE)?; n];
    let mut open = vec![[
        Ranges {
            low: vec![T::ZERO; n],
            high: high.clone(),
        },
        Ranges {
            low: vec![b.negated()?; n],
            high,
        },
    ]];
    while let Some(mut forms) = open.pop() {
        if !propagate(&mut forms, &b, facts, budget)? {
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
        let mut halves = [forms.clone(), forms];
        halves[0][which].low[axis] = middle.plus(&T::ONE)?;
        halves[1][which].high[axis] = middle;
        // A low f and a high d, tried first, make g small.
        halves.rotate_left(which);
        open.extend(halves);
    }
    Ok(None)
}
