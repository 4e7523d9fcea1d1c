//! Reads a table whose columns are taken in the order in which they stand.

use propmod::{Budget, Integer};

use super::cells::{self, BLANKS, Piece};
use super::doubts::{self, Names};
use super::entry::CellReader;
use super::header;
use super::size::{self, NO_SIZE, Row};
use super::{Table, heading, is_wrapped};
use crate::read::ledger::Note;
use crate::read::reading::{Hints, Layout, Meaning, Orientation, Reading};
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{self, Sense, axis_of};

/// The words with which the old input files of Normaliz end.
const NORMALIZ_TYPES: &str = "cone monoid integral_closure normalization";

/// A table that is ready to be read row by row.
pub(super) struct Positional<'a> {
    heading: &'a [Piece<'a>],
    /// The rows, without the frame that their program has put around them.
    body: Vec<Piece<'a>>,
    reader: CellReader<'a>,
    orientation: Orientation,
    /// Whether the first column is known to number the rows, and has no name in the heading.
    has_labels: bool,
    /// Whether a line beside the table gives its shape.
    has_shape: bool,
    /// The word below an old file of Normaliz, unless it says that the rows are generators.
    other_type: Option<&'a str>,
}

/// The rows of a matrix of Macaulay2, `| 0 1 2 |`, without their bars. Rows of one cell, `| 3 |`,
/// are Markdown.
fn between_bars<'a>(body: &[Piece<'a>]) -> Option<Vec<Piece<'a>>> {
    let mut rows = Vec::new();
    for line in body {
        let text = line.text.trim().strip_prefix('|')?.strip_suffix('|')?;
        if text.contains('|') {
            return None;
        }
        let at = line.at + line.indent() + "|".len();
        rows.push(Piece { at, text });
    }
    let has_columns = rows.first()?.text.trim().contains(' ');
    has_columns.then_some(rows)
}

/// Whether a name is short and starts as a variable does, such as `x`, `X1` or `yval`.
fn resembles_variable(name: &Piece) -> bool {
    const LONGEST_NAME: usize = 4;
    name.text.len() <= LONGEST_NAME
        && name.text.to_lowercase().starts_with(['x', 'y', 'z', 'w'])
        && !name.text.contains('=')
}

/// Fails on variables out of order. [`super::named`] reorders them only if none is missing.
fn require_ordered_variables(names: &[Piece]) -> Parsed<()> {
    let axes = names.iter().filter_map(|name| axis_of(name.text));
    if axes.is_sorted() {
        return Ok(());
    }
    fault(
        names[0].at,
        "put the columns in the order of the variables, or leave out those that are no variable",
    )
}

/// The numbers of all rows, one after another.
fn numbers_of(rows: &[Row]) -> Vec<Integer> {
    rows.iter()
        .flat_map(|row| row.numbers.iter().cloned())
        .collect()
}

impl<'a> Positional<'a> {
    /// Takes the frame off the rows, and finds their delimiter and their orientation.
    pub fn new(
        text: &'a str,
        heading: &'a [Piece<'a>],
        mut body: &[Piece<'a>],
        layout: Layout,
        budget: &'a Budget,
    ) -> Self {
        let mut other_type = None;
        if let [rows @ .., last] = body
            && words::is_in(last.text.trim(), NORMALIZ_TYPES)
        {
            body = rows;
            other_type = Some(last.text).filter(|word| word.trim() != "monoid");
        }
        // MATLAB prints a matrix under `A =`.
        let is_named_matrix = heading
            .last()
            .is_some_and(|line| line.text.trim_end().ends_with('='));
        let mut orientation = if layout == Layout::Matrix || is_named_matrix {
            Orientation::MostlyRows
        } else {
            Orientation::Rows
        };
        let mut body = body.to_vec();
        if let Some(rows) = between_bars(&body) {
            body = rows;
            orientation = Orientation::MostlyColumns;
        } else if let [only] = &mut body[..] {
            // The semicolon of `3, 5, 7;` ends a statement, and is no delimiter.
            only.text = only.text.trim_end().trim_end_matches(';');
        }
        let delimiter = match (&body[..], heading.last()) {
            ([], Some(&header)) => cells::delimiter(&[header]),
            (rows, _) => cells::delimiter(rows),
        };
        let has_pandas_header = match &body[..] {
            [first, rest @ ..] if heading.is_empty() => {
                header::is_pandas_header(*first, rest, delimiter)
            }
            _ => false,
        };
        if has_pandas_header {
            body.remove(0);
        }
        Self {
            heading,
            body,
            reader: CellReader {
                text,
                delimiter,
                budget,
            },
            orientation,
            has_labels: has_pandas_header || layout == Layout::Indexed,
            has_shape: layout == Layout::Matrix
                || heading.iter().any(|line| words::states_shape(line.text)),
            other_type,
        }
    }

