"""Parts among the parent's neighbours, measured with GEOS."""

import re

import numpy as np
import pytest
from divisions import ZONE, box, oblique_field, placed, plane_area
from pytest import approx
from qgis.core import QgsGeometry, QgsPointXY
from statements import borders_of, flowing, selection

import pdf_reader
from support import coordinates, make_layer, polygon, refused, rows, run

NOISE = 1e-6  # metres by which floating point may put a point of a side off it
ROW = [[(0, 0), (61.37, 7.11), (58.02, 47.9), (-3.3, 40.43)]]
ROW += [[ROW[0][1], ROW[0][0], (5, -30), (66, -25)], [ROW[0][3], ROW[0][2], (55, 80), (-6, 75)]]


def layer_of(rings, crs=ZONE, **fields):
    return make_layer("Polygon", crs, [polygon(placed(ring)) for ring in rings], **fields)


def shapes_of(layer):
    return [feature.geometry() for feature in layer.getFeatures()]


def new_corners(parent, parts):
    corners = {tuple(point) for part in parts for point in coordinates(part)}
    return corners - set(map(tuple, coordinates(parent)))


def depth_in(corners, neighbours):
    """The metres by which the deepest corner lies inside a neighbour."""
    points = [QgsGeometry.fromPointXY(QgsPointXY(*corner)) for corner in corners]
    depths = (
        QgsGeometry(shape.constGet().boundary()).distance(point)
        for shape in neighbours
        for point in points
        if shape.contains(point)
    )
    return max(depths, default=0)


def surrounded(ring):
    """A parcel, and the land round it as a polygon with a hole."""
    around = polygon(placed(box(-999, -999, 999, 999)), placed(ring))
    return layer_of([ring]), make_layer("Polygon", ZONE, [around])


@pytest.mark.parametrize("settings", [{}, {"ROAD": 3}, {"DECIMALS": 3}, {"AREA": 1}])
def test_no_new_corner_is_in_a_neighbour_and_the_areas_hold(settings):
    rng = np.random.default_rng(27)
    unguarded = []
    for _ in range(8):
        parcel, around = surrounded(oblique_field(rng, 150, 60))
        [parent], neighbours = shapes_of(parcel), shapes_of(around)
        shares = {"AREAS": "1200; 2500; 1800", **settings}
        outcome = run("divideparcel", parcel, NEIGHBOURS=around, **shares)
        assert depth_in(new_corners(parent, outcome.geometries), neighbours) < NOISE
        assert max(abs(miss) for miss in outcome.column("area_miss") if miss is not None) < 0.5
        assert sum(map(plane_area, outcome.geometries)) == approx(plane_area(parent), abs=1)
        alone = run("divideparcel", parcel, **shares)
        unguarded.append(depth_in(new_corners(parent, alone.geometries), neighbours))
    assert max(unguarded) > 100 * NOISE


@pytest.mark.parametrize("decimals", [2, 3])
def test_the_land_lost_along_a_field_does_not_pile_up_on_the_last_share(decimals):
    rng = np.random.default_rng(27)
    for _ in range(3):
        parcel, around = surrounded(oblique_field(rng, 600, 95))
        outcome = run("divideparcel", parcel, NEIGHBOURS=around, COUNT=20, DECIMALS=decimals)
        whole = plane_area(shapes_of(parcel)[0])
        areas = list(map(plane_area, outcome.geometries))
        assert areas == approx([whole / 20] * 20, abs=0.5)
        assert ("The parts together differ" in outcome.warnings) == (whole - sum(areas) > 1)


@pytest.mark.parametrize("tool", ["divideparcel", "fieldtostatements"])
def test_near_an_axis_the_user_chooses_between_the_areas_and_the_neighbours(tool, tmp_path):
    parcel, around = surrounded([(0, 0), (600, 0.13), (600, 95.2), (0, 95.1)])
    [parent] = shapes_of(parcel)
    output = "OUTPUT" if tool == "divideparcel" else "parts:OUTPUT"
    settings = {"COUNT": 10, "NEIGHBOURS": around, output: "TEMPORARY_OUTPUT"}
    if tool == "fieldtostatements":
        settings["statement:TABLE"] = tmp_path / "corners.csv"
    clear = run(tool, parcel, **settings)
    assert depth_in(new_corners(parent, shapes_of(clear.open(output))), shapes_of(around)) < NOISE
    assert "because the new corners are kept out of the neighbours" in clear.warnings
    assert "untick “Keep the new corners out of the neighbours”" in clear.warnings
    free = run(tool, parcel, KEEP_CLEAR=False, **settings)
    alone = run("divideparcel", parcel, COUNT=10)
    assert new_corners(parent, shapes_of(free.open(output))) == new_corners(
        parent, alone.geometries
    )
    assert "untick" not in free.warnings


