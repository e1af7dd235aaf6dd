from contextlib import contextmanager
from fractions import Fraction
from itertools import combinations

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from support import ROOT, coordinates, make_layer, polygon, refused, run

EAST, NORTH = 6_340_000, 5_570_000
ZONE = 5564


def shape(*rings):
    return polygon(*([(EAST + x, NORTH + y) for x, y in ring] for ring in rings))


def box(west, east, south=0, north=20):
    return shape([(west, south), (west, north), (east, north), (east, south)])


def parcels(*shapes, crs=ZONE, **fields):
    defaults = {"name": list("ABCDEFG"[: len(shapes)]), "purpose": ["02.01"] * len(shapes)}
    return make_layer("Polygon", crs, shapes, **{**defaults, **fields})


def corners_of(geometry):
    return {(round(x - EAST, 3), round(y - NORTH, 3)) for x, y in coordinates(geometry).tolist()}


def names_by_point(row, geometry):
    points = [
        (vertex.x(), vertex.y())
        for part in geometry.constGet().coordinateSequence()
        for ring in part
        for vertex in ring[:-1]
    ]
    names = row["corners"].split("; ")
    assert len(names) == len(points)
    return dict(zip(points, names))


@contextmanager
def selection(layer, *indices):
    QgsProject.instance().addMapLayer(layer)
    ids = sorted(layer.allFeatureIds())
    layer.selectByIds([ids[index] for index in indices])
    yield QgsProcessingFeatureSourceDefinition(layer.id(), True)
    QgsProject.instance().takeMapLayer(layer)


PAIR = (box(0, 30), box(30, 50))
PAIR_NAMES = ["1; 2; 3; 4", "4; 3; 5; 6"]


def test_two_parcels_become_one_with_their_corners_names():
    outcome = run("mergeparcels", parcels(*PAIR, corners=PAIR_NAMES), CORNERS_FIELD="corners")
    row = outcome.row
    assert (row["parents"], row["purpose"], row["corners"]) == ("A; B", "02.01", "2; 3; 5; 6; 4; 1")
    assert (row["merged_ha"], row["parents_ha"], outcome.results["AREA"]) == (0.1, 0.1, 0.1)
    assert (row["merge_note"], outcome.warnings) == (None, "")
    assert "no neighbour is known there: 3, 4." in outcome.log


@pytest.mark.parametrize("in_second_layer", [False, True])
def test_a_straight_corner_stays_where_neighbours_meet_and_goes_where_one_runs_past(
    in_second_layer,
):
    around = (box(0, 30, 20, 40), box(30, 50, 20, 40), box(-10, 60, -20, 0))
    names = {"corners": [*PAIR_NAMES, "", "", ""]}
    everything = parcels(*PAIR, *around, **names)
    if in_second_layer:
        outcome = run("mergeparcels", parcels(*PAIR, corners=PAIR_NAMES), NEIGHBOURS=everything)
    else:
        with selection(everything, 0, 1) as selected:
            outcome = run("mergeparcels", selected, DROP_STRAIGHT=True)
    assert corners_of(outcome.geometries[0]) == {(0, 0), (0, 20), (30, 20), (50, 20), (50, 0)}
    assert (outcome.row["corners"], outcome.warnings) == ("2; 3; 5; 6; 1", "")
    assert "Corners dropped from a straight side: 4." in outcome.log


def test_a_parcels_own_corner_and_a_slight_turn_are_never_dropped():
    west = shape([(0, 0), (0, 10), (0, 20), (30, 20.01), (30, 0)])
    east = shape([(30, 0), (30, 20.01), (50, 20), (50, 0)])
    outcome = run("mergeparcels", parcels(west, east), DROP_STRAIGHT=True)
    expected = {(0, 0), (0, 10), (0, 20), (30, 20.01), (50, 20), (50, 0)}
    assert (corners_of(outcome.geometries[0]), outcome.row["corners"]) == (expected, None)


