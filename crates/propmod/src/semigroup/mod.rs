//! A semigroup however it was given, and every question that can be put to it. A question with
//! several methods has a table of them, which the [`runner`] goes through.

mod apery;
mod box_gaps;
mod decide;
mod derived;
mod dimension_one;
mod equality;
mod evidence;
mod gaps;
mod generators;
mod inequalities;
mod intervals;
mod invariants;
mod kinds;
mod membership;
mod operations;
mod presentation;
mod pseudo_frobenius;
mod ring;
mod runner;
mod size;
mod system;
#[cfg(test)]
mod tests;
mod verify;
mod verify_claim;

use std::sync::OnceLock;

pub use apery::AperySet;
pub use equality::Comparison;
pub use gaps::Gaps;
pub use inequalities::Inequalities;
pub use invariants::Genus;

use crate::affine::{GapSet, Inequality, closure, gap_list, generated, variable_name};
use crate::arithmetic::Integer;
use crate::budget::{Budget, Cache};
use crate::certificate::Answer;
use crate::error::{BadInput, Error, Result};
use crate::limit::{Limit, ROOM_OF_A_POINT};
use crate::numerical::{Apery, Interval};
use crate::point::{Point, is_origin, lies_on_face, restricted};
use crate::points::Points;
use dimension_one::{Multiple, Numerical};
use runner::{AtLimit, Method, Table, always, whole};
use size::Size;

/// Work that takes about a millisecond.
const A_MOMENT: u64 = 100_000;

/// From this genus on, an inequality for a list of gaps is sought first, as it shows closure too.
/// On cases/benchmark.jsonl the two take about as long at 100,000 gaps, and the search wins at a
/// million.
const A_LONG_LIST: u64 = 50_000;

/// Is the complement of the given gaps closed under addition? A no is bad input.
const CLOSURE: Table<(), ()> = Table {
    question: "closure",
    at_limit: AtLimit::TryNext,
    methods: &[
        Method {
            name: "found inequality",
            applies: |s, budget| {
                s.given_gaps().genus() >= A_LONG_LIST && !budget.reads_without_search()
            },
            effort: whole,
            run: |s, (), budget| Ok(s.decision(budget)?.is_yes().then_some(())),
        },
        Method {
            name: "sums",
            applies: always,
            effort: whole,
            run: |s, (), budget| closure::check_closed(s.given_gaps(), budget).map(Some),
        },
    ],
};

/// A submonoid of Nⁿ. What it works out about itself, such as its gaps, it keeps.
///
/// ```
/// use propmod::{Budget, Points, Semigroup};
///
/// let budget = Budget::default();
/// let generators = Points::from_numbers([10, 11, 12, 13, 27])?;
/// let semigroup = Semigroup::from_generators(&generators, &budget)?;
/// assert_eq!(semigroup.frobenius(&budget)?, 29.into());
/// assert!(semigroup.check(&budget)?.is_yes());
/// # Ok::<(), propmod::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Semigroup {
    dimension: usize,
    source: Source,
    /// Why the gaps are infinitely many, if they are.
    finiteness: OnceLock<Result<()>>,
    multiple: OnceLock<Option<Multiple>>,
    size: Cache<Size>,
    gap_set: Cache<GapSet>,
    /// The minimal generators, where they are sieved.
    generator_set: Cache<GapSet>,
    numerical: Cache<Numerical>,
    apery: Cache<Apery>,
    /// The answer to the main question, with the evidence that came first.
    decision: Cache<Answer>,
    /// The same answer with better evidence, if there is any in reach.
    better_answer: Cache<Option<Answer>>,
}

#[derive(Clone, Debug)]
enum Source {
    /// The gaps are in `gap_set`.
    Gaps,
    /// Sorted, distinct and nonzero.
    Generators(Vec<Point>),
    Inequality(Inequality),
}

/// How a semigroup was given, which is enough to build it again.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Description {
    /// By these gaps.
    Gaps(Points),
    /// By these generators, which need not be minimal.
    Generators(Points),
    /// By this inequality, or by an interval, polytope or triangle that it stands for.
    Inequality(Inequality),
}

/// Fails, naming an axis along which they recur, if an inequality has infinitely many gaps.
fn require_finitely_many_gaps(inequality: &Inequality) -> Result<()> {
    let g = inequality.g();
    let Some(axis) = g.iter().position(|g| *g <= Integer::ZERO) else {
        return Ok(());
    };
    if inequality.holds_everywhere() {
        return Ok(());
    }
    let name = variable_name(axis, g.len());
    let reason = format!(
        "{name} has the coefficient {} on the right, so gaps recur along the {name} axis",
        g[axis]
    );
    Err(BadInput::InfinitelyManyGaps(reason).into())
}

