"""Apéry sets, presentations, rings, comparisons and all inequalities, alone and in batches."""

import csv
import io
import itertools
import json
import random
import subprocess
from math import gcd
from pathlib import Path

import pytest
from conftest import BINARY, ask, cases, gap, pdflatex, run

QUARTIC = "<(4,0), (3,1), (1,3), (0,4)>"
TYPE_FIVE = "3x - 2y mod 11 <= x - 3y"

#: Each command that takes a batch, with its own arguments.
COMMANDS = [
    ["check"],
    ["info"],
    ["gaps"],
    ["gaps", "--special"],
    ["generators"],
    ["contains", "--point", "9"],
    ["intervals"],
    ["geometry"],
    ["apery", "--of", "12"],
    ["presentation"],
    ["ring"],
    ["inequalities", "--max-modulus", "12"],
    ["compare", "<3,5,7>"],
]


def batch(lines, *arguments, **options):
    text = "".join(json.dumps(line) + "\n" for line in lines)
    done = run(*arguments, "--batch", "-", stdin=text, **options)
    return [json.loads(line) for line in done.stdout.splitlines()]


def numbers(points):
    return [number for (number,) in points]


def test_apery_sets():
    found = ask("apery", "<5,7,11>")
    assert (found["of"], numbers(found["apery"])) == ([[5]], [0, 7, 11, 14, 18])
    assert run("apery", "<3,5>", "--of", 5).stdout.split() == ["0", "3", "6", "9", "12"]
    found = ask("apery", QUARTIC)
    assert found["of"] == [[0, 4], [4, 0]]
    assert found["apery"] == [[0, 0], [1, 3], [2, 6], [3, 1], [6, 2]]
    assert ask("apery", QUARTIC, "--of", "(8,0),(0,4)")["apery_size"] == 9
    # Bare numbers are elements in N, and the coordinates of one point in N².
    assert ask("apery", "<5,7,11>", "--of", 11, 7)["of"] == [[7], [11]]
    assert ask("apery", "<(2,2),(3,3)>", "--of", "3,3")["apery"] == [[0, 0], [2, 2], [4, 4]]


def test_a_presentation_in_words():
    text = run("presentation", "<3,5,7>").stdout
    for relation in ["10  3 + 7 = 2·5", "12  4·3 = 5 + 7", "14  3·3 + 5 = 2·7"]:
        assert relation in text
    assert ask("presentation", "<1>")["relations"] == []


def test_apery_sets_and_betti_elements_agree_with_numericalsgps(tmp_path):
    source = random.Random(24)
    lists = [source.sample(range(3, 45), source.randint(2, 6)) for _ in range(60)]
    lines = [{"generators": each} for each in lists if gcd(*each) == 1]
    listed = run("census", "--list", "--genus", 14).stdout.splitlines()
    lines += [{"generators": numbers(json.loads(line)["generators"])} for line in source.sample(listed, 30)]
    program = f"""LoadPackage("numericalsgps", false);; SetPrintFormattingStatus("*stdout*", false);;
        Print(List(List({[line["generators"] for line in lines]}, NumericalSemigroup), s -> [
            Set(AperyList(s)),
            SortedList(List(MinimalPresentation(s), r -> r[1] * MinimalGenerators(s))),
            WilfNumber(s), Type(s)]));"""
    expected = json.loads(gap(program, tmp_path))
    answers = [batch(lines, command) for command in ["apery", "presentation", "info", "ring"]]
    for theirs, apery, presentation, info, ring in zip(expected, *answers, strict=True):
        betti = numbers(presentation["betti"])
        assert [numbers(apery["apery"]), betti, info["wilf_number"], ring["type"]] == theirs
        generators = numbers(presentation["generators"])
        for element, (one, other) in zip(betti, presentation["relations"], strict=True):
            assert one != other
            for side in one, other:
                assert sum(k * a for k, a in zip(side, generators, strict=True)) == element


def test_the_recorded_rings():
    recorded = [case for case in cases("algebra.jsonl") if "rays" in case]
    assert recorded
    lines = [{"generators": case["generators"]} for case in recorded]
    for case, ring, apery in zip(recorded, batch(lines, "ring"), batch(lines, "apery"), strict=True):
        for field in ["rays", "cohen_macaulay", "type", "gorenstein", "buchsbaum"]:
            assert ring.get(field) == case.get(field), (field, case)
        assert len(apery["apery"]) == case["apery_size"]
        assert ("congruent_points" in ring or "gap" in ring) != ring["cohen_macaulay"]
        assert ("maximal_points" in ring) == (ring.get("type", 1) > 1)
        assert ("hole" in ring) != ring["buchsbaum"]


