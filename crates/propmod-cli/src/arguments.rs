//! The command line, and its help.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use propmod::census::Shard;
use propmod_notation::Format;

/// Proportionally modular semigroups: the solutions in N^n of f.x mod b <= g.x
#[derive(Parser)]
#[command(
    name = "propmod",
    bin_name = "propmod",
    version,
    after_help = "Example:\n  propmod check --generators 10,11,12,13,27\n\n\
    Exit status: 0 answered, yes or no; 1 certificate rejected; 2 bad input; 3 stopped by a limit or the time-out"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub options: Options,
}

#[derive(Subcommand)]
pub enum Command {
    /// Decide whether a semigroup is proportionally modular: an inequality, or a proof that none exists
    #[command(
        after_help = "Examples:\n  propmod check --gaps \"[[0,1],[1,0],[1,1]]\"\n  propmod check --generators 10,11,12,13,27 --smallest"
    )]
    Check {
        #[command(flatten)]
        subject: Subject,
        /// Find the inequality with the least modulus
        #[arg(long, conflicts_with = "method")]
        smallest: bool,
        /// How to decide
        #[arg(long, value_enum, default_value = "search")]
        method: Method,
        /// Check each line of a JSON Lines file, or of - for standard input
        #[arg(long, value_name = "FILE", group = "semigroup")]
        batch: Option<String>,
    },
    /// Check a saved answer against a semigroup
    #[command(
        after_help = "Example:\n  propmod check --gaps 1,2,5 --json | propmod verify --gaps 1,2,5 --certificate -"
    )]
    Verify {
        #[command(flatten)]
        subject: Subject,
        /// The output of check --json, or - for standard input
        #[arg(long, value_name = "FILE")]
        certificate: String,
    },
    /// The genus and other invariants
    #[command(after_help = "Example:\n  propmod info --generators 1000003,1000000000039")]
    Info(Subject),
    /// List the gaps
    #[command(after_help = "Example:\n  propmod gaps \"11x + 15y mod 110 <= 3x + 6y\" --format gap")]
    Gaps {
        #[command(flatten)]
        subject: Subject,
        /// Only the special gaps: those whose addition leaves a semigroup
        #[arg(long, conflicts_with_all = ["pseudo_frobenius", "within"])]
        special: bool,
        /// Only the pseudo-Frobenius elements
        #[arg(long, conflicts_with = "within")]
        pseudo_frobenius: bool,
        /// Only those from 0 up to this corner, such as 20,20; works with infinitely many gaps
        #[arg(long, value_name = "POINT", allow_hyphen_values = true)]
        within: Option<String>,
    },
    /// List the minimal generators
    #[command(after_help = "Example:\n  propmod generators \"13x + 40y mod 57 <= 5x - 3y\"")]
    Generators(Subject),
    /// Test whether a point is an element, and place it among the bands
    #[command(after_help = "Example:\n  propmod contains \"11x + 15y mod 110 <= 3x + 6y\" --point 3,4")]
    Contains {
        #[command(flatten)]
        subject: Subject,
        /// The point, such as 3,4
        #[arg(long, allow_hyphen_values = true)]
        point: String,
    },
    /// The minimal and maximal intervals that define a numerical semigroup
    #[command(after_help = "Example:\n  propmod intervals --generators 10,11,12,13,27")]
    Intervals(Subject),
    /// The bands, the polytope or the triangles, and the gaps between the bands
    #[command(after_help = "Example:\n  propmod geometry \"11x + 6y mod 110 <= 3x + 15y\"")]
    Geometry {
        #[command(flatten)]
        subject: Subject,
        /// Also give kappa and theta at this point
        #[arg(long, allow_hyphen_values = true)]
        point: Option<String>,
    },
    /// Count or list semigroups by genus
    #[command(
        after_help = "Examples:\n  propmod census --max-genus 44 --all\n  propmod census --max-genus 4 --dimension 2 --list"
    )]
    Census(CensusArguments),
    /// Add up the shards of a census
    #[command(after_help = "Example:\n  propmod census --max-genus 30 --all --shard 1/1 | propmod merge -")]
    Merge {
        /// The outputs of census --shard, or their finished checkpoints
        #[arg(required = true, value_name = "FILE")]
        shards: Vec<String>,
        /// Also draw the table
        #[arg(long, value_name = "FILE")]
        plot: Option<PathBuf>,
    },
    /// Draw a semigroup; the extension of --output picks svg, png, pdf, tex or html
    #[command(after_help = "Example:\n  propmod plot \"11x + 15y mod 110 <= 3x + 6y\" -o bands.svg")]
    Plot(PlotArguments),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  propmod completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    #[command(after_help = "Example:\n  propmod man -o propmod.1")]
    Man,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Method {
    /// Split and solve, with a proof for a no
    #[value(alias = "default")]
    Search,
    /// Algorithms 2 and 3 of the paper
    Paper,
}

