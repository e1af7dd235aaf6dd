"""Shares as fractions, per cent and ares, typed or in a table. The square has 14 400 m²."""

import pytest
from divisions import box, field, plane_area, soils
from osgeo import ogr
from pytest import approx
from qgis.core import QgsVectorLayer

from support import make_layer, refused, run

SQUARE = box(0, 0, 120, 120)
ARES, FRACTIONS, PER_CENT = 2, 3, 4


def areas(outcome):
    return [plane_area(part) for part in outcome.geometries]


def table(values, title="size", names=None):
    names = names or [f"Heir {letter}" for letter in "ABCDE"[: len(values)]]
    layer = make_layer("None", "", [None] * len(values), who=names, **{title: values})
    return {"SHARES": layer, "SHARE_NAME_FIELD": "who", "SHARE_AREA_FIELD": title}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1/3; 2/3", [4800, 9600]),
        ("1 / 6, 1/3\n½", [2400, 4800, 7200]),
        ("1/4 частки; 3/4 частини", [3600, 10800]),
        ("25 %; 12,5%; 62.500 відсотків", [3600, 1800, 9000]),
        ("1/3; 25 %", [4800, 3600, 6000]),
        ("6 соток; 12сот.; 24 сотки; 36 ар", [600, 1200, 2400, 3600, 6600]),
        ("18 сотих; 0,3 га; 1200м²", [1800, 3000, 1200, 8400]),
        ("3/5 га", [6000, 8400]),
    ],
)
def test_typed(text, expected):
    outcome = run("divideparcel", field(SQUARE), AREAS=text)
    assert areas(outcome) == approx(expected)
    assert outcome.warnings == ""


def test_fractions_that_make_the_whole_leave_no_remainder():
    layer = field([(0, 0), (83.17, 4.4), (79.5, 61.03), (-2.2, 55.9)])
    outcome = run("divideparcel", layer, AREAS="1/7; 2/7; 4/7")
    whole = plane_area(next(layer.getFeatures()).geometry())
    assert outcome.column("name") == ["Part 1", "Part 2", "Part 3"]
    assert areas(outcome) == approx([whole / 7, 2 * whole / 7, 4 * whole / 7], abs=0.5)


@pytest.mark.parametrize("text", ["1/6; 1/3; 1/2", "1/6; 1/3"])
def test_fractions_are_of_the_land_that_the_roads_leave(text):
    outcome = run("divideparcel", field(SQUARE), AREAS=text, ROAD=6)
    assert areas(outcome) == approx([2160, 720, 4320, 720, 6480])


def test_fractions_are_of_the_weighted_area():
    weights = soils((box(0, 0, 60, 120), 2.0), (box(60, 0, 120, 120), 1.0))
    outcome = run("divideparcel", field(SQUARE), AREAS="1/3; 2/3", BEARING="0", **weights)
    assert areas(outcome) == approx([3600, 10800])


def test_each_parcel_is_divided_by_its_own_area_with_no_warning():
    shapes = [
        next(field(box(x, 0, x + size, 60)).getFeatures()).geometry().asWkt()
        for x, size in ((0, 90), (200, 120))
    ]
    outcome = run("divideparcel", make_layer("Polygon", "EPSG:5564", shapes), AREAS="1/3; 2/3")
    assert areas(outcome) == approx([1800, 3600, 2400, 4800])
    assert outcome.warnings == ""


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1/2; 2/3", "add up to 116.667 % of the parcel"),
        ("16,67 %; 83,34 %", "add up to 100.01 %"),
        ("2500; 1/2", "“1/2” is a fraction and “2500” is read as an area"),
        ("25; 75 %", "“75 %” is a fraction and “25” is read as an area"),
        ("0,25; 0,75", "if it is a fraction, write it as 1/4 or 25 %"),
        ("6; 8 соток", "not clear what area “6” is"),
        ("1/2; 0,001 %", "The least fraction is under 1 m²"),
        ("0,25 сотих", "not clear what area"),
        *((text, f"“{text}” is not an area or a fraction") for text in ("1/0", "0/3", "-1/3", "%")),
        *((text, "is not an area or a fraction") for text in ("1 1/2 га", "1/3,2/3", "1/3/4")),
    ],
)
def test_refused(text, message):
    assert message in refused("divideparcel", field(SQUARE), AREAS=text)


