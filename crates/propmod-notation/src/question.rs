//! The questions about one semigroup. Every front end asks through [`Question::ask`].

use std::sync::Arc;

use propmod::{Answer, Budget, Error, Integer, Point, Points, Result, Semigroup};

use crate::report::Report;
use crate::reports;
use crate::value::Value;

/// A question about one semigroup, with its options.
///
/// ```
/// use propmod::Budget;
/// use propmod_notation::{Detail, Question, Reader};
///
/// let budget = Budget::default();
/// let semigroup = Reader::new(&budget).expression("<4, 6, 7>")?;
/// let report = Question::Quotient.ask(&semigroup, Detail::default(), &budget)?;
/// assert_eq!(Question::Quotient.verdict(&report), Some(false));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Question {
    /// The main question: is it proportionally modular?
    Check(Method),
    /// Do several inequalities together define it?
    System,
    /// Is it the set of solutions of some ax mod b ≤ x?
    Modular,
    /// Is it a quotient ⟨m, n⟩/d?
    Quotient,
    /// The genus and the other invariants.
    Info,
    /// The gaps.
    Gaps {
        /// Only those from 0 up to this corner. One number stands for all its coordinates.
        within: Option<Point>,
    },
    /// The gaps whose addition leaves a semigroup.
    SpecialGaps,
    /// The pseudo-Frobenius elements.
    PseudoFrobenius,
    /// The minimal generators.
    Generators,
    /// Is this point an element, and where does it lie among the bands?
    Contains(Point),
    /// The minimal and maximal intervals that define it.
    Intervals,
    /// The bands, and the gaps between them.
    Geometry {
        /// Also κ and θ at this point.
        point: Option<Point>,
    },
    /// The Apéry set.
    Apery {
        /// Of these elements, and not of the least on each extreme ray.
        of: Option<Points>,
    },
    /// A minimal presentation, and the Betti elements.
    Presentation,
    /// Is the semigroup ring Cohen-Macaulay, Gorenstein, Buchsbaum?
    Ring,
    /// Is it a subset or a superset of this one?
    Compare(Arc<Semigroup>),
    /// Every inequality for it.
    Inequalities {
        /// The greatest modulus.
        max_modulus: Integer,
    },
}

/// The options of a question that is [given by its name](Question::named).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct QuestionOptions {
    /// The method of `check`.
    pub method: Option<Method>,
    /// The point of `contains` or `geometry`, or the corner of `gaps`.
    pub point: Option<Point>,
    /// The elements of `apery`.
    pub of: Option<Points>,
    /// The second semigroup of `compare`.
    pub other: Option<Arc<Semigroup>>,
    /// The greatest modulus of `inequalities`.
    pub max_modulus: Option<Integer>,
}

impl Question {
    /// The question with this [name](Self::name).
    /// It is bad input if there is none, or if an option is missing or is not one of its own.
    pub fn named(name: &str, mut options: QuestionOptions) -> Result<Self> {
        let fault = |what: &str| Error::invalid(format!("the question `{name}` {what}"));
        // Each question takes its options out, so that any other is left over.
        let question = match name {
            "check" => Self::Check(options.method.take().unwrap_or_default()),
            "system" => Self::System,
            "modular" => Self::Modular,
            "quotient" => Self::Quotient,
            "info" => Self::Info,
            "gaps" => Self::Gaps {
                within: options.point.take(),
            },
            "special_gaps" => Self::SpecialGaps,
            "pseudo_frobenius" => Self::PseudoFrobenius,
            "generators" => Self::Generators,
            "contains" => {
                Self::Contains(options.point.take().ok_or_else(|| fault("needs a point"))?)
            }
            "intervals" => Self::Intervals,
            "geometry" => Self::Geometry {
                point: options.point.take(),
            },
            "apery" => Self::Apery {
                of: options.of.take(),
            },
            "presentation" => Self::Presentation,
            "ring" => Self::Ring,
            "compare" => {
                let other = options.other.take();
                Self::Compare(other.ok_or_else(|| fault("needs a second semigroup"))?)
            }
            "inequalities" => {
                let max_modulus = options.max_modulus.take();
                Self::Inequalities {
                    max_modulus: max_modulus.ok_or_else(|| fault("needs a greatest modulus"))?,
                }
            }
            _ => return Err(fault("does not exist")),
        };
        let QuestionOptions {
            method,
            point,
            of,
            other,
            max_modulus,
        } = options;
        let left_over = [
            method.map(|_| "takes no method"),
            point.map(|_| "takes no point"),
            of.map(|_| "takes no elements"),
            other.map(|_| "takes no second semigroup"),
            max_modulus.map(|_| "takes no greatest modulus"),
        ];
        match left_over.into_iter().flatten().next() {
            Some(what) => Err(fault(what)),
            None => Ok(question),
        }
    }

