//! Takes the one semigroup that a text gives, and refuses a text that gives two or none.
//!
//! Each finding gets a [`Merit`], and one of the highest merit is chosen. It is then refused if a
//! later command may have changed it, or if anything else that could be meant is another semigroup.

use std::rc::Rc;

use propmod::{Budget, Semigroup};

use super::evaluate::Value;
use super::findings::{Fate, Finding, Findings, Obstacle};
use super::ledger::Note;
use super::reading::{self, Hints, Meaning};
use super::settle::settle;
use super::source::{Fault, ReadError, Source};
use super::words::Sense;

const BARE_LIST: &str =
    "a bare list may be generators or gaps; say which, with --generators or --gaps";

/// How sure it is that a finding is what was asked for. The last is the surest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    /// One number with a label, which is more likely the genus than a list.
    Number,
    /// A list that only the caller's word explains.
    Unnamed,
    /// Such a list that a program has printed.
    UnnamedResult,
    /// A semigroup, or a list that is called what was asked for.
    Named,
    /// A list that a program has printed when it was asked for just that.
    NamedResult,
}

/// The finding that is taken, unless something speaks against it.
#[derive(Clone, Copy)]
pub(super) struct Chosen<'f> {
    pub finding: &'f Finding,
    merit: Merit,
}

impl Chosen<'_> {
    /// Whether `other` stands in a session before the result that is taken. A session may define
    /// several semigroups before it asks for the list of one.
    pub fn supersedes(self, other: &Finding) -> bool {
        self.merit == Merit::NamedResult && other.at < self.finding.at
    }

    /// Whether a command that could not be read may have made what the user means.
    fn is_put_in_doubt_by(self, obstacle: &Obstacle) -> bool {
        let obstacle_at = obstacle.fault.at;
        // After a list without a name, any command may have made the list that is meant.
        let is_unnamed = self.merit < Merit::Named;
        obstacle_at > self.finding.at && (obstacle.may_change_data || is_unnamed)
    }
}

/// What the caller has asked of a text.
pub(super) struct Chooser<'a> {
    pub source: &'a Source,
    /// What the caller says the text lists, if anything.
    pub wanted: Option<Meaning>,
    pub hints: Hints,
    pub budget: &'a Budget,
}

/// Whether a finding is a semigroup that was given by an inequality.
fn is_inequality(finding: &Finding) -> bool {
    match &finding.value {
        Value::Semigroup { semigroup, .. } => semigroup.given_inequality().is_some(),
        _ => false,
    }
}

