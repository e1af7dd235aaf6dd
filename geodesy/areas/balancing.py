"""Rounding areas so that they add up to their rounded sum."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, indices_in_sequence, sequence_starts

# Decimals of a square metre at which fractions are compared. The rest is floating point's noise.
_COMPARED_DECIMALS = 5


def balanced(areas: Array, counts: Array, wholes: Array) -> Array:
    """Return each area in whole square metres, by the method of largest remainders.

    `areas` holds several sequences end to end, `counts` their lengths, and `wholes` their rounded
    sums. Each area is rounded down, and the missing units go to those that lost the largest
    fractions, so no area moves by 1 m² or more. Of equal fractions the larger area goes first, and
    then the earlier one.
    """
    owners = np.repeat(np.arange(len(counts)), counts)
    floors = np.floor(areas).astype(np.int64)
    running_sum = np.append(0, np.cumsum(floors))
    missing = wholes - np.diff(running_sum[sequence_starts(counts)])
    fractions = np.round(areas - floors, _COMPARED_DECIMALS)
    ranks = np.empty_like(floors)
    ranks[np.lexsort((-floors, -fractions, owners))] = indices_in_sequence(counts)
    return floors + (ranks < missing[owners])
