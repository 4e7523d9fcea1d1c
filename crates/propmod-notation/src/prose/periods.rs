//! A no by periods in words: why g is known, and what goes wrong modulo the periods.

use propmod::{
    Classes, Integer, Neighbour, Pairing, Periods, Point, Rational, ShiftedElement, Tuple,
};

use super::Paragraph;
use super::argument::{AxisFacts, SLOPES, cases_paragraphs};
use super::markup::{axis_formula, inequality_formula};
use super::wording::Wording;

/// So many periods are named.
const SHOWN: usize = 8;

const THEOREM: &str = "By the theorem on periods, the generators stand for a Bézout sequence: \
    increasing fractions $k/h$, each with the determinant $1$ against the next, whose denominators \
    $h$ are the heights. A generator $P$ of least positive height has a neighbour $Q$ in it, which \
    is a lowest generator that is no multiple of $P$ modulo the periods. These two and the periods \
    span all integer points.";

/// What the words need to know of the generators.
#[derive(Clone, Debug)]
pub(crate) struct Setting {
    pub axes: AxisFacts,
    /// The generators of height 0 on the face.
    pub periods: Vec<Point>,
}

fn dot(form: &[Integer], point: &[Integer]) -> Integer {
    form.iter().zip(point).map(|(c, x)| c * x).sum()
}

/// Such as "a, b and c".
fn listed(mut items: Vec<String>) -> String {
    let Some(last) = items.pop() else {
        return String::new();
    };
    match items.is_empty() {
        true => last,
        false => format!("{} and {last}", items.join(", ")),
    }
}

fn axes_named(axes: &[usize], dimension: usize) -> String {
    let names = listed(
        axes.iter()
            .map(|&axis| axis_formula(axis, dimension))
            .collect(),
    );
    format!(
        "the {names} {}",
        if axes.len() == 1 { "axis" } else { "axes" }
    )
}

fn points_named(points: &[Point]) -> String {
    let mut names: Vec<String> = points
        .iter()
        .take(SHOWN)
        .map(|p| format!("${}$", Tuple(p)))
        .collect();
    if points.len() > SHOWN {
        names.push("the other generators of height $0$".into());
    }
    listed(names)
}

impl Setting {
    pub fn new(generators: &[Point], height: &[Integer], axes: AxisFacts) -> Self {
        let is_on_face = |axis: usize| axes.level.contains(&axis) || !height[axis].is_zero();
        let lies_on_face =
            |a: &Point| (0..a.len()).all(|axis| a[axis].is_zero() || is_on_face(axis));
        let is_period = |a: &&Point| lies_on_face(a) && dot(height, a).is_zero();
        let periods = generators.iter().filter(is_period).cloned().collect();
        Self { axes, periods }
    }

    /// The supposition, why it fixes g, and what the periods are.
    fn opening(&self, height: &[Integer]) -> Vec<String> {
        let n = height.len();
        let level = &self.axes.level;
        let mut text = String::from(
            "Suppose that $f \\cdot x \\bmod b \\le g \\cdot x$ defines $S$. An element $x$ has \
             $g \\cdot x \\ge 0$. If $g \\cdot x > 0$, then $p + kx$ is an element for every point \
             $p$ and all large $k$.",
        );
        if !level.is_empty() {
            text += &format!(
                " The generators do not allow that along {}, so $g$ vanishes there.",
                axes_named(level, n)
            );
        }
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
        let periods = format!(
            "So $g \\cdot x$ is a multiple of the height $h(x) = {} \\cdot x$. The periods, which are \
             the generators of height $0$, are {}. The remainder is $0$ at each, so adding one \
             changes neither side of the inequality.",
            Tuple(height),
            points_named(&self.periods)
        );
        vec![text, periods]
    }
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
        "up to the mirror $k \\mapsto -k$, a point $x$ stands for the fractions $k/h(x)$ with \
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
pub(super) fn by_periods(no: &Periods, setting: &Setting) -> Vec<Paragraph> {
    let mut words = setting.opening(&no.height);
    let neighbours: Vec<Point> = no.neighbours.iter().map(|q| q.generator.clone()).collect();
    words.push(format!(
        "{THEOREM} Take $P = {}$. Modulo the periods, $Q$ is {}{}.",
        Tuple(&no.least),
        if neighbours.len() > 1 { "one of " } else { "" },
        listed(
            neighbours
                .iter()
                .map(|q| format!("${}$", Tuple(q)))
                .collect()
        )
    ));
    let mut paragraphs: Vec<Paragraph> = words.into_iter().map(Into::into).collect();
    // All cases share one wording, so that no number is given twice.
    let mut wording = Wording::default();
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
            } => format!(
                "{start} {}. {}",
                classes_sentence(classes),
                misfit_sentences(classes, ends, generator, &no.height)
            ),
            Pairing::Slopes { cases: None, .. } => {
                format!("{start} the slopes are those of an earlier case, or their mirror image.")
            }
            Pairing::Slopes { classes, .. } => format!(
                "{start} {}. {SLOPES} The classes give $u$ and $v$ on the axes where $g$ vanishes.",
                classes_sentence(classes)
            ),
        };
        paragraphs.push(text.into());
        if let Pairing::Slopes {
            classes,
            cases: Some(cases),
        } = pairing
        {
            paragraphs.extend(cases_paragraphs(
                cases,
                Some(classes),
                &setting.axes,
                &mut wording,
            ));
        }
    }
    paragraphs
}

/// The proof that a gap differs from an element by periods.
pub(super) fn by_shifted_element(no: &ShiftedElement, setting: &Setting) -> Vec<Paragraph> {
    let mut words = setting.opening(&no.height);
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
        words.push(format!(
            "The point ${}$ differs from the element ${element}$ by an integer combination of the \
             periods, so it is a solution. But it is a gap: ${}$ holds at every generator on its \
             axes, and fails wherever one of those is subtracted from it within the orthant.",
            Tuple(gap),
            inequality_formula(&no.witness.inequality)
        ));
    }
    words.into_iter().map(Into::into).collect()
}
