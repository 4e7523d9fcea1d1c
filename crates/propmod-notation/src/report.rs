//! A result as named values, ready for any format.

use crate::prose::{Argument, WordedProof};
use crate::value::Value;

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

/// The name of the field that says which semigroup a report is about.
pub(crate) const SEMIGROUP_FIELD: &str = "semigroup";

/// In that field, these words part the name of the semigroup from its dimension and genus.
pub(crate) const AFTER_THE_NAME: &str = "; dimension";

/// The name of the field that lists the fields that were too much work.
const LEFT_OUT_FIELD: &str = "left_out";

/// A named value of a report.
#[derive(Clone, Debug)]
pub(crate) struct Field<'a> {
    pub name: &'static str,
    pub value: Value<'a>,
    pub audience: Audience,
}

/// A result: named values, and a few sentences for text and LaTeX.
#[derive(Clone, Debug, Default)]
pub struct Report<'a> {
    /// What text and LaTeX say above the fields. The first sentence is the verdict.
    pub(crate) sentences: Vec<Sentence>,
    /// The reason for a no. Without it, a field `proof` refutes the main question.
    pub(crate) argument: Option<Argument>,
    pub(crate) fields: Vec<Field<'a>>,
    /// The field that is the result itself: formats other than JSON write it alone.
    pub(crate) main: Option<&'static str>,
}

impl<'a> Report<'a> {
    /// Adds a field for every format.
    pub(crate) fn with(self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        self.add(name, Some(value), Audience::All)
    }

    /// Adds a field in front of all others.
    pub(crate) fn with_first(
        mut self,
        name: &'static str,
        value: Value<'a>,
        audience: Audience,
    ) -> Self {
        self.fields.insert(
            0,
            Field {
                name,
                value,
                audience,
            },
        );
        self
    }

    /// Adds a field for an audience, if there is a value.
    pub(crate) fn add(
        mut self,
        name: &'static str,
        value: Option<impl Into<Value<'a>>>,
        audience: Audience,
    ) -> Self {
        if let Some(value) = value {
            self.fields.push(Field {
                name,
                value: value.into(),
                audience,
            });
        }
        self
    }

    /// Adds a field for every format, if there is a value.
    pub(crate) fn with_some(self, name: &'static str, value: Option<impl Into<Value<'a>>>) -> Self {
        self.add(name, value, Audience::All)
    }

    /// Adds a field for every format, or names it as left out if it was too much work.
    pub(crate) fn with_extra(
        self,
        name: &'static str,
        value: Option<impl Into<Value<'a>>>,
    ) -> Self {
        match value {
            Some(value) => self.with(name, value),
            None => self.leaving_out(name),
        }
    }

    /// Tells programs that a field was not worked out, as its absence alone can have a meaning.
    pub(crate) fn leaving_out(mut self, name: &'static str) -> Self {
        let list = self
            .fields
            .iter_mut()
            .find(|field| field.name == LEFT_OUT_FIELD);
        if let Some(Field {
            value: Value::List(names),
            ..
        }) = list
        {
            names.push(name.into());
            return self;
        }
        self.for_programs(LEFT_OUT_FIELD, Value::list([name]))
    }

    pub(crate) fn for_programs(self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        self.add(name, Some(value), Audience::Programs)
    }

    pub(crate) fn for_people(self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        self.add(name, Some(value), Audience::People)
    }

    /// Adds the field that is the result itself.
    pub(crate) fn with_main(self, name: &'static str, value: impl Into<Value<'a>>) -> Self {
        Self {
            main: Some(name),
            ..self.with(name, value)
        }
    }

    /// Adds a sentence of plain text, which LaTeX escapes. One with markup needs
    /// [`stating`](Self::stating).
    pub(crate) fn saying(mut self, sentence: impl Into<String>) -> Self {
        self.sentences.push(Sentence::Plain(sentence.into()));
        self
    }

    /// Adds a sentence in LaTeX, with only the commands that [`plain`](crate::prose::plain) knows.
    pub(crate) fn stating(mut self, sentence: impl Into<String>) -> Self {
        self.sentences.push(Sentence::Marked(sentence.into()));
        self
    }

    /// Adds advice that only the text shows.
    pub(crate) fn hinting(mut self, hint: &'static str) -> Self {
        self.sentences.push(Sentence::Hint(hint));
        self
    }

    /// Sets the reason for a no.
    pub(crate) fn arguing(self, argument: Argument) -> Self {
        Self {
            argument: Some(argument),
            ..self
        }
    }

    /// The value of the field that names the semigroup, if there is one.
    pub(crate) fn subject(&self) -> Option<&Value<'a>> {
        let field = self
            .fields
            .iter()
            .find(|field| field.name == SEMIGROUP_FIELD)?;
        Some(&field.value)
    }

    /// The claim and the proof in words, if the report is a no that has them.
    pub(crate) fn worded_proof(&self) -> Option<WordedProof> {
        let proof = self.fields.iter().find_map(|field| match &field.value {
            Value::Proof(proof) => Some(proof),
            _ => None,
        });
        match &self.argument {
            Some(argument) => argument.worded(proof),
            None => Argument::ByGaps.worded(proof),
        }
    }

    /// The fields that JSON has, in order.
    pub fn fields(&self) -> impl Iterator<Item = (&'static str, &Value<'a>)> + Clone {
        self.fields_without(Audience::People)
    }

    /// The value of one of the [fields](Self::fields).
    pub fn field(&self, wanted: &str) -> Option<&Value<'a>> {
        let (_, value) = self.fields().find(|(name, _)| *name == wanted)?;
        Some(value)
    }

    /// The report with no field as the result itself, so that every format writes them all.
    #[must_use]
    pub fn with_all_fields(self) -> Self {
        Self { main: None, ..self }
    }

    /// The report with its gaps or inequalities listed, so that it can outlive its semigroup.
    /// Fails only at a limit or the time-out.
    pub fn into_owned(self) -> propmod::Result<Report<'static>> {
        let mut fields = Vec::new();
        for field in self.fields {
            fields.push(Field {
                name: field.name,
                value: field.value.into_owned()?,
                audience: field.audience,
            });
        }
        Ok(Report {
            sentences: self.sentences,
            argument: self.argument,
            fields,
            main: self.main,
        })
    }

    /// The fields that text and LaTeX have, in order.
    pub(crate) fn fields_for_people(
        &self,
    ) -> impl Iterator<Item = (&'static str, &Value<'a>)> + Clone {
        self.fields_without(Audience::Programs)
    }

    fn fields_without(
        &self,
        left_out: Audience,
    ) -> impl Iterator<Item = (&'static str, &Value<'a>)> + Clone {
        self.fields
            .iter()
            .filter(move |field| field.audience != left_out)
            .map(|field| (field.name, &field.value))
    }

    /// The value of the field that is the result itself, if there is such a field.
    pub(crate) fn main_value(&self) -> Option<&Value<'a>> {
        self.field(self.main?)
    }
}