    /// The report of the answer.
    /// Fails at a limit, and as bad input if the question does not apply to the semigroup.
    pub fn ask<'a>(
        &self,
        semigroup: &'a Semigroup,
        detail: Detail,
        budget: &Budget,
    ) -> Result<Report<'a>> {
        let Detail { full, for_people } = detail;
        let n = semigroup.dimension();
        let report = match self {
            Self::Check(method) => match method.decide(semigroup, budget)? {
                Some(answer) if *method != Method::Paper => {
                    if for_people {
                        // An explanation names the semigroup itself.
                        return reports::explained(answer, semigroup, budget);
                    }
                    reports::answer(answer, n)
                }
                by_paper => {
                    let inequality = by_paper.as_ref().and_then(Answer::inequality);
                    reports::paper_answer(inequality.cloned(), n)
                }
            },
            Self::System => reports::system(semigroup, budget)?,
            Self::Modular => reports::modular(semigroup, full, budget)?,
            Self::Quotient => reports::quotient(semigroup, budget)?,
            Self::Info => reports::info(semigroup, full, budget)?,
            Self::Gaps { within: None } => reports::gaps(semigroup, budget)?,
            Self::Gaps {
                within: Some(corner),
            } => {
                let corner = whole_corner(corner, n);
                reports::points("gaps", semigroup.gaps_within(&corner, budget)?)
            }
            Self::SpecialGaps => reports::points("gaps", semigroup.special_gaps(budget)?),
            Self::PseudoFrobenius => reports::points("gaps", semigroup.pseudo_frobenius(budget)?),
            Self::Generators => reports::points("generators", semigroup.generators(budget)?),
            Self::Contains(point) => reports::contains(semigroup, point, budget)?,
            Self::Intervals => reports::intervals(semigroup, full, budget)?,
            Self::Geometry { point } => {
                reports::geometry(semigroup, point.as_deref(), full, budget)?
            }
            Self::Apery { of } => reports::apery(semigroup, of.as_ref(), budget)?,
            Self::Presentation => reports::presentation(semigroup, budget)?,
            Self::Ring => reports::ring(semigroup, budget)?,
            Self::Compare(other) if for_people => {
                return reports::compare_by_name(semigroup, other, budget);
            }
            Self::Compare(other) => reports::compare(semigroup, other, budget)?,
            Self::Inequalities { max_modulus } => {
                reports::inequalities(semigroup, max_modulus, budget)?
            }
        };
        if for_people {
            return report.about(semigroup, budget);
        }
        Ok(report)
    }

    /// As [`ask`](Self::ask), for a person to read. But where a limit keeps the genus of `Info` out
    /// of reach, it gives the rest of the report together with that stop.
    pub fn ask_in_part<'a>(
        &self,
        semigroup: &'a Semigroup,
        detail: Detail,
        budget: &Budget,
    ) -> Result<(Report<'a>, Option<Error>)> {
        if !matches!(self, Self::Info) || !detail.for_people {
            return Ok((self.ask(semigroup, detail, budget)?, None));
        }
        let (report, stop) = reports::info_in_part(semigroup, detail.full, budget)?;
        Ok((report.about(semigroup, budget)?, stop))
    }

    /// The name by which a front end asks for it.
    pub fn name(&self) -> &'static str {
        self.outline().0
    }

    /// The fields of its report that a table of many semigroups shows.
    pub fn columns(&self) -> &'static [&'static str] {
        self.outline().1
    }

    /// The yes or no in a report of this question, if it is a question of yes or no.
    pub fn verdict(&self, report: &Report) -> Option<bool> {
        let name = match self {
            Self::Check(_) | Self::Quotient => "proportionally_modular",
            Self::System | Self::Modular | Self::Contains(_) => self.name(),
            _ => return None,
        };
        match report.field(name)? {
            Value::Bool(is_yes) => Some(*is_yes),
            _ => None,
        }
    }

    /// The name and the columns.
    fn outline(&self) -> (&'static str, &'static [&'static str]) {
        const MAIN: &str = "proportionally_modular";
        match self {
            Self::Check(_) => ("check", &["dimension", MAIN, "inequality"]),
            Self::System => ("system", &["dimension", "system", "inequalities", "gap"]),
            Self::Modular => ("modular", &["dimension", "modular", "inequality"]),
            Self::Quotient => ("quotient", &["dimension", MAIN, "quotient"]),
            Self::Info => (
                "info",
                &[
                    "dimension",
                    "genus",
                    "frobenius",
                    "generators",
                    "multiplicity",
                    "embedding_dimension",
                    "type",
                    "symmetric",
                    "pseudo_symmetric",
                    "wilf_number",
                ],
            ),
            Self::Gaps { .. } => ("gaps", &["dimension", "gaps"]),
            Self::SpecialGaps => ("special_gaps", &["dimension", "gaps"]),
            Self::PseudoFrobenius => ("pseudo_frobenius", &["dimension", "gaps"]),
            Self::Generators => ("generators", &["dimension", "generators"]),
            Self::Contains(_) => ("contains", &["point", "contains"]),
            Self::Intervals => ("intervals", &[MAIN, "minimal", "maximal"]),
            Self::Geometry { .. } => ("geometry", &["dimension", MAIN, "inequality"]),
            Self::Apery { .. } => ("apery", &["dimension", "of", "apery_size", "apery"]),
            Self::Presentation => ("presentation", &["generators", "betti", "relations"]),
            Self::Ring => (
                "ring",
                &[
                    "dimension",
                    "cohen_macaulay",
                    "type",
                    "gorenstein",
                    "buchsbaum",
                    "rays",
                ],
            ),
            Self::Compare(_) => ("compare", &["relation", "only_in_first", "only_in_second"]),
            Self::Inequalities { .. } => ("inequalities", &["dimension", "inequalities"]),
        }
    }
}