def test_a_polygon_round_the_parcel_is_not_to_be_fitted_to():
    layer = layer_of([ROW[0], box(-99, -99, 199, 199)], name=["parent", "quarter"])
    warnings = run("divideparcel", selection(layer, 1), COUNT=3).warnings
    assert "lies wholly inside quarter" in warnings
    assert "Fit the parcel" not in warnings


def test_the_parts_keep_a_dispute_for_their_statements(tmp_path):
    layer = layer_of(ROW[:1], dispute_at=["1 – 2"])
    outputs = {"parts:PLAN": tmp_path / "plan.pdf", "statement:PDF": tmp_path / "s.pdf"}
    run("fieldtostatements", layer, COUNT=2, **outputs, **{"parts:OUTPUT": "TEMPORARY_OUTPUT"})
    pages = [page for path in outputs.values() for page in pdf_reader.pages(path)]
    assert ["disputed, between these points: 1 – 2" in flowing(page) for page in pages] == [
        True
    ] * 3


def test_a_side_with_no_neighbour_is_cut_as_if_there_were_none():
    alone = run("divideparcel", layer_of(ROW[:1]), COUNT=3)
    beside_the_end = layer_of([[ROW[0][0], ROW[0][3], (-40, 40), (-40, 0)]])
    outcome = run("divideparcel", layer_of(ROW[:1]), COUNT=3, NEIGHBOURS=beside_the_end)
    assert outcome.points.tolist() == alone.points.tolist()


def test_a_neighbour_that_reaches_over_the_side_by_a_sliver_is_kept_clear_of():
    over = [(61.37, 7.114), (0, 0.004), (5, -30), (66, -25)]
    neighbours = make_layer("Polygon", ZONE, [polygon(np.array(placed([(0, 0)])) + over)])
    parcel = layer_of(ROW[:1])
    outcome = run("divideparcel", parcel, COUNT=6, NEIGHBOURS=neighbours)
    corners = new_corners(shapes_of(parcel)[0], outcome.geometries)
    assert depth_in(corners, shapes_of(neighbours)) < 1e-4
    assert "inside" not in outcome.warnings


def test_a_real_overlap_is_warned_of():
    neighbours = layer_of([box(-10, -30, 70, 9)], name=["South"])
    outcome = run("divideparcel", layer_of(ROW[:1]), COUNT=2, NEIGHBOURS=neighbours)
    assert (
        "A new corner lies inside South, since the divided parcel overlaps it" in outcome.warnings
    )


@pytest.mark.parametrize("crs", [ZONE, "EPSG:5561"])
def test_the_model_names_the_neighbours_of_both_layers(crs, tmp_path):
    own = layer_of(ROW[:2], name=["parent", "south"])
    registered = layer_of([ROW[0], ROW[2]], number=["old copy", "north"], name=["a", "b"])
    outcome = run(
        "fieldtostatements",
        selection(own, 1),
        AREAS="1/2; 1/2",
        NEIGHBOURS=run("native:reprojectlayer", registered, TARGET_CRS=crs).layer,
        NEIGHBOUR_FIELD="number",
        **{"parts:OUTPUT": "TEMPORARY_OUTPUT", "statement:PDF": tmp_path / "s.pdf"},
    )
    first, second = (
        set(borders_of(page).values()) for page in pdf_reader.pages(tmp_path / "s.pdf")
    )
    assert first == {"north", "south", "Part 2", "no data on the neighbour"}
    assert second == {"north", "south", "Part 1", "no data on the neighbour"}
    assert "overlap" not in outcome.warnings


