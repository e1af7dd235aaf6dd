"""The regional systems, also where PROJ lacks them as it does before 8.2."""

import pyproj
import pytest
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from spheroid.toolkit.crs import Crs, owner_thread
from spheroid.toolkit.crs.regional_systems import regional_crs
from support import evaluate, points, run

CODES = (9821, *range(9831, 9842), *range(9851, 9866))


@pytest.fixture
def old_proj(monkeypatch):
    def without_regions(definition):
        is_missing = definition in [f"EPSG:{code}" for code in CODES]
        return QgsCoordinateReferenceSystem("" if is_missing else definition)

    monkeypatch.setattr(owner_thread, "QgsCoordinateReferenceSystem", without_regions)


def test_built_systems_are_those_of_epsg(old_proj):
    for code in CODES:
        built = regional_crs(f"EPSG:{code}")
        registered = pyproj.CRS(code)
        assert not built.authid
        assert built.name == registered.name
        assert built.area_of_use == approx(registered.area_of_use.bounds)
        assert pyproj.CRS(built.wkt).equals(registered)


@pytest.mark.parametrize(
    ("place", "zone", "code"), [((39.7, 49.5), None, 9841), ((28.5, 49.2), 5, 9832)]
)
def test_layer_goes_to_a_system_that_proj_lacks(place, zone, code, old_proj):
    outcome = run("reprojecttozone", points(5561, place), SYSTEM=2, ZONE=zone)
    assert outcome.points[0] == approx(pyproj.Proj(f"EPSG:{code}")(*place), abs=1e-6, rel=0)
    assert f"Zone: {pyproj.CRS(code).name}," in outcome.log


def test_function_takes_a_code_that_proj_lacks(old_proj):
    scale, error = evaluate("spheroid_scale(make_point(300000, 5594000), 'EPSG:9821')")
    assert (scale, error) == (approx(1, abs=1e-9), "")


def test_missing_code_is_blamed_on_proj(old_proj):
    with pytest.raises(QgsProcessingException, match=r"PROJ \d.* does not have EPSG:9821"):
        Crs.epsg(9821)
