"""A census or a batch of checks on a Dask cluster. It needs the extra `propmod[dask]`.

Each finished part is saved in a folder as it arrives, so a second run does only what is left.
"""

import hashlib
import json
import os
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
from ._numbers import bounded, whole
from ._values import DEFAULT_LIMITS, Limits, limited

__all__ = ["census", "check_batch"]

FOLDER = "propmod-parts"


def _saved(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace") if path.exists() else ""


def _count_shard(asked: Question, index: int, count: int) -> str:
    return _core.count_shard(asked, index, count, 1, DEFAULT_LIMITS)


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
    """The rows of `propmod.census`. Take several `shards` for each core of the cluster."""
    asked = question(dimension, max_genus, max_frobenius, all, up_to_permutation)
    shards = bounded(shards, "the number of shards", 1, 1_000_000)
    Path(folder).mkdir(parents=True, exist_ok=True)
    last_row = f"f{max_frobenius}" if asked.by_frobenius else f"g{max_genus}"
    stem = f"census-n{dimension}-{last_row}{'-all' * bool(all)}{'-classes' * bool(up_to_permutation)}"
    paths = [Path(folder, f"{stem}-{index}-of-{shards}.json") for index in range(1, shards + 1)]
    tasks: Iterator[Task] = (
        (path, _count_shard, (asked, index, shards))
        for index, path in enumerate(paths, 1)
        if not _core.is_shard(_saved(path), asked, index, shards)
    )
    run(tasks, client, 100_000)
    return rows_of([(str(path), _saved(path)) for path in paths])


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def _check_lines(numbered: str, limits: Limits) -> str:
    """The answers, after a line with their checksum."""
    answers = _core.check_lines([tuple(line) for line in json.loads(numbered)], limits)
    return f"{_digest(answers)}\n{answers}"


def _lines(source: File | Iterable[str | Mapping[str, Any]]) -> Iterator[str]:
    if not isinstance(source, str | os.PathLike):
        yield from (line if isinstance(line, str) else json.dumps(line, default=_plain) for line in source)
        return
    with open(source, "rb") as file:
        yield from lines_of(file)


def _plain(value: Any) -> Any:
    """A number, a point or a list of points that JSON does not know, with its labels heeded."""
    if not _arrays.is_list(value):
        return whole(value)
    if getattr(value, "ndim", 1) == 1 and not hasattr(value, "nrows"):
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
    """
    limits = limited(limits, None)
    if lines_per_part < 1:
        raise ValueError("a part needs at least one line")
    Path(folder).mkdir(parents=True, exist_ok=True)
    paths: list[Path] = []

    def tasks() -> Iterator[Task]:
        lines = (entry for entry in enumerate(_lines(source), 1) if entry[1].strip())
        while part := list(islice(lines, lines_per_part)):
            # A part is named by what it asks, so changed input never meets an old answer.
            numbered = json.dumps(part)
            paths.append(Path(folder, f"batch-{_digest(numbered + str(limits[1:]))}.txt"))
            checksum, _, answers = _saved(paths[-1]).partition("\n")
            if checksum != _digest(answers):
                yield paths[-1], _check_lines, (numbered, limits)

    run(tasks(), client, 2000)
    return (line for path in paths for line in _saved(path).split("\n")[1:-1])
