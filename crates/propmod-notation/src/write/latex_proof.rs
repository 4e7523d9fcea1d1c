//! A no as an author would write it: a proposition and its proof.

use std::io::Write;

use super::Written;
use super::latex::{BEGIN_RAGGED, END_RAGGED, write_field};
use super::latex_value::breakable;
use crate::prose::{WordedProof, plain};
use crate::report::{Report, Sentence};
use crate::value::Value;

/// A document without `amsthm` has no `proof`. This one ends with the group around it.
const PROOF_IF_MISSING: &str = "\\ifcsname proof\\endcsname\\else\\newenvironment{proof}\
    {\\par\\smallskip\\emph{Proof.} \\ignorespaces}{\\unskip\\nobreak\\hfill$\\square$\\par}\\fi";

/// A proof is indented by one em for each supposition, up to so many, which leaves room for text.
const DEEPEST_INDENT: usize = 15;

/// Marked-up words as LaTeX. Step (1) becomes (P1), which no equation is called, and a list of
/// points can break between them.
fn typeset(marked: &str) -> String {
    let mut pieces = Vec::new();
    for (index, piece) in marked.split('$').enumerate() {
        let is_formula = index % 2 == 1;
        pieces.push(match piece {
            _ if is_formula => piece.replace("), (", "),\\allowbreak\n("),
            // TeX reads lines of limited length.
            ", " => ",\n".into(),
            _ => with_step_names(piece),
        });
    }
    breakable(&pieces.join("$")).replace(" \\times$ ", " \\times {}$")
}

fn with_step_names(words: &str) -> String {
    let mut named = String::new();
    for part in words.split_inclusive('(') {
        if named.ends_with('(') && part.starts_with(|c: char| c.is_ascii_digit()) {
            named.push('P');
        }
        named += part;
    }
    named
}

/// Writes the proposition and the proof. The verdict and the semigroup go into comments.
pub(super) fn write(report: &Report, proof: &WordedProof, out: &mut dyn Write) -> Written {
    for sentence in &report.sentences {
        match sentence {
            Sentence::Plain(text) => writeln!(out, "% {text}")?,
            Sentence::Marked(latex) => writeln!(out, "% {}", plain(latex))?,
            Sentence::Hint(_) => {}
        }
    }
    if let Some(Value::Phrase { text, .. }) = report.subject() {
        writeln!(out, "% {text}")?;
    }
    writeln!(out, "{BEGIN_RAGGED}\n{PROOF_IF_MISSING}")?;
    // The name that a line of a batch was given.
    if let Some(name) = report.field("name") {
        write_field("name", name, out)?;
        writeln!(out)?;
    }
    let claim = typeset(&proof.claim);
    writeln!(out, "\\textbf{{Proposition.}} \\emph{{{claim}}}")?;
    writeln!(out, "\\begin{{proof}}")?;
    let mut indent = 0;
    for (index, paragraph) in proof.paragraphs.iter().enumerate() {
        if index > 0 {
            write!(out, "\\par\\smallskip ")?;
        }
        let depth = paragraph.depth.min(DEEPEST_INDENT);
        if depth != indent {
            write!(out, "\\leftskip={depth}em ")?;
            indent = depth;
        }
        if paragraph.text.starts_with('(') {
            write!(out, "\\hangindent=2em ")?;
        }
        writeln!(out, "{}", typeset(&paragraph.text))?;
    }
    Ok(writeln!(out, "\\end{{proof}}\n{END_RAGGED}")?)
}
