//! Carries out each command.

use clap::CommandFactory;
use propmod::{BadInput, Budget, Error, Semigroup};
use propmod_notation::{Format, Report, reports};

use crate::arguments::{Arguments, Command};
use crate::failure::{Failure, Outcome, REJECTED};
use crate::options::Options;
use crate::question::Question;
use crate::subject::Subject;
use crate::{batch, census, coq, fit, input, man, plot};

/// Checks a certificate against a semigroup, or with `elements` against the points of a fit.
fn verify(
    subject: &Subject,
    elements: Option<&str>,
    finite: bool,
    file: &str,
    options: &Options,
    budget: &Budget,
) -> Outcome {
    if file == "-" && (subject.is_standard_input() || elements == Some("-")) {
        return Err(Failure::bad_input(
            "the semigroup and the certificate cannot both come from standard input",
        ));
    }
    let budget = &budget.clone().without_search_on_reading();
    let reader = subject.reader(budget);
    let saved = |dimension| input::parse_file(file, budget, |text| reader.saved(text, dimension));
    let (verdict, report) = if let (Some(elements), Some(gaps)) = (elements, &subject.gaps) {
        let sample = fit::sample(elements, gaps, reader, budget)?.with_finite(finite);
        reports::checked_fit(saved(sample.dimension())?, sample, budget)?
    } else {
        let semigroup = subject.semigroup(options, budget)?;
        let (verdict, mut report) =
            reports::checked(saved(semigroup.dimension())?, &semigroup, budget)?;
        if options.format().is_for_people() {
            report = report.about(&semigroup, budget)?;
        }
        (verdict, report)
    };
    // A closed pipe must not turn a rejection into success.
    let status = if verdict.is_valid() { 0 } else { REJECTED };
    options
        .print(&report)
        .map(|_| status)
        .map_err(|failure| Failure {
            status: failure.status.max(status),
            ..failure
        })
}

/// Reads the semigroup, and prints the report that `ask` makes of it.
fn answer(
    subject: &Subject,
    options: &Options,
    budget: &Budget,
    ask: impl FnOnce(&Semigroup) -> Outcome<Report<'_>>,
) -> Outcome {
    let semigroup = subject.semigroup(options, budget)?;
    options.print_about(ask(&semigroup)?, &semigroup, budget)
}

fn all_gaps<'a>(semigroup: &'a Semigroup, budget: &Budget) -> Outcome<Report<'a>> {
    reports::gaps(semigroup, budget).map_err(|error| match error {
        Error::BadInput(BadInput::InfinitelyManyGaps(_)) => {
            Failure::from(error).with_hint("--within CORNER lists those in a box")
        }
        other => other.into(),
    })
}

pub fn run(Arguments { command, options }: &Arguments) -> Outcome {
    let budget = &options.budget();
    if options.format() == Format::Coq {
        return coq::run(command, options, budget);
    }
    match command {
        &Command::Check {
            ref subject,
            smallest,
            method,
            further,
            ref batch,
        } => {
            let question = Question {
                smallest,
                method,
                further,
                full: options.full,
                for_people: match batch {
                    Some(_) => options.chosen_format().is_some_and(Format::is_for_people),
                    None => options.format().is_for_people(),
                },
            };
            match batch {
                Some(file) => batch::run(file, subject.reader(budget), question, options, budget),
                None => options.print(&question.ask(&subject.semigroup(options, budget)?, budget)?),
            }
        }
        Command::Verify {
            subject,
            certificate,
            elements,
            finite,
        } => verify(
            subject,
            elements.as_deref(),
            *finite,
            certificate,
            options,
            budget,
        ),
        Command::Fit(arguments) => fit::run(arguments, options, budget),
        Command::Info(subject) => answer(subject, options, budget, |semigroup| {
            Ok(reports::info(semigroup, options.full, budget)?)
        }),
        Command::Gaps {
            subject,
            special,
            pseudo_frobenius,
            within,
        } => answer(subject, options, budget, |semigroup| {
            let chosen = match within {
                Some(corner) => {
                    semigroup.gaps_within(&corner_of(corner, semigroup, subject, budget)?, budget)
                }
                None if *special => semigroup.special_gaps(budget),
                None if *pseudo_frobenius => semigroup.pseudo_frobenius(budget),
                None => return all_gaps(semigroup, budget),
            };
            Ok(reports::points("gaps", chosen?))
        }),
        Command::Generators(subject) => answer(subject, options, budget, |semigroup| {
            Ok(reports::points("generators", semigroup.generators(budget)?))
        }),
        Command::Contains { subject, point } => answer(subject, options, budget, |semigroup| {
            let point = subject.reader(budget).point(point)?;
            Ok(reports::contains(semigroup, &point, budget)?)
        }),
        Command::Intervals(subject) => answer(subject, options, budget, |semigroup| {
            Ok(reports::intervals(semigroup, options.full, budget)?)
        }),
        Command::Geometry { subject, point } => answer(subject, options, budget, |semigroup| {
            let reader = subject.reader(budget);
            let point = point
                .as_ref()
                .map(|point| reader.point(point))
                .transpose()?;
            Ok(reports::geometry(
                semigroup,
                point.as_deref(),
                options.full,
                budget,
            )?)
        }),
        Command::Census(arguments) => census::run(arguments, options, budget),
        Command::Merge { shards, plot } => census::merge(shards, plot.as_deref(), options, budget),
        Command::Plot(arguments) => plot::semigroup(arguments, options, budget),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "propmod", &mut script);
            options.write(|out| Ok(out.write_all(&script).map(|()| 0)?))
        }
        Command::Man => {
            options.write(|out| Ok(man::write(&Arguments::command(), out).map(|()| 0)?))
        }
    }
}

/// The corner of a box; one number stands for all coordinates.
fn corner_of(
    text: &str,
    semigroup: &Semigroup,
    subject: &Subject,
    budget: &Budget,
) -> Outcome<propmod::Point> {
    let corner = subject.reader(budget).point(text)?;
    Ok(if let [side] = &corner[..] {
        vec![side.clone(); semigroup.dimension()]
    } else {
        corner
    })
}
