//! The lattice of some generators that include one on each axis, through its characters.
//!
//! A character is a form χ with χ·a ≡ 0 modulo D at every generator, where D is a common multiple
//! of those on the axes. The characters form a group that is isomorphic to the quotient of Zⁿ by the lattice.

use dashu_int::ops::ExtendedGcd;

use crate::affine::generated::on_axis;
use crate::arithmetic::{Integer, dot, gcd, inverse, modulo};
use crate::budget::Budget;
use crate::error::Result;
use crate::point::Point;

type Form = Vec<Integer>;

pub(super) enum Quotient {
    /// The lattice is that of f·x ≡ 0 modulo b.
    Cyclic { f: Form, b: Integer },
    /// These forms map it onto the square of the integers modulo `modulus`.
    NotCyclic { modulus: Integer, forms: [Form; 2] },
}

/// s·one + t·other modulo `period`.
fn combined(
    s: &Integer,
    one: &[Integer],
    t: &Integer,
    other: &[Integer],
    period: &Integer,
) -> Form {
    one.iter()
        .zip(other)
        .map(|(a, c)| modulo(&(s * a + t * c), period))
        .collect()
}

/// Generators of the group of characters.
fn characters(
    generators: &[Point],
    period: &Integer,
    dimension: usize,
    budget: &Budget,
) -> Result<Vec<Form>> {
    let unit = |axis| {
        (0..dimension)
            .map(|other| Integer::from(other == axis))
            .collect()
    };
    let mut characters: Vec<Form> = (0..dimension).map(unit).collect();
    for a in generators {
        budget.check()?;
        // Euclid's algorithm leaves only the first character nonzero at a; a multiple of that vanishes.
        let (first, others) = characters.split_at_mut(1);
        let first = &mut first[0];
        let value = |character: &Form| modulo(&dot(character, a), period);
        for other in others.iter_mut().filter(|other| !value(other).is_zero()) {
            let [p, q] = [value(first), value(other)];
            let (divisor, s, t) = (&p).gcd_ext(&q);
            let divisor = Integer::from(divisor);
            let vanishing = combined(&(-q / &divisor), first, &(p / &divisor), other, period);
            *first = combined(&s, first, &t, other, period);
            *other = vanishing;
        }
        let order = period / gcd([&value(first), period]);
        *first = combined(&order, first, &Integer::ZERO, first, period);
    }
    Ok(characters)
}

/// A vector y with form·y ≡ 1 modulo m, for a form that has no factor in common with m.
fn preimage_of_one(form: &[Integer], m: &Integer) -> Form {
    let mut y = vec![Integer::ZERO; form.len()];
    let mut divisor = m.clone();
    for (axis, c) in form.iter().enumerate() {
        let (next, s, t) = (&divisor).gcd_ext(c);
        y.iter_mut().for_each(|y| *y = modulo(&(&*y * &s), m));
        y[axis] = t;
        divisor = next.into();
    }
    y
}

pub(super) fn quotient(
    generators: &[Point],
    dimension: usize,
    budget: &Budget,
) -> Result<Quotient> {
    let on_axes = (0..dimension).map(|axis| gcd(&on_axis(generators, axis)));
    let period = on_axes.fold(Integer::ONE, |lcm, d| &lcm / gcd([&lcm, &d]) * d);
    let characters = characters(generators, &period, dimension, budget)?;
    let content = |form: &Form| gcd(form.iter().chain([&period]));
    // A character of greatest order. Each prime rules out at most one class of the factor t.
    let mut best = characters[0].clone();
    for other in &characters[1..] {
        let goal = gcd([&content(&best), &content(other)]);
        while content(&best) != goal {
            budget.check()?;
            best = combined(&Integer::ONE, &best, &Integer::ONE, other, &period);
        }
    }
    let primitive = |form: &Form| {
        let content = content(form);
        (
            form.iter().map(|c| c / &content).collect::<Form>(),
            &period / content,
        )
    };
    let (f, b) = primitive(&best);
    let y = preimage_of_one(&f, &b);
    for other in &characters {
        // What is left of another character vanishes at y, where f is 1, so the two are independent.
        let multiple = -dot(other, &y) / content(&best);
        let (form, modulus) = primitive(&combined(&Integer::ONE, other, &multiple, &best, &period));
        if !modulus.is_one() {
            let f = f.iter().map(|c| modulo(c, &modulus)).collect();
            return Ok(Quotient::NotCyclic {
                modulus,
                forms: [f, form],
            });
        }
    }
    // Any unit times f has the same kernel, and this one makes a coefficient 1.
    let unit = f
        .iter()
        .find_map(|c| inverse(c, &b))
        .unwrap_or(Integer::ONE);
    Ok(Quotient::Cyclic {
        f: combined(&unit, &f, &Integer::ZERO, &f, &b),
        b,
    })
}
