//! Lists of points in any notation and encoding, and lines of a batch.
#![no_main]

use propmod_notation::{Reader, Role, decode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (budget, text) = (propmod_fuzz::budget(), decode(bytes));
    let dimension = Some(bytes.len() % 8).filter(|n| (1..4).contains(n));
    let reader = Reader::new(&budget)
        .with_dimension(dimension)
        .with_size_line([None, None, None, Some(true), Some(false)][bytes.len() % 5]);
    for read in [
        reader.semigroup(&text, Role::Gaps),
        reader.semigroup(&text, Role::Generators),
        reader.small_elements(&text),
        reader.expression(&text),
        reader.batch_line(&text).semigroup,
    ] {
        drop(read.map_err(|error| error.to_string()));
    }
    drop(reader.point(&text));
});