@pytest.mark.parametrize(
    ("semigroup", "words"),
    [
        ("3x + 2y mod 10 <= x - y", ["ring is Gorenstein."]),
        (TYPE_FIVE, ["Cohen-Macaulay of type 5.", "Not Gorenstein: (36, 10) and (38, 10)"]),
        (QUARTIC, ["Buchsbaum, but not Cohen-Macaulay.", "(2, 6) and (6, 2)"]),
        ("<(5,0), (4,1), (1,4), (0,5)>", ["neither Cohen-Macaulay nor Buchsbaum.", "Not Buchsbaum: "]),
        ("<(4,0,0), (3,1,0), (1,3,0), (0,4,0), (0,0,1)>", ["Buchsbaum is not decided."]),
    ],
)
def test_a_ring_in_words(semigroup, words):
    text = run("ring", semigroup).stdout
    assert all(part in text for part in words), text
    assert ("buchsbaum" in ask("ring", semigroup)) != ("not decided" in text)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["<3,5,7>", "3x mod 7 <= x"], {"relation": "equal"}),
        (["<3,5>", "--gaps", "1,2,4"], {"relation": "subset", "only_in_second": [7]}),
        (["--gaps", "1,2,4", "<3,5>"], {"relation": "superset", "only_in_first": [7]}),
        (["--gaps", "1,2,4", "--generators", "3,5"], {"relation": "superset", "only_in_first": [7]}),
        (
            ["--gens", 2, 5, "--gens", 3, 4],
            {"relation": "neither", "only_in_first": [2], "only_in_second": [3]},
        ),
        (["first.txt", "-"], {"relation": "subset", "only_in_second": [3]}),
    ],
)
def test_compare_keeps_the_order_of_its_arguments(arguments, expected):
    Path("first.txt").write_text("<2, 5>")
    assert ask("compare", *arguments, stdin="<2, 3>") == {"dimension": 1, **expected}


def test_inequalities_agree_with_a_plain_loop():
    assert run("inequalities", "<3,5,7>", "--max-modulus", 8).stdout == "3x mod 7 <= x\n5x mod 7 <= x\n"
    gaps = [(0, 1), (1, 0), (2, 0)]
    expected = []
    for b in range(1, 9):
        # A gap has x + y < b.
        box = list(itertools.product(range(b + 2), repeat=2))
        for f1, g1, f2, g2 in itertools.product(range(b), range(1, b + 1), repeat=2):
            if [(x, y) for x, y in box if (f1 * x + f2 * y) % b > g1 * x + g2 * y] == gaps:
                expected.append({"f": [f1, f2], "b": b, "g": [g1, g2]})
    arguments = ["inequalities", "--gaps", gaps, "--max-modulus", 8]
    assert expected and ask(*arguments)["inequalities"] == expected
    rows = [",".join(map(str, [*each["f"], each["b"], *each["g"]])) for each in expected]
    assert run(*arguments, "--format", "csv").stdout.split() == ["f1,f2,b,g1,g2", *rows]


def test_no_inequality_is_an_answer():
    arguments = ["inequalities", "<4,6,7>", "--max-modulus", 50]
    assert ask(*arguments)["inequalities"] == []
    assert run(*arguments).stdout == "none\n"


@pytest.mark.parametrize("notation", ["text", "json", "gap", "mathematica", "python", "latex", "csv"])
def test_inequalities_are_printed_as_they_are_found(notation):
    endless = ["inequalities", "<3,5,7>", "--max-modulus", "10^30", "--timeout", "60", "--format", notation]
    with subprocess.Popen([BINARY, *endless], stdout=subprocess.PIPE) as process:
        assert b"7" in process.stdout.read(120)
        process.stdout.close()
        assert process.wait() == 0


