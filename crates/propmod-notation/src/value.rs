//! The kinds of value that a report can hold.

use propmod::{Gaps, Inequality, Integer, Interval, Points, Proof, Rational, Result};

use crate::inequality_list::InequalityList;

/// One value of a result.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value<'a> {
    /// Yes or no.
    Bool(bool),
    /// An integer.
    Integer(Integer),
    /// A fraction, which JSON writes as a string.
    Fraction(Rational),
    /// A decimal approximation, for the eye only.
    Decimal(String),
    /// Infinity.
    Infinity,
    /// Words.
    Text(String),
    /// Words with formulas among them.
    Phrase {
        /// In plain text.
        text: String,
        /// In LaTeX's text mode.
        latex: String,
    },
    /// A value from JSON input, passed through.
    Json(serde_json::Value),
    /// An inequality.
    Inequality(Inequality),
    /// An interval. Outside text and LaTeX it is the pair of its ends.
    Interval(Interval),
    /// The coordinates of a point.
    Tuple(Vec<Value<'a>>),
    /// A list. One of records is a table.
    List(Vec<Value<'a>>),
    /// Points of Nⁿ.
    Points(Points),
    /// Gaps, which are produced as they are written.
    Gaps(Gaps<'a>),
    /// Named values.
    Record(Vec<(&'static str, Value<'a>)>),
    /// The proof of a no.
    Proof(Proof),
    /// Inequalities, which are found as they are written.
    Inequalities(Box<InequalityList>),
}

/// Implements `From` for each type that one variant of [`Value`] wraps.
macro_rules! value_from {
    ($($kind:ty => $variant:ident),*) => {$(
        impl From<$kind> for Value<'_> {
            fn from(value: $kind) -> Self {
                Value::$variant(value.into())
            }
        }
    )*};
}

value_from!(
    bool => Bool,
    Integer => Integer,
    usize => Integer,
    u32 => Integer,
    u64 => Integer,
    u128 => Integer,
    Rational => Fraction,
    String => Text,
    &str => Text,
    Inequality => Inequality,
    Interval => Interval,
    Points => Points
);

impl<'a> Value<'a> {
    pub(crate) fn list(items: impl IntoIterator<Item: Into<Value<'a>>>) -> Self {
        Value::List(items.into_iter().map(Into::into).collect())
    }

    pub(crate) fn tuple(items: impl IntoIterator<Item: Into<Value<'a>>>) -> Self {
        Value::Tuple(items.into_iter().map(Into::into).collect())
    }

    /// The number, or infinity if there is none.
    pub(crate) fn or_infinity(number: Option<impl Into<Value<'a>>>) -> Self {
        number.map_or(Value::Infinity, Into::into)
    }

    /// The value with its gaps and inequalities listed. Fails only at a limit or the time-out.
    pub(crate) fn into_owned(self) -> Result<Value<'static>> {
        let all =
            |items: Vec<Self>| -> Result<_> { items.into_iter().map(Self::into_owned).collect() };
        let named = |(name, value): (&'static str, Self)| Ok((name, value.into_owned()?));
        Ok(match self {
            Value::Gaps(gaps) => Value::Points(gaps.to_points()?),
            Value::Inequalities(list) => Value::Inequalities(Box::new(list.into_stored()?)),
            Value::Tuple(items) => Value::Tuple(all(items)?),
            Value::List(items) => Value::List(all(items)?),
            Value::Record(fields) => {
                Value::Record(fields.into_iter().map(named).collect::<Result<_>>()?)
            }
            Value::Bool(truth) => Value::Bool(truth),
            Value::Integer(integer) => Value::Integer(integer),
            Value::Fraction(fraction) => Value::Fraction(fraction),
            Value::Decimal(digits) => Value::Decimal(digits),
            Value::Infinity => Value::Infinity,
            Value::Text(text) => Value::Text(text),
            Value::Phrase { text, latex } => Value::Phrase { text, latex },
            Value::Json(json) => Value::Json(json),
            Value::Inequality(inequality) => Value::Inequality(inequality),
            Value::Interval(interval) => Value::Interval(interval),
            Value::Points(points) => Value::Points(points),
            Value::Proof(proof) => Value::Proof(proof),
        })
    }
}
