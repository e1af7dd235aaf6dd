"""Fitting parcels, through the registry. Coordinates are metres east and north of one corner."""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProject,
    QgsProperty,
)
from statements import X, Y, selection

from spheroid.algorithms.parcels.fitting.old_fields import STALE_MEASURES
from spheroid.algorithms.provider import field_sets
from support import ROOT, coordinates, make_layer, polygon, refused, rows, run

WEST = [(-30, 0), (0, 0), (0.05, 20), (0, 40), (-30, 40)]
NORTH = [(-30, 40), (0, 40), (60, 43), (60, 70), (-30, 70)]
SURVEYED = [(0.03, -0.04), (25.004, 0.003), (25, 41.3), (-0.02, 40.03)]
FITTED = [(0, 0), (25, 0), (25, 41.25), (0, 40), (0.05, 20)]


def placed(ring):
    return [(round(X + point[0], 6), round(Y + point[1], 6), *point[2:]) for point in ring]


def shape(*rings):
    return polygon(*map(placed, rings))


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def layer(*rings, **fields):
    return make_layer("Polygon", 5564, list(map(shape, rings)), **fields)


def from_wkt(kind, text, **fields):
    geometry = QgsGeometry.fromWkt(text)
    geometry.translate(X, Y)
    return make_layer(kind, 5564, [geometry], **fields)


def registered():
    names = ["11; 12; 13; 14; 15", "15; 14; 16; 17; 18"]
    return layer(WEST, NORTH, name=["West", "North"], corners=names)


def ring_of(geometry):
    return [tuple(point) for point in np.round(coordinates(geometry)[:-1] - (X, Y), 6).tolist()]


def area_of(geometry):
    return QgsGeometry.createGeometryEngine(geometry.constGet()).area()


def fit(parcels, neighbours=None, **settings):
    """The outcome of a fit, which a second fit must not change."""
    outcome = run(
        "fitparcel", parcels, NEIGHBOURS=neighbours, SHIFTS="TEMPORARY_OUTPUT", **settings
    )
    again = run("fitparcel", outcome.layer, NEIGHBOURS=neighbours, **settings)
    if not hasattr(parcels, "selectedFeaturesOnly"):
        assert [one.asWkb() for one in again.geometries] == [
            one.asWkb() for one in outcome.geometries
        ]
        assert again.column("corners") == outcome.column("corners")
        assert again.layer.fields().names() == outcome.layer.fields().names()
        assert again.results["SOURCE_NOTE"] == outcome.results["SOURCE_NOTE"]
    return outcome


def converted(source, epsg):
    return run("native:reprojectlayer", source, TARGET_CRS=f"EPSG:{epsg}").layer


def test_corners_sides_names_and_shifts():
    outcome = fit(layer(SURVEYED, corners=["1; 2; 3; 4"], name=["Plot"]), registered())
    assert ring_of(outcome.geometries[0]) == FITTED
    assert outcome.layer.fields().names() == [
        "corners",
        "name",
        "corner_xy",
        "max_shift",
        "fit_note",
    ]
    assert outcome.row["corners"] == "12; 2; 3; 14; 13"
    assert outcome.row["max_shift"] == pytest.approx(0.05, abs=1e-6)
    assert (outcome.results["FITTED"], outcome.results["REFUSED"]) == (1, 0)
    assert outcome.warnings == ""
    line = "Corner 12, surveyed as 1: 0.050 m (permitted error 0.3 m), onto a registered corner."
    assert line in outcome.log
    assert outcome.log.count("permitted error") == 5

    shifts = outcome.open("SHIFTS")
    assert [(row["point"], row["cause"], round(row["shift"], 3)) for row in rows(shifts)] == [
        ("12", "corner", 0.05),
        ("2", "rounding", 0.005),
        ("3", "side", 0.05),
        ("14", "corner", 0.036),
        ("13", "inserted", 0.045),
    ]
    drawn = coordinates(next(shifts.getFeatures()).geometry()) - (X, Y)
    assert drawn == pytest.approx(np.array([SURVEYED[0], FITTED[0]]), abs=1e-6)