impl Chooser<'_> {
    /// The merit of a finding, or `None` if it cannot be what was asked for.
    fn merit(&self, finding: &Finding) -> Option<Merit> {
        if let Value::Semigroup { written_as, .. } = finding.value {
            // A semigroup generates itself, but it is not its gaps.
            let fits = matches!(self.wanted, None | Some(Meaning::Generators))
                || written_as == self.wanted;
            return fits.then_some(Merit::Named);
        }
        self.meaning(finding)?;
        Some(match finding.sense {
            _ if finding.is_labelled_number() => Merit::Number,
            Sense::Unnamed if finding.is_result => Merit::UnnamedResult,
            Sense::Unnamed => Merit::Unnamed,
            _ if finding.is_result && self.wanted.is_some() => Merit::NamedResult,
            _ => Merit::Named,
        })
    }

    /// What a list is taken as, if its name and the caller agree.
    pub fn meaning(&self, finding: &Finding) -> Option<Meaning> {
        match finding.sense {
            Sense::Unnamed => self.wanted,
            Sense::Means(meaning) if self.wanted.is_none_or(|wanted| wanted == meaning) => {
                Some(meaning)
            }
            Sense::Means(_) | Sense::Other => None,
        }
    }

    /// The semigroup that a finding gives. What was guessed on the way is added to `notes`.
    fn semigroup(
        &self,
        finding: &Finding,
        notes: &mut Vec<Note>,
    ) -> Result<Rc<Semigroup>, ReadError> {
        if let Value::Semigroup { semigroup, .. } = &finding.value {
            return Ok(semigroup.clone());
        }
        let Some(meaning) = self.meaning(finding).or(finding.meaning_as_field()) else {
            return Err(self.source.locate(self.mismatch(finding)));
        };
        let readings = finding.readings(self.hints.for_list_of(meaning), self.budget);
        let readings = readings.map_err(|fault| self.source.locate(fault))?;
        Ok(Rc::new(settle(&readings, meaning, self.budget, notes)?))
    }

    /// Why a finding is not what was asked for.
    fn mismatch(&self, finding: &Finding) -> Fault {
        let given = match (&finding.value, finding.sense) {
            (Value::Semigroup { written_as, .. }, _) => *written_as,
            (_, Sense::Means(meaning)) => Some(meaning),
            (_, Sense::Unnamed) => return Fault::new(finding.at, BARE_LIST),
            (_, Sense::Other) => {
                let message = "by its name, this is no list of gaps, generators or small elements; \
                               if it is one, leave the name out";
                return Fault::new(finding.at, message);
            }
        };
        let wanted = self.wanted.unwrap_or(Meaning::Generators);
        let message = match given {
            Some(given) => {
                format!("the text gives these as {given}, but they were passed as {wanted}")
            }
            None => format!("this is a semigroup, but it was passed as {wanted}"),
        };
        Fault::new(finding.at, message + "; it needs no flag")
    }

    /// Why the text gives nothing that fits.
    fn nothing_fits(&self, findings: &Findings) -> Fault {
        // A number such as `genus = 4` is blamed only if there is nothing else.
        let data = findings
            .found
            .iter()
            .find(|finding| !finding.is_labelled_number());
        if let Some(finding) = data.or(findings.found.first()) {
            // A list that a later command may have changed is not to blame itself.
            let change = findings.obstacles.iter().find(|obstacle| {
                finding.fate == Fate::Replaced
                    && obstacle.may_change_data
                    && obstacle.fault.at > finding.at
            });
            return change.map_or_else(|| self.mismatch(finding), |change| change.fault.clone());
        }
        if let Some(obstacle) = findings.obstacles.last() {
            return obstacle.fault.clone();
        }
        match self.wanted {
            Some(wanted) => Fault::new(0, format!("there is no list of {wanted} in the text")),
            None => Fault::new(0, "there is no semigroup in the text"),
        }
    }

    /// The first finding of the highest merit. Among equals, an inequality goes first if the caller
    /// has asked for no list, and last otherwise.
    fn best<'f>(&self, found: &'f [Finding]) -> Option<Chosen<'f>> {
        let merit = found
            .iter()
            .filter_map(|finding| self.merit(finding))
            .max()?;
        let mut equals = found
            .iter()
            .filter(|finding| self.merit(finding) == Some(merit));
        let prefers_inequality = self.wanted.is_none();
        let preferred = equals
            .clone()
            .find(|finding| is_inequality(finding) == prefers_inequality);
        let finding = preferred.or_else(|| equals.next())?;
        Some(Chosen { finding, merit })
    }

    /// Whether `other` could be meant as well, so that it must give the same semigroup.
    pub fn must_agree(&self, other: &Finding, chosen: Chosen) -> bool {
        let shares_record = other.meaning_as_field().is_some() && other.at == chosen.finding.at;
        if shares_record || self.merit(other) == Some(chosen.merit) {
            return true;
        }
        if chosen.supersedes(other) {
            return false;
        }
        let is_bare_list =
            other.sense == Sense::Unnamed && other.context.label.is_none() && !other.is_result;
        is_bare_list || matches!(other.value, Value::Semigroup { .. })
    }

    /// Fails if another finding that could be meant differs from `semigroup`, the chosen one's.
    fn require_agreement(
        &self,
        found: &[Finding],
        chosen: Chosen,
        semigroup: &Rc<Semigroup>,
    ) -> Result<(), ReadError> {
        for other in found {
            if std::ptr::eq(other, chosen.finding) || !self.must_agree(other, chosen) {
                continue;
            }
            let alternative = self.semigroup(other, &mut Vec::new())?;
            if !Rc::ptr_eq(semigroup, &alternative)
                && !semigroup.equals(&alternative, self.budget)?
            {
                let line = self.source.line_number(chosen.finding.at);
                let rival = if line == self.source.line_number(other.at) {
                    "another list or field of this line".to_owned()
                } else {
                    format!("line {line}")
                };
                let message = format!(
                    "this differs from what {rival} gives; keep only the one that is meant"
                );
                return Err(self.source.locate(Fault::new(other.at, message)));
            }
        }
        Ok(())
    }

    /// The one semigroup that the findings give, in the dimension of the hints, and the notes on
    /// the rest of them.
    pub fn choose(&self, findings: Findings) -> Result<(Semigroup, Vec<Note>), ReadError> {
        let Some(chosen) = self.best(&findings.found) else {
            return Err(self.source.locate(self.nothing_fits(&findings)));
        };
        if let Some(obstacle) = findings
            .obstacles
            .iter()
            .find(|obstacle| chosen.is_put_in_doubt_by(obstacle))
        {
            return Err(self.source.locate(obstacle.fault.clone()));
        }
        let mut notes = Vec::new();
        let semigroup = self.semigroup(chosen.finding, &mut notes)?;
        self.require_agreement(&findings.found, chosen, &semigroup)?;
        if let Some(given) = self.hints.dimension
            && given != semigroup.dimension()
        {
            return Err(reading::wrong_dimension(semigroup.dimension(), given).into());
        }
        notes.extend(self.account(&findings, chosen, &semigroup)?);
        // The findings may share the semigroup. Without them it is moved out, not copied.
        drop(findings);
        Ok((Rc::unwrap_or_clone(semigroup), notes))
    }
}
