//! Reads rows of numbers without brackets: spreadsheets, Markdown, and matrices as programs print
//! them.
//!
//! A table is a *heading* of titles, the last line of which may be a *header* that names the
//! columns, and a *body* of numbers. This module tells which of four kinds it is: a file of
//! [`normaliz`], a table whose columns are [`named`], one that lies [`sideways`], or a
//! [`positional`] one.

mod cells;
mod doubts;
mod entry;
mod header;
mod heading;
mod named;
mod normaliz;
mod positional;
mod sideways;
mod size;

use std::ops::Range;

use propmod::{Budget, Points};

pub(super) use size::{may_be_count, size_lines};

use super::ledger::Note;
use super::reading::{Hints, Layout, Meaning, Orientation, Reading};
use super::size_limit::{Cost, admit_numbers};
use super::source::{Parsed, at};
use super::title;
use super::words::Sense;
use cells::{BLANKS, Piece, is_numeric};
use named::NamedColumns;

/// A table that has been read.
pub(super) struct Table {
    pub at: usize,
    /// What its title or its header calls it.
    pub sense: Sense,
    /// Each way to take its numbers as points.
    pub readings: Vec<Reading>,
    /// The lines above it that are no header.
    pub titles: Vec<Range<usize>>,
    /// What else was passed over or guessed.
    pub notes: Vec<Note>,
}

/// Whether the heading opens more brackets than it closes.
fn leaves_bracket_open(heading: &[Piece]) -> bool {
    let count = |marks: &[&str]| {
        let mut total = 0;
        for line in heading {
            for mark in marks {
                total += line.text.matches(mark).count();
            }
        }
        total
    };
    let opened = count(&["(", "[", "{", "⟨", "〈", "\u{2329}", "\\langle"]);
    let closed = count(&[")", "]", "}", "⟩", "〉", "\u{232a}", "\\rangle"]);
    // These two are counted apart, since a `>` may also be a relation or a part of an arrow.
    opened > closed || count(&["<"]) > count(&[">"])
}

/// Whether the last line of a heading goes on below, as `10^20 +` and `gens = 3, 5,` do.
fn is_unfinished(line: &str) -> bool {
    let line = line.trim_end();
    // Two stars end bold type in Markdown.
    let ends_in_operator = line.ends_with(['+', '*', '/', '^']) && !line.ends_with("**");
    let starts_list = line.ends_with(',') && line.contains(['=', ':']);
    ends_in_operator
        || line.ends_with(" and") && title::has_digit(line)
        || (starts_list && !title::is_above_rows(line, 1))
}

/// Whether lines of numbers are only the continuation of an expression, or one themselves.
fn is_expression(heading: &[Piece], body: &[Piece]) -> bool {
    let has_syntax = |line: &Piece| {
        line.text.contains(|c| "([{<>⟨≤≥→\\:".contains(c))
            || ["mod", " and "].iter().any(|word| line.text.contains(word))
    };
    // In one list, dots may be a range. Among rows, they show that rows were left out.
    let is_one_list = body.len() == 1 || is_wrapped(body);
    leaves_bracket_open(heading)
        || heading.last().is_some_and(|line| is_unfinished(line.text))
        || (is_one_list && body.iter().any(|line| line.text.contains("..")))
        || body.iter().any(has_syntax)
}

/// Whether a heading without a body is a table without rows: it is empty, or ends in a header.
fn is_empty_table(heading: &[Piece]) -> bool {
    heading.last().is_none_or(|&line| {
        let delimiter = cells::delimiter(&[line]);
        header::are_variables(&cells::cells(line, delimiter))
    })
}

/// Whether all lines but the last end in a comma, which makes them one list that was wrapped.
fn is_wrapped(body: &[Piece]) -> bool {
    let ends_in_comma = |line: &Piece| line.text.trim_end().ends_with(',');
    body.split_last()
        .is_some_and(|(last, others)| !ends_in_comma(last) && others.iter().all(ends_in_comma))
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
    // The size is admitted only once it is clear that the text is a table.
    let admit = || at(start, admit_numbers(&text[start..], Cost::General, budget));
    let table_of = |points: Points, sense, place, titles: &[Piece], notes| -> Parsed<_> {
        let readings = at(place, hints.grid(points, Orientation::Rows, budget))?;
        Ok(Some(Table {
            at: place,
            sense,
            readings,
            titles: titles.iter().map(Piece::span).collect(),
            notes,
        }))
    };

    let is_input = normaliz::is_input(&lines);
    if is_input || normaliz::is_output(&lines) {
        admit()?;
        let mut notes = Vec::new();
        let generators = if is_input {
            normaliz::generators(text, &lines, budget, &mut notes)?
        } else {
            normaliz::hilbert_basis(text, &lines, budget, &mut notes)?
        };
        return table_of(
            generators,
            Sense::Means(Meaning::Generators),
            lines[0].at,
            &[],
            notes,
        );
    }

    if hints.columns != Some(false)
        && let Some((title_count, points)) = sideways::read(text, &lines, budget)?
    {
        let titles = &lines[..title_count];
        return Ok(Some(Table {
            at: lines[title_count].at,
            sense: heading::sense(titles, usize::MAX, BLANKS)?,
            readings: vec![points.into()],
            titles: titles.iter().map(Piece::span).collect(),
            notes: Vec::new(),
        }));
    }

    if let Some(header) = NamedColumns::find(&lines)
        && title::has_form(lines[header.line].text)
        && !leaves_bracket_open(&lines[..header.line])
    {
        admit()?;
        let titles = &lines[..header.line];
        // The rows start below the header, so a title above it may have any count of numbers.
        let title_sense = heading::sense(titles, usize::MAX, BLANKS)?;
        let points = header.points(text, &lines, budget)?;
        let sense = header.sense.or(title_sense);
        return table_of(
            points,
            sense,
            lines[header.line].at,
            titles,
            header.notes(&lines),
        );
    }

    let first_row = lines.iter().position(|line| is_numeric(line.text));
    let (heading, body) = lines.split_at(first_row.unwrap_or(lines.len()));
    if (body.is_empty() && !is_empty_table(heading)) || is_expression(heading, body) {
        return Ok(None);
    }
    admit()?;
    let table = positional::Positional::new(text, heading, body, layout, budget);
    table.read(hints).map(Some)
}
