"""Hands whatever names a semigroup to the library."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple, cast

from . import _arrays, _shapes
from ._core import Native
from ._notes import warn
from ._numbers import brief, precision, rational_text
from ._values import Limits, dimension_of, flag

_WORD_BITS = 32


class Hints(NamedTuple):
    """What the caller says about input that does not tell it."""

    dimension: int | None = None
    size_line: bool | None = None
    columns: bool | None = None
    #: Whether the argument has no keyword, so that nothing says what it is.
    is_unnamed: bool = False


def text_of(given: Any) -> bytes | None:
    """The content of a path or a text, and `None` for anything else."""
    if isinstance(given, os.PathLike):
        return Path(given).read_bytes()
    if isinstance(given, str):
        return given.encode()
    return given if isinstance(given, bytes) else None


def _words(listed: Any) -> bytes | None:
    """An array of small natural numbers as one block of words, which spares an object for each entry.

    Anything else gives `None`. It is then read entry by entry, which also names a bad entry.
    """
    if not hasattr(listed, "dtype") or listed.dtype.kind not in "iuf" or listed.size == 0:
        return None
    # A float beyond its precision may have been rounded.
    bound = 2 ** min(_WORD_BITS, precision(listed))
    if not 0 <= listed.min().item() <= listed.max().item() < bound:
        return None
    block = listed.astype("<u4")
    has_fractions = listed.dtype.kind == "f" and not (block == listed).all()
    return None if has_fractions else block.tobytes()


def _points(listed: Any) -> Iterable[Any]:
    """The rows as the library takes them. It checks plain numbers, tuples and lists itself."""
    if hasattr(listed, "dtype") and listed.dtype.kind in "iu":
        return cast("list[Any]", listed.tolist())
    return (row if type(row) in (int, tuple, list) else _arrays.point(row) for row in listed)


def points(given: Any, dimension: int) -> list[Any]:
    """A list of points as the library takes it. One point may stand for the list."""
    if not _arrays.is_list(given):
        return [_arrays.point(given)]
    # A bare list of coordinates is read as a point is, which heeds labels and refuses a set.
    if dimension > 1 and not _arrays.as_table(given):
        given = list(given) if isinstance(given, Iterator) else given
        if {_arrays.is_list(entry) for entry in given} == {False}:
            return [_arrays.point(given)]
    return list(_points(_arrays.rows(given, "the points")))


def _from_list(kind: str, given: Any, hints: Hints, limits: Limits) -> Native:
    """The semigroup with these gaps, generators or small elements."""
    if hints.size_line:
        raise ValueError("size_line=True is for texts and files; leave the size out of a list")
    listed = _arrays.rows(given, kind, hints.columns)
    if kind == "small_elements":
        return Native.from_small_elements(_points(listed), limits)
    width = _arrays.width(listed)
    # An array with one axis is a list of numbers.
    dimension = width or 1
    if hints.dimension in (None, dimension) and (words := _words(listed)):
        return Native.from_words(kind, words, dimension, limits)
    return Native.from_points(kind, _points(listed), hints.dimension or width, limits)


def _note_other_keys(given: Mapping[Any, Any], dimension: int) -> None:
    """Warns of the keys with numbers beside f, b and g, except for a name and the right dimension."""
    known = {*_arrays.COEFFICIENTS, "name"}
    if type(given.get("dimension")) is int and given["dimension"] == dimension:
        known.add("dimension")
    others = [key for key in given if key not in known and _arrays.holds_number(given[key])]
    if others:
        warn(f"passed over the keys {brief(others)}; an inequality has only f, b and g")


def _from_values(kind: str, given: Any, hints: Hints, limits: Limits) -> Native:
    """The semigroup of input that is no text."""
    if kind == "half_spaces":
        raise ValueError("half-spaces are a text such as '11x + 15y, 8x + 9y, 110'")
    if kind == "inequality":
        coefficients = _arrays.coefficients(given, may_be_list=hints.is_unnamed)
        if isinstance(given, Mapping):
            _note_other_keys(given, len(coefficients[0]))
        return Native.from_coefficients(coefficients, limits)
    return _from_list(kind, given, hints, limits)


def native(kind: str, given: Any, q: object, hints: Hints, limits: Limits) -> Native:
    """The library's semigroup for what was `given` as the argument of `Semigroup` that `kind` names."""
    hints = Hints(
        dimension_of(hints.dimension),
        flag(hints.size_line, "size_line"),
        flag(hints.columns, "columns"),
        hints.is_unnamed,
    )
    text = text_of(given)
    if text is None and kind == "interval":
        text = _shapes.interval_text(given).encode()
    if text is None and kind == "triangle":
        text = _shapes.triangle_text(given, hints.columns).encode()
    if text is None:
        built = _from_values(kind, given, hints, limits)
    else:
        q_text = "" if q is None else rational_text(q)
        built = Native.from_text(kind, text, q_text, hints[:3], limits)
    if hints.dimension not in (None, built.dimension):
        raise ValueError(f"the semigroup has dimension {built.dimension}, not {hints.dimension}")
    return built
