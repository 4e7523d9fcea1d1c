//! Recognizes the names of columns, and the labels of rows.

use super::cells::{Piece, cells};
use crate::read::words::{self, axis_of, is_in};

/// Whether every cell is the name of a variable.
pub(super) fn are_variables(names: &[Piece]) -> bool {
    names.iter().all(|name| axis_of(name.text).is_some())
}

/// Whether this is the name of a column of row labels. pandas reads an empty name back as
/// `Unnamed: 0`.
pub(super) fn names_index(name: &str) -> bool {
    name.is_empty() || is_in(name, "index id no no. nr nr. row #") || name == "Unnamed: 0"
}

/// Whether the first cells of the rows count up from 0 or from 1.
pub(super) fn count_up(rows: &[Piece], delimiter: char) -> bool {
    let label = |row: &Piece| cells(*row, delimiter).first()?.text.parse::<usize>().ok();
    let counts_from = |first: usize| {
        let mut numbered = rows.iter().zip(first..);
        numbered.all(|(row, number)| label(row) == Some(number))
    };
    counts_from(0) || counts_from(1)
}

/// Whether a line is the header `0, 1, ...` that pandas gives to columns without names. It could be
/// a point, but it is one cell shorter than the rows, and leaves room for their labels.
pub(super) fn is_pandas_header(line: Piece, rows: &[Piece], delimiter: char) -> bool {
    let names = cells(line, delimiter);
    let Some(first_row) = rows.first() else {
        return false;
    };
    let width = cells(*first_row, delimiter).len();
    // A file has an empty cell over the labels, and a printed table has blanks there.
    let has_corner = names.first().is_some_and(|name| name.text.is_empty());
    let numbers = &names[usize::from(has_corner)..];
    let leaves_room = has_corner || line.indent() > first_row.indent();
    let counts_columns = (0usize..)
        .zip(numbers)
        .all(|(index, name)| name.text == index.to_string());
    let first_label = first_row
        .text
        .trim_start()
        .trim_start_matches(['|', ' ', '"']);
    numbers.len() + 1 == width && leaves_room && counts_columns && first_label.starts_with('0')
}

/// Whether names are all of one kind, as those of coordinates are: `a, b, c` or `col1, col2`.
pub(super) fn are_alike(names: &[Piece]) -> bool {
    fn stem<'a>(name: &Piece<'a>) -> &'a str {
        name.text.trim_end_matches(|c: char| c.is_ascii_digit())
    }
    let is_numbered =
        |name: &Piece| stem(name) == stem(&names[0]) && !words::has_numeral(name.text);
    names.iter().all(|name| words::is_symbol(name.text))
        || (names.len() > 1 && names.iter().all(is_numbered))
}
