//! Finds what speaks against taking each column of a table for a coordinate.

use propmod::Integer;

use super::cells::{BLANKS, Piece};
use super::header::{are_alike, are_variables};
use super::size::Row;
use crate::read::ledger::{Note, quoted};
use crate::read::reading::Doubt;
use crate::read::source::{Parsed, fault};
use crate::read::thousands;
use crate::read::words::{self, PREPOSITIONS, Sense, is_in};

const WAY_OUT: &str = "leave out any column that is no coordinate, and name the others x1, x2, ... \
                       or give --dimension";

/// What the line above the rows is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Names {
    /// A title, or nothing.
    None,
    Variables,
    /// Names of one kind, such as `a, b, c`.
    Alike,
    /// Any other name for each column, such as `a, b, degree`.
    Mixed,
}

impl Names {
    /// What the cells of a line are above rows of `width` numbers.
    pub fn of(names: &[Piece], width: usize, delimiter: char) -> Self {
        // Words between blanks are a title if they are a phrase, or start as a sentence does.
        let is_phrase = |name: &Piece| {
            is_in(name.text, PREPOSITIONS) || words::sense(name.text) != Sense::Unnamed
        };
        let is_capital = |name: &Piece| name.text.starts_with(char::is_uppercase);
        let is_sentence = names.first().is_some_and(is_capital)
            && !names.iter().all(is_capital)
            && !names.iter().any(|name| words::is_symbol(name.text));
        let is_title = delimiter == BLANKS && (is_sentence || names.iter().any(is_phrase));
        let is_no_name =
            |name: &Piece| words::has_numeral(name.text) || name.text.ends_with(['=', ':']);
        if names.is_empty() {
            Self::None
        } else if are_variables(names) {
            Self::Variables
        } else if are_alike(names) {
            Self::Alike
        } else if names.len() == width && width > 1 && !is_title && !names.iter().any(is_no_name) {
            Self::Mixed
        } else {
            Self::None
        }
    }
}

/// The note that all columns under this header were taken for coordinates.
pub(super) fn took_columns(header: &str) -> Note {
    Note::new(
        format!("took the columns {} for coordinates", quoted(header)),
        WAY_OUT,
    )
}

/// Whether the first column counts up from 0 or 1, and the rest of no row is 0.
fn may_be_numbered(rows: &[Row]) -> bool {
    let counts_from = |first: usize| {
        rows.iter()
            .zip(first..)
            .all(|(row, label)| match &row.numbers[..] {
                [head, rest @ ..] => *head == label.into() && !rest.iter().all(Integer::is_zero),
                [] => false,
            })
    };
    counts_from(0) || counts_from(1)
}

/// Whether each of several rows ends in the sum of its other numbers, of which there are several.
fn ends_in_degree(rows: &[Row]) -> bool {
    let has_degree = |row: &Row| match &row.numbers[..] {
        [others @ .., last] => others.len() > 1 && others.iter().sum::<Integer>() == *last,
        [] => false,
    };
    rows.len() > 1 && rows.iter().all(has_degree)
}

/// The note on one row such as `10 123 11 457`, whose numbers may be the halves of larger ones.
pub(super) fn about_halves(rows: &[Row]) -> Option<Note> {
    let [Row { numbers, .. }] = rows else {
        return None;
    };
    let are_halves = |pair: &[Integer]| match pair {
        [head, tail] => {
            (Integer::ONE..100.into()).contains(head)
                && (Integer::from(100)..1000.into()).contains(tail)
        }
        _ => false,
    };
    (numbers.len() > 2 && numbers.chunks(2).all(are_halves)).then(|| {
        Note::new(
            "took each group of digits for a number",
            "if thousands are set off, write plain integers",
        )
    })
}

/// The doubt about points of several coordinates under a `header` with such names.
pub(super) fn about_columns(names: Names, header: &str, rows: &[Row]) -> Option<Doubt> {
    // Fewer rows count up by chance.
    const FEWEST_ROWS: usize = 3;
    let is_numbered = rows.len() > 1 && may_be_numbered(rows);
    let refusal = || {
        let header = quoted(header);
        Doubt::Refused(format!(
            "not every column of {header} may be a coordinate; {WAY_OUT}"
        ))
    };
    match names {
        Names::Variables => None,
        Names::Mixed => Some(refusal()),
        Names::Alike if is_numbered || ends_in_degree(rows) => Some(refusal()),
        Names::Alike => Some(Doubt::Noted(took_columns(header))),
        Names::None => (is_numbered && rows.len() >= FEWEST_ROWS).then(|| {
            Doubt::Noted(Note::new(
                "took the first column for a coordinate",
                "if it numbers the rows, leave it out",
            ))
        }),
    }
}

/// Fails if each of several lines may be one number whose thousands are set off.
pub(super) fn refuse_thousands(body: &[Piece]) -> Parsed<()> {
    if body.len() < 2
        || !body
            .iter()
            .all(|line| thousands::may_be_one_number(line.text))
    {
        return Ok(());
    }
    let message = "each line may be one number with a thousands separator; write plain integers, \
                   or give --dimension if the lines are points";
    fault(body[0].at, message)
}
