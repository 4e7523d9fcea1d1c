//! A report as JSON, or as a value of GAP, Mathematica or Python.
//!
//! JSON keeps one shape for all values of a field. The others write what their users would type: a
//! list without the record around it, and a point of N or a whole fraction as a number.

use std::io::Write;

use propmod::{Inequality, Integer, Proof, Rational, Step};

use super::language::{Brackets, Dialect, Language};
use super::points::Spelling;
use super::{ALL, Written, inequalities};
use crate::report::Report;
use crate::value::Value;

/// The inequality as an expression of Mathematica, such as `Mod[3x, 7] <= x`.
pub(crate) fn mathematica_formula(inequality: &Inequality) -> String {
    let text = inequality
        .to_string()
        .replace(" mod ", ", ")
        .replace(" <= ", "] <= ");
    format!("Mod[{text}")
}

/// Appends an integer, without `fmt` if it is small.
fn push_integer(integer: &Integer, buffer: &mut String) {
    match i64::try_from(integer) {
        Ok(small) => buffer.push_str(itoa::Buffer::new().format(small)),
        Err(_) => buffer.push_str(&integer.to_string()),
    }
}

impl Language {
    /// Writes the report on one line.
    pub fn write(&self, report: &Report, out: &mut dyn Write) -> Written {
        match report.main_value() {
            Some(main) if !self.is_json() => self.write_value(main, out)?,
            _ => self.write_record(self.record, report.fields(), out)?,
        }
        Ok(writeln!(out)?)
    }

    fn is_json(&self) -> bool {
        self.dialect == Dialect::Json
    }

