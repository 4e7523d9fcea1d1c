//! The command `fit`.

use clap::Args;
use propmod::{Budget, Sample};
use propmod_notation::{ReadError, Reader, reports};

use crate::failure::{Failure, Outcome};
use crate::input::parse_argument;
use crate::options::Options;
use crate::subject::Hints;

// The arguments of `fit`. The doc comments of the fields are their help.
#[derive(Args)]
#[command(about = None)]
pub struct FitArguments {
    /// Where it must hold: a list in any notation, a file, or - for standard input
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    elements: String,
    /// Where it must fail, given like the elements
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    gaps: String,
    /// Ask for an inequality with finitely many gaps
    #[arg(long)]
    finite: bool,
    /// Find the inequality with the least modulus
    #[arg(long)]
    smallest: bool,
    #[command(flatten)]
    hints: Hints,
}

/// Reads the arguments of `--elements` and `--gaps`.
/// Fails if either is no list of points, or if both are standard input.
pub fn sample(elements: &str, gaps: &str, reader: Reader, budget: &Budget) -> Outcome<Sample> {
    if elements == "-" && gaps == "-" {
        return Err(Failure::bad_input(
            "the elements and the gaps cannot both come from standard input",
        ));
    }
    // The two texts are read together, since one may tell the dimension of the other.
    let text_of = |argument: &str| {
        parse_argument(argument, budget, |text| Ok::<_, ReadError>(text.to_owned()))
    };
    Ok(reader.sample(&text_of(elements)?, &text_of(gaps)?)?)
}

/// Prints an inequality that fits the points, or the proof that there is none.
pub fn run(arguments: &FitArguments, options: &Options, budget: &Budget) -> Outcome {
    let reader = arguments.hints.reader(budget);
    let points = options.noting(reader, |reader| {
        sample(&arguments.elements, &arguments.gaps, reader, budget)
    })?;
    let sample = points.with_finite(arguments.finite);
    let found = if arguments.smallest {
        sample.fit_smallest(budget)
    } else {
        sample.fit(budget)
    };
    options.print(&reports::fit(found?, &sample, budget)?)
}
