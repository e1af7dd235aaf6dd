"""Choosing a regional system by the region's name."""

import pyproj
import pytest
from pytest import approx
from qgis.core import QgsApplication

from support import points, refused, run

KYIV = 30.52, 50.45
# Each with EPSG's code of its region's system.
CITIES = {
    "м. Київ": (KYIV, 9864),
    "Харківська": ((36.23, 49.99), 9858),
    "Одеська": ((30.73, 46.48), 9853),
    "Дніпропетровська": ((35.05, 48.46), 9834),
    "Донецька": ((37.80, 48.00), 9835),
    "Запорізька": ((35.14, 47.84), 9838),
    "Львівська": ((24.03, 49.84), 9851),
    "Миколаївська": ((31.99, 46.97), 9852),
    "Луганська": ((39.31, 48.57), 9841),
    "Вінницька": ((28.47, 49.23), 9832),
    "м. Севастополь": ((33.52, 44.60), 9865),
    "Автономна Республіка Крим": ((34.10, 44.95), 9831),
    "Херсонська": ((32.62, 46.64), 9859),
    "Полтавська": ((34.55, 49.59), 9854),
    "Чернігівська": ((31.29, 51.49), 9863),
    "Черкаська": ((32.06, 49.44), 9861),
    "Хмельницька": ((26.99, 49.42), 9860),
    "Чернівецька": ((25.94, 48.29), 9862),
    "Житомирська": ((28.66, 50.25), 9836),
    "Сумська": ((34.80, 50.91), 9856),
    "Рівненська": ((26.25, 50.62), 9855),
    "Івано-Франківська": ((24.71, 48.92), 9839),
    "Тернопільська": ((25.59, 49.55), 9857),
    "Кіровоградська": ((32.26, 48.51), 9840),
    "Волинська": ((25.33, 50.75), 9833),
    "Київська": ((30.11, 49.80), 9821),
    "Закарпатська": ((22.29, 48.62), 9837),
}


def choice(name, algorithm="reprojecttozone"):
    tool = QgsApplication.processingRegistry().algorithmById(f"spheroid:{algorithm}")
    options = tool.parameterDefinition("REGION").options()
    (index,) = (index for index, label in enumerate(options) if label.startswith(name))
    return index


def test_every_large_city_goes_to_the_region_that_is_named(ukrainian):
    for name, (point, code) in CITIES.items():
        outcome = run("reprojecttozone", points(5561, point), SYSTEM=2, REGION=choice(name))
        assert outcome.layer.crs().authid() == f"EPSG:{code}"
        assert not outcome.warnings


def test_points_get_the_coordinates_of_the_region():
    region = choice("Chernihiv", "addcoordinates")
    row = run("addcoordinates", points(5561, KYIV), SYSTEM=2, REGION=region).row
    assert (row["y_east"], row["x_north"]) == approx(pyproj.Proj("EPSG:9863")(*KYIV), abs=1e-6)
    assert row["zone"] == 74


def test_refusal_lists_the_regions_by_name(ukrainian):
    message = refused("reprojecttozone", points(5561, KYIV), SYSTEM=2)
    assert "Київська область (32), Чернігівська область (74), м. Київ (80)" in message


@pytest.mark.parametrize("algorithm", ["reprojecttozone", "addcoordinates"])
def test_region_that_contradicts_the_system_or_the_zone_is_refused(algorithm):
    layer = points(5561, KYIV)
    region = choice("Kyiv city")
    assert "“UCS-2000, 6° zones” has no regions" in refused(algorithm, layer, REGION=region)
    assert "but the zone is 32" in refused(algorithm, layer, SYSTEM=2, ZONE=32, REGION=region)
    assert "LCS-80" in run(algorithm, layer, SYSTEM=2, ZONE=80, REGION=region).log


def test_region_far_from_the_data_is_warned_of():
    outcome = run("reprojecttozone", points(5561, KYIV), SYSTEM=2, REGION=choice("Lviv"))
    assert "beyond the region of UCS-2000 / LCS-46" in outcome.warnings


def test_kept_system_takes_no_zone_and_no_other_region():
    layer = points(9864, (301_000, 5_591_000))
    assert "moves nothing" in refused("reprojecttozone", layer, SYSTEM=9, ZONE=6)
    assert "no regions" in refused("reprojecttozone", layer, SYSTEM=9, REGION=choice("Lviv"))
    assert not run("reprojecttozone", layer, SYSTEM=9, REGION=choice("Kyiv city")).warnings
