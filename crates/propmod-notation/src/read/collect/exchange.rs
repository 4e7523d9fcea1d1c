//! Reads a command of a transcript together with what it printed.

use std::rc::Rc;

use propmod::{Point, Semigroup};

use super::{Collector, note_on_numerals};
use crate::read::evaluate::{List, Value};
use crate::read::findings::{Fate, Obstacle};
use crate::read::ledger::Note;
use crate::read::parse::{Kind, Parser, Position, Statement, Token};
use crate::read::peel::Passage;
use crate::read::source::{Fault, Parsed, fault};
use crate::read::stated::Stated;
use crate::read::words::{self, Sense};

/// What the lines below a command can be.
enum Expected<'a> {
    /// Data with this sense.
    Data(Sense),
    /// A copy of this list, which the command has given.
    Echo(Sense, Rc<List>),
    /// Nothing that gives the semigroup. The command stands at this offset.
    Nothing(usize),
    /// The same, where the command calls this function, perhaps on a known semigroup.
    Invariant(usize, &'a str, Option<Rc<Semigroup>>),
}

/// The statement of a command that is being read.
struct Current<'a> {
    at: usize,
    /// The variable that it sets.
    variable: Option<&'a str>,
}

impl<'a> Expected<'a> {
    /// What a program prints for a statement that has this value.
    fn after(statement: &Statement<'a>, value: Value) -> Self {
        let first = &statement.values[0];
        match value {
            Value::List(list) => {
                let name_sense = match first.kind {
                    Kind::Name(name) => words::sense(name),
                    _ => Sense::Unnamed,
                };
                Expected::Echo(statement.sense.or(name_sense), list)
            }
            Value::Question { answer, subject } => {
                match (answer.or(statement.sense), &first.kind) {
                    (Sense::Other, Kind::Call(name, _)) => {
                        let subject = match subject.map(|subject| *subject) {
                            Some(Value::Semigroup { semigroup, .. }) => Some(semigroup),
                            _ => None,
                        };
                        Expected::Invariant(first.at, name, subject)
                    }
                    (Sense::Other, _) => Expected::Nothing(first.at),
                    (sense, _) => Expected::Data(sense),
                }
            }
            // The command has given the semigroup already, so no list below it is taken for one.
            Value::Semigroup { .. } | Value::Record(_) => Expected::Data(Sense::Other),
            Value::Number(_) | Value::Unknown { .. } => Expected::Nothing(first.at),
        }
    }
}

/// Whether a command with its result, in lower case, may have made an ideal or a good semigroup. In
/// GAP, `[3, 4] + s` is an ideal.
fn suggests_ideal(exchange: &str) -> bool {
    // An ideal extension is a semigroup.
    let exchange = exchange.replace("idealextension", "");
    exchange.contains("ideal") || exchange.contains("good") || exchange.contains(['+', '-'])
}

impl<'a> Collector<'a> {
    /// Reads a command and what it printed.
    pub(super) fn read_exchange(&mut self, command: &Passage, result: &Passage) -> Parsed<()> {
        let mut current = Current {
            at: command.span.start,
            variable: None,
        };
        match self.read_command(command, &mut current) {
            Ok(expected) => self.read_result(command, result, expected, current.variable),
            Err(fault) if fault.is_stop() => Err(fault),
            Err(fault) => {
                self.add_unread_command(fault, current, command, result);
                Ok(())
            }
        }
    }

