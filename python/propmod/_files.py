"""Files that are replaced whole or not at all."""

import errno
import os
import secrets
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

#: How a file system says that it does not offer an operation, rather than having failed at it.
_UNSUPPORTED = {errno.EINVAL, errno.ENOSYS, errno.ENOTSUP, errno.ENOTTY, errno.EOPNOTSUPP}


def replace(path: str | os.PathLike[str], pieces: Iterable[bytes]) -> None:
    """Writes as `propmod -o` does: a link and a mode are kept, and a pipe or a device is written into."""
    name = os.fspath(path)
    mode = os.stat(name).st_mode if os.path.exists(name) else None
    if mode is not None and not stat.S_ISREG(mode):
        with open(name, "wb") as file:
            file.writelines(pieces)
        return
    # The temporary file lies beside the target, because a rename works only within one file system.
    target = name if mode is None else os.path.realpath(name)
    temporary = Path(os.path.dirname(target), f".propmod{secrets.token_hex(8)}")
    try:
        _write_new(temporary, pieces, mode)
        os.replace(temporary, target)
    except OSError as error:
        if error.filename != str(temporary):
            raise
        # The caller knows nothing of the temporary file.
        raise OSError(error.errno, error.strerror, name) from None
    finally:
        if os.path.exists(temporary):
            temporary.unlink()


@contextmanager
def _if_supported() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno not in _UNSUPPORTED:
            raise


def _write_new(path: Path, pieces: Iterable[bytes], mode: int | None) -> None:
    """Creates the file, gives it the mode and puts it on the disk, as far as its file system can."""
    with path.open("xb") as file:
        # A file system with one mode for all files may forbid setting even that mode.
        if mode is not None and mode != path.stat().st_mode:
            with _if_supported():
                path.chmod(stat.S_IMODE(mode))
        file.writelines(pieces)
        file.flush()
        with _if_supported():
            os.fsync(file.fileno())
