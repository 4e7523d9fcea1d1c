"""The warning for input that was read, but with something passed over or guessed."""

import inspect
import warnings

from . import _wording


class ReadingWarning(UserWarning):
    """A part of the input was passed over, or one of two readings was chosen."""


# The extension looks for this function by its name.
def warn(note: str) -> None:
    """Warns at the line that called into this package."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(_wording.message(note), ReadingWarning, stacklevel=level)
