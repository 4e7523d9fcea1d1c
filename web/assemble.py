"""Joins the page's sources and its WebAssembly into one file: assemble.py WASM OUTPUT."""

import base64
import gzip
import hashlib
import sys
from pathlib import Path

SOURCE = Path(__file__).parent
SCRIPTS = ["engine", "form", "wording", "coefficients", "picture", "moves", "main"]


def read(name: str) -> str:
    return (SOURCE / name).read_text(encoding="utf-8")


def encoded(data: bytes) -> str:
    return base64.b64encode(data).decode()


def assemble(wasm: bytes) -> str:
    script = "\n".join(read(f"{name}.js") for name in SCRIPTS)
    parts = {
        "style": read("style.css"),
        "worker": read("worker.js"),
        "script": script,
        "script_hash": encoded(hashlib.sha256(script.encode()).digest()),
        "wasm": encoded(gzip.compress(wasm, mtime=0)),
    }
    return read("index.html").format_map(parts)


if __name__ == "__main__":
    wasm, output = map(Path, sys.argv[1:])
    output.write_bytes(assemble(wasm.read_bytes()).encode())
