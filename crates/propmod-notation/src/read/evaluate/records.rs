//! Evaluates records: JSON objects, `rec(...)`, associations, dictionaries and keyword arguments.

use super::systems::gives_inequalities;
use super::{Evaluator, Value};
use crate::read::fields::{self, Extra};
use crate::read::findings::Stray;
use crate::read::input::InputKind;
use crate::read::ledger::Note;
use crate::read::parse::{Kind, Node, Parser};
use crate::read::reader::Reader;
use crate::read::reading::{Hints, Meaning};
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{self, Sense};

/// A field of a record that has a value.
struct Field<'n, 'a> {
    at: usize,
    key: &'a str,
    value: &'n Node<'a>,
}

/// The value of the field with this key.
fn value_of<'n, 'a>(fields: &[Field<'n, 'a>], key: &str) -> Option<&'n Node<'a>> {
    let field = fields.iter().find(|field| field.key == key)?;
    Some(field.value)
}

/// Whether a node is written as a record, with a field as its first item.
fn is_record(node: &Node) -> bool {
    match &node.kind {
        Kind::List(_, items) | Kind::Call("rec" | "dict", items) => {
            items.first().is_some_and(Node::is_field)
        }
        _ => false,
    }
}

/// Whether a node is the word of JSON, Python or GAP for a value that is missing.
fn is_absent(node: &Node) -> bool {
    matches!(node.kind, Kind::Name(name) if words::is_in(name, "null none fail"))
}

/// The value of the field with this key, if it is true or false.
fn switch(fields: &[Field], key: &str) -> Option<bool> {
    match value_of(fields, key)?.kind {
        Kind::Name(name) => name.to_lowercase().parse().ok(),
        _ => None,
    }
}

impl<'a> Evaluator<'a> {
    /// The fields that describe a semigroup. Any other is checked, noted or refused.
    pub(super) fn record(&self, items: &[Node<'a>]) -> Parsed<Value> {
        let mut fields = Vec::new();
        for item in items {
            let Kind::Field(key, value) = &item.kind else {
                return fault(item.at, "expected a name and its value, like the first");
            };
            if value_of(&fields, key).is_some() {
                return fault(item.at, format!("the field `{key}` is given twice"));
            }
            if !is_absent(value) {
                fields.push(Field {
                    at: item.at,
                    key,
                    value,
                });
            }
        }
        let outer = self.hints.get();
        self.hints.set(Hints {
            columns: switch(&fields, "columns").or(outer.columns),
            size_line: switch(&fields, "size_line").or(outer.size_line),
            ..outer
        });
        let value = self.in_own_dimension(&fields);
        self.hints.set(outer);
        value
    }

    /// What the fields give, in the dimension that one of them may state.
    fn in_own_dimension(&self, fields: &[Field<'_, 'a>]) -> Parsed<Value> {
        let Some(n) = value_of(fields, "dimension") else {
            return self.descriptions(fields);
        };
        let dimension = self.dimension(&self.integer(n)?, n.at)?;
        self.in_dimension(dimension, n.at, || self.descriptions(fields))
    }

    /// All that the fields give, of which [`choice`](crate::read::choice) makes sure that it
    /// agrees.
    fn descriptions(&self, fields: &[Field<'_, 'a>]) -> Parsed<Value> {
        // These semigroups take several fields each.
        let mut joint = Vec::new();
        let mut taken = vec!["dimension"];
        if let [Some(f), Some(b), Some(g)] = ["f", "b", "g"].map(|key| value_of(fields, key)) {
            joint.push(self.by_coefficients(f, b, g)?);
            taken.extend(["f", "b", "g"]);
        }
        if let Some(divisor) = value_of(fields, "divisor") {
            joint.push(self.quotient_of_fields(value_of(fields, "generators"), divisor)?);
            taken.extend(["generators", "divisor"]);
        }
        if let Some(node) = value_of(fields, fields::SYSTEM)
            && let Some(system) = self.system_of_field(node, switch(fields, "system"))?
        {
            joint.push(system);
            taken.push(fields::SYSTEM);
        }
        if value_of(fields, InputKind::Inequality.name()).is_some() {
            taken.extend(fields::BESIDE_INEQUALITY);
        }
        let has_triangle = value_of(fields, InputKind::Triangle.name()).is_some();
        let q = fields.iter().find(|field| has_triangle && field.key == "q");
        taken.extend(q.map(|q| q.key));
        let mut found = Vec::new();
        for field in fields.iter().filter(|field| !taken.contains(&field.key)) {
            match InputKind::named(field.key).filter(|kind| kind.is_figure()) {
                Some(kind) => joint.push(self.figure(kind, field, q)?),
                None => found.extend(self.descriptions_in(field)?),
            }
        }
        // A record that is just one semigroup can stand wherever a semigroup can.
        if found.is_empty() && joint.len() == 1 {
            return Ok(joint.remove(0));
        }
        let unnamed = joint
            .into_iter()
            .map(|semigroup| (Sense::Unnamed, semigroup));
        found.extend(unnamed);
        Ok(Value::Record(found))
    }

    /// The semigroup of the field `inequalities`, if that gives one. An empty list is Nⁿ only in a
    /// yes of `check --system`; elsewhere it may say that no inequality was found.
    fn system_of_field(&self, node: &Node<'a>, is_system: Option<bool>) -> Parsed<Option<Value>> {
        match &node.kind {
            Kind::List(_, items) if items.is_empty() && is_system == Some(true) => {
                self.whole_space(node.at).map(Some)
            }
            Kind::List(_, items) if !items.is_empty() => self.intersection_of(items).map(Some),
            _ if gives_inequalities(node) => self.intersection(&[node], &[]).map(Some),
            _ => Ok(None),
        }
    }

    /// The quotient that the fields `generators` and `divisor` give.
    fn quotient_of_fields(
        &self,
        generators: Option<&Node<'a>>,
        divisor: &Node<'a>,
    ) -> Parsed<Value> {
        let Some(generators) = generators else {
            return fault(
                divisor.at,
                "a divisor needs the field `generators` beside it",
            );
        };
        let list = self.list_value(generators)?;
        let dividend = self.semigroup(&list, Meaning::Generators, generators.at)?;
        self.divide(dividend, generators.at, divisor)
    }

    /// The text of the value of a field.
    fn text_of(&self, field: &Field) -> Parsed<&'a str> {
        Parser::value_of_field(self.text, field.at, self.budget)
    }

