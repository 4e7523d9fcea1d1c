//! Proofs for people. The words are LaTeX with mathematics between dollars; [`plain`] makes them text.

mod bezout;
mod bound;
mod deduction;
mod wording;

use propmod::{Integer, Proof, Tuple};

pub(crate) use bezout::bezout_argument;
pub(crate) use bound::Bound;
use propmod::{Cases, Point};

/// One paragraph of a proof, inside so many suppositions.
#[derive(Clone, Debug)]
pub(crate) struct Paragraph {
    pub depth: usize,
    pub text: String,
}

impl From<String> for Paragraph {
    fn from(text: String) -> Self {
        Self { depth: 0, text }
    }
}

/// What a no says, and the data from which its proof is worded when that is asked for.
#[derive(Clone, Debug)]
pub(crate) enum Argument {
    /// S is not proportionally modular, by these few words.
    Words(Vec<String>),
    /// The same, by the field `proof`.
    ByGaps,
    /// The same, from the generators alone. Each pin comes with the least generator of its axis.
    ByGenerators(Box<Cases>, Vec<Integer>),
    /// No inequality fits the points, by the field `proof`.
    NoFit { is_finite: bool },
    /// No inequality for S excludes this gap, by the field `proof`.
    NoSystem(Point),
}

const SLOPES: &str = "Put $u = f/b$ and $v = (f - g)/b$, with $0 \\le u_{i} < 1$. Then \
    $x$ is a solution exactly when an integer lies between $v \\cdot x$ and $u \\cdot \
    x$.";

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
        let (supposition, is_finite) = match self {
            Argument::Words(words) => return words.iter().cloned().map(Into::into).collect(),
            Argument::ByGenerators(cases, least) => return by_generators(cases, least),
            Argument::ByGaps => ("defines $S$", true),
            Argument::NoFit { is_finite } => ("does", *is_finite),
            Argument::NoSystem(_) => ("holds on $S$ and fails there", true),
        };
        let Some(proof) = proof else {
            return Vec::new();
        };
        let mut opening =
            format!("Suppose that $f \\cdot x \\bmod b \\le g \\cdot x$ {supposition}. {SLOPES}");
        if is_finite {
            opening += " As the gaps are finitely many, $v_{i} \\le u_{i}$.";
        }
        if proof.dimension == 1 {
            opening = opening.replace("_{i}", "").replace(" \\cdot ", "");
        }
        let mut chain = deduction::chain(proof, Bound::axioms(proof.dimension));
        if is_finite {
            chain.use_mirror();
        }
        [opening.into()]
            .into_iter()
            .chain(wording::Wording::default().paragraphs(&chain))
            .collect()
    }
}

/// The signs of g, and then a case for each choice of the bands of the pins.
fn by_generators(cases: &Cases, least: &[Integer]) -> Vec<Paragraph> {
    let mut text = format!(
        "Suppose that $f \\cdot x \\bmod b \\le g \\cdot x$ defines $S$. {SLOPES} The \
         signs of $g$ that are used below are those that the generators force."
    );
    if !cases.pins.is_empty() {
        text += " The two least generators $m$ and $n$ of an axis lie in bands $k$ and \
            $l$ with $kn - lm = \\pm 1$. That leaves two values of $k$, and by the \
            mirror $(u, v) \\mapsto (-v, -u)$ one on the first such axis.";
    }
    let mut paragraphs = vec![text.into()];
    let mut wording = wording::Wording::default();
    for (number, proof) in cases.proofs.iter().enumerate() {
        let n = proof.dimension;
        let mut axioms = Bound::axioms_with(&cases.directions, n);
        let mut bands = Vec::new();
        for (index, (pin, m)) in cases.pins.iter().zip(least).enumerate() {
            let is_mirrored = (2 * number) >> index & 1 == 1;
            let k = if is_mirrored {
                m - &pin.k
            } else {
                pin.k.clone()
            };
            let [above, below] = Bound::pin(pin.axis, m, &k, n);
            bands.push(format!("${above}$ and ${below}$"));
            axioms.extend([above, below]);
        }
        if !bands.is_empty() {
            paragraphs.push(format!("Case {}: {}.", number + 1, bands.join(", ")).into());
        }
        paragraphs.extend(wording.paragraphs(&deduction::chain(proof, axioms)));
    }
    paragraphs
}

/// The same words without LaTeX.
pub(crate) fn plain(text: &str) -> String {
    const WORDS: [(&str, &str); 21] = [
        (" \\cdot ", "."),
        ("\\bmod", "mod"),
        ("\\pmod{", "mod "),
        ("\\equiv", "="),
        ("\\pm ", "+-"),
        ("\\mapsto", "->"),
        ("\\langle ", "<"),
        ("\\rangle", ">"),
        ("\\le", "<="),
        ("\\ge", ">="),
        ("\\times", "*"),
        ("\\dots", "..."),
        ("\\mathbb{", ""),
        ("\\texttt{", ""),
        ("\\phi", "phi"),
        ("\\mu", "mu"),
        ("\\nu", "nu"),
        ("\\gcd", "gcd"),
        ("_{", ""),
        ("}", ""),
        ("$", ""),
    ];
    WORDS.iter().fold(text.to_owned(), |text, (latex, plain)| {
        text.replace(latex, plain)
    })
}
