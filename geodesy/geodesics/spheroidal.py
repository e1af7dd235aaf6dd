"""Rectangular spheroidal coordinates (Soldner's).

p runs north along the origin's meridian to the foot of the geodesic that leaves it at a right angle
for the point, and q east along that geodesic.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..ellipsoid import Ellipsoid
from ..longitudes import wrap
from .problems import direct_problem, inverse_problem


def to_spheroidal(
    ellipsoid: Ellipsoid, origin: tuple[float, float], latitude: ArrayLike, longitude: ArrayLike
) -> tuple[Array, Array]:
    """p and q from an origin's latitude and longitude; NaN beyond 89° of longitude from it."""
    offset = wrap(floats(longitude) - origin[1])
    half = np.where(np.abs(offset) <= 89, np.abs(offset), np.nan)
    # The geodesic to the point's mirror image crosses the meridian at the foot, halfway.
    across = inverse_problem(ellipsoid, latitude, -half, latitude, half)
    foot = direct_problem(
        ellipsoid, latitude, -half, np.nan_to_num(across.azimuth), across.distance / 2
    )
    return ellipsoid.meridian_arc(origin[0], foot.latitude), np.copysign(
        across.distance / 2, offset
    )


def from_spheroidal(
    ellipsoid: Ellipsoid, origin: tuple[float, float], p: ArrayLike, q: ArrayLike
) -> tuple[Array, Array]:
    """Latitude and longitude."""
    foot = direct_problem(ellipsoid, *origin, 0, p)
    end = direct_problem(ellipsoid, foot.latitude, foot.longitude, foot.back_azimuth - 90, q)
    return end.latitude, end.longitude
