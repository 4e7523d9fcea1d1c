"""The page in Chromium, opened from a disk and used by typing and clicking."""

import json
import re
import subprocess
from pathlib import Path
from urllib.parse import urlencode

import pytest
from conftest import BANDS, ROOT, SECOND_RELEASE, SMALLEST_NO, ask, cases, chromium, json_lines, run
from needs import need, need_unix
from playwright.sync_api import expect, sync_playwright

PAGE = ROOT / "dist" / "propmod.html"
YES = "Yes: the semigroup is proportionally modular."
NO = "No: the semigroup is not proportionally modular."
# Its Apéry set takes many seconds.
LONG_WORK = f"<{', '.join(str(20_000_003 + k**3) for k in range(200))}>"


@pytest.fixture(scope="module")
def browser():
    need_unix()
    path = chromium()
    built = subprocess.run([ROOT / "scripts" / "build-page"], stderr=subprocess.PIPE, text=True, timeout=1200)
    # So scripts/install-debian ends where rustup cannot add the target and there is no apt.
    need("this needs Debian's packages" not in built.stderr, "Rust for wasm32-unknown-unknown")
    assert built.returncode == 0, built.stderr
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="module")
def tab(browser):
    """One tab for all tests, since a new one starts a new process; and the faults that it has seen."""
    faults = []

    def note_error(message):
        if message.type == "error":
            faults.append(message.text)

    def note_request(sent):
        if not sent.url.startswith(("file:", "blob:")):
            faults.append(sent.url)

    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", note_error)
        page.on("request", note_request)
        yield page, faults


@pytest.fixture
def page(tab):
    """The page, loaded anew. It must raise no error and load nothing else."""
    page, faults = tab
    faults.clear()
    page.set_viewport_size({"width": 1280, "height": 720})
    page.goto(PAGE.as_uri())
    settle(page)
    yield page
    assert not faults


def settle(page):
    """Waits until the page has no job under way."""
    page.wait_for_selector("body[data-running=false]")


def enter(page, text, kind="any"):
    if page.input_value("#kind") != kind:
        page.fill("#text", "")
        page.select_option("#kind", kind)
    page.fill("#text", text)
    settle(page)


def saved(page, name):
    """The text of the file that this button saves."""
    with page.expect_download() as download:
        page.get_by_role("button", name=name, exact=True).click()
    return download.value.path().read_text()


def assert_shows(shown, printed):
    """Each printed line has its numbers in the typeset text, and each line of a proof its letters too."""

    def squeezed(text, dropped):
        return re.sub(dropped, "", text)

    fields, _, proof = printed.partition("Proof.")
    digits = squeezed(shown, "[^0-9]")
    for line in fields.splitlines():
        # A name that is cut short ends in dots, without a count.
        assert squeezed(line, r"and \d+ more|[^0-9]") in digits, line
    dropped = "[^0-9A-MO-Ya-z]"
    assert squeezed(proof, dropped) in squeezed(shown, dropped)
    assert not re.search(r"[\\$]", shown)


def test_it_is_small(browser):
    assert PAGE.stat().st_size < 5_000_000


@pytest.mark.parametrize(
    ("file", "kind", "least"),
    [
        ("recognition.jsonl", "gaps", 120),
        ("numerical.jsonl", "generators", 50),
        ("generated.jsonl", "generators", 90),
    ],
)
def test_answers_are_those_of_the_command(page, file, kind, least):
    page.check("#full")
    # An empty list does not tell its dimension.
    usable = [case for case in cases(file) if case[kind]]
    assert len(usable) >= least
    for case in usable:
        text = json.dumps(case[kind])
        enter(page, text, kind)
        verdict, answer = page.locator("#verdict, #answer").all_text_contents()
        assert verdict == (YES if case["proportionally_modular"] else NO)
        printed = run("check", f"--{kind}", "-", "--full", stdin=text).stdout
        assert_shows(answer, printed)


def test_invariants_are_those_of_the_command(page):
    page.check("#full")
    for case in cases("inequalities.jsonl"):
        text = json.dumps(case["inequality"])
        enter(page, text)
        name, invariants = run("info", text, "--full").stdout.split("\n", 1)
        assert_shows(page.text_content("#answer"), name)
        assert_shows(page.text_content("#invariants"), invariants)


