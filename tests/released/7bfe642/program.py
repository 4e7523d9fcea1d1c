"""A program for the second release. With a folder as its argument, it stores its objects there."""

import pickle
import sys
from pathlib import Path

import propmod

BATCH = [
    {"name": "a", "generators": [[1, 0], [1, 1], [1, 3]]},
    {"generators": [[2, 0], [0, 2]]},
    {"generators": [4, 6, 7], "divisor": 2},
    {"small_elements": [0, 4, 6]},
]

quotient = propmod.Semigroup("<7,9>") / 4
small = propmod.Semigroup(small_elements=[0, 4, 6], limits=propmod.Limits(points=10**6))
cone = propmod.Semigroup(generators=[(1, 0), (1, 1), (1, 3)])
columns = propmod.Semigroup(gaps=[[0, 1, 1], [1, 0, 1]], columns=True)
line = propmod.Semigroup(generators=[3, 5])
VALUES = [quotient, small, cone, columns, line.face(0), propmod.Inequality((0, 2), 6, (3, -1))]

YESES = [
    cone.check(),
    propmod.fit([(2, 0), (1, 1)], [(1, 0), (0, 3)], finite=True, smallest=True),
    small.system(),
    line.modular(),
    line.as_quotient(),
]
NOES = [
    propmod.check(generators=[(2, 0), (0, 2)], timeout=60),
    propmod.fit([4, 6, 7], [9]),
    propmod.Semigroup(generators=[4, 6, 7]).system(),
    small.as_quotient(),
]

assert all(YESES) and not any(NOES)
assert all(answer.verify() for answer in YESES + NOES)
assert (quotient.generators(), small.gaps(), cone.genus) == ([4, 7, 9], [1, 2, 3, 5], float("inf"))
assert (columns.gaps(), small.pseudo_frobenius()) == ([(0, 1), (1, 0), (1, 1)], [2, 3, 5])
assert propmod.Semigroup(str(YESES[0].inequality)) == cone
assert YESES[1].inequality.b == 5 and len(YESES[2].inequalities) >= 2 and YESES[3].inequality.b == 10
assert YESES[4].quotient and YESES[4].proof is None
assert NOES[0].refutation["kind"] and NOES[1].proof and NOES[2].gap and NOES[2].proof
assert (line.info()["type"], line.info()["symmetric"]) == (1, True)
assert "Theorem" in line.check().format("coq")
assert propmod.census(max_frobenius=7, all=True)[-1]["all"] == 11
assert isinstance(propmod.__version__, str)

if __name__ == "__main__":
    from propmod import distributed

    folder = Path(sys.argv[1])
    (folder / "objects.pickle").write_bytes(pickle.dumps([VALUES, YESES, NOES], protocol=0))
    distributed.census(max_frobenius=20, all=True, shards=2, folder=folder / "parts")
    distributed.census(5, dimension=2, up_to_permutation=True, shards=2, folder=folder / "parts")
    distributed.check_batch(BATCH, folder=folder / "parts")
