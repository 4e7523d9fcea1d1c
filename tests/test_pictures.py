"""Every kind of picture in every kind of file, and the page in a real browser."""

import json
import os
import re
import subprocess
from collections import Counter
from html import unescape
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import numpy
import pytest
from conftest import BANDS, ROOT, SMALLEST_NO, ask, chromium, pdflatex, poppler, run

from propmod import Semigroup

SPACE = "29x + 11y + 6z mod 33 <= 6x + 3y + 15z"
CONE = "3x - 2y mod 11 <= x - 3y"
PICTURES = [
    (["plot", "--generators", "10,11,12,13,27", "-o"], ["]29/3, 14[", "minimal interval"]),
    (["plot", "--generators", "4,6,7", "-o"], ["elements in the proof"]),
    (
        ["plot", BANDS, "-o"],
        ["11x + 15y mod 110 ≤ 3x + 6y", "f = kb", "f − g = kb", "g = b", "minimal generators"],
    ),
    (["plot", "11x + 6y mod 110 <= 3x + 15y", "-o"], ["triangles"]),
    (["plot", "--gaps", SMALLEST_NO, "-o"], ["gaps in the proof", "elements in the proof"]),
    (["plot", "--gaps", "[]", "--dimension", 2, "-o"], ["elements"]),
    (["plot", "13x + 40y mod 57 <= 5x - 3y", "--within", "12,9", "-o"], ["gaps"]),
    (["plot", SPACE, "-o"], ["z", "g = b"]),
    (["plot", SPACE, "--slices", "-o"], ["z = 0", "z = 1"]),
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
    embedded_font = re.search("base64,([^)]*)", Path("picture.svg").read_text())[1]
    assert 1000 < len(embedded_font) < 100_000
    assert Path("picture.png").read_bytes().startswith(b"\x89PNG")
    fonts = subprocess.run([poppler("pdffonts"), "picture.pdf"], capture_output=True, text=True).stdout
    assert re.search(r"DejaVuSans .* yes ", fonts)
    assert re.findall(r"https?://[^\"]*", Path("picture.html").read_text()) == ["http://www.w3.org/2000/svg"]
    pages = pdflatex(Path("picture.tex").absolute()).count("\f")
    assert pages == 1


def coarse_colours(pdf):
    """The mean colour of each square of a tenth of an inch, on a page six inches wide."""
    image = subprocess.check_output([poppler("pdftoppm"), "-r", "300", "-W", "1800", pdf])
    pixels = numpy.frombuffer(image.split(b"\n", 3)[3], numpy.uint8).reshape(-1, 1800, 3)
    whole_squares = pixels[: len(pixels) // 30 * 30]
    return whole_squares.reshape(-1, 30, 60, 30, 3).mean(axis=(1, 3))


@pytest.mark.parametrize("subject", [BANDS, SPACE, "<4,6,7>"])
def test_a_pdf_looks_as_the_png_does(subject):
    for extension in ("png", "pdf"):
        run("plot", subject, "-o", f"picture.{extension}")
    # LaTeX wraps the PNG into a PDF, so that Poppler draws both.
    Path("wrapped.tex").write_text(
        r"\pdfximage width 432bp {picture.png}\setbox0\hbox{\pdfrefximage\pdflastximage}"
        r"\hoffset-1in\voffset-1in\pdfpagewidth\wd0\pdfpageheight\ht0\shipout\box0\stop"
    )
    pdflatex(Path("wrapped.tex").absolute())
    ours, wrapped = coarse_colours("picture.pdf"), coarse_colours("wrapped.pdf")
    assert ours.min() < 200
    assert abs(ours - wrapped).max() < 20


def test_the_letters_of_a_pdf_stay_text():
    title = "ℕ² ∖ ⟨4, 6⟩ ≤ café"
    run("plot", BANDS, "--title", title, "-o", "picture.pdf")
    done = subprocess.run([poppler("pdftotext"), "picture.pdf", "-"], capture_output=True, text=True)
    assert title in done.stdout and done.stdout.count("k=2") == 1 and not done.stderr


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


def drawn(*arguments):
    """The texts of a picture with their places, and its paths."""
    run("plot", *arguments, "-o", "drawn.svg")
    root = ElementTree.parse("drawn.svg").getroot()
    labels = [(text.text, float(text.get("x")), float(text.get("y"))) for text in root.findall("{*}text")]
    return labels, root.findall("{*}path")


def words(*arguments):
    return [text for text, _, _ in drawn(*arguments)[0]]


def spots(path):
    """The places that a path moves or draws to."""
    return [(float(x), float(y)) for x, y in re.findall(r"[ML](-?[\d.]+) (-?[\d.]+)", path.get("d"))]


def marks(paths, **style):
    """The places of the first set of marks in this style. There must be some."""
    for path in paths:
        if path.get("data-stamp") and style.items() <= path.attrib.items():
            assert spots(path)
            return spots(path)
    pytest.fail(f"there are no marks in the style {style}")


GAP = {"fill": "#ffffff", "stroke": "#1a1a1a"}
GENERATOR = {"fill": "#0072b2"}
PROOF_GAP = {"fill": "none", "stroke": "#d55e00"}
PROOF_ELEMENT = {"fill": "none", "stroke": "#009e73"}


def test_an_interval_stands_over_its_own_axis():
    labels, paths = drawn("--generators", "10,11,12,13,27")
    bars = [spots(path) for path in paths if path.get("stroke-width") == "3"]
    (left, height), (right, _) = bars[1]
    ticks = {text: x for text, x, y in labels if 0 < y - height < 40}
    assert left == pytest.approx(ticks["10"], abs=0.2)
    assert right == pytest.approx((ticks["13"] + ticks["14"]) / 2, abs=0.2)


@pytest.mark.parametrize(("generators", "genus", "classes"), [("17,23", 176, 16), ("31,47,61", 294, 30)])
def test_numbers_wrap_into_rows_of_the_multiplicity(generators, genus, classes):
    gaps = marks(drawn("--generators", generators)[1], **GAP)
    assert len(set(gaps)) == genus
    assert len({x for x, _ in gaps}) == classes


def test_a_proof_rings_the_marks_and_the_title_names_the_semigroup():
    labels, paths = drawn("--generators", "4,6,7")
    assert labels[0][0] == "⟨4, 6, 7⟩ is not proportionally modular"
    assert set(marks(paths, **PROOF_ELEMENT)) <= set(marks(paths, **GENERATOR))
    _, paths = drawn("--gaps", SMALLEST_NO)
    assert set(marks(paths, **PROOF_GAP)) <= set(marks(paths, **GAP))
    assert words("--gaps", SMALLEST_NO)[0].startswith("ℕ² ∖ {(0,1), (1,0), (1,1)} is not")


@pytest.mark.parametrize("subject", ["7x mod 68 <= 2x", BANDS, SPACE, "11x + 15y mod 440 <= 3x + 6y"])
def test_one_symbol_for_a_gap_and_a_label_for_a_band(subject):
    labels, paths = drawn(subject)
    assert len(marks(paths, **GAP)) > 10
    assert "k=2" in [text for text, _, _ in labels]


def test_the_legend_lists_what_is_drawn_in_even_rows():
    labels, _ = drawn("11x + 6y mod 110 <= 3x + 15y")
    assert "T₁" in [text for text, _, _ in labels]
    rows = Counter(y for _, _, y in labels[-8:])
    assert list(rows.values()) == [4, 4]
    assert "f = kb" not in words(BANDS, "--within", "2,2")


def test_infinitely_many_gaps_go_on_and_their_side_has_no_lines():
    labels, paths = drawn("3x + 2y mod 10 <= x - y")
    assert "infinitely many gaps" in labels[-1][0]
    assert "infinitely many gaps" not in words(BANDS)[-1]
    axis = next(path for path in paths if path.get("stroke") == "#1a1a1a")
    left, bottom = spots(axis)[0]
    lines = next(path for path in paths if path.get("stroke") == "#009e73")
    # The side without gaps is the one below the diagonal.
    assert spots(lines)
    assert all(x - left >= bottom - y - 0.3 for x, y in spots(lines))


@pytest.mark.parametrize(
    ("subject", "layer", "gone"),
    [
        (BANDS, "title", "11x + 15y mod 110 ≤ 3x + 6y"),
        (BANDS, "legend", "gaps"),
        (BANDS, "gaps", "gaps"),
        (BANDS, "elements", "elements"),
        (BANDS, "generators", "minimal generators"),
        (BANDS, "bands", "bands"),
        (BANDS, "lines", "f = kb"),
        (BANDS, "labels", "k=1"),
        ("11x + 6y mod 110 <= 3x + 15y", "triangles", "triangles"),
        ("x mod 2 <= x - y", "notes", "There are infinitely many gaps: they go on beyond this picture."),
        ("<4,6,7>", "proof", "elements in the proof"),
        ("<5,7>", "intervals", "minimal interval"),
        (SPACE, "planes", "f − g = kb"),
        (SPACE, "limit", "g = b"),
    ],
)
def test_a_layer_can_be_hidden(subject, layer, gone):
    assert gone in words(subject)
    assert gone not in words(subject, "--hide", layer)


def test_space_from_above_and_without_its_grid():
    _, paths = drawn(SPACE)
    slanted = marks(paths, **GAP)
    above = marks(drawn(SPACE, "--viewpoint", "-90,90")[1], **GAP)
    assert len(set(above)) < len(set(slanted)) == len(above)
    assert len(drawn(SPACE, "--hide", "grid")[1]) == len(paths) - 2


@pytest.mark.parametrize(("flags", "points"), [([], 345), (["--width", "8cm"], 227.6)])
def test_tikz_fits_an_article_and_takes_a_title_in_latex(flags, points):
    run("plot", BANDS, "--latex-title", r"$\alpha^{2}$", *flags, "-o", "picture.tex")
    Path("paper.tex").write_text(
        r"\documentclass{article}\usepackage{tikz}\begin{document}\input{picture}\par"
        r"\sbox0{\input{picture}}\typeout{wide \the\wd0}\end{document}"
    )
    assert "α" in pdflatex(Path("paper.tex").absolute())
    log = Path("paper.log").read_text(errors="replace")
    assert "Overfull" not in log
    assert float(re.search(r"wide ([\d.]+)pt", log)[1]) == pytest.approx(points, abs=0.1)


def test_long_rows_fit_the_memory_of_tex():
    run("plot", "<31,47,61>", "--within", 15999, "-o", "picture.tex")
    assert "is not proportionally modular" in pdflatex(Path("picture.tex").absolute())


def test_a_width_holds_for_each_kind_of_file():
    for extension in ("svg", "png", "pdf"):
        run("plot", BANDS, "--width", "2in", "-o", f"picture.{extension}")
    assert ElementTree.parse("picture.svg").getroot().get("width") == "144.00pt"
    # The width of a PNG stands in these four bytes of its header.
    assert int.from_bytes(Path("picture.png").read_bytes()[16:20], "big") == 864
    assert re.search(
        r"Page size: +144 x", subprocess.check_output([poppler("pdfinfo"), "picture.pdf"], text=True)
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        *[([BANDS, "--width", width], "a width is") for width in ("8", "-3cm", "nanpt", "1e9in", "")],
        *[([SPACE, "--viewpoint", text], "a viewpoint") for text in ("30", "a,b", "1,2,3", "0,91", "361,0")],
        ([BANDS, "--viewpoint", "30,24"], "three axes"),
        ([BANDS, "--slices"], "three axes"),
        ([SPACE, "--slices", "--viewpoint", "30,24"], "no viewpoint"),
        ([BANDS, "--hide", "clouds"], "the layers are"),
        ([BANDS, "--latex-title", "$S$"], "needs a .tex file"),
        ([BANDS, "--latex-title", "}{"], "braces"),
        ([BANDS, "--latex-title", "S", "--title", "S"], "--title"),
    ],
)
def test_a_bad_option_is_refused(arguments, message):
    assert message in run("plot", *arguments, "-o", "bad.svg", status=2).stderr
    assert not Path("bad.svg").exists()


def test_python_takes_the_same_options():
    flags = ["--latex-title", "$S$", "--hide", "legend,grid", "--viewpoint", "60,15", "--width", "8cm"]
    run("plot", SPACE, *flags, "-o", "command.tex")
    semigroup = Semigroup(SPACE)
    semigroup.plot("python.tex", latex_title="$S$", hide=["legend", "grid"], viewpoint=(60, 15), width="8cm")
    assert Path("python.tex").read_text() == Path("command.tex").read_text()


def word_boxes(pdf):
    """The words of a PDF, each with its left, top, right and bottom."""
    page = subprocess.check_output([poppler("pdftotext"), "-bbox", pdf, "-"], text=True)
    found = re.findall(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', page)
    assert found
    return [(word, *map(float, box)) for *box, word in found]


@pytest.mark.parametrize("subject", [BANDS, CONE, SPACE, "<10,11,12,13,27>", "<101,113,127>"])
def test_a_narrow_picture_keeps_the_size_of_its_letters(subject):
    labels, _ = drawn(subject, "--width", "6cm")
    root = ElementTree.parse("drawn.svg").getroot()
    points = float(root.get("width").removesuffix("pt"))
    pixel = points / float(root.get("viewBox").split()[2])
    assert min(float(text.get("font-size")) for text in root.findall("{*}text")) * pixel >= 7
    numbers = [text for text, _, _ in labels if text.isdigit()]
    assert 2 < len(numbers) < len([text for text in words(subject) if text.isdigit()])
    for extension in ("pdf", "tex"):
        run("plot", subject, "--width", "6cm", "-o", f"as-{extension}.{extension}")
    assert min(map(float, re.findall(r"scale=([\d.]+)", Path("as-tex.tex").read_text()))) >= 0.7
    pdflatex(Path("as-tex.tex").absolute())
    for pdf in ("as-pdf.pdf", "as-tex.pdf"):
        assert all(left >= 0 and right <= points for _, left, _, right, _ in word_boxes(pdf))


def lattice_points(subject, style):
    """The points of a picture of N or N² that have marks in a style."""
    run("plot", *subject, "-o", "page.html")
    frame = json.loads(re.search(r'id="data"[^>]*>(.*?)</script>', Path("page.html").read_text())[1])["frame"]
    (left, bottom), (across, up) = frame["origin"], frame["scale"]
    places = marks(drawn(*subject)[1], **style)
    points = {(round((x - left) / across), round((bottom - y) / up)) for x, y in places}
    return {x + y * frame["rows"]["columns"] for x, y in points} if "rows" in frame else points


def test_the_marks_are_those_of_the_printed_proof():
    subject = ["--generators", "101,113,127"]
    assert "Bézout" in run("check", *subject, "--full").stdout
    assert lattice_points(subject, PROOF_ELEMENT) == {101, 113, 127}
    assert "gaps in the proof" not in words(*subject)


@pytest.mark.parametrize("generators", ["(2,0),(0,2)", "(2,1),(1,2)"])
def test_a_no_with_infinitely_many_gaps_has_marks(generators):
    subject = ["--generators", generators]
    proof = run("check", *subject, "--full").stdout
    printed = {(int(x), int(y)) for x, y in re.findall(r"\((\d+), ?(\d+)\)", proof)}
    assert lattice_points(subject, PROOF_ELEMENT) <= printed


def test_a_cone_holds_its_generators_and_has_a_quiet_outside():
    generators = lattice_points([CONE], GENERATOR)
    assert len(generators) == 13 and (33, 11) in generators
    box = [(x, y) for x in range(34) for y in range(12)]
    inside = {(x, y) for x, y in box if 0 <= x - 3 * y < (3 * x - 2 * y) % 11}
    assert lattice_points([CONE], GAP) & set(box) == inside
    assert "gaps outside the cone" in words(CONE)
    assert "gaps outside the cone" in words("--generators", "(2,1),(1,2)")
    assert "Minimal generators outside this picture: 1." in words("--generators", "(1,0),(1,1),(1,500)")


def test_the_title_is_the_inequality_as_typed():
    for typed in (CONE, "3*x-2*y mod 11<=x-3*y"):
        shown = words(typed)
        assert shown[0] == "3x − 2y mod 11 ≤ x − 3y"
        assert "The bands are those of 3x + 9y mod 11 ≤ x − 3y." in shown
    assert not any("those of" in text for text in words(BANDS))


@pytest.mark.parametrize("subject", [BANDS, CONE, "11x + 6y mod 110 <= 3x + 15y", "<5,7>"])
@pytest.mark.parametrize("flags", [[], ["--width", "8cm"]])
def test_no_label_covers_a_generator_or_another_label(subject, flags):
    labels, paths = drawn(subject, *flags)
    # The least half widths of three and of four characters, as the font has them.
    tags = [(x, y - 4, 11 if len(text) == 3 else 14) for text, x, y in labels if text.startswith("k=")]
    assert tags
    for (x, y, reach), (other_x, other_y, other_reach) in combinations(tags, 2):
        assert abs(x - other_x) > reach + other_reach or abs(y - other_y) > 11
    for x, y, reach in tags:
        assert all(abs(x - u) > reach + 2 or abs(y - v) > 7 for u, v in marks(paths, **GENERATOR))


def test_slices_show_each_gap_at_its_coordinates():
    labels, paths = drawn(SPACE, "--slices", "--hide", "legend")
    gaps = ask("gaps", SPACE)["gaps"]
    levels = range(max(z for _, _, z in gaps) + 1)
    assert [text for text, _, _ in labels if text.startswith("z =")] == [f"z = {z}" for z in levels]
    rings = [spots(path) for path in paths if GAP.items() <= path.attrib.items()]
    assert [len(places) for places in rings] == [sum(gap[2] == z for gap in gaps) for z in levels]
    assert "These are the first 12 of 99 slices." in words(
        "x + y + z mod 100 <= 50x + 50y + 0z", "--slices", "--within", "3,3,98"
    )


@pytest.mark.parametrize(
    ("arguments", "place", "tick"),
    [([BANDS], "(10,5)", "10"), ([CONE, "--width", "6cm"], "(20,2)", "20"), (["<5,7>"], "(15,0)", "15")],
)
def test_an_author_adds_a_node_at_a_lattice_point(arguments, place, tick):
    run("plot", *arguments, "--hide", "intervals,labels", "-o", "picture.tex")
    node = rf"\node at {place} {{HERE}};\end{{tikzpicture}}"
    Path("picture.tex").write_text(Path("picture.tex").read_text().replace(r"\end{tikzpicture}", node))
    pdflatex(Path("picture.tex").absolute())
    centres = [
        (word, (left + right) / 2, (top + low) / 2)
        for word, left, top, right, low in word_boxes("picture.pdf")
    ]
    ((x, y),) = [(x, y) for word, x, y in centres if word == "HERE"]
    assert any(word == tick and abs(u - x) < 0.5 and v > y for word, u, v in centres)
    if not place.endswith(",0)") and "--width" not in arguments:
        assert any(word == "5" and abs(v - y) < 1.5 and u < x for word, u, v in centres)


def test_tikz_goes_into_a_paper_that_redefines_documentclass():
    run("plot", BANDS, "-o", "picture.tex")
    # Like standalone and docmute, this paper skips the preamble of a file that it inputs.
    Path("paper.tex").write_text(
        r"\documentclass{article}\usepackage{tikz}\begin{document}"
        r"\long\def\documentclass#1\begin#2{}\input{picture}\par After\end{document}"
    )
    text = pdflatex(Path("paper.tex").absolute())
    assert "minimal generators" in text and "After" in text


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
    command = [
        chromium(),
        "--headless",
        *quiet.split(),
        f"--user-data-dir={Path('profile').absolute()}",
        "--dump-dom",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")
    page = subprocess.run(
        [*command, Path("driven.html").absolute().as_uri()], capture_output=True, text=True, timeout=120
    ).stdout
    return json.loads(unescape(re.search("<title>(.*?)</title>", page)[1]))


def test_pointing_shows_the_band_and_both_sides():
    assert in_browser(BANDS, "return [hover([3, 4]), hover([5, 4])];") == [
        "(3, 4) is a gap between bands 0 and 1: f·x mod b = 93 > 33 = g·x",
        "(5, 4) is an element in band 1: f·x mod b = 5 ≤ 39 = g·x",
    ]


def test_pointing_finds_a_number_in_its_row():
    seen = in_browser("<17,23>", "return [hover([40]), hover([41]), project([40])[0] - project([6])[0]];")
    assert seen[0].startswith("40 is an element")
    assert seen[1].startswith("41 is a gap")
    # 40 and 6 differ by a multiple of 17, so they stand in one column.
    assert seen[2] == 0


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
    (first, redrawn, turned, zoomed), readout = in_browser(SPACE, steps)
    assert first == redrawn != turned != zoomed
    assert readout.startswith("(0, 2, 1) is a gap between bands 0 and 1")
