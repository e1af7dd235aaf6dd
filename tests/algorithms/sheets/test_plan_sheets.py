"""Square sheets through the registry. Expected values are counted on the grid, or by GEOS and PROJ."""

import numpy as np
import pyproj
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProject, QgsRectangle

from spheroid.algorithms.provider import field_sets
from spheroid.toolkit.outputs import present_fields, unambiguous
from support import corners, make_layer, points, polygon, refused, run, square

TOWN = {"ORIGIN_X": 6000, "ORIGIN_Y": 0, "COLUMNS": 3}
REGION = {"CRS": "EPSG:9821", "ORIGIN_X": 5_568_000, "ORIGIN_Y": 284_000, "COLUMNS": 3}
FRAME = ("x_south", "x_north", "y_west", "y_east")
COMPASS = ("nw", "n", "ne", "w", "e", "sw", "s", "se")


def grid(layer=None, **parameters):
    return run("plansheetgrid", layer, **parameters)


def index(shapes, numbers, crs="", kind="Polygon"):
    return {"INDEX": make_layer(kind, crs, shapes, number=numbers), "INDEX_FIELD": "number"}


def test_named_sheets_have_the_reference_frames_and_no_system():
    outcome = grid(NAMES="4; 4 б\n4-Б-IV;4б16", **TOWN)
    assert [(row["name"], row["scale"], *map(row.get, FRAME)) for row in outcome.rows] == [
        ("4", 5000, 2000, 4000, 0, 2000),
        ("4-Б", 2000, 3000, 4000, 1000, 2000),
        ("4-Б-IV", 1000, 3000, 3500, 1500, 2000),
        ("4-Б-16", 500, 3000, 3250, 1750, 2000),
    ]
    assert outcome.geometries[3].isGeosEqual(QgsGeometry.fromWkt(square(1750, 3000, 250)))
    assert not outcome.layer.crs().isValid()
    assert "4б16 → 4-Б-16" in outcome.log
    assert (outcome.results["COUNT"], outcome.warnings) == (4, "")


def test_neighbours_cross_frames_and_end_with_the_layout():
    inner, corner = grid(NAMES="4-Б-16; 3", ROWS=2, **TOWN).rows
    expected = "4-Б-11 4-Б-12 5-А-9 4-Б-15 5-А-13 4-Г-3 4-Г-4 5-В-1"
    assert [inner[f"sheet_{way}"] for way in COMPASS] == expected.split()
    assert [corner[f"sheet_{way}"] for way in COMPASS] == [None] * 3 + ["2", None, "5", "6", None]


def test_prefix_and_digits_and_the_scale_of_a_bare_number():
    layout = {**REGION, "COLUMNS": 50, "PREFIX": "32-", "DIGITS": 4}
    row = grid(NAMES="412", SCALE=0, **layout).row
    assert (row["name"], row["x_north"], row["y_west"]) == ("32-0412", 5_536_000, 328_000)
    assert "sheet of 1:5000" in grid(NAMES="32-0412", **layout).warnings


def test_digit_typed_for_a_roman_numeral_is_warned_of():
    outcome = grid(NAMES="4-Б-11", SCALE=3, **TOWN)
    assert outcome.row["scale"] == 500
    assert "is of 1:500" in outcome.warnings


def test_ambiguous_name_stops_the_run_until_the_alphabet_is_given():
    assert "either 4-В or 4-Б" in refused("plansheetgrid", NAMES="1; 4-B", **TOWN)
    assert grid(NAMES="4-B", ALPHABET=2, **TOWN).row["name"] == "4-Б"


@pytest.mark.parametrize("typed", ["4-А, 4-Б", "4-Б-1,2", "4,5"])
def test_commas_are_refused_with_the_way_to_write_a_list(typed):
    assert "a comma does not separate names" in refused("plansheetgrid", NAMES=typed, **TOWN)


def test_ending_of_a_scan_is_dropped():
    assert grid(NAMES="4-Б-16.tif; 5.JPG", **TOWN).column("name") == ["4-Б-16", "5"]


def test_extent_counts_what_is_outside():
    outcome = grid(EXTENT="4000,8000,2000,7000", SCALE=1, **TOWN)
    assert outcome.column("name") == ["3", "6"]
    assert "left out: 4." in outcome.warnings


