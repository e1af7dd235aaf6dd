"""Systems are values: they compare alike whether or not they came through the cache."""

from itertools import product

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from spheroid.toolkit.crs import Crs, convert, town_crs

ITRF_2014 = 9000
KROVAK = 5513  # its axes point south and west
CUSTOM = "PROJ:+proj=tmerc +lon_0=31.7 +x_0=300000 +ellps=krass +units=m"


def custom(definition):
    return Crs.of(QgsCoordinateReferenceSystem(definition))


def town(name, fit_error=None):
    return town_crs(Crs.epsg(5564), 0j, 5_560_000 + 6_320_000j, np.eye(2), name, fit_error)


MAKERS = {
    "zone": lambda: Crs.epsg(5564),
    "zone without its code": lambda: Crs.as_described(Crs.epsg(5564).json),
    "zone on another datum": lambda: Crs.epsg(28406),
    "geographic": lambda: Crs.epsg(5564).geographic,
    "custom": lambda: custom(CUSTOM),
    "custom with a shift": lambda: custom(f"{CUSTOM} +towgs84=25,-141,-78.5"),
    "town": lambda: town("Bila"),
    "town of another name": lambda: town("Sira"),
    # Both are “Bila” in ASCII, so only the remarks differ.
    "town with a remark": lambda: town("Біла"),
    "town with another remark": lambda: town("Бїла"),
    "fitted town": lambda: town("Bila", fit_error=0.02),
    "frame": lambda: Crs.epsg(ITRF_2014),
    "frame at an epoch": lambda: Crs.epsg(ITRF_2014).at_epoch(2020.0),
    "frame at another epoch": lambda: Crs.epsg(ITRF_2014).at_epoch(2020.5),
    "unusual axes": lambda: Crs.epsg(KROVAK),
    "unusual axes, turned": lambda: Crs.epsg(KROVAK).upright,
}


def uncached(crs):
    return Crs(crs.wkt, crs.authid, crs.epoch)


def test_cached_systems_are_equal_only_if_they_are_one_object():
    first = {name: make() for name, make in MAKERS.items()}
    second = {name: make() for name, make in MAKERS.items()}
    for one, other in product(MAKERS, repeat=2):
        is_equal = first[one] == second[other]
        assert is_equal == (first[one] is second[other]) == (one == other), (one, other)


@pytest.mark.parametrize("name", [name for name in MAKERS if not name.endswith("turned")])
def test_a_system_read_again_is_equal_and_finds_the_same_entry(name):
    crs = MAKERS[name]()
    again = uncached(crs)
    assert again is not crs
    assert again == crs
    assert again.upright == crs.upright
    assert {crs: name}[again] == name


def test_an_epoch_counts_only_on_a_dynamic_datum():
    assert Crs.epsg(5564).at_epoch(2020.0) == Crs.epsg(5564)
    frame = Crs.epsg(ITRF_2014)
    assert frame.at_epoch(2020.0).at_epoch(None) == frame


@pytest.mark.parametrize("other", [None, "EPSG:5564", 5564])
def test_a_system_equals_nothing_of_another_type(other):
    assert Crs.epsg(5564) != other


def test_conversion_between_equal_systems_keeps_every_bit():
    northing = np.array([1_100_000.123])
    easting = np.array([700_000.456])
    crs = Crs.epsg(KROVAK)
    assert convert(crs, uncached(crs), northing, easting) == (northing, easting)
    turned = convert(crs, uncached(crs).upright, northing, easting)
    assert turned == (-easting, -northing)
