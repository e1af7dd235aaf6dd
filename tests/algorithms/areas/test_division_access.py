"""Parts that reach the street. Frontages are measured with GEOS, or are plain arithmetic."""

import numpy as np
import pytest
from divisions import ZONE, box, check_partition, field, placed, plane_area, soils, turned
from pytest import approx
from qgis.core import QgsGeometry

from support import chain, make_layer, polygon, refused, run

PLOT = box(0, 0, 30, 80)  # the street is in the south
SOUTH = [(0, 0), (30, 0)]
SKEWED = [(0, 0), (30, 0), (90, 80), (60, 80)]
FLAG = [(0, 0), (2, 0), (2, 30), (30, 30), (30, 70), (0, 70)]


def line(*points):
    return make_layer("LineString", ZONE, [f"LineString{chain(placed(points))}"])


def divided(ring, street, **parameters):
    layer = field(ring)
    outcome = run("divideparcel", layer, ACCESS=line(*street), **parameters)
    check_partition(next(layer.getFeatures()).geometry(), outcome)
    return outcome


def lengths_along(outcome, side):
    strip = QgsGeometry.fromWkt(f"LineString{chain(placed(side))}").buffer(0.01, 2)
    boundaries = (QgsGeometry(part.constGet().boundary()) for part in outcome.geometries)
    return [boundary.intersection(strip).length() for boundary in boundaries]


def test_three_heirs_each_get_the_street():
    assert lengths_along(run("divideparcel", field(PLOT), COUNT=3), SOUTH)[:2] == [0, 0]
    outcome = divided(PLOT, SOUTH, COUNT=3)
    assert outcome.column("frontage") == approx([10, 10, 10])
    assert "The sides that give access: 2–1; 30.00 m in all." in outcome.log
    assert "Frontage, m: Part 1 — 10.00; Part 2 — 10.00; Part 3 — 10.00." in outcome.log
    assert outcome.warnings == ""


@pytest.mark.parametrize(
    "street",
    [
        [(30, 0), (0, 0)],
        [(-2, 1), (33, -1.5)],  # a rough stroke
        [(3, 2), (26, 1)],  # inside the parcel
        [(12, -1), (16, -1)],  # a short one
        [(-400, -9), (10, -8), (700, -12)],  # the street's axis
        [(-60, 200), (-60, -8), (200, -8)],  # it turns beyond the next parcel
    ],
)
def test_the_line_need_only_be_near_the_side(street):
    assert divided(PLOT, street, COUNT=3).column("frontage") == approx([10, 10, 10])


@pytest.mark.parametrize(
    ("ring", "street", "length"),
    [
        (box(0, 0, 60, 4), [(-50, -20), (100, -20)], 60),  # not the rear of a shallow parcel
        (FLAG, [(-50, -6), (100, -6)], 2),  # nor a side behind a neighbour
        (SKEWED, [(-50, -6), (150, -6)], 30),  # nor a slanting flank
        (PLOT, [(-5, 90), (-5, -5), (40, -5)], 110),  # a corner plot
        (
            [(0, 0), (20, 0), (50, 0), (50, 40), (0, 40)],
            [(0, 0), (22, 0)],
            20,
        ),  # one of two in line
        ([(0, 0), (20, 0), (20, 2), (50, 2), (50, 40), (0, 40)], [(-9, -7), (70, -7)], 50),
    ],
)
def test_the_sides_that_are_taken(ring, street, length):
    assert sum(divided(ring, street, COUNT=2).column("frontage")) == approx(length, abs=0.01)


def test_where_square_cuts_will_not_do_they_follow_the_flanks():
    outcome = divided(SKEWED, SOUTH, COUNT=3)
    assert lengths_along(outcome, SOUTH) == approx([10, 10, 10], abs=0.08)
    assert "bearing 36°52′12″" in outcome.log  # the tangent is 60 / 80
    assert outcome.warnings == ""


