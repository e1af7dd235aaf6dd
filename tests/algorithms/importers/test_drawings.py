"""DXF, KML and KMZ as catalogues."""

import math

import pytest
from containers import (
    RING,
    RING_AREA,
    block,
    dxf,
    entity,
    hatch,
    kml,
    kml_polygon,
    placemark,
    polyline,
    positions,
    zipped,
)
from pyproj import Geod
from pytest import approx

from support import CASES, refused, run

X, Y = 5562000, 3351000
DEGREES = [(50.27, 30.21), (50.28, 30.21), (50.28, 30.22), (50.27, 30.22)]
DEGREES_HOLE = [(50.274, 30.214), (50.276, 30.214), (50.276, 30.216)]


def square(north=0, east=0, size=100):
    """Anticlockwise, from the south-west corner."""
    offsets = [(0, 0), (0, size), (size, size), (size, 0)]
    return [(X + north + up, Y + east + right) for up, right in offsets]


def segment(chord, bulge):
    """The area between an arc and its chord, R²(θ − sin θ)/2."""
    sweep = 4 * math.atan(bulge)
    return (chord / 2 / math.sin(sweep / 2)) ** 2 * (sweep - math.sin(sweep)) / 2


def text(words, at, layer="0"):
    return entity("TEXT", (40, 2), (1, words), at=at, layer=layer)


def line(start, end):
    return entity("LINE", (11, end[1]), (21, end[0]), at=start)


def areas(outcome):
    """Along the arcs, and near the origin, where QGIS keeps all the digits."""
    shapes = outcome.geometries
    for shape in shapes:
        start = shape.vertexAt(0)
        shape.translate(-start.x(), -start.y())
    return [shape.constGet().area() for shape in shapes]


@pytest.fixture
def drawn(file):
    def read(*entities, encoding="utf-8", blocks="", **parameters):
        parameters = {"CRS": "EPSG:7827", "GEOMETRY": 1, **parameters}
        return run("importcatalogue", file(dxf(*entities, blocks=blocks), encoding), **parameters)

    return read


def test_dxf_polyline():
    outcome = run("importcatalogue", CASES / "parcel.dxf", CRS="EPSG:7827", GEOMETRY=1)
    assert (areas(outcome), outcome.warnings) == (approx([RING_AREA], abs=0.005), "")
    assert outcome.points[:4, ::-1].tolist() == list(map(list, RING))


@pytest.mark.parametrize("old", [False, True])
@pytest.mark.parametrize(("side", "bulge"), [(0, 1), (1, -0.3), (3, 0.5), (2, 0.002)])
def test_arcs_are_kept(side, bulge, old, drawn):
    outcome = drawn(polyline(square(), bulges={side: bulge}, old=old))
    assert areas(outcome) == approx([10_000 + segment(100, bulge)], abs=0.01)
    assert (outcome.row["points"], outcome.warnings) == (4, "")


def test_mirrored_polyline_keeps_its_place_and_its_arcs_side(drawn):
    underside = [(north, -east) for north, east in square()]
    normal = (210, 0), (220, 0), (230, -1)
    outcome = drawn(polyline(underside, *normal, bulges={0: -1}))
    assert areas(outcome) == approx([10_000 + segment(100, 1)], abs=0.01)
    assert outcome.geometries[0].boundingBox().xMinimum() == approx(Y)


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 1, 0, 2), (2, 3, 1, 0)])
def test_separate_lines_and_an_arc_close_a_ring(order, drawn):
    a, b, c, d = square()
    arc = entity("ARC", (40, 50), (50, 180), (51, 0), at=(X, Y + 50))
    pieces = [arc, line(c, b), line(c, d), line(d, a)]
    outcome = drawn(*(pieces[at] for at in order))
    assert areas(outcome) == approx([10_000 + math.pi * 50**2 / 2], abs=0.01)
    assert outcome.warnings == ""


def test_hatch_gives_holes_and_its_outlines_are_not_repeated(drawn):
    rings = square(), square(10, 10, 20)
    outcome = drawn(hatch(*rings))
    assert (areas(outcome), outcome.warnings) == ([9600], "")
    outcome = drawn(polyline(rings[0], layer="Межа"), hatch(*rings))
    assert (areas(outcome), outcome.warnings) == ([9600], "")
    outcome = drawn(*map(polyline, rings), hatch(*rings))  # the drawn ring may be a house
    assert areas(outcome) == [9600]
    assert "taken for its hole. If it is not one" in outcome.warnings


