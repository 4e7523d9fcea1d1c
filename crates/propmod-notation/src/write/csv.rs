//! Comma-separated values: a list or table as itself, and any other result as names and values.

use std::io::Write;

use propmod::variable_name;

use super::text::inline;
use super::{Spelling, Written, cell, columns};
use crate::report::{Report, Value};

pub(super) fn row<'v>(
    cells: impl Iterator<Item = Option<&'v Value<'v>>>,
    out: &mut dyn Write,
) -> Written {
    for (index, value) in cells.enumerate() {
        let mut text = match value {
            None => String::new(),
            Some(Value::Bool(truth)) => truth.to_string(),
            Some(value) => inline(value, u64::MAX)?,
        };
        // A spreadsheet would run such a text as a formula.
        if matches!(value, Some(Value::Text(_) | Value::Json(_)))
            && (text.trim_start().starts_with(['=', '+', '-', '@'])
                || text.starts_with(['\t', '\r']))
        {
            text.insert(0, '\'');
        }
        if text.contains([',', '"', '\n', '\r', ';']) {
            text = format!("\"{}\"", text.replace('"', "\"\""));
        }
        write!(out, "{}{text}", if index == 0 { "" } else { "," })?;
    }
    Ok(writeln!(out)?)
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> Written {
    if let Some((main, (dimension, length))) = report
        .main_value()
        .and_then(|main| Some((main, main.shape()?)))
    {
        writeln!(
            out,
            "{}",
            (0..dimension)
                .map(|axis| variable_name(axis, dimension))
                .collect::<Vec<_>>()
                .join(",")
        )?;
        main.write_points(
            &Spelling {
                point: ["", ",", ""],
                between: "\n",
                bare: true,
            },
            u64::MAX,
            out,
        )?;
        return Ok(write!(out, "{}", if length == 0 { "" } else { "\n" })?);
    }
    if let Some(rows) = report.main_value().and_then(Value::table) {
        let names = columns(&rows);
        writeln!(out, "{}", names.join(","))?;
        return rows
            .iter()
            .try_for_each(|fields| row(names.iter().map(|name| cell(fields, name)), out));
    }
    writeln!(out, "field,value")?;
    let mut line =
        |name: String, value: &Value| row([Some(&name.into()), Some(value)].into_iter(), out);
    for (name, value) in report.fields() {
        let Some(rows) = value.table() else {
            line(name.into(), value)?;
            continue;
        };
        for (number, fields) in (1..).zip(rows) {
            fields
                .iter()
                .try_for_each(|(column, value)| line(format!("{name}.{number}.{column}"), value))?;
        }
    }
    Ok(())
}
