//! From shards to the table.

use std::collections::BTreeMap;

use super::Row;
use super::progress::Progress;
use super::tally::Tally;
use crate::error::{Error, Result};

/// Adds up the shards of one census, each with a name for messages. Any that is missing, repeated,
/// unfinished or from another run is bad input, and is named. Costs one pass over the counts.
pub fn merge<'a>(parts: impl IntoIterator<Item = (&'a str, &'a Progress)>) -> Result<Vec<Row>> {
    let parts: Vec<_> = parts.into_iter().collect();
    let run = |part: &Progress| (part.census(), part.shard().count(), part.plan_units());
    // The run that most parts belong to is taken as the one that is meant.
    let mut votes: Vec<(&Progress, usize)> = Vec::new();
    for (_, part) in &parts {
        match votes.iter_mut().find(|(other, _)| run(other) == run(part)) {
            Some((_, count)) => *count += 1,
            None => votes.push((part, 1)),
        }
    }
    let Some(&(model, _)) = votes.iter().rev().max_by_key(|(_, count)| *count) else {
        return Err(Error::invalid("there is no shard to merge"));
    };
    let mut faults = Vec::new();
    let mut seen = BTreeMap::new();
    let mut total = Tally::new(model.census());
    for (name, part) in parts {
        if run(part) != run(model) {
            faults.push(format!(
                "{name} is from another run: shard {} of {}, not one of {} of {}",
                part.shard(),
                part.census(),
                model.shard().count(),
                model.census()
            ));
        } else if let Some(earlier) = seen.insert(part.shard().index(), name) {
            faults.push(format!(
                "shard {} is repeated: {earlier} and {name}",
                part.shard()
            ));
        } else if !part.is_complete() {
            faults.push(format!(
                "{name} is unfinished: shard {} has {} of its {} units",
                part.shard(),
                part.units_done(),
                part.units()
            ));
        } else {
            total.add(&part.tally)?;
        }
    }
    let missing: Vec<u64> = (1..=model.shard().count())
        .filter(|index| !seen.contains_key(index))
        .collect();
    for stretch in missing.chunk_by(|a, b| a + 1 == *b) {
        let count = model.shard().count();
        faults.push(match stretch {
            [first, .., last] if stretch.len() > 4 => {
                format!("shards {first}/{count} to {last}/{count} are missing")
            }
            _ => stretch
                .iter()
                .map(|index| format!("shard {index}/{count} is missing"))
                .collect::<Vec<_>>()
                .join("\n"),
        });
    }
    if faults.is_empty() {
        Ok(model.census().rows(&total))
    } else {
        Err(Error::invalid(faults.join("\n")))
    }
}
