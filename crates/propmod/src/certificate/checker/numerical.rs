//! Checks answers in dimension one without a list of gaps.
//!
//! It rests on a theorem of Rosales, García-Sánchez and Urbano-Blanco: a numerical semigroup is
//! proportionally modular exactly when its minimal generators can be arranged as the x of fractions
//! k/x that increase with determinant 1 between neighbours, the x falling and then rising. It is
//! then the set of x with an integer in [vx, ux], where v and u are the first and last fraction.

use dashu_int::ops::ExtendedGcd;

use super::{Verdict, reject, residue};
use crate::affine::Inequality;
use crate::arithmetic::{Integer, Rational};
use crate::budget::Budget;
use crate::certificate::{Misfit, Quotient};
use crate::error::Result;

/// The numbers v ≤ u.
type Slopes = (Rational, Rational);

fn fraction(k: &Integer, x: &Integer) -> Rational {
    Rational::from_parts_signed(k.clone(), x.clone())
}

fn slopes(inequality: &Inequality) -> Slopes {
    let f = &inequality.f()[0];
    let b = inequality.b();
    let g = &inequality.g()[0];
    (fraction(&(f - g), b), fraction(f, b))
}

/// The slopes of increasing positive generators with gcd 1, or the first that cannot be placed.
/// The greatest minimal generator stands at an end, so the smaller ones have their places already.
fn arrange<'a>(generators: &'a [Integer], budget: &Budget) -> Result<Result<Slopes, &'a Integer>> {
    let first = &generators[0];
    let Some(second) = generators.iter().find(|x| !(*x % first).is_zero()) else {
        return Ok(Ok((Rational::ZERO, Rational::ONE)));
    };
    let (divisor, s, t) = first.gcd_ext(second);
    if !divisor.is_one() {
        return Ok(Err(second));
    }
    let mut v = fraction(&-t, first);
    let mut u = fraction(&s, second);
    for x in generators.iter().filter(|x| *x > second) {
        budget.check()?;
        let low = &v * x;
        let high = &u * x;
        let above = low.ceil();
        let below = high.floor();
        if above <= below {
            continue; // x is a sum of smaller generators
        }
        // A neighbour k/x of a/c has |k − xa/c| = 1/c.
        if (low - &below) * v.denominator() == Rational::ONE {
            v = fraction(&below, x);
        } else if (&above - high) * u.denominator() == Rational::ONE {
            u = fraction(&above, x);
        } else {
            return Ok(Err(x));
        }
    }
    Ok(Ok((v, u)))
}

/// Σ ⌊slope·x⌋ over 1 ≤ x ≤ n, by counting the lattice points under the line in both directions.
fn sum_of_floors(slope: &Rational, n: &Integer, budget: &Budget) -> Result<Integer> {
    let mut a = slope.numerator().clone();
    let mut c = Integer::from(slope.denominator().clone());
    let mut n = n.clone();
    let mut sum = Integer::ZERO;
    let mut sign = 1i8;
    while !n.is_zero() {
        budget.check()?;
        let rest = residue(a.clone(), &c);
        let rows = &rest * &n / &c;
        // The points on the line itself are counted from both sides.
        sum += ((a - &rest) / &c * &n * (&n + 1u8) / 2u8
            + &n * &rows
            + if rest.is_zero() {
                Integer::ZERO
            } else {
                &n / &c
            })
            * sign;
        (a, c, n, sign) = (c, rest, rows, -sign);
    }
    Ok(sum)
}

/// The number of gaps. Up to x = 1/(u − v), each [vx, ux] holds one integer or none.
fn genus((v, u): &Slopes, budget: &Budget) -> Result<Integer> {
    let n = (Rational::ONE / (u - v)).ceil() - 1u8;
    Ok(-sum_of_floors(u, &n, budget)? - sum_of_floors(&-v, &n, budget)?)
}

/// Checks that the inequality has the given slopes' solutions. Both sets lie in that of the hull of
/// the two intervals, so equal counts of gaps make all three equal.
fn check_slopes(inequality: &Inequality, (v, u): Slopes, budget: &Budget) -> Result<Verdict> {
    let theirs = slopes(inequality);
    if theirs.0 >= theirs.1 && !(theirs.0.is_zero() && theirs.1.is_zero()) {
        return reject("the inequality has infinitely many gaps");
    }
    let count = |slopes: &Slopes| {
        if slopes.0 == slopes.1 {
            Ok(Integer::ZERO)
        } else {
            genus(slopes, budget)
        }
    };
    let expected = count(&(v.clone(), u.clone()))?;
    let found = count(&theirs)?;
    if expected != found {
        return reject(format!(
            "the inequality has {found} gaps, but the semigroup has {expected}"
        ));
    }
    for (v, u) in [(v.clone(), u.clone()), (-u, -v)] {
        let shift = u.floor();
        if count(&(
            (v - &shift).min(theirs.0.clone()),
            (u - shift).max(theirs.1.clone()),
        ))? == expected
        {
            return Ok(Verdict::Valid);
        }
    }
    reject("the inequality defines another semigroup of the same genus")
}

/// Checks a yes for the semigroup of `given`, which has finitely many gaps.
pub(crate) fn check_against_inequality(
    inequality: &Inequality,
    given: &Inequality,
    budget: &Budget,
) -> Result<Verdict> {
    check_slopes(inequality, slopes(given), budget)
}

/// Checks a yes for increasing positive generators with gcd 1.
pub(crate) fn check_against_generators(
    inequality: &Inequality,
    generators: &[Integer],
    budget: &Budget,
) -> Result<Verdict> {
    match arrange(generators, budget)? {
        Ok(slopes) => check_slopes(inequality, slopes, budget),
        Err(x) => reject(format!(
            "no inequality will do: the generator {x} fits at neither end of the Bézout sequence"
        )),
    }
}

/// Checks the reason of a no for increasing positive generators with gcd 1.
pub(crate) fn check_misfit(
    misfit: &Misfit,
    generators: &[Integer],
    budget: &Budget,
) -> Result<Verdict> {
    match arrange(generators, budget)? {
        Err(x) if *x == misfit.generator => Ok(Verdict::Valid),
        Err(x) => reject(format!(
            "the first generator that fits at neither end is {x}, not {}",
            misfit.generator
        )),
        Ok(_) => reject("the minimal generators do form a Bézout sequence"),
    }
}

/// The inequality of ⟨m, n⟩/d, or `None` unless m and n are coprime and all three are positive.
/// With sm + tn = 1, the semigroup ⟨m, n⟩ is smx mod mn ≤ x. Now put dx for x.
pub(crate) fn inequality_of(quotient: &Quotient) -> Option<Inequality> {
    let Quotient {
        generators: [m, n],
        divisor,
    } = quotient;
    if [m, n, divisor]
        .iter()
        .any(|number| **number <= Integer::ZERO)
    {
        return None;
    }
    let (common, s, _) = m.gcd_ext(n);
    let inequality = || Inequality::from_parts(vec![s * m * divisor], m * n, vec![divisor.clone()]);
    common.is_one().then(inequality)
}
