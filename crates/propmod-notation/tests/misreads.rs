//! The field's own expressions are read, and no text is taken for another semigroup.

use propmod::{Budget, Points, Semigroup};
use propmod_notation::Role::{Gaps, Generators};
use propmod_notation::{ReadError, Reader};
use proptest::prelude::*;

/// The minimal generators of what a text gives after a flag, as `0,1 1,0`.
fn read(flag: &str, text: &str) -> Result<String, ReadError> {
    let budget = Budget::default();
    let reader = Reader::new(&budget);
    let semigroup = match flag {
        "--gaps" => reader.semigroup(text, Gaps),
        "--generators" => reader.semigroup(text, Generators),
        "--columns" => reader.with_columns(Some(true)).semigroup(text, Generators),
        "--small-elements" => reader.small_elements(text),
        _ => reader.expression(text),
    }?;
    Ok(spelled(&semigroup.generators(&budget)?))
}

fn spelled(points: &Points) -> String {
    let row = |point: propmod::Point| {
        point
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
            .join(",")
    };
    points.iter().map(row).collect::<Vec<_>>().join(" ")
}

#[test]
fn pasted_cases() {
    let lines = include_str!("cases/pasted.jsonl").lines();
    for line in lines {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let found = read(
            case["flag"].as_str().unwrap_or(""),
            case["text"].as_str().unwrap(),
        );
        let expected = case["generators"]
            .to_string()
            .replace("],[", " ")
            .replace(['[', ']'], "");
        match (case["must"].as_str().unwrap(), found) {
            ("read" | "read or refuse", Ok(found)) => assert_eq!(found, expected, "{line}"),
            ("refuse" | "read or refuse", Err(error)) => {
                assert!(error.to_string().ends_with('^'), "{line}")
            }
            (_, found) => panic!("{line}: {found:?}"),
        }
    }
}

/// In `cases/notations.txt`, a line `=== flag => generators` or `=== flag => ! cause` says what the
/// texts under it give. A line `---` stands between two texts.
fn texts() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    let groups = include_str!("cases/notations.txt").split("\n=== ").skip(1);
    groups.flat_map(|group| {
        let (head, texts) = group.split_once('\n').unwrap();
        let (flag, expected) = head.split_once("=>").unwrap();
        texts
            .split("\n---\n")
            .map(move |text| (flag.trim(), text, expected.trim()))
    })
}

#[test]
fn each_notation_is_read_or_refused_with_its_cause() {
    let is_wrong = |(flag, text, expected): (&str, &str, &str)| {
        let found = read(flag, text).map_err(|error| error.to_string());
        let is_right = match (expected.strip_prefix('!'), &found) {
            (Some(cause), Err(message)) => message.contains(cause.trim()),
            (None, Ok(generators)) => generators == expected,
            _ => false,
        };
        (!is_right).then(|| {
            format!(
                "{flag} {text:?}: {}",
                found.unwrap_or_else(|message| message)
            )
        })
    };
    let wrong: Vec<String> = texts().filter_map(is_wrong).collect();
    assert!(
        texts().count() > 150 && wrong.is_empty(),
        "{}",
        wrong.join("\n")
    );
}

/// Notations with `@` around their data. In it, G stands for the generators, H for the gaps, E for
/// the small elements, P for generators in the plane, and A, B and C for coefficients.
const TEMPLATES: [(&str, &str); 30] = [
    ("--generators", "@G@"),
    ("--generators", "gens = @G@"),
    ("--generators", "@[ G ]@"),
    ("--generators", "%1 = @[ G ]@"),
    ("--generators", "Example\n@{ G }@"),
    ("--generators", "In[1]:= gens = @{ G }@ ;"),
    ("--generators", "sage: L = @[ G ]@"),
    ("--generators", "@np.array ( [ G ] )@"),
    ("--generators", "@FrobeniusNumber [ { G } ]@"),
    ("--generators", "@[ P ]@"),
    ("--generators", "@AffineSemigroup ( [ P ] )@"),
    ("--gaps", "@{ H }@"),
    ("--gaps", "H(S) = @\\{ H \\}@"),
    ("--gaps", "gap> Gaps(s);\n@[ H ]@"),
    ("--gaps", "{ \"gaps\" : @[ H ]@ }"),
    ("--small-elements", "@E@"),
    ("", "@< G >@"),
    ("", "@< G > / 2@"),
    ("", "Let $S = @\\langle G \\rangle@$ be a semigroup."),
    ("", "gap> s := @NumericalSemigroup ( G )@ ;"),
    ("", "@NumericalSemigroupByGaps ( [ H ] )@"),
    ("", "@{ E , → }@"),
    ("", "@N \\ { H }@"),
    ("", "@\\mathbb{N} \\setminus \\{ H \\}@"),
    ("", "@S ( A , B , C )@"),
    ("", "@A * x mod B <= C x@"),
    ("", "@( A * x + y ) % B <= C * x + 2 * y@"),
    ("", "@Mod [ A n , B ] <= C n@"),
    ("", "@\\{ x \\in \\mathbb{N} : A x \\bmod B \\le C x \\}@"),
    ("", "@[ [ A , 1 ] , B , [ C , 2 ] ]@"),
];

