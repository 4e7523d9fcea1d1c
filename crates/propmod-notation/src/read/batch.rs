//! Reads one line of a batch: a JSON object that names a semigroup, or an expression.

use std::borrow::Cow;
use std::fmt;

use propmod::{Error, Semigroup};
use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::certificate::json_fault;
use super::fields::{self, Extra};
use super::input::InputKind;
use super::ledger::{Note, quoted};
use super::reader::Reader;
use super::reading::Meaning;
use super::source::ReadError;
use super::words::{self, Sense};

/// What a line of a batch holds.
#[derive(Debug)]
#[non_exhaustive]
pub struct BatchLine {
    /// The field `name`: a string as it is, anything else as JSON.
    pub name: Option<serde_json::Value>,
    /// The semigroup, or what is wrong with the line.
    pub semigroup: Result<Semigroup, ReadError>,
}

/// The fields of a line.
#[derive(Default)]
struct Fields<'a> {
    name: Option<serde_json::Value>,
    dimension: Option<&'a RawValue>,
    columns: Option<bool>,
    size_line: Option<bool>,
    divisor: Option<&'a RawValue>,
    /// It counts only beside a triangle.
    q: Option<&'a RawValue>,
    /// The fields that give the semigroup.
    inputs: Vec<(InputKind, &'a RawValue)>,
    /// The fields without a rule.
    others: Vec<(String, &'a RawValue)>,
}

impl<'a> Fields<'a> {
    fn input(&self, wanted: InputKind) -> Option<&'a RawValue> {
        let (_, value) = self.inputs.iter().find(|(kind, _)| *kind == wanted)?;
        Some(value)
    }

    fn other(&self, wanted: &str) -> Option<&'a RawValue> {
        let (_, value) = self.others.iter().find(|(key, _)| key == wanted)?;
        Some(value)
    }

    /// The field `inequalities` as an expression, if it gives a semigroup.
    fn system(&self) -> Option<String> {
        let value = self.other(fields::SYSTEM)?;
        let Ok(members) = serde_json::from_str::<Vec<&RawValue>>(value.get()) else {
            let text = notation_of(value);
            return words::has_formula(&text).then(|| text.into_owned());
        };
        if members.is_empty() {
            let is_system = self.other("system")?.get() == "true";
            return is_system.then(|| "rec(system := true, inequalities := [])".into());
        }
        let bracketed = |member| format!("({})", notation_of(member));
        let members: Vec<String> = members.into_iter().map(bracketed).collect();
        Some(members.join(" ∩ "))
    }
}

// This is not derived, since the names of the inputs are those of `InputKind`.
impl<'a> Deserialize<'a> for Fields<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'a> Visitor<'a> for Fields<'a> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> Result<Self, M::Error> {
        while let Some(key) = map.next_key::<String>()? {
            let is_repeated = match (key.as_str(), InputKind::named(&key)) {
                ("name", _) => fill(&mut self.name, map.next_value()?),
                ("dimension", _) => fill(&mut self.dimension, map.next_value()?),
                ("columns", _) => fill(&mut self.columns, map.next_value()?),
                ("size_line", _) => fill(&mut self.size_line, map.next_value()?),
                ("divisor", _) => fill(&mut self.divisor, map.next_value()?),
                ("q", _) => fill(&mut self.q, map.next_value()?),
                (_, Some(kind)) => {
                    let is_repeated = self.input(kind).is_some();
                    let value: Option<&RawValue> = map.next_value()?;
                    self.inputs.extend(value.map(|value| (kind, value)));
                    is_repeated
                }
                (_, None) => {
                    let is_repeated = key == fields::SYSTEM && self.other(&key).is_some();
                    self.others.push((key.clone(), map.next_value()?));
                    is_repeated
                }
            };
            if is_repeated {
                return Err(de::Error::custom(format!("duplicate field `{key}`")));
            }
        }
        Ok(self)
    }
}

/// Sets a field, and tells whether it had a value before. A `null` counts as none.
fn fill<T>(field: &mut Option<T>, value: Option<T>) -> bool {
    std::mem::replace(field, value).is_some()
}

/// The text to be read for a value. A string holds any notation; any other value is its own JSON.
fn notation_of(value: &RawValue) -> Cow<'_, str> {
    let json = value.get();
    if json.starts_with('"')
        && let Ok(inside) = serde_json::from_str(json)
    {
        return Cow::Owned(inside);
    }
    Cow::Borrowed(json)
}

/// Whether a line is meant as a JSON object, and not as a set such as `{0, 5, 8, →}`.
fn is_meant_as_object(line: &str) -> bool {
    let after_brace = line.strip_prefix('{').map(str::trim_start);
    after_brace.is_some_and(|rest| rest.is_empty() || rest.starts_with(['"', '}']))
}

/// The field `dimension`, which a script may have written as `2.0` or `"2"`.
fn stated_dimension(value: &RawValue) -> Result<usize, Error> {
    let dimension = notation_of(value).trim_end_matches(".0").parse();
    dimension
        .map_err(|_| Error::invalid(format!("the dimension {value} is not a positive integer")))
}