    /// The semigroup of an interval, a triangle or half-spaces, which are read as in a batch.
    fn figure(
        &self,
        kind: InputKind,
        field: &Field<'_, 'a>,
        q: Option<&Field<'_, 'a>>,
    ) -> Parsed<Value> {
        let notation = |field: &Field<'_, 'a>| match field.value.kind {
            Kind::Text(inside) => Ok(inside),
            _ => self.text_of(field),
        };
        let mut reader = Reader::new(self.budget);
        reader.hints = self.hints.get();
        let semigroup = reader.read_as(kind, notation(field)?, q.map(notation).transpose()?);
        Ok(at(field.value.at, semigroup.map_err(|error| error.cause))?.into())
    }

    /// Accounts for a field that does not give the semigroup.
    fn set_aside(&self, field: &Field<'_, 'a>, sense: Sense) -> Parsed<()> {
        if fields::is_own(field.key) {
            return Ok(());
        }
        let node = field.value;
        match at(
            field.at,
            fields::extra(field.key, self.text_of(field)?, field.at),
        )? {
            // Words such as `"closure": "arf"` may change the semigroup too.
            Extra::Idle
                if matches!(node.kind, Kind::Text(_) | Kind::Name(_))
                    && !fields::is_own_word(field.key) =>
            {
                self.note(Note::unread_field(field.key));
            }
            Extra::Idle => {}
            Extra::Stated(stated) => self.asides.borrow_mut().stated.push(stated),
            Extra::Unread(note) => {
                self.note(note);
                let is_list = matches!(node.kind, Kind::List(..) | Kind::Rows(_) | Kind::Clean(_));
                if is_list
                    && sense == Sense::Unnamed
                    && let Ok(Value::List(list)) = self.value(node)
                {
                    self.asides
                        .borrow_mut()
                        .strays
                        .push(Stray { at: field.at, list });
                }
            }
        }
        Ok(())
    }

    /// The lists and semigroups in one field, each with its sense.
    fn descriptions_in(&self, field: &Field<'_, 'a>) -> Parsed<Vec<(Sense, Value)>> {
        let node = field.value;
        let sense = words::sense(field.key);
        let describes = match sense {
            Sense::Means(_) => true,
            Sense::Unnamed => words::is_in(field.key, "inequality semigroup") || is_record(node),
            Sense::Other => false,
        };
        if !describes {
            self.set_aside(field, sense)?;
            return Ok(Vec::new());
        }
        at(field.at, fields::refuse_other_space(field.key))?;
        self.consume(node);
        let found = match self.value(node)? {
            Value::Record(inner) => inner,
            Value::List(list) => vec![(sense, self.with_fixed_readings(&list, sense, node.at)?)],
            semigroup @ Value::Semigroup { .. } => vec![(sense, semigroup)],
            // A count, as in "number_of_gaps": 3.
            Value::Number(_) => {
                self.set_aside(field, sense)?;
                Vec::new()
            }
            _ => return fault(node.at, "expected a list or a semigroup"),
        };
        if !found.is_empty() && !words::is_understood(field.key) && !fields::is_own(field.key) {
            self.note(Note::unread(field.key));
        }
        Ok(found)
    }
}
