//! Points that must be elements or gaps, where there is no semigroup yet.

use crate::budget::Budget;
use crate::certificate::{Fit, Verdict, checker};
use crate::error::{Error, Result};
use crate::limit::{Limit, ROOM_OF_A_POINT};
use crate::point::{Point, Tuple};
use crate::points::Points;
use crate::recognition::{self, Demands};

/// Points at which an inequality must hold, and points at which it must fail.
///
/// ```
/// use propmod::{Budget, Fit, Points, Sample};
///
/// let budget = Budget::default();
/// let elements = Points::from_numbers([4, 6, 7])?;
/// let gaps = Points::from_numbers([9])?;
/// let sample = Sample::new(&elements, &gaps, &budget)?;
/// let fit = sample.fit(&budget)?;
/// assert!(matches!(fit, Fit::No(_)));
/// assert!(sample.verify(&fit, &budget)?.is_valid());
/// # Ok::<(), propmod::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sample {
    dimension: usize,
    /// Sorted and distinct, as the gaps are.
    elements: Vec<Point>,
    gaps: Vec<Point>,
    is_finite: bool,
}

/// The distinct points of a list, sorted.
fn sorted(points: &Points) -> Vec<Point> {
    let mut list: Vec<Point> = points.iter().collect();
    list.sort_unstable();
    list.dedup();
    list
}

impl Sample {
    /// The sample of two lists, in any order and with any repeats. An empty list has the dimension
    /// of the other. Costs a sort.
    ///
    /// It is bad input if a point is in both lists, or if their dimensions differ. The limits on
    /// the dimension and on points apply.
    pub fn new(elements: &Points, gaps: &Points, budget: &Budget) -> Result<Self> {
        let dimension = if elements.is_empty() { gaps } else { elements }.dimension();
        if !gaps.is_empty() && gaps.dimension() != dimension {
            return Err(Error::invalid(format!(
                "the elements have dimension {dimension}, but the gaps have dimension {}",
                gaps.dimension()
            )));
        }
        budget.admit(Limit::Dimension, dimension, || {
            format!("the dimension is {dimension}")
        })?;
        let count = elements.len() + gaps.len();
        budget.admit(Limit::Points, ROOM_OF_A_POINT * count, || {
            format!("the lists have {count} points, each counted as ten")
        })?;
        let elements = sorted(elements);
        let gaps = sorted(gaps);
        if let Some(both) = gaps.iter().find(|gap| elements.binary_search(gap).is_ok()) {
            return Err(Error::invalid(format!(
                "{} is listed both as an element and as a gap",
                Tuple(both)
            )));
        }
        Ok(Self {
            dimension,
            elements,
            gaps,
            is_finite: false,
        })
    }

    /// Sets whether the inequality must have finitely many gaps. At first it need not.
    #[must_use]
    pub fn with_finite(self, is_finite: bool) -> Self {
        Self { is_finite, ..self }
    }

    /// Whether the inequality must have finitely many gaps.
    pub fn is_finite(&self) -> bool {
        self.is_finite
    }

    /// The n of Nⁿ.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The distinct elements, sorted.
    pub fn elements(&self) -> &[Point] {
        &self.elements
    }

    /// The distinct gaps, sorted.
    pub fn gaps(&self) -> &[Point] {
        &self.gaps
    }

    /// The sample as the search takes it.
    fn demands(&self) -> Demands<'_> {
        Demands {
            dimension: self.dimension,
            elements: &self.elements,
            gaps: &self.gaps,
            is_finite: self.is_finite,
        }
    }

    /// An inequality with small coefficients that gets every point right, or a proof with few
    /// points that none does. It is quickest if some points are near 0. Fails only at a limit or
    /// the time-out.
    pub fn fit(&self, budget: &Budget) -> Result<Fit> {
        match recognition::fit(self.demands(), budget)? {
            Fit::No(proof) => recognition::boiled_down(proof, self.is_finite, budget).map(Fit::No),
            yes => Ok(yes),
        }
    }

    /// As [`fit`](Self::fit), but a yes has the least modulus. That takes a search of every smaller
    /// one, and a coordinate of 2³² or more is bad input.
    pub fn fit_smallest(&self, budget: &Budget) -> Result<Fit> {
        match self.fit(budget)? {
            Fit::Yes(known) => {
                recognition::least_fitting_modulus(&known, self.demands(), budget).map(Fit::Yes)
            }
            no => Ok(no),
        }
    }

    /// Checks a fit, independently of the search. Fails only at the time-out.
    pub fn verify(&self, fit: &Fit, budget: &Budget) -> Result<Verdict> {
        checker::fit::check(
            fit,
            &self.elements,
            &self.gaps,
            self.dimension,
            self.is_finite,
            budget,
        )
    }
}
