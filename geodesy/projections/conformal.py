"""Conformal projections as a complex polynomial of a base projection.

A point of the plane is northing + i·easting, in metres. Angles are degrees. In formulas q is the
isometric latitude, l the longitude from the centre in radians, r a parallel's radius and z a point
of the base projection; an index 0 marks a value at the centre.

The Chebyshev, combined and harmonic families all have this form, in which PROJ computes them too.
An isocol is a line of equal scale.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial import polynomial
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..checks import possible_latitudes
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import wrap
from .interface import Factors

# PROJ inverts a polynomial by at most so many steps of a plain iteration, to this many metres.
_PROJ_STEPS = 32
PROJ_TOLERANCE = 1e-6
_SPARE_PROJ_STEPS = 3

_NEWTON_STEPS = 20
_CONVERGED_STEP = 1e-7  # metres; Newton's method stops when no step is longer
_FAILED_STEP = 1e-6  # metres; a point that still moves so far has no inverse

_MAX_LATITUDE = 89.5  # degrees, of the centre; at a pole no direction is north
_MAX_LONGITUDE = 540  # degrees; a territory's longitudes may continue for a full turn past 180°

_COMBINED_DEGREE = 29  # the series is then good to 0.1 mm up to 50° from the centre
_SINGULAR_CONDITION = 1e11  # two equations with a greater condition number count as one


class BasePoints(NamedTuple):
    """Points as a base projection maps them, with its scale and direction at each."""

    point: Array  # northing + i·easting, metres
    metre_north: Array  # the image of a metre north: its size is the scale, its angle the direction


class CombinedWeights(NamedTuple):
    """The weights of the two parts of the combined projection, in metres."""

    stereographic: float  # c′
    mercator: float  # c″


@dataclass(frozen=True)
class Base:
    """A conformal projection with its origin at a centre, where its scale is 1 and north is up.

    It is the normal Mercator, or the stereographic by way of the conformal sphere.
    """

    ellipsoid: Ellipsoid
    latitude: float
    longitude: float
    is_mercator: bool = False

    def __post_init__(self) -> None:
        if not (abs(self.latitude) <= _MAX_LATITUDE and abs(self.longitude) <= _MAX_LONGITUDE):
            raise GeodesyError(
                "The centre is at latitude {latitude}, longitude {longitude}; give degrees, with a "
                "latitude from −89.5 to 89.5.",
                latitude=self.latitude,
                longitude=self.longitude,
            )

    @cached_property
    def centre_isometric(self) -> float:
        """The centre's isometric latitude q₀, in radians."""
        return float(self.ellipsoid.isometric_latitude(self.latitude))

    @cached_property
    def radius(self) -> float:
        """The radius in metres of the centre's parallel (Mercator), or of the conformal sphere."""
        parallel_radius = float(self.ellipsoid.parallel_radius(self.latitude))
        if self.is_mercator:
            return parallel_radius
        # cosh q is the secant of the latitude on the conformal sphere.
        return parallel_radius * math.cosh(self.centre_isometric)

    @np.errstate(all="ignore")
    def project(self, latitude: ArrayLike, longitude: ArrayLike) -> BasePoints:
        """Project latitudes and longitudes in degrees."""
        latitude = possible_latitudes(latitude)
        northward = self.ellipsoid.isometric_latitude(latitude) - self.centre_isometric
        eastward = np.radians(wrap(floats(longitude) - self.longitude))
        # w = (q − q₀) + il. A metre north adds 1/r to it, so a metre north maps to dz/dw over r.
        isometric = northward + 1j * eastward
        parallel_radius = self.ellipsoid.parallel_radius(latitude)
        if self.is_mercator:
            return BasePoints(self.radius * isometric, self.radius / parallel_radius + 0j)

        # The stereographic is a Möbius map of the polar one, exp w. With u = exp q₀ it is
        # z = 2R (exp w − 1) / (u exp w + 1/u).
        polar = np.exp(isometric)
        u = math.exp(self.centre_isometric)
        denominator = u * polar + 1 / u
        point = 2 * self.radius * (polar - 1) / denominator
        derivative = 2 * self.radius * polar * (u + 1 / u) / denominator**2
        return BasePoints(point, metre_north=derivative / parallel_radius)

    @np.errstate(all="ignore")
    def unproject(self, point: Array) -> tuple[Array, Array]:
        """Return the latitude and longitude in degrees of complex points in metres."""
        in_radii = point / self.radius
        if self.is_mercator:
            isometric = in_radii
        else:
            u = math.exp(self.centre_isometric)
            polar = (1 + in_radii / (2 * u)) / (1 - in_radii * u / 2)
            isometric = np.log(polar)
        latitude = self.ellipsoid.from_isometric(isometric.real + self.centre_isometric)
        longitude = wrap(self.longitude + np.degrees(isometric.imag))
        return latitude, longitude


