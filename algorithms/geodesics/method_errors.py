"""The errors of the classical methods against the rigorous one, and the warnings of them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...geodesy import Ellipsoid, inverse_problem
from ...geodesy.arrays import Array, floats
from ...geodesy.geodesics.classical import AUXILIARY_POINT_RANGE, MID_LATITUDE_RANGE
from ...geodesy.geodesics.problems import Destination, Geodesic
from ...geodesy.longitudes import wrap
from ...geodesy.units import METRES_IN_KILOMETRE, SECONDS_IN_DEGREE
from ...toolkit.text import tr

MAX_DISTANCE = 1e8  # metres, over twice round the globe
_MAX_ERROR = 0.01  # metres; a line with a larger error gets a warning


class RangeWarning(NamedTuple):
    """A warning that a classical method is used outside its range, and the lines that it is for."""

    applies: Array  # to each line
    text: str


def difference_in_seconds(azimuth: ArrayLike, rigorous_azimuth: ArrayLike) -> Array:
    """Return the difference of two azimuths in degrees as seconds, the short way round."""
    return SECONDS_IN_DEGREE * wrap(np.subtract(azimuth, rigorous_azimuth))


def distance_between(ellipsoid: Ellipsoid, end: Destination, other: Destination) -> Array:
    """Return the distance in metres between the ends that two methods give."""
    line = inverse_problem(ellipsoid, end.latitude, end.longitude, other.latitude, other.longitude)
    return line.distance


def inverse_warnings(classical: Geodesic, rigorous: Geodesic) -> list[RangeWarning]:
    """Return the warnings for inverse problems solved by Gauss's mid-latitude formulas."""
    error_along = classical.distance - rigorous.distance
    azimuth_seconds = difference_in_seconds(classical.azimuth, rigorous.azimuth)
    error_across = np.radians(azimuth_seconds / SECONDS_IN_DEGREE) * rigorous.distance
    is_inaccurate = np.hypot(error_along, error_across) > _MAX_ERROR
    return _range_warnings(rigorous.distance, is_inaccurate, MID_LATITUDE_RANGE)


def direct_warnings(distance: ArrayLike, end_error: Array) -> list[RangeWarning]:
    """Return the warnings for direct problems solved by the auxiliary point.

    `end_error` is the metres from the rigorous end, or NaN where the method gives no end.
    """
    is_inaccurate = np.isnan(end_error) | (end_error > _MAX_ERROR)
    return _range_warnings(floats(distance), is_inaccurate, AUXILIARY_POINT_RANGE)


def _range_warnings(distance: Array, is_inaccurate: Array, max_distance: int) -> list[RangeWarning]:
    """Return a warning for lines over `max_distance` metres, and one for other inaccurate lines."""
    is_long = distance > max_distance
    limit = max_distance // METRES_IN_KILOMETRE
    too_long = tr("Longer than the {limit} km that this method serves.", limit=limit)
    return [
        RangeWarning(is_long, too_long),
        RangeWarning(
            is_inaccurate & ~is_long,
            tr("So near a pole, this method is over 1 cm off. Choose the rigorous one."),
        ),
    ]
