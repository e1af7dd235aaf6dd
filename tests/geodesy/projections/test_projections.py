"""The designs against their worked examples, and the fits over real and awkward territories.

The worked examples and the figures for Ukraine are those of the methods' specification, which
gives them with the formulas. test_formulas.py holds the checks against other programs.
"""

import json

import numpy as np
import pyproj
import pytest
from pytest import approx

import oracles
from spheroid.geodesy import (
    KRASSOWSKY,
    Basis,
    ConformalSettings,
    ConicSettings,
    Ellipsoid,
    Family,
    GeodesyError,
    StandardKind,
    Territory,
    VariableScaleConic,
    fit_conformal,
)
from spheroid.geodesy.projections.conformal import (
    Base,
    combined_projection,
    combined_weights,
    harmonic_cubic,
)
from spheroid.geodesy.projections.distortion import Figures, Tissot
from spheroid.geodesy.projections.standards import best_standards

SOUTH = ((44, 1.897), (48, 1.209), (52, 0.899))


def box(south, west, north, east):
    return [(south, west), (south, east), (north, east), (north, west)]


def territory(*rings):
    return Territory.from_rings(rings, KRASSOWSKY)


@pytest.fixture(scope="module")
def ukraine(reference_data):
    shape = json.loads((reference_data / "ukraine_outline.geojson").read_text("utf-8"))["features"][
        0
    ]["geometry"]
    parts = shape["coordinates"] if shape["type"] == "MultiPolygon" else [shape["coordinates"]]
    return territory(*(np.fliplr(ring) for part in parts for ring in part))


def ppm(projection, area):
    return Figures.of(projection.forward, area).largest_error * 1e6


def test_combined_reference_values():
    """The worked example of the combined projection, whose points are given before turning."""
    base = Base(KRASSOWSKY, 48.5, 31)
    weights = combined_weights(base, 100, [(47.5, 37), (51, 32)])
    assert weights == approx((4_253_773.65, 2_107_316.00), abs=0.01, rel=0)
    projection, places = combined_projection(base, 100, weights), ([48.5, 50, 45], [31, 24, 34])
    northing, easting = projection.forward(*places)
    before_turning = (northing + 1j * easting) * np.exp(1j * np.radians(-10))
    assert before_turning == approx(
        [0, 99_896.401 - 526_418.250j, -337_409.968 + 299_691.965j], abs=1e-3, rel=0
    )
    assert projection.factors(*places).meridian_scale == approx(
        [0.99917996, 1.00049315, 1.00028175], abs=1e-8, rel=0
    )


def test_harmonic_reference_values():
    """The worked example of the harmonic cubic."""
    projection, places = (
        harmonic_cubic(Base(KRASSOWSKY, 51.5, 24, True), 60, 0.6),
        ([51.5, 52, 51], [24, 25, 23.5]),
    )
    expected = [[5_707_812.520, 5_763_915.081, 5_652_304.449], [0, 68_678.505, -35_100.044]]
    assert np.array(projection.forward(*places)) == approx(np.array(expected), abs=1e-3, rel=0)
    assert projection.factors(*places).parallel_scale == approx(
        [1, 1.00002015, 1.00001781], abs=1e-8, rel=0
    )


@pytest.mark.parametrize("basis", Basis)
def test_conic_reference_values(basis):
    """The worked example of the conic: southern Ukraine enlarged."""
    conic = VariableScaleConic(KRASSOWSKY, ConicSettings(SOUTH, 48, 31, 52, 1, basis))
    assert conic.forward(46, 35) == approx((-291_912.713, 313_745.163), abs=1e-3, rel=0)
    assert conic.radius(np.array([44, 48, 52])) == approx(
        [6_426_486.569, 5_750_026.026, 5_295_099.671], abs=1e-3, rel=0
    )
    assert conic.factors([44, 48, 52], 31).parallel_scale == approx(
        [1.039224, 0.999372, 1], abs=1e-6
    )


def test_power_basis_is_worse_conditioned():
    scales = tuple((latitude, 1 + latitude / 100) for latitude in range(40, 56))
    chebyshev, power = (
        VariableScaleConic(KRASSOWSKY, ConicSettings(scales, 48, 31, 52, 1, b, 9)) for b in Basis
    )
    assert power.condition_number > 100 * chebyshev.condition_number


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        (
            (((44, 2), (45, 0.1), (52, 2)), 48, 31, 52),
            "meridian scale falls to zero at latitude 45.0",
        ),
        ((((44, 9), (60, 9)), 48, 31, 44), "radius falls to zero at latitude 50.1"),
        ((SOUTH, 0, 31, 52), "standard parallel"),
        ((((44, -1),), 48, 31, 52), "scale -1 at latitude 44"),
        ((SOUTH, 48, 31, 52, 1, Basis.POWER, 3), "from 0 to 2"),
        (((), 48, 31, 52), "at least one"),
    ],
)
def test_conic_refusals(settings, words):
    with pytest.raises(GeodesyError, match=words):
        VariableScaleConic(KRASSOWSKY, ConicSettings(*settings))


