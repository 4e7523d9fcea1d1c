"""The census: python census.py [PEER ...].

PEER is the command of another counter, such as the seeds algorithm, set to count genus 44 on one thread.
"""

import sys

from measure import PROPMOD, duration, header, megabytes, row, seconds


def timed(flags: str, threads: int, repeats: int = 3) -> float:
    command = [PROPMOD, "census", *flags.split(), "--threads", threads]
    time = seconds(*command, repeats=repeats)
    row(f"`{flags}`", threads, duration(time), f"{megabytes(*command):.0f} MB")
    return time


if __name__ == "__main__":
    header(["census", "threads", "time", "memory"])
    table, one, two = (
        timed("--max-genus 44 --all", 1),
        timed("--max-genus 55 --all", 1),
        timed("--max-genus 55 --all", 2),
    )
    timed("--max-genus 1000", 1)
    timed("--max-genus 20 --dimension 2", 1)
    timed("--max-genus 10 --dimension 3", 1)
    print(
        f"\nTwo threads: {one / two:.2f} times one. "
        f"Growth from genus 44 to 55: {(one / table) ** (1 / 11):.2f} a genus."
    )
    if sys.argv[1:]:
        peer = seconds(*sys.argv[1:], repeats=1)
        print(f"The peer: {duration(peer)}, {peer / table:,.0f} times as long.")