def test_the_latex_compiles(tmp_path):
    questions = [
        ["apery", QUARTIC],
        ["presentation", "<3,5,7>"],
        ["presentation", f"<{10**60}, {10**60 + 1}, {10**60 + 2}>"],
        ["ring", TYPE_FIVE],
        ["ring", "<(5,0), (4,1), (1,4), (0,5)>"],
        ["compare", "<2,5>", "<3,4>"],
        ["inequalities", "<3,5,7>", "--max-modulus", 8],
        ["inequalities", "<3,5,7>", "--max-modulus", 2],
        ["inequalities", "--batch", "-", "--max-modulus", 8],
    ]
    body = "\n".join(run(*each, "--format", "latex", stdin="<3,5,7>").stdout for each in questions)
    file = tmp_path / "algebra.tex"
    preamble = r"\documentclass{article}\usepackage{amsmath,amssymb}"
    file.write_text(f"{preamble}\\begin{{document}}\n{body}\\end{{document}}\n")
    text = pdflatex(file)
    assert "Cohen-Macaulay of type 5" in text and "Betti element" in text


@pytest.mark.parametrize("command", COMMANDS, ids=" ".join)
def test_a_batch_gives_what_each_line_gives_alone(command):
    texts = ["<3,5>", "<4,6,7>"]
    lines = [*({"name": text, "semigroup": text} for text in texts), {"gaps": [2]}]
    *answers, bad = batch(lines, *command, status=2)
    assert answers == [{"name": text, **ask(command[0], text, *command[1:])} for text in texts]
    assert bad["line"] == 3
    Path("batch.jsonl").write_text("\n".join(map(json.dumps, lines)))
    table = run(*command, "--batch", "batch.jsonl", "--format", "csv", status=2).stdout
    rows = list(csv.DictReader(io.StringIO(table)))
    assert [(row["name"], row["error"]) for row in rows] == [
        (texts[0], ""),
        (texts[1], ""),
        ("", bad["error"]),
    ]
    for row, answer in zip(rows, answers, strict=False):
        assert all(bool(cell) == (column in answer) for column, cell in row.items())
    # A list keeps the name of its line in every format.
    records = run(*command, "--batch", "batch.jsonl", "--format", "gap", status=2).stdout
    assert records.startswith('rec( name := "<3,5>", ')


def test_a_census_feeds_a_batch_without_a_note():
    listed = run("census", "--list", "--min-genus", 0, "--max-genus", 9).stdout
    assert listed == "".join(run("census", "--list", "--genus", genus).stdout for genus in range(10))
    for command in ["info", "presentation", "info"]:
        done = run(command, "--batch", "-", stdin=listed)
        assert (done.stderr, done.stdout.count("\n")) == ("", listed.count("\n"))
        listed = done.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["apery", "<3,5>", "--of", 4], "4 is none"),
        (["apery", QUARTIC, "--of", "4,0"], "the ray of (0, 4)"),
        (["apery", QUARTIC, "--of", "(0,0),(4,0),(0,4)"], "(0, 0) is none"),
        (["apery", "-", "--of", "-"], "standard input"),
        (["presentation", QUARTIC], "dimension"),
        (["ring", "<(1,0,0), (0,1,0), (1,0,1), (0,1,1)>"], "extreme rays"),
        (["compare", "<2,3>"], "two semigroups, but got 1"),
        (["compare", "<2,3>", "<2,5>", "--batch", "-"], "beside the batch, but got 2"),
        (["compare", "-", "--batch", "-"], "standard input"),
        (["compare", "<2,3>", QUARTIC], "dimensions 1 and 2"),
        (["inequalities", QUARTIC, "--max-modulus", 5], "infinitely many"),
        (["inequalities", "<2,3>", "--max-modulus", 0], "must be positive"),
        (["inequalities", "<2,3>", "--max-modulus", "3,4"], "one positive integer"),
        (["info", "<2,3>", "--batch", "-"], "cannot be used with"),
        (["census", "--list", "--min-genus", 5, "--max-genus", 4], "is above"),
        (["census", "--min-genus", 1, "--max-genus", 4], "--list"),
    ],
)
def test_bad_input_names_its_cause(arguments, cause):
    done = run(*arguments, status=2, stdin="")
    assert cause in done.stderr and not done.stdout


def test_what_is_too_large_names_its_limit():
    (line,) = batch(["<3,5,7>"], "inequalities", "--max-modulus", "10^30", "--max-points", 1000, status=3)
    assert "--max-points" in line["error"]
    done = run("census", "--list", "--min-genus", 1, "--max-genus", 10**7, status=3)
    assert "limit on its genus" in done.stderr and not done.stdout
