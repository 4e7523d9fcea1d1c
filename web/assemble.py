"""Joins the page's sources and its WebAssembly into one file: assemble.py WASM OUTPUT [LICENCES]."""

import base64
import gzip
import hashlib
import html
import re
import sys
from pathlib import Path

SOURCE = Path(__file__).parent

#: The scripts are joined into one module, so each may use what the others declare.
SCRIPTS = [
    "elements",
    "engine",
    "form",
    "history",
    "wording",
    "terms",
    "coefficients",
    "picture",
    "view",
    "moves",
    "results",
    "jobs",
    "main",
]


def read(name: str) -> str:
    return (SOURCE / name).read_text(encoding="utf-8")


def encoded(data: bytes) -> str:
    return base64.b64encode(data).decode()


def version() -> str:
    """The version to cite."""
    return str(re.findall(r"(?m)^version: (.*)", read("../CITATION.cff"))[0])


def about(licences: list[Path]) -> str:
    """The foot of the page, which ends with our licence and those of what the WebAssembly holds."""
    text = "\n".join(file.read_text(encoding="utf-8") for file in [SOURCE / "../LICENSE", *licences])
    section = f'<details id="licences"><summary>Licences</summary><pre>{html.escape(text)}</pre></details>'
    return read("about.html").replace("$version", version()).replace("</footer>", f"{section}</footer>")


def assemble(wasm: bytes, licences: list[Path]) -> str:
    """The page: index.html with its placeholders filled."""
    script = "\n".join(read(f"{name}.js") for name in SCRIPTS)
    parts = {
        "style": read("style.css"),
        "about": about(licences),
        "worker": read("worker.js"),
        "script": script,
        # The page's security policy lets only the script with this hash run.
        "script_hash": encoded(hashlib.sha256(script.encode()).digest()),
        # Without a time stamp, the same sources give the same page.
        "wasm": encoded(gzip.compress(wasm, mtime=0)),
    }
    return read("index.html").format_map(parts)


if __name__ == "__main__":
    wasm, output, *licences = map(Path, sys.argv[1:])
    output.write_bytes(assemble(wasm.read_bytes(), licences).encode())
