//! Checks a yes against generators alone: the inequality must hold at each, and every solution
//! that is not a sum of two others must be among them.
//!
//! Those solutions are found by the two cuts of the manual, written plainly and apart from the
//! code that the search uses: first by the remainder r = f·x − bk, and then by the slack g·x − r.

use super::{Verdict, reject, solves};
use crate::affine::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::limit::Limit;
use crate::point::{Point, Tuple};

/// A vector, with the absolute value of the form there.
#[derive(Clone)]
struct Entry<T> {
    vector: Vec<T>,
    size: T,
}

fn is_below<T: Ord>(low: &[T], high: &[T]) -> bool {
    low.iter().zip(high).all(|(low, high)| low <= high)
}

/// The minimal vectors of each sign among those no larger than a falling threshold.
struct Sweep<T> {
    /// Negative and positive, each by increasing size.
    sides: [Vec<Entry<T>>; 2],
    zeros: Vec<Vec<T>>,
}

impl<T: Exact> Sweep<T> {
    fn insert(&mut self, side: usize, new: Entry<T>) {
        if new.size == T::ZERO {
            return self.zeros.push(new.vector);
        }
        let side = &mut self.sides[side];
        side.insert(side.partition_point(|old| old.size < new.size), new);
    }

    /// Takes the largest vector off a side, and puts in its sums with the other side that are minimal.
    fn step(
        &mut self,
        side: usize,
        is_wanted: &impl Fn(&[T]) -> bool,
    ) -> Result<Option<Entry<T>>, Overflow> {
        let Some(leaving) = self.sides[side].pop() else {
            return Ok(None);
        };
        let others = &self.sides[1 - side];
        // The vectors that were below an earlier sum, which are the likeliest to be below the next.
        let mut suspects: Vec<&Vec<T>> = Vec::new();
        let mut minimal = Vec::new();
        let mut sum = leaving.vector.clone();
        for (index, other) in others.iter().enumerate() {
            // Above the positive sizes, the negative side only leads to smaller sizes, so the least
            // positive vector is added as often as it takes to get there.
            let excess = leaving.size.minus(&others[others.len() - 1].size)?;
            let times = if side == 0 && index == 0 {
                excess.over_up(&other.size)?.max(T::ONE)
            } else {
                T::ONE
            };
            for ((sum, own), c) in sum.iter_mut().zip(&leaving.vector).zip(&other.vector) {
                *sum = own.plus(&c.times(&times)?)?;
            }
            if !is_wanted(&sum) || suspects.iter().any(|suspect| is_below(suspect, &sum)) {
                continue;
            }
            let mut rivals = self.sides[side]
                .iter()
                .map(|rival| &rival.vector)
                .chain(&self.zeros);
            match rivals.find(|rival| is_below(rival, &sum)) {
                Some(rival) => suspects.push(rival),
                None => minimal.push(Entry {
                    vector: sum.clone(),
                    size: leaving.size.minus(&other.size.times(&times)?)?,
                }),
            }
        }
        for new in minimal {
            self.sides[side].retain(|old| !is_below(&new.vector, &old.vector));
            self.insert(side, new);
        }
        Ok(Some(leaving))
    }
}

/// From the irreducible vectors of a monoid, each with the value of a form, to those of the part
/// where the form is not negative. Whatever lies above an unwanted vector must be unwanted too.
fn cut<T: Exact>(
    basis: Vec<(Vec<T>, T)>,
    is_wanted: impl Fn(&[T]) -> bool,
    budget: &Budget,
) -> Result<Vec<Entry<T>>, Fault> {
    let mut sweep = Sweep {
        sides: [Vec::new(), Vec::new()],
        zeros: Vec::new(),
    };
    for (vector, value) in basis {
        let side = usize::from(value > T::ZERO);
        sweep.insert(
            side,
            Entry {
                vector,
                size: value.negated()?.max(value),
            },
        );
    }
    let mut irreducible = Vec::new();
    for steps in 0usize.. {
        budget.poll(64 * steps)?;
        budget.admit(Limit::Points, 10 * steps, || {
            "the Hilbert basis needs too many vectors".into()
        })?;
        let [negative, Some(positive)] = sweep.sides.each_ref().map(|side| side.last()) else {
            break;
        };
        if negative.is_some_and(|negative| negative.size > positive.size) {
            sweep.step(0, &is_wanted)?;
        } else {
            irreducible.extend(sweep.step(1, &is_wanted)?);
        }
    }
    irreducible.extend(sweep.zeros.into_iter().map(|vector| Entry {
        vector,
        size: T::ZERO,
    }));
    Ok(irreducible)
}

/// Solutions that generate all others.
fn generating_set<T: Exact>(inequality: &Inequality, budget: &Budget) -> Result<Vec<Point>, Fault> {
    let n = inequality.dimension();
    let b = T::from_big(inequality.b())?;
    let g = T::from_all(inequality.g())?;
    let right_side = |x: &[T]| {
        g.iter()
            .zip(x)
            .try_fold(T::ZERO, |sum, (g, c)| sum.plus(&g.times(c)?))
    };
    let mut units = Vec::new();
    for (axis, f) in T::from_all(inequality.f())?.into_iter().enumerate() {
        let unit: Vec<T> = (0..n)
            .map(|other| T::from(i64::from(other == axis)))
            .collect();
        if f != T::ZERO {
            units.push((unit.clone(), f.minus(&b)?));
        }
        units.push((unit, f));
    }
    let mut with_remainders = Vec::new();
    for Entry {
        mut vector,
        size: remainder,
    } in cut(units, |_| true, budget)?
    {
        let slack = right_side(&vector)?.minus(&remainder)?;
        vector.push(remainder);
        with_remainders.push((vector, slack));
    }
    let irreducible = cut(with_remainders, |vector| vector[n] < b, budget)?;
    let point = |found: Entry<T>| found.vector.into_iter().take(n).map(Into::into).collect();
    Ok(irreducible.into_iter().map(point).collect())
}

/// Solutions of an inequality that generate all its others.
pub(crate) fn solutions_that_generate(
    inequality: &Inequality,
    budget: &Budget,
) -> Result<Vec<Point>> {
    // An inequality and its mirror have the same solutions, and an fᵢ just below b makes the work long.
    let length = |inequality: &Inequality| -> Integer {
        inequality
            .f()
            .iter()
            .map(|f| inequality.b() / (inequality.b() - f))
            .sum()
    };
    let inequality = &std::cmp::min_by_key(inequality.clone(), inequality.mirror(), length);
    with_fallback(generating_set::<i64>(inequality, budget), || {
        generating_set::<Integer>(inequality, budget)
    })
}

/// Checks that the solutions are the sums of sorted, nonzero generators.
pub(crate) fn check(
    inequality: &Inequality,
    generators: &[Point],
    budget: &Budget,
) -> Result<Verdict> {
    if let Some(a) = generators.iter().find(|a| !solves(inequality, a)) {
        return reject(format!(
            "the element {} does not satisfy the inequality",
            Tuple(a)
        ));
    }
    // By induction on the degree, a solution is a sum if it is a generator plus a solution.
    for x in solutions_that_generate(inequality, budget)? {
        budget.check()?;
        let rest = |a: &Point| x.iter().zip(a).map(|(x, a)| x - a).collect::<Point>();
        let mut below = generators.iter().filter(|a| is_below(a, &x));
        if generators.binary_search(&x).is_err() && !below.any(|a| solves(inequality, &rest(a))) {
            return reject(format!("the gap {} satisfies the inequality", Tuple(&x)));
        }
    }
    Ok(Verdict::Valid)
}
