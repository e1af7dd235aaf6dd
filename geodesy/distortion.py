"""The scales of any projection, found from the projection itself."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .arrays import Array
from .ellipsoid import Ellipsoid

# Latitude and longitude to northing and easting in metres.
Project = Callable[[Array, Array], "tuple[Array, Array]"]

_STEP = 1e-3  # degrees: rounding and curvature each leave about 1e-10


def areal_scale(project: Project, ellipsoid: Ellipsoid, latitude: Array, longitude: Array) -> Array:
    """Area on the map over area on the ground."""

    def change(north: float, east: float) -> Array:
        ahead = project(latitude + north, longitude + east)
        return np.subtract(ahead, project(latitude - north, longitude - east))

    meridian, parallel = change(_STEP, 0), change(0, _STEP)
    ground = ellipsoid.trapezoid_area(latitude - _STEP, latitude + _STEP, 2 * _STEP)
    return np.abs(meridian[0] * parallel[1] - meridian[1] * parallel[0]) / ground