@dataclass(frozen=True)
class ConformalProjection:
    """The conformal projection Σ coefficients[k]·zᵏ, z being the base projection in metres."""

    base: Base
    coefficients: tuple[complex, ...]

    @property
    def ellipsoid(self) -> Ellipsoid:
        return self.base.ellipsoid

    @property
    def centre_scale(self) -> float:
        """The scale at the centre: the linear term, which is real because north is up there."""
        return self.coefficients[1].real

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """Return northing and easting in metres, from degrees."""
        z = self.base.project(latitude, longitude).point
        point = polynomial.polyval(z, self.coefficients)
        return point.real, point.imag

    @np.errstate(all="ignore")
    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        """Return latitude and longitude in degrees, from metres; NaN if Newton's method fails."""
        target = floats(northing) + 1j * floats(easting)
        constant, linear = self.coefficients[:2]
        z = (target - constant) / linear
        for _ in range(_NEWTON_STEPS):
            residual = polynomial.polyval(z, self.coefficients) - target
            step = residual / self.derivative(z)
            z = z - step
            if not (np.abs(step) > _CONVERGED_STEP).any():
                break
        has_converged = np.abs(step) < _FAILED_STEP
        return self.base.unproject(np.where(has_converged, z, np.nan))

    def factors(self, latitude: ArrayLike, longitude: ArrayLike) -> Factors:
        """Return the scale, and the convergence in degrees, at points given in degrees."""
        on_base = self.base.project(latitude, longitude)
        metre_north = on_base.metre_north * self.derivative(on_base.point)
        return Factors(
            meridian_scale=np.abs(metre_north),
            parallel_scale=np.abs(metre_north),
            convergence=-np.degrees(np.angle(metre_north)),
        )

    def derivative(self, z: Array) -> Array:
        """Return the polynomial's derivative at points of the base projection, given in metres."""
        return polynomial.polyval(z, polynomial.polyder(self.coefficients))

    def scaled_to(self, centre_scale: float) -> ConformalProjection:
        """Return the same projection, enlarged so as to have this scale at its centre."""
        factor = centre_scale / self.centre_scale
        return replace(self, coefficients=tuple(factor * term for term in self.coefficients))

    @np.errstate(all="ignore")
    def is_usable_at(self, points: Array) -> bool:
        """Return whether the map is unfolded, and PROJ inverts it with steps to spare, at all points.

        `points` is a row of latitudes and a row of longitudes, in degrees.
        """
        z = self.base.project(*points).point
        errors = proj_inverse_errors(z, self.coefficients, _SPARE_PROJ_STEPS)
        is_invertible = (errors < PROJ_TOLERANCE).all()
        # A map is one-to-one over a convex region where its derivative has a positive real part.
        is_unfolded = (self.derivative(z).real > 0).all()
        return bool(is_unfolded and is_invertible)


@np.errstate(all="ignore")
def proj_inverse_errors(z: Array, coefficients: Sequence[complex], spare_steps: int) -> Array:
    """Return how far from each z PROJ's inverse of a polynomial is, so many steps before its last.

    Less its constant the polynomial is z·g(z), which PROJ solves by repeating z ← target/g(z).
    """
    target = z * polynomial.polyval(z, coefficients[1:])
    guess = np.zeros_like(z)
    for _ in range(_PROJ_STEPS - spare_steps):
        guess = target / polynomial.polyval(guess, coefficients[1:])
    return np.abs(guess - z)


