//! Calm, aligned text.

use std::io::Write;

use super::{Spelling, Style, WriteError, Written, cell, columns, label, legend};
use crate::prose::{Argument, plain};
use crate::report::{Audience, Report, Sentence, Value};

/// How many entries a shortened list keeps: among other fields, and as the whole result.
const SHOWN_INLINE: u64 = 12;
const SHOWN_ALONE: u64 = 60;

fn remainder(length: u64, shown: u64) -> String {
    if length > shown {
        format!("... ({length} in all; --full shows them)")
    } else {
        String::new()
    }
}

/// A value on one line, with at most `most` entries of each list.
pub(super) fn inline(value: &Value, most: u64) -> Result<String, WriteError> {
    let join = |items: &[Value], most: u64| {
        Ok::<_, WriteError>(
            items
                .iter()
                .take(most as usize)
                .map(|item| inline(item, most))
                .collect::<Result<Vec<_>, _>>()?
                .join(", "),
        )
    };
    let shortened = |shown: String, length: u64| match length {
        0 => "none".into(),
        _ if length > most => format!("{shown}, {}", remainder(length, most)),
        _ => shown,
    };
    Ok(match value {
        Value::Bool(truth) => if *truth { "yes" } else { "no" }.into(),
        Value::Integer(integer) => integer.to_string(),
        Value::Fraction(fraction) => fraction.to_string(),
        Value::Infinity => "infinity".into(),
        Value::Text(text)
        | Value::Phrase { text, .. }
        | Value::Decimal(text)
        | Value::Json(serde_json::Value::String(text)) => text.clone(),
        Value::Json(json) => json.to_string(),
        Value::Inequality(inequality) => inequality.to_string(),
        Value::Interval(interval) => interval.to_string(),
        Value::Tuple(items) if items.len() == 1 => join(items, 1)?,
        Value::Tuple(items) => format!("({})", join(items, u64::MAX)?),
        Value::List(items) => shortened(join(items, most)?, items.len() as u64),
        Value::Points(_) | Value::Gaps(_) => {
            let mut bytes = Vec::new();
            value.write_points(
                &Spelling {
                    point: ["(", ", ", ")"],
                    between: ", ",
                    bare: true,
                },
                most,
                &mut bytes,
            )?;
            shortened(
                String::from_utf8_lossy(&bytes).into_owned(),
                value.shape().map_or(0, |(_, length)| length),
            )
        }
        Value::Record(fields) => {
            let field = |(name, value): &(&str, Value)| {
                Ok(format!("{} {}", label(name), inline(value, most)?))
            };
            fields
                .iter()
                .map(field)
                .collect::<Result<Vec<_>, WriteError>>()?
                .join("; ")
        }
        Value::Proof(proof) => format!("{} steps", proof.steps.len()),
    })
}

fn painted(text: &str, code: &str, style: Style) -> String {
    if style.colour {
        format!("\x1b[{code}m{text}\x1b[0m")
    } else {
        text.to_owned()
    }
}

