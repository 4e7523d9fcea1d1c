//! Blanks all but the inequalities of an answer that `propmod` wrote as text, LaTeX or CSV.

use std::ops::Range;

use super::page::Page;
use crate::read::source::{Parsed, fault};
use crate::reports::sentences;

/// The ways in which an answer begins.
const FIRST_LINES: [&str; 6] = [
    "Yes: the semigroup is proportionally modular.",
    "Band k is the set of x",
    "Band $k$ is the set of",
    "field,value",
    "Yes: ",
    "No: ",
];

/// What stands before the inequality in text, in LaTeX and in CSV.
const LABELS: [&str; 4] = [
    "inequality  ",
    "\\noindent inequality:",
    "inequality,",
    "inequalities,",
];

/// What stands before the name of the semigroup in text and in LaTeX.
const SEMIGROUP_LABELS: [&str; 2] = ["semigroup  ", "\\noindent semigroup:"];

/// The line of CSV for a list without inequalities.
const NONE_IN_CSV: &str = "inequalities,none";

/// Whether a line starts another field, and so does not carry the inequality on.
fn starts_field(line: &str) -> bool {
    let word = line
        .split(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or("");
    let is_name = word.len() > 1 && word != "mod";
    // The name of the field `f` could be a variable, but two blanks follow it.
    line.trim().is_empty() || is_name || line.starts_with("f  ")
}

/// Whether a text begins as an answer does.
fn is_answer(text: &str) -> bool {
    let text = text.trim_start();
    let text = text.strip_prefix("\\begin{flushleft}").unwrap_or(text);
    let text = text.trim_start();
    FIRST_LINES.iter().any(|first| text.starts_with(first))
}

/// The spans of the values of the fields with one of these labels.
fn values(page: &Page, labels: &[&str]) -> Vec<Range<usize>> {
    let lines = page.lines();
    let mut values = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let text = page.get(line.clone());
        if let Some(label) = labels.iter().find(|label| text.starts_with(*label)) {
            let next_field = lines[index + 1..].iter().find(|&line| {
                let text = page.get(line.clone());
                starts_field(text) || text.starts_with("\\noindent") || text.starts_with("\\end")
            });
            let end = next_field.map_or(page.text().len(), |line| line.start);
            values.push(line.start + label.len()..end);
        }
    }
    values
}

/// Blanks all but some spans, and makes a list of those.
fn keep(page: &mut Page, spans: &[Range<usize>]) {
    let mut from = 0;
    for span in spans {
        page.blank(from..span.start);
        if from > 0 {
            page.write(span.start - 1, ",");
        }
        from = span.end;
    }
    page.blank(from..page.text().len());
}

/// How many inequalities the verdict counts, if it is a yes of `check --system`.
fn stated_count(text: &str) -> Option<usize> {
    let verdict = text
        .lines()
        .find(|line| line.starts_with("Yes: "))?
        .trim_end();
    let numeral = verdict.split(' ').find_map(|word| word.parse().ok());
    let mut counts = [0, 1].into_iter().chain(numeral);
    counts.find(|&count| verdict == sentences::system(count))
}

/// The expression for Nⁿ, if the text is its empty system in CSV.
fn whole_space_in_csv(text: &str) -> Option<String> {
    let has_line = |wanted| text.lines().any(|line| line == wanted);
    let dimension = text
        .lines()
        .find_map(|line| line.strip_prefix("dimension,"));
    let dimension: u32 = dimension?.parse().ok()?;
    (has_line("system,true") && has_line(NONE_IN_CSV)).then(|| format!("N^{dimension} - {{}}"))
}

/// Blanks all of an answer but its inequality or its system. Any other text stays as it is. Fails
/// on a system that has not as many inequalities as its verdict says.
pub(super) fn keep_inequalities(page: &mut Page) -> Parsed<()> {
    if !is_answer(page.text()) {
        return Ok(());
    }
    if let Some(space) = whole_space_in_csv(page.text()) {
        let at = page.text().find(NONE_IN_CSV).unwrap_or(0);
        keep(page, &[]);
        page.write(at, &space);
        return Ok(());
    }
    let mut spans = values(page, &LABELS);
    match stated_count(page.text()) {
        Some(count) if count != spans.len() => {
            let found = spans.len();
            return fault(
                0,
                format!("the verdict counts {count}, but {found} inequalities follow"),
            );
        }
        // Only the name of the semigroup tells the dimension of an empty system.
        Some(0) => {
            spans = values(page, &SEMIGROUP_LABELS);
            for span in &mut spans {
                span.end = span.start + page.get(span.clone()).find(';').unwrap_or(span.len());
            }
        }
        None if spans.len() != 1 || page.text().contains(NONE_IN_CSV) => spans.clear(),
        _ => {}
    }
    if !spans.is_empty() {
        keep(page, &spans);
    }
    Ok(())
}
