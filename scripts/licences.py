"""Gathers the licences of all that a build holds: licences.py PACKAGE TARGET OUTPUT.

The texts come from the files of the dependencies and of the toolchain that is on the path.
"""

import html
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from typing import Any, NamedTuple

LICENCE_FILE = re.compile(r"(?i)(licen[cs]e|unlicense|copying|copyright|notice)(?!.*\.rs$)")
DEBIAN_DOCS = Path("/usr/share/doc")
INTRODUCTION = """\
This build of propmod holds the following works of others. Their licences and notices come after
the list, and a text that several works share stands once. Where a work offers Apache-2.0 and
comes with no text of its own, it is used under that licence."""


class Notice(NamedTuple):
    """A licence or a copyright notice, and what it is for."""

    work: str
    text: str


def output(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout.strip()


def read(file: Path) -> str:
    if not file.is_file():
        sys.exit(f"error: the licence {file} is missing")
    return file.read_text(encoding="utf-8")


def linked_crates(package: str, target: str) -> list[dict[str, Any]]:
    """The crates of others in a package. Macros and build scripts only run during the build."""
    tree = ["cargo", "tree", "--locked", "--edges", "normal,no-proc-macro", "--prefix", "none"]
    linked = set(re.findall(r"(?m)^(\S+) v(\S+)", output(*tree, "--package", package, "--target", target)))
    metadata = output("cargo", "metadata", "--locked", "--format-version=1", "--filter-platform", target)
    crates = json.loads(metadata)["packages"]
    return [crate for crate in crates if crate["source"] and (crate["name"], crate["version"]) in linked]


def summary(crate: dict[str, Any]) -> str:
    authors = f", by {', '.join(crate['authors'])}" if crate["authors"] else ""
    return f"{crate['name']} {crate['version']} ({crate['license']}){authors}"


def crate_notices(crate: dict[str, Any]) -> Iterator[Notice]:
    """The files of a crate at any depth, which finds the licence of the font too."""
    folder = Path(crate["manifest_path"]).parent
    found = (file.relative_to(folder) for file in folder.rglob("*") if file.is_file())
    files = sorted(file for file in found if LICENCE_FILE.match(file.name) and "tests" not in file.parts)
    # Apache's text names no holder, and the standard library brings it. Other licences name one.
    if not files and "Apache-2.0" not in re.split(" OR |/", crate["license"] or ""):
        sys.exit(f"error: no licence file comes with {summary(crate)}")
    for file in files:
        yield Notice(f"{crate['name']} {crate['version']}: {file.as_posix()}", read(folder / file))


def plain(markup: str) -> str:
    """The text of some HTML, without its empty lines and its indentation."""
    lines = html.unescape(re.sub(r"<[^>]*>", "", markup)).splitlines()
    return "\n".join(line.strip() for line in lines if line.strip())


def standard_library_notices() -> Iterator[Notice]:
    work = "the Rust standard library"
    sysroot = Path(output("rustc", "--print", "sysroot"))
    report = next(sysroot.glob("share/*/rust*/COPYRIGHT-library.html"), None)
    if report is None:
        # Debian has one file for all of Rust, which refers to its common licences.
        debian = next(DEBIAN_DOCS.glob("libstd-rust*-dev/copyright"), None)
        if debian is None or sysroot != Path("/usr"):
            sys.exit(f"error: the Rust in {sysroot} has no COPYRIGHT-library.html; rustup's has")
        yield Notice(work, read(debian))
        yield Notice(work, read(Path("/usr/share/common-licenses/Apache-2.0")))
        return
    # The report quotes the files of the library's dependencies, and only names its own licences.
    quoted = re.compile(r"<details>.*?<pre>(.*?)</pre>", re.DOTALL)
    own, *dependencies = read(report).split("<h3>")
    yield Notice(work, plain(quoted.sub("", "".join([own, *dependencies]))))
    for file in sorted(report.parent.glob("licenses/*.txt")):
        if file.stem in own:
            yield Notice(f"{work}: {file.stem}", read(file))
    for dependency in dependencies:
        name = plain(dependency.split("</h3>")[0]).split()[-1]
        for text in quoted.findall(dependency):
            yield Notice(f"{work}: {name}", html.unescape(text))


def runtime_notices(target: str) -> Iterator[Notice]:
    """What the linker of scripts/release-platform adds. The C library itself stays on the system."""
    if target.endswith("-windows-gnu"):
        yield Notice("the runtime of mingw-w64", read(DEBIAN_DOCS / "mingw-w64-common/copyright"))
        yield Notice("the runtime of GCC", read(DEBIAN_DOCS / "gcc-mingw-w64-base/copyright"))
    is_linux = target.endswith("-linux-gnu")
    if is_linux or (target.endswith("-darwin") and sys.platform != "darwin"):
        zig = Path(str(distribution("ziglang").locate_file("ziglang")))
        yield Notice("the runtime of Zig", read(zig / "LICENSE"))
        if is_linux:
            yield Notice("LLVM's libunwind", read(zig / "lib/libunwind/LICENSE.TXT"))
            yield Notice("the start-up code of glibc", read(zig / "lib/libc/glibc/LICENSES"))


def document(package: str, target: str) -> str:
    crates = linked_crates(package, target)
    toolchain = [*standard_library_notices(), *runtime_notices(target)]
    works = dict.fromkeys([*map(summary, crates), *(notice.work.split(":")[0] for notice in toolchain)])

    # Many texts differ only in their spacing.
    same_text: dict[str, list[Notice]] = {}
    for notice in [*(notice for crate in crates for notice in crate_notices(crate)), *toolchain]:
        same_text.setdefault(" ".join(notice.text.split()), []).append(notice)

    sections = [INTRODUCTION, "\n".join(works)]
    for notices in same_text.values():
        heading = "\n".join(f"For {notice.work}" for notice in notices)
        sections += [f"{'=' * 20}\n{heading}", notices[0].text.strip("\n").rstrip()]
    return "\n\n".join(sections) + "\n"


if __name__ == "__main__":
    package, target, file = sys.argv[1:]
    Path(file).write_bytes(document(package, target).encode())
