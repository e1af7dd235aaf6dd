"""One point as people type it."""

import random

import pytest
from pytest import approx

from spheroid.formats import Form, read_point_text, split_points
from spheroid.geodesy import GeodesyError

KYIV = (50 + 27 / 60 + 0.36 / 3600, 30 + 31 / 60 + 24.24 / 3600)


@pytest.mark.parametrize(
    "text",
    [
        "5593943.47 6324108.93",
        "5593943,47 6324108,93",
        "5593943,47; 6324108,93;",
        "5593943.47,6324108.93",
        "5593943,47, 6324108,93",
        "5593943,47,6324108,93",
        "5593943.47\t6324108.93\r\n",
        "5 593 943,47 6 324 108,93",
        "5\xa0593\xa0943,47\xa06\xa0324\xa0108,93",
        "5,593,943.47 6,324,108.93",
        "(5593943.47, 6324108.93)",
        "X=5593943.47 Y=6324108.93",
        "Y = 6324108,93 м, X = 5593943,47 м",
        "Х 5593943.47 У 6324108.93",
        "E: 6324108.93 N: 5593943.47",
        "E 6324108.93 N 5593943.47",
        "12 5593943.47 6324108.93",
        "12 5 593 943.47 6 324 108.93",
        "Рп6;5593943.47;6324108.93",
        "н12 5593943.47 6324108.93",
        "Rp 6 5593943.47 6324108.93",
        "| 12 | 5593943.47 | 6324108.93 |",
        "12,5593943.47,6324108.93",
        "н 12; 5593943.47; 6324108.93",
        "Лиса Гора, пір.; 5593943.47; 6324108.93",
        "12/1; 5593943.47; 6324108.93",
        "1-2; 5593943.47; 6324108.93",
        "1. 5593943.47 6324108.93",
        "12;5593943.47;6324108.93;ріг паркану",
    ],
)
def test_plane_coordinates(text):
    point = read_point_text(text)
    assert point[:4] == (5593943.47, 6324108.93, None, Form.METRES)