    /// Each way to take the table. Fails at the first cell or title that is in doubt.
    pub fn read(&self, mut hints: Hints) -> Parsed<Table> {
        let is_left_to_reader = hints.dimension.is_none() && hints.columns != Some(true);
        let delimiter = self.reader.delimiter;
        let header = self.heading.last();
        let all_names = header.map_or(Vec::new(), |&line| self.reader.cells(line));

        // Leave out the empty columns at the left edge, and the column of labels after them.
        let margin = self.margin();
        let names_labels =
            all_names.len() > margin + 1 && header::names_index(all_names[margin].text);
        let skipped = margin + usize::from(self.has_labels || names_labels);
        let skipped_names = if self.has_labels { margin } else { skipped };
        let names = all_names.get(skipped_names..).unwrap_or_default();
        let rows = self.rows(skipped)?;
        require_ordered_variables(names)?;

        // A header tells the dimension. Words between blanks may be a title of any length.
        let width = rows.last().map_or(0, |row| row.numbers.len());
        let has_name_for_each = delimiter != BLANKS && width == names.len();
        let has_header =
            !names.is_empty() && (has_name_for_each || names.iter().all(resembles_variable));
        if has_header && is_left_to_reader {
            hints.dimension = Some(names.len());
        }

        // Above one list, a single number in a title could already be its first entry.
        let is_one_list = rows.len() <= 1 || (!has_header && self.is_wrapped_list(&rows, hints)?);
        let shortest_row = if is_one_list { 1 } else { width };
        let sense = heading::sense(self.heading, shortest_row, delimiter)?;

        let kind_of_names = Names::of(names, width, delimiter);
        let header_text = header.map_or("", |line| line.text);
        let names_each_column = kind_of_names != Names::None && names.len() == width;
        if is_left_to_reader && !names_each_column && hints.columns.is_none() {
            doubts::refuse_thousands(&self.body)?;
        }
        let mut notes = self.guesses(&rows, is_one_list, hints);
        let mut readings = if is_one_list && hints.size_line != Some(true) {
            self.readings_of_one_list(&rows, hints)?
        } else {
            self.readings_of_rows(&rows, hints)?
        };
        if is_left_to_reader && width > 1 && readings[0].points.dimension() == width {
            if kind_of_names == Names::Mixed {
                notes.push(doubts::took_columns(header_text));
            }
            readings[0].doubt = doubts::about_columns(kind_of_names, header_text, &rows);
        }
        let title_count = self.heading.len() - usize::from(kind_of_names != Names::None);
        let lacks_one_name = skipped == 0 && names.len() + 1 == width;
        if lacks_one_name && hints.dimension.is_none() && self.may_have_labels() {
            self.add_labelled_reading(&mut readings, names.len(), hints)?;
        }
        let at = self.body.first().or(header).map_or(0, |line| line.at);
        Ok(Table {
            at,
            sense,
            readings,
            titles: self.heading[..title_count]
                .iter()
                .map(Piece::span)
                .collect(),
            notes,
        })
    }

    /// Whether several rows are one list: they end in commas, and nothing makes them points.
    fn is_wrapped_list(&self, rows: &[Row], mut hints: Hints) -> Parsed<bool> {
        let last_width = rows[rows.len() - 1].numbers.len();
        let has_size = size::size_lines(&[&rows[0].numbers], rows.len(), last_width).is_some();
        if !is_wrapped(&self.body) || self.has_shape || has_size {
            return Ok(false);
        }
        let names_elements =
            |line: &Piece| words::sense(line.text) == Sense::Means(Meaning::SmallElements);
        hints.lists_elements |= self.heading.iter().any(names_elements);
        let lengths: Vec<usize> = rows.iter().map(|row| row.numbers.len()).collect();
        let points = at(rows[0].at, hints.rows_of_lines(&numbers_of(rows), &lengths))?;
        Ok(points.is_none())
    }

