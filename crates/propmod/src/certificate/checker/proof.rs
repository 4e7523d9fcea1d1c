//! Checks the proof of a no.
//!
//! Suppose that u and v define S, with 0 ≤ uᵢ < 1. They satisfy the axioms, and one of the two rows
//! of every split. So they satisfy all rows on the path to some leaf, and then also the sum at that
//! leaf, which is false.

use super::{Rejection, Verdict, reject};
use crate::arithmetic::Integer;
use crate::budget::Budget;
use crate::certificate::{Direction, Proof, Sign, Step};
use crate::error::Result;
use crate::point::{Point, Tuple};

/// Σ coefficient·unknown ≤ bound, or < bound. Unknown i is uᵢ, and unknown n + i is vᵢ.
pub(crate) struct ProofRow {
    terms: Vec<(usize, Integer)>,
    strict: bool,
    bound: Integer,
}

impl ProofRow {
    pub(super) fn at_most(terms: Vec<(usize, Integer)>, bound: Integer) -> Self {
        Self {
            terms,
            strict: false,
            bound,
        }
    }
}

/// 0 ≤ uᵢ < 1.
fn range_of(axis: usize) -> [ProofRow; 2] {
    [
        ProofRow::at_most(vec![(axis, Integer::NEG_ONE)], Integer::ZERO),
        ProofRow {
            terms: vec![(axis, Integer::ONE)],
            strict: true,
            bound: Integer::ONE,
        },
    ]
}

/// The axioms of version 1: for each axis its range, and vᵢ ≤ uᵢ.
pub(crate) fn axioms_for_finitely_many_gaps(n: usize) -> Vec<ProofRow> {
    let order = |i: usize| {
        ProofRow::at_most(
            vec![(n + i, Integer::ONE), (i, Integer::NEG_ONE)],
            Integer::ZERO,
        )
    };
    (0..n)
        .flat_map(|i| range_of(i).into_iter().chain([order(i)]))
        .collect()
}

/// The same without vᵢ ≤ uᵢ, which may fail with infinitely many gaps. Its row is 0 ≤ 0.
pub(crate) fn axioms_for_any_gaps(n: usize) -> Vec<ProofRow> {
    let idle = || ProofRow::at_most(Vec::new(), Integer::ZERO);
    (0..n)
        .flat_map(|i| range_of(i).into_iter().chain([idle()]))
        .collect()
}

/// The axioms of version 2: the range of each axis, and then directions at points of Nⁿ.
pub(crate) fn axioms_with(directions: &[Direction], n: usize) -> Vec<ProofRow> {
    let row = |Direction { point, sign }: &Direction| {
        let factor = if *sign == Sign::NotNegative { -1 } else { 1 };
        let terms = point
            .iter()
            .enumerate()
            .flat_map(|(i, c)| [(i, c * factor), (n + i, -c * factor)]);
        ProofRow {
            terms: terms.collect(),
            strict: *sign == Sign::Negative,
            bound: Integer::ZERO,
        }
    };
    (0..n)
        .flat_map(range_of)
        .chain(directions.iter().map(row))
        .collect()
}

/// The two rows of a split.
fn cases(point: &Point, k: &Integer, is_gap: bool) -> [ProofRow; 2] {
    let u = 0;
    let v = point.len();
    let row = |first: usize, sign: i8, bound: Integer| {
        let nonzero = point.iter().enumerate().filter(|(_, c)| !c.is_zero());
        ProofRow {
            terms: nonzero.map(|(i, c)| (first + i, c * sign)).collect(),
            strict: is_gap,
            bound,
        }
    };
    if is_gap {
        [row(u, 1, k.clone()), row(v, -1, -k)]
    } else {
        [row(v, 1, k.clone()), row(u, -1, -k - 1u8)]
    }
}

/// Why the weighted sum is no contradiction, if it is none.
fn fault_of_sum(rows: &[ProofRow], sum: &[(usize, Integer)], n: usize) -> Option<String> {
    let mut left = vec![Integer::ZERO; 2 * n];
    let mut right = Integer::ZERO;
    let mut strict = false;
    for (number, weight) in sum {
        let Some(row) = rows.get(*number) else {
            return Some(format!("there is no row {number} on this path"));
        };
        if *weight <= Integer::ZERO {
            return Some(format!("the weight {weight} is not positive"));
        }
        for (unknown, coefficient) in &row.terms {
            left[*unknown] += coefficient * weight;
        }
        right += &row.bound * weight;
        strict |= row.strict;
    }
    if let Some(unknown) = left.iter().position(|c| !c.is_zero()) {
        return Some(format!(
            "{}{} does not cancel",
            ["u", "v"][unknown / n],
            unknown % n + 1
        ));
    }
    let is_false = right < Integer::ZERO || (strict && right.is_zero());
    (!is_false).then(|| {
        format!(
            "the sum is 0 {} {right}, which is true",
            if strict { "<" } else { "<=" }
        )
    })
}

/// Checks a proof from some axioms. `is_known` tells whether a point of Nⁿ is known to be a gap
/// (if its flag is set) or an element.
pub(crate) fn check(
    proof: &Proof,
    n: usize,
    axioms: Vec<ProofRow>,
    mut is_known: impl FnMut(&Point, bool) -> Result<bool>,
    budget: &Budget,
) -> Result<Verdict> {
    let mut rows = axioms;
    // The second cases that are still to come, each with the number that its row will take.
    let mut pending: Vec<(usize, ProofRow)> = Vec::new();
    let mut complete = false;
    for (number, step) in (1..).zip(&proof.steps) {
        budget.poll(number)?;
        let fail = |reason: String| {
            Ok(Verdict::Rejected(Rejection {
                step: Some(number),
                reason,
            }))
        };
        if complete {
            return fail("the proof goes on after its last case".into());
        }
        match step {
            Step::Gap { point, k } | Step::Element { point, k } => {
                let is_gap = matches!(step, Step::Gap { .. });
                if point.len() != n || point.iter().any(|c| *c < Integer::ZERO) {
                    return fail(format!("{} is not a point of N^{n}", Tuple(point)));
                }
                if !is_known(point, is_gap)? {
                    return fail(format!(
                        "{} is not {}",
                        Tuple(point),
                        if is_gap { "a gap" } else { "an element" }
                    ));
                }
                let [first, second] = cases(point, k, is_gap);
                pending.push((rows.len(), second));
                rows.push(first);
            }
            Step::Sum(sum) => {
                if let Some(reason) = fault_of_sum(&rows, sum, n) {
                    return fail(reason);
                }
                match pending.pop() {
                    Some((place, row)) => {
                        rows.truncate(place);
                        rows.push(row);
                    }
                    None => complete = true,
                }
            }
        }
    }
    if complete {
        Ok(Verdict::Valid)
    } else {
        reject(format!(
            "the proof ends after step {} with cases still open",
            proof.steps.len()
        ))
    }
}
