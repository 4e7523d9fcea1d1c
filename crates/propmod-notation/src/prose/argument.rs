//! The claim of each kind of no, and the opening of its proof.

use std::collections::BTreeSet;

use propmod::{Point, Proof, Refutation};

use super::WordedProof;
use super::axes::{AxisSemigroup, by_axes};
use super::bound::Row;
use super::deduction::chain_of;
use super::generators::{Generators, by_generators};
use super::markup::points_listed;
use super::wording::Wording;

/// What a no says, and the data from which its proof is worded when that is asked for.
#[derive(Clone, Debug)]
pub(crate) enum Argument {
    /// S is not proportionally modular, by these few sentences.
    Words(WordedProof),
    /// The same, by the field `proof`.
    ByGaps,
    /// The same, where the axes of that proof have these semigroups.
    ByAxes(Vec<AxisSemigroup>),
    /// The same, from the generators alone.
    ByGenerators(Box<Refutation>, Generators),
    /// No inequality fits the points, by the field `proof`.
    NoFit {
        /// Whether only inequalities with finitely many gaps are in question.
        is_finite: bool,
    },
    /// No inequality for S excludes a certain gap, by the field `proof`.
    NoSystem,
}

/// The sentences that introduce the slopes u and v, in which every bound is written.
pub(super) const SLOPES: &str = "Put $u = f/b$ and $v = (f - g)/b$, with $0 \\le u_{i} < 1$. Then \
    $x$ is a solution exactly when an integer lies between $v \\cdot x$ and $u \\cdot \
    x$.";

/// What the mirror is. A proof that uses it says so once.
pub(super) const MIRROR: &str = "The slopes $(-v, -u)$ have the same solutions and the same $g$, \
    also after an integer vector is added to both. This is the mirror: it takes $(u_{i}, v_{i})$ \
    to $(1 - v_{i}, 1 - u_{i})$ wherever $0 < v_{i} \\le u_{i}$.";

/// The words for a dimension. In N the slopes are numbers, with no index and no dot product.
pub(super) fn in_dimension(text: &str, dimension: usize) -> String {
    match dimension {
        1 => text.replace("_{i}", "").replace(" \\cdot ", ""),
        _ => text.into(),
    }
}

/// The start of a proof by contradiction. `predicate` is what the inequality is supposed to do.
pub(super) fn opening(predicate: &str, dimension: usize) -> String {
    let text = format!("Suppose that $f \\cdot x \\bmod b \\le g \\cdot x$ {predicate}. {SLOPES}");
    in_dimension(&text, dimension)
}

/// The gaps and the elements, each kind after its own words, and left out if it has no point.
fn kinds_listed(proof: &WordedProof, before: impl Fn(&str, &BTreeSet<Point>) -> String) -> String {
    let kinds = [("gap", &proof.gaps), ("element", &proof.elements)];
    let present = kinds.into_iter().filter(|(_, points)| !points.is_empty());
    let spelled = |(noun, points)| format!("{} {}", before(noun, points), points_listed(points));
    present.map(spelled).collect::<Vec<_>>().join(", and ")
}

/// Such as "the gaps 1 and 2, and the element 3".
pub(super) fn facts_claimed(proof: &WordedProof) -> String {
    kinds_listed(proof, |noun, points| match points.len() {
        1 => format!("the {noun}"),
        _ => format!("the {noun}s"),
    })
}

impl Argument {
    /// The claim and its proof. `proof` is the field of that name; there are no words if the
    /// argument needs it and the report has none.
    pub fn worded(&self, proof: Option<&Proof>) -> Option<WordedProof> {
        Some(match self {
            Argument::Words(worded) => worded.clone(),
            Argument::ByGenerators(no, generators) => by_generators(no, generators)?,
            Argument::ByGaps => by_gaps(proof?),
            Argument::ByAxes(axes) => {
                let both = [by_axes(proof?, axes), by_gaps(proof?)];
                both.into_iter().min_by_key(numbered_steps)?
            }
            Argument::NoFit { is_finite } => no_fit(proof?, *is_finite),
            // An inequality that holds on all of S has no more gaps than S.
            Argument::NoSystem => {
                let mut worded = no_fit(proof?, true);
                worded.claim += " So no system of inequalities defines a semigroup with finitely \
                    many gaps that has this gap and these elements.";
                worded
            }
        })
    }
}

fn numbered_steps(proof: &WordedProof) -> usize {
    let paragraphs = proof.paragraphs.iter();
    paragraphs.filter(|one| one.text.starts_with('(')).count()
}

fn by_gaps(proof: &Proof) -> WordedProof {
    let mut worded = by_tree_of_cases(proof, "defines such a semigroup", true);
    worded.claim = format!(
        "No proportionally modular semigroup with finitely many gaps has {}.",
        facts_claimed(&worded)
    );
    worded
}

fn no_fit(proof: &Proof, is_finite: bool) -> WordedProof {
    let mut worded = by_tree_of_cases(proof, "does", is_finite);
    let kind = if is_finite {
        " with finitely many gaps"
    } else {
        ""
    };
    let demands = kinds_listed(&worded, |noun, _| match noun {
        "gap" => "fails at".into(),
        _ => "holds at".into(),
    });
    worded.claim = format!("No inequality{kind} {demands}.");
    worded
}

/// The opening, and the deductions of one proof. `is_finite` says that the supposed inequality has
/// finitely many gaps, which gives the axioms vᵢ ≤ uᵢ.
fn by_tree_of_cases(proof: &Proof, predicate: &str, is_finite: bool) -> WordedProof {
    let n = proof.dimension;
    let mut text = opening(predicate, n);
    // Without those axioms a valid proof has the idle row 0 ≤ 0 in their place, so the rows are
    // numbered alike.
    let mut chain = chain_of(proof, Row::axioms(n), &[]);
    if is_finite {
        text += &in_dimension(" As the gaps are finitely many, $v_{i} \\le u_{i}$.", n);
        chain.shorten_by_mirror();
    }
    let mut wording = Wording::default();
    wording.say(text);
    if chain.ends_by_mirror {
        wording.say(in_dimension(MIRROR, n));
    }
    wording.write_chain(&chain, 0);
    wording.finish()
}
