"""A corner's name belongs to its position, through edits, reversed rings and our own moves."""

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer
from statements import X, Y, flowing, names_of, selection, table_of

from support import chain, polygon, run

# Anticlockwise, so that a Shapefile turns it round.
PLOT = {"11": (X, Y), "12": (X + 60, Y), "13": (X + 70, Y + 20), "14": (X + 60, Y + 40)}
PLOT["15"] = (X, Y + 40)
EAST = {"12": PLOT["12"], "21": (X + 99, Y), "22": (X + 99, Y + 40), "14": PLOT["14"]}
EAST["13"] = PLOT["13"]
A, B, C, D, E = PLOT.values()
NEW = (X + 30, Y + 50)
# Anticlockwise too, with more positions than a Shapefile's text holds.
ROUND = {
    str(number): (round(X + 50 * np.cos(angle), 2), round(Y + 50 * np.sin(angle), 2))
    for number, angle in enumerate(np.linspace(0, 6, 20), 101)
}


@pytest.fixture(autouse=True)
def empty_project():
    yield
    QgsProject.instance().clear()


@pytest.fixture
def imported(tmp_path):
    def imported(*plots, file="parcels.gpkg", crs="EPSG:5564"):
        lines = ["Parcel;Point;X;Y"]
        for number, plot in enumerate(plots or [PLOT], 1):
            lines += [f"P{number};{name};{y:.3f};{x:.3f}" for name, (x, y) in plot.items()]
        source = tmp_path / "catalogue.csv"
        source.write_text("\n".join(lines), "utf-8")
        outcome = run("importcatalogue", source, CRS=crs, GEOMETRY=1, OUTPUT=tmp_path / file)
        assert outcome.warnings == "" or crs is None
        return outcome.layer

    return imported


def reshape(layer, *ring, names=None):
    """Save an edit of the first parcel."""
    layer.startEditing()
    key = min(layer.allFeatureIds())
    layer.changeGeometry(key, QgsGeometry.fromWkt(polygon(ring)))
    if names is not None:
        layer.changeAttributeValue(key, layer.fields().indexOf("corners"), names)
    assert layer.commitChanges()
    return layer


def corners_of(page):
    return {name: (float(east), float(north)) for name, north, east in table_of(page)}


def test_one_vertex_deleted_and_another_added(imported, printed):
    (page,) = printed(reshape(imported(), A, C, D, NEW, E))
    assert corners_of(page) == {"11": A, "13": C, "14": D, "n16": NEW, "15": E}
    assert "another edit may change them. Features: 1 (P1)" in printed.outcome.warnings
    assert "have new names, which are not stored" in flowing(page)


def test_moved_corner_is_a_new_one(imported, printed):
    (page,) = printed(reshape(imported(), A, B, (X + 70.02, Y + 20), D, E))
    assert names_of(page) == ["11", "12", "n16", "14", "15"]


@pytest.mark.parametrize("ring", [(A, E, D, C, B), (C, D, E, A, B)])
def test_ring_that_is_reversed_or_starts_elsewhere(ring, imported, printed):
    (page,) = printed(reshape(imported(), *ring))
    assert corners_of(page) == PLOT
    assert printed.outcome.warnings == ""


def test_shapefile_that_turns_the_ring(imported, printed, tmp_path):
    copy = run("native:savefeatures", imported(), OUTPUT=tmp_path / "copy.shp").layer
    (page,) = printed(copy)
    assert names_of(page) == ["11", "15", "14", "13", "12"]
    assert corners_of(page) == PLOT
    assert printed.outcome.warnings == ""


def test_turned_rings_are_warned_of_only_where_names_have_no_positions(imported, tmp_path):
    layer = imported()
    by_order = run("native:deletecolumn", layer, COLUMN=["corner_xy"]).layer
    assert "turn rings" not in run("parcelarea", layer, OUTPUT=tmp_path / "a.shp").warnings
    assert "turn rings" in run("parcelarea", by_order, OUTPUT=tmp_path / "b.shp").warnings


def test_shapefile_that_cuts_the_positions(imported, printed, tmp_path):
    copy = run("native:savefeatures", imported(ROUND), OUTPUT=tmp_path / "copy.shp").layer
    back = run("native:savefeatures", copy, OUTPUT=tmp_path / "back.gpkg").layer
    assert names_of(printed(back)[0])[:2] == ["1", "2"]
    assert "positions is cut" in printed.outcome.warnings