def test_parcels_numbered_from_one_each_get_distinct_names():
    outcome = run("mergeparcels", parcels(*PAIR, corners=["1; 2; 3; 4"] * 2))
    assert outcome.row["corners"] == "2; 3; 5; 6; 4; 1"
    assert "3 = 2 → 3; 4 = 1 → 4; 3 → 5; 4 → 6" in outcome.log


def test_different_purposes_are_refused_but_two_wordings_of_a_code_are_one():
    message = refused("mergeparcels", parcels(*PAIR, purpose=["02.01", "01.03"]))
    assert "different purposes: 02.01 (A); 01.03 (B)" in message
    layer = parcels(*PAIR, use=["Садівництво", "Город"])
    assert "Город (B)" in refused("mergeparcels", layer, PURPOSE_FIELD="use")
    outcome = run("mergeparcels", parcels(*PAIR, purpose=["02.01 Для будівництва", "02.01"]))
    assert (outcome.row["purpose"], outcome.warnings) == ("02.01 Для будівництва", "")


@pytest.mark.parametrize("two", ["02.01; 03.07", "02.01,03.07", "02.01 Житло, 03.07 Торгівля"])
def test_a_second_purpose_makes_a_difference(two):
    assert "different purposes" in refused("mergeparcels", parcels(*PAIR, purpose=[two, "02.01"]))
    assert run("mergeparcels", parcels(*PAIR, purpose=[two, "03.07; 02.01"])).warnings == ""


def test_a_dash_is_no_purpose():
    assert "cannot be told" in run("mergeparcels", parcels(*PAIR, purpose=["-", "-"])).warnings


def test_right_input_gets_no_remark():
    fields = {"category": ["100 Землі", "100"], "area_doc": [0.06, 0.0]}
    outcome = run("mergeparcels", parcels(box(0, 30), box(30, 50, 5, 15), **fields))
    assert outcome.warnings == ""
    assert "closed up" not in outcome.log


def test_a_straight_corner_that_a_hole_touches_stays():
    west = shape([(0, 0), (0, 20), (30, 20), (20, 10), (30, 5), (30, 0)])
    east = shape([(30, 0), (30, 5), (40, 10), (30, 20), (50, 20), (50, 0)])
    outcome = run("mergeparcels", parcels(west, east), DROP_STRAIGHT=True)
    assert outcome.row["merged_ha"] == 0.085  # 50 m by 20 m, less a hole of 150 m²


def test_a_corner_that_is_moved_by_rounding_keeps_its_name():
    layer = parcels(box(0, 30), box(30.01, 50), corners=["", "4; 3; 5; 6"])
    assert run("mergeparcels", layer).row["corners"] == "7; 3; 5; 6; 4; 8"


def test_a_nameless_corner_takes_a_neighbours_name():
    layer = parcels(*PAIR, box(50, 70), corners=["1; 2; 3; 4", "", "8; 7; 5; 6"])
    with selection(layer, 0, 1) as selected:
        assert run("mergeparcels", selected).row["corners"] == "2; 3; 7; 8; 4; 1"


def test_a_dispute_is_carried_by_the_new_names():
    layer = parcels(*PAIR, corners=["1; 2; 3; 4"] * 2, dispute_at=["", "2 – 3; ?"])
    outcome = run("mergeparcels", layer, DROP_STRAIGHT=True)
    names = names_by_point(outcome.row, outcome.geometries[0])
    first, last = (names[EAST + x, NORTH + 20] for x in (30, 50))
    assert outcome.row["dispute_at"] == f"{first} – {last}; ?"
    assert "disputed boundary: B." in outcome.warnings
    assert "dispute_at" not in run("mergeparcels", parcels(*PAIR)).row


def test_an_end_of_a_dispute_inside_the_merged_parcel_is_unknown():
    west = shape([(0, 0), (0, 20), (30, 20), (30, 10), (30, 0)])
    fields = {"corners": ["1; 2; 3; 9; 4", "4; 3; 9; 6"], "dispute_at": ["3 – 9", ""]}
    assert run("mergeparcels", parcels(west, box(30, 50), **fields)).row["dispute_at"] == "3 – ?"


