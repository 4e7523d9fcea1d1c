//! The title: the user's, the inequality, or for a no the name of the semigroup.

use std::fmt::Display;
use std::ops::ControlFlow;

use propmod::{Budget, Error, Inequality, Result, Semigroup, variable_name};
use propmod_notation::{Reader, latex_inequality};

use crate::Options;
use crate::label::{Label, superscript};
use crate::scene::LONGEST_FORMULA;

/// A list in a title ends in dots after so many characters.
const LONGEST_LIST: usize = 56;

/// Adds a point to a list, or the dots that end it.
fn append(list: &mut String, point: &[impl Display]) -> ControlFlow<()> {
    let coordinates: Vec<String> = point.iter().map(ToString::to_string).collect();
    let text = match &coordinates[..] {
        [number] => number.clone(),
        _ => format!("({})", coordinates.join(",")),
    };
    if !list.is_empty() {
        list.push_str(", ");
    }
    if list.len() + text.len() > LONGEST_LIST {
        list.push('…');
        return ControlFlow::Break(());
    }
    list.push_str(&text);
    ControlFlow::Continue(())
}

/// The title of a no, from its semigroup as text and as a formula of LaTeX.
fn not_proportionally_modular(text: &str, formula: &str) -> Label {
    let formula = formula.replace('…', "\\dots");
    let formula = formula.replace(", ", ",\\allowbreak ");
    Label {
        text: format!("{text} is not proportionally modular"),
        latex: Some(format!("${formula}$ is not proportionally modular")),
    }
}

/// The title of a no, which names the semigroup as it was given: by generators, or else by gaps.
fn of_no(semigroup: &Semigroup, budget: &Budget) -> Result<Label> {
    let mut list = String::new();
    if let Some(generators) = semigroup.given_generators() {
        for generator in generators {
            if append(&mut list, generator).is_break() {
                break;
            }
        }
        let formula = format!("\\langle {list}\\rangle");
        return Ok(not_proportionally_modular(&format!("⟨{list}⟩"), &formula));
    }
    let gaps = semigroup.gaps(budget)?;
    gaps.for_each(|gap| append(&mut list, gap))?;
    let power = match semigroup.dimension() {
        1 => String::new(),
        n => n.to_string(),
    };
    let text = format!("ℕ{} ∖ {{{list}}}", superscript(&power));
    let formula = format!("\\mathbf{{N}}^{{{power}}}\\setminus\\{{{list}\\}}");
    Ok(not_proportionally_modular(&text, &formula))
}