def test_per_cent_that_nearly_make_the_whole_are_warned_of():
    outcome = run("divideparcel", field(SQUARE), AREAS="33 %; 33 %; 33 %")
    assert areas(outcome) == approx([4752, 4752, 4752, 144])
    assert "add up to 99 % of the parcel, and the rest may be left over" in outcome.warnings


@pytest.mark.parametrize(
    ("values", "title", "unit"),
    [
        (["1/4", "25 %", "1/2"], "Частка", 0),
        (["1/4", "1/4", "1/2"], "size", 1),
        (["1/4", "0.25", "0,5"], "size", FRACTIONS),
        ([0.25, 0.25, 0.5], "Частка, %", FRACTIONS),
        ([25, 25, 50], "size", PER_CENT),
        ([25, 25, 50], "Частка, %", 0),
        ([25, 25, 50], "Частка площі, %", 0),
        ([0.36, 0.72, 0.36], "Площа паю 100%", 1),
        ([0.36, 0.72, 0.36], "area_100_percent", 1),
        ([3600, 7200, 3600], "Пай (100 %)", 0),
        ([36, 72, 36], "Площа, соток", ARES),
        (["36 соток", "0,72", "36 сот."], "size", 1),
    ],
)
def test_table(values, title, unit):
    outcome = run("divideparcel", field(SQUARE), SHARE_UNIT=unit, **table(values, title))
    assert sorted(areas(outcome)) == approx([3600, 3600, 7200])
    assert outcome.warnings == ""


@pytest.mark.parametrize(
    ("title", "first", "warning"),
    [("Частка, %", 72, "not in the unit that is chosen"), ("Площа, %", 5000, "names another unit")],
)
def test_per_cent_in_a_title_of_hectares_are_warned_of(title, first, warning):
    outcome = run("divideparcel", field(SQUARE), SHARE_UNIT=1, **table([0.5, 0.8], title))
    assert areas(outcome)[0] == approx(first, abs=0.5)
    assert warning in outcome.warnings


@pytest.mark.parametrize("title", ["Площа, га", "Площа, соток", "area_m2"])
def test_a_bare_ratio_under_a_unit_of_area_is_refused(title):
    message = refused("divideparcel", field(SQUARE), SHARE_UNIT=1, **table(["½", "1/4"], title))
    assert f"“½” under the title “{title}” may be an area or a fraction" in message


@pytest.mark.parametrize(
    ("values", "last_name", "gets_land", "warning"),
    [
        ("20% 10% 15% 45%", "Разом з дорогами", False, "is taken for a total"),
        ("20% 10% 15% 45%", "Всього спадкоємцям", False, "is taken for a total"),
        ("20% 10% 15% 45%", "По сім’ї", True, "is the sum of the rows next to it"),
        ("1/4 1/8 1/8 1/2", "Разом з дружиною", True, "is the sum of the rows next to it"),
        ("25% 25% 25% 100%", "Разом", False, "total of 100 %, but its rows add up to 75 %"),
        ("1/4 1/4 1/4 1", "Разом", False, "total of 100 %, but its rows add up to 75 %"),
        ("1/4 1/4 1/4 3/4", "Разом", False, ""),
        ("1/4 1/4 1/2 100", "Разом", False, ""),
        ("1/4 1/4 1/2 14400", "Разом", False, ""),
        ("1/4 1/8 1/8 1/2", "Марія", True, ""),
        ("1/8 1/8 1/8 3/8", "Марія", True, ""),
    ],
)
def test_a_row_of_fractions_that_may_be_a_total(values, last_name, gets_land, warning):
    shares = table(values.split(), names=["Іван", "Ольга", "Петро", last_name])
    outcome = run("divideparcel", field(SQUARE), **shares)
    assert (last_name in outcome.column("name")) == gets_land
    assert warning in outcome.warnings if warning else outcome.warnings == ""


