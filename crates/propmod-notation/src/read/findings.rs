//! What a text gives: its lists and semigroups, and the commands that could not be read.

use std::rc::Rc;

use propmod::Budget;

use super::evaluate::{List, Value};
use super::ledger::Note;
use super::number::coordinate;
use super::reading::{Hints, Meaning, Reading};
use super::source::{Fault, Parsed, fault};
use super::stated::Stated;
use super::words::Sense;

/// A list, a semigroup or a number of the text.
pub(super) struct Finding {
    pub at: usize,
    pub value: Value,
    /// What its name, its title or its command calls it.
    pub sense: Sense,
    /// Whether a program printed it.
    pub is_result: bool,
    pub context: Context,
    pub fate: Fate,
}

/// What stands around a finding.
#[derive(Clone)]
pub(super) struct Context {
    /// The words before its `=` or `:`.
    pub label: Option<String>,
    /// Whether it is a field of a record.
    pub is_field: bool,
    /// The note if it is not taken.
    pub if_passed_over: Note,
    /// The notes if it is taken, on the words beside it that were not understood.
    pub if_taken: Vec<Note>,
}

impl Context {
    /// The context of data that has this text, and no words around it.
    pub fn bare(text: &str) -> Self {
        Self {
            label: None,
            is_field: false,
            if_passed_over: Note::unread(text),
            if_taken: Vec::new(),
        }
    }
}

/// What the rest of the text does with a finding.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fate {
    /// Nothing.
    Open,
    /// It has gone into another finding, or is the copy of one.
    Used,
    /// A semigroup was built from it.
    Argument,
    /// It is a semigroup that an operation has made into another.
    Operand,
    /// Its variable was set anew, or may have been changed.
    Replaced,
}

impl Finding {
    /// Whether this is one number with a label, such as `genus = 4`.
    pub fn is_labelled_number(&self) -> bool {
        self.context.label.is_some() && matches!(self.value, Value::Number(_))
    }

    /// What the name of its field says that it is, if it is a field of a record.
    pub fn meaning_as_field(&self) -> Option<Meaning> {
        match self.sense {
            Sense::Means(meaning) if self.context.is_field => Some(meaning),
            _ => None,
        }
    }

    /// Each way to take the finding as a list. A number is a list of one.
    pub fn readings(&self, hints: Hints, budget: &Budget) -> Parsed<Vec<Reading>> {
        let list = match &self.value {
            Value::List(list) => list,
            Value::Number(number) => &List::of_one_number(coordinate(number, self.at)?, self.at),
            _ => return fault(self.at, "expected numbers"),
        };
        list.readings(hints, self.at, budget)
    }
}

/// A command or a result without a rule. It is an error only if it leaves the data in doubt.
pub(super) struct Obstacle {
    /// The error to report in that case.
    pub fault: Fault,
    /// Whether it may have made another semigroup, or changed a variable.
    pub may_change_data: bool,
    /// The note in the other case, unless it holds no numeral to account for.
    pub note: Option<Note>,
}

/// A list in a field that has no rule. It is an error if it has the shape of the data.
pub(super) struct Stray {
    pub at: usize,
    pub list: Rc<List>,
}

/// What a text holds besides its findings and obstacles.
#[derive(Default)]
pub(super) struct Asides {
    /// What was passed over or guessed, whichever finding is taken.
    pub notes: Vec<Note>,
    pub stated: Vec<Stated>,
    pub strays: Vec<Stray>,
}

/// All that a text gives, in its order.
#[derive(Default)]
pub(super) struct Findings {
    pub found: Vec<Finding>,
    pub obstacles: Vec<Obstacle>,
    pub asides: Asides,
}