@pytest.mark.parametrize("ellipsoid", [KRASSOWSKY, Ellipsoid(6_371_000)])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("family", [*Family, None])
def test_one_interface(family, sign, ellipsoid):
    area = Territory.from_rings(
        [[(44 * sign, 175), (46 * sign, -170), (52 * sign, -178)]], ellipsoid
    )
    if family is None:
        scales = tuple((sign * latitude, scale) for latitude, scale in SOUTH)
        projection = VariableScaleConic(ellipsoid, ConicSettings(scales, 48 * sign, 180, 52 * sign))
    else:
        projection = fit_conformal(area, ConformalSettings(family)).projection
        centre = projection if family == Family.STANDARD else projection.base
        assert projection.factors(centre.latitude, centre.longitude).convergence == approx(
            0, abs=1e-10
        )
    latitude, longitude = area.sample
    back = projection.inverse(*projection.forward(latitude, longitude))
    assert np.abs(back[0] - latitude).max() < 1e-11
    assert np.abs((back[1] - longitude + 180) % 360 - 180).max() < 1e-11
    factors, numeric = (
        projection.factors(latitude, longitude),
        Tissot.of(projection.forward, ellipsoid, latitude, longitude),
    )
    assert factors.meridian_scale == approx(np.abs(numeric.north), abs=1e-8)
    assert factors.parallel_scale == approx(np.abs(numeric.east), abs=1e-8)
    assert factors.convergence == approx(-np.degrees(np.angle(numeric.north)), abs=1e-6)


def test_standards_over_ukraine(ukraine):
    """The specification's table has the conic's 1215 ppm; GeographicLib gives the Mercator's.

    Its 1351 ppm are of a stereographic that is not EPSG's, so PROJ is searched for that one.
    """
    errors = [standard.error * 1e6 for standard in best_standards(ukraine).values()]
    assert errors[1] == approx(1215, rel=0.003)
    greatest = min(
        pyproj.Proj(f"+proj=sterea +lat_0={latitude} +lon_0={longitude} +ellps=krass")
        .get_factors(*ukraine.border[::-1])
        .parallel_scale.max()
        for latitude in (48.9, 49.1, 49.3)
        for longitude in np.arange(31.08, 31.16, 0.005)
    )
    assert errors[2] == approx((greatest - 1) / (greatest + 1) * 1e6, rel=0.003)
    scales = (
        oracles.project(ukraine.border.T, meridian)[:, 3].max()
        for meridian in np.arange(31, 31.5, 0.01)
    )
    assert errors[0] == approx(min((m - 1) / (m + 1) for m in scales) * 1e6, rel=0.002)


@pytest.mark.parametrize(("degree", "published"), [(3, 884), (8, 651), (12, 543), (20, 500)])
def test_chebyshev_over_ukraine(ukraine, degree, published):
    """Half the range of ln m in ppm, from the specification's table."""
    fit = fit_conformal(ukraine, ConformalSettings(degree=degree))
    assert ppm(fit.projection, ukraine) == approx(published, rel=0.015)
    assert fit.is_safe_around == (degree <= 8)


@pytest.mark.parametrize(("family", "limit"), [(Family.CHEBYSHEV, 580), (Family.COMBINED, 1000)])
def test_defaults_over_ukraine(ukraine, family, limit):
    """The limits lie a little over the specification's 571 ppm (bounded) and 926 ppm."""
    fit = fit_conformal(ukraine, ConformalSettings(family))
    assert ppm(fit.projection, ukraine) <= limit
    assert fit.is_safe_around


@pytest.mark.parametrize("family", Family)
def test_best_map_of_a_disc_is_the_stereographic(family):
    """On a sphere the scale then runs from 1 to sec²(c/2)."""
    sphere, angle = Ellipsoid(6_371_000), np.radians(np.arange(360))
    ring = np.transpose(
        Base(sphere, 10, 20).unproject(2 * 6_371_000 * np.tan(np.radians(0.5)) * np.exp(1j * angle))
    )
    area = Territory.from_rings([ring], sphere)
    expected = np.tan(np.radians(0.5)) ** 2 / 2 * 1e6
    assert ppm(fit_conformal(area, ConformalSettings(family)).projection, area) == approx(
        expected, rel=0.02
    )


@pytest.mark.parametrize("family", Family)
@pytest.mark.parametrize(
    "rings",
    [
        [box(50.4, 30.5, 50.41, 30.52)],
        [box(40, 10, 40.01, 10.01), box(44, 16, 44.01, 16.01), box(39, 17, 39.01, 17.01)],
        [box(46, 26, 52, 36), box(47, 27, 51, 35)],
        [box(-1, -1, 1, 1)],
    ],
    ids=["village", "islands", "hole", "equator"],
)
def test_awkward_territories_do_no_worse_than_the_stereographic(rings, family):
    area = territory(*rings)
    error = ppm(fit_conformal(area, ConformalSettings(family)).projection, area)
    only_stereographic = ConformalSettings(Family.STANDARD, kind=StandardKind.STEREOGRAPHIC)
    (stereographic,) = best_standards(area, only_stereographic).values()
    assert error <= 1.1 * stereographic.error * 1e6 + 0.02


def test_settings_given_are_kept():
    given = ConformalSettings(Family.HARMONIC, None, 51.5, 24, 60, 0.6, 1)
    assert fit_conformal(territory(box(50, 23, 53, 26)), given).settings == given


@pytest.mark.parametrize(
    ("sides", "family", "words"),
    [
        ((20, 0, 60, 50), Family.HARMONIC, "too far for this method"),
        ((-60, 0, 70, 120), Family.CHEBYSHEV, "too far for this method"),
        ((50, 30, 50, 31), Family.CHEBYSHEV, "no area"),
    ],
)
def test_territory_too_large_or_flat(sides, family, words):
    with pytest.raises(GeodesyError, match=words):
        fit_conformal(territory(box(*sides)), ConformalSettings(family))
