"""Bounding boxes in a layer's own coordinates."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from .arrays import Array, sequence_ranges


class Box(NamedTuple):
    """A rectangle along the axes, in the coordinates' unit, or many such rectangles.

    The sides are four numbers, or four arrays with a box at each index. Unlike `Bounds`, a box does
    not wrap at 180°. NaN stands for a geometry that has no coordinates.
    """

    west: Any
    south: Any
    east: Any
    north: Any

    @classmethod
    def at(cls, northing: Any, easting: Any) -> Box:
        """Return points as boxes of no size."""
        return cls(west=easting, south=northing, east=easting, north=northing)

    @classmethod
    def around(cls, northing: Array, easting: Array) -> Box:
        """Return the one box round some points, ignoring those that are NaN."""
        return cls(np.nanmin(easting), np.nanmin(northing), np.nanmax(easting), np.nanmax(northing))

    @classmethod
    def of_sequences(cls, northing: Array, easting: Array, starts: Array) -> Box:
        """Return the box of each sequence of vertices."""
        west, east = sequence_ranges(easting, starts)
        south, north = sequence_ranges(northing, starts)
        return cls(west, south, east, north)

    @classmethod
    def together(cls, parts: Iterable[Box]) -> Box:
        """Concatenate boxes into one `Box` of arrays."""
        return cls(*np.hstack([np.empty((4, 0)), *(np.reshape(part, (4, -1)) for part in parts)]))

    @property
    def box_count(self) -> int:
        return int(np.size(self.west))

    @property
    def is_finite(self) -> Array:
        """Whether all four sides of each box are finite."""
        return np.isfinite(self).all(axis=0)

    @property
    def width(self) -> Any:
        return self.east - self.west

    @property
    def height(self) -> Any:
        return self.north - self.south

    def take(self, which: Any) -> Box:
        """Return the boxes that a mask selects, or the one box at an index."""
        return Box(*(side[which] for side in self))

    def holds(self, other: Box) -> Any:
        """Return whether this box contains `other`, which may be many boxes.

        A box with a NaN is never contained.
        """
        return (
            (other.west >= self.west)
            & (other.east <= self.east)
            & (other.south >= self.south)
            & (other.north <= self.north)
        )

    def swapped(self) -> Box:
        """Return the box with northings and eastings exchanged."""
        return Box(west=self.south, south=self.west, east=self.north, north=self.east)

    def grown(self, margin: float) -> Box:
        """Return the box with a margin added on every side."""
        return Box(self.west - margin, self.south - margin, self.east + margin, self.north + margin)

    def moved_east(self, distance: float) -> Box:
        return self._replace(west=self.west + distance, east=self.east + distance)

    def lattice(self, count: int) -> tuple[Array, Array]:
        """Return the northings and eastings of count × count points spread evenly over one box."""
        northing, easting = np.meshgrid(
            np.linspace(self.south, self.north, count), np.linspace(self.west, self.east, count)
        )
        return northing.ravel(), easting.ravel()


ANYWHERE = Box(west=-1e9, south=-1e9, east=1e9, north=1e9)
