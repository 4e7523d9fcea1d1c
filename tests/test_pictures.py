"""Every kind of picture in every kind of file, and the page in a real browser."""

import json
import os
import re
import shutil
import subprocess
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest
from conftest import BANDS, ROOT, SMALLEST_NO, pdflatex, run

SPACE = "29x + 11y + 6z mod 33 <= 6x + 3y + 15z"
PICTURES = [
    (["plot", "--generators", "10,11,12,13,27", "-o"], ["]29/3, 14[", "minimal interval"]),
    (["plot", "--generators", "4,6,7", "-o"], ["gaps in the proof"]),
    (
        ["plot", BANDS, "-o"],
        ["11x + 15y mod 110 ≤ 3x + 6y", "f = kb", "f − g = kb", "g = b", "minimal generators"],
    ),
    (["plot", "11x + 6y mod 110 <= 3x + 15y", "-o"], ["triangles"]),
    (["plot", "--gaps", SMALLEST_NO, "-o"], ["gaps in the proof", "elements in the proof"]),
    (["plot", "--gaps", "[]", "--dimension", 2, "-o"], ["elements"]),
    (["plot", "13x + 40y mod 57 <= 5x - 3y", "--within", "12,9", "-o"], ["gaps"]),
    (["plot", SPACE, "-o"], ["z", "g = b"]),
    (
        ["plot", "5x + 3y + 7z + 2w mod 11 <= x + y + 2z + w", "--face", "x,w", "--slice", "y=1", "-o"],
        ["Where y = 1, z = 0."],
    ),
    (
        ["plot", "1965x + 3398y mod 10822 <= 8x + 2y", "-o"],
        ["1221319 gaps, shaded by their share of each cell."],
    ),
    (["census", "--max-genus", 20, "--all", "--plot"], ["genus", "10⁴"]),
]


def texts(file):
    return [element.text for element in ElementTree.parse(file).iter("{http://www.w3.org/2000/svg}text")]


@pytest.mark.parametrize(("command", "labels"), PICTURES)
def test_each_kind_of_file(command, labels):
    for extension in ("svg", "png", "pdf", "tex", "html"):
        run(*command, f"picture.{extension}")
        assert Path(f"picture.{extension}").stat().st_size < 5_000_000
    assert set(labels) <= set(texts("picture.svg"))
    assert 1000 < len(re.search("base64,([^)]*)", Path("picture.svg").read_text())[1]) < 100_000
    assert Path("picture.png").read_bytes().startswith(b"\x89PNG")
    assert re.search(
        r"DejaVuSans .* yes ",
        subprocess.run(["pdffonts", "picture.pdf"], capture_output=True, text=True).stdout,
    )
    assert re.findall(r"https?://[^\"]*", Path("picture.html").read_text()) == ["http://www.w3.org/2000/svg"]
    assert pdflatex(Path("picture.tex").absolute()).count("\f") == 1


def test_tikz_goes_into_a_paper_and_a_title_stays_text():
    title = r"</title><script>a & b</script> 100% \input{x} $_#"
    for extension in ("svg", "tex", "html"):
        run("plot", BANDS, "--title", title, "-o", f"picture.{extension}")
    assert title in texts("picture.svg") and "<script>a" not in Path("picture.html").read_text()
    Path("paper.tex").write_text(
        r"\documentclass{article}\usepackage{tikz}\begin{document}"
        r"Before\par\input{picture}\par After\end{document}"
    )
    text = pdflatex(Path("paper.tex").absolute())
    assert "100% \\input{x}" in text and "After" in text


def test_the_picture_of_the_readme_is_current():
    run("plot", BANDS, "-o", "bands.svg")
    assert Path("bands.svg").read_text() == (ROOT / "docs" / "bands.svg").read_text()


def in_browser(subject, steps):
    """What `steps` return in the page. They can move the pointer to a point, and send events."""
    run("plot", subject, "-o", "page.html")
    driver = f"""<script>
      const send = (type, [x, y], more) => {{
        const at = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
        const Kind = type == "wheel" ? WheelEvent : PointerEvent;
        svg.dispatchEvent(new Kind(type, {{clientX: at.x, clientY: at.y, bubbles: true, ...more}}));
      }};
      const hover = (point) => (send("pointermove", project(point)), readout.textContent);
      document.title = JSON.stringify((() => {{ {steps} }})());
    </script>"""
    Path("driven.html").write_text(Path("page.html").read_text() + driver)
    quiet = "--disable-gpu --disable-quic --no-first-run"
    quiet += " --disable-background-networking --disable-component-update --disable-sync"
    browser = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])))
    command = [
        browser,
        "--headless",
        *quiet.split(),
        f"--user-data-dir={Path('profile').absolute()}",
        "--dump-dom",
    ]
    command += ["--no-sandbox"] * (os.geteuid() == 0)
    page = subprocess.run(
        [*command, Path("driven.html").absolute().as_uri()], capture_output=True, text=True, timeout=120
    ).stdout
    return json.loads(unescape(re.search("<title>(.*?)</title>", page)[1]))


def test_pointing_shows_the_band_and_both_sides():
    assert in_browser(BANDS, "return [hover([3, 4]), hover([5, 4])];") == [
        "(3, 4) is a gap between bands 0 and 1: f·x mod b = 93 > 33 = g·x",
        "(5, 4) is an element in band 1: f·x mod b = 5 ≤ 39 = g·x",
    ]


def test_space_turns_and_zooms():
    steps = """
      const marks = svg.querySelector("[data-stamp]");
      const first = () => marks.getAttribute("d").match(/[\\d.]+/g).slice(0, 2).map((c) => Math.round(c));
      const seen = [first()];
      redraw(); seen.push(first());
      send("pointerdown", [300, 200]); send("pointermove", [380, 230]); send("pointerup", [380, 230]);
      seen.push(first());
      send("wheel", [300, 200], {deltaY: -300}); seen.push(first());
      return [seen, hover([0, 2, 1])];"""
    (drawn, redrawn, turned, zoomed), readout = in_browser(SPACE, steps)
    assert drawn == redrawn != turned != zoomed
    assert readout.startswith("(0, 2, 1) is a gap between bands 0 and 1")
