//! Why the generators of a numerical semigroup form no Bézout sequence.
//!
//! In a Bézout sequence, neighbours a/p < a′/p′ have a′p − ap′ = 1. So a numerator x can stand
//! before a first term a/p only if xp ≡ −1 modulo a, and after a last term a/p only if xp ≡ 1. The
//! argument shows both remainders for the generator x that fits at neither end.

use propmod::{Budget, Integer, Misfit, Points, Rational, Result, Semigroup};

use super::WordedProof;
use super::markup::{axes_named, listed, on_axis};

const THEOREM: &str = "A Bézout sequence is a list of fractions in which neighbours $a/p < c/q$ \
    have $cp - aq = 1$. By a theorem of Rosales, García-Sánchez and Urbano-Blanco, the minimal \
    generators of a proportionally modular semigroup in $\\mathbb{N}$, up to any size, are the \
    numerators of such a sequence, and the greatest stands at an end.";

/// A sequence with more terms than this between its ends is shown by its ends alone.
const SHOWN: usize = 8;

/// A term as a fraction, even if its denominator is 1.
fn spelled(term: &Rational) -> String {
    format!("{}/{}", term.numerator(), term.denominator())
}

/// The sequence from `first` to `last`, for mathematics mode.
fn spelled_sequence(first: &Rational, inner: &[Rational], last: &Rational) -> String {
    let mut terms = vec![spelled(first)];
    if inner.len() <= SHOWN {
        terms.extend(inner.iter().map(spelled));
    } else {
        terms.push("\\dots".into());
    }
    terms.push(spelled(last));
    terms.join(" < ")
}

/// The congruence that gives xp modulo a, for the end a/p of a sequence.
fn congruence(x: &Integer, end: &Rational) -> String {
    let a = end.numerator();
    let p = Integer::from(end.denominator().clone());
    let remainder = x * &p % a;
    format!("${x} \\times {p} \\equiv {remainder} \\pmod{{{a}}}$")
}

/// The claim and the proof for a misfit that was checked against `semigroup`, which is the part on
/// an axis of a semigroup of this dimension.
pub(crate) fn bezout_argument(
    semigroup: &Semigroup,
    misfit: &Misfit,
    axis: usize,
    dimension: usize,
    budget: &Budget,
) -> Result<WordedProof> {
    let (mut numbers, mut sentences) = sentences(semigroup, misfit, budget)?;
    numbers.sort();
    let mut place = String::new();
    if dimension > 1 {
        place = format!(" on {}", axes_named(&[axis], dimension));
        let restriction = format!("An inequality for it would give one for its part{place}.");
        sentences.insert(0, restriction);
    }
    Ok(WordedProof {
        claim: format!(
            "No proportionally modular semigroup has {} as its least minimal generators{place}.",
            listed(numbers.iter().map(|number| format!("${number}$")))
        ),
        paragraphs: sentences.into_iter().map(Into::into).collect(),
        elements: numbers
            .iter()
            .map(|x| on_axis(x, axis, dimension))
            .collect(),
        ..WordedProof::default()
    })
}

/// The minimal generators up to the misfit, and why they form no sequence.
fn sentences(
    semigroup: &Semigroup,
    misfit: &Misfit,
    budget: &Budget,
) -> Result<(Vec<Integer>, Vec<String>)> {
    let x = &misfit.generator;
    let generators = match semigroup.given_generators() {
        Some(given) => given.concat(),
        None => semigroup.generators(budget)?.iter().flatten().collect(),
    };
    let smaller = Points::from_numbers(generators.iter().filter(|other| *other < x).cloned())?;
    let of_smaller = Semigroup::from_generators(&smaller, budget)?;
    let sequence = if of_smaller.has_finitely_many_gaps() {
        of_smaller.bezout_sequence(budget)?
    } else {
        None
    };
    // As x is the least misfit, the smaller generators do form a sequence. If it lacks two ends, it
    // is the least generator alone, and x fails to be its neighbour by a common divisor.
    let Some([first, inner @ .., last]) = sequence.as_deref() else {
        let least = &generators[0];
        let reason = format!(
            "So the two least are neighbours, and coprime. But ${least}$ and ${x}$ are not."
        );
        return Ok((vec![least.clone(), x.clone()], vec![THEOREM.into(), reason]));
    };
    let terms = [first, last].into_iter().chain(inner);
    let numbers = terms.map(Rational::numerator).chain([x]).cloned().collect();
    let sequence = spelled_sequence(first, inner, last);
    let at_first = congruence(x, first);
    let at_last = congruence(x, last);
    let sentences = vec![
        THEOREM.into(),
        format!(
            "The mirror $a/p \\mapsto a/(a - p)$ reverses a sequence and keeps its numerators. Up \
             to that, and to adding one integer to every $p/a$, the generators below ${x}$ have \
             only the sequence ${sequence}$."
        ),
        format!(
            "To stand before the first term $a/p$, the numerator ${x}$ would need \
             ${x}p \\equiv -1 \\pmod{{a}}$, but {at_first}. To stand after the last, it would need \
             the remainder $1$, but {at_last}."
        ),
    ];
    Ok((numbers, sentences))
}
