//! Our own answers in text, LaTeX and CSV, of which the inequality is read back.

use super::page::Page;

/// How an answer begins, and the label of its inequality in the same format.
const FIRST_LINES: [&str; 6] = [
    "Yes: the semigroup is proportionally modular.",
    "Band k is the set of x",
    "Band $k$ is the set of",
    "field,value",
    "Yes: ",
    "No: ",
];
const LABELS: [&str; 3] = ["inequality  ", "\\noindent inequality:", "inequality,"];

/// Whether a line starts another field, and so does not carry the inequality on.
fn starts_field(line: &str) -> bool {
    let word = line
        .split(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or("");
    line.trim().is_empty() || (word.len() > 1 && word != "mod") || line.starts_with("f  ")
}

/// Blanks all of an answer but its inequality.
pub(super) fn keep_inequality(page: &mut Page) {
    let text = page.text().trim_start();
    let text = text
        .strip_prefix("\\begin{flushleft}")
        .unwrap_or(text)
        .trim_start();
    if !FIRST_LINES.iter().any(|first| text.starts_with(first)) {
        return;
    }
    let lines = page.lines();
    let labelled = |(index, line): (usize, &std::ops::Range<usize>)| {
        let text = page.get(line.clone());
        let label = LABELS.iter().find(|label| text.starts_with(*label))?;
        Some((index, line.start + label.len()))
    };
    let found: Vec<_> = lines.iter().enumerate().filter_map(labelled).collect();
    let [(index, start)] = found[..] else {
        return;
    };
    let length = page.text().len();
    let next_field = lines[index + 1..]
        .iter()
        .find(|&line| starts_field(page.get(line.clone())));
    page.blank(next_field.map_or(length, |line| line.start)..length);
    page.blank(0..start);
}
