"""The areas, lengths and bearings that a catalogue's coordinates give."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ....geodesy import Ellipsoid, inverse_problem
from ....geodesy.arrays import Array
from ...areas import Enclosed
from ..model import Catalogue
from ..text.figures import CORNER_ROUNDING

_COARSE_STEPS = (1.0, 0.1)  # m; coordinates that are all multiples of one were rounded to it
_DEGREE_ROUNDING = 0.15  # m, of a side between points with six decimals of a degree


@dataclass
class Shapes:
    """A catalogue's parcels as geometry. A parcel whose area is not known has None."""

    catalogue: Catalogue
    parcels: Sequence[Enclosed | None]
    for_shapes: bool  # the points' order is meant to be that of a boundary
    is_x_east: bool = False  # the catalogue's `east` holds X, as in a system with south-west axes
    ellipsoid: Ellipsoid | None = None  # if the coordinates are degrees
    # The rings' own areas, by the index of each parcel that has several.
    contours: dict[int, list[Enclosed | None]] = field(default_factory=dict)

    @cached_property
    def points(self) -> Array:
        """The points as X + i·Y."""
        north, east = np.array([self.catalogue.north, self.catalogue.east])
        return east + 1j * north if self.is_x_east else north + 1j * east

    @cached_property
    def parcel_of(self) -> list[int]:
        """The index of each point's parcel."""
        indexes = [0] * len(self.points)
        for number, parcel in enumerate(self.catalogue.parcels):
            for index in parcel.points:
                indexes[index] = number
        return indexes

    @cached_property
    def following(self) -> Array:
        """The index of the next corner of each point's ring."""
        return self._neighbours(1)

    @cached_property
    def preceding(self) -> Array:
        """The index of the corner before each point in its ring."""
        return self._neighbours(-1)

    @cached_property
    def rounding(self) -> float:
        """The metres by which rounding the coordinates may have changed a side."""
        if self.ellipsoid:
            return _DEGREE_ROUNDING
        values = np.concatenate([self.points.real, self.points.imag])
        steps = (s for s in _COARSE_STEPS if np.allclose(values / s, np.round(values / s), rtol=0))
        return max(math.sqrt(2) * next(steps, 0), CORNER_ROUNDING)

    def vectors(self, starts: ArrayLike, ends: ArrayLike) -> Array:
        """Return the sides between points, given by their indexes, in metres as X + i·Y."""
        start, end = self.points[np.asarray(starts)], self.points[np.asarray(ends)]
        if self.ellipsoid is None:
            return end - start
        line = inverse_problem(self.ellipsoid, start.real, start.imag, end.real, end.imag)
        return line.distance * np.exp(1j * np.radians(np.nan_to_num(line.azimuth)))

    def _neighbours(self, step: int) -> Array:
        """Return the corner that is a step on from each. A closing repeat has its first point's."""
        indexes = np.arange(len(self.points))
        for ring in self.catalogue.rings:
            indexes[ring.points] = [*ring.points[step:], *ring.points[:step]]
            if ring.closing is not None:
                indexes[ring.closing] = indexes[ring.points[0]]
        return indexes
