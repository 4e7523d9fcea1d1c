//! The field's own expressions are read, and no text is taken for another semigroup.

mod common;

use propmod::{Budget, Points, Semigroup};
use propmod_notation::{ReadError, Reader};
use proptest::prelude::*;

use common::{Case, cases, seeded, semigroup_after, spelled};

/// The semigroup that a text gives after a flag of the command line.
fn semigroup(flag: &str, text: &str) -> Result<Semigroup, ReadError> {
    let budget = Budget::default();
    semigroup_after(Reader::new(&budget), flag, text)
}

/// The minimal generators of what a text gives after a flag, as `0,1 1,0`.
fn read(flag: &str, text: &str) -> Result<String, ReadError> {
    let generators = semigroup(flag, text)?.generators(&Budget::default())?;
    Ok(spelled(&generators))
}

/// Each line of `cases/pasted.jsonl` says whether its text must be read, refused, or either.
#[test]
fn pasted_cases() {
    let lines = include_str!("cases/pasted.jsonl").lines();
    for line in lines {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let flag = case["flag"].as_str().unwrap_or("");
        let found = read(flag, case["text"].as_str().unwrap());
        // `[[0,1],[1,0]]` becomes `0,1 1,0`.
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

#[test]
fn each_notation_is_read_or_refused_with_its_cause() {
    let cases = cases(include_str!("cases/notations.txt"));
    assert!(cases.len() > 150, "the file was not split into its cases");
    let mut wrong = Vec::new();
    for Case {
        flag,
        text,
        expected,
    } in cases
    {
        let found = read(flag, text).map_err(|error| error.to_string());
        let is_right = match (expected.strip_prefix('!'), &found) {
            (Some(cause), Err(message)) => message.contains(cause.trim()),
            (None, Ok(generators)) => generators == expected,
            _ => false,
        };
        if !is_right {
            let (Ok(outcome) | Err(outcome)) = found;
            wrong.push(format!("{flag} {text:?}: {outcome}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// Asserts that a text is refused with a message that holds `cause`.
fn assert_refused(flag: &str, text: &str, cause: &str) {
    let message = read(flag, text).expect_err(text).to_string();
    assert!(message.contains(cause), "{text}: {message}");
}

#[test]
fn two_axes_cannot_have_one_variable() {
    for text in [
        "{(a, A) in N^2 : 3a + 2A mod 7 <= a + A}",
        "{(x, x) : 3x mod 7 <= x}",
        "{(n1, n_1) : 3n1 mod 7 <= n_1}",
    ] {
        assert_refused("", text, "named twice");
    }
}

#[test]
fn a_space_cannot_have_two_exponents() {
    assert_refused("", r"N2^3 \ {(0,0,1)}", "two exponents");
    assert_refused("", "{(x, y) in N3^2 : 3x + y mod 7 <= x}", "two exponents");
}

#[test]
fn no_field_of_a_record_hides_another() {
    let coefficients = r#""f": [3], "b": 11, "g": [1]"#;
    let quotient = r#""generators": [7, 9], "divisor": 4"#;
    let record = |one: &str, other: &str| format!("{{{one}, {other}}}");
    for one in [coefficients, quotient] {
        assert_refused("", &record(one, r#""gaps": [1]"#), "differs");
        assert_refused(
            "",
            &record(one, r#""inequality": "3x mod 7 <= x""#),
            "differs",
        );
    }
    assert_refused("", &record(coefficients, quotient), "differs");
    assert_refused(
        "",
        &record(coefficients, r#""divisor": 2"#),
        "a divisor needs",
    );
    let agreeing = record(quotient, r#""gaps": [1, 2, 3, 5, 6, 10]"#);
    assert_eq!(read("", &agreeing).unwrap(), "4 7 9");
}

#[test]
fn a_vector_of_r_needs_all_its_lines() {
    let whole = " [1] 7 8\n [3] 9 10 # more\n [5] 11";
    assert_eq!(read("--generators", whole).unwrap(), "7 8 9 10 11");
    assert_refused("--generators", "[3] 9 10\n[5] 11", "shortened");
    assert_refused("--generators", "[1] 7 8\n[5] 11", "shortened");
}

/// Flags, each with a notation that has `@` around its data. In the data, G stands for the
/// generators, H for the gaps, E for the small elements, P for generators in the plane, and A, B
/// and C for coefficients.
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

/// A template filled in.
#[derive(Debug)]
struct Example {
    flag: &'static str,
    before: &'static str,
    /// A blank stands between any two of its tokens.
    data: String,
    after: &'static str,
}

impl Example {
    /// The whole text, with other data in the place of its own.
    fn text_with(&self, data: &str) -> String {
        let text = [self.before, data, self.after].concat();
        // These calls allow no blank before their bracket.
        text.replace("array (", "array(")
            .replace("Number [", "Number[")
    }
}

/// The data of a template, with numbers in the place of its letters.
fn filled(data: &str, generators: &[u32], [a, b, c]: [u32; 3]) -> String {
    let budget = Budget::default();
    let numbers = Points::from_numbers(generators.to_vec()).unwrap();
    let semigroup = Semigroup::from_generators(&numbers, &budget).unwrap();
    let list = |points: Points| spelled(&points).replace(' ', " , ");
    let gaps = semigroup.gaps(&budget).unwrap().to_points().unwrap();
    let conductor = u32::try_from(semigroup.frobenius(&budget).unwrap()).unwrap() + 1;
    let elements = (0..=conductor).filter(|&x| semigroup.contains(&[x.into()], &budget).unwrap());
    // Points on one line are all minimal generators, so each of their digits counts.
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
    let tokens: Vec<String> = data.split(' ').map(fill).collect();
    tokens.join(" ")
}

fn examples() -> impl Strategy<Value = Example> {
    // Two generators in a row leave finitely many gaps.
    let generators = (3..12u32, 12..30u32).prop_map(|(m, other)| vec![m, m + 1, other + 1]);
    let coefficients = (5..40u32, 20..49u32, 1..4u32).prop_map(|(a, half, c)| [a, 2 * half + 1, c]);
    let template = prop::sample::select(&TEMPLATES[..]);
    (template, generators, coefficients).prop_map(|((flag, template), generators, coefficients)| {
        let (before, rest) = template.split_once('@').unwrap();
        let (data, after) = rest.split_once('@').unwrap();
        let data = filled(data, &generators, coefficients);
        Example {
            flag,
            before,
            data,
            after,
        }
    })
}

/// What may stand to the left and to the right of the data, and changes its meaning.
const SURROUNDINGS: &[(&str, &str)] = &[
    ("2 * (", ")"),
    ("(", ") * 3"),
    ("2(", ")"),
    ("(", ") + 1"),
    ("(", ")^2"),
    ("-(", ")"),
    ("(", ") / 97"),
    ("(", ") mod 5"),
    ("(", ") % 5"),
    ("(", ") // 5"),
    ("(", ") x N"),
    ("(", ") \\cap <98, 99>"),
    ("(", ") ∪ <2, 99>"),
    ("(", ")_2"),
    ("(", ")[1]"),
    ("(", ").pop()"),
    ("(", ") // Rest"),
    ("Closure(", ")"),
    ("twice (", ")"),
    ("f[", "]"),
    ("\\overline{", "}"),
    ("2 *\n(", ")"),
    ("(", ")\n* 2"),
    ("(", ") *\n2"),
    ("N \\ (N \\ ", ")"),
];

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_line_break_changes_nothing_in_silence(example in examples()) {
        let text = example.text_with(&example.data);
        let expected = read(example.flag, &text)?;
        for (index, _) in text.match_indices([' ', '(', '[']) {
            let broken = format!("{}\n{}", &text[..index], text[index..].trim_start());
            if let Ok(found) = read(example.flag, &broken) {
                prop_assert_eq!(&found, &expected, "{}", broken);
            }
        }
    }

    #[test]
    fn nothing_around_the_data_is_dropped(example in examples()) {
        let Example { flag, data, .. } = &example;
        let expected = read(flag, &example.text_with(data))?;
        for (left, right) in SURROUNDINGS {
            let text = example.text_with(&format!("{left}{data}{right}"));
            prop_assert_ne!(read(flag, &text).ok(), Some(expected.clone()), "{}", text);
        }
    }

    #[test]
    fn every_digit_counts(example in examples(), step in 1..9u8) {
        let Example { flag, data, .. } = &example;
        let description = |data: &str| {
            semigroup(flag, &example.text_with(data)).map(|found| found.description())
        };
        // Different semigroups can have the same quotient.
        prop_assume!(!data.contains('/'));
        let expected = description(data)?;
        for (index, digit) in data.bytes().enumerate().filter(|(_, byte)| byte.is_ascii_digit()) {
            let other = (digit - b'0' + step) % 10;
            let changed = format!("{}{other}{}", &data[..index], &data[index + 1..]);
            prop_assert_ne!(description(&changed).ok(), Some(expected.clone()), "{}", changed);
        }
    }
}