def test_shift_over_the_permitted_error_is_warned_of():
    surveyed = layer([(0.15, 0), *SURVEYED[1:]])
    assert fit(surveyed, registered()).warnings == ""
    outcome = fit(surveyed, registered(), LOCALITY=0)
    assert "permitted error of 0.1 m" in outcome.warnings
    assert [row["over_error"] for row in rows(outcome.open("SHIFTS"))] == [1, 0, 0, 0, 0]


def test_statement_tells_of_the_fit(printed):
    fitted = fit(layer(SURVEYED), registered(), TARGET_AREA="1017 м²").layer
    page = " ".join(" ".join(printed(fitted, NEIGHBOURS=registered())).split())
    assert "boundary was fitted to its neighbours" in page
    assert "The largest shift is 0.0" in page
    assert "0.1017" in page


def test_registered_millimetres_are_kept():
    west = [(-30, 0), (0.004, 0.006), (0.003, 40.007), (-30, 40)]
    [fitted] = fit(layer(box(0, 0, 25, 40)), layer(west), TARGET_AREA="0,1003 га").geometries
    assert [ring_of(fitted)[0], ring_of(fitted)[3]] == west[1:3]
    assert round(area_of(fitted)) == 1003


@pytest.mark.parametrize(
    ("own", "west", "north", "expected"),
    [
        ("1; 13; 3; 4", "11; 12; 13; 14; 15", "15; 14; 16; 17; 18", "12; 19; 3; 14; 13"),
        ("a; b; c; d", "1; 2; 2; 4; 5", "5; 4; 6; 7; 8", "2; b; c; 4; 9"),
        ("a; b; c; 2", "1; 7; 3; 4; 5", "1; 2; 3; 4; 5", "7; b; c; 2; 3"),
        ("1; 2; 3; 4", "", "", "1; 2; 3; 4; 5"),
        ("", "", "", "1; 2; 3; 4; 5"),
    ],
)
def test_names_do_not_clash(own, west, north, expected):
    neighbours = layer(WEST, NORTH, corners=[west, north])
    assert fit(layer(SURVEYED, corners=[own]), neighbours).row["corners"] == expected


def test_own_old_copy_is_no_neighbour():
    neighbours = layer(WEST, NORTH, [(0, 0), (25.1, 0), *FITTED[2:]])
    assert ring_of(fit(layer(SURVEYED), neighbours).geometries[0]) == FITTED


def test_corner_amid_the_neighbours_is_not_taken():
    south = [(-30, 0), (0, 0), (0, 20), (-0.2, 20), (-30, 20)]
    north = [(-30, 20), (-0.2, 20), (0, 20), (0, 40), (-30, 40)]
    outcome = fit(layer([*box(0, 0, 25, 40), (-0.12, 20)]), layer(south, north))
    assert ring_of(outcome.geometries[0])[-1] == (0, 20)


def test_parcel_keeps_out_of_two_neighbours_that_overlap():
    neighbours = layer(box(-30, 0, 0, 40.1), box(-30, 40, 60, 70))
    outcome = fit(layer([(0, 0), (25, 0), (25, 40), (0.02, 40.08)]), neighbours)
    assert ring_of(outcome.geometries[0]) == box(0, 0, 25, 40)


def test_wide_overlap_refuses_only_that_parcel():
    deep = box(-1.5, 0, 25, 19)
    parcels = layer(deep, box(0.1, 22, 25, 35), name=["Deep", "Good"], corners=["a; b; c; d", ""])
    outcome = fit(parcels, layer(box(-30, 0, 0, 40), name=["West"]))
    bad, good = outcome.rows
    assert "overlaps West by 28.50 m², up to 1.500 m wide" in bad["fit_note"]
    assert (bad["max_shift"], bad["corners"], good["fit_note"]) == (None, "a; b; c; d", None)
    assert bad["corner_xy"].startswith("(a 5594000 6323998.5; b ")
    assert list(map(ring_of, outcome.geometries)) == [deep, box(0, 22, 25, 35)]
    assert f"Deep is not fitted. {bad['fit_note']}" in outcome.warnings
    assert "Not fitted: Deep." in outcome.results["SOURCE_NOTE"]
    assert (outcome.results["FITTED"], outcome.results["REFUSED"]) == (1, 1)


