//! Certificates for a few semigroups whose answers are known. No certificate may prove the
//! opposite.
#![no_main]
#![allow(deprecated)]

use propmod_notation::{Certificate, Reader, Role, decode};

const SEMIGROUPS: [(&str, Role, bool); 6] = [
    ("[[0,1],[1,0],[1,1]]", Role::Gaps, false),
    ("[[0,1],[1,0]]", Role::Gaps, true),
    ("[1,2,3,5]", Role::Gaps, false),
    ("[3,5]", Role::Generators, true),
    ("[1]", Role::Generators, true),
    (
        "[4,6,1000000000000000000000000000001]",
        Role::Generators,
        false,
    ),
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (budget, text) = (propmod_fuzz::budget(), decode(bytes));
    let reader = Reader::new(&budget);
    for n in [1, 2] {
        let Ok(Certificate::Whole(answer)) = reader.certificate(&text, n) else {
            continue;
        };
        for (list, role, is_yes) in SEMIGROUPS {
            let verdict = reader
                .semigroup(list, role)
                .unwrap()
                .verify(&answer, &budget);
            assert!(answer.is_yes() == is_yes || !verdict.is_ok_and(|verdict| verdict.is_valid()));
        }
    }
});
