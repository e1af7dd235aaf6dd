"""Gauss-Krüger (transverse Mercator) by Krüger's series to the sixth power of the third flattening.

Method: L. Krüger, 1912, as extended by C. F. F. Karney, "Transverse Mercator with an accuracy of a
few nanometers", 2011. The ellipsoid is mapped onto the conformal sphere, the sphere onto its own
transverse Mercator ζ′ = ξ′ + iη′ (north + i·east, in radii), and a series turns ζ′ into the plane.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..checks import check_latitudes, possible_latitudes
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
_ORDERS = np.arange(1, 7)  # j, and the powers of n
_MULTIPLES = 2 * _ORDERS

# The greatest easting, in radii of the ellipsoid: about 3800 km, or 32° of the equator.
_MAX_ETA = 0.6
_MAX_INVERSE_ETA = _MAX_ETA * 1.01  # the slack admits every point that `forward` gives
# At one easting the scale's excess varies by 1.4 % from the equator to a pole, so the greatest
# scale is found among the points within this fraction of the greatest easting.
_OUTERMOST = 0.98


@dataclass(frozen=True)
class GridPoint:
    """Points on the plane, as `GaussKruger.forward` returns them.

    Attributes
    ----------
    northing, easting : metres
    convergence : degrees from true north to grid north
    scale : the point scale, as a ratio
    """

    northing: Array
    easting: Array
    convergence: Array
    scale: Array


@dataclass(frozen=True)
class GeographicPoint:
    """Points on the ellipsoid, as `GaussKruger.inverse` returns them.

    Attributes
    ----------
    latitude, longitude : degrees
    convergence : degrees from true north to grid north
    scale : the projection's point scale, as a ratio
    """

    latitude: Array
    longitude: Array
    convergence: Array
    scale: Array


class _Tangents(NamedTuple):
    """The tangents of a point's geodetic and conformal latitudes."""

    geodetic: Array
    conformal: Array


