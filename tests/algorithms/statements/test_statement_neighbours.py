"""The letters of a boundary's description, overlaps, and neighbours from another layer."""

import re

import numpy as np
import pyproj
import pytest
from statements import X, Y, borders_of, flowing, parcels, selection

from support import corners, polygon, refused, run, square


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
        (rectangle(99.6, 0, 200, 100), "40.00"),
        (rectangle(95, 90, 200, 200), "50.00"),
        (rectangle(10, 10, 30, 30), "400.00"),
        (rectangle(0, 0, 100, 100), "10000.00"),
        (polygon([(X + 90, Y), (X + 110, Y + 20), (X + 110, Y), (X + 90, Y + 20)]), "100.00"),
    ],
    ids=["side", "corner", "within", "twin", "bow tie"],
)
@pytest.mark.parametrize("is_selected", [False, True])
def test_overlap_is_warned_of_once_with_both_names(other, area, is_selected, printed):
    layer = parcels(rectangle(0, 0, 100, 100), other, name=["own", "other"])
    printed(selection(layer, 1) if is_selected else layer)
    assert f"Pairs: 1 (own and other ({area} m², up to" in printed.outcome.warnings


def test_overlap_is_measured_in_metres_in_a_layer_of_degrees(printed):
    """A millionth of a degree of latitude is 11 cm."""
    shapes = [square(30, 50 + north, 0.001) for north in (0, 0.000996, -0.000998)]
    printed(parcels(*shapes, crs=5561, name=["own", "wide", "narrow"]))
    widths = re.findall(r"own and (\w+) \(\S+ m², up to (\S+) m", printed.outcome.warnings)
    expected = {"wide": 0.445, "narrow": 0.222}
    assert {name: float(width) for name, width in widths} == pytest.approx(expected, abs=0.006)


def test_parcel_in_a_hole_is_no_overlap(printed):
    island = corners(X + 10, Y + 10, 20)
    printed(parcels(polygon(corners(X, Y), island), polygon(island)))
    assert printed.outcome.warnings == ""


NO_DATA = "no data on the neighbour"
REGISTER = {"old": corners(X, Y), "north": corners(X, Y + 100), "east": corners(X + 100, Y)}
DESCRIPTION = {"AB": "north", "BC": "east", "CA": NO_DATA}


def register(crs=5564):
    move = pyproj.Transformer.from_crs(5564, crs, always_xy=True).transform
    shapes = [polygon(np.transpose(move(*np.transpose(ring)))) for ring in REGISTER.values()]
    return parcels(*shapes, crs=crs, name=list(REGISTER), owner=["p", "q", "r"])


@pytest.mark.parametrize("crs", [5564, 5561, 9821])
@pytest.mark.parametrize("settings", [{}, {"SYSTEM": 1}])
def test_one_parcel_against_a_register_that_holds_it(crs, settings, printed):
    (page,) = printed(parcels(square(X, Y), name=["new"]), NEIGHBOURS=register(crs), **settings)
    assert borders_of(page) == DESCRIPTION
    assert printed.outcome.warnings == ""
    assert "that are no neighbours: 1 (old)" in printed.outcome.log


def test_parcel_in_degrees_against_a_register_in_metres(printed):
    (page,) = printed(selection(register(5561), 1), NEIGHBOURS=register())
    assert borders_of(page) == DESCRIPTION
    assert printed.outcome.warnings == ""


def test_neighbours_are_named_by_the_chosen_field(printed):
    (page,) = printed(parcels(square(X, Y)), NEIGHBOURS=register(), NEIGHBOUR_FIELD="owner")
    assert borders_of(page) == {"AB": "q", "BC": "r", "CA": NO_DATA}


def test_parent_is_told_by_shares_that_are_not_selected(printed):
    thirds = [rectangle(0, south, 100, north) for south, north in [(70, 100), (30, 70), (0, 30)]]
    shares = selection(parcels(*thirds, name=["a", "b", "c"]), 1)
    (page,) = printed(shares, NEIGHBOURS=register())
    assert borders_of(page) == {"AB": "north", "BC": "east", "CD": "b", "DA": NO_DATA}
    assert printed.outcome.warnings == ""


@pytest.mark.parametrize(("name", "is_warned_of"), [("old", False), ("new", True)])
def test_parcel_of_another_outline_replaces_only_its_namesake(name, is_warned_of, printed):
    (page,) = printed(parcels(rectangle(-2, 0, 100, 100), name=[name]), NEIGHBOURS=register())
    assert {"north", "east"} < set(borders_of(page).values())
    assert (f"{name} and old (10000.00 m²" in printed.outcome.warnings) == is_warned_of


NUMBERS = ["1234500000:00:001:0001", "1234500000:00:001:0002"]


def pair(common_side):
    shapes = rectangle(0, 0, common_side, 50), rectangle(common_side, 0, 40, 50)
    return parcels(*shapes, cadnum=NUMBERS)


def test_overlap_with_a_neighbours_old_boundary_is_not_sent_to_the_fitting(printed):
    page, _ = printed(pair(20.05), NEIGHBOURS=pair(20))
    for text in (flowing(page), printed.outcome.warnings):
        assert "(2.50 m²" in text
        assert "until that neighbour's new boundary is registered" in text
        assert "Fit a parcel" not in text


def test_part_of_a_merged_parcel_is_not_said_to_be_merged(printed):
    parts = run("divideparcel", run("mergeparcels", pair(20)).layer, COUNT=3).layer
    pages = printed(parts, NEIGHBOURS=pair(20))
    assert "merging" not in " ".join(pages)
    assert printed.outcome.warnings == ""


def test_registered_parcel_within_the_stated_one_is_an_overlap(printed):
    inner = parcels(rectangle(10, 10, 30, 30), name=["inner"])
    printed(parcels(square(X, Y), name=["new"]), NEIGHBOURS=inner)
    assert "new and inner (400.00 m², up to 20.00 m wide)" in printed.outcome.warnings


def test_register_on_another_datum_is_warned_of(printed):
    printed(parcels(square(X, Y)), NEIGHBOURS=register(28406))
    assert "on different datums" in printed.outcome.warnings


def test_open_line_is_named_as_left_out(printed):
    line = f"LineString({X} {Y}, {X + 100} {Y})"
    printed(parcels(square(X, Y)), NEIGHBOURS=parcels(line, kind="LineString", name=["fence"]))
    assert "is no neighbour. Features: 1 (fence)" in printed.outcome.warnings


def test_register_with_no_system_is_refused(pdf):
    without_crs = parcels(square(X, Y + 100), crs="")
    cause = refused("parcelstatement", parcels(square(X, Y)), NEIGHBOURS=without_crs, PDF=pdf)
    assert "no known coordinate system" in cause
