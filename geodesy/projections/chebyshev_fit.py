"""Fitting Chebyshev's best conformal projection: a polynomial of the stereographic.

By the theorem of Chebyshev and Grave, the range of ln m over a territory is least when the scale m
is constant on its border. The polynomial comes as near to that as its degree allows. This module
makes the unbounded fit, and chooses between that and the bounded fit of `bounded_fit.py`.
"""

from __future__ import annotations

import numpy as np
from numpy.polynomial import polynomial

from ..arrays import Array
from .bounded_fit import bounded_fit, from_derivative, real_columns
from .conformal import Base, ConformalProjection
from .distortion import log_scale_range, sample_with_extremes
from .minimax import minimise_range
from .territory import Territory

_BOUNDED_DEGREE = 24  # of the bounded fit, when no degree is given
_MAX_TRIED_DEGREE = 16  # in an unbounded fit
_MAX_RELIABLE_DEGREE = 8  # above it an unbounded fit over a narrow territory may stall at its start
_DEGREES_PAST_USABLE = 2  # the search ends at a failure more than this above the last usable degree
# A higher degree is useful if it lowers the error (half the range) by 1% plus 0.01 ppm.
_USEFUL_RATIO = 1.01
_USEFUL_RANGE = 2e-8

# Rounds of Lawson's reweighting: to compare degrees, to find the extremes, and for the result.
_TRIAL_ROUNDS = 25
_FIRST_ROUNDS = 60
_FINAL_ROUNDS = 250


def fit_chebyshev(territory: Territory, base: Base, degree: int | None) -> ConformalProjection:
    """Return Chebyshev's projection for a territory, with scale 1 at the centre.

    A given degree gets the unbounded fit, unless that fails on the territory or, at a high degree,
    errs more than the bounded fit. With no degree, the result is usable over the surroundings too:
    it is the bounded fit, or an unbounded fit that is as good.
    """
    if degree is not None:
        unbounded = _refined_fit(territory, base, degree)
        if degree <= _MAX_RELIABLE_DEGREE and unbounded.is_usable_at(territory.sample):
            return unbounded
        return _better_of(unbounded, bounded_fit(territory, base, degree), territory)
    unbounded = _best_unbounded_fit(territory, base)
    return _better_of(unbounded, bounded_fit(territory, base, _BOUNDED_DEGREE), territory)


def _better_of(
    unbounded: ConformalProjection, bounded: ConformalProjection | None, territory: Territory
) -> ConformalProjection:
    """Return the unbounded fit, unless it folds the territory or the bounded fit errs usefully less."""
    if bounded is None:
        return unbounded
    max_range = _USEFUL_RATIO * log_scale_range(bounded, territory.points) + _USEFUL_RANGE
    is_as_good = log_scale_range(unbounded, territory.points) <= max_range
    return unbounded if is_as_good and unbounded.is_usable_at(territory.sample) else bounded


def _best_unbounded_fit(territory: Territory, base: Base) -> ConformalProjection:
    """Return the unbounded fit of the highest useful degree that is usable over the surroundings."""
    ranges = _ranges_by_degree(territory, base)
    while ranges:
        max_range = _USEFUL_RATIO * min(ranges.values()) + _USEFUL_RANGE
        lowest_degree = min(degree for degree in ranges if ranges[degree] <= max_range)
        projection = _refined_fit(territory, base, lowest_degree)
        if projection.is_usable_at(territory.surroundings):
            return projection
        del ranges[lowest_degree]
    return _refined_fit(territory, base, degree=1)


def _ranges_by_degree(territory: Territory, base: Base) -> dict[int, float]:
    """Return the scale's range after a rough fit, for each degree usable over the surroundings."""
    ranges: dict[int, float] = {}
    for degree in range(1, _MAX_TRIED_DEGREE + 1):
        trial = _polynomial_fit(base, territory.sample, degree, _TRIAL_ROUNDS)
        if trial.is_usable_at(territory.surroundings):
            scale = trial.factors(*territory.sample).meridian_scale
            ranges[degree] = float(np.ptp(scale))
        elif degree > max(ranges, default=0) + _DEGREES_PAST_USABLE:
            break
    return ranges


def _refined_fit(territory: Territory, base: Base, degree: int) -> ConformalProjection:
    """Fit to the territory's sample, then again with the points where that fit errs most."""
    first = _polynomial_fit(base, territory.sample, degree, _FIRST_ROUNDS)
    return _polynomial_fit(base, sample_with_extremes(first, territory), degree, _FINAL_ROUNDS)


def _polynomial_fit(base: Base, points: Array, degree: int, rounds: int) -> ConformalProjection:
    """Return the polynomial of this degree with the least range of ln m over the points.

    ln m = ln m_base + ln |f′|, where f′ = 1 + Σ pₖuᵏ and u is z scaled to the unit disc. The
    unknown `parts` are the real and the imaginary part of each pₖ in turn, which is how numpy
    stores complex numbers.
    """
    on_base = base.project(*points)
    disc_radius = float(np.abs(on_base.point).max())
    powers = polynomial.polyvander(on_base.point / disc_radius, degree - 1)[:, 1:]
    base_log_scale = np.log(np.abs(on_base.metre_north))

    def derivative(parts: Array) -> Array:
        return 1 + powers @ parts.view(complex)

    def log_scale(parts: Array) -> Array:
        return base_log_scale + np.log(np.abs(derivative(parts)))

    def jacobian(parts: Array) -> Array:
        # ln |f′| changes by Re(uᵏ/f′) with the real part of pₖ, and by −Im(uᵏ/f′) with the other.
        return real_columns(powers / derivative(parts)[:, None])

    start = np.zeros(2 * (degree - 1))
    fitted = minimise_range(log_scale, start, jacobian, rounds).view(complex)
    return from_derivative(base, fitted, disc_radius)
