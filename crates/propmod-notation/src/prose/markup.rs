//! The small part of LaTeX in which sentences are marked up, and its translation to plain text.

use propmod::{Inequality, Integer, Point, Tuple, variable_name};

/// Each piece of markup with its plain text. They are replaced in this order, so braces and
/// dollars come last.
const REPLACEMENTS: [(&str, &str); 21] = [
    (" \\cdot ", "."),
    ("\\bmod", "mod"),
    ("\\pmod{", "mod "),
    ("\\equiv", "="),
    ("\\pm ", "+-"),
    ("\\mapsto", "->"),
    ("\\langle ", "<"),
    ("\\rangle", ">"),
    ("\\le", "<="),
    ("\\ge", ">="),
    ("\\times", "*"),
    ("\\dots", "..."),
    ("\\mathbb{", ""),
    ("\\texttt{", ""),
    ("\\phi", "phi"),
    ("\\mu", "mu"),
    ("\\nu", "nu"),
    ("\\gcd", "gcd"),
    ("_{", ""),
    ("}", ""),
    ("$", ""),
];

/// Marked-up words as plain text. A command that is not in [`REPLACEMENTS`] stays as it is.
pub(crate) fn plain(marked: &str) -> String {
    let mut text = marked.to_owned();
    for (markup, replacement) in REPLACEMENTS {
        text = text.replace(markup, replacement);
    }
    text
}

/// An inequality for mathematics mode, in the notation that every proof uses for the unknown one.
pub(super) fn inequality_formula(inequality: &Inequality) -> String {
    let (f, b, g) = (Tuple(inequality.f()), inequality.b(), Tuple(inequality.g()));
    format!("{f} \\cdot x \\bmod {b} \\le {g} \\cdot x")
}

/// A variable such as `y` or `x12` as a formula.
pub(crate) fn variable_formula(name: &str) -> String {
    match name.strip_prefix('x') {
        Some(index) if !index.is_empty() => format!("$x_{{{index}}}$"),
        _ => format!("${name}$"),
    }
}

/// The variable of an axis as a formula.
pub(crate) fn axis_formula(axis: usize, dimension: usize) -> String {
    variable_formula(&variable_name(axis, dimension))
}

/// Such as "a, b and c".
pub(super) fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} and {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// Such as "(1, 2) and (3, 0)".
pub(super) fn points_listed<'a>(points: impl IntoIterator<Item = &'a Point>) -> String {
    listed(
        points
            .into_iter()
            .map(|point| format!("${}$", Tuple(point))),
    )
}

/// Such as "the x and y axes".
pub(super) fn axes_named(axes: &[usize], dimension: usize) -> String {
    let names = listed(axes.iter().map(|&axis| axis_formula(axis, dimension)));
    let noun = if axes.len() == 1 { "axis" } else { "axes" };
    format!("the {names} {noun}")
}

/// Such as ⟨3, 5⟩, for mathematics mode.
pub(super) fn generated_by(generators: &[Point]) -> String {
    let spelled: Vec<String> = generators.iter().map(|a| Tuple(a).to_string()).collect();
    format!("\\langle {}\\rangle", spelled.join(", "))
}

/// The point of an axis with this coordinate.
pub(super) fn on_axis(number: &Integer, axis: usize, dimension: usize) -> Point {
    let mut point = vec![Integer::ZERO; dimension];
    point[axis] = number.clone();
    point
}
