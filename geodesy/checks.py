"""Checks of latitudes and of polynomials' degrees, which several subjects share."""

from __future__ import annotations

from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, floats
from .errors import GeodesyError

_POLE = 90


def check_degree(degree: int | None, limit: int) -> None:
    """Raise `GeodesyError` unless a polynomial's degree is from 1 to `limit`.

    None passes: it leaves the degree to be chosen automatically.
    """
    if degree is not None and degree not in range(1, limit + 1):
        raise GeodesyError(
            "The degree is {value}; it must be from 1 to {limit}.", value=degree, limit=limit
        )


def check_latitudes(*latitudes: float) -> None:
    """Raise `GeodesyError` for a latitude in degrees that is past a pole or NaN.

    Use this for a latitude on which a whole result depends, such as an origin's.
    """
    for latitude in latitudes:
        if not abs(latitude) <= _POLE:
            raise GeodesyError(
                "The latitude is {value:.15g}°; it must be from −90° to 90°.", value=float(latitude)
            )


def possible_latitudes(latitude: ArrayLike) -> Array:
    """Return points' latitudes in degrees, with NaN for those past a pole.

    A single latitude past a pole raises `GeodesyError`. An array does not, because it may stand for
    a layer, in which one bad feature must not stop the others. A NaN is a point that is already
    known to have no result, so it passes.
    """
    if not isinstance(latitude, float):  # one number is spared the cost of an array
        degrees = floats(latitude)
        if degrees.ndim:
            is_past_pole = np.abs(degrees) > _POLE
            return np.where(is_past_pole, np.nan, degrees) if is_past_pole.any() else degrees
        latitude = float(degrees)
    if abs(latitude) > _POLE:
        check_latitudes(latitude)
    return cast(Array, np.float64(latitude))
