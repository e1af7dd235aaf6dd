"""Which systems fit a point, against known cities and PROJ."""

import pyproj
import pytest

from spheroid.toolkit.crs import known_systems, territories

# A city of each region in degrees, by the first digits of its cadastral numbers.
CITIES = {
    1: (44.95, 34.10), 5: (49.23, 28.47), 7: (50.75, 25.33), 12: (48.46, 35.05), 14: (48.02, 37.80),
    18: (50.25, 28.66), 21: (48.62, 22.30), 23: (47.84, 35.14), 26: (48.92, 24.71),
    32: (49.80, 30.12), 35: (48.51, 32.26), 44: (48.57, 39.31), 46: (49.84, 24.03),
    48: (46.98, 32.00), 51: (46.48, 30.70), 53: (49.59, 34.55), 56: (50.62, 26.25),
    59: (50.91, 34.80), 61: (49.55, 25.59), 63: (49.99, 36.23), 65: (46.65, 32.62),
    68: (49.42, 26.99), 71: (49.44, 32.06), 73: (48.29, 25.94), 74: (51.50, 31.29),
    80: (50.45, 30.52), 85: (44.58, 33.55),
}  # fmt: skip


@pytest.mark.parametrize(("number", "point"), CITIES.items())
def test_each_region_is_under_its_own_number(number, point):
    assert territories.regions_near(*point)[0].number == number


@pytest.mark.parametrize("point", [(52.23, 21.01), (47.01, 28.86), (43.0, 31.0)])
def test_abroad_and_at_sea(point):
    assert territories.regions_near(*point) == []


def test_every_zone_that_serves_a_point_fits_its_coordinates():
    latitude, longitude = CITIES[46]
    serving = [system for system in known_systems() if system.serves(latitude, longitude)]
    codes = [system.crs.authid for system in serving]
    assert {"EPSG:7825", "EPSG:9851", "EPSG:5563", "EPSG:28405", "EPSG:6382"} <= set(codes)
    for system in serving:
        easting, northing = pyproj.Proj(system.crs.authid)(longitude, latitude)
        assert system.region_of(northing, easting).number == 46
