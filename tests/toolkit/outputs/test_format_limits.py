"""Layers that are ordinary to their users, and odd to an output."""

import json
import math
import re

import pytest
from osgeo import ogr
from pytest import approx
from qgis.core import (
    QgsGeometry,
    QgsLineString,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from spheroid.toolkit.geometry import wkb_layout as runs
from support import chain, corners, make_layer, points, refused, run, square

X = 6_324_000
Y = 5_594_000
SQUARE = square(X, Y)


@pytest.fixture(params=["temporary", "gpkg", "table", "shp", "geojson"])
def destination(request, tmp_path):
    return {
        "temporary": "TEMPORARY_OUTPUT",
        "table": f"ogr:dbname='{tmp_path / 'out.gpkg'}' table=\"t\" (geom)",
    }.get(request.param, str(tmp_path / f"out.{request.param}"))


def geojson(folder, shapes, **properties):
    features = [
        {
            "type": "Feature",
            "properties": {key: values[index] for key, values in properties.items()},
            "geometry": json.loads(QgsGeometry.fromWkt(shape).asJson()),
        }
        for index, shape in enumerate(shapes)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:5564"}}
    path = folder / "in.geojson"
    path.write_text(
        json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}), "utf-8"
    )
    return path


def in_geopackage(layer, folder):
    return run("native:savefeatures", layer, OUTPUT=folder / "in.gpkg").layer


def split(layer):
    layer.startEditing()
    layer.splitFeatures(QgsLineString([X + 30, X + 30], [Y - 10, Y + 110]), False, False)


def test_parcel_split_and_not_saved(destination, tmp_path):
    layer = in_geopackage(make_layer("Polygon", 5564, [SQUARE], name=["поле"]), tmp_path)
    split(layer)
    outcome = run("parcelarea", layer, OUTPUT=destination)
    assert sorted(outcome.column("area_grid")) == approx([3000, 7000])
    assert (outcome.column("name"), outcome.warnings) == (["поле"] * 2, "")


def test_split_parcel_into_zones(tmp_path):
    layer = in_geopackage(make_layer("Polygon", 5564, [SQUARE]), tmp_path)
    split(layer)
    assert len(run("splitbyzone", layer, OUTPUT=tmp_path / "zones.gpkg").rows) == 2


@pytest.mark.parametrize("place", [0, 2])
def test_stray_point_among_polygons(place, destination, tmp_path):
    shapes = [SQUARE, f"MultiPolygon(({chain([*corners(X, Y, 10), (X, Y)])}))"]
    shapes.insert(place, f"Point({X} {Y})")
    names = ["перша", "друга"]
    names.insert(place, "стовп")
    outcome = run("parcelarea", geojson(tmp_path, shapes, name=names), OUTPUT=destination)
    assert dict(zip(names, outcome.column("area_grid"))) == {
        "перша": 10_000,
        "друга": 100,
        "стовп": None,
    }
    assert sorted(max(shape.area(), 0) for shape in outcome.geometries) == [0, 100, 10_000]
    assert "nor a closed line, or a ring is too short. Features: 1 (стовп)" in outcome.warnings
    is_told = "keeps it. Features: 1 (стовп)" in outcome.warnings
    assert outcome.geometries[place].isNull() == is_told


def test_parts_in_a_layer_of_single_polygons(destination, tmp_path):
    parts = QgsGeometry.collectGeometry(
        [QgsGeometry.fromWkt(square(X + step, Y)) for step in (0, 200)]
    )
    outcome = run("parcelarea", geojson(tmp_path, [SQUARE, parts.asWkt()]), OUTPUT=destination)
    assert [shape.area() for shape in outcome.geometries] == approx([10_000, 20_000])


def test_collection_keeps_its_polygon(tmp_path):
    collection = f"GeometryCollection({SQUARE}, Point({X} {Y}))"
    outcome = run("reprojecttozone", geojson(tmp_path, [SQUARE, collection]))
    assert [shape.area() for shape in outcome.geometries] == approx([10_000] * 2)
    assert "Geometry of another kind" in outcome.warnings


