//! Checkpoints and shards of a census, as one line of JSON with a version and a checksum.

use propmod::census::{Census, Progress};
use propmod::{Error, Result};
use serde::{Deserialize, Serialize};

/// The latest version of a checkpoint or shard. It also fixes the units of work of each census.
/// A census by genus has the units of version 1, and is written in that.
pub const CHECKPOINT_VERSION: u32 = 2;

const KIND: &str = "propmod census shard";

#[derive(Serialize, Deserialize)]
struct Stored {
    kind: String,
    format_version: u32,
    dimension: usize,
    max_genus: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    max_frobenius: Option<u32>,
    all: bool,
    up_to_permutation: bool,
    shard: String,
    complete: bool,
    plan_units: u64,
    done_before: u64,
    also_done: Vec<u64>,
    /// Not `rows`, so that no program takes them for a result.
    partial_counts: [Vec<u128>; 4],
    /// The CRC-32 of this record with 0 here.
    checksum: u32,
}

impl Stored {
    fn text(&self) -> String {
        serde_json::to_string(self).expect("numbers and strings can be written")
    }
}

/// The text of a checkpoint or shard.
pub fn write_progress(progress: &Progress) -> String {
    let Census {
        dimension,
        max_genus,
        max_frobenius,
        all,
        up_to_permutation,
        ..
    } = progress.census();
    let (done_before, also_done) = progress.turns_done();
    let mut stored = Stored {
        kind: KIND.into(),
        format_version: if max_frobenius.is_some() { 2 } else { 1 },
        dimension,
        max_genus,
        max_frobenius,
        all,
        up_to_permutation,
        shard: progress.shard().to_string(),
        complete: progress.is_complete(),
        plan_units: progress.plan_units(),
        done_before,
        also_done,
        partial_counts: progress.partial_counts().clone(),
        checksum: 0,
    };
    stored.checksum = crc32fast::hash(stored.text().as_bytes());
    stored.text() + "\n"
}

/// Reads a checkpoint or shard. The error says what is wrong with it, to follow its name.
pub fn read_progress(text: &str) -> Result<Progress> {
    #[derive(Deserialize)]
    struct Head {
        kind: Option<String>,
        format_version: Option<u32>,
    }
    let damaged = |reason: &dyn std::fmt::Display| Error::invalid(format!("is damaged: {reason}"));
    match serde_json::from_str::<Head>(text).map_err(|error| damaged(&error))? {
        Head { kind, .. } if kind.as_deref() != Some(KIND) => {
            return Err(Error::invalid("is no shard or checkpoint of a census"));
        }
        Head {
            format_version: Some(version),
            ..
        } if version > CHECKPOINT_VERSION => {
            return Err(Error::invalid(format!(
                "has format version {version}, but this release reads up to {CHECKPOINT_VERSION}"
            )));
        }
        _ => {}
    }
    let mut stored: Stored = serde_json::from_str(text).map_err(|error| damaged(&error))?;
    if std::mem::take(&mut stored.checksum) != crc32fast::hash(stored.text().as_bytes()) {
        return Err(damaged(&"its checksum does not match"));
    }
    let mut census = Census::new(stored.dimension, stored.max_genus)
        .with_all(stored.all)
        .with_classes(stored.up_to_permutation);
    census.max_frobenius = stored.max_frobenius;
    let progress = stored.shard.parse().and_then(|shard| {
        Progress::from_parts(
            census,
            shard,
            stored.plan_units,
            (stored.done_before, stored.also_done),
            stored.partial_counts,
        )
    });
    progress.map_err(|error| damaged(&error))
}