@pytest.mark.parametrize("west", [-1.5, 1.5])
def test_greater_tolerance_reaches_further(west):
    outcome = fit(layer(box(west, 5, 25, 30)), layer(box(-30, 0, 0, 40)), TOLERANCE=2)
    assert ring_of(outcome.geometries[0]) == box(0, 5, 25, 30)


def test_neighbours_spike_beyond_the_tolerance_is_refused():
    spiked = [(-30, 0), (0, 0), (0, 19.9), (2, 20), (0, 20.1), (0, 40), (-30, 40)]
    assert "would still overlap" in fit(layer(box(0, 0, 25, 40)), layer(spiked)).row["fit_note"]


def test_parcel_narrower_than_the_tolerance_is_refused():
    outcome = fit(layer(box(0.05, 5, 0.25, 30)), layer(box(-30, 0, 0, 40)))
    assert "narrower than the tolerance" in outcome.row["fit_note"]


@pytest.mark.parametrize(
    ("given", "wanted"),
    [
        ("0,1019 га", 1019),
        ("1011 м²", 1011),
        ("10,18 сотки", 1018),
        ("10,16сот.", 1016),
        ("0.1012", 1012),
        ("1 017", 1017),
    ],
)
def test_area_of_the_title(given, wanted):
    outcome = fit(layer(SURVEYED), registered(), TARGET_AREA=given)
    [fitted] = outcome.geometries
    ring = ring_of(fitted)
    assert round(area_of(fitted)) == wanted
    assert ring == [(round(x, 2), round(y, 2)) for x, y in ring]
    assert [ring[0], *ring[3:]] == [FITTED[0], *FITTED[3:]]
    assert 0 <= 40 + ring[2][0] / 20 - ring[2][1] + 1e-9 < 0.01  # it slides along the north side
    assert ("has no unit" in outcome.log) == given[-1].isdecimal()


@pytest.mark.parametrize(
    "setting",
    [
        {"TARGET_FIELD": "title"},
        {"TARGET_AREA": "title"},
        {"TARGET_AREA": QgsProperty.fromField("title")},
        {"TARGET_AREA": QgsProperty.fromExpression('"title"')},
    ],
)
def test_areas_from_a_field(setting):
    plots = [box(east, 0, east + 25, 40) for east in (0, 100, 200, 300)]
    outcome = fit(layer(*plots, title=["0,1004", "997 м2", "", "n/a"]), **setting)
    assert [round(area_of(one)) for one in outcome.geometries] == [1004, 997, 1000, 1000]
    assert [bool(note) for note in outcome.column("fit_note")] == [False, False, False, True]
    assert "The title's area is empty" in outcome.warnings


@pytest.mark.parametrize(
    ("ring", "neighbours", "area", "figure"),
    [
        # Each corner of a square moves along its diagonal: (√1640 − 40)·√2/2.
        (
            box(0, 0, 40, 40),
            [],
            "1640 м²",
            r"1600.00 m², and 1640 m² are wanted.* shift of 0.35\d m",
        ),
        (box(0, 0, 40, 40), [], "16 га", r"1600.00 m², and 160000 m² are wanted.* a shift of"),
        (
            [(0, 0), (40, 0), (0, 40)],
            [box(-9, 0, 0, 40), box(0, -9, 40, 0)],
            "802",
            "No corner is free",
        ),
        (box(0, 0, 1000, 1000), [], "1000002", "Take 3 decimals"),
    ],
)
def test_area_that_cannot_be_had_is_refused(ring, neighbours, area, figure):
    outcome = fit(layer(ring), layer(*neighbours) if neighbours else None, TARGET_AREA=area)
    assert re.search(figure, outcome.row["fit_note"])
    assert ring_of(outcome.geometries[0]) == ring
    assert outcome.results["SOURCE_NOTE"] == ""


