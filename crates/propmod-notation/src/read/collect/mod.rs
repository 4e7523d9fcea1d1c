//! Goes through the passages of a text, and collects its [`Findings`].

mod exchange;
mod numbered;
mod prose;
mod variables;

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use propmod::Budget;

use super::evaluate::{Evaluator, List, Value};
use super::findings::{Context, Fate, Finding, Findings, Obstacle};
use super::ledger::Note;
use super::parse::{Kind, Node, Parser, Position, Statement};
use super::peel::{Passage, Peeled};
use super::reading::{Hints, Layout, Meaning, Orientation};
use super::source::{Fault, Parsed, fault};
use super::table;
use super::words::{self, Sense};

/// The findings so far, and the variables that the text has set.
struct Collector<'a> {
    /// The text before it was peeled.
    raw: &'a str,
    /// The peeled text, which has the same offsets.
    text: &'a str,
    hints: Hints,
    budget: &'a Budget,
    evaluator: Evaluator<'a>,
    findings: Findings,
    /// The indices of the findings that each variable holds.
    held: HashMap<&'a str, Range<usize>>,
}

/// The note on a text that was not read, if it has numerals.
fn note_on_numerals(text: &str) -> Option<Note> {
    words::has_numeral(text).then(|| Note::unread(text))
}

impl<'a> Collector<'a> {
    /// Keeps the lists and semigroups in a value.
    fn add(&mut self, at: usize, value: Value, sense: Sense, mut context: Context) {
        match value {
            Value::Record(fields) => {
                context.label = None;
                context.is_field = true;
                for (sense, value) in fields {
                    self.add(at, value, sense, context.clone());
                }
            }
            Value::Question {
                subject: Some(mut subject),
                answer,
            } => {
                // `Gaps(NumericalSemigroup(3, 5))` may be passed as gaps.
                if let Value::Semigroup { written_as, .. } = &mut *subject
                    && let Sense::Means(meaning) = answer
                {
                    *written_as = Some(meaning);
                }
                context.label = None;
                self.add(at, *subject, sense, context);
            }
            Value::Question { .. } | Value::Unknown { .. } => {}
            value => self.findings.found.push(Finding {
                at,
                value,
                sense,
                is_result: false,
                context,
                fate: Fate::Open,
            }),
        }
    }

    /// Keeps something unread, with this text, that may have made the semigroup or changed it.
    fn add_doubt(&mut self, fault: Fault, text: &str) {
        self.findings.obstacles.push(Obstacle {
            fault,
            may_change_data: true,
            note: note_on_numerals(text),
        });
    }

