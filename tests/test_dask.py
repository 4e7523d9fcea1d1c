"""Runs on a real scheduler with two worker processes on loopback."""

import errno
import json
import os
import signal
import stat
import subprocess
import sys
import time
from collections import namedtuple
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import Mock

import dask.config
import pandas
import pytest
from conftest import ROOT, ask, run, script
from distributed import Client, LocalCluster
from needs import need_unix

import propmod
from propmod import _files, distributed

CENSUS = ["census", "--max-genus", "56", "--all"]


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    options = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "local_directory": tmp_path_factory.mktemp("dask"),
    }
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster, Client(cluster) as client:
        yield client


def parts():
    """The saved parts of a census, each with the time at which it was written."""
    return {file: file.stat().st_mtime_ns for file in Path("propmod-parts").glob("census-*")}


def start_and_reach_half_way(client):
    """The driver of a census, once it has saved 24 of its 64 parts."""
    driver = subprocess.Popen(
        [script("propmod-dask"), *CENSUS, "--scheduler", client.scheduler.address], stdout=subprocess.PIPE
    )
    while len(parts()) < 24 and driver.poll() is None:
        time.sleep(0.01)
    return driver


def test_a_killed_worker_changes_nothing(client):
    need_unix()
    worker = next(iter(client.run(os.getpid).values()))
    with start_and_reach_half_way(client) as driver:
        os.kill(worker, signal.SIGKILL)
        assert len(parts()) < 64
        assert json.loads(driver.communicate(timeout=200)[0]) == ask(*CENSUS)


def test_after_a_killed_driver_only_the_rest_is_done(client):
    with start_and_reach_half_way(client) as driver:
        driver.kill()
    saved = parts()
    assert 24 <= len(saved) < 64
    damaged, _ = saved.popitem()
    damaged.write_text("damaged")
    assert distributed.census(56, all=True, client=client) == ask(*CENSUS)["rows"]
    assert saved.items() <= parts().items()


def test_a_batch_gives_the_lines_of_the_command(client):
    Path("batch.jsonl").write_text((ROOT / "cases" / "recognition.jsonl").read_text() + '\n{"gaps": [2]}\n')
    expected = run("check", "--batch", "batch.jsonl", status=2).stdout
    lines = distributed.check_batch("batch.jsonl", client=client, lines_per_part=20)
    assert list(lines) == expected.splitlines()
    # Every part is saved now, so the scheduler is not needed any more.
    again = subprocess.run(
        [script("propmod-dask"), "check", "--batch", "batch.jsonl", "--lines-per-part", "20"],
        capture_output=True,
        text=True,
    )
    assert (again.returncode, again.stdout) == (2, expected)


def test_without_a_scheduler_a_local_cluster_starts():
    done = subprocess.run(
        [script("propmod-dask"), "census", "--max-genus", "6", "--dimension", "2", "--shards", "4"],
        capture_output=True,
        timeout=200,
    )
    assert json.loads(done.stdout)["rows"] == propmod.census(6, dimension=2)


def test_a_census_by_frobenius_number(client):
    rows = distributed.census(max_frobenius=50, all=True, client=client, shards=3)
    assert rows == ask("census", "--max-frobenius", 50, "--all")["rows"]


SMALL = ["census", "--max-genus", "5", "--shards", "2"]


def drive(*arguments, **options):
    command = [script("propmod-dask"), *arguments]
    return subprocess.run(command, capture_output=True, timeout=100, **options)


@contextmanager
def started(*command, **options):
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.fixture
def empty():
    """A scheduler with no worker, which gives a part up when it loses its first worker."""
    with (
        dask.config.set({"distributed.scheduler.allowed-failures": 0}),
        LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster,
    ):
        yield cluster


@contextmanager
def waiting_driver(cluster):
    with started(script("propmod-dask"), *SMALL, "--scheduler", cluster.scheduler_address) as driver:
        assert "has no worker; waiting" in driver.stderr.readline()
        yield driver


def worker_after(prelude, cluster):
    """A worker process that first runs some code."""
    program = f"import os, sys\n{prelude}\nfrom distributed.cli.dask_worker import main\nmain()"
    flags = ["--no-nanny", "--no-dashboard", "--nthreads", "1", "--host", "127.0.0.1"]
    flags += ["--dashboard-address", "127.0.0.1:0", "--local-directory", "."]
    return started(sys.executable, "-c", program, cluster.scheduler_address, *flags)


def last_line(driver, status):
    """What is left of the driver's errors, which must be one line, once it has ended with this status."""
    assert driver.wait(timeout=60) == status
    said = driver.stderr.read()
    assert said.count("\n") == 1, said
    return said


def test_a_late_worker_without_propmod_is_named(empty):
    with waiting_driver(empty) as driver, worker_after("sys.modules['propmod'] = None", empty):
        assert "cannot import propmod" in last_line(driver, 2)


def test_a_worker_of_another_version_gets_no_part(empty):
    Path("old/propmod-0.0.1.dist-info").mkdir(parents=True)
    Path("old/propmod-0.0.1.dist-info/METADATA").write_text("Name: propmod\nVersion: 0.0.1\n")
    with worker_after("sys.path.insert(0, 'old')", empty):
        empty.wait_for_workers(1, timeout=60)
        with pytest.raises(ImportError, match="has propmod 0.0.1, but the driver has"):
            distributed.census(5, client=empty.scheduler_address)
    assert empty.scheduler.n_tasks == 0


def test_a_part_that_kills_its_workers_stops_in_one_line(empty):
    deadly = "import propmod._core; propmod._core.count_shard = lambda *_: os._exit(1)"
    with waiting_driver(empty) as driver, worker_after(deadly, empty):
        assert last_line(driver, 3).startswith("stopped: a part lost its worker")