def test_thirds_as_a_spreadsheet_holds_them():
    outcome = run("divideparcel", field(SQUARE), SHARE_UNIT=FRACTIONS, **table([0.333333] * 3))
    assert areas(outcome) == approx([4800] * 3)


@pytest.mark.parametrize("total", ["1", "100 %", "3/3", ""])
def test_the_total_of_fractions_gets_no_land(total):
    shares = table(["1/3", "2/3", total], names=["Іван", "Ольга", "Разом"])
    outcome = run("divideparcel", field(SQUARE), **shares)
    assert areas(outcome) == approx([4800, 9600])
    assert outcome.warnings == ""


@pytest.mark.parametrize(
    ("values", "title", "unit", "is_warned"),
    [
        ([0.25, 0.75], "Частка", 1, True),
        ([25, 75], "Частка", 0, True),
        ([0.25, 0.75], "Площа, га", 1, False),
        (["0,25 га", "0,75 га"], "Частка", 1, False),
    ],
)
def test_areas_that_may_be_fractions(values, title, unit, is_warned):
    outcome = run("divideparcel", field(SQUARE), SHARE_UNIT=unit, **table(values, title))
    assert ("their numbers add up to 1 or to 100" in outcome.warnings) == is_warned


@pytest.mark.parametrize(
    ("values", "title", "message"),
    [
        ([0.25, 0.75], "%", "choose fractions as the table's unit"),
        ([0.25, 0.25], "Частка, %", "add up to only 0.5 %"),
        (["1/4", "0.75"], "size", "If a table's numbers are fractions too"),
        *(
            (["1/2", date], "size", "Row 2 has a date")
            for date in ("01.бер", "3-Jan", "Mar-40", "01.03.2027")
        ),
    ],
)
def test_what_a_spreadsheet_has_changed_is_refused(values, title, message):
    assert message in refused("divideparcel", field(SQUARE), SHARE_UNIT=1, **table(values, title))


def workbook(path, kind, values):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    sheet = book.CreateLayer("heirs")
    sheet.CreateField(ogr.FieldDefn("Спадкоємець", ogr.OFTString))
    sheet.CreateField(ogr.FieldDefn("Частка", kind))
    for name, value in zip(["Іван", "Ольга"], values):
        row = ogr.Feature(sheet.GetLayerDefn())
        row.SetField(0, name)
        row.SetField(1, value)
        sheet.CreateFeature(row)
    del sheet, book
    layer = QgsVectorLayer(str(path))
    name, share = layer.fields().names()
    return {"SHARES": layer, "SHARE_NAME_FIELD": name, "SHARE_AREA_FIELD": share}


@pytest.mark.parametrize("name", ["heirs.xlsx", "heirs.ods"])
def test_workbook_of_texts(name, tmp_path):
    outcome = run(
        "divideparcel", field(SQUARE), **workbook(tmp_path / name, ogr.OFTString, ["1/3", "2/3"])
    )
    assert dict(zip(outcome.column("name"), areas(outcome))) == approx(
        {"Іван": 4800, "Ольга": 9600}
    )
    assert outcome.warnings == ""


@pytest.mark.parametrize("name", ["heirs.xlsx", "heirs.ods"])
def test_workbook_of_dates(name, tmp_path):
    shares = workbook(tmp_path / name, ogr.OFTDate, ["2027/03/01", "2027/03/02"])
    assert "A spreadsheet turns 1/3 into a date" in refused("divideparcel", field(SQUARE), **shares)
