"""Conformal projections as a complex polynomial of a base projection. Points are northing + i·easting.

All three families have this one form, which is also the form in which PROJ computes them.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.polynomial import polynomial
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import wrap
from .interface import Factors

# PROJ inverts a polynomial by at most so many steps of a plain iteration, to this many metres.
PROJ_STEPS, PROJ_TOLERANCE = 32, 1e-6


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
        if not (abs(self.latitude) <= 89.5 and abs(self.longitude) <= 540):
            raise GeodesyError(
                "The centre is at latitude {latitude}, longitude {longitude}; give degrees, with a "
                "latitude from −89.5 to 89.5.",
                latitude=self.latitude,
                longitude=self.longitude,
            )

    @cached_property
    def centre_isometric(self) -> float:
        return float(self.ellipsoid.isometric_latitude(self.latitude))

    @cached_property
    def radius(self) -> float:
        """Of the centre's parallel (Mercator), or of the conformal sphere."""
        parallel = float(self.ellipsoid.parallel_radius(self.latitude))
        return parallel if self.is_mercator else parallel * math.cosh(self.centre_isometric)

    @np.errstate(all="ignore")
    def project(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """The point, and its derivative by a metre north: scale and direction in one number."""
        latitude = np.where(np.abs(latitude) <= 90, latitude, np.nan)
        turn = 1j * np.radians(wrap(floats(longitude) - self.longitude))
        w = self.ellipsoid.isometric_latitude(latitude) - self.centre_isometric + turn
        parallel = self.ellipsoid.parallel_radius(latitude)
        if self.is_mercator:
            return self.radius * w, self.radius / parallel + 0j
        # The stereographic is a Möbius map of the polar one, exp(q + il).
        polar, u = np.exp(w), math.exp(self.centre_isometric)
        below = u * polar + 1 / u
        return 2 * self.radius * (polar - 1) / below, 2 * self.radius * polar * (
            u + 1 / u
        ) / below**2 / parallel

    @np.errstate(all="ignore")
    def locate(self, point: Array) -> tuple[Array, Array]:
        w = point / self.radius
        if not self.is_mercator:
            u = math.exp(self.centre_isometric)
            w = np.log((1 + w / (2 * u)) / (1 - w * u / 2))
        latitude = self.ellipsoid.from_isometric(w.real + self.centre_isometric)
        return latitude, wrap(self.longitude + np.degrees(w.imag))


@dataclass(frozen=True)
class ConformalProjection:
    """Σ coefficients[k]·zᵏ, z being the base projection in metres."""

    base: Base
    coefficients: tuple[complex, ...]

    @property
    def ellipsoid(self) -> Ellipsoid:
        return self.base.ellipsoid

    @property
    def centre_scale(self) -> float:
        return self.coefficients[1].real

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        point = polynomial.polyval(self.base.project(latitude, longitude)[0], self.coefficients)
        return point.real, point.imag

    @np.errstate(all="ignore")
    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        target = floats(northing) + 1j * floats(easting)
        z = (target - self.coefficients[0]) / self.coefficients[1]
        for _ in range(20):
            step = (polynomial.polyval(z, self.coefficients) - target) / self.stretch(z)
            z = z - step
            if not (np.abs(step) > 1e-7).any():
                break
        return self.base.locate(np.where(np.abs(step) < 1e-6, z, np.nan))

    def factors(self, latitude: ArrayLike, longitude: ArrayLike) -> Factors:
        z, slope = self.base.project(latitude, longitude)
        north = slope * self.stretch(z)
        return Factors(np.abs(north), np.abs(north), -np.degrees(np.angle(north)))

    def stretch(self, z: Array) -> Array:
        """The polynomial's derivative."""
        return polynomial.polyval(z, polynomial.polyder(self.coefficients))

    def scaled_to(self, centre_scale: float) -> ConformalProjection:
        factor = centre_scale / self.centre_scale
        return replace(self, coefficients=tuple(factor * c for c in self.coefficients))

    @np.errstate(all="ignore")
    def is_usable_at(self, points: Array) -> bool:
        """Whether at these latitudes and longitudes the map is unfolded and PROJ easily gets back."""
        z, rest = self.base.project(*points)[0], self.coefficients[1:]
        target, guess = z * polynomial.polyval(z, rest), np.zeros_like(z)
        for _ in range(PROJ_STEPS - 3):
            guess = target / polynomial.polyval(guess, rest)
        return bool((self.stretch(z).real > 0).all() and (np.abs(guess - z) < PROJ_TOLERANCE).all())


def combined(base: Base, axis: float, stereographic: float, mercator: float) -> ConformalProjection:
    """Lisichansky's c′z + c″·2 artanh(z/2), turned north up; `axis` is the long one's azimuth.

    The series is good to 0.1 mm up to 50° from the centre.
    """
    turn = cmath.exp(1j * math.radians(90 - axis)) / base.radius
    coefficients = [0j] * 30
    coefficients[1] = complex((stereographic + mercator) / base.radius)
    for power in range(3, len(coefficients), 2):
        coefficients[power] = mercator / base.radius * (turn / 2) ** (power - 1) / power
    return ConformalProjection(base, tuple(coefficients))


def combined_weights(base: Base, axis: float, points: ArrayLike) -> tuple[float, float]:
    """c′ and c″ from c′M′ + c″M″ = 1 at two (latitude, longitude) points, best one on each axis."""
    z, slope = base.project(*floats(points).T)
    z = z * cmath.exp(1j * math.radians(90 - axis)) / base.radius
    matrix = np.column_stack([np.abs(slope), np.abs(slope / (1 - z**2 / 4))])
    if not np.isfinite(matrix).all() or np.linalg.cond(matrix) > 1e11:
        raise GeodesyError(
            "The two points do not fix the scales. Put one on each axis of the territory."
        )
    first, second = np.linalg.solve(matrix, np.full(2, base.radius)).tolist()
    return first, second


def harmonic_cubic(base: Base, axis: float, elongation: float) -> ConformalProjection:
    """The cubic in q + il whose isocols are ellipses of this elongation, with scale 1 at the centre."""
    ellipsoid, radius = base.ellipsoid, base.radius
    sin, cos = math.sin(math.radians(base.latitude)), math.cos(math.radians(base.latitude))
    shape = 1 - elongation * cmath.exp(-2j * math.radians(axis))
    cubic = -(cos**2 - sin**2 + ellipsoid.second_eccentricity_squared * cos**4) / (6 * radius**2)
    cubic_of_shape = shape / (12 * float(ellipsoid.mean_radius(base.latitude)) ** 2)
    arc = float(ellipsoid.meridian_arc(0, base.latitude))
    return ConformalProjection(
        base, (arc + 0j, 1 + 0j, -sin / (2 * radius) + 0j, cubic + cubic_of_shape)
    )
