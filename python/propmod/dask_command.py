"""The `propmod-dask` command: a census or a batch of checks on a Dask cluster."""

import argparse
import errno
import json
import logging
import os
import re
import sys
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError
from importlib import import_module
from typing import Any

from . import _files
from ._lines import lines_of
from ._notes import ReadingWarning
from ._values import LimitError

#: The exit statuses, as `propmod` gives them.
BAD_INPUT = 2
STOPPED = 3
INTERRUPTED = 130

#: How the first line of an error ends if a limit is its cause. A saved part keeps only the message.
_LIMIT = re.compile(r".*; the limit on [a-z ]+ is \d+$", re.MULTILINE)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="propmod-dask", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)

    census = commands.add_parser("census", help="count semigroups by genus or by Frobenius number, as JSON")
    last_row = census.add_mutually_exclusive_group(required=True)
    last_row.add_argument("--max-genus", type=int, metavar="G")
    last_row.add_argument("--max-frobenius", type=int, metavar="F")
    census.add_argument("--dimension", type=int, default=1, metavar="N")
    census.add_argument("--all", action="store_true", help="also count all semigroups")
    census.add_argument("--up-to-permutation", action="store_true", help="also count classes")
    census.add_argument("--shards", type=int, default=64, help="take several for each core [default: 64]")

    check = commands.add_parser("check", help="check each line of a JSON Lines file")
    check.add_argument("--batch", required=True, metavar="FILE", help="- is standard input")
    check.add_argument("--lines-per-part", type=int, default=2000, metavar="N")

    for command in (census, check):
        command.add_argument("--scheduler", metavar="ADDRESS", help="[default: start a local cluster]")
        command.add_argument("--folder", default="propmod-parts", help="where finished parts are kept")
        command.add_argument("-o", "--output", metavar="FILE", help="- is standard output")
    return parser


def _fail(status: int, message: object) -> int:
    """Prints the message as `propmod` would, and returns the status."""
    heading = "error" if status == BAD_INPUT else "stopped"
    print(f"{heading}: {message}", file=sys.stderr)
    return status


def _status_of(line: str) -> int:
    """The exit status that one line of the output calls for."""
    # Most lines hold no error, and are not worth parsing.
    if '"error":' not in line:
        return 0
    # Numbers stay texts, since they may be too long for `int`.
    error = json.loads(line, parse_int=str).get("error")
    if error is None:
        return 0
    return STOPPED if _LIMIT.match(error) else BAD_INPUT


def _print(pieces: Iterable[bytes]) -> None:
    try:
        sys.stdout.buffer.writelines(pieces)
        sys.stdout.flush()
    except OSError as error:
        # Else Python flushes again at exit, and complains.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # This is how Windows reports a closed pipe.
        if os.name == "nt" and error.errno == errno.EINVAL:
            raise BrokenPipeError from error
        raise


def _write(lines: Iterable[str], output: str | None) -> int:
    """Writes the lines, and returns the status that `propmod` gives for them."""
    statuses: Counter[int] = Counter()

    def encoded() -> Iterator[bytes]:
        for line in lines:
            statuses[_status_of(line)] += 1
            yield f"{line}\n".encode()

    try:
        if output and output != "-":
            _files.replace(output, encoded())
        else:
            _print(encoded())
    except BrokenPipeError:
        # A reader such as `head` has all that it wants.
        return 0
    except OSError as error:
        return _fail(BAD_INPUT, f"cannot write {error.filename or 'the output'}: {error.strerror}")
    return _overall_status(statuses)


def _overall_status(statuses: Counter[int]) -> int:
    """Reports the lines that have no answer. Bad input outranks a limit."""
    bad = statuses[BAD_INPUT]
    stopped = statuses[STOPPED]
    hint = "each has its error in the output"
    if bad:
        return _fail(BAD_INPUT, f"{bad + stopped} of the lines could not be answered; {hint}")
    if stopped:
        return _fail(STOPPED, f"a limit stopped {stopped} of the lines; {hint}")
    return 0


def _answer(given: argparse.Namespace) -> Iterable[str]:
    """Does the work, and returns the lines of the output."""
    # The import waits until here, so that --help works without Dask.
    from . import distributed

    if given.command == "check":
        source = lines_of(sys.stdin.buffer) if given.batch == "-" else given.batch
        return distributed.check_batch(
            source, client=given.scheduler, folder=given.folder, lines_per_part=given.lines_per_part
        )
    rows = distributed.census(
        given.max_genus,
        max_frobenius=given.max_frobenius,
        dimension=given.dimension,
        all=given.all,
        up_to_permutation=given.up_to_permutation,
        client=given.scheduler,
        folder=given.folder,
        shards=given.shards,
    )
    return [json.dumps({"dimension": given.dimension, "rows": rows})]


def _silence_dask() -> None:
    """Dask would log each failure at length, beside our one line."""
    for name in list(logging.root.manager.loggerDict):
        if name.partition(".")[0] == "distributed":
            logging.getLogger(name).handlers = [logging.NullHandler()]


def _print_notes() -> None:
    """From now on, a warning about the input is printed as `propmod` prints a note."""
    show_other = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
        if category is ReadingWarning:
            print(f"note: {message}", file=sys.stderr)
        else:
            show_other(message, category, *place, **more)

    warnings.simplefilter("always", ReadingWarning)
    warnings.showwarning = show


def _run(given: argparse.Namespace) -> int:
    """Answers and writes, and turns the failures of a cluster into a status."""
    # Our module is imported before Dask's, since its error says how to install Dask.
    import_module("propmod.distributed")
    from distributed import KilledWorker

    _silence_dask()
    _print_notes()
    try:
        return _write(_answer(given), given.output)
    except KilledWorker as error:
        cause = f"a part lost its worker {error.allowed_failures + 1} time(s), perhaps for lack of memory"
    except CancelledError:
        cause = "the scheduler is gone, or it cancelled the work"
    return _fail(STOPPED, f"{cause}; the finished parts are in {given.folder}")


def main() -> int:
    """Runs the command, and returns its exit status."""
    given = _parser().parse_args()
    try:
        return _run(given)
    except KeyboardInterrupt:
        return _fail(INTERRUPTED, f"interrupted; the finished parts are in {given.folder}")
    except LimitError as error:
        return _fail(STOPPED, error)
    except (ValueError, OSError, ImportError) as error:
        return _fail(BAD_INPUT, error)


if __name__ == "__main__":
    sys.exit(main())