@pytest.mark.parametrize("extent", ["0,2000,2000,4000", QgsRectangle(0, 2000, 2000, 4000), "layer"])
def test_extent_with_no_system_does_not_take_the_project_s(extent):
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    try:
        if extent == "layer":
            extent = make_layer("Polygon", "", [square(0, 2000, 2000)])
        assert grid(EXTENT=extent, SCALE=1, **TOWN).row["name"] == "4"
    finally:
        project.clear()


def test_data_in_another_system_are_moved_to_the_plane():
    to_degrees = pyproj.Transformer.from_crs(9821, 5561, always_xy=True).transform
    either_side = [to_degrees(east, 5_565_100) for east in (286_249.99, 286_250.01)]
    outcome = run("assignplansheets", points(5561, *either_side), SCALE=4, **REGION)
    assert outcome.column("plansheets") == ["5-А-13", "5-А-14"]
    assert outcome.layer.crs().authid() == "EPSG:5561"
    west, south = to_degrees(286_100, 5_565_100)
    east, north = to_degrees(286_400, 5_565_200)
    outcome = grid(EXTENT=f"{west},{east},{south},{north} [EPSG:5561]", SCALE=4, **REGION)
    assert outcome.column("name") == ["5-А-13", "5-А-14"]
    assert outcome.layer.crs().authid() == "EPSG:9821"


def test_sheets_are_metres_in_a_system_of_feet():
    foot = 1200 / 3937
    layer = points(2263, (300_100 / foot, 60_100 / foot))
    outcome = grid(layer, SCALE=1, ORIGIN_X=62_000, ORIGIN_Y=298_000, COLUMNS=3)
    assert (outcome.row["name"], outcome.row["y_west"]) == ("2", 300_000)
    assert outcome.geometries[0].boundingBox().xMinimum() == approx(300_000 / foot, abs=1e-6)


def test_features_outside_are_kept_and_named():
    shapes = [square(500, 2500), square(5950, 2500), square(9000, 2500), None, square(500, 1e15)]
    shapes.append(polygon([(500, 2500), (600, 2500), (500, -5_000_000)]))
    names = ["in", "edge", "out", "empty", "huge", "stray"]
    layer = make_layer("Polygon", "", shapes, name=names)
    assigned = run("assignplansheets", layer, SCALE=1, **TOWN)
    assert assigned.column("plansheets") == ["4", "6", None, None, None, None]
    first, *notes = assigned.column("plan_note")
    assert first is None
    for note, words in zip(notes, ["Partly", "outside", "empty", "no place", "stray vertex"]):
        assert words in note
    drawn = grid(layer, SCALE=1, **TOWN)
    assert drawn.column("name") == ["4", "6"]
    for outcome in (assigned, drawn):
        assert "no sheets. Features: 1 (edge)" in outcome.warnings
        assert "outside the layout. Features: 1 (out)" in outcome.warnings


def test_arc_reaches_a_sheet_that_its_chords_miss():
    arc = "CircularString(400 3700, 700 4000, 1400 3900)"
    layer = make_layer("CircularString", "", [arc])
    assert run("assignplansheets", layer, SCALE=1, **TOWN).row["plansheets"] == "1; 4"


def test_point_on_the_southern_edge_is_in_the_layout():
    layer = points("", (500, 1000), (1000, 2000))
    outcome = run("assignplansheets", layer, SCALE=1, ROWS=2, **TOWN)
    assert outcome.column("plansheets") == [None, "4"]


def test_second_run_replaces_its_fields_and_they_have_aliases():
    first = run("assignplansheets", points("", (1800, 3100), sheets=["mine"]), **TOWN)
    second = run("assignplansheets", first.layer, SCALE=4, **TOWN)
    assert second.row == {"sheets": "mine", "plansheets": "4-Б-16", "plan_note": None}
    for layer, own in ((second.layer, 1), (grid(NAMES="4", **TOWN).layer, 0)):
        present_fields(layer, unambiguous(field_sets()))
        assert all(field.alias() for field in list(layer.fields())[own:])


def test_empty_layer_gives_no_sheets():
    assert grid(make_layer("Polygon", "", []), **TOWN).results["COUNT"] == 0


