//! The command line, and its help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use propmod::census::Shard;

use crate::compare::CompareArguments;
use crate::fit::FitArguments;
use crate::options::Options;
use crate::question::QuestionFlags;
use crate::subject::{Subject, Subjects};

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
    /// Decide whether a semigroup is proportionally modular: an inequality, or a proof that none
    /// exists
    #[command(
        after_help = "Examples:\n  propmod check --gaps \"[[0,1],[1,0],[1,1]]\"\n  propmod check --generators 10,11,12,13,27 --smallest\n  propmod check --generators 4,6,7,9 --system"
    )]
    Check(CheckArguments),
    /// Find an inequality that holds at some points and fails at others, or prove that none does
    #[command(
        after_help = "Example:\n  propmod fit --elements \"(2,0),(1,1)\" --gaps \"(1,0),(0,3)\" --finite"
    )]
    Fit(FitArguments),
    /// Check a saved answer against a semigroup, or that of fit against its points
    #[command(
        after_help = "Example:\n  propmod check --gaps 1,2,5 --json | propmod verify --gaps 1,2,5 --certificate -"
    )]
    Verify {
        #[command(flatten)]
        subject: Subject,
        /// The output of check --json, or - for standard input
        #[arg(long, value_name = "FILE")]
        certificate: String,
        /// For the answer of fit: its elements, which go with --gaps
        #[arg(
            long,
            value_name = "LIST",
            requires = "gaps",
            allow_hyphen_values = true
        )]
        elements: Option<String>,
        /// For the answer of fit: ask for finitely many gaps, even if the answer does not
        #[arg(long, requires = "elements")]
        finite: bool,
    },
    /// The genus and other invariants
    #[command(after_help = "Example:\n  propmod info --generators 1000003,1000000000039")]
    Info(Subjects),
    /// List the gaps
    #[command(
        after_help = "Example:\n  propmod gaps \"11x + 15y mod 110 <= 3x + 6y\" --format gap"
    )]
    Gaps {
        #[command(flatten)]
        subjects: Subjects,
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
    Generators(Subjects),
    /// Test whether a point is an element, and place it among the bands
    #[command(
        after_help = "Example:\n  propmod contains \"11x + 15y mod 110 <= 3x + 6y\" --point 3,4"
    )]
    Contains {
        #[command(flatten)]
        subjects: Subjects,
        /// The point, such as 3,4
        #[arg(long, allow_hyphen_values = true)]
        point: String,
    },
    /// The minimal and maximal intervals that define a numerical semigroup
    #[command(after_help = "Example:\n  propmod intervals --generators 10,11,12,13,27")]
    Intervals(Subjects),
    /// The bands, the polytope or the triangles, and the gaps between the bands
    #[command(after_help = "Example:\n  propmod geometry \"11x + 6y mod 110 <= 3x + 15y\"")]
    Geometry {
        #[command(flatten)]
        subjects: Subjects,
        /// Also give kappa and theta at this point
        #[arg(long, allow_hyphen_values = true)]
        point: Option<String>,
    },
    /// The Apéry set of some elements
    #[command(after_help = "Example:\n  propmod apery --generators 5,7,11 --of 7")]
    Apery {
        #[command(flatten)]
        subjects: Subjects,
        /// The elements, with one on each extreme ray [default: the least on each]
        #[arg(long, value_name = "POINTS", allow_hyphen_values = true)]
        of: Option<String>,
    },
    /// A minimal presentation and the Betti elements, in N
    #[command(after_help = "Example:\n  propmod presentation --generators 3,5,7")]
    Presentation(Subjects),
    /// Whether the semigroup ring is Cohen-Macaulay, Gorenstein or Buchsbaum, and its type
    #[command(after_help = "Example:\n  propmod ring \"3x + 2y mod 10 <= x - y\"")]
    Ring(Subjects),
    /// Whether one semigroup holds another, with a point for each inclusion that fails
    #[command(
        after_help = "Examples:\n  propmod compare \"<3,5>\" \"3x mod 7 <= x\"\n  propmod compare --generators 3,5 --gaps 1,2,4"
    )]
    Compare(CompareArguments),
    /// List every inequality for a semigroup with finitely many gaps, up to a modulus
    #[command(after_help = "Example:\n  propmod inequalities --generators 3,5,7 --max-modulus 8")]
    Inequalities {
        #[command(flatten)]
        subjects: Subjects,
        /// The greatest modulus b; the coefficients have 0 <= f < b and 1 <= g <= b
        #[arg(long, value_name = "B", allow_hyphen_values = true)]
        max_modulus: String,
    },
    /// Count or list semigroups by genus, or count them by Frobenius number
    #[command(
        after_help = "Examples:\n  propmod census --max-genus 44 --all\n  propmod census --max-genus 4 --dimension 2 --list"
    )]
    Census(CensusArguments),
    /// Add up the shards of a census
    #[command(
        after_help = "Example:\n  propmod census --max-genus 30 --all --shard 1/1 | propmod merge -"
    )]
    Merge {
        /// The outputs of census --shard, or their finished checkpoints
        #[arg(required = true, value_name = "FILE")]
        shards: Vec<String>,
        /// Also draw the table
        #[arg(long, value_name = "FILE")]
        plot: Option<PathBuf>,
    },
    /// Draw a semigroup; the extension of --output picks svg, png, pdf, tex or html
    #[command(
        after_help = "Example:\n  propmod plot \"11x + 15y mod 110 <= 3x + 6y\" -o bands.svg"
    )]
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