/// A template filled in. A blank stands between any two tokens of the data.
fn filled(template: &str, generators: &[u32], [a, b, c]: [u32; 3]) -> [String; 3] {
    let budget = Budget::default();
    let semigroup =
        Semigroup::from_generators(&Points::from_numbers(generators.to_vec()).unwrap(), &budget)
            .unwrap();
    let list = |points: Points| spelled(&points).replace(' ', " , ");
    let gaps = semigroup.gaps(&budget).unwrap().to_points().unwrap();
    let conductor = u32::try_from(semigroup.frobenius(&budget).unwrap()).unwrap() + 1;
    let elements = (0..=conductor).filter(|&x| semigroup.contains(&[x.into()], &budget).unwrap());
    let points: Vec<String> = generators
        .iter()
        .map(|x| format!("[ {x} , {} ]", 40 - x))
        .collect();
    let fill = |token| match token {
        "G" => list(semigroup.generators(&budget).unwrap()),
        "H" => list(gaps.clone()),
        "E" => list(Points::from_numbers(elements.clone()).unwrap()),
        "P" => points.join(" , "),
        "A" => a.to_string(),
        "B" => b.to_string(),
        "C" => c.to_string(),
        _ => str::to_owned(token),
    };
    let [before, data, after] = template.split('@').collect::<Vec<_>>()[..] else {
        panic!("{template}")
    };
    [
        before.into(),
        data.split(' ').map(fill).collect::<Vec<_>>().join(" "),
        after.into(),
    ]
}

/// Calls have no blank before their bracket.
fn tight(text: &str) -> String {
    text.replace("array (", "array(")
        .replace("Number [", "Number[")
}

fn examples() -> impl Strategy<Value = (&'static str, [String; 3])> {
    let generators = (3..12u32, 12..30u32).prop_map(|(m, other)| vec![m, m + 1, other + 1]);
    let coefficients = (5..40u32, 20..49u32, 1..4u32).prop_map(|(a, half, c)| [a, 2 * half + 1, c]);
    let template = prop::sample::select(&TEMPLATES[..]);
    (template, generators, coefficients).prop_map(|((flag, template), generators, coefficients)| {
        (flag, filled(template, &generators, coefficients))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1906),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_line_break_changes_nothing_in_silence((flag, parts) in examples()) {
        let text = tight(&parts.concat());
        let expected = read(flag, &text)?;
        for (index, _) in text.match_indices([' ', '(', '[']) {
            let broken = format!("{}\n{}", &text[..index], text[index..].trim_start());
            if let Ok(found) = read(flag, &broken) {
                prop_assert_eq!(&found, &expected, "{}", broken);
            }
        }
    }

    #[test]
    fn nothing_around_the_data_is_dropped((flag, [before, data, after]) in examples()) {
        let around = [
            ("2 * (", ")"), ("(", ") * 3"), ("2(", ")"), ("(", ") + 1"), ("(", ")^2"), ("-(", ")"),
            ("(", ") / 97"), ("(", ") mod 5"), ("(", ") % 5"), ("(", ") // 5"), ("(", ") x N"),
            ("(", ") \\cap <2, 99>"), ("(", ") ∪ {2}"), ("(", ")_2"), ("(", ")[1]"), ("(", ").pop()"),
            ("(", ") // Rest"), ("Closure(", ")"), ("twice (", ")"), ("f[", "]"), ("\\overline{", "}"),
            ("2 *\n(", ")"), ("(", ")\n* 2"), ("(", ") *\n2"), ("N \\ (N \\ ", ")"),
        ];
        let expected = read(flag, &tight(&[&*before, &data, &after].concat()))?;
        for (left, right) in around {
            let text = tight(&[&*before, left, &data, right, &after].concat());
            prop_assert_ne!(read(flag, &text).ok(), Some(expected.clone()), "{}", text);
        }
    }

    #[test]
    fn every_digit_counts((flag, [before, data, after]) in examples(), step in 1..9u8) {
        let budget = Budget::default();
        let reader = Reader::new(&budget);
        let description = |data: &str| {
            let text = tight(&[&*before, data, &after].concat());
            let semigroup = match flag {
                "--gaps" => reader.semigroup(&text, Gaps),
                "--generators" => reader.semigroup(&text, Generators),
                "--small-elements" => reader.small_elements(&text),
                _ => reader.expression(&text),
            };
            semigroup.map(|semigroup| semigroup.description())
        };
        // Different semigroups can have the same quotient.
        prop_assume!(!data.contains('/'));
        let expected = description(&data)?;
        for (index, digit) in data.bytes().enumerate().filter(|(_, byte)| byte.is_ascii_digit()) {
            let other = (digit - b'0' + step) % 10;
            let changed = format!("{}{other}{}", &data[..index], &data[index + 1..]);
            prop_assert_ne!(description(&changed).ok(), Some(expected.clone()), "{}", changed);
        }
    }
}
