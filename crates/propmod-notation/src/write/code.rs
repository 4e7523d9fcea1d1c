//! JSON and the three programming languages, which differ only in their punctuation.

use std::io::Write;

use propmod::{Inequality, Integer, Step};

use super::{Spelling, Written};
use crate::report::{Report, Value};

pub(super) struct Language {
    list: [&'static str; 2],
    tuple: [&'static str; 2],
    record: [&'static str; 2],
    /// Around the name of a field.
    name: [&'static str; 2],
    comma: &'static str,
    truth: [&'static str; 2],
    infinity: &'static str,
    /// Around and between the numerator and the denominator.
    fraction: [&'static str; 3],
    /// JSON keeps one shape for all values; the others write what their users would type.
    is_json: bool,
}

pub(super) const JSON: Language = Language {
    list: ["[", "]"],
    tuple: ["[", "]"],
    record: ["{", "}"],
    name: ["\"", "\":"],
    comma: ",",
    truth: ["false", "true"],
    infinity: "\"infinity\"",
    fraction: ["\"", "/", "\""],
    is_json: true,
};
pub(super) const GAP: Language = Language {
    list: ["[ ", " ]"],
    tuple: ["[ ", " ]"],
    record: ["rec( ", " )"],
    name: ["", " := "],
    comma: ", ",
    truth: ["false", "true"],
    infinity: "infinity",
    fraction: ["", "/", ""],
    is_json: false,
};
pub(super) const MATHEMATICA: Language = Language {
    list: ["{", "}"],
    tuple: ["{", "}"],
    record: ["<|", "|>"],
    name: ["\"", "\" -> "],
    truth: ["False", "True"],
    infinity: "Infinity",
    ..GAP
};
pub(super) const PYTHON: Language = Language {
    list: ["[", "]"],
    tuple: ["(", ")"],
    record: ["{", "}"],
    name: ["\"", "\": "],
    infinity: "float(\"inf\")",
    fraction: ["Fraction(", ", ", ")"],
    ..MATHEMATICA
};

/// The inequality as an expression of Mathematica.
fn expression(inequality: &Inequality) -> String {
    let text = inequality
        .to_string()
        .replace(" mod ", ", ")
        .replace(" <= ", "] <= ");
    format!("Mod[{text}")
}

impl Language {
    pub fn write(&self, report: &Report, out: &mut dyn Write) -> Written {
        match report.main_value().filter(|_| !self.is_json) {
            Some(main) => self.value(main, out)?,
            None => self.record(report.fields(), out)?,
        }
        Ok(writeln!(out)?)
    }

    fn sequence<T>(
        &self,
        [open, close]: [&str; 2],
        items: impl IntoIterator<Item = T>,
        out: &mut dyn Write,
        write: impl Fn(T, &mut dyn Write) -> Written,
    ) -> Written {
        out.write_all(open.as_bytes())?;
        for (index, item) in items.into_iter().enumerate() {
            out.write_all(if index == 0 { "" } else { self.comma }.as_bytes())?;
            write(item, out)?;
        }
        Ok(out.write_all(close.as_bytes())?)
    }

    fn record<'v>(
        &self,
        fields: impl Iterator<Item = (&'static str, &'v Value<'v>)>,
        out: &mut dyn Write,
    ) -> Written {
        self.sequence(self.record, fields, out, |(name, value), out| {
            write!(out, "{}{name}{}", self.name[0], self.name[1])?;
            self.value(value, out)
        })
    }

    fn value(&self, value: &Value, out: &mut dyn Write) -> Written {
        let integers = |form: &[Integer]| Value::list(form.iter().cloned());
        match value {
            Value::Bool(truth) => out.write_all(self.truth[usize::from(*truth)].as_bytes())?,
            Value::Integer(integer) => write!(out, "{integer}")?,
            Value::Fraction(fraction) if fraction.is_int() && !self.is_json => {
                write!(out, "{fraction}")?
            }
            Value::Fraction(fraction) => {
                let [open, bar, close] = self.fraction;
                write!(
                    out,
                    "{open}{}{close}",
                    fraction.to_string().replace('/', bar)
                )?;
            }
            Value::Decimal(decimal) if self.list == MATHEMATICA.list => {
                write!(out, "{}", decimal.replace('e', "*^"))?
            }
            Value::Decimal(decimal) => write!(out, "{decimal}")?,
            Value::Infinity => out.write_all(self.infinity.as_bytes())?,
            Value::Json(json) if self.is_json => write!(out, "{json}")?,
            Value::Json(json) => self.value(
                &json.as_str().map_or(json.to_string(), str::to_owned).into(),
                out,
            )?,
            // Of JSON's escapes, all four languages know those of the quote, the backslash and the line end.
            Value::Text(text) if !self.is_json => write!(
                out,
                "{}",
                serde_json::Value::from(text.replace(|c: char| c.is_control() && c != '\n', " "))
            )?,
            Value::Text(text) | Value::Phrase { text, .. } => {
                write!(out, "{}", serde_json::Value::from(text.as_str()))?
            }
            Value::Inequality(inequality) => {
                let fields = [
                    ("f", integers(inequality.f())),
                    ("b", inequality.b().clone().into()),
                    ("g", integers(inequality.g())),
                ];
                if self.list != MATHEMATICA.list {
                    return self.value(&Value::Record(fields.into()), out);
                }
                let open = Self {
                    record: [self.record[0], ""],
                    ..*self
                };
                open.value(&Value::Record(fields.into()), out)?;
                let formula = expression(inequality);
                write!(out, ", \"formula\" -> ({formula})")?;
                // The plain formula evaluates as soon as a variable has a value.
                write!(out, ", \"held\" -> Hold[{formula}]{}", self.record[1])?;
            }
            Value::Interval(interval) => {
                let right = interval
                    .right()
                    .map_or(Value::Infinity, |right| right.clone().into());
                self.value(
                    &Value::List(vec![interval.left().clone().into(), right]),
                    out,
                )?;
            }
            Value::Tuple(items) if items.len() > 1 => {
                self.sequence(self.tuple, items, out, |item, out| self.value(item, out))?
            }
            Value::Tuple(items) | Value::List(items) => {
                self.sequence(self.list, items, out, |item, out| self.value(item, out))?
            }
            Value::Points(_) | Value::Gaps(_) => {
                let spelling = Spelling {
                    point: [self.tuple[0], self.comma, self.tuple[1]],
                    between: self.comma,
                    bare: !self.is_json,
                };
                self.sequence(self.list, [value], out, |points, out| {
                    points.write_points(&spelling, u64::MAX, out)
                })?;
            }
            Value::Record(fields) => {
                self.record(fields.iter().map(|(name, value)| (*name, value)), out)?
            }
            Value::Proof(proof) => {
                let mut line = String::new();
                write!(out, "{}", self.list[0])?;
                for step in &proof.steps {
                    self.step(step, &mut line);
                    out.write_all(line.as_bytes())?;
                    line.replace_range(.., self.comma);
                }
                write!(out, "{}", self.list[1])?;
            }
        }
        Ok(())
    }

    /// Appends a step of a proof. Proofs are most of what a batch writes, so this goes without `fmt`.
    fn step(&self, step: &Step, line: &mut String) {
        let integer = |integer: &Integer, line: &mut String| match i64::try_from(integer) {
            Ok(small) => line.push_str(itoa::Buffer::new().format(small)),
            Err(_) => line.push_str(&integer.to_string()),
        };
        let [before, after] = self.name;
        let [open, close] = self.list;
        let between = |index: usize| if index == 0 { "" } else { self.comma };
        match step {
            Step::Gap { point, k } | Step::Element { point, k } => {
                line.extend([
                    self.record[0],
                    before,
                    if matches!(step, Step::Gap { .. }) {
                        "gap"
                    } else {
                        "element"
                    },
                    after,
                    open,
                ]);
                for (index, c) in point.iter().enumerate() {
                    line.push_str(between(index));
                    integer(c, line);
                }
                line.extend([close, self.comma, before, "k", after]);
                integer(k, line);
            }
            Step::Sum(terms) => {
                line.extend([self.record[0], before, "sum", after, open]);
                for (index, (row, weight)) in terms.iter().enumerate() {
                    line.extend([
                        between(index),
                        open,
                        itoa::Buffer::new().format(*row),
                        self.comma,
                    ]);
                    integer(weight, line);
                    line.push_str(close);
                }
                line.push_str(close);
            }
        }
        line.push_str(self.record[1]);
    }
}
