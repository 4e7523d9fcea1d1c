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

#[cfg(test)]
mod tests {
    use super::*;
    use Deduction::{Cases, Form, Identity};

    fn bounded(form: &[i64], low: i64, high: i64) -> Bounded {
        Bounded {
            form: form.iter().map(|&c| c.into()).collect(),
            low: low.into(),
            high: high.into(),
        }
    }

    fn weights(terms: &[(usize, i64)]) -> Vec<(usize, Integer)> {
        terms.iter().map(|&(i, w)| (i, w.into())).collect()
    }

    #[test]
    fn a_range_is_empty_only_past_its_end() {
        assert!(proves_empty(vec![bounded(&[1], 1, 0)], &[]));
        assert!(!proves_empty(vec![bounded(&[1], 0, 0)], &[]));
        assert!(!proves_empty(Vec::new(), &[]));
    }

    #[test]
    fn an_identity_rounds_inwards_and_keeps_the_old_range() {
        for sign in [1, -1] {
            let proof = [Identity(weights(&[(0, -3), (1, sign)]))];
            for low in -10..10 {
                for high in low..10 {
                    let known = vec![bounded(&[1], -2, 1), bounded(&[3 * sign], low, high)];
                    let has_point = (-2..=1).any(|x| (low..=high).contains(&(3 * sign * x)));
                    assert_eq!(proves_empty(known, &proof), !has_point);
                }
            }
        }
    }

    #[test]
    fn only_a_true_identity_with_a_negative_first_weight_counts() {
        // The last range is empty, so each proof whose step passes is valid.
        let known = [&[1, 0][..], &[0, 1], &[1, 1], &[1], &[1, 0, 1]].map(|f| bounded(f, 0, 1));
        let known = [&known[..], &[bounded(&[1, 0], 1, 0)]].concat();
        let cases: [(&[(usize, i64)], bool); 9] = [
            (&[(0, -1), (1, -1), (2, 1)], true),
            (&[(0, 1), (1, 1), (2, -1)], false),
            (&[(0, 0)], false),
            (&[(0, -1), (2, 1)], false),
            (&[(0, -2), (1, -1), (2, 1)], false),
            (&[(0, -1), (3, 1)], false),
            (&[(0, -1), (4, 1)], false),
            (&[(0, -1), (6, 1)], false),
            (&[], false),
        ];
        for (terms, expected) in cases {
            let new_form = Form(known[0].form.clone(), weights(terms));
            for step in [Identity(weights(terms)), new_form] {
                assert_eq!(proves_empty(known.clone(), &[step]), expected, "{terms:?}");
            }
        }
        assert!(!proves_empty(known, &[Identity(weights(&[(6, -1)]))]));
    }

    #[test]
    fn each_value_of_the_last_form_needs_a_proof() {
        // 2x + 3y = total, with 0 ≤ x ≤ 1 and −1 ≤ y ≤ 1.
        let case = vec![Identity(weights(&[(0, -2), (1, 1), (2, -3)]))];
        let proves = |total: i64, cases: &[Vec<Deduction>]| {
            let sum = bounded(&[2, 3], total, total);
            let known = vec![bounded(&[1, 0], 0, 1), sum, bounded(&[0, 1], -1, 1)];
            proves_empty(known, &[Cases(cases.to_vec())])
        };
        let all = vec![case; 3];
        let proved: Vec<i64> = (-4..=6).filter(|&total| proves(total, &all)).collect();
        assert_eq!(proved, [-4, -2, 1, 4, 6]);
        assert!(!proves(1, &all[..2]));
        for skipped in 0..3 {
            let mut some = all.clone();
            some[skipped].clear();
            assert!(!proves(1, &some));
        }
        assert!(!proves_empty(Vec::new(), &[Cases(Vec::new())]));
    }
}
