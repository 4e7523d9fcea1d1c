"""Every kind of input, and every question, gives the same through each front end."""

import json
from pathlib import Path

import pytest
import test_page
from conftest import ask, gap, run
from test_page import enter, saved, settle

from propmod import Limits, Semigroup, _core, _wording

browser = test_page.browser
tab = test_page.tab
page = test_page.page

NUMERICAL = "<3, 5>"
PLANE = "11x + 6y mod 110 <= 3x + 15y"

#: The fields of each kind of input, and an expression for the same semigroup.
KINDS = {
    "generators": ({"generators": "3, 5, 8"}, NUMERICAL),
    "gaps": ({"gaps": "1, 2, 4, 7"}, NUMERICAL),
    "small_elements": ({"small_elements": "0, 3, 5, 6, 8"}, NUMERICAL),
    "interval": ({"interval": "[5/2, 3]"}, NUMERICAL),
    "inequality": ({"inequality": PLANE}, PLANE),
    "triangle": ({"triangle": "(0,0), (10,0), (330/49,880/147)", "q": "55/4"}, PLANE),
    "half_spaces": ({"half_spaces": "11x + 6y, 8x - 9y, 110"}, PLANE),
}


def flags(fields):
    return [f"--{name.replace('_', '-')}={value}" for name, value in fields.items()]


def batch(line, *arguments, status=0):
    """The answer to one line of a batch."""
    return ask("check", "--batch", "-", *arguments, stdin=json.dumps(line), status=status)


@pytest.mark.parametrize("kind", KINDS)
def test_the_command_takes_a_text_a_file_or_standard_input(kind):
    fields, expression = KINDS[kind]
    Path("input.txt").write_text(fields[kind])
    expected = ask("gaps", expression)
    for argument in (fields[kind], "input.txt", "-"):
        assert ask("gaps", *flags({**fields, kind: argument}), stdin=fields[kind]) == expected


@pytest.mark.parametrize("kind", KINDS)
def test_python_and_both_batches_agree_with_the_command(kind):
    fields, expression = KINDS[kind]
    expected = ask("check", *flags(fields))
    semigroup = Semigroup(**fields)
    assert semigroup == Semigroup(expression) and hash(semigroup) == hash(Semigroup(expression))
    assert semigroup != Semigroup("<3, 7>")
    assert json.loads(semigroup.check().format()) == expected
    assert batch(fields) == expected
    # This is what a worker of Dask runs.
    assert json.loads(_core.check_lines([(1, json.dumps(fields))], Limits())) == expected


def test_the_page_agrees_with_the_command(page):
    for kind, (fields, _) in KINDS.items():
        enter(page, fields[kind], "any" if kind == "inequality" else kind.replace("_", "-"))
        if "q" in fields:
            page.fill("#q", fields["q"])
            settle(page)
        assert json.loads(saved(page, "Certificate")) == ask("check", *flags(fields))


def test_gap_gives_each_of_its_kinds_to_a_batch_and_to_the_command(tmp_path):
    program = """LoadPackage("propmod", false);;
    for given in [[[3, 5]], ["gaps", [1, 2, 4, 7]], [ProportionallyModularNumericalSemigroup(4, 10, 1)]] do
      Print(CallFuncList(ModularConditionsOfSemigroup, given) = ModularConditionsOfSemigroup([3, 5, 8]), " ");
      Print([5/2, 3] in CallFuncList(MinimalDefiningIntervals, given), " ");
    od;"""
    assert gap(program, tmp_path).split() == ["true"] * 6


def test_a_batch_needs_q_for_a_triangle_alone():
    vertices = [[0, 0], [10, 0], ["330/49", "880/147"]]
    assert batch({"triangle": vertices, "q": 13.75}) == ask("check", PLANE)
    assert "needs q" in batch({"triangle": vertices}, status=2)["error"]
    assert batch({"generators": [3, 5], "q": "a label"}) == ask("check", NUMERICAL)


def test_a_batch_takes_the_size_line():
    text = "2 2\n1 0\n0 1"
    answers = [batch({"generators": text, "size_line": has_size}) for has_size in (True, False)]
    assert answers == [ask("check", "--generators", text, "--size-line", word) for word in ("yes", "no")]
    assert "error" in batch({"gaps": text, "size_line": False}, status=2)
    assert "error" not in batch({"gaps": text, "size_line": True})


INTERVALS = "[2, 3], [4, 5]"
REFUSAL = "a row for each axis"


def test_intervals_in_columns_are_refused():
    assert REFUSAL in run("check", "--interval", INTERVALS, "--columns", status=2).stderr
    assert REFUSAL in batch({"interval": INTERVALS, "columns": True}, status=2)["error"]
    assert REFUSAL in batch({"interval": INTERVALS}, "--columns", status=2)["error"]
    for given in (INTERVALS, [(2, 3), (4, 5)]):
        with pytest.raises(ValueError, match=REFUSAL):
            Semigroup(interval=given, columns=True)
    assert ask("check", "--interval", INTERVALS, "--rows") == ask("check", "--interval", INTERVALS)
    # Beside a list, the word is about that list.
    assert batch({"generators": [[3, 5]], "columns": True, "interval": "[5/2, 3]"})["proportionally_modular"]


def test_the_page_refuses_intervals_in_columns(page):
    page.click("#hints summary")
    page.select_option("#columns", "yes")
    enter(page, INTERVALS, "interval")
    assert REFUSAL in page.text_content("#error")


@pytest.mark.parametrize("expression", ["<5, 7, 8>", "<4, 6, 7>"])
def test_python_gets_the_answers_of_the_command(expression):
    semigroup = Semigroup(expression)
    findings = {
        "--system": semigroup.system,
        "--modular": semigroup.modular,
        "--quotient": semigroup.as_quotient,
    }
    for flag, finding in findings.items():
        assert finding().format("text") == _wording.answer(run("check", expression, flag).stdout, "text")
        assert json.loads(finding().format()) == batch({"semigroup": expression}, flag)
    lists = {
        ("gaps",): semigroup.gaps(),
        ("gaps", "--within", 4): semigroup.gaps(within=4),
        ("gaps", "--special"): semigroup.special_gaps(),
        ("gaps", "--pseudo-frobenius"): semigroup.pseudo_frobenius(),
        ("generators",): semigroup.generators(),
    }
    for words, numbers in lists.items():
        assert ask(*words, expression)[words[0]] == [[number] for number in numbers]
    reports = {
        ("info",): semigroup.info(),
        ("intervals",): semigroup.intervals(),
        ("geometry",): semigroup.geometry(),
        ("contains", "--point", 9): semigroup.position(9),
    }
    for words, fields in reports.items():
        assert list(ask(words[0], expression, *words[1:])) == list(fields)


def test_one_number_stands_for_a_whole_corner():
    assert Semigroup(PLANE).gaps(within=2) == Semigroup(PLANE).gaps(within=(2, 2)) == [(1, 0), (2, 0), (2, 1)]
