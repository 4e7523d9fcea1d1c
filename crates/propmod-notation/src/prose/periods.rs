//! A no by periods in words: why g is known, and what goes wrong modulo the periods.

use propmod::{
    Classes, Integer, Neighbour, Pairing, Periods, Point, Rational, ShiftedElement, Tuple,
};

use super::argument::SLOPES;
use super::generators::{Generators, SIGNS, SUPPOSITION, witnessed, write_cases};
use super::markup::{axes_named, points_listed};
use super::wording::Wording;

const THEOREM: &str = "By the theorem on periods, the generators stand for a Bézout sequence: \
    increasing fractions $k/h$, each with the determinant $1$ against the next, whose denominators \
    $h$ are the heights. A generator $P$ of least positive height has a neighbour $Q$ in it, which \
    is a lowest generator that is no multiple of $P$ modulo the periods. These two and the periods \
    span all integer points. The mirror $k \\mapsto -k$ gives another such sequence, for the same \
    solutions.";

fn dot(form: &[Integer], point: &[Integer]) -> Integer {
    form.iter().zip(point).map(|(c, x)| c * x).sum()
}

/// Writes the supposition, why it fixes g, and what the periods are.
fn write_opening(height: &[Integer], generators: &Generators, wording: &mut Wording) {
    let n = height.len();
    let level = &generators.level;
    let mut text = format!("{SUPPOSITION} {SIGNS}{}", generators.level_sentences());
    let empty: Vec<usize> = (0..n)
        .filter(|&axis| height[axis] < Integer::ZERO)
        .collect();
    let face: Vec<usize> = (0..n)
        .filter(|axis| level.contains(axis) || !height[*axis].is_zero())
        .collect();
    if !empty.is_empty() {
        text += &format!(
            " No generator lies on {}, so $g$ is negative there. In the plane of such an axis \
             and another, $g$ vanishes at the generator that leans furthest towards it, as \
             there is no element beyond that.",
            axes_named(&empty, n)
        );
    } else if face.len() < n {
        text += &format!(
            " Consider only the points on the face of {}.",
            axes_named(&face, n)
        );
    }
    let is_period = |a: &&Point| dot(height, a).is_zero();
    let periods: Vec<&Point> = generators.on_face(&face).filter(is_period).collect();
    wording
        .proof
        .elements
        .extend(periods.iter().copied().cloned());
    wording.say(text);
    wording.say(format!(
        "So $g \\cdot x$ is a multiple of the height $h(x) = {} \\cdot x$. The periods, which are \
         the generators of height $0$, are {}. The remainder is $0$ at each, so adding one \
         changes neither side of the inequality.",
        Tuple(height),
        points_listed(periods)
    ));
}

fn spelled(end: &Rational) -> String {
    format!("{}/{}", end.numerator(), end.denominator())
}

/// Which fractions a point stands for.
fn classes_sentence(Classes { modulus, form }: &Classes) -> String {
    if modulus.is_one() {
        return "a point $x$ stands for any fraction $k/h(x)$".into();
    }
    format!(
        "up to the mirror, a point $x$ stands for the fractions $k/h(x)$ with \
         $k \\equiv {} \\cdot x \\pmod{{{modulus}}}$",
        Tuple(form)
    )
}

/// Why a generator fits at neither end: its nearest fractions have other determinants.
fn misfit_sentences(
    classes: &Classes,
    [low, high]: &[Rational; 2],
    misfit: &Point,
    height: &[Integer],
) -> String {
    let h = dot(height, misfit);
    let q = &classes.modulus;
    let class = dot(&classes.form, misfit);
    // The greatest k of the class below the lower end; the next one is above the upper end.
    let under = (low * &h).ceil() - 1u8;
    let below = &under - ((&under - class) % q + q) % q;
    let above = &below + q;
    let det = |k: &Integer, end: &Rational| {
        k * Integer::from(end.denominator().clone()) - &h * end.numerator()
    };
    format!(
        "The sequence then grows from ${}$ to ${}$, and no further generator up to the height ${h}$ \
         extends it. But the generator ${}$ has that height, and its nearest fractions are \
         ${below}/{h}$ and ${above}/{h}$. They lie outside the ends, with the determinants ${}$ and \
         ${}$ against them, so it is neither a sum of terms nor the next one.",
        spelled(low),
        spelled(high),
        Tuple(misfit),
        -det(&below, low),
        det(&above, high)
    )
}

/// The proof that the Bézout test fails with every neighbour.
pub(super) fn by_periods(no: &Periods, generators: &Generators, wording: &mut Wording) {
    write_opening(&no.height, generators, wording);
    let neighbours: Vec<Point> = no.neighbours.iter().map(|q| q.generator.clone()).collect();
    wording.say(format!(
        "{THEOREM} Take $P = {}$. Modulo the periods, $Q$ is {}{}.",
        Tuple(&no.least),
        if neighbours.len() > 1 { "one of " } else { "" },
        points_listed(&neighbours)
    ));
    wording.proof.elements.insert(no.least.clone());
    wording.proof.elements.extend(neighbours);
    for Neighbour { generator, pairing } in &no.neighbours {
        let start = format!("With $Q = {}$,", Tuple(generator));
        let text = match pairing {
            Pairing::Sublattice { index } => {
                format!("{start} they span only a sublattice of index ${index}$.")
            }
            Pairing::Misfit {
                classes,
                ends,
                generator,
            } => {
                wording.proof.elements.insert(generator.clone());
                format!(
                    "{start} {}. {}",
                    classes_sentence(classes),
                    misfit_sentences(classes, ends, generator, &no.height)
                )
            }
            Pairing::Slopes { cases: None, .. } => {
                format!("{start} the slopes are those of an earlier case, or their mirror image.")
            }
            Pairing::Slopes { classes, .. } => format!(
                "{start} {}. {SLOPES} The classes give $u$ and $v$ on the axes where $g$ vanishes.",
                classes_sentence(classes)
            ),
        };
        wording.say(text);
        if let Pairing::Slopes {
            classes,
            cases: Some(cases),
        } = pairing
        {
            write_cases(cases, Some(classes), generators, wording);
        }
    }
}

/// The proof that a gap differs from an element by periods.
pub(super) fn by_shifted_element(
    no: &ShiftedElement,
    generators: &Generators,
    wording: &mut Wording,
) {
    write_opening(&no.height, generators, wording);
    let summands = no.summands.iter().map(|(generator, _)| generator.clone());
    wording.proof.elements.extend(summands);
    let term = |(generator, times): &(Point, Integer)| match times.is_one() {
        true => Tuple(generator).to_string(),
        false => format!("{times} \\times {}", Tuple(generator)),
    };
    let terms: Vec<String> = no.summands.iter().map(term).collect();
    let element = if terms.is_empty() {
        "0".into()
    } else {
        terms.join(" + ")
    };
    for gap in &no.witness.gaps {
        wording.proof.gaps.insert(gap.clone());
        wording.say(format!(
            "The point ${}$ differs from the element ${element}$ by an integer combination of the \
             periods, so it is a solution. {}",
            Tuple(gap),
            witnessed(&no.witness)
        ));
    }
}
