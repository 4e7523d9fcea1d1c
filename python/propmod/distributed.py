"""A census or a batch of checks on a Dask cluster. It needs the extra `propmod[dask]`.

Each finished part is saved in a folder as it arrives, so a second run does only what is left.
"""

import codecs
import hashlib
import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

try:
    from distributed import Client, as_completed
except ImportError as missing:
    raise ImportError("propmod.distributed needs Dask: pip install 'propmod[dask]'") from missing

from . import _core, _files
from ._census import File, Question, Row, question, rows_of
from ._values import DEFAULT_LIMITS, Limits

__all__ = ["census", "check_batch"]

FOLDER = "propmod-parts"

#: The file of a part, and the call that gives its text.
Task = tuple[Path, Callable[..., str], tuple[Any, ...]]


@contextmanager
def _connected(client: Client | str | None) -> Iterator[Any]:
    """The client itself, one for a scheduler's address, or one for a new local cluster."""
    if isinstance(client, Client):
        yield client
        return
    local = {} if client else {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with Client(client, **local) as own:  # type: ignore[no-untyped-call]
        yield own


def _run(tasks: Iterator[Task], client: Client | str | None, window: int) -> None:
    """Keeps `window` tasks under way. Dask itself runs again what a lost worker held."""
    first = list(islice(tasks, window))
    if not first:
        return
    with _connected(client) as cluster:
        paths, arrivals = {}, as_completed()  # type: ignore[no-untyped-call]

        def submit(batch: Iterable[Task]) -> None:
            for path, function, arguments in batch:
                future = cluster.submit(function, *arguments, pure=False)
                paths[future.key] = path
                arrivals.add(future)  # type: ignore[no-untyped-call]

        submit(first)
        for future in arrivals:
            _files.replace(paths.pop(future.key), [future.result().encode()])
            submit(islice(tasks, 1))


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
    if not 1 <= shards <= 1_000_000:
        raise ValueError("the number of shards must be from 1 to 1000000")
    Path(folder).mkdir(parents=True, exist_ok=True)
    last_row = f"f{max_frobenius}" if asked.by_frobenius else f"g{max_genus}"
    stem = f"census-n{dimension}-{last_row}{'-all' * bool(all)}{'-classes' * bool(up_to_permutation)}"
    paths = [Path(folder, f"{stem}-{index}-of-{shards}.json") for index in range(1, shards + 1)]
    tasks: Iterator[Task] = (
        (path, _count_shard, (asked, index, shards))
        for index, path in enumerate(paths, 1)
        if not _core.is_shard(_saved(path), asked, index, shards)
    )
    _run(tasks, client, 100_000)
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
        head = file.read(2)
        if head in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) or b"\0" in head:
            yield from _core.decoded(head + file.read()).split("\n")
            return
        file.seek(0)
        yield from (_core.decoded(line) for chunk in file for line in chunk.splitlines())


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else value.__index__()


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

    _run(tasks(), client, 2000)
    return (line for path in paths for line in _saved(path).split("\n")[1:-1])