def combined_projection(base: Base, axis: float, weights: CombinedWeights) -> ConformalProjection:
    """Return Lisichansky's combined projection c′z + c″·2 artanh(z/2), turned north up.

    Here z is the stereographic of a unit sphere, with the long axis for its imaginary one. `axis`
    is that axis's azimuth in degrees, and `weights` are c′ and c″.
    """
    stereographic, mercator = weights
    to_unit_sphere = turn_to_east(axis) / base.radius
    coefficients = [0j] * (_COMBINED_DEGREE + 1)
    coefficients[1] = complex((stereographic + mercator) / base.radius)
    # 2 artanh(z/2) = z·Σ (z/2)ᵏ⁻¹/k over the odd k.
    for power in range(3, _COMBINED_DEGREE + 1, 2):
        coefficients[power] = mercator / base.radius * (to_unit_sphere / 2) ** (power - 1) / power
    return ConformalProjection(base, tuple(coefficients))


def combined_weights(base: Base, axis: float, points: ArrayLike) -> CombinedWeights:
    """Return c′ and c″ from c′M′ + c″M″ = 1 at two points, which are best put one on each axis.

    M′ and M″ are the scales of the stereographic and of the oblique Mercator. `axis` and the two
    (latitude, longitude) pairs are in degrees.
    """
    latitude, longitude = floats(points).T
    on_base = base.project(latitude, longitude)
    z = on_base.point * turn_to_east(axis) / base.radius
    stereographic_scale = np.abs(on_base.metre_north)
    # The derivative of 2 artanh(z/2) is 1/(1 − z²/4).
    mercator_scale = np.abs(on_base.metre_north / (1 - z**2 / 4))
    matrix = np.column_stack([stereographic_scale, mercator_scale])
    if not np.isfinite(matrix).all() or np.linalg.cond(matrix) > _SINGULAR_CONDITION:
        raise GeodesyError(
            "The two points do not fix the scales. From the centre, put one along the territory "
            "and the other across it."
        )
    # These scales are R·M′ and R·M″, so the right side is R.
    return CombinedWeights(*np.linalg.solve(matrix, np.full(2, base.radius)).tolist())


def turn_to_east(axis: float) -> complex:
    """Return the complex factor that turns an axis of this azimuth to the east."""
    return cmath.exp(1j * math.radians(90 - axis))


def harmonic_cubic(base: Base, axis: float, elongation: float) -> ConformalProjection:
    """Return the cubic in q + il whose isocols are ellipses, with scale 1 at the centre.

    `base` is a Mercator, so that z = r₀·(q − q₀ + il). `axis` is the azimuth θ of the isocols' long
    axis in degrees, and `elongation` is their C = (a² − b²)/(a² + b²). With R² = M₀N₀ the cubic is

        S₀ + z − z² sin B₀/(2r₀) − z³ (cos²B₀ − sin²B₀ + e′² cos⁴B₀)/(6r₀²)
           + z³ (1 − C exp(−2iθ))/(12R²)

    The first line is Gauss-Krüger's series, from the meridian arc S₀. The second shapes the
    isocols.
    """
    ellipsoid = base.ellipsoid
    sin = math.sin(math.radians(base.latitude))
    cos = math.cos(math.radians(base.latitude))
    mean_radius = float(ellipsoid.mean_radius(base.latitude))
    flattening_part = ellipsoid.second_eccentricity_squared * cos**4
    shape = 1 - elongation * cmath.exp(-2j * math.radians(axis))

    arc = float(ellipsoid.meridian_arc(0, base.latitude))
    quadratic = -sin / (2 * base.radius)
    gauss_kruger_cubic = -(cos**2 - sin**2 + flattening_part) / (6 * base.radius**2)
    shaping_cubic = shape / (12 * mean_radius**2)
    coefficients = (arc + 0j, 1 + 0j, quadratic + 0j, gauss_kruger_cubic + shaping_cubic)
    return ConformalProjection(base, coefficients)