def test_a_lost_scheduler_stops_in_one_line(empty):
    with waiting_driver(empty) as driver:
        while not empty.scheduler.tasks and driver.poll() is None:
            time.sleep(0.01)
        empty.close()
        assert last_line(driver, 3).startswith("stopped: the scheduler is gone")


def test_a_script_without_a_guard_gets_one_sentence():
    Path("count.py").write_text("from propmod import distributed\ndistributed.census(3)\n")
    with started(sys.executable, "count.py") as driver:
        assert 'if __name__ == "__main__":' in last_line(driver, 1)


#: One line that is answered, one past the limit on the dimension, and one past that on nesting.
STOPPED_LINES = '{"generators": [3, 5]}\n{"gaps": [], "dimension": 300}\n' + "(" * 99 + "3" + ")" * 99 + "\n"


@pytest.mark.parametrize(
    ("batch", "status"), [(STOPPED_LINES.encode(), 3), (f"{STOPPED_LINES}nonsense\n".encode("utf-16"), 2)]
)
def test_standard_streams_and_statuses_are_those_of_the_command(client, batch, status):
    arguments = ["check", "--batch", "-", "-o", "-"]
    expected = run(*arguments, stdin=batch, status=status)
    done = drive(*arguments, "--scheduler", client.scheduler.address, input=batch)
    # Only `propmod` has this flag.
    lines = expected.stdout.replace(rb"\n--max-dimension raises the limit", b"")
    assert (done.returncode, done.stdout, done.stderr) == (status, lines, expected.stderr)


def test_output_keeps_a_link_and_a_mode(client):
    need_unix()
    file, link = Path("file"), Path("link.svg")
    file.touch()
    file.chmod(0o604)
    link.symlink_to(file)
    assert drive(*SMALL, "--scheduler", client.scheduler.address, "-o", link).returncode == 0
    assert json.loads(file.read_text())["rows"] == propmod.census(5)
    propmod.Semigroup(generators=[3, 5]).plot(link)
    assert "<svg" in file.read_text()
    assert link.is_symlink()
    assert stat.S_IMODE(file.stat().st_mode) == 0o604


def test_output_goes_into_a_pipe_and_a_device():
    need_unix()
    os.mkfifo("pipe")
    with open(os.open("pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as pipe:
        _files.replace("pipe", [b"text"])
        assert pipe.read() == b"text"
    screen, terminal = os.openpty()
    with open(screen, "rb", buffering=0) as shown, open(terminal, "wb"):
        _files.replace(os.ttyname(terminal), [b"text"])
        assert shown.read(4) == b"text"


def test_a_sync_may_be_unsupported_but_must_not_fail(monkeypatch):
    monkeypatch.setattr(os, "fsync", Mock(side_effect=OSError(errno.ENOTSUP, "not supported")))
    _files.replace("file", [b"old"])
    monkeypatch.setattr(os, "fsync", Mock(side_effect=OSError(errno.ENOSPC, "no space")))
    with pytest.raises(OSError, match="no space"):
        _files.replace("file", [b"new"])
    assert [path.read_text() for path in Path().iterdir()] == ["old"]


def test_failed_output_leaves_the_file_and_names_it():
    need_unix()
    file = Path("x" * 255)
    file.write_text("old")
    with pytest.raises(TypeError):
        _files.replace(file, [b"new", None])
    assert [path.read_text() for path in Path().iterdir()] == ["old"]
    with pytest.raises(FileNotFoundError, match="'missing/file'$"):
        _files.replace("missing/file", [])


def test_a_table_in_a_batch_keeps_its_labels():
    table = pandas.DataFrame({"y": [1, 2], "x": [0, 0]})
    assert distributed._plain(table) == [(0, 1), (0, 2)]


def test_named_tuples_in_a_batch_keep_their_labels(client):
    YX = namedtuple("YX", "y x")
    GBF = namedtuple("GBF", "g b f")
    labelled = [{"gaps": [YX(1, 0), YX(2, 0)]}, {"inequality": GBF(YX(6, 3), 110, (11, 15))}]
    plain = [{"gaps": [(0, 1), (0, 2)]}, {"inequality": [(11, 15), 110, (3, 6)]}]
    answers = list(distributed.check_batch(labelled, client=client))
    assert answers == list(distributed.check_batch(plain, client=client))
    assert [json.loads(answer)["proportionally_modular"] for answer in answers] == [True, True]


@pytest.mark.parametrize(
    ("gaps", "cause"),
    [
        (pandas.Series([1, 2], name="generators"), "labelled generators"),
        (pandas.DataFrame({"generators": [1, 2]}), "labelled generators"),
        (pandas.Series({"x": 1, "y": 2}), "labelled as axes"),
        ([namedtuple("XZ", "x z")(0, 1)], "in doubt"),
    ],
)
def test_a_batch_refuses_the_labels_that_a_semigroup_refuses(client, gaps, cause):
    with pytest.raises(ValueError, match=cause):
        distributed.check_batch([{"gaps": gaps}], client=client)


def test_a_batch_gives_each_note_once_also_from_saved_parts(client):
    lines = [{"generators": [3, 5], "weight": weight} for weight in range(5)]
    for _ in range(2):
        with pytest.warns(propmod.ReadingWarning, match="line 1: .*`weight`") as warned:
            answers = list(distributed.check_batch(lines, client=client, lines_per_part=2))
        assert [warning.category for warning in warned].count(propmod.ReadingWarning) == 1
        assert [json.loads(answer)["proportionally_modular"] for answer in answers] == [True] * 5
