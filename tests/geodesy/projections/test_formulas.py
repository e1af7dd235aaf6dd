"""The projections and their distortion, against PROJ, GeographicLib and closed formulas."""

import numpy as np
import pyproj
import pytest
from pytest import approx

import oracles
from spheroid.geodesy import (
    KRASSOWSKY,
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
from spheroid.geodesy.projections.conformal import Base
from spheroid.geodesy.projections.distortion import Figures, Tissot, angular_distortion
from spheroid.geodesy.projections.elliptical import points_on_axes
from spheroid.geodesy.projections.minimax import minimise_range
from spheroid.geodesy.projections.pipelines import conformal_recipe, conic_recipe
from spheroid.geodesy.projections.standards import best_standards

RADIUS = 6_371_000
SPHERE = Ellipsoid(RADIUS)
SHATSK = Territory.from_rings([[(50, 23), (50, 26), (53, 26), (53, 23)]], KRASSOWSKY)


def by_proj(definition):
    def project(latitude, longitude):
        easting, northing = pyproj.Proj(definition)(longitude, latitude)
        return northing, easting

    return project


def pipeline_of(recipe):
    """PROJ's transformer from longitude and latitude, as an exported system has it."""
    first = "+proj=merc" if recipe.latitude is None else f"+proj=stere +lat_0={recipe.latitude!r}"
    steps = [f"{first} +lon_0={recipe.longitude!r} +ellps=krass", *recipe.steps]
    return pyproj.Transformer.from_pipeline("+proj=pipeline +step " + " +step ".join(steps))


def assert_proj_reproduces(projection, recipe, latitude, longitude):
    """To 0.1 mm forward and 1 mm back."""
    northing, easting = projection.forward(latitude, longitude)
    transformer = pipeline_of(recipe)
    there = np.array(transformer.transform(longitude, latitude))
    assert np.abs(there - [easting, northing]).max() < 1e-4
    back = np.array(transformer.transform(easting, northing, direction="INVERSE"))
    assert np.abs(back - [longitude, latitude]).max() < 1e-8


def ellipse(azimuth, long_half, short_half):
    """A territory round latitude 48 and longitude 31, drawn on PROJ's stereographic."""
    angle = np.radians(np.arange(0, 360, 3))
    ring = long_half * np.cos(angle) + 1j * short_half * np.sin(angle)
    ring *= np.exp(1j * np.radians(azimuth))
    plane = pyproj.Proj(f"+proj=stere +lat_0=48 +lon_0=31 +R={RADIUS}")
    longitude, latitude = plane(ring.imag, ring.real, inverse=True)
    return Territory.from_rings([np.column_stack([latitude, longitude])], SPHERE)


@pytest.mark.parametrize("sign", [1, -1])
def test_centre_may_come_within_half_a_degree_of_a_pole(sign):
    point = Base(KRASSOWSKY, 89.5 * sign, 30).project(80 * sign, 100)[0]
    expected = by_proj(f"+proj=stere +lat_0={89.5 * sign} +lon_0=30 +ellps=krass")(80 * sign, 100)
    assert point == approx(complex(*expected), abs=1e-4, rel=0)
    with pytest.raises(GeodesyError, match="The centre is at latitude"):
        Base(KRASSOWSKY, 89.6 * sign, 30)


@pytest.mark.parametrize("is_mercator", [False, True])
def test_no_point_lies_past_the_pole(is_mercator):
    assert np.isnan(Base(KRASSOWSKY, 48, 31, is_mercator).project([90.5], 31).point).all()


@pytest.mark.parametrize("family", [Family.COMBINED, Family.HARMONIC])
@pytest.mark.parametrize("azimuth", [20, 125])
def test_isocols_follow_an_elliptical_border(family, azimuth):
    """By Chebyshev and Grave the best map has the border for an isocol.

    The territory is small, since the isocols are ellipses only to the second order.
    """
    area = ellipse(azimuth, long_half=20_000, short_half=10_000)
    fit = fit_conformal(area, ConformalSettings(family))
    assert fit.settings.axis == approx(azimuth, abs=0.5)
    assert fit.settings.elongation == approx((2**2 - 1) / (2**2 + 1), abs=0.01)
    # m − 1 ≈ [(1 − C)x² + (1 + C)y²] / (4R²) on the axes, and the scale factor halves that.
    expected = (1 - 0.6) * 20_000**2 / (4 * RADIUS**2) / 2
    assert Figures.of(fit.projection.forward, area).largest_error == approx(expected, rel=0.02)


def test_points_of_true_scale_lie_at_seven_tenths_of_each_axis():
    area = ellipse(20, long_half=100_000, short_half=50_000)
    points = points_on_axes(area, ConformalSettings(Family.COMBINED, None, 48, 31, 20))
    geod = pyproj.Geod(a=RADIUS, b=RADIUS)
    lines = np.array([geod.inv(31, 48, longitude, latitude) for latitude, longitude in points])
    assert lines[:, 0] == approx([20, 110])
    assert lines[:, 2] == approx([70_000, 35_000], rel=1e-3)


def test_combined_of_elongation_1_is_the_transverse_mercator():
    settings = ConformalSettings(Family.COMBINED, None, 48, 31, 0, 1, 1)
    projection = fit_conformal(ellipse(0, 500_000, 300_000), settings).projection
    expected = by_proj(f"+proj=tmerc +lat_0=48 +lon_0=31 +R={RADIUS}")(51, 34)
    assert projection.forward(51, 34) == approx(expected, abs=1e-4, rel=0)


@pytest.mark.parametrize("family", [Family.CHEBYSHEV, Family.COMBINED, Family.HARMONIC])
def test_proj_reproduces_a_conformal_design_over_the_surroundings(family):
    degree = 4 if family == Family.CHEBYSHEV else None
    projection = fit_conformal(SHATSK, ConformalSettings(family, degree)).projection
    assert_proj_reproduces(projection, conformal_recipe(projection, SHATSK), *SHATSK.surroundings)


def test_proj_gives_no_coordinates_where_the_polynomial_folds():
    projection = fit_conformal(SHATSK, ConformalSettings(degree=9)).projection
    latitude, longitude = np.reshape(np.meshgrid(np.arange(-40, 89), np.arange(-60, 110)), (2, -1))
    transformer = pipeline_of(conformal_recipe(projection, SHATSK))
    is_mapped = np.isfinite(transformer.transform(longitude, latitude)[0])
    # A map is one-to-one on a convex region where the real part of its derivative is positive.
    point = projection.base.project(latitude, longitude)[0]
    derivative = np.polynomial.Polynomial(projection.coefficients).deriv()(point)
    assert (derivative.real <= 0).any()
    assert (derivative.real[is_mapped] > 0).all()
    nearest_fold = np.abs(point[derivative.real <= 0]).min()
    assert is_mapped[np.abs(point) < nearest_fold / 2].all()


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("scales", [(1, 1, 1), (1.897, 1.209, 0.899), (3, 1.6, 0.8)])
def test_proj_reproduces_a_conic(scales, sign):
    latitudes = (44 * sign, 48 * sign, 52 * sign)
    settings = ConicSettings(tuple(zip(latitudes, scales)), 48 * sign, 31, 52 * sign)
    conic = VariableScaleConic(KRASSOWSKY, settings)
    recipe = conic_recipe(conic, *conic.latitudes)
    assert_proj_reproduces(conic, recipe, np.linspace(44, 52, 17) * sign, np.linspace(20, 40, 17))


def test_conic_that_proj_cannot_invert_is_refused():
    conic = VariableScaleConic(KRASSOWSKY, ConicSettings(((44, 4), (52, 0.1)), 48, 31, 52))
    with pytest.raises(GeodesyError, match="changes too much"):
        conic_recipe(conic, 44, 52)


@pytest.mark.parametrize("parallel", [48, -30])
def test_conic_of_scale_1_is_the_equidistant_conic(parallel):
    conic = VariableScaleConic(KRASSOWSKY, ConicSettings(((parallel, 1),), parallel, 31, parallel))
    parallels = f"+lat_0={parallel} +lat_1={parallel} +lat_2={parallel}"
    place = parallel + 12, 45
    expected = by_proj(f"+proj=eqdc {parallels} +lon_0=31 +ellps=krass")(*place)
    assert conic.forward(*place) == approx(expected, abs=1e-4, rel=0)
    assert conic.inverse(*expected) == approx(place, abs=1e-9, rel=0)
    assert conic.latitudes == (parallel - 1, parallel + 1)


@pytest.mark.parametrize(
    ("northing", "easting"),
    [(5_500_000, 0), (9_000_000, 0), (-16_000_000, 0)],
    ids=["past the north pole", "in the gap of the cone", "past the south pole"],
)
def test_conic_has_no_place_off_its_map(northing, easting):
    """The apex is R·cot 48° = 5736 km north of the origin, and the poles 4670 and −15 345 km."""
    conic = VariableScaleConic(SPHERE, ConicSettings(((48, 1),), 48, 31, 48))
    assert np.isnan(conic.inverse(northing, easting)).all()


@pytest.mark.parametrize("sign", [1, -1])
def test_conic_names_the_latitude_of_its_apex(sign):
    # On a sphere ρ = R cos 44° / sin 48° − 9R(B − 44°), which is zero at B = 50.162°.
    settings = ConicSettings(((44 * sign, 9), (60 * sign, 9)), 48 * sign, 31, 44 * sign)
    with pytest.raises(GeodesyError, match=rf"radius falls to zero at latitude {50.17 * sign}°"):
        VariableScaleConic(SPHERE, settings)


@pytest.mark.parametrize(("parallel", "meridian"), [(48, 360.5), (0.9, 31), (89.5, 31)])
def test_cone_past_its_limits_is_refused(parallel, meridian):
    with pytest.raises(GeodesyError, match="A cone needs"):
        VariableScaleConic(SPHERE, ConicSettings(((48, 1),), parallel, meridian, 48))


def test_indicatrix_of_a_skewed_map_agrees_with_proj():
    definition = "+proj=laea +lat_0=52 +lon_0=10 +ellps=krass"
    tissot = Tissot.of(by_proj(definition), KRASSOWSKY, np.array([30.0]), np.array([60.0]))
    factors = pyproj.Proj(definition).get_factors(60, 30)
    axes = factors.tissot_semimajor, factors.tissot_semiminor
    assert np.ravel(tissot.axes) == approx(axes, abs=1e-7)
    assert tissot.mean_scale == approx([1], abs=1e-8)
    assert angular_distortion(*tissot.axes) == approx([factors.angular_distortion], abs=1e-5)
    # The image of a circle of 10 m that GeographicLib draws on the ground.
    circle = oracles.tool("GeodSolve", [(30, 60, azimuth, 10) for azimuth in range(0, 361, 30)])
    northing, easting = by_proj(definition)(circle[:, 0], circle[:, 1])
    image = northing + 1j * easting - complex(*by_proj(definition)(30, 60))
    assert tissot.ellipses(10, count=12)[0] == approx(image, abs=1e-4)


@pytest.mark.parametrize("pole", [90, -90])
def test_scale_at_a_pole(pole):
    project = by_proj(f"+proj=stere +lat_0={pole} +k=0.994 +ellps=krass")
    tissot = Tissot.of(project, KRASSOWSKY, np.array([pole]), np.array([30.0]))
    assert np.ravel(tissot.axes) == approx([0.994, 0.994], abs=1e-6)


def test_scale_at_the_edge_of_the_map():
    project = by_proj(f"+proj=merc +R={RADIUS}")
    tissot = Tissot.of(project, SPHERE, np.array([60.0]), np.array([180.0]))
    assert np.ravel(tissot.axes) == approx([2, 2], abs=1e-6)  # sec 60°


@pytest.mark.parametrize("sign", [1, -1])
def test_best_stereographic_of_a_polar_cap(sign):
    ring = [(80 * sign, longitude) for longitude in range(-180, 180, 5)]
    found = best_standards(Territory.from_rings([ring], SPHERE))[StandardKind.STEREOGRAPHIC].figures
    # The scale runs from 1 to sec²(c/2), and c is 11° from a centre a degree off the pole.
    greatest = np.cos(np.radians(11 / 2)) ** -2
    assert found.largest_error == approx((greatest - 1) / (greatest + 1), rel=0.001)


@pytest.mark.parametrize(("south", "north"), [(44, 52), (78, 88), (-88, -78)])
def test_best_lambert_conic_has_one_scale_on_both_borders(south, north):
    area = Territory.from_rings([[(south, 20), (south, 40), (north, 40), (north, 20)]], SPHERE)
    secant = pyproj.Proj(f"+proj=lcc +lat_1={south} +lat_2={north} +R={RADIUS}")
    least = secant.get_factors(np.zeros(200), np.linspace(south, north, 200)).parallel_scale.min()
    expected = (1 - least) / (1 + least)
    assert best_standards(area)[StandardKind.LAMBERT_CONIC].error == approx(expected, rel=0.005)


def test_minimax_finds_chebyshevs_polynomial():
    """Of all x⁴ + ax² + bx, T₄/8 = x⁴ − x² + 1/8 varies least from −1 to 1."""
    x = np.linspace(-1, 1, 401)
    found = minimise_range(lambda c: x**4 + c[0] * x**2 + c[1] * x, np.zeros(2), rounds=300)
    assert found == approx([-1, 0], abs=2e-3)
