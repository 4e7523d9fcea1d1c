//! A report as aligned text for a terminal.

use std::io::Write;

use super::inline::{inline, omission};
use super::points::Spelling;
use super::table::{Table, cell};
use super::{ALL, Style, WriteError, Written, inequalities, label, legend};
use crate::inequality_list::InequalityList;
use crate::prose::{Argument, plain};
use crate::report::{Report, Sentence};
use crate::value::Value;

/// How many entries a shortened list keeps among other fields.
const SHOWN_IN_A_FIELD: u64 = 12;
/// The same in a cell of a table.
const SHOWN_IN_A_CELL: u64 = 6;
/// The same when the list is the whole result.
const SHOWN_ALONE: u64 = 60;
/// How many rows a shortened table keeps.
const SHOWN_ROWS: u64 = 24;

/// The looks of text on a terminal, with their ANSI codes.
#[derive(Clone, Copy)]
enum Paint {
    Normal = 0,
    Bold = 1,
    Faint = 2,
    Cyan = 36,
}

impl Style {
    /// The text in this paint, if colour is on.
    fn painted(self, text: &str, paint: Paint) -> String {
        if self.colour {
            format!("\x1b[{}m{text}\x1b[0m", paint as u8)
        } else {
            text.to_owned()
        }
    }

    /// How many entries to show, where a shortened list would keep `brief`.
    fn shown(self, brief: u64) -> u64 {
        if self.full { ALL } else { brief }
    }
}

/// Writes the result alone if it is a list or a table, and otherwise sentences, fields and proof.
pub(super) fn write(report: &Report, style: Style, out: &mut dyn Write) -> Written {
    if let Some(main) = report.main_value() {
        if let Value::Inequalities(list) = main {
            write_heading(report, style, out)?;
            return write_inequalities(list, out);
        }
        if main.list_size().is_some() {
            write_heading(report, style, out)?;
            return write_list(main, style, out);
        }
        let table = Table::of(main).unwrap_or_default();
        return write_table(&table, "", ALL, style, out);
    }
    write_sentences(&report.sentences, style, out)?;
    let has_sentences = !report.sentences.is_empty();
    write_fields(report.fields_for_people(), has_sentences, style, out)?;
    let meanings = legend::lines(report);
    if !meanings.is_empty() {
        writeln!(out)?;
    }
    for meaning in meanings {
        writeln!(out, "{}", plain(meaning))?;
    }
    let has_short_proof = matches!(report.argument, Some(Argument::Words(_)));
    if style.full || has_short_proof {
        write_proof(report, out)?;
    }
    Ok(())
}

/// On a terminal, says what the list that follows is about. In a pipe or a file a list stands
/// alone, so that it can be read back.
fn write_heading(report: &Report, style: Style, out: &mut dyn Write) -> Written {
    if !style.terminal || report.subject().is_none() {
        return Ok(());
    }
    // The name of the semigroup has the dimension.
    let is_shown = |name: &str| Some(name) != report.main && name != "dimension";
    let fields = report
        .fields_for_people()
        .filter(|(name, _)| is_shown(name));
    write_sentences(&report.sentences, style, out)?;
    write_fields(fields, !report.sentences.is_empty(), style, out)?;
    Ok(writeln!(out)?)
}

/// Writes inequalities that are the whole result, one a line.
fn write_inequalities(list: &InequalityList, out: &mut dyn Write) -> Written {
    let count = inequalities::write_each(list, out, |_, inequality, out| {
        Ok(writeln!(out, "{inequality}")?)
    })?;
    if count == 0 {
        writeln!(out, "none")?;
    }
    Ok(())
}

/// Writes a list that is the whole result, one point a line. Only a terminal gets it shortened.
fn write_list(points: &Value, style: Style, out: &mut dyn Write) -> Written {
    let most = if style.terminal {
        style.shown(SHOWN_ALONE)
    } else {
        ALL
    };
    points.write_points(Spelling::in_text("\n"), most, out)?;
    match points.point_count() {
        0 => writeln!(out, "{{}}")?,
        length if length > most => writeln!(out, "\n{}", omission(length))?,
        _ => writeln!(out)?,
    }
    Ok(())
}

