"""Gauss-Krüger (transverse Mercator) by Krüger's series to the sixth power of the third flattening.

Method: C. F. F. Karney, "Transverse Mercator with an accuracy of a few nanometers", 2011.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..ellipsoid import Ellipsoid
from ..longitudes import wrap

# Row j holds the factors of n¹…n⁶ in the coefficient of sin 2jζ.
_FORWARD = (
    (1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800),
    (0, 13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360),
    (0, 0, 61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440),
    (0, 0, 0, 49561 / 161280, -179 / 168, 6601661 / 7257600),
    (0, 0, 0, 0, 34729 / 80640, -3418889 / 1995840),
    (0, 0, 0, 0, 0, 212378941 / 319334400),
)
_INVERSE = (
    (1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800),
    (0, 1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720),
    (0, 0, 17 / 480, -37 / 840, -209 / 4480, 5569 / 90720),
    (0, 0, 0, 4397 / 161280, -11 / 504, -830251 / 7257600),
    (0, 0, 0, 0, 4583 / 161280, -108847 / 3991680),
    (0, 0, 0, 0, 0, 20648693 / 638668800),
)

# The greatest easting, in radii of the ellipsoid: about 3800 km, or 32° of the equator.
_REACH = 0.6


@dataclass(frozen=True)
class GridPoint:
    """Plane coordinates, with the convergence (grid north from true north) and the point scale."""

    northing: Array
    easting: Array
    convergence: Array
    scale: Array


@dataclass(frozen=True)
class GeographicPoint:
    """Latitude and longitude, with the projection's convergence and point scale there."""

    latitude: Array
    longitude: Array
    convergence: Array
    scale: Array


