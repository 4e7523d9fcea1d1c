//! Reads the input files of Normaliz that start with `amb_space`, and the Hilbert basis in its
//! output.
//!
//! ```text
//! amb_space 2
//! monoid 3
//! 2 0
//! 3 0
//! 0 1
//! ```

use propmod::{Budget, Integer, Points};

use super::cells::{BLANKS, Piece, cells, is_numeric};
use super::entry::CellReader;
use crate::read::ledger::Note;
use crate::read::reading::transposed;
use crate::read::source::{Parsed, at, fault};
use crate::read::words::has_numeral;

/// Whether these lines are such a file.
pub(super) fn is_input(lines: &[Piece]) -> bool {
    lines
        .first()
        .is_some_and(|line| line.text.trim_start().starts_with("amb_space"))
}

/// The words of a file that are still to be read. Line ends mean nothing in it.
struct Input<'a> {
    words: std::iter::Peekable<std::vec::IntoIter<Piece<'a>>>,
    reader: CellReader<'a>,
}

impl Input<'_> {
    /// The next `count` numbers.
    fn numbers(&mut self, count: usize) -> Parsed<Vec<Integer>> {
        // A word in place of a missing number gives "expected a number" at the end of the file.
        let end = Piece {
            at: self.reader.text.len(),
            text: "missing",
        };
        (0..count)
            .map(|_| self.reader.entry(self.words.next().unwrap_or(end)))
            .collect()
    }

    /// The next number, as a count. One that is too large is more than any file holds.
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
        let rows = at(place, rows)?;
        if is_transposed {
            at(place, transposed(&rows))
        } else {
            Ok(rows)
        }
    }
}

/// The generators of the monoid. A grading and the goals of a computation do not change it.
pub(super) fn generators(
    text: &str,
    lines: &[Piece],
    budget: &Budget,
    notes: &mut Vec<Note>,
) -> Parsed<Points> {
    let words = lines.iter().flat_map(|line| cells(*line, BLANKS));
    let after_amb_space: Vec<Piece> = words.skip(1).collect();
    let mut input = Input {
        words: after_amb_space.into_iter().peekable(),
        reader: CellReader {
            text,
            delimiter: BLANKS,
            budget,
        },
    };
    let dimension = input.size()?;
    let mut generators = None;
    while let Some(word) = input.words.next() {
        match word.text {
            "monoid" if generators.is_none() => {
                generators = Some(input.monoid(dimension, word.at)?);
            }
            "grading" => {
                input.numbers(dimension)?;
                notes.push(Note::unread(word.text));
            }
            "total_degree" => {}
            // The goals have capitals, as `HilbertBasis` has.
            goal if goal.starts_with(char::is_uppercase) && !has_numeral(goal) => {}
            _ => {
                let message = "only a `monoid` gives a semigroup by its generators; \
                               for any other type, give the Hilbert basis that Normaliz finds";
                return fault(word.at, message);
            }
        }
    }
    match generators {
        Some(generators) => Ok(generators),
        None => fault(lines[0].at, "this file has no `monoid`"),
    }
}

/// The number of rows below a line such as "4 Hilbert basis elements:".
fn size_of_section(line: &Piece) -> Option<usize> {
    let (count, title) = line.text.trim().strip_suffix(':')?.split_once(' ')?;
    // With a recession monoid, the solutions are a module and no semigroup.
    let is_basis = title.contains("Hilbert basis elements") && !title.contains("recession");
    count.parse().ok().filter(|_| is_basis)
}

/// Whether these lines are an output file with a Hilbert basis, or that part of one.
pub(super) fn is_output(lines: &[Piece]) -> bool {
    lines.iter().any(|line| size_of_section(line).is_some())
}

/// The Hilbert basis of an output file. With a grading it comes in two sections: the elements of
/// degree 1, and the further ones.
pub(super) fn hilbert_basis(
    text: &str,
    lines: &[Piece],
    budget: &Budget,
    notes: &mut Vec<Note>,
) -> Parsed<Points> {
    let reader = CellReader {
        text,
        delimiter: BLANKS,
        budget,
    };
    let mut rows: Vec<Vec<Integer>> = Vec::new();
    let mut titles = Vec::new();
    let mut has_other_lines = false;
    let mut rest = lines;
    while let [line, below @ ..] = rest {
        rest = below;
        let Some(size) = size_of_section(line) else {
            has_other_lines = true;
            continue;
        };
        if below.iter().take_while(|row| is_numeric(row.text)).count() != size {
            return fault(line.at, format!("expected {size} rows below this line"));
        }
        for &row in &below[..size] {
            at(row.at, budget.check())?;
            let entries = reader.cells(row).into_iter().map(|cell| reader.entry(cell));
            rows.push(entries.collect::<Parsed<_>>()?);
        }
        titles.push(line);
        rest = &below[size..];
    }
    let is_part = |title: &Piece| title.text.contains("degree");
    match titles[..] {
        [part] if is_part(part) => notes.push(Note::unread(part.text)),
        [_] => {}
        [first, further] if is_part(first) && further.text.contains("further") => {}
        [_, second, ..] => return fault(second.at, "this is a second Hilbert basis; keep one"),
        [] => return fault(lines[0].at, "this file has no Hilbert basis"),
    }
    if has_other_lines {
        notes.push(Note::new(
            "took the Hilbert basis, and passed over the rest of the output",
            "if another list is meant, give it alone",
        ));
    }
    let width = rows.first().map_or(1, Vec::len);
    at(lines[0].at, Points::from_rows(width, rows))
}