/// The ways to name a semigroup.
#[derive(Args)]
#[command(about = None, next_help_heading = "The semigroup", group = ArgGroup::new("semigroup"))]
pub struct Subject {
    /// An inequality, such as "11x + 15y mod 110 <= 3x + 6y"
    #[arg(group = "semigroup")]
    pub inequality: Option<String>,
    /// Its gaps: the list itself in any notation, a file, or - for standard input
    #[arg(long, value_name = "LIST", group = "semigroup", allow_hyphen_values = true)]
    pub gaps: Option<String>,
    /// Generators, given like the gaps
    #[arg(long, value_name = "LIST", group = "semigroup", allow_hyphen_values = true)]
    pub generators: Option<String>,
    /// An interval, such as "[10, 27/2]" or "]29/3, 14["; one for each axis gives a polytope
    #[arg(long, alias = "intervals", group = "semigroup")]
    pub interval: Vec<String>,
    /// The first triangle of gaps, such as "(0,0), (10,0), (330/49,880/147)"
    #[arg(long, value_name = "VERTICES", group = "semigroup", requires = "q")]
    pub triangle: Option<String>,
    /// Where the second triangle starts
    #[arg(long, requires = "triangle")]
    pub q: Option<String>,
    /// The half-spaces f(x) >= kb and d(x) <= kb, as "11x + 15y, 8x + 9y, 110"
    #[arg(long, value_name = "F,D,B", group = "semigroup", allow_hyphen_values = true)]
    pub half_spaces: Option<String>,
    /// The dimension, where the input does not tell it
    #[arg(long, value_name = "N")]
    pub dimension: Option<usize>,
    /// Whether a table starts with its size, where both readings make sense
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    pub size_line: Option<bool>,
}

#[derive(Args)]
pub struct CensusArguments {
    /// The last genus; with --list, the only one
    #[arg(long, alias = "genus", value_name = "G", value_parser = genus)]
    pub max_genus: u32,
    /// The n of N^n
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub dimension: usize,
    /// Take in all semigroups, not only the proportionally modular ones
    #[arg(long)]
    pub all: bool,
    /// Also count up to a permutation of the axes; with --list, list one of each class
    #[arg(long)]
    pub up_to_permutation: bool,
    /// List the semigroups of the genus as JSON Lines
    #[arg(long, conflicts_with_all = ["checkpoint", "shard", "plot"])]
    pub list: bool,
    /// With --list: list those that are not proportionally modular
    #[arg(long, requires = "list", conflicts_with = "all")]
    pub not_proportionally_modular: bool,
    /// Save the progress here, and resume from here
    #[arg(long, value_name = "FILE")]
    pub checkpoint: Option<PathBuf>,
    /// Count only part I of N, for merge; I runs from 1 to N or from 0 to N - 1
    #[arg(long, value_name = "I/N", conflicts_with = "plot")]
    pub shard: Option<Shard>,
    /// Also draw the table, on a log scale
    #[arg(long, value_name = "FILE")]
    pub plot: Option<PathBuf>,
}

#[derive(Args)]
pub struct PlotArguments {
    /// The title, in place of the inequality
    #[arg(long, allow_hyphen_values = true)]
    pub title: Option<String>,
    /// Show only these axes, such as x,z or 1,3
    #[arg(long, value_name = "AXES", value_delimiter = ',')]
    pub face: Vec<String>,
    /// Fix coordinates, such as w=1 or x4=1,x5=0; those neither shown nor fixed are 0
    #[arg(long, value_name = "AXIS=VALUE", value_delimiter = ',')]
    pub slice: Vec<String>,
    /// The far corner of the picture, such as 40,20
    #[arg(long, value_name = "POINT")]
    pub within: Option<String>,
    #[command(flatten)]
    pub subject: Subject,
}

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
}

fn formats() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::NAMES.iter().map(|(name, _)| *name))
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

/// A genus too large for the type is left to the census, which names its limit.
fn genus(text: &str) -> Result<u32, &'static str> {
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if is_number { Ok(text.parse().unwrap_or(u32::MAX)) } else { Err("expected a natural number") }
}

/// Puts a blank before an inequality such as `-3x mod 7 <= x`, which would be taken for a flag.
pub fn allowing_a_leading_minus(
    arguments: impl IntoIterator<Item = OsString>,
) -> impl Iterator<Item = OsString> {
    arguments.into_iter().map(|argument| match argument.to_str() {
        Some(text)
            if text.starts_with('-')
                && !text.starts_with("--")
                && text.contains(['<', '>', '≤', '⩽', '\\']) =>
        {
            format!(" {text}").into()
        }
        _ => argument,
    })
}
