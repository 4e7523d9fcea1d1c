//! Each notation reads as the clean list does, each fault is named, and what is written is read.

// The deprecated reader of certificates must keep working.
#![allow(deprecated)]

mod common;

use propmod::{Answer, Budget, Inequality, Limit, Point, Semigroup};
use propmod_notation::Role::{Gaps, Generators};
use propmod_notation::{Certificate, Format, Reader, Role, Style, decode, reports};
use proptest::prelude::*;

use common::{seeded, spelled};

/// The gaps or the minimal generators of a semigroup as `0,1 1,0`, or why they cannot be listed.
fn listed(semigroup: &Semigroup, role: Role) -> String {
    let budget = Budget::default();
    let points = match role {
        Gaps => semigroup.gaps(&budget).and_then(|gaps| gaps.to_points()),
        Generators => semigroup.generators(&budget),
    };
    match points {
        Ok(points) => spelled(&points),
        Err(error) => error.to_string(),
    }
}

/// The list that a text gives, or the message that refuses it.
fn read(text: &str, role: Role) -> String {
    match Reader::new(&Budget::default()).semigroup(text, role) {
        Ok(semigroup) => listed(&semigroup, role),
        Err(error) => error.to_string(),
    }
}

/// Asserts that each text gives the expected list, and shows all that do not.
fn all_read_as(expected: &str, role: Role, texts: &[&str]) {
    let mut wrong = Vec::new();
    for text in texts {
        let found = read(text, role);
        if found != expected {
            wrong.push((text, found));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn gaps_in_the_plane() {
    all_read_as(
        "0,1 1,0 3,0",
        Gaps,
        &[
            "[[0,1],[1,0],[3,0]]",
            "0 1\n1 0\n3 0\n",
            "(0, 1)\n(1, 0)\n(3, 0)\n",
            "(0,1), (1,0), (3,0)",
            "{\"dimension\": 2, \"name\": \"no. 7\", \"gaps\": [[0,1],[1,0],[3,0]]}",
            // GAP
            "gaps2 := [ [ 0, 1 ], [ 1, 0 ],\n  [ 3, 0 ] ];;\n",
            "gap> s2 := AffineSemigroup([[2,0],[5,0],[0,2],[0,3],[1,1],[2,1],[1,2]]);\n<Affine semigroup in 2 dimensional space, with 7 generators>\ngap> Genus(s2);\n3\ngap> Gaps(s2);\n[ [ 0, 1 ], [ 1, 0 ], \n  [ 3, 0 ] ]\ngap> ",
            "gap> h := [ [ 0, 1 ],\n> [ 1, 0 ], [ 3, 0 ] ];\n[ [ 0, 1 ], [ 1, 0 ], [ 3, 0 ] ]\n",
            "[ [ 0 .. 1 ], [ 1, 0 ], [ 3, 0 ] ] # 3 gaps",
            "AffineSemigroup(\"gaps\", [[0,1],[1,0],[3,0]]);",
            "s := AffineSemigroupByGaps( [[0,1],[1,0],[3,0]] );",
            // Mathematica
            "In[2]:= gaps = {{0, 1}, (* 2 (* more *) *) {1, 0},\n   {3, 0}};",
            "In[7]:= Holes[s1]\n\nOut[7]= {{0, 1}, {1, 0}, \n \n>    {3, 0}}\n",
            "In[1]:= mgs = {{0, 3}, {0, 4}};\nIn[2]:= gaps = {{0, 1}, {1, 0},\n        {3, 0}};\n\nIn[3]:= IsNnProportionallyModularSemigroup[mgs, gaps]\n\nOut[3]= {{163835/16384, 0}, {28367/2048, 0}}\n",
            "Out[3]//InputForm= List[List[0, 1], List[1, 0], List[3, 0]]",
            // Macaulay2, Sage, Python
            "i7 : holes S2\n\no7 = {{0, 1}, {1, 0}, {3,\n     ------------------------\n     0}}\n\no7 : List\n",
            "sage: L2 = [(0, 1), (1, 0),\n....: (3, 0)]\nsage: L2\n[(0, 1), (1, 0), (3, 0)]",
            ">>> sorted(S.gaps(2))\n[(0, 1), (1, 0), (3, 0)]\n>>> ",
            "{(1, 0), (0, 1), (3, 0),}",
            "[[0 1]\n [1 0]\n [3 0]]",
            "[[0. 1.]\n [1. 0.]\n [3. 0.]]",
            "[0 1]\n[1 0]\n[3 0]",
            "array([[0, 1],\n       [1, 0],\n       [3, 0]], dtype=int32)",
            "g = np.array([[0, 1], [1, 0], [3, 0]], dtype=np.int64)",
            "[(np.int64(0), np.int64(1)), (np.int64(1), np.int64(0)), (np.int64(3), np.int64(0))]",
            "# x1 x2\n0.000000000000000000e+00 1.000000000000000000e+00\n1.000000000000000000e+00 0.000000000000000000e+00\n3.000000000000000000e+00 0.000000000000000000e+00\n",
            // LaTeX and text from a PDF
            r"$\mathbb{N}^2\setminus S_1 = \{(0,1),(1,\,0), \\ (3,0)\}$.",
            "\\[\n\\begin{multlined}\n\\{\n(0, 1), (1, 0),\\\\\n (3, 0)\n\\}.\n\\end{multlined}\n\\]%",
            r"H(S) = \left\{ (0,1), (1,0), (3,0) \right\}.",
            "N2 \\ S = {(0, 1), (1, 0),\n(3, 0)}.",
            "Example 4 (2019)\n{(0,1), (1,0), (3,0)}",
            // Normaliz and 4ti2
            "3 2\n0 1\n1 0\n3 0\n",
            "3\n2\n0 1\n1 0\n3 0\n",
            "3 lattice points:\n 0 1\n 1 0\n 3 0\n",
            // Spreadsheets
            "x1,x2\r\n0,1\r\n1,0\r\n3,0\r\n,\r\n",
            "Gaps of S2 (genus 3);;\n;;\nx;y;\n0,0;1,0;\n1,0;0,0;\n3,0;0,0;\n;;\n",
            "sep=;\n\"0\";\"1\"\n\"1\";\"0\"\n\"3\";\"0\"",
            "Table 1\nfirst\tsecond\n0\t1\n1\t0\n3\t0\t\t\n",
            ",x,y\n0,0,1\n1,1,0\n2,3,0\n",
            "y,x\n1,0\n0,1\n0,3\n",
            "note;x2;;x1\nfirst;1;;0\n;0;;1\nlast one;0;;3\n",
            "```csv\n0,1\n1,0\n3,0\n```\n",
            ",0,1\n0,0,1\n1,1,0\n2,3,0\n",
            "0,1,\n1,0,\n3,0,\n",
            "0\u{a0}1\r1\u{202f}0\r3 0\r",
        ],
    );
}

#[test]
fn one_point_is_not_two_numbers() {
    all_read_as(
        "1,0",
        Gaps,
        &["[[1,0]]", "(1,0)", "1 0", "x,y\n1,0", "1,0\n"],
    );
}

#[test]
fn numbers() {
    all_read_as(
        "10 11 12 13 27",
        Generators,
        &[
            "10,11,12,13,27",
            "10 11 12 13 27",
            "10\n11\n12\n13\n27\n",
            "10, 11, 12,\n13, 27",
            "gens = 10, 11, 12, 13, 27;",
            "10;11;12;13;27",
            "[10,11,12,13,27]",
            "[[10],[11],[12],[13],[27]]",
            "(10, 11, 12, 13, 27)",
            "{10, 11, 12, 13, 2\\\n7}",
            "{10, 11, 12, 13, 2\\\n \n>   7}",
            r"S=\langle 10,11,12,13,27\rangle.",
            r"$\left\langle10,11,12,13,27\right\rangle$",
            "⟨10, 11, 12, 13, 27⟩",
            "<10,11,12,13,27>",
            "gap> s := NumericalSemigroup(10,11,12,13,27);\n<Numerical semigroup with 5 generators>\n",
            "gap> s := NumericalSemigroup([10,11,12,13,27,40]);;\ngap> Gaps(s);\n[ 1 .. 9 ]\n",
            "5 1\n10\n11\n12\n13\n27\n",
            "generator\n10\n11\n12\n13\n27\n",
        ],
    );
}

#[test]
fn ranges() {
    all_read_as(
        "1 3 5 7 9",
        Gaps,
        &[
            "[ 1, 3 .. 9 ]",
            "gap> Gaps(NumericalSemigroup(2,11));\n[ 1, 3 .. 9 ]\n",
            "NumericalSemigroupByGaps([1,3,5,7,9])",
        ],
    );
    all_read_as("1 2 3", Gaps, &["[ 1 .. 3 ]", "{1..3}"]);
}

#[test]
fn empty_lists() {
    all_read_as(
        "",
        Gaps,
        &[
            "",
            "[]",
            "[  ]",
            "{}",
            r"\{\}",
            "set()",
            "x,y\n",
            "{\"gaps\": []}",
        ],
    );
}

#[test]
fn faults_are_named_and_marked() {
    let cases = [
        ("[[0,1],[1,0], ...]", "shortened"),
        (r"\{1,2,4,\dots,9\}", "shortened"),
        ("{1, 2, <<5>>, 9}", "shortened"),
        ("[1, 2, 3, ..., 38, 40, 47]", "shortened"),
        ("0 1\n...\n3 0", "shortened"),
        ("[[0 1]\n ...\n [3 0]]", "shortened"),
        ("0,1\n2.5,0\n", "not an integer"),
        ("0;1\n2,5;0\n", "not an integer"),
        ("[[0,1],[1,-1]]", "negative"),
        ("[[0,1],[1]]", "length 1"),
        ("0 1\n1 0 0\n", "length 3"),
        ("[[0,1],[1,0]", "never closed"),
        ("[[0,1],[1,0]]]", "closes nothing"),
        ("[1,2 3]", "comma is missing"),
        ("[1,,2]", "entry is missing"),
        ("[[0,1],[1,x]]", "expected a number"),
        ("(0,1),(1,0),2,0", "outside the brackets"),
        ("0,l\n1,0\n2,0", "expected a number"),
        ("1\n2\nthree\n", "expected a number"),
        ("0,1\n,1\n1,0", "empty"),
        ("1,2,x", "expected a number"),
        ("x,y\n#DIV/0!,1\n1,0\n", "expected a number"),
        ("1\n#N/A\n2\n", "expected a number"),
        ("nan\n1\n", "expected a number"),
        ("０,１\n1,0\n", "expected a number"),
        ("~0 ~1\n1 0\n", "expected a number"),
        ("x y\nabout 0 1\n1 0\n", "expected a number"),
        ("x\nabout 1\n2\n", "expected a number"),
        ("z,x\n1,0\n0,1\n", "order of the variables"),
        ("1;0\n1.000;0\n", "thousands"),
        ("1\n1.23457E+11\n", "rounded"),
        ("a := [1];\nb := [1,2];", "differs"),
        ("⟨3,5,7⟩", "gives these as generators"),
        (r"H=\{1,2\}\cup\{4\}", "one list"),
        ("[1,2!]", "no rule explains"),
        ("Union([1..3],[5])", "no list"),
    ];
    for (text, cause) in cases {
        let message = read(text, Gaps);
        assert!(
            message.contains(cause) && message.ends_with('^'),
            "{text}: {message}"
        );
    }
    assert_eq!(
        read("0,1\n1,0\n2,2.5", Gaps),
        "a coordinate is not an integer\n --> line 3, column 3\n3 | 2,2.5\n  |   ^"
    );
    assert!(read("0,1", Gaps).contains("0 is listed"));
}

#[test]
fn short_texts_cannot_ask_for_too_much() {
    assert!(read(&"[".repeat(500_000), Gaps).contains("limit on nesting"));
    assert!(read("[1 .. 99999999999999]", Gaps).contains("limit on listed points"));
    assert!(read("[1e999999999]", Gaps).contains("limit on digits"));
    assert!(read(&"7".repeat(1_000_000), Generators).contains("limit on digits"));
}

#[test]
fn a_range_of_long_numbers_is_weighed_whatever_their_sign() {
    let budget = Budget::default().with_limit(Limit::Points, 10_000);
    for text in ["range(10^4000, 0, -10^3997)", "range(-10^4000, 0, 10^3997)"] {
        let error = Reader::new(&budget).semigroup(text, Gaps).unwrap_err();
        assert!(
            error.to_string().contains("limit on listed points"),
            "{text}"
        );
    }
}

#[test]
fn a_size_that_could_be_a_point() {
    // Both readings are the gaps of a semigroup, so only a flag can tell.
    let budget = Budget::default();
    let text = "3\n1\n1\n2\n4\n";
    assert!(read(text, Gaps).contains("--size-line"));
    let with_size_line = |has_size| {
        let reader = Reader::new(&budget).with_size_line(Some(has_size));
        listed(&reader.semigroup(text, Gaps).unwrap(), Gaps)
    };
    assert_eq!(with_size_line(true), "1 2 4");
    assert_eq!(with_size_line(false), "1 2 3 4");
    // As a generator, this first row changes nothing.
    assert_eq!(
        read("4 2\n2 0\n3 0\n0 1\n1 1\n", Generators),
        "0,1 1,1 2,0 3,0"
    );
}

#[test]
fn encodings() {
    let text = "Lücken\r\n0\u{a0}1\r\n1 0\r\n";
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| {
        (mark.to_owned() + text)
            .encode_utf16()
            .flat_map(order)
            .collect::<Vec<u8>>()
    };
    let windows_1252 = text.chars().map(|c| c as u8).collect();
    let marked_utf8 = format!("\u{feff}{text}").into_bytes();
    for bytes in [
        marked_utf8,
        windows_1252,
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        utf16(u16::to_be_bytes, ""),
    ] {
        assert_eq!(read(&decode(&bytes), Gaps), "0,1 1,0");
    }
}

/// The inequality that a text gives, or the message that refuses it.
fn inequality(text: &str) -> String {
    Reader::new(&Budget::default())
        .inequality(text)
        .map_or_else(|error| error.to_string(), |found| found.to_string())
}

#[test]
fn inequalities() {
    let forms = [
        "11x+15y mod 110<=3x-6y",
        "(11*x + 15*y) % 110 <= 3*x - 6*y",
        r"$11x+ 15y \mod  110\leq  3x- 6y$.",
        r"11x_1+15x_{2} \bmod 110 \le 3x_1-6x_2",
        r"15y+11x \pmod{110} \leqslant -6y+3x",
        "11X + 15Y (MOD 110) ≤ 3X − 6Y",
        "Mod[11 x + 15 y, 110] <= 3 x - 6 y",
        "11x₁ + 15x₂ mod 110 ⩽ 3x₁ − 6x₂",
        "((11x1 + 15x2) mod 110) <= 3(x1 - 2x2)",
        "3x - 6y >= 11x + 15y mod 110",
        "10x + x - 95y mod 110 <= x*3 + -6y",
        "{\"f\": [11, 15], \"b\": 110, \"g\": [3, -6]}",
        "In[4]:= ineq = Mod[11 x + 15 y, 110] <= 3 x - 6 y;",
        "11x\n + 15y mod 110 <= 3x\n - 6y",
    ];
    for text in forms {
        assert_eq!(inequality(text), "11x + 15y mod 110 <= 3x - 6y", "{text}");
    }
    assert_eq!(inequality("2z mod 10^3 <= 0"), "2z mod 1000 <= 0");
    assert_eq!(inequality("x5 mod 3 <= x1"), "x5 mod 3 <= x1");
}

#[test]
fn faults_in_inequalities_are_named() {
    let faults = [
        ("3x mod 0 <= x", "positive"),
        ("3x mod -7 <= x", "positive"),
        ("3x + 1 mod 7 <= x", "needs a variable"),
        ("3x mod 7 < x", "expected <="),
        ("2.5x mod 7 <= x", "integers"),
        ("3xy mod 7 <= x", "expected mod"),
        ("3x + x2 mod 7 <= x", "either"),
        ("3x mod 7 <= x mod 5", "only it"),
        ("x999999999 mod 7 <= x1", "limit on the dimension"),
        ("3x mod 7 <= x y", "expected the end"),
        ("3x mod 10^99999999 <= x", "limit on digits"),
    ];
    for (text, cause) in faults {
        let message = inequality(text);
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn intervals() {
    let budget = Budget::default();
    let reader = Reader::new(&budget);
    let generators = |found: Result<Inequality, _>| {
        let semigroup = Semigroup::from_inequality(found.unwrap(), &budget).unwrap();
        listed(&semigroup, Generators)
    };
    for text in [
        "[5/2, 3]",
        "[10/4,3]",
        "[2.5, 3]",
        r"$\left[\frac{5}{2}, 3\right]$",
        "]7/3, 7/2[",
        "(7/3, 3]",
        "[\"5/2\", \"3\"]",
    ] {
        assert_eq!(generators(reader.intervals(text)), "3 5", "{text}");
    }
    for text in ["]2, inf[", "(2, ∞)", "[3, infinity]", r"]2, +\infty["] {
        assert_eq!(generators(reader.intervals(text)), "3 4 5", "{text}");
    }
    let backwards = reader.intervals("[3, 2]").unwrap_err();
    assert!(backwards.to_string().contains("wrong way round"));
}

#[test]
fn figures_in_the_plane() {
    let budget = Budget::default();
    let reader = Reader::new(&budget);
    let polytope = reader.intervals("[10, 55/4], [22/3, 110/9]").unwrap();
    assert_eq!(polytope.to_string(), "11x + 15y mod 110 <= 3x + 6y");
    let half_spaces = reader.half_spaces("11x + 15y, 8x + 9y, 110").unwrap();
    assert_eq!(half_spaces.to_string(), "11x + 15y mod 110 <= 3x + 6y");
    let vertices = "(0,0), (10,0), (330/49, 880/147)";
    let triangle = reader.triangle(vertices, "55/4").unwrap();
    assert_eq!(triangle.to_string(), "11x + 6y mod 110 <= 3x + 15y");
}

/// The semigroup of an inequality without one of its generators. That may be a yes or a no.
fn without_one_generator(
    inequality: Inequality,
    pick: prop::sample::Index,
    budget: &Budget,
) -> propmod::Result<Semigroup> {
    let given = Semigroup::from_inequality(inequality, budget)?;
    let generators: Vec<Point> = given.generators(budget)?.iter().collect();
    let removed: &Point = pick.get(&generators);
    let mut gaps = given.gaps(budget)?.to_points()?;
    gaps.push(removed)?;
    Semigroup::from_gaps(&gaps, budget)
}

/// Checks that the gaps and the generators of a semigroup are read as they were written.
fn lists_are_read_back(semigroup: &Semigroup, format: Format) -> Result<(), TestCaseError> {
    let budget = Budget::default();
    let gaps = reports::gaps(semigroup, &budget)?;
    let generators = reports::points("generators", semigroup.generators(&budget)?);
    for (report, role) in [(gaps, Gaps), (generators, Generators)] {
        let text = report.render(format, Style::default())?;
        prop_assert_eq!(read(&text, role), listed(semigroup, role), "{}", text);
    }
    Ok(())
}

/// Checks that the answer for a semigroup is read as it was written.
fn answer_is_read_back(
    answer: &Answer,
    semigroup: &Semigroup,
    format: Format,
) -> Result<(), TestCaseError> {
    // In these formats a proof is not meant to be read back.
    if !answer.is_yes() && (format.is_for_people() || format == Format::Csv) {
        return Ok(());
    }
    let budget = Budget::default();
    let reader = Reader::new(&budget);
    let dimension = semigroup.dimension();
    let report = if format.is_for_people() {
        reports::explained(answer.clone(), semigroup, &budget)?
    } else {
        reports::answer(answer.clone(), dimension)
    };
    let text = report.render(format, Style::default())?;
    let expected = Ok(Certificate::Whole(answer.clone()));
    prop_assert_eq!(reader.certificate(&text, dimension), expected, "{}", text);
    if let Some(inequality) = answer.inequality() {
        prop_assert_eq!(&reader.inequality(&text)?, inequality);
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn what_is_written_is_read(
        n in 1..6usize,
        f in prop::collection::vec(0..30, 5),
        b in 2..30,
        g in prop::collection::vec(1..4, 5),
        pick: prop::sample::Index,
    ) {
        let budget = Budget::default();
        // A larger g keeps the gaps few in a higher dimension.
        let scaled_g = g[..n].iter().map(|g| g * n as i32);
        let inequality = Inequality::new(f[..n].to_vec(), b, scaled_g)?;
        let semigroup = without_one_generator(inequality, pick, &budget)?;
        let answer = semigroup.check(&budget)?;
        for &(_, format) in Format::NAMES {
            lists_are_read_back(&semigroup, format)?;
            answer_is_read_back(&answer, &semigroup, format)?;
        }
    }
}
