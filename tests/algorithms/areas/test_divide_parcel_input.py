"""How shares may be written, and what is refused."""

import re

import pytest
from divisions import EAST, NORTH, ZONE, box, field, placed, soils
from pytest import approx
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from support import chain, make_layer, polygon, refused, run, square

STRIP = box(0, 0, 300, 100)
BOW_TIE = [(0, 0), (100, 100), (100, 0), (0, 100)]


def table(names, areas):
    shares = make_layer("None", "", [None] * len(names), who=names, size=areas)
    return {"SHARES": shares, "SHARE_NAME_FIELD": "who", "SHARE_AREA_FIELD": "size"}


def lines(*chains):
    return make_layer("LineString", ZONE, [f"LineString{chain(placed(one))}" for one in chains])


@pytest.mark.parametrize(
    "text",
    [
        "2500; 1250.5",
        "2500, 1250,5",
        "2 500\r\n1 250,5\r\n",
        "0,25 га;1250,5 кв. м;",
        "0.2500 ha\t1250.5",
        "0,25га, 0,12505 ГА",
    ],
)
def test_ways_to_type_a_list(text):
    assert run("divideparcel", field(STRIP), AREAS=text).column("area_want") == [2500, 1250.5, None]


def test_a_table_with_an_empty_row_and_a_total():
    shares = table(["Пай 1", "", "Пай 2", "Разом"], ["0,5000", "", "2500 м²", "0,75"])
    outcome = run("divideparcel", field(STRIP), SHARE_UNIT=1, **shares)
    assert outcome.column("name") == ["Пай 1", "Пай 2", "Remainder"]
    assert outcome.column("area_grid") == approx([5000, 2500, 22500])
    assert "row of totals is left out" in outcome.log
    assert outcome.warnings.startswith("An empty row of the table is left out. Features: 1")


@pytest.mark.parametrize("label", ["Разом по полю", "Всього, га", "ИТОГО:"])
def test_subtotals_and_totals_under_longer_labels(label):
    names = ["A", "B", label, "ФГ «Разом»", label, label]
    outcome = run("divideparcel", field(STRIP), **table(names, [100, 200, 300, 400, 400, 700]))
    assert outcome.column("area_want") == [100, 200, 400, None]
    assert outcome.warnings == ""


def test_a_last_row_that_may_be_a_total_is_warned_of():
    outcome = run("divideparcel", field(STRIP), **table(["A", "B", ""], [2500, 3500, 6000]))
    assert "“Share 3”, is the sum of the rows next to it" in outcome.warnings


@pytest.mark.parametrize(
    ("text", "encoding", "area_field", "words"),
    [
        ("who;Площа, га\nA;1,2000\n", "utf-8", "га", "not split the columns"),
        ("who;size\nПай;2500\n", "cp1251", "size", "wrong encoding"),
        ("who;Площа\nA;2500\n", "cp1251", "Площа", "wrong encoding"),
    ],
)
def test_a_table_that_qgis_misreads_is_refused(text, encoding, area_field, words, tmp_path):
    path = tmp_path / "shares.csv"
    path.write_text(text, encoding)
    shares = {"SHARES": path, "SHARE_NAME_FIELD": "who", "SHARE_AREA_FIELD": area_field}
    assert words in refused("divideparcel", field(STRIP), **shares)


def test_new_corners_take_numbers_that_the_layer_has_not_used():
    shapes = [square(EAST, NORTH), square(EAST + 200, NORTH), square(EAST + 400, NORTH)]
    layer = make_layer(
        "Polygon", ZONE, shapes, corners=["1; 2; 3; 4", "5; 6; 7; 8", "9; 10; 11; 40"]
    )
    first_two = QgsProcessingFeatureSourceDefinition(layer.id(), featureLimit=2)
    QgsProject.instance().addMapLayer(layer)
    corners = run("divideparcel", first_two, COUNT=2).column("corners")
    QgsProject.instance().clear()
    numbers = [{int(name) for name in text.split(";")} for text in corners]
    assert numbers[0] | numbers[1] == {1, 2, 3, 4, 41, 42}
    assert numbers[2] | numbers[3] == {5, 6, 7, 8, 43, 44}


@pytest.mark.parametrize(("side", "is_told"), [(100.002, False), (100.003, True)])
def test_rounding_that_changes_the_parcels_square_metre_is_told(side, is_told):
    """The squares have 10 000.4 and 10 000.6 m², and both are rounded to one of 10 000."""
    parcel = make_layer("Polygon", ZONE, [square(EAST, NORTH, side)])
    outcome = run("divideparcel", parcel, AREAS="1200", ROUND_OLD=True)
    assert ("changes its area" in outcome.warnings) == is_told


def test_a_total_that_disagrees_is_warned_of():
    outcome = run("divideparcel", field(STRIP), **table(["A", "Total"], [5000, 7500]))
    assert "total of 7500 m², but its rows add up to 5000 m²" in outcome.warnings