/// The corner of a box, where one number stands for all coordinates.
fn whole_corner(corner: &[Integer], dimension: usize) -> Point {
    match corner {
        [side] => vec![side.clone(); dimension],
        _ => corner.to_vec(),
    }
}

/// How the main question is decided.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Split and solve, with a proof for a no.
    #[default]
    Search,
    /// The same, but a yes has the least modulus.
    Smallest,
    /// Algorithms 2 and 3 of the paper.
    Paper,
}

impl Method {
    /// The answer with its evidence, or `None` for a no of the paper's method, which has no proof.
    /// Fails at a limit, and as bad input if the method does not apply to the semigroup.
    pub fn decide(self, semigroup: &Semigroup, budget: &Budget) -> Result<Option<Answer>> {
        Ok(match self {
            Self::Search => Some(semigroup.check(budget)?),
            Self::Smallest => Some(semigroup.check_smallest(budget)?),
            Self::Paper => semigroup.check_by_paper(budget)?.map(Answer::Yes),
        })
    }
}

/// How much a report is to hold. The default is what programs need, without the costly parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Detail {
    full: bool,
    for_people: bool,
}

impl Detail {
    /// Whether nothing is left out for being costly.
    #[must_use]
    pub fn with_full(self, full: bool) -> Self {
        Self { full, ..self }
    }

    /// Whether the report names the semigroup and explains its answer, which takes more work.
    #[must_use]
    pub fn for_people(self, for_people: bool) -> Self {
        Self { for_people, ..self }
    }
}
