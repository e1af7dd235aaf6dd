"""Common points as two lists, in degrees, and as the Georeferencer's file. PROJ gives the truth."""

import random
from zipfile import ZipFile

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from spheroid.algorithms.transformations.matching import loose_name
from support import CASES, make_layer, points, refused, run

# Points are north + i·east. The local system is turned and shifted against SK-63's zone.
LOCAL = np.array([2000 + 1000j, 2030.5 + 1400.25j, 2350.75 + 1380.5j, 2310.25 + 990.75j])
NAMES = ["p0", "p1", "p2", "p3"]
SITE = 2100 + 1100j


def in_zone(local):
    return 5_562_300 + 3_351_200j + (local - LOCAL[0]) * np.exp(0.026j)


def converted(places, source, target):
    to_target = pyproj.Transformer.from_crs(source, target, always_xy=True)
    east, north = to_target.transform(np.imag(places), np.real(places))
    return north + 1j * east


def on_wgs_84(degrees):
    """From SK-42 by EPSG:15865."""
    shift = pyproj.Transformer.from_pipeline("urn:ogc:def:coordinateOperation:EPSG::15865")
    latitude, longitude = shift.transform(degrees.real, degrees.imag)
    return latitude + 1j * longitude


ZONE = in_zone(LOCAL)
DEGREES = converted(ZONE, 7827, 4284)


def rows(*columns, separator=",", decimals=9):
    """A text of columns. One of complex numbers gives two, north and then east."""

    def cells(value):
        if isinstance(value, str):
            return [value]
        return [
            f"{part:.{decimals if abs(part) < 90 else 4}f}" for part in (value.real, value.imag)
        ]

    return "\n".join(separator.join(c for v in row for c in cells(v)) for row in zip(*columns))


