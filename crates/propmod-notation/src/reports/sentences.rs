//! The verdicts in words by which `verify` knows a saved yes. Users have stored them, so a reworded
//! one must still be read.

pub(crate) const MAIN: &str = "Yes: the semigroup is proportionally modular.";
pub(crate) const MODULAR: &str = "Yes: the semigroup is modular.";
pub(crate) const QUOTIENT: &str = "Yes: the semigroup is a quotient of one with two generators.";

/// The yes for a system of so many inequalities.
pub(crate) fn system(count: usize) -> String {
    match count {
        0 => "Yes: every point is an element, so no inequality is needed.".into(),
        1 => "Yes: one inequality defines the semigroup.".into(),
        _ => format!("Yes: the semigroup is the set of common solutions of {count} inequalities."),
    }
}

/// The yes or no of `fit`.
pub(crate) fn fit(is_yes: bool, is_finite: bool) -> String {
    let opening = if is_yes { "Yes: an" } else { "No: no" };
    let kind = if is_finite {
        "inequality with finitely many gaps"
    } else {
        "inequality"
    };
    format!("{opening} {kind} holds at the elements and fails at the gaps.")
}

/// Whether a sentence is one of these, and says yes.
pub(crate) fn is_yes(sentence: &str) -> bool {
    let count = sentence.split(' ').find_map(|word| word.parse().ok());
    let others = [
        system(count.unwrap_or(0)),
        system(1),
        fit(true, false),
        fit(true, true),
    ];
    [MAIN, MODULAR, QUOTIENT].contains(&sentence) || others.iter().any(|yes| yes == sentence)
}
