//! One line of a batch: a JSON object that names a semigroup.

use std::borrow::Cow;

use propmod::{Error, Semigroup};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::certificate::json_fault;
use super::reader::Reader;
use super::reading::Role;
use super::source::ReadError;

/// What a line of a batch holds.
#[derive(Debug)]
#[non_exhaustive]
pub struct BatchLine {
    /// The field `name`: a string as it is, anything else as JSON.
    pub name: Option<serde_json::Value>,
    /// The semigroup, or what is wrong with the line.
    pub semigroup: Result<Semigroup, ReadError>,
}

#[derive(Deserialize)]
struct Fields<'a> {
    name: Option<serde_json::Value>,
    #[serde(borrow)]
    dimension: Option<&'a RawValue>,
    gaps: Option<&'a RawValue>,
    generators: Option<&'a RawValue>,
    inequality: Option<&'a RawValue>,
    interval: Option<&'a RawValue>,
}

/// A string holds any notation; any other value is its own JSON.
fn text(value: &RawValue) -> Cow<'_, str> {
    match value
        .get()
        .starts_with('"')
        .then(|| serde_json::from_str(value.get()))
    {
        Some(Ok(inside)) => Cow::Owned(inside),
        _ => Cow::Borrowed(value.get()),
    }
}

impl Reader<'_> {
    /// Reads an object with `gaps`, `generators`, `inequality` or `interval`, and perhaps `dimension`
    /// and `name`. If it has both gaps and generators, they must agree.
    pub fn batch_line(&self, line: &str) -> BatchLine {
        let line = line.trim_start_matches('\u{feff}').trim();
        match serde_json::from_str::<Fields>(line) {
            Ok(fields) if line.starts_with('{') => BatchLine {
                semigroup: self.fields(&fields),
                name: fields.name,
            },
            other => {
                let reason = other
                    .err()
                    .filter(|_| line.starts_with('{'))
                    .map_or(String::new(), |error| {
                        format!(": {} at column {}", json_fault(&error), error.column())
                    });
                BatchLine {
                    name: None,
                    semigroup: Err(Error::invalid(format!(
                        "the line is not a JSON object{reason}"
                    ))
                    .into()),
                }
            }
        }
    }

    fn fields(&self, fields: &Fields) -> Result<Semigroup, ReadError> {
        let dimension = fields.dimension.map(|n| {
            text(n)
                .trim_end_matches(".0")
                .parse()
                .map_err(|_| Error::invalid(format!("the dimension {n} is not a positive integer")))
        });
        let reader = Reader {
            dimension: dimension.transpose()?.or(self.dimension),
            ..*self
        };
        match (
            fields.gaps,
            fields.generators,
            fields.inequality,
            fields.interval,
        ) {
            (Some(gaps), None, ..) => reader.semigroup(&text(gaps), Role::Gaps),
            (None, Some(generators), ..) => reader.semigroup(&text(generators), Role::Generators),
            (Some(gaps), Some(generators), ..) => {
                let generated = reader.semigroup(&text(generators), Role::Generators)?;
                let listed = Reader {
                    dimension: Some(generated.dimension()),
                    ..reader
                }
                .semigroup(&text(gaps), Role::Gaps)?;
                let agree = listed.generators(self.budget)? == generated.generators(self.budget)?;
                if agree {
                    Ok(listed)
                } else {
                    Err(Error::invalid(
                        "the gaps and the generators are those of different semigroups",
                    )
                    .into())
                }
            }
            (None, None, Some(inequality), _) => Ok(Semigroup::from_inequality(
                reader.inequality(&text(inequality))?,
                self.budget,
            )?),
            (None, None, None, Some(interval)) => Ok(Semigroup::from_inequality(
                reader.intervals(&text(interval))?,
                self.budget,
            )?),
            (None, None, None, None) => {
                Err(Error::invalid("the line has neither gaps nor generators").into())
            }
        }
    }
}