/// Whether the braces of some LaTeX match, and it does not end in a lone backslash. Otherwise it
/// would swallow the end of the node that it is put in.
fn is_balanced(source: &str) -> bool {
    let mut depth = 0usize;
    let mut is_escaped = false;
    for c in source.chars() {
        match c {
            _ if is_escaped => {}
            '{' => depth += 1,
            '}' if depth == 0 => return false,
            '}' => depth -= 1,
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    depth == 0 && !is_escaped
}

/// A text with about as many characters as some LaTeX will print. A command counts as one, for
/// which its backslash stands.
fn stand_in(source: &str) -> String {
    let mut text = String::new();
    let mut is_escaped = false;
    let mut is_in_command = false;
    for c in source.chars() {
        let is_command_letter = is_in_command && c.is_ascii_alphabetic();
        if !is_command_letter && !"${}^_".contains(c) {
            text.push(c);
        }
        is_escaped = c == '\\' && !is_escaped;
        is_in_command = is_command_letter || is_escaped;
    }
    text
}

/// LaTeX as it is, with a text that serves only to choose the size of its font.
fn from_latex(source: &str) -> Result<Label> {
    if !is_balanced(source) {
        return Err(Error::invalid(
            "the braces of the title in LaTeX do not match",
        ));
    }
    Ok(Label {
        // A longer text would be written in place of the LaTeX.
        text: stand_in(source).chars().take(LONGEST_FORMULA).collect(),
        latex: Some(source.into()),
    })
}

/// An inequality as it was typed, but for its spaces and signs. There is none unless the text
/// stands for `given`, and is made of numbers, the names of the axes and the usual signs.
fn as_typed(text: &str, given: &Inequality, budget: &Budget) -> Option<Label> {
    let n = given.dimension();
    let mut spaced = text.replace("<=", "≤").replace('-', "−");
    for sign in ["mod", "≤", "+", "−", "(", ")"] {
        spaced = spaced.replace(sign, &format!(" {sign} "));
    }
    let mut title = String::new();
    let mut latex = String::new();
    let mut is_after_operand = false;
    for word in spaced.split_whitespace() {
        let (shown, typeset) = match word {
            "mod" => (" mod ".into(), "\\bmod ".into()),
            "≤" => (" ≤ ".into(), "\\le ".into()),
            "+" | "−" if is_after_operand => (format!(" {word} "), word.replace('−', "-")),
            "+" | "−" | "(" | ")" => (word.into(), word.replace('−', "-")),
            _ => term(word, n)?,
        };
        is_after_operand = shown.ends_with(|c: char| c == ')' || c.is_ascii_alphanumeric());
        title += &shown;
        latex += &typeset;
    }
    let read = Reader::new(budget).with_dimension(Some(n)).inequality(text);
    (read.ok()? == *given).then(|| Label {
        text: title,
        latex: Some(format!("${latex}$")),
    })
}

/// A number, a variable of Nⁿ or their product, as text and as LaTeX.
fn term(word: &str, n: usize) -> Option<(String, String)> {
    let rest = word.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = &word[..word.len() - rest.len()];
    let variable = rest.strip_prefix('*').unwrap_or(rest);
    let is_known = rest.is_empty() || (0..n).any(|axis| variable_name(axis, n) == variable);
    let latex = format!("{number}{}", latex_variable(variable));
    is_known.then(|| (format!("{number}{variable}"), latex))
}

/// The name of a variable as a formula of LaTeX.
pub(crate) fn latex_variable(name: &str) -> String {
    match name.strip_prefix('x') {
        Some(index) if !index.is_empty() => format!("x_{{{index}}}"),
        _ => name.into(),
    }
}

/// An inequality in its normal form, where f is reduced modulo b.
fn of_inequality(inequality: &Inequality) -> Label {
    Label {
        text: inequality.to_string().replace("<=", "≤").replace('-', "−"),
        latex: Some(format!("${}$", latex_inequality(inequality))),
    }
}

/// The note that gives the normal form, if the title has another f. The bands depend on f
/// itself, and not only on its remainder.
pub(crate) fn note(title: &Label, inequality: &Inequality, options: &Options) -> Option<String> {
    let is_chosen = options.title.is_some() || options.latex_title.is_some();
    let normal = of_inequality(inequality).text;
    let f_in = |text: &str| text.split("mod").next().map(|f| f.replace(['(', ')'], ""));
    let is_same = f_in(&title.text) == f_in(&normal);
    (!is_chosen && !is_same).then(|| format!("The bands are those of {normal}."))
}

/// The title of a picture. `inequality` is that of a yes.
/// It is bad input to give both kinds of title, or LaTeX whose braces do not match.
pub(crate) fn choose(
    semigroup: &Semigroup,
    inequality: Option<&Inequality>,
    options: &Options,
    budget: &Budget,
) -> Result<Label> {
    match (&options.title, &options.latex_title, inequality) {
        (Some(_), Some(_), _) => Err(Error::invalid(
            "give a plain title or one in LaTeX, not both",
        )),
        (Some(title), None, _) => Ok(title.into()),
        (None, Some(source), _) => from_latex(source),
        (None, None, Some(given)) => {
            let typed = options.typed.as_deref();
            let title = typed.and_then(|text| as_typed(text, given, budget));
            Ok(title.unwrap_or_else(|| of_inequality(given)))
        }
        (None, None, None) => of_no(semigroup, budget),
    }
}
