"""Writes intervals, polytopes and triangles as texts, the form in which the library takes fractions."""

from collections.abc import Mapping, Set
from typing import Any

from . import _arrays, _labels
from ._numbers import brief, rational_text
from ._values import Interval, bracketed_ends

_ENDS = ("left", "right")


def _is_interval(entry: Any) -> bool:
    """Whether an entry is an interval of a polytope, and not an end of an interval."""
    if isinstance(entry, str):
        return entry.lstrip().startswith(("[", "]", "("))
    return _arrays.is_list(entry)


def _intervals_of_table(table: _arrays.Table) -> list[Any]:
    """The interval of each axis. It is a row, or a column if the columns are labelled as axes."""
    _labels.check_header(table.labels, "the intervals")
    if _labels.are_axes(table.labels):
        return [table.columns[place] for place in _labels.axis_order(table.labels)]
    places = _labels.named_order(table.labels, _ENDS)
    ends = [_arrays.ordered(table.columns[place], "the axes") for place in places]
    return list(zip(*ends, strict=True))


def _parts(interval: Any) -> list[Any]:
    """The ends of an interval, or the intervals of a polytope."""
    if table := _arrays.as_table(interval):
        return _intervals_of_table(table)
    # Ends have an order of their own, so they may come as a set. The intervals of a polytope have none.
    if isinstance(interval, Set) and not any(map(_is_interval, interval)):
        return sorted(interval)
    labels = list(interval) if isinstance(interval, Mapping) else _arrays.row_labels(interval)
    names = () if _labels.are_axes(labels) else _ENDS
    return _arrays.ordered(interval, "an interval", names)


def interval_text(interval: Any) -> str:
    """An interval, or the intervals of a polytope one after another. A bare pair of ends is closed."""
    if isinstance(interval, str):
        return interval
    if isinstance(interval, Interval):
        return bracketed_ends(interval, rational_text)
    parts = _parts(interval)
    if parts and all(map(_is_interval, parts)):
        return " ".join(map(interval_text, parts))
    if len(parts) != 2:
        raise ValueError(f"an interval has two ends, not {brief(parts)}")
    left, right = parts
    return f"[{rational_text(left)}, {rational_text(right)}]"


def triangle_text(triangle: Any, columns: bool | None) -> str:
    """The coordinates of the vertices, one after another."""
    rows = _arrays.rows(triangle, "a triangle", columns)
    vertices = [_arrays.ordered(row, "a vertex") for row in rows]
    if any(len(vertex) != 2 for vertex in vertices):
        raise ValueError("each vertex of a triangle has two coordinates")
    return ", ".join(rational_text(number) for vertex in vertices for number in vertex)