impl Reader<'_> {
    /// Reads an object with a field that is [named](InputKind::name) for a kind of input, and
    /// perhaps `dimension`, `columns`, `size_line` and `name`. Generators may have a `divisor`, and
    /// a triangle needs `q`. If the object gives the semigroup in several ways, they must agree.
    /// One way is a system, in the field `inequalities`.
    /// A stated invariant is checked, and any other field with numbers is noted.
    /// Any other line is read as an [expression](Self::expression).
    ///
    /// A line that cannot be read has its error in [`BatchLine::semigroup`].
    pub fn batch_line(&self, line: &str) -> BatchLine {
        let line = line.trim_start_matches('\u{feff}').trim();
        let unnamed = |semigroup| BatchLine {
            name: None,
            semigroup,
        };
        if !is_meant_as_object(line) {
            let expression = serde_json::from_str(line).map_or(Cow::Borrowed(line), notation_of);
            let semigroup = self.expression(&expression).map_err(|error| {
                error.after("the line is not a JSON object, nor a semigroup by itself: ")
            });
            return unnamed(semigroup);
        }
        match serde_json::from_str::<Fields>(line) {
            Ok(fields) => BatchLine {
                semigroup: self.as_whole(|reader| reader.semigroup_of_fields(&fields)),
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

    /// The semigroup on which all the fields of a line agree.
    fn semigroup_of_fields(&self, fields: &Fields) -> Result<Semigroup, ReadError> {
        let mut reader = self
            .with_columns(fields.columns.or(self.hints.columns))
            .with_size_line(fields.size_line.or(self.hints.size_line));
        if let Some(value) = fields.dimension {
            reader.hints.dimension = Some(stated_dimension(value)?);
        }
        if fields.divisor.is_some() && fields.input(InputKind::Generators).is_none() {
            return Err(Error::invalid("a divisor needs the field `generators` beside it").into());
        }
        let mut chosen: Option<(InputKind, Semigroup)> = None;
        for &kind in InputKind::ALL {
            let Some(value) = fields.input(kind) else {
                continue;
            };
            // Here `columns` is about an earlier field, and the figure must agree with that.
            if kind.is_figure() && chosen.is_some() {
                reader.hints.columns = None;
            }
            let semigroup = reader.semigroup_by(kind, &notation_of(value), fields)?;
            // A later field may not tell the dimension by itself, as `"gaps": []` does not.
            reader.hints.dimension = Some(semigroup.dimension());
            if let Some((chosen_kind, chosen)) = &chosen
                && !chosen.equals(&semigroup, self.budget)?
            {
                let message =
                    format!("the {kind} and the {chosen_kind} are those of different semigroups");
                return Err(Error::invalid(message).into());
            }
            // Gaps are the cheapest to work with.
            if chosen.is_none() || kind == InputKind::Gaps {
                chosen = Some((kind, semigroup));
            }
        }
        let system = fields.system().map(|text| reader.expression(&text));
        let system = system.transpose()?;
        let has_system = system.is_some();
        let semigroup = match (chosen, system) {
            (Some((kind, chosen)), Some(system)) if !chosen.equals(&system, self.budget)? => {
                let message =
                    format!("the inequalities and the {kind} are those of different semigroups");
                return Err(Error::invalid(message).into());
            }
            (Some((_, semigroup)), _) | (None, Some(semigroup)) => semigroup,
            (None, None) => {
                return Err(Error::invalid("the line has neither gaps nor generators").into());
            }
        };
        if fields.q.is_some() && fields.input(InputKind::Triangle).is_none() {
            self.record([Note::unread_field("q")]);
        }
        let has_inequality = fields.input(InputKind::Inequality).is_some();
        for (key, value) in &fields.others {
            if has_inequality && fields::BESIDE_INEQUALITY.contains(&key.as_str()) {
                continue;
            }
            if has_system && key == fields::SYSTEM {
                continue;
            }
            reader.account_for_field(key, value.get(), &semigroup)?;
        }
        Ok(semigroup)
    }

    /// Confirms, notes or refuses a field without a rule of its own, whose JSON is `value`.
    fn account_for_field(
        &self,
        key: &str,
        value: &str,
        semigroup: &Semigroup,
    ) -> Result<(), ReadError> {
        let note = match fields::extra(key, value, 0)? {
            Extra::Idle => None,
            Extra::Stated(stated) => stated.check(semigroup, self.budget)?,
            Extra::Unread(note) => match words::sense(key) {
                // Such as `minimal_generators`, or `more_gaps`.
                Sense::Means(meaning) if value.starts_with('[') => {
                    self.require_same(key, value, meaning, semigroup)?;
                    None
                }
                _ => Some(note),
            },
        };
        self.record(note);
        Ok(())
    }

    /// Fails unless the list in the field `key` gives the semigroup too.
    fn require_same(
        &self,
        key: &str,
        list: &str,
        meaning: Meaning,
        semigroup: &Semigroup,
    ) -> Result<(), ReadError> {
        let field = format!("the field {}", quoted(key));
        let other = self.read(list, Some(meaning));
        let other = other.map_err(|error| error.after(&format!("in {field}: ")))?;
        if semigroup.equals(&other, self.budget)? {
            return Ok(());
        }
        Err(Error::invalid(format!("{field} gives another semigroup than the rest")).into())
    }

    /// The semigroup of one field, with the `q` or the `divisor` that belongs to it.
    fn semigroup_by(
        &self,
        kind: InputKind,
        text: &str,
        fields: &Fields,
    ) -> Result<Semigroup, ReadError> {
        let q = fields.q.map(notation_of);
        let semigroup = self.read_as(kind, text, q.as_deref())?;
        let Some(divisor) = fields.divisor.filter(|_| kind == InputKind::Generators) else {
            return Ok(semigroup);
        };
        let [divisor] = &self.point(&notation_of(divisor))?[..] else {
            return Err(Error::invalid("the divisor must be one positive integer").into());
        };
        Ok(semigroup.quotient(divisor, self.budget)?)
    }
}
