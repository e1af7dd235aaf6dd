"""The land of a parcel's neighbours, out of which its new corners must be kept.

A rounded corner seldom lies on the side that it divides. On the outer side of it, the corner would
bend the side into the neighbour, and an overlap is a ground for refusing a parcel.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..areas.boundaries import SAME_LINE, Sides
from ..arrays import Array
from .side_areas import cross

# Metres at each end of a side in which a neighbour only meets the corner.
_CORNER_CLEARANCE = 2 * SAME_LINE


class Neighbourhood:
    """The sides of the parcels round one parcel, each with its own parcel on the right."""

    def __init__(self, neighbours: Sequence[Sides] = ()) -> None:
        none = np.empty(0, dtype=complex)
        self._start = np.concatenate([none, *(sides.start for sides in neighbours)])
        self._end = np.concatenate([none, *(sides.end for sides in neighbours)])
        self._adjoins: dict[tuple[complex, complex], bool] = {}

    def adjoins(self, start: complex, end: complex) -> bool:
        """Return whether a neighbour comes within `SAME_LINE` of a side, other than at its ends."""
        if (start, end) not in self._adjoins:
            self._adjoins[start, end] = self._comes_near(start, end)
        return self._adjoins[start, end]

    def count_at(self, points: Array) -> Array:
        """Return how many neighbours each point lies in, by the sides that cross east of it."""
        south = np.minimum(self._start.real, self._end.real)
        north = np.maximum(self._start.real, self._end.real)
        is_level = (south <= points.real.max()) & (north > points.real.min())
        start = self._start[is_level]
        vector = self._end[is_level] - start
        column = points[:, None]
        is_abreast = (south[is_level] <= column.real) & (column.real < north[is_level])
        southwards = -np.sign(vector.real)
        is_to_the_east = cross(vector, column - start) * southwards > 0
        return (is_abreast & is_to_the_east) @ southwards

    def _comes_near(self, start: complex, end: complex) -> bool:
        length = abs(end - start)
        turn = np.conj(end - start) / length
        first = (self._start - start) * turn  # metres along the side + i·metres to its right
        last = (self._end - start) * turn
        margin = min(_CORNER_CLEARANCE, length / 4)
        along = np.clip([first.real, last.real], margin, length - margin)
        is_abreast = along[0] != along[1]
        first, vector = first[is_abreast], (last - first)[is_abreast]
        offsets = first.imag + (along[:, is_abreast] - first.real) * vector.imag / vector.real
        is_near = (offsets.min(axis=0) <= SAME_LINE) & (offsets.max(axis=0) >= -SAME_LINE)
        return bool(is_near.any())
