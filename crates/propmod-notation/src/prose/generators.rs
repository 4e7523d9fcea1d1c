//! A no from generators in words: the signs of g with their reasons, the lattice, and the cases.

use std::rc::Rc;

use propmod::{
    Cases, Classes, Direction, Integer, Point, Rational, Refutation, Sign, Tuple, Witness, unit,
};

use super::WordedProof;
use super::argument::{MIRROR, in_dimension, opening};
use super::bound::{Row, Window, content};
use super::chain::{Bounds, Chain};
use super::deduction::chain_of;
use super::markup::{axes_named, axis_formula, generated_by, inequality_formula, on_axis};
use super::periods::{by_periods, by_shifted_element};
use super::wording::Wording;

pub(super) const SUPPOSITION: &str =
    "Suppose that $f \\cdot x \\bmod b \\le g \\cdot x$ defines $S$.";

/// The facts on which every sign of g rests.
pub(super) const SIGNS: &str = "The remainder lies in $[0, b[$, so an element $x$ has \
    $g \\cdot x \\ge 0$. If $g \\cdot x \\ge 0$, then $bx$ is an element. If $g \\cdot x > 0$, then \
    so is $p + kx$, for every point $p$ and all large $k$.";

const PINS: &str = "An element $x$ lies in band $k$ if $v \\cdot x \\le k \\le u \\cdot x$. By \
    Pick's theorem, the two least generators $m < n$ of an axis lie in bands $k$ and $l$ with \
    $kn - lm = \\pm 1$, which leaves two values of $k$.";

/// The generators that S was given by.
#[derive(Clone, Debug)]
pub(crate) struct Generators {
    /// Sorted and nonzero.
    pub points: Vec<Point>,
    pub dimension: usize,
    /// The axes on which g must vanish.
    pub level: Vec<usize>,
}

fn support(point: &[Integer]) -> Vec<usize> {
    let axes = 0..point.len();
    axes.filter(|&axis| !point[axis].is_zero()).collect()
}

fn lies_on(point: &[Integer], axes: &[usize]) -> bool {
    support(point).iter().all(|axis| axes.contains(axis))
}

impl Generators {
    pub(super) fn on_face<'s>(&'s self, axes: &'s [usize]) -> impl Iterator<Item = &'s Point> {
        self.points.iter().filter(|a| lies_on(a, axes))
    }

    /// The generators on an axis, as increasing numbers.
    fn numbers(&self, axis: usize) -> Vec<Integer> {
        self.on_face(&[axis]).map(|a| a[axis].clone()).collect()
    }

    /// Why gⱼ ≤ 0, if axis j is not filled.
    fn why_not_filled(&self, j: usize) -> Option<String> {
        let divisor = content(&self.numbers(j));
        if !divisor.is_one() {
            let axis = axes_named(&[j], self.dimension);
            return Some(format!("${divisor}$ divides every element on {axis}"));
        }
        let has_step = |i: usize| self.on_face(&[i, j]).any(|a| a[i].is_one());
        let i = (0..self.dimension).find(|&i| i != j && !has_step(i))?;
        Some(self.line_of_gaps(i, &unit(j, self.dimension)))
    }

    /// Why g·a ≤ 0, if no generator of some plane lies beyond a.
    fn why_on_edge(&self, a: &Point) -> Option<String> {
        let pairs = |i| (0..self.dimension).map(move |j| [i, j]);
        let is_edge = |plane @ &[i, j]: &[usize; 2]| {
            let leans_no_further = |other: &Point| &other[j] * &a[i] <= &a[j] * &other[i];
            i != j && lies_on(a, plane) && self.on_face(plane).all(leans_no_further)
        };
        let [i, j] = support(a).into_iter().flat_map(pairs).find(is_edge)?;
        Some(format!(
            "{}: no generator in that plane has a greater ratio of {} to {}",
            self.line_of_gaps(j, a),
            axis_formula(j, self.dimension),
            axis_formula(i, self.dimension)
        ))
    }

