"""Counts and lists semigroups by genus."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, cast

from . import _core, _files
from ._numbers import bounded, brief
from ._semigroup import Semigroup
from ._values import DEFAULT_LIMITS, Limits, flag, limited
from .reports import Row as Row

File = str | os.PathLike[str]


class Question(NamedTuple):
    """What a census counts."""

    dimension: int
    last_row: int
    by_frobenius: bool
    all: bool
    up_to_permutation: bool


def question(
    dimension: int, genus: int | None, frobenius: int | None, all: bool, up_to_permutation: bool
) -> Question:
    last_row = frobenius if genus is None else genus
    if last_row is None or (genus is not None and frobenius is not None):
        raise ValueError("give exactly one of max_genus and max_frobenius")
    last_row = bounded(last_row, "the Frobenius number" if genus is None else "the genus", 0)
    dimension = bounded(dimension, "the dimension", 1)
    # The library names its limits; these bounds only keep the numbers within machine words.
    return Question(
        min(dimension, 2**31), min(last_row, 2**63), genus is None, bool(all), bool(up_to_permutation)
    )


def rows_of(shards: Sequence[tuple[str, str]], plot: File | None = None) -> list[Row]:
    report, picture = _core.merge(shards, plot)
    if plot is not None:
        _files.replace(plot, [picture])
    return cast("list[Row]", report["rows"])


def census(
    max_genus: int | None = None,
    *,
    max_frobenius: int | None = None,
    dimension: int = 1,
    all: bool = False,
    up_to_permutation: bool = False,
    threads: int | None = None,
    timeout: float | None = None,
    plot: File | None = None,
) -> list[Row]:
    """One row of counts for each genus or each Frobenius number, as `pandas.DataFrame` takes them.

    >>> census(4)[-1]
    {'genus': 4, 'proportionally_modular': 6}
    """
    asked = question(dimension, max_genus, max_frobenius, all, up_to_permutation)
    threads = 0 if threads is None else bounded(threads, "threads", 0, 2**16 - 1)
    shard = _core.count_shard(asked, 1, 1, threads, limited(DEFAULT_LIMITS, timeout))
    return rows_of([("the census", shard)], plot)


def _shard(file: File) -> tuple[str, str]:
    if not isinstance(file, str | bytes | os.PathLike):
        raise ValueError(f"expected the name of a file, not {brief(file)}")
    name = os.fsdecode(file)
    return name, _core.decoded(Path(name).read_bytes())


def merge(files: File | Iterable[File], *, plot: File | None = None) -> list[Row]:
    """The rows that the shards in these files, or in this one file, add up to."""
    if isinstance(files, str | bytes | os.PathLike) or not isinstance(files, Iterable):
        files = [files]
    return rows_of([_shard(file) for file in files], plot)


def semigroups(
    genus: int,
    *,
    dimension: int = 1,
    proportionally_modular: bool | None = True,
    up_to_permutation: bool = False,
    timeout: float | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> list[Semigroup]:
    """The semigroups of a genus that are proportionally modular, that are not, or (`None`) all."""
    wanted = flag(proportionally_modular, "proportionally_modular")
    asked = question(dimension, bounded(genus, "the genus", 0), None, not wanted, up_to_permutation)
    limits = limited(limits, timeout)
    return [Semigroup._of(native, limits) for native in _core.list_semigroups(asked, wanted, limits)]
