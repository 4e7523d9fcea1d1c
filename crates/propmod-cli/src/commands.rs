//! Carries out each command.

use clap::CommandFactory;
use propmod::{BadInput, Budget, Error, Integer, Point, Points};
use propmod_notation::{Format, Question, ReadError, Reader, reports};

use crate::arguments::{Arguments, CheckArguments, Command};
use crate::failure::{ANSWERED, Failure, Outcome, REJECTED};
use crate::options::Options;
use crate::subject::{Subject, Subjects};
use crate::{batch, census, compare, coq, fit, input, man, plot};

/// Runs the command, and returns its exit status or the failure that is still to be reported.
pub fn run(Arguments { command, options }: &Arguments) -> Outcome {
    let budget = &options.budget();
    if options.format() == Format::Coq {
        return coq::run(command, options, budget);
    }
    let context = Context { options, budget };
    let ask = |subjects: &Subjects, question: Question| context.ask(subjects, &question);
    match command {
        Command::Check(CheckArguments { subjects, flags }) => ask(subjects, flags.question()),
        Command::Verify {
            subject,
            certificate,
            elements,
            finite,
        } => context.verify(subject, certificate, elements.as_deref(), *finite),
        Command::Fit(arguments) => fit::run(arguments, options, budget),
        Command::Info(subjects) => ask(subjects, Question::Info),
        Command::Gaps {
            subjects,
            special,
            pseudo_frobenius,
            within,
        } => {
            let question = match context.optional_point(within.as_deref())? {
                None if *special => Question::SpecialGaps,
                None if *pseudo_frobenius => Question::PseudoFrobenius,
                within => Question::Gaps { within },
            };
            ask(subjects, question)
        }
        Command::Generators(subjects) => ask(subjects, Question::Generators),
        Command::Contains { subjects, point } => {
            ask(subjects, Question::Contains(context.point(point)?))
        }
        Command::Intervals(subjects) => ask(subjects, Question::Intervals),
        Command::Geometry { subjects, point } => {
            let point = context.optional_point(point.as_deref())?;
            ask(subjects, Question::Geometry { point })
        }
        Command::Apery { subjects, of } => {
            if of.as_deref() == Some("-") && subjects.is_standard_input() {
                return Err(Failure::bad_input(
                    "the semigroup and --of cannot both come from standard input",
                ));
            }
            let of = of.as_deref().map(|of| context.elements(of)).transpose()?;
            ask(subjects, Question::Apery { of })
        }
        Command::Presentation(subjects) => ask(subjects, Question::Presentation),
        Command::Ring(subjects) => ask(subjects, Question::Ring),
        Command::Compare(arguments) => compare::run(arguments, options, budget),
        Command::Inequalities {
            subjects,
            max_modulus,
        } => {
            let max_modulus = context.max_modulus(max_modulus)?;
            ask(subjects, Question::Inequalities { max_modulus })
        }
        Command::Census(arguments) => census::run(arguments, options, budget),
        Command::Merge { shards, plot } => census::merge(shards, plot.as_deref(), options, budget),
        Command::Plot(arguments) => plot::semigroup(arguments, options, budget),
        Command::Completions { shell } => {
            // The generator panics if its output fails, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "propmod", &mut script);
            options.print_bytes(&script)
        }
        Command::Man => {
            options.write(|out| Ok(man::write(&Arguments::command(), out)?))?;
            Ok(ANSWERED)
        }
    }
}

/// What every command on a semigroup works with.
#[derive(Clone, Copy)]
struct Context<'a> {
    options: &'a Options,
    budget: &'a Budget,
}