    /// The statement that the points eᵢ + k·a are all gaps.
    fn line_of_gaps(&self, i: usize, a: &[Integer]) -> String {
        let start: Point = unit(i, self.dimension);
        format!("no ${} + k{}$ is an element", Tuple(&start), Tuple(a))
    }

    /// Why the generators force a sign, which the checker has confirmed.
    fn reason(&self, Direction { point, sign }: &Direction) -> String {
        let axes = support(point);
        match (sign, &axes[..]) {
            (Sign::NotNegative, _) => Some(format!("${}$ is an element", Tuple(point))),
            (Sign::Negative, _) => {
                let axis = axes_named(&axes, self.dimension);
                Some(format!("no generator lies on {axis}"))
            }
            (_, &[axis]) if self.numbers(axis).is_empty() => {
                let axis = axes_named(&axes, self.dimension);
                Some(format!("no generator lies on {axis}"))
            }
            (_, &[axis]) => self.why_not_filled(axis),
            _ => self.why_on_edge(point),
        }
        .unwrap_or_default()
    }

    /// A sentence for each level axis, on why g vanishes there. Each starts with a space.
    pub(super) fn level_sentences(&self) -> String {
        let sentence = |&axis: &usize| {
            format!(
                " On {}, $g$ vanishes, as a generator lies there but {}.",
                axes_named(&[axis], self.dimension),
                self.why_not_filled(axis).unwrap_or_default()
            )
        };
        self.level.iter().map(sentence).collect()
    }
}

/// Why the point of a witness is a gap.
pub(super) fn witnessed(witness: &Witness) -> String {
    format!(
        "But it is a gap: ${}$ holds at every generator on its axes, and fails wherever one of \
         those is subtracted from it within the orthant.",
        inequality_formula(&witness.inequality)
    )
}

/// The claim and the proof, for a refutation that was checked against these generators. There are
/// none for a single axis, which has the argument by Bézout sequences.
pub(super) fn by_generators(no: &Refutation, generators: &Generators) -> Option<WordedProof> {
    let mut wording = Wording::default();
    match no {
        Refutation::Cone { directions, proof } => {
            let cases = Cases {
                directions: directions.clone(),
                pins: Vec::new(),
                witnesses: Vec::new(),
                proofs: vec![proof.clone()],
            };
            // The one sum has only signs of g, so the slopes need no introduction.
            wording.say(format!("{SUPPOSITION} {SIGNS}"));
            write_cases(&cases, None, generators, &mut wording);
        }
        Refutation::Cases(cases) => {
            wording.say(opening("defines $S$", generators.dimension));
            wording.say(SIGNS);
            write_cases(cases, None, generators, &mut wording);
        }
        Refutation::NotCyclic { modulus, forms } => {
            write_lattice(generators, &mut wording);
            wording.say(format!(
                "So $f$ embeds the quotient of the integer points there by $L$ in \
                 $\\mathbb{{Z}}/b$, and that quotient is cyclic. But ${} \\cdot x$ and \
                 ${} \\cdot x$ vanish modulo ${modulus}$ at each of those generators, and map the \
                 quotient onto $(\\mathbb{{Z}}/{modulus})^2$, which is not cyclic.",
                Tuple(&forms[0]),
                Tuple(&forms[1])
            ));
        }
        Refutation::MissingPoint(witness) => {
            write_lattice(generators, &mut wording);
            let gap = witness.gaps.first()?;
            wording.proof.gaps.insert(gap.clone());
            wording.say(format!(
                "The point ${}$ lies in $L$, so it is a solution. {}",
                Tuple(gap),
                witnessed(witness)
            ));
        }
        Refutation::Periods(no) => by_periods(no, generators, &mut wording),
        Refutation::ShiftedElement(no) => by_shifted_element(no, generators, &mut wording),
        _ => return None,
    }
    let semigroup = generated_by(&generators.points);
    Some(WordedProof {
        claim: format!("The semigroup $S = {semigroup}$ is not proportionally modular."),
        ..wording.finish()
    })
}

