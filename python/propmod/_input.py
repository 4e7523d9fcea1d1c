"""Hands whatever names a semigroup to the library."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ._core import Native
from ._values import Interval, Limits


class Hints(NamedTuple):
    """What the caller says about input that does not tell it."""

    dimension: int | None = None
    size_line: bool | None = None
    columns: bool | None = None


def _interval_text(interval: Any) -> str:
    if isinstance(interval, str | Interval):
        return str(interval)
    ends = list(interval)
    if ends and isinstance(ends[0], list | tuple):
        return " ".join(map(_interval_text, ends))
    return f"[{', '.join(map(str, ends))}]"


def _triangle_text(vertices: Any) -> str:
    return vertices if isinstance(vertices, str) else ", ".join(str(c) for vertex in vertices for c in vertex)


def _from_array(kind: str, array: Any, dimension: int | None, limits: Limits) -> Native:
    """Passes an array of small integers as one block, and any other entry by entry."""
    if array.ndim not in (1, 2):
        raise ValueError(f"an array of {kind} has one or two axes, not {array.ndim}")
    width = array.shape[1] if array.ndim == 2 else 1
    if array.size == 0:
        return Native.from_points(kind, [], dimension or width, limits)
    if array.dtype.kind in "iuf" and dimension in (None, width) and 0 <= array.min() <= array.max() < 2**32:
        words = array.astype("<u4")
        if array.dtype.kind != "f" or (words == array).all():
            return Native.from_words(kind, words.tobytes(), width, limits)
    return Native.from_points(kind, array.tolist(), dimension, limits)


def _columns(matrix: Any) -> list[tuple[Any, ...]]:
    try:
        return list(zip(*matrix, strict=True))
    except (TypeError, ValueError):
        raise ValueError("columns=True needs a matrix: rows of one length") from None


def native(kind: str, given: Any, q: object, hints: Hints, limits: Limits) -> Native:
    dimension = hints.dimension
    if dimension is not None and dimension < 1:
        raise ValueError("the dimension must be at least 1")
    if isinstance(given, os.PathLike):
        given = Path(given).read_bytes()
    elif kind == "interval":
        given = _interval_text(given)
    elif kind == "triangle":
        given = _triangle_text(given)
    if isinstance(given, str | bytes):
        text = given.encode() if isinstance(given, str) else given
        return Native.from_text(kind, text, str(q), hints, limits)
    if kind == "inequality":
        coefficients = (
            tuple(given.get(name) for name in "fbg") if isinstance(given, Mapping) else tuple(given)
        )
        if len(coefficients) != 3:
            raise ValueError("an inequality is a text, or the three of f, b and g")
        return Native.from_coefficients(coefficients, limits)
    if kind == "half_spaces":
        raise ValueError("half-spaces are a text such as '11x + 15y, 8x + 9y, 110'")
    if kind == "small_elements":
        return Native.from_small_elements(given, limits)
    if hasattr(given, "__array__"):
        array = given.__array__()
        return _from_array(kind, array.T if hints.columns else array, dimension, limits)
    return Native.from_points(kind, _columns(given) if hints.columns else given, dimension, limits)