/// Writes one sentence a line, with the verdict in bold.
fn write_sentences(sentences: &[Sentence], style: Style, out: &mut dyn Write) -> Written {
    for (index, sentence) in sentences.iter().enumerate() {
        let text = match sentence {
            Sentence::Plain(text) => text.as_str(),
            Sentence::Hint(hint) => hint,
            Sentence::Marked(latex) => &plain(latex),
        };
        let paint = if index == 0 {
            Paint::Bold
        } else {
            Paint::Normal
        };
        writeln!(out, "{}", style.painted(text, paint))?;
    }
    Ok(())
}

/// Writes the names and values in two columns. Empty lines set off the sentences and each table.
fn write_fields<'v>(
    fields: impl Iterator<Item = (&'static str, &'v Value<'v>)> + Clone,
    mut follows_block: bool,
    style: Style,
    out: &mut dyn Write,
) -> Written {
    let widths = fields.clone().map(|(name, _)| label(name).chars().count());
    let width = widths.max().unwrap_or(0);
    for (name, value) in fields {
        let name = label(name);
        let table = Table::of(value);
        if follows_block || table.is_some() {
            writeln!(out)?;
        }
        follows_block = table.is_some();
        if let Some(table) = table {
            writeln!(out, "{}", style.painted(&name, Paint::Cyan))?;
            write_table(&table, "  ", style.shown(SHOWN_ROWS), style, out)?;
            continue;
        }
        let text = match value {
            // The proof follows in words.
            Value::Proof(_) if style.full => continue,
            Value::Proof(_) => "--full shows it, and --json writes a certificate".into(),
            // A name from the input must not break the line or steer the terminal.
            _ => inline(value, style.shown(SHOWN_IN_A_FIELD))?.replace(char::is_control, " "),
        };
        let padded = style.painted(&format!("{name:width$}"), Paint::Cyan);
        writeln!(out, "{padded}  {text}")?;
    }
    Ok(())
}

/// The texts of the cells, line by line: the headings, and then the first `most_rows` rows.
fn cell_texts(table: &Table, most_rows: u64, style: Style) -> Result<Vec<Vec<String>>, WriteError> {
    let headings = table.columns.iter().map(|name| label(name)).collect();
    let mut lines = vec![headings];
    for row in table.rows.iter().take(most_rows as usize) {
        let text = |column: &&str| match cell(row, column) {
            Some(value) => inline(value, style.shown(SHOWN_IN_A_CELL)),
            None => Ok(String::new()),
        };
        lines.push(table.columns.iter().map(text).collect::<Result<_, _>>()?);
    }
    Ok(lines)
}

/// Writes the headings and the first `most_rows` rows, each column as wide as its widest cell.
fn write_table(
    table: &Table,
    indent: &str,
    most_rows: u64,
    style: Style,
    out: &mut dyn Write,
) -> Written {
    let mut lines = cell_texts(table, most_rows, style)?;
    for (column, name) in table.columns.iter().enumerate() {
        let widths = lines.iter().map(|line| line[column].chars().count());
        let width = widths.max().unwrap_or(0);
        let is_right_aligned = table.is_right_aligned(name);
        for line in &mut lines {
            // A cell can be wider than the widths that `format!` takes.
            let text = &mut line[column];
            let padding = " ".repeat(width - text.chars().count());
            if is_right_aligned {
                text.insert_str(0, &padding);
            } else {
                text.push_str(&padding);
            }
        }
    }
    for (index, cells) in lines.iter().enumerate() {
        let line = cells.join("  ");
        let paint = if index == 0 {
            Paint::Faint
        } else {
            Paint::Normal
        };
        writeln!(out, "{indent}{}", style.painted(line.trim_end(), paint))?;
    }
    let length = table.rows.len() as u64;
    if length > most_rows {
        writeln!(out, "{indent}{}", omission(length))?;
    }
    Ok(())
}

/// Writes the claim of a no and its proof, if the report has them.
fn write_proof(report: &Report, out: &mut dyn Write) -> Written {
    let Some(proof) = report.worded_proof() else {
        return Ok(());
    };
    write!(out, "\nClaim. {}\nProof. ", plain(&proof.claim))?;
    for paragraph in proof.paragraphs {
        let indent = "    ".repeat(paragraph.depth);
        writeln!(out, "{indent}{}", plain(&paragraph.text))?;
    }
    Ok(())
}