/// Why the solutions on the level axes are the natural points of the lattice of the generators.
fn write_lattice(generators: &Generators, wording: &mut Wording) {
    let (n, level) = (generators.dimension, &generators.level);
    let signs = in_dimension(&format!("{SUPPOSITION} {SIGNS}"), n);
    wording.say(signs + &generators.level_sentences());
    let lattice = format!(
        "So on {} the solutions are the natural points of the lattice $L$ where $b$ divides \
         $f \\cdot x$. They span $L$, as it holds $b$ times each unit vector. Hence the generators \
         there span $L$ too.",
        axes_named(level, n)
    );
    wording.say(in_dimension(&lattice, n));
    let on_level = generators.on_face(level).cloned();
    wording.proof.elements.extend(on_level);
}

/// The signs of g that are used, the bands of the pins, and a case for each choice of those. With
/// `slopes` the level axes have those.
///
/// The mirror swaps the two bands of a pin on all axes at once. So without such slopes the first
/// pin is taken as it is. Each other has one bit of the number of the case.
pub(super) fn write_cases(
    cases: &Cases,
    slopes: Option<&Classes>,
    generators: &Generators,
    wording: &mut Wording,
) {
    let n = generators.dimension;
    // For each axis with a known band: why, the point of the axis, and the bands that it may have.
    let mut banded = Vec::new();
    if let Some(Classes { modulus, form }) = slopes {
        for &axis in &generators.level {
            let reason = format!("On {} these classes give", axes_named(&[axis], n));
            banded.push((reason, axis, modulus.clone(), vec![form[axis].clone()]));
        }
    }
    for (index, pin) in cases.pins.iter().enumerate() {
        let numbers = generators.numbers(pin.axis);
        let m = &numbers[0];
        let next = numbers.iter().find(|x| !(*x % m).is_zero()).unwrap_or(m);
        let placed = [m, next].map(|number| on_axis(number, pin.axis, n));
        wording.proof.elements.extend(placed);
        let axis = axes_named(&[pin.axis], n);
        let mut reason = format!("The least generators of {axis} are ${m}$ and ${next}$, so");
        let mut bands = vec![pin.k.clone(), m - &pin.k];
        wording.say_once(PINS);
        if index == 0 && slopes.is_none() {
            wording.say_once(MIRROR);
            reason += " up to the mirror";
            bands.pop();
        }
        banded.push((reason, pin.axis, m.clone(), bands));
    }

    let chain = |(mut case, proof)| {
        let mut axioms = Row::axioms_with(&cases.directions, n);
        for (_, axis, m, bands) in &banded {
            axioms.extend(Row::pin(*axis, m, &bands[case % bands.len()], n));
            case /= bands.len();
        }
        chain_of(proof, axioms, &[])
    };
    let mut chains: Vec<Chain> = cases.proofs.iter().enumerate().map(chain).collect();
    let used: Bounds = chains.iter().flat_map(Chain::premises).collect();
    for direction in &cases.directions {
        let sign = Rc::new(Row::sign(direction).bound);
        if used.contains(&sign) {
            wording.state_for_good(&sign, &generators.reason(direction));
            if generators.points.binary_search(&direction.point).is_ok() {
                wording.proof.elements.insert(direction.point.clone());
            }
        }
    }
    let mut choices = Vec::new();
    for (reason, axis, m, bands) in &banded {
        let window =
            |k: &Integer| Window::around(Rational::from_parts_signed(k.clone(), m.clone()));
        let windows: Vec<Window> = bands.iter().map(window).collect();
        choices.push(wording.state_choice(reason, *axis, n, &windows));
    }
    wording.write_cases(&choices, |case, _| std::mem::take(&mut chains[case]));
}
