"""Names are counted by hand on the table of docs/sheets.md, unless a test says otherwise."""

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsGeometry, QgsProcessingOutputLayerDefinition, QgsProject, QgsRectangle

import oracles
from spheroid.geodesy import Sheet
from support import (
    Log,
    coordinates,
    evaluate,
    make_layer,
    new_context,
    points,
    polygon,
    refused,
    run,
    square,
)


def grid(box, scale, crs=5561, **parameters):
    return run(
        "sheetgrid", EXTENT=f"{','.join(map(str, box))} [EPSG:{crs}]", SCALE=scale, **parameters
    )


def assigned(kind, crs, shape, scale=3, **parameters):
    return run("assignsheets", make_layer(kind, crs, [shape]), SCALE=scale, **parameters).row[
        "sheets"
    ]


def test_reference_sheet():
    row = run("sheetsbyname", NAMES="H-42-25", CRS="EPSG:4284").row
    lengths = [row[name] for name in ("len_side", "len_south", "len_north", "diagonal")]
    # GeographicLib's RhumbSolve and Planimeter -R, as tests/geodesy/sheets/test_frames.py runs them.
    assert lengths == approx([36_958.092, 47_752.934, 47_586.020, 60_318.095], abs=1e-3, rel=0)
    assert row["area"] == approx(1_761_777_865.0, abs=0.05)
    assert [row["mm_side"], row["mm_south"], row["mm_north"]] == approx(
        [369.58, 477.53, 475.86], abs=5e-3
    )
    assert (row["scale"], row["zone"], row["sheet_n"], row["sheet_sw"]) == (
        100_000,
        12,
        "H-42-13",
        "H-41-48",
    )
    assert row["mm_diag"] == approx(603.18, abs=5e-3)
    east, north = oracles.project([(31, 66.5)], 69)[0, :2]
    assert (row["x_se"], row["y_se"]) == approx((north, 12_500_000 + east), abs=1e-6, rel=0)


def test_extent_on_frames_takes_no_sheet_beyond():
    outcome = grid((30, 31, 51, 51 + 1 / 3), 3)
    assert outcome.column("name") == ["M-36-25", "M-36-26"]
    assert outcome.layer.crs().authid() == "EPSG:5561"


def test_extent_in_another_datum_and_projection():
    # WGS 84's 30° lies 120 m east of UCS-2000's.
    assert grid((29.999, 30.2, 51.1, 51.2), 3, crs=4326).column("name") == ["M-36-25"]
    assert grid((6_324_000, 6_324_100, 5_594_000, 5_594_100), 3, crs=5564).column("name") == [
        "M-36-50"
    ]


def test_whole_globe_is_tiled():
    outcome = grid((-200, 200, -100, 100), 0, crs=4284, CRS="EPSG:4284")
    # In each hemisphere: 15 rows of single sheets, 4 of pairs, 3 of fours, and the cap.
    assert outcome.results["COUNT"] == 2 * (15 * 60 + 4 * 30 + 3 * 15 + 1)
    assert sum(shape.area() for shape in outcome.geometries) == approx(360 * 180)
    assert all(shape.isGeosValid() for shape in outcome.geometries)
    octant, _ = oracles.planimeter([(0, 0), (0, 90), (90, 0)])
    assert sum(outcome.column("area")) == approx(8 * octant, rel=1e-12)
    assert next(row for row in outcome.rows if row["name"] == "P-35,36")["sheet_s"] == "O-35; O-36"


def test_joining_can_be_turned_off_across_the_antimeridian():
    names = grid((179, 181, 65, 66), 0, crs=4284, CRS="EPSG:4284", JOINED=False, SPELLING=2).column(
        "name"
    )
    assert names == ["q01", "q60"]


@pytest.mark.parametrize("scale", range(9))
def test_projected_frames_keep_to_their_lines_and_share_vertices(scale):
    outcome = grid((32.99, 33.01, 59.99, 60.01), scale, crs=4284, CRS="EPSG:4284", IN_ZONE=True)
    projection, shapes = pyproj.Proj(outcome.layer.crs().authid()), outcome.geometries
    for row, shape in zip(outcome.rows, shapes):
        ring = coordinates(shape)
        longitude, latitude = projection(*((ring[1:] + ring[:-1]) / 2).T, inverse=True)
        north = np.abs(latitude[:, None] - [row["south"], row["north"]]).min(axis=1)
        east = np.abs(longitude[:, None] - [row["west"], row["east"]]).min(axis=1) * np.cos(
            np.radians(latitude)
        )
        assert np.minimum(north, east).max() * 111_700 < 1e-4 * row["scale"]
    union = QgsGeometry.unaryUnion(shapes)
    assert len(union.asPolygon()) == 1  # one part, no slivers
    assert union.area() == approx(sum(shape.area() for shape in shapes), rel=1e-12)


