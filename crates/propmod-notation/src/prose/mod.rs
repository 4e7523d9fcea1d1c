//! Proofs for people.
//!
//! A proof of a no is a tree of cases. `bound` writes its rows as a reader would, `deduction` turns
//! the tree into a chain of deductions, `wording` puts that into numbered sentences, and `argument`
//! adds the claim and the opening. `axes` says at once what each axis allows, and `generators` what
//! a list of generators forces. In N, `bezout` gives a shorter argument instead, and `periods` does
//! so where the generators fix g.
//!
//! All words are marked up: they are LaTeX with mathematics between dollars, and [`plain`] makes
//! them text.

mod argument;
mod axes;
mod bezout;
mod bound;
mod chain;
mod deduction;
mod generators;
mod markup;
mod periods;
mod wording;

use std::collections::BTreeSet;

use propmod::Point;

pub(crate) use argument::Argument;
pub(crate) use axes::AxisSemigroup;
pub(crate) use bezout::bezout_argument;
pub(crate) use generators::Generators;
pub(crate) use markup::{axis_formula, plain, variable_formula};

/// One paragraph of a proof.
#[derive(Clone, Debug)]
pub(crate) struct Paragraph {
    /// The number of suppositions that are in force, by which the paragraph is indented.
    pub depth: usize,
    pub text: String,
}

impl From<String> for Paragraph {
    fn from(text: String) -> Self {
        Self { depth: 0, text }
    }
}

/// A no as a claim with its proof.
#[derive(Clone, Debug, Default)]
pub(crate) struct WordedProof {
    /// All that is proved, with no list cut short.
    pub claim: String,
    pub paragraphs: Vec<Paragraph>,
    /// The gaps that the proof uses.
    pub gaps: BTreeSet<Point>,
    /// The elements that it uses.
    pub elements: BTreeSet<Point>,
}
