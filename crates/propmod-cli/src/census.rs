//! `census` and `merge`: progress, checkpoints and shards.

use std::io::IsTerminal;
use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use propmod::Budget;
use propmod::census::{self, Census, Progress, Row, Shard};
use propmod_notation::{Format, read_progress, reports, write_progress};

use crate::arguments::CensusArguments;
use crate::failure::{Failure, Outcome};
use crate::options::Options;
use crate::{input, output, plot, stopping};

/// A kill loses at most this much finished work, or a hundred times what a save takes.
const SAVE_EVERY: Duration = Duration::from_millis(500);

fn load(name: &str, budget: &Budget) -> Outcome<Progress> {
    let parsed = input::parse_file(name, budget, |text| Ok::<_, Failure>(read_progress(text)))?;
    parsed.map_err(|fault| Failure::bad_input(format!("{name} {fault}")))
}

fn save(path: &Path, progress: &Progress) -> Outcome<()> {
    output::replace(path, |out| {
        Ok(out.write_all(write_progress(progress).as_bytes())?)
    })
}

/// The progress in the checkpoint, or `fresh` if there is none yet. A foreign file is left alone.
fn resume(path: &Path, fresh: Progress, budget: &Budget) -> Outcome<Progress> {
    if path
        .metadata()
        .map_or(true, |metadata| metadata.len() == 0 && metadata.is_file())
    {
        return save(path, &fresh).map(|()| fresh);
    }
    let saved = load(&path.to_string_lossy(), budget)?;
    let describe =
        |progress: &Progress| format!("shard {} of {}", progress.shard(), progress.census());
    if describe(&saved) != describe(&fresh) {
        return Err(Failure::bad_input(format!(
            "{} is from another run: {}, not {}",
            path.display(),
            describe(&saved),
            describe(&fresh)
        )));
    }
    Ok(saved)
}

fn progress_bar(progress: &Progress) -> ProgressBar {
    if !std::io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template(
        "{wide_bar} {percent:>3}%  {elapsed} so far, about {eta} left",
    )
    .expect("the template is valid");
    ProgressBar::new(progress.units())
        .with_style(style)
        .with_position(progress.units_done())
}

fn count(
    census: Census,
    arguments: &CensusArguments,
    options: &Options,
    budget: &Budget,
) -> Outcome<Progress> {
    let plan = census.plan(budget)?;
    let checkpoint = arguments.checkpoint.as_deref();
    let mut progress = plan.start(arguments.shard.unwrap_or(Shard::WHOLE));
    if let Some(path) = checkpoint {
        stopping::catch_interrupts(budget);
        progress = resume(path, progress, budget)?;
    }
    let bar = progress_bar(&progress);
    let mut next_save = Instant::now() + SAVE_EVERY;
    let mut saved = Ok(());
    let observe = |progress: &Progress| {
        bar.set_position(progress.units_done());
        if let Some(path) = checkpoint.filter(|_| saved.is_ok() && Instant::now() >= next_save) {
            let start = Instant::now();
            saved = save(path, progress).inspect_err(|_| budget.cancel());
            next_save = Instant::now() + SAVE_EVERY.max(100 * start.elapsed());
        }
    };
    let outcome = options
        .thread_pool()?
        .install(|| plan.advance(&mut progress, budget, observe));
    bar.finish_and_clear();
    saved.and_then(|()| checkpoint.map_or(Ok(()), |path| save(path, &progress)))?;
    let done = format!(
        "{} of {} units of work are done",
        progress.units_done(),
        progress.units()
    );
    let hint = checkpoint.map_or(
        format!("{done}; --checkpoint FILE would keep them"),
        |path| {
            format!(
                "{done} and saved in {}; the same command resumes",
                path.display()
            )
        },
    );
    outcome
        .map(|()| progress)
        .map_err(|error| Failure::from(error).with_hint(&hint))
}

fn list(census: Census, only_no: bool, options: &Options, budget: &Budget) -> Outcome {
    const COLUMNS: [&str; 5] = [
        "dimension",
        "generators",
        "gaps",
        "proportionally_modular",
        "inequality",
    ];
    let format = options.chosen_format().unwrap_or(Format::Json);
    options.write(|out| {
        if format == Format::Csv {
            writeln!(out, "{}", COLUMNS.join(","))?;
        }
        let mut written = Ok(());
        census.list(budget, |semigroup, is_yes| {
            if !(only_no && is_yes) {
                written = reports::listed(&semigroup, is_yes, budget)
                    .map_err(Failure::from)
                    .and_then(|report| {
                        if format == Format::Csv {
                            report.write_csv_row(&COLUMNS, out)
                        } else {
                            report.write(format, options.style(), out)
                        }?;
                        Ok(write!(
                            out,
                            "{}",
                            if format.is_for_people() { "\n" } else { "" }
                        )?)
                    });
            }
            if written.is_ok() {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        written.map(|()| 0)
    })
}

/// Prints the table before it draws it, so that a long count is not lost to a picture that fails.
fn finish(rows: &[Row], dimension: usize, picture: Option<&Path>, options: &Options) -> Outcome {
    options.print(&reports::census(rows, dimension))?;
    picture.map_or(Ok(0), |path| plot::census(rows, dimension, path))
}

pub fn run(arguments: &CensusArguments, options: &Options, budget: &Budget) -> Outcome {
    let only_no = arguments.not_proportionally_modular;
    let mut census = Census::new(arguments.dimension, arguments.max_genus.unwrap_or(0))
        .with_all(arguments.all || only_no)
        .with_classes(arguments.up_to_permutation);
    census.max_frobenius = arguments.max_frobenius;
    if arguments.list {
        return list(census, only_no, options, budget);
    }
    // What would fail at the end of a long run fails now.
    arguments.plot.as_deref().map(plot::kind).transpose()?;
    for path in options.output.iter().chain(&arguments.plot) {
        if path
            .parent()
            .is_some_and(|folder| folder != "" && !folder.is_dir())
        {
            return Err(Failure::bad_input(format!(
                "cannot write {}: there is no such folder",
                path.display()
            )));
        }
    }
    let progress = count(census, arguments, options, budget)?;
    if arguments.shard.is_some() {
        return options.write(|out| {
            Ok(out
                .write_all(write_progress(&progress).as_bytes())
                .map(|()| 0)?)
        });
    }
    finish(
        &census::merge([("the census", &progress)])?,
        census.dimension,
        arguments.plot.as_deref(),
        options,
    )
}

pub fn merge(
    names: &[String],
    picture: Option<&Path>,
    options: &Options,
    budget: &Budget,
) -> Outcome {
    let mut parts = Vec::new();
    let mut faults = Vec::new();
    for name in names {
        budget.check()?;
        match load(name, budget) {
            Ok(progress) => parts.push((name.as_str(), progress)),
            Err(failure) => faults.push(failure.message),
        }
    }
    match census::merge(parts.iter().map(|(name, progress)| (*name, progress))) {
        Ok(rows) if faults.is_empty() => {
            finish(&rows, parts[0].1.census().dimension, picture, options)
        }
        other => {
            faults.extend(
                other
                    .err()
                    .filter(|_| !parts.is_empty())
                    .map(|error| error.to_string()),
            );
            Err(Failure::bad_input(faults.join("\n")))
        }
    }
}