def test_hectares_taken_for_square_metres_are_warned_of():
    outcome = run("divideparcel", field(STRIP), AREAS="1,5", BEARING="45")
    assert "If they are hectares" in outcome.warnings


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "Give the shares"),
        ({"AREAS": "100", "COUNT": 2}, "more than one way"),
        ({"AREAS": " ; "}, "list of shares is empty"),
        ({"AREAS": "1000,2000"}, "not clear what area “1000,2000” is"),
        ({"AREAS": "0,2500"}, "not clear what area “0,2500” is"),
        ({"AREAS": "1; 1; 0,5 га"}, "not clear what area “1” is"),
        ({"AREAS": "0,25"}, "Share 1: “0,25” is under 1 m². If it is hectares"),
        ({"AREAS": "100; 1:3"}, "Share 2: “1:3” is not an area"),
        ({"AREAS": "-100"}, "“-100” is not an area"),
        ({"AREAS": "2 га; 10001"}, "1.00 m² more than the parcel's 30000.00 m². Reduce"),
        (
            {"AREAS": "2 га; 9900", "ROAD": 4},
            "With the roads between them, the shares need at least 300.00",
        ),
        ({"AREAS": "5000; 1; 1; 1; 1", "DECIMALS": 0}, "from the start is too narrow"),
        ({"COUNT": 1}, "give 2 or more"),
        ({"COUNT": 10_001}, "the limit is 10000"),
        ({"COUNT": 4, "ROAD": 100}, "no way to cut 4 parts"),
        ({"COUNT": 2, "DECIMALS": 7}, "give 0 to 6"),
        ({"COUNT": 2, "BEARING": "north"}, "is not an angle"),
    ],
)
def test_refused_parameters(parameters, words):
    assert words in refused("divideparcel", field(STRIP), **parameters)


def test_refused_tables():
    lacking = table(["A", "B"], ["100", ""])
    assert "B: no area is given" in refused("divideparcel", field(STRIP), **lacking)
    no_field = refused("divideparcel", field(STRIP), SHARES=lacking["SHARES"])
    assert "Choose the field for “Field with the share's area”" in no_field


@pytest.mark.parametrize(
    ("chains", "parameters", "words"),
    [
        ([[(0, 0), (0, 1)]], {"BEARING": "0"}, "Both a bearing and a guide"),
        ([[(0, 0), (0, 1)]] * 2, {}, "its layer gives 2"),
        ([[*STRIP, (0, 0)]], {}, "gives no direction"),
    ],
)
def test_refused_guides(chains, parameters, words):
    assert words in refused(
        "divideparcel", field(STRIP), COUNT=2, GUIDE=lines(*chains), **parameters
    )


@pytest.mark.parametrize(
    ("weights", "words"),
    [
        ([(box(0, 0, 200, 100), 1.0)], "leave 10000 m² of the parcel with no weight"),
        ([(box(900, 0, 950, 100), 1.0)], "leave 30000 m² of the parcel with no weight"),
        ([(STRIP, 1.0), (box(0, 0, 10, 10), 2.0)], "overlap on 100 m²"),
        ([(STRIP, "good")], "On 30000 m² of the parcel the weight is “good”"),
        ([(STRIP, -1.0)], "the weight is “-1”"),
        ([(STRIP, 0.0)], "have the weight 0"),
    ],
)
def test_refused_soils(weights, words):
    assert words in refused("divideparcel", field(STRIP), COUNT=2, **soils(*weights))


def test_slivers_between_soils_are_warned_of():
    weights = soils((box(0, 0, 100, 100), 1.0), (box(100.02, 0, 300, 100), 1.0))
    outcome = run("divideparcel", field(STRIP), COUNT=2, **weights)
    assert "2.0 m² of the parcel are not counted" in outcome.warnings
    assert outcome.column("area_wtd") == approx([14999, 14999])


@pytest.mark.parametrize(
    ("kind", "crs", "shapes", "words"),
    [
        ("Polygon", "EPSG:4326", [square(31, 49, 0.01)], "in degrees.*“Coordinate system”"),
        ("Polygon", "", [square(31, 49, 0.01)], "look like degrees"),
        ("Polygon", "EPSG:2263", [square(1e6, 2e5)], "not the metre"),
        ("Polygon", "EPSG:3857", [square(3.5e6, 6.3e6)], "distorts areas.*Reproject"),
        ("Polygon", ZONE, [polygon(placed(BOW_TIE))], "crosses itself.*Fix geometries"),
        ("Polygon", ZONE, [], "no parcel to divide"),
        (
            "CurvePolygon",
            ZONE,
            [f"CurvePolygon(CircularString{chain(placed([(0, 0), (50, 0), (0, 0)]))})"],
            "has arcs.*Segmentize",
        ),
    ],
)
def test_refused_parcels(kind, crs, shapes, words, tmp_path):
    output = tmp_path / "parts.gpkg"
    message = refused("divideparcel", make_layer(kind, crs, shapes), COUNT=2, OUTPUT=output)
    assert re.search(words, message)
    assert not output.exists()


def test_no_system_has_no_ellipsoid():
    assert "Assign their system" in refused("divideparcel", field(STRIP, crs=""), COUNT=2, AREA=1)


def test_among_several_parcels_one_that_cannot_be_divided_is_kept_whole():
    shapes = [polygon(placed(BOW_TIE)), square(EAST, NORTH), square(EAST, NORTH, 10), None]
    layer = make_layer("Polygon", ZONE, shapes, name=["A", "B", "C", "D"])
    outcome = run("divideparcel", layer, AREAS="2500")
    assert outcome.column("parcel") == ["A", "B", "B", "C", "D"]
    assert outcome.column("area_grid") == [None, approx(2500), approx(7500), None, None]
    assert outcome.geometries[3].area() == approx(100)
    assert "2400.00 m² more than the parcel's" in outcome.rows[3]["part_note"]
    assert "Each of the 4 parcels gets all the shares" in outcome.warnings


def test_heights_are_said_to_be_dropped():
    layer = make_layer("PolygonZ", ZONE, [polygon([(x, y, 120) for x, y in placed(STRIP)])])
    assert "do not keep the heights" in run("divideparcel", layer, COUNT=2).warnings