@dataclass(frozen=True)
class GaussKruger:
    """A transverse Mercator projection, good to 1 µm.

    The methods take numbers or arrays. Past 3800 km from the central meridian they give NaN.

    Parameters
    ----------
    ellipsoid : Ellipsoid
    central_meridian : degrees
    false_easting, false_northing : metres
    scale_factor : the scale on the central meridian, as a ratio
    origin_latitude : degrees
    """

    ellipsoid: Ellipsoid
    central_meridian: float = 0.0
    false_easting: float = 0.0
    false_northing: float = 0.0
    scale_factor: float = 1.0
    origin_latitude: float = 0.0

    def __post_init__(self) -> None:
        check_latitudes(self.origin_latitude)

    @np.errstate(all="ignore")
    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> GridPoint:
        """Project points onto the plane, with the convergence and the scale at each.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        GridPoint : metres, with the convergence in degrees
        """
        tangents = self._tangents(possible_latitudes(latitude))
        sphere = self._to_sphere(tangents.conformal, longitude)
        northing, easting = self._sphere_to_plane(sphere)
        slope = self._slope(sphere)
        return GridPoint(
            northing=northing,
            easting=easting,
            convergence=_convergence(sphere, slope),
            scale=self._scale(sphere, slope, tangents),
        )

    @np.errstate(all="ignore")
    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> GeographicPoint:
        """Unproject points of the plane, with the convergence and the scale at each.

        Parameters
        ----------
        northing, easting : metres

        Returns
        -------
        GeographicPoint : degrees
        """
        sphere = self._plane_to_sphere(northing, easting)
        latitude, longitude = self._from_sphere(sphere)
        slope = self._slope(sphere)
        return GeographicPoint(
            latitude=latitude,
            longitude=longitude,
            convergence=_convergence(sphere, slope),
            scale=self._scale(sphere, slope, self._tangents(latitude)),
        )

    @np.errstate(all="ignore")
    def to_grid(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """Project points without the convergence and the scale, in half the time of `forward`.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        northing, easting : metres
        """
        tangents = self._tangents(possible_latitudes(latitude))
        return self._sphere_to_plane(self._to_sphere(tangents.conformal, longitude))

    @np.errstate(all="ignore")
    def to_geographic(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        """Unproject points without the convergence and the scale, in half the time of `inverse`.

        Parameters
        ----------
        northing, easting : metres

        Returns
        -------
        latitude, longitude : degrees
        """
        return self._from_sphere(self._plane_to_sphere(northing, easting))

    @np.errstate(all="ignore")
    def scale_at(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return the point scale, as a ratio.

        Parameters
        ----------
        latitude, longitude : degrees
        """
        tangents = self._tangents(possible_latitudes(latitude))
        sphere = self._to_sphere(tangents.conformal, longitude)
        return self._scale(sphere, self._slope(sphere), tangents)

    def largest_scale_error(self, northing: Array, easting: Array) -> float:
        """Return the greatest |scale − 1| among points of the plane.

        Parameters
        ----------
        northing, easting : metres, as arrays
        """
        offset = np.abs(easting - self.false_easting)
        is_extreme = (offset >= _OUTERMOST * offset.max()) | (offset == offset.min())
        scale = self.inverse(northing[is_extreme], easting[is_extreme]).scale
        return float(np.abs(scale - 1).max())

    def _tangents(self, latitude: ArrayLike) -> _Tangents:
        geodetic = np.tan(np.radians(latitude))
        return _Tangents(geodetic, self.ellipsoid.conformal_tangent(geodetic))

    def _to_sphere(self, conformal: Array, longitude: ArrayLike) -> Array:
        """Return ζ′, from the tangent of the conformal latitude and the longitude in degrees."""
        from_meridian = np.radians(wrap(floats(longitude) - self.central_meridian))
        cosine = np.cos(from_meridian)
        xi = np.arctan2(conformal, cosine)
        eta = np.arcsinh(np.sin(from_meridian) / np.sqrt(conformal**2 + cosine**2))
        return xi + 1j * _nan_beyond(eta, _MAX_ETA)

    def _sphere_to_plane(self, sphere: Array) -> tuple[Array, Array]:
        plane = self._radius * _add_series(sphere, self._forward_terms)
        return plane.real + self._equator_northing, plane.imag + self.false_easting

    def _plane_to_sphere(self, northing: ArrayLike, easting: ArrayLike) -> Array:
        xi = (floats(northing) - self._equator_northing) / self._radius
        eta = (floats(easting) - self.false_easting) / self._radius
        is_possible = (np.abs(xi) <= np.pi) & (np.abs(eta) <= _MAX_INVERSE_ETA)
        plane = xi + 1j * np.where(is_possible, eta, np.nan)
        return _add_series(plane, self._inverse_terms)

    def _from_sphere(self, sphere: Array) -> tuple[Array, Array]:
        """Return the latitude and the longitude in degrees, from ζ′."""
        across = np.sinh(sphere.imag)
        along = np.cos(sphere.real)
        conformal = np.sin(sphere.real) / np.sqrt(across**2 + along**2)
        latitude = np.degrees(np.arctan(self.ellipsoid.geodetic_tangent(conformal)))
        longitude = np.degrees(np.arctan2(across, along)) + self.central_meridian
        return latitude, wrap(longitude)

    def _slope(self, sphere: Array) -> Array:
        """Return dζ/dζ′ = 1 + Σ 2j·cⱼ cos 2jζ′, the scale and rotation that the series adds."""
        _, cosine = _double_angle(sphere)
        last, before = _clenshaw(2 * cosine, self._slope_terms)
        return 1 + cosine * last - before

    def _scale(self, sphere: Array, slope: Array, tangents: _Tangents) -> Array:
        """Return the point scale: the product of the three mappings' scales."""
        ratio = 1 - self.ellipsoid.eccentricity_squared
        onto_sphere = np.sqrt((1 + ratio * tangents.geodetic**2) / (1 + tangents.conformal**2))
        in_radii = onto_sphere * np.cosh(sphere.imag) * np.abs(slope)
        return in_radii * self._radius / self.ellipsoid.semimajor_axis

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

    @cached_property
    def _forward_terms(self) -> list[float]:
        return (floats(_FORWARD) @ self.ellipsoid.third_flattening**_ORDERS).tolist()

    @cached_property
    def _slope_terms(self) -> list[float]:
        return (_MULTIPLES * self._forward_terms).tolist()

    @cached_property
    def _inverse_terms(self) -> list[float]:
        return (-floats(_INVERSE) @ self.ellipsoid.third_flattening**_ORDERS).tolist()


def _nan_beyond(values: Any, limit: float) -> Any:
    """Replace values beyond ±limit with NaN. A single number is handled without a slow array."""
    if isinstance(values, float):
        return values if abs(values) <= limit else np.float64(np.nan)
    return np.where(np.abs(values) <= limit, values, np.nan)


def _convergence(sphere: Array, slope: Array) -> Array:
    """Return the convergence in degrees: that on the sphere, less the series' rotation."""
    on_sphere = np.arctan2(np.sin(sphere.real) * np.tanh(sphere.imag), np.cos(sphere.real))
    return np.degrees(on_sphere - np.angle(slope))


def _add_series(zeta: Array, coefficients: list[float]) -> Array:
    """Return ζ + Σ cⱼ sin 2jζ."""
    sine, cosine = _double_angle(zeta)
    last, _ = _clenshaw(2 * cosine, coefficients)
    return zeta + sine * last


def _double_angle(zeta: Array) -> tuple[Array, Array]:
    """Return sin 2ζ and cos 2ζ. numpy's complex functions take several times as long."""
    tangent = np.tan(zeta.real)
    cos = 2 / (1 + tangent**2) - 1
    sin = 2 * tangent / (1 + tangent**2)
    sinh = np.sinh(2 * zeta.imag)
    cosh = np.sqrt(1 + sinh**2)
    return sin * cosh + 1j * (cos * sinh), cos * cosh - 1j * (sin * sinh)


def _clenshaw(double_cosine: Array, coefficients: list[float]) -> tuple[Array, Array]:
    """Return the last two values of Clenshaw's recurrence for a Fourier series."""
    last: Any = coefficients[-1]
    before: Any = 0.0
    for coefficient in coefficients[-2::-1]:
        last, before = double_cosine * last + (coefficient - before), last
    return last, before
