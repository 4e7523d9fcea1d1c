//! The commands `census` and `merge`.

mod count;

use std::ops::ControlFlow;
use std::path::Path;

use propmod::census::{self, Census, Row, Shard};
use propmod::{Budget, Semigroup};
use propmod_notation::{Format, reports, write_progress};

use crate::arguments::CensusArguments;
use crate::failure::{ANSWERED, Failure, Outcome};
use crate::options::Options;
use crate::output::Listing;
use crate::plot;

/// The columns of a listing as CSV.
const COLUMNS: [&str; 5] = [
    "dimension",
    "generators",
    "gaps",
    "proportionally_modular",
    "inequality",
];

/// Writes each semigroup from `min_genus` on as it is found; with `only_no`, just those that are
/// not proportionally modular.
fn list(
    mut census: Census,
    min_genus: u32,
    only_no: bool,
    options: &Options,
    budget: &Budget,
) -> Outcome {
    let max_genus = census.max_genus;
    if min_genus > max_genus {
        return Err(Failure::bad_input(format!(
            "--min-genus {min_genus} is above --max-genus {max_genus}"
        )));
    }
    if min_genus < max_genus {
        // A last genus that is out of reach is refused before the others are listed.
        census.list(budget, |_, _| ControlFlow::Break(()))?;
    }
    let listing = Listing {
        format: options.chosen_format().unwrap_or(Format::Json),
        style: options.style(),
        columns: &COLUMNS,
    };
    options.write(|out| {
        listing.write_header(out)?;
        let mut write = |semigroup: &Semigroup, is_yes: bool| {
            let report = reports::listed(semigroup, is_yes, budget)?;
            listing.write_entry(&report, out)
        };
        for genus in min_genus..=max_genus {
            census.max_genus = genus;
            let mut written = Ok(());
            census.list(budget, |semigroup, is_yes| {
                if !(only_no && is_yes) {
                    written = write(&semigroup, is_yes);
                }
                match written {
                    Ok(()) => ControlFlow::Continue(()),
                    Err(_) => ControlFlow::Break(()),
                }
            })?;
            written?;
        }
        Ok(())
    })?;
    Ok(ANSWERED)
}

/// Prints the table before it draws it, so that a long count is not lost to a picture that fails.
fn show_table(
    rows: &[Row],
    dimension: usize,
    picture: Option<&Path>,
    options: &Options,
) -> Outcome {
    options.print(&reports::census(rows, dimension))?;
    match picture {
        Some(path) => plot::census(rows, dimension, path),
        None => Ok(ANSWERED),
    }
}

/// Fails now for a path that would otherwise fail at the end of a long run.
fn check_paths(picture: Option<&Path>, options: &Options) -> Outcome<()> {
    if let Some(path) = picture {
        plot::kind(path)?;
    }
    for path in [options.output.as_deref(), picture].into_iter().flatten() {
        // The parent of a bare name is the empty path.
        let is_missing = |folder: &Path| folder != "" && !folder.is_dir();
        if path.parent().is_some_and(is_missing) {
            return Err(Failure::bad_input(format!(
                "cannot write {}: there is no such folder",
                path.display()
            )));
        }
    }
    Ok(())
}

/// Lists the semigroups, counts one shard for a later `merge`, or counts all and shows the table.
pub fn run(arguments: &CensusArguments, options: &Options, budget: &Budget) -> Outcome {
    let only_no = arguments.not_proportionally_modular;
    // The noes are met only on a walk through all semigroups.
    let mut census = Census::new(arguments.dimension, arguments.max_genus.unwrap_or(0))
        .with_all(arguments.all || only_no)
        .with_classes(arguments.up_to_permutation);
    census.max_frobenius = arguments.max_frobenius;
    if arguments.list {
        let min_genus = arguments.min_genus.unwrap_or(census.max_genus);
        return list(census, min_genus, only_no, options, budget);
    }
    let picture = arguments.plot.as_deref();
    check_paths(picture, options)?;
    let shard = arguments.shard.unwrap_or(Shard::WHOLE);
    let checkpoint = arguments.checkpoint.as_deref();
    let progress = count::count(census, shard, checkpoint, options, budget)?;
    if arguments.shard.is_some() {
        return options.print_bytes(write_progress(&progress).as_bytes());
    }
    let rows = census::merge([("the census", &progress)])?;
    show_table(&rows, census.dimension, picture, options)
}

/// Adds up the shards in the files with these names, and shows the table.
/// Fails with all faults at once, so that one run names every shard that has to be counted again.
pub fn merge(
    names: &[String],
    picture: Option<&Path>,
    options: &Options,
    budget: &Budget,
) -> Outcome {
    let mut shards = Vec::new();
    let mut faults = Vec::new();
    for name in names {
        budget.check()?;
        match count::load(name, budget) {
            Ok(progress) => shards.push((name.as_str(), progress)),
            Err(failure) => faults.push(failure.message),
        }
    }
    // If no file could be read, their faults say it all.
    if let Some((_, first)) = shards.first() {
        let dimension = first.census().dimension;
        match census::merge(shards.iter().map(|(name, progress)| (*name, progress))) {
            Ok(rows) if faults.is_empty() => return show_table(&rows, dimension, picture, options),
            Ok(_) => {}
            Err(error) => faults.push(error.to_string()),
        }
    }
    Err(Failure::bad_input(faults.join("\n")))
}
