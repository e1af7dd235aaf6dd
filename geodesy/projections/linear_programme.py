"""A solver for linear programmes of few unknowns and many inequalities, which numpy lacks.

The method is Mehrotra's predictor and corrector: Nocedal and Wright, Numerical Optimization, §14.2.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array

_MAX_STEPS = 40
_TOLERANCE = 1e-5  # of the cost and of each inequality
_STEP_FRACTION = 0.99  # a step goes this fraction of the way to a zero slack or multiplier
_RIDGE = 1e-13  # of the diagonal; keeps the equations solvable when few inequalities bind


class _Iterate(NamedTuple):
    """An iterate of the interior-point method, or a step from one iterate to the next."""

    unknowns: Array
    slacks: Array  # by how much each inequality is met
    multipliers: Array  # Lagrange's

    @property
    def gap(self) -> float:
        """The duality gap: by how much the cost may still fall."""
        return float(self.slacks @ self.multipliers)


def solve_linear_programme(costs: Array, rows: Array, limits: Array) -> Array:
    """Return the x that minimises costs·x subject to rows·x ≤ limits.

    The cost and the limits must be of about unit size. A search that does not converge returns its
    last x, so the caller must check the result.
    """
    # The unknowns are changed so that the columns are orthonormal: high powers are nearly alike.
    columns, triangle = np.linalg.qr(rows)
    costs = np.linalg.solve(triangle.T, costs)
    count = len(limits)
    iterate = _Iterate(np.zeros(len(costs)), np.ones(count), np.full(count, 1 / count))
    for _ in range(_MAX_STEPS):
        residual = columns @ iterate.unknowns + iterate.slacks - limits
        if max(iterate.gap, np.abs(residual).max()) < _TOLERANCE:
            break
        iterate = _next_iterate(iterate, columns, residual, costs)
    return np.linalg.solve(triangle, iterate.unknowns)


def _next_iterate(iterate: _Iterate, columns: Array, residual: Array, costs: Array) -> _Iterate:
    """Take Newton's step towards zero residuals and equal small products slack·multiplier."""
    dual_residual = columns.T @ iterate.multipliers + costs
    weights = iterate.multipliers / iterate.slacks
    weighted = columns * np.sqrt(weights)[:, None]
    normal = weighted.T @ weighted
    normal += _RIDGE * np.diag(np.diag(normal))

    def step_to(products: Array | float) -> _Iterate:
        pull = products / iterate.slacks - iterate.multipliers
        right_side: Array = -dual_residual - columns.T @ (pull + weights * residual)
        unknowns = np.linalg.solve(normal, right_side)
        slacks: Array = -residual - columns @ unknowns
        return _Iterate(unknowns, slacks, multipliers=pull - weights * slacks)

    predictor = step_to(0)
    # The further the predictor gets, the smaller the products that the corrector aims at.
    centring = (_moved(iterate, predictor).gap / iterate.gap) ** 3
    product = centring * iterate.gap / len(residual)
    return _moved(iterate, step_to(product - predictor.slacks * predictor.multipliers))


def _moved(iterate: _Iterate, step: _Iterate) -> _Iterate:
    primal_fraction = _longest_fraction(iterate.slacks, step.slacks)
    dual_fraction = _longest_fraction(iterate.multipliers, step.multipliers)
    return _Iterate(
        unknowns=iterate.unknowns + primal_fraction * step.unknowns,
        slacks=iterate.slacks + primal_fraction * step.slacks,
        multipliers=iterate.multipliers + dual_fraction * step.multipliers,
    )


def _longest_fraction(values: Array, changes: Array) -> float:
    """Return the fraction of the changes, at most 1, that leaves every value positive."""
    fastest_fall = float((-changes / values).max())
    return _STEP_FRACTION / max(fastest_fall, _STEP_FRACTION)