def test_an_unknown_purpose_is_said():
    outcome = run("mergeparcels", parcels(*PAIR, purpose=["02.01", None], category=["200", "100"]))
    assert (outcome.row["purpose"], outcome.row["category"]) == (None, None)
    assert "None is given for: B." in outcome.row["merge_note"]
    assert "different categories of land: 200 (A); 100 (B)" in outcome.warnings
    assert "cannot be told" in run("mergeparcels", make_layer("Polygon", ZONE, PAIR)).warnings


@pytest.mark.parametrize(
    ("other", "words"),
    [
        (box(29.5, 50), "A and B overlap by 10.00 m², up to 0.500 m wide"),
        (box(0, 30), "A and B overlap by 600.00 m²"),
        (box(30.05, 50), "A, B leave a sliver between them, up to 0.050 m wide"),
        (shape([(30, 0), (30.2, 10), (30, 20), (50, 20), (50, 0)]), "A, B leave a sliver"),
        (box(36, 50), "no common side: B, and A"),
        (box(30, 50, 20, 40), "no common side: B, and A"),
        (None, "Parcel B cannot be merged. It has no geometry."),
        (shape([(30, 0), (30, 20), (50, 0), (50, 25)]), "Parcel B cannot be merged."),
    ],
)
def test_parcels_that_do_not_fit_are_named(other, words):
    assert words in refused("mergeparcels", parcels(box(0, 30), other))


def test_a_check_knows_the_merged_parcel_by_its_name():
    merged = run("mergeparcels", parcels(*PAIR)).layer
    assert (
        run("checkparcels", merged, NEIGHBOURS=parcels(box(49, 70))).row["parcel"]
        == "Merged parcel"
    )


def test_one_parcel_and_arcs_are_refused():
    assert "There are 1 parcels" in refused("mergeparcels", parcels(box(0, 30)))
    arc = "CurvePolygon(CompoundCurve((0 0, 0 20), CircularString(0 20, 10 10, 0 0)))"
    layer = make_layer("CurvePolygon", "", [arc, polygon([(0, 0), (0, 20), (-9, 9)])])
    assert "Segmentize" in refused("mergeparcels", layer)


@pytest.mark.parametrize("offset", [-0.01, 0.01])
def test_a_sliver_of_rounding_is_closed(offset):
    outcome = run("mergeparcels", parcels(box(0, 30), box(30 + offset, 50, 0, 12)))
    expected = {(0, 0), (0, 20), (30, 20), (30 + offset, 12), (50, 12), (50, 0), (30, 0)}
    assert corners_of(outcome.geometries[0]) == expected
    assert "closed up: A, B." in outcome.log


def test_holes_are_filled_kept_or_told_of():
    inner = [(10, 5), (10, 15), (20, 15), (20, 5)]
    ring = shape([(0, 0), (0, 20), (30, 20), (30, 0)], inner)
    assert run("mergeparcels", parcels(ring, shape(inner))).row["merged_ha"] == 0.06
    kept = run("mergeparcels", parcels(ring, box(30, 50)))
    assert (kept.row["merged_ha"], kept.warnings) == (0.09, "")
    notched = shape([(0, 0), (0, 20), (30, 20), (30, 15), (20, 15), (20, 5), (30, 5), (30, 0)])
    assert "enclose 100.00 m²" in run("mergeparcels", parcels(notched, box(30, 50))).warnings


def test_areas_that_do_not_add_up_are_said():
    layer = parcels(box(0, 30.02), box(30.02, 50.04), area_doc=[0.06, 0.0403])
    outcome = run("mergeparcels", layer)  # 600.4 m² and 400.4 m²
    assert "have 0.1000 ha together, and the merged one has 0.1001 ha" in outcome.warnings
    assert "recorded areas add up to 0.1003 ha" in outcome.row["merge_note"]


