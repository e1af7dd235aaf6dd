"""The ellipsoid of revolution."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from pyproj import Geod

from .arrays import Array, floats
from .errors import GeodesyError

# The series used throughout keep their accuracy up to about twice the Earth's flattening.
_MAX_FLATTENING = 1 / 150

# Gauss-Legendre quadrature: this many nodes give the arc from pole to pole to the last bit.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(20)


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid: the semimajor axis in metres, and the flattening (0 for a sphere)."""

    semimajor_axis: float
    flattening: float = 0.0

    def __post_init__(self) -> None:
        if not 0 < self.semimajor_axis < math.inf:
            raise GeodesyError(
                "The semimajor axis is {value}; give a positive length in metres.",
                value=self.semimajor_axis,
            )
        if not 0 <= self.flattening <= _MAX_FLATTENING:
            raise GeodesyError(
                "The flattening is {value}; it must be from 0 to 1/150. "
                "Give the flattening itself, such as 1/298.3, and not its inverse.",
                value=self.flattening,
            )

    @property
    def semiminor_axis(self) -> float:
        return self.semimajor_axis * (1 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    @property
    def eccentricity(self) -> float:
        return math.sqrt(self.eccentricity_squared)

    @property
    def second_eccentricity_squared(self) -> float:
        return self.eccentricity_squared / (1 - self.eccentricity_squared)

    @property
    def linear_eccentricity(self) -> float:
        return self.semimajor_axis * self.eccentricity

    @property
    def third_flattening(self) -> float:
        return self.flattening / (2 - self.flattening)

    def meridian_radius(self, latitude: ArrayLike) -> Array:
        """M, the radius of curvature of the meridian."""
        return self.semimajor_axis * (1 - self.eccentricity_squared) / self._w(latitude) ** 3

    def prime_vertical_radius(self, latitude: ArrayLike) -> Array:
        """N, the radius of curvature across the meridian."""
        return self.semimajor_axis / self._w(latitude)

    def mean_radius(self, latitude: ArrayLike) -> Array:
        """R = √(MN), the mean radius of curvature."""
        return self.semiminor_axis / self._w(latitude) ** 2

    def parallel_radius(self, latitude: ArrayLike) -> Array:
        """r = N cos B, the distance from the axis."""
        return self.prime_vertical_radius(latitude) * np.cos(np.radians(latitude))

    def parallel_arc(self, latitude: ArrayLike, span: ArrayLike) -> Array:
        """The length of `span` degrees of a parallel."""
        return np.where(np.abs(latitude) == 90, 0, self.parallel_radius(latitude)) * np.radians(
            span
        )

    def meridian_arc(self, south: ArrayLike, north: ArrayLike) -> Array:
        """The length of the meridian between two parallels, signed as north − south."""
        middle, half = (floats(north) + floats(south)) / 2, (floats(north) - floats(south)) / 2
        radii = self.meridian_radius(middle[..., None] + half[..., None] * _NODES)
        return radii @ _WEIGHTS * np.radians(half)

    def trapezoid_area(self, south: ArrayLike, north: ArrayLike, span: ArrayLike) -> Array:
        """The area between two parallels over `span` degrees of longitude, signed as north − south.

        The closed form is rearranged so that nothing cancels between close parallels.
        """
        south, north = floats(south), floats(north)
        e, e2 = self.eccentricity, self.eccentricity_squared
        low, high = np.sin(np.radians(south)), np.sin(np.radians(north))
        rise = 2 * np.cos(np.radians(south + north) / 2) * np.sin(np.radians(north - south) / 2)
        rational = rise * (1 + e2 * low * high) / ((1 - e2 * low**2) * (1 - e2 * high**2))
        logarithmic = np.arctanh(e * rise / (1 - e2 * low * high)) / e if e else rise
        return self.semiminor_axis**2 / 2 * (rational + logarithmic) * np.radians(span)

    def geocentric_latitude(self, latitude: ArrayLike) -> Array:
        return _with_tangent_times(latitude, 1 - self.eccentricity_squared)

    def reduced_latitude(self, latitude: ArrayLike) -> Array:
        return _with_tangent_times(latitude, 1 - self.flattening)

    def conformal_tangent(self, tangent: Array) -> Array:
        """The tangent of the conformal latitude, from that of the geodetic one."""
        e, secant = self.eccentricity, np.sqrt(1 + tangent**2)
        sigma = np.sinh(e * np.arctanh(e * tangent / secant))
        return tangent * np.sqrt(1 + sigma**2) - sigma * secant

    def geodetic_tangent(self, conformal: Array) -> Array:
        """Invert `conformal_tangent`. It is so nearly linear that one Newton's step is enough."""
        ratio = 1 - self.eccentricity_squared
        tangent = conformal / ratio
        guess = self.conformal_tangent(tangent)
        slope = ratio * np.sqrt((1 + guess**2) * (1 + tangent**2)) / (1 + ratio * tangent**2)
        return tangent + (conformal - guess) / slope

    def isometric_latitude(self, latitude: ArrayLike) -> Array:
        """q, in radians."""
        return np.arcsinh(self.conformal_tangent(np.tan(np.radians(latitude))))

    def from_isometric(self, isometric: Array) -> Array:
        return np.degrees(np.arctan(self.geodetic_tangent(np.sinh(np.clip(isometric, -40, 40)))))

    def to_geocentric(
        self, latitude: ArrayLike, longitude: ArrayLike, height: ArrayLike = 0.0
    ) -> tuple[Array, Array, Array]:
        """Geocentric X, Y and Z of a point at a height above the ellipsoid."""
        normal, height = self.prime_vertical_radius(latitude), floats(height)
        phi, lam = np.radians(latitude), np.radians(longitude)
        radius = (normal + height) * np.cos(phi)
        z = (normal * (1 - self.eccentricity_squared) + height) * np.sin(phi)
        return radius * np.cos(lam), radius * np.sin(lam), z

    def from_geocentric(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike
    ) -> tuple[Array, Array, Array]:
        """Latitude, longitude and height, to 1 µm from 3000 km under the ground upward (Bowring)."""
        radius, z = np.hypot(x, y), floats(z)
        latitude = np.degrees(np.arctan2(z, radius * (1 - self.eccentricity_squared)))
        for _ in range(3):
            reduced = np.radians(self.reduced_latitude(latitude))
            up = z + self.second_eccentricity_squared * self.semiminor_axis * np.sin(reduced) ** 3
            out = radius - self.eccentricity_squared * self.semimajor_axis * np.cos(reduced) ** 3
            latitude = np.degrees(np.arctan2(up, np.maximum(out, 0)))
        phi = np.radians(latitude)
        height = radius * np.cos(phi) + z * np.sin(phi) - self.semimajor_axis * self._w(latitude)
        return latitude, np.degrees(np.arctan2(y, x)), height

    def _w(self, latitude: ArrayLike) -> Array:
        return np.sqrt(1 - self.eccentricity_squared * np.sin(np.radians(latitude)) ** 2)


def _with_tangent_times(latitude: ArrayLike, factor: float) -> Array:
    phi = np.radians(latitude)
    return np.degrees(np.arctan2(factor * np.sin(phi), np.cos(phi)))


def geodesics_on(ellipsoid: Ellipsoid) -> Geod:
    """Karney's geodesic solver. Built from numbers, it is the one part of pyproj safe in QGIS."""
    return Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening)


KRASSOWSKY = Ellipsoid(6_378_245.0, 1 / 298.3)
