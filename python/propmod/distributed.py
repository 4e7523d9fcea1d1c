"""A census or a batch of checks on a Dask cluster. It needs the extra `propmod[dask]`.

Each finished part is saved in a folder as it arrives, so a second run does only what is left.
"""

import hashlib
import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any

try:
    from distributed import Client
except ImportError as missing:
    raise ImportError("propmod.distributed needs Dask: pip install 'propmod[dask]'") from missing

from . import _arrays, _core
from ._census import File, Question, Row, question, rows_of
from ._driver import Task, run
from ._lines import lines_of
from ._notes import warn
from ._numbers import bounded, whole
from ._values import DEFAULT_LIMITS, Limits, limited

__all__ = ["census", "check_batch"]

FOLDER = "propmod-parts"

_MOST_SHARDS = 1_000_000

#: How many tasks are under way at once. Fewer for a batch, since each of its tasks holds its lines in memory.
_CENSUS_WINDOW = 100_000
_BATCH_WINDOW = 2000


def _saved(path: Path) -> str:
    """The text of a part, which is empty if there is none. The callers find damage and do the part again."""
    return path.read_text(encoding="utf-8", errors="replace") if path.exists() else ""


def _count_shard(asked: Question, index: int, count: int) -> str:
    # One thread is enough, since the cluster has a task for each core.
    threads = 1
    return _core.count_shard(asked, index, count, threads, DEFAULT_LIMITS)


def census(
    max_genus: int | None = None,
    *,
    max_frobenius: int | None = None,
    dimension: int = 1,
    all: bool = False,
    up_to_permutation: bool = False,
    client: Client | str | None = None,
    folder: File = FOLDER,
    shards: int = 64,
) -> list[Row]:
    """The rows of `propmod.census`. Take several `shards` for each core of the cluster.

    Fails as `propmod.census` does, and with `ImportError` if a worker lacks this version of propmod.
    """
    asked = question(dimension, max_genus, max_frobenius, all, up_to_permutation)
    shards = bounded(shards, "the number of shards", 1, _MOST_SHARDS)
    Path(folder).mkdir(parents=True, exist_ok=True)
    # A later run finds the saved parts by these names.
    last_row = f"f{max_frobenius}" if asked.by_frobenius else f"g{max_genus}"
    stem = f"census-n{dimension}-{last_row}"
    if asked.all:
        stem += "-all"
    if asked.up_to_permutation:
        stem += "-classes"
    paths = [Path(folder, f"{stem}-{index}-of-{shards}.json") for index in range(1, shards + 1)]
    tasks = (
        Task(path, _count_shard, (asked, index, shards))
        for index, path in enumerate(paths, 1)
        if not _core.is_shard(_saved(path), asked, index, shards)
    )
    run(tasks, client, _CENSUS_WINDOW)
    return rows_of([(str(path), _saved(path)) for path in paths])


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def _check_lines(numbered: str, limits: Limits) -> str:
    """The answers, after a line with their checksum. A line that starts with # is a note."""
    answers = _core.check_lines([tuple(line) for line in json.loads(numbered)], limits)
    return f"{_digest(answers)}\n{answers}"


def _is_answered(path: Path) -> bool:
    """Whether a part of a batch is saved whole."""
    checksum, _, answers = _saved(path).partition("\n")
    return checksum == _digest(answers)


def _answers(path: Path) -> list[str]:
    """The lines of a saved part, between its checksum and its last line feed, without its notes."""
    return [line for line in _saved(path).split("\n")[1:-1] if not line.startswith("#")]


def _warn_of_notes(paths: Iterable[Path]) -> None:
    """Gives each note of the saved parts once, with the first line that it is about."""
    shown = set()
    for path in paths:
        for number, note in re.findall(r"\n#(\d+) (.*)", _saved(path)):
            if note not in shown:
                shown.add(note)
                warn(f"line {number}: {note}")


def _lines(source: File | Iterable[str | Mapping[str, Any]]) -> Iterator[str]:
    """The lines of a batch, with each object written as JSON."""
    if isinstance(source, str | os.PathLike):
        with open(source, "rb") as file:
            yield from lines_of(file)
        return
    for line in source:
        yield line if isinstance(line, str) else _json_line(line)


def _parts(lines: Iterable[str], lines_per_part: int) -> Iterator[str]:
    """The lines that are not blank, in parts. A part is the JSON of its lines with their numbers."""
    numbered = ((number, line) for number, line in enumerate(lines, 1) if line.strip())
    while part := list(islice(numbered, lines_per_part)):
        yield json.dumps(part)


def _json_line(line: Any) -> str:
    """An object as JSON, which would drop the labels in it. So they are heeded first."""
    if isinstance(line, Mapping):
        for kind in ("gaps", "generators", "small_elements"):
            listed = line.get(kind)
            if getattr(listed, "ndim", 0) > 0:
                # This refuses a series or a table whose labels say that it is something else.
                _arrays.rows(listed, kind)
    return json.dumps(_in_order(line), default=_plain)


def _in_order(value: Any) -> Any:
    """The value with each named tuple in the order of its labels. JSON takes one for a plain tuple."""
    if isinstance(value, dict):
        return {key: _in_order(entry) for key, entry in value.items()}
    if not isinstance(value, list | tuple):
        return value
    if sorted(getattr(value, "_fields", ())) == sorted(_arrays.COEFFICIENTS):
        value = _arrays.ordered(value, "an inequality", _arrays.COEFFICIENTS)
    elif hasattr(value, "_fields"):
        value = _arrays.ordered(value, "a point")
    return [entry if type(entry) is int else _in_order(entry) for entry in value]


def _plain(value: Any) -> Any:
    """A number, a point or a list of points that JSON does not know, with its labels heeded."""
    if not _arrays.is_list(value):
        return whole(value)
    is_sage_matrix = hasattr(value, "nrows")
    if getattr(value, "ndim", 1) == 1 and not is_sage_matrix:
        return _arrays.point(value)
    return [_arrays.point(row) for row in _arrays.rows(value, "points")]


def check_batch(
    source: File | Iterable[str | Mapping[str, Any]],
    *,
    client: Client | str | None = None,
    folder: File = FOLDER,
    lines_per_part: int = 2000,
    limits: Limits = DEFAULT_LIMITS,
) -> Iterator[str]:
    """The lines of `propmod check --batch` for a JSON Lines file, or for its lines or objects.

    All parts are computed before this returns; the lines are then read from the folder.
    Each distinct note of the reader is one `ReadingWarning`.
    A bad line has its error in the output. Raises `OSError` if the file cannot be read, `ValueError`
    if an object has labels that leave doubt, and `ImportError` if a worker lacks this version of propmod.
    """
    limits = limited(limits, None)
    if lines_per_part < 1:
        raise ValueError("a part needs at least one line")
    Path(folder).mkdir(parents=True, exist_ok=True)
    paths: list[Path] = []

    def tasks() -> Iterator[Task]:
        for part in _parts(_lines(source), lines_per_part):
            # A part is named by what it asks, so changed input never meets an old answer.
            # The first limit, the time-out, is left out: a part that meets it is not saved.
            name = _digest(part + str(limits[1:]))
            path = Path(folder, f"batch-{name}.txt")
            paths.append(path)
            if not _is_answered(path):
                yield Task(path, _check_lines, (part, limits))

    run(tasks(), client, _BATCH_WINDOW)
    _warn_of_notes(paths)
    return (line for path in paths for line in _answers(path))
