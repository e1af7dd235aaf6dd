"""Fitting a conformal projection to a territory."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.polynomial import polynomial

from ..arrays import Array
from ..checks import check_degree
from ..errors import GeodesyError
from .conformal import Base, ConformalProjection, combined, combined_weights, harmonic_cubic
from .minimax import least_range
from .territory import Territory

MAX_DEGREE = 30
_HIGHEST_TRIED = 16


class Family(IntEnum):
    CHEBYSHEV = 0
    COMBINED = 1
    HARMONIC = 2


# Degrees of arc from a territory's centre to its farthest point.
_LARGEST_RADIUS = {Family.CHEBYSHEV: 50, Family.COMBINED: 50, Family.HARMONIC: 15}


@dataclass(frozen=True)
class ConformalSettings:
    """What is None is fitted."""

    family: Family = Family.CHEBYSHEV
    degree: int | None = None  # Chebyshev's family alone
    latitude: float | None = None
    longitude: float | None = None
    axis: float | None = None  # the long axis's azimuth; not in Chebyshev's family
    elongation: float | None = None  # (a² − b²)/(a² + b²) of the isocols; likewise
    centre_scale: float | None = None
    true_points: tuple[tuple[float, float], ...] = ()  # the combined family alone: none, or two

    def __post_init__(self) -> None:
        check_degree(self.degree, MAX_DEGREE)
        if self.elongation is not None and not 0 <= self.elongation <= 1:
            raise GeodesyError(
                "The elongation is {value}; it must be from 0 (circles) to 1 (lines).",
                value=self.elongation,
            )
        if self.axis is not None and not abs(self.axis) <= 360:
            raise GeodesyError(
                "The axis's azimuth is {value}; give degrees from 0 to 180.", value=self.axis
            )
        if self.centre_scale is not None and not 0.5 <= self.centre_scale <= 2:
            raise GeodesyError(
                "The scale at the centre is {value}; it must be from 0.5 to 2.",
                value=self.centre_scale,
            )
        if len(self.true_points) not in (0, 2):
            raise GeodesyError("Give both points of true scale, or neither.")
        if self.true_points and (self.elongation, self.centre_scale) != (None, None):
            raise GeodesyError(
                "Two points of true scale fix the elongation and the scale at the centre. Leave "
                "those two unset."
            )


@dataclass(frozen=True)
class ConformalFit:
    projection: ConformalProjection
    settings: ConformalSettings  # with the fitted values filled in
    is_safe_around: bool  # one-to-one, and invertible by PROJ, over the territory's surroundings


def fit_conformal(territory: Territory, settings: ConformalSettings | None = None) -> ConformalFit:
    """The projection of a family whose scale varies least over a territory."""
    settings = settings or ConformalSettings()
    family = settings.family
    if territory.radius > _LARGEST_RADIUS[family]:
        raise GeodesyError(
            "The territory reaches {radius:.0f}° from its centre, too far for this method, whose "
            "limit is {limit}°. The harmonic cubic serves up to 15°, the other two up to 50°.",
            radius=territory.radius,
            limit=_LARGEST_RADIUS[family],
        )
    centre = (
        _either(settings.latitude, territory.centre[0]),
        _either(settings.longitude, territory.centre[1]),
    )
    if not territory.distances(*np.array([centre]).T)[0] <= territory.radius + 10:
        raise GeodesyError(
            "The centre at latitude {latitude:g}, longitude {longitude:g} is far from the territory. "
            "Leave it unset to have it fitted.",
            latitude=centre[0],
            longitude=centre[1],
        )
    axis = elongation = degree = None
    if family == Family.CHEBYSHEV:
        projection = _chebyshev(territory, Base(territory.ellipsoid, *centre), settings.degree)
        degree = len(projection.coefficients) - 1
    else:
        projection, axis, elongation = _elliptical(territory, settings)
    if not projection.is_usable_at(territory.sample):
        raise GeodesyError(
            "With these settings the map folds over the territory, or PROJ cannot invert it there. "
            "Take a lower degree, or a centre inside the territory."
        )
    if settings.centre_scale is not None:
        projection = projection.scaled_to(settings.centre_scale)
    elif not (settings.true_points and family == Family.COMBINED):
        scale = projection.factors(*territory.points).meridian_scale
        projection = projection.scaled_to(
            projection.centre_scale * 2 / float(scale.min() + scale.max())
        )
    base = projection.base
    used = ConformalSettings(
        family, degree, base.latitude, base.longitude, axis, elongation, projection.centre_scale
    )
    return ConformalFit(projection, used, projection.is_usable_at(territory.surroundings))


def points_on_axes(
    territory: Territory, fitted: ConformalSettings
) -> tuple[tuple[float, float], ...]:
    """The usual two points of true scale: on each axis, 0.7 of the way to the border."""
    if fitted.latitude is None or fitted.longitude is None or fitted.axis is None:
        return ()
    base, along = (
        Base(territory.ellipsoid, fitted.latitude, fitted.longitude),
        cmath.exp(1j * math.radians(fitted.axis)),
    )
    z = base.project(*territory.sample)[0] / along
    latitude, longitude = base.locate(
        0.35 * along * np.array([np.ptp(z.real), 1j * np.ptp(z.imag)])
    )
    return tuple(zip(latitude.tolist(), longitude.tolist()))


def _with_worst(projection: ConformalProjection, territory: Territory) -> Array:
    """The sample, and the points where a fit to it errs most: for a second fit."""
    order = np.argsort(projection.factors(*territory.points).meridian_scale)
    return np.hstack([territory.sample, territory.points[:, np.append(order[:150], order[-300:])]])


def _chebyshev(territory: Territory, base: Base, given_degree: int | None) -> ConformalProjection:
    def refined(degree: int) -> ConformalProjection:
        first = _polynomial_fit(base, territory.sample, degree, 60)
        return _polynomial_fit(base, _with_worst(first, territory), degree, 250)

    if given_degree is not None:
        return refined(given_degree)
    spreads: dict[int, float] = {}
    for degree in range(1, _HIGHEST_TRIED + 1):
        trial = _polynomial_fit(base, territory.sample, degree, 25)
        if trial.is_usable_at(territory.surroundings):
            spreads[degree] = float(np.ptp(trial.factors(*territory.sample).meridian_scale))
        elif degree > max(spreads, default=0) + 2:
            break
    while spreads:
        # A higher degree is useful if it gains a hundredth of the error and 0.01 ppm.
        enough = 1.01 * min(spreads.values()) + 2e-8
        degree = min(degree for degree, spread in spreads.items() if spread <= enough)
        projection = refined(degree)
        if projection.is_usable_at(territory.surroundings):
            return projection
        del spreads[degree]
    return refined(1)


def _polynomial_fit(base: Base, points: Array, degree: int, rounds: int) -> ConformalProjection:
    """Least range of ln m_base + ln |f′|, with f′ = 1 + Σ pₖuᵏ and u scaled to the unit disc."""
    z, slope = base.project(*points)
    length = float(np.abs(z).max())
    powers, logarithm = polynomial.polyvander(z / length, degree - 1)[:, 1:], np.log(np.abs(slope))

    def derivative(parts: Array) -> Array:
        return 1 + powers @ parts.view(complex)

    def slopes(parts: Array) -> Array:
        return np.ascontiguousarray((powers / derivative(parts)[:, None]).conj()).view(float)

    parts = least_range(
        lambda p: logarithm + np.log(np.abs(derivative(p))),
        np.zeros(2 * degree - 2),
        slopes,
        rounds,
    )
    terms = polynomial.polyint(np.append(1, parts.view(complex)) / length ** np.arange(degree))
    return ConformalProjection(base, tuple(terms.tolist()))


def _elliptical(
    territory: Territory, settings: ConformalSettings
) -> tuple[ConformalProjection, float, float]:
    """The two families whose isocols are ellipses: the projection, its axis and its elongation."""
    is_harmonic = settings.family == Family.HARMONIC
    given = np.array(
        [settings.latitude, settings.longitude, settings.axis, settings.elongation], dtype=float
    )
    free = np.isnan(given)
    start = np.where(free, [*territory.centre, *_inertia_ellipse(territory)], given)
    # On an ellipsoid the stereographic's least scale lies up to 0.4° from its centre.
    units = np.array([territory.radius + 0.4, territory.radius + 0.4, 90, 1])
    least = [max(territory.south - 0.5, -89), territory.west, -np.inf, -1]
    greatest = [min(territory.north + 0.5, 89), territory.east, np.inf, 1]

    def values_of(change: Array) -> list[float]:
        values = start.copy()
        values[free] = np.clip(
            start[free] + change * units[free], np.array(least)[free], np.array(greatest)[free]
        )
        return values.tolist()

    def build(
        latitude: float, longitude: float, axis: float, elongation: float
    ) -> ConformalProjection:
        base = Base(territory.ellipsoid, latitude, longitude, is_harmonic)
        if is_harmonic:
            return harmonic_cubic(base, axis, elongation)
        return combined(base, axis, base.radius * (1 - elongation), base.radius * elongation)

    def fitted(points: Array, change: Array) -> Array:
        return least_range(
            lambda c: np.log(build(*values_of(c)).factors(*points).meridian_scale), change
        )

    least[3] = -1 if free[2] else 0  # a negative elongation is a positive one on the other axis
    change = fitted(territory.sample, np.zeros(free.sum()))
    change = fitted(_with_worst(build(*values_of(change)), territory), change)
    latitude, longitude, axis, elongation = values_of(change)
    axis, elongation = (axis + 90 * (elongation < 0)) % 180, abs(elongation)
    projection = build(latitude, longitude, axis, elongation)
    if settings.true_points and not is_harmonic:
        first, second = combined_weights(projection.base, axis, settings.true_points)
        elongation = second / (first + second)
        if not 0 <= elongation <= 1:
            raise GeodesyError(
                "The two points do not fix the scales. Put one on each axis of the territory."
            )
        projection = combined(projection.base, axis, first, second)
    return projection, axis, elongation


def _inertia_ellipse(territory: Territory) -> tuple[float, float]:
    z = Base(territory.ellipsoid, *territory.centre).project(*territory.points)[0]
    moment = complex(np.sum(territory.weights * z**2) / np.sum(territory.weights * np.abs(z) ** 2))
    return math.degrees(cmath.phase(moment)) / 2, min(max(abs(moment), 0.05), 0.99)


def _either(given: float | None, fitted: float) -> float:
    return fitted if given is None else given
