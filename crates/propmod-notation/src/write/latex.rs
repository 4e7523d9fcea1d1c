//! A report as a piece of a LaTeX document.

use std::io::Write;

use super::latex_value::{
    BETWEEN, breakable, heading, latex_inequality, latex_text, math, write_set,
};
use super::table::Table;
use super::{Written, inequalities, latex_proof, latex_table, legend};
use crate::inequality_list::InequalityList;
use crate::report::{Report, Sentence};
use crate::value::Value;

/// Lines of mathematics have no spaces that stretch, so they are set ragged.
pub(super) const BEGIN_RAGGED: &str = "\\begin{flushleft}";
pub(super) const END_RAGGED: &str = "\\end{flushleft}";

/// A set with at most so many characters fits a line.
const SHORT_SET: usize = 50;

/// A set with more points than this is written as it is produced, and not held as one text.
const LONGEST_HELD_SET: u64 = 10_000;

/// Writes a list, a table or a proof alone if that is the result, and else sentences and fields.
pub(super) fn write(report: &Report, out: &mut dyn Write) -> Written {
    if let Some(main) = report.main_value() {
        if let Value::Inequalities(list) = main {
            return write_inequalities(list, out);
        }
        return match Table::of(main) {
            Some(table) => latex_table::write(&table, out),
            None => write_main_set(main, out),
        };
    }
    if let Some(proof) = report.worded_proof() {
        return latex_proof::write(report, &proof, out);
    }
    writeln!(out, "{BEGIN_RAGGED}")?;
    for sentence in &report.sentences {
        let latex = match sentence {
            Sentence::Plain(text) => &latex_text(text),
            Sentence::Marked(latex) => latex,
            Sentence::Hint(_) => continue,
        };
        writeln!(out, "{}", breakable(latex))?;
    }
    for (name, value) in report.fields_for_people() {
        write_field(name, value, out)?;
    }
    for meaning in legend::lines(report) {
        writeln!(out, "\n\\noindent {meaning}")?;
    }
    Ok(writeln!(out, "\n{END_RAGGED}")?)
}

/// Writes a set that is the whole result: as a bare formula if it fits a line, and else ragged.
fn write_main_set(points: &Value, out: &mut dyn Write) -> Written {
    if points.point_count() > LONGEST_HELD_SET {
        write!(out, "{BEGIN_RAGGED}\n$")?;
        write_set(points, out)?;
        return Ok(writeln!(out, "$\n{END_RAGGED}")?);
    }
    let formula = math(points)?;
    let printed_length = formula.replace(BETWEEN, ",").len();
    if printed_length <= SHORT_SET {
        return Ok(writeln!(out, "${formula}$")?);
    }
    let formula = breakable(&formula);
    Ok(writeln!(out, "{BEGIN_RAGGED}\n${formula}$\n{END_RAGGED}")?)
}

/// Writes inequalities that are the whole result, one a line.
fn write_inequalities(list: &InequalityList, out: &mut dyn Write) -> Written {
    writeln!(out, "{BEGIN_RAGGED}")?;
    let count = inequalities::write_each(list, out, |_, inequality, out| {
        let formula = breakable(&latex_inequality(inequality));
        Ok(writeln!(out, "${formula}$\\par")?)
    })?;
    if count == 0 {
        writeln!(out, "$\\emptyset$")?;
    }
    Ok(writeln!(out, "{END_RAGGED}")?)
}

/// Writes a field as a paragraph of its own.
pub(super) fn write_field(name: &str, value: &Value, out: &mut dyn Write) -> Written {
    let name = heading(name);
    if let Some(table) = Table::of(value) {
        writeln!(out, "\n\\noindent {name}:\n")?;
        return latex_table::write(&table, out);
    }
    let latex = match value {
        Value::Phrase { latex, .. } => latex.clone(),
        Value::Text(text) => latex_text(text),
        _ => format!("${}$", math(value)?),
    };
    Ok(writeln!(out, "\n\\noindent {name}: {}", breakable(&latex))?)
}
