//! The small part of LaTeX in which sentences are marked up, and its translation to plain text.

use propmod::{Inequality, Tuple, variable_name};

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