def test_one_hatch_over_two_parcels(drawn):
    rings = square(), square(0, 200, 50)
    names = text("А", (X + 50, Y + 50)), text("Б", (X + 20, Y + 220))
    outcome = drawn(*map(polyline, rings), hatch(*rings), *names)
    assert (areas(outcome), outcome.column("parcel")) == ([10_000, 2500], ["А", "Б"])
    assert outcome.warnings == ""


def test_hatch_round_a_house_makes_no_hole(drawn):
    yard, house = square(), square(20, 20, 10)
    entities = polyline(yard, layer="Межа"), polyline(house, layer="Дім"), hatch(yard, house)
    assert areas(drawn(*entities)) == [10_000, 100]
    outcome = drawn(*entities, SHEET="Межа")
    assert (areas(outcome), outcome.warnings) == ([10_000], "")


@pytest.mark.parametrize(
    "other",
    [hatch(square()), polyline(square()[::-1]), polyline(square(200), (60, 1))],
    ids=range(3),
)
def test_fill_copy_and_invisible_outline_are_no_parcels(other, drawn):
    sides = map(line, square(), [*square()[1:], square()[0]])
    outcome = drawn(*sides, other)
    assert (areas(outcome), outcome.warnings) == ([10_000], "")


@pytest.mark.parametrize(("north", "is_warned_of"), [(0, False), (300, True)])
def test_curved_hatch_is_harmless_only_on_its_outline(north, is_warned_of, drawn):
    ring = [(92, 2), (72, 1), (73, 1), (93, 4)]
    for (x, y), bulge in zip(square(north), (0, 0.5, 0, 0)):
        ring += [(10, y), (20, x), (42, bulge)]
    fill = entity("HATCH", (2, "SOLID"), (70, 1), (91, 1), *ring, (97, 0), at=(0, 0))
    outcome = drawn(polyline(square(), bulges={1: 0.5}), fill)
    assert len(outcome.rows) == 1
    assert ("not read: HATCH 1" in outcome.warnings) == is_warned_of


@pytest.mark.parametrize(("size", "scale", "is_warned_of"), [(100, 1, 1), (1, 50, 1), (1, 1, 0)])
def test_block_is_told_from_a_symbol_by_its_size(size, scale, is_warned_of, drawn):
    inserts = (entity("INSERT", (2, "A"), (41, scale), at=(X + 500, Y + east)) for east in (0, 500))
    outcome = drawn(polyline(square()), *inserts, blocks=block("A", line((0, 0), (size, size))))
    assert ("not read: INSERT 2" in outcome.warnings) == is_warned_of


def test_corners_drawn_as_points_beside_a_frame_or_a_stroke(drawn):
    corners = [entity("POINT", at=corner) for corner in square()]
    framed = drawn(*corners, polyline(square(-50, -50, 300)))
    assert "none is a corner of an outline" in framed.warnings
    outcome = drawn(*corners, line((X - 10, Y), (X - 10, Y + 50)))
    assert areas(outcome) == [10_000]
    assert "Open lines are left out" in outcome.warnings


def test_corners_number_does_not_name_the_parcel(drawn):
    numbers = [text(str(n), (x + 1, y + 1)) for n, (x, y) in enumerate(square(), 1)]
    assert not drawn(polyline(square()), *numbers).row["parcel"]
    assert drawn(polyline(square()), text("7", (X + 40, Y + 30))).row["parcel"] == "7"


def test_inner_ring_is_a_hole_only_on_the_same_layer_and_unnamed(drawn):
    outer, inner = polyline(square()), square(10, 10, 20)
    outcome = drawn(polyline(inner), outer)
    assert areas(outcome) == [9600]
    assert "taken for its hole. If it is not one" in outcome.warnings
    assert areas(drawn(outer, polyline(inner, layer="Будівлі"))) == [10_000, 400]
    assert areas(drawn(outer, polyline(inner), text("Б", (X + 20, Y + 20)))) == [10_000, 400]
    assert areas(drawn(outer, polyline(inner), polyline(square(10, 30, 20)))) == [10_000, 400, 400]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251"])
