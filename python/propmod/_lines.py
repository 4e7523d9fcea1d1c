"""The lines of a batch, in the encodings that the command reads."""

import codecs
from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

from . import _core


def lines_of(file: BinaryIO) -> Iterator[str]:
    """It never seeks, so the file may be a pipe."""
    first = file.readline()
    head = first[:2]
    if head in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) or b"\0" in head:
        yield from _core.decoded(first + file.read()).split("\n")
        return
    for chunk in chain([first], file):
        yield from map(_core.decoded, chunk.splitlines())