def test_json_fields(destination, tmp_path):
    values = {"rights": {"оренда": [2026, None]}, "owners": ["а, б", "в"], "mixed": [1, "a", {}]}
    layer = geojson(tmp_path, [SQUARE], **{key: [value] for key, value in values.items()})
    outcome = run("parcelarea", layer, OUTPUT=destination)
    row = outcome.row
    kept = {key: json.loads(row[key]) if isinstance(row[key], str) else row[key] for key in values}
    assert json.dumps(kept, default=lambda null: None) == json.dumps(values)
    assert outcome.warnings == ""


def test_text_wider_than_its_field(destination, tmp_path):
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "in.gpkg"))
    table = package.CreateLayer("a", geom_type=ogr.wkbPolygon)
    field = ogr.FieldDefn("use")
    field.SetWidth(3)
    table.CreateField(field)
    feature = ogr.Feature(table.GetLayerDefn())
    feature["use"] = "пасовище"
    feature.SetGeometry(ogr.CreateGeometryFromWkt(SQUARE))
    table.CreateFeature(feature)
    del feature, table, package
    assert run("parcelarea", tmp_path / "in.gpkg", OUTPUT=destination).row["use"] == "пасовище"


def dxf(folder, *polylines):
    """Each polyline is whether it is closed, and its vertices as east, north and bulge."""
    codes = [(0, "SECTION"), (2, "ENTITIES")]
    for is_closed, vertices in polylines:
        codes += [(0, "LWPOLYLINE"), (8, "0"), (90, len(vertices)), (70, int(is_closed))]
        for east, north, bulge in vertices:
            codes += [(10, east), (20, north), (42, bulge)]
    codes += [(0, "ENDSEC"), (0, "EOF")]
    path = folder / "plan.dxf"
    path.write_text("".join(f"{code}\n{value}\n" for code, value in codes), "ascii")
    layer = QgsVectorLayer(str(path))
    layer.setCrs(make_layer("Point", 5564, []).crs())
    return layer


def test_closed_polylines_of_a_drawing(tmp_path):
    straight = [(east, north, 0) for east, north in corners(X, Y)]
    with_half_circle = [(X, Y, 1), *straight[1:]]
    layer = dxf(tmp_path, (True, straight), (False, straight), (True, with_half_circle))
    outcome = run("parcelarea", layer)
    whole, unclosed, rounded = outcome.rows
    # The reference square of docs/areas.md.
    assert (whole["area_grid"], whole["area_ell"]) == approx((10_000, 9992.404), abs=0.001)
    assert (whole["area_note"], unclosed["area_grid"]) == (None, None)
    missing = 10_000 + math.pi * 50**2 / 2 - rounded["area_grid"]
    assert f"this area changes by {missing:+.2f} m²" in rounded["area_note"]
    assert [shape.length() for shape in outcome.geometries[:2]] == [400, 300]
    run("parcelstatement", layer, REPORT=tmp_path / "s.html")
    assert "10000.00 (1.0000)" in (tmp_path / "s.html").read_text("utf-8")


def test_gentle_arc_that_is_read_as_one_straight_side(tmp_path):
    radius = 2500
    sweep = 2 * math.asin(50 / radius)
    ring = [(east, north, 0) for east, north in corners(X, Y)]
    outcome = run("parcelarea", dxf(tmp_path, (True, [(X, Y, math.tan(sweep / 4)), *ring[1:]])))
    segment = radius**2 * (sweep - math.sin(sweep)) / 2
    told = re.search(r"this area changes by (\S+) m²", outcome.row["area_note"])
    assert float(told[1]) == approx(segment, abs=0.01)  # the note's last digit
    assert f"by up to {float(told[1])} m²" in outcome.warnings


@pytest.mark.parametrize("flat", [0, 1])
def test_some_points_with_heights_and_some_without(flat, destination, tmp_path):
    shapes = [f"PointZ({X} {Y} 150)"]
    shapes.insert(flat, f"Point({X} {Y})")
    outcome = run("reprojecttozone", geojson(tmp_path, shapes, name=["a", "b"]), OUTPUT=destination)
    heights = [shape.vertexAt(0).z() for shape in outcome.geometries]
    assert heights[1 - flat] == 150
    is_told = f"written as 0. Features: 1 ({'ab'[flat]})" in outcome.warnings
    assert heights[flat] == 0 if is_told else math.isnan(heights[flat])


