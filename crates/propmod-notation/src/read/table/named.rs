//! Reads a table whose header tells which columns hold the points, and in which order.
//!
//! ```text
//! note, y, x          name, generators
//! a,    1, 0          a,    3
//! b,    0, 3          b,    5
//! ```

use std::collections::BTreeSet;

use propmod::{Budget, Point, Points};

use super::cells::{BLANKS, Piece, cells, delimiter, is_numeric};
use super::entry::CellReader;
use super::header::{are_variables, count_up, names_index};
use crate::read::ledger::{Note, WORK_IT_IN, quoted};
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{self, Sense, axis_of, is_in};

/// A header stands within so many lines from the top.
const HEADER_LINES: usize = 12;

/// A header whose names tell which columns hold the points, and in which order.
pub(super) struct NamedColumns<'a> {
    /// Its index among the lines.
    pub line: usize,
    /// What the name of its column calls the list, if the columns are not variables.
    pub sense: Sense,
    delimiter: char,
    names: Vec<Piece<'a>>,
    /// The column of each coordinate.
    columns: Vec<usize>,
    /// Whether the first column labels the rows.
    has_labels: bool,
}

/// The columns of the variables in their order, if no variable is missing or there twice.
pub(super) fn axis_columns(names: &[Piece]) -> Option<Vec<usize>> {
    let mut named = Vec::new();
    for (column, name) in names.iter().enumerate() {
        if let Some(axis) = axis_of(name.text) {
            named.push((axis, column));
        }
    }
    named.sort_unstable();
    let (axes, columns): (Vec<usize>, Vec<usize>) = named.into_iter().unzip();
    // The variables may be numbered from 0 or from 1.
    let first = *axes.first().filter(|&&first| first <= 1)?;
    let expected = first..first + axes.len();
    expected.eq(axes).then_some(columns)
}

/// The only column that is called gaps, generators or the like, if all names are words.
fn list_column(names: &[Piece], delimiter: char) -> Option<usize> {
    let has_meaning = |&column: &usize| matches!(words::sense(names[column].text), Sense::Means(_));
    let columns: Vec<usize> = (0..names.len()).filter(has_meaning).collect();
    let is_word = |name: &Piece| !is_numeric(name.text) && !name.text.contains(['=', '[', '{']);
    match columns[..] {
        // Words with only blanks between them are a title.
        [only] if delimiter != BLANKS && names.iter().all(is_word) => Some(only),
        _ => None,
    }
}

