"""Compares two builds of the command byte for byte: compare_commands.py REFERENCE EMULATOR... COMMAND.

Each case runs in a new folder. Its exit status, its two streams and its files must all agree.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent.parent
RELEASED = ROOT / "tests" / "released"
BANDS = "11x + 15y mod 110 <= 3x + 6y"
SPACE = "29x + 11y + 6z mod 33 <= 6x + 3y + 15z"
#: What Windows spells in another way. Its messages are spelled back before they are compared.
ON_WINDOWS = {"/dev/null": "NUL", "sub/file": "sub\\file"}

#: For a file of cases/, the field that gives its semigroups and the questions that are put to them.
BATCHES = [
    ("recognition", "gaps", ["check", "check --system", "generators", "info"]),
    ("numerical", "generators", ["check --smallest", "info", "intervals", "presentation"]),
    ("inequalities", "inequality", ["generators"]),
    ("generated", "generators", ["check"]),
    ("stalls", "generators", ["check"]),
    ("large-generators", "inequality", ["generators"]),
    ("genus", "inequality", ["info"]),
    ("algebra", "generators", ["apery", "ring"]),
]


@dataclass
class Case:
    """A command line, the files that it starts with, and the status that the reference must give."""

    arguments: list[str]
    files: dict[str, bytes] = field(default_factory=dict)
    status: int = 0


def records(file: Path) -> list[Any]:
    return [json.loads(line) for line in file.read_text().splitlines()]


def known_answers() -> Iterator[Case]:
    for name, key, questions in BATCHES:
        lines = [json.dumps({key: case[key]}) for case in records(ROOT / "cases" / f"{name}.jsonl")]
        for question in questions:
            yield Case([*question.split(), "--batch", name], {name: "\n".join(lines).encode()})
    for case in records(ROOT / "cases" / "fit.jsonl"):
        yield Case(["fit", "--elements", str(case["elements"]), "--gaps", str(case["gaps"]), "--json"])


def released_commands() -> Iterator[Case]:
    for file in sorted(RELEASED.rglob("commands.jsonl")):
        for command in records(file):
            yield Case([*command["arguments"], "--json"])
            if "subject" in command:
                certificate = {"answer.json": json.dumps(command["output"]).encode()}
                yield Case(["verify", *command["subject"], "--certificate", "answer.json"], certificate)


def formats_and_pictures() -> Iterator[Case]:
    for name in ["text", "gap", "mathematica", "python", "latex", "csv", "coq"]:
        yield Case(["check", "--gaps", "(0,1),(1,0),(1,1)", "--full", "--format", name])
    for suffix in ["svg", "png", "pdf", "tex", "html"]:
        for semigroup in ["<17,23>", BANDS, SPACE]:
            yield Case(["plot", semigroup, "-o", f"picture.{suffix}"])
    yield Case(["census", "--max-genus", "20", "--all", "--plot", "census.svg"])


def censuses() -> Iterator[Case]:
    saving = ["--checkpoint", "saved.json"]
    yield Case(["census", "--max-genus", "35", "--all", *saving])
    yield Case(["census", "--max-genus", "6", "--dimension", "3", "--all", *saving])
    yield Case(["census", "--max-genus", "30", "--all", "--shard", "2/3", "-o", "part.json"])
    for stopped in records(RELEASED / "7bfe642" / "censuses.jsonl"):
        checkpoint = (RELEASED / "7bfe642" / stopped["checkpoint"]).read_bytes()
        yield Case([*stopped["arguments"], *saving], {"saved.json": checkpoint})


def paths_and_errors() -> Iterator[Case]:
    yield Case(["info", "--gaps", "Bézout ℕ.txt"], {"Bézout ℕ.txt": b"1, 2,\r\n5\r\n"})
    yield Case(["info", "<3,5>", "-o", "old.txt"], {"old.txt": b"to be replaced"})
    yield Case(["info", "<3,5>", "-o", "/dev/null"])
    yield Case(["check", "--gaps", "sub/file"], status=2)
    yield Case(["check", "--gaps", "1,2,3,8"], status=2)


def outcome(command: list[str], case: Case) -> dict[str, bytes]:
    spellings = ON_WINDOWS if command[-1].endswith(".exe") else {}
    arguments = [spellings.get(argument, argument) for argument in case.arguments]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, content in case.files.items():
            (folder / file).write_bytes(content)
        done = subprocess.run([*command, *arguments], cwd=folder, input=b"", capture_output=True, timeout=900)
        files = {file.name: file.read_bytes() for file in folder.iterdir()}
    # Each system has its own words and numbers for its errors.
    errors = re.sub(rb"[^:]*\(os error \d+\)", b" (os error)", done.stderr)
    for usual, theirs in spellings.items():
        errors = errors.replace(theirs.encode(), usual.encode())
    return {"status": b"%d" % done.returncode, "stdout": done.stdout, "stderr": errors, **files}


def agrees(reference: list[str], other: list[str], case: Case) -> bool:
    expected = outcome(reference, case)
    # Two builds that refuse a case in the same way would agree, and show nothing.
    if int(expected["status"]) != case.status:
        sys.exit(f"error: the reference has another status for {case.arguments}: {expected['stderr']!r}")
    found = outcome(other, case)
    for part in sorted(expected.keys() | found.keys()):
        if expected.get(part) != found.get(part):
            print(f"{part} differs for {case.arguments}")
            print(f"  expected {expected.get(part)!r:.200}\n  found    {found.get(part)!r:.200}")
    return expected == found


if __name__ == "__main__":
    reference, *other = sys.argv[1:]
    groups = [known_answers, released_commands, formats_and_pictures, censuses, paths_and_errors]
    results = [agrees([reference], other, case) for group in groups for case in group()]
    print(f"{other[0]}: {sum(results)} of {len(results)} runs agree")
    sys.exit(not all(results))
