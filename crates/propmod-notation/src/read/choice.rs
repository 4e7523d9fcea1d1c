//! Takes the one semigroup that a text gives, and refuses a text that gives two or none.

use std::rc::Rc;

use propmod::{Budget, Semigroup};

use super::evaluate::{List, Value};
use super::findings::{Finding, Findings};
use super::number::coordinate;
use super::reading::{self, Hints, Meaning, Reading};
use super::source::{Fault, Parsed, ReadError, Source, fault};
use super::words::Sense;

pub(super) const BARE_LIST: &str =
    "a bare list may be generators or gaps; say which, with --generators or --gaps";

/// How sure it is that a finding is what was asked for. The last is the surest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    /// One number with a label, which is more likely the genus than a list.
    Number,
    Unnamed,
    UnnamedResult,
    Named,
    NamedResult,
}

pub(super) struct Chooser<'a> {
    pub source: &'a Source,
    /// What the caller says the text lists, if anything.
    pub wanted: Option<Meaning>,
    pub hints: Hints,
    pub budget: &'a Budget,
}

impl Chooser<'_> {
    /// `None` if the finding cannot be what was asked for.
    fn merit(&self, finding: &Finding) -> Option<Merit> {
        if let Value::Semigroup(_, written) = finding.value {
            // A semigroup generates itself, but it is not its gaps.
            let fits =
                matches!(self.wanted, None | Some(Meaning::Generators)) || written == self.wanted;
            return fits.then_some(Merit::Named);
        }
        self.meaning(finding)?;
        Some(match (finding.sense, finding.is_result) {
            _ if finding.has_label && matches!(finding.value, Value::Number(_)) => Merit::Number,
            (Sense::Unnamed, false) => Merit::Unnamed,
            (Sense::Unnamed, true) => Merit::UnnamedResult,
            (_, true) if self.wanted.is_some() => Merit::NamedResult,
            _ => Merit::Named,
        })
    }

    /// What a list is taken as, if its name and the caller agree.
    fn meaning(&self, finding: &Finding) -> Option<Meaning> {
        match finding.sense {
            Sense::Unnamed => self.wanted,
            Sense::Means(meaning) => self
                .wanted
                .is_none_or(|wanted| wanted == meaning)
                .then_some(meaning),
            Sense::Other => None,
        }
    }

    pub fn readings(&self, finding: &Finding) -> Parsed<Vec<Reading>> {
        let list = match &finding.value {
            Value::List(list) => list,
            Value::Number(number) => {
                &List::numbers(vec![(finding.at, coordinate(number, finding.at)?)])
            }
            _ => return fault(finding.at, "expected numbers"),
        };
        list.readings(self.hints, finding.at, self.budget)
    }

    fn semigroup(&self, finding: &Finding) -> Result<Rc<Semigroup>, ReadError> {
        if let Value::Semigroup(semigroup, _) = &finding.value {
            return Ok(semigroup.clone());
        }
        let Some(meaning) = self.meaning(finding) else {
            return Err(self.source.locate(self.mismatch(finding)));
        };
        let readings = self
            .readings(finding)
            .map_err(|fault| self.source.locate(fault))?;
        Ok(Rc::new(reading::settle(&readings, meaning, self.budget)?))
    }

    /// Why a finding is not what was asked for.
    fn mismatch(&self, finding: &Finding) -> Fault {
        let given = match (&finding.value, finding.sense) {
            (Value::Semigroup(_, written), _) => *written,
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
        let is_data =
            |finding: &&Finding| !(finding.has_label && matches!(finding.value, Value::Number(_)));
        let mismatch = findings
            .found
            .iter()
            .find(is_data)
            .or(findings.found.first());
        let obstacle = findings
            .obstacles
            .last()
            .map(|obstacle| obstacle.fault.clone());
        let nothing = || match self.wanted {
            Some(wanted) => Fault::new(0, format!("there is no list of {wanted} in the text")),
            None => Fault::new(0, "there is no semigroup in the text"),
        };
        mismatch
            .map(|finding| self.mismatch(finding))
            .or(obstacle)
            .unwrap_or_else(nothing)
    }

    /// Whether `other` would be passed over in silence if it did not agree with the chosen finding.
    fn must_agree(&self, other: &Finding, chosen: &Finding, best: Merit) -> bool {
        let is_superseded = best == Merit::NamedResult && other.at < chosen.at;
        match other.value {
            _ if self.merit(other) == Some(best) => true,
            Value::Semigroup(..) => !is_superseded,
            _ => {
                other.sense == Sense::Unnamed
                    && !other.has_label
                    && !other.is_result
                    && !is_superseded
            }
        }
    }

    pub fn choose(&self, findings: Findings) -> Result<Semigroup, ReadError> {
        let locate = |fault| self.source.locate(fault);
        let Some(best) = findings
            .found
            .iter()
            .filter_map(|finding| self.merit(finding))
            .max()
        else {
            return Err(locate(self.nothing_fits(&findings)));
        };
        let is_formula = |finding: &Finding| match &finding.value {
            Value::Semigroup(semigroup, _) => semigroup.given_inequality().is_some(),
            _ => false,
        };
        let equals = findings
            .found
            .iter()
            .filter(|finding| self.merit(finding) == Some(best));
        let chosen = equals
            .min_by_key(|finding| is_formula(finding) != self.wanted.is_none())
            .expect("the best merit is that of some finding");
        // After a list without a name, any command may have made the list that is meant.
        let blocking = findings.obstacles.iter().find(|obstacle| {
            obstacle.fault.0 > chosen.at && (obstacle.may_change_data || best < Merit::Named)
        });
        if let Some(obstacle) = blocking {
            return Err(locate(obstacle.fault.clone()));
        }
        let semigroup = self.semigroup(chosen)?;
        for other in findings
            .found
            .iter()
            .filter(|other| !std::ptr::eq(*other, chosen))
        {
            if !self.must_agree(other, chosen, best) {
                continue;
            }
            let alternative = self.semigroup(other)?;
            if !Rc::ptr_eq(&semigroup, &alternative)
                && !reading::are_equal(&semigroup, &alternative, self.budget)?
            {
                let line = self.source.line_number(chosen.at);
                let message = format!(
                    "this differs from what line {line} gives; keep only the one that is meant"
                );
                return Err(locate(Fault::new(other.at, message)));
            }
        }
        if let Some(given) = self
            .hints
            .dimension
            .filter(|&given| given != semigroup.dimension())
        {
            return Err(reading::wrong_dimension(semigroup.dimension(), given).into());
        }
        drop(findings);
        Ok(Rc::unwrap_or_clone(semigroup))
    }
}