def test_a_direction_that_no_side_has_is_found():
    fan = [(0, 0), (12, 0), (150, 100), (50, 100)]
    outcome = divided(fan, [(0, 0), (12, 0)], COUNT=2)
    assert outcome.column("frontage") == approx([6, 6], abs=0.2)


def test_random_plots_with_roads_and_soils():
    rng = np.random.default_rng(27)
    for _ in range(6):
        skew = rng.uniform(-70, 70)
        ring = turned([(0, 0), (50, 0), (52 + skew, 90), (skew - 3, 100)], rng)
        weights = soils((box(-200, -200, 0, 200), 0.8), (box(0, -200, 200, 200), 1.2))
        outcome = divided(ring, ring[:2], COUNT=3, ROAD=2, **weights)
        measured = lengths_along(outcome, ring[:2])[::2]
        assert outcome.column("frontage")[::2] == approx(measured, abs=0.05)
        assert outcome.column("frontage")[1::2] == [None, None]
        assert min(measured) > 2.95


def test_a_given_bearing_is_kept_and_the_parts_with_no_street_are_named():
    outcome = divided(PLOT, SOUTH, COUNT=3, BEARING="90")
    assert outcome.column("frontage") == approx([0, 0, 30])
    assert "a better one will be sought. Features: 2 (Part 1, Part 2)" in outcome.warnings
    assert [bool(note) for note in outcome.column("part_note")] == [True, True, False]


def test_where_no_direction_will_do_the_parts_are_still_cut_and_named():
    outcome = divided(FLAG, [(0, 0), (2, 0)], COUNT=3)
    assert list(map(plane_area, outcome.geometries)) == approx([420] * 3, abs=0.5)
    lacking = [metres < 1 for metres in lengths_along(outcome, [(0, 0), (2, 0)])]
    assert [bool(note) for note in outcome.column("part_note")] == lacking
    assert "No direction of the cuts gives it to every part" in outcome.warnings


@pytest.mark.parametrize(
    ("ahead", "street", "frontages"),
    [
        (box(0, -40, 30, 0), [(-5, -44), (35, -44)], [0, 0]),
        (box(0, -40, 30, 0), [(0, -40), (30, -40)], [0, 0]),  # the neighbour's own front
        (box(0, -10, 15, 0), [(-5, -14), (35, -14)], [0, 15]),
        (box(-50, -12, 90, 0), [(-50, -6), (90, -6)], [15, 15]),  # the street is a parcel
        (box(-50, -12, 90, 0), SOUTH, [15, 15]),
        (box(-50, -12, 90, 0), [(12, 0), (18, 0)], [15, 15]),
        (box(-50, -3, 90, 99), [(-50, -6), (90, -6)], [15, 15]),  # the quarter
    ],
)
def test_a_side_behind_a_neighbour_is_no_frontage(ahead, street, frontages):
    neighbours = make_layer("Polygon", ZONE, [polygon(placed(ahead))], name=["Ahead"])
    outcome = divided(PLOT, street, COUNT=2, NEIGHBOURS=neighbours)
    assert outcome.column("frontage") == approx(frontages)
    assert ("Ahead lies between it and the line" in outcome.warnings) == (0 in frontages)


def test_the_line_may_be_in_another_system():
    in_degrees = run("native:reprojectlayer", line(*SOUTH), TARGET_CRS="EPSG:5561").layer
    outcome = run("divideparcel", field(PLOT), COUNT=2, ACCESS=in_degrees)
    assert outcome.column("frontage") == approx([15, 15])


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([[(0, -70), (30, -70)]], "runs along no side of the parcel"),
        ([[(15, -30), (15, -1)]], "runs along no side of the parcel"),
        ([[(5, 0), (5, 0)]], "The line of access is empty"),
        ([SOUTH, SOUTH], "must be one line, and its layer gives 2"),
    ],
)
def test_a_line_that_shows_no_side_is_refused(lines, message):
    layer = make_layer("LineString", ZONE, [f"LineString{chain(placed(one))}" for one in lines])
    assert message in refused("divideparcel", field(PLOT), COUNT=2, ACCESS=layer)