def test_swapped_origin_is_noticed():
    swapped = {**REGION, "ORIGIN_X": 284_000, "ORIGIN_Y": 5_568_000}
    assert "X and Y are swapped" in refused("plansheetgrid", NAMES="4", **swapped)
    assert grid(NAMES="4", TRUST_CRS=True, **swapped).row["x_north"] == 282_000
    drawing = points("", (500, 2500))
    message = refused("assignplansheets", drawing, ORIGIN_X=0, ORIGIN_Y=6000, COLUMNS=3)
    assert "sheet 1's corner were swapped" in message
    partly = grid(EXTENT="4500,6500,2500,3000", ORIGIN_X=6000, ORIGIN_Y=4000, COLUMNS=1)
    assert "swapped" not in partly.warnings
    partly = grid(EXTENT="4500,6500,2500,3000", ORIGIN_X=4000, ORIGIN_Y=6000, COLUMNS=3)
    assert "swapped" in partly.warnings


def test_data_far_south_of_an_open_layout_are_warned_of():
    outcome = grid(points("", (500, 2500)), ORIGIN_X=5_568_000, ORIGIN_Y=0, COLUMNS=3)
    assert "km south of sheet 1" in outcome.warnings


def test_town_s_index_with_gaps_slips_and_strangers():
    shapes = [
        polygon([(0.4, 2000.3), (2000.9, 1999.2), (1999.5, 4000.6), (-0.7, 3999.8)]),
        square(2000, 2000, 2000),
        square(2000, 2000, 2000),
        square(0, 0, 2000),
        polygon([(2000, 0), (4000, 0), (4000, 2000)]),
        square(4000, 0, 2000),
        None,
    ]
    layout = index(shapes, [17.0, 3.0, 3.0, 8.0, 9.0, None, 11.0])
    outcome = grid(EXTENT="0,4000,0,4000", SCALE=1, **layout)
    assert outcome.column("name") == ["17", "3", "8"]
    row = outcome.rows[0]
    assert [*map(row.get, FRAME)] == [2000, 4000, 0, 2000]
    assert (row["sheet_e"], row["sheet_s"], row["sheet_se"]) == ("3", "8", None)
    for words in ("0.900 m off", "grid. Features: 2 (9, 11)", "no number. Features: 1", "out: 1."):
        assert words in outcome.warnings
    assert "counted once: 1" in outcome.log


def test_index_of_closed_lines_takes_the_system_of_the_data():
    line = square(286_000, 5_564_000, 2000).replace("Polygon((", "LineString(").replace("))", ")")
    layout = index([line], ["Ц-1"], kind="LineString")
    outcome = grid(points(9821, (286_100, 5_565_100)), **layout)
    assert (outcome.row["name"], outcome.layer.crs().authid()) == ("Ц-1-А", "EPSG:9821")
    assert "is taken to be in" in outcome.warnings


def test_index_kept_in_degrees_needs_its_plane():
    to_degrees = pyproj.Transformer.from_crs(9821, 5561, always_xy=True).transform
    ring = [to_degrees(*corner) for corner in corners(286_000, 5_564_000, 2000)]
    layout = index([polygon(ring)], [5], crs=5561)
    outcome = grid(NAMES="5-А", CRS="EPSG:9821", **layout)
    assert [*map(outcome.row.get, FRAME)] == [5_565_000, 5_566_000, 286_000, 287_000]
    assert outcome.warnings == ""
    assert "is in degrees" in refused("plansheetgrid", NAMES="5", **layout)
    assert "not squares" in refused("plansheetgrid", NAMES="5", CRS="EPSG:5564", **layout)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"COLUMNS": None}, "layout is not known"),
        ({"COLUMNS": 0}, "cannot have 0 columns"),
        ({"ROWS": 0}, "cannot have 0 columns or rows"),
        ({"DIGITS": 40}, "40 digits"),
        ({"PREFIX": "a;b"}, "semicolon"),
        ({"ORIGIN_X": 1e12}, "cannot be the corner"),
        ({"NAMES": "4"}, "Give one of"),
        ({"EXTENT": None}, "Give one of"),
        ({"CRS": "EPSG:5561"}, "is in degrees"),
        ({"EXTENT": "0,1,0,1 [EPSG:0]"}, "not a coordinate system"),
        ({"EXTENT": "9000,9100,0,100"}, "outside the layout"),
        ({"EXTENT": "0,1e6,-1e6,0", "COLUMNS": 500, "SCALE": 4}, "16 000 000 sheets of 1:500"),
        ({"EXTENT": "-1e12,1e12,-1e12,1e12", "SCALE": 4}, "the limit is 2 000 000"),
    ],
)
def test_bad_parameters_write_nothing(changes, words, tmp_path):
    output = tmp_path / "sheets.gpkg"
    settings = {"EXTENT": "0,1000,0,1000", **TOWN, **changes, "OUTPUT": output}
    assert words in refused("plansheetgrid", **settings)
    assert not output.exists()


