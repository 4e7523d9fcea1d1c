//! Accounts for all that a text holds besides the finding that was chosen. Each thing is confirmed,
//! or refused because it may change the data, or named in a note.

use std::rc::Rc;

use propmod::{Budget, Semigroup};

use super::choice::{Chooser, Chosen};
use super::evaluate::{List, Value};
use super::findings::{Fate, Finding, Findings};
use super::ledger::Note;
use super::reading::{Hints, Meaning};
use super::settle::settle;
use super::source::{Fault, ReadError, at};
use super::stated::{Stated, WORK_FOR_A_CHECK};
use super::words::{self, COUNTERS, Sense, is_in};

/// The invariant that a finding states, as `genus = 4` does.
fn stated_by(finding: &Finding) -> Option<Stated> {
    match (&finding.value, &finding.context.label) {
        (Value::Number(number), Some(label)) => Stated::new(label, &number.to_string(), finding.at),
        _ => None,
    }
}

/// Whether a label shows that its number is no entry: it is a letter, or it counts something.
fn is_parameter(label: &str) -> bool {
    let words = words::split(label);
    let is_letter = words.iter().all(|word| word.chars().count() == 1) && !label.contains('[');
    is_letter
        || words
            .iter()
            .any(|word| is_in(word, COUNTERS) || is_in(word, "number count total"))
}

impl Chooser<'_> {
    /// Whether a list can be read as points of this dimension.
    fn has_shape(&self, list: &List, dimension: usize) -> bool {
        let hints = Hints {
            dimension: Some(dimension),
            ..self.hints
        };
        let readings = list.readings(hints, 0, self.budget);
        readings.is_ok_and(|readings| !readings[0].points.is_empty())
    }

    /// Whether it is cheap to see that a finding gives the semigroup too. `meaning` is that of a
    /// list without a name.
    fn confirms(
        &self,
        finding: &Finding,
        meaning: Option<Meaning>,
        semigroup: &Rc<Semigroup>,
    ) -> Result<bool, ReadError> {
        let meaning = match finding.sense {
            Sense::Means(meaning) => Some(meaning),
            Sense::Unnamed => meaning,
            Sense::Other => None,
        };
        let compare = |budget: &Budget| match (&finding.value, meaning) {
            (
                Value::Semigroup {
                    semigroup: other, ..
                },
                _,
            ) => Ok(Rc::ptr_eq(semigroup, other) || semigroup.equals(other, budget)?),
            (_, Some(meaning)) => {
                let readings = finding.readings(self.hints.for_list_of(meaning), budget);
                let readings = readings.map_err(|fault| *fault.cause)?;
                semigroup.equals(
                    &settle(&readings, meaning, budget, &mut Vec::new())?,
                    budget,
                )
            }
            (_, None) => Ok(false),
        };
        let outcome = self.budget.within(WORK_FOR_A_CHECK, compare);
        self.budget.check()?;
        Ok(outcome == Ok(Some(true)))
    }

    /// Whether a finding may be more of the data: it has no other role, and the same shape.
    fn may_be_more(&self, other: &Finding, chosen: Chosen, dimension: usize) -> bool {
        if other.fate != Fate::Open || chosen.supersedes(other) {
            return false;
        }
        let has_no_role = other.sense == Sense::Unnamed;
        match (&other.value, &other.context.label) {
            (Value::List(list), _) => {
                // By itself, the `(1, 1)` of a list in the plane may have been taken for numbers.
                let readings = chosen
                    .finding
                    .readings(self.hints, self.budget)
                    .unwrap_or_default();
                let mut dimensions = readings.iter().map(|reading| reading.points.dimension());
                has_no_role
                    && (self.has_shape(list, dimension)
                        || dimensions.any(|n| self.has_shape(list, n)))
            }
            // A number above the data is more likely a part of its heading.
            (Value::Number(_), Some(label)) => {
                (has_no_role || other.sense == chosen.finding.sense)
                    && dimension == 1
                    && other.at > chosen.finding.at
                    && !is_parameter(label)
            }
            _ => false,
        }
    }

    fn refuse_as_more(&self, place: usize) -> ReadError {
        let message = "this has the shape of the data but no known role, so it may belong to it; \
                       work it into the one list, or leave it out";
        self.source.locate(Fault::new(place, message))
    }

    /// The notes on all that did not go into the `semigroup` of the chosen finding. Fails on
    /// anything that contradicts it, or may belong to it.
    pub fn account(
        &self,
        findings: &Findings,
        chosen: Chosen,
        semigroup: &Rc<Semigroup>,
    ) -> Result<Vec<Note>, ReadError> {
        let asides = &findings.asides;
        let dimension = semigroup.dimension();
        if let Some(stray) = asides
            .strays
            .iter()
            .find(|stray| self.has_shape(&stray.list, dimension))
        {
            return Err(self.refuse_as_more(stray.at));
        }
        let meaning = match chosen.finding.value {
            Value::Semigroup { written_as, .. } => written_as,
            _ => self.meaning(chosen.finding),
        };
        let mut notes = asides.notes.clone();
        let mut all_stated = asides.stated.clone();
        for finding in &findings.found {
            let context = &finding.context;
            if std::ptr::eq(finding, chosen.finding) || self.must_agree(finding, chosen) {
                notes.extend_from_slice(&context.if_taken);
            } else if finding.fate == Fate::Used
                && !matches!(finding.value, Value::Semigroup { .. })
            {
                continue;
            } else if let Some(stated) = stated_by(finding) {
                all_stated.push(stated);
            } else if self.confirms(finding, meaning, semigroup)? {
                notes.extend_from_slice(&context.if_taken);
            } else if self.may_be_more(finding, chosen, dimension) {
                return Err(self.refuse_as_more(finding.at));
            } else {
                notes.push(context.if_passed_over.clone());
            }
        }
        for stated in all_stated {
            let note = at(stated.at, stated.check(semigroup, self.budget));
            notes.extend(note.map_err(|fault| self.source.locate(fault))?);
        }
        let obstacles = findings.obstacles.iter();
        notes.extend(obstacles.filter_map(|obstacle| obstacle.note.clone()));
        Ok(notes)
    }
}
