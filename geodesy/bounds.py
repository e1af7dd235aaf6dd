"""Bounding boxes in degrees of latitude and longitude, which may cross 180°."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from .arrays import Array, sequence_ranges
from .boxes import Box
from .longitudes import enclosing_range, longitude_ranges, wrap

METRES_IN_DEGREE = 111_200  # of a meridian, roughly: for sizing, never for a result


class Bounds(NamedTuple):
    """A box of meridians and parallels in degrees, or many such boxes.

    The sides are four numbers, or four arrays with a box at each index. In a box that crosses 180°,
    `east` is over 180.
    """

    west: Any
    south: Any
    east: Any
    north: Any

    @classmethod
    def at(cls, latitude: Any, longitude: Any) -> Bounds:
        """Return points as boxes of no size."""
        return cls(west=longitude, south=latitude, east=longitude, north=latitude)

    @classmethod
    def eastward(cls, west: float, south: float, east: float, north: float) -> Bounds:
        """Return a box given in EPSG's form, where `east` is less than `west` across 180°."""
        return cls(west, south, east + 360 if east < west else east, north)

    @classmethod
    def of_sequences(cls, latitude: Array, longitude: Array, starts: Array) -> Bounds:
        """Return the box of each sequence of vertices; NaN for an empty sequence."""
        west, east = longitude_ranges(longitude, starts)
        south, north = sequence_ranges(latitude, starts)
        return cls(west, south, east, north)

    @property
    def middle_latitude(self) -> float:
        return (self.south + self.north) / 2

    @property
    def middle_longitude(self) -> float:
        return float(wrap((self.west + self.east) / 2))

    @property
    def width(self) -> Any:
        return self.east - self.west

    def take(self, which: Any) -> Bounds:
        """Return the boxes that a mask selects, or the one box at an index."""
        return Bounds(*(side[which] for side in self))

    def grown(self, across: float, along: float) -> Bounds:
        """Return the box with a margin on every side.

        The margin is `across` degrees of longitude and `along` degrees of latitude.
        """
        west = self.west - across
        east = self.east + across
        if east - west >= 360:
            west = WORLD.west
            east = WORLD.east
        return Bounds(west, max(self.south - along, -90), east, min(self.north + along, 90))

    def holds(self, other: Bounds) -> Array:
        """Return whether this box contains `other`, which may be many boxes."""
        slack = self.width / 2 - other.width / 2
        centre_distance = np.abs(wrap((other.west + other.east) / 2 - self.middle_longitude))
        in_longitude = (centre_distance <= slack) | (self.width >= 360)
        return in_longitude & (self.south <= other.south) & (other.north <= self.north)

    def lattice(self, count: int) -> tuple[Array, Array]:
        """Return the latitudes and longitudes of count × count points spread evenly over the box."""
        return Box(*self).lattice(count)


WORLD = Bounds(west=-180, south=-90, east=180, north=90)


def enclosing(parts: Iterable[Bounds | None]) -> Bounds | None:
    """Return the narrowest box round all the given boxes.

    Boxes with a NaN are left out. The result is None if no box is left.
    """
    boxes = Box.together(Box(*part) for part in parts if part is not None)
    boxes = boxes.take(boxes.is_finite)
    if not len(boxes.west):
        return None
    west, east = enclosing_range(boxes.west, boxes.east)
    return Bounds(west, float(boxes.south.min()), east, float(boxes.north.max()))


def point_bounds(latitude: Array, longitude: Array) -> Bounds | None:
    """Return the narrowest box round some points, or None if no point is finite."""
    return enclosing([Bounds.at(latitude, longitude)])
