//! Checks a proof that no integer point keeps some linear forms within their bounds.

use dashu_int::ops::DivEuclid;

use crate::arithmetic::Integer;
use crate::lattice::{Bounded, Deduction};

/// The bounds that an identity gives its first form, or `None` if it is no identity.
///
/// It says that −w times that form, for a negative weight w, is the weighted sum of the others. A
/// form has integer values, so its bounds are rounded inwards.
fn implied(form: &[Integer], identity: &[(usize, Integer)], known: &[Bounded]) -> Option<Bounded> {
    let ((_, weight), others) = identity.split_first()?;
    let scale = -weight;
    let mut rest: Vec<Integer> = form.iter().map(|c| c * weight).collect();
    let [mut low, mut high] = [Integer::ZERO, Integer::ZERO];
    for (number, weight) in others {
        let other = known
            .get(*number)
            .filter(|other| other.form.len() == form.len())?;
        for (sum, c) in rest.iter_mut().zip(&other.form) {
            *sum += c * weight;
        }
        let ends = [&other.low * weight, &other.high * weight];
        low += ends.iter().min()?;
        high += ends.iter().max()?;
    }
    (scale > Integer::ZERO && rest.iter().all(Integer::is_zero)).then(|| Bounded {
        form: form.to_vec(),
        low: -(-low).div_euclid(&scale),
        high: high.div_euclid(&scale),
    })
}

/// Whether the proof leads to a form with no value, in every case.
pub(crate) fn proves_empty(mut known: Vec<Bounded>, proof: &[Deduction]) -> bool {
    for deduction in proof {
        match deduction {
            Deduction::Identity(identity) => {
                let first = identity.first().map_or(usize::MAX, |(number, _)| *number);
                let found = known
                    .get(first)
                    .and_then(|old| implied(&old.form, identity, &known));
                let Some(found) = found else { return false };
                let old = &mut known[first];
                old.low = found.low.max(old.low.clone());
                old.high = found.high.min(old.high.clone());
            }
            Deduction::Form(form, identity) => match implied(form, identity, &known) {
                Some(found) => known.push(found),
                None => return false,
            },
            Deduction::Cases(cases) => return proves_each_case(known, cases),
        }
    }
    known.iter().any(|bounded| bounded.low > bounded.high)
}

/// Whether there is a valid proof for each value of the last form.
fn proves_each_case(mut known: Vec<Bounded>, cases: &[Vec<Deduction>]) -> bool {
    let Some(Bounded { form, low, high }) = known.pop() else {
        return false;
    };
    let proves_case = |(count, case): (usize, &Vec<Deduction>)| {
        let mut known = known.clone();
        known.push(Bounded {
            form: form.clone(),
            low: &low + count,
            high: &low + count,
        });
        proves_empty(known, case)
    };
    &low + cases.len() > high && cases.iter().enumerate().all(proves_case)
}
