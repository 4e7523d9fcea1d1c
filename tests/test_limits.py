"""Refusals, time-outs, signals and failing output."""

import json
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from conftest import BANDS, BINARY, FIXTURES, ask, run
from needs import need, need_unix

VAST = "123456789012345x + 987654321y mod 10000000000000000 <= 3x + 5y"
UNCOUNTABLE = json.dumps({"f": [k**14 for k in range(101, 109)], "b": 10**30 + 57, "g": list(range(1, 9))})
LONG_CENSUS = ["census", "--max-genus", "90", "--all"]

#: The two kinds of step in a proof.
SPLIT = '{"gap":[1],"k":0}'
LEAF = '{"sum":[[0,1],[3,1]]}'


def run_in_two_gigabytes(*arguments, **options):
    """Only Linux bounds the memory. Elsewhere this is a plain run."""
    if sys.platform == "linux":
        import resource

        options["preexec_fn"] = lambda: resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
    return run(*arguments, **options)


@pytest.mark.parametrize(
    ("arguments", "stdin", "limit"),
    [
        (["check", "--gaps", "-"], "[" * 500_000, "nesting"),
        (["check", "-"], "(" * 500_000, "nesting"),
        (["verify", BANDS, "--certificate", "-"], "[" * 500_000, "nesting"),
        (["gaps", VAST], "", "--max-points"),
        (["generators", VAST], "", "--max-points"),
        (["info", UNCOUNTABLE, "--json"], "", "--max-points"),
        (["check", "x999999999 mod 7 <= x1"], "", "--max-dimension"),
        (["check", "--gaps", "[]", "--dimension", 10**9], "", "--max-dimension"),
        (["info", "--generators", "-"], "3," + "7" * 10**6, "--max-digits"),
        (["census", "--max-genus", 10**9], "", "limit on its genus"),
        (["census", "--max-genus", 10**30, "--list"], "", "limit on its genus"),
        (["gaps", BANDS, "--max-points", 100], "", "122 gaps"),
        (["check", "--gaps", "[[0,1],[1,0],[1,1]]", "--max-proof-steps", 5], "", "--max-proof-steps"),
        (["check", "--gaps", "[[0,1],[1,0],[1,1]]", "--max-proof-depth", 2], "", "--max-proof-depth"),
        (["check", "--gaps", "-", "--max-points", 100], "1," * 400 + "1", "400 numbers"),
        (["check", "--gaps", "-", "--max-points", 100], "1;0\n" * 20, "each counted as five"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_limit_is_named(arguments, stdin, limit):
    done = run_in_two_gigabytes(*arguments, stdin=stdin, status=3)
    assert limit in done.stderr and not done.stdout and len(done.stderr) < 500


def test_a_refusal_of_the_gaps_counts_them():
    assert f"there are {ask('info', VAST)['genus']} gaps" in run("gaps", VAST, status=3).stderr


@pytest.mark.parametrize(
    ("subject", "known"),
    [
        ([UNCOUNTABLE], "axes"),
        (["--generators", "1000000007,1300000009,1700000021,1900000043"], "multiplicity"),
        (["--generators", "(0,1),(1,1),(5003,0),(6007,0),(7919,0),(9001,0)", "--max-points", 999], "axes"),
    ],
)
def test_info_in_text_prints_the_rest_without_the_genus(subject, known):
    done = run("info", *subject, status=3)
    assert re.search(r"^genus +out of reach$", done.stdout, re.MULTILINE) and known in done.stdout
    assert "--max-points" in done.stderr
    assert not run("info", *subject, "--json", status=3).stdout
    run("info", *subject, "-o", "info.txt", status=3)
    assert not Path("info.txt").exists()


def test_a_time_out_ends_the_genus_of_long_numbers():
    done = run("info", f"{7**3000}x + {3**5000}y mod {11**2500} <= 3x + 5y", "--timeout", 0.05, status=3)
    assert "time-out" in done.stderr


def test_a_limit_can_be_raised():
    done = run("info", "--generators", "3," + "7" * 6001, "--max-digits", 7000, "--json")
    assert '"multiplicity":3' in done.stdout


@pytest.mark.parametrize(
    ("cycle", "repeats", "flags", "status", "message"),
    [
        ([SPLIT], 10**6, [], 3, "--max-proof-depth"),
        ([SPLIT, LEAF], 500_000, [], 3, "--max-proof-depth"),
        ([SPLIT, LEAF], 10, ["--max-proof-depth", 9], 3, "step 19 is 10 splits deep"),
        ([SPLIT, LEAF], 10, ["--max-proof-depth", 10], 1, "step 4: u1 does not cancel"),
        ([LEAF], 2_000_001, [], 3, "--max-proof-steps"),
        ([SPLIT], 200_000, ["--max-proof-depth", 200_000], 1, "cases still open"),
    ],
)
def test_a_deep_or_long_certificate(cycle, repeats, flags, status, message):
    text = f'{{"proportionally_modular":false,"proof":[{",".join(cycle * repeats)}]}}'
    command = ["verify", "--gaps", "1", "--certificate", "-", *flags]
    done = run_in_two_gigabytes(*command, stdin=text, status=status)
    assert message in done.stdout + done.stderr


def test_a_time_out_gives_no_result_and_keeps_the_old_file():
    Path("table.csv").write_text("old")
    done = run(*LONG_CENSUS, "--timeout", 0.2, "-o", "table.csv", status=3)
    assert "time-out" in done.stderr and not done.stdout
    assert [(file.name, file.read_text()) for file in Path().iterdir()] == [("table.csv", "old")]


def test_a_time_out_ends_a_read_that_blocks():
    with subprocess.Popen(
        [BINARY, "check", "--gaps", "-", "--timeout", "0.1"], stdin=subprocess.PIPE
    ) as waiting:
        assert waiting.wait(30) == 3


def test_a_closed_pipe_is_quiet():
    for arguments in (["gaps", "2x mod 40000001 <= x"], ["census", "--max-genus", "40", "--list", "--all"]):
        with subprocess.Popen([BINARY, *arguments], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as writer:
            writer.stdout.read(10)
            writer.stdout.close()
            assert (writer.wait(30), writer.stderr.read()) == (0, b"")


def test_a_full_disk_is_an_error():
    need(Path("/dev/full").exists(), "/dev/full, which Linux has")
    assert "cannot write" in run("gaps", BANDS, "-o", "/dev/full", status=2).stderr


def units_done(checkpoint):
    return json.loads(checkpoint.read_text())["done_before"] if checkpoint.exists() else 0


def test_a_census_resumes_after_a_kill_an_interrupt_and_a_time_out():
    need_unix()
    question = ["census", "--max-genus", "61", "--all"]
    # The work must outlast two saves of the checkpoint, half a second apart, so it gets one thread.
    census = [*question, "--threads", "1"]
    checkpoint = Path("checkpoint.json")
    for stop, status in ((signal.SIGKILL, -signal.SIGKILL), (signal.SIGINT, 130)):
        before = units_done(checkpoint)
        with subprocess.Popen(
            [BINARY, *census, "--checkpoint", checkpoint], stdout=subprocess.PIPE
        ) as running:
            while units_done(checkpoint) == before and running.poll() is None:
                time.sleep(0.01)
            running.send_signal(stop)
            assert (running.wait(30), running.stdout.read()) == (status, b"")
    run(*census, "--checkpoint", checkpoint, "--timeout", 0.1, status=3)
    assert ask(*question, "--checkpoint", checkpoint) == ask(*question)
    saved = checkpoint.read_text()
    assert "another run" in run("census", "--max-genus", 9, "--checkpoint", checkpoint, status=2).stderr
    assert checkpoint.read_text() == saved


def test_shards_merge_and_a_damaged_one_is_named():
    census = ["census", "--dimension", 2, "--max-genus", 8, "--all"]
    for index in range(3):
        run(*census, "--shard", f"{index}/3", "-o", f"{index}.json")
    assert ask("merge", "2.json", "0.json", "1.json") == ask(*census)
    Path("1.json").write_text(
        Path("1.json").read_text().replace('"partial_counts":[[', '"partial_counts":[[1,')
    )
    done = run("merge", "0.json", "1.json", status=2)
    assert "1.json is damaged" in done.stderr and "shard 2/3 is missing" in done.stderr and not done.stdout


@pytest.mark.parametrize(
    ("name", "census"), [("numerical", "--max-genus 48 --all"), ("affine", "--dimension 3 --max-genus 11")]
)
def test_stored_checkpoints_still_resume(name, census):
    checkpoint = Path("checkpoint.json")
    checkpoint.write_bytes((FIXTURES / f"checkpoint-v1-{name}.json").read_bytes())
    assert units_done(checkpoint) > 0 and not json.loads(checkpoint.read_text())["complete"]
    assert ask("census", *census.split(), "--checkpoint", checkpoint) == ask("census", *census.split())


def test_a_stored_shard_still_merges_with_a_new_one():
    census = ["census", "--max-genus", 30, "--all"]
    second = run(*census, "--shard", "2/2").stdout
    assert ask("merge", FIXTURES / "shard-v1.json", "-", stdin=second) == ask(*census)


@pytest.mark.parametrize(("ignored", "heeded"), [("HUP", "TERM"), ("INT TERM", "HUP")])
def test_a_signal_that_was_ignored_stays_ignored(ignored, heeded):
    need_unix()

    def set_signals():
        for name in ("HUP", "INT", "TERM"):
            signal.signal(signal.Signals[f"SIG{name}"], signal.SIG_IGN if name in ignored else signal.SIG_DFL)

    command = [BINARY, "check", "--batch", "-", "-o", "answers"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, preexec_fn=set_signals) as running:
        # The unfinished file is made after the handlers are set.
        while not any(Path().iterdir()):
            assert running.poll() is None
            time.sleep(0.01)
        for name in ignored.split():
            running.send_signal(signal.Signals[f"SIG{name}"])
        with pytest.raises(subprocess.TimeoutExpired):
            running.wait(1.2)
        running.send_signal(signal.Signals[f"SIG{heeded}"])
        assert running.wait(30) == 130
    assert not any(Path().iterdir())


def test_a_stored_shard_by_frobenius_number_merges_with_a_new_one():
    census = ["census", "--max-frobenius", 70, "--all"]
    second = run(*census, "--shard", "2/2").stdout
    merged = ask("merge", FIXTURES / "shard-v2.json", "-", "--plot", "table.svg", stdin=second)
    assert merged == ask(*census) and merged["rows"][29]["frobenius"] == 30
    assert "Frobenius number" in Path("table.svg").read_text()


def test_a_stored_shard_in_high_dimension_merges_with_a_new_one():
    census = ["census", "--max-genus", 3, "--dimension", 7]
    second = run(*census, "--shard", "2/2").stdout
    assert ask("merge", FIXTURES / "shard-v1-n7.json", "-", stdin=second) == ask(*census)


def test_a_picture_of_too_many_gaps_shows_a_corner():
    run("plot", VAST, "-o", "vast.svg")
    assert "the corner at 0" in Path("vast.svg").read_text()
