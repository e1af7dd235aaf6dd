"""How far a classical method departs from the rigorous one, and the warning of it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...geodesy import Ellipsoid, inverse_problem
from ...geodesy.arrays import Array, floats
from ...geodesy.geodesics.classical import AUXILIARY_POINT_RANGE, MID_LATITUDE_RANGE
from ...geodesy.geodesics.problems import Destination, Geodesic
from ...geodesy.longitudes import wrap
from ...toolkit.text import tr

LONGEST_LINE = 1e8  # metres, over twice round the globe
_TOLERATED_MISS = 0.01  # metres


class Remark(NamedTuple):
    applies: Array  # to each line
    text: str


def difference_in_seconds(azimuth: ArrayLike, rigorous_azimuth: ArrayLike) -> Array:
    """Of two azimuths in degrees, the short way round."""
    return 3600 * wrap(np.subtract(azimuth, rigorous_azimuth))


def distance_between(ellipsoid: Ellipsoid, end: Destination, other: Destination) -> Array:
    """In metres."""
    line = inverse_problem(ellipsoid, end.latitude, end.longitude, other.latitude, other.longitude)
    return line.distance


def mid_latitude_range(classical: Geodesic, rigorous: Geodesic) -> list[Remark]:
    miss_along = classical.distance - rigorous.distance
    azimuth_seconds = difference_in_seconds(classical.azimuth, rigorous.azimuth)
    miss_across = np.radians(azimuth_seconds / 3600) * rigorous.distance
    is_off = np.hypot(miss_along, miss_across) > _TOLERATED_MISS
    return _remarks(rigorous.distance, is_off, MID_LATITUDE_RANGE)


def auxiliary_point_range(distance: ArrayLike, miss: Array) -> list[Remark]:
    """`miss` is the metres from the rigorous end, or NaN where the method found none."""
    is_off = np.isnan(miss) | (miss > _TOLERATED_MISS)
    return _remarks(floats(distance), is_off, AUXILIARY_POINT_RANGE)


def _remarks(distance: Array, is_off: Array, metres: int) -> list[Remark]:
    """On lines past the method's range of `metres`, and on others that it misses."""
    is_long = distance > metres
    too_long = tr("Longer than the {limit} km that this method serves.", limit=metres // 1000)
    return [
        Remark(is_long, too_long),
        Remark(
            is_off & ~is_long,
            tr("So near a pole, this method is over 1 cm off. Choose the rigorous one."),
        ),
    ]
