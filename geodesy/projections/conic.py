"""The variable-scale conic: a normal conic whose meridian scale is a given function of latitude.

B is the latitude and l the longitude from the central meridian. m and n are the scales along the
meridian and the parallel, M is the meridian's radius of curvature, and α is the cone constant. On the
map a parallel is a circle of radius ρ about the apex. Angles are degrees, and lengths are metres.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..checks import check_latitudes, possible_latitudes
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import wrap
from .interface import Factors

MAX_DEGREE = 12
_DEFAULT_DEGREE = 4
_MAX_LATITUDE = 89  # degrees, of a given parallel; a pole has no scale along its parallel
_MIN_STANDARD_PARALLEL = 1  # degrees; on the equator the cone is a cylinder
_MAX_SCALE = 100  # the greatest scale that is accepted

# M is approximated by a polynomial, good to 0.01 mm for so many degrees beyond the given parallels.
_CURVATURE_MARGIN = 15
_CURVATURE_DEGREE = 24
_NEGLIGIBLE_TERM = 1e-6  # metres

_FOLD_CHECKS = 2001  # parallels on which a fold is looked for
_GUESS_PARALLELS = 200  # in the table that gives the inverse its first guess
_NEWTON_STEPS = 20
_CONVERGED_STEP = 1e-11  # degrees


class Basis(IntEnum):
    """The polynomials in which the meridian scale is fitted.

    Both give the same curve, but powers of latitude lose digits at a high degree.

    FILE FORMAT: algorithms and design files store the numbers.
    """

    CHEBYSHEV = 0
    POWER = 1


@dataclass(frozen=True)
class ConicSettings:
    """The parameters of a variable-scale conic.

    FILE FORMAT: a design file uses the parameters' names as keys, so never rename them.

    Parameters
    ----------
    scales : pairs of a latitude in degrees and the meridian scale m there
    standard_parallel : degrees; its sine is the cone constant, and northing is counted from it
    central_meridian : degrees; easting is counted from it
    reference_parallel : degrees
    reference_scale : the scale n along the reference parallel
    basis : the polynomials in which m is fitted
    degree : of that polynomial; by default it passes through up to five values
    """

    scales: tuple[tuple[float, float], ...]
    standard_parallel: float
    central_meridian: float
    reference_parallel: float
    reference_scale: float = 1.0
    basis: Basis = Basis.CHEBYSHEV
    degree: int | None = None

    @property
    def parallels(self) -> list[float]:
        """Every latitude that the settings name, in degrees."""
        tabulated = [latitude for latitude, _ in self.scales]
        return [*tabulated, self.standard_parallel, self.reference_parallel]


@dataclass(frozen=True)
class VariableScaleConic:
    """A conic projection with a chosen scale along the meridian on each parallel.

    A point has the polar angle α·l and the radius ρ = const − ∫ m·M dB. In the south both α and ρ
    are negative. Settings that are out of range, or that fold the map, raise `GeodesyError`.

    Parameters
    ----------
    ellipsoid : the ellipsoid that is projected
    settings : the scales, the parallels and the central meridian
    """

    ellipsoid: Ellipsoid
    settings: ConicSettings

    def __post_init__(self) -> None:
        self._check_scales()
        self._check_cone()
        self._check_degree()
        self.require_unfolded(*self.latitudes)

    def _check_scales(self) -> None:
        settings = self.settings
        if not settings.scales:
            raise GeodesyError("Give the meridian scale on at least one parallel.")
        reference = (settings.reference_parallel, settings.reference_scale)
        for latitude, scale in (*settings.scales, reference):
            if not (abs(latitude) <= _MAX_LATITUDE and 0 < scale <= _MAX_SCALE):
                raise GeodesyError(
                    "The scale {scale} at latitude {latitude} is not possible. Give a latitude from "
                    "−89 to 89 and a positive scale up to 100.",
                    scale=scale,
                    latitude=latitude,
                )

    def _check_cone(self) -> None:
        parallel = self.settings.standard_parallel
        meridian = self.settings.central_meridian
        if not (_MIN_STANDARD_PARALLEL <= abs(parallel) <= _MAX_LATITUDE and abs(meridian) <= 360):
            raise GeodesyError(
                "A cone needs a standard parallel from 1° to 89°, north or south, and a central "
                "meridian in degrees; they are {parallel} and {meridian}.",
                parallel=parallel,
                meridian=meridian,
            )

    def _check_degree(self) -> None:
        degree = self.settings.degree
        parallel_count = len({latitude for latitude, _ in self.settings.scales})
        max_degree = min(parallel_count - 1, MAX_DEGREE)
        if degree is not None and degree not in range(max_degree + 1):
            raise GeodesyError(
                "The degree is {value}; with these parallels it must be from 0 to {limit}.",
                value=degree,
                limit=max_degree,
            )

    @cached_property
    def latitudes(self) -> tuple[float, float]:
        """The south and north limits in degrees of all the given parallels, at least 2° apart."""
        south = min(self.settings.parallels)
        north = max(self.settings.parallels)
        margin = max(0, 1 - (north - south) / 2)
        return south - margin, north + margin

    @property
    def cone(self) -> float:
        """The cone constant α: the sine of the standard parallel."""
        return math.sin(math.radians(self.settings.standard_parallel))

    @cached_property
    def meridian_scale(self) -> Chebyshev | Polynomial:
        """The meridian scale m as a polynomial of B in degrees.

        It is fitted by least squares in the chosen basis, over the table's range mapped to [−1, 1].
        """
        latitude, scale = floats(self.settings.scales).T
        degree = self.settings.degree
        if degree is None:
            degree = min(len(set(latitude)) - 1, _DEFAULT_DEGREE)
        domain = (latitude.min(), latitude.max()) if np.ptp(latitude) else self.latitudes
        series_class = Chebyshev if self.settings.basis == Basis.CHEBYSHEV else Polynomial
        return series_class.fit(latitude, scale, degree, domain=domain)

    @property
    def condition_number(self) -> float:
        """The condition number of the fit of m(B): the greater it is, the more digits are lost."""
        curve = self.meridian_scale
        latitude, _ = floats(self.settings.scales).T
        powers = range(curve.degree() + 1)
        columns = [curve.basis(power, curve.domain)(latitude) for power in powers]
        return float(np.linalg.cond(np.transpose(columns)))

    @cached_property
    def radius(self) -> Chebyshev:
        """The radius ρ in metres as a polynomial of B in degrees.

        It holds to 15° beyond the given parallels.
        """
        south, north = self.latitudes
        domain = (south - _CURVATURE_MARGIN, north + _CURVATURE_MARGIN)
        curvature = Chebyshev.interpolate(self._meridian_radius, _CURVATURE_DEGREE, domain)
        curvature = curvature.trim(_NEGLIGIBLE_TERM)
        scale = self.meridian_scale.convert(domain, Chebyshev)
        reference = self.settings.reference_parallel
        arc_from_reference = (scale * curvature).integ(lbnd=reference) * math.radians(1)
        # On the reference parallel n = α·ρ/r is given, r being the parallel's radius on the ellipsoid.
        parallel_radius = self.ellipsoid.parallel_radius(reference)
        reference_radius = self.settings.reference_scale * parallel_radius / self.cone
        return float(reference_radius) - arc_from_reference

    def require_unfolded(self, south: float, north: float) -> None:
        """Raise `GeodesyError` if m or ρ falls to zero between two latitudes, which folds the map.

        Parameters
        ----------
        south, north : degrees
        """
        check_latitudes(south, north)
        latitude = np.linspace(south, north, _FOLD_CHECKS)
        scale = self.meridian_scale(latitude)
        if scale.min() <= 0:
            raise GeodesyError(
                "The meridian scale falls to zero at latitude {latitude:.2f}°, which folds the map. "
                "Give scales nearer to each other, or a lower degree.",
                latitude=latitude[np.argmax(scale <= 0)],
            )
        past_apex = latitude[self.radius(latitude) * self.cone <= 0]
        if len(past_apex):
            raise GeodesyError(
                "The parallel's radius falls to zero at latitude {latitude:.2f}°, which folds the "
                "map. Lower the meridian scales, or raise the scale on the reference parallel.",
                latitude=past_apex[0] if self.cone > 0 else past_apex[-1],
            )

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
        """Project geographic coordinates onto the plane.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        northing, easting : metres from the standard parallel and from the central meridian
        """
        radius = self.radius(possible_latitudes(latitude))
        angle = np.radians(self._convergence(longitude))
        northing = self._apex_northing - radius * np.cos(angle)
        easting = radius * np.sin(angle)
        return northing, easting

    @np.errstate(all="ignore")
    def inverse(self, northing: ArrayLike, easting: ArrayLike) -> tuple[Array, Array]:
        """Return the geographic coordinates of points on the plane.

        Parameters
        ----------
        northing, easting : metres

        Returns
        -------
        latitude, longitude : degrees; NaN for a point off the map
        """
        sign = math.copysign(1, self.cone)
        from_apex = sign * (self._apex_northing - floats(northing))
        radius = sign * np.hypot(from_apex, easting)
        angle = np.degrees(np.arctan2(sign * floats(easting), from_apex))
        from_meridian = angle / self.cone
        latitude = self._latitude_of(radius)
        longitude = wrap(from_meridian + self.settings.central_meridian)
        is_on_map = (np.abs(latitude) <= 90) & (np.abs(from_meridian) <= 180)
        return np.where(is_on_map, latitude, np.nan), np.where(is_on_map, longitude, np.nan)

    def factors(self, latitude: ArrayLike, longitude: ArrayLike) -> Factors:
        """Return the scales m and n and the meridian convergence at points.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        Factors : the scales as ratios, and the convergence in degrees
        """
        latitude = possible_latitudes(latitude)
        parallel_radius = self.ellipsoid.parallel_radius(latitude)
        return Factors(
            meridian_scale=self.meridian_scale(latitude),
            parallel_scale=self.cone * self.radius(latitude) / parallel_radius,
            convergence=np.where(np.isnan(latitude), np.nan, self._convergence(longitude)),
        )

    @property
    def _apex_northing(self) -> float:
        return self.radius(self.settings.standard_parallel)

    def _meridian_radius(self, angle: Array) -> Array:
        """Return M at degrees along the meridian, which may continue over a pole."""
        from_pole = np.abs(90 - np.abs(angle))
        return self.ellipsoid.meridian_radius(90 - from_pole)

    def _latitude_of(self, radius: Array) -> Array:
        """Invert ρ(B) by Newton's method; NaN where that diverges, or ends on a folded part."""
        slope = self.radius.deriv()
        parallels = np.linspace(*self.latitudes, _GUESS_PARALLELS)
        # ρ falls to the north, and `interp` needs rising values.
        latitude = np.interp(-radius, -self.radius(parallels), parallels)
        for _ in range(_NEWTON_STEPS):
            step = (self.radius(latitude) - radius) / slope(latitude)
            latitude = latitude - step
        has_converged = (np.abs(step) < _CONVERGED_STEP) & (slope(latitude) < 0)
        return np.where(has_converged, latitude, np.nan)

    def _convergence(self, longitude: ArrayLike) -> Array:
        return self.cone * wrap(floats(longitude) - self.settings.central_meridian)