    /// What stands before the item at this index of a list or record.
    fn separator(&self, index: usize) -> &'static str {
        if index == 0 { "" } else { self.comma }
    }

    fn write_items(&self, brackets: Brackets, items: &[Value], out: &mut dyn Write) -> Written {
        out.write_all(brackets.open.as_bytes())?;
        for (index, item) in items.iter().enumerate() {
            out.write_all(self.separator(index).as_bytes())?;
            self.write_value(item, out)?;
        }
        Ok(out.write_all(brackets.close.as_bytes())?)
    }

    fn write_record<'v>(
        &self,
        brackets: Brackets,
        fields: impl IntoIterator<Item = (&'static str, &'v Value<'v>)>,
        out: &mut dyn Write,
    ) -> Written {
        out.write_all(brackets.open.as_bytes())?;
        for (index, (name, value)) in fields.into_iter().enumerate() {
            out.write_all(self.separator(index).as_bytes())?;
            write!(out, "{}{name}{}", self.name.open, self.name.close)?;
            self.write_value(value, out)?;
        }
        Ok(out.write_all(brackets.close.as_bytes())?)
    }

    fn write_value(&self, value: &Value, out: &mut dyn Write) -> Written {
        match value {
            Value::Bool(true) => out.write_all(self.yes.as_bytes())?,
            Value::Bool(false) => out.write_all(self.no.as_bytes())?,
            Value::Integer(integer) => write!(out, "{integer}")?,
            Value::Fraction(fraction) => self.write_fraction(fraction, out)?,
            Value::Decimal(decimal) if self.dialect == Dialect::Mathematica => {
                write!(out, "{}", decimal.replace('e', "*^"))?
            }
            Value::Decimal(decimal) => write!(out, "{decimal}")?,
            Value::Infinity => out.write_all(self.infinity.as_bytes())?,
            Value::Json(json) if self.is_json() => write!(out, "{json}")?,
            Value::Json(serde_json::Value::String(text))
            | Value::Text(text)
            | Value::Phrase { text, .. } => self.write_string(text, out)?,
            Value::Json(json) => self.write_string(&json.to_string(), out)?,
            Value::Inequality(inequality) => self.write_inequality(inequality, out)?,
            Value::Interval(interval) => {
                let left = interval.left().clone().into();
                let right = Value::or_infinity(interval.right().cloned());
                self.write_items(self.list, &[left, right], out)?;
            }
            Value::Tuple(items) if items.len() > 1 => self.write_items(self.tuple, items, out)?,
            // In Python, one number in round brackets would be no tuple.
            Value::Tuple(items) | Value::List(items) => self.write_items(self.list, items, out)?,
            Value::Points(_) | Value::Gaps(_) => self.write_point_list(value, out)?,
            Value::Inequalities(list) => {
                out.write_all(self.list.open.as_bytes())?;
                inequalities::write_each(list, out, |index, inequality, out| {
                    out.write_all(self.separator(index).as_bytes())?;
                    self.write_inequality(inequality, out)
                })?;
                out.write_all(self.list.close.as_bytes())?;
            }
            Value::Record(fields) => {
                let fields = fields.iter().map(|(name, value)| (*name, value));
                self.write_record(self.record, fields, out)?;
            }
            Value::Proof(proof) => self.write_proof(proof, out)?,
        }
        Ok(())
    }

    fn write_fraction(&self, fraction: &Rational, out: &mut dyn Write) -> Written {
        if fraction.is_int() && !self.is_json() {
            return Ok(write!(out, "{fraction}")?);
        }
        let Brackets { open, close } = self.fraction;
        let terms = fraction.to_string().replace('/', self.fraction_bar);
        Ok(write!(out, "{open}{terms}{close}")?)
    }

    /// Writes a string with JSON's escapes. All four languages know those of the quote, the
    /// backslash and the line end; outside JSON, any other control character becomes a space.
    fn write_string(&self, text: &str, out: &mut dyn Write) -> Written {
        let text = if self.is_json() {
            text.to_owned()
        } else {
            text.replace(|c: char| c.is_control() && c != '\n', " ")
        };
        Ok(write!(out, "{}", serde_json::Value::String(text))?)
    }

    /// Writes the record of f, b and g. Mathematica also gets the inequality as a formula.
    fn write_inequality(&self, inequality: &Inequality, out: &mut dyn Write) -> Written {
        let f = Value::list(inequality.f().iter().cloned());
        let b = Value::from(inequality.b().clone());
        let g = Value::list(inequality.g().iter().cloned());
        let left_open = Brackets {
            close: "",
            ..self.record
        };
        self.write_record(left_open, [("f", &f), ("b", &b), ("g", &g)], out)?;
        if self.dialect == Dialect::Mathematica {
            let formula = mathematica_formula(inequality);
            write!(out, ", \"formula\" -> ({formula})")?;
            // The plain formula evaluates as soon as a variable has a value.
            write!(out, ", \"held\" -> Hold[{formula}]")?;
        }
        Ok(out.write_all(self.record.close.as_bytes())?)
    }

    fn write_point_list(&self, points: &Value, out: &mut dyn Write) -> Written {
        let spelling = Spelling {
            open: self.tuple.open,
            comma: self.comma,
            close: self.tuple.close,
            between: self.comma,
            bare_numbers: !self.is_json(),
        };
        out.write_all(self.list.open.as_bytes())?;
        points.write_points(spelling, ALL, out)?;
        Ok(out.write_all(self.list.close.as_bytes())?)
    }

    /// Writes a proof as a list with a record for each step. Proofs are most of what a batch
    /// writes, so each step is put together in a buffer, without `fmt` and without a [`Value`].
    fn write_proof(&self, proof: &Proof, out: &mut dyn Write) -> Written {
        out.write_all(self.list.open.as_bytes())?;
        let mut buffer = String::new();
        for (index, step) in proof.steps.iter().enumerate() {
            buffer.clear();
            buffer.extend([self.separator(index), self.record.open]);
            match step {
                Step::Gap { point, k } => self.push_split("gap", point, k, &mut buffer),
                Step::Element { point, k } => self.push_split("element", point, k, &mut buffer),
                Step::Sum(terms) => self.push_sum(terms, &mut buffer),
            }
            buffer.push_str(self.record.close);
            out.write_all(buffer.as_bytes())?;
        }
        Ok(out.write_all(self.list.close.as_bytes())?)
    }

    /// Appends the fields of a split: the point under the name `kind`, and k.
    fn push_split(&self, kind: &str, point: &[Integer], k: &Integer, buffer: &mut String) {
        buffer.extend([self.name.open, kind, self.name.close, self.list.open]);
        for (index, coordinate) in point.iter().enumerate() {
            buffer.push_str(self.separator(index));
            push_integer(coordinate, buffer);
        }
        buffer.extend([self.list.close, self.comma]);
        buffer.extend([self.name.open, "k", self.name.close]);
        push_integer(k, buffer);
    }

    /// Appends the field of a leaf: the pairs of a row's number and its weight.
    fn push_sum(&self, terms: &[(usize, Integer)], buffer: &mut String) {
        let Brackets { open, close } = self.list;
        buffer.extend([self.name.open, "sum", self.name.close, open]);
        for (index, (row, weight)) in terms.iter().enumerate() {
            buffer.extend([self.separator(index), open]);
            buffer.push_str(itoa::Buffer::new().format(*row));
            buffer.push_str(self.comma);
            push_integer(weight, buffer);
            buffer.push_str(close);
        }
        buffer.push_str(close);
    }
}
