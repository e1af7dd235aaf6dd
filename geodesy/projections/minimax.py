"""Making the range of many values as small as it can be."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Array

Function = Callable[[Array], Array]


def least_range(
    values: Function, start: Array, slopes: Function | None = None, rounds: int = 60
) -> Array:
    """The parameters for which `values` spreads least. `slopes` gives a column for each parameter.

    Each Gauss-Newton step is a minimax problem, solved by so many rounds of Lawson's reweighting.
    """
    best, current = start, values(start)
    for _ in range(12 if len(start) else 0):
        if not np.isfinite(current).all():
            break
        columns = slopes(best) if slopes else _differences(values, best, current)
        spread = np.ptp(current)
        # A step that overshoots is shortened, or rid of the directions that the values barely feel.
        for cutoff in (1e-9, 1e-2):
            step, before = _lawson(columns, current, rounds, cutoff), np.ptp(current)
            origin, is_whole = best, True
            for share in (1, 0.5, 0.1):
                trial = values(origin + share * step)
                if np.ptp(trial) < before:
                    best, current = origin + share * step, trial
                    break
                is_whole = False
            if is_whole or slopes:
                break
            columns = _differences(values, best, current)
        if not np.ptp(current) < 0.998 * spread:
            break
    return best


def _differences(values: Function, at: Array, current: Array) -> Array:
    return np.transpose([(values(at + step) - current) / 1e-4 for step in 1e-4 * np.eye(len(at))])


def _lawson(columns: Array, values: Array, rounds: int, cutoff: float) -> Array:
    """The x for which values + columns·x, plus any constant, is least in its largest size."""
    columns = np.nan_to_num(columns)
    basis, sizes, turn = np.linalg.svd(columns - columns.mean(axis=0), full_matrices=False)
    kept = sizes > cutoff * sizes[0]
    basis = np.column_stack([basis[:, kept], np.full(len(values), len(values) ** -0.5)])
    ridge, weights = (
        1e-13 * np.eye(basis.shape[1]) / len(values),
        np.full(len(values), 1 / len(values)),
    )
    best, least = np.zeros(basis.shape[1]), np.inf
    for _ in range(rounds):
        weighted = basis.T * weights
        solution = np.linalg.solve(weighted @ basis + ridge, -weighted @ values)
        misses = basis @ solution + values
        if np.ptp(misses) < least:
            best, least = solution, float(np.ptp(misses))
        weights = weights * np.abs(misses) + 1e-300
        weights /= weights.sum()
    return turn[kept].T @ (best[:-1] / sizes[kept])