@pytest.fixture
def save(tmp_path):
    def save(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return save


def layer_at(place, crs=""):
    return points(crs, (place.imag, place.real))


def fit(layer=None, check=run, **settings):
    return check(
        "fitcommonpoints", layer or layer_at(SITE), **{"TARGET_CRS": "EPSG:7827", **settings}
    )


def assert_at(outcome, place=None, note=""):
    place = in_zone(SITE) if place is None else place
    assert outcome.points[0] == approx((place.imag, place.real), abs=0.002, rel=0), note


def history(outcome):
    return " ".join(outcome.layer.metadata().history())


@pytest.mark.parametrize(
    "files",
    [
        {"POINTS": "common_points_degrees.csv"},
        {"POINTS": "common_points.points"},
        {"POINTS": "list_old.csv", "SECOND_LIST": "list_new.csv"},
    ],
    ids=["degrees", "georeferencer", "two lists"],
)
def test_each_form_is_fitted_and_named_in_the_report_and_the_origin(files, tmp_path):
    report = tmp_path / "r.html"
    outcome = fit(**{key: CASES / name for key, name in files.items()}, REPORT=report)
    assert_at(outcome, 5_562_397.348 + 3_351_302.583j)
    for name in files.values():
        assert name in history(outcome) and name in report.read_text("utf-8")
    assert str(CASES) not in history(outcome)
    if "degrees" in files["POINTS"]:
        assert "120 m" in outcome.warnings and "120 m" in report.read_text("utf-8")
        assert "taken to be on Pulkovo 1942" in history(outcome)
    else:
        assert outcome.warnings == ""


def test_named_datum_is_quiet():
    outcome = fit(POINTS=CASES / "common_points_degrees.csv", TO_CRS="EPSG:4284")
    assert outcome.warnings == ""
    assert "converted from Pulkovo 1942" in history(outcome)


def test_degrees_from_gnss_go_through_a_datum_operation(save):
    table = save("a.csv", "name,x,y,B,L\n" + rows(NAMES, LOCAL, on_wgs_84(DEGREES)))
    outcome = fit(POINTS=table, TO_CRS="EPSG:4326", OPERATION="EPSG:15865", METHOD=1)
    # Heights are taken for 0 on either ellipsoid, which is worth some millimetres.
    assert outcome.points[0] == approx((in_zone(SITE).imag, in_zone(SITE).real), abs=0.005, rel=0)
    assert "EPSG:15865" in history(outcome)
    assert "largest error of a move in metres: 4.500" in history(outcome)
    assert outcome.warnings == ""


def test_saved_field_warns_of_the_error_that_it_does_not_record(save, tmp_path):
    table = save("a.csv", rows(NAMES, ZONE, on_wgs_84(DEGREES)))
    outcome = fit(
        layer_at(in_zone(SITE), 7827),
        POINTS=table,
        TO_CRS="EPSG:4326",
        OPERATION="EPSG:5840",
        TARGET_CRS="EPSG:5564",
        METHOD=2,
        FIELD=tmp_path / "f.json",
    )
    assert "good to 1 m" in outcome.warnings


def test_titles_that_name_gnss_are_not_overruled(save):
    table = save("a.csv", "name,x,y,lat_wgs84,lon_wgs84\n" + rows(NAMES, LOCAL, DEGREES))
    assert "come from GNSS" in fit(POINTS=table, check=refused)
    outcome = fit(POINTS=table, TARGET_CRS="EPSG:32636")
    assert "datum" not in outcome.warnings
    assert_at(outcome, converted(converted(in_zone(SITE), 7827, 4284), 4326, 32636))


@pytest.mark.parametrize("form", ["table", "lists", "both in degrees"])
def test_old_side_in_degrees(form, save):
    new = converted(DEGREES, 5561, 5564) + (1.5 - 2j)
    if form == "lists":
        files = {
            "POINTS": save("a.txt", rows(NAMES, DEGREES)),
            "SECOND_LIST": save("b.txt", rows(NAMES, new)),
        }
    elif form == "table":
        files = {"POINTS": save("a.txt", rows(NAMES, new, DEGREES))}
    else:
        files = {"POINTS": save("a.txt", rows(NAMES, DEGREES, converted(new, 5564, 5561)))}
    outcome = fit(layer_at(ZONE[1], 7827), TARGET_CRS="EPSG:5564", **files)
    assert_at(outcome, new[1])
    assert "old coordinates: Degrees, which were taken to be on Pulkovo 1942" in outcome.log


def sexagesimal(degrees, form):
    units = round(degrees * 3600e5)
    return form.format(units // 360_000_000, units // 6_000_000 % 60, units % 6_000_000 / 1e5)


def angle_cells(rng, separator):
    """A way to write angles, as the cells of a latitude and of a longitude, and their count."""
    forms = ["{}°{:02}′{:08.5f}″", "{} {:02} {:08.5f}", "{}-{:02}-{:08.5f}", None]
    parted = separator.join(["{}", "{}", "{:.5f}"])
    form = rng.choice([*forms, parted])

    def write(value):
        return f"{value:.9f}" if form is None else sexagesimal(value, form)

    return write, 3 if form == parted and separator != " " else 1


def random_site(rng):
    ring = np.exp(2j * np.pi * np.arange(count := rng.randint(4, 9)) / count)
    return SITE + np.round(ring * [rng.uniform(200, 900) for _ in ring], 3)


@pytest.mark.parametrize("seed", range(30))
def test_any_table_with_degrees(seed, save):
    rng = random.Random(seed)
    local = random_site(rng)
    degrees = converted(in_zone(local), 7827, 4284)
    separator = rng.choice([";", "\t", ",", " "])
    write, span = angle_cells(rng, separator)
    filler = separator * (span - 1)
    latitude, longitude = rng.choice([("B", "L"), ("lat", "lon"), ("Широта", "Довгота")])
    angles = [
        (latitude + filler, list(map(write, degrees.real))),
        (longitude + filler, list(map(write, degrees.imag))),
    ]
    plane = [("X", [f"{v:.3f}" for v in local.real]), ("Y", [f"{v:.3f}" for v in local.imag])]
    blocks = [plane, angles[:: rng.choice([1, -1])]]
    for block in blocks:
        if rng.random() < 0.5:
            block.append(("H", [f"{rng.uniform(140, 150):.3f}" for _ in local]))
    rng.shuffle(blocks)
    names = [f"{rng.choice(['', 'пп'])}{k + 1}" for k in range(len(local))]
    titles, columns = zip(("Пункт", names), *blocks[0], *blocks[1])
    text = rows(*columns, separator=separator)
    if separator != "," and rng.random() < 0.5:
        text = text.replace(".", ",")
    if rng.random() < 0.5:
        text = f"{separator.join(titles)}\n{text}"
    outcome = fit(POINTS=save("a.txt", text), TO_CRS="EPSG:4284")
    assert_at(outcome, note=text)
    assert f"Common points: {len(local)}." in outcome.log


def misspelt(rng, name):
    return rng.choice(
        [
            name,
            name.upper(),
            name.replace("р", "p"),
            name.replace("р", "р-"),
            name.replace("р", "Р.0"),
        ]
    )


@pytest.mark.parametrize("seed", range(30))
def test_any_two_lists(seed, save):
    rng = random.Random(seed)
    local = random_site(rng)
    names = [f"р{number}" for number in rng.sample(range(1, 99), len(local))]
    separator = rng.choice([";", "\t", ",", " "])
    spare = SITE + 5 + 5j
    old = rows([*names, "зайвий"], [*local, spare], separator=separator)
    known = in_zone(local)
    titles = "X", "Y"
    columns = [[f"{v:.4f}" for v in part] for part in (known.real, known.imag)]
    settings = {}
    if rng.random() < 0.6:
        write, span = angle_cells(rng, separator)
        degrees = converted(known, 7827, 4284)
        titles = [title + separator * (span - 1) for title in "BL"]
        columns = [list(map(write, part)) for part in (degrees.real, degrees.imag)]
        settings = rng.choice([{}, {"TO_CRS": "EPSG:4284"}])
    step = rng.choice([1, -1])
    heights = [[f"{rng.uniform(140, 150):.3f}" for _ in local]] * rng.randint(0, 1)
    new_names = [misspelt(rng, name) for name in names]
    lines = rows(new_names, *columns[::step], *heights, separator=separator).split("\n")
    rng.shuffle(lines)
    header = [separator.join(["Пункт", *titles[::step], *"H" * len(heights)])] * rng.randint(0, 1)
    new = "\n".join(header + lines)
    outcome = fit(POINTS=save("a.txt", old, "cp1251"), SECOND_LIST=save("b.txt", new), **settings)
    assert_at(outcome, note=new)
    assert f"Common points: {len(local)}\n" in outcome.log
    assert "are not used: зайвий." in outcome.log


@pytest.mark.parametrize(
    ("first", "second", "is_same"),
    [
        ("Рп. 07", "pП7", True),
        ("ТК_12а", "TK12A", True),
        ("1'", "1’", True),
        ("1.2", "12", False),
        ("1.02", "1.2", False),
        ("1'", "1", False),
        ("10", "1", False),
        ("п1", "p1", False),
    ],
)
def test_loose_names(first, second, is_same):
    assert (loose_name(first) == loose_name(second)) == is_same


def test_every_row_of_two_lists_is_used_or_named(save, tmp_path):
    more = np.array([2100 + 1200j, 2200 + 1100j, 2250 + 1300j])
    names = ["1a", "1A", "p2", "p3", "twice", "twice", "here", ""]
    old = rows(names, [*LOCAL, *more, SITE])
    new_names = ["1A", "1a", "P 2", "p3", "p3", "twice", "there"]
    again = [ZONE[3] + 0.02, ZONE[3] - 0.02]
    new = rows(new_names, [ZONE[1], ZONE[0], ZONE[2], *again, *in_zone(more[:2])])
    report = tmp_path / "r.html"
    outcome = fit(
        POINTS=save("a.csv", "name,x,y\n" + old), SECOND_LIST=save("b.csv", new), REPORT=report
    )
    assert_at(outcome)
    for words in ("one: p2 = P 2.", "mean is used: p3."):
        assert words in outcome.log and words in report.read_text("utf-8")
    for words in ("left out: twice.", "not used: here.", "not used: there.", "not used: line 9."):
        assert words in outcome.warnings and words in report.read_text("utf-8")


def point_layer(crs, places, **fields):
    return points(crs, *zip(places.imag, places.real), **fields)


def test_lists_as_point_layers_in_their_own_systems():
    old = point_layer("", LOCAL, name=NAMES)
    new = point_layer(28406, converted(ZONE, 7827, 28406)[::-1], mark=NAMES[::-1])
    outcome = fit(POINTS=old, SECOND_LIST=new)
    assert_at(outcome)
    assert "named by the field “mark”" in outcome.log and "EPSG:28406" in history(outcome)
    assert outcome.warnings == ""


def test_list_as_a_table_with_angles_in_text(save):
    form = "{}°{:02}′{:08.5f}″"
    angles = {
        "first": [sexagesimal(value, form) for value in DEGREES.real],
        "second": [sexagesimal(value, form) for value in DEGREES.imag],
    }
    table = make_layer("None", "", [None] * 4, nr=[1, 2, 3, 4], **angles)
    settings = {"POINTS": save("a.csv", rows("1234", LOCAL)), "SECOND_LIST": table}
    assert "Field with the names in the second list" in fit(check=refused, **settings)
    assert_at(fit(**settings, SECOND_NAME="nr", SECOND_X="first", SECOND_Y="second"))


def test_list_in_a_workbook_with_a_chosen_column_of_names(save, tmp_path):
    text = save("b.csv", "name,old,N,E\n" + rows("abcd", NAMES, ZONE))
    gdal.VectorTranslate(str(tmp_path / "b.xlsx"), str(text), format="XLSX")
    settings = {"POINTS": save("a.csv", rows(NAMES, LOCAL)), "SECOND_LIST": tmp_path / "b.xlsx"}
    assert "share by name: 0" in fit(check=refused, **settings)
    assert_at(fit(**settings, SECOND_NAME="old"))


@pytest.mark.parametrize(("crs", "is_plane_read"), [(None, True), ("EPSG:4284", False)])
def test_list_with_both_metres_and_degrees(crs, is_plane_read, save):
    new = save(
        "b.csv", "Name,Northing,Easting,Latitude,Longitude\n" + rows(NAMES, ZONE + 1, DEGREES)
    )
    outcome = fit(POINTS=save("a.csv", rows(NAMES, LOCAL)), SECOND_LIST=new, TO_CRS=crs)
    assert_at(outcome, in_zone(SITE) + is_plane_read)


@pytest.mark.parametrize("header", ["", "name,x1,y1,x2,y2,B,L\n"])
def test_two_pairs_in_metres_come_before_degrees(header, save):
    assert_at(fit(POINTS=save("a.csv", header + rows(NAMES, LOCAL, ZONE, DEGREES + 0.001))))


@pytest.mark.parametrize("header", ["", "n,X,Y,sk63n,sk63e,B,L\n", "n,a,b,X,Y,B,L\n"])
@pytest.mark.parametrize("scale", [1, 1 / 0.3048, 50, 0.2])
def test_plane_pair_in_any_unit_comes_before_degrees(header, scale, save):
    table = save("a.csv", header + rows(NAMES, LOCAL * scale, ZONE, on_wgs_84(DEGREES)))
    assert_at(fit(layer_at(SITE * scale), POINTS=table))


@pytest.mark.parametrize("blunders", [[0, 50, 0, 70j], [0, 1000, 0, 0]])
def test_plane_pair_with_blunders_comes_before_degrees(blunders, save):
    table = save("a.csv", rows(NAMES, LOCAL + blunders, ZONE, DEGREES))
    assert "columns 2 and 3 for the layer, and 4 and 5 for the target" in fit(POINTS=table).log


HEIGHTS = (45.123456 + 70.234567j) + np.array([0, 2.5, 4.25, 1.5]) * (1 + 1j)


@pytest.mark.parametrize("header", ["", "n,X,Y,H,h,B,L\n"])
def test_two_heights_are_no_plane_pair(header, save):
    table = save("a.csv", header + rows(NAMES, LOCAL, HEIGHTS + 100 + 100j, DEGREES))
    assert_at(fit(POINTS=table, TO_CRS="EPSG:4284"))


@pytest.mark.parametrize("extra", [["12-05-20,10:15:20"] * 4, ["12N,4E"] * 4, HEIGHTS])
def test_cells_that_only_look_like_angles(extra, save):
    outcome = fit(POINTS=save("a.csv", rows(NAMES, LOCAL, ZONE, extra)))
    assert_at(outcome)
    assert not outcome.warnings


@pytest.mark.parametrize("header", ["", "n,X1,Y1,X2,Y2\n"])
@pytest.mark.parametrize("fields", [{}, {"FROM_X": "2", "FROM_Y": "3", "TO_X": "4", "TO_Y": "5"}])
def test_small_site_with_many_decimals_is_not_in_degrees(header, fields, save):
    site = LOCAL / 50
    table = save("a.csv", header + rows(NAMES, site, in_zone(site)))
    assert_at(fit(layer_at(site[0]), POINTS=table, **fields), in_zone(site[0]))


def test_metres_near_the_origin_of_a_site_are_not_degrees(save):
    system = "+proj=tmerc +lat_0=50.27 +lon_0=30.21 +ellps=krass"
    site = np.array([45 + 25j, 47.5 + 36.25j, 55.75 + 33.5j, 54.25 + 27.75j])
    known = converted(converted(site, system, "+proj=longlat +ellps=krass"), 4284, 7827)
    table = save("a.csv", "n,x1,y1,x2,y2\n" + rows(NAMES, site, known, decimals=3))
    assert_at(fit(layer_at(site[0], f"PROJ:{system}"), POINTS=table), known[0])


def test_projected_system_does_not_name_the_datum_of_degrees(save):
    body = rows(NAMES, LOCAL, DEGREES)
    table = save("a.csv", "n,X,Y,lat_wgs84,lon_wgs84\n" + body)
    assert "come from GNSS" in fit(POINTS=table, TO_CRS="EPSG:7827", check=refused)
    outcome = fit(POINTS=save("b.csv", "n,X,Y,B,L\n" + body), TO_CRS="EPSG:28406")
    assert_at(outcome)
    assert "120 m" in outcome.warnings and "taken to be on Pulkovo 1942" in history(outcome)


@pytest.mark.parametrize(
    "titles",
    [
        "source_x,source_y,map_x,map_y",
        "sourceX,sourceY,mapX,mapY",
        "start_x,start_y,end_x,end_y",
        "point_x,point_y,X,Y",
    ],
)
def test_table_with_the_titles_of_a_gis_may_have_x_north(titles, save):
    assert_at(fit(POINTS=save("a.csv", f"name,{titles}\n" + rows(NAMES, LOCAL, ZONE))))


@pytest.mark.parametrize(("header", "column"), [("", 3), ("name,Easting,Northing\n", 2)])
def test_order_that_two_points_cannot_show_is_warned_of(header, column, save):
    old = rows(NAMES[:2], LOCAL if header else east_first(LOCAL))
    new = header + rows(NAMES[:2], east_first(ZONE))
    outcome = fit(POINTS=save("a.txt", old), SECOND_LIST=save("b.txt", new))
    assert_at(outcome)
    assert f"cannot show it. Column {column} is taken" in outcome.warnings


@pytest.mark.parametrize("count", [2, 4])
@pytest.mark.parametrize("is_x_east", [True, False])
@pytest.mark.parametrize("titles", ["sourceX,sourceY,mapX,mapY", "map_x,map_y,pixel_x,pixel_y"])
def test_source_x_is_the_axis_that_map_x_is(titles, is_x_east, count, save):
    pairs = (ZONE, LOCAL) if titles.startswith("map") else (LOCAL, ZONE)
    body = rows(NAMES[:count], *(map(east_first, pairs) if is_x_east else pairs))
    outcome = fit(POINTS=save("a.csv", f"name,{titles}\n{body}"))
    assert_at(outcome)
    assert ("is taken for north" not in outcome.warnings) == is_x_east
    assert ("Two points cannot confirm" in outcome.warnings) == (count == 2)


@pytest.mark.parametrize(
    ("header", "new"), [("", DEGREES), ("n,X,Y,POINT_X,POINT_Y\n", ZONE)], ids=["degrees", "GIS"]
)
def test_two_points_keep_north_first_beside_east_first(header, new, save):
    outcome = fit(POINTS=save("a.csv", header + rows(NAMES[:2], LOCAL, east_first(new))))
    assert_at(outcome)
    assert "cannot show it. Column 2 is taken" in outcome.warnings


def test_like_titles_in_another_order_are_believed(save):
    old = save("a.csv", "n,POINT_X,POINT_Y\n" + rows(NAMES[:2], east_first(LOCAL)))
    new = save("b.csv", "n,POINT_Y,POINT_X\n" + rows(NAMES[:2], ZONE))
    outcome = fit(POINTS=old, SECOND_LIST=new)
    assert_at(outcome)
    assert "is taken for" not in outcome.warnings


STEEP = np.array([140.12 + 165.42j, 172.12 + 197.42j])


@pytest.mark.parametrize("header", ["", "n,N,E,H,h,lat,lon\n", "n,X,Y,a,c,B,L\n"])
@pytest.mark.parametrize("crs", [None, "EPSG:4284"])
def test_spare_columns_of_two_points_do_not_displace_degrees(header, crs, save):
    table = save("a.csv", header + rows(NAMES[:2], LOCAL, STEEP, DEGREES))
    assert_at(fit(POINTS=table, TO_CRS=crs))


@pytest.mark.parametrize("titles", ["H,h", "Az,Dist"])
def test_titled_columns_are_no_pair_beside_one_that_fits_the_target(titles, save):
    table = save("a.csv", f"n,N,E,{titles},lat,lon\n" + rows(NAMES, ZONE, STEEP, DEGREES))
    assert_at(fit(layer_at(ZONE[0], 7827), POINTS=table), ZONE[0])


def test_row_that_may_hide_a_point_is_named(save):
    new = save("b.csv", rows(NAMES, ZONE, separator=";") + "\nStation: T1;;;5562465.46 3351394.65")
    outcome = fit(POINTS=save("a.csv", rows(NAMES, LOCAL)), SECOND_LIST=new)
    assert "not read as points. Lines: 5." in outcome.warnings


def test_list_in_a_word_document(save, tmp_path):
    cell = "<w:tc><w:p><w:r><w:t>{}</w:t></w:r></w:p></w:tc>"
    lines = ["Пункт,X,Y", *rows(NAMES, ZONE).splitlines()]
    table = "".join(f"<w:tr>{''.join(map(cell.format, line.split(',')))}</w:tr>" for line in lines)
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    with ZipFile(tmp_path / "b.docx", "w") as document:
        document.writestr(
            "word/document.xml",
            f'<w:document xmlns:w="{namespace}"><w:body><w:tbl>{table}</w:tbl></w:body></w:document>',
        )
    assert_at(fit(POINTS=save("a.csv", rows(NAMES, LOCAL)), SECOND_LIST=tmp_path / "b.docx"))


def test_exchanged_lists_are_refused():
    files = {"POINTS": CASES / "list_new.csv", "SECOND_LIST": CASES / "list_old.csv"}
    assert "exchanged" in fit(check=refused, **files)
    layers = {
        "POINTS": point_layer(5564, converted(DEGREES, 5561, 5564), name=NAMES),
        "SECOND_LIST": point_layer(7827, ZONE, name=NAMES),
    }
    layer = layer_at(ZONE[0], 7827)
    assert "exchanged" in fit(layer, check=refused, TARGET_CRS="EPSG:5564", **layers)


def east_first(places):
    return places.imag + 1j * places.real


def test_x_coord_beside_a_surveyors_x_is_north_or_is_refused(save):
    header = "n,X,Y,x_coord,y_coord\n"
    assert_at(fit(POINTS=save("a.csv", header + rows(NAMES, LOCAL, ZONE))))
    east_first_table = save("b.csv", header + rows(NAMES, LOCAL, east_first(ZONE)))
    assert "swapped" in fit(POINTS=east_first_table, check=refused)


IN_ZONE_5 = 2_100_000j  # added to SK-63's numbers, it gives a place that fits in either order


@pytest.mark.parametrize("count", [2, 4])
@pytest.mark.parametrize("crs", ["", 28405])
@pytest.mark.parametrize("is_x_east", [True, False])
def test_layer_shows_that_x_is_east_in_both_pairs(is_x_east, crs, count, save):
    new = ZONE + IN_ZONE_5
    old, site = (new + 1, new[0]) if crs else (LOCAL, SITE)
    pairs = map(east_first, (old, new)) if is_x_east else (old, new)
    table = save("a.csv", "n,X1,Y1,X2,Y2\n" + rows(NAMES[:count], *pairs))
    outcome = fit(layer_at(site, crs), POINTS=table, TARGET_CRS="EPSG:5563")
    assert ("If X is east in “a.csv”" in outcome.warnings) == is_x_east


@pytest.mark.parametrize(
    ("titles", "fields", "is_warned"),
    [
        ("X,Y", {}, True),
        ("Northing,Easting", {}, False),
        ("X,Y", {"FROM_X": "2", "FROM_Y": "3", "TO_X": "4", "TO_Y": "5"}, False),
    ],
)
def test_layer_speaks_only_against_an_unstated_order(titles, fields, is_warned, save):
    table = save("a.csv", f"n,{titles},{titles}\n" + rows(NAMES[:2], east_first(LOCAL), ZONE))
    assert ("If X is east" in fit(POINTS=table, **fields).warnings) == is_warned


@pytest.mark.parametrize(
    ("titles", "shift", "crs", "ending"),
    [
        ("X,Y", 0, 7827, "(north): column 2 of “a.csv”."),
        ("X,Y", IN_ZONE_5, 5563, "(north): column 2 of “a.csv”, column 4 of “a.csv”."),
        ("Northing,Easting", IN_ZONE_5, 5563, "means nothing."),
    ],
)
def test_order_of_two_points_is_in_the_warning_of_no_check(titles, shift, crs, ending, save):
    """The site's X and Y are alike, so it lies among the points in either order."""
    table = save("a.csv", f"n,{titles},{titles}\n" + rows(NAMES[:2], LOCAL - 1000, ZONE + shift))
    outcome = fit(layer_at(SITE - 1000), POINTS=table, TARGET_CRS=f"EPSG:{crs}")
    assert_at(outcome, in_zone(SITE) + shift)
    (warning,) = (line for line in outcome.warnings.splitlines() if "Far outside" not in line)
    assert "nothing checks the fit" in warning
    assert warning.endswith(ending)


@pytest.mark.parametrize(("titles", "is_warned"), [("X,Y", True), ("Northing,Easting", False)])
def test_order_of_points_on_one_line_is_warned_of(titles, is_warned, save):
    old, new = (np.linspace(ends[0], ends[2], 3) for ends in (LOCAL - 1000, ZONE))
    table = save("a.csv", f"n,{titles},{titles}\n" + rows(NAMES[:3], old, new))
    outcome = fit(layer_at(SITE - 1000), POINTS=table)
    said = "cannot show swapped X and Y. Taken for X (north): column 2 of “a.csv”."
    assert (said in outcome.warnings) == is_warned


def test_corners_of_a_long_strip_are_not_on_one_line(save):
    strip = np.array([0, 500, 500 + 30j, 30j])
    table = rows(NAMES, LOCAL[0] - 1000 + strip, ZONE[0] + strip)
    outcome = fit(layer_at(SITE - 1000), POINTS=save("a.csv", "n,X,Y,X,Y\n" + table))
    assert "on one line" not in outcome.warnings


def test_four_points_in_zone_5_are_quiet(save):
    table = save("a.csv", "n,X,Y,X,Y\n" + rows(NAMES, LOCAL - 1000, ZONE + IN_ZONE_5))
    assert not fit(layer_at(SITE - 1000), POINTS=table, TARGET_CRS="EPSG:5563").warnings


def test_three_coordinates_of_two_pairs_are_not_geocentric(save):
    """SK-63's Y with a regional system's X and Y is about the Earth's radius."""
    old, new = LOCAL + (5_450_000 + 3_300_000j), LOCAL + (5_460_000 + 300_000j)
    table = save("a.csv", "n,X1,Y1,X2,Y2\n" + rows(NAMES, old, new))
    assert_at(fit(layer_at(old[0]), POINTS=table, TARGET_CRS="EPSG:9821"), new[0])


def test_two_lists_with_east_first(save):
    old, new = (rows(NAMES, east_first(places)) for places in (LOCAL, ZONE))
    outcome = fit(POINTS=save("a.txt", old), SECOND_LIST=save("b.txt", new))
    assert_at(outcome)
    assert outcome.warnings.count("Column 3 is taken for it") == 2


def control_file(known, source=LOCAL, crs="", titles="mapX,mapY,sourceX,sourceY"):
    body = rows(east_first(known), east_first(source), ["1,0,0,0"] * len(source))
    return f"{crs}{titles},enable,dX,dY,residual\n{body}\n"


def wkt(code):
    variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
    return QgsCoordinateReferenceSystem(f"EPSG:{code}").toWkt(variant)


@pytest.mark.parametrize("seed", range(20))
def test_any_georeferencer_file(seed, save):
    rng = random.Random(seed)
    local = random_site(rng)
    code = rng.choice([7827, 28406, 4284])
    is_image = rng.random() < 0.5

    def as_source(places):
        return (places - 4000) / 0.25 if is_image else places

    crs = [f"#CRS: EPSG:{code}\n", f"#CRS: {wkt(code)}\n", *["", "#CRS: \n"] * (code != 28406)]
    crs_line = rng.choice(crs)
    titles = "mapX,mapY,{0}X,{0}Y".format(rng.choice(["source", "pixel"]))
    text = control_file(converted(in_zone(local), 7827, code), as_source(local), titles=titles)
    lines = text.splitlines()
    disabled = rng.randint(1, len(lines))
    lines.insert(disabled, "3351200,5562300,7,-7,0,0,0,0")
    text = "\n".join(lines)
    text = rng.choice([text, text.replace(",", "\t"), text.replace(",", ";").replace(".", ",")])
    text = (crs_line + text).replace("\n", rng.choice(["\n", "\r\n"]))
    path = save(rng.choice(["scan.tif.points", "a.txt", "a.csv"]), text)
    outcome = fit(layer_at(as_source(SITE)), POINTS=path)
    assert_at(outcome, note=text)
    assert f"Disabled points are left out. Lines: {disabled + 1 + bool(crs_line)}." in outcome.log
    is_datum_assumed = code == 4284 and crs_line in ("", "#CRS: \n")
    assert ("120 m" in outcome.warnings) if is_datum_assumed else (outcome.warnings == "")


def test_georeferencer_file_with_no_header(save):
    assert_at(
        fit(POINTS=save("a.points", rows(east_first(ZONE), east_first(LOCAL), separator="\t")))
    )


def test_georeferencer_file_opened_as_a_layer_with_named_fields(save):
    path = save("a.csv", control_file(ZONE) + "3351200,5562300,7,7,0,0,0,0\n")
    fields = {"FROM_X": "sourceY", "FROM_Y": "sourceX", "TO_X": "mapY", "TO_Y": "mapX"}
    assert_at(fit(POINTS=QgsVectorLayer(str(path)), **fields))


def test_georeferencer_file_in_a_system_with_south_and_west_axes(save):
    """QGIS's x is the southing in Krovak's system."""
    stored = 1j * (1_050_000 - LOCAL.real) + (700_000 - LOCAL.imag)
    outcome = fit(POINTS=save("a.points", control_file(stored)), TARGET_CRS="EPSG:5513")
    assert outcome.points[0] == approx(
        (1_050_000 - SITE.real, 700_000 - SITE.imag), abs=1e-3, rel=0
    )


def test_user_overrules_the_system_of_a_georeferencer_file(save):
    path = save("a.points", control_file(ZONE, crs="#CRS: PROJCRS[cut\n"))
    assert "cannot read the system" in fit(POINTS=path, check=refused)
    assert_at(fit(POINTS=path, TO_CRS="EPSG:7827"))


OLD_LIST = rows(NAMES, LOCAL)


@pytest.mark.parametrize(
    ("first", "second", "settings", "words"),
    [
        (control_file(ZONE).replace("1400.2500", "14OO.25"), None, {}, "Line 3 "),
        (control_file(ZONE).replace("3351200.0000", "#DIV/0!"), None, {}, "Line 2 "),
        (control_file(ZONE).replace(".", ","), None, {}, "Line 2 "),
        (control_file(ZONE).replace(",1,0", ",0,0"), None, {}, "no enabled points"),
        (control_file(ZONE), OLD_LIST, {}, "Give it alone"),
        (control_file(ZONE, LOCAL - 4000), None, {"layer": 7827}, "pixels of an image"),
        (OLD_LIST, None, {}, "Second list"),
        (rows(NAMES, DEGREES, LOCAL * 4, ZONE), None, {}, "four fields"),
        (rows(NAMES, LOCAL, DEGREES * 0.6 + 20), None, {}, "decimal degrees"),
        (OLD_LIST, "n,x1,y1,x2,y2\n" + rows(NAMES, ZONE, ZONE + 1), {}, "More than one pair"),
        (rows(NAMES, east_first(LOCAL)), rows(NAMES, ZONE), {}, "mirror image"),
        (rows(NAMES, east_first(LOCAL), DEGREES), None, {}, "mirror image"),
        (rows(NAMES, LOCAL, ZONE).replace("2350.7500,", ""), None, {}, "Line 3 "),
        (rows(NAMES, LOCAL, DEGREES).replace("2350.7500,", ""), None, {}, "Line 3 "),
        (OLD_LIST, rows(NAMES, ZONE[[0, 0, 0, 0]]), {}, "to a point or a line"),
        (OLD_LIST, rows(ZONE), {}, "has no names"),
        (OLD_LIST, rows(NAMES, ZONE).replace("5562300.", "55623OO."), {}, "b.txt: Line 1 "),
        (OLD_LIST, rows(NAMES, ZONE), {"TO_X": "2", "TO_Y": "3"}, "With a second list"),
        (OLD_LIST, rows(NAMES, ZONE), {"SECOND_X": "2"}, "both X and Y"),
        (OLD_LIST, rows(NAMES, ZONE), {"FROM_CRS": "EPSG:4284"}, "The layer has no system"),
        (OLD_LIST, rows(NAMES, ZONE), {"TO_CRS": "EPSG:4284"}, "are metres"),
        (OLD_LIST, "n,lon,lat\n" + rows(NAMES, DEGREES), {}, "latitude 30.2"),
        (rows(NAMES, DEGREES), rows(NAMES, ZONE), {}, "are degrees, but the layer has no system"),
        ("n,x,y,B (dd.mmss),L (dd.mmss)\n" + rows(NAMES, LOCAL, DEGREES), None, {}, "dd.mmss"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_faults_are_named(first, second, settings, words, save):
    settings = dict(settings)
    layer = layer_at(ZONE[0], settings.pop("layer")) if "layer" in settings else None
    files = {"POINTS": save("a.txt", first), "SECOND_LIST": second and save("b.txt", second)}
    assert words in fit(layer, check=refused, **files, **settings)
