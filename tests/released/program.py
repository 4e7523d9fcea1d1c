"""A program for the first release. With a folder as its argument, it stores its objects there."""

import pickle
import sys
from fractions import Fraction
from pathlib import Path

import propmod

BATCH = [{"name": "a", "gaps": [1, 2, 5]}, {"generators": [4, 6, 7]}]

bands = propmod.Semigroup("11x + 15y mod 110 <= 3x + 6y", limits=propmod.Limits(points=10**6))
yes = propmod.check(generators=[10, 11, 12, 13, 27], smallest=True)
no = propmod.check(gaps=[(0, 1), (1, 0), (1, 1)], timeout=60)
line = propmod.Semigroup(interval=(Fraction(5, 2), 3))
OBJECTS = [bands, yes, no, line, yes.inequality, line.intervals()["maximal"], propmod.Limits(timeout=2)]

assert (bands.genus, (3, 4) in bands, bands.face(0).generators()) == (122, False, [10, 11, 12, 13, 27])
assert yes.inequality == propmod.Inequality((7,), 68, (2,)) and yes.verify()
assert not no and no.proof[0] == {"gap": (1, 0), "k": 0} and no.reason is None
assert no.semigroup.verify(no.format("json")) and bands.rejection(no)
assert (line.gaps(), line.frobenius, line.multiplicity, line.special_gaps()) == ([1, 2, 4, 7], 7, 3, [7])
assert bands.position((3, 4))["between"] == [0, 1] and bands.info()["embedding_dimension"] == 61
assert propmod.census(4, all=True)[4]["proportionally_modular"] == 6
assert len(propmod.semigroups(3)) == 4

if __name__ == "__main__":
    from propmod import distributed

    folder = Path(sys.argv[1])
    (folder / "objects.pickle").write_bytes(pickle.dumps(OBJECTS, protocol=0))
    distributed.census(12, all=True, shards=2, folder=folder / "parts")
    distributed.check_batch(BATCH, folder=folder / "parts")
