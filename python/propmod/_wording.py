"""Puts Python's names in place of the flags and commands that the library's texts mention."""

import re

#: What a shortened list says: in the library's words, and in ours.
_OMISSION = ("--full shows them", 'format("text", full=True) shows them')

#: Phrases that are replaced whole, as no argument stands for their flags.
_PHRASES = (
    _OMISSION,
    ("--full shows it", 'format("text", full=True) shows it'),
    ("`check --json` writes one", "the format() of a Result or a Finding writes one"),
    ("--json writes a certificate", "format() writes a certificate"),
    ("use --batch", "make a Semigroup of each"),
    ("--system asks", "Semigroup.system() asks"),
    ("check it against --elements and --gaps", "check it by the verify() of its Finding"),
    ("propmod intervals lists", "Semigroup.intervals() lists"),
    ("propmod check proves", "Semigroup.check() proves"),
    (r"\texttt{propmod intervals}", r"\texttt{Semigroup.intervals()}"),
    (r"\texttt{propmod check}", r"\texttt{Semigroup.check()}"),
)

#: Patterns of flags, with the arguments for them.
_ARGUMENTS = (
    (r"--rows", "columns=False"),
    (r"--(columns|full)\b", r"\1=True"),
    (r"--size-line[ =]yes", "size_line=True"),
    (r"--size-line[ =]no\b", "size_line=False"),
    (r"--size-line", "size_line="),
    (r"--small-elements", "small_elements="),
    (r"--dimension (\d+)", r"dimension=\1"),
    (r"--(dimension|gaps|generators|elements|interval|of)\b", r"\1="),
)


def _with_phrases(text: str) -> str:
    for theirs, ours in _PHRASES:
        text = text.replace(theirs, ours)
    return text


# The extension looks for this function by its name.
def message(text: str) -> str:
    """An error or a note in Python's words. What stands in backticks is the user's own text."""
    pieces = _with_phrases(text).split("`")
    for flag, argument in _ARGUMENTS:
        pieces[::2] = [re.sub(flag, argument, piece) for piece in pieces[::2]]
    return "`".join(pieces)


def answer(text: str, notation: str) -> str:
    """An answer in Python's words. The notations for programs have no advice."""
    return _with_phrases(text) if notation.lower() in ("text", "latex") else text


def for_checker(text: str) -> str:
    """An answer in the library's words again, as the checker compares each line with its own."""
    theirs, ours = _OMISSION
    return text.replace(ours, theirs)