@pytest.mark.parametrize("kind", ["Polygon", "LineString"])
def test_sheets_under_features_agree_with_geos(kind):
    random, shapes = np.random.default_rng(6), []
    for _ in range(40):
        corners = (30, 50) + random.integers(0, 17, (6, 2)) / 32  # often on frames and corners
        shape = QgsGeometry.fromWkt(polygon(corners)).makeValid()
        shape.convertGeometryCollectionToSubclass(QgsGeometry.fromWkt(square(0, 0)).type())
        line = QgsGeometry.fromWkt(
            polygon(corners + random.random((6, 2)) / 99)[8:-1].join(("LineString", ""))
        )
        shapes.append(shape.buffer(0, 1) if kind == "Polygon" else line)
    shapes = [shape for shape in shapes if not shape.isEmpty()]
    assert len(shapes) > 30
    sheets = Sheet.named("M-36-61").children(10_000) + Sheet.named("M-36-49").children(10_000)
    sheets += Sheet.named("M-36-62").children(10_000) + Sheet.named("M-36-50").children(10_000)
    frames = {
        s.name(): QgsGeometry.fromRect(QgsRectangle(s.west, s.south, s.east, s.north))
        for s in sheets
    }
    layer = make_layer(f"Multi{kind}", 5561, shapes)
    size = QgsGeometry.area if kind == "Polygon" else QgsGeometry.length
    expected = [
        {n for n, frame in frames.items() if size(frame.intersection(s)) > 1e-12} for s in shapes
    ]
    assert [
        set(text.split("; ")) for text in run("assignsheets", layer, SCALE=6).column("sheets")
    ] == expected
    assert sorted(run("sheetgrid", layer, SCALE=6).column("name")) == sorted(set.union(*expected))


@pytest.mark.parametrize(
    ("kind", "shape", "expected"),
    [
        ("Point", "Point(30.5 51)", "M-36-26"),
        ("MultiPoint", "MultiPoint((30.1 51.1), (31.1 51.1), (30.2 51.1))", "M-36-25; M-36-27"),
        ("LineString", "LineString(30 51, 30.5 51)", "M-36-25"),
        ("Polygon", polygon([(30, 51), (30.5, 51), (30.5, 51.2), (30, 51.2)]), "M-36-25"),
        ("Polygon", polygon([(179.9, 1.1), (-179.9, 1.1), (-179.9, 1.2)]), "A-1-97; A-60-108"),
        (
            "CircularString",
            "CircularString(30.4 51.05, 30.45 51.06, 30.4 51.3)",
            "M-36-25; M-36-26",
        ),
        ("Point", None, None),
    ],
)
def test_assigning(kind, shape, expected):
    assert assigned(kind, 4284, shape, CRS="EPSG:4284") == expected


def test_hole_leaves_its_sheet_out():
    outer, hole = (
        [(29.9, 50.9), (30.6, 50.9), (30.6, 51.4), (29.9, 51.4)],
        [(30, 51), (30.5, 51), (30.5, 51.35), (30, 51.35)],
    )
    sheet_names = assigned("Polygon", 5561, polygon(outer, hole)).split("; ")
    assert len(sheet_names) == 8
    assert "M-36-25" not in sheet_names


def test_side_straight_in_the_zone_bows_over_a_parallel():
    ends = oracles.project([(50.999, 32.01), (50.999, 32.99)], 33)[:, :2] + (6_500_000, 0)
    line = "LineString({} {}, {} {})".format(*ends.ravel())
    assert assigned("LineString", 5564, line) == "M-36-29; M-36-30; M-36-41; M-36-42"


def test_polygon_round_the_pole():
    sheet_names = assigned(
        "Polygon", 3031, square(-200_000, -200_000, 400_000), scale=0, CRS="EPSG:4326"
    ).split("; ")
    assert sheet_names[-1] == "Z (Ю.П.)"
    assert all(name[0] in "VZ" for name in sheet_names)


@pytest.mark.parametrize("algorithm", ["sheetgrid", "assignsheets"])
def test_limit_and_mistakes(algorithm, tmp_path):
    output, large = tmp_path / "out.gpkg", make_layer("Polygon", 4284, [square(20, 40, 20)])
    # 20° by 20° in sheets of 25″ by 37.5″ is 2880 × 1920.
    assert "5 529 600 sheets of 1:2000" in refused(
        algorithm, large, SCALE=8, CRS="EPSG:4284", OUTPUT=output
    )
    assert "swapped" in refused(algorithm, points(5564, (5_594_000, 6_324_000)), OUTPUT=output)
    assert not output.exists()


@pytest.mark.parametrize(
    ("algorithm", "parameters", "words"),
    [
        # 44 × 60 million sheets, each of 576 × 576, and the two caps.
        ("sheetgrid", {"EXTENT": "-180,180,-90,90 [EPSG:5561]", "SCALE": 8}, "875 888 642 sheets"),
        ("sheetgrid", {}, "either an extent or a layer"),
        ("sheetsbyname", {"NAMES": "M-36\nM-50", "IN_ZONE": True}, "too much for one zone"),
        ("sheetsbyname", {"NAMES": "M-36-25\nM-36-145"}, "“145”"),
    ],
)
def test_refusals(algorithm, parameters, words):
    assert words in refused(algorithm, **parameters)