def test_three_decimals_give_what_two_cannot():
    outcome = fit(layer(box(0, 0, 1000, 1000)), TARGET_AREA="1000002", DECIMALS=3)
    assert round(area_of(outcome.geometries[0])) == 1_000_002


SOUTH_HALF = [(0.03, 0.02), (25, 0), (25.004, 20.003), (-0.04, 20.02)]
NORTH_HALF = [(-0.04, 20.02), (25.004, 20.003), (25, 40), (0.02, 39.97)]


def test_shared_corners_stay_shared_while_both_areas_are_fitted():
    parcels = layer(SOUTH_HALF, NORTH_HALF, title=[503, 499])
    outcome = fit(parcels, layer(box(-30, 0, 0, 40)), TARGET_FIELD="title")
    south, north = map(ring_of, outcome.geometries)
    assert south[2:] == north[1::-1]
    assert [round(area_of(one)) for one in outcome.geometries] == [503, 499]
    assert outcome.column("corners") == ["1; 2; 3; 4", "4; 3; 5; 6"]


def test_corner_shared_with_a_refused_parcel_stays():
    parcels = layer(SOUTH_HALF, NORTH_HALF, title=[5000, 500])
    outcome = fit(parcels, layer(box(-30, 0, 0, 40)), TARGET_FIELD="title")
    assert "fit the two together" in outcome.rows[1]["fit_note"]
    assert list(map(ring_of, outcome.geometries)) == [SOUTH_HALF, NORTH_HALF]


def test_parcels_surveyed_apart_are_joined():
    parcels = layer(
        box(0, 0, 25.002, 40),
        [(25.04, 0.03), (50, 0), (50, 20), (24.95, 20)],
        corners=["1; 2; 3; 4", "a; b; c; d"],
    )
    outcome = fit(parcels)
    assert ring_of(outcome.geometries[0]) == [(0, 0), (25, 0), (24.95, 20), (25, 40), (0, 40)]
    assert outcome.column("corners") == ["1; 2; d; 3; 4", "2; b; c; d"]
    assert rows(outcome.open("SHIFTS"))[-1]["cause"] == "joined"


def test_parcels_that_are_not_selected_are_neighbours():
    parcels = layer(SURVEYED, WEST, NORTH, corners=["1; 2; 3; 4", "11; 12; 13; 14; 15", ""])
    outcome = fit(selection(parcels, 1))
    assert ring_of(outcome.geometries[0]) == FITTED
    assert outcome.row["corners"] == "12; 2; 3; 14; 13"


def test_hole_and_second_contour():
    island = [(10, 10), (15, 10), (15.05, 12), (15, 15), (10, 15)]
    hole = [(10.03, 10), (10, 14.96), (15, 15.02), (15.04, 10)]
    parts = [shape(box(0, 0, 25, 40), hole), shape(box(50.1, 5, 59, 25))]
    whole = QgsGeometry.collectGeometry(list(map(QgsGeometry.fromWkt, parts)))
    neighbours = layer(island, box(40, 0, 50, 30))
    outcome = fit(make_layer("MultiPolygon", 5564, [whole]), neighbours, TARGET_AREA="1160 м²")
    [fitted] = outcome.geometries
    first, second = fitted.asGeometryCollection()
    assert set(ring_of(first)[5:]) == set(island)
    assert [ring_of(second)[0][0], ring_of(second)[3][0]] == [50, 50]
    assert round(area_of(fitted)) == 1160


