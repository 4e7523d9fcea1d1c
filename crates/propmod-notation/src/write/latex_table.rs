//! Tables that fit the page of a plain `article`, with no package for them.

use std::io::Write;

use super::latex::{breakable, heading, math};
use super::text::inline;
use super::{WriteError, Written, cell, columns, label};
use crate::report::Value;

type Record<'a> = &'a [(&'static str, Value<'a>)];

/// So many characters fit a line, with three counted between columns.
const LINE: usize = 66;

/// A longer table comes in parts, between which a page can break.
const ROWS_OF_A_PART: usize = 16;

/// An axis is a variable.
fn formula(name: &str, value: &Value) -> Result<String, WriteError> {
    Ok(match value {
        Value::Text(axis) if ["axis", "base"].contains(&name) && axis.len() > 1 => {
            format!("$x_{{{}}}$", &axis[1..])
        }
        Value::Text(axis) if ["axis", "base"].contains(&name) => format!("${axis}$"),
        _ => format!("${}$", math(value)?),
    })
}

fn width(rows: &[Record], names: &[&str]) -> Result<usize, WriteError> {
    let mut total = 0;
    for name in names {
        let mut widest = label(name).len();
        for value in rows.iter().filter_map(|row| cell(row, name)) {
            widest = widest.max(inline(value, LINE as u64)?.len());
        }
        total += widest + 3;
    }
    Ok(total)
}

/// A table that is too wide has a paragraph for each row.
fn paragraphs(rows: &[Record], out: &mut dyn Write) -> Written {
    for row in rows {
        let named = row
            .iter()
            .map(|(name, value)| Ok(format!("{}: {}", heading(name), formula(name, value)?)));
        let text = named.collect::<Result<Vec<_>, WriteError>>()?.join(";\n");
        writeln!(
            out,
            "{{\\raggedright\\noindent\\hangindent=2em\\lineskip=3pt\\lineskiplimit=2pt \
             {}\\par\\smallskip}}",
            breakable(&text)
        )?;
    }
    Ok(())
}

pub(super) fn write(rows: &[Record], out: &mut dyn Write) -> Written {
    let names = columns(rows);
    if width(rows, &names)? > LINE {
        return paragraphs(rows, out);
    }
    let align = |name: &&str| match cell(rows[0], name) {
        Some(Value::Integer(_) | Value::Decimal(_)) => 'r',
        _ => 'l',
    };
    let alignment: String = names.iter().map(align).collect();
    let headings: Vec<String> = names.iter().map(|name| heading(name)).collect();
    for part in rows.chunks(ROWS_OF_A_PART) {
        writeln!(
            out,
            "\\noindent{{\\renewcommand{{\\arraystretch}}{{1.35}}\\begin{{tabular}}{{{alignment}}}"
        )?;
        writeln!(out, "{} \\\\ \\hline", headings.join(" & "))?;
        for row in part {
            let cells = names.iter().map(|name| {
                cell(row, name).map_or(Ok(String::new()), |value| formula(name, value))
            });
            writeln!(
                out,
                "{} \\\\",
                cells.collect::<Result<Vec<_>, _>>()?.join(" & ")
            )?;
        }
        writeln!(out, "\\end{{tabular}}}}\\par\\smallskip")?;
    }
    Ok(())
}
