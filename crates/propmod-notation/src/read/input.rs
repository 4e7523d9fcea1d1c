//! The kinds of input that give a semigroup, and the reader of each. All front ends share these.

use std::fmt;
use std::str::FromStr;

use propmod::{Error, Semigroup};

use super::clean;
use super::reader::Reader;
use super::reading::Role;
use super::source::ReadError;

/// What a text is to its semigroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InputKind {
    /// A list of generators.
    Generators,
    /// The list of its gaps.
    Gaps,
    /// Its elements up to one from which on every number is an element.
    SmallElements,
    /// A text that says by itself what it is.
    Expression,
    /// An inequality. Any other expression is taken too.
    Inequality,
    /// An interval, or one for each axis.
    Interval,
    /// The first triangle of gaps, which comes with a number q.
    Triangle,
    /// The half-spaces of the bands.
    HalfSpaces,
}

impl InputKind {
    /// Every kind. The lists come first.
    pub const ALL: &[Self] = &[
        Self::Generators,
        Self::Gaps,
        Self::SmallElements,
        Self::Expression,
        Self::Inequality,
        Self::Interval,
        Self::Triangle,
        Self::HalfSpaces,
    ];

    /// Its name as a field of a batch.
    pub fn name(self) -> &'static str {
        match self {
            Self::Generators => "generators",
            Self::Gaps => "gaps",
            Self::SmallElements => "small_elements",
            Self::Expression => "semigroup",
            Self::Inequality => "inequality",
            Self::Interval => "interval",
            Self::Triangle => "triangle",
            Self::HalfSpaces => "half_spaces",
        }
    }

    /// Whether it is read by rules of its own, and not by the grammar.
    pub(super) fn is_figure(self) -> bool {
        matches!(self, Self::Interval | Self::Triangle | Self::HalfSpaces)
    }

    /// The kind with this name. A hyphen, as in a flag, may stand for the underscore.
    pub(super) fn named(name: &str) -> Option<Self> {
        let letters = name.chars().map(|c| if c == '-' { '_' } else { c });
        let has_name = |kind: &Self| kind.name().chars().eq(letters.clone());
        Self::ALL.iter().copied().find(has_name)
    }
}

/// The name as words, for a message.
impl fmt::Display for InputKind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.name().replace('_', " "))
    }
}

/// Takes the [name](InputKind::name), with an underscore or a hyphen.
impl FromStr for InputKind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::named(name).ok_or_else(|| Error::invalid(format!("there is no kind of input {name}")))
    }
}

impl Reader<'_> {
    /// The semigroup of a text of this kind. Only a triangle looks at `q`, the place where the
    /// second triangle starts.
    ///
    /// Fails where the method for that kind does, and on a triangle without `q`.
    pub fn read_as(
        &self,
        kind: InputKind,
        text: &str,
        q: Option<&str>,
    ) -> Result<Semigroup, ReadError> {
        let inequality = match kind {
            InputKind::Generators => return self.semigroup(text, Role::Generators),
            InputKind::Gaps => return self.semigroup(text, Role::Gaps),
            InputKind::SmallElements => return self.small_elements(text),
            InputKind::Expression | InputKind::Inequality => {
                match clean::inequality(text, self.hints, self.budget) {
                    Some(inequality) => inequality,
                    None => return self.expression(text),
                }
            }
            InputKind::Interval => self.intervals(text)?,
            InputKind::Triangle => {
                let missing = "a triangle needs q, the place where the second triangle starts";
                self.triangle(text, q.ok_or_else(|| Error::invalid(missing))?)?
            }
            InputKind::HalfSpaces => self.half_spaces(text)?,
        };
        Ok(Semigroup::from_inequality(inequality, self.budget)?)
    }
}
