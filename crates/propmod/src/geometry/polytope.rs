//! The polytope P_L of a list of intervals, one on each axis.

use crate::affine::Inequality;
use crate::arithmetic::{Integer, Rational};
use crate::error::{Error, Result};
use crate::numerical::Interval;
use crate::points::require_natural;

/// The convex hull P_L of the points pᵢeᵢ and qᵢeᵢ, for a list L of closed intervals [pᵢ, qᵢ].
/// Its semigroup is the set of natural points of its multiples.
///
/// ```
/// use propmod::{Interval, Polytope};
///
/// let polytope = Polytope::new(vec![Interval::closed(3.into(), 4.into())?, Interval::closed(2.into(), 3.into())?])?;
/// assert_eq!(polytope.inequality().to_string(), "4x + 6y mod 12 <= x + 2y");
/// assert_eq!(polytope.phi(), 3.into());
/// assert!(!polytope.theta(&[5.into(), 0.into()])?);
/// assert_eq!(polytope.kappa(&[5.into(), 0.into()])?, 1.into());
/// # Ok::<(), propmod::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polytope {
    intervals: Vec<Interval>,
}

impl Polytope {
    /// The polytope of at least one closed interval, each with 0 < p < q.
    /// Fails if the intervals make no polytope.
    pub fn new(intervals: Vec<Interval>) -> Result<Self> {
        let is_fit = |interval: &&Interval| {
            interval.is_closed() && !interval.left().is_zero() && interval.phi().is_some()
        };
        if let Some(unfit) = intervals.iter().find(|interval| !is_fit(interval)) {
            return Err(Error::invalid(format!(
                "a polytope needs closed intervals [p, q] with 0 < p < q, not {unfit}"
            )));
        }
        if intervals.is_empty() {
            Err(Error::invalid("a polytope needs at least one interval"))
        } else {
            Ok(Self { intervals })
        }
    }

    /// The list L.
    pub fn intervals(&self) -> &[Interval] {
        &self.intervals
    }

    /// The points p₁e₁, q₁e₁, p₂e₂, q₂e₂, ...
    pub fn vertices(&self) -> Vec<Vec<Rational>> {
        let n = self.intervals.len();
        let on_axis = |axis: usize, end: &Rational| {
            (0..n)
                .map(|i| {
                    if i == axis {
                        end.clone()
                    } else {
                        Rational::ZERO
                    }
                })
                .collect()
        };
        let ends = self
            .intervals
            .iter()
            .enumerate()
            .flat_map(|(axis, interval)| {
                [interval.left()]
                    .into_iter()
                    .chain(interval.right())
                    .map(move |end| (axis, end))
            });
        ends.map(|(axis, end)| on_axis(axis, end)).collect()
    }

    /// The inequality whose solutions are the semigroup of the polytope.
    pub fn inequality(&self) -> Inequality {
        let (u, v): (Vec<_>, Vec<_>) = self
            .intervals
            .iter()
            .map(|interval| (interval.u(), interval.v()))
            .unzip();
        Inequality::from_slopes(&u, &v)
    }

    /// φ(L): from this multiple on, consecutive multiples leave nothing between them.
    pub fn phi(&self) -> Integer {
        self.intervals
            .iter()
            .filter_map(Interval::phi)
            .max()
            .unwrap_or_default()
    }

    /// κ_L(P): the greatest i with P strictly beyond the hyperplane through the ipⱼeⱼ, or 0.
    /// Fails unless the point is in Nⁿ.
    pub fn kappa(&self, point: &[Integer]) -> Result<Integer> {
        Ok((self.height(point, Interval::u)?.ceil() - 1u8).max(Integer::ZERO))
    }

    /// θ_L(P): whether P lies in a multiple of the polytope.
    /// Fails unless the point is in Nⁿ.
    pub fn theta(&self, point: &[Integer]) -> Result<bool> {
        Ok(self.height(point, Interval::v)?.ceil() <= self.height(point, Interval::u)?.floor())
    }

    fn height(&self, point: &[Integer], slope: fn(&Interval) -> Rational) -> Result<Rational> {
        require_natural(point, self.intervals.len())?;
        Ok(self
            .intervals
            .iter()
            .zip(point)
            .fold(Rational::ZERO, |sum, (interval, c)| {
                sum + slope(interval) * c
            }))
    }
}

impl Inequality {
    /// The polytope whose multiples are the bands, if 0 < gᵢ < fᵢ on every axis.
    pub fn polytope(&self) -> Option<Polytope> {
        Polytope::new(
            (0..self.dimension())
                .map(|axis| self.interval(axis))
                .collect::<Option<_>>()?,
        )
        .ok()
    }
}
