//! Pieces of a LaTeX document.

use std::io::Write;

use propmod::{Inequality, Integer, Rational};

use super::{Spelling, WriteError, Written, label, latex_table, legend};
use crate::read::DIGIT_BREAK;
use crate::report::{Audience, Report, Sentence, Value};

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

/// A number with more digits may be broken across lines.
const LONGEST_NUMBER: usize = 25;

/// A formula or sentence in which long numbers, and long points, can break.
pub(super) fn breakable(latex: &str) -> String {
    let mut out = String::with_capacity(latex.len());
    let mut digits = 0;
    let mut unbroken = 0;
    let mut rest = latex;
    while let Some(c) = rest.chars().next() {
        let is_long = || {
            digits
                + rest
                    .bytes()
                    .take(LONGEST_NUMBER + 1)
                    .take_while(u8::is_ascii_digit)
                    .count()
                > LONGEST_NUMBER
        };
        if c.is_ascii_digit() && digits > 0 && digits % 10 == 0 && is_long() {
            out += DIGIT_BREAK;
        }
        digits = if c.is_ascii_digit() { digits + 1 } else { 0 };
        unbroken = if c == '\\' || c == '$' {
            0
        } else {
            unbroken + 1
        };
        out.push(c);
        rest = &rest[c.len_utf8()..];
        if c == ','
            && unbroken > 24
            && rest
                .trim_start()
                .starts_with(|next: char| next.is_ascii_digit())
        {
            out += "\\allowbreak ";
            unbroken = 0;
        }
    }
    out
}

fn fraction(value: &Rational) -> String {
    let (numerator, sign) = if *value.numerator() < Integer::ZERO {
        (-value.numerator(), "-")
    } else {
        (value.numerator().clone(), "")
    };
    if value.is_int() || value.to_string().len() > LONGEST_NUMBER {
        value.to_string()
    } else {
        format!("{sign}\\frac{{{numerator}}}{{{}}}", value.denominator())
    }
}

/// TeX reads lines of limited length, and breaks a formula only where it is told that it may.
const BETWEEN: &str = ",\\allowbreak\n";

pub(super) fn math(value: &Value) -> Result<String, WriteError> {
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
            // Nothing between \left and \right can break.
            let [left, right] = if interval.to_string().len() > LONGEST_NUMBER {
                ["\\mathopen", "\\mathclose"]
            } else {
                ["\\left", "\\right"]
            };
            format!(
                "{left}{open}{}, {}{right}{close}",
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

pub(super) fn heading(name: &str) -> String {
    if ["phi", "mu", "nu", "kappa", "theta"].contains(&name) {
        format!("$\\{name}$")
    } else {
        latex_text(&label(name))
    }
}

/// Lines of mathematics have no spaces that stretch, so they are set ragged.
const RAGGED: [&str; 2] = ["\\begin{flushleft}", "\\end{flushleft}"];

/// A set with at most so many characters fits a line.
const SHORT_SET: usize = 50;

fn main_set(points: &Value, out: &mut dyn Write) -> Written {
    let length = points.shape().map_or(0, |(_, length)| length);
    // A long list is written as it is produced.
    if length > 10_000 {
        write!(out, "{}\n$", RAGGED[0])?;
        set(points, out)?;
        return Ok(writeln!(out, "$\n{}", RAGGED[1])?);
    }
    let formula = math(points)?;
    if formula.replace(BETWEEN, ",").len() <= SHORT_SET {
        return Ok(writeln!(out, "${formula}$")?);
    }
    Ok(writeln!(
        out,
        "{}\n${}$\n{}",
        RAGGED[0],
        breakable(&formula),
        RAGGED[1]
    )?)
}

fn proof(report: &Report, out: &mut dyn Write) -> Written {
    let Some((name, claim, paragraphs)) = report.claim_and_proof(|_, latex| latex) else {
        return Ok(());
    };
    let setting = name.map_or(String::new(), |name| format!("Let $S = {{}}${name}. "));
    writeln!(
        out,
        "\n\\medskip\\textbf{{Claim.}} {}",
        breakable(&(setting + &claim))
    )?;
    write!(out, "\n\\smallskip\\emph{{Proof.}} ")?;
    for (index, paragraph) in paragraphs.iter().enumerate() {
        let end = if index + 1 == paragraphs.len() {
            "~$\\square$"
        } else {
            ""
        };
        let text = breakable(&paragraph.text);
        match paragraph.depth {
            0 => writeln!(out, "{text}{end}\\par")?,
            depth => writeln!(out, "{{\\leftskip={}em {text}{end}\\par}}", depth.min(15))?,
        }
    }
    Ok(())
}

pub(super) fn write(report: &Report, out: &mut dyn Write) -> Written {
    if let Some(main) = report.main_value() {
        return match main.table() {
            Some(rows) => latex_table::write(&rows, out),
            None => main_set(main, out),
        };
    }
    writeln!(out, "{}", RAGGED[0])?;
    for sentence in &report.sentences {
        let latex = match sentence {
            Sentence::Plain(text) => &latex_text(text),
            Sentence::Marked(latex) => latex,
            Sentence::Hint(_) => continue,
        };
        writeln!(out, "{}", breakable(latex))?;
    }
    for (name, value) in report.fields_without(Audience::Programs) {
        if let Some(rows) = value.table() {
            writeln!(out, "\n\\noindent {}:\n", heading(name))?;
            latex_table::write(&rows, out)?;
            continue;
        }
        let latex = match value {
            Value::Proof(_) => continue,
            Value::Phrase { latex, .. } => latex.clone(),
            Value::Text(text) => latex_text(text),
            _ => format!("${}$", math(value)?),
        };
        writeln!(out, "\n\\noindent {}: {}", heading(name), breakable(&latex))?;
    }
    for line in legend::lines(report) {
        writeln!(out, "\n\\noindent {line}")?;
    }
    proof(report, out)?;
    Ok(writeln!(out, "\n{}", RAGGED[1])?)
}