def test_the_layer_itself_may_be_given_as_the_neighbours():
    layer = layer_of(ROW, name=["parent", "south", "north"])
    settings = {"NEIGHBOURS": layer, "SURROUNDING": "TEMPORARY_OUTPUT"}
    outcome = run("divideparcel", selection(layer, 1), COUNT=2, **settings)
    assert [row["name"] for row in rows(outcome.open("SURROUNDING"))] == ["south", "north"]


def test_a_copy_in_the_same_layer_is_no_neighbour_wherever_its_ring_starts():
    layer = layer_of([ROW[0], ROW[0][1:] + ROW[0][:1], ROW[1]], name=["parent", "parent", "south"])
    outcome = run("divideparcel", selection(layer, 1), COUNT=2, SURROUNDING="TEMPORARY_OUTPUT")
    assert [row["name"] for row in rows(outcome.open("SURROUNDING"))] == ["south"]
    assert "inside" not in outcome.warnings


def test_new_corners_take_no_number_that_a_neighbour_has():
    neighbours = layer_of(ROW[1:2], corners=["2; 1; 70; 71"])
    outcome = run(
        "divideparcel", layer_of(ROW[:1], corners=["1; 2; 3; 4"]), COUNT=2, NEIGHBOURS=neighbours
    )
    assert set(outcome.column("corners")[0].split("; ")) == {"1", "4", "72", "73"}


def test_a_missing_field_of_names_is_refused():
    settings = {"NEIGHBOURS": layer_of(ROW[1:]), "NEIGHBOUR_FIELD": "owner"}
    assert "no field “owner”" in refused("divideparcel", layer_of(ROW[:1]), COUNT=2, **settings)


def test_the_parts_keep_the_purpose_and_the_category():
    layer = layer_of(ROW[:2], purpose=["02.01", "01.03"], Category=[200, 100])
    outcome = run("divideparcel", layer, COUNT=2)
    assert outcome.column("purpose") == ["02.01", "02.01", "01.03", "01.03"]
    assert outcome.column("category") == ["200", "200", "100", "100"]
    assert "purpose" not in run("divideparcel", layer_of(ROW[:1]), COUNT=2).layer.fields().names()


def test_every_parcel_of_a_real_quarter(reference_data, tmp_path):
    """The parcels are divided in a few runs, each of parcels that do not touch each other."""
    quarter = run("importcadastralxml", reference_data / "cadastral_quarter.xml").layer
    shapes = {feature["cadnum"]: feature.geometry() for feature in quarter.getFeatures()}
    ids = {feature["cadnum"]: feature.id() for feature in quarter.getFeatures()}
    groups = []
    for name, shape in shapes.items():
        apart = (one for one in groups if all(shape.distance(shapes[other]) > 1 for other in one))
        group = next(apart, None)
        groups.append([name]) if group is None else group.append(name)
    for group in groups:
        outputs = {"parts:OUTPUT": "TEMPORARY_OUTPUT", "statement:REPORT": tmp_path / "s.html"}
        chosen = selection(quarter, *(ids[name] for name in group))
        outcome = run("fieldtostatements", chosen, AREAS="1/2; 1/3; 1/6", **outputs)
        parts = outcome.open("parts:OUTPUT")
        assert run("checkparcels", parts, NEIGHBOURS=quarter).results["ERRORS"] == 0
        statements = (tmp_path / "s.html").read_text("utf-8").split("Land parcel: ")[1:]
        for name in group:
            parent = shapes[name]
            own = [part.geometry() for part in parts.getFeatures() if part["parcel"] == name]
            near = {
                other: shape
                for other, shape in shapes.items()
                if other != name and shape.distance(parent) < 1
            }
            assert depth_in(new_corners(parent, own), near.values()) < NOISE
            assert (
                sum(plane_area(part.intersection(shape)) for part in own for shape in near.values())
                < 1e-4
            )
            whole = plane_area(parent)
            assert list(map(plane_area, own)) == approx([whole / 2, whole / 3, whole / 6], abs=0.5)
            texts = "".join(text for text in statements if name in text.partition("<")[0])
            named = set(re.findall(r"— (\d{10}:[\d:]+)", texts))
            assert named == {
                other for other in near if parent.intersection(near[other]).length() > 0.1
            }
