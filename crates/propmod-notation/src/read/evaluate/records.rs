//! Records: JSON objects, `rec(...)`, associations, dictionaries and keyword arguments.

use propmod::{Inequality, Integer};

use super::{Evaluator, List, Value};
use crate::read::parse::{Kind, Node};
use crate::read::reading::Meaning;
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{self, Sense};

type Fields<'n, 'a> = [(&'a str, &'n Node<'a>)];

fn field<'n, 'a>(fields: &Fields<'n, 'a>, name: &str) -> Option<&'n Node<'a>> {
    fields
        .iter()
        .find(|(key, _)| *key == name)
        .map(|(_, value)| *value)
}

fn is_record(node: &Node) -> bool {
    match &node.kind {
        Kind::List(_, items) | Kind::Call("rec" | "dict", items) => {
            matches!(
                items.first(),
                Some(Node {
                    kind: Kind::Field(..),
                    ..
                })
            )
        }
        _ => false,
    }
}

fn is_absent(node: &Node) -> bool {
    matches!(node.kind, Kind::Name(name) if words::is_in(name, "null none fail"))
}

impl<'a> Evaluator<'a> {
    /// The coefficients of a form: a list, or one number.
    fn coefficients(&self, node: &Node<'a>) -> Parsed<Vec<Integer>> {
        match self.value(node)? {
            Value::Number(_) => Ok(vec![self.integer(node)?]),
            Value::List(list) => match &*list {
                List::Flat { entries, .. } => Ok(entries.iter().map(|(_, c)| c.clone()).collect()),
                _ => fault(node.at, "expected a list of coefficients"),
            },
            _ => fault(node.at, "expected a list of coefficients"),
        }
    }

    pub(super) fn by_coefficients(
        &self,
        f: &Node<'a>,
        b: &Node<'a>,
        g: &Node<'a>,
    ) -> Parsed<Value> {
        let inequality = Inequality::new(
            self.coefficients(f)?,
            self.integer(b)?,
            self.coefficients(g)?,
        );
        self.solutions(f.at, at(f.at, inequality)?)
    }

    /// The fields that describe a semigroup. Any other, such as `name`, is a label.
    pub(super) fn record(&self, items: &[Node<'a>]) -> Parsed<Value> {
        let mut fields = Vec::new();
        for item in items {
            let Kind::Field(key, value) = &item.kind else {
                return fault(item.at, "expected a name and its value, like the first");
            };
            if field(&fields, key).is_some() {
                return fault(item.at, format!("the field `{key}` is given twice"));
            }
            if !is_absent(value) {
                fields.push((*key, &**value));
            }
        }
        match field(&fields, "dimension") {
            Some(n) => {
                let dimension = self.dimension(&self.integer(n)?, n.at)?;
                self.in_dimension(dimension, n.at, || self.descriptions(&fields))
            }
            None => self.descriptions(&fields),
        }
    }

    fn descriptions(&self, fields: &Fields<'_, 'a>) -> Parsed<Value> {
        if let [Some(f), Some(b), Some(g)] = ["f", "b", "g"].map(|name| field(fields, name))
            && field(fields, "inequality").is_none()
        {
            return self.by_coefficients(f, b, g);
        }
        if let Some(divisor) = field(fields, "divisor") {
            let Some(generators) = field(fields, "generators") else {
                return fault(
                    divisor.at,
                    "a divisor needs the field `generators` beside it",
                );
            };
            let list = self.only_list(generators)?;
            let dividend = self.semigroup(&list, Meaning::Generators, generators.at)?;
            return self.apply(
                dividend,
                generators.at,
                crate::read::parse::Operator::Over,
                divisor,
            );
        }
        let mut found = Vec::new();
        for &(key, node) in fields {
            let sense = words::sense(key);
            let is_semigroup = words::is_in(key, "inequality semigroup") || is_record(node);
            if !(is_semigroup || matches!(sense, Sense::Means(_))) || sense == Sense::Other {
                continue;
            }
            self.consume(node);
            match self.value(node)? {
                Value::Record(inner) => found.extend(inner),
                Value::List(list) => {
                    let readings = list.readings(self.hints.get(), node.at, self.budget)?;
                    found.push((sense, List::Readings(readings).into()));
                }
                semigroup @ Value::Semigroup(..) => found.push((sense, semigroup)),
                // A count, as in "number_of_gaps": 3.
                Value::Number(_) => {}
                _ => return fault(node.at, "expected a list or a semigroup"),
            }
        }
        Ok(Value::Record(found))
    }
}
