//! The flags with which `check` chooses its question.

use clap::{Args, ValueEnum};
use propmod_notation::{Method, Question};

// The values of `--method`. The doc comments of the variants are their help.
#[derive(Clone, Copy, ValueEnum)]
enum MethodFlag {
    /// Split and solve, with a proof for a no
    #[value(alias = "default")]
    Search,
    /// Algorithms 2 and 3 of the paper
    Paper,
}

/// The questions that can take the place of the main one.
#[derive(Args)]
#[command(about = None)]
#[group(multiple = false, conflicts_with_all = ["smallest", "method"])]
struct FurtherFlags {
    /// Ask whether several inequalities together define it; needs finitely many gaps
    #[arg(long)]
    system: bool,
    /// In N, ask for ax mod b <= x with the least b; --full lists all pairs (a, b)
    #[arg(long)]
    modular: bool,
    /// In N, write it as <m, n>/d
    #[arg(long)]
    quotient: bool,
}

/// What `check` is to ask, and how.
#[derive(Args)]
#[command(about = None)]
pub struct QuestionFlags {
    /// Find the inequality with the least modulus
    #[arg(long, conflicts_with = "method")]
    smallest: bool,
    /// How to decide
    #[arg(long, value_enum, default_value = "search")]
    method: MethodFlag,
    #[command(flatten)]
    further: FurtherFlags,
}

impl QuestionFlags {
    /// The question. The parser lets at most one of the flags through.
    pub fn question(&self) -> Question {
        match (&self.further, self.method) {
            (FurtherFlags { system: true, .. }, _) => Question::System,
            (FurtherFlags { modular: true, .. }, _) => Question::Modular,
            (FurtherFlags { quotient: true, .. }, _) => Question::Quotient,
            (_, MethodFlag::Paper) => Question::Check(Method::Paper),
            _ if self.smallest => Question::Check(Method::Smallest),
            _ => Question::Check(Method::Search),
        }
    }
}