    /// Reads a command, and tells what its result is. `current` becomes its latest statement, even
    /// if that fails.
    fn read_command(
        &mut self,
        passage: &Passage,
        current: &mut Current<'a>,
    ) -> Parsed<Expected<'a>> {
        let mut parser = Parser::new(self.text, passage.span.clone(), self.budget)?;
        let mut expected = Expected::Data(Sense::Unnamed);
        let mut questions = 0;
        while parser.token != Token::End {
            current.at = parser.at;
            current.variable = parser.clone().assigned_variable();
            let Some(statement) = parser.statement(Position::Command)? else {
                break;
            };
            if !statement.has_label() {
                questions += 1;
            }
            let value = self.run(&statement, Sense::Unnamed)?;
            // The results of two questions would run together.
            expected = if questions > 1 {
                Expected::Nothing(statement.values[0].at)
            } else {
                Expected::after(&statement, value)
            };
        }
        Ok(expected)
    }

    /// Keeps a command that could not be read. It does no harm if it names no list, and only
    /// printed something plain.
    fn add_unread_command(
        &mut self,
        fault: Fault,
        current: Current<'a>,
        command: &Passage,
        result: &Passage,
    ) {
        // The raw text still has the words of a summary such as `<Ideal of numerical semigroup>`.
        let typed = self.raw[command.span.clone()].to_lowercase();
        let printed = self.raw[result.span.clone()].to_lowercase();
        let shows_semigroup = printed.contains("semigroup") || result.summary.is_some();
        // A command that prints nothing was run for what it changes.
        let is_silent = self.content(result).is_empty();
        let mut replaces_variable =
            self.forget_variables_in(&self.text[current.at..command.span.end]);
        if let Some(name) = current.variable {
            let may_be_ideal = suggests_ideal(&(typed + &printed));
            replaces_variable |= self.evaluator.variables.contains_key(name);
            self.assign(name, Value::Unknown { may_be_ideal }, 0..0);
        }
        self.findings.obstacles.push(Obstacle {
            fault,
            may_change_data: shows_semigroup || is_silent || replaces_variable,
            note: note_on_numerals(&self.text[current.at..result.span.end]),
        });
    }

    /// Keeps a result that gives no semigroup, from the command at `place`. `stated` is the
    /// invariant that it is, if any.
    fn add_other_result(
        &mut self,
        place: usize,
        command: &Passage,
        result: &Passage,
        stated: Option<Stated>,
    ) {
        let printed = self.content(result);
        let assigned = self.content(command).rsplit('=').next().unwrap_or("");
        let is_echo = assigned.trim_matches([' ', ';']) == printed;
        let needs_note = stated.is_none() && !is_echo && words::has_numeral(printed);
        self.evaluator.asides.get_mut().stated.extend(stated);
        let message = "the result of this command is no list of gaps, generators or small \
                       elements; ask for one of those";
        self.findings.obstacles.push(Obstacle {
            fault: Fault::new(place, message),
            may_change_data: false,
            note: needs_note.then(|| Note::unread(&self.text[command.span.start..result.span.end])),
        });
    }

    /// Reads what a command printed, which is also the value of the `variable` that it set.
    fn read_result(
        &mut self,
        command: &Passage,
        passage: &Passage,
        expected: Expected,
        variable: Option<&'a str>,
    ) -> Parsed<()> {
        let printed = self.content(passage);
        if printed.is_empty() || words::is_in(printed, "true false") {
            return Ok(());
        }
        let sense = match expected {
            Expected::Data(sense) | Expected::Echo(sense, _) => sense,
            Expected::Nothing(place) => {
                self.add_other_result(place, command, passage, None);
                return Ok(());
            }
            Expected::Invariant(place, name, subject) => {
                let stated = Stated::new(name, printed, place).map(|stated| stated.about(subject));
                self.add_other_result(place, command, passage, stated);
                return Ok(());
            }
        };
        let first_new = self.findings.found.len();
        self.read_data(passage, sense)?;
        for finding in &mut self.findings.found[first_new..] {
            finding.is_result = true;
            if let (Some(name), Value::List(_)) = (variable, &finding.value) {
                self.evaluator.variables.insert(name, finding.value.clone());
            }
        }
        if let Expected::Echo(_, given) = &expected
            && let [only] = &self.findings.found[first_new..]
            && let Value::List(shown) = &only.value
        {
            if self.as_set(given, only.at)? != self.as_set(shown, only.at)? {
                let message = "this list differs from the one in its command; keep one";
                return fault(only.at, message);
            }
            self.findings.found[first_new].fate = Fate::Used;
        }
        Ok(())
    }

    /// The points of a list in order and once each, since a program may print it as a set.
    fn as_set(&self, list: &List, place: usize) -> Parsed<Vec<Point>> {
        let readings = list.readings(self.hints, place, self.budget)?;
        let mut points: Vec<Point> = readings[0].points.iter().collect();
        points.sort_unstable();
        points.dedup();
        Ok(points)
    }
}
