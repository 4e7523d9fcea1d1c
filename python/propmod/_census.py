"""Counts and lists semigroups by genus."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, cast

from . import _core, _files
from ._numbers import bounded, brief
from ._semigroup import Semigroup
from ._values import DEFAULT_LIMITS, Limits, checked_dimension, flag, limited
from .reports import Row as Row

File = str | os.PathLike[str]

#: The text of a shard, after the name that messages give it.
NamedShard = tuple[str, str]

#: No census comes near these. They only keep a number within the machine word that takes it.
_MOST_ROWS = 2**63
_MOST_THREADS = 2**16 - 1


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
    """The question that the arguments of a census ask. Raises `ValueError` if they ask none, or two."""
    if (genus is None) == (frobenius is None):
        raise ValueError("give exactly one of max_genus and max_frobenius")
    if genus is None:
        last_row = bounded(frobenius, "the Frobenius number", 0)
    else:
        last_row = bounded(genus, "the genus", 0)
    return Question(
        dimension=checked_dimension(dimension),
        last_row=min(last_row, _MOST_ROWS),
        by_frobenius=genus is None,
        all=bool(all),
        up_to_permutation=bool(up_to_permutation),
    )


def rows_of(shards: Sequence[NamedShard], plot: File | None = None) -> list[Row]:
    """The rows that the shards add up to. With `plot`, their picture is written to that file."""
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

    Raises `ValueError` for a bad argument, and `LimitError` if the census is out of reach or time runs out.

    >>> census(4)[-1]
    {'genus': 4, 'proportionally_modular': 6}
    """
    asked = question(dimension, max_genus, max_frobenius, all, up_to_permutation)
    # The library takes 0 for all cores.
    threads = 0 if threads is None else bounded(threads, "threads", 0, _MOST_THREADS)
    # The whole census is shard 1 of 1.
    shard = _core.count_shard(asked, 1, 1, threads, limited(DEFAULT_LIMITS, timeout))
    return rows_of([("the census", shard)], plot)


def _read_shard(file: File) -> NamedShard:
    if not isinstance(file, str | bytes | os.PathLike):
        raise ValueError(f"expected the name of a file, not {brief(file)}")
    name = os.fsdecode(file)
    return name, _core.decoded(Path(name).read_bytes())


def merge(files: File | Iterable[File], *, plot: File | None = None) -> list[Row]:
    """The rows that the shards in these files, or in this one file, add up to.

    Raises `OSError` if a file cannot be read, and `ValueError` unless the shards make one whole census.
    """
    # What is neither a name nor a list is refused as a name.
    if isinstance(files, str | bytes | os.PathLike) or not isinstance(files, Iterable):
        files = [files]
    return rows_of([_read_shard(file) for file in files], plot)


def semigroups(
    genus: int,
    *,
    min_genus: int | None = None,
    dimension: int = 1,
    proportionally_modular: bool | None = True,
    up_to_permutation: bool = False,
    timeout: float | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> list[Semigroup]:
    """The semigroups of a genus that are proportionally modular, that are not, or (`None`) all.

    With `min_genus`, those of each genus from that up to `genus`, by rising genus.
    Raises `ValueError` for a bad argument, and `LimitError` if they are too many or time runs out.

    >>> semigroups(1, min_genus=0)
    [Semigroup(generators=[1]), Semigroup(generators=[2, 3])]
    """
    wanted = flag(proportionally_modular, "proportionally_modular")
    genus = bounded(genus, "the genus", 0)
    least = genus if min_genus is None else bounded(min_genus, "min_genus", 0, genus)
    # Only a walk through all semigroups meets those that are not proportionally modular.
    asked = question(dimension, genus, frobenius=None, all=not wanted, up_to_permutation=up_to_permutation)
    limits = limited(limits, timeout)
    natives = _core.list_semigroups(asked, min(least, _MOST_ROWS), wanted, limits)
    return [Semigroup._of(native, limits, shows_generators=True) for native in natives]
