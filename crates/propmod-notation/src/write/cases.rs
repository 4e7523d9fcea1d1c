//! A proof of no as a case analysis in words. Mathematics stands between dollars, in LaTeX.

use propmod::{Integer, Point, Proof, Step, Tuple};

/// A row of the proof as a reader sees it.
struct Row {
    /// How a later line refers to it.
    name: String,
    /// The right-hand side when the row is written with ≤ or <, and whether it is strict.
    bound: (Integer, bool),
}

/// One paragraph of the analysis.
pub(super) struct Paragraph {
    pub depth: usize,
    pub text: String,
}

pub(super) const OPENING: &str = "Suppose that $S$ is the set of solutions of $f \\cdot x \\bmod b \\le g \\cdot x$, with $0 \\le f_{i} < b$. \
    Put $u = f/b$ and $v = (f - g)/b$. Then $x \\in S$ exactly when an integer lies between $v \\cdot x$ and $u \\cdot x$.";

pub(super) const CLOSING: &str = "Every case is contradictory, so there is no such inequality.";

fn form(unknown: char, point: &Point) -> String {
    let term = |(axis, c): (usize, &Integer)| {
        format!(
            "{}{unknown}_{{{}}}",
            if c.is_one() {
                String::new()
            } else {
                c.to_string()
            },
            axis + 1
        )
    };
    let terms: Vec<String> = point
        .iter()
        .enumerate()
        .filter(|(_, c)| !c.is_zero())
        .map(term)
        .collect();
    if terms.is_empty() {
        "0".into()
    } else {
        terms.join(" + ")
    }
}

fn axioms(dimension: usize) -> Vec<Row> {
    let row = |name: String, bound: u8| Row {
        name,
        bound: (bound.into(), bound == 1),
    };
    let of_axis = |i| {
        [
            row(format!("$u_{{{i}}} \\ge 0$"), 0),
            row(format!("$u_{{{i}}} < 1$"), 1),
            row(format!("$v_{{{i}}} \\le u_{{{i}}}$"), 0),
        ]
    };
    (1..=dimension).flat_map(of_axis).collect()
}

/// The paragraphs of a valid proof: one for each step.
pub(super) fn paragraphs(proof: &Proof) -> Vec<Paragraph> {
    let mut rows = axioms(proof.dimension);
    let (first_split, mut splits) = (rows.len(), 0);
    let mut pending: Vec<(usize, Row)> = Vec::new();
    let mut paragraph = |step: &Step| {
        let depth = rows.len() - first_split;
        let case = rows
            .last()
            .filter(|_| depth > 0)
            .map_or(String::new(), |row| format!("Case {}. ", row.name));
        let text = match step {
            Step::Gap { point, k } | Step::Element { point, k } => {
                splits += 1;
                let (u, v, is_gap) = (
                    form('u', point),
                    form('v', point),
                    matches!(step, Step::Gap { .. }),
                );
                let (relation, one, other, bound) = if is_gap {
                    ("\\notin", format!("{u} < {k}"), format!("{v} > {k}"), -k)
                } else {
                    (
                        "\\in",
                        format!("{v} \\le {k}"),
                        format!("{u} \\ge {}", k + 1u8),
                        -k - 1u8,
                    )
                };
                pending.push((
                    rows.len(),
                    Row {
                        name: format!("({splits}b)"),
                        bound: (bound, is_gap),
                    },
                ));
                rows.push(Row {
                    name: format!("({splits}a)"),
                    bound: (k.clone(), is_gap),
                });
                format!(
                    "Since ${} {relation} S$, either ({splits}a) ${one}$ or ({splits}b) ${other}$.",
                    Tuple(point)
                )
            }
            Step::Sum(terms) => {
                let used = || {
                    terms
                        .iter()
                        .filter_map(|(number, weight)| Some((rows.get(*number)?, weight)))
                };
                let named = used().map(|(row, weight)| {
                    if weight.is_one() {
                        row.name.clone()
                    } else {
                        format!("{weight} times {}", row.name)
                    }
                });
                let total: Integer = used().map(|(row, weight)| &row.bound.0 * weight).sum();
                let relation = if used().any(|(row, _)| row.bound.1) {
                    "<"
                } else {
                    "\\le"
                };
                let text = format!(
                    "Adding {} gives $0 {relation} {total}$.",
                    named.collect::<Vec<_>>().join(" and ")
                );
                if let Some((place, row)) = pending.pop() {
                    rows.truncate(place);
                    rows.push(row);
                }
                text
            }
        };
        Paragraph {
            depth,
            text: case + &text,
        }
    };
    proof.steps.iter().map(&mut paragraph).collect()
}

/// The same words without LaTeX.
pub(super) fn plain(text: &str) -> String {
    let words = [
        (" \\cdot ", "."),
        ("\\bmod", "mod"),
        ("\\le", "<="),
        ("\\ge", ">="),
        ("\\notin", "is not in"),
        ("\\in", "is in"),
        ("_{", ""),
        ("}", ""),
        ("$", ""),
    ];
    words.iter().fold(text.to_owned(), |text, (latex, plain)| {
        text.replace(latex, plain)
    })
}
