//! The arguments that name a semigroup.

use clap::builder::BoolishValueParser;
use clap::{ArgGroup, Args};
use propmod::{Budget, Semigroup};
use propmod_notation::{Reader, Role};

use crate::failure::{Failure, Outcome};
use crate::input::parse_argument;

/// The ways to name a semigroup.
#[derive(Args)]
#[command(about = None, next_help_heading = "The semigroup", group = ArgGroup::new("semigroup"))]
pub struct Subject {
    /// An inequality, such as "11x + 15y mod 110 <= 3x + 6y"
    #[arg(group = "semigroup")]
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
        long,
        value_name = "LIST",
        group = "semigroup",
        allow_hyphen_values = true
    )]
    pub generators: Option<String>,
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
    /// The dimension, where the input does not tell it
    #[arg(long, value_name = "N")]
    pub dimension: Option<usize>,
    /// Whether a table starts with its size, where both readings make sense
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    pub size_line: Option<bool>,
}

impl Subject {
    pub fn reader<'a>(&self, budget: &'a Budget) -> Reader<'a> {
        Reader::new(budget)
            .with_dimension(self.dimension)
            .with_size_line(self.size_line)
    }

    pub fn is_standard_input(&self) -> bool {
        [&self.inequality, &self.gaps, &self.generators]
            .into_iter()
            .flatten()
            .chain(&self.interval)
            .any(|argument| argument == "-")
    }

    pub fn semigroup(&self, budget: &Budget) -> Outcome<Semigroup> {
        let reader = self.reader(budget);
        let inequality = match self {
            Self {
                gaps: Some(list), ..
            } => {
                return parse_argument(list, budget, |text| reader.semigroup(text, Role::Gaps));
            }
            Self {
                generators: Some(list),
                ..
            } => {
                return parse_argument(list, budget, |text| {
                    reader.semigroup(text, Role::Generators)
                });
            }
            Self {
                inequality: Some(formula),
                ..
            } => {
                return parse_argument(formula, budget, |text| reader.expression(text));
            }
            Self {
                triangle: Some(triangle),
                q: Some(q),
                ..
            } => reader.triangle(triangle, q)?,
            Self {
                half_spaces: Some(forms),
                ..
            } => reader.half_spaces(forms)?,
            Self { interval, .. } if !interval.is_empty() => {
                parse_argument(&interval.join(" "), budget, |text| reader.intervals(text))?
            }
            _ => {
                return Err(Failure::bad_input(
                    "name a semigroup: an inequality, --gaps, --generators, --interval, --triangle or --half-spaces",
                ));
            }
        };
        Ok(Semigroup::from_inequality(inequality, budget)?)
    }
}