def test_bad_uses_of_an_index():
    layout = index([square(0, 4000, 2000)], [1])
    assert "Give either" in refused("plansheetgrid", NAMES="1", **layout, **TOWN)
    assert "Choose the field" in refused("plansheetgrid", NAMES="1", INDEX=layout["INDEX"])
    swapped = points("", (5000, 1000))
    assert "own X and Y were swapped" in refused("assignplansheets", swapped, **layout)
    assert "have no names" in refused("assignplansheets", swapped, SCALE=0, **layout)
    blank = index([square(0, 4000, 2000)], [" "])
    assert "has a number" in refused("plansheetgrid", NAMES="1", **blank)


def test_one_feature_past_the_limit_is_refused():
    layer = make_layer("Polygon", "", [square(0, -500_000, 400_000)])
    layout = {**TOWN, "COLUMNS": 500, "SCALE": 4}
    assert "2 560 000 sheets" in refused("assignplansheets", layer, **layout)


def test_real_parcels_agree_with_geos(reference_data):
    parcels = run("importcadastralxml", reference_data / "cadastral_quarter.xml").layer
    extent = parcels.extent()
    top = int(np.ceil(extent.yMaximum() / 2000)) * 2000
    left = int(extent.xMinimum() // 2000) * 2000
    squares = {}
    for down, across in np.ndindex(40, 40):
        number = down // 8 * 5 + across // 8 + 1
        letter = "АБВГ"[down % 8 // 4 * 2 + across % 8 // 4]
        name = f"{number}-{letter}-{down % 4 * 4 + across % 4 + 1}"
        west = left + 250 * across
        south = top - 250 * (down + 1)
        squares[name] = QgsGeometry.fromWkt(square(west + 0.001, south + 0.001, 249.998))
    layout = {"ORIGIN_X": top, "ORIGIN_Y": left, "COLUMNS": 5, "SCALE": 4}
    outcome = run("assignplansheets", parcels, **layout)
    expected = [
        [name for name, frame in squares.items() if frame.intersects(parcel)]
        for parcel in outcome.geometries
    ]
    assert len(expected) == 113
    assert max(map(len, expected)) > 2
    assert [names.split("; ") for names in outcome.column("plansheets")] == expected
    assert set(grid(parcels, **layout).column("name")) == set().union(*expected)


@pytest.mark.parametrize(("index_crs", "operation"), [(4326, "EPSG:5840"), (28406, "EPSG:5586")])
def test_index_takes_the_chosen_operation_only_on_the_features_datum(index_crs, operation):
    """The features are in SK-42. An index there takes their operation, and one in WGS 84 its own."""
    shift = pyproj.Transformer.from_pipeline(operation)
    frame = np.array(corners(6_324_000, 5_594_000, 2000))
    degrees = pyproj.Transformer.from_crs(5564, 5561).transform(frame[:, 1], frame[:, 0])
    north, east = shift.transform(*degrees, direction="FORWARD" if index_crs == 4326 else "INVERSE")
    if index_crs != 4326:
        north, east = pyproj.Transformer.from_crs(4284, 28406).transform(north, east)
    sheets = index([polygon(list(zip(east, north)))], ["1"], index_crs)
    layer = points(28406, (6_324_500, 5_594_500))
    row = grid(layer, CRS="EPSG:5564", SCALE=1, OPERATION="EPSG:5586", **sheets).row
    assert (row["x_south"], row["y_west"]) == approx((5_594_000, 6_324_000), abs=0.05)
