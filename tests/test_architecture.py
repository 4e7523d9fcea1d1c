"""The modules of the library import each other in the order that the manual gives."""

import re

from conftest import ROOT

SOURCE = ROOT / "crates/propmod/src"


def imports(module):
    """What follows `crate::` in a module, outside its tests and comments.

    A group or a type at the root would hide its module. It gives a brace or a capital, which no order allows.
    """
    files = [*(SOURCE / module).rglob("*.rs"), *SOURCE.glob(f"{module}.rs")]
    assert files, module
    names = set()
    for file in (file for file in files if file.name != "tests.rs"):
        without_tests = file.read_text().split("#[cfg(test)]\nmod")[0]
        code = re.sub(r"//.*", "", without_tests)
        names.update(re.findall(r"crate::([a-z_]+|\{|[A-Z])", code))
    return names


def test_imports_run_one_way():
    table = (ROOT / "docs/architecture.md").read_text().split("| module of `propmod`")[1].split("\n\n")[0]
    order = re.findall(r"^\| `(\w+)`", table, re.MULTILINE)
    assert set(order) == {path.stem for path in SOURCE.iterdir()} - {"lib", "width_tests"}
    for index, module in enumerate(order):
        assert imports(module) <= set(order[index:]), module


def test_the_checker_does_not_use_the_simplex():
    assert "affine" in imports("certificate")
    assert "lp" not in imports("certificate") | imports("affine")