@dataclass(frozen=True)
class GaussKruger:
    """A transverse Mercator projection, good to 1 µm. Past 3800 km from the meridian it gives NaN."""

    ellipsoid: Ellipsoid
    central_meridian: float = 0.0
    false_easting: float = 0.0
    false_northing: float = 0.0
    scale_factor: float = 1.0
    origin_latitude: float = 0.0

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> GridPoint:
        sphere = self._onto_sphere(latitude, longitude)
        return GridPoint(*self._onto_plane(sphere), *self._factors(sphere, floats(latitude)))

    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> GeographicPoint:
        sphere = self._off_plane(northing, easting)
        latitude, longitude = self._off_sphere(sphere)
        return GeographicPoint(latitude, longitude, *self._factors(sphere, latitude))

    def to_grid(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """Northing and easting alone, in half the time of `forward`."""
        return self._onto_plane(self._onto_sphere(latitude, longitude))

    def to_geographic(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        """Latitude and longitude alone, in half the time of `inverse`."""
        return self._off_sphere(self._off_plane(northing, easting))

    def largest_scale_error(self, northing: Array, easting: Array) -> float:
        """The greatest |scale − 1| among points of the plane."""
        # At one easting the scale's excess varies by 1.4 % from the equator to a pole.
        offset = np.abs(easting - self.false_easting)
        extreme = (offset >= 0.98 * offset.max()) | (offset == offset.min())
        return float(np.abs(self.inverse(northing[extreme], easting[extreme]).scale - 1).max())

    # "Sphere" is ξ′ + iη′: the transverse Mercator of the conformal sphere, in its radii.

    @np.errstate(all="ignore")
    def _onto_sphere(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        latitude = np.where(np.abs(latitude) <= 90, latitude, np.nan)
        lam = np.radians(wrap(floats(longitude) - self.central_meridian))
        conformal, cos = self.ellipsoid.conformal_tangent(np.tan(np.radians(latitude))), np.cos(lam)
        eta = np.arcsinh(np.sin(lam) / np.sqrt(conformal**2 + cos**2))
        return np.arctan2(conformal, cos) + 1j * np.where(np.abs(eta) <= _REACH, eta, np.nan)

    def _onto_plane(self, sphere: Array) -> tuple[Array, Array]:
        plane = self._radius * _add_series(sphere, self._coefficients(_FORWARD))
        return plane.real + self._equator_northing, plane.imag + self.false_easting

    @np.errstate(all="ignore")
    def _off_plane(self, northing: ArrayLike, easting: ArrayLike) -> Array:
        xi = (floats(northing) - self._equator_northing) / self._radius
        eta = (floats(easting) - self.false_easting) / self._radius
        # The slack lets back in every point that `forward` gives.
        possible = (np.abs(xi) <= np.pi) & (np.abs(eta) <= _REACH * 1.01)
        plane = xi + 1j * np.where(possible, eta, np.nan)
        return _add_series(plane, -self._coefficients(_INVERSE))

    def _off_sphere(self, sphere: Array) -> tuple[Array, Array]:
        across, along = np.sinh(sphere.imag), np.cos(sphere.real)
        tangent = self.ellipsoid.geodetic_tangent(
            np.sin(sphere.real) / np.sqrt(across**2 + along**2)
        )
        longitude = np.degrees(np.arctan2(across, along)) + self.central_meridian
        return np.degrees(np.arctan(tangent)), wrap(longitude)

    @cached_property
    def _radius(self) -> float:
        """The length on the plane of one radian of the central meridian, on average."""
        n = self.ellipsoid.third_flattening
        mean = (1 + n**2 / 4 + n**4 / 64 + n**6 / 256) / (1 + n)
        return self.scale_factor * self.ellipsoid.semimajor_axis * mean

    @cached_property
    def _equator_northing(self) -> float:
        if not self.origin_latitude:
            return self.false_northing
        arc = float(GaussKruger(self.ellipsoid).forward(self.origin_latitude, 0).northing)
        return self.false_northing - self.scale_factor * arc

    def _coefficients(self, table: ArrayLike) -> Array:
        return floats(table) @ self.ellipsoid.third_flattening ** np.arange(1, 7)

    @np.errstate(all="ignore")
    def _factors(self, sphere: Array, latitude: Array) -> tuple[Array, Array]:
        """Convergence and scale: those on the sphere, turned and stretched by the series."""
        terms = self._coefficients(_FORWARD) * np.arange(2, 13, 2)
        cosine = _double_angle(sphere)[1]
        last, before = _clenshaw(2 * cosine, terms)
        slope = 1 + cosine * last - before
        sin, cos = np.sin(sphere.real), np.cos(sphere.real)
        turn = np.arctan2(sin * np.tanh(sphere.imag), cos) - np.angle(slope)
        tangent = np.tan(np.radians(latitude))
        ratio = 1 - self.ellipsoid.eccentricity_squared
        stretch = np.sqrt(
            (1 + ratio * tangent**2) / (1 + self.ellipsoid.conformal_tangent(tangent) ** 2)
        )
        scale = stretch * np.cosh(sphere.imag) * np.abs(slope)
        return np.degrees(turn), scale * self._radius / self.ellipsoid.semimajor_axis


def _add_series(zeta: Array, coefficients: Array) -> Array:
    """ζ + Σ cⱼ sin 2jζ."""
    sine, cosine = _double_angle(zeta)
    return zeta + sine * _clenshaw(2 * cosine, coefficients)[0]


def _double_angle(zeta: Array) -> tuple[Array, Array]:
    """sin 2ζ and cos 2ζ. numpy's complex functions take several times as long."""
    tangent = np.tan(zeta.real)
    cos = 2 / (1 + tangent**2) - 1
    sin, sinh = 2 * tangent / (1 + tangent**2), np.sinh(2 * zeta.imag)
    cosh = np.sqrt(1 + sinh**2)
    return sin * cosh + 1j * (cos * sinh), cos * cosh - 1j * (sin * sinh)


def _clenshaw(double_cosine: Array, coefficients: Array) -> tuple[Array, Array]:
    """The last two values of Clenshaw's recurrence for a Fourier series."""
    last, before = coefficients[-1], np.zeros(())
    for coefficient in coefficients[-2::-1]:
        last, before = double_cosine * last + (coefficient - before), last
    return last, before