@pytest.mark.parametrize("kind", ["PolygonZM", "LineStringZM"])
def test_heights_are_kept_and_interpolated(kind):
    ring = "(0.03 0 100 1, 25 0 101 2, 25 40 102 3, 0 40 104 4, 0.03 0 100 1)"
    parcel = from_wkt(kind, f"{kind}({ring})" if kind == "PolygonZM" else kind + ring)
    [fitted] = fit(parcel, layer([(-30, 0), (0, 0), (0, 10), (0, 40), (-30, 40)])).geometries
    assert fitted.wkbType() == parcel.wkbType()
    assert [vertex.z() for vertex in fitted.vertices()] == [100, 101, 102, 104, 101, 100]
    assert [vertex.m() for vertex in fitted.vertices()][:4] == [1, 2, 3, 4]


def test_arc_stays_an_arc_and_counts_in_the_area():
    text = "CurvePolygon(CompoundCurve(CircularString(25 0, 45 20, 25 40), (25 40, 0.03 40, 0 0.02, 25 0)))"
    outcome = fit(from_wkt("CurvePolygon", text), layer(WEST), TARGET_AREA="1632 м²")
    [fitted] = outcome.geometries
    assert "CircularString" in fitted.asWkt()
    assert ring_of(fitted)[3:] == [(0, 40), (0.05, 20), (0, 0)]
    fitted.translate(-X, -Y)
    assert round(fitted.area()) == 1632


@pytest.mark.parametrize("epsg", [5564, 5563])
def test_arc_is_shared_with_a_neighbour(epsg):
    own = "CurvePolygon(CompoundCurve(CircularString(0 40, 5.04 20, 0 0.02), (0 0.02, 25 0, 25 40, 0 40)))"
    text = (
        "CurvePolygon(CompoundCurve(CircularString(0 0, 5 20, 0 40), (0 40, -30 40, -30 0, 0 0)))"
    )
    neighbours = from_wkt("CurvePolygon", text, corners=["7; ; 8; 9; 10"])
    if epsg != 5564:
        neighbours = run("reprojecttozone", neighbours, TARGET_CRS=f"EPSG:{epsg}").layer
    outcome = fit(from_wkt("CurvePolygon", own), neighbours)
    assert np.array(ring_of(outcome.geometries[0])[:3]) == pytest.approx(
        np.array([(0, 40), (5, 20), (0, 0)]), abs=0.011
    )
    assert outcome.row["corners"] == "8; ; 7; 11; 12"


def test_layer_in_degrees_is_rounded_in_its_zone():
    neighbours = converted(registered(), 5561)
    outcome = fit(converted(layer(SURVEYED), 5561), neighbours)
    assert outcome.layer.crs().authid() == "EPSG:5561"
    [fitted] = outcome.geometries
    assert fitted.vertexAt(0) == next(neighbours.getFeatures()).geometry().vertexAt(1)
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:5561", "EPSG:5564"))
    fitted.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    assert ring_of(fitted) == FITTED


def test_parcel_in_degrees_is_moved_into_the_neighbours_system():
    outcome = fit(converted(layer(SURVEYED), 5561), registered(), SYSTEM=0)
    assert outcome.layer.crs().authid() == "EPSG:5564"
    assert ring_of(outcome.geometries[0]) == FITTED


@pytest.mark.parametrize(("epsg", "is_other_datum"), [(5563, False), (4326, True)])
def test_neighbours_in_another_system(epsg, is_other_datum):
    neighbours = run("reprojecttozone", registered(), TARGET_CRS=f"EPSG:{epsg}").layer
    outcome = fit(layer(SURVEYED, corners=["1; 2; 3; 4"]), neighbours)
    assert np.array(ring_of(outcome.geometries[0])) == pytest.approx(np.array(FITTED), abs=0.011)
    assert outcome.row["corners"] == "12; 2; 3; 14; 13"
    assert "corners were converted from" in outcome.results["SOURCE_NOTE"]
    assert ("different datums" in outcome.warnings) == is_other_datum


def test_area_on_another_plane_than_the_neighbours_is_warned_of():
    outcome = fit(layer(SURVEYED), converted(registered(), 5563), TARGET_AREA="1017 м²")
    assert "choose it under “Coordinate system”" in outcome.warnings


