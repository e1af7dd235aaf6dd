"""What the log tells beside the projection: a far centre, and the shift that a controller needs."""

import re

import pyproj
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

from support import make_layer, polygon, run

pytestmark = pytest.mark.usefixtures("remembered_fits")

DISTRICT = [(23, 48), (24, 48), (24, 49), (23, 49)]
SLANTING = [(22, 52), (23, 52.5), (31, 45.5), (30, 45)]
OWN_SHIFT = "PROJ:+proj=longlat +ellps=krass +towgs84=25,-141,-78.5,0,0.35,0.736,0"
GEOD = pyproj.Geod(ellps="krass")


def design(corners=DISTRICT, code=5561, **parameters):
    layer = make_layer("Polygon", code, [polygon(corners)])
    return run("conformalprojection", layer, **{"METHOD": 3, **parameters})


@pytest.mark.parametrize("method", [1, 3])
def test_a_far_centre_is_warned_of_with_its_distance(method):
    outcome = design(METHOD=method, CENTRE_LATITUDE=48.5, CENTRE_LONGITUDE=33)
    *_, metres = GEOD.inv(24, 48.85, 33, 48.5)
    distance = re.search(r"lies (\d+) km outside", outcome.warnings)[1]
    assert float(distance) == approx(metres / 1000, rel=0.01)


def test_a_centre_in_a_corner_is_not_warned_of_but_its_cost_is_said():
    outcome = design(KIND=0, CENTRE_LATITUDE=48, CENTRE_LONGITUDE=23)
    assert "outside" not in outcome.warnings
    assert "With the values that you gave" in outcome.log
    assert "With the values that you gave" not in design().log


@pytest.mark.parametrize("datum", ["EPSG:5561", "EPSG:4284", OWN_SHIFT])
def test_the_logged_shift_typed_into_proj_moves_a_point_as_far_as_is_said(datum):
    log = design(CRS=datum).log
    assert re.search("Direction of the parameters: .* → WGS 84", log)
    numbers = re.search(r"ΔZ, m: (.*)", log)[1].split("; ")
    helmert = " ".join(f"+{name}={value}" for name, value in zip("xyz", numbers))
    if turn := re.search(r"Rz, ″ \((.*)\): (.*)", log):
        angles = turn[2].split("; ")
        helmert += "".join(f" +r{name}={value}" for name, value in zip("xyz", angles))
        helmert += " +convention=" + turn[1].lower().replace(" ", "_")
    typed = pyproj.Transformer.from_pipeline(
        f"+proj=pipeline +step +proj=cart +ellps=krass +step +proj=helmert {helmert} "
        "+step +inv +proj=cart +ellps=WGS84"
    )
    *_, metres = GEOD.inv(23.5, 48.5, *typed.transform(23.5, 48.5))
    systems = map(QgsCoordinateReferenceSystem, (datum, "EPSG:4326"))
    on_map = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(23.5, 48.5)
    assert typed.transform(23.5, 48.5) == approx(tuple(on_map), abs=1e-8)
    assert float(re.search(r"about (\d+) m off", log)[1]) == approx(metres, abs=0.6)


def test_no_shift_is_made_up():
    assert "to WGS 84" not in design(code=4326).log
    assert "to WGS 84: not known" in design(CRS="PROJ:+proj=longlat +ellps=intl").log


def test_the_azimuth_is_given_as_the_prj_has_it_too(tmp_path):
    log = design(SLANTING, KIND=3, PRJ=tmp_path / "a.prj").log
    written = re.search(r'"Azimuth",([^\]]+)', (tmp_path / "a.prj").read_text())[1]
    assert f"the same as {float(written):g}° in a .prj" in log
