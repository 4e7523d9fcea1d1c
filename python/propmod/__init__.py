"""Proportionally modular semigroups: the solutions in Nⁿ of f·x mod b ≤ g·x.

>>> import propmod
>>> result = propmod.check(gaps=[(0, 1), (1, 0), (1, 1)])
>>> bool(result), result.verify()
(False, True)
"""

from . import reports
from ._census import census, merge, semigroups
from ._further import Finding, fit
from ._notes import ReadingWarning
from ._result import Result
from ._semigroup import Semigroup, check
from ._values import Inequality, Interval, LimitError, Limits

__version__ = "0.1.1"

__all__ = [
    "Finding",
    "Inequality",
    "Interval",
    "LimitError",
    "Limits",
    "ReadingWarning",
    "Result",
    "Semigroup",
    "census",
    "check",
    "fit",
    "merge",
    "reports",
    "semigroups",
]