def test_texts_name_the_parcels(encoding, drawn):
    outcome = drawn(
        *(polyline(square(east=east)) for east in (0, 100, 200)),
        text("Сад", (X + 50, Y + 50), "Підписи"),
        text("100.00", (X + 2, Y + 50)),
        text("3222486200:03:001:0007", (X + 50, Y + 150)),
        text("рілля", (X + 40, Y + 150)),
        text(r"\U+0421ад", (X + 50, Y + 250)),
        encoding=encoding,
    )
    assert outcome.column("parcel") == ["Сад", "3222486200:03:001:0007", "Сад #14"]


def test_points_and_blocks(drawn):
    a, b, *_ = square()
    mark = entity("INSERT", (66, 1), (2, "PIKET"), (30, 101.5), at=b, layer="Знаки")
    mark += entity("ATTRIB", (2, "ELEV"), (1, "101.5"), at=b)
    mark += entity("ATTRIB", (2, "NUM"), (1, "н2"), at=b) + entity("SEQEND")
    entities = entity("POINT", (30, 0), at=a), text("н1", a), mark
    outcome = drawn(*entities, GEOMETRY=0)
    values = [[row[key] for key in ("point", "y_east", "height", "code")] for row in outcome.rows]
    assert values == [["н1", Y, None, "0"], ["н2", Y + 100, 101.5, "Знаки"]]
    assert drawn(*entities, polyline(square())).row["corners"] == "н1; н2; 3; 4"


def test_block_that_only_groups_a_parcel_is_read_once(drawn):
    insert = entity("INSERT", (2, "a"), at=(0, 0), layer="Межа")
    blocks = block("A", polyline(square()), text("Сад", (X + 50, Y + 150)), insert)
    outcome = drawn(insert, insert, blocks=blocks, SHEET="Межа")
    assert (areas(outcome), outcome.row["parcel"], outcome.warnings) == ([10_000], "Сад", "")


def test_hole_in_a_block_that_another_parcel_fills(drawn):
    inner = polyline(square(10, 10, 20))
    blocks = block("A", polyline(square()), inner) + block("B", inner)
    inserts = (entity("INSERT", (2, name), at=(0, 0)) for name in "AB")
    assert areas(drawn(*inserts, blocks=blocks)) == [9600, 400]


def test_polygons_of_one_placemark_are_one_parcel(file):
    beside = [(latitude + 0.1, longitude) for latitude, longitude in DEGREES]
    both = f"<MultiGeometry>{kml_polygon(DEGREES)}{kml_polygon(beside)}</MultiGeometry>"
    outcome = run("importcatalogue", file(kml(placemark("А", both))), GEOMETRY=1)
    assert (areas(outcome), outcome.warnings) == (approx([2e-4]), "")


@pytest.mark.parametrize("change", [(10, 5), (41, 2), (42, -1), (50, 90)])
def test_moved_block_with_an_outline_is_warned_of(change, drawn):
    insert = entity("INSERT", (2, "A"), change)
    outcome = drawn(polyline(square()), insert, blocks=block("A", polyline(square(200, size=9))))
    assert areas(outcome) == [10_000]
    assert "not read: INSERT 1." in outcome.warnings


def test_what_is_left_out_is_named(drawn):
    entities = [
        polyline(square(), layer="Межа"),
        polyline(square(200)[:3], closed=False, layer="Дорога"),
        entity("CIRCLE", (40, 5), at=(X, Y), layer="Дорога"),
        entity("DIMENSION", layer="Межа"),
        polyline(square(400), (67, 1)),  # on a paper layout
    ]
    outcome = drawn(*entities)
    assert areas(outcome) == [10_000]
    assert "Open lines are left out" in outcome.warnings
    assert "not read: CIRCLE 1." in outcome.warnings
    assert "left out: DIMENSION 1." in outcome.log
    assert drawn(*entities, SHEET="межа").warnings == ""
    assert [shape.length() for shape in drawn(*entities, GEOMETRY=2).geometries] == [400, 200]


def test_lone_open_polyline_is_closed_with_a_warning(drawn):
    outcome = drawn(polyline(square(), closed=False, bulges={3: 1}))
    assert areas(outcome) == [10_000]
    assert "is open" in outcome.warnings