@pytest.mark.parametrize(
    ("kind", "text"),
    [("small-elements", "0, 5, 8"), ("interval", "[10, 27/2]"), ("half-spaces", "11x + 15y, 8x + 9y, 110")],
)
def test_other_kinds_of_input(page, kind, text):
    enter(page, text, kind)
    assert json.loads(saved(page, "Certificate")) == ask("check", f"--{kind}", text)


def test_a_triangle(page):
    enter(page, "(0,0), (10,0), (330/49,880/147)", "triangle")
    page.fill("#q", "55/4")
    expect(page.locator("#answer")).to_contain_text("genus 50")


def test_examples(page):
    examples = {"Example 9": 17, "Example 16": 122, "Example 19": 50, "Example 21": 15, "A small no": 3}
    for name, genus in examples.items():
        page.get_by_role("button", name=name).click()
        settle(page)
        assert page.inner_text("#verdict") == (NO if name == "A small no" else YES)
        assert f"genus {genus}\n" in page.inner_text("#answer")
        assert page.is_visible("#verdict")
        assert page.is_visible("#picture svg")
        assert "--" not in page.inner_text("main")


def test_an_error_shows_its_place_and_dims_the_old_answer(page):
    enter(page, "3x mod 7 <= ?")
    assert f"error: {page.inner_text('#error')}\n" == run("check", "3x mod 7 <= ?", status=2).stderr
    expect(page.locator("#answer")).to_have_css("opacity", "0.35")
    assert "genus 122" in page.inner_text("#answer")
    assert page.is_hidden("#choice")
    enter(page, "5, 7, 8")
    assert "“Read as”" in page.inner_text("#error")
    page.get_by_role("button", name="generators", exact=True).first.click()
    expect(page.locator("#answer")).to_contain_text("genus 7")
    expect(page.locator("#answer")).to_have_css("opacity", "1")
    assert page.is_hidden("#error")


def test_coefficients_move_the_bands(page):
    before = page.inner_html("#picture")
    page.get_by_role("slider", name="b").press("ArrowLeft")
    page.get_by_role("spinbutton", name="g₂").fill("-1")
    settle(page)
    assert page.input_value("#text") == "11x + 15y mod 109 <= 3x - 1y"
    assert "infinitely many gaps" in page.inner_text("#answer")
    assert page.inner_html("#picture") != before
    modulus = page.get_by_role("spinbutton", name="b")
    modulus.fill("0")
    expect(page.locator("#error")).to_contain_text("positive")
    modulus.fill("7")
    expect(page.locator("#verdict")).to_have_text(YES)


def test_a_click_in_the_picture_moves_a_point(page):
    enter(page, SMALLEST_NO, "gaps")
    page.click("circle[data-point='(1, 1)']")
    expect(page.locator("#verdict")).to_have_text(YES)
    assert page.input_value("#text") == r"N^2 \ {(0, 1), (1, 0)}"
    settle(page)
    page.click("circle[data-point='(1, 1)']")
    expect(page.locator("#verdict")).to_have_text(NO)


@pytest.mark.parametrize("text", ["<5, 7, 8>", "<20, 31>", BANDS])
def test_targets_lie_on_the_marks_of_the_picture(page, text):
    enter(page, text)
    marks = [(float(x), float(y)) for x, y in re.findall(r"M([\d.]+) ([\d.]+)m", page.inner_html("#picture"))]
    targets = page.eval_on_selector_all(
        "circle.generators", "all => all.map(c => [c.cx.baseVal.value, c.cy.baseVal.value])"
    )
    assert len(targets) == ask("info", text)["embedding_dimension"]
    for x, y in targets:
        assert any(abs(x - u) + abs(y - v) < 0.2 for u, v in marks)


def test_the_keyboard_is_enough(page):
    def tab_to(text):
        for _ in range(40):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.textContent") == text:
                return
        pytest.fail(f"Tab does not reach {text}")

    page.keyboard.press("Tab")
    page.keyboard.press("Control+A")
    page.keyboard.type("<3, 5>")
    settle(page)
    for text in ["Generators", "3"]:
        tab_to(text)
        page.keyboard.press("Enter")
    settle(page)
    assert page.input_value("#text") == r"N \ {1, 2, 3, 4, 7}"
    page.keyboard.press("Enter")
    settle(page)
    assert page.input_value("#text") == r"N \ {1, 2, 4, 7}"


