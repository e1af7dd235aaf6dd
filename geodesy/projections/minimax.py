"""Minimax fitting: the parameters that minimise the range (greatest less least) of many values."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..cancelling import checked

Function = Callable[[Array], Array]

_MAX_STEPS = 12
_USEFUL_SHRINKAGE = 0.998  # the search ends with a step that leaves more of the range than this
_STEP_FRACTIONS = (1, 0.5, 0.1)  # a step that overshoots is shortened
# Singular values below these fractions of the greatest are left out. The second is tried after an
# overshoot, to rid the step of the directions in which the values barely change.
_CUTOFFS = (1e-9, 1e-2)
_DIFFERENCE_STEP = 1e-4  # for numerical derivatives, in parameters of about unit size
_RIDGE = 1e-13  # keeps the normal equations solvable when few points hold all the weight
_MIN_WEIGHT = 1e-300  # keeps the sum of the weights above zero in a perfect fit


class _Trial(NamedTuple):
    parameters: Array
    values: Array

    @property
    def spread(self) -> float:
        return float(np.ptp(self.values))


def minimise_range(
    values: Function, start: Array, jacobian: Function | None = None, rounds: int = 60
) -> Array:
    """Return the parameters that minimise the range of `values`, searching from `start`.

    `jacobian` gives the derivatives, in a column for each parameter; without it they are numerical.
    Each Gauss-Newton step is a linear minimax problem, solved by `rounds` of Lawson's reweighting.
    """
    best = _Trial(start, values(start))
    if not len(start):
        return start
    for _ in checked(range(_MAX_STEPS)):
        if not np.isfinite(best.values).all():
            break
        earlier_spread = best.spread
        best = _gauss_newton_step(best, values, jacobian, rounds)
        if not best.spread < _USEFUL_SHRINKAGE * earlier_spread:
            break
    return best.parameters


def _gauss_newton_step(
    best: _Trial, values: Function, jacobian: Function | None, rounds: int
) -> _Trial:
    """Take one Gauss-Newton step; with numerical derivatives, a second if the first overshoots."""
    for cutoff in _CUTOFFS:
        columns = jacobian(best.parameters) if jacobian else _numerical_jacobian(values, best)
        step = _lawson(columns, best.values, rounds, cutoff)
        best, fraction_taken = _line_search(step, best, values)
        if fraction_taken == 1 or jacobian:
            break
    return best


def _line_search(step: Array, start: _Trial, values: Function) -> tuple[_Trial, float]:
    """Take the longest fraction of a step that narrows the range.

    Return the trial and that fraction. If no fraction narrows the range, return the start and 0.
    """
    for fraction in _STEP_FRACTIONS:
        parameters = start.parameters + fraction * step
        trial = _Trial(parameters, values(parameters))
        if trial.spread < start.spread:
            return trial, fraction
    return start, 0


def _numerical_jacobian(values: Function, at: _Trial) -> Array:
    """Return the derivatives by forward differences, in a column for each parameter."""
    steps = _DIFFERENCE_STEP * np.eye(len(at.parameters))
    changes = [values(at.parameters + step) - at.values for step in steps]
    return np.transpose(changes) / _DIFFERENCE_STEP


def _lawson(columns: Array, values: Array, rounds: int, cutoff: float) -> Array:
    """Return the x that minimises the largest size of values + columns·x plus a free constant.

    Lawson's method repeats weighted least squares, and multiplies each weight by its point's
    residual.
    """
    count = len(values)
    columns = np.nan_to_num(columns)
    centred = columns - columns.mean(axis=0)
    # The fit is made in an orthonormal basis, whose last column stands for the constant.
    left_vectors, singular_values, right_vectors = np.linalg.svd(centred, full_matrices=False)
    kept = singular_values > cutoff * singular_values[0]
    basis = np.column_stack([left_vectors[:, kept], np.full(count, count**-0.5)])
    unknowns = basis.shape[1]

    ridge = _RIDGE * np.eye(unknowns) / count
    weights = np.full(count, 1 / count)
    best = np.zeros(unknowns)
    least_spread = np.inf
    for _ in range(rounds):
        weighted = basis.T * weights
        solution = np.linalg.solve(weighted @ basis + ridge, -weighted @ values)
        residuals = basis @ solution + values
        spread = float(np.ptp(residuals))
        if spread < least_spread:
            best = solution
            least_spread = spread
        weights = weights * np.abs(residuals) + _MIN_WEIGHT
        weights /= weights.sum()
    without_constant = best[:-1]
    return right_vectors[kept].T @ (without_constant / singular_values[kept])
