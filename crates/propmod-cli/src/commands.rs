//! Carries out each command.

use clap::CommandFactory;
use propmod::{BadInput, Budget, Error, Limit, Rejection, Semigroup, Verdict};
use propmod_notation::{Certificate, Report, reports};

use crate::arguments::{Arguments, Command, Method, Options, Subject};
use crate::failure::{Failure, Outcome, REJECTED};
use crate::{batch, census, input, plot, stopping};

fn budget(options: &Options) -> Budget {
    let limits = [
        (Limit::Points, options.max_points),
        (Limit::Dimension, options.max_dimension),
        (Limit::Digits, options.max_digits),
        (Limit::ProofSteps, options.max_proof_steps),
    ];
    let budget = limits.into_iter().fold(Budget::default(), |budget, (limit, value)| {
        budget.with_limit(limit, value.unwrap_or(limit.default_value()))
    });
    if options.output.is_some() {
        stopping::catch_interrupts(&budget);
    }
    let Some(timeout) = options.timeout else { return budget };
    stopping::watch(timeout);
    budget.with_timeout(timeout)
}

impl Options {
    pub fn thread_pool(&self) -> Outcome<rayon::ThreadPool> {
        let builder = rayon::ThreadPoolBuilder::new()
            .num_threads(self.threads.map_or(0, usize::from))
            .stack_size(8 << 20);
        builder.build().map_err(|error| Failure::bad_input(format!("cannot start the threads: {error}")))
    }
}

/// How `check` is to answer.
#[derive(Clone, Copy)]
pub struct Question {
    smallest: bool,
    method: Method,
    for_people: bool,
}

impl Question {
    pub fn ask(self, semigroup: &Semigroup, budget: &Budget) -> propmod::Result<Report<'static>> {
        if self.method == Method::Paper {
            return Ok(reports::paper_answer(semigroup.check_by_paper(budget)?, semigroup.dimension()));
        }
        let answer = if self.smallest { semigroup.check_smallest(budget) } else { semigroup.check(budget) }?;
        if self.for_people {
            reports::explained(answer, semigroup, budget)
        } else {
            Ok(reports::answer(answer, semigroup.dimension()))
        }
    }
}

fn verify(subject: &Subject, file: &str, options: &Options, budget: &Budget) -> Outcome {
    if file == "-" && subject.is_standard_input() {
        return Err(Failure::bad_input(
            "the semigroup and the certificate cannot both come from standard input",
        ));
    }
    let semigroup = subject.semigroup(budget)?;
    let (verdict, answer) = match input::parse_file(file, budget, |text| {
        subject.reader(budget).certificate(text, semigroup.dimension())
    })? {
        Certificate::Whole(answer) => (semigroup.verify(&answer, budget)?, Some(answer)),
        Certificate::Damaged(reason) => (Verdict::Rejected(Rejection { step: None, reason }), None),
    };
    // A closed pipe must not turn a rejection into success.
    let status = if verdict.is_valid() { 0 } else { REJECTED };
    options
        .print(&reports::verdict(&verdict, answer.as_ref()))
        .map(|_| status)
        .map_err(|failure| Failure { status: failure.status.max(status), ..failure })
}

fn man_page(out: &mut dyn std::io::Write) -> std::io::Result<()> {
    let command = Arguments::command();
    clap_mangen::Man::new(command.clone()).render(out)?;
    for subcommand in command.get_subcommands() {
        // Each command's own page, with its sections one level down.
        let (page, mut text) = (clap_mangen::Man::new(subcommand.clone()), Vec::new());
        page.render_description_section(&mut text)?;
        page.render_options_section(&mut text)?;
        page.render_extra_section(&mut text)?;
        let text = String::from_utf8_lossy(&text)
            .replace(".SH EXTRA", ".PP")
            .replace(".SH DESCRIPTION", ".PP")
            .replace(".SH", ".SS");
        writeln!(out, ".SH \"PROPMOD {}\"\n{text}", subcommand.get_name().to_uppercase())?;
    }
    Ok(())
}

pub fn run(Arguments { command, options }: &Arguments) -> Outcome {
    let budget = &budget(options);
    match command {
        &Command::Check { ref subject, smallest, method, ref batch } => {
            let question = Question {
                smallest,
                method,
                for_people: batch.is_none() && options.format().is_for_people(),
            };
            match batch {
                Some(file) => batch::run(file, subject.reader(budget), question, options, budget),
                None => options.print(&question.ask(&subject.semigroup(budget)?, budget)?),
            }
        }
        Command::Verify { subject, certificate } => verify(subject, certificate, options, budget),
        Command::Info(subject) => {
            options.print(&reports::info(&subject.semigroup(budget)?, options.full, budget)?)
        }
        Command::Gaps { subject, special, pseudo_frobenius, within } => {
            let semigroup = subject.semigroup(budget)?;
            let report = match within {
                Some(corner) => reports::points(
                    "gaps",
                    semigroup.gaps_within(&corner_of(corner, &semigroup, subject, budget)?, budget)?,
                ),
                None if *special => reports::points("gaps", semigroup.special_gaps(budget)?),
                None if *pseudo_frobenius => reports::points("gaps", semigroup.pseudo_frobenius(budget)?),
                None => reports::gaps(&semigroup, budget).map_err(|error| match error {
                    Error::BadInput(BadInput::InfinitelyManyGaps(_)) => {
                        Failure::from(error).with_hint("--within CORNER lists those in a box")
                    }
                    other => other.into(),
                })?,
            };
            options.print(&report)
        }
        Command::Generators(subject) => {
            options.print(&reports::points("generators", subject.semigroup(budget)?.generators(budget)?))
        }
        Command::Contains { subject, point } => options.print(&reports::contains(
            &subject.semigroup(budget)?,
            &subject.reader(budget).point(point)?,
            budget,
        )?),
        Command::Intervals(subject) => {
            options.print(&reports::intervals(&subject.semigroup(budget)?, options.full, budget)?)
        }
        Command::Geometry { subject, point } => {
            let point = point.as_ref().map(|point| subject.reader(budget).point(point)).transpose()?;
            options.print(&reports::geometry(
                &subject.semigroup(budget)?,
                point.as_deref(),
                options.full,
                budget,
            )?)
        }
        Command::Census(arguments) => census::run(arguments, options, budget),
        Command::Merge { shards, plot } => census::merge(shards, plot.as_deref(), options, budget),
        Command::Plot(arguments) => plot::semigroup(arguments, options, budget),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "propmod", &mut script);
            options.write(|out| Ok(out.write_all(&script).map(|()| 0)?))
        }
        Command::Man => options.write(|out| Ok(man_page(out).map(|()| 0)?)),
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
    Ok(if let [side] = &corner[..] { vec![side.clone(); semigroup.dimension()] } else { corner })
}