impl<'a> NamedColumns<'a> {
    /// The header of a table that has columns besides its points, or its variables out of order.
    pub fn find(lines: &[Piece<'a>]) -> Option<Self> {
        let top = lines.iter().take(HEADER_LINES);
        let candidates = top.take_while(|line| !is_numeric(line.text)).count();
        (0..candidates).find_map(|line| Self::in_line(lines, line))
    }

    /// The line with this index as a header, if it is one.
    fn in_line(lines: &[Piece<'a>], line: usize) -> Option<Self> {
        let header = lines[line];
        let rows = &lines[line + 1..];
        let delimiter = delimiter(&[header]);
        let mut names = cells(header, delimiter);
        let first_row = cells(*rows.first()?, delimiter);
        // pandas and R leave the column of row labels without a name.
        let is_over_labels = first_row.len() == names.len() + 1
            && are_variables(&names)
            && (header.indent() > rows[0].indent() || count_up(rows, delimiter));
        if is_over_labels {
            let no_name = Piece {
                at: header.at,
                text: "",
            };
            names.insert(0, no_name);
        }
        let (columns, sense) = match axis_columns(&names) {
            Some(columns) => (columns, Sense::Unnamed),
            None => {
                let column = list_column(&names, delimiter)?;
                (vec![column], words::sense(names[column].text))
            }
        };
        // Beside variables, a column that counts up may be one more coordinate.
        let may_count = sense != Sense::Unnamed || is_in(names[0].text, "i k n");
        let counts_rows = may_count && rows.len() > 1 && count_up(rows, delimiter);
        let has_labels = !columns.contains(&0) && (names_index(names[0].text) || counts_rows);
        let found = Self {
            has_labels,
            line,
            sense,
            delimiter,
            names,
            columns,
        };
        let is_header = found.selects_or_reorders()
            && found.fits_row(&first_row)
            && !found.has_other_reading(&first_row);
        is_header.then_some(found)
    }

    /// Whether the points are anything but the whole rows, for which no header is needed.
    fn selects_or_reorders(&self) -> bool {
        !self.columns.iter().copied().eq(0..self.names.len())
    }

    /// Whether a row has its cells under the names, and one number for each coordinate.
    fn fits_row(&self, row: &[Piece]) -> bool {
        let has_one_number = |&column: &usize| {
            row.get(column)
                .is_some_and(|cell| is_numeric(cell.text) && !cell.text.contains(' '))
        };
        // Empty cells at the end of a row were dropped. Between blanks, any cell may be the empty
        // one.
        let may_be_short = self.delimiter != BLANKS;
        let is_aligned =
            row.len() == self.names.len() || (may_be_short && row.len() < self.names.len());
        is_aligned && self.columns.iter().all(has_one_number)
    }

    /// Whether a name over numbers that would be left out shows the line to be something else:
    /// "x, y, t" are three coordinates, and "Gaps, genus 3" is a title.
    fn has_other_reading(&self, row: &[Piece]) -> bool {
        let has_variables = self.sense == Sense::Unnamed;
        let may_have_more_axes =
            has_variables && self.columns.len() > 1 && self.columns.is_sorted();
        for (column, (name, cell)) in self.names.iter().zip(row).enumerate() {
            let is_left_out = self.is_left_out(column) && !names_index(name.text);
            let is_coordinate = may_have_more_axes && words::is_symbol(name.text);
            let is_phrase = !has_variables && name.text.contains(' ');
            if is_left_out && is_numeric(cell.text) && (is_coordinate || is_phrase) {
                return true;
            }
        }
        false
    }

    /// Whether a column holds neither a coordinate nor the labels of the rows.
    fn is_left_out(&self, column: usize) -> bool {
        !(self.columns.contains(&column) || (column == 0 && self.has_labels))
    }

    /// Fails if a cell that is left out has a number, or may set its row apart from the `first` as
    /// a gap or a generator.
    fn refuse_stray_data(&self, row: &[Piece], first: &[Piece]) -> Parsed<()> {
        let is_role = |text: &str| !text.contains(' ') && words::sense(text) != Sense::Unnamed;
        for (column, cell) in row.iter().enumerate() {
            if !self.is_left_out(column) {
                continue;
            }
            if is_numeric(cell.text) {
                let message = "this number is in a column that names no variable; rename the \
                               column or leave it out";
                return fault(cell.at, message);
            }
            let [name, above] = [&self.names[..], first]
                .map(|cells| cells.get(column).map_or("", |cell| cell.text));
            if cell.text != above && [name, above, cell.text].into_iter().any(is_role) {
                let message = "this column gives the rows different roles; keep the rows of one, \
                               and leave the column out";
                return fault(cell.at, message);
            }
        }
        Ok(())
    }

    /// The notes on the columns that are left out, and on what else the header says.
    pub fn notes(&self, lines: &[Piece]) -> Vec<Note> {
        let mut left_out = BTreeSet::new();
        for &line in &lines[self.line..] {
            let row = cells(line, self.delimiter);
            let is_filled =
                |&column: &usize| self.is_left_out(column) && !row[column].text.is_empty();
            left_out.extend((0..row.len()).filter(is_filled));
        }
        let on_column = |column: usize| {
            let name = match self.names.get(column) {
                Some(name) if !name.text.is_empty() => quoted(name.text),
                _ => (column + 1).to_string(),
            };
            Note::new(format!("passed over the column {name}"), WORK_IT_IN)
        };
        let name = self.names[self.columns[0]].text;
        let on_name = (!words::is_understood(name)).then(|| Note::unread(name));
        left_out.into_iter().map(on_column).chain(on_name).collect()
    }

    /// The points under the header. Any other column must hold labels or words.
    pub fn points(&self, text: &str, lines: &[Piece], budget: &Budget) -> Parsed<Points> {
        let reader = CellReader {
            text,
            delimiter: self.delimiter,
            budget,
        };
        let first_row = reader.cells(lines[self.line + 1]);
        let mut points = at(0, Points::new(self.columns.len()))?;
        for &line in &lines[self.line + 1..] {
            at(line.at, budget.check())?;
            let row = reader.cells(line);
            self.refuse_stray_data(&row, &first_row)?;
            let missing = Piece {
                at: line.at + line.text.len(),
                text: "",
            };
            let entry = |&column: &usize| reader.entry(row.get(column).copied().unwrap_or(missing));
            let point: Point = self.columns.iter().map(entry).collect::<Parsed<_>>()?;
            at(line.at, points.push(&point))?;
        }
        Ok(points)
    }
}
