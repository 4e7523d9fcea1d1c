"""The plain values that go in and come out."""

import math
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


def _seconds(timeout: Any) -> float | None:
    if timeout is None:
        return None
    try:
        seconds = math.nan if isinstance(timeout, str | bytes) else float(timeout)
    except OverflowError:
        seconds = math.inf if timeout > 0 else 0
    except (TypeError, ValueError):
        seconds = math.nan
    if math.isnan(seconds):
        raise ValueError(f"timeout must be a number of seconds, not {brief(timeout)}")
    return seconds


def limited(limits: Limits, timeout: float | None) -> Limits:
    """The limits as plain numbers within machine words, with this time-out if there is one."""
    if limits is DEFAULT_LIMITS and timeout is None:
        return limits
    if not isinstance(limits, tuple) or len(limits) != len(Limits._fields):
        raise ValueError(f"limits must be a propmod.Limits, not {brief(limits)}")
    counts = (
        None if count is None else min(bounded(count, f"the limit on {name}", 0), 2**64 - 1)
        for name, count in zip(Limits._fields[1:], limits[1:], strict=True)
    )
    return Limits(_seconds(limits[0] if timeout is None else timeout), *counts)


def dimension_of(given: Any) -> int | None:
    """The library names its limit; the bound only keeps the number within a machine word."""
    return None if given is None else min(bounded(given, "the dimension", 1), 2**31)


def flag(given: Any, name: str) -> bool | None:
    if given not in (None, True, False):
        raise ValueError(f"{name} must be True, False or None, not {brief(given)}")
    return None if given is None else bool(given)


def _record_repr(record: Any) -> str:
    fields = (f"{name}={represented(value)}" for name, value in record._asdict().items())
    return f"{type(record).__name__}({', '.join(fields)})"


class Inequality(NamedTuple):
    """The inequality f·x mod b ≤ g·x."""

    f: tuple[int, ...]
    b: int
    g: tuple[int, ...]

    def __str__(self) -> str:
        return _core.spell(coefficients(self))[0]

    def __repr__(self) -> str:
        return _record_repr(self)

    def _repr_latex_(self) -> str:
        return f"${_core.spell(coefficients(self))[1]}$"


class Interval(NamedTuple):
    """An interval. The right end of a half-line is `math.inf`."""

    left: Fraction
    right: Fraction | float
    includes_left: bool = True
    includes_right: bool = True

    def __str__(self) -> str:
        opening, closing = "[" if self.includes_left else "]", "]" if self.includes_right else "["
        return f"{opening}{spelled(self.left)}, {spelled(self.right)}{closing}"

    def __repr__(self) -> str:
        return _record_repr(self)

    def _repr_latex_(self) -> str:
        return "$" + str(self).replace("inf", r"\infty") + "$"
