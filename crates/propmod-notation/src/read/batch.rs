//! One line of a batch: a JSON object that names a semigroup, or an expression.

use std::borrow::Cow;

use propmod::{Error, Semigroup};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::certificate::json_fault;
use super::reader::Reader;
use super::reading::{Role, are_equal};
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
    columns: Option<bool>,
    gaps: Option<&'a RawValue>,
    generators: Option<&'a RawValue>,
    divisor: Option<&'a RawValue>,
    small_elements: Option<&'a RawValue>,
    inequality: Option<&'a RawValue>,
    interval: Option<&'a RawValue>,
    semigroup: Option<&'a RawValue>,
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
    /// Reads an object with `gaps`, `generators`, `small_elements`, `inequality`, `interval` or
    /// `semigroup`, and perhaps `dimension`, `columns` and `name`. If it gives the semigroup in
    /// several ways, they must agree. Any other line is read as an [expression](Self::expression).
    pub fn batch_line(&self, line: &str) -> BatchLine {
        let line = line.trim_start_matches('\u{feff}').trim();
        let after_brace = line.strip_prefix('{').map(str::trim_start);
        let unnamed = |semigroup| BatchLine {
            name: None,
            semigroup,
        };
        if !after_brace.is_some_and(|rest| rest.is_empty() || rest.starts_with(['"', '}'])) {
            let expression = serde_json::from_str(line).map_or(Cow::Borrowed(line), text);
            return unnamed(self.expression(&expression).map_err(|error| {
                error.after("the line is not a JSON object, nor a semigroup by itself: ")
            }));
        }
        match serde_json::from_str::<Fields>(line) {
            Ok(fields) => BatchLine {
                semigroup: self.fields(&fields),
                name: fields.name,
            },
            Err(error) => {
                let message = format!(
                    "the line is not a JSON object: {} at column {}",
                    json_fault(&error),
                    error.column()
                );
                unnamed(Err(Error::invalid(message).into()))
            }
        }
    }

    fn fields(&self, fields: &Fields) -> Result<Semigroup, ReadError> {
        let mut reader = self.with_columns(fields.columns.or(self.hints.columns));
        if let Some(n) = fields.dimension {
            let dimension = text(n).trim_end_matches(".0").parse();
            let not_positive =
                |_| Error::invalid(format!("the dimension {n} is not a positive integer"));
            reader.hints.dimension = Some(dimension.map_err(not_positive)?);
        }
        if fields.divisor.is_some() && fields.generators.is_none() {
            return Err(Error::invalid("a divisor needs the field `generators` beside it").into());
        }
        let ways = [
            ("generators", fields.generators),
            ("gaps", fields.gaps),
            ("small elements", fields.small_elements),
            ("semigroup", fields.semigroup),
            ("inequality", fields.inequality),
            ("interval", fields.interval),
        ];
        let mut chosen: Option<(&str, Semigroup)> = None;
        for (way, value) in ways {
            let Some(value) = value else { continue };
            let semigroup = reader.field(way, &text(value), fields.divisor)?;
            reader.hints.dimension = Some(semigroup.dimension());
            if let Some((first_way, first)) = &chosen
                && !are_equal(first, &semigroup, self.budget)?
            {
                let message =
                    format!("the {way} and the {first_way} are those of different semigroups");
                return Err(Error::invalid(message).into());
            }
            // Gaps are the cheapest to work with.
            if chosen.is_none() || way == "gaps" {
                chosen = Some((way, semigroup));
            }
        }
        let nothing = || Error::invalid("the line has neither gaps nor generators").into();
        chosen.map(|(_, semigroup)| semigroup).ok_or_else(nothing)
    }

    fn field(
        &self,
        way: &str,
        value: &str,
        divisor: Option<&RawValue>,
    ) -> Result<Semigroup, ReadError> {
        match (way, divisor) {
            ("gaps", _) => self.semigroup(value, Role::Gaps),
            ("generators", None) => self.semigroup(value, Role::Generators),
            ("generators", Some(divisor)) => match &self.point(&text(divisor))?[..] {
                [divisor] => Ok(self
                    .semigroup(value, Role::Generators)?
                    .quotient(divisor, self.budget)?),
                _ => Err(Error::invalid("the divisor must be one positive integer").into()),
            },
            ("small elements", _) => self.small_elements(value),
            ("interval", _) => Ok(Semigroup::from_inequality(
                self.intervals(value)?,
                self.budget,
            )?),
            _ => self.expression(value),
        }
    }
}