@pytest.mark.parametrize("file", ["out.gpkg", "out.sqlite"])
def test_fields_that_a_database_would_take_for_its_own(file, tmp_path):
    fields = {"cadnum": ["01:001"], "geom": ["полігон"], "fid": [5], "ogc_fid": [6]}
    layer = make_layer("Polygon", 5564, [SQUARE], **fields)
    outcome = run("parcelarea", layer, OUTPUT=f"ogr:dbname='{tmp_path / file}' table=\"t\" (geom)")
    row = outcome.row
    renamed = dict(re.findall(r"(\w+) → (\w+)", outcome.warnings))
    assert {name: [row[renamed.get(name, name)]] for name in fields} == fields
    assert (row["area_grid"], "changed" in outcome.warnings) == (10_000, False)


def test_closed_line_that_crosses_itself():
    bow = chain([(X, Y), (X + 9, Y + 7), (X + 9, Y), (X, Y + 9), (X, Y)])
    row = run("parcelarea", make_layer("LineString", 5564, [f"LineString{bow}"])).row
    assert (row["area_grid"], "crosses itself" in row["area_note"]) == (None, True)


@pytest.mark.parametrize(
    "algorithm", ["parcelarea", "reprojecttozone", "assignsheets", "repaircoordinates"]
)
def test_geometry_of_an_unknown_type(algorithm, monkeypatch):
    """QGIS 4 has NURBS curves. Here a run of arcs stands in for one."""
    monkeypatch.delitem(runs._LAYOUTS, runs.Kind.ARCS)
    circle = f"CurvePolygon(CircularString({X} {Y}, {X + 100} {Y}, {X} {Y}))"
    layer = make_layer("CurvePolygon", 5564, [SQUARE, circle, SQUARE], name=["a", "b", "c"])
    outcome = run(algorithm, layer)
    assert outcome.column("name") == ["a", "b", "c"]
    assert outcome.warnings.endswith("not known here. Run “Segmentize” first. Features: 1 (b).")


def test_selection_keeps_the_layers_order():
    layer = points(5564, *((X + step, Y) for step in range(120)), n=list(range(120)))
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression("n % 7 = 0")
    outcome = run("addcoordinates", QgsProcessingFeatureSourceDefinition(layer.id(), True))
    QgsProject.instance().clear()
    assert outcome.column("n") == list(range(0, 120, 7))


def test_zone_comes_from_the_features_that_are_read():
    layer = points(5561, (24.0, 49.8), (36.2, 50.0), (39.0, 49.0))
    QgsProject.instance().addMapLayer(layer)
    limited = QgsProcessingFeatureSourceDefinition(layer.id(), False, 1)
    outcome = run("sheetgrid", limited, IN_ZONE=True)
    QgsProject.instance().clear()
    assert (outcome.layer.crs().authid(), outcome.warnings) == ("EPSG:5563", "")


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"use": ["рілля"] * 3, "Назва": ["Rp5", "Rp6", "Rp7"]}, "Rp6"),
        ({"owner": ["A", "B", "C"], "cadnum": ["01:001", "01:002", "01:003"]}, "01:002"),
        ({"area": ["1,5", "2,5", "3"], "label": ["т5", "т6", "т7"]}, "т6"),
        ({"use": ["рілля"] * 3, "номер": [5, 6, 7]}, "номер = 6"),
        ({"corners": ["а; б", "в; г", "д; е"]}, "$id = 1"),
        ({"name": ["a", "", "c"]}, "$id = 1"),
        ({"use": ["рілля"] * 3}, "$id = 1"),
    ],
)
def test_features_are_named_as_the_user_knows_them(fields, expected, tmp_path):
    layer = make_layer("Polygon", 5564, [SQUARE, None, SQUARE], **fields)
    path = tmp_path / "in.shp"
    run("native:savefeatures", layer, OUTPUT=path)
    assert f"empty. Features: 1 ({expected})." in run("parcelarea", path).warnings


@pytest.mark.parametrize(
    ("algorithm", "settings"),
    [
        ("repaircoordinates", {"CRS": "EPSG:55640"}),
        ("sheetgrid", {"INPUT": None, "EXTENT": "30,31,50,51 [EPSG:55640]"}),
        ("conformalprojection", {"METHOD": 1, "TRUE_POINT_1": "30.5,50.4 [EPSG:55640]"}),
    ],
)
def test_system_that_does_not_exist(algorithm, settings):
    layer = make_layer("Polygon", 5564, [square(X, Y, 50_000)])
    assert "“EPSG:55640” is not a coordinate system" in refused(algorithm, layer, **settings)
