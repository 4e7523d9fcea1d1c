//! Better evidence for a verdict that is known: smaller coefficients than those given, or a proof
//! in an older version of the certificate, which more programs read.

use super::runner::{AtLimit, Effort, Method, Table, whole};
use super::size::Size;
use super::{A_MOMENT, Semigroup};
use crate::affine::Inequality;
use crate::budget::Budget;
use crate::certificate::Answer;
use crate::error::Result;
use crate::numerical::invariants;
use crate::recognition::{self, Means};

/// The work that better evidence is worth, about a third of a second. It is below the default
/// limit on points, so no try meets that limit.
const WORTH_WAITING: u64 = 250 * A_MOMENT;

/// A thin set of gaps belies the guess at its size, so even a vast one gets this much.
const WORTH_A_GLANCE: u64 = 10 * A_MOMENT;

/// In N, a no is a tree of cases up to this genus, as docs/formats.md promises.
const MOST_GAPS_IN_N: u32 = 5_000_000;

/// The argument is the answer so far. If no method gives a better one, that stays.
pub(super) const EVIDENCE: Table<Answer, Answer> = Table {
    question: "evidence",
    at_limit: AtLimit::Stop,
    methods: &[
        Method {
            name: "no gaps",
            applies: |s, _| {
                s.given_inequality()
                    .is_some_and(Inequality::holds_everywhere)
            },
            effort: whole,
            run: |s, known, _| Ok(smaller(Inequality::whole_space(s.dimension), known)),
        },
        Method {
            name: "Bézout sequence",
            applies: |s, _| s.has_finite_inequality() && s.dimension == 1,
            effort: whole,
            run: |s, known, budget| {
                let small = s.bezout(budget)?.map(invariants::small_inequality);
                Ok(small.and_then(|small| smaller(small, known)))
            },
        },
        Method {
            name: "rounding",
            applies: |s, _| s.has_finite_inequality() && s.dimension > 1,
            effort: worth_of_listing,
            run: |s, known, budget| {
                let small = recognition::simplify(s.own_inequality(), s.gap_set(budget)?, budget)?;
                Ok(smaller(small, known))
            },
        },
        Method {
            name: "search from gaps",
            applies: |s, _| s.given_generators().is_some() && s.has_finitely_many_gaps(),
            effort: worth_of_listing,
            run: |s, _, budget| {
                if s.dimension == 1 && s.finite_genus(budget)? > MOST_GAPS_IN_N.into() {
                    return Ok(None);
                }
                recognition::recognise(s.gap_set(budget)?, budget).map(Some)
            },
        },
        Method {
            name: "search from generators",
            applies: |s, _| s.given_generators().is_some() && !s.has_finitely_many_gaps(),
            effort: |s, _| Ok(Effort::Once(worth_of_version_two(s))),
            run: |s, known, budget| match known {
                Answer::NoByGenerators(no) if no.uses_periods() => {
                    s.recognise_generated(Means::SearchAlone, budget).map(Some)
                }
                _ => Ok(None),
            },
        },
    ],
};

fn worth_of_listing(semigroup: &Semigroup, budget: &Budget) -> Result<Effort> {
    Ok(Effort::Once(match semigroup.size(budget)? {
        Size::Few | Size::Listable => WORTH_WAITING,
        Size::Vast => WORTH_A_GLANCE,
    }))
}

/// The work that a certificate of version 2 is worth, where the periods have given one of version
/// 3. For a dozen generators it is a few milliseconds, and enough for every no of
/// cases/generated.jsonl. It grows as the Hilbert basis of a candidate does.
fn worth_of_version_two(semigroup: &Semigroup) -> u64 {
    let count = semigroup.generator_list().len() as u64;
    (4 * A_MOMENT + A_MOMENT / 100 * count * count).min(WORTH_WAITING)
}

/// The yes with this inequality, if its modulus is smaller than that of the known one.
fn smaller(inequality: Inequality, known: &Answer) -> Option<Answer> {
    (inequality.b() < known.inequality()?.b()).then_some(Answer::Yes(inequality))
}

impl Semigroup {
    /// The answer with the best evidence in reach, which is worked out once.
    pub(super) fn answer(&self, budget: &Budget) -> Result<&Answer> {
        let known = self.decision(budget)?;
        let is_best = match known {
            // A search rounds its own result.
            Answer::Yes(_) => self.given_inequality().is_none(),
            Answer::No(_) => true,
            _ => false,
        };
        if is_best {
            return Ok(known);
        }
        let better = |budget: &Budget| EVIDENCE.run(self, known, budget);
        Ok(self
            .better_answer
            .get(budget, better)?
            .as_ref()
            .unwrap_or(known))
    }
}
