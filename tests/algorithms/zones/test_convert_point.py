"""One typed point. Values are the textbook's, or from GeographicLib and PROJ."""

import html
import re
from pathlib import Path

import pyproj
import pytest
from pytest import approx

from oracles import WGS84, dms, project, tool
from support import refused, run

KYIV = "5593943.4736 6324108.9262"  # 50.4501°, 30.5234° in zone 6
ORIGIN = {"ORIGIN_LATITUDE": "50 00", "ORIGIN_LONGITUDE": "30 00"}


def convert(point, crs=5564, **parameters):
    return run("convertpoint", POINT=point, CRS=f"EPSG:{crs}", **parameters)


def numbers(outcome, *names):
    return [outcome.results[name] for name in names]


def worksheet(tmp_path, *arguments, **parameters):
    """The cells of each row, by the symbol that it starts with; a later row wins."""
    convert(*arguments, REPORT=tmp_path / "point.html", **parameters)
    page = (tmp_path / "point.html").read_text("utf-8")
    rows = (re.findall("<td.*?>(.*?)</td>", html.unescape(row)) for row in page.split("<tr>"))
    return {cells[0][:9]: cells[1:] for cells in rows if cells}, page


@pytest.mark.parametrize(
    ("typed", "northing", "easting"),
    [
        ("47°50′00″ 39°00′00″", 5_299_989.4563, 7_500_000.0),
        ("47 52 30 39 03 45", 5_304_624.2387, 7_504_675.4182),
        ("B=47-50-00 L=39-03-45", 5_299_991.3479, 7_504_679.1652),
    ],
)
@pytest.mark.parametrize("crs", [4284, 28407])
def test_the_textbooks_points(typed, northing, easting, crs):
    outcome = convert(typed, crs)
    assert numbers(outcome, "X_NORTH", "Y_EAST") == approx([northing, easting], abs=1e-4)
    assert outcome.warnings == ""


def test_from_zone_to_zone_with_the_worksheet(tmp_path):
    rows, _ = worksheet(tmp_path, "X=5 000 000 Y=4 830 000", 28404, TARGET_CRS="EPSG:28405")
    for start, minutes, seconds in (
        ("B = Bₓ + ", "45°03", 27.9757),
        ("L = L₀ + ", "25°11", 22.1147),
    ):
        classical, rigorous = (cell.strip("″").split("′") for cell in rows[start][:2])
        assert classical[0] == rigorous[0] == minutes
        assert float(rigorous[1]) == approx(seconds, abs=1e-4)
        assert float(classical[1]) == approx(seconds, abs=1e-3)  # it lies 4.2° from the meridian
    assert list(map(float, rows["X = m₀·x "])) == approx([4993047.793] * 2 + [0], abs=0.001)
    assert list(map(float, rows["Y = m₀·y "])) == approx([5357387.096] * 2 + [0], abs=0.001)


def test_the_printed_terms_add_up_in_a_system_with_its_own_origin(tmp_path):
    rows, page = worksheet(tmp_path, "50 27 00 30 31 00", 7827)
    east, north, *_ = project([(dms(50, 27), dms(30, 31)), (dms(0, 5), 29.5)], 29.5).T
    x = sum(float(rows[start][0]) for start in ("x₀ = ∫ M ", "x₂ = N·si", "x₄ = N·si", "x₆ = N·si"))
    y = sum(float(rows[start][0]) for start in ("y₁ = N·co", "y₃ = N·co", "y₅ = N·co"))
    assert (x, y) == approx((north[0], east[0]), abs=3e-4)
    assert float(rows["X₀, the e"][0]) == approx(-north[1], abs=1e-4)
    assert float(rows["X = m₀·x "][0]) == approx(north[0] - north[1], abs=2e-4)
    assert "From X and Y to B and L" in page
    assert "Ellipsoid: Krassowsky 1940, a = 6378245 m, 1/f = 298.3." in page


