//! A report as a piece of HTML, with tables and MathML.

use super::inline::inline;
use super::latex_value::math;
use super::mathml::{escape, formula, sentence};
use super::points::Spelling;
use super::table::{Table, cell};
use super::{ALL, Style, WriteError, label, legend};
use crate::prose::{Argument, variable_formula};
use crate::report::{Report, Sentence};
use crate::value::Value;

type Html = Result<String, WriteError>;

/// How many entries a shortened list keeps, and how many rows a shortened table.
const SHOWN: u64 = 24;

/// A proof is indented by one em for each supposition, up to so many.
const DEEPEST_INDENT: usize = 6;

impl Report<'_> {
    /// The report as a piece of HTML, in which all text is escaped. Each sentence is a paragraph,
    /// and the heading of each field or column has its name in the attribute `data-term`.
    /// Fails if a streamed list is stopped.
    pub fn to_html(&self, style: Style) -> Result<String, WriteError> {
        let most = if style.full { ALL } else { SHOWN };
        let mut html = String::new();
        for said in &self.sentences {
            match said {
                Sentence::Plain(text) => html += &format!("<p>{}</p>\n", escape(text)),
                Sentence::Marked(latex) => html += &format!("<p>{}</p>\n", sentence(latex)),
                Sentence::Hint(_) => {}
            }
        }
        html += &fields(self, style, most)?;
        for meaning in legend::lines(self) {
            html += &format!("<p class=\"legend\">{}</p>\n", sentence(meaning));
        }
        if style.full || matches!(self.argument, Some(Argument::Words(_))) {
            html += &proof(self);
        }
        Ok(html)
    }
}

/// The heading of a `row` or a `col`.
fn heading(name: &str, scope: &str) -> String {
    let words = match name {
        "phi" | "mu" | "nu" | "kappa" | "theta" => formula(&format!("\\{name}"), ""),
        _ => escape(&label(name)),
    };
    format!("<th scope=\"{scope}\" data-term=\"{name}\">{words}</th> ")
}

/// One table of names and values, and then the fields that are tables themselves.
fn fields(report: &Report, style: Style, most: u64) -> Html {
    let mut rows = String::new();
    let mut tables = String::new();
    for (name, value) in report.fields_for_people() {
        if let Some(found) = Table::of(value) {
            tables += &table(name, &found, most)?;
            continue;
        }
        let entry = match value {
            // The proof follows in words.
            Value::Proof(_) if style.full => continue,
            Value::Proof(_) => "<code>--full</code> shows it".into(),
            _ => entry(name, value, most)?,
        };
        rows += &format!("<tr>{}<td>{entry}</td></tr>\n", heading(name, "row"));
    }
    Ok(format!("<table class=\"fields\">{rows}</table>\n{tables}"))
}

/// The first `most` rows of a table, under its name and its headings.
fn table(name: &str, table: &Table, most: u64) -> Html {
    let caption = escape(&label(name));
    let mut html = format!("<table class=\"records\"><caption>{caption}</caption>\n<thead><tr>");
    html.extend(table.columns.iter().map(|column| heading(column, "col")));
    html += "</tr></thead>\n";
    for row in table
        .rows
        .iter()
        .take(most.try_into().unwrap_or(usize::MAX))
    {
        html += "<tr>";
        for column in &table.columns {
            let content = match cell(row, column) {
                Some(value) => entry(column, value, most)?,
                None => String::new(),
            };
            // A narrow page repeats the heading beside each cell.
            let words = escape(&label(column));
            html += &format!("<td data-label=\"{words}\"><span>{content}</span></td> ");
        }
        html += "</tr>\n";
    }
    Ok(html + "</table>\n" + &omission(table.rows.len() as u64, most))
}

/// The words that follow a list of this length, if only `most` of its entries are shown.
fn omission(length: u64, most: u64) -> String {
    if length <= most {
        return String::new();
    }
    format!(" <span class=\"omission\">… ({length} in all; <code>--full</code> shows them)</span>")
}

/// The value of the field or column with this name.
fn entry(name: &str, value: &Value, most: u64) -> Html {
    Ok(match value {
        Value::Text(text) if ["axis", "base"].contains(&name) => sentence(&variable_formula(text)),
        Value::Phrase { latex, .. } => sentence(latex),
        Value::Points(_) | Value::Gaps(_) if value.point_count() > 0 => points(value, most)?,
        Value::List(items) if !items.is_empty() => {
            let mut entries = Vec::new();
            for item in items.iter().take(most.try_into().unwrap_or(usize::MAX)) {
                let shown = entry(name, item, most)?;
                // Without braces, lists of points would run into each other.
                entries.push(match item {
                    Value::Points(_) => format!("{{{shown}}}"),
                    _ => shown,
                });
            }
            entries.join(", ") + &omission(items.len() as u64, most)
        }
        Value::Integer(integer) => integer.to_string().replace('-', "−"),
        Value::Fraction(_)
        | Value::Infinity
        | Value::Inequality(_)
        | Value::Interval(_)
        | Value::Tuple(_) => formula(&math(value)?, ""),
        _ => escape(&inline(value, most)?),
    })
}

/// A list of points. It is text, as a browser is slow to lay out thousands of formulas.
fn points(list: &Value, most: u64) -> Html {
    let spelling = Spelling {
        comma: ",\u{202f}",
        ..Spelling::in_text(", ")
    };
    let mut bytes = Vec::new();
    list.write_points(spelling, most, &mut bytes)?;
    Ok(escape(&String::from_utf8_lossy(&bytes)) + &omission(list.point_count(), most))
}

/// The claim of a no and its proof, if the report has them.
fn proof(report: &Report) -> String {
    let Some(proof) = report.worded_proof() else {
        return String::new();
    };
    let claim = sentence(&proof.claim);
    let mut html = format!("<p class=\"claim\"><b>Claim.</b> {claim}</p>\n<div class=\"proof\">");
    for (index, paragraph) in proof.paragraphs.iter().enumerate() {
        let indent = paragraph.depth.min(DEEPEST_INDENT);
        let start = if index == 0 { "<i>Proof.</i> " } else { "" };
        let text = sentence(&paragraph.text);
        html += &format!("<p style=\"margin-left: {indent}em\">{start}{text}</p>\n");
    }
    html + "</div>\n"
}
