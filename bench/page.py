"""Edits on the page, which scripts/build-page must have built: python page.py [CHROMIUM]."""

import shutil
import statistics
import sys
from collections.abc import Callable

from measure import ROOT, header, row
from playwright.sync_api import Page, sync_playwright

EDITS = 11


def change_b(page: Page) -> None:
    page.get_by_role("spinbutton", name="b").press("ArrowUp")


def click_a_point(page: Page) -> None:
    page.locator("circle.generators").first.click()


def median_time(page: Page, example: str, edit: Callable[[Page], None]) -> str:
    """The time that the page itself shows for an edit of an example."""
    times = []
    for _ in range(EDITS):
        page.get_by_role("button", name=example).click()
        page.wait_for_selector("body[data-running=false]")
        edit(page)
        page.wait_for_selector("body[data-running=false]")
        times.append(int(page.inner_text("#status").removeprefix("Done in ").removesuffix(" ms.")))
    return f"{statistics.median(times)} ms"


if __name__ == "__main__":
    with sync_playwright() as playwright:
        chromium = sys.argv[1] if len(sys.argv) > 1 else shutil.which("chromium")
        tab = playwright.chromium.launch(executable_path=chromium).new_page(offline=True)
        tab.goto((ROOT / "dist" / "propmod.html").absolute().as_uri())
        header(["example of the paper", "changing b by one step", "clicking a point"])
        for name in ("Example 9", "Example 16", "Example 19"):
            row(name, median_time(tab, name, change_b), median_time(tab, name, click_a_point))
