"""Skips the tests that need what this machine lacks, and names them. PROPMOD_SKIP_NOTHING fails them."""

import os
import shutil
from collections import Counter, defaultdict

import pytest

#: The package of scripts/requirements.txt for each module that only some tests import.
PACKAGES = {
    "dask": "dask",
    "distributed": "distributed",
    "gmpy2": "gmpy2",
    "nbclient": "nbclient",
    "nbformat": "nbformat",
    "numpy": "numpy",
    "pandas": "pandas",
    "playwright": "playwright",
    "sage": "passagemath-modules",
    "z3": "z3-solver",
}


def need(is_here, what):
    if is_here:
        return
    if os.environ.get("PROPMOD_SKIP_NOTHING"):
        pytest.fail(f"this needs {what}", pytrace=False)
    pytest.skip(what, allow_module_level=True)


def need_unix():
    need(os.name == "posix", "Linux or macOS")


def program(what, *names):
    """The path of a program that goes by any of these names."""
    path = next(filter(None, map(shutil.which, names)), None)
    need(path, what)
    return path


class Module(pytest.Module):
    """A file of tests that is skipped if it imports one of PACKAGES in vain."""

    def collect(self):
        try:
            return super().collect()
        except self.CollectError as error:
            if isinstance(error.__cause__, ModuleNotFoundError):
                package = PACKAGES.get(error.__cause__.name.partition(".")[0])
                need(not package, f"the Python package {package}")
            raise


def pytest_pycollect_makemodule(module_path, parent):
    return Module.from_parent(parent, path=module_path)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    report = yield
    # Of files that are skipped at the same place, xdist would report only the first.
    if report.skipped:
        _, line, reason = report.longrepr
        report.longrepr = (str(collector.path), line, reason)
    return report


def pytest_runtest_setup(item):
    # The manual's examples are for a Unix shell.
    if item.nodeid.startswith("tests/test_docs.py::test_page["):
        need_unix()


def pytest_terminal_summary(terminalreporter):
    skipped = defaultdict(Counter)
    for report in terminalreporter.stats.get("skipped", []):
        what = report.longrepr[2].removeprefix("Skipped: ")
        file, _, test = report.nodeid.partition("::")
        skipped[what][file] += bool(test)
    for what, files in sorted(skipped.items()):
        terminalreporter.line(f"Skipped for want of {what}:", yellow=True)
        for file, count in sorted(files.items()):
            terminalreporter.line(f"  {count or 'all'} in {file}")