@pytest.mark.parametrize("way", ["button", "escape", "typing"])
def test_long_work_can_be_stopped(page, way):
    page.fill("#text", LONG_WORK)
    page.wait_for_timeout(500)
    assert page.inner_text("#status") == "Working…"
    if way == "button":
        page.click("#stop")
    if way == "escape":
        page.keyboard.press("Escape")
    if way != "typing":
        expect(page.locator("#status")).to_have_text("Stopped.")
        assert "genus 122" not in page.inner_text("main")
    page.fill("#text", "<3, 5>")
    expect(page.locator("#answer")).to_contain_text("genus 4")


def test_saved_files_are_those_of_the_command(page):
    enter(page, SMALLEST_NO, "gaps")
    subject = ["--gaps", SMALLEST_NO]
    run("verify", *subject, "--certificate", "-", stdin=saved(page, "Certificate"))
    assert saved(page, "LaTeX") == run("check", *subject, "--format", "latex", "--full").stdout
    for name, file in [("SVG", "picture.svg"), ("TikZ", "picture.tex")]:
        run("plot", *subject, "-o", file)
        assert saved(page, name) == Path(file).read_text()


def test_the_address_holds_the_input(page):
    enter(page, "{5, 7, 8} # a + b & 100%", "generators")
    page.wait_for_url(re.compile("text=.*kind=generators"))
    with page.context.new_page() as other:
        other.goto(page.url)
        settle(other)
        assert other.input_value("#text") == page.input_value("#text")
        assert "⟨5,7,8⟩" in other.text_content("#answer")


def test_links_of_the_second_release_open(page):
    for link in json_lines(SECOND_RELEASE / "links.jsonl"):
        page.goto(PAGE.as_uri() + link["address"])
        # A new part after the # alone does not load the page, as opening a link does.
        page.reload()
        settle(page)
        assert {name: page.input_value(f"#{name}") for name in link["form"]} == link["form"]
        assert page.is_checked("#full") == link["full"]
        assert page.inner_text("#verdict") == (YES if link["proportionally_modular"] else NO)
        assert link["size"] in page.inner_text("#answer")


def test_text_stays_text(page):
    markup = '</textarea></pre><b id="made">x</b>'
    enter(page, markup)
    assert "</pre>" in page.inner_text("#error")
    assert page.locator("#made").count() == 0
    page.goto(f"{PAGE.as_uri()}#{urlencode({'text': markup + '!', 'kind': markup, 'q': markup})}")
    expect(page.locator("#text")).to_have_value(markup + "!")
    settle(page)
    assert "</pre>" in page.inner_text("#error")
    assert page.locator("#made").count() == 0


@pytest.mark.parametrize("width", [320, 1366])
def test_nothing_is_cut_off(page, width):
    page.set_viewport_size({"width": width, "height": 640})
    page.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)")
    for text in [
        BANDS,
        r"N^2 \ {(0,1), (1,0), (1,1)}",
        "<10, 11, 12, 13, 27>",
        "<4, 6, 7>",
        "1, " * 60 + "?",
    ]:
        enter(page, text)
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.eval_on_selector_all(
            ".report", "all => all.every(part => part.scrollWidth <= part.clientWidth)"
        )


def test_answers_are_typeset_and_terms_are_defined(page):
    assert page.locator("#answer table math mfrac").count() > 0
    page.get_by_role("button", name="genus", exact=True).first.click()
    assert "number of gaps" in page.inner_text("#invariants .definition")


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("system", ["check", "--system"]),
        ("modular", ["check", "--modular"]),
        ("quotient", ["check", "--quotient"]),
        ("apery", ["apery"]),
        ("ring", ["ring"]),
        ("presentation", ["presentation"]),
    ],
)
def test_other_questions_are_answered_when_opened(page, name, arguments):
    enter(page, "<5, 7, 9>")
    assert page.text_content(f"#{name}") == ""
    page.click(f"summary:has(+ #{name})")
    expect(page.locator(f"#{name} table").first).to_be_attached()
    enter(page, "<11, 13>")
    printed = run(*arguments, "<11, 13>").stdout
    assert_shows(page.text_content(f"#{name}"), re.sub(r"(?m)^semigroup.*", "", printed))