@pytest.mark.parametrize(
    "text",
    [
        "50°27′00.36″ 30°31′24.24″",
        "50°27'00,36\" 30°31'24,24\"",
        "50° 27' 00.36\" N, 30° 31' 24.24\" E",
        "50°27′00.36″N30°31′24.24″E",
        "50 27 00,36 30 31 24,24",
        "50 27 00.36,30 31 24.24",
        "50-27-00.36 30-31-24.24",
        "50:27:00.36 30:31:24.24",
        "N50 27.006 E30 31.404",
        "50 27.006 30 31.404",
        "E 30.5234 N 50.4501",
        "30,5234 сх. д. 50,4501 пн. ш.",
        "L=30°31′24,24″ B=50°27′00,36″",
        "В 50 27 00,36 L 30 31 24,24",
        "lat: 50.4501, lon: 30.5234",
        "7 50 27 00,36 30 31 24,24",
        "50°27′00,36″ с. ш. 30°31′24,24″ в. д.",
        "30°31′24,24″ в.д., 50°27′00,36″ с.ш.",
        "50.4501 С 30.5234 В",
        "С50°27.006' В030°31.404'",
        "С50 27 00,36 В30 31 24,24",
        "L 30 31 24,24 В 50 27 00,36",
        "С1 50 27 00,36 30 31 24,24",
        "12в 50,4501° 30,5234°",
        "502700.36N 0303124.24E",
        "502700.36N0303124.24E",
        "N502700.36 E0303124.24",
        "E0303124.24 N502700.36",
        "5027.006,N,03031.404,E",
        "5027.006N, 03031.404E",
        "50 град. 27 мин. 00,36 сек.; 30 град. 31 мин. 24,24 сек.",
        "50 град 27 хв 00,36 с 30 град 31 хв 24,24 с",
        "50 град. 27 хв. 00,36 сек. пн. ш. 30 град. 31 хв. 24,24 сек. сх. д.",
        "Київ; 50,4501°; 30,5234°",
    ],
)
def test_angles(text):
    point = read_point_text(text)
    assert point[:2] == approx(KYIV, abs=1e-12)
    assert (point.up, point.form) == (None, Form.ANGLES)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("50.4501, 30.5234", (50.4501, 30.5234, None, None)),
        ("50,4501 30,5234 120", (50.4501, 30.5234, 120, None)),
        ("48 33", (48, 33, None, None)),
        ("33.92 S 18.42 W", (-33.92, -18.42, None, Form.ANGLES)),
        ("-33 30 00 -18 15 00", (-33.5, -18.25, None, Form.ANGLES)),
        ("47 30 00 39 00 00 120,5", (47.5, 39, 120.5, Form.ANGLES)),
        ("47 30 39 15", (47.5, 39.25, None, Form.ANGLES)),
        ("5 593 943 324 108", (5593943, 324108, None, Form.METRES)),
        ("5594000 324000 120", (5594000, 324000, 120, Form.METRES)),
        ("3 5594000 324000 120", (5594000, 324000, 120, Form.METRES)),
        ("12,5594000.5,324000.5,120.5,GR", (5594000.5, 324000.5, 120.5, Form.METRES)),
        ("1; 50 30 00; 30 15 00", (50.5, 30.25, None, Form.ANGLES)),
        ("N50 30.52 120", (50, 30.52, 120, Form.ANGLES)),
        ("50N 30 120", (50, 30, 120, Form.ANGLES)),
        ("50N;30.5;120", (50, 30.5, 120, Form.ANGLES)),
        ("N 35 20 W", (35, -20, None, Form.ANGLES)),
        ("N50.45 30.52E", (50.45, 30.52, None, Form.ANGLES)),
        ("З 50°30′ 30°15′", (50.5, 30.25, None, Form.ANGLES)),
        ("Ю 50°30′ 30°15′", (50.5, 30.25, None, Form.ANGLES)),
        ("З 30°15′ Ю 50°30′", (-50.5, -30.25, None, Form.ANGLES)),
        ("12гр 5562300 3351200", (5562300, 3351200, None, Form.METRES)),
        ("1гр; 50.45; 30.52", (50.45, 30.52, None, None)),
        ("знак 2 гр; 5562300; 3351200", (5562300, 3351200, None, Form.METRES)),
        ("50гр 30хв 30гр 15хв", (50.5, 30.25, None, Form.ANGLES)),
        ("12е; 50.45; 30.52", (50.45, 30.52, None, None)),
        ("с. 50°30′ в. 30°15′", (50.5, 30.25, None, Form.ANGLES)),
        ("ю. 50°30′, з. 30°15′", (-50.5, -30.25, None, Form.ANGLES)),
        ("50.5N 30.25E 120.5", (50.5, 30.25, 120.5, Form.ANGLES)),
        ("50N 30.25E 120.5", (50, 30.25, 120.5, Form.ANGLES)),
        ("N50 E30 120", (50, 30, 120, Form.ANGLES)),
        ("N 501621 E 301305", (501621, 301305, None, Form.METRES)),
        ("N5593943 E0324108", (5593943, 324108, None, Form.METRES)),
        ("5594000 324000 120 гр", (5594000, 324000, 120, Form.METRES)),
        ("H=-2,5 X=120 Y=-80", (120, -80, -2.5, Form.METRES)),
        ("q=-1200.5 p=3400", (3400, -1200.5, None, Form.SPHEROIDAL)),
    ],
)
def test_other_forms(text, expected):
    assert read_point_text(text)[:4] == expected


@pytest.mark.parametrize(
    ("text", "values", "name", "possible_name"),
    [
        ("50N;30.5;120.5", (50, 30.5, 120.5), "", ""),
        ("N48 50 24 35 15 00", (48.84, 35.25, None), "", ""),
        ("S33 30 00 18 15 00", (-33.5, 18.25, None), "", ""),
        ("33S;18.5;120.5", (-33, 18.5, 120.5), "", "33S"),
        ("E25;50.45;30.52", (50.45, 25, 30.52), "", "E25"),
        ("N49 50 24 01", (49 + 50 / 60, 24 + 1 / 60, None), "", ""),
        ("N46 48.5 33 22.1", (46 + 48.5 / 60, 33 + 22.1 / 60, None), "", ""),
        ("N1 5593943 6324108", (5593943, 6324108, None), "N1", ""),
        ("Ю 33.5 ю.ш. 18.5 в.д.", (-33.5, 18.5, None), "Ю", ""),
        ("S;33.92;18.42", (33.92, 18.42, None), "S", ""),
        ("Ю 120.5 230.5", (120.5, 230.5, None), "Ю", ""),
        ("Южный 33.92 18.42", (33.92, 18.42, None), "Южный", ""),
    ],
)
def test_letter_that_may_be_a_name_or_a_hemisphere(text, values, name, possible_name):
    point = read_point_text(text)
    assert point[:3] == approx(values, abs=1e-12)
    assert (point.name, point.possible_name) == (name, possible_name)


