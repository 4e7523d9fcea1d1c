"""The answer to whether a semigroup is proportionally modular."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _wording
from ._core import Evidence
from ._values import Format, Inequality, Point
from .reports import Reason, Refutation, Step

if TYPE_CHECKING:
    from ._semigroup import Semigroup


class Result:
    """An answer with its evidence. It is true or false as the answer is."""

    def __init__(self, semigroup: Semigroup, evidence: Evidence) -> None:
        self.semigroup = semigroup
        self._evidence = evidence

    def __bool__(self) -> bool:
        return self._evidence.is_yes

    @property
    def inequality(self) -> Inequality | None:
        """The inequality of a yes."""
        return self._evidence.fields()["inequality"] if self else None

    @property
    def proof(self) -> list[Step] | None:
        """The steps of the proof of a no, as in a certificate."""
        return self._evidence.fields().get("proof")

    @property
    def reason(self) -> Reason | None:
        """In place of a proof, for too many gaps: the `generator` that fits no Bézout sequence."""
        return self._evidence.fields().get("reason")

    @property
    def refutation(self) -> Refutation | None:
        """In place of a proof, for generators with infinitely or very many gaps: as in a certificate."""
        return self._evidence.fields().get("refutation")

    @cached_property
    def _conflict(self) -> dict[str, list[Point]]:
        return {} if self else self.semigroup._native.value("conflict") or {}

    @property
    def conflicting_gaps(self) -> list[Point] | None:
        """A few gaps such that no inequality fails at them and holds at `conflicting_elements`.

        Both are `None` for a yes, and for a no that has a `reason` or a `refutation`.
        """
        return self._conflict.get("gaps")

    @property
    def conflicting_elements(self) -> list[Point] | None:
        """The elements that go with `conflicting_gaps`."""
        return self._conflict.get("elements")

    def verify(self) -> bool:
        """Check the evidence against the semigroup, independently of the search."""
        return self.semigroup.verify(self)

    def format(self, notation: Format = "json", *, full: bool = False) -> str:
        """The result as the command writes it. JSON is the certificate.

        With `full`, the text shortens no list and has the proof.
        Raises `ValueError` if the notation cannot hold it, as with Coq and a no that has no proof.
        """
        text = self.semigroup._native.render(self._evidence, notation, bool(full))
        return _wording.answer(text, notation)

    def __str__(self) -> str:
        return self.format("text").rstrip()

    def __repr__(self) -> str:
        return f"<Result: yes, {self.inequality}>" if self else "<Result: no>"

    def _latex_(self) -> str:
        if inequality := self.inequality:
            return r"\text{Proportionally modular: } " + inequality._latex_()
        return r"\text{Not proportionally modular.}"

    def _repr_latex_(self) -> str:
        return f"${self._latex_()}$"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Result):
            return NotImplemented
        return self.format() == other.format() and self.semigroup == other.semigroup

    def __hash__(self) -> int:
        return hash(self.format())

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore_result, (self.semigroup, self.format())


def _restore_result(semigroup: Semigroup, certificate: str) -> Result:
    """Loads a pickled result. Stored pickles refer to this function by its module and name."""
    return Result(semigroup, semigroup._native.restore(certificate))