#[derive(Args)]
pub struct CheckArguments {
    #[command(flatten)]
    pub subjects: Subjects,
    #[command(flatten)]
    pub flags: QuestionFlags,
}

#[derive(Args)]
pub struct CensusArguments {
    /// The last genus; with --list and no --min-genus, the only one
    #[arg(long, alias = "genus", value_name = "G", value_parser = last_row, required_unless_present = "max_frobenius")]
    pub max_genus: Option<u32>,
    /// With --list: the first genus
    #[arg(long, value_name = "G", value_parser = last_row, requires = "list", conflicts_with = "max_frobenius")]
    pub min_genus: Option<u32>,
    /// Count numerical semigroups by Frobenius number instead, up to this one
    #[arg(long, value_name = "F", value_parser = last_row, conflicts_with_all = ["max_genus", "list"])]
    pub max_frobenius: Option<u32>,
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
    /// A title in LaTeX, such as '$S_1$', for a .tex file
    #[arg(
        long,
        value_name = "LATEX",
        allow_hyphen_values = true,
        conflicts_with = "title"
    )]
    pub latex_title: Option<String>,
    /// Leave out layers: title, legend, notes, gaps, elements, generators, proof, bands, triangles,
    /// lines, planes, limit, labels, intervals, grid
    #[arg(long, value_name = "LAYERS", value_delimiter = ',')]
    pub hide: Vec<String>,
    /// From where three axes are seen, in whole degrees; 30,24 unless given
    #[arg(long, value_name = "AZIMUTH,ELEVATION", allow_hyphen_values = true)]
    pub viewpoint: Option<String>,
    /// The printed width, such as 8cm, 90mm, 3.5in or 240pt
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub width: Option<String>,
    /// Show only these axes, such as x,z or 1,3
    #[arg(long, value_name = "AXES", value_delimiter = ',')]
    pub face: Vec<String>,
    /// Fix coordinates, such as w=1 or x4=1,x5=0; those neither shown nor fixed are 0
    #[arg(long, value_name = "AXIS=VALUE", value_delimiter = ',')]
    pub slice: Vec<String>,
    /// Draw three axes as a row of slices z = 0, 1, 2, ...
    #[arg(long)]
    pub slices: bool,
    /// The far corner of the picture, such as 40,20
    #[arg(long, value_name = "POINT")]
    pub within: Option<String>,
    #[command(flatten)]
    pub subject: Subject,
}

/// A number too large for the type is left to the census, which names its limit.
fn last_row(text: &str) -> Result<u32, &'static str> {
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if is_number {
        Ok(text.parse().unwrap_or(u32::MAX))
    } else {
        Err("expected a natural number")
    }
}
