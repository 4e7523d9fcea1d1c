//! How two semigroups lie.

use propmod::{Budget, Result, Semigroup};

use super::naming::name;
use crate::report::{Audience, Report};
use crate::value::Value;

/// Whether either semigroup holds the other, with a point for each inclusion that fails.
/// It is bad input if the dimensions differ.
pub fn compare(first: &Semigroup, second: &Semigroup, budget: &Budget) -> Result<Report<'static>> {
    let found = first.compare(second, budget)?;
    let (relation, verdict) = match (&found.only_in_first, &found.only_in_second) {
        (None, None) => ("equal", "The semigroups are equal."),
        (None, Some(_)) => (
            "subset",
            "The first semigroup is a proper subset of the second.",
        ),
        (Some(_), None) => (
            "superset",
            "The second semigroup is a proper subset of the first.",
        ),
        (Some(_), Some(_)) => ("neither", "Neither semigroup is a subset of the other."),
    };
    Ok(Report::default()
        .saying(verdict)
        .for_programs("dimension", first.dimension())
        .for_programs("relation", relation)
        .with_some("only_in_first", found.only_in_first.map(Value::tuple))
        .with_some("only_in_second", found.only_in_second.map(Value::tuple)))
}

/// As [`compare`], and text and LaTeX name both semigroups.
pub(crate) fn compare_by_name(
    first: &Semigroup,
    second: &Semigroup,
    budget: &Budget,
) -> Result<Report<'static>> {
    Ok(compare(first, second, budget)?
        .with_first("second", name(second, budget)?, Audience::People)
        .with_first("first", name(first, budget)?, Audience::People))
}