def test_every_form_of_a_plane_point():
    outcome = convert(f"Рп6 {KYIV} 150", **ORIGIN)
    assert numbers(outcome, "LATITUDE", "LONGITUDE", "HEIGHT") == approx(
        [50.4501, 30.5234, 150], abs=1e-9
    )
    assert numbers(outcome, "CONVERGENCE", "SCALE") == approx(
        [-1.910118953, 1.000379781264], abs=1e-9
    )
    (geocentric,) = tool("CartConvert", [(50.4501, 30.5234, 150)])
    assert numbers(outcome, *(f"GEOCENTRIC_{axis}" for axis in "XYZ")) == approx(
        geocentric, abs=1e-4
    )
    q, p, *_ = tool("GeodesicProj", [(50.4501, 30.5234)], "-c", 50, 30)[0]
    assert numbers(outcome, "SPHEROIDAL_P", "SPHEROIDAL_Q") == approx([p, q], abs=1e-4)
    assert outcome.results["SHEETS"].startswith("M-36; M-36-А; M-36-XIII; M-36-50; M-36-50-В;")
    assert (outcome.row["name"], outcome.layer.crs().authid()) == ("Рп6", "EPSG:5564")
    assert outcome.points[0] == approx([6324108.9262, 5593943.4736], abs=1e-6)
    assert "Location: Kyiv" in outcome.log


def test_geocentric_and_spheroidal_points_come_back(tmp_path):
    (geocentric,) = tool("CartConvert", [(50.4501, 30.5234, 150)])
    q, p, *_ = tool("GeodesicProj", [(50.4501, 30.5234)], "-c", 50, 30)[0]
    for form, values in ((1, geocentric), (2, (p, q, 150))):
        typed = " ".join(f"{value:.5f}" for value in values)
        outcome = convert(typed, FORM=form, **ORIGIN)
        assert numbers(outcome, "X_NORTH", "Y_EAST", "HEIGHT") == approx(
            [5593943.4736, 6324108.9262, 150], abs=1e-4
        )
    rows, _ = worksheet(tmp_path, " ".join(f"{value:.6f}" for value in geocentric), FORM=1)
    assert rows["B = arcta"][:2] == ["50°27′00.36000″"] * 2


@pytest.mark.parametrize(("geocentric", "geographic"), [(5558, 5561), (4978, 4326)])
def test_a_geocentric_system_tells_the_form_and_the_datum(geocentric, geographic):
    typed = "3512888.9 2068979.9 4888903.2"
    outcome = convert(typed, geocentric, TARGET_CRS="EPSG:5564")
    expected = convert(typed, geographic, FORM=1, TARGET_CRS="EPSG:5564")
    names = ("X_NORTH", "Y_EAST", "HEIGHT")
    assert numbers(outcome, *names) == approx(numbers(expected, *names), abs=1e-6)


def test_a_change_of_datum_moves_the_height_too():
    outcome = convert("50.4501, 30.5234, 180", 4326, TARGET_CRS="EPSG:5564")
    assert numbers(outcome, "X_NORTH", "Y_EAST") == approx([5593953.880, 6324225.804], abs=0.001)
    # EPSG:5840 adds 24, −121 and −76 m to the geocentric coordinates of UCS-2000.
    (on_wgs84,) = tool("CartConvert", [(50.4501, 30.5234, 180)], ellipsoid=WGS84)
    shifted = on_wgs84 - [24, -121, -76]
    (expected,) = tool("CartConvert", [shifted], "-r")
    assert outcome.results["HEIGHT"] == approx(expected[2], abs=0.001)
    assert "EPSG:5840" in outcome.log
    assert "A levelled height does not change" in outcome.warnings


def test_an_operation_with_no_heights_keeps_the_height_and_says_so():
    outcome = convert(f"{KYIV} 150", 28406, TARGET_CRS="EPSG:5564", OPERATION="EPSG:5586")
    assert outcome.results["HEIGHT"] == 150
    assert "the height is kept as it is" in outcome.warnings


def test_a_point_outside_a_field_is_refused():
    field = Path(__file__).with_name("field_1.json")
    message = refused(
        "convertpoint", POINT="45 34", CRS="EPSG:4284", TARGET_CRS="EPSG:5561", FIELD=field
    )
    assert "outside the transformation field" in message


def test_sheets_of_a_gnss_point_are_on_the_maps_datum():
    """In UCS-2000 longitudes are 6″ larger, so this point is past the frame at 30°30′."""
    outcome = convert("50 27 00 30 29 58", 4326)
    assert "M-36-50;" in outcome.results["SHEETS"]
    assert outcome.results["HEIGHT"] is None


