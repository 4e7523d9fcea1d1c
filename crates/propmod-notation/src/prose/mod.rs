//! Proofs for people.
//!
//! A proof of a no is a tree of cases. `bound` writes its rows as a reader would, `deduction` turns
//! the tree into a chain of deductions, `wording` puts that into numbered sentences, and `argument`
//! adds the claim and the opening. In N, `bezout` gives a shorter argument instead, and `periods`
//! does so where the generators fix g.
//!
//! All words are marked up: they are LaTeX with mathematics between dollars, and [`plain`] makes
//! them text.

mod argument;
mod bezout;
mod bound;
mod chain;
mod deduction;
mod markup;
mod periods;
mod wording;

pub(crate) use argument::{Argument, AxisFacts};
pub(crate) use bezout::bezout_argument;
pub(crate) use markup::{axis_formula, plain, variable_formula};
pub(crate) use periods::Setting;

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