@pytest.mark.parametrize("algorithm", ["parcelarea", "assignsheets"])
def test_our_shapefile_with_no_room_for_the_positions(algorithm, imported, printed, tmp_path):
    beside = {f"2{name}": (x + 200, y) for name, (x, y) in ROUND.items()}
    saved = run(algorithm, imported(ROUND, beside), OUTPUT=tmp_path / "a.shp")
    assert saved.log.count("cannot keep the positions") == 1
    assert "corner_xy" not in saved.warnings
    assert corners_of("\n".join(printed(selection(saved.layer, 0)))) == ROUND
    assert "corners" not in printed.outcome.warnings


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize("file", ["a.shp", "a.tab"])
def test_ring_in_another_order_keeps_its_names_where_positions_have_no_room(
    step, file, imported, printed, tmp_path
):
    ring = list(ROUND.values())[::step]
    layer = reshape(imported(ROUND), *ring[3:], *ring[:3])
    saved = run("parcelarea", layer, OUTPUT=tmp_path / file).layer
    assert corners_of("\n".join(printed(saved))) == {
        name: approx(point, abs=0.05) for name, point in ROUND.items()
    }


def test_our_shapefile_that_turns_only_some_rings(printed, tmp_path):
    hole = dict(zip("abcd", [(X, Y), (X + 9, Y), (X + 9, Y + 9), (X, Y + 9)]))
    rows = [row for ring in (ROUND, hole) for row in [*ring.items(), next(iter(ring.items()))]]
    source = tmp_path / "catalogue.csv"
    source.write_text("\n".join(f"{name};{y:.2f};{x:.2f}" for name, (x, y) in rows), "utf-8")
    layer = run("importcatalogue", source, CRS="EPSG:5564", GEOMETRY=1).layer
    saved = run("parcelarea", layer, OUTPUT=tmp_path / "a.shp").layer
    assert corners_of("\n".join(printed(saved))) == {**ROUND, **hole}


def test_edit_of_a_shapefile_with_no_room_for_the_positions(imported, printed):
    first, *others = ROUND.values()
    layer = reshape(imported(ROUND, file="a.shp"), (X + 55, Y - 7), first, *others[:-1])
    assert names_of(printed(layer)[0])[:2] == ["1", "2"]
    assert "edited or moved since it was written" in printed.outcome.warnings


def test_names_come_back_from_such_a_shapefile_through_our_reprojection(imported, printed):
    moved = run("reprojecttozone", imported(ROUND, file="a.shp"), SYSTEM=0, ZONE=5).layer
    to_zone_5 = pyproj.Transformer.from_crs(5564, 5563, always_xy=True).transform
    assert corners_of("\n".join(printed(moved))) == {
        name: approx(to_zone_5(*point), abs=0.001) for name, point in ROUND.items()
    }


def test_mapinfo_that_rounds_the_coordinates(imported, printed, tmp_path):
    saved = run("parcelarea", imported(), OUTPUT=tmp_path / "a.tab").layer
    assert corners_of(printed(saved)[0]) == {
        name: approx(point, abs=0.05) for name, point in PLOT.items()
    }


def test_small_local_coordinates_rounded_to_centimetres(imported, printed):
    local = {name: (x - X + 100.004, y - Y + 100.004) for name, (x, y) in PLOT.items()}
    layer = imported(local, crs=None)
    reshape(layer, *(np.round(point, 2).tolist() for point in local.values()))
    (page,) = printed(layer, TRUST_CRS=True)
    assert "\n13 120.00 170.00 13 – 14" in page


def test_closed_line(imported, printed, tmp_path):
    source = tmp_path / "line.csv"
    rows = [*PLOT.items(), ("11", A)]
    source.write_text("\n".join(f"{name};{y}.00;{x}.00" for name, (x, y) in rows), "utf-8")
    layer = run("importcatalogue", source, CRS="EPSG:5564", GEOMETRY=2).layer
    backwards = QgsGeometry.fromWkt(f"LineString{chain([A, E, D, C, B, A])}")
    layer.dataProvider().changeGeometryValues({1: backwards})
    assert corners_of(printed(layer)[0]) == PLOT


def test_halves_of_a_split_share_their_new_corners(imported, printed):
    south, north = (X + 30, Y), (X + 30, Y + 40)
    layer = reshape(imported(), A, south, north, E)
    half = QgsFeature(next(layer.getFeatures()))
    half["fid"] = None
    half.setGeometry(QgsGeometry.fromWkt(polygon([north, south, B, C, D])))
    assert layer.dataProvider().addFeature(half)
    west, east = printed(layer, NAME_FIELD="parcel")
    assert corners_of(west) == {"11": A, "n16": south, "n17": north, "15": E}
    assert names_of(east) == ["n17", "n16", "12", "13", "14"]
    assert "Another parcel has the same name" in printed.outcome.warnings
    assert names_of(printed(selection(layer, 2))[0]) == names_of(east)


def test_new_corner_on_a_neighbours_takes_its_name(imported, printed):
    without = {name: point for name, point in PLOT.items() if name != "13"}
    first, _ = printed(reshape(imported(without, EAST), A, B, C, D, NEW, E))
    assert names_of(first) == ["11", "12", "13", "14", "n23", "15"]


