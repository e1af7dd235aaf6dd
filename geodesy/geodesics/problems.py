"""The inverse and the direct geodetic problem: rigorous, and by the classical formulas.

Azimuths are from true north in [0°, 360°). The back azimuth is that at the end toward the start.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..ellipsoid import Ellipsoid, geodesics_on
from ..longitudes import wrap

# Metres to which the classical methods are good to 1 mm and 3 mm, in middle latitudes.
MID_LATITUDE_RANGE, AUXILIARY_POINT_RANGE = 40_000, 60_000


@dataclass(frozen=True)
class Geodesic:
    """Between points that coincide, the azimuths are NaN."""

    distance: Array
    azimuth: Array
    back_azimuth: Array


@dataclass(frozen=True)
class Destination:
    latitude: Array
    longitude: Array
    back_azimuth: Array


def inverse_problem(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    end_latitude: ArrayLike,
    end_longitude: ArrayLike,
) -> Geodesic:
    """By Karney's method, good to 1 µm at any distance."""
    azimuth, back, distance = _solved(
        geodesics_on(ellipsoid).inv, longitude, latitude, end_longitude, end_latitude
    )
    return _geodesic(distance, azimuth, back)


def direct_problem(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    azimuth: ArrayLike,
    distance: ArrayLike,
) -> Destination:
    """By Karney's method, good to 1 µm at any distance."""
    end_longitude, end_latitude, back = _solved(
        geodesics_on(ellipsoid).fwd, longitude, latitude, azimuth, distance
    )
    return Destination(end_latitude, end_longitude, full_circle(back))


def mid_latitude_inverse(
    ellipsoid: Ellipsoid,
    latitude: Array,
    longitude: Array,
    end_latitude: Array,
    end_longitude: Array,
) -> Geodesic:
    """By Gauss's formulas with mean arguments."""
    middle = (latitude + end_latitude) / 2
    rise, run = np.radians(end_latitude - latitude), np.radians(wrap(end_longitude - longitude))
    turn = run * np.sin(np.radians(middle))
    north = rise * ellipsoid.meridian_radius(middle) * (1 - (2 * run**2 + turn**2) / 24)
    east = run * ellipsoid.parallel_radius(middle) * (1 + (rise**2 - turn**2) / 24)
    half_turn = np.degrees(turn * (1 + (3 * rise**2 + 2 * run**2 - 2 * turn**2) / 24)) / 2
    mean = np.degrees(np.arctan2(east, north))
    return _geodesic(np.hypot(north, east), mean - half_turn, mean + 180 + half_turn)


def auxiliary_point_direct(
    ellipsoid: Ellipsoid, latitude: Array, longitude: Array, azimuth: Array, distance: Array
) -> Destination:
    """By way of the foot of the perpendicular from the end to the start's meridian (Schreiber)."""
    start, second = np.radians(latitude), ellipsoid.second_eccentricity_squared
    v_squared, angle = (
        1 + second * np.cos(start) ** 2,
        distance / ellipsoid.prime_vertical_radius(latitude),
    )
    north, east = angle * np.cos(np.radians(azimuth)), angle * np.sin(np.radians(azimuth))
    along, across = north * (1 + east**2 / 3), east * (1 - north**2 / 6)
    lam, tau = across / np.cos(start + along), across * np.tan(start + along)
    turn = tau * (1 - lam**2 / 6 - tau**2 / 6) - along * across / (2 * v_squared)
    rise = along - across * tau / 2 * (1 - lam**2 / 12 - tau**2 / 6)
    rise *= v_squared * (
        1 - 0.75 * second * rise * np.sin(2 * start) - second * rise**2 * np.cos(2 * start) / 2
    )
    end = latitude + np.degrees(rise)
    end = np.where(np.abs(end) <= 90, end, np.nan)
    run = np.degrees(lam * (1 - tau**2 / 3))
    return Destination(end, wrap(longitude + run), full_circle(azimuth + 180 + np.degrees(turn)))


def grid_bearing(rise: Array, run: Array) -> Array:
    return full_circle(np.degrees(np.arctan2(run, rise)))


def grid_line(
    rise: Array, run: Array, azimuth: Array, convergence: Array
) -> tuple[Array, Array, Array]:
    """A chord's length and grid bearing, and δ in degrees: bearing = azimuth − convergence + δ."""
    bearing = np.where(np.isnan(azimuth), np.nan, grid_bearing(rise, run))
    return np.hypot(rise, run), bearing, wrap(bearing - azimuth + convergence)


def full_circle(azimuth: Array) -> Array:
    """In [0°, 360°). The remainder of a tiny negative angle rounds to 360°, hence twice."""
    with np.errstate(invalid="ignore"):
        return azimuth % 360 % 360


def _geodesic(distance: Array, azimuth: Array, back: Array) -> Geodesic:
    return Geodesic(
        distance, *(np.where(distance > 0, full_circle(a), np.nan) for a in (azimuth, back))
    )


def _solved(solve: Callable[..., Any], *values: ArrayLike) -> list[Array]:
    """Call pyproj on arrays of any shape. It would take an array of one item for a number."""
    arrays = np.broadcast_arrays(*map(floats, values))
    results = solve(*(np.append(array, [0, 0]) for array in arrays))
    return [result[:-2].reshape(arrays[0].shape) for result in results]
