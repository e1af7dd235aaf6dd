"""The sides that lie near some points, and whether the points are inside those sides."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..areas.boundaries import Sides
from ..arrays import Array
from ..cancelling import checked

# Metres that floating point and a round trip through a projection lose of a zone's coordinates.
NOISE = 1e-6
_AT_ONCE = 128  # sides or points compared with all the others in one array; it bounds the memory


class Feet(NamedTuple):
    """Pairs of a point and a side, the nearest pair first."""

    point: Array  # indices
    side: Array
    foot: Array  # the side's nearest point, which may be its end
    distance: Array  # metres to the foot
    along: Array  # where the perpendicular falls: 0 at the side's start, and 1 at its end
    offset: Array  # metres from the side's line, positive to the right

    def where(self, which: Array) -> Feet:
        """Return the pairs at some indices, or in a mask."""
        return Feet(*(values[which] for values in self))

    def nearest(self) -> Feet:
        """Return each point's nearest pair, in the order of the points."""
        return self.where(np.unique(self.point, return_index=True)[1])


def feet_within(points: Array, sides: Sides, radius: float) -> Feet:
    """Return all the pairs that are within `radius` metres. A side of no length is a point."""
    point, side = _pairs_by_boxes(points, sides, radius + NOISE)
    chord = sides.end[side] - sides.start[side]
    length = np.maximum(np.abs(chord), NOISE)
    local = (points[point] - sides.start[side]) * chord.conj() / length
    along = local.real / length
    foot = sides.start[side] + chord * np.clip(along, 0, 1)
    distance = np.abs(points[point] - foot)
    feet = Feet(point, side, foot, distance, along, local.imag)
    order = np.argsort(distance, kind="stable")
    return feet.where(order[distance[order] <= radius + NOISE])


def nearest_points(points: Array, sides: Sides) -> Array:
    """Return the nearest point of the sides to each point. There must be some side."""
    radius = 1.0
    while len((feet := feet_within(points, sides, radius).nearest()).point) < len(points):
        radius *= 2
    return feet.foot


def is_within(points: Array, sides: Sides, radius: float) -> Array:
    """Return which points are within `radius` metres of any side."""
    return np.isin(np.arange(len(points)), feet_within(points, sides, radius).point)


def is_inside(points: Array, sides: Sides, depth: float = 0.0) -> Array:
    """Return which points are more than `depth` metres inside closed rings, which may overlap.

    The sides have the interior on their right.
    """
    south = np.minimum(sides.start.real, sides.end.real)
    north = np.maximum(sides.start.real, sides.end.real)
    windings = np.zeros(len(points), dtype=int)
    for first in checked(range(0, len(points), _AT_ONCE)):
        batch = points[first : first + _AT_ONCE, None]
        is_abreast = (south <= batch.real.max()) & (north > batch.real.min())
        start = sides.start[is_abreast] - batch
        end = sides.end[is_abreast] - batch
        heading = (end.real > 0).astype(int) - (start.real > 0)  # north across the point's parallel
        is_west = heading * (start.real * end.imag - start.imag * end.real) > 0
        windings[first : first + _AT_ONCE] = (heading * is_west).sum(axis=1)
    inside = windings > 0
    inside[inside] = ~is_within(points[inside], sides, depth)
    return inside


def _pairs_by_boxes(points: Array, sides: Sides, radius: float) -> tuple[Array, Array]:
    """Return the indices of points and sides, for each point in a side's grown bounding box."""
    coordinates = np.array([points.real, points.imag]).T
    start = np.array([sides.start.real, sides.start.imag]).T
    end = np.array([sides.end.real, sides.end.imag]).T
    lows = np.minimum(start, end) - radius
    highs = np.maximum(start, end) + radius
    pairs = [np.empty((2, 0), dtype=int)]
    for first in checked(range(0, len(start), _AT_ONCE)):
        low = lows[first : first + _AT_ONCE, None]
        high = highs[first : first + _AT_ONCE, None]
        is_near_batch = (coordinates >= low.min(axis=0)) & (coordinates <= high.max(axis=0))
        near = np.flatnonzero(is_near_batch.all(axis=1))
        is_in_box = (coordinates[near] >= low) & (coordinates[near] <= high)
        side, point = np.nonzero(is_in_box.all(axis=2))
        pairs.append(np.array([near[point], side + first]))
    point, side = np.hstack(pairs)
    return point, side
