"""Runs on a real scheduler with two worker processes on loopback."""

import json
import os
import signal
import subprocess
import time
from pathlib import Path

import pytest
from conftest import ROOT, ask, run, script
from distributed import Client, LocalCluster

import propmod
from propmod import distributed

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
    return {file: file.stat().st_mtime_ns for file in Path("propmod-parts").glob("census-*")}


def start_and_reach_half_way(client):
    driver = subprocess.Popen(
        [script("propmod-dask"), *CENSUS, "--scheduler", client.scheduler.address], stdout=subprocess.PIPE
    )
    while len(parts()) < 24 and driver.poll() is None:
        time.sleep(0.01)
    return driver


def test_a_killed_worker_changes_nothing(client):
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
    saved.popitem()[0].write_text("damaged")
    assert distributed.census(56, all=True, client=client) == ask(*CENSUS)["rows"]
    assert saved.items() <= parts().items()


def test_a_batch_gives_the_lines_of_the_command(client):
    Path("batch.jsonl").write_text((ROOT / "cases" / "recognition.jsonl").read_text() + '\n{"gaps": [2]}\n')
    expected = run("check", "--batch", "batch.jsonl", status=2).stdout
    assert (
        list(distributed.check_batch("batch.jsonl", client=client, lines_per_part=20))
        == expected.splitlines()
    )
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
