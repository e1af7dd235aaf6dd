"""Rounding the parts of an area so that they add up to the rounded whole."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, indices_in_sequence, sequence_starts

# Decimals of a square metre at which remainders are compared. The rest is floating point's noise.
_COMPARED = 5


def balanced(areas: Array, counts: Array, wholes: Array) -> Array:
    """Return whole square metres for each part, by the method of largest remainders.

    `areas` holds the parts of several wholes in a row, `counts` says how many each has, and `wholes`
    are the sums of their parts, rounded. Each part is rounded down, and the missing units go to the
    largest remainders, so no part moves by 1 m² or more. Of equal remainders the larger part goes
    first, and then the earlier one.
    """
    owners = np.repeat(np.arange(len(counts)), counts)
    floors = np.floor(areas).astype(np.int64)
    missing = wholes - np.diff(sequence_starts(floors)[sequence_starts(counts)])
    remainders = np.round(areas - floors, _COMPARED)
    ranks = np.empty_like(floors)
    ranks[np.lexsort((-floors, -remainders, owners))] = indices_in_sequence(counts)
    return floors + (ranks < missing[owners])
