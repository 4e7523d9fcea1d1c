//! The minimal generators of any inequality, through the Hilbert basis of its cone.
//!
//! S is the shadow of the monoid of (x, k) in Nⁿ⁺¹ with f·x − bk ≥ 0 and bk − (f − g)·x ≥ 0.
//! Its Hilbert basis comes from that of Nⁿ⁺¹ by two cuts, each a completion in Pottier's manner.

use std::collections::{BTreeMap, BTreeSet};

use super::Inequality;
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::error::Result;
use crate::exact::{Exact, Fault, Overflow, with_fallback};
use crate::limit::Limit;
use crate::point::Point;

/// The minimal generators, sorted.
pub(crate) fn minimal_generators(inequality: &Inequality, budget: &Budget) -> Result<Vec<Point>> {
    let mut shadows = with_fallback(shadows::<i64>(inequality, budget), || {
        shadows::<Integer>(inequality, budget)
    })?;
    shadows.sort();
    shadows.dedup();
    // A summand comes before the sum in lexicographic order.
    let mut minimal: Vec<Point> = Vec::new();
    for x in shadows {
        budget.check()?;
        let mut below = minimal
            .iter()
            .filter(|y| y.iter().zip(&x).all(|(y, x)| y <= x));
        if !below.any(|y| inequality.holds(&x.iter().zip(y).map(|(x, y)| x - y).collect::<Point>()))
        {
            minimal.push(x);
        }
    }
    Ok(minimal)
}

fn shadows<T: Exact>(inequality: &Inequality, budget: &Budget) -> Result<Vec<Point>, Fault> {
    let (f, b, g) = (inequality.f(), inequality.b(), inequality.g());
    let n = f.len();
    // A vector is x, k and the two forms. With no positive gᵢ, a negative one forces xᵢ = 0.
    let rises = g.iter().any(|g| *g > Integer::ZERO);
    let mut basis = Vec::new();
    for axis in (0..=n).filter(|&axis| rises || g.get(axis).is_none_or(Integer::is_zero)) {
        let mut vector = vec![T::ZERO; n + 1];
        vector[axis] = T::ONE;
        let forms = if axis < n {
            [f[axis].clone(), &g[axis] - &f[axis]]
        } else {
            [-b, b.clone()]
        };
        vector.extend(T::from_all(&forms)?);
        basis.push(vector);
    }
    for form in [n + 1, n + 2] {
        basis = Completion::new(form).run(basis, budget)?;
    }
    Ok(basis
        .into_iter()
        .map(|vector| vector.into_iter().take(n).map(Into::into).collect())
        .collect())
}

/// The Hilbert bases of both halves of a cone that is cut by the coordinate `form`.
/// The coordinates before `form` are those that are non-negative on the cone.
struct Completion<T> {
    form: usize,
    /// The irreducible vectors where the form is negative, zero and positive.
    sides: [Vec<Vec<T>>; 3],
    /// Candidates by degree. What reduces a vector has a smaller degree, so comes first.
    queue: BTreeMap<T, BTreeSet<Vec<T>>>,
    queued: usize,
}

impl<T: Exact> Completion<T> {
    fn new(form: usize) -> Self {
        Self {
            form,
            sides: Default::default(),
            queue: BTreeMap::new(),
            queued: 0,
        }
    }

    fn side(&self, vector: &[T]) -> usize {
        (vector[self.form].cmp(&T::ZERO) as i8 + 1) as usize
    }

    /// Whether a known vector can be subtracted without leaving this half of the cone.
    fn is_reducible(&mut self, vector: &[T]) -> bool {
        let (form, side) = (self.form, self.side(vector));
        let reduces = |y: &Vec<T>| {
            let smaller = if side == 0 {
                y[form] >= vector[form]
            } else {
                y[form] <= vector[form]
            };
            smaller && y[..form].iter().zip(vector).all(|(y, x)| y <= x)
        };
        [side, 1].into_iter().any(|side| {
            // What reduced one candidate tends to reduce the next, so it moves forward.
            let found = self.sides[side].iter().position(reduces);
            found
                .inspect(|&index| self.sides[side].swap(index, index / 4))
                .is_some()
        })
    }

    fn enqueue(&mut self, vector: &[T]) -> Result<(), Overflow> {
        let degree = vector[..self.form]
            .iter()
            .try_fold(T::ZERO, |sum, c| sum.plus(c))?;
        self.queued += usize::from(
            self.queue
                .entry(degree)
                .or_default()
                .insert(vector.to_vec()),
        );
        Ok(())
    }

    /// Every irreducible vector is an old one, or the sum of two from opposite sides.
    fn run(mut self, basis: Vec<Vec<T>>, budget: &Budget) -> Result<Vec<Vec<T>>, Fault> {
        basis.iter().try_for_each(|vector| self.enqueue(vector))?;
        let mut sum = Vec::new();
        while let Some((_, candidates)) = self.queue.pop_first() {
            self.queued -= candidates.len();
            for vector in candidates {
                if self.is_reducible(&vector) {
                    continue;
                }
                let side = self.side(&vector);
                let partners = if side == 1 {
                    Vec::new()
                } else {
                    self.sides[2 - side].clone()
                };
                for (count, partner) in partners.iter().enumerate() {
                    budget.poll(count)?;
                    sum.clear();
                    for (a, b) in vector.iter().zip(partner) {
                        sum.push(a.plus(b)?);
                    }
                    if !self.is_reducible(&sum) {
                        self.enqueue(&sum)?;
                    }
                }
                self.sides[side].push(vector);
                // A vector with its share of the queue takes the room of about ten stored gaps.
                let held = self.queued + self.sides.iter().map(Vec::len).sum::<usize>();
                budget.admit(Limit::Points, 10 * held, || {
                    "the Hilbert basis needs too many vectors".into()
                })?;
            }
        }
        let [_, mut basis, positive] = self.sides;
        basis.extend(positive);
        Ok(basis)
    }
}
