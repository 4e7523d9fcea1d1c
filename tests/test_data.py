"""The tables of all numerical semigroups in data/ must agree with each other and with the OEIS."""

import hashlib
from collections import Counter

from conftest import stored_counts

PARTS = stored_counts("genus-by-frobenius.csv", "frobenius", "genus")
BY_GENUS = stored_counts("numerical-all.csv", "genus")
BY_FROBENIUS = stored_counts("frobenius.csv", "frobenius")
LAST_FROBENIUS, LAST_GENUS = map(max, zip(*PARTS, strict=True))


def sums(column):
    result = Counter()
    for key, count in PARTS.items():
        result[key[column],] += count
    return result


def test_the_parts_have_every_genus_that_occurs():
    assert list(PARTS) == [
        (frobenius, genus)
        for frobenius in range(1, LAST_FROBENIUS + 1)
        for genus in range(frobenius // 2 + 1, min(frobenius, LAST_GENUS) + 1)
    ]


def test_the_parts_add_up_to_the_table_by_genus():
    # N has no Frobenius number, and so no part.
    assert {(0,): 1, **sums(1)} == BY_GENUS


def test_the_parts_add_up_to_the_table_by_frobenius_number():
    # The genus is at most the Frobenius number. Further on, the parts lack the greatest genera.
    parts = sums(0)
    for key, count in BY_FROBENIUS.items():
        assert parts[key] == count if key[0] <= LAST_GENUS else 0 < parts[key] < count


def test_the_table_by_frobenius_number_has_the_checksum_of_the_b_file_of_a124506():
    b_file = "".join(f"{frobenius} {BY_FROBENIUS[frobenius,]}\n" for frobenius in range(1, 133))
    digest = hashlib.sha256(b_file.encode()).hexdigest()
    assert digest == "f455619e6b62fbc9f841c9a122491bdd81910451dfa0d1128aacc7ab3c411c6e"


def test_the_least_genus_counts_the_irreducible_semigroups_of_a158206():
    terms = [PARTS[frobenius, frobenius // 2 + 1] for frobenius in range(51, 61)]
    assert terms == [1121, 981, 2015, 1039, 2496, 1715, 2436, 2499, 4350, 1857]
