"""Checks what each file of a whole release needs, and that it has its licences: audit_contents.py FOLDER.

auditwheel sees only the wheels for Linux, and its counterpart for macOS needs Apple's tools.
"""

import hashlib
import re
import shutil
import struct
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import lief

GLIBC = (2, 17)
MACOS = [11, 0, 0]
#: The libraries that every such system has, and that of Python.
ON_LINUX = r"lib(c|m|dl|pthread|rt|util)\.so\.\d|ld-linux.*"
ON_MACOS = r"/usr/lib/lib(System\.B|iconv\.2|charset\.1)\.dylib"
ON_WINDOWS = r"(?i)(kernel32|ntdll|msvcrt|bcryptprimitives|userenv|ws2_32|api-ms-win-.*|python3)\.dll"
#: Mach-O's number for a symbol that is to be found in whatever is loaded.
ANY_LIBRARY = -2
#: Words from the licences of our code, a dependency, the standard library and the font.
LICENCES = ["The propmod developers", "For rayon", "For the Rust standard library", "Bitstream Vera"]

#: A check of a program, or of Python's module, which gives the faults that it finds.
Check = Callable[[Path, bool], Iterator[str]]


def foreign(libraries: list[str], pattern: str) -> Iterator[str]:
    return (f"needs {name}" for name in libraries if not re.fullmatch(pattern, name))


def linux_faults(file: Path, is_module: bool) -> Iterator[str]:
    binary = lief.ELF.parse(file)
    yield from foreign(binary.libraries, ON_LINUX)
    for library in binary.symbols_version_requirement:
        for version in library.get_auxiliary_symbols():
            if tuple(map(int, re.findall(r"\d+", version.name))) > GLIBC:
                yield f"needs {version.name}"


def is_signed(file: Path, start: int) -> bool:
    """Whether the signature at this offset has the SHA-256 of each page that comes before it."""
    data = file.read_bytes()
    # The first entry of the signature's index gives the place of the directory of hashes.
    directory = start + struct.unpack_from(">I", data, start + 16)[0]
    offset, pages, end, page_bits = struct.unpack_from(">I8xII3xB", data, directory + 16)
    size = 1 << page_bits
    hashes = b"".join(hashlib.sha256(data[i : min(i + size, end)]).digest() for i in range(0, end, size))
    return bool(end == start and hashes == data[directory + offset :][: 32 * pages])


def macos_faults(file: Path, is_module: bool) -> Iterator[str]:
    # The whole file must outlive its part.
    whole = lief.MachO.parse(file)
    binary = whole.at(0)
    loaded = [entry.name for entry in binary.libraries if entry.command.name != "ID_DYLIB"]
    yield from foreign(loaded, ON_MACOS)
    if list(binary.build_version.minos) > MACOS:
        yield f"needs macOS {binary.build_version.minos}"
    # The linker was told to let unknown symbols pass, as Python brings its own.
    unknown = {entry.symbol.name for entry in binary.bindings if entry.library_ordinal == ANY_LIBRARY}
    for name in sorted(unknown):
        if not (is_module and re.match("_+Py", name)):
            yield f"no library has {name}"
    # Apple silicon runs no code without a signature, and stripping a file can spoil that.
    if binary.header.cpu_type.name == "ARM64":
        signature = binary.code_signature
        if signature is None or not is_signed(file, signature.data_offset):
            yield "has no valid signature"


def windows_faults(file: Path, is_module: bool) -> Iterator[str]:
    binary = lief.PE.parse(file)
    yield from foreign(binary.libraries, ON_WINDOWS)
    if is_module and "PyInit__core" not in [function.name for function in binary.exported_functions]:
        yield "does not export PyInit__core"


#: The end of the name of a command's archive and of a wheel, their check, and words of their runtime.
PLATFORMS: list[tuple[str, str, Check, str]] = [
    ("x86_64-unknown-linux-gnu.tar.gz", "manylinux_2_17_x86_64.whl", linux_faults, "libunwind"),
    ("aarch64-unknown-linux-gnu.tar.gz", "manylinux_2_17_aarch64.whl", linux_faults, "libunwind"),
    ("aarch64-apple-darwin.tar.gz", "macosx_11_0_arm64.whl", macos_faults, "Zig contributors"),
    ("x86_64-apple-darwin.tar.gz", "macosx_11_0_x86_64.whl", macos_faults, "Zig contributors"),
    ("x86_64-pc-windows-gnu.zip", "win_amd64.whl", windows_faults, "ZPL-2.1"),
]


def only(folder: Path, pattern: str) -> Path:
    found = list(folder.glob(pattern))
    if len(found) != 1:
        sys.exit(f"error: {folder} has {len(found)} files {pattern}")
    return found[0]


def lacking(files: list[Path], phrases: list[str]) -> list[str]:
    text = "".join(file.read_text(encoding="utf-8") for file in files)
    return [f"its licences lack '{phrase}'" for phrase in phrases if phrase not in text]


def archive_faults(archive: Path, phrases: list[str], check: Check | None = None) -> list[str]:
    is_wheel = archive.suffix == ".whl"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.unpack_archive(archive, folder, "zip" if is_wheel else None)
        faults = lacking(list(folder.rglob("LICENSE*")), phrases)
        if check:
            # The module ends in .so or .pyd, and its stub in .pyi.
            faults += check(only(folder, "propmod/_core*[od]" if is_wheel else "*/propmod*"), is_wheel)
        return faults


def audit(dist: Path) -> Iterator[tuple[Path, list[str]]]:
    for command, wheel, check, runtime in PLATFORMS:
        for archive in (only(dist, f"*{command}"), only(dist, f"*{wheel}")):
            yield archive, archive_faults(archive, [*LICENCES, runtime], check)
    page = only(dist, "propmod.html")
    yield page, lacking([page], LICENCES)
    gap = only(dist, "propmod-gap-*")
    yield gap, archive_faults(gap, [LICENCES[0], "GNU GENERAL PUBLIC LICENSE"])


if __name__ == "__main__":
    # LIEF reports a failed read for each file of macOS, though it parses them.
    lief.logging.disable()
    results = dict(audit(Path(sys.argv[1])))
    for file, faults in results.items():
        print(f"error: {file}: {'; '.join(faults)}" if faults else f"ok: the contents of {file}")
    sys.exit(any(results.values()))
