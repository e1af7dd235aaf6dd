"""The triangle's figures are from Radov and Kosogova. Other areas are GeographicLib's Planimeter's."""

import numpy as np
import pytest
from pytest import approx

import oracles
from spheroid.geodesy import (
    KRASSOWSKY,
    SIX_DEGREE_ZONES,
    AreaMethod,
    Edges,
    Ellipsoid,
    GeodesyError,
    Parcels,
    parcel_areas,
)
from spheroid.geodesy.areas.measure import hectares

SPHERE = Ellipsoid(6_378_245)
TRIANGLE = Parcels.from_polygons([[[(20, 4), (30, 5), (10, 6)]]])


def in_zone_6(northing, easting):
    place = SIX_DEGREE_ZONES.projection(KRASSOWSKY, 6).inverse(northing, easting)
    return place.latitude, place.longitude


def star(random, count):
    """A simple ring of radius about 1, as two columns."""
    angles = (np.arange(count) + random.uniform(0, 0.4, count)) * 2 * np.pi / count
    ring = random.uniform(0.5, 1, (count, 1)) * np.column_stack([np.sin(angles), np.cos(angles)])
    return ring[:: random.choice([-1, 1])]


def test_published_triangle_exactly():
    areas = parcel_areas(TRIANGLE, SPHERE, point_error=0.01)
    assert areas.ellipsoidal / 1e4 == approx(17_884_428.905, abs=1e-3, rel=0)
    assert areas.grid / 1e4 == approx(17_412_012.2, abs=0.05, rel=0)
    assert areas.error / 1e4 == approx(0.969, abs=5e-4, rel=0)


def test_published_methods_take_six_steps_in_the_parcels_own_zone_by_default():
    areas = parcel_areas(TRIANGLE, SPHERE, method=AreaMethod.CORRECTED_VERTICES)
    assert areas.ellipsoidal / 1e4 == approx(17_870_820.3, abs=0.05, rel=0)


@pytest.mark.parametrize(
    ("meridian", "steps", "method", "published"),
    [
        (3, 1, AreaMethod.CORRECTED_VERTICES, "17393536.4"),
        (3, 6, AreaMethod.CORRECTED_VERTICES, "17870820.3"),
        (3, 1000, AreaMethod.CORRECTED_VERTICES, "17884422.2"),
        (5, 6, AreaMethod.CORRECTED_VERTICES, "17880527.4"),
        (5, 1000, AreaMethod.CORRECTED_VERTICES, "17884428.74"),
        (3, 6, AreaMethod.SIMPSON, "17884426.5"),
        (3, 1000, AreaMethod.SIMPSON, "17884422.7"),
        (5, 6, AreaMethod.SIMPSON, "17884429.75"),
        (5, 1000, AreaMethod.SIMPSON, "17884428.88"),
    ],
)
def test_table_of_radov_and_kosogova(meridian, steps, method, published):
    areas = parcel_areas(TRIANGLE, SPHERE, method=method, segments=steps, central_meridian=meridian)
    assert f"{areas.ellipsoidal[0] / 1e4:.{len(published.split('.')[1])}f}" == published


@pytest.mark.parametrize("size", [10, 100, 1000, 3000, 20_000, 100_000, 700_000])
def test_degrees_agree_with_geographiclib_anywhere(size):
    random = np.random.default_rng(size)
    rings = []
    for _ in range(25):
        latitude, longitude = random.uniform([-80, -180], [80, 180])
        stretch = np.array([1, 1 / np.cos(np.radians(latitude))]) * size / 111_000
        ring = (latitude, longitude) + star(random, random.integers(4, 40)) * stretch
        rings.append(np.column_stack([ring[:, 0], (ring[:, 1] + 180) % 360 - 180]))
    areas = parcel_areas(Parcels.from_polygons([[ring] for ring in rings]), KRASSOWSKY)
    expected, perimeter = np.transpose([oracles.planimeter(ring) for ring in rings])
    assert (np.abs(areas.ellipsoidal - expected) < oracles.area_tolerance(expected)).all()
    assert areas.perimeter == approx(perimeter, abs=1e-3, rel=0)


