//! Judges a whole saved file: its claim, and then each statement beside that.
//!
//! A statement is confirmed, or rejects the file, or is named as not confirmed. A line of an answer
//! in words is confirmed if the answer with the same evidence has that line too.

use std::collections::{BTreeSet, HashSet};

use propmod::{
    Answer, Budget, Claim, Error, Genus, Inequality, Point, Result, Sample, Semigroup, Verdict,
};

use super::checked::{checked, checked_fit, rejected};
use super::naming::{INFINITELY_MANY, SOLUTIONS_OF};
use super::{explained, fit, paper_answer};
use crate::read::{AnswerFile, Aside, Reader, Saved, plain_lines, the_line};
use crate::report::{AFTER_THE_NAME, Report};
use crate::value::Value;
use crate::write::{Format, Style};

/// A statement stays unconfirmed if it takes more work than this, about a tenth of a second.
const ALLOWANCE: u64 = 10_000_000;

/// What becomes of one statement.
enum Standing {
    Confirmed,
    /// It is wrong, for this reason.
    Wrong(String),
    /// Nothing is known of it. The words name it.
    Open(String),
}

impl Standing {
    /// The standing of `what`, by whether it is right, if that is known.
    fn of(is_right: Option<bool>, what: String) -> Self {
        match is_right {
            Some(true) => Self::Confirmed,
            Some(false) => Self::Wrong(format!("{what} is wrong")),
            None => Self::Open(what),
        }
    }
}

/// The lines of these reports, shortened and in full.
fn lines_of(reports: &[Report], format: Format) -> HashSet<String> {
    let mut lines = HashSet::new();
    for report in reports {
        for full in [false, true] {
            let style = Style {
                full,
                ..Style::default()
            };
            // A report that cannot be written confirms nothing.
            let text = report.render(format, style).unwrap_or_default();
            lines.extend(plain_lines(&text));
        }
    }
    lines
}

/// What `work` finds within the allowance. Bad input, such as a name that cannot be read, leaves
/// the question open.
fn if_cheap(budget: &Budget, work: impl FnOnce(&Budget) -> Result<bool>) -> Result<Option<bool>> {
    match budget.within(ALLOWANCE, work) {
        Err(Error::BadInput(_)) => Ok(None),
        settled => settled,
    }
}

/// Whether the words that name a semigroup in an answer are true of this one, if that is known.
fn names(words: &str, semigroup: &Semigroup, budget: &Budget) -> Result<Option<bool>> {
    let Some((name, numbers)) = words.split_once(AFTER_THE_NAME) else {
        return Ok(None);
    };
    let is_shortened = name.contains(" more") || name.contains("\\dots");
    let is_same = if is_shortened {
        None
    } else {
        if_cheap(budget, |budget| {
            let reader = Reader::new(budget).with_dimension(Some(semigroup.dimension()));
            let named = reader.expression(name.trim_start_matches(SOLUTIONS_OF));
            named
                .map_err(|error| error.cause)?
                .equals(semigroup, budget)
        })?
    };
    let dimension = format!(" {}", semigroup.dimension());
    let has_genus = match numbers.strip_prefix(&dimension) {
        Some("") => Some(true),
        Some(stated) if stated == INFINITELY_MANY => Some(!semigroup.has_finitely_many_gaps()),
        Some(stated) => match stated.strip_prefix(", genus ").map(str::parse) {
            Some(Ok(genus)) => if_cheap(budget, |budget| {
                Ok(semigroup.genus(budget)? == Genus::Finite(genus))
            })?,
            _ => None,
        },
        None => None,
    };
    Ok(match (is_same, has_genus) {
        (Some(false), _) | (_, Some(false)) => Some(false),
        _ => is_same.and(has_genus),
    })
}

/// Whether these are all the (a, b) of a semigroup, if that is known.
fn are_pairs(pairs: &[Point], semigroup: &Semigroup, budget: &Budget) -> Result<Option<bool>> {
    if_cheap(budget, |budget| {
        let pair = |one: &Inequality| vec![one.f()[0].clone(), one.b().clone()];
        let all = semigroup.modular_inequalities(budget)?;
        let all: BTreeSet<Point> = all.iter().map(pair).collect();
        Ok(all == pairs.iter().cloned().collect())
    })
}

