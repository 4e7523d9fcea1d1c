//! Comma-separated values: a list or table as itself, and any other result as names and values.

use std::io::Write;

use propmod::variable_name;

use super::inline::inline;
use super::points::{ListSize, Spelling};
use super::table::{Table, cell};
use super::{ALL, WriteError, Written, inequalities};
use crate::inequality_list::InequalityList;
use crate::report::Report;
use crate::value::Value;

const ONE_POINT_A_LINE: Spelling = Spelling {
    open: "",
    comma: ",",
    close: "",
    between: "\n",
    bare_numbers: true,
};

/// Whether a spreadsheet would run this text as a formula.
fn looks_like_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r'])
}

/// A value as a cell, in quotes where it needs them.
fn cell_text(value: &Value) -> Result<String, WriteError> {
    let mut text = match value {
        Value::Bool(truth) => truth.to_string(),
        _ => inline(value, ALL)?,
    };
    // Only words can come from the input; a negative number must stay a number.
    if matches!(value, Value::Text(_) | Value::Json(_)) && looks_like_formula(&text) {
        text.insert(0, '\'');
    }
    if text.contains([',', '"', '\n', '\r', ';']) {
        text = format!("\"{}\"", text.replace('"', "\"\""));
    }
    Ok(text)
}

/// Writes one line, with an empty cell for each `None`.
pub(super) fn write_row<'v>(
    cells: impl IntoIterator<Item = Option<&'v Value<'v>>>,
    out: &mut dyn Write,
) -> Written {
    for (index, value) in cells.into_iter().enumerate() {
        if index > 0 {
            out.write_all(b",")?;
        }
        if let Some(value) = value {
            out.write_all(cell_text(value)?.as_bytes())?;
        }
    }
    Ok(writeln!(out)?)
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> Written {
    if let Some(main) = report.main_value() {
        if let Value::Inequalities(list) = main {
            return write_inequalities(list, out);
        }
        if let Some(size) = main.list_size() {
            return write_list(main, size, out);
        }
        if let Some(table) = Table::of(main) {
            return write_table(&table, out);
        }
    }
    write_fields(report, out)
}

/// Writes a list of points under the names of the variables.
fn write_list(points: &Value, size: ListSize, out: &mut dyn Write) -> Written {
    let n = size.dimension;
    let variables: Vec<String> = (0..n).map(|axis| variable_name(axis, n)).collect();
    writeln!(out, "{}", variables.join(","))?;
    points.write_points(ONE_POINT_A_LINE, ALL, out)?;
    if size.length > 0 {
        writeln!(out)?;
    }
    Ok(())
}

/// Writes the coefficients of one inequality a line, under names such as `f1,f2,b,g1,g2`.
fn write_inequalities(list: &InequalityList, out: &mut dyn Write) -> Written {
    let names = |letter| Vec::from_iter((1..=list.dimension()).map(|i| format!("{letter}{i}")));
    writeln!(out, "{},b,{}", names('f').join(","), names('g').join(","))?;
    inequalities::write_each(list, out, |_, inequality, out| {
        let numbers = inequality
            .f()
            .iter()
            .chain([inequality.b()])
            .chain(inequality.g());
        let cells = Vec::from_iter(numbers.map(ToString::to_string));
        Ok(writeln!(out, "{}", cells.join(","))?)
    })?;
    Ok(())
}

fn write_table(table: &Table, out: &mut dyn Write) -> Written {
    writeln!(out, "{}", table.columns.join(","))?;
    for row in &table.rows {
        write_row(table.columns.iter().map(|name| cell(row, name)), out)?;
    }
    Ok(())
}

/// Writes one field a line. A table has a line for each cell, with a name such as `axes.1.phi`.
fn write_fields(report: &Report, out: &mut dyn Write) -> Written {
    writeln!(out, "field,value")?;
    for (name, value) in report.fields() {
        let Some(table) = Table::of(value) else {
            write_row([Some(&name.into()), Some(value)], out)?;
            continue;
        };
        for (number, row) in (1..).zip(table.rows) {
            for (column, value) in row {
                let path = Value::Text(format!("{name}.{number}.{column}"));
                write_row([Some(&path), Some(value)], out)?;
            }
        }
    }
    Ok(())
}
