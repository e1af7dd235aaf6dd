"""A territory as points on its border and inside it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats, run_ranges, run_starts
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import enclosing_range, wrap
from ..shapes import Shapes

_LATTICE = 120  # points across the box, for the inside
_MOST_BORDER_POINTS = 20_000


class Territory:
    """Polygons in degrees. Longitudes run on past 180° where the territory crosses it."""

    def __init__(self, shapes: Shapes, ellipsoid: Ellipsoid) -> None:
        shapes = shapes.take(shapes.is_ring).unwrapped().closed_over_poles()
        if not len(shapes.north) or not np.ptp(shapes.north) or not np.ptp(shapes.east):
            raise GeodesyError("The territory has no area. Give at least one polygon.")
        self.ellipsoid = ellipsoid
        starts = np.append(np.flatnonzero(np.diff(shapes.part, prepend=-1)), len(shapes.part))
        west, east = run_ranges(shapes.east, starts)
        self.west, self.east = enclosing_range(west, east)
        self.south, self.north = float(shapes.north.min()), float(shapes.north.max())
        middles = (west + east) / 2
        shift = wrap(middles, (self.west + self.east) / 2) - middles
        self.shapes = shapes.moved_to(shapes.north, shapes.east + np.repeat(shift, np.diff(starts)))

        border = self.shapes.densified(max(self.east - self.west, self.north - self.south) / 400)
        self.border = np.array([border.north, border.east])
        if len(border.north) > _MOST_BORDER_POINTS:
            self.border = self._thinned(self.border, 4000)
        self.inside = np.array(self.lattice_inside(*self._cell_middles()))
        self.points = np.hstack([self.border, self.inside])
        # Each point's share of the area. With no point inside, the border stands for it.
        self.weights = (
            np.cos(np.radians(self.points[0])) * ellipsoid.mean_radius(self.points[0]) ** 2
        )
        self.weights[: self.border.shape[1]] *= not self.inside.size

    @classmethod
    def from_rings(cls, rings: Iterable[ArrayLike], ellipsoid: Ellipsoid) -> Territory:
        """From outlines of (latitude, longitude) pairs. A ring inside another is a hole."""
        closed = [np.vstack([ring, ring[:1]]) for ring in map(floats, rings)]
        latitude, longitude = np.vstack([np.empty((0, 2)), *closed]).T
        goes_on = np.ones(len(latitude), dtype=bool)
        goes_on[run_starts([len(ring) for ring in closed])[1:] - 1] = False
        part = np.zeros(len(latitude), dtype=int)
        return cls(Shapes(latitude, longitude, goes_on, part == 0, part, part[:1]), ellipsoid)

    @cached_property
    def sample(self) -> Array:
        """Few enough points for a fit, spread over the border and the inside."""
        border = self.border if self.border.shape[1] < 1000 else self._thinned(self.border, 150)
        return np.hstack([border, self._thinned(self.inside, 28)])

    @cached_property
    def centre(self) -> tuple[float, float]:
        """Latitude and longitude of the centre of area, kept a degree off the poles."""
        x, y, z = np.average(Ellipsoid(1).to_geocentric(*self.points), axis=1, weights=self.weights)
        latitude = np.clip(np.degrees(np.arctan2(z, np.hypot(x, y))), -89, 89)
        return float(latitude), float(
            wrap(np.degrees(np.arctan2(y, x)), (self.west + self.east) / 2)
        )

    @cached_property
    def radius(self) -> float:
        """Degrees of arc from the centre to the farthest point."""
        return float(self.distances(*self.points).max())

    def distances(self, latitude: Array, longitude: Array) -> Array:
        """Degrees of arc from the centre."""
        sphere = Ellipsoid(1)
        chords = np.transpose(sphere.to_geocentric(latitude, longitude)) - sphere.to_geocentric(
            *self.centre
        )
        return np.degrees(2 * np.arcsin(np.minimum(np.linalg.norm(chords, axis=1) / 2, 1)))

    @cached_property
    def surroundings(self) -> Array:
        """A lattice over the box widened by a quarter on each side."""
        across, along = (self.east - self.west) / 4, (self.north - self.south) / 4
        across = min(across, 180 - 2 * across)
        latitudes = np.linspace(max(self.south - along, -90), min(self.north + along, 90), 25)
        longitudes = np.linspace(self.west - across, self.east + across, 25)
        return np.reshape(np.meshgrid(latitudes, longitudes), (2, -1))

    def lattice_inside(self, latitudes: Array, longitudes: Array) -> tuple[Array, Array]:
        """The nodes of a lattice that lie inside. Both arrays must be ascending."""
        shapes = self.shapes
        rows = np.searchsorted(latitudes, shapes.north)
        _, row, enter, leave = shapes.spans(shapes.north, shapes.east, rows, latitudes.__getitem__)
        changes = np.zeros((len(latitudes), len(longitudes) + 1), dtype=int)
        for turn in (-360, 0, 360):
            np.add.at(changes, (row, np.searchsorted(longitudes, enter + turn)), 1)
            np.add.at(changes, (row, np.searchsorted(longitudes, leave + turn)), -1)
        row, column = np.nonzero(np.cumsum(changes, axis=1)[:, :-1])
        return latitudes[row], longitudes[column]

    def _cell_middles(self) -> tuple[Array, Array]:
        share = (np.arange(_LATTICE) + 0.5) / _LATTICE
        return self.south + share * (self.north - self.south), self.west + share * (
            self.east - self.west
        )

    def _thinned(self, points: Array, cells: int) -> Array:
        """One point for each cell of a grid over the box."""
        row = (points[0] - self.south) / (self.north - self.south) * cells
        column = (points[1] - self.west) / (self.east - self.west) * cells
        return points[
            :, np.unique(np.floor(row) * 4 * cells + np.floor(column), return_index=True)[1]
        ]