fn admit_dimension(dimension: usize, budget: &Budget) -> Result<()> {
    budget.admit(Limit::Dimension, dimension, || {
        format!("the dimension is {dimension}")
    })
}

impl Semigroup {
    fn new(dimension: usize, source: Source, budget: &Budget) -> Result<Self> {
        admit_dimension(dimension, budget)?;
        Ok(Self::admitted(dimension, source))
    }

    /// For a dimension that is within the limit.
    fn admitted(dimension: usize, source: Source) -> Self {
        Self {
            dimension,
            source,
            finiteness: OnceLock::new(),
            multiple: OnceLock::new(),
            size: Cache::default(),
            gap_set: Cache::default(),
            generator_set: Cache::default(),
            numerical: Cache::default(),
            apery: Cache::default(),
            decision: Cache::default(),
            better_answer: Cache::default(),
        }
    }

    /// For a set that is known to be the gaps of a semigroup, in a dimension within the limit.
    fn with_gap_set(gaps: GapSet) -> Self {
        let semigroup = Self::admitted(gaps.dimension(), Source::Gaps);
        Self {
            gap_set: Cache::holding(gaps),
            ..semigroup
        }
    }

    /// For an inequality in a dimension within the limit.
    fn with_inequality(inequality: Inequality) -> Self {
        Self::admitted(inequality.dimension(), Source::Inequality(inequality))
    }

    /// For a set that is known to be the gaps of a semigroup.
    pub(crate) fn from_gap_set(gaps: GapSet, budget: &Budget) -> Result<Self> {
        admit_dimension(gaps.dimension(), budget)?;
        Ok(Self::with_gap_set(gaps))
    }

    /// The semigroup with these gaps, in any order and with any repeats. It is bad input if their
    /// complement is not a semigroup. Checking that takes a few passes over the gaps as a rule, and
    /// one for each small generator at worst.
    ///
    /// ```
    /// use propmod::{Budget, Points, Semigroup};
    ///
    /// let gaps = Points::from_numbers([1, 2, 3, 8])?;
    /// let error = Semigroup::from_gaps(&gaps, &Budget::default()).unwrap_err();
    /// assert!(error.to_string().contains("4 + 4 = 8"));
    /// # Ok::<(), propmod::Error>(())
    /// ```
    pub fn from_gaps(gaps: &Points, budget: &Budget) -> Result<Self> {
        admit_dimension(gaps.dimension(), budget)?;
        let semigroup = Self::with_gap_set(gap_list::to_set(gaps, budget)?);
        CLOSURE.answer(&semigroup, &(), budget)?;
        Ok(semigroup)
    }

    /// The semigroup with these generators; redundant ones and 0 do no harm. It may have infinitely
    /// many gaps. Costs a sort.
    /// Fails only at a limit.
    pub fn from_generators(generators: &Points, budget: &Budget) -> Result<Self> {
        let count = generators.len();
        budget.admit(Limit::Points, ROOM_OF_A_POINT * count, || {
            format!("the list has {count} generators, each counted as ten")
        })?;
        let mut sorted: Vec<Point> = generators.iter().filter(|y| !is_origin(y)).collect();
        sorted.sort_unstable();
        sorted.dedup();
        Self::new(generators.dimension(), Source::Generators(sorted), budget)
    }

    /// The solutions of an inequality with coefficients of any sign. Nothing is computed yet.
    /// Fails only at the limit on the dimension.
    pub fn from_inequality(inequality: Inequality, budget: &Budget) -> Result<Self> {
        let dimension = inequality.dimension();
        Self::new(dimension, Source::Inequality(inequality), budget)
    }

    /// The semigroup S(I) of the natural numbers in the multiples of an interval.
    /// Fails only at the limit on the dimension.
    pub fn from_interval(interval: &Interval, budget: &Budget) -> Result<Self> {
        Self::from_inequality(interval.inequality(), budget)
    }

    /// The semigroup with this description, by whichever of the other constructors fits.
    /// It fails as that one does.
    pub fn from_description(description: &Description, budget: &Budget) -> Result<Self> {
        match description {
            Description::Gaps(gaps) => Self::from_gaps(gaps, budget),
            Description::Generators(generators) => Self::from_generators(generators, budget),
            Description::Inequality(inequality) => {
                Self::from_inequality(inequality.clone(), budget)
            }
        }
    }

