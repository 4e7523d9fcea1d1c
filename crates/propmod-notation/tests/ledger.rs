//! Nothing is dropped or guessed in silence, and clean input gives no note.

mod common;

use propmod::Budget;
use propmod_notation::Role::{Gaps, Generators};
use propmod_notation::{Format, Ledger, Note, ReadError, Reader, Style, reports};
use proptest::prelude::*;

use common::{cases, seeded, semigroup_after, spelled};

/// The minimal generators of what a text gives after a flag, and the notes on it.
fn read(flag: &str, text: &str) -> Result<(String, Vec<Note>), ReadError> {
    let (budget, ledger) = (Budget::default(), Ledger::default());
    let semigroup = semigroup_after(Reader::new(&budget).with_ledger(&ledger), flag, text);
    let notes = ledger.take();
    assert!(semigroup.is_ok() || notes.is_empty(), "{text}");
    Ok((spelled(&semigroup?.generators(&budget)?), notes))
}

#[test]
fn dropped_cases() {
    let mut wrong = Vec::new();
    for line in include_str!("cases/dropped.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let found = read(
            case["flag"].as_str().unwrap_or(""),
            case["text"].as_str().unwrap(),
        );
        let expected = case["generators"]
            .to_string()
            .replace("],[", " ")
            .replace(['[', ']'], "");
        let must = case["must"].as_str().unwrap();
        let is_right = match &found {
            Ok((generators, _)) if *generators == expected => true,
            Ok((_, notes)) => must.ends_with("say") && !notes.is_empty(),
            Err(_) => must.contains("refuse"),
        };
        if !is_right {
            wrong.push(format!("{line}: {found:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// The two files have the format of [`cases`]. A text must give no note, unless `?` and a part
/// of the note follow its generators.
#[test]
fn each_text_is_clean_noted_or_refused() {
    let mut wrong = Vec::new();
    let files = [
        include_str!("cases/ledger.txt"),
        include_str!("cases/operations.txt"),
    ];
    for case in files.into_iter().flat_map(cases) {
        let found = read(case.flag, case.text)
            .map(|(generators, notes)| (generators, Note::summary(&notes)))
            .map_err(|error| error.to_string());
        let is_right = match (&found, case.expected.split_once(" ? ")) {
            (Ok((generators, None)), _) => generators == case.expected,
            (Ok((generators, Some(note))), Some((expected, part))) => {
                generators == expected && note.contains(part)
            }
            (Ok(_), None) => false,
            (Err(message), _) => case
                .expected
                .strip_prefix("! ")
                .is_some_and(|cause| message.contains(cause)),
        };
        if !is_right {
            wrong.push(format!("{:?}: {found:?}", case.text));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn our_own_output_gives_no_note() {
    let budget = Budget::default();
    for text in [
        "<2,3>",
        "<3,4,5>",
        "<10,11,12,13,27>",
        r"N^2 \ {(1,0)}",
        "11x + 15y mod 110 <= 3x + 6y",
    ] {
        let semigroup = Reader::new(&budget).expression(text).unwrap();
        let answer = semigroup.check(&budget).unwrap();
        let generators = semigroup.generators(&budget).unwrap();
        let outputs = [
            ("--gaps", reports::gaps(&semigroup, &budget).unwrap()),
            (
                "--generators",
                reports::points("generators", generators.clone()),
            ),
            ("", reports::answer(answer, semigroup.dimension())),
        ];
        for (flag, report) in &outputs {
            for &(_, format) in Format::NAMES {
                let written = report.render(format, Style::default()).unwrap();
                let expected = (spelled(&generators), Vec::new());
                assert_eq!(read(flag, &written), Ok(expected), "{written}");
            }
        }
    }
}

#[test]
fn a_batch_checks_or_notes_its_other_fields() {
    let (budget, ledger) = (Budget::default(), Ledger::default());
    let reader = Reader::new(&budget).with_ledger(&ledger);
    let notes = |fields: &str| {
        let line = format!(r#"{{"generators": [3, 5], {fields}}}"#);
        let outcome = reader.batch_line(&line).semigroup;
        (outcome.is_ok(), ledger.take())
    };
    let (is_read, first) = notes(r#""weight": 1"#);
    assert!(is_read && first.len() == 1);
    assert_eq!(notes(r#""weight": [2, 3]"#), (true, first));
    let clean = r#""name": 7, "author": "A", "genus": 4, "minimal_generators": [5, 3]"#;
    assert_eq!(notes(clean), (true, Vec::new()));
    for refused in [
        r#""genus": 5"#,
        r#""conductor": 6"#,
        r#""cone": [[1]]"#,
        r#""more_gaps": [1]"#,
    ] {
        assert_eq!(
            notes(&format!(r#""weight": 1, {refused}"#)),
            (false, Vec::new()),
            "{refused}"
        );
    }
}

#[test]
fn a_costly_invariant_is_noted_and_not_checked() {
    let (budget, ledger) = (Budget::default(), Ledger::default());
    let text = r#"{"generators": [9000011, 11000027, 13000027, 17000023, 17500013], "genus": 1}"#;
    Reader::new(&budget)
        .with_ledger(&ledger)
        .semigroup(text, Generators)
        .unwrap();
    assert!(
        Note::summary(&ledger.take())
            .unwrap()
            .contains("did not confirm `genus`")
    );
}

#[test]
fn a_way_out_leaves_no_note() {
    let (budget, ledger) = (Budget::default(), Ledger::default());
    let reader = Reader::new(&budget).with_ledger(&ledger);
    let counted = reader
        .with_size_line(Some(true))
        .semigroup("3\n1\n2\n4\n", Gaps)
        .unwrap();
    assert_eq!(spelled(&counted.generators(&budget).unwrap()), "3 5 7");
    let plane = reader.with_dimension(Some(2));
    for text in ["10 123\n11 457\n", "n,value\n1,6\n2,9\n", "1,3,\n2,1"] {
        assert_eq!(
            plane.semigroup(text, Generators).unwrap().dimension(),
            2,
            "{text}"
        );
    }
    assert_eq!(ledger.take(), []);
}

#[test]
fn a_triangle_may_be_in_columns() {
    let budget = Budget::default();
    let reader = Reader::new(&budget);
    let in_rows = reader
        .triangle("(0,0), (10,0), (330/49, 880/147)", "55/4")
        .unwrap();
    let in_columns = reader
        .with_columns(Some(true))
        .triangle("[0, 10, 330/49; 0, 0, 880/147]", "55/4");
    assert_eq!(in_columns.as_ref(), Ok(&in_rows));
    let in_pairs = reader
        .with_columns(Some(true))
        .triangle("(0,0), (10,0), (330/49, 880/147)", "55/4");
    assert_eq!(in_pairs, Ok(in_rows));
}

/// Lines in which `@` stands for a number.
const LINES: &[&str] = &[
    "@",
    "@, 3",
    "(@, 1)",
    "[@]",
    "k = @",
    "Others: @",
    "Others: (@, 1)",
    "more = [@, 2]",
    "Also take @ into account.",
    "Table @",
    "gens += [@]",
    "gens[2] := @;",
    "genus = @",
    "Shift by @:",
    "gap> Add(l, @);",
    "gap> Foo(@);\n1",
    "AperyList(s, @)",
    "{\"shift\": @}",
    "apery = [@]",
];

/// Fields of the same kind, each of which goes behind an opening bracket.
const FIELDS: &[&str] = &[
    "\"shift\": @, ",
    "more := [@], ",
    "\"genus\": @, ",
    "\"remark\": \"add @\", ",
    "\"meta\": {\"k\": @}, ",
];

/// Each text that has one more line, field or column, in which `@` stands for a number.
fn with_insertions(text: &str) -> Vec<String> {
    let mut texts = Vec::new();
    let lines: Vec<&str> = text.lines().collect();
    for index in 0..=lines.len() {
        for line in LINES {
            texts.push(
                [&lines[..index], &[line], &lines[index..]]
                    .concat()
                    .join("\n"),
            );
        }
    }
    for (index, _) in text.match_indices(['{', '(']) {
        let (before, after) = text.split_at(index + 1);
        // The names that LaTeX takes in braces are layout.
        if ["\\label{", "\\end{", "}{"]
            .iter()
            .any(|start| before.ends_with(start))
        {
            continue;
        }
        texts.extend(FIELDS.iter().map(|field| [before, field, after].concat()));
    }
    for delimiter in [",", " ", "\t", ";"] {
        for name in ["@", "weight"] {
            let cell = |index| if index == 0 { name } else { "@" };
            let rows = lines
                .iter()
                .enumerate()
                .map(|(index, line)| [line, delimiter, cell(index)].concat());
            texts.push(rows.collect::<Vec<_>>().join("\n"));
        }
    }
    // What a comment or a type line holds needs no account.
    let is_idle = |line: &str| {
        let before = &line[..line.find('@').unwrap_or(0)];
        ["#", "%", "//", "dtype:", "o1 :"]
            .iter()
            .any(|mark| before.contains(mark))
    };
    texts.retain(|changed| changed.contains('@') && !changed.lines().any(is_idle));
    texts
}

/// The texts of all notations that are read, each with its flag.
fn valid_texts() -> Vec<(&'static str, &'static str)> {
    let files = [
        include_str!("cases/notations.txt"),
        include_str!("cases/ledger.txt"),
    ];
    let all = files.into_iter().flat_map(cases);
    all.filter(|case| !case.expected.starts_with('!'))
        .map(|case| (case.flag, case.text))
        .collect()
}

/// The semigroup of a text as it was given, with its redundant generators, and the notes on it.
fn described(flag: &str, text: &str) -> Option<(propmod::Description, Vec<Note>)> {
    let (budget, ledger) = (Budget::default(), Ledger::default());
    let semigroup = semigroup_after(Reader::new(&budget).with_ledger(&ledger), flag, text).ok()?;
    Some((semigroup.description(), ledger.take()))
}

proptest! {
    #![proptest_config(seeded(2))]

    // No semigroup of the cases has an invariant of this size.
    #[test]
    fn no_number_is_dropped_in_silence(number in 41..99u32) {
        let mut silent = Vec::new();
        for (flag, text) in valid_texts() {
            let (semigroup, notes) = described(flag, text).unwrap();
            // Where there is a note already, the number may hide behind it.
            if !notes.is_empty() {
                continue;
            }
            for template in with_insertions(text) {
                let changed = template.replace('@', &number.to_string());
                if described(flag, &changed) == Some((semigroup.clone(), Vec::new())) {
                    silent.push(changed);
                }
            }
        }
        assert!(silent.is_empty(), "{}: {:#?}", silent.len(), &silent[..silent.len().min(40)]);
    }
}
