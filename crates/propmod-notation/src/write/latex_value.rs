//! Words and values in LaTeX, with places where a long formula can break.

use std::io::Write;

use propmod::{Inequality, Integer, Interval, Rational};

use super::inline::inline;
use super::points::Spelling;
use super::{ALL, WriteError, Written, inequalities, label};
use crate::read::DIGIT_BREAK;
use crate::value::Value;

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
        _ => match SYMBOLS.iter().find(|(symbol, _)| *symbol == c) {
            Some((_, command)) => format!("${command}$"),
            None => c.to_string(),
        },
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
    let text = inequality.to_string();
    let words: Vec<String> = text.split(' ').map(word).collect();
    words.join(" ")
}

/// A number with more digits may be broken across lines.
const LONGEST_NUMBER: usize = 25;

/// Such a number may be broken after every so many digits.
const DIGITS_IN_A_GROUP: usize = 10;

/// A point may be broken at the next comma once it has gone on for more characters than this.
const LONGEST_STRETCH: usize = 24;

/// Whether a number is long, given that `before` of its digits are written and `rest` follows.
fn is_long_number(before: usize, rest: &str) -> bool {
    // Looking no further than needed keeps the time linear in the length of a number.
    let ahead = rest.bytes().take(LONGEST_NUMBER + 1);
    before + ahead.take_while(u8::is_ascii_digit).count() > LONGEST_NUMBER
}

/// A formula or sentence in which long numbers, and long points, can break.
pub(super) fn breakable(latex: &str) -> String {
    let mut out = String::with_capacity(latex.len());
    // The digits so far of the number that is being copied.
    let mut digits = 0;
    // The characters since the last command, dollar, opening bracket or break.
    let mut stretch = 0;
    for (offset, c) in latex.char_indices() {
        if c.is_ascii_digit() {
            let starts_group = digits > 0 && digits % DIGITS_IN_A_GROUP == 0;
            if starts_group && is_long_number(digits, &latex[offset..]) {
                out += DIGIT_BREAK;
            }
            digits += 1;
        } else {
            digits = 0;
        }
        stretch = if matches!(c, '\\' | '$' | '(') {
            0
        } else {
            stretch + 1
        };
        out.push(c);
        if c == ',' && stretch > LONGEST_STRETCH {
            let after_comma = latex[offset + 1..].trim_start();
            if after_comma.starts_with(|next: char| next.is_ascii_digit()) {
                out += "\\allowbreak ";
                stretch = 0;
            }
        }
    }
    out
}

/// A fraction with a bar, or with a slash if it is so long that it may have to break.
fn fraction(value: &Rational) -> String {
    let with_slash = value.to_string();
    if value.is_int() || with_slash.len() > LONGEST_NUMBER {
        return with_slash;
    }
    let numerator = value.numerator();
    let denominator = value.denominator();
    if *numerator < Integer::ZERO {
        format!("-\\frac{{{}}}{{{denominator}}}", -numerator)
    } else {
        format!("\\frac{{{numerator}}}{{{denominator}}}")
    }
}

/// An interval, with the bracket turned outwards at an open end.
fn interval(interval: &Interval) -> String {
    let open = if interval.includes_left() { '[' } else { ']' };
    let close = if interval.includes_right() { ']' } else { '[' };
    let left = fraction(interval.left());
    let right = interval.right().map_or("\\infty".into(), fraction);
    // Nothing between \left and \right can break.
    if interval.to_string().len() > LONGEST_NUMBER {
        format!("\\mathopen{open}{left}, {right}\\mathclose{close}")
    } else {
        format!("\\left{open}{left}, {right}\\right{close}")
    }
}

/// What parts the entries of a list. TeX reads lines of limited length, and breaks a formula only
/// where it is told that it may.
pub(super) const BETWEEN: &str = ",\\allowbreak\n";

fn join(items: &[Value], between: &str) -> Result<String, WriteError> {
    let formulas: Vec<String> = items.iter().map(math).collect::<Result<_, _>>()?;
    Ok(formulas.join(between))
}

/// A value for mathematics mode.
/// Fails if gaps that are produced on the way are stopped.
pub(super) fn math(value: &Value) -> Result<String, WriteError> {
    Ok(match value {
        Value::Integer(integer) => integer.to_string(),
        Value::Fraction(value) => fraction(value),
        Value::Decimal(decimal) => match decimal.split_once('e') {
            Some((digits, power)) => format!("{digits} \\cdot 10^{{{power}}}"),
            None => decimal.clone(),
        },
        Value::Infinity => "\\infty".into(),
        Value::Inequality(inequality) => latex_inequality(inequality),
        Value::Interval(value) => interval(value),
        Value::Tuple(items) if items.len() == 1 => join(items, "")?,
        Value::Tuple(items) => format!("({})", join(items, ",")?),
        Value::List(items) if items.is_empty() => "\\emptyset".into(),
        Value::List(items) => join(items, BETWEEN)?,
        Value::Points(_) | Value::Gaps(_) => {
            let mut bytes = Vec::new();
            write_set(value, &mut bytes)?;
            String::from_utf8_lossy(&bytes).into_owned()
        }
        Value::Inequalities(list) => math(&inequalities::as_list(list)?)?,
        words => format!("\\text{{{}}}", latex_text(&inline(words, ALL)?)),
    })
}

/// Writes a list of points in braces, for mathematics mode.
pub(super) fn write_set(points: &Value, out: &mut dyn Write) -> Written {
    let spelling = Spelling {
        open: "(",
        comma: ",",
        close: ")",
        between: BETWEEN,
        bare_numbers: true,
    };
    write!(out, "\\{{")?;
    points.write_points(spelling, ALL, out)?;
    Ok(write!(out, "\\}}")?)
}

/// The name of a field or column for text mode: a Greek letter, or words.
pub(super) fn heading(name: &str) -> String {
    if ["phi", "mu", "nu", "kappa", "theta"].contains(&name) {
        format!("$\\{name}$")
    } else {
        latex_text(&label(name))
    }
}
