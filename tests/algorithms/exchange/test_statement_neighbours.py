"""The letters of a boundary's description, overlaps, and neighbours from another layer."""

import re

from statements import X, Y, borders_of, flowing, parcels, selection

from support import polygon, square


def rectangle(west, south, east, north):
    ring = [(west, south), (east, south), (east, north), (west, north)]
    return polygon([(X + x, Y + y) for x, y in ring])


def test_letters_go_on_in_pairs_after_the_alphabet(printed):
    strips = [rectangle(10 * step, 100, 10 * step + 10, 150) for step in range(24)]
    pages = printed(selection(parcels(rectangle(0, 0, 240, 100), *strips), 1))
    letters = re.findall(r"from (\w+) to \w+ —", flowing(" ".join(pages)))
    assert sorted(letters) == sorted([*"ABCDEFGHJKLMNPQRSTUWYZ", "AA", "AB", "AC"])


def test_letter_that_names_a_corner_is_passed_over(printed):
    names = ["\N{CYRILLIC CAPITAL LETTER A}; 2; C; 4", ""]
    page, _ = printed(parcels(square(X, Y), square(X, Y + 100), name=["s", "n"], corners=names))
    assert borders_of(page) == {"BD": "n", "DB": "no data on the neighbour"}
