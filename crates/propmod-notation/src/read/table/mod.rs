//! Rows of numbers without brackets: spreadsheets, Markdown, and matrices as programs print them.

mod cells;
mod header;
mod normaliz;
mod size;

use propmod::Budget;

pub(super) use cells::is_failed_value;
pub(super) use header::axis_of;
pub(super) use size::size_lines;

use super::number::SHORTENED;
use super::peel::Layout;
use super::reading::{Hints, Meaning, Orientation, Reading};
use super::source::{Parsed, at, fault};
use super::title;
use super::words::{self, Sense};
use cells::{CellReader, Piece, is_numeric};
use header::NamedColumns;
use size::Row;

/// The words with which the old input files of Normaliz end.
const NORMALIZ_TYPES: &str = "cone monoid integral_closure normalization";

pub(super) struct Table {
    pub at: usize,
    /// What its title or its header calls it.
    pub sense: Sense,
    pub readings: Vec<Reading>,
}

/// Whether lines of numbers are only the continuation of an expression, or one themselves.
fn is_expression(heading: &[Piece], body: &[Piece]) -> bool {
    let count = |marks: &str| -> usize {
        let in_line = |line: &Piece| line.text.chars().filter(|c| marks.contains(*c)).count();
        heading.iter().map(in_line).sum()
    };
    let commands = |name: &str| {
        heading
            .iter()
            .map(|line| line.text.matches(name).count())
            .sum::<usize>()
    };
    let is_open = count("([{⟨〈\u{2329}") + commands("\\langle")
        > count(")]}⟩〉\u{232a}") + commands("\\rangle")
        || count("<") > count(">");
    let last = heading.last().map_or("", |line| line.text.trim_end());
    let goes_on = last.ends_with(['+', '*', '/', '^']) && !last.ends_with("**")
        || (last.ends_with(',') && last.contains(['=', ':']) && !title::is_above_rows(last, 1));
    let has_syntax = |line: &Piece| {
        line.text.contains(|c| "([{<>⟨≤≥→\\:".contains(c)) || line.text.contains("mod")
    };
    let has_range =
        (body.len() == 1 || is_wrapped(body)) && body.iter().any(|line| line.text.contains(".."));
    is_open || goes_on || has_range || body.iter().any(has_syntax)
}

/// Lines that end in a comma, all but the last, are one list that was wrapped.
fn is_wrapped(body: &[Piece]) -> bool {
    let ends_in_comma = |line: &Piece| line.text.trim_end().ends_with(',');
    body.split_last()
        .is_some_and(|(last, others)| !ends_in_comma(last) && others.iter().all(ends_in_comma))
}

/// Requires each line to be a title or a header, and returns their sense.
fn sense_of_heading(heading: &[Piece], width: usize, delimiter: char) -> Parsed<Sense> {
    let is_header = |line: &Piece| {
        cells::cells(*line, delimiter)
            .iter()
            .all(|name| axis_of(name.text).is_some())
    };
    let mut sense = Sense::Unnamed;
    let mut after_header = false;
    for (index, line) in heading.iter().enumerate() {
        let cells = cells::cells(*line, delimiter);
        // A number cannot open the list if a line of words stands between them.
        let is_set_off = heading[index + 1..]
            .iter()
            .any(|below| !below.text.contains(char::is_numeric));
        let is_title = title::is_above_rows(line.text, width)
            || (is_set_off
                && title::has_form(line.text)
                && line.text.trim_start().starts_with(char::is_alphabetic));
        let texts: Vec<&str> = cells.iter().map(|cell| cell.text).collect();
        let is_row = (after_header && line.text.contains(char::is_numeric) && !is_header(line))
            || title::is_mistyped_row(line.text, &texts, Some(width).filter(|_| delimiter != ' '));
        if let Some(cell) = cells.iter().find(|cell| is_failed_value(cell.text)) {
            return fault(cell.at, "expected a number");
        }
        if !is_title || is_row {
            let odd = cells
                .iter()
                .find(|cell| !is_numeric(cell.text))
                .unwrap_or(line);
            if odd.text.contains("..") || odd.text.contains('…') {
                return fault(odd.at, SHORTENED);
            }
            let message = "expected a number: this line could be part of the data, so it is no title; \
                           mend it, or start it with #";
            return fault(odd.at, message);
        }
        after_header |= is_header(line);
        sense = words::sense(line.text).or(sense);
    }
    Ok(sense)
}

