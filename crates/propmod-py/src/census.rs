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

use crate::convert;
use crate::limits::{Limits, raise};
use crate::semigroup::Native;

/// The fields of `propmod._census.Question`.
#[derive(FromPyObject)]
pub struct Question {
    dimension: usize,
    last_row: u64,
    by_frobenius: bool,
    all: bool,
    up_to_permutation: bool,
}

impl Question {
    fn census(&self) -> Census {
        let last_row = self.last_row.try_into().unwrap_or(u32::MAX);
        let mut census = match self.by_frobenius {
            true => Census::by_frobenius(last_row),
            false => Census::new(1, last_row),
        };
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
    let known = last().clone().filter(|(known, _)| *known == census);
    let plan = known.map_or_else(|| census.plan(budget).map(Arc::new), |(_, plan)| Ok(plan))?;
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
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        pool.map_err(|error| propmod::Error::from(Stopped::OutOfReach(error.to_string())))?
            .install(|| plan.advance(&mut progress, budget, |_| {}))?;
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
    let rows =
        census::merge(shards.iter().map(|(name, _)| name.as_str()).zip(&parts)).map_err(raise)?;
    let dimension = parts[0].census().dimension;
    let picture = plot
        .map(|path| Picture::of_census(&rows, dimension).render(Kind::of_path(&path)?))
        .transpose()
        .map_err(raise)?;
    Ok((
        convert::report(py, &reports::census(&rows, dimension))?,
        picture.unwrap_or_default(),
    ))
}

/// The semigroups of one genus; with `wanted`, only the yeses or only the noes.
#[pyfunction]
pub fn list_semigroups(
    py: Python,
    question: Question,
    wanted: Option<bool>,
    limits: Limits,
) -> PyResult<Vec<Native>> {
    limits.run_long(py, |budget| {
        let mut found = Vec::new();
        let mut room = Ok(());
        question.census().list(budget, |semigroup, is_yes| {
            found.extend(
                wanted
                    .is_none_or(|wanted| wanted == is_yes)
                    .then_some(Native { semigroup, limits }),
            );
            room = budget.admit(
                Limit::Points,
                found.len() as u64 * (100 + question.last_row),
                || "the semigroups are too many to hold".into(),
            );
            if room.is_ok() {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        Ok(room.map(|()| found)?)
    })
}
