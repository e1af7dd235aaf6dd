"""Array types, and arithmetic on sequences of different lengths packed end to end in one array."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray


def floats(values: ArrayLike) -> Array:
    """Return the values as an array of floats, with no copy if they are one already."""
    return np.asarray(values, dtype=float)


def sequence_starts(lengths: ArrayLike) -> Array:
    """Return the index at which each sequence starts, then the total: [2, 3] gives [0, 2, 5]."""
    return np.append(0, np.cumsum(lengths, dtype=np.int64))


def indices_in_sequence(lengths: Array) -> Array:
    """Return each item's index within its own sequence: [2, 3] gives [0, 1, 0, 1, 2]."""
    starts = sequence_starts(lengths)
    return np.arange(starts[-1]) - np.repeat(starts[:-1], lengths)


def sequence_ranges(values: Array, starts: Array) -> tuple[Array, Array]:
    """Return the least and the greatest value of each sequence.

    Both are NaN for a sequence that is empty or holds a NaN.
    """
    is_filled = np.diff(starts) > 0
    least, greatest = np.full((2, len(is_filled)), np.nan)
    if is_filled.any():
        with np.errstate(invalid="ignore"):
            least[is_filled] = np.minimum.reduceat(values, starts[:-1][is_filled])
            greatest[is_filled] = np.maximum.reduceat(values, starts[:-1][is_filled])
    return least, greatest