@pytest.mark.parametrize("name", ["Ю", "З", "т Ю", "N1", "12E"])
def test_letter_before_metres_is_a_name(name):
    point = read_point_text(f"{name} 20.5 30.5", is_plane=True)
    assert (point.name, point.north, point.east) == (name, 20.5, 30.5)


@pytest.mark.parametrize("text", ["N50 27 30 31", "N50 E30", "N50 27.5 E30", "N50 30°"])
def test_angles_stay_angles_where_metres_are_wanted(text):
    assert read_point_text(text, is_plane=True).form == Form.ANGLES


def test_only_a_slash_between_spaces_parts_points():
    assert split_points("12/1 10 20 / 30 40\t/\t50 60") == ["12/1 10 20", "30 40", "50 60"]


def test_geocentric_coordinates_with_spaces_between_thousands():
    point = read_point_text("3 505 600,1 2 066 900,2 4 894 800,3", is_geocentric=True)
    assert point[:3] == (3505600.1, 2066900.2, 4894800.3)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "is not a point"),
        ("5593943.47", "is not a point"),
        ("M-36-25", "is not a point"),
        ("X=5593943 X=6324108", "is not a point"),
        ("50°27′ N 30°31′ N", "is not a point"),
        ("B=50°27′ Y=6324108", "is not a point"),
        ("50 27 00 30 31", "more than one way"),
        ("5.59E+06 6.32E+06", "is not a point"),
        ("N 35°20′ W", "is a rhumb"),
        ("N1 50.45 30.52", "more than one way"),
        ("N50 30.52 50.45", "“N50” may name the point"),
        ("E30 52.2 21.0", "“E30” may name the point"),
        ("N1 52.2 21.0", "“N1” may name the point"),
        ("N1 50 30", "“N1” may name the point"),
        ("N1 50 27 00 30 31 24", "“N1” may name the point"),
        ("Ю 33°55′ 18°25′", "“Ю” may name the point"),
        ("ю. 33.92 18.42 E", "“ю” may name the point"),
        ("т1 Ю 33°55′ 18°25′", "“Ю” may name the point"),
        ("З 58°22′ 34°36′", "“З” may name the point"),
        ("12E 50.45 30.52", "more than one way"),
        ("12Е 50.45 30.52", "more than one way"),
        ("2S;50.45;30.52", "more than one way"),
        ("E00500.25 N1200.75", "more than one way"),
        ("50гр 16 21 30 13 05", "more than one way"),
        ("ПдЗх 47 15", "is a rhumb"),
        ("ЮЗ: 47°15′; 120,5", "is not a point"),
        ("N35-20-00W 100", "is not a point"),
        ("nan inf", "is not a point"),
        ("50°67′00″ 30°31′24″", "60 or more"),
        ("50.45 30.52 west", "is not a point"),
        ("50;27;30;31", "is not a point"),
        ("1 50 27 00 30 31 24", "more than one way"),
        ("1\t50\t27\t00\t30\t31\t24", "more than one way"),
        ("50 27 30", "more than one way"),
        ("12 3400.5 2100.3", "more than one way"),
        ("12 593.47 324.10", "more than one way"),
    ],
)
def test_refused(text, words):
    with pytest.raises(GeodesyError, match=words):
        read_point_text(text)


def test_no_way_of_writing_is_read_as_another_point():
    generator = random.Random(17)
    for _ in range(1500):
        decimals = generator.choice([0, 2, 3])
        prefix = generator.choice([0, 4, 6, 12]) * 1e6
        values = [generator.uniform(4.9e6, 5.8e6), prefix + generator.uniform(2e5, 8e5)]
        values += [generator.uniform(0, 999)] * generator.randrange(2)
        values = [round(value, decimals) for value in values]
        thousands = generator.choice(["", " "])
        mark = generator.choice(".,")
        texts = [f"{v:_.{decimals}f}".replace("_", thousands).replace(".", mark) for v in values]
        name = generator.choice([[], ["7"], ["н3"]])
        text = generator.choice([" ", "; ", "\t", ", "]).join(name + texts)
        try:
            point = read_point_text(text)
        except GeodesyError as error:
            assert "more than one way" in str(error), text
            assert thousands, text
        else:
            assert list(point[: len(values)]) == values, text