@pytest.mark.parametrize(
    ("content", "sheet", "words"),
    [
        (dxf(polyline(RING)).replace(".47", ",47"), "", "line 22 of its text has “5562361,47”"),
        (dxf(polyline(RING))[:-40], "", "cut short"),
        (dxf(entity("SPLINE")), "", "not read: SPLINE 1"),
        (dxf(entity("INSERT", (2, "PLAN"), at=(0, 0))), "", "explode it"),
        (dxf(polyline(RING, layer="Межа")), "Сад", "Its layers: Межа."),
        (kml(placemark("А", kml_polygon(DEGREES))).replace("50.28", "50.2B"), "", "30.21,50.2B"),
        (kml(placemark("А", kml_polygon(DEGREES)))[:-9], "", "not well-formed"),
        (kml().replace("<kml", "<!DOCTYPE kml><kml"), "", "DTD"),
        (kml(), "", "no point, line or polygon"),
    ],
    ids=range(9),
)
def test_bad_drawing_is_refused(content, sheet, words, file):
    assert words in refused("importcatalogue", file(content), GEOMETRY=1, SHEET=sheet)


@pytest.mark.parametrize("crs", [None, "EPSG:4326", "EPSG:4284", "EPSG:7827"])
def test_kml_is_in_wgs_84_whatever_is_chosen(crs):
    outcome = run("importcatalogue", CASES / "parcel.kml", CRS=crs, GEOMETRY=1)
    area, _ = Geod(ellps="WGS84").polygon_area_perimeter(*outcome.points.T)
    assert abs(area) == approx(2671.91, abs=0.005)
    assert (outcome.layer.crs().authid(), outcome.row["parcel"]) == ("EPSG:4326", "П1")
    if crs in (None, "EPSG:4326"):
        assert outcome.warnings == ""
    else:
        assert "is not used, since a KML file" in outcome.warnings


def test_kml_keeps_order_names_and_holes(file):
    pin = f"<Point>{positions(DEGREES[:1])}</Point>"
    ring = [(lat + 0.1, lon) for lat, lon in (*DEGREES, DEGREES[0])]
    content = kml(
        placemark(
            "Поле", f"<MultiGeometry>{pin}{kml_polygon(DEGREES, DEGREES_HOLE)}</MultiGeometry>"
        ),
        f"<Folder><name>Інші</name>{placemark('Поле', f'<LinearRing>{positions(ring)}</LinearRing>')}",
        placemark("н1", pin) + "</Folder>",
    )
    spaced = content.replace(",", ", ")
    prefixed = content.replace("</", "\0").replace("<", "<k:").replace("\0", "</k:")
    for variant in (content, spaced, prefixed.replace("<k:?", "<?")):
        outcome = run("importcatalogue", file(variant), GEOMETRY=1)
        assert areas(outcome) == approx([1e-4 - 2e-6, 1e-4])
        assert (outcome.column("parcel"), outcome.warnings) == (["Поле", "Поле #12"], "")
        assert outcome.rows[0]["corners"].startswith("н1; 2")


def test_kml_with_a_comment_cdata_and_two_rings_in_one_boundary(file):
    second = [(latitude + 0.003, longitude) for latitude, longitude in DEGREES_HOLE]
    polygon = kml_polygon(DEGREES, DEGREES_HOLE, second)
    polygon = polygon.replace("</innerBoundaryIs><innerBoundaryIs>", "")
    content = kml(placemark("<![CDATA[А & Б]]>", polygon)).replace("<kml", "<!-- a -> b --><kml")
    outcome = run("importcatalogue", file(content), GEOMETRY=1)
    assert areas(outcome) == approx([1e-4 - 4e-6])
    assert (outcome.row["parcel"], outcome.warnings) == ("А & Б", "")


