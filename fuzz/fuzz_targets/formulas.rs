//! Inequalities, intervals, triangles and checkpoints. An inequality that is read must print as one
//! that reads the same.
#![no_main]

use propmod::Limit;
use propmod_notation::{Reader, decode, read_progress};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (budget, text) = (propmod_fuzz::budget(), decode(bytes));
    let (reader, roomy) = (
        Reader::new(&budget),
        propmod::Budget::default().with_limit(Limit::Digits, 1 << 20),
    );
    for inequality in [
        reader.inequality(&text),
        reader.intervals(&text),
        reader.half_spaces(&text),
        reader.triangle(&text, "9"),
    ]
    .into_iter()
    .flatten()
    {
        assert_eq!(
            Reader::new(&roomy).inequality(&inequality.to_string()),
            Ok(inequality)
        );
    }
    drop(read_progress(&text));
});
