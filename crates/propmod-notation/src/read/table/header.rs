//! The line that names the columns of a table.

use propmod::{Budget, Point, Points};

use super::cells::{CellReader, Piece, cells, delimiter, is_numeric};
use crate::read::source::{Parsed, at, fault};
use crate::read::words::{self, Sense, is_in};

/// A header stands within so many lines from the top.
const DEEPEST: usize = 12;

/// Where the name of a column comes in the order of the variables.
pub(in crate::read) fn axis_of(name: &str) -> Option<usize> {
    let name = name.to_lowercase();
    let letter = ["x", "y", "z", "w"]
        .iter()
        .position(|letter| *letter == name);
    let index = || {
        name.strip_prefix('x')?
            .trim_matches(['_', '{', '}'])
            .parse()
            .ok()
    };
    letter.map(|axis| axis + 1).or_else(index)
}

pub(super) fn names_index(name: &str) -> bool {
    name.is_empty() || is_in(name, "index id no no. nr nr. row #") || name == "Unnamed: 0"
}

/// Whether the first cells of the rows count up from 0 or from 1.
pub(super) fn count_up(rows: &[Piece], delimiter: char) -> bool {
    let label = |row: &Piece| cells(*row, delimiter).first()?.text.parse::<usize>().ok();
    let starts_at = |first: usize| {
        rows.iter()
            .zip(first..)
            .all(|(row, number)| label(row) == Some(number))
    };
    starts_at(0) || starts_at(1)
}

/// A header whose names tell which columns hold the points, and in which order.
pub(super) struct NamedColumns<'a> {
    /// Its place among the lines.
    pub line: usize,
    pub sense: Sense,
    delimiter: char,
    names: Vec<Piece<'a>>,
    /// The column of each coordinate.
    columns: Vec<usize>,
}

/// The columns of the variables in their order, if no variable is missing or there twice.
fn axis_columns(names: &[Piece]) -> Option<Vec<usize>> {
    let named = names
        .iter()
        .enumerate()
        .filter_map(|(column, name)| Some((axis_of(name.text)?, column)));
    let mut axes: Vec<(usize, usize)> = named.collect();
    axes.sort_unstable();
    let first = axes.first().filter(|(axis, _)| *axis <= 1)?.0;
    let is_whole = axes
        .iter()
        .zip(first..)
        .all(|((axis, _), expected)| *axis == expected);
    is_whole.then(|| axes.into_iter().map(|(_, column)| column).collect())
}

impl<'a> NamedColumns<'a> {
    /// The header of a table that has columns besides its points, or its variables out of order.
    pub fn find(lines: &[Piece<'a>]) -> Option<Self> {
        let heading = lines
            .iter()
            .take(DEEPEST)
            .take_while(|line| !is_numeric(line.text));
        (0..heading.count()).find_map(|line| Self::at(lines, line))
    }

    fn at(lines: &[Piece<'a>], line: usize) -> Option<Self> {
        let header = lines[line];
        let rows = &lines[line + 1..];
        let delimiter = delimiter(&[header]);
        let mut names = cells(header, delimiter);
        let first_row = cells(*rows.first()?, delimiter);
        // pandas and R leave the column of row labels without a name.
        let is_over_labels = first_row.len() == names.len() + 1
            && names.iter().all(|name| axis_of(name.text).is_some())
            && (header.indent() > rows[0].indent() || count_up(rows, delimiter));
        if is_over_labels {
            names.insert(
                0,
                Piece {
                    at: header.at,
                    text: "",
                },
            );
        }
        let mut sense = Sense::Unnamed;
        let columns = axis_columns(&names).or_else(|| {
            let has_role =
                |&column: &usize| matches!(words::sense(names[column].text), Sense::Means(_));
            let columns: Vec<usize> = (0..names.len()).filter(has_role).collect();
            sense = words::sense(names[*columns.first()?].text);
            let are_words = names
                .iter()
                .all(|name| !is_numeric(name.text) && !name.text.contains(['=', '[', '{']));
            (columns.len() == 1 && delimiter != ' ' && are_words).then_some(columns)
        })?;
        let is_plain = columns.iter().copied().eq(0..names.len());
        let starts_data = columns.iter().all(|&column| {
            first_row
                .get(column)
                .is_some_and(|cell| is_numeric(cell.text) && !cell.text.contains(' '))
        });
        let is_aligned =
            first_row.len() == names.len() || (delimiter != ' ' && first_row.len() < names.len());
        // "x, y, t" are three coordinates, and "Gaps, genus 3" is a title.
        let is_coordinate_or_title = |(column, name): (usize, &Piece)| {
            let has_numbers = first_row
                .get(column)
                .is_some_and(|cell| is_numeric(cell.text));
            let is_letter = words::is_symbol(name.text)
                && columns.is_sorted()
                && sense == Sense::Unnamed
                && columns.len() > 1;
            let is_phrase = name.text.contains(' ') && sense != Sense::Unnamed;
            !columns.contains(&column)
                && has_numbers
                && !names_index(name.text)
                && (is_letter || is_phrase)
        };
        let is_header = !is_plain
            && starts_data
            && is_aligned
            && !names.iter().enumerate().any(is_coordinate_or_title);
        is_header.then_some(Self {
            line,
            sense,
            delimiter,
            names,
            columns,
        })
    }

    /// The points under the header. Any other column must hold labels or words.
    pub fn points(&self, text: &str, lines: &[Piece], budget: &Budget) -> Parsed<Points> {
        let reader = CellReader {
            text,
            delimiter: self.delimiter,
            budget,
        };
        let mut points = at(0, Points::new(self.columns.len()))?;
        for &line in &lines[self.line + 1..] {
            at(line.at, budget.check())?;
            let row = reader.cells(line);
            for (column, cell) in row.iter().enumerate() {
                let is_label = column == 0 && names_index(self.names[0].text);
                if is_numeric(cell.text) && !is_label && !self.columns.contains(&column) {
                    return fault(
                        cell.at,
                        "this number is in a column that names no variable; rename the \
                         column or leave it out",
                    );
                }
            }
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

/// Whether a line is the header `0, 1, ...` that pandas gives to columns without names.
pub(super) fn is_pandas_header(line: Piece, rows: &[Piece], delimiter: char) -> bool {
    let names = cells(line, delimiter);
    let Some(first_row) = rows.first() else {
        return false;
    };
    let width = cells(*first_row, delimiter).len();
    let has_corner = names.first().is_some_and(|name| name.text.is_empty());
    let numbers = &names[usize::from(has_corner)..];
    numbers.len() + 1 == width
        && (has_corner || line.indent() > first_row.indent())
        && numbers
            .iter()
            .enumerate()
            .all(|(index, name)| name.text == index.to_string())
        && first_row
            .text
            .trim_start()
            .trim_start_matches(['|', ' ', '"'])
            .starts_with('0')
}
