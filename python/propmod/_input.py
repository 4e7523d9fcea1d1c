"""Hands whatever names a semigroup to the library."""

import os
from collections.abc import Mapping, Set
from pathlib import Path
from typing import Any, NamedTuple

from . import _arrays, _labels
from ._core import Native
from ._numbers import brief, rational_text
from ._values import Interval, Limits, dimension_of, flag

_ENDS = ("left", "right")


class Hints(NamedTuple):
    """What the caller says about input that does not tell it."""

    dimension: int | None = None
    size_line: bool | None = None
    columns: bool | None = None


def text_of(given: Any) -> bytes | None:
    """The content of a path or a text, and `None` for anything else."""
    if isinstance(given, os.PathLike):
        return Path(given).read_bytes()
    if isinstance(given, str):
        return given.encode()
    return given if isinstance(given, bytes) else None


def _is_interval(entry: Any) -> bool:
    return entry.lstrip().startswith(("[", "]", "(")) if isinstance(entry, str) else _arrays.is_list(entry)


def _table_of_intervals(labels: list[Any], columns: list[Any]) -> list[Any]:
    """A row for each axis, or a column for each if the columns are labelled so."""
    if _labels.are_axes(labels):
        return [columns[place] for place in _labels.axis_order(labels)]
    ends = [columns[place] for place in _labels.named_order(labels, _ENDS)]
    return list(zip(*(_arrays.ordered(column, "the axes") for column in ends), strict=True))


def _parts(interval: Any) -> list[Any]:
    """The ends of an interval, or the intervals of a polytope."""
    if table := _arrays.table_columns(interval):
        return _table_of_intervals(*table)
    if isinstance(interval, Set) and not any(map(_is_interval, interval)):
        return sorted(interval)
    labels = list(interval) if isinstance(interval, Mapping) else _arrays.row_labels(interval)
    return _arrays.ordered(interval, "an interval", () if _labels.are_axes(labels) else _ENDS)


def _interval_text(interval: Any) -> str:
    if isinstance(interval, str):
        return interval
    if isinstance(interval, Interval):
        opening = "[" if interval.includes_left else "]"
        closing = "]" if interval.includes_right else "["
        return f"{opening}{rational_text(interval.left)}, {rational_text(interval.right)}{closing}"
    parts = _parts(interval)
    if parts and all(map(_is_interval, parts)):
        return " ".join(map(_interval_text, parts))
    if len(parts) != 2:
        raise ValueError(f"an interval has two ends, not {brief(parts)}")
    return f"[{', '.join(map(rational_text, parts))}]"


def _triangle_text(triangle: Any, columns: bool | None) -> str:
    vertices = [_arrays.ordered(row, "a vertex") for row in _arrays.rows(triangle, "a triangle", columns)]
    if any(len(vertex) != 2 for vertex in vertices):
        raise ValueError("each vertex of a triangle has two coordinates")
    return ", ".join(rational_text(number) for vertex in vertices for number in vertex)


def _from_list(kind: str, given: Any, hints: Hints, limits: Limits) -> Native:
    if hints.size_line:
        raise ValueError("size_line=True is for texts and files; leave the size out of a list")
    listed = _arrays.rows(given, kind, hints.columns)
    if kind == "small_elements":
        return Native.from_small_elements(_arrays.points(listed), limits)
    width = _arrays.width(listed)
    if hints.dimension in (None, width or 1) and (words := _arrays.words(listed)):
        return Native.from_words(kind, words, width or 1, limits)
    return Native.from_points(kind, _arrays.points(listed), hints.dimension or width, limits)


def _from_values(kind: str, given: Any, hints: Hints, limits: Limits) -> Native:
    if kind == "half_spaces":
        raise ValueError("half-spaces are a text such as '11x + 15y, 8x + 9y, 110'")
    if kind == "inequality":
        return Native.from_coefficients(_arrays.coefficients(given), limits)
    return _from_list(kind, given, hints, limits)


def native(kind: str, given: Any, q: object, hints: Hints, limits: Limits) -> Native:
    hints = Hints(
        dimension_of(hints.dimension), flag(hints.size_line, "size_line"), flag(hints.columns, "columns")
    )
    text = text_of(given)
    if text is None and kind == "interval":
        text = _interval_text(given).encode()
    if text is None and kind == "triangle":
        text = _triangle_text(given, hints.columns).encode()
    if text is None:
        built = _from_values(kind, given, hints, limits)
    else:
        built = Native.from_text(kind, text, "" if q is None else rational_text(q), hints, limits)
    if hints.dimension not in (None, built.dimension):
        raise ValueError(f"the semigroup has dimension {built.dimension}, not {hints.dimension}")
    return built
