"""The census: python census.py [--before BINARY] [--peer COMMAND].

BINARY is an earlier build of `propmod`. COMMAND is another counter, such as the seeds algorithm, set to
count genus 44 on one thread.
"""

import argparse
import shlex

from measure import PROPMOD, duration, header, row, seconds, seconds_and_megabytes


def timed(flags: str, threads: int = 1, before: str | None = None) -> float:
    """Prints the row of one census, beside the build `before` if there is one, and returns its time."""
    arguments = ["census", *flags.split(), "--threads", threads]
    time, memory = seconds_and_megabytes(PROPMOD, *arguments)
    compared = ""
    if before:
        earlier = seconds(before, *arguments, repeats=1)
        compared = f"{duration(earlier)}, {earlier / time:.1f} times as long"
    row(f"`{flags}`", threads, duration(time), f"{memory:.0f} MB", compared)
    return time


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--before", metavar="BINARY")
    parser.add_argument("--peer", metavar="COMMAND")
    given = parser.parse_args()
    header(["census", "threads", "time", "memory", "the earlier build"])
    genus_44 = timed("--max-genus 44 --all", before=given.before)
    genus_70 = timed("--max-genus 70 --all", before=given.before)
    genus_70_on_two_threads = timed("--max-genus 70 --all", threads=2)
    genus_80 = timed("--max-genus 80 --all", before=given.before)
    timed("--max-frobenius 132 --all")
    timed("--max-genus 1000")
    for genus, dimension in [(20, 2), (10, 3), (4, 8), (2, 10)]:
        timed(f"--max-genus {genus} --dimension {dimension}")
    print(f"\nTwo threads: {genus_70 / genus_70_on_two_threads:.2f} times one.")
    growth = (genus_80 / genus_70) ** (1 / (80 - 70))
    print(f"Growth from genus 70 to 80: {growth:.3f} a genus.")
    if given.peer:
        peer = seconds(*shlex.split(given.peer), repeats=1)
        print(f"The peer: {duration(peer)}, {peer / genus_44:,.0f} times as long.")
