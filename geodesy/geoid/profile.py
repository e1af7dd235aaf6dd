"""Geoid heights along a traverse from deflections of the vertical: astronomical levelling."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Polynomial, polynomial

from ..arrays import Array
from ..checks import check_degree
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..geodesics.problems import inverse_problem
from ..longitudes import wrap
from .least_squares import Accuracy, LinearFit, Unfixed, simplest_best

MAX_DEGREE = 6
_SAME_STATION = 1.0  # metres


@dataclass(frozen=True)
class Profile:
    chainage: Array
    heights: Array
    misclosure: float  # computed less known at the last known height; NaN if only one is known


def deflections(
    latitude: Array, longitude: Array, astro_latitude: Array, astro_longitude: Array
) -> tuple[Array, Array]:
    """ξ and η in seconds."""
    return 3600 * (astro_latitude - latitude), 3600 * wrap(astro_longitude - longitude) * np.cos(
        np.radians(latitude)
    )


def level_traverse(
    ellipsoid: Ellipsoid, latitude: Array, longitude: Array, xi: Array, eta: Array, known: Array
) -> Profile:
    """Heights at stations in order, from ξ and η in seconds.

    `known` has the heights that are given, at least one, and NaN elsewhere. A traverse that ends
    where it began closes on itself. Between known heights the misclosure is shared by length.
    """
    if len(latitude) < 2:
        raise GeodesyError("A traverse needs at least two stations with deflections.")
    legs = inverse_problem(ellipsoid, latitude[:-1], longitude[:-1], latitude[1:], longitude[1:])
    leaving, arriving = np.radians(np.nan_to_num([legs.azimuth, legs.back_azimuth - 180]))
    slope = (
        xi[:-1] * np.cos(leaving)
        + eta[:-1] * np.sin(leaving)
        + xi[1:] * np.cos(arriving)
        + eta[1:] * np.sin(arriving)
    )
    chainage = np.append(0, np.cumsum(legs.distance))
    raw = np.append(0, np.cumsum(-legs.distance * np.radians(slope / 2 / 3600)))

    gap = inverse_problem(
        ellipsoid, latitude[0], longitude[0], latitude[-1], longitude[-1]
    ).distance
    is_closed, known = bool(gap < _SAME_STATION and len(latitude) > 2), known.copy()
    if is_closed and np.isnan(known[-1]):
        known[-1] = known[0]
    given = np.isfinite(known)
    offsets = (known - raw)[given]
    misclosure = float(offsets[0] - offsets[-1]) if len(offsets) > 1 else np.nan
    return Profile(chainage, raw + np.interp(chainage, chainage[given], offsets), misclosure)


@dataclass(frozen=True)
class Curve:
    polynomial: Polynomial  # of chainage
    accuracy: Accuracy


def fit_curves(profile: Profile, degree: int | None = None) -> tuple[list[Curve], Curve]:
    """The polynomials from degree 1 up that the stations fix, and the one given or the best."""
    check_degree(degree, MAX_DEGREE)
    length, curves = max(profile.chainage[-1], 1e-9), []
    for order in range(1, MAX_DEGREE + 1):
        design = polynomial.polyvander(2 * profile.chainage / length - 1, order)
        try:
            fit = LinearFit.of(design, profile.heights, np.ones(len(design)))
        except Unfixed:
            break
        curves.append(Curve(Polynomial(fit.coefficients, [0, length]), fit.accuracy))
    if len(curves) < (degree or 1):
        raise GeodesyError(
            "Degree {degree} needs {needed} stations at different places, and there are fewer.",
            degree=degree or 1,
            needed=(degree or 1) + 1,
        )
    return curves, curves[
        degree - 1 if degree else simplest_best([curve.accuracy for curve in curves])
    ]