@pytest.mark.parametrize("size", [30, 2000, 50_000])
def test_straight_sides_agree_with_a_densified_ring(size):
    ring = (5_594_000, -176_000) + star(np.random.default_rng(size), 6) * size
    ends = zip(ring, np.roll(ring, -1, axis=0))
    dense = np.vstack([np.linspace(a, b, 1500, endpoint=False) for a, b in ends])
    expected, _ = oracles.planimeter(oracles.unproject(dense[:, ::-1], 33))
    parcels = Parcels.from_polygons([[ring + np.array([0, 6_500_000])]])
    area = parcel_areas(parcels, KRASSOWSKY, in_zone_6, edges=Edges.STRAIGHT).ellipsoidal
    assert area == approx(expected, abs=oracles.area_tolerance(expected), rel=0)


@pytest.mark.parametrize(
    "box", [(31, 66, 31.5, 66.5), (48, 30, 52, 36), (84, 178, 88, -176), (-10, 0, 60, 170)]
)
def test_straight_sides_in_degrees_follow_parallels(box):
    south, west, north, east = box
    ring = [(south, west), (south, east), (north, east), (north, west)]
    expected, perimeter = oracles.planimeter(ring, "-R")
    areas = parcel_areas(Parcels.from_polygons([[ring]]), KRASSOWSKY, edges=Edges.STRAIGHT)
    assert areas.ellipsoidal == approx(expected, abs=oracles.area_tolerance(expected), rel=0)
    assert areas.perimeter == approx(perimeter, abs=1e-3, rel=0)


@pytest.mark.parametrize("count", [4, 5000])
def test_ring_round_a_pole(count):
    ring = [(-89.5, longitude) for longitude in np.linspace(-180, 180, count, endpoint=False)]
    expected, _ = oracles.planimeter(ring)
    area = parcel_areas(Parcels.from_polygons([[ring]]), KRASSOWSKY).ellipsoidal
    assert area == approx(expected, abs=oracles.area_tolerance(expected), rel=0)


def test_ring_round_most_of_the_globe():
    south = [(-60, longitude) for longitude in (-170, -60, 60, 170)]
    ring = south + [(60, longitude) for _, longitude in south[::-1]]
    area = parcel_areas(Parcels.from_polygons([[ring]]), SPHERE, edges=Edges.STRAIGHT).ellipsoidal
    assert area == approx(6_378_245**2 * np.radians(340) * np.sqrt(3), rel=1e-10)


def test_side_between_antipodes_has_no_area():
    ring = [(-90, -180), (-90, 180), (90, 180), (90, -180)]
    assert np.isnan(parcel_areas(Parcels.from_polygons([[ring]]), KRASSOWSKY).ellipsoidal)


def test_error_counts_holes_and_takes_repeated_vertices_once():
    outer = np.array([(0, 0), (0, 100), (100, 100), (100, 0)]) + np.array([5_594_000, 6_324_000])
    hole = outer[0] + (outer - outer[0]) / 2 + 20
    parcels = Parcels.from_polygons([[outer], [np.repeat(outer, 2, axis=0)], [outer, hole]])
    errors = parcel_areas(parcels, KRASSOWSKY, in_zone_6, point_error=0.05).error
    assert errors == approx([5, 5, 0.05 * np.sqrt((4 * 20_000 + 4 * 5000) / 8)], abs=1e-9)


def test_hectares_round_halves_up():
    areas = np.array([5000.5, np.nextafter(5000.5, 0), 5000.4999995, 2.5, 1234.5])
    assert hectares(areas).tolist() == [0.5001, 0.5001, 0.5, 0.0003, 0.1235]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"method": AreaMethod.SIMPSON, "segments": 5}, "even number"),
        ({"method": AreaMethod.CORRECTED_VERTICES, "segments": 0}, "from 1 to"),
        ({"point_error": -1}, "point error"),
    ],
)
def test_bad_settings(settings, words):
    with pytest.raises(GeodesyError, match=words):
        parcel_areas(TRIANGLE, SPHERE, **settings)