def test_names_that_do_not_match_a_neighbour_are_not_taken():
    outcome = fit(layer(SURVEYED, corners=["a; b; c; d"]), layer(WEST, corners=["1; 2; 3"]))
    assert outcome.row["corners"] == "a; b; c; d; 4"
    assert "are not taken" in outcome.warnings


def test_area_from_an_expression_that_needs_no_feature():
    area = QgsProperty.fromExpression("1000 + 4")
    assert round(area_of(fit(layer(box(0, 0, 25, 40)), TARGET_AREA=area).geometries[0])) == 1004


def test_parcel_is_not_fitted_on_the_plane_of_another_zone():
    rings = [polygon(box(29.98, 50, 29.999, 50.01)), polygon(box(29.999, 50, 30.02, 50.01))]
    parcels = make_layer("Polygon", 5561, rings)
    west, east = run("fitparcel", parcels).column("fit_note")
    assert west is None
    assert re.search("measured in .*zone 6.* beside it in .*zone 5", east)
    assert run("fitparcel", parcels, SYSTEM=0, ZONE=6).results["FITTED"] == 2


def test_wide_overlap_with_a_refused_parcel_is_refused():
    parcels = layer(box(-1.5, 0, 25, 19), box(5, 15, 25, 35), name=["Deep", "Next"])
    outcome = fit(parcels, layer(box(-30, 0, 0, 40)))
    assert "overlaps Deep by 80.00 m², up to 4.000 m wide" in outcome.rows[1]["fit_note"]
    assert outcome.results["FITTED"] == 0


def test_narrow_overlap_with_a_refused_parcel_is_warned_of_with_its_size():
    parcels = layer(box(-1.5, 0, 25, 19), box(5, 18.9, 20, 35), name=["Deep", "Next"])
    warning = "Next is fitted, but overlaps a parcel that is not: Deep by 1.50 m², up to 0.100 m"
    assert warning in fit(parcels, layer(box(-30, 0, 0, 40))).warnings


def test_one_layer_given_twice_needs_a_selection():
    parcels = layer(SURVEYED, WEST, NORTH)
    assert "are one layer" in run("fitparcel", parcels, NEIGHBOURS=parcels).warnings
    assert run("fitparcel", parcels, NEIGHBOURS=layer(box(-90, 0, -80, 9))).warnings == ""
    outcome = run("fitparcel", selection(parcels, 1), NEIGHBOURS=parcels)
    assert (ring_of(outcome.geometries[0]), outcome.warnings) == (FITTED, "")


def test_two_corners_rounded_to_one_point_are_both_listed():
    ring = [(0, 0), (25, 0), (25.003, 0.004), (25, 40), (0, 40)]
    outcome = fit(layer(ring, corners=["1; 2; 2a; 3; 4"]))
    assert "Corner 2, surveyed as 2a: 0.005 m" in outcome.log
    assert [round(row["shift"], 3) for row in rows(outcome.open("SHIFTS"))] == [0.005]


def test_disputed_stretch_follows_its_corners():
    parcel = layer(SURVEYED, corners=["1; 13; 3; 12"], dispute_at=["12 – 1; 13 – 3; ?"])
    row = fit(parcel, registered()).row
    assert (row["corners"], row["dispute_at"]) == ("12; 19; 3; 14; 13", "14 – 12; 19 – 3; ?")


def test_catalogues_count_of_corners_takes_in_the_inserted_one():
    examples = ROOT / "examples"
    imported = run(
        "importcatalogue", str(examples / "gnss_survey.csv"), CRS="EPSG:5564", GEOMETRY=1
    )
    outcome = fit(imported.layer, str(examples / "registered_parcels.geojson"))
    assert (imported.row["points"], outcome.row["points"], outcome.warnings) == (4, 5, "")
    assert fit(layer(SURVEYED, points=[4]), registered()).row["points"] == 4  # the user's own


