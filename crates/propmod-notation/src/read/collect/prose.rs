//! Accounts for the words beside the data: titles, labels and sentences.

use std::ops::Range;

use super::Collector;
use crate::read::evaluate::{List, Value};
use crate::read::findings::Context;
use crate::read::ledger::Note;
use crate::read::parse::{Kind, Node, Statement};
use crate::read::source::{Parsed, fault};
use crate::read::stated::Stated;
use crate::read::{title, words};

impl Collector<'_> {
    /// Keeps the invariants that a phrase states, and returns whether that is all it says.
    fn keep_stated(&mut self, phrase: &str, at: usize) -> bool {
        let stated = Stated::all_in(phrase, at);
        let name = phrase.trim_end_matches(|c: char| !c.is_alphabetic());
        let numeral = phrase[name.len()..].trim_matches([' ', ':', '=', '.']);
        let is_all = stated.len() == 1
            && !words::has_numeral(name)
            && Stated::new(name, numeral, at).is_some();
        self.evaluator.asides.get_mut().stated.extend(stated);
        is_all
    }

    /// Notes the titles and remarks with these spans, unless they only name the data.
    pub(super) fn pass_titles(&mut self, titles: impl IntoIterator<Item = Range<usize>>) {
        for span in titles {
            let line = &self.text[span.clone()];
            if !self.keep_stated(line, span.start) && !title::is_label(line) {
                self.evaluator.note(Note::unread(line));
            }
        }
    }

    /// What stands around the `value` of a node of a statement. Fails on a list of numbers whose
    /// label says that it is a matrix.
    pub(super) fn context(
        &mut self,
        statement: &Statement,
        node: &Node,
        value: &Value,
    ) -> Parsed<Context> {
        let mut context = Context::bare(statement.text);
        context.label = statement.labels.last().map(|label| label.phrase.to_owned());
        let is_list = matches!(value, Value::List(_) | Value::Number(_));
        let is_flat = matches!(value, Value::List(list) if matches!(**list, List::Flat { .. }));
        // The words of a statement are accounted for once, but its last label with each value.
        let (mut phrases, labels) = if std::ptr::eq(node, &statement.values[0]) {
            (statement.sentences.clone(), &statement.labels[..])
        } else {
            let last = statement.labels.len().saturating_sub(1);
            (Vec::new(), &statement.labels[last..])
        };
        for label in labels {
            if is_flat && words::states_shape(label.phrase) {
                let message = "these numbers are said to be a matrix; write each point in brackets";
                return fault(node.at, message);
            }
            // A semigroup says what it is, whatever its variable is called.
            if is_list || !label.is_assignment || label.variable.is_none() {
                phrases.push(label.phrase);
            }
        }
        for phrase in phrases {
            if words::is_understood(phrase) || self.keep_stated(phrase, node.at) {
                continue;
            }
            // The nearest label shares the fate of its data, which may be a confirmed invariant.
            if context.label.as_deref() == Some(phrase) {
                context.if_taken.push(Note::unread(phrase));
            } else {
                self.evaluator.note(Note::unread(phrase));
            }
        }
        if has_idle_numeral(statement, node, value) {
            self.evaluator.note(Note::unread(statement.text));
        }
        Ok(context)
    }
}

/// Whether a statement has a numeral that is in no finding, as `AperyList(s, 5)` has.
fn has_idle_numeral(statement: &Statement, node: &Node, value: &Value) -> bool {
    match (value, &node.kind) {
        (Value::Question { subject: None, .. }, _) => {
            statement.values.len() == 1 && words::has_numeral(statement.text)
        }
        (Value::Question { .. }, Kind::Call(_, arguments)) => {
            arguments.iter().skip(1).any(Node::is_number)
        }
        (Value::Record(fields), _) => {
            fields.is_empty()
                && statement
                    .labels
                    .iter()
                    .any(|label| words::has_numeral(label.phrase))
        }
        _ => false,
    }
}
