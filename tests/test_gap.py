"""The GAP package, in real GAP with numericalsgps."""

import re
from pathlib import Path

from conftest import BINARY, ROOT, gap


def test_the_packages_own_tests(tmp_path):
    output = gap(f'Read("{ROOT / "gap" / "tst" / "testall.g"}");', tmp_path)
    assert "0 failures in 4 files" in output, output


def test_the_manual_parses_and_its_examples_run(tmp_path):
    manual = ROOT / "gap" / "doc" / "propmod.xml"
    examples = re.findall(r"CDATA\[\n(.*?)\]\]>", manual.read_text(), re.DOTALL)
    Path("manual.tst").write_text("".join(examples))
    names = re.findall(r'DeclareGlobalFunction\( "(\w+)"', (ROOT / "gap" / "gap" / "propmod.gd").read_text())
    # GAP's `Test` passes on an empty file.
    assert examples and names
    assert re.findall(r'Func Name="(\w+)"', manual.read_text()) == names
    program = f"""LoadPackage("propmod", false);; tree := ParseTreeXMLFile("{manual}");;
        Print(CheckAndCleanGapDocTree(tree), " ", Test("manual.tst"));"""
    assert gap(program, tmp_path) == "true true"


def test_the_examples_of_the_page_run(tmp_path):
    Path("page.tst").write_text(
        re.search(r"```gap\n(.*?)```", (ROOT / "docs" / "gap.md").read_text(), re.DOTALL)[1]
    )
    assert gap('Print(Test("page.tst"));', tmp_path) == "true"


def test_forked_workers_keep_their_questions_apart(tmp_path):
    program = """LoadPackage("io", false);; LoadPackage("propmod", false);;
        ask := n -> [ProportionallyModularCondition([n, n + 1]), GenusOfPMInequality(2, 2 * n, 1),
            IsValidFitPMCertificate(FitPMCertificate([n], [n + 1]), [n], [n + 1]),
            ListByPropmod([[2, 2 * n + 1]], ProportionallyModularCondition)];;
        alone := List([2 .. 25], ask);;
        Print(ParListByFork([2 .. 25], ask, rec(NumberJobs := 4)) = alone, " ", ask(2) = alone[1]);"""
    assert gap(program, tmp_path) == "true true"


def test_the_path_of_the_command_may_hold_any_character(tmp_path):
    Path("it's a\n$name").symlink_to(BINARY)
    program = r"""LoadPackage("propmod", false);; PROPMOD.binary := "it's a\n$name";;
        Print(GenusOfPMInequality(4, 12, 1), " ", IsProportionallyModularAffineSemigroup([3, 5]));"""
    assert gap(program, tmp_path) == "3 true"


def test_each_call_shows_its_note(tmp_path):
    program = """LoadPackage("propmod", false);; text := "rec( generators := [ 3, 5 ], weight := 2 )";;
        Print(IsProportionallyModularAffineSemigroup(text), "\\n");
        Print(IsProportionallyModularAffineSemigroup(text), "\\n");
        Print(ListByPropmod([text, [4, 6, 7], text], IsProportionallyModularAffineSemigroup), "\\n");
        Print(TypeAndSymmetry(text).type, "\\n");
        SetInfoLevel(InfoPropmod, 0);; Print(ProportionallyModularCondition(text));"""
    lines = gap(program, tmp_path).replace("\\\n", "").splitlines()
    shown = ["note" if line.startswith("#I  propmod: ") and "`weight`" in line else line for line in lines]
    assert shown == [
        "note",
        "true",
        "note",
        "true",
        "note",
        "[ true, false, true ]",
        "note",
        "1",
        "[ 4, 10, 1 ]",
    ]
