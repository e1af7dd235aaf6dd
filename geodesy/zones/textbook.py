"""Gauss-Krüger by the textbooks' series, with each term kept so that a hand computation can be checked.

The forward series is in powers of the longitude from the central meridian, and the inverse one in
powers of y/N at the footpoint. Both are good to 1 mm inside a 6° zone. They take one
point at a time, with scale 1 and no false origin; results for use come from `gauss_kruger.py`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..ellipsoid import Ellipsoid

MAX_OFFSET = 3  # degrees from the central meridian, within which the series are good to 1 mm

_FOOTPOINT_ITERATIONS = 4  # of Newton's method; more would change nothing


@dataclass(frozen=True)
class Parallel:
    """The functions of a latitude that both series need."""

    latitude: float  # degrees
    sine: float
    cosine: float
    tangent: float  # t
    eta_squared: float  # η² = e′² cos²B
    radius: float  # N

    @classmethod
    def at(cls, ellipsoid: Ellipsoid, latitude: float) -> Parallel:
        """Compute the functions of a latitude in degrees."""
        phi = math.radians(latitude)
        return cls(
            latitude=latitude,
            sine=math.sin(phi),
            cosine=math.cos(phi),
            tangent=math.tan(phi),
            eta_squared=ellipsoid.second_eccentricity_squared * math.cos(phi) ** 2,
            radius=float(ellipsoid.prime_vertical_radius(latitude)),
        )


class ConvergenceSeries(NamedTuple):
    """The terms of the meridian convergence γ = l·sin B·g at one point."""

    from_meridian: float  # l, in radians
    eta_squared: float  # η²
    factor: float  # g
    convergence: Array  # γ, in degrees


@dataclass(frozen=True)
class ForwardSeries:
    """The terms of the series from latitude and longitude to the plane, at one point."""

    parallel: Parallel
    offset: float  # l, in radians
    arc: float  # of the meridian from the equator
    x_terms: tuple[float, float, float]  # metres, in l², l⁴ and l⁶
    y_terms: tuple[float, float, float]  # metres, in l, l³ and l⁵
    convergence: float  # degrees
    scale: float

    @property
    def x(self) -> float:
        return self.arc + sum(self.x_terms)

    @property
    def y(self) -> float:
        return sum(self.y_terms)


@dataclass(frozen=True)
class InverseSeries:
    """The terms of the series from the plane to latitude and longitude, at one point."""

    footpoint: Parallel  # whose meridian arc is x
    ratio: float  # z = y/N
    latitude_terms: tuple[float, float, float]  # degrees, in z², z⁴ and z⁶
    offset_terms: tuple[float, float, float]  # degrees, in z, z³ and z⁵

    @property
    def latitude(self) -> float:
        return self.footpoint.latitude + sum(self.latitude_terms)

    @property
    def offset(self) -> float:
        """The longitude from the central meridian, in degrees."""
        return sum(self.offset_terms)


def forward_series(ellipsoid: Ellipsoid, latitude: float, offset: float) -> ForwardSeries:
    """Project a point term by term. `offset` is its longitude from the central meridian.

    Both angles are in degrees.
    """
    parallel = Parallel.at(ellipsoid, latitude)
    radians = math.radians(offset)
    t2 = parallel.tangent**2
    eta2 = parallel.eta_squared
    w = radians * parallel.cosine

    x_first = parallel.radius * parallel.sine * parallel.cosine * radians**2 / 2
    x_second = x_first * w**2 * (5 - t2 + 9 * eta2 + 4 * eta2**2) / 12
    x_third = x_first * w**4 * (61 - 58 * t2 + t2**2 + 270 * eta2 - 330 * eta2 * t2) / 360

    y_first = parallel.radius * w
    y_second = y_first * w**2 * (1 - t2 + eta2) / 6
    y_third = y_first * w**4 * (5 - 18 * t2 + t2**2 + 14 * eta2 - 58 * eta2 * t2) / 120

    return ForwardSeries(
        parallel=parallel,
        offset=radians,
        arc=float(ellipsoid.meridian_arc(0, latitude)),
        x_terms=(x_first, x_second, x_third),
        y_terms=(y_first, y_second, y_third),
        convergence=float(convergence_series(ellipsoid, latitude, offset).convergence),
        scale=1 + w**2 * (1 + eta2) / 2 + w**4 * (5 - 4 * t2 + 14 * eta2 - 28 * eta2 * t2) / 24,
    )


def convergence_series(
    ellipsoid: Ellipsoid, latitude: float, offset: ArrayLike
) -> ConvergenceSeries:
    """Compute the convergence term by term. `offset` is the longitude from the central meridian.

    Both angles are in degrees.
    """
    angle = np.radians(latitude)
    sine = np.sin(angle)
    cosine = np.cos(angle)
    eta_squared = ellipsoid.second_eccentricity_squared * cosine**2
    span = float(np.radians(offset))  # l
    second = span**2 * cosine**2 * (1 + 3 * eta_squared + 2 * eta_squared**2) / 3
    fourth = span**4 * cosine**2 * (2 * cosine**2 - sine**2) / 15  # l⁴ cos⁴B (2 − tan²B)/15
    factor = 1 + second + fourth
    return ConvergenceSeries(
        from_meridian=span,
        eta_squared=eta_squared,
        factor=factor,
        convergence=np.degrees(span * sine * factor),
    )


def inverse_series(ellipsoid: Ellipsoid, x: float, y: float) -> InverseSeries:
    """Unproject a point term by term.

    `x` is in metres north of the equator, and `y` in metres east of the central meridian.
    """
    footpoint = Parallel.at(ellipsoid, _footpoint_latitude(ellipsoid, x))
    t2 = footpoint.tangent**2
    eta2 = footpoint.eta_squared
    z = y / footpoint.radius

    b_first = -math.degrees(footpoint.tangent * (1 + eta2) * z**2 / 2)
    b_second = -b_first * z**2 * (5 + 3 * t2 + eta2 - 9 * eta2 * t2) / 12
    b_third = b_first * z**4 * (61 + 90 * t2 + 45 * t2**2) / 360

    l_first = math.degrees(z / footpoint.cosine)
    l_second = -l_first * z**2 * (1 + 2 * t2 + eta2) / 6
    l_third = l_first * z**4 * (5 + 28 * t2 + 24 * t2**2 + 6 * eta2 + 8 * eta2 * t2) / 120

    return InverseSeries(
        footpoint=footpoint,
        ratio=z,
        latitude_terms=(b_first, b_second, b_third),
        offset_terms=(l_first, l_second, l_third),
    )


def _footpoint_latitude(ellipsoid: Ellipsoid, arc: float) -> float:
    """Return the latitude, in degrees, at `arc` metres along the meridian from the equator."""
    latitude = 0.0
    for _ in range(_FOOTPOINT_ITERATIONS):
        remainder = arc - ellipsoid.meridian_arc(0, latitude)
        latitude += math.degrees(remainder / ellipsoid.meridian_radius(latitude))
        latitude = max(-90.0, min(latitude, 90.0))
    return latitude
