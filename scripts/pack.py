"""Writes archives and checksums, for which each system has other tools.

pack.py command FOLDER TARGET FILE...   the archive of the command for a target
pack.py checksums FOLDER                SHA256SUMS, for all files of the folder
"""

import hashlib
import re
import sys
import tarfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).parent.parent


def without_owner(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    return entry


def pack_command(folder: Path, target: str, files: list[Path]) -> None:
    version = re.findall(r'(?m)^version = "(.*)"', (ROOT / "Cargo.toml").read_text(encoding="utf-8"))[0]
    name = f"propmod-{version}-{target}"
    if "windows" in target:
        with zipfile.ZipFile(folder / f"{name}.zip", "w", zipfile.ZIP_DEFLATED) as zipped:
            for file in files:
                zipped.write(file, f"{name}/{file.name}")
    else:
        with tarfile.open(folder / f"{name}.tar.gz", "w:gz") as tar:
            for file in files:
                tar.add(file, f"{name}/{file.name}", filter=without_owner)


def write_checksums(folder: Path) -> None:
    sums = folder / "SHA256SUMS"
    files = sorted(set(folder.iterdir()) - {sums})
    lines = [f"{hashlib.sha256(file.read_bytes()).hexdigest()}  {file.name}\n" for file in files]
    sums.write_bytes("".join(lines).encode())


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["command", folder, target, *files]:
            pack_command(Path(folder), target, [Path(file) for file in files])
        case ["checksums", folder]:
            write_checksums(Path(folder))
        case _:
            sys.exit(__doc__)