impl Context<'_> {
    fn point(self, text: &str) -> Outcome<Point> {
        let reader = Reader::new(self.budget);
        self.options
            .noting(reader, |reader| Ok(reader.point(text)?))
    }

    fn optional_point(self, text: Option<&str>) -> Outcome<Option<Point>> {
        text.map(|text| self.point(text)).transpose()
    }

    /// Reads the argument of `--of`. Bare numbers keep their order, as they may be the coordinates
    /// of one point.
    fn elements(self, argument: &str) -> Outcome<Points> {
        let Self { options, budget } = self;
        let copy = |text: &str| Ok::<_, ReadError>(text.to_owned());
        let text = input::parse_argument(argument, budget, copy)?;
        if let Ok(numbers) = self.point(&text) {
            return Ok(Points::from_numbers(numbers)?);
        }
        let no_gaps = "[]";
        let read = |reader: Reader| Ok(reader.sample(&text, no_gaps)?);
        let sample = options.noting(Reader::new(budget), read)?;
        Ok(Points::from_rows(
            sample.dimension(),
            sample.elements().iter().cloned(),
        )?)
    }

    fn max_modulus(self, text: &str) -> Outcome<Integer> {
        let numbers = self
            .point(text)
            .map_err(|failure| failure.in_file("--max-modulus"))?;
        let [number] = <[Integer; 1]>::try_from(numbers)
            .map_err(|_| Failure::bad_input("--max-modulus takes one positive integer"))?;
        Ok(number)
    }

    /// Prints the answer to the question, for the semigroup or for each line of the batch.
    fn ask(self, Subjects { subject, batch }: &Subjects, question: &Question) -> Outcome {
        let Self { options, budget } = self;
        if let Some(file) = batch {
            return batch::run(file, subject.reader(budget), question, options, budget);
        }
        let semigroup = subject.semigroup(options, budget)?;
        let detail = options.detail(options.format());
        let answer = if options.takes_a_part() {
            question.ask_in_part(&semigroup, detail, budget)
        } else {
            let report = question.ask(&semigroup, detail, budget);
            report.map(|report| (report, None))
        };
        let (report, stop) = answer.map_err(|error| with_way_out(error, question))?;
        let printed = options.print(&report);
        // A closed pipe must not turn a stop into success.
        stop.map_or(printed, |stop| Err(stop.into()))
    }

    /// Checks a certificate against a semigroup, or with `elements` against the points of a fit.
    fn verify(
        self,
        subject: &Subject,
        file: &str,
        elements: Option<&str>,
        finite: bool,
    ) -> Outcome {
        if file == "-" && (subject.is_standard_input() || elements == Some("-")) {
            return Err(Failure::bad_input(
                "the semigroup and the certificate cannot both come from standard input",
            ));
        }
        // The verdict must not depend on the search whose answer it is about.
        let budget = &self.budget.clone().without_search();
        let reader = subject.reader(budget);
        let roomy = &budget.for_certificates();
        let read_saved = |dimension| {
            self.options.noting(reader, |reader| {
                input::parse_file(file, roomy, |text| reader.answer_file(text, dimension))
            })
        };
        let (verdict, report) = if let (Some(elements), Some(gaps)) = (elements, &subject.gaps) {
            let read = |reader: Reader| fit::sample(elements, gaps, reader, budget);
            let sample = self.options.noting(reader, read)?.with_finite(finite);
            let saved = read_saved(sample.dimension())?;
            reports::checked_fit_file(saved, sample, budget)?
        } else {
            let semigroup = subject.semigroup(self.options, budget)?;
            let saved = read_saved(semigroup.dimension())?;
            let (verdict, mut report) = reports::checked_file(saved, &semigroup, budget)?;
            if self.options.format().is_for_people() {
                report = report.about(&semigroup, budget)?;
            }
            (verdict, report)
        };
        let status = if verdict.is_valid() {
            ANSWERED
        } else {
            REJECTED
        };
        if let Err(mut failure) = self.options.print(&report) {
            // A closed pipe must not turn a rejection into success.
            failure.status = failure.status.max(status);
            return Err(failure);
        }
        Ok(status)
    }
}

/// The failure of a question. If infinitely many gaps were to be listed, it names the way out.
fn with_way_out(error: Error, question: &Question) -> Failure {
    let is_infinite = matches!(error, Error::BadInput(BadInput::InfinitelyManyGaps(_)));
    let failure = Failure::from(error);
    match question {
        Question::Gaps { within: None } if is_infinite => {
            failure.with_hint("--within CORNER lists those in a box")
        }
        _ => failure,
    }
}
