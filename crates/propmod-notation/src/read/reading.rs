//! What a text is taken to list.

use std::fmt;

use propmod::{Integer, Points};

/// What a list of points is to its semigroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Its gaps.
    Gaps,
    /// Generators.
    Generators,
}

impl fmt::Display for Role {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Role::Gaps => "gaps",
            Role::Generators => "generators",
        })
    }
}

/// One way to take a text.
#[derive(PartialEq)]
pub(super) struct Reading {
    pub points: Points,
    /// How it differs from another reading, and the flag that chooses it.
    pub meaning: &'static str,
}

impl From<Points> for Reading {
    fn from(points: Points) -> Self {
        Self {
            points,
            meaning: "",
        }
    }
}

/// A list without inner lists: numbers, or else one point.
pub(super) fn flat_readings(
    numbers: Vec<Integer>,
    dimension: Option<usize>,
    may_be_point: bool,
) -> propmod::Result<Vec<Reading>> {
    let point = |n| {
        Points::from_rows(
            n,
            Some(numbers.clone()).filter(|numbers| !numbers.is_empty()),
        )
    };
    if let Some(n) = dimension.filter(|&n| n != 1) {
        return Ok(vec![point(n)?.into()]);
    }
    let other = (may_be_point && dimension.is_none() && numbers.len() > 1)
        .then(|| point(numbers.len()))
        .transpose()?;
    let other = other.map(|points| Reading {
        points,
        meaning: "one point (--dimension with its length)",
    });
    Ok([Reading {
        points: Points::from_numbers(numbers)?,
        meaning: "numbers (--dimension 1)",
    }]
    .into_iter()
    .chain(other)
    .collect())
}
