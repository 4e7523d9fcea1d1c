"""The fixed interface, bad input and batches."""

import json
import subprocess
import zipfile
from pathlib import Path

import pytest
from conftest import BANDS, BINARY, BY_CASES, FIXTURES, REFEREE, ROOT, SMALLEST_NO, ask, cases, referee, run


def test_each_case_passes_both_checkers():
    answers = run("check", "--batch", ROOT / "cases" / "recognition.jsonl").stdout.splitlines()
    for case, line in zip(cases("recognition.jsonl"), answers, strict=True):
        answer = json.loads(line)
        assert answer["name"] == case["name"]
        assert answer["proportionally_modular"] == case["proportionally_modular"]
        subject = ["--gaps", case["gaps"], "--dimension", case["dimension"]]
        assert ask("verify", *subject, "--certificate", "-", stdin=line)["valid"]
        assert referee(json.dumps(case["gaps"]), line) == 0
    assert len(REFEREE.read_text().splitlines()) < 100


def test_both_checkers_reject_damage():
    verify = ["verify", "--gaps", SMALLEST_NO, "--certificate"]
    file = ROOT / "cases" / "proof-example.json"
    assert ask(*verify, file)["valid"]
    example = json.loads(file.read_text())
    proof = example["proof"]
    damaged = [
        ({"proof": proof[:-1]}, "ends after step 14"),
        ({"proof": proof + proof[-1:]}, "step 16"),
        ({"proof": [{"gap": [2, 2], "k": 1}, *proof[1:]]}, "step 1"),
        ({"proof": [{"gap": [1, 1], "k": 1.5}, *proof[1:]]}, "step 1"),
        ({"proof": [*proof[:3], {"sum": [[0, 2], [8, 1]]}, *proof[4:]]}, "step 4"),
        ({"proof": [*proof[:3], {"sum": [[-1, 1], [0, 1]]}, *proof[4:]]}, "step 4"),
        ({"proportionally_modular": True}, "a yes needs"),
    ]
    for change, place in damaged:
        certificate = json.dumps(example | change)
        verdict = ask(*verify, "-", stdin=certificate, status=1)
        assert not verdict["valid"] and place in verdict["reason"]
        # The plain checker must reject a damaged proof. A yes without an inequality it cannot check at all.
        assert referee(SMALLEST_NO, certificate) == (1 if "proof" in change else 2)
    foreign = run("check", "--gaps", "[[0,1],[1,0]]", "--json").stdout
    assert referee(SMALLEST_NO, foreign) == 1
    cut_short = json.dumps(example)[:300]
    assert "breaks off" in run(*verify, "-", stdin=cut_short, status=1).stdout
    too_new = json.dumps(example | {"format_version": 99})
    assert "version 99" in run(*verify, "-", stdin=too_new, status=2).stderr


