//! The question that `check` puts to one semigroup, or to each of a batch.

use clap::ValueEnum;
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

/// How `check` is to answer.
#[derive(Clone, Copy)]
pub struct Question {
    pub smallest: bool,
    pub method: Method,
    pub for_people: bool,
}

impl Question {
    pub fn ask(self, semigroup: &Semigroup, budget: &Budget) -> propmod::Result<Report<'static>> {
        if self.method == Method::Paper {
            let report =
                reports::paper_answer(semigroup.check_by_paper(budget)?, semigroup.dimension());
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
