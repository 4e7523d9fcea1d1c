//! The flags that every command takes: where and how it writes, and what stops it.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use propmod::{Budget, Limit, Semigroup};
use propmod_notation::{Format, Report, Style};

use crate::failure::{Failure, Outcome};
use crate::{output, stopping};

#[derive(Args)]
#[command(next_help_heading = "Output and limits")]
pub struct Options {
    /// The notation of the result
    #[arg(long, global = true, ignore_case = true, value_parser = formats())]
    pub format: Option<Format>,
    /// Short for --format json
    #[arg(long, global = true)]
    pub json: bool,
    /// Shorten no list, leave out nothing that is costly, and show proofs
    #[arg(long, global = true)]
    pub full: bool,
    /// Write the result to a file, which is replaced only when the result is whole
    #[arg(short, long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Threads for a batch or a census [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=4096))]
    pub threads: Option<u16>,
    /// Stop with status 3 after this time
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// The most gaps or generators to list or store [default: 50000000]
    #[arg(long, global = true, value_name = "N")]
    pub max_points: Option<u64>,
    /// The greatest dimension [default: 256]
    #[arg(long, global = true, value_name = "N")]
    pub max_dimension: Option<u64>,
    /// The most digits of a number [default: 5000]
    #[arg(long, global = true, value_name = "N")]
    pub max_digits: Option<u64>,
    /// The most steps of a proof [default: 2000000]
    #[arg(long, global = true, value_name = "N")]
    pub max_proof_steps: Option<u64>,
    /// The most splits on one path of a proof [default: 100000]
    #[arg(long, global = true, value_name = "N")]
    pub max_proof_depth: Option<u64>,
}

fn formats() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::named().map(|(name, _)| name))
        .try_map(|name| name.parse::<Format>())
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse::<f64>()
        .ok()
        .filter(|seconds| *seconds >= 0.0)
        .ok_or("expected a number of seconds that is not negative")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

impl Options {
    /// The limits and the time-out, which starts now.
    pub fn budget(&self) -> Budget {
        let limits = [
            (Limit::Points, self.max_points),
            (Limit::Dimension, self.max_dimension),
            (Limit::Digits, self.max_digits),
            (Limit::ProofSteps, self.max_proof_steps),
            (Limit::ProofDepth, self.max_proof_depth),
        ];
        let budget = limits
            .into_iter()
            .fold(Budget::default(), |budget, (limit, value)| {
                budget.with_limit(limit, value.unwrap_or(limit.default_value()))
            });
        if self.output.is_some() {
            stopping::catch_interrupts(&budget);
        }
        let Some(timeout) = self.timeout else {
            return budget;
        };
        stopping::watch(timeout);
        budget.with_timeout(timeout)
    }

    pub fn thread_pool(&self) -> Outcome<rayon::ThreadPool> {
        let builder = rayon::ThreadPoolBuilder::new()
            .num_threads(self.threads.map_or(0, usize::from))
            .stack_size(8 << 20);
        builder
            .build()
            .map_err(|error| Failure::bad_input(format!("cannot start the threads: {error}")))
    }

    /// The format that was asked for, if any.
    pub fn chosen_format(&self) -> Option<Format> {
        if self.json {
            Some(Format::Json)
        } else {
            self.format
        }
    }

    pub fn format(&self) -> Format {
        self.chosen_format().unwrap_or_default()
    }

    pub fn style(&self) -> Style {
        let mut style = Style::default();
        style.terminal = self.output.is_none() && io::stdout().is_terminal();
        style.colour =
            style.terminal && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        style.full = self.full;
        style
    }

    /// Writes to `--output`, or else to standard output.
    pub fn write<T>(&self, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
        match self.output.as_deref().filter(|path| *path != "-") {
            Some(path) => output::replace(path, write),
            None => output::buffered(io::stdout().lock(), write),
        }
    }

    /// A remark on standard error. GAP reads that stream with the result, so there it is a comment.
    pub fn note(&self, remark: &str) {
        let comment = if self.format() == Format::Gap {
            "# "
        } else {
            ""
        };
        // A remark that cannot be printed is no reason to withhold the result.
        let _ = writeln!(io::stderr(), "{comment}note: {remark}");
    }

    /// Says so if the name of the output suggests another format than the text that it gets.
    fn note_extension(&self) {
        let extension = self
            .output
            .as_ref()
            .and_then(|path| path.extension()?.to_str());
        let flag = match extension.map(str::to_lowercase).as_deref() {
            Some("json" | "jsonl") => "--json",
            Some("csv") => "--format csv",
            Some("tex") => "--format latex",
            Some("g" | "gap") => "--format gap",
            Some("v") => "--format coq",
            Some("py") => "--format python",
            Some("m" | "wl") => "--format mathematica",
            _ => return,
        };
        if self.chosen_format().is_none() {
            self.note(&format!(
                "the file gets plain text; add {flag} for the format of its name"
            ));
        }
    }

    /// Prints a result, which for people names its semigroup.
    pub fn print_about(&self, report: Report, semigroup: &Semigroup, budget: &Budget) -> Outcome {
        if self.format().is_for_people() {
            return self.print(&report.about(semigroup, budget)?);
        }
        self.print(&report)
    }

    pub fn print(&self, report: &Report) -> Outcome {
        self.note_extension();
        self.write(|out| Ok(report.write(self.format(), self.style(), out)?))
            .map(|()| 0)
    }
}
