"""The four standard conformal projections, as EPSG defines them (IOGP Guidance Note 7-2).

They are the transverse Mercator (method 9807), Lambert's conic with one standard parallel (9801),
the oblique stereographic (9809) and Hotine's oblique Mercator, variant B (9815). The last two are
written here as maps of Gauss's conformal sphere, which gives EPSG's results to 0.1 mm.

A point of the plane is northing + i·easting. w = (q − q₀) + il, where q is the isometric latitude
and l the longitude from the origin, in radians.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..checks import possible_latitudes
from ..ellipsoid import Ellipsoid
from ..longitudes import wrap
from ..zones.gauss_kruger import GaussKruger
from .conformal import turn_to_east
from .interface import Factors
from .settings import StandardKind

_NEAR_POLE = 90 - 1e-9  # degrees; at the pole itself q is infinite
_HALF_TURN = math.pi + 1e-9  # radians of longitude to the map's edge, with a margin for rounding


class _Projected(NamedTuple):
    """Complex points in metres from the origin, with a scale factor of 1, and their derivatives."""

    point: Array
    derivative: Array  # with respect to w


class _Sphere(NamedTuple):
    """Gauss's conformal sphere, on which w becomes `exponent`·w."""

    radius: float  # metres
    exponent: float
    origin: float  # exp q₀ on the sphere


@dataclass(frozen=True)
class StandardProjection:
    """One of the four standard projections, with its parameters.

    North is up at the origin. Angles are degrees and lengths are metres.

    FILE FORMAT: a design file uses the names of the numbers as keys, so never rename them.
    """

    ellipsoid: Ellipsoid
    kind: StandardKind
    latitude: float  # of the origin; in the conic, also of the standard parallel
    longitude: float
    azimuth: float = 0.0  # of the oblique Mercator's central line
    centre_scale: float = 1.0
    false_northing: float = 0.0
    false_easting: float = 0.0

    @np.errstate(all="ignore")
    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """Return northing and easting in metres, from degrees."""
        if self.kind == StandardKind.TRANSVERSE_MERCATOR:
            return self._gauss_kruger.to_grid(latitude, longitude)
        point = self.centre_scale * self._project(_off_poles(latitude), longitude).point
        return point.real + self.false_northing, point.imag + self.false_easting

    @np.errstate(all="ignore")
    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        """Return latitude and longitude in degrees, from metres; NaN for a point off the map."""
        if self.kind == StandardKind.TRANSVERSE_MERCATOR:
            return self._gauss_kruger.to_geographic(northing, easting)
        northward = floats(northing) - self.false_northing
        eastward = floats(easting) - self.false_easting
        w = self._unproject((northward + 1j * eastward) / self.centre_scale)
        w = np.where(np.abs(w.imag) <= _HALF_TURN, w, complex(np.nan, np.nan))
        latitude = self.ellipsoid.from_isometric(w.real + self._origin_isometric)
        return latitude, wrap(self.longitude + np.degrees(w.imag))

    @np.errstate(all="ignore")
    def factors(self, latitude: ArrayLike, longitude: ArrayLike) -> Factors:
        """Return the scale, and the convergence in degrees, at points given in degrees."""
        latitude = _off_poles(latitude)
        if self.kind == StandardKind.TRANSVERSE_MERCATOR:
            point = self._gauss_kruger.forward(latitude, longitude)
            return Factors(point.scale, point.scale, point.convergence)
        # A metre north adds 1/r to w, r being the parallel's radius.
        derivative = self._project(latitude, longitude).derivative
        scale = self.centre_scale * np.abs(derivative) / self.ellipsoid.parallel_radius(latitude)
        return Factors(scale, scale, convergence=-np.degrees(np.angle(derivative)))

    def _project(self, latitude: Array, longitude: ArrayLike) -> _Projected:
        northward = self.ellipsoid.isometric_latitude(latitude) - self._origin_isometric
        w = northward + 1j * np.radians(wrap(floats(longitude) - self.longitude))
        if self.kind == StandardKind.LAMBERT_CONIC:
            # The radius of a parallel on the map is proportional to exp(−αq), α being the cone constant.
            from_apex = np.exp(-self._cone_constant * w)
            point = self._parallel_radius / self._cone_constant * (1 - from_apex)
            return _Projected(point, derivative=self._parallel_radius * from_apex)

        # The unit sphere's stereographic z is a Möbius map of the polar one.
        radius, exponent, origin = self._sphere
        polar = np.exp(exponent * w)
        denominator = origin * polar + 1 / origin
        z = 2 * (polar - 1) / denominator
        derivative = 2 * exponent * polar * (origin + 1 / origin) / denominator**2
        if self.kind == StandardKind.STEREOGRAPHIC:
            return _Projected(radius * z, radius * derivative)

        # The Mercator is 2 artanh(z/2), if its central line is z's imaginary axis.
        turn = turn_to_east(self.azimuth)
        half = z * turn / 2
        point = 2 * np.arctanh(half) / turn
        return _Projected(radius * point, radius * derivative / (1 - half**2))

    def _unproject(self, point: Array) -> Array:
        """Return the w of points in metres: the inverse of `_project`."""
        if self.kind == StandardKind.LAMBERT_CONIC:
            from_apex = 1 - point * self._cone_constant / self._parallel_radius
            return -np.log(from_apex) / self._cone_constant
        radius, exponent, origin = self._sphere
        z = point / radius
        if self.kind == StandardKind.OBLIQUE_MERCATOR:
            turn = turn_to_east(self.azimuth)
            z = 2 * np.tanh(z * turn / 2) / turn
        polar = (2 + z / origin) / (2 - z * origin)
        return np.log(polar) / exponent

    @cached_property
    def _gauss_kruger(self) -> GaussKruger:
        return GaussKruger(
            self.ellipsoid,
            central_meridian=self.longitude,
            false_easting=self.false_easting,
            false_northing=self.false_northing,
            scale_factor=self.centre_scale,
            origin_latitude=self.latitude,
        )

    @cached_property
    def _sphere(self) -> _Sphere:
        latitude = math.radians(self.latitude)
        flattening_part = self.ellipsoid.second_eccentricity_squared * math.cos(latitude) ** 4
        exponent = math.sqrt(1 + flattening_part)
        sine_on_sphere = math.sin(latitude) / exponent
        return _Sphere(
            radius=float(self.ellipsoid.mean_radius(self.latitude)),
            exponent=exponent,
            origin=math.exp(math.atanh(sine_on_sphere)),
        )

    @cached_property
    def _origin_isometric(self) -> float:
        return float(self.ellipsoid.isometric_latitude(self.latitude))

    @cached_property
    def _parallel_radius(self) -> float:
        return float(self.ellipsoid.parallel_radius(self.latitude))

    @property
    def _cone_constant(self) -> float:
        return math.sin(math.radians(self.latitude))


def _off_poles(latitude: ArrayLike) -> Array:
    return np.clip(possible_latitudes(latitude), -_NEAR_POLE, _NEAR_POLE)
