//! The table of a census, and the lines of a listing.

use propmod::census::Row;
use propmod::{Budget, Result, Semigroup};

use crate::report::{Report, Value};

/// The rows of a census, each with the share of the proportionally modular ones if all were counted.
pub fn census(rows: &[Row], dimension: usize) -> Report<'static> {
    let record = |row: &Row| {
        let counts = [
            match row.frobenius {
                Some(frobenius) => ("frobenius", Some(frobenius.into())),
                None => ("genus", Some(row.genus.into())),
            },
            ("all", row.all),
            ("proportionally_modular", Some(row.proportionally_modular)),
            ("all_classes", row.all_classes),
            (
                "proportionally_modular_classes",
                row.proportionally_modular_classes,
            ),
        ];
        let counts = counts
            .into_iter()
            .filter_map(|(name, count)| Some((name, Value::from(count?))));
        let share = row.all.map(|all| {
            (
                "share",
                Value::Decimal(format!(
                    "{:.3e}",
                    row.proportionally_modular as f64 / all as f64
                )),
            )
        });
        Value::Record(counts.chain(share).collect())
    };
    Report::default()
        .with("dimension", dimension)
        .with_main("rows", Value::list(rows.iter().map(record)))
}

/// One semigroup of a listing, in a form that a batch reads.
/// Fails only at a limit or the time-out.
pub fn listed(semigroup: &Semigroup, is_yes: bool, budget: &Budget) -> Result<Report<'static>> {
    let inequality = if is_yes {
        semigroup.check(budget)?.inequality().cloned()
    } else {
        None
    };
    Ok(Report::default()
        .with("dimension", semigroup.dimension())
        .with("generators", semigroup.generators(budget)?)
        .with("gaps", semigroup.gaps(budget)?.to_points()?)
        .with("proportionally_modular", is_yes)
        .with_some("inequality", inequality))
}