def test_small_bare_numbers_are_degrees_except_in_a_towns_system():
    assert convert("50,4; 30,5", 32636).results["LATITUDE"] == 50.4
    key = {"LOCAL_X": 0, "LOCAL_Y": 0, "PARENT_X": 5594000, "PARENT_Y": 6324000}
    town = run("localsystem", CRS="EPSG:5564", SAVE=False, **key).results["CRS_WKT"]
    outcome = run("convertpoint", POINT="50,4; 30,5", CRS=town, TARGET_CRS="EPSG:5564")
    assert numbers(outcome, "X_NORTH", "Y_EAST") == approx([5594050.4, 6324030.5], abs=1e-6)
    assert "taken as metres" in outcome.warnings


def test_other_projections():
    lambert = convert("50.4501° 30.5234°", 3034)
    factors = pyproj.Proj("EPSG:3034").get_factors(30.5234, 50.4501)
    assert numbers(lambert, "CONVERGENCE", "SCALE") == approx(
        [factors.meridian_convergence, factors.meridional_scale], abs=1e-7
    )
    equal_area = convert("50.4501° 30.5234°", 3035)
    assert equal_area.results["SCALE"] is None
    assert "not conformal" in equal_area.log


@pytest.mark.parametrize(
    ("point", "crs", "parameters", "words"),
    [
        ("6324000 5594000", 5564, {}, "are swapped. You may mean 5594000; 6324000."),
        ("5594000 324000", 5564, {}, "no zone prefix. You may mean 5594000; 6324000."),
        ("5596995 5750108", 5564, {}, "another zone, UCS-2000 / Gauss-Kruger zone 5"),
        ("30.52 50.45", 5561, {}, "latitude and longitude are swapped"),
        ("30°31′ 50°27′", 5564, {}, "latitude and longitude are swapped"),
        ("5594000 6324000", 5561, {}, "are metres, but the system is in degrees"),
        ("55940000 6324000", 5564, {}, "cannot be coordinates"),
        ("559394.47 6324108.93", 5564, {}, "Check its digits"),
        ("5591011 301661", 5564, {}, "Or it is in a regional system"),
        ("310 30", 4326, {}, "over 90°"),
        ("50 67 00 30 31 00", 5561, {}, "60 or more"),
        ("3505600 2066900 4894800", 5561, {}, "look like geocentric"),
        ("p=100 q=200", 5561, {}, "spheroidal p and q"),
        (f"{KYIV} 150", 5564, {"FORM": 1}, "8443 km from the Earth's centre"),
        ("100 200", 5564, {"FORM": 2}, "need their origin"),
        (KYIV, 5564, {"FORM": 2, **ORIGIN}, "not p and q"),
        ("40 -100", 4326, {"TARGET_CRS": "EPSG:32636"}, "too far from"),
    ],
)
def test_the_usual_mistakes_are_refused(point, crs, parameters, words):
    assert words in refused("convertpoint", POINT=point, CRS=f"EPSG:{crs}", **parameters)


@pytest.mark.parametrize(
    ("point", "crs", "parameters", "words"),
    [
        ("30.52 50.45", 4326, {}, "swapped, it would lie in Ukraine"),
        ("5500000 5400000", 5563, {}, "possible in either order"),
        ("30.52 50.45", 5561, {"TRUST_CRS": True}, "Outside the area"),
        (KYIV, 5564, {"TARGET_CRS": "EPSG:5562"}, "Outside the area"),
        ("2066900 3505600 4894800", 4326, {"FORM": 1}, "would lie in Ukraine"),
        ("2066900 3505600 4894800", 5561, {"FORM": 1}, "Check the order"),
    ],
)
def test_warnings_are_in_the_log_and_the_report(point, crs, parameters, words, tmp_path):
    assert words in convert(point, crs, **parameters).warnings
    assert words in worksheet(tmp_path, point, crs, **parameters)[1]


@pytest.mark.parametrize(
    ("text", "is_warned"), [("33S;18.5;120.5", True), ("50N;30.5;120.5", False)]
)
def test_angle_that_may_be_a_name_is_warned_of_abroad(text, is_warned):
    outcome = run("convertpoint", POINT=text, CRS="EPSG:4326")
    assert outcome.results["HEIGHT"] == 120.5
    assert ("If it is the point's name" in outcome.warnings) == is_warned
