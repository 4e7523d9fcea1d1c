//! The title: the user's, the inequality, or for a no the name of the semigroup.

use std::fmt::Display;
use std::ops::ControlFlow;

use propmod::{Budget, Error, Inequality, Result, Semigroup};
use propmod_notation::latex_inequality;

use crate::Options;
use crate::scene::{Label, SUPERSCRIPTS, digits_in};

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

/// The semigroup as it was given: by generators, or else by gaps.
fn name(semigroup: &Semigroup, budget: &Budget) -> Result<[String; 2]> {
    let mut list = String::new();
    if let Some(generators) = semigroup.given_generators() {
        let _ = generators
            .iter()
            .try_for_each(|point| append(&mut list, point));
        return Ok([format!("⟨{list}⟩"), format!("\\langle {list}\\rangle")]);
    }
    semigroup
        .gaps(budget)?
        .for_each(|gap| append(&mut list, gap))?;
    let power = match semigroup.dimension() {
        1 => String::new(),
        n => n.to_string(),
    };
    Ok([
        format!("ℕ{} ∖ {{{list}}}", digits_in(SUPERSCRIPTS, &power)),
        format!("\\mathbf{{N}}^{{{power}}}\\setminus\\{{{list}\\}}"),
    ])
}

/// LaTeX as it is, with about as many letters of text as it will print.
fn from_latex(source: &str) -> Result<Label> {
    let mut depth = 0i64;
    let mut is_escaped = false;
    let mut is_command = false;
    let mut text = String::new();
    for c in source.chars() {
        match c {
            '{' if !is_escaped => depth += 1,
            '}' if !is_escaped => depth -= 1,
            _ => {}
        }
        if depth < 0 {
            break;
        }
        is_escaped = c == '\\' && !is_escaped;
        is_command &= c.is_ascii_alphabetic();
        if !is_command && !"${}^_".contains(c) {
            text.push(c);
        }
        is_command |= is_escaped;
    }
    if depth != 0 || is_escaped {
        return Err(Error::invalid(
            "the braces of the title in LaTeX do not match",
        ));
    }
    Ok(Label {
        // A longer text would be broken into lines, which LaTeX does not survive.
        text: text.chars().take(130).collect(),
        latex: Some(source.into()),
    })
}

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
        (None, None, Some(given)) => Ok(Label {
            text: given.to_string().replace("<=", "≤").replace('-', "−"),
            latex: Some(format!("${}$", latex_inequality(given))),
        }),
        (None, None, None) => {
            let [text, latex] = name(semigroup, budget)?;
            let latex = latex.replace('…', "\\dots");
            Ok(Label {
                text: format!("{text} is not proportionally modular"),
                latex: Some(format!("${latex}$ is not proportionally modular")),
            })
        }
    }
}