def test_degrees_and_heights_stay_as_they_were():
    west = "30.31 50.22 1, 30.31 50.221 2, 30.311 50.2211 3, 30.311 50.22 4, 30.31 50.22 1"
    east = "30.311 50.22 4, 30.311 50.2211 3, 30.312 50.2205 5, 30.311 50.22 4"
    layer = make_layer("LineStringZ", 5561, [f"LineStringZ({ring})" for ring in (west, east)])
    outcome = run("mergeparcels", layer)
    vertices = [(one.x(), one.y(), one.z()) for one in outcome.geometries[0].vertices()]
    given = {tuple(map(float, text.split())) for text in f"{west}, {east}".split(", ")}
    assert (set(vertices), outcome.layer.crs().authid()) == (given, "EPSG:5561")
    plane = np.transpose(pyproj.Proj("EPSG:5564")(*np.transpose(vertices)[:2]))
    assert outcome.results["AREA"] == approx(shoelace(plane) / 10_000, abs=0.00005)


def shoelace(ring):
    exact = [tuple(map(Fraction, point)) for point in ring.tolist()]
    return float(abs(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(exact, exact[1:]))) / 2)


def test_dividing_and_merging_gives_the_parcel_back():
    parent = run(
        "importcatalogue", ROOT / "examples" / "catalogue.csv", CRS="EPSG:7827", GEOMETRY=1
    )
    parts = run("divideparcel", parent.layer, COUNT=5, BEARING="37").layer
    merged = run("mergeparcels", parts, DROP_STRAIGHT=True)
    before = names_by_point(parent.row, parent.geometries[0])
    assert names_by_point(merged.row, merged.geometries[0]) == before


def test_adjoining_pairs_of_a_real_quarter(reference_data):
    quarter = run("importcadastralxml", reference_data / "cadastral_quarter.xml")
    layer, rows, shapes = quarter.layer, quarter.rows, quarter.geometries
    named = list(map(names_by_point, rows, shapes))
    pairs = [
        (first, second)
        for first, second in combinations(range(len(shapes)), 2)
        if len(named[first].keys() & named[second].keys()) > 1
    ]
    for first, second in pairs[::25]:
        with selection(layer, first, second) as selected:
            outcome = run("mergeparcels", selected)
        (merged,) = outcome.geometries
        expected = shapes[first].combine(shapes[second])
        assert merged.symDifference(expected).isEmpty()
        names = names_by_point(outcome.row, merged)
        assert names.items() <= {**named[first], **named[second]}.items()
        assert set(names) == set(map(tuple, coordinates(expected).tolist()))
        assert outcome.row["parents"] == f"{rows[first]['cadnum']}; {rows[second]['cadnum']}"


def test_the_same_words_with_a_code_and_without_are_one_purpose():
    words = "Землі запасу (земельні ділянки, які не надані)"
    outcome = run("mergeparcels", parcels(*PAIR, purpose=[words, f"16.00 {words}"]))
    assert (outcome.row["purpose"], outcome.warnings) == (f"16.00 {words}", "")
    for two in (["01.01 Рілля", "01.02 Рілля"], ["16.00 Землі запасу", "Город"], ["1", "2"]):
        assert "different purposes" in refused("mergeparcels", parcels(*PAIR, purpose=two))


@pytest.mark.parametrize(("title", "chosen"), [("хто", None), ("owner", "owner")])
def test_owners_are_not_kept_as_parents(title, chosen):
    layer = make_layer("Polygon", ZONE, PAIR, **{title: ["Перший", "Другий"]})
    parents = run("mergeparcels", layer, NAME_FIELD=chosen).row["parents"]
    assert set(parents.split("; ")) == {"$id = 1", "$id = 2"}


def test_new_numbers_are_clear_of_the_neighbours():
    far = parcels(box(500, 530), corners=["5; 6; 7; 40"])
    outcome = run("mergeparcels", parcels(*PAIR, corners=["1; 2; 3; 4"] * 2), NEIGHBOURS=far)
    assert outcome.row["corners"] == "2; 3; 41; 42; 4; 1"