@pytest.mark.parametrize(
    ("name", "description"),
    [
        ("Город {} га", ""),
        ("Поле {} га", ""),
        ("Город", "Площа {} га"),
        ("", "{} га"),
        ("7", "Біля ставу<br/>Площа: <b>{}</b> га<br/>Садок 0,5 га"),
        ("Город", "<![CDATA[<table><tr>\n<td>Площа, га</td>\n<td>{}</td></tr></table>]]>"),
    ],
)
def test_area_that_a_placemark_states_is_checked(file, name, description):
    latitudes, longitudes = zip(*DEGREES)
    area = abs(Geod(ellps="WGS84").polygon_area_perimeter(longitudes, latitudes)[0]) / 1e4
    west, east = (
        placemark("Луг", kml_polygon([(lat, lon + step) for lat, lon in DEGREES]))
        for step in (-1, 1)
    )
    for stated in (round(area, 4), 70.5):
        body = f"<description>{description.format(stated)}</description>{kml_polygon(DEGREES)}"
        own = placemark(name.format(stated), body)
        outcome = run("importcatalogue", file(kml(west, own, east)), GEOMETRY=1)
        assert outcome.column("area_doc") == [None, approx(stated), None]
        assert outcome.column("parcel")[1] == (name.format(stated) or "2")
        if stated == 70.5:
            assert "Line 7 states an area of 70.5 ha" in outcome.warnings
        else:
            assert outcome.warnings == ""


@pytest.mark.parametrize(
    ("name", "description"),
    [
        ("Area 1", ""),
        ("пл. Ринок 5", ""),
        ("А", "Площа Ринок, 12"),
        ("А", "Адреса: площа Ринок, 12"),
        ("А", "Survey area, visited 12.05.2023"),
        ("А", "Area: 1.97 acres"),
    ],
)
def test_placemarks_number_with_no_unit_is_no_area(file, name, description):
    body = f"<description>{description}</description>{kml_polygon(DEGREES)}"
    outcome = run("importcatalogue", file(kml(placemark(name, body))), GEOMETRY=1)
    assert (outcome.row["parcel"], outcome.row["area_doc"], outcome.warnings) == (name, None, "")


@pytest.mark.parametrize("description", ["Площа: 3670.", "area_m: 3670.5"])
def test_area_on_a_line_of_its_own_needs_no_unit(file, description):
    body = f"<description>{description}</description>{kml_polygon(DEGREES)}"
    outcome = run("importcatalogue", file(kml(placemark("А", body))), GEOMETRY=1)
    assert "states an area of 3670" in outcome.warnings


def test_area_that_a_gis_has_computed_is_not_stated(file):
    table = "<description><table><tr><td>AREA</td><td>0.0001</td></tr></table></description>"
    path = file(kml(placemark("А", table + kml_polygon(DEGREES))))
    outcome = run("importcatalogue", path, GEOMETRY=1)
    assert (outcome.row["area_doc"], outcome.warnings) == (None, "")


def test_kml_ring_that_is_lost_is_warned_of(file):
    content = kml(placemark("А", kml_polygon(DEGREES, DEGREES_HOLE[:1])))
    assert "not read: А 1." in run("importcatalogue", file(content), GEOMETRY=1).warnings


def test_kml_pins_are_points_or_the_corners_of_one_parcel(file):
    pins = (placemark(f"т{n}", f"<Point>{positions([at])}</Point>") for n, at in enumerate(DEGREES))
    path = file(kml(*pins))
    assert run("importcatalogue", path).points[:, ::-1].tolist() == list(map(list, DEGREES))
    assert run("importcatalogue", path, GEOMETRY=1).row["corners"] == "т0; т1; т2; т3"


def test_link_to_another_file_is_named_and_not_followed(tmp_path):
    other = tmp_path / "other.kml"
    other.write_text(kml(placemark("Чуже", kml_polygon(DEGREES_HOLE))), "utf-8")
    link = f"<NetworkLink><Link><href>{other}</href></Link></NetworkLink>"
    own = kml(link, placemark("Своє", kml_polygon(DEGREES)))
    (tmp_path / "a.kmz").write_bytes(zipped({"doc.kml": own, "files/pin.png": b"\x89PNG"}))
    outcome = run("importcatalogue", tmp_path / "a.kmz", GEOMETRY=1)
    assert outcome.column("parcel") == ["Своє"]
    assert "not read: NetworkLink 1." in outcome.warnings


def test_kmz_that_begins_with_a_list_of_links(tmp_path):
    index = kml("<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>")
    members = {"doc.kml": index, "layers/a.kml": kml(placemark("А", kml_polygon(DEGREES)))}
    (tmp_path / "a.kmz").write_bytes(zipped(members))
    outcome = run("importcatalogue", tmp_path / "a.kmz", GEOMETRY=1)
    assert (outcome.row["parcel"], outcome.warnings) == ("А", "")
