//! Checks a yes against generators alone.
//!
//! The inequality must hold at each generator, and a set of solutions that generates all others
//! must consist of sums of generators. That set is found by two cuts, written apart from those of
//! the search: first by the remainder r = f·x − bk, and then by the slack s = g·x − r.

use super::cut::{Valued, cut};
use super::{Verdict, is_generator_plus_solution, reject, solves};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::point::{Point, Tuple};

/// Each unit vector with its values f·x − bk that lie strictly between −b and b. In that range x
/// and the sign of the value fix k, so k is not stored.
fn unit_vectors<T: Exact>(f: &[T], b: &T) -> Result<Vec<Valued<T>>, Overflow> {
    let mut units = Vec::new();
    for (axis, remainder) in f.iter().enumerate() {
        let mut vector = vec![T::ZERO; f.len()];
        vector[axis] = T::ONE;
        if *remainder != T::ZERO {
            units.push(Valued {
                vector: vector.clone(),
                value: remainder.minus(b)?,
            });
        }
        units.push(Valued {
            vector,
            value: remainder.clone(),
        });
    }
    Ok(units)
}

/// The x of the irreducible triples (x, r, s) with r < b and no negative entry.
///
/// A solution has such a triple, with r = f·x mod b. That is a sum of irreducible ones, whose r
/// are no greater. So these x are solutions, and generate all others.
fn generating_set<T: Exact>(inequality: &Inequality, budget: &Budget) -> Result<Vec<Point>, Fault> {
    let n = inequality.dimension();
    let f = T::from_all(inequality.f())?;
    let b = T::from_big(inequality.b())?;
    let g = T::from_all(inequality.g())?;

    // The first cut leaves r ≥ 0. Then r becomes coordinate n, and the slack is the next form.
    let mut with_remainders = Vec::new();
    for Valued {
        mut vector,
        value: remainder,
    } in cut(unit_vectors(&f, &b)?, |_| true, budget)?
    {
        let mut slack = remainder.negated()?;
        for (g, x) in g.iter().zip(&vector) {
            slack = slack.plus(&g.times(x)?)?;
        }
        vector.push(remainder);
        with_remainders.push(Valued {
            vector,
            value: slack,
        });
    }

    let irreducible = cut(with_remainders, |vector| vector[n] < b, budget)?;
    let point = |found: Valued<T>| found.vector.into_iter().take(n).map(Into::into).collect();
    Ok(irreducible.into_iter().map(point).collect())
}

/// Solutions of an inequality that generate all its others. They need not be minimal.
pub(crate) fn solutions_that_generate(
    inequality: &Inequality,
    budget: &Budget,
) -> Result<Vec<Point>> {
    // An inequality and its mirror have the same solutions, so the cheaper one will do. The first
    // cut takes about b/(b − fᵢ) steps on axis i, which is many if fᵢ is just below b.
    let steps = |inequality: &Inequality| -> Integer {
        let b = inequality.b();
        inequality.f().iter().map(|f| b / (b - f)).sum()
    };
    let inequality = &std::cmp::min_by_key(inequality.clone(), inequality.mirror(), steps);
    with_fallback(generating_set::<i64>(inequality, budget), || {
        generating_set::<Integer>(inequality, budget)
    })
}

/// The rejection of an inequality that fails at a generator, if it does.
pub(super) fn rejection_at_generator(
    inequality: &Inequality,
    generators: &[Point],
) -> Option<Result<Verdict>> {
    let a = Tuple(generators.iter().find(|a| !solves(inequality, a))?);
    Some(reject(format!(
        "the element {a} does not satisfy the inequality"
    )))
}

/// Checks that the solutions are the sums of sorted, nonzero generators.
pub(crate) fn check(
    inequality: &Inequality,
    generators: &[Point],
    budget: &Budget,
) -> Result<Verdict> {
    if let Some(rejection) = rejection_at_generator(inequality, generators) {
        return rejection;
    }
    // So every sum of generators is a solution. Conversely, take a solution of least degree that
    // is no such sum. It is no sum of two nonzero solutions, so it is one of the x below. Nor is it
    // a generator plus a solution, as that solution would be a sum of generators.
    for x in solutions_that_generate(inequality, budget)? {
        budget.check()?;
        let is_generator = generators.binary_search(&x).is_ok();
        if !is_generator && !is_generator_plus_solution(&x, generators, inequality) {
            return reject(format!("the gap {} satisfies the inequality", Tuple(&x)));
        }
    }
    Ok(Verdict::Valid)
}
