"""Fitting the two families whose isocols are ellipses: the combined projection and the harmonic cubic."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from .conformal import (
    Base,
    CombinedWeights,
    ConformalProjection,
    combined_projection,
    combined_weights,
    harmonic_cubic,
)
from .distortion import log_scale, sample_with_extremes
from .minimax import minimise_range
from .settings import ConformalSettings, Family
from .territory import MAX_CENTRE_LATITUDE, Territory

# Degrees. On an ellipsoid the stereographic's least scale lies up to so far from its centre, and so
# the centre may leave the territory's box by a little more, to the north or the south.
_CENTRE_DRIFT = 0.4
_CENTRE_MARGIN = 0.5

# The first guess is neither circles, which have no axis, nor lines, which are the search's limit.
_MIN_FIRST_ELONGATION = 0.05
_MAX_FIRST_ELONGATION = 0.99

_TRUE_POINT_FRACTION = 0.7  # of the way from the centre to the border


class Isocols(NamedTuple):
    """The ellipses of equal scale, by the four numbers that are fitted.

    The fields have the names of the `ConformalSettings` that fix them.
    """

    latitude: float  # of their centre, in degrees
    longitude: float
    axis: float  # the long axis's azimuth, in degrees
    elongation: float  # (a² − b²)/(a² + b²)


def fit_elliptical(
    territory: Territory, settings: ConformalSettings
) -> tuple[ConformalProjection, Isocols]:
    """Return the fitted projection and its isocols.

    The scale is 1 at the centre or, if the settings give two points of true scale, at those points.
    """
    isocols = _best_isocols(territory, settings)
    projection = _projection_of(territory.ellipsoid, settings.family, isocols)
    if not settings.true_points or settings.family == Family.HARMONIC:
        return projection, isocols

    weights = combined_weights(projection.base, isocols.axis, settings.true_points)
    elongation = weights.mercator / (weights.stereographic + weights.mercator)
    if not 0 <= elongation <= 1:
        raise GeodesyError(
            "The two points do not fix the scales. From the centre, put one along the "
            "territory and the other across it."
        )
    projection = combined_projection(projection.base, isocols.axis, weights)
    return projection, isocols._replace(elongation=elongation)


def points_on_axes(
    territory: Territory, fitted: ConformalSettings
) -> tuple[tuple[float, float], ...]:
    """Return the default two points of true scale: one on each axis, 0.7 of the way to the border.

    They are (latitude, longitude) pairs in degrees. With these points, the errors at the centre and
    at the border are equal and opposite.
    """
    if fitted.latitude is None or fitted.longitude is None or fitted.axis is None:
        return ()
    base = Base(territory.ellipsoid, fitted.latitude, fitted.longitude)
    long_axis = cmath.exp(1j * math.radians(fitted.axis))
    turned = base.project(*territory.sample).point / long_axis
    length = np.ptp(turned.real)
    width = np.ptp(turned.imag)
    points = _TRUE_POINT_FRACTION / 2 * long_axis * np.array([length, 1j * width])
    latitude, longitude = base.unproject(points)
    return tuple(zip(latitude.tolist(), longitude.tolist()))


def _projection_of(ellipsoid: Ellipsoid, family: Family, isocols: Isocols) -> ConformalProjection:
    is_harmonic = family == Family.HARMONIC
    base = Base(ellipsoid, isocols.latitude, isocols.longitude, is_mercator=is_harmonic)
    if is_harmonic:
        return harmonic_cubic(base, isocols.axis, isocols.elongation)
    stereographic = base.radius * (1 - isocols.elongation)
    weights = CombinedWeights(stereographic, mercator=base.radius * isocols.elongation)
    return combined_projection(base, isocols.axis, weights)


def _best_isocols(territory: Territory, settings: ConformalSettings) -> Isocols:
    """Return the isocols with the least range of scale, keeping the values that the settings give."""
    search = _SearchSpace(territory, settings)

    def projection_after(change: Array) -> ConformalProjection:
        return _projection_of(territory.ellipsoid, settings.family, search.isocols_after(change))

    def best_change(points: Array, start: Array) -> Array:
        return minimise_range(lambda change: log_scale(projection_after(change), points), start)

    rough = best_change(territory.sample, np.zeros(search.unknown_count))
    refined = best_change(sample_with_extremes(projection_after(rough), territory), rough)
    isocols = search.isocols_after(refined)
    # A negative elongation is a positive one on the other axis.
    axis = isocols.axis + 90 if isocols.elongation < 0 else isocols.axis
    return isocols._replace(axis=axis % 180, elongation=abs(isocols.elongation))


class _SearchSpace:
    """The space in which isocols are sought: its start, its units and its limits.

    The fit's unknowns are changes, of about unit size, in the values that the settings do not give.
    """

    def __init__(self, territory: Territory, settings: ConformalSettings) -> None:
        given = np.array([getattr(settings, name) for name in Isocols._fields], dtype=float)
        self._is_free = np.isnan(given)
        self.unknown_count = int(self._is_free.sum())
        self._start = np.where(self._is_free, _inertia_ellipse(territory), given)

        radius = territory.radius + _CENTRE_DRIFT
        self._units = np.array(Isocols(latitude=radius, longitude=radius, axis=90, elongation=1))
        self._lower_limits = Isocols(
            latitude=max(territory.south - _CENTRE_MARGIN, -MAX_CENTRE_LATITUDE),
            longitude=territory.west,
            axis=-np.inf,
            # A negative elongation would exchange the axes, so a given axis forbids it.
            elongation=-1 if settings.axis is None else 0,
        )
        self._upper_limits = Isocols(
            latitude=min(territory.north + _CENTRE_MARGIN, MAX_CENTRE_LATITUDE),
            longitude=territory.east,
            axis=np.inf,
            elongation=1,
        )

    def isocols_after(self, change: Array) -> Isocols:
        moved = self._start.copy()
        moved[self._is_free] += change * self._units[self._is_free]
        within_limits = np.clip(moved, self._lower_limits, self._upper_limits)
        return Isocols(*np.where(self._is_free, within_limits, self._start).tolist())


def _inertia_ellipse(territory: Territory) -> Isocols:
    """Return the ellipse that has the territory's centre and second moments of area."""
    latitude, longitude = territory.centre
    z = Base(territory.ellipsoid, latitude, longitude).project(*territory.points).point
    # Over an ellipse Σz²/Σ|z|² is the elongation times exp(2i·axis).
    polar_moment = np.sum(territory.weights * np.abs(z) ** 2)
    moment = complex(np.sum(territory.weights * z**2) / polar_moment)
    axis = math.degrees(cmath.phase(moment)) / 2
    elongation = min(max(abs(moment), _MIN_FIRST_ELONGATION), _MAX_FIRST_ELONGATION)
    return Isocols(latitude, longitude, axis, elongation)
