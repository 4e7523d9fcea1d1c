//! The lines above the numbers of a table: titles, and the names of its columns.

use propmod::{Budget, Point, Points};

use super::cells::{cells, delimiter, entry, is_failed_value, is_numeric};
use super::source::{Parsed, at, fault};
use super::tree::SHORTENED;

/// Fails if a line above the numbers looks more like a mistyped row than like a title or a header.
pub(super) fn require_heading(
    cells: &[(usize, &str)],
    width: Option<usize>,
    delimiter: char,
) -> Parsed<()> {
    // Also after a mark such as ~ or −, and in the digits of any script.
    let starts_as_number = |cell: &str| {
        cell.chars()
            .find(|c| c.is_alphanumeric())
            .is_some_and(char::is_numeric)
    };
    let Some(&(place, odd)) = cells.iter().find(|(_, cell)| !is_numeric(cell)) else {
        return Ok(());
    };
    if let Some(&(place, _)) = cells.iter().find(|(_, cell)| is_failed_value(cell)) {
        return fault(place, "expected a number");
    }
    let is_word = |cell: &str| cell.chars().filter(|c| c.is_alphabetic()).count() > 3;
    let has_number = cells
        .iter()
        .any(|(_, cell)| starts_as_number(cell) && !is_word(cell));
    let as_wide = width.is_none_or(|width| width == cells.len());
    let is_title = cells.iter().any(|(_, cell)| is_word(cell))
        && (!as_wide || (delimiter == ' ' && width.is_some()));
    match odd {
        _ if !has_number || is_title => Ok(()),
        _ if odd.contains("..") || odd.contains('…') => fault(place, SHORTENED),
        _ => fault(place, "expected a number"),
    }
}

/// Fails if a line with a digit stands between the names of the variables and the numbers: it is a row.
pub(super) fn require_rows_after_header(heading: &[(usize, &str)], delimiter: char) -> Parsed<()> {
    let names_axes = |&&(offset, line): &&(usize, &str)| {
        cells(offset, line, delimiter)
            .iter()
            .all(|(_, name)| axis_of(name).is_some())
    };
    let mut after = heading
        .iter()
        .skip_while(|line| !names_axes(line))
        .filter(|line| !names_axes(line));
    match after.find(|(_, line)| line.contains(char::is_numeric)) {
        Some(&(offset, _)) => fault(offset, "expected a number in each cell of this row"),
        None => Ok(()),
    }
}

/// The axis that the name of a column stands for.
pub(super) fn axis_of(name: &str) -> Option<usize> {
    let name = name.to_lowercase();
    let numbered = || {
        name.strip_prefix('x')?
            .trim_start_matches('_')
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
    };
    ["x", "y", "z", "w"]
        .iter()
        .position(|letter| *letter == name)
        .or_else(numbered)
}

/// The points of a table whose header has the variables out of order, or beside columns without numbers.
pub(super) fn by_named_columns(all: &[(usize, &str)], budget: &Budget) -> Parsed<Option<Points>> {
    let named = |(index, &(offset, line)): (usize, &(usize, &str))| {
        let mark = delimiter([line].into_iter());
        let header = cells(offset, line, mark);
        let mut columns: Vec<(usize, usize)> = header
            .iter()
            .enumerate()
            .filter_map(|(column, (_, name))| Some((axis_of(name)?, column)))
            .collect();
        columns.sort_unstable();
        let is_plain =
            columns.len() == header.len() && columns.iter().all(|(axis, column)| axis == column);
        let is_whole = columns.len() > 1
            && columns
                .iter()
                .enumerate()
                .all(|(place, (axis, _))| place == *axis);
        (is_whole && !is_plain).then_some((index, mark, columns))
    };
    let Some((index, mark, columns)) = all
        .iter()
        .take(5)
        .take_while(|(_, line)| !is_numeric(line))
        .enumerate()
        .find_map(named)
    else {
        return Ok(None);
    };
    let mut points = at(0, Points::new(columns.len()))?;
    for &(offset, line) in &all[index + 1..] {
        at(offset, budget.check())?;
        let row = cells(offset, line, mark);
        let is_other = |(column, (_, cell)): (usize, &(usize, &str))| {
            is_numeric(cell) && columns.iter().all(|(_, own)| *own != column)
        };
        if row.iter().enumerate().any(is_other) {
            return Ok(None);
        }
        let cell = |&(_, column): &(usize, usize)| {
            entry(
                row.get(column)
                    .copied()
                    .unwrap_or((offset + line.len(), "")),
                mark,
                budget,
            )
        };
        at(
            offset,
            points.push(&columns.iter().map(cell).collect::<Parsed<Point>>()?),
        )?;
    }
    Ok(Some(points))
}

/// Whether a line is `,0,1` above a row that starts with its index 0.
pub(super) fn is_pandas_header(line: &str, delimiter: char, below: &str) -> bool {
    let names = cells(0, line, delimiter);
    let counts_up = names
        .iter()
        .skip(1)
        .enumerate()
        .all(|(index, (_, name))| *name == index.to_string());
    names.len() > 1 && names[0].1.is_empty() && counts_up && below.starts_with('0')
}
