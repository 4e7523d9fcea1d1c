//! The flags that every command takes: where and how it writes, and what stops it.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use propmod::{Budget, Limit, Trial};
use propmod_notation::{Detail, Format, Ledger, Note, Reader, Report, Style};

use crate::failure::{ANSWERED, Failure, Outcome};
use crate::{output, stopping};

/// The stack of each thread that works, which is as large as that of a main thread of Unix.
pub const STACK_BYTES: usize = 8 << 20;

// The doc comments of the fields are their help.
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

/// The parser of `--format`, which knows the names and so can list them in the help.
fn formats() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::named().map(|(name, _)| name))
        .try_map(|name| name.parse::<Format>())
}

/// The parser of `--timeout`. A time that no `Duration` can hold is as good as none.
fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse::<f64>()
        .ok()
        .filter(|seconds| *seconds >= 0.0)
        .ok_or("expected a number of seconds that is not negative")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

/// Names a method that has ended.
fn trace(trial: Trial) {
    // A line that cannot be printed is no reason to withhold the result.
    let _ = writeln!(io::stderr(), "trace: {trial}");
}

impl Options {
    /// The limits and the time-out, which starts now. This also arms what ends the process in good
    /// order, so it is called once.
    pub fn budget(&self) -> Budget {
        let limits = [
            (Limit::Points, self.max_points),
            (Limit::Dimension, self.max_dimension),
            (Limit::Digits, self.max_digits),
            (Limit::ProofSteps, self.max_proof_steps),
            (Limit::ProofDepth, self.max_proof_depth),
        ];
        let mut budget = Budget::default();
        for (limit, value) in limits {
            budget = budget.with_limit(limit, value.unwrap_or(limit.default_value()));
        }
        if std::env::var_os("PROPMOD_TRACE").is_some_and(|value| value == "1") {
            budget = budget.with_trace(trace);
        }
        // An unfinished file has to be removed after a signal.
        if self.output.is_some() {
            stopping::catch_interrupts(&budget);
        }
        let Some(timeout) = self.timeout else {
            return budget;
        };
        stopping::watch(timeout);
        budget.with_timeout(timeout)
    }

    /// The threads for a batch or a census. Fails if the system does not start them.
    pub fn thread_pool(&self) -> Outcome<rayon::ThreadPool> {
        let all_cores = 0;
        rayon::ThreadPoolBuilder::new()
            .num_threads(self.threads.map_or(all_cores, usize::from))
            .stack_size(STACK_BYTES)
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

    /// The format of a single result, which is text unless another was asked for.
    pub fn format(&self) -> Format {
        self.chosen_format().unwrap_or_default()
    }

    /// The style of text. A terminal gets colour unless `NO_COLOR` is set to something.
    pub fn style(&self) -> Style {
        let refuses_colour = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        let mut style = Style::default();
        style.terminal = self.output.is_none() && io::stdout().is_terminal();
        style.colour = style.terminal && !refuses_colour;
        style.full = self.full;
        style
    }

    /// The file of `--output`, unless that is standard output.
    fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != "-")
    }

    /// Whether a part of a result may be printed. A program or a file gets all or nothing.
    pub fn takes_a_part(&self) -> bool {
        self.format() == Format::Text && self.file().is_none()
    }

    /// Writes to `--output`, or else to standard output.
    pub fn write<T>(&self, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
        match self.file() {
            Some(path) => output::replace(path, write),
            None => output::buffered(io::stdout().lock(), write),
        }
    }

    /// Prints a remark on standard error. GAP reads that stream with the result, so for GAP it is a
    /// comment.
    pub fn note(&self, remark: &str) {
        let comment = if self.format() == Format::Gap {
            "# "
        } else {
            ""
        };
        // A remark that cannot be printed is no reason to withhold the result.
        let _ = writeln!(io::stderr(), "{comment}note: {remark}");
    }

    /// Reads an argument, and then says in one note what the reader passed over or guessed.
    pub fn noting<T>(&self, reader: Reader, read: impl FnOnce(Reader) -> Outcome<T>) -> Outcome<T> {
        let ledger = Ledger::default();
        let value = read(reader.with_ledger(&ledger))?;
        if let Some(summary) = Note::summary(&ledger.take()) {
            self.note(&summary);
        }
        Ok(value)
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

    /// How much a report is to hold that will be written in this format.
    pub fn detail(&self, format: Format) -> Detail {
        Detail::default()
            .with_full(self.full)
            .for_people(format.is_for_people())
    }

    /// Writes the result of a command in the chosen format. Fails if the output does.
    pub fn print(&self, report: &Report) -> Outcome {
        self.note_extension();
        self.write(|out| Ok(report.write(self.format(), self.style(), out)?))?;
        Ok(ANSWERED)
    }

    /// Writes a result that has a format of its own. Fails if the output does.
    pub fn print_bytes(&self, bytes: &[u8]) -> Outcome {
        self.write(|out| Ok(out.write_all(bytes)?))?;
        Ok(ANSWERED)
    }
}
