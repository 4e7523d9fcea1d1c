"""The `propmod-dask` command: a census or a batch of checks on a Dask cluster."""

import argparse
import json
import sys
from collections.abc import Iterable, Iterator

from . import _files
from ._values import LimitError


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
    check.add_argument("--batch", required=True, metavar="FILE")
    check.add_argument("--lines-per-part", type=int, default=2000, metavar="N")
    for command in (census, check):
        command.add_argument("--scheduler", metavar="ADDRESS", help="[default: start a local cluster]")
        command.add_argument("--folder", default="propmod-parts", help="where finished parts are kept")
        command.add_argument("-o", "--output", metavar="FILE")
    return parser


def _write(lines: Iterable[str], output: str | None) -> int:
    """Writes the lines, and returns 2 if one of them is an error."""
    status = 0

    def encoded() -> Iterator[bytes]:
        nonlocal status
        for line in lines:
            if '"error":' in line and "error" in json.loads(line, parse_int=str):
                status = 2
            yield f"{line}\n".encode()

    if output:
        _files.replace(output, encoded())
    else:
        sys.stdout.buffer.writelines(encoded())
        sys.stdout.flush()
    return status


def _answer(given: argparse.Namespace) -> Iterable[str]:
    from . import distributed

    where = {"client": given.scheduler, "folder": given.folder}
    if given.command == "check":
        return distributed.check_batch(given.batch, lines_per_part=given.lines_per_part, **where)
    asked = {
        name: getattr(given, name)
        for name in ("max_frobenius", "dimension", "all", "up_to_permutation", "shards")
    }
    return [
        json.dumps(
            {"dimension": given.dimension, "rows": distributed.census(given.max_genus, **asked, **where)}
        )
    ]


def main() -> int:
    given = _parser().parse_args()
    try:
        return _write(_answer(given), given.output)
    except BrokenPipeError:
        return 0
    except KeyboardInterrupt:
        print(f"stopped: interrupted; the finished parts are in {given.folder}", file=sys.stderr)
        return 130
    except LimitError as error:
        print(f"stopped: {error}", file=sys.stderr)
        return 3
    except (ValueError, OSError, ImportError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
