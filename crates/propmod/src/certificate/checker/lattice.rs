//! Checks a no that rests on the lattice L of the generators on the level axes.
//!
//! On those axes g is 0, so the solutions there are the natural points of the lattice K with
//! f·x ≡ 0 modulo b. They generate K, which holds b times each unit vector. So if the inequality
//! defines the semigroup, then L = K. Hence the quotient by L is cyclic, as f embeds it in Z/b,
//! and no natural point of L is a gap.

use super::axes::{GeneratorList, lies_on};
use super::span::Span;
use super::witness::fault_of_witness;
use super::{Verdict, reject, residue, value_at};
use crate::arithmetic::{Integer, gcd};
use crate::budget::Budget;
use crate::certificate::Witness;
use crate::error::Result;
use crate::point::Tuple;

/// Checks that the quotient by L is not cyclic.
///
/// Two forms that vanish on L modulo q map that quotient to (Z/q)². If their 2 × 2 minors are
/// together prime to q, the map is onto, and (Z/q)² is not cyclic for q > 1.
pub(super) fn check_not_cyclic(
    modulus: &Integer,
    forms: &[Vec<Integer>; 2],
    generators: &GeneratorList,
) -> Result<Verdict> {
    let level = generators.level_axes();
    let is_on_level =
        |form: &Vec<Integer>| form.len() == generators.dimension && lies_on(form, &level);
    if *modulus <= Integer::ONE || !forms.iter().all(is_on_level) {
        return reject("the forms must lie on the level axes, and their modulus must exceed 1");
    }
    for a in generators.on_face(&level) {
        let vanishes = |form: &Vec<Integer>| residue(value_at(form, a), modulus).is_zero();
        if !forms.iter().all(vanishes) {
            return reject(format!(
                "a form does not vanish at the generator {}",
                Tuple(a)
            ));
        }
    }
    let [one, other] = forms;
    let mut common_factor = modulus.clone();
    for &i in &level {
        for &j in &level {
            let minor = &one[i] * &other[j] - &one[j] * &other[i];
            common_factor = gcd([&common_factor, &minor]);
        }
    }
    if !common_factor.is_one() {
        return reject("the forms are not independent");
    }
    Ok(Verdict::Valid)
}

/// Checks that the one point of a witness is a gap, and lies in L.
pub(super) fn check_missing_point(
    witness: &Witness,
    generators: &GeneratorList,
    budget: &Budget,
) -> Result<Verdict> {
    if let Some(fault) = fault_of_witness(witness, generators, budget)? {
        return reject(fault);
    }
    let level = generators.level_axes();
    let lattice = Span::of(generators.on_face(&level), generators.dimension, budget)?;
    if let [gap] = &witness.gaps[..]
        && lattice.holds(gap)
    {
        return Ok(Verdict::Valid);
    }
    reject("the witness must have one gap, in the lattice of the generators on the level axes")
}
