//! The input files of Normaliz that start with `amb_space`.

use propmod::{Budget, Integer, Points};

use super::cells::{CellReader, Piece, cells};
use crate::read::reading::transposed;
use crate::read::source::{Parsed, at, fault};

pub(super) fn is_input(lines: &[Piece]) -> bool {
    lines
        .first()
        .is_some_and(|line| line.text.trim_start().starts_with("amb_space"))
}

struct Words<'a> {
    words: std::iter::Peekable<std::vec::IntoIter<Piece<'a>>>,
    reader: CellReader<'a>,
}

impl Words<'_> {
    fn numbers(&mut self, count: usize) -> Parsed<Vec<Integer>> {
        let end = Piece {
            at: self.reader.text.len(),
            text: "missing",
        };
        (0..count)
            .map(|_| self.reader.entry(self.words.next().unwrap_or(end)))
            .collect()
    }

    fn size(&mut self) -> Parsed<usize> {
        Ok(usize::try_from(&self.numbers(1)?[0]).unwrap_or(usize::MAX))
    }

    /// The generators after the word `monoid`, which stands at `place`.
    fn monoid(&mut self, dimension: usize, place: usize) -> Parsed<Points> {
        let is_transposed = self
            .words
            .next_if(|word| word.text == "transpose")
            .is_some();
        let count = self.size()?;
        let numbers = self.numbers(count.saturating_mul(dimension))?;
        let width = if is_transposed { count } else { dimension };
        let rows = Points::from_rows(width, numbers.chunks(width.max(1)).map(<[Integer]>::to_vec));
        at(
            place,
            if is_transposed {
                rows.and_then(|rows| transposed(&rows))
            } else {
                rows
            },
        )
    }
}

/// The generators of the monoid. A grading and the goals of a computation do not change it.
pub(super) fn generators(text: &str, lines: &[Piece], budget: &Budget) -> Parsed<Points> {
    let all: Vec<Piece> = lines
        .iter()
        .flat_map(|line| cells(*line, ' '))
        .skip(1)
        .collect();
    let reader = CellReader {
        text,
        delimiter: ' ',
        budget,
    };
    let mut input = Words {
        words: all.into_iter().peekable(),
        reader,
    };
    let dimension = input.size()?;
    let mut generators = None;
    while let Some(word) = input.words.next() {
        match word.text {
            "monoid" if generators.is_none() => {
                generators = Some(input.monoid(dimension, word.at)?)
            }
            "grading" => drop(input.numbers(dimension)?),
            "total_degree" => {}
            goal if goal.starts_with(char::is_uppercase) => {}
            _ => {
                let message = "only a `monoid` gives a semigroup by its generators; \
                               for any other type, give the Hilbert basis that Normaliz finds";
                return fault(word.at, message);
            }
        }
    }
    generators.map_or_else(|| fault(lines[0].at, "this file has no `monoid`"), Ok)
}
