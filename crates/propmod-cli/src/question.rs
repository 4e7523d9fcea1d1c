//! The question that `check` puts to one semigroup, or to each of a batch.

use clap::{Args, ValueEnum};
use propmod::{Budget, Semigroup};
use propmod_notation::{Report, reports};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Method {
    /// Split and solve, with a proof for a no
    #[value(alias = "default")]
    Search,
    /// Algorithms 2 and 3 of the paper
    Paper,
}

/// The questions that can take the place of the main one.
#[derive(Args, Clone, Copy)]
#[command(about = None)]
#[group(multiple = false, conflicts_with_all = ["smallest", "method"])]
pub struct FurtherFlags {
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

impl FurtherFlags {
    pub fn is_any_set(self) -> bool {
        self.system || self.modular || self.quotient
    }
}

/// How `check` is to answer.
#[derive(Clone, Copy)]
pub struct Question {
    pub smallest: bool,
    pub method: Method,
    pub further: FurtherFlags,
    pub full: bool,
    pub for_people: bool,
}

impl Question {
    /// The columns of a batch as CSV.
    pub fn columns(self) -> &'static [&'static str] {
        match self.further {
            FurtherFlags { system: true, .. } => &[
                "name",
                "dimension",
                "system",
                "inequalities",
                "gap",
                "error",
            ],
            FurtherFlags { modular: true, .. } => {
                &["name", "dimension", "modular", "inequality", "error"]
            }
            FurtherFlags { quotient: true, .. } => &[
                "name",
                "dimension",
                "proportionally_modular",
                "quotient",
                "error",
            ],
            _ => &[
                "name",
                "dimension",
                "proportionally_modular",
                "inequality",
                "error",
            ],
        }
    }

    /// The answer, unless this is the main question by the default method.
    fn ask_other(
        self,
        semigroup: &Semigroup,
        budget: &Budget,
    ) -> propmod::Result<Option<Report<'static>>> {
        let n = semigroup.dimension();
        Ok(Some(match self.further {
            FurtherFlags { system: true, .. } => reports::system(semigroup, budget)?,
            FurtherFlags { modular: true, .. } => reports::modular(semigroup, self.full, budget)?,
            FurtherFlags { quotient: true, .. } => reports::quotient(semigroup, budget)?,
            _ if self.method == Method::Paper => {
                reports::paper_answer(semigroup.check_by_paper(budget)?, n)
            }
            _ => return Ok(None),
        }))
    }

    pub fn ask(self, semigroup: &Semigroup, budget: &Budget) -> propmod::Result<Report<'static>> {
        if let Some(report) = self.ask_other(semigroup, budget)? {
            return if self.for_people {
                report.about(semigroup, budget)
            } else {
                Ok(report)
            };
        }
        let answer = if self.smallest {
            semigroup.check_smallest(budget)
        } else {
            semigroup.check(budget)
        }?;
        if self.for_people {
            reports::explained(answer, semigroup, budget)
        } else {
            Ok(reports::answer(answer, semigroup.dimension()))
        }
    }
}