/// A table whose columns are taken in the order in which they stand.
struct Plain<'a> {
    heading: &'a [Piece<'a>],
    body: &'a [Piece<'a>],
    reader: CellReader<'a>,
    orientation: Orientation,
    has_labels: bool,
}

impl Plain<'_> {
    fn rows(&self, skipped: usize) -> Parsed<Vec<Row>> {
        let row = |&line: &Piece| {
            at(line.at, self.reader.budget.check())?;
            let cells = self.reader.cells(line).into_iter().skip(skipped);
            let numbers = cells
                .map(|cell| self.reader.entry(cell))
                .collect::<Parsed<_>>()?;
            Ok(Row {
                at: line.at,
                numbers,
            })
        };
        self.body.iter().map(row).collect()
    }

    fn read(&self, hints: Hints) -> Parsed<Table> {
        let CellReader {
            delimiter,
            budget,
            text,
        } = self.reader;
        let header = self.heading.last();
        let mut names = header.map_or(Vec::new(), |&line| self.reader.cells(line));
        // Rows that start with empty cells are set off from the left edge.
        let margin = |&line: &Piece| {
            self.reader
                .cells(line)
                .iter()
                .take_while(|cell| cell.text.is_empty())
                .count()
        };
        let margin = self.body.iter().map(margin).min().unwrap_or(0);
        let names_labels = names.len() > margin + 1 && header::names_index(names[margin].text);
        let skipped = margin + usize::from(self.has_labels || names_labels);
        let rows = self.rows(skipped)?;
        names.drain(
            ..names
                .len()
                .min(if self.has_labels { margin } else { skipped }),
        );
        if !names
            .iter()
            .filter_map(|name| axis_of(name.text))
            .is_sorted()
        {
            return fault(
                names[0].at,
                "put the columns in the order of the variables, or leave out those that \
                 are no variable",
            );
        }
        let width = rows.last().map_or(0, |row| row.numbers.len());
        let is_variable = |name: &Piece| {
            name.text.len() <= 4
                && name.text.to_lowercase().starts_with(['x', 'y', 'z', 'w'])
                && !name.text.contains('=')
        };
        let names_columns = !names.is_empty()
            && (names.iter().all(is_variable) || (delimiter != ' ' && width == names.len()));
        let hints = Hints {
            dimension: hints
                .dimension
                .or((names_columns && hints.columns != Some(true)).then_some(names.len())),
            ..hints
        };
        let is_one_list = rows.len() <= 1 || (is_wrapped(self.body) && !names_columns);
        let sense = sense_of_heading(self.heading, if is_one_list { 1 } else { width }, delimiter)?;
        let mut readings = if is_one_list && hints.size_line != Some(true) {
            let may_be_point = rows.len() == 1 && (delimiter != ',' || text.ends_with('\n'));
            let numbers = rows.into_iter().flat_map(|row| row.numbers).collect();
            at(0, hints.flat(numbers, may_be_point))?
        } else if rows.is_empty() {
            return fault(0, "the first line is not the size of the matrix under it");
        } else {
            let readings = size::readings(&rows, self.orientation, hints, budget)?;
            at(self.body[0].at, hints.keep_fitting(readings))?
        };
        // R prints the names of its columns over row labels that have no name.
        let may_have_labels = header.is_some_and(|line| {
            (line.indent() > self.body.first().map_or(0, Piece::indent)
                || line.text.starts_with('"'))
                && names.len() + 1 == width
                && skipped == 0
                && header::count_up(self.body, delimiter)
        });
        if may_have_labels && hints.dimension.is_none() {
            let points = size::points(&self.rows(1)?, width - 1, hints)?;
            readings[0].description = "points (--dimension with the length of a row)";
            readings[0].is_usual = false;
            readings.push(Reading::new(
                points,
                "labelled rows (leave the labels out)",
                false,
            ));
        }
        Ok(Table {
            at: self.body.first().or(header).map_or(0, |line| line.at),
            sense,
            readings,
        })
    }
}

