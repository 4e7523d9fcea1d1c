//! Follows what becomes of each variable, so that no later statement changes one unseen.

use std::ops::Range;
use std::rc::Rc;

use super::Collector;
use crate::read::evaluate::Value;
use crate::read::findings::Fate;
use crate::read::parse::Statement;
use crate::read::source::{Parsed, fault};

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

impl<'a> Collector<'a> {
    /// Records what has become of the findings that a variable holds. If it was not used, that is
    /// `otherwise`.
    pub(super) fn close(&mut self, name: &str, otherwise: Fate) {
        let is_argument = self.evaluator.consumed.get_mut().remove(name);
        let is_used = self.evaluator.used.get_mut().remove(name);
        let is_operand = self.evaluator.operands.get_mut().remove(name);
        let held = self.held.remove(name).unwrap_or_default();
        let fate = match (is_argument, is_used) {
            // In `S = A = B` both stay, since they must agree.
            _ if is_operand && held.len() == 1 => Fate::Operand,
            (true, _) => Fate::Argument,
            (false, true) => Fate::Used,
            (false, false) => otherwise,
        };
        for index in held {
            self.findings.found[index].fate = fate;
        }
    }

    /// Sets a variable to a value, which has given the findings with these indices.
    pub(super) fn assign(&mut self, name: &'a str, value: Value, findings: Range<usize>) {
        self.close(name, Fate::Replaced);
        self.held.insert(name, findings);
        self.evaluator.variables.insert(name, value);
    }

    /// Fails on a statement such as `L += [6]` or `gens[3] := 6`, which the grammar takes for a
    /// list or a number with a label.
    pub(super) fn refuse_change(&self, statement: &Statement) -> Parsed<()> {
        for label in &statement.labels {
            let phrase = label.phrase;
            let rest = phrase.trim_start_matches(is_in_name);
            let name = &phrase[..phrase.len() - rest.len()];
            let is_part = self.evaluator.variables.contains_key(name)
                && rest
                    .trim_start()
                    .starts_with(|c: char| !c.is_alphanumeric());
            // In `S^* = ...` the star is a part of the name.
            let is_operation = phrase
                .strip_suffix(['+', '-', '*', '/'])
                .is_some_and(|operand| label.is_assignment && !operand.ends_with(['^', '_']));
            if is_part || is_operation {
                let message = "there is no rule for a statement that changes a variable; give the \
                               list as it is in the end";
                return fault(statement.values[0].at, message);
            }
        }
        Ok(())
    }

    /// Forgets the variables that a text without a rule names, since it may have changed them, and
    /// returns whether there were any. No program changes a semigroup in place.
    pub(super) fn forget_variables_in(&mut self, text: &str) -> bool {
        let variables = &self.evaluator.variables;
        let mut changed: Vec<&'a str> = Vec::new();
        for word in text.split(|c| !is_in_name(c)) {
            match variables.get_key_value(word) {
                _ if changed.contains(&word) => {}
                // Python may have several names for one list.
                Some((_, Value::List(list))) => {
                    let is_alias = |value: &Value| matches!(value, Value::List(other) if Rc::ptr_eq(list, other));
                    let aliases = variables.iter().filter(|(_, value)| is_alias(value));
                    changed.extend(aliases.map(|(&name, _)| name));
                }
                Some((&name, Value::Number(_) | Value::Record(_))) => changed.push(name),
                _ => {}
            }
        }
        for &name in &changed {
            self.assign(
                name,
                Value::Unknown {
                    may_be_ideal: false,
                },
                0..0,
            );
        }
        !changed.is_empty()
    }
}
