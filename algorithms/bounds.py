"""A box on the globe."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geodesy.arrays import Array
from ..geodesy.longitudes import wrap


class Bounds(NamedTuple):
    """A box of meridians and parallels. Across 180°, `east` is over 180."""

    west: float
    south: float
    east: float
    north: float

    @property
    def middle(self) -> tuple[float, float]:
        """Latitude and longitude."""
        return (self.south + self.north) / 2, float(wrap((self.west + self.east) / 2))

    def grown(self, across: float, along: float) -> Bounds:
        west, east = self.west - across, self.east + across
        if east - west >= 360:
            west, east = -180, 180
        return Bounds(west, max(self.south - along, -90), east, min(self.north + along, 90))

    def holds(self, other: Bounds) -> Array:
        """`other` may be made of arrays, to ask of many boxes at once."""
        slack = (self.east - self.west) / 2 - (other.east - other.west) / 2
        apart = np.abs(wrap((other.west + other.east) / 2 - self.middle[1]))
        in_longitude = (apart <= slack) | (self.east - self.west >= 360)
        return in_longitude & (self.south <= other.south) & (other.north <= self.north)

    def lattice(self, count: int) -> tuple[Array, Array]:
        """Latitudes and longitudes of count × count points over the box."""
        latitude, longitude = np.meshgrid(
            np.linspace(self.south, self.north, count), np.linspace(self.west, self.east, count)
        )
        return latitude.ravel(), longitude.ravel()


WORLD = Bounds(-180, -90, 180, 90)
