//! The arguments that name a semigroup.

use std::borrow::Cow;

use clap::builder::BoolishValueParser;
use clap::{ArgGroup, Args};
use propmod::{Budget, Semigroup};
use propmod_notation::{InputKind, Reader};

use crate::failure::{Failure, Outcome};
use crate::input::parse_argument;
use crate::options::Options;

/// The ways to name a semigroup.
#[derive(Args)]
#[command(about = None, next_help_heading = "The semigroup", group = ArgGroup::new("semigroup"))]
pub struct Subject {
    /// An inequality such as "11x + 15y mod 110 <= 3x + 6y", or "<7,9>/4", "{0,5,8,->}", "N \
    /// {1,2}"
    #[arg(group = "semigroup", value_name = "SEMIGROUP")]
    pub expression: Option<String>,
    /// An inequality, as without the flag
    #[arg(long, value_name = "FORMULA", group = "semigroup")]
    pub inequality: Option<String>,
    /// Its gaps: the list itself in any notation, a file, or - for standard input
    #[arg(
        long,
        value_name = "LIST",
        group = "semigroup",
        allow_hyphen_values = true
    )]
    pub gaps: Option<String>,
    /// Generators, given like the gaps
    #[arg(
        long, visible_aliases = ["gens", "mgs"],
        value_name = "LIST",
        group = "semigroup",
        allow_hyphen_values = true
    )]
    pub generators: Option<String>,
    /// Its elements up to one from which on all numbers are elements, such as 0,5,8
    #[arg(long, value_name = "LIST", group = "semigroup")]
    pub small_elements: Option<String>,
    /// An interval, such as "[10, 27/2]" or "]29/3, 14["; one for each axis gives a polytope
    #[arg(long, alias = "intervals", group = "semigroup")]
    pub interval: Vec<String>,
    /// The first triangle of gaps, such as "(0,0), (10,0), (330/49,880/147)"
    #[arg(long, value_name = "VERTICES", group = "semigroup", requires = "q")]
    pub triangle: Option<String>,
    /// Where the second triangle starts
    #[arg(long, requires = "triangle")]
    pub q: Option<String>,
    /// The half-spaces f(x) >= kb and d(x) <= kb, as "11x + 15y, 8x + 9y, 110"
    #[arg(
        long,
        value_name = "F,D,B",
        group = "semigroup",
        allow_hyphen_values = true
    )]
    pub half_spaces: Option<String>,
    #[command(flatten)]
    hints: Hints,
}

/// One semigroup, or a batch of them.
#[derive(Args)]
#[command(about = None)]
pub struct Subjects {
    #[command(flatten)]
    pub subject: Subject,
    /// Answer for each line of a JSON Lines file, or of - for standard input
    #[arg(long, value_name = "FILE", group = "semigroup")]
    pub batch: Option<String>,
}

/// What the user says about a list that does not tell it.
#[derive(Args)]
#[command(about = None)]
pub struct Hints {
    /// The dimension, where the input does not tell it
    #[arg(long, value_name = "N")]
    pub dimension: Option<usize>,
    /// Whether a table starts with its size, where both readings make sense
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    pub size_line: Option<bool>,
    /// The points are the columns of the matrix
    #[arg(long)]
    pub columns: bool,
    /// The points are the rows of the matrix, where both readings make sense
    #[arg(long, conflicts_with = "columns")]
    pub rows: bool,
}

impl Hints {
    /// A reader that takes these hints.
    pub fn reader<'a>(&self, budget: &'a Budget) -> Reader<'a> {
        let is_layout_given = self.columns || self.rows;
        Reader::new(budget)
            .with_dimension(self.dimension)
            .with_size_line(self.size_line)
            .with_columns(is_layout_given.then_some(self.columns))
    }
}

impl Subjects {
    /// Whether the semigroup or the batch is to be read from standard input.
    pub fn is_standard_input(&self) -> bool {
        self.subject.is_standard_input() || self.batch.as_deref() == Some("-")
    }
}

impl Subject {
    /// A reader that takes the hints that came with the semigroup.
    pub fn reader<'a>(&self, budget: &'a Budget) -> Reader<'a> {
        self.hints.reader(budget)
    }

    /// The argument that names the semigroup, with its kind. The parser lets at most one through.
    fn given(&self) -> Option<(InputKind, Cow<'_, str>)> {
        if !self.interval.is_empty() {
            return Some((InputKind::Interval, self.interval.join(" ").into()));
        }
        let arguments = [
            (InputKind::Expression, &self.expression),
            (InputKind::Inequality, &self.inequality),
            (InputKind::Gaps, &self.gaps),
            (InputKind::Generators, &self.generators),
            (InputKind::SmallElements, &self.small_elements),
            (InputKind::Triangle, &self.triangle),
            (InputKind::HalfSpaces, &self.half_spaces),
        ];
        arguments
            .into_iter()
            .find_map(|(kind, argument)| Some((kind, argument.as_deref()?.into())))
    }

    /// Whether the semigroup is to be read from standard input.
    pub fn is_standard_input(&self) -> bool {
        self.given().is_some_and(|(_, argument)| argument == "-")
    }

    /// Reads the semigroup.
    /// Fails if no semigroup is named, if what is given describes none, or at a limit.
    pub fn semigroup(&self, options: &Options, budget: &Budget) -> Outcome<Semigroup> {
        let Some((kind, argument)) = self.given() else {
            return Err(Failure::bad_input(
                "name a semigroup: an inequality, --gaps, --generators, --small-elements, \
                 --interval, --triangle or --half-spaces",
            ));
        };
        read(
            self.reader(budget),
            kind,
            &argument,
            self.q.as_deref(),
            options,
            budget,
        )
    }
}

/// Reads an argument of this kind. An empty list gets a remark, as it is often the output of a
/// program that failed.
pub fn read(
    reader: Reader,
    kind: InputKind,
    argument: &str,
    q: Option<&str>,
    options: &Options,
    budget: &Budget,
) -> Outcome<Semigroup> {
    let semigroup = options.noting(reader, |reader| {
        parse_argument(argument, budget, |text| reader.read_as(kind, text, q))
    })?;
    if kind == InputKind::Gaps {
        if semigroup.gaps(budget).is_ok_and(|gaps| gaps.is_empty()) {
            options.note("the list of gaps is empty, so every point is an element");
        }
    } else if semigroup.given_generators().is_some_and(<[_]>::is_empty) {
        options.note("the list of generators is empty, so 0 is the only element");
    }
    Ok(semigroup)
}