fn table(
    rows: &[&[(&'static str, Value)]],
    indent: &str,
    shown: u64,
    style: Style,
    out: &mut dyn Write,
) -> Written {
    let names = columns(rows);
    let most = if style.full {
        u64::MAX
    } else {
        SHOWN_INLINE / 2
    };
    let mut lines = vec![names.iter().map(|name| label(name)).collect::<Vec<_>>()];
    for row in rows.iter().take(shown as usize) {
        lines.push(
            names
                .iter()
                .map(|name| cell(row, name).map_or(Ok(String::new()), |value| inline(value, most)))
                .collect::<Result<_, _>>()?,
        );
    }
    let widths: Vec<usize> = (0..names.len())
        .map(|column| {
            lines
                .iter()
                .map(|line| line[column].chars().count())
                .max()
                .unwrap_or(0)
        })
        .collect();
    for (index, line) in lines.iter().enumerate() {
        let padded = line
            .iter()
            .zip(&widths)
            .zip(&names)
            .map(|((text, width), name)| {
                let padding = " ".repeat(width - text.chars().count());
                if matches!(
                    cell(rows[0], name),
                    Some(Value::Integer(_) | Value::Decimal(_))
                ) {
                    padding + text
                } else {
                    format!("{text}{padding}")
                }
            });
        let line = padded.collect::<Vec<_>>().join("  ");
        writeln!(
            out,
            "{indent}{}",
            painted(line.trim_end(), if index == 0 { "2" } else { "0" }, style)
        )?;
    }
    if rows.len() as u64 > shown {
        writeln!(out, "{indent}{}", remainder(rows.len() as u64, shown))?;
    }
    Ok(())
}

pub(super) fn write(report: &Report, style: Style, out: &mut dyn Write) -> Written {
    if let Some(main) = report.main_value() {
        let Some((_, length)) = main.shape() else {
            return table(&main.table().unwrap_or_default(), "", u64::MAX, style, out);
        };
        // In a pipe or a file, a list stands alone.
        if let Some((_, name, _)) = report
            .fields
            .iter()
            .find(|field| style.terminal && field.0 == "semigroup")
        {
            writeln!(
                out,
                "{}  {}\n",
                painted("semigroup", "36", style),
                inline(name, 0)?
            )?;
        }
        let shown = if style.terminal && !style.full {
            SHOWN_ALONE
        } else {
            u64::MAX
        };
        main.write_points(
            &Spelling {
                point: ["(", ", ", ")"],
                between: "\n",
                bare: true,
            },
            shown,
            out,
        )?;
        let end = if length == 0 {
            "{}".into()
        } else {
            remainder(length, shown)
        };
        return Ok(writeln!(
            out,
            "{}{end}",
            if length > shown { "\n" } else { "" }
        )?);
    }
    for (index, sentence) in report.sentences.iter().enumerate() {
        let sentence = match sentence {
            Sentence::Plain(text) => text.as_str(),
            Sentence::Hint(hint) => hint,
            Sentence::Marked(latex) => &plain(latex),
        };
        writeln!(
            out,
            "{}",
            painted(sentence, if index == 0 { "1" } else { "0" }, style)
        )?;
    }
    let fields = report.fields_without(Audience::Programs);
    let width = fields
        .clone()
        .map(|(name, _)| label(name).chars().count())
        .max()
        .unwrap_or(0);
    let most = if style.full { u64::MAX } else { SHOWN_INLINE };
    let mut after_block = !report.sentences.is_empty();
    for (name, value) in fields {
        let rows = value.table();
        if std::mem::replace(&mut after_block, rows.is_some()) || rows.is_some() {
            writeln!(out)?;
        }
        let name = label(name);
        let padded = painted(&format!("{name:width$}"), "36", style);
        match (rows, value) {
            (Some(rows), _) => {
                writeln!(out, "{}", painted(&name, "36", style))?;
                table(&rows, "  ", most.saturating_mul(2), style, out)?;
            }
            (_, Value::Proof(_)) if style.full => {}
            (_, Value::Proof(_)) => writeln!(
                out,
                "{padded}  --full shows it, and --json writes a certificate"
            )?,
            _ => writeln!(
                out,
                "{padded}  {}",
                inline(value, most)?.replace(|c: char| c.is_control(), " ")
            )?,
        }
    }
    for (index, line) in legend::lines(report).into_iter().enumerate() {
        writeln!(out, "{}{}", if index == 0 { "\n" } else { "" }, plain(line))?;
    }
    if style.full || matches!(report.argument, Some(Argument::Words(_))) {
        proof(report, out)?;
    }
    Ok(())
}

fn proof(report: &Report, out: &mut dyn Write) -> Written {
    let Some((name, claim, paragraphs)) = report.claim_and_proof(|text, _| text) else {
        return Ok(());
    };
    let setting = name.map_or(String::new(), |name| format!("Let S = {name}. "));
    write!(out, "\nClaim. {setting}{}\nProof. ", plain(&claim))?;
    for paragraph in paragraphs {
        writeln!(
            out,
            "{}{}",
            "    ".repeat(paragraph.depth),
            plain(&paragraph.text)
        )?;
    }
    Ok(())
}