@pytest.mark.parametrize(
    ("name", "subject"),
    [("yes", [BANDS]), ("no", ["--gaps", SMALLEST_NO]), ("reason", ["--generators", f"4,6,{10**30 + 1}"])],
)
def test_stored_certificates_still_verify(name, subject):
    assert ask("verify", *subject, "--certificate", FIXTURES / f"certificate-v1-{name}.json")["valid"]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (
            ["info", "3x mod 7 <= 5x"],
            {"genus": 0, "frobenius": -1, "multiplicity": 1, "embedding_dimension": 1},
        ),
        (["info", "--gaps", ""], {"dimension": 1, "genus": 0, "frobenius": -1}),
        (["info", "--generators", "1000003,1000000000039"], {"frobenius": 1000002000038000075}),
        (["info", "2x + 3y mod 5 <= -x - y"], {"dimension": 2, "genus": "infinity"}),
        (["info", "2x mod 6 <= 0"], {"genus": "infinity", "multiplicity": 3}),
        (["generators", "2x + 3y mod 5 <= -x - y"], {"generators": []}),
        (["generators", "--generators", "4,6,10"], {"generators": [[4], [6]]}),
        (["generators", "--interval", "[2.5, 3]"], {"generators": [[3], [5]]}),
        (["generators", "-3x mod 7 <= x"], {"generators": [[2], [7]]}),
        (["generators", "<3,5,8>"], {"generators": [[3], [5]]}),
        (["gaps", "--gaps", "5,1,2"], {"gaps": [[1], [2], [5]]}),
        (["gaps", "--generators", "10,11,12,13,27", "--special"], {"gaps": [[28], [29]]}),
        (["gaps", "--generators", "10,11,12,13,27", "--pseudo-frobenius"], {"gaps": [[14], [28], [29]]}),
        (["gaps", "x mod 2 <= 0y", "--within", "1,1"], {"gaps": [[1, 0], [1, 1]]}),
        (["contains", BANDS, "--point", "3,4"], {"contains": False, "between": [0, 1]}),
        (["contains", BANDS, "--point", "(5, 4)"], {"contains": True, "band": 1}),
        (["contains", "--generators", "4,6", "--point", "10"], {"contains": True}),
        (["intervals", "--generators", "5,6,7,8,9"], {"maximal": [["1", "4/3"], ["4", "infinity"]]}),
        (["intervals", "--generators", "4,6,7"], {"minimal": [], "maximal": []}),
        (["check", "--gaps", "[]", "--dimension", 3], {"dimension": 3, "proportionally_modular": True}),
        (["check", "--gaps", SMALLEST_NO, "--method", "paper"], {"proportionally_modular": False}),
        (
            ["geometry", "--interval", "[3,4]", "--interval", "[2,3]", "--point", "5,0"],
            {"phi": 3, "kappa": 1, "theta": 0},
        ),
    ],
)
def test_answers(arguments, expected):
    answer = ask(*arguments)
    assert {name: answer[name] for name in expected} == expected


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["check", "--gaps", "1,2,3,8"], "4 + 4 = 8"),
        (["check", "--gaps", "0,1"], "0 is listed"),
        (["check", "--gaps", "-1,2"], "negative"),
        (["check", "--gaps", "[[0,1],[1]]"], "length 1"),
        (["check", "--gaps", "[[0,1]]", "--dimension", 3], "dimension"),
        (["check", "--gaps", "[[1,0],[999999999999,999999999999]]"], "999999999999"),
        (["check", "--gaps", "missing.json"], "cannot read missing.json"),
        (["check", "--batch", "missing.jsonl"], "cannot read missing.jsonl"),
        (["check", "3x mod 0 <= x"], "must be positive"),
        (["gaps", "--generators", "4,6"], "gcd 2"),
        (["gaps", "--generators", "[[2,0],[3,0],[0,2],[0,3]]"], "(1, k)"),
        (["check", "--interval", "[3, 2]"], "wrong way round"),
        (["check"], "name a semigroup"),
        (["gaps", "2x + 3y mod 5 <= -x - y"], "--within"),
        (["contains", BANDS, "--point", "3"], "length 1"),
        (["intervals", BANDS], "dimension one"),
    ],
)
def test_bad_input(arguments, cause):
    done = run(*arguments, status=2)
    assert cause in done.stderr and not done.stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_bad_line_costs_only_itself(encoding):
    lines = [
        '{"name": "é", "gaps": [[1]]}',
        "{",
        '{"gaps": [2]}',
        "",
        '{"generators": "<4,6,7>"}',
        "[1]",
        '{"gaps": [], "dimension": 2}',
    ]
    done = run("check", "--batch", "-", stdin="\r\n".join(lines).encode(encoding), status=2)
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    # A bad line gives its number in place of a verdict.
    outcomes = [answer.get("proportionally_modular", answer.get("line")) for answer in answers]
    assert outcomes == [True, 2, 3, False, 6, True]
    assert answers[0]["name"] == "é" and "1 + 1 = 2" in answers[2]["error"]


def verdicts_of(batch):
    return [json.loads(line)["proportionally_modular"] for line in batch.splitlines()]


def test_a_listing_is_a_batch_in_the_same_order_for_any_threads():
    listing = run("census", "--dimension", 2, "--max-genus", 6, "--list", "--all").stdout
    on_one = run("check", "--batch", "-", "--threads", 1, stdin=listing).stdout
    on_five = run("check", "--batch", "-", "--threads", 5, stdin=listing).stdout
    assert on_one == on_five
    verdicts = verdicts_of(listing)
    assert verdicts == verdicts_of(on_one)
    assert (len(verdicts), sum(verdicts)) == (638, 310)
    # Of the 23 numerical semigroups of genus 6, 15 are proportionally modular.
    noes = run("census", "--max-genus", 6, "--list", "--not-proportionally-modular").stdout
    assert len(noes.splitlines()) == 23 - 15


