//! What the page asks, and the semigroup that it asks about.

use propmod::{Budget, Semigroup};
use propmod_notation::{ReadError, Reader, Role};
use serde::Deserialize;

#[derive(Deserialize)]
pub struct Request {
    pub subject: Subject,
    #[serde(flatten)]
    pub task: Task,
}

#[derive(Deserialize)]
#[serde(tag = "task", rename_all = "snake_case")]
pub enum Task {
    Answer { full: bool },
    Invariants { full: bool },
    Picture,
    Movable,
    Move { point: String },
    Certificate,
    Latex,
    Svg,
    Tikz,
}

/// What the text is, as the flags of the command say it.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Kind {
    Any,
    Generators,
    Gaps,
    SmallElements,
    Interval,
    Triangle,
    HalfSpaces,
}

/// A text with what the user says about it.
#[derive(Clone, PartialEq, Deserialize)]
pub struct Subject {
    text: String,
    kind: Kind,
    q: String,
    dimension: Option<usize>,
    columns: Option<bool>,
    size_line: Option<bool>,
}

impl Subject {
    pub fn read(&self, budget: &Budget) -> Result<Semigroup, ReadError> {
        let reader = Reader::new(budget)
            .with_dimension(self.dimension)
            .with_columns(self.columns)
            .with_size_line(self.size_line);
        let text = &self.text;
        let inequality = match self.kind {
            Kind::Any => return reader.expression(text),
            Kind::Generators => return reader.semigroup(text, Role::Generators),
            Kind::Gaps => return reader.semigroup(text, Role::Gaps),
            Kind::SmallElements => return reader.small_elements(text),
            Kind::Interval => reader.intervals(text)?,
            Kind::Triangle => reader.triangle(text, &self.q)?,
            Kind::HalfSpaces => reader.half_spaces(text)?,
        };
        Ok(Semigroup::from_inequality(inequality, budget)?)
    }
}
