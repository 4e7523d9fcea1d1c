"""The GAP package, in real GAP with numericalsgps."""

import os
import re
import signal
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from conftest import BINARY, ROOT, gap, gap_launch
from needs import need_unix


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
    need_unix()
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


def test_the_package_can_be_cited(tmp_path):
    assert "{The propmod developers}" in gap('LoadPackage("propmod", false);; Cite("propmod");', tmp_path)


def wait_until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline, Path("printed").read_text()
        time.sleep(0.02)


def is_running(process_id):
    try:
        os.kill(process_id, 0)
    except ProcessLookupError:
        return False
    # In a container, an orphan that has ended may be left a zombie.
    with suppress(FileNotFoundError):
        return "zombie" not in Path(f"/proc/{process_id}/status").read_text()
    return True


@contextmanager
def session(folder):
    """GAP in a process group of its own, with break loops. It prints to the file `printed`."""
    command, environment = gap_launch(folder)
    Path("temporary").mkdir()
    with (
        open("printed", "w") as printed,
        subprocess.Popen(
            command,
            env=environment | {"TMPDIR": str(folder / "temporary")},
            stdin=subprocess.PIPE,
            stdout=printed,
            stderr=printed,
            bufsize=0,
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process,
    ):
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGKILL)


def test_an_interrupt_ends_the_command_and_gap_goes_on(tmp_path):
    need_unix()
    # This stands in for long work: the real command, which waits for a file that never comes.
    os.mkfifo("never")
    Path("slow").write_text(f'#!/bin/sh\necho $$ >started\nexec "{BINARY}" check --gaps never\n')
    Path("slow").chmod(0o755)
    started, printed = Path("started"), Path("printed")
    calls = [
        "FitPMInequality([2], [1])",
        "ListByPropmod([[3, 5]], ProportionallyModularCondition)",
        "ProportionallyModularCondition([3, 5])",
    ]
    with session(tmp_path) as process:

        def enter(line):
            process.stdin.write(f"{line}\n".encode())

        def interrupt(call, send):
            started.write_text("")
            errors = printed.read_text().count("without an answer")
            enter(f'PROPMOD.binary := "slow";; {call};')
            wait_until(lambda: started.read_text().endswith("\n"))
            send(process.pid, signal.SIGINT)
            wait_until(lambda: printed.read_text().count("without an answer") > errors)
            wait_until(lambda: not is_running(int(started.read_text())))
            # Outside a break loop, this would end GAP.
            enter("quit;")

        enter('LoadPackage("propmod", false);;')
        for call in calls:
            # Ctrl-C reaches the whole group, and a notebook signals GAP alone.
            interrupt(call, os.killpg)
            interrupt(call, os.kill)
        enter("PROPMOD.binary := fail;; genus := GenusOfPMInequality(4, 12, 1);;")
        enter('Print(genus, " ", ProportionallyModularCondition([3, 5]), " done\\n");')
        wait_until(lambda: "done" in printed.read_text())
        assert printed.read_text().endswith("3 [ 4, 10, 1 ] done\n")
        assert not [file for file in Path("temporary").rglob("*") if file.is_file()]
