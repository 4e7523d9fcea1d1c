//! Carries out each command.

use clap::CommandFactory;
use propmod::{BadInput, Budget, Error, Rejection, Semigroup, Verdict};
use propmod_notation::{Certificate, Format, Report, reports};

use crate::arguments::{Arguments, Command};
use crate::failure::{Failure, Outcome, REJECTED};
use crate::options::Options;
use crate::question::Question;
use crate::subject::Subject;
use crate::{batch, census, input, man, plot};

fn verify(subject: &Subject, file: &str, options: &Options, budget: &Budget) -> Outcome {
    if file == "-" && subject.is_standard_input() {
        return Err(Failure::bad_input(
            "the semigroup and the certificate cannot both come from standard input",
        ));
    }
    let semigroup = subject.semigroup(options, budget)?;
    let (verdict, answer) = match input::parse_file(file, budget, |text| {
        subject
            .reader(budget)
            .certificate(text, semigroup.dimension())
    })? {
        Certificate::Whole(answer) => (semigroup.verify(&answer, budget)?, Some(answer)),
        Certificate::Damaged(reason) => (Verdict::Rejected(Rejection { step: None, reason }), None),
    };
    // A closed pipe must not turn a rejection into success.
    let status = if verdict.is_valid() { 0 } else { REJECTED };
    options
        .print_about(
            reports::verdict(&verdict, answer.as_ref()),
            &semigroup,
            budget,
        )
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
    match command {
        &Command::Check {
            ref subject,
            smallest,
            method,
            ref batch,
        } => {
            let question = Question {
                smallest,
                method,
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
        } => verify(subject, certificate, options, budget),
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
