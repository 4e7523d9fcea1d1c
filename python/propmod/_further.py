"""Fits, and the answers to the other further questions."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeAlias

from . import _arrays, _core, _latex, _wording
from ._input import text_of
from ._numbers import digits
from ._values import DEFAULT_LIMITS, Format, Limits, Point, dimension_of, limited

#: The field that holds the yes or no is one of these.
_VERDICTS = ("fits", "system", "modular", "proportionally_modular")

#: What the library takes for a fit: the texts of the elements and of the gaps, the dimension, and `finite`.
_Lists: TypeAlias = tuple[bytes, bytes, int | None, bool]


class Finding:
    """The answer to a further question. It is true or false as the answer is.

    Each field of its certificate is an attribute, such as `inequality`,
    `inequalities`, `gap`, `quotient` or `proof`. One that this answer lacks is `None`.
    """

    _OPTIONAL = ("inequality", "inequalities", "pairs", "quotient", "gap", "gaps", "elements", "proof")

    def __init__(self, ask: Callable[[], _core.Reply], rejection: Callable[[str], str | None]) -> None:
        self._ask = ask
        self._rejection = rejection
        self._reply = ask()

    def __getattr__(self, name: str) -> Any:
        # A private name is never a field, and looking for `_reply` in `_reply` would not end.
        fields = {} if name.startswith("_") else self._reply.fields()
        if name in fields or name in self._OPTIONAL:
            return fields.get(name)
        raise AttributeError(f"this answer has no {name}")

    def __bool__(self) -> bool:
        fields = self._reply.fields()
        return any(fields.get(name) for name in _VERDICTS)

    def _split_points(self, kind: str) -> list[Point] | None:
        """The gaps or the elements at which the proof splits."""
        if self.proof is None:
            return None
        points = sorted({step[kind] for step in self.proof if kind in step})
        return [point[0] if len(point) == 1 else point for point in points]

    @property
    def conflicting_gaps(self) -> list[Point] | None:
        """The gaps that the `proof` of a no rests on."""
        return self._split_points("gap")

    @property
    def conflicting_elements(self) -> list[Point] | None:
        """The elements that the `proof` of a no rests on."""
        return self._split_points("element")

    def verify(self) -> bool:
        """Check the evidence, independently of the search. A no to `modular` has none."""
        return self._rejection(self.format()) is None

    def format(self, notation: Format = "json", *, full: bool = False) -> str:
        """The answer as the command writes it. JSON is the certificate.

        With `full`, the text shortens no list and has the proof.
        """
        return _wording.answer(self._reply.render(notation, bool(full)), notation)

    def __str__(self) -> str:
        return self.format("text").rstrip()

    def __repr__(self) -> str:
        return f"<Finding: {'yes' if self else 'no'}>"

    def _latex_(self) -> str:
        if not self:
            return r"\text{No.}"
        if quotient := self.quotient:
            return f"{_latex.by_generators(quotient['generators'])} / {digits(quotient['divisor'])}"
        inequalities = [self.inequality] if self.inequality else self.inequalities
        return r",\quad ".join(inequality._latex_() for inequality in inequalities) or r"\text{Yes.}"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Finding):
            return NotImplemented
        # A no to `modular` has the same certificate for all semigroups; the text tells them apart.
        return self.format() == other.format() and str(self) == str(other)

    def __hash__(self) -> int:
        return hash(self.format())

    def __reduce__(self) -> tuple[Any, ...]:
        # A reply cannot be pickled, so the question is, and it is asked again on loading.
        return Finding, (self._ask, self._rejection)


def _text(given: Any, kind: str, dimension: int | None) -> tuple[bytes, int | None]:
    """A list as the reader takes it, and the dimension as far as it is known."""
    text = text_of(given)
    if text is not None:
        return text, dimension
    listed = _arrays.rows(given, kind)
    points = [_arrays.point(row) for row in listed]
    if dimension is None:
        dimension = len(points[0]) if points else _arrays.width(listed)
    for point in points:
        if not point or len(point) != dimension:
            raise ValueError(f"one of the {kind} has dimension {len(point)}, not {dimension or 1}")
    return _bracketed(_bracketed(map(digits, point)) for point in points).encode(), dimension


def _bracketed(entries: Iterable[str]) -> str:
    return f"[{','.join(entries)}]"


# The pickle of a fit refers to these two functions by name.
def _ask_fit(lists: _Lists, smallest: bool, limits: Limits) -> _core.Reply:
    return _core.fit(lists, smallest, limits)


def _reject_fit(lists: _Lists, limits: Limits, certificate: str) -> str | None:
    return _core.fit_rejection(lists, certificate, limits)


def fit(
    elements: Any,
    gaps: Any,
    *,
    finite: bool = False,
    smallest: bool = False,
    dimension: int | None = None,
    timeout: float | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Finding:
    """An inequality that holds at the elements and fails at the gaps, or a proof that none does.

    With `finite` it must have finitely many gaps, and with `smallest` it has the least modulus.
    Raises `ValueError` for bad input, such as a point in both lists, and `LimitError` at a limit.

    >>> bool(fit([4, 6], [9])), bool(fit([4, 6, 7], [9]))
    (True, False)
    """
    elements, dimension = _text(elements, "elements", dimension_of(dimension))
    gaps, dimension = _text(gaps, "gaps", dimension)
    lists = (elements, gaps, dimension, bool(finite))
    limits = limited(limits, timeout)
    ask = partial(_ask_fit, lists, bool(smallest), limits)
    rejection = partial(_reject_fit, lists, limits)
    return Finding(ask, rejection)
