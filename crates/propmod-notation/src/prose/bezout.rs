//! Why the generators of a numerical semigroup form no Bézout sequence.

use propmod::{Budget, Integer, Misfit, Points, Rational, Result, Semigroup};

const THEOREM: &str = "By a theorem of Rosales, García-Sánchez and Urbano-Blanco, the \
    minimal generators of a proportionally modular numerical semigroup, up to any size, \
    are the numerators of a Bézout sequence, and the greatest stands at an end.";

/// A longer sequence is shown by its ends.
const SHOWN: usize = 8;

fn spelled(term: &Rational) -> String {
    format!("{}/{}", term.numerator(), term.denominator())
}

/// The sentences for a misfit that was checked against the numerical semigroup `line`.
pub(crate) fn bezout_argument(
    line: &Semigroup,
    misfit: &Misfit,
    budget: &Budget,
) -> Result<Vec<String>> {
    let x = &misfit.generator;
    let generators = match line.given_generators() {
        Some(given) => given.concat(),
        None => line.generators(budget)?.iter().flatten().collect(),
    };
    let smaller = Points::from_numbers(generators.iter().filter(|other| *other < x).cloned())?;
    let smaller = Semigroup::from_generators(&smaller, budget)?;
    let sequence = if smaller.has_finitely_many_gaps() {
        smaller.bezout_sequence(budget)?
    } else {
        None
    };
    let Some([first, inner @ .., last]) = sequence.as_deref() else {
        let least = &generators[0];
        return Ok(vec![
            THEOREM.into(),
            format!(
                "So the two least are neighbours, and coprime. But ${least}$ and ${x}$ are not."
            ),
        ]);
    };
    let inner = match inner.len() {
        ..=SHOWN => inner.iter().map(|term| spelled(term) + " < ").collect(),
        _ => "\\dots < ".to_owned(),
    };
    let [left, right] = [first, last].map(|end| {
        let product = x * Integer::from(end.denominator().clone());
        format!(
            "${x} \\times {} \\equiv {} \\pmod{{{}}}$",
            end.denominator(),
            product % end.numerator(),
            end.numerator()
        )
    });
    Ok(vec![
        THEOREM.into(),
        format!(
            "Up to the mirror, those below ${x}$ have only the sequence ${} < {inner}{}$.",
            spelled(first),
            spelled(last)
        ),
        format!(
            "To stand first, ${x}$ would need the remainder $-1$, but {left}. To stand \
             last, it would need $1$, but {right}."
        ),
    ])
}
