"""Array types, and arithmetic on runs of different lengths packed into one array."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray


def floats(values: ArrayLike) -> Array:
    return np.asarray(values, dtype=float)


def run_starts(lengths: ArrayLike) -> Array:
    """Where each run starts, and where the last one ends: [2, 3] gives [0, 2, 5]."""
    return np.append(0, np.cumsum(lengths, dtype=np.int64))


def run_positions(lengths: Array) -> Array:
    """Each item's place in its own run: [2, 3] gives [0, 1, 0, 1, 2]."""
    starts = run_starts(lengths)
    return np.arange(starts[-1]) - np.repeat(starts[:-1], lengths)


def run_ranges(values: Array, starts: Array) -> tuple[Array, Array]:
    """The least and the greatest value of each run; NaN for an empty run or one with a NaN."""
    filled = np.diff(starts) > 0
    least, greatest = np.full((2, len(filled)), np.nan)
    if filled.any():
        with np.errstate(invalid="ignore"):
            least[filled] = np.minimum.reduceat(values, starts[:-1][filled])
            greatest[filled] = np.maximum.reduceat(values, starts[:-1][filled])
    return least, greatest
