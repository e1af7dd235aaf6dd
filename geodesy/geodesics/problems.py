"""The inverse and the direct geodetic problem, solved rigorously, and a line on the plane.

Angles are degrees and distances are metres. Azimuths are from true north in [0°, 360°). The back
azimuth is that at the end toward the start.

Method: C. F. F. Karney, "Algorithms for geodesics", 2013, through pyproj's `Geod`.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..checks import possible_latitudes
from ..ellipsoid import Ellipsoid, geodesics_on
from ..longitudes import wrap


@dataclass(frozen=True)
class Geodesic:
    """A geodesic's length in metres and its azimuths in degrees, which are NaN if it has no length."""

    distance: Array
    azimuth: Array
    back_azimuth: Array


@dataclass(frozen=True)
class Destination:
    """The end of a line, in degrees."""

    latitude: Array
    longitude: Array
    back_azimuth: Array


class GridLine(NamedTuple):
    """A geodesic's chord on the plane, where bearing = azimuth − convergence + δ."""

    length: Array  # metres
    bearing: Array  # degrees from grid north
    arc_to_chord: Array  # δ, in degrees


def inverse_problem(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    end_latitude: ArrayLike,
    end_longitude: ArrayLike,
) -> Geodesic:
    """Return the length and the azimuths of the geodesic between two points.

    The method is Karney's, good to 1 µm at any distance.

    Parameters
    ----------
    ellipsoid : that of the coordinates
    latitude, longitude : degrees, of the start
    end_latitude, end_longitude : degrees

    Returns
    -------
    geodesic : `distance` in metres; `azimuth` and `back_azimuth` in degrees from true north, NaN if
        the points coincide
    """
    latitude = possible_latitudes(latitude)
    end_latitude = possible_latitudes(end_latitude)
    azimuth, back_azimuth, distance = _call_geod(
        geodesics_on(ellipsoid).inv, longitude, latitude, end_longitude, end_latitude
    )
    return normalise_geodesic(distance, azimuth, back_azimuth)


def direct_problem(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    azimuth: ArrayLike,
    distance: ArrayLike,
) -> Destination:
    """Return the end of the geodesic that has this start, azimuth and length.

    The method is Karney's, good to 1 µm at any distance.

    Parameters
    ----------
    ellipsoid : that of the coordinates
    latitude, longitude : degrees, of the start
    azimuth : degrees clockwise from true north
    distance : metres on the ellipsoid

    Returns
    -------
    destination : `latitude`, `longitude` and `back_azimuth`, in degrees
    """
    latitude = possible_latitudes(latitude)
    end_longitude, end_latitude, back_azimuth = _call_geod(
        geodesics_on(ellipsoid).fwd, longitude, latitude, azimuth, distance
    )
    return Destination(end_latitude, end_longitude, normalise_azimuth(back_azimuth))


def grid_bearing(d_northing: Array, d_easting: Array) -> Array:
    """Return the direction of a vector on the plane, in degrees clockwise from grid north."""
    return normalise_azimuth(np.degrees(np.arctan2(d_easting, d_northing)))


def grid_line(d_northing: Array, d_easting: Array, azimuth: Array, convergence: Array) -> GridLine:
    """Return a geodesic's chord, from the differences of its ends' coordinates in metres.

    The geodesic's azimuth and the convergence are those at the start, in degrees.
    """
    bearing = np.where(np.isnan(azimuth), np.nan, grid_bearing(d_northing, d_easting))
    return GridLine(
        length=np.hypot(d_northing, d_easting),
        bearing=bearing,
        arc_to_chord=wrap(bearing - azimuth + convergence),
    )


def normalise_azimuth(azimuth: Array) -> Array:
    """Return degrees brought into [0°, 360°).

    The remainder is taken twice, since that of a tiny negative angle rounds to 360°.
    """
    with np.errstate(invalid="ignore"):
        return azimuth % 360 % 360


def normalise_geodesic(distance: Array, azimuth: Array, back_azimuth: Array) -> Geodesic:
    """Return the geodesic with its azimuths in [0°, 360°), or NaN for a line of 0 metres."""
    has_length = distance > 0
    return Geodesic(
        distance=distance,
        azimuth=np.where(has_length, normalise_azimuth(azimuth), np.nan),
        back_azimuth=np.where(has_length, normalise_azimuth(back_azimuth), np.nan),
    )


def _call_geod(solve: Callable[..., Any], *values: ArrayLike) -> list[Array]:
    """Call pyproj, which puts longitude first, on arrays of any shape."""
    arrays = np.broadcast_arrays(*map(floats, values))
    shape = arrays[0].shape
    padding = [0, 0]  # pyproj would take an array of one item for a number
    results = solve(*(np.append(array, padding) for array in arrays))
    return [result[: -len(padding)].reshape(shape) for result in results]
