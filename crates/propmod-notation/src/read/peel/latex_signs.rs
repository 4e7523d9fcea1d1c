//! Tells where a sign that is layout in LaTeX is an operator instead.

use crate::read::words::{has_formula, is_symbol};

/// An inequality beside a `&` is sought within so many bytes, which keeps the time linear.
const LONGEST_FORMULA: usize = 400;

/// How a semigroup may start, besides with a capital letter.
const OPENINGS: [&str; 9] = [
    "<", "⟨", "〈", "\\langle", "\\mathbb", "\\frac", "{0,", "\\{0,", "{x",
];

/// Whether a text ends as a semigroup may: in a bracket, a number or a name of one letter.
fn may_end_semigroup(text: &str) -> bool {
    let text = text.trim_end();
    let mut words = text.rsplit(|c: char| !c.is_alphanumeric() && c != '_');
    text.ends_with(|c: char| c.is_numeric() || ")}]>⟩〉".contains(c))
        || text.ends_with("\\rangle")
        || words.next().is_some_and(is_symbol)
}

/// Whether a bare backslash between these texts takes a set away, as in `N \ {1, 2}`.
pub(super) fn is_set_minus(before: &str, after: &str) -> bool {
    let before = before.trim_end();
    let is_in_exponent = |c: char| c.is_numeric() || "^_{}nⁿ \n".contains(c);
    let after_naturals = before
        .trim_end_matches(is_in_exponent)
        .ends_with(['N', 'ℕ']);
    let after_set = before.ends_with(['}', ']', '>', '⟩']);
    let after = after.trim_start();
    let opens_set = after.starts_with(['{', '[']) || after.starts_with("\\{");
    let is_operand = opens_set || after.starts_with(|c: char| c.is_alphabetic() || c == '∅');
    // The braces of `x\ {\rm mod}` only group.
    let opens_points = after.strip_prefix('{').is_some_and(|inside| {
        let starts_point = |c: char| c.is_ascii_digit() || "([}".contains(c);
        inside.trim_start().starts_with(starts_point)
    });
    (after_naturals && is_operand)
        || (after_set && opens_set)
        || (opens_points && may_end_semigroup(before))
}

/// Whether a `&` stands at the offset `at`, between two semigroups or two inequalities.
pub(super) fn is_intersection(text: &str, at: usize) -> bool {
    if !text[at..].starts_with('&') {
        return false;
    }
    let before = &text[text.floor_char_boundary(at.saturating_sub(LONGEST_FORMULA))..at];
    let after = &text[at + 1..text.floor_char_boundary(at + LONGEST_FORMULA)];
    let operand = after.trim_start_matches([' ', '\n', '(']);
    let opens_semigroup = operand.starts_with(char::is_uppercase)
        || OPENINGS.iter().any(|start| operand.starts_with(start));
    let parts_formulas = before.rsplit('\n').next().is_some_and(has_formula)
        && after.lines().next().is_some_and(has_formula);
    parts_formulas || (may_end_semigroup(before) && opens_semigroup && !operand.starts_with("<="))
}

/// Whether the end of a row is all that stands between the inequalities of two rows.
pub(super) fn parts_inequalities(above: &str, below: &str) -> bool {
    let connectives = ["and", "∧", "\\wedge", "∩", "\\cap"];
    let is_whole = |row: &str| has_formula(row) && !connectives.iter().any(|c| row.contains(c));
    let has_mark = above
        .trim_end_matches([' ', '\n', '&'])
        .ends_with([',', ';', '.']);
    is_whole(above) && is_whole(below) && !has_mark
}
