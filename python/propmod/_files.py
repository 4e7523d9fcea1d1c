"""Files that are replaced whole or not at all."""

import os
from collections.abc import Iterable
from pathlib import Path


def replace(path: str | os.PathLike[str], pieces: Iterable[bytes]) -> None:
    target = Path(path)
    temporary = target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        with temporary.open("wb") as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)
