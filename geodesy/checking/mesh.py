"""The sides of many parcels as arrays, with the corners and the sides that the parcels share."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..areas.parcels import Parcels
from ..areas.plane import ring_areas
from ..arrays import Array, sequence_starts
from ..boxes import Box
from ..units import MILLIMETRES_IN_METRE

# Metres. No document has finer coordinates, so points that are closer are one corner.
SAME_CORNER = 1 / MILLIMETRES_IN_METRE


def corner_ids(points: Array) -> Array:
    """Return a number for each point, the same for points that round to the same millimetre."""
    return np.unique(np.rint(points / SAME_CORNER), return_inverse=True)[1].astype(np.int64)


@dataclass(frozen=True)
class Mesh:
    """Straight directed sides, each with its parcel's interior on the right, in the rings' order.

    Every array has a value for each side. A side also stands for the vertex at which it starts.
    """

    start: Array
    following: Array  # the index of the ring's next side
    parcel: Array
    ring: Array
    is_hole: Array
    corner: Array  # the start's number from `corner_ids`
    is_corner: Array  # False where the start is only a point on an arc

    @classmethod
    def of(cls, parcels: Parcels, is_corner: Array) -> Mesh:
        """Return the parcels' sides, less those of no length. `is_corner` is by vertex."""
        starts = parcels.ring_starts
        index = np.arange(len(parcels.places))
        is_backwards = parcels.spread_rings((ring_areas(parcels) > 0) != parcels.is_hole)
        mirrored = parcels.spread_rings(starts[:-1] + starts[1:] - 1) - index
        directed = np.where(is_backwards, mirrored, index)
        corners = corner_ids(parcels.places)
        kept = directed[parcels.along_sides(corners[directed]) != 0]
        ring = parcels.spread_rings(np.arange(len(parcels.is_hole)))[kept]
        counts = np.bincount(ring)
        ends = sequence_starts(counts[counts > 0])
        following = np.arange(len(kept)) + 1
        following[ends[1:] - 1] = ends[:-1]
        return cls(
            start=parcels.places[kept],
            following=following,
            parcel=parcels.spread_parcels(np.arange(len(parcels)))[kept],
            ring=ring,
            is_hole=parcels.is_hole[ring],
            corner=corners[kept],
            is_corner=is_corner[kept],
        )

    @cached_property
    def end(self) -> Array:
        return self.start[self.following]

    @cached_property
    def preceding(self) -> Array:
        """The index of the ring's side before each."""
        return np.argsort(self.following)

    @cached_property
    def length(self) -> Array:
        return np.abs(self.end - self.start)

    @cached_property
    def direction(self) -> Array:
        """Each side's unit vector."""
        return (self.end - self.start) / self.length

    @cached_property
    def boxes(self) -> Box:
        north = np.sort([self.start.real, self.end.real], axis=0)
        east = np.sort([self.start.imag, self.end.imag], axis=0)
        return Box(west=east[0], south=north[0], east=east[1], north=north[1])

    @cached_property
    def line(self) -> Array:
        """A number for each side, the same for all between the same two corners, either way."""
        ends = np.sort([self.corner, self.corner[self.following]], axis=0)
        return np.unique(ends[0] * self._corner_count + ends[1], return_inverse=True)[1]

    @cached_property
    def free_sides(self) -> Array:
        """The indices of the sides that no parcel has on the other hand, from corner to corner."""
        is_rising = self.corner < self.corner[self.following]
        rising = np.bincount(self.line, is_rising)
        is_shared = (rising > 0) & (rising < np.bincount(self.line))
        return np.flatnonzero(~is_shared[self.line])

    def has_corner(self, parcel: Array, corner: Array) -> Array:
        """Return whether each of some parcels has the corner with a number."""
        count = self._corner_count
        return np.isin(parcel * count + corner, self.parcel * count + self.corner)

    def seen_from(self, side: Array, points: Array) -> Array:
        """Return points as metres along their sides + i·metres to the right of them."""
        return (points - self.start[side]) * self.direction[side].conj()

    @cached_property
    def _corner_count(self) -> int:
        return int(self.corner.max(initial=0)) + 1