def test_measures_of_the_old_boundary_are_named():
    measured = run("parcelarea", layer(SURVEYED, marks=["a; b; c; d"])).layer
    outcome = run("fitparcel", measured, NEIGHBOURS=registered(), CORNERS_FIELD="marks")
    assert "marks, area_grid, area_ell, area_corr, grid_ha, ell_ha, perim_ell." in outcome.warnings
    assert set(STALE_MEASURES) <= {field.name for one in field_sets() for field in one.fields}


def test_bad_features_are_kept():
    crossed = shape([(100, 0), (120, 20), (120, 0), (100, 20)])
    outcome = fit(make_layer("Polygon", 5564, [None, crossed, shape(SURVEYED)]), registered())
    assert list(map(bool, outcome.column("fit_note"))) == [True, True, False]
    assert "crosses itself" in outcome.rows[1]["fit_note"]
    assert outcome.results["REFUSED"] == 2


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"TOLERANCE": 30}, "The tolerance is 30 m"),
        ({"TOLERANCE": 0}, "The tolerance is 0 m"),
        ({"DECIMALS": 5}, "decimals is 5"),
        ({"TARGET_AREA": "2 acres"}, "“2 acres” is neither an area nor a field"),
        ({"TARGET_AREA": "-5 га"}, "“-5 га” is neither"),
        ({"TARGET_AREA": "1 га", "TARGET_FIELD": "title"}, "Clear one of them"),
        ({"TARGET_AREA": QgsProperty.fromExpression("title * 100")}, "expression title * 100"),
        ({"TARGET_AREA": QgsProperty.fromExpression("round($area)")}, "into a field"),
    ],
)
def test_bad_parameters(settings, words):
    assert words in refused("fitparcel", layer(SURVEYED, title=[1]), **settings)


def neighbours_stated(parcels, **settings):
    """The cadastral numbers that each parcel's statement names, by its own."""
    path = run("parcelstatement", parcels, REPORT="TEMPORARY_OUTPUT", **settings).results["REPORT"]
    pages = Path(path).read_text("utf-8").split("<h1")[1:]
    numbers = [re.findall(r"\d{10}:\d\d:\d{3}:\d{4}", page) for page in pages]
    return {own: set(others) - {own} for own, *others in numbers}


def with_noise(shape, random):
    noisy = QgsGeometry(shape)
    corners = coordinates(shape)
    errors = {tuple(corner): random.normal(0, 0.04, 2) for corner in corners}
    for index, corner in enumerate(corners):
        noisy.moveVertex(*(corner + errors[tuple(corner)]), index)
    return noisy


def test_real_quarter_with_noise(reference_data):
    """Each parcel is surveyed alone among the others. Those that are far apart share a run."""
    quarter = run("importcadastralxml", reference_data / "cadastral_quarter.xml").layer
    shapes = {feature["cadnum"]: feature.geometry() for feature in quarter.getFeatures()}
    random = np.random.default_rng(27)
    waiting = list(shapes)
    stated = {}
    while waiting:
        apart = []
        for number in waiting:
            if all(shapes[number].distance(shapes[other]) > 1 for other in apart):
                apart.append(number)
        waiting = [number for number in waiting if number not in apart]
        noisy = [with_noise(shapes[number], random) for number in apart]
        surveyed = make_layer("MultiPolygon", quarter.crs().authid(), noisy, cadnum=apart)
        outcome = fit(surveyed, quarter)
        assert outcome.warnings == ""
        for number, fitted in zip(apart, outcome.geometries):
            geos = QgsGeometry.createGeometryEngine(fitted.constGet())
            near = (shapes[other] for other in shapes.keys() - {number})
            near = (other for other in near if other.boundingBoxIntersects(fitted))
            assert not any(geos.relatePattern(other.constGet(), "2********") for other in near)
        stated.update(neighbours_stated(outcome.layer, NEIGHBOURS=quarter))
    assert len(stated) == 113
    assert all(stated.values())
    assert stated == neighbours_stated(quarter)
