//! Tables that fit the page of a plain `article`, with no package for them.

use std::io::Write;

use super::inline::inline;
use super::latex_value::{breakable, heading, math};
use super::table::{Row, Table, cell};
use super::{WriteError, Written, label};
use crate::prose::variable_formula;
use crate::value::Value;

/// So many characters fit a line.
const LINE: usize = 66;

/// The space between two columns is as wide as so many characters.
const COLUMN_SPACE: usize = 3;

/// A longer table comes in parts, between which a page can break.
const ROWS_OF_A_PART: usize = 16;

/// Writes a table with columns if they fit the line, and otherwise as a paragraph for each row.
pub(super) fn write(table: &Table, out: &mut dyn Write) -> Written {
    if width(table)? > LINE {
        for row in &table.rows {
            write_paragraph(row, out)?;
        }
    } else {
        for part in table.rows.chunks(ROWS_OF_A_PART) {
            write_tabular(table, part, out)?;
        }
    }
    Ok(())
}

/// A cell as a formula. The words in the columns `axis` and `base` are names of variables.
fn formula(column: &str, value: &Value) -> Result<String, WriteError> {
    Ok(match value {
        Value::Text(name) if ["axis", "base"].contains(&column) => variable_formula(name),
        Value::Phrase { latex, .. } => latex.clone(),
        _ => format!("${}$", math(value)?),
    })
}

/// About how many characters wide the table is, judged by its plain text.
fn width(table: &Table) -> Result<usize, WriteError> {
    let mut total = 0;
    for column in &table.columns {
        let mut widest = label(column).len();
        for value in table.rows.iter().filter_map(|row| cell(row, column)) {
            // A list with more entries than a line has characters is too wide in any case.
            widest = widest.max(inline(value, LINE as u64)?.len());
        }
        total += widest + COLUMN_SPACE;
    }
    Ok(total)
}

/// Writes a row as a hanging paragraph of names and values.
fn write_paragraph(row: Row, out: &mut dyn Write) -> Written {
    let mut entries = Vec::new();
    for (column, value) in row {
        entries.push(format!("{}: {}", heading(column), formula(column, value)?));
    }
    let text = breakable(&entries.join(";\n"));
    Ok(writeln!(
        out,
        "{{\\raggedright\\noindent\\hangindent=2em\\lineskip=3pt\\lineskiplimit=2pt \
         {text}\\par\\smallskip}}"
    )?)
}

/// Writes some rows of a table under its headings.
fn write_tabular(table: &Table, rows: &[Row], out: &mut dyn Write) -> Written {
    let columns = &table.columns;
    let letter = |column: &&str| {
        if table.is_right_aligned(column) {
            'r'
        } else {
            'l'
        }
    };
    let alignment: String = columns.iter().map(letter).collect();
    let headings: Vec<String> = columns.iter().map(|column| heading(column)).collect();
    writeln!(
        out,
        "\\noindent{{\\renewcommand{{\\arraystretch}}{{1.35}}\\begin{{tabular}}{{{alignment}}}"
    )?;
    writeln!(out, "{} \\\\ \\hline", headings.join(" & "))?;
    for row in rows {
        let entry = |column: &&str| match cell(row, column) {
            Some(value) => formula(column, value),
            None => Ok(String::new()),
        };
        let entries: Vec<String> = columns.iter().map(entry).collect::<Result<_, _>>()?;
        writeln!(out, "{} \\\\", entries.join(" & "))?;
    }
    Ok(writeln!(out, "\\end{{tabular}}}}\\par\\smallskip")?)
}
