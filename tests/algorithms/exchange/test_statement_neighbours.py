"""The letters of a boundary's description, overlaps, and neighbours from another layer."""

import re

import pytest
from statements import X, Y, borders_of, flowing, parcels, selection

from support import corners, polygon, square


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


@pytest.mark.parametrize(
    ("other", "area"),
    [
        (rectangle(99.6, 0, 200, 100), "40.0"),
        (rectangle(95, 90, 200, 200), "50.0"),
        (rectangle(10, 10, 30, 30), "400.0"),
        (rectangle(0, 0, 100, 100), "10000.0"),
        (polygon([(X + 90, Y), (X + 110, Y + 20), (X + 110, Y), (X + 90, Y + 20)]), "100.0"),
    ],
    ids=["side", "corner", "within", "twin", "bow tie"],
)
@pytest.mark.parametrize("is_selected", [False, True])
def test_overlap_is_warned_of_once_with_both_names(other, area, is_selected, printed):
    layer = parcels(rectangle(0, 0, 100, 100), other, name=["own", "other"])
    printed(selection(layer, 1) if is_selected else layer)
    assert f"Pairs: 1 (own and other ({area} m²))" in printed.outcome.warnings


def test_overlap_is_measured_in_metres_in_a_layer_of_degrees(printed):
    """A millionth of a degree of latitude is 11 cm."""
    shapes = [square(30, 50 + north, 0.001) for north in (0, 0.000996, -0.000998)]
    printed(parcels(*shapes, crs=5561, name=["own", "wide", "narrow"]))
    assert "Pairs: 1 (own and wide" in printed.outcome.warnings


def test_parcel_in_a_hole_is_no_overlap(printed):
    island = corners(X + 10, Y + 10, 20)
    printed(parcels(polygon(corners(X, Y), island), polygon(island)))
    assert printed.outcome.warnings == ""