    /// The n of Nⁿ.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// How the semigroup was given. Copies the list, if there is one.
    pub fn description(&self) -> Description {
        let points = match &self.source {
            Source::Inequality(inequality) => return Description::Inequality(inequality.clone()),
            Source::Generators(generators) => {
                Points::from_rows(self.dimension, generators.iter().cloned())
                    .map(Description::Generators)
            }
            Source::Gaps => Points::from_flat(self.dimension, self.given_gaps().flatten())
                .map(Description::Gaps),
        };
        points.expect("the points were checked on the way in")
    }

    /// The gaps of a semigroup that was given by them.
    fn given_gaps(&self) -> &GapSet {
        debug_assert!(matches!(self.source, Source::Gaps));
        self.gap_set.peek().expect("given gaps are stored")
    }

    /// The generators that the semigroup was given by, if it was: sorted, without 0 and repeats.
    pub fn given_generators(&self) -> Option<&[Point]> {
        match &self.source {
            Source::Generators(generators) => Some(generators),
            _ => None,
        }
    }

    /// The given generators, for a method that applies only to those.
    fn generator_list(&self) -> &[Point] {
        self.given_generators()
            .expect("the method applies to generators")
    }

    /// The given inequality, for a method that applies only to one.
    fn own_inequality(&self) -> &Inequality {
        self.given_inequality()
            .expect("the method applies to an inequality")
    }

    /// The inequality that the semigroup was given by, if it was.
    pub fn given_inequality(&self) -> Option<&Inequality> {
        match &self.source {
            Source::Inequality(inequality) => Some(inequality),
            _ => None,
        }
    }

    /// The part of the semigroup on some distinct axes, counted from 0, in those coordinates.
    /// Costs one pass over the list that the semigroup was given by.
    /// It is bad input if the axes are none, repeated or out of range.
    pub fn face(&self, axes: &[usize], budget: &Budget) -> Result<Self> {
        let is_bad = |(place, axis): (usize, &usize)| {
            *axis >= self.dimension || axes[..place].contains(axis)
        };
        if axes.is_empty() || axes.iter().enumerate().any(is_bad) {
            return Err(Error::invalid(format!(
                "a face needs distinct axes out of the {} that there are",
                self.dimension
            )));
        }
        admit_dimension(axes.len(), budget)?;
        Ok(self.part(axes))
    }

    /// The [`face`](Self::face) on some distinct axes. It is no larger than the semigroup.
    fn part(&self, axes: &[usize]) -> Self {
        match &self.source {
            Source::Gaps => Self::with_gap_set(self.given_gaps().face(axes)),
            Source::Inequality(inequality) => Self::with_inequality(inequality.face(axes)),
            Source::Generators(generators) => {
                let on_face = generators.iter().filter(|y| lies_on_face(y, axes));
                let mut list: Vec<Point> = on_face.map(|y| restricted(y, axes)).collect();
                list.sort_unstable();
                Self::admitted(axes.len(), Source::Generators(list))
            }
        }
    }

    /// The axes, counted from 0, that hold a given generator but are not
    /// [filled](crate::Refutation), so that g must vanish on them. `None` unless the semigroup was
    /// given by generators.
    pub fn level_axes(&self) -> Option<Vec<usize>> {
        let generators = self.given_generators()?;
        let is_level = |&axis: &usize| {
            !generated::on_axis(generators, axis).is_empty()
                && !generated::is_filled(generators, axis)
        };
        Some((0..self.dimension).filter(is_level).collect())
    }

    /// Whether the gaps are finitely many. Costs one pass over the generators or coefficients.
    pub fn has_finitely_many_gaps(&self) -> bool {
        self.require_finite().is_ok()
    }

    /// Whether it is given by an inequality that has some gaps, but finitely many. Then g > 0.
    fn has_finite_inequality(&self) -> bool {
        let given = self.given_inequality();
        self.has_finitely_many_gaps() && given.is_some_and(|given| !given.holds_everywhere())
    }

    /// Fails, saying where they lie, if there are infinitely many gaps.
    fn require_finite(&self) -> Result<()> {
        let finiteness = self.finiteness.get_or_init(|| match &self.source {
            Source::Gaps => Ok(()),
            Source::Generators(generators) => {
                generated::require_finitely_many_gaps(generators, self.dimension)
            }
            Source::Inequality(inequality) => require_finitely_many_gaps(inequality),
        });
        finiteness.clone()
    }
}
