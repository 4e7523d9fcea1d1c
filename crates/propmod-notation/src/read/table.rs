//! Rows of numbers without brackets: spreadsheets, `savetxt`, and the matrices of Normaliz and 4ti2.

use propmod::{Budget, Integer, Point, Points};

use super::cells::{cells, delimiter, entry, is_numeric, lines};
use super::header::{
    axis_of, by_named_columns, is_pandas_header, require_heading, require_rows_after_header,
};
use super::lexer::prompt;
use super::reading::{Reading, flat_readings};
use super::source::{Parsed, at, fault};

/// Whether the text is a table: it has no prompt, and a row of numbers outside all brackets or no
/// list in brackets at all.
pub(super) fn is_table(text: &str) -> bool {
    let (mut depth, mut has_row, mut has_list) = (0, false, false);
    for (_, line) in lines(text) {
        if prompt(line.trim_start()).is_some() {
            return false;
        }
        has_row |= depth <= 0 && is_numeric(line);
        let count = |marks: &str, word: &str| {
            (line.chars().filter(|&c| marks.contains(c)).count() + line.matches(word).count())
                as i64
        };
        let opened = count("([{<⟨〈\u{2329}", "\\langle");
        has_list |= opened > 0;
        depth += opened
            - count(")]}⟩〉\u{232a}", "\\rangle")
            - i64::from(line.trim_end().ends_with('>'));
    }
    has_row || !has_list
}

/// A line of cells.
struct Row {
    at: usize,
    numbers: Point,
}

/// The readings of a table.
pub(super) fn readings(
    text: &str,
    dimension: Option<usize>,
    size_line: Option<bool>,
    budget: &Budget,
) -> Parsed<Vec<Reading>> {
    let mut all: Vec<(usize, &str)> = lines(text).collect();
    if let Some(points) = by_named_columns(&all, budget)? {
        return Ok(vec![points.into()]);
    }
    if let [(offset, line)] = &mut all[..] {
        // One line may have a name before it and a stop after it.
        let value = line
            .rsplit(['=', ':'])
            .next()
            .filter(|value| is_numeric(value))
            .unwrap_or(line);
        (*offset, *line) = (
            *offset + line.len() - value.len(),
            value.trim_end().trim_end_matches(';'),
        );
    }
    let first_row = all
        .iter()
        .position(|(_, line)| is_numeric(line))
        .unwrap_or(all.len());
    let (heading, body) = all.split_at(first_row);
    let delimiter = delimiter(
        (if body.is_empty() { heading } else { body })
            .iter()
            .map(|(_, line)| *line),
    );
    let mut header = heading
        .last()
        .map_or(Vec::new(), |&(offset, line)| cells(offset, line, delimiter));
    // Rows that start with an empty cell are set off from the left edge; so is a header over an index.
    let margin = |row: &[(usize, &str)]| row.iter().take_while(|(_, cell)| cell.is_empty()).count();
    let mut indent = body
        .iter()
        .map(|&(offset, line)| margin(&cells(offset, line, delimiter)))
        .min()
        .unwrap_or(0);
    let has_index = header.get(indent).is_some_and(|(_, name)| {
        ["", "index", "id", "no", "no.", "row"].contains(&name.to_lowercase().as_str())
    });
    indent += usize::from(has_index && header.len() > indent + 1);
    let mut rows = Vec::with_capacity(body.len());
    for (count, &(offset, line)) in body.iter().enumerate() {
        at(offset, budget.check())?;
        if count == 0
            && heading.is_empty()
            && body.len() > 1
            && is_pandas_header(line, delimiter, body[1].1)
        {
            indent = 1;
            continue;
        }
        // An input file of Normaliz ends with the type of its matrix.
        if count + 1 == body.len()
            && ["cone", "monoid", "integral_closure", "normalization"].contains(&line.trim())
        {
            break;
        }
        let read = |cell| entry(cell, delimiter, budget);
        rows.push(Row {
            at: offset,
            numbers: cells(offset, line, delimiter)
                .into_iter()
                .skip(indent)
                .map(read)
                .collect::<Parsed<_>>()?,
        });
    }
    let width = rows.last().map(|row| row.numbers.len());
    for &(offset, line) in heading {
        if line.trim_start().starts_with(['(', '[', '{']) {
            return fault(
                offset,
                "this line has brackets, but the lines below it have none",
            );
        }
        require_heading(
            &cells(offset, line, delimiter),
            width.map(|width| width + indent),
            delimiter,
        )?;
    }
    require_rows_after_header(heading, delimiter)?;
    header.drain(..indent.min(header.len()));
    let named_axes = header.iter().filter_map(|(_, name)| axis_of(name));
    if let Some(&(place, _)) = header.first().filter(|_| !named_axes.is_sorted()) {
        return fault(
            place,
            "put the columns in the order of the variables, or leave out those that are no variable",
        );
    }
    let is_variable = |(_, name): &(usize, &str)| {
        name.len() <= 4 && name.to_lowercase().starts_with(['x', 'y', 'z', 'w'])
    };
    let columns = Some(header.len()).filter(|&count| {
        count > 0 && (header.iter().all(is_variable) || (delimiter != ' ' && width == Some(count)))
    });
    if let (None, None, Some(&(offset, _))) = (width, columns, heading.first()) {
        return fault(
            offset,
            "there is no list of numbers here, and no file of this name",
        );
    }
    // Lines that end in a comma, all but the last, are one list that was wrapped.
    let is_wrapped = body.split_last().is_some_and(|(last, others)| {
        !last.1.trim_end().ends_with(',')
            && others
                .iter()
                .all(|(_, line)| line.trim_end().ends_with(','))
    });
    let dimension = dimension.or(columns);
    let one_line = rows.len() <= 1 || (is_wrapped && columns.is_none());
    if one_line && size_line != Some(true) {
        let may_be_point = rows.len() == 1 && (delimiter != ',' || text.ends_with('\n'));
        return at(
            0,
            flat_readings(
                rows.into_iter().flat_map(|row| row.numbers).collect(),
                dimension,
                may_be_point,
            ),
        );
    }
    matrix_readings(&rows, dimension, size_line)
}

