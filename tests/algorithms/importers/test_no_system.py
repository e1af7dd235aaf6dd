"""A town's archive: files in local coordinates, from import to a statement and into a known system."""

import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem

from spheroid.toolkit.crs import is_undefined
from support import CASES, ROOT, make_layer, refused, run, square

IMPORTS = {
    "local_system.csv": ("importcatalogue", {"GEOMETRY": 1}),
    "local_system.xml": ("importcadastralxml", {}),
}


def imported(name, **settings):
    algorithm, own = IMPORTS[name]
    return run(algorithm, CASES / name, **own, **settings)


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp"])
@pytest.mark.parametrize("name", IMPORTS)
def test_local_file_gets_its_plane_area_and_error(name, suffix, tmp_path):
    def output(stem):
        return {"OUTPUT": tmp_path / f"{stem}.{suffix}"} if suffix else {}

    parcels = imported(name, **output("parcels"))
    assert "has no coordinate system" in parcels.warnings
    assert is_undefined(parcels.layer.crs())
    measured = run("parcelarea", parcels.layer, POINT_ERROR=0.1, HEIGHT=100, **output("areas"))
    row = measured.row
    # m·√(ΣD²/8), where each D is the diagonal of the 50 by 40 m rectangle.
    error = 0.1 * (4 * (50**2 + 40**2) / 8) ** 0.5
    assert (row["area_grid"], row["grid_ha"], row["area_rms"]) == approx((2000, 0.2, error))
    assert {row[key] for key in ("area_ell", "area_corr", "ell_ha", "perim_ell", "area_h")} == {
        None
    }
    assert "no known coordinate system" in row["area_note"]
    assert (measured.results["TOTAL_GRID"], measured.results["TOTAL_ELL"]) == (2000, None)
    assert is_undefined(measured.layer.crs())
    assert "no coordinate system" in refused("reprojecttozone", measured.layer)


def test_statement_gives_the_plane_area_and_the_reason(tmp_path):
    layer = imported("local_system.xml").layer
    run("parcelstatement", layer, POINT_ERROR=0.1, REPORT=tmp_path / "s.html")
    page = (tmp_path / "s.html").read_text("utf-8")
    expected = ["2000.00 (0.2000)", ">4.53<", "local, or not known", "No values on the ellipsoid"]
    assert [text for text in expected if text not in page] == []
    assert "Map sheets" not in page
    assert "nan" not in page


def test_common_points_take_it_into_a_known_system(file, tmp_path):
    parcels = imported("local_system.csv", OUTPUT=tmp_path / "town.gpkg").layer
    known = [(11_000, 17_000), (13_000, 17_500), (12_500, 19_000)]
    lines = (f"пп{x} {x}.00 {y}.00 {x + 5_582_000}.00 {y + 6_306_000}.00" for x, y in known)
    moved = run("fitcommonpoints", parcels, POINTS=file("\n".join(lines)), TARGET_CRS="EPSG:5564")
    assert moved.points[0] == approx((6_324_000, 5_594_000), abs=1e-6, rel=0)
    assert moved.row["corners"] == "1; 2; 3; 4"
    # The manual's reference square, at the same place, has 9992.404 m² to the hectare.
    assert run("parcelarea", moved.layer).row["area_ell"] == approx(9992.404 / 5, abs=0.002)


def test_recorded_area_is_compared_on_the_plane():
    layer = imported("local_system.xml").layer
    outcome = run("parcelarea", layer, RECORDED_FIELD="area_doc", RECORDED_UNIT=1, POINT_ERROR=0.1)
    row = outcome.row
    assert (row["diff_grid"], row["over_grid"], row["diff_ell"]) == (0, False, None)
    assert (outcome.results["OVER_GRID"], outcome.results["OVER_ELL"]) == (0, None)


def test_degrees_get_no_plane_area(file, tmp_path):
    text = "1;50.4501;30.5234\n2;50.4511;30.5244\n3;50.4501;30.5254"
    parcels = run("importcatalogue", file(text), GEOMETRY=1)
    assert "look like degrees" in parcels.warnings
    row = run("parcelarea", parcels.layer).row
    assert row["area_grid"] is None
    assert "look like degrees" in row["area_note"]
    run("parcelstatement", parcels.layer, REPORT=tmp_path / "s.html")
    assert "Plane area" not in (tmp_path / "s.html").read_text("utf-8")


def test_metres_by_the_origin():
    small = square(0, 0, 40)
    assert (
        run("parcelarea", make_layer("Polygon", "", [small]), TRUST_CRS=True).row["area_grid"]
        == 1600
    )
    mixed = make_layer("Polygon", "", [small, square(500, 500), square(30.5, 50.4, 0.001), None])
    assert run("parcelarea", mixed).column("area_grid") == [1600, 10_000, None, None]


def test_local_system_of_a_drawing_is_no_known_one():
    layer = make_layer("Polygon", "", [square(500, 500)])
    layer.setCrs(QgsCoordinateReferenceSystem('WKT:LOCAL_CS["Town",UNIT["metre",1]]'))
    assert run("parcelarea", layer).row["area_grid"] == 10_000


@pytest.mark.parametrize(
    ("titles", "first", "second", "is_warned"),
    [
        ("X;Y", 612_300, 7_540_200, True),  # UTM, south of the equator
        ("X;Y", 3_351_200, 5_562_300, True),  # SK-63, zone 3
        ("X;Y", 6_324_000, 5_594_000, True),  # Gauss–Krüger, zone 6
        ("POINT_X;POINT_Y", 5_562_300, 3_351_200, True),
        ("POINT_X;POINT_Y", 3_351_200, 5_562_300, False),
        ("X;Y", 5_594_000, 6_324_000, False),
        ("X;Y", 5_450_000, 5_550_000, False),  # zone 5, where either order is in Ukraine
        ("X;Y", 5_975_000, 5_535_000, False),  # Minsk
        ("X;Y", 446_000, 2_212_000, False),  # a region of Russia
        ("X;Y", 12_000, 18_000, False),
    ],
)
def test_sizes_that_contradict_the_header_are_warned_of(titles, first, second, is_warned, file):
    outcome = run("importcatalogue", file(f"№;{titles}\n1;{first}.25;{second}.5"))
    assert ("sizes suggest the opposite" in outcome.warnings) == is_warned
    north = first + 0.25 if titles == "X;Y" else second + 0.5
    assert outcome.row["x_north"] == north


def test_what_no_system_can_check_is_warned_of(file, tmp_path):
    text = "1;12000.00;18000.00\n2;12050.00;18000.00\n3;12050.00;1840.00\n4;12000.00;18040.00"
    warnings = run("importcatalogue", file(text), OUTPUT=tmp_path / "p.geojson").warnings
    assert "does not say which coordinate is north" in warnings
    assert "check the coordinates. Points: 1, first: Line 3" in warnings
    assert "taken for WGS 84" in warnings
    assert "those of a zone" in run("importcatalogue", ROOT / "examples" / "catalogue.csv").warnings


@pytest.mark.parametrize(
    "system", ["<Local>МСК-99</Local>", "<Local>МСК-32</Local>", "<SC63><X/></SC63>"]
)
def test_town_coordinates_under_the_name_of_another_system(system, file):
    text = (CASES / "local_system.xml").read_text("utf-8").replace("<Local/>", system)
    outcome = run("importcadastralxml", file(text))
    assert not outcome.layer.crs().isValid()
    assert "has no coordinate system" in outcome.warnings
