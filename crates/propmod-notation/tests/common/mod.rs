//! What the tests of the reader share.

// Each test uses only some of it.
#![allow(dead_code)]

use propmod::{Point, Points, Semigroup};
use propmod_notation::Role::{Gaps, Generators};
use propmod_notation::{ReadError, Reader};
use proptest::test_runner::{Config, RngSeed};

/// Points with commas between their coordinates and blanks between each other: `0,1 1,0`.
pub fn spelled(points: &Points) -> String {
    let spell = |point: Point| {
        let coordinates: Vec<String> = point.iter().map(ToString::to_string).collect();
        coordinates.join(",")
    };
    let spellings: Vec<String> = points.iter().map(spell).collect();
    spellings.join(" ")
}

/// So many random cases, which are the same in every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1906),
        failure_persistence: None,
        ..Config::default()
    }
}

/// The semigroup that a text gives after a flag of the command line.
pub fn semigroup_after(reader: Reader, flag: &str, text: &str) -> Result<Semigroup, ReadError> {
    match flag {
        "--gaps" => reader.semigroup(text, Gaps),
        "--generators" => reader.semigroup(text, Generators),
        "--columns" => reader.with_columns(Some(true)).semigroup(text, Generators),
        "--small-elements" => reader.small_elements(text),
        _ => reader.expression(text),
    }
}

/// A text of a file of cases.
pub struct Case {
    pub flag: &'static str,
    pub text: &'static str,
    /// The generators, or `!` and a part of the message.
    pub expected: &'static str,
}

/// In such a file, a line `=== flag => generators` or `=== flag => ! cause` says what the
/// texts under it give. A line `---` stands between two texts.
pub fn cases(file: &'static str) -> Vec<Case> {
    let mut cases = Vec::new();
    for group in file.split("\n=== ").skip(1) {
        let (head, texts) = group.split_once('\n').unwrap();
        let (flag, expected) = head.split_once("=>").unwrap();
        for text in texts.split("\n---\n") {
            cases.push(Case {
                flag: flag.trim(),
                text,
                expected: expected.trim(),
            });
        }
    }
    cases
}