/// What the statements of a file with a valid claim are compared with.
struct Facts<'a> {
    dimension: usize,
    /// There is none for a fit.
    semigroup: Option<&'a Semigroup>,
    /// The lines that an answer with this claim has.
    lines: HashSet<String>,
    budget: &'a Budget,
}

impl Facts<'_> {
    fn standing(&self, aside: Aside) -> Result<Standing> {
        Ok(match (aside, self.semigroup) {
            (Aside::Dimension(n), _) => {
                Standing::of(Some(n == self.dimension), format!("the dimension {n}"))
            }
            (Aside::Line(line) | Aside::Subject { line, .. }, _) if self.lines.contains(&line) => {
                Standing::Confirmed
            }
            (Aside::Subject { line, name }, Some(semigroup)) => {
                Standing::of(names(&name, semigroup, self.budget)?, the_line(&line))
            }
            (Aside::Line(line) | Aside::Subject { line, .. }, _) => Standing::Open(the_line(&line)),
            (Aside::Pairs(pairs), semigroup) => {
                let is_right = semigroup.map(|given| are_pairs(&pairs, given, self.budget));
                Standing::of(is_right.transpose()?.flatten(), "the list of pairs".into())
            }
            (Aside::Unchecked(what), _) => Standing::Open(what),
        })
    }

    /// The verdict on a file whose claim is valid, and whose report is `valid` if all else is too.
    fn judge(&self, asides: Vec<Aside>, valid: Report<'static>) -> Result<Judged> {
        let mut open = Vec::new();
        for aside in asides {
            match self.standing(aside)? {
                Standing::Confirmed => {}
                Standing::Wrong(reason) => return Ok(rejected(reason)),
                Standing::Open(what) => open.push(what),
            }
        }
        let open = (!open.is_empty()).then(|| Value::from(open.join(", ")));
        Ok((Verdict::Valid, valid.with_some("not_confirmed", open)))
    }
}

type Judged = (Verdict, Report<'static>);

/// The answers for people that have this valid claim, less their verdict and their evidence.
fn answers_with(
    saved: &Saved,
    semigroup: &Semigroup,
    budget: &Budget,
) -> Result<Vec<Report<'static>>> {
    let Saved::Claim(Claim::Answer(yes @ Answer::Yes(inequality))) = saved else {
        return Ok(vec![Report::default().about(semigroup, budget)?]);
    };
    Ok(vec![
        explained(yes.clone(), semigroup, budget)?,
        paper_answer(Some(inequality.clone()), semigroup.dimension()),
    ])
}

/// As [`checked`], but a file is also rejected for a wrong statement beside its claim. The field
/// `not_confirmed` of the report names those that were left open.
/// Fails only at a limit or the time-out.
pub fn checked_file(
    file: AnswerFile,
    semigroup: &Semigroup,
    budget: &Budget,
) -> Result<(Verdict, Report<'static>)> {
    let worded = file.wording.map(|format| (format, file.saved.clone()));
    let (verdict, report) = checked(file.saved, semigroup, budget)?;
    if !verdict.is_valid() {
        return Ok((verdict, report));
    }
    let lines = match worded {
        Some((format, saved)) => lines_of(&answers_with(&saved, semigroup, budget)?, format),
        None => HashSet::new(),
    };
    let facts = Facts {
        dimension: semigroup.dimension(),
        semigroup: Some(semigroup),
        lines,
        budget,
    };
    facts.judge(file.asides, report)
}

/// The same for [`checked_fit`].
/// Fails only at the time-out.
pub fn checked_fit_file(
    mut file: AnswerFile,
    sample: Sample,
    budget: &Budget,
) -> Result<(Verdict, Report<'static>)> {
    if matches!(file.saved, Saved::Claim(_)) && !file.is_bare {
        let verdict = "the verdict on a semigroup".into();
        file.asides.insert(0, Aside::Unchecked(verdict));
    }
    let worded = match (file.wording, &file.saved) {
        (Some(format), Saved::Fit { fit, .. }) => Some((format, fit.clone(), sample.clone())),
        _ => None,
    };
    let dimension = sample.dimension();
    let (verdict, report) = checked_fit(file.saved, sample, budget)?;
    if !verdict.is_valid() {
        return Ok((verdict, report));
    }
    let lines = match worded {
        Some((format, found, sample)) => lines_of(&[fit(found, &sample, budget)?], format),
        None => HashSet::new(),
    };
    let facts = Facts {
        dimension,
        semigroup: None,
        lines,
        budget,
    };
    facts.judge(file.asides, report)
}