def test_table_needs_its_field():
    assert "Choose the field" in refused("sheetsbyname", points(5561, (30, 50)))


def test_typed_names_of_mixed_scales_keep_their_order():
    outcome = run(
        "sheetsbyname", NAMES="m36-025-3-4-2\r\n\nM-36; M-36-25-B\nL-36-1-А-а-1", ALPHABET=2
    )
    assert outcome.column("name") == ["M-36-25-В-г-2", "M-36", "M-36-25-Б", "L-36-1-А-а-1"]
    # GeographicLib's Planimeter -R.
    assert outcome.rows[0]["area"] == approx(20_310_470.2, abs=0.05)
    assert outcome.geometries[1].boundingBox() == QgsRectangle(30, 48, 36, 52)


def test_table_keeps_its_rows_and_fields(tmp_path):
    table = make_layer(
        "None", "", [None] * 3, name=["m-36-25", "M-36-145", None], year=[1987, 1990, 1991]
    )
    outcome = run("sheetsbyname", table, FIELD="name", OUTPUT=tmp_path / "sheets.gpkg")
    assert outcome.column("year") == [1987, 1990, 1991]
    assert outcome.column("name_1") == ["m-36-25", "M-36-145", None]
    assert outcome.column("name") == ["M-36-25", None, None]
    assert [shape.isEmpty() for shape in outcome.geometries] == [False, True, True]
    assert "“145”" in outcome.rows[1]["sheet_note"]
    assert "Features: 2 (M-36-145, $id = 3)" in outcome.warnings


def test_layer_opens_styled_and_labelled():
    from qgis.core import QgsApplication

    context = new_context()
    parameters = {
        "NAMES": "M-36",
        "OUTPUT": QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance()),
    }
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("spheroid:sheetsbyname")
    output = algorithm.run(parameters, context, Log())[0]["OUTPUT"]
    layer = context.getMapLayer(output)
    context.layerToLoadOnCompletionDetails(output).postProcessor().postProcessLayer(
        layer, context, Log()
    )
    assert layer.labelsEnabled()
    assert layer.labeling().type() == "rule-based"
    assert layer.renderer().symbol().symbolLayer(0).properties()["style"] == "no"


def test_long_list_in_a_shapefile_is_warned_of(tmp_path):
    layer = make_layer("Polygon", 5561, [square(30, 50, 1)])
    assert (
        "values of the field sheets are cut or changed: 1"
        in run("assignsheets", layer, SCALE=6, OUTPUT=tmp_path / "a.shp").warnings
    )


def test_expressions():
    layer = points(4326, (29.9995, 51.1))
    assert evaluate("spheroid_sheet($geometry)", layer) == ("M-36-25", "")
    assert evaluate("spheroid_sheet($geometry, 1000000, 'EPSG:4326')", layer) == ("M-35", "")
    assert "no sheets at the scale 3000" in evaluate("spheroid_sheet($geometry, 3000)", layer)[1]
    assert evaluate("contains(spheroid_sheet_frame('m36-025'), $geometry)", layer) == (True, "")
    assert evaluate("x_min(spheroid_sheet_frame('M-36-25', crs:='EPSG:5561'))") == (30, "")
    assert "“145”" in evaluate("spheroid_sheet_frame('M-36-145')", layer)[1]


def test_whole_globe_from_another_datum():
    assert grid((-180, 180, -90, 90), 0, crs=4326).results["COUNT"] == 2132
    assert "M-36" in grid((-80, 80, -90, 90), 0, crs=4326).column("name")


def test_extent_past_the_edge_of_a_world_map():
    box = (19_900_000, 20_200_000, 6_000_000, 6_100_000)
    assert grid(box, 0, crs=3857, CRS="EPSG:4326").column("name") == ["L-1", "L-60"]


def test_what_is_read_one_of_two_ways_is_warned_of():
    wide = make_layer("Polygon", 4326, [polygon([(-100, 41), (100, 41), (100, 43), (-100, 43)])])
    assert "short way" in run("assignsheets", wide, SCALE=0, CRS="EPSG:4326").warnings
    assert "file name" in run("sheetsbyname", NAMES="m36-07").warnings
    assert not run("sheetsbyname", NAMES="m36-07", FILE_NAMES=True).warnings


def test_expressions_on_scattered_parts_and_at_180():
    parts = (
        "MultiPolygon(((30 51, 30.2 51, 30.2 51.2, 30 51)), ((35 45, 35.01 45, 35 45.01, 35 45)))"
    )
    assert (
        evaluate("spheroid_sheet($geometry)", make_layer("MultiPolygon", 5561, [parts]))[0]
        == "M-36-25"
    )
    frame = "spheroid_sheet_frame('Q-60-12', 'EPSG:4284', 'EPSG:{}')".format
    assert evaluate(f"area({frame(4326)})")[0] == approx(1 / 6, rel=1e-3)
    assert "across its edge" in evaluate(frame(3857))[1]
