"""The ellipsoid of revolution: its radii, arcs, areas, latitudes and geocentric coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike
from pyproj import Geod

from .arrays import Array, floats
from .checks import possible_latitudes
from .errors import GeodesyError

# The series used throughout keep their accuracy up to about twice the Earth's flattening.
_MAX_FLATTENING = 1 / 150

# Gauss-Legendre quadrature: this many nodes give the arc from pole to pole to the last bit.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(20)
# Past this isometric latitude a double cannot tell a point from the pole.
_POLAR_ISOMETRIC = 40
_BOWRING_ITERATIONS = 3


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid of revolution, or a sphere.

    The methods take numbers or arrays. They raise `GeodesyError` for a single latitude past a pole,
    and give NaN for such a latitude in an array.

    Parameters
    ----------
    semimajor_axis : metres
    flattening : (a − b)/a, from 0 (a sphere) to 1/150
    """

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
        """The polar semi-axis b, in metres."""
        return self.semimajor_axis * (1 - self.flattening)

    @cached_property
    def eccentricity_squared(self) -> float:
        """The square of the first eccentricity, e² = (a² − b²)/a²."""
        return self.flattening * (2 - self.flattening)

    @cached_property
    def eccentricity(self) -> float:
        return math.sqrt(self.eccentricity_squared)

    @property
    def second_eccentricity_squared(self) -> float:
        """The square of the second eccentricity, e′² = (a² − b²)/b²."""
        return self.eccentricity_squared / (1 - self.eccentricity_squared)

    @property
    def linear_eccentricity(self) -> float:
        """The distance from the centre to a focus, in metres."""
        return self.semimajor_axis * self.eccentricity

    @property
    def third_flattening(self) -> float:
        """The third flattening, n = (a − b)/(a + b)."""
        return self.flattening / (2 - self.flattening)

    def meridian_radius(self, latitude: ArrayLike) -> Array:
        """Return M, the radius of curvature of the meridian.

        Parameters
        ----------
        latitude : degrees

        Returns
        -------
        radius : metres
        """
        return self.semimajor_axis * (1 - self.eccentricity_squared) / self._w(latitude) ** 3

    def prime_vertical_radius(self, latitude: ArrayLike) -> Array:
        """Return N, the radius of curvature across the meridian.

        Parameters
        ----------
        latitude : degrees

        Returns
        -------
        radius : metres
        """
        return self.semimajor_axis / self._w(latitude)

    def mean_radius(self, latitude: ArrayLike) -> Array:
        """Return R = √(MN), the mean radius of curvature.

        Parameters
        ----------
        latitude : degrees

        Returns
        -------
        radius : metres
        """
        return self.semiminor_axis / self._w(latitude) ** 2

    def parallel_radius(self, latitude: ArrayLike) -> Array:
        """Return r = N cos B, the distance of a parallel from the axis.

        Parameters
        ----------
        latitude : degrees

        Returns
        -------
        radius : metres
        """
        latitude = possible_latitudes(latitude)
        return self.prime_vertical_radius(latitude) * np.cos(np.radians(latitude))

    def parallel_arc(self, latitude: ArrayLike, span: ArrayLike) -> Array:
        """Return the length of an arc of a parallel.

        Parameters
        ----------
        latitude : degrees
        span : degrees of longitude

        Returns
        -------
        length : metres
        """
        # The cosine of 90° is not quite zero in floating point.
        radius = np.where(np.abs(latitude) == 90, 0, self.parallel_radius(latitude))
        return radius * np.radians(span)

    def meridian_arc(self, south: ArrayLike, north: ArrayLike) -> Array:
        """Return the length of the meridian between two latitudes.

        Parameters
        ----------
        south, north : degrees

        Returns
        -------
        length : metres, with the sign of north − south
        """
        south = possible_latitudes(south)
        north = possible_latitudes(north)
        middle = (north + south) / 2
        half = (north - south) / 2
        radii = self.meridian_radius(middle[..., None] + half[..., None] * _NODES)
        return radii @ _WEIGHTS * np.radians(half)

    def trapezoid_area(self, south: ArrayLike, north: ArrayLike, span: ArrayLike) -> Array:
        """Return the area between two parallels and two meridians.

        From the equator the area is b²/2·(sin B/(1 − e² sin²B) + artanh(e sin B)/e) a radian. The
        difference of two such areas is rearranged so that nothing cancels between close parallels.

        Parameters
        ----------
        south, north : degrees of latitude
        span : degrees of longitude

        Returns
        -------
        area : m², with the sign of north − south
        """
        south = possible_latitudes(south)
        north = possible_latitudes(north)
        e = self.eccentricity
        e2 = self.eccentricity_squared
        low = np.sin(np.radians(south))
        high = np.sin(np.radians(north))
        # This is high − low.
        rise = 2 * np.cos(np.radians(south + north) / 2) * np.sin(np.radians(north - south) / 2)
        rational = rise * (1 + e2 * low * high) / ((1 - e2 * low**2) * (1 - e2 * high**2))
        logarithmic = np.arctanh(e * rise / (1 - e2 * low * high)) / e if e else rise
        return self.semiminor_axis**2 / 2 * (rational + logarithmic) * np.radians(span)

    def geocentric_latitude(self, latitude: ArrayLike) -> Array:
        """Return the geocentric latitude Φ, where tan Φ = (1 − e²) tan B.

        Parameters
        ----------
        latitude : degrees, the geodetic latitude B

        Returns
        -------
        Φ : degrees
        """
        return _with_tangent_times(latitude, 1 - self.eccentricity_squared)

    def reduced_latitude(self, latitude: ArrayLike) -> Array:
        """Return the reduced latitude u, where tan u = (1 − f) tan B.

        Parameters
        ----------
        latitude : degrees, the geodetic latitude B

        Returns
        -------
        u : degrees
        """
        return _with_tangent_times(latitude, 1 - self.flattening)

    def conformal_tangent(self, tangent: Array) -> Array:
        """Return the tangent of the conformal latitude (Karney, 2011).

        Parameters
        ----------
        tangent : the tangent of the geodetic latitude
        """
        e = self.eccentricity
        secant = np.sqrt(1 + tangent**2)
        sigma = np.sinh(e * np.arctanh(e * tangent / secant))
        return tangent * np.sqrt(1 + sigma**2) - sigma * secant

    def geodetic_tangent(self, conformal: Array) -> Array:
        """Return the tangent of the geodetic latitude: the inverse of `conformal_tangent`.

        That function is so nearly linear that one step of Newton's method is enough.

        Parameters
        ----------
        conformal : the tangent of the conformal latitude
        """
        ratio = 1 - self.eccentricity_squared
        tangent = conformal / ratio
        guess = self.conformal_tangent(tangent)
        squared = tangent**2
        slope = ratio * np.sqrt((1 + guess**2) * (1 + squared)) / (1 + ratio * squared)
        return tangent + (conformal - guess) / slope

    def isometric_latitude(self, latitude: ArrayLike) -> Array:
        """Return the isometric latitude q.

        Parameters
        ----------
        latitude : degrees

        Returns
        -------
        q : radians
        """
        tangent = np.tan(np.radians(possible_latitudes(latitude)))
        return np.arcsinh(self.conformal_tangent(tangent))

    def from_isometric(self, isometric: Array) -> Array:
        """Return the geodetic latitude that has a given isometric latitude.

        Parameters
        ----------
        isometric : radians

        Returns
        -------
        latitude : degrees
        """
        conformal = np.sinh(np.clip(isometric, -_POLAR_ISOMETRIC, _POLAR_ISOMETRIC))
        return np.degrees(np.arctan(self.geodetic_tangent(conformal)))

    def to_geocentric(
        self, latitude: ArrayLike, longitude: ArrayLike, height: ArrayLike = 0.0
    ) -> tuple[Array, Array, Array]:
        """Convert geodetic coordinates to geocentric ones.

        Parameters
        ----------
        latitude, longitude : degrees
        height : metres above the ellipsoid

        Returns
        -------
        x, y, z : metres
        """
        latitude = possible_latitudes(latitude)
        height = floats(height)
        normal = self.prime_vertical_radius(latitude)
        phi = np.radians(latitude)
        lam = np.radians(longitude)
        from_axis = (normal + height) * np.cos(phi)
        z = (normal * (1 - self.eccentricity_squared) + height) * np.sin(phi)
        return from_axis * np.cos(lam), from_axis * np.sin(lam), z

    def from_geocentric(
        self, x: ArrayLike, y: ArrayLike, z: ArrayLike
    ) -> tuple[Array, Array, Array]:
        """Convert geocentric coordinates to geodetic ones.

        The method is Bowring's iteration, good to 1 µm from 3000 km below the surface upward.

        Parameters
        ----------
        x, y, z : metres

        Returns
        -------
        latitude, longitude : degrees
        height : metres above the ellipsoid
        """
        from_axis = np.hypot(x, y)
        z = floats(z)
        e2 = self.eccentricity_squared
        latitude = np.degrees(np.arctan2(z, from_axis * (1 - e2)))
        for _ in range(_BOWRING_ITERATIONS):
            # The normal runs from the meridian's centre of curvature through the point.
            reduced = np.radians(self.reduced_latitude(latitude))
            up = z + self.second_eccentricity_squared * self.semiminor_axis * np.sin(reduced) ** 3
            out = from_axis - e2 * self.semimajor_axis * np.cos(reduced) ** 3
            latitude = np.degrees(np.arctan2(up, np.maximum(out, 0)))
        phi = np.radians(latitude)
        height = from_axis * np.cos(phi) + z * np.sin(phi) - self.semimajor_axis * self._w(latitude)
        return latitude, np.degrees(np.arctan2(y, x)), height

    def _w(self, latitude: ArrayLike) -> Array:
        """Return W = √(1 − e² sin²B)."""
        sine = np.sin(np.radians(possible_latitudes(latitude)))
        return np.sqrt(1 - self.eccentricity_squared * sine**2)


def _with_tangent_times(latitude: ArrayLike, factor: float) -> Array:
    phi = np.radians(possible_latitudes(latitude))
    return np.degrees(np.arctan2(factor * np.sin(phi), np.cos(phi)))


@lru_cache(maxsize=16)
def geodesics_on(ellipsoid: Ellipsoid) -> Geod:
    """Return pyproj's solver of geodesics (Karney's method) on an ellipsoid.

    `Geod` is built from numbers alone, and is the one part of pyproj that is safe in QGIS.
    """
    return Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening)


KRASSOWSKY = Ellipsoid(6_378_245.0, 1 / 298.3)
