//! The claim of each kind of no, and the frame of its proof: the opening and the cases.

use propmod::{Cases, Classes, Integer, Periods, Point, Proof, ShiftedElement, Tuple};

use super::Paragraph;
use super::bound::Bound;
use super::deduction::chain_of;
use super::periods::{Setting, by_periods, by_shifted_element};
use super::wording::Wording;

/// What a no says, and the data from which its proof is worded when that is asked for.
#[derive(Clone, Debug)]
pub(crate) enum Argument {
    /// S is not proportionally modular, by these few marked-up sentences.
    Words(Vec<String>),
    /// The same, by the field `proof`.
    ByGaps,
    /// The same, from the generators alone.
    ByGenerators(Box<Cases>, AxisFacts),
    /// The same, by the Bézout test modulo the periods.
    ByPeriods(Periods, Box<Setting>),
    /// The same, by a gap that differs from an element by periods.
    ByShiftedElement(Box<ShiftedElement>, Box<Setting>),
    /// No inequality fits the points, by the field `proof`.
    NoFit {
        /// Whether only inequalities with finitely many gaps are in question.
        is_finite: bool,
    },
    /// No inequality for S excludes this gap, by the field `proof`.
    NoSystem(Point),
}

/// What a proof from generators uses of their axes.
#[derive(Clone, Debug)]
pub(crate) struct AxisFacts {
    /// The axes on which g must vanish.
    pub level: Vec<usize>,
    /// The least generator on each axis, or 0 if it has none.
    pub multiplicities: Vec<Integer>,
}

/// The sentences that introduce the slopes u and v, in which every bound is written.
pub(super) const SLOPES: &str = "Put $u = f/b$ and $v = (f - g)/b$, with $0 \\le u_{i} < 1$. Then \
    $x$ is a solution exactly when an integer lies between $v \\cdot x$ and $u \\cdot \
    x$.";

/// The start of a proof by contradiction. `predicate` is what the inequality is supposed to do.
fn opening(predicate: &str) -> String {
    format!("Suppose that $f \\cdot x \\bmod b \\le g \\cdot x$ {predicate}. {SLOPES}")
}

impl Argument {
    /// The claim, after the words "Let S be ...".
    pub fn claim(&self) -> String {
        match self {
            Argument::NoFit { is_finite } => {
                let kind = if *is_finite {
                    " with finitely many gaps"
                } else {
                    ""
                };
                format!(
                    "No inequality{kind} holds at the conflicting elements and fails at \
                     the conflicting gaps."
                )
            }
            Argument::NoSystem(gap) => format!(
                "Every inequality that holds on $S$ holds at the gap ${}$.",
                Tuple(gap)
            ),
            _ => "$S$ is not proportionally modular.".into(),
        }
    }

    /// The proof. `proof` is the field of that name, if the report has one.
    pub fn paragraphs(&self, proof: Option<&Proof>) -> Vec<Paragraph> {
        let predicate = match self {
            Argument::Words(words) => return words.iter().cloned().map(Into::into).collect(),
            Argument::ByGenerators(cases, axes) => {
                let mut paragraphs = vec![opening("defines $S$").into()];
                paragraphs.extend(cases_paragraphs(cases, None, axes, &mut Wording::default()));
                return paragraphs;
            }
            Argument::ByPeriods(no, setting) => return by_periods(no, setting),
            Argument::ByShiftedElement(no, setting) => return by_shifted_element(no, setting),
            Argument::ByGaps => "defines $S$",
            Argument::NoFit { .. } => "does",
            Argument::NoSystem(_) => "holds on $S$ and fails there",
        };
        // Only a fit may allow infinitely many gaps. An inequality that holds on all of S has no
        // more gaps than S.
        let is_finite = !matches!(self, Argument::NoFit { is_finite: false });
        match proof {
            Some(proof) => by_tree_of_cases(proof, predicate, is_finite),
            None => Vec::new(),
        }
    }
}

/// The opening, and the deductions of one proof. `is_finite` says that the supposed inequality has
/// finitely many gaps, which gives the axioms vᵢ ≤ uᵢ.
fn by_tree_of_cases(proof: &Proof, predicate: &str, is_finite: bool) -> Vec<Paragraph> {
    let mut text = opening(predicate);
    // Without those axioms a valid proof has the idle row 0 ≤ 0 in their place, so the rows are
    // numbered alike.
    let mut chain = chain_of(proof, Bound::axioms(proof.dimension));
    if is_finite {
        text += " As the gaps are finitely many, $v_{i} \\le u_{i}$.";
        chain.shorten_by_mirror();
    }
    if proof.dimension == 1 {
        // In N the slopes are numbers, with no index and no dot product.
        text = text.replace("_{i}", "").replace(" \\cdot ", "");
    }
    let mut paragraphs = vec![text.into()];
    paragraphs.extend(Wording::default().paragraphs(&chain));
    paragraphs
}

/// A case for each choice of the bands of the pins. With `slopes` the level axes have those.
///
/// The mirror of the inequality swaps the two bands of a pin on all axes at once. So without such
/// slopes the first pin is taken as it is. Each other has one bit of the number of the case.
pub(super) fn cases_paragraphs(
    cases: &Cases,
    slopes: Option<&Classes>,
    axes: &AxisFacts,
    wording: &mut Wording,
) -> Vec<Paragraph> {
    let mut text =
        String::from("The signs of $g$ that are used below are those that the generators force.");
    if !cases.pins.is_empty() {
        text += " The two least generators $m$ and $n$ of an axis lie in bands $k$ and \
            $l$ with $kn - lm = \\pm 1$. That leaves two values of $k$";
        text += match slopes {
            Some(_) => ".",
            None => ", and by the mirror $(u, v) \\mapsto (-v, -u)$ one on the first such axis.",
        };
    }
    let mut paragraphs = vec![text.into()];
    for (case, proof) in cases.proofs.iter().enumerate() {
        let n = proof.dimension;
        let mut bands = Vec::new();
        if let Some(Classes { modulus, form }) = slopes {
            let band = |&axis: &usize| Bound::pin(axis, modulus, &form[axis], n);
            bands.extend(axes.level.iter().map(band));
        }
        let mirrored = if slopes.is_some() { case } else { case << 1 };
        for (index, pin) in cases.pins.iter().enumerate() {
            let m = &axes.multiplicities[pin.axis];
            let k = match (mirrored >> index) & 1 {
                1 => m - &pin.k,
                _ => pin.k.clone(),
            };
            bands.push(Bound::pin(pin.axis, m, &k, n));
        }
        if !bands.is_empty() {
            let spelled = |[on_u, on_v]: &[Bound; 2]| format!("${on_u}$ and ${on_v}$");
            let assumed: Vec<String> = bands.iter().map(spelled).collect();
            paragraphs.push(format!("Case {}: {}.", case + 1, assumed.join(", ")).into());
        }
        let mut axioms = Bound::axioms_with(&cases.directions, n);
        axioms.extend(bands.into_iter().flatten());
        paragraphs.extend(wording.paragraphs(&chain_of(proof, axioms)));
    }
    paragraphs
}
