//! A result as named values, ready for any format.

use propmod::{Gaps, Inequality, Integer, Interval, Points, Proof, Rational};

use crate::prose::{Argument, Paragraph};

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
}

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
    bool => Bool, Integer => Integer, usize => Integer, u32 => Integer, u64 => Integer, u128 => Integer, Rational => Fraction, String => Text,
    &str => Text, Inequality => Inequality, Interval => Interval, Points => Points
);

impl<'a> Value<'a> {
    pub(crate) fn list(items: impl IntoIterator<Item: Into<Value<'a>>>) -> Self {
        Value::List(items.into_iter().map(Into::into).collect())
    }

    pub(crate) fn tuple(items: impl IntoIterator<Item: Into<Value<'a>>>) -> Self {
        Value::Tuple(items.into_iter().map(Into::into).collect())
    }
}

/// Who a field is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Audience {
    All,
    /// Text and LaTeX.
    People,
    /// The other formats.
    Programs,
}

/// A sentence for text and LaTeX.
#[derive(Clone, Debug)]
pub(crate) enum Sentence {
    /// Any text.
    Plain(String),
    /// Our own LaTeX, with mathematics between dollars.
    Marked(String),
    /// Advice on the command line, which LaTeX leaves out.
    Hint(&'static str),
}

/// A result: named values, and a few sentences for text and LaTeX.
#[derive(Clone, Debug, Default)]
pub struct Report<'a> {
    pub(crate) sentences: Vec<Sentence>,
    /// The reason for a no. Without it, a field `proof` refutes the main question.
    pub(crate) argument: Option<Argument>,
    pub(crate) fields: Vec<(&'static str, Value<'a>, Audience)>,
    /// The field that is the result itself: formats other than JSON write it alone.
    pub(crate) main: Option<&'static str>,
}

impl<'a> Report<'a> {
    pub(crate) fn with(self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        self.add(name, Some(value), Audience::All)
    }

    pub(crate) fn with_first(mut self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        self.fields.insert(0, (name, value.into(), Audience::All));
        self
    }

    pub(crate) fn add(
        mut self,
        name: &'static str,
        value: Option<impl Into<Value<'a>>>,
        audience: Audience,
    ) -> Self {
        self.fields
            .extend(value.map(|value| (name, value.into(), audience)));
        self
    }

    pub(crate) fn with_some(self, name: &'static str, value: Option<impl Into<Value<'a>>>) -> Self {
        self.add(name, value, Audience::All)
    }

    pub(crate) fn for_programs(self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        self.add(name, Some(value), Audience::Programs)
    }

    pub(crate) fn for_people(self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        self.add(name, Some(value), Audience::People)
    }

    pub(crate) fn with_main(self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        Self {
            main: Some(name),
            ..self.with(name, value)
        }
    }

    pub(crate) fn saying(mut self, sentence: impl Into<String>) -> Self {
        self.sentences.push(Sentence::Plain(sentence.into()));
        self
    }

    /// Adds a sentence in LaTeX, with only the commands that [`plain`](crate::prose::plain) knows.
    pub(crate) fn stating(mut self, sentence: impl Into<String>) -> Self {
        self.sentences.push(Sentence::Marked(sentence.into()));
        self
    }

    pub(crate) fn hinting(mut self, hint: &'static str) -> Self {
        self.sentences.push(Sentence::Hint(hint));
        self
    }

    pub(crate) fn arguing(self, argument: Argument) -> Self {
        Self {
            argument: Some(argument),
            ..self
        }
    }

    /// The claim of a no and the paragraphs of its proof. `name` picks the semigroup's name from its text and its LaTeX.
    pub(crate) fn claim_and_proof(
        &self,
        name: impl for<'n> Fn(&'n str, &'n str) -> &'n str,
    ) -> Option<(Option<&str>, String, Vec<Paragraph>)> {
        let mut proof = None;
        let mut subject = None;
        for (field, value, _) in &self.fields {
            match value {
                Value::Proof(found) => proof = Some(found),
                Value::Phrase { text, latex } if *field == "semigroup" => {
                    subject = name(text, latex).split("; dimension").next()
                }
                _ => {}
            }
        }
        let argument = self
            .argument
            .as_ref()
            .or(proof.and(Some(&Argument::ByGaps)))?;
        Some((subject, argument.claim(), argument.paragraphs(proof)))
    }

    /// The fields that JSON has, in order.
    pub fn fields(&self) -> impl Iterator<Item = (&'static str, &Value<'a>)> + Clone {
        self.fields_without(Audience::People)
    }

    pub(crate) fn fields_without(
        &self,
        audience: Audience,
    ) -> impl Iterator<Item = (&'static str, &Value<'a>)> + Clone {
        self.fields
            .iter()
            .filter(move |field| field.2 != audience)
            .map(|(name, value, _)| (*name, value))
    }

    pub(crate) fn main_value(&self) -> Option<&Value<'a>> {
        self.fields()
            .find(|(name, _)| Some(*name) == self.main)
            .map(|(_, value)| value)
    }
}
