//! The census, whole or by shards.

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use propmod::census::{self, Census, Plan, Shard};
use propmod::{Budget, Limit, Stopped};
use propmod_notation::{read_progress, reports, write_progress};
use propmod_plot::{Kind, Picture};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::limits::{Limits, raise};
use crate::semigroup::Native;
use crate::to_python;

/// A semigroup that is held counts against the limit on points as its gaps and so many more.
const POINTS_PER_SEMIGROUP: u64 = 100;

/// The fields of `propmod._census.Question`.
#[derive(FromPyObject)]
pub struct Question {
    dimension: usize,
    /// The greatest genus, or the greatest Frobenius number.
    last_row: u64,
    by_frobenius: bool,
    all: bool,
    up_to_permutation: bool,
}

impl Question {
    fn census(&self) -> Census {
        // A number beyond `u32` is out of reach either way, and the library says so.
        let last_row = self.last_row.try_into().unwrap_or(u32::MAX);
        let mut census = if self.by_frobenius {
            Census::by_frobenius(last_row)
        } else {
            Census::new(self.dimension, last_row)
        };
        // By Frobenius number too, so that the library can refuse any dimension but 1.
        census.dimension = self.dimension;
        census
            .with_all(self.all)
            .with_classes(self.up_to_permutation)
    }
}

/// The plan of a census. The last one is kept, since a worker counts many shards of the same.
fn plan_of(census: Census, budget: &Budget) -> propmod::Result<Arc<Plan>> {
    static LAST: Mutex<Option<(Census, Arc<Plan>)>> = Mutex::new(None);
    let last = || LAST.lock().unwrap_or_else(PoisonError::into_inner);
    // The lock is not held while a plan is made, so that no other thread has to wait for that.
    let kept = last().clone();
    let plan = match kept {
        Some((kept_census, plan)) if kept_census == census => plan,
        _ => Arc::new(census.plan(budget)?),
    };
    *last() = Some((census, plan.clone()));
    Ok(plan)
}

/// The text of a finished shard. No threads means all cores.
#[pyfunction]
pub fn count_shard(
    py: Python,
    question: Question,
    index: u64,
    count: u64,
    threads: usize,
    limits: Limits,
) -> PyResult<String> {
    limits.run_long(py, |budget| {
        let plan = plan_of(question.census(), budget)?;
        let mut progress = plan.start(Shard::new(index, count)?);
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .map_err(|error| propmod::Error::from(Stopped::OutOfReach(error.to_string())))?;
        pool.install(|| plan.advance(&mut progress, budget, |_| {}))?;
        Ok(write_progress(&progress))
    })
}

/// Whether a text is that finished shard, undamaged.
#[pyfunction]
pub fn is_shard(text: &str, question: Question, index: u64, count: u64) -> bool {
    read_progress(text).is_ok_and(|part| {
        part.is_complete()
            && part.census() == question.census()
            && Ok(part.shard()) == Shard::new(index, count)
    })
}

/// The report of the named shards, and the picture that `plot` asks for.
#[pyfunction]
pub fn merge<'py>(
    py: Python<'py>,
    shards: Vec<(String, String)>,
    plot: Option<PathBuf>,
) -> PyResult<(Bound<'py, PyAny>, Vec<u8>)> {
    let read = |(name, text): &(String, String)| {
        read_progress(text).map_err(|fault| PyValueError::new_err(format!("{name} {fault}")))
    };
    let parts = shards.iter().map(read).collect::<PyResult<Vec<_>>>()?;
    let names = shards.iter().map(|(name, _)| name.as_str());
    let rows = census::merge(names.zip(&parts)).map_err(raise)?;
    // The merge has made sure that there are shards, and all of one census.
    let dimension = parts[0].census().dimension;
    let picture = match plot {
        Some(path) => {
            let kind = Kind::of_path(&path).map_err(raise)?;
            Picture::of_census(&rows, dimension)
                .render(kind)
                .map_err(raise)?
        }
        None => Vec::new(),
    };
    let table = to_python::report(py, &reports::census(&rows, dimension))?;
    Ok((table, picture))
}

/// The semigroups from `min_genus` on, by rising genus; with `wanted`, only the yeses or the noes.
#[pyfunction]
pub fn list_semigroups(
    py: Python,
    question: Question,
    min_genus: u64,
    wanted: Option<bool>,
    limits: Limits,
) -> PyResult<Vec<Native>> {
    limits.run_long(py, |budget| {
        let mut census = question.census();
        let min_genus = min_genus.try_into().unwrap_or(u32::MAX);
        let mut rows = Vec::new();
        let mut points = 0;
        // The greatest genus comes first, so that one out of reach is refused at once.
        for genus in (min_genus..=census.max_genus).rev() {
            census.max_genus = genus;
            let mut found = Vec::new();
            let mut admitted = Ok(());
            census.list(budget, |semigroup, is_yes| {
                if wanted.is_none_or(|wanted| wanted == is_yes) {
                    found.push(Native::new(semigroup, limits));
                    points += POINTS_PER_SEMIGROUP + u64::from(genus);
                }
                admitted = budget.admit(Limit::Points, points, || {
                    "the semigroups are too many to hold".into()
                });
                match admitted {
                    Ok(()) => ControlFlow::Continue(()),
                    Err(_) => ControlFlow::Break(()),
                }
            })?;
            admitted?;
            rows.push(found);
        }
        Ok(rows.into_iter().rev().flatten().collect())
    })
}
