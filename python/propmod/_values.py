"""The plain values that go in and come out."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeAlias

from . import _core
from ._arrays import coefficients
from ._numbers import bounded, brief, represented, spelled
from ._numbers import whole as whole  # The extension looks for it here.

#: A point comes out as an integer in dimension one, and as a tuple above.
Point: TypeAlias = int | tuple[int, ...]

Format = Literal["text", "json", "gap", "mathematica", "python", "latex", "csv", "coq"]


class LimitError(RuntimeError):
    """A limit or the time-out stopped the work. The input may well be sound."""


class Limits(NamedTuple):
    """Limits for each call, like the flags of the command line. `None` keeps the default."""

    timeout: float | None = None
    points: int | None = None
    dimension: int | None = None
    digits: int | None = None
    proof_steps: int | None = None
    proof_depth: int | None = None


DEFAULT_LIMITS = Limits()

#: A larger number is cut down to these, to fit a machine word. The library then names its own limit.
_MOST_DIMENSION = 2**31
_MOST_COUNT = 2**64 - 1


def _seconds(timeout: Any) -> float | None:
    """A time-out as a float. A text is refused, though `float` would read it."""
    if timeout is None:
        return None
    try:
        seconds = math.nan if isinstance(timeout, str | bytes) else float(timeout)
    except OverflowError:
        # An integer may be too large for a float.
        seconds = math.inf if timeout > 0 else 0
    except (TypeError, ValueError):
        seconds = math.nan
    if math.isnan(seconds):
        raise ValueError(f"timeout must be a number of seconds, not {brief(timeout)}")
    return seconds


def _count(limit: Any, name: str) -> int | None:
    if limit is None:
        return None
    return min(bounded(limit, f"the limit on {name}", 0), _MOST_COUNT)


def limited(limits: Limits, timeout: float | None) -> Limits:
    """The limits as plain numbers within machine words, with this time-out if there is one."""
    if limits is DEFAULT_LIMITS and timeout is None:
        return limits
    if not isinstance(limits, tuple) or len(limits) != len(Limits._fields):
        raise ValueError(f"limits must be a propmod.Limits, not {brief(limits)}")
    own_timeout, *counts = limits
    seconds = _seconds(own_timeout if timeout is None else timeout)
    return Limits(seconds, *map(_count, counts, Limits._fields[1:]))


def checked_dimension(given: Any) -> int:
    """A dimension as a plain positive integer."""
    return min(bounded(given, "the dimension", 1), _MOST_DIMENSION)


def dimension_of(given: Any) -> int | None:
    """A dimension that the caller may leave out."""
    return None if given is None else checked_dimension(given)


def flag(given: Any, name: str) -> bool | None:
    """An argument with three values. Others are refused, since a text such as "no" would count as true."""
    if given not in (None, True, False):
        raise ValueError(f"{name} must be True, False or None, not {brief(given)}")
    return None if given is None else bool(given)


def _record_repr(record: Any) -> str:
    """The `repr` of a named tuple whose numbers may have any length."""
    fields = (f"{name}={represented(value)}" for name, value in record._asdict().items())
    return f"{type(record).__name__}({', '.join(fields)})"


class Inequality(NamedTuple):
    """The inequality f·x mod b ≤ g·x."""

    f: tuple[int, ...]
    b: int
    g: tuple[int, ...]

    def __str__(self) -> str:
        text, _ = _core.spell(coefficients(self))
        return text

    def __repr__(self) -> str:
        return _record_repr(self)

    # Sage's `latex` calls this, and a notebook calls the next.
    def _latex_(self) -> str:
        _, latex = _core.spell(coefficients(self))
        return latex

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"


class Interval(NamedTuple):
    """An interval. The right end of a half-line is `math.inf`."""

    left: Fraction
    right: Fraction | float
    includes_left: bool = True
    includes_right: bool = True

    def __str__(self) -> str:
        return bracketed_ends(self, spelled)

    def __repr__(self) -> str:
        return _record_repr(self)

    def _latex_(self) -> str:
        return str(self).replace("inf", r"\infty")

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"


def bracketed_ends(interval: Interval, spell: Callable[[Any], str]) -> str:
    """An interval as the paper writes it: the bracket of an end that is left out faces away."""
    opening = "[" if interval.includes_left else "]"
    closing = "]" if interval.includes_right else "["
    return f"{opening}{spell(interval.left)}, {spell(interval.right)}{closing}"