def test_a_batch_answers_before_its_input_ends():
    with subprocess.Popen(
        [BINARY, "check", "--batch", "-", "--timeout", "60"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as batch:
        print('{"gaps": [1]}', file=batch.stdin, flush=True)
        assert json.loads(batch.stdout.readline())["proportionally_modular"]


def test_help_completions_and_man_page():
    commands = [
        "check",
        "verify",
        "info",
        "gaps",
        "generators",
        "contains",
        "intervals",
        "geometry",
        "census",
        "merge",
        "plot",
        "completions",
        "man",
    ]
    manual = run("man").stdout
    for command in commands:
        examples = run(command, "--help").stdout.split("Example")[1]
        assert f"  propmod {command}" in examples or f"| propmod {command}" in examples
        assert f"PROPMOD {command.upper()}" in manual
    assert "--pseudo-frobenius" in run("completions", "bash").stdout


@pytest.mark.parametrize(
    "arguments",
    [
        ["--gens", "3,5,7"],
        ["--mgs", "3,5,7"],
        ["--generators", 3, 5, 7],
        ["--generators", "3,", "5,", 7],
        ["--inequality", "5x mod 7 <= x"],
        ["--small-elements", 0, 3, 5],
        ["--generators", "[3,5,7;]", "--columns"],
        ["{0,3,5,->}"],
    ],
)
def test_first_guesses_work(arguments):
    assert ask("generators", *arguments)["generators"] == [[3], [5], [7]]
    assert ask("contains", *arguments, "--full", 4)["contains"] is False


@pytest.mark.parametrize(
    ("arguments", "way"),
    [
        (["check", "3,5,7"], "--generators or --gaps"),
        (["check", "list.txt"], "--generators or --gaps"),
        (["genus", "--generators", "3,5"], "propmod info"),
        (["frobenius", "--generators", "3,5"], "propmod info"),
        (["check", "--gaps", "book.xlsx"], "as CSV"),
        (["check", "--generators", 2, 0, 0, 1], "quotes"),
        (["contains", "--generators", 3, 5, 7], "--point"),
    ],
)
def test_other_guesses_name_the_way(arguments, way):
    Path("list.txt").write_text("3\n5\n7\n")
    with zipfile.ZipFile("book.xlsx", "w") as book:
        book.writestr("sheet1.xml", "<v>1</v>")
    assert way in run(*arguments, status=2).stderr


def test_notes():
    assert "empty" in run("check", "--gaps", "[]").stderr
    assert "empty" in run("generators", "--generators", "").stderr
    assert "--json" in run("check", "--gaps", 1, "-o", "answer.json").stderr
    assert Path("answer.json").read_text().startswith("Yes")
    assert not run("check", "--gaps", 1, "-o", "answer.json", "--json").stderr


def test_a_long_number_in_a_record_is_past_the_limit():
    record = f'{{"f": [1], "b": {"7" * 5001}, "g": [1]}}'
    assert "--max-digits" in run("check", record, status=3).stderr


@pytest.mark.parametrize("command", ["check", "info", "intervals", "geometry", "contains --point 3"])
def test_an_answer_says_what_was_read(command):
    assert "<4, 7, 9>; dimension 1, genus 6" in run(*command.split(), "<7,9>/4").stdout
    assert r"\mathbb{N} \setminus \{1\}" in run(*command.split(), "--gaps", 1, "--format", "latex").stdout


def test_a_batch_reads_expressions_and_passes_over_no_description():
    lines = [
        '{"inequality": "<4,6,7>/2"}',
        '{"semigroup": "{0,4,6,->}"}',
        '{"small_elements": [0, 5, 8]}',
        '{"generators": [4, 6, 7], "divisor": 2}',
        "N \\ {1,2,3,5,9}",
        '{"gaps": [1], "inequality": "3x mod 11 <= x"}',
    ]
    answers = run("check", "--batch", "-", stdin="\n".join(lines), status=2).stdout.splitlines()
    verdicts = [json.loads(line).get("proportionally_modular") for line in answers]
    assert verdicts == [True, False, False, True, False, None]


#: One for each kind of refutation.
REFUTED = {
    "cone": ("(2,1),(1,1),(1,2)", "not the orthant cut by a half-space"),
    "not_cyclic": ("(2,0),(0,2)", "no cyclic quotient"),
    "missing_point": ("4,6", "The gap 2 lies in the lattice"),
    "axis": ("(4,0),(6,0),(7,0),(0,1)", "fails on the x axis"),
    # The periods give shorter words than these cases do.
    "cases": (BY_CASES, "Modulo the periods"),
}


def test_a_no_by_cases_names_its_points():
    text = run("check", "--generators", "(1,0,0),(0,1,0),(0,0,3),(2,0,1),(0,5,1)").stdout
    assert "signs" in text and "conflicting gaps" in text


@pytest.mark.parametrize("kind", REFUTED)
def test_a_no_from_generators_alone(kind):
    generators, words = REFUTED[kind]
    subject = ["--generators", generators]
    answer = ask("check", *subject)
    assert (answer["format_version"], answer["refutation"]["kind"]) == (2, kind)
    assert words in run("check", *subject).stdout
    for notation in ("json", "gap", "mathematica", "python"):
        certificate = run("check", *subject, "--format", notation).stdout
        assert ask("verify", *subject, "--certificate", "-", stdin=certificate)["valid"]
        run("verify", "--generators", "(2,0),(1,1),(0,2)", "--certificate", "-", stdin=certificate, status=1)
    assert ask("verify", *subject, "--certificate", FIXTURES / f"certificate-v2-{kind}.json")["valid"]


def test_every_command_follows_where_the_gaps_are_too_many():
    vast = "7013380x + 4718709y mod 10000019 <= 3x + 5y"
    Path("list.json").write_text(run("generators", vast, "--json").stdout)
    subject = ["--generators", "list.json"]
    assert ask("check", *subject)["format_version"] == 1
    assert ask("contains", *subject, "5000000,7")["contains"]
    assert ask("geometry", *subject)["b"] == 10000019
    assert ask("info", *subject)["embedding_dimension"] == 349
    run("plot", *subject, "-o", "corner.svg")
    assert "the corner at 0" in Path("corner.svg").read_text()
    assert ask("info", "--generators", "(2,0),(1,1),(0,2)")["genus"] == "infinity"
