//! `--format coq`, which only the main question of `check` takes.

use propmod::{Budget, Error};
use propmod_notation::{Method, Question};

use crate::arguments::{CheckArguments, Command};
use crate::failure::{Failure, Outcome};
use crate::options::Options;
use crate::subject::Subjects;

fn refuse(reason: &str) -> Outcome {
    Err(Failure::bad_input(format!("the format coq {reason}")))
}

/// Writes the file for Coq. Any other use of the format is refused before its work starts.
pub fn run(command: &Command, options: &Options, budget: &Budget) -> Outcome {
    let Command::Check(CheckArguments {
        subjects: Subjects { subject, batch },
        flags,
    }) = command
    else {
        return refuse("holds a proof, and only check writes it");
    };
    if batch.is_some() {
        return refuse("is one file for one semigroup, so it does not go with --batch");
    }
    let Question::Check(method) = flags.question() else {
        return refuse("does not hold the answers to --system, --modular and --quotient");
    };
    if method == Method::Paper {
        return refuse("needs a certificate, which --method paper does not give for a no");
    }
    let semigroup = subject.semigroup(options, budget)?;
    let decide = || {
        let answer = method.decide(&semigroup, budget)?;
        answer.ok_or_else(|| Error::invalid("this method gives no proof for Coq"))
    };
    let file = propmod_notation::coq(&semigroup, decide, budget)?;
    options.print_bytes(file.as_bytes())
}
