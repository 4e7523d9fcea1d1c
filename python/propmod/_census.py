"""Counts and lists semigroups by genus."""

import os
from collections.abc import Iterable, Sequence
from operator import index
from pathlib import Path
from typing import Any, NamedTuple, cast

from . import _core, _files
from ._semigroup import Semigroup
from ._values import DEFAULT_LIMITS, Limits, limited

Row = dict[str, Any]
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
    if last_row is None or None not in (genus, frobenius):
        raise ValueError("give exactly one of max_genus and max_frobenius")
    if last_row < 0 or dimension < 1:
        raise ValueError("the last row must be at least 0, and the dimension at least 1")
    # The library names its limits; these bounds only keep the numbers within machine words.
    dimension = min(index(dimension), 2**31)
    return Question(dimension, min(index(last_row), 2**63), genus is None, bool(all), bool(up_to_permutation))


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
    return rows_of([("the census", _core.count_shard(asked, 1, 1, threads or 0, Limits(timeout)))], plot)


def merge(files: Iterable[File], *, plot: File | None = None) -> list[Row]:
    """The rows that the shards in these files add up to."""
    return rows_of([(str(file), _core.decoded(Path(file).read_bytes())) for file in files], plot)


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
    asked, limits = (
        question(dimension, genus, None, not proportionally_modular, up_to_permutation),
        limited(limits, timeout),
    )
    return [
        Semigroup._of(native, limits)
        for native in _core.list_semigroups(asked, proportionally_modular, limits)
    ]
