//! Makes a semigroup of what Python passes: a list of points, coefficients, or a text.
//!
//! A long input goes to a thread at once, since a brief first try would only repeat the work on it.

use propmod::{Budget, Description, Points, Semigroup};
use propmod_notation::{InputKind, decode};
use pyo3::prelude::*;

use crate::limits::Limits;
use crate::notes::Noted;

/// A list with more points than this is long, and so is a text with more bytes than that.
const LONG_LIST: usize = 20_000;
const LONG_TEXT: usize = 200_000;

/// The points as the gaps if `kind` says so, and otherwise as generators.
pub fn listed(kind: &str, points: Points) -> Description {
    if kind == "gaps" {
        Description::Gaps(points)
    } else {
        Description::Generators(points)
    }
}

/// Fails if the description is of no semigroup, or at a limit.
pub fn from_description(
    py: Python,
    description: &Description,
    limits: Limits,
) -> PyResult<Semigroup> {
    let work = |budget: &Budget| Ok(Semigroup::from_description(description, budget)?);
    let is_long = match description {
        Description::Gaps(points) | Description::Generators(points) => points.len() > LONG_LIST,
        _ => false,
    };
    if is_long {
        limits.run_long(py, work)
    } else {
        limits.run(py, work)
    }
}

/// A text in any encoding, with what the user says about it.
pub struct Text<'a> {
    pub bytes: &'a [u8],
    pub kind: InputKind,
    /// With a triangle, where the second triangle starts.
    pub q: &'a str,
    // The rest are the flags of the same names, where the user has set them.
    pub dimension: Option<usize>,
    pub size_line: Option<bool>,
    pub columns: Option<bool>,
}

/// Fails if the text is not of its kind or describes no semigroup, or at a limit.
pub fn from_text(py: Python, given: &Text, limits: Limits) -> PyResult<Semigroup> {
    let work = |budget: &Budget| {
        Ok(Noted::read(budget, |reader| {
            reader
                .with_dimension(given.dimension)
                .with_size_line(given.size_line)
                .with_columns(given.columns)
                .read_as(given.kind, &decode(given.bytes), Some(given.q))
        })?)
    };
    let noted = if given.bytes.len() > LONG_TEXT {
        limits.run_long(py, work)
    } else {
        limits.run(py, work)
    };
    noted?.warned(py)
}
