//! Pieces of a LaTeX document.

use std::io::Write;

use propmod::{Inequality, Integer, Rational};

use super::{Spelling, WriteError, Written, cases, cell, columns, label};
use crate::report::{Audience, Report, Value};

/// Signs that a title is likely to have, and that pdfLaTeX does not read.
const SYMBOLS: [(char, &str); 16] = [
    ('≤', "\\le"),
    ('≥', "\\ge"),
    ('≠', "\\ne"),
    ('−', "-"),
    ('∞', "\\infty"),
    ('∈', "\\in"),
    ('∉', "\\notin"),
    ('∖', "\\setminus"),
    ('⟨', "\\langle"),
    ('⟩', "\\rangle"),
    ('ℕ', "\\mathbf{N}"),
    ('φ', "\\phi"),
    ('μ', "\\mu"),
    ('ν', "\\nu"),
    ('κ', "\\kappa"),
    ('θ', "\\theta"),
];

/// Text as LaTeX that prints it, whatever it holds.
pub fn latex_text(text: &str) -> String {
    let escape = |c: char| match c {
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '|' => "\\textbar{}".into(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        _ if c.is_control() => " ".into(),
        _ => SYMBOLS
            .iter()
            .find(|(symbol, _)| *symbol == c)
            .map_or(c.to_string(), |(_, command)| format!("${command}$")),
    };
    text.chars().map(escape).collect()
}

/// An inequality for LaTeX's mathematics mode.
pub fn latex_inequality(inequality: &Inequality) -> String {
    let word = |word: &str| match word.split_once('x') {
        _ if word == "mod" => "\\bmod".into(),
        _ if word == "<=" => "\\le".into(),
        Some((coefficient, index)) if !index.is_empty() => format!("{coefficient}x_{{{index}}}"),
        _ => word.to_owned(),
    };
    inequality
        .to_string()
        .split(' ')
        .map(word)
        .collect::<Vec<_>>()
        .join(" ")
}

fn fraction(value: &Rational) -> String {
    let (numerator, sign) = if *value.numerator() < Integer::ZERO {
        (-value.numerator(), "-")
    } else {
        (value.numerator().clone(), "")
    };
    if value.is_int() {
        value.to_string()
    } else {
        format!("{sign}\\frac{{{numerator}}}{{{}}}", value.denominator())
    }
}

/// TeX reads lines of limited length, and breaks a formula only where it is told that it may.
const BETWEEN: &str = ",\\allowbreak\n";

fn math(value: &Value) -> Result<String, WriteError> {
    let join = |items: &[Value], between| {
        Ok::<_, WriteError>(
            items
                .iter()
                .map(math)
                .collect::<Result<Vec<_>, _>>()?
                .join(between),
        )
    };
    Ok(match value {
        Value::Integer(integer) => integer.to_string(),
        Value::Fraction(value) => fraction(value),
        Value::Decimal(decimal) => decimal
            .split_once('e')
            .map_or(decimal.clone(), |(digits, power)| {
                format!("{digits} \\cdot 10^{{{power}}}")
            }),
        Value::Infinity => "\\infty".into(),
        Value::Inequality(inequality) => latex_inequality(inequality),
        Value::Interval(interval) => {
            let open = if interval.includes_left() { '[' } else { ']' };
            let close = if interval.includes_right() { ']' } else { '[' };
            format!(
                "\\left{open}{}, {}\\right{close}",
                fraction(interval.left()),
                interval.right().map_or("\\infty".into(), fraction)
            )
        }
        Value::Tuple(items) if items.len() == 1 => join(items, "")?,
        Value::Tuple(items) => format!("({})", join(items, ",")?),
        Value::List(items) if items.is_empty() => "\\emptyset".into(),
        Value::List(items) => join(items, BETWEEN)?,
        Value::Points(_) | Value::Gaps(_) => {
            let mut bytes = Vec::new();
            set(value, &mut bytes)?;
            String::from_utf8_lossy(&bytes).into_owned()
        }
        words => format!(
            "\\text{{{}}}",
            latex_text(&super::text::inline(words, u64::MAX)?)
        ),
    })
}

fn set(points: &Value, out: &mut dyn Write) -> Written {
    write!(out, "\\{{")?;
    points.write_points(
        &Spelling {
            point: ["(", ",", ")"],
            between: BETWEEN,
            bare: true,
        },
        u64::MAX,
        out,
    )?;
    Ok(write!(out, "\\}}")?)
}

fn heading(name: &str) -> String {
    if ["phi", "mu", "nu", "kappa", "theta"].contains(&name) {
        format!("$\\{name}$")
    } else {
        latex_text(&label(name))
    }
}

fn table(rows: &[&[(&'static str, Value)]], out: &mut dyn Write) -> Written {
    let names = columns(rows);
    // A list of points needs a column in which lines can break.
    let align = |name: &&str| match cell(rows[0], name) {
        Some(Value::Integer(_) | Value::Decimal(_)) => "r",
        Some(value) if value.shape().is_some() => "p{0.35\\linewidth}",
        _ => "l",
    };
    writeln!(
        out,
        "\\begin{{tabular}}{{{}}}",
        names.iter().map(align).collect::<String>()
    )?;
    writeln!(
        out,
        "{} \\\\ \\hline",
        names
            .iter()
            .map(|name| heading(name))
            .collect::<Vec<_>>()
            .join(" & ")
    )?;
    for row in rows {
        let cells = names.iter().map(|name| {
            cell(row, name).map_or(Ok(String::new()), |value| {
                math(value).map(|math| format!("${math}$"))
            })
        });
        writeln!(
            out,
            "{} \\\\",
            cells.collect::<Result<Vec<_>, _>>()?.join(" & ")
        )?;
    }
    Ok(writeln!(out, "\\end{{tabular}}")?)
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> Written {
    if let Some(main) = report.main_value() {
        if let Some(rows) = main.table() {
            return table(&rows, out);
        }
        write!(out, "$")?;
        set(main, out)?;
        return Ok(writeln!(out, "$")?);
    }
    for sentence in &report.sentences {
        writeln!(out, "{}", latex_text(sentence))?;
    }
    for (name, value) in report.fields_without(Audience::Programs) {
        match (value.table(), value) {
            (Some(rows), _) => {
                writeln!(out, "\n\\noindent {}:\n\n\\noindent", heading(name))?;
                table(&rows, out)?;
            }
            (_, Value::Proof(proof)) => {
                writeln!(
                    out,
                    "\n\\medskip\\noindent\\emph{{Proof.}} {}\n",
                    cases::OPENING
                )?;
                for paragraph in cases::paragraphs(proof) {
                    writeln!(
                        out,
                        "{{\\leftskip={}pt\\noindent {}\\par}}",
                        6 * paragraph.depth.min(25),
                        paragraph.text
                    )?;
                }
                writeln!(out, "\n\\noindent {} \\hfill$\\square$", cases::CLOSING)?;
            }
            (_, Value::Phrase { latex, .. }) => {
                writeln!(out, "\n\\noindent {}: {latex}", heading(name))?
            }
            (_, Value::Text(text)) => {
                writeln!(out, "\n\\noindent {}: {}", heading(name), latex_text(text))?
            }
            _ => writeln!(out, "\n\\noindent {}: ${}$", heading(name), math(value)?)?,
        }
    }
    Ok(())
}