    /// The peeled text of a passage, without the blanks around it.
    fn content(&self, passage: &Passage) -> &'a str {
        self.text[passage.span.clone()].trim()
    }

    /// Evaluates a statement, keeps what it gives, and returns its last value. `inherited` is the
    /// sense that the command above gives it.
    fn run(&mut self, statement: &Statement<'a>, inherited: Sense) -> Parsed<Value> {
        self.refuse_change(statement)?;
        let first_new = self.findings.found.len();
        let mut sense = statement.sense.or(inherited);
        let mut last = Value::Unknown {
            may_be_ideal: false,
        };
        for node in &statement.values {
            // To show a variable is not to use it. Its finding was kept where it was set.
            if let Kind::Name(name) = node.kind
                && !statement.has_label()
            {
                last = self.evaluator.value_of_name(name);
            } else {
                last = self.evaluator.value(node)?;
            }
            let context = self.context(statement, node, &last)?;
            if let Value::Question { answer, .. } = last {
                sense = sense.or(answer);
            }
            if !matches!(node.kind, Kind::Name(_)) || statement.has_label() {
                self.add(node.at, last.clone(), sense, context);
            }
        }
        if let Some(name) = statement.variable {
            self.assign(name, last.clone(), first_new..self.findings.found.len());
        }
        Ok(last)
    }

    /// Reads a passage that is no command. All of it must be explained.
    fn read_data(&mut self, passage: &Passage, inherited: Sense) -> Parsed<()> {
        let text = &self.text[..passage.span.end];
        let start = passage.span.start;
        if let Some(table) = table::read(text, start, passage.layout, self.hints, self.budget)? {
            let list = List::Readings(table.readings).into();
            self.pass_titles(table.titles);
            let mut context = Context::bare(&text[table.at.max(start)..]);
            context.if_taken = table.notes;
            self.add(table.at, list, table.sense.or(inherited), context);
            return Ok(());
        }
        let mut parser = Parser::new(self.text, passage.span.clone(), self.budget)?;
        let mut position = Position::First;
        let mut titles = Vec::new();
        let first_new = self.findings.found.len();
        while let Some(statement) = parser.titled_statement(position, &mut titles)? {
            position = Position::Later;
            let value = self.run(&statement, inherited)?;
            if let Value::Question {
                subject: None,
                answer,
            } = value
                && let Some(node) = statement.values.last()
            {
                require_explained(node, answer, &statement)?;
            }
        }
        self.pass_titles(titles);
        if passage.layout == Layout::Points {
            for finding in &mut self.findings.found[first_new..] {
                if let Value::List(list) = &mut finding.value
                    && let List::Grid(_, orientation) = Rc::make_mut(list)
                {
                    *orientation = Orientation::Rows;
                }
            }
        }
        Ok(())
    }

    /// Reads a passage that follows no command.
    fn read_by_itself(&mut self, passage: &Passage, peeled: &Peeled) -> Parsed<()> {
        if self.content(passage).is_empty() {
            if let Some(summary) = &passage.summary {
                let message = "this only describes the semigroup; ask for its generators";
                self.add_doubt(
                    Fault::new(summary.start, message),
                    &self.raw[summary.clone()],
                );
                return Ok(());
            }
            // Only a text that is blank as a whole is the empty list.
            if peeled.passages.len() > 1 {
                return Ok(());
            }
        }
        // What stands above the first prompt may be a banner.
        let may_be_banner =
            passage.span.start == 0 && peeled.passages.iter().any(|other| other.is_command);
        match self.read_data(passage, Sense::Unnamed) {
            Err(fault) if may_be_banner && !fault.is_stop() => {
                let above = &self.text[..self
                    .text
                    .floor_char_boundary(fault.at.min(passage.span.end))];
                let line_start = above.rfind('\n').unwrap_or(0);
                self.forget_variables_in(&self.text[line_start..passage.span.end]);
                self.add_doubt(fault, self.content(passage));
                Ok(())
            }
            outcome => outcome,
        }
    }

    /// The findings without those that only served as an operand or an argument, as `l` does in
    /// `l := [1, 2]; NumericalSemigroupByGaps(l)`.
    fn finish(mut self) -> Parsed<Findings> {
        let names: Vec<&str> = self.held.keys().copied().collect();
        for name in names {
            self.close(name, Fate::Open);
        }
        let mut findings = self.findings;
        let is_operand = |finding: &mut Finding| finding.fate == Fate::Operand;
        for operand in findings.found.extract_if(.., is_operand) {
            let notes = &mut self.evaluator.asides.get_mut().notes;
            notes.extend(operand.context.if_taken);
        }
        findings.found.retain(|finding| {
            let is_semigroup = matches!(finding.value, Value::Semigroup { .. });
            finding.fate != Fate::Argument || finding.sense != Sense::Unnamed || is_semigroup
        });
        findings.found = numbered::joined(findings.found)?;
        findings.asides = self.evaluator.asides.take();
        Ok(findings)
    }
}

/// Outside a transcript nothing prints an answer, so a name without a value is an error, unless a
/// sentence or a script only mentions it.
fn require_explained(node: &Node, answer: Sense, statement: &Statement) -> Parsed<()> {
    match node.kind {
        Kind::Call(..) if answer == Sense::Means(Meaning::Gaps) && !statement.has_label() => fault(
            node.at,
            "there is no list of gaps here; give the result of this call",
        ),
        Kind::Call(..) if answer != Sense::Unnamed => Ok(()),
        Kind::Text(_) if statement.has_label() => Ok(()),
        _ => fault(
            node.at,
            "there is no list of numbers here, and no file of this name",
        ),
    }
}

/// All that a text gives. `raw` is the text before it was peeled. Fails on data that no rule
/// explains; a command without a rule only becomes an [`Obstacle`].
pub(super) fn findings(
    raw: &str,
    peeled: &Peeled,
    hints: Hints,
    budget: &Budget,
) -> Parsed<Findings> {
    debug_assert_eq!(raw.len(), peeled.text.len());
    let text = &peeled.text;
    let mut collector = Collector {
        raw,
        text,
        hints,
        budget,
        evaluator: Evaluator::new(text, hints, budget),
        findings: Findings::default(),
        held: HashMap::new(),
    };
    for span in &peeled.courtesies {
        collector.evaluator.note(Note::unread(&raw[span.clone()]));
    }
    let mut passages = peeled.passages.iter();
    while let Some(passage) = passages.next() {
        if passage.is_command
            && let Some(result) = passages.next()
        {
            collector.read_exchange(passage, result)?;
        } else {
            collector.read_by_itself(passage, peeled)?;
        }
    }
    collector.finish()
}