@pytest.mark.parametrize(
    ("ring", "typed", "expected"),
    [
        ((A, B, C, D, E), "a; b; c; d; e", "a b c d e"),
        ((A, C, D, NEW, E), "11; 13; 14; n; 15", "11 13 14 n 15"),  # brought up to date
        ((A, C, D, NEW, E), "11; 12; 13; 14; e", "11 13 14 n15 e"),  # one renamed in the old list
        ((A, C, D, NEW, E), "a; b; c; d; e", "1 2 3 4 5"),  # it may be either
        ((A, B, C, D), "14; 13; 12; 11", "1 2 3 4"),  # names pass to other corners
        ((A, (X + 30, Y - 5), B, C, D, E), "11; 12; 13; 14; 15; 16", "1 2 3 4 5 6"),
        ((A, B, C, D, E), "11; 12; gone; 13; 14; 15", "11 12 13 14 15"),
    ],
)
def test_retyped_names(ring, typed, expected, imported, printed):
    (page,) = printed(reshape(imported(), *ring, names=typed))
    assert names_of(page) == expected.split()
    assert ("not clear" in flowing(page)) == expected.startswith("1 2 3")


def test_new_names_in_a_row_may_have_slipped(imported, printed):
    (page,) = printed(
        reshape(imported(), A, C, D, NEW, (X + 9, Y + 50), E, names="11;13;14;a;b;15")
    )
    assert names_of(page) == ["11", "13", "14", "a", "b", "15"]
    assert "Check them on the plan" in printed.outcome.warnings


def test_another_tools_reprojection_is_told(imported, printed):
    moved = run("native:reprojectlayer", imported(), TARGET_CRS="EPSG:6384").layer
    (page,) = printed(moved, DECIMALS=2)
    assert "none lies where its name was recorded" in flowing(page)
    assert "none lies where" in printed.outcome.warnings
    assert "\n11 " in printed(moved, CORNERS_FIELD="corners")[0]
    assert "Check them on the plan" in printed.outcome.warnings


@pytest.mark.parametrize("rounds", [False, True])
def test_our_reprojection_after_an_edit_and_before_one(rounds, imported, printed):
    edited = reshape(imported(), A, C, D, NEW, E)
    moved = run("reprojecttozone", edited, SYSTEM=0, ZONE=5, ROUND=rounds).layer
    shape = next(moved.getFeatures()).geometry().forceRHR()
    moved.dataProvider().changeGeometryValues({1: shape})
    to_zone_5 = pyproj.Transformer.from_crs(5564, 5563, always_xy=True).transform
    expected = {"11": A, "13": C, "14": D, "n16": NEW, "15": E}
    assert corners_of(printed(moved)[0]) == {
        name: approx(to_zone_5(*point), abs=0.006) for name, point in expected.items()
    }


def test_split_by_zone(imported, printed, tmp_path):
    run("splitbyzone", imported(), SYSTEM=1, OUTPUT=tmp_path / "zones.gpkg")
    (page,) = printed(QgsVectorLayer(str(tmp_path / "zones.gpkg")))
    assert [name for name in PLOT if f"\n{name} " not in page] == []
    assert printed.outcome.warnings == ""


def test_fit_to_common_points(imported, printed, tmp_path):
    table = tmp_path / "common.csv"
    rows = [f"{name};{y}.00;{x}.00;{y + 3}.00;{x + 4}.00" for name, (x, y) in PLOT.items()]
    table.write_text("\n".join(["name;x_from;y_from;x_to;y_to", *rows]), "utf-8")
    moved = run("fitcommonpoints", imported(), POINTS=table, TARGET_CRS="EPSG:5564").layer
    (page,) = printed(moved)
    assert corners_of(page) == {name: (x + 4, y + 3) for name, (x, y) in PLOT.items()}
    # The row's label stands beside the middle line of its text.
    origin = flowing(page).replace(" Where the coordinates came from", "")
    assert "Before that they were in UCS-2000" in origin
    assert "Source of the common points: common.csv." in origin


def test_repaired_coordinates(imported, printed):
    unprefixed = {name: (x - 6_000_000, y) for name, (x, y) in PLOT.items()}
    layer = imported(unprefixed, crs="EPSG:32636")
    wrong = run("native:assignprojection", layer, CRS="EPSG:5564").layer
    assert corners_of(printed(run("repaircoordinates", wrong).layer)[0]) == PLOT


def test_division_of_an_edited_parcel_and_an_edit_of_its_part(imported, printed):
    parts = run("divideparcel", reshape(imported(), A, C, D, NEW, E), COUNT=2, BEARING="0").layer
    turned = {part.id(): part.geometry().forceRHR() for part in parts.getFeatures()}
    for shape in turned.values():
        ring = shape.constGet().geometryN(0).exteriorRing().reversed()
        shape.get().geometryN(0).setExteriorRing(ring)
    parts.dataProvider().changeGeometryValues(turned)
    west, east = map(corners_of, printed(parts))
    assert set(west) & set(east) == {"17", "18"}
    assert {**west, **east}.items() >= {"11": A, "13": C, "14": D, "n16": NEW, "15": E}.items()