/// The rows of a matrix of Macaulay2, `| 0 1 2 |`, without their bars.
fn between_bars<'a>(body: &[Piece<'a>]) -> Option<Vec<Piece<'a>>> {
    let inside = |line: &Piece<'a>| {
        let text = line.text.trim().strip_prefix('|')?.strip_suffix('|')?;
        (!text.contains('|')).then(|| Piece {
            at: line.at + line.indent() + 1,
            text,
        })
    };
    let rows: Vec<Piece> = body.iter().map(inside).collect::<Option<_>>()?;
    rows.first()?.text.trim().contains(' ').then_some(rows)
}

/// The table that fills `text` from `start` on, or `None` if that is for the grammar to read.
pub(super) fn read(
    text: &str,
    start: usize,
    layout: Layout,
    hints: Hints,
    budget: &Budget,
) -> Parsed<Option<Table>> {
    let lines = cells::lines(text, start);
    let admit = || {
        at(
            start,
            super::clean::admit_numbers(
                &text[start..],
                15,
                "each counted as five in this notation",
                budget,
            ),
        )
    };
    let table = |points, sense, at| -> Parsed<_> {
        let readings = super::source::at(at, hints.grid(points, Orientation::Rows, budget))?;
        Ok(Some(Table {
            at,
            sense,
            readings,
        }))
    };
    if normaliz::is_input(&lines) {
        admit()?;
        return table(
            normaliz::generators(text, &lines, budget)?,
            Sense::Means(Meaning::Generators),
            lines[0].at,
        );
    }
    if let Some(header) =
        NamedColumns::find(&lines).filter(|header| title::has_form(lines[header.line].text))
    {
        admit()?;
        let sense = sense_of_heading(&lines[..header.line], usize::MAX, ' ')?;
        return table(
            header.points(text, &lines, budget)?,
            header.sense.or(sense),
            lines[header.line].at,
        );
    }
    let first_row = lines.iter().position(|line| is_numeric(line.text));
    let (heading, mut body) = lines.split_at(first_row.unwrap_or(lines.len()));
    let is_header_alone = heading.last().is_none_or(|&line| {
        cells::cells(line, cells::delimiter(&[line]))
            .iter()
            .all(|name| axis_of(name.text).is_some())
    });
    if body.is_empty() && !is_header_alone || is_expression(heading, body) {
        return Ok(None);
    }
    admit()?;
    if let [rows @ .., last] = body
        && words::is_in(last.text.trim(), NORMALIZ_TYPES)
    {
        body = rows;
    }
    let is_named_matrix = heading
        .last()
        .is_some_and(|line| line.text.trim_end().ends_with('='));
    let mut orientation = match layout {
        Layout::Matrix => Orientation::MostlyRows,
        _ if is_named_matrix => Orientation::MostlyRows,
        _ => Orientation::Rows,
    };
    let mut rows = body.to_vec();
    if let Some(inside) = between_bars(body) {
        rows = inside;
        orientation = Orientation::MostlyColumns;
    } else if let [only] = &mut rows[..] {
        only.text = only.text.trim_end().trim_end_matches(';');
    }
    let delimiter = cells::delimiter(if rows.is_empty() {
        &heading[heading.len().saturating_sub(1)..]
    } else {
        &rows
    });
    let has_pandas_header = heading.is_empty()
        && rows
            .split_first()
            .is_some_and(|(first, rest)| header::is_pandas_header(*first, rest, delimiter));
    let plain = Plain {
        heading,
        body: &rows[usize::from(has_pandas_header)..],
        reader: CellReader {
            text,
            delimiter,
            budget,
        },
        orientation,
        has_labels: has_pandas_header || layout == Layout::Indexed,
    };
    plain.read(hints).map(Some)
}