    /// The notes on what was decided about the rows, whichever reading is taken.
    fn guesses(&self, rows: &[Row], is_one_list: bool, hints: Hints) -> Vec<Note> {
        let mut notes: Vec<Note> = self.other_type.map(Note::unread).into_iter().collect();
        notes.extend(doubts::about_halves(rows));
        if hints.size_line.is_none() && size::starts_with_count(rows) {
            notes.push(Note::new(
                "took the first number for an entry",
                "if it counts the others, use --size-line yes",
            ));
        }
        if let [first, _, ..] = rows
            && is_one_list
            && hints.dimension.is_none()
            && first.numbers.len() > 1
            && rows
                .iter()
                .all(|row| row.numbers.len() == first.numbers.len())
        {
            notes.push(Note::wrapped_list());
        }
        notes
    }

    /// How many empty cells every row starts with, in a sheet whose data is not in column A.
    fn margin(&self) -> usize {
        let empty_cells = |&line: &Piece| {
            let cells = self.reader.cells(line);
            cells.iter().take_while(|cell| cell.text.is_empty()).count()
        };
        self.body.iter().map(empty_cells).min().unwrap_or(0)
    }

    /// The numbers of each row, without its first `skipped` cells.
    fn rows(&self, skipped: usize) -> Parsed<Vec<Row>> {
        let mut rows = Vec::with_capacity(self.body.len());
        for &line in &self.body {
            at(line.at, self.reader.budget.check())?;
            let cells = self.reader.cells(line).into_iter().skip(skipped);
            let numbers: Vec<Integer> = cells
                .map(|cell| self.reader.entry(cell))
                .collect::<Parsed<_>>()?;
            if numbers.is_empty() {
                return fault(line.at, "this row has a label, but no numbers");
            }
            rows.push(Row {
                at: line.at,
                numbers,
            });
        }
        Ok(rows)
    }

    /// The readings of one row, or of a list that was wrapped.
    fn readings_of_one_list(&self, rows: &[Row], hints: Hints) -> Parsed<Vec<Reading>> {
        // A bare `1,0` is two numbers. With a line end, it may be a file with one point.
        let is_typed_list = self.reader.delimiter == ',' && !self.reader.text.ends_with('\n');
        let may_be_point = rows.len() == 1 && !is_typed_list;
        let numbers = numbers_of(rows);
        let readings = if may_be_point {
            hints.numbers_or_point(numbers)
        } else {
            hints.numbers(numbers)
        };
        at(0, readings)
    }

    /// The readings of rows that are points or a matrix, perhaps under its size.
    fn readings_of_rows(&self, rows: &[Row], hints: Hints) -> Parsed<Vec<Reading>> {
        // Only a caller who has promised a size comes here without rows.
        let Some(first) = rows.first() else {
            return fault(0, NO_SIZE);
        };
        let readings = size::readings(rows, self.orientation, hints, self.reader.budget)?;
        at(first.at, hints.keep_fitting(readings))
    }

    /// Whether the table looks as R prints or writes one: its header is indented or quoted, and its
    /// first column counts up.
    fn may_have_labels(&self) -> bool {
        let Some(header) = self.heading.last() else {
            return false;
        };
        let is_indented = header.indent() > self.body.first().map_or(0, Piece::indent);
        (is_indented || header.text.starts_with('"'))
            && header::count_up(&self.body, self.reader.delimiter)
    }

    /// Adds the reading in which the first column only labels points of this dimension. Neither it
    /// nor the first reading is then the usual one.
    fn add_labelled_reading(
        &self,
        readings: &mut Vec<Reading>,
        dimension: usize,
        hints: Hints,
    ) -> Parsed<()> {
        let points = size::points(&self.rows(1)?, dimension, hints)?;
        readings[0].description = "points (--dimension with the length of a row)";
        readings[0].is_usual = false;
        readings.push(Reading {
            points,
            description: "labelled rows (leave the labels out)",
            is_usual: false,
            doubt: None,
        });
        Ok(())
    }
}
