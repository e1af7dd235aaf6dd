"""Rectangular spheroidal coordinates (Soldner's).

p runs north along the origin's meridian to the foot of the geodesic that leaves it at a right angle
for the point, and q east along that geodesic.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..checks import check_latitudes
from ..ellipsoid import Ellipsoid
from ..longitudes import wrap
from .problems import direct_problem, inverse_problem

_MAX_LONGITUDE_OFFSET = 89  # degrees of longitude; at 90° the foot reaches the pole


def to_spheroidal(
    ellipsoid: Ellipsoid, origin: tuple[float, float], latitude: ArrayLike, longitude: ArrayLike
) -> tuple[Array, Array]:
    """Return the rectangular spheroidal (Soldner's) coordinates of points.

    Parameters
    ----------
    ellipsoid : that of the coordinates
    origin : a latitude and a longitude, in degrees
    latitude, longitude : degrees

    Returns
    -------
    p, q : metres north along the origin's meridian, and east at a right angle to it; NaN beyond 89° of
        longitude from the origin
    """
    origin_latitude, origin_longitude = origin[:2]
    check_latitudes(origin_latitude)
    offset = wrap(floats(longitude) - origin_longitude)
    half_span = np.where(np.abs(offset) <= _MAX_LONGITUDE_OFFSET, np.abs(offset), np.nan)
    # The geodesic to the point's mirror image crosses the meridian at the foot, halfway.
    across = inverse_problem(ellipsoid, latitude, -half_span, latitude, half_span)
    azimuth = np.nan_to_num(across.azimuth)  # a point on the meridian is its own foot
    to_foot = across.distance / 2
    foot = direct_problem(ellipsoid, latitude, -half_span, azimuth, to_foot)
    p = ellipsoid.meridian_arc(origin_latitude, foot.latitude)
    q = np.copysign(to_foot, offset)
    return p, q


def from_spheroidal(
    ellipsoid: Ellipsoid, origin: tuple[float, float], p: ArrayLike, q: ArrayLike
) -> tuple[Array, Array]:
    """Return the latitude and longitude of points in rectangular spheroidal (Soldner's) coordinates.

    Parameters
    ----------
    ellipsoid : that of the coordinates
    origin : a latitude and a longitude, in degrees
    p, q : metres north along the origin's meridian, and east at a right angle to it

    Returns
    -------
    latitude, longitude : degrees
    """
    check_latitudes(origin[0])
    foot = direct_problem(ellipsoid, *origin, azimuth=0, distance=p)
    to_the_right = foot.back_azimuth - 90  # east, unless p has passed a pole
    end = direct_problem(ellipsoid, foot.latitude, foot.longitude, to_the_right, q)
    return end.latitude, end.longitude