def test_undo_and_redo_are_back_and_forward(page):
    page.locator("circle.generators").first.click()
    expect(page.locator("#answer")).to_contain_text("genus 123")
    for act, genus in [
        (page.locator("#undo").click, 122),
        (page.go_forward, 123),
        (page.go_back, 122),
        (page.locator("#redo").click, 123),
    ]:
        act()
        expect(page.locator("#answer")).to_contain_text(f"genus {genus}")
        assert (page.input_value("#text") == BANDS) == (genus == 122)
    assert page.is_disabled("#redo")


def drag(page, x, y):
    box = page.locator("#picture").bounding_box()
    page.mouse.move(box["x"] + 200, box["y"] + 200)
    page.mouse.down()
    page.mouse.move(box["x"] + 200 + x, box["y"] + 200 + y, steps=3)
    page.mouse.up()
    settle(page)


def view_box(page):
    return [float(number) for number in page.get_attribute("#picture svg", "viewBox").split()]


def test_the_picture_zooms_and_pans(page):
    whole = view_box(page)
    page.click("#closer")
    left, _, width, _ = view_box(page)
    assert width == pytest.approx(whole[2] / 1.5)
    drag(page, 40, 0)
    assert view_box(page)[0] < left
    assert page.input_value("#text") == BANDS
    page.click("#fit")
    assert view_box(page) == whole
    page.click("#further")
    settle(page)
    assert "50" in page.locator("#picture text").all_text_contents()


def test_two_fingers_zoom(page):
    whole = view_box(page)
    box = page.locator("#picture").bounding_box()
    screen = page.context.new_cdp_session(page)
    for kind, spread in [("touchStart", 20), ("touchMove", 50), ("touchMove", 80), ("touchEnd", 0)]:
        fingers = [{"x": box["x"] + 200 + side * spread, "y": box["y"] + 150} for side in (-1, 1) if spread]
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    assert view_box(page)[2] < whole[2] / 2


@pytest.mark.parametrize("text", [BANDS, "11x mod 110 <= 3x", "41x mod 1100 <= 2x"])
def test_the_window_stays_while_a_coefficient_moves(page, text):
    def ticks():
        return [label for label in page.locator("#picture text").all_text_contents() if label.isdigit()]

    enter(page, text)
    before = max(map(int, ticks()))
    page.get_by_role("spinbutton", name="b").fill("50")
    settle(page)
    assert "mod 50" in page.text_content("#picture")
    assert max(map(int, ticks())) == pytest.approx(before, rel=0.1)


def test_three_axes_turn(page):
    page.get_by_role("button", name="Example 21").click()
    settle(page)
    drag(page, -50, 25)
    run("plot", page.input_value("#text"), "--viewpoint", "50,34", "-o", "turned.svg")
    assert saved(page, "SVG") == Path("turned.svg").read_text()
    assert re.findall(r' d="(.*?)"', page.inner_html("#picture")) == re.findall(
        r' d="(.*?)"', saved(page, "SVG")
    )


def test_coefficients_of_400_digits_can_be_edited(page):
    large = 10**400
    enter(page, f"{large + 1}x mod {3 * large} <= {large}x")
    page.get_by_role("spinbutton", name="b").press("ArrowUp")
    settle(page)
    assert page.input_value("#text") == f"{large + 1}x mod {3 * large + 1} <= {large}x"
    assert page.inner_text("#verdict") == YES


def test_long_work_calls_javascript(page):
    """WebKit can end a worker only then."""
    worker = page.workers[-1]
    worker.evaluate(
        """async () => {
            const { exports, place } = await instance;
            const counting = { m: { f: () => { self.calls = (self.calls ?? 0) + 1; } } };
            const wrapper = await WebAssembly.instantiate(WRAPPER, counting);
            exports.__indirect_function_table.set(place, wrapper.instance.exports.f);
        }"""
    )
    enter(page, "<1009, 1013, 1500>")
    assert worker.evaluate("self.calls") > 0


def test_a_note_stands_beside_the_answer(page):
    enter(page, '{"generators": [3, 5], "weight": 2}')
    expect(page.locator("#verdict")).to_have_text(YES)
    expect(page.locator("#note")).to_contain_text("`weight`")
    for text in ("<3, 5>", "<3, 5"):
        enter(page, '{"generators": [3, 5], "weight": 2}')
        enter(page, text)
        expect(page.locator("#note")).to_be_hidden()
