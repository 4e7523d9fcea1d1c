//! Every inequality for a semigroup, up to some modulus.
//!
//! An inequality defines the semigroup exactly when it holds at the generators and fails at the
//! pseudo-Frobenius elements, as each gap has one of those above it. The coefficients are chosen
//! axis by axis, and must be right on the face of the axes so far. Once fᵢ is chosen, each of those
//! points bounds gᵢ on one side.

use std::ops::ControlFlow;

use super::Semigroup;
use crate::affine::Inequality;
use crate::arithmetic::{Integer, Rational, ceil_div, dot, floor_div, modulo};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::point::{Point, big_degree};

/// What the coefficients of one axis must meet.
#[derive(Clone, Debug)]
struct Stage {
    /// Ranges that hold every fᵢ/b, increasing and apart.
    slopes: Vec<[Rational; 2]>,
    /// Points on the axes up to this one, and not 0 on it. Each comes with whether it is a gap.
    points: Vec<(Point, bool)>,
}

/// The inequalities for a semigroup with b ≤ B, 0 ≤ fᵢ < b and 1 ≤ gᵢ ≤ b. They are found as they
/// are asked for, and are not stored.
///
/// ```
/// use std::ops::ControlFlow;
///
/// use propmod::{Budget, Points, Semigroup};
///
/// let budget = Budget::default();
/// let semigroup = Semigroup::from_generators(&Points::from_numbers([3, 5, 7])?, &budget)?;
/// let mut found = Vec::new();
/// semigroup.inequalities(&8.into(), &budget)?.for_each(|inequality| {
///     found.push(inequality.to_string());
///     ControlFlow::Continue(())
/// })?;
/// assert_eq!(found, ["3x mod 7 <= x", "5x mod 7 <= x"]);
/// # Ok::<(), propmod::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Inequalities {
    dimension: usize,
    /// One for each axis, or none if there is no inequality.
    stages: Vec<Stage>,
    moduli: [Integer; 2],
    budget: Budget,
}

/// The integers from `first` to `last`.
fn integers(first: Integer, last: Integer) -> impl Iterator<Item = Integer> {
    std::iter::successors(Some(first), |n| Some(n + 1u8)).take_while(move |n| *n <= last)
}

impl Stage {
    /// The least and the greatest gᵢ that are right at all points, for f up to this axis and g
    /// before.
    fn range_of_g(&self, f: &[Integer], b: &Integer, g: &[Integer]) -> [Integer; 2] {
        let [mut low, mut high] = [Integer::ONE, b.clone()];
        for (x, is_gap) in &self.points {
            let excess = modulo(&dot(f, x), b) - dot(g, x);
            if *is_gap {
                high = high.min(floor_div(&(excess - 1u8), &x[g.len()]));
            } else {
                low = low.max(ceil_div(&excess, &x[g.len()]));
            }
            if low > high {
                break;
            }
        }
        [low, high]
    }
}

impl Inequalities {
    /// The n of Nⁿ.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// Shows each inequality to `visit`, until that breaks off. They come by rising b, and then in
    /// the order of f₁, g₁, f₂, g₂ and so on. Fails only when the budget ends.
    pub fn for_each(&self, mut visit: impl FnMut(Inequality) -> ControlFlow<()>) -> Result<()> {
        let [least, greatest] = self.moduli.clone();
        for b in integers(least, greatest).take_while(|_| !self.stages.is_empty()) {
            if self
                .extend(&mut Vec::new(), &b, &mut Vec::new(), &mut visit)?
                .is_break()
            {
                break;
            }
        }
        Ok(())
    }

    /// Visits the inequalities that begin with these coefficients.
    fn extend(
        &self,
        f: &mut Vec<Integer>,
        b: &Integer,
        g: &mut Vec<Integer>,
        visit: &mut impl FnMut(Inequality) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>> {
        self.budget.check()?;
        let Some(stage) = self.stages.get(f.len()) else {
            return Ok(visit(Inequality::from_parts(
                f.clone(),
                b.clone(),
                g.clone(),
            )));
        };
        let numerators =
            |[low, high]: &[Rational; 2]| integers((low * b).ceil(), (high * b).ceil() - 1u8);
        for own_f in stage.slopes.iter().flat_map(numerators) {
            self.budget.check()?;
            f.push(own_f);
            let [low, high] = stage.range_of_g(f, b, g);
            for own_g in integers(low, high) {
                g.push(own_g);
                if self.extend(f, b, g, visit)?.is_break() {
                    return Ok(ControlFlow::Break(()));
                }
                g.pop();
            }
            f.pop();
        }
        Ok(ControlFlow::Continue(()))
    }
}

impl Semigroup {
    /// Every inequality for the semigroup with a modulus up to `max_modulus`. It is bad input if
    /// that is not positive, or if the gaps are infinitely many.
    pub fn inequalities(&self, max_modulus: &Integer, budget: &Budget) -> Result<Inequalities> {
        if *max_modulus <= Integer::ZERO {
            return Err(Error::invalid(format!(
                "the greatest modulus must be positive, but it is {max_modulus}"
            )));
        }
        self.require_finite()?;
        let mut all = Inequalities {
            dimension: self.dimension,
            stages: Vec::new(),
            moduli: [Integer::ONE, max_modulus.clone()],
            budget: budget.clone(),
        };
        if !self.decision(budget)?.is_yes() {
            return Ok(all);
        }
        // A gap h has g·h < b, so b exceeds its degree.
        for axis in 0..self.dimension {
            let above_gaps = self.part(&[axis]).frobenius(budget)? + 1u8;
            all.moduli[0] = above_gaps.max(all.moduli[0].clone());
        }
        if all.moduli[0] <= *max_modulus {
            let stage = |axis| self.stage(axis, budget);
            all.stages = (0..self.dimension).map(stage).collect::<Result<_>>()?;
        }
        Ok(all)
    }

    fn stage(&self, axis: usize, budget: &Budget) -> Result<Stage> {
        let face = self.part(&Vec::from_iter(0..=axis));
        let (generators, gaps) = (face.generators(budget)?, face.pseudo_frobenius(budget)?);
        let elements = generators.iter().map(|a| (a, false));
        let mut points: Vec<(Point, bool)> =
            elements.chain(gaps.iter().map(|h| (h, true))).collect();
        points.retain(|(x, _)| !x[axis].is_zero());
        points.sort_by_cached_key(|(x, _)| big_degree(x));
        // The slope u lies in the maximal interval of the axis, and not below a minimal one's.
        let mut slopes = vec![[Rational::ZERO, Rational::ONE]];
        if let Some(intervals) = self.part(&[axis]).intervals(budget)? {
            slopes = intervals
                .iter()
                .map(|pair| [pair.minimal.u(), pair.maximal.u()])
                .collect();
            slopes.sort();
            slopes.dedup_by(|later, kept| later[1] == kept[1]);
        }
        Ok(Stage { slopes, points })
    }
}