/// How many lines the size takes, if the first one or two give the size of the rest.
pub(super) fn size_lines(head: &[&[Integer]], lines: usize, last_width: usize) -> Option<usize> {
    let (taken, rows, columns) = match head {
        [[rows, columns], ..] => (1, rows, columns),
        [[rows], [columns], ..] => (2, rows, columns),
        _ => return None,
    };
    (*rows == (lines - taken).into()
        && (*columns == last_width.into() || (lines == taken && !columns.is_zero())))
    .then_some(taken)
}

fn matrix_readings(
    rows: &[Row],
    dimension: Option<usize>,
    size_line: Option<bool>,
) -> Parsed<Vec<Reading>> {
    let points = |rows: &[Row], width: usize| {
        let mut points = at(0, Points::new(width))?;
        for row in rows {
            // In dimension one, numbers may stand in rows of any length.
            for point in row.numbers.chunks(if dimension == Some(1) {
                1
            } else {
                row.numbers.len().max(1)
            }) {
                at(row.at, points.push(point))?;
            }
        }
        Ok(points)
    };
    let head: Vec<&[Integer]> = rows.iter().take(2).map(|row| &row.numbers[..]).collect();
    let taken = size_lines(
        &head,
        rows.len(),
        rows.last().map_or(0, |row| row.numbers.len()),
    )
    .filter(|_| size_line != Some(false));
    let all = || points(rows, dimension.unwrap_or(head[0].len()));
    let Some(taken) = taken else {
        return if size_line == Some(true) {
            fault(0, "the first line is not the size of the matrix under it")
        } else {
            Ok(vec![all()?.into()])
        };
    };
    let columns = head[taken - 1]
        .last()
        .and_then(|columns| usize::try_from(columns).ok())
        .unwrap_or(usize::MAX);
    let sized = Reading {
        points: points(&rows[taken..], dimension.unwrap_or(columns))?,
        meaning: "the size of a matrix and its rows (--size-line yes)",
    };
    let same_width = rows.iter().all(|row| row.numbers.len() == head[0].len());
    let other = all()
        .ok()
        .filter(|_| size_line.is_none() && same_width)
        .map(|points| Reading {
            points,
            meaning: "points only (--size-line no)",
        });
    Ok(other.into_iter().chain([sized]).collect())
}
