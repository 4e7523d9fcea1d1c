"""The warning for input that was read, but with something passed over or guessed."""

import inspect
import re
import warnings


class ReadingWarning(UserWarning):
    """A part of the input was passed over, or one of two readings was chosen."""


#: The library's notes name flags of the command; these are the arguments for them.
_ARGUMENTS = (
    (r"--rows", "columns=False"),
    (r"--columns", "columns=True"),
    (r"--size-line[ =]yes", "size_line=True"),
    (r"--size-line[ =]no\b", "size_line=False"),
    (r"--size-line", "size_line="),
    (r"--small-elements", "small_elements="),
    (r"--dimension (\d+)", r"dimension=\1"),
    (r"--(dimension|gaps|generators|elements|interval)\b", r"\1="),
)


def _reworded(note: str) -> str:
    """The note with arguments in place of flags. What stands in backticks is the user's own text."""
    pieces = note.split("`")
    for flag, argument in _ARGUMENTS:
        pieces[::2] = [re.sub(flag, argument, piece) for piece in pieces[::2]]
    return "`".join(pieces)


# The extension looks for this function by its name.
def warn(note: str) -> None:
    """Warns at the line that called into this package."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(_reworded(note), ReadingWarning, stacklevel=level)
