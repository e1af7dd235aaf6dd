"""The bounded fit: Chebyshev's polynomial of a high degree that does not fold round the territory.

An unbounded fit of a high degree folds the map just outside the border. The bounded fit also keeps
|f′ − 1| under a bound over the territory's surroundings, f being the polynomial. Then Re f′ > 0, so
that the map is one-to-one, and PROJ's iterative inverse converges. Since f′ is analytic, a bound on
the edge of the surroundings holds inside them too.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial import polynomial

from ..arrays import Array
from .conformal import Base, ConformalProjection
from .distortion import extreme_points, log_scale_range
from .linear_programme import solve_linear_programme
from .territory import Territory

# Bounds of |f′ − 1|. PROJ's iteration runs out of steps at about 0.4. It needs a tighter bound where
# its first guess lands beyond the surroundings, as round a long and narrow territory.
_BOUNDS = (0.3, 0.1, 0.03)
_POLYGON_SIDES = 8  # a polygon inscribed in the bound's circle makes the bound linear
# Round a narrow territory huge terms would cancel, and their rounding would stop PROJ converging.
_MAX_TERM = 100
_EDGE_POINTS = 40  # on each side of the surroundings
_CHECKED_EDGE_POINTS = 200
_MAX_STEPS = 5
_CONVERGED_RATIO = 1.002  # of the range over the whole territory to the range that a step predicted
_MIN_RANGE = 1e-12  # of ln m; below it there is only rounding


def bounded_fit(territory: Territory, base: Base, degree: int) -> ConformalProjection | None:
    """Return the fit under the widest bound that is usable over the surroundings, or None."""
    points = np.hstack([territory.surroundings, territory.surroundings_edge(_CHECKED_EDGE_POINTS)])
    fits = (_fit_within(bound, territory, base, degree) for bound in _BOUNDS)
    return next((fit for fit in fits if fit.is_usable_at(points)), None)


def _fit_within(bound: float, territory: Territory, base: Base, degree: int) -> ConformalProjection:
    """Return the polynomial with the least range of ln m that keeps |f′ − 1| under `bound`.

    ln m = ln m_base + ln |f′|, where f′ = 1 + Σ pₖuᵏ and u is z scaled to the unit disc. Each
    Gauss-Newton step is a linear programme, and adds the points where the step before it erred
    most.
    """
    edge = base.project(*territory.surroundings_edge(_EDGE_POINTS)).point
    edge = edge[np.isfinite(edge)]
    disc_radius = float(np.abs(edge).max())

    def powers(z: Array) -> Array:
        return polynomial.polyvander(z / disc_radius, degree - 1)[:, 1:]

    term_rows = np.eye(2 * (degree - 1)) / _MAX_TERM
    bound_rows = np.vstack([_bound_rows(powers(edge), bound), term_rows, -term_rows])
    terms = np.zeros(degree - 1, dtype=complex)
    points = territory.sample
    for _ in range(_MAX_STEPS):
        on_base = base.project(*points)
        point_powers = powers(on_base.point)
        derivative = 1 + point_powers @ terms
        log_scale = np.log(np.abs(on_base.metre_north * derivative))
        jacobian = real_columns(point_powers / derivative[:, None])
        step = _bounded_step(log_scale, jacobian, bound_rows, terms.view(float))
        terms = terms + step.view(complex)

        projection = from_derivative(base, terms, disc_radius)
        predicted = np.ptp(log_scale + jacobian @ step)
        achieved = log_scale_range(projection, territory.points)
        if achieved < _CONVERGED_RATIO * predicted:
            break
        points = np.hstack([points, extreme_points(projection, territory)])
    return projection


def from_derivative(base: Base, terms: Array, disc_radius: float) -> ConformalProjection:
    """Return the projection with f′ = 1 + Σ pₖ(z/disc_radius)ᵏ; `terms` are p₁, p₂ and so on."""
    in_metres = np.append(1, terms) / disc_radius ** np.arange(len(terms) + 1)
    return ConformalProjection(base, tuple(polynomial.polyint(in_metres).tolist()))


def real_columns(factors: Array) -> Array:
    """Return the matrix that gives Re(factors·p) from Re p₁, Im p₁, Re p₂ and so on."""
    return np.ascontiguousarray(factors.conj()).view(float)


def _bound_rows(edge_powers: Array, bound: float) -> Array:
    """Return the inequalities rows·p ≤ 1 that keep f′ − 1 inside the bound's polygon.

    There is a row for each side of the polygon and each point on the edge of the surroundings.
    """
    apothem = bound * math.cos(math.pi / _POLYGON_SIDES)
    turns = np.exp(2j * np.pi * np.arange(_POLYGON_SIDES) / _POLYGON_SIDES)
    return np.vstack([real_columns(turn * edge_powers) for turn in turns]) / apothem


def _bounded_step(values: Array, jacobian: Array, bound_rows: Array, start: Array) -> Array:
    """Return the x that minimises the range of values + jacobian·x, within the bound.

    The bound is bound_rows·(start + x) ≤ 1. The linear programme has two more unknowns: the top and
    the bottom of the range.
    """
    spread = max(float(np.ptp(values)), _MIN_RANGE)
    values = (values - values.mean()) / spread
    jacobian = jacobian / spread
    ones = np.ones((len(values), 1))
    zeros = np.zeros_like(ones)
    under_top = np.hstack([jacobian, -ones, zeros])
    over_bottom = np.hstack([-jacobian, zeros, ones])
    within_bound = np.pad(bound_rows, ((0, 0), (0, 2)))
    solution = solve_linear_programme(
        costs=np.append(np.zeros_like(start), [1, -1]),
        rows=np.vstack([under_top, over_bottom, within_bound]),
        limits=np.concatenate([-values, values, 1 - bound_rows @ start]),
    )
    return solution[:-2]
