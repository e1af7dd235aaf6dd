"""A territory for which a projection is fitted, as points on its border and inside it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats, sequence_ranges, sequence_starts
from ..bounds import Bounds
from ..checks import check_latitudes
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import enclosing_range, wrap
from ..shapes import Shapes

MAX_CENTRE_LATITUDE = 89  # degrees of latitude; at a pole itself no direction is north

# Each of these counts steps, points or cells across the territory's box.
_LATTICE = 120
_BORDER_STEPS = 400
_BORDER_CELLS = 4000
_SAMPLE_BORDER_CELLS = 150
_SAMPLE_INSIDE_CELLS = 28
_SURROUNDINGS_LATTICE = 25

# A border of more points is thinned to one point a cell.
_MAX_BORDER_POINTS = 20_000
_MAX_SAMPLE_BORDER_POINTS = 999

_UNIT_SPHERE = Ellipsoid(1)


class Territory:
    """The polygons over which a projection is fitted and its distortion is measured.

    Each set of points is an array of two rows in degrees: latitudes, then longitudes. Longitudes
    continue past 180° where the territory crosses that meridian.

    Parameters
    ----------
    shapes : polygons in degrees; `from_rings` takes plain lists instead
    ellipsoid : the ellipsoid on which they lie

    Attributes
    ----------
    south, north, west, east : degrees; the bounding box
    border, inside : points along the border, and on a lattice inside it
    points : the two together
    weights : for each of `points`, proportional to the area that it stands for
    """

    def __init__(self, shapes: Shapes, ellipsoid: Ellipsoid) -> None:
        shapes = shapes.take(shapes.is_ring)
        check_latitudes(shapes.north.min(initial=0), shapes.north.max(initial=0))
        shapes = shapes.unwrapped().closed_over_poles()
        if not len(shapes.north) or not np.ptp(shapes.north) or not np.ptp(shapes.east):
            raise GeodesyError("The territory has no area. Give at least one polygon.")
        self.ellipsoid = ellipsoid
        self.south = float(shapes.north.min())
        self.north = float(shapes.north.max())

        first_vertices = np.flatnonzero(np.diff(shapes.part, prepend=-1))
        part_starts = np.append(first_vertices, len(shapes.part))
        part_west, part_east = sequence_ranges(shapes.east, part_starts)
        self.west, self.east = enclosing_range(part_west, part_east)
        # Each part moves by whole turns into that range, so that those across 180° lie together.
        part_middle = (part_west + part_east) / 2
        part_shift = wrap(part_middle, self._middle_longitude) - part_middle
        longitude = shapes.east + np.repeat(part_shift, np.diff(part_starts))
        self.shapes = shapes.moved_to(shapes.north, longitude)

        self.border = self._border_points()
        self.inside = self._inside_points()
        self.points = np.hstack([self.border, self.inside])
        self.weights = self._area_weights()

    @classmethod
    def from_rings(cls, rings: Iterable[ArrayLike], ellipsoid: Ellipsoid) -> Territory:
        """Make a territory from outlines. A ring inside another is a hole.

        Parameters
        ----------
        rings : each a sequence of (latitude, longitude) pairs in degrees, closed or not
        ellipsoid : the ellipsoid on which they lie
        """
        closed = [np.vstack([ring, ring[:1]]) for ring in map(floats, rings)]
        latitude, longitude = np.vstack([np.empty((0, 2)), *closed]).T
        count = len(latitude)
        last_vertices = sequence_starts([len(ring) for ring in closed])[1:] - 1
        has_next = np.ones(count, dtype=bool)
        has_next[last_vertices] = False
        one_polygon = Shapes(
            north=latitude,
            east=longitude,
            has_next=has_next,
            is_ring=np.ones(count, dtype=bool),
            part=np.zeros(count, dtype=int),
            part_owner=np.zeros(1, dtype=int),
        )
        return cls(one_polygon, ellipsoid)

    @cached_property
    def sample(self) -> Array:
        """A subset of `points` small enough for a fit, spread over the border and the inside."""
        border = self.border
        if border.shape[1] > _MAX_SAMPLE_BORDER_POINTS:
            border = self._thinned(border, _SAMPLE_BORDER_CELLS)
        return np.hstack([border, self._thinned(self.inside, _SAMPLE_INSIDE_CELLS)])

    @cached_property
    def centre(self) -> tuple[float, float]:
        """The latitude and longitude in degrees of the centre of area, kept 1° off the poles."""
        directions = _UNIT_SPHERE.to_geocentric(*self.points)
        # The mean direction, along the geocentric axes.
        x, y, z = np.average(directions, axis=1, weights=self.weights)
        latitude = np.degrees(np.arctan2(z, np.hypot(x, y)))
        latitude = np.clip(latitude, -MAX_CENTRE_LATITUDE, MAX_CENTRE_LATITUDE)
        longitude = wrap(np.degrees(np.arctan2(y, x)), self._middle_longitude)
        return float(latitude), float(longitude)

    @cached_property
    def radius(self) -> float:
        """The distance from the centre to the farthest point, in degrees of arc."""
        return float(self.distances(*self.points).max())

    def distances(self, latitude: Array, longitude: Array) -> Array:
        """Return the distances on a sphere from the territory's centre to points.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        distances : degrees of arc
        """
        return _arc_distances(self.centre, latitude, longitude)

    def gap_to(self, latitude: float, longitude: float) -> float:
        """Return the distance on a sphere from one point to the nearest of `points`.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        distance : degrees of arc
        """
        check_latitudes(latitude)
        return float(_arc_distances((latitude, longitude), *self.points).min())

    @cached_property
    def surroundings(self) -> Array:
        """A lattice of points in degrees over the bounding box, widened by a quarter on each side."""
        return np.array(self._wider_box.lattice(_SURROUNDINGS_LATTICE))

    def surroundings_edge(self, count: int) -> Array:
        """Return points along the four sides of the surroundings.

        Parameters
        ----------
        count : the number of points on each side

        Returns
        -------
        points : degrees; a row of latitudes and a row of longitudes
        """
        lattice = np.reshape(self._wider_box.lattice(count), (2, count, count))
        is_on_edge = np.ones((count, count), dtype=bool)
        is_on_edge[1:-1, 1:-1] = False
        return lattice[:, is_on_edge]

    @property
    def _wider_box(self) -> Bounds:
        latitude_margin = self._height / 4
        south = max(self.south - latitude_margin, -90)
        north = min(self.north + latitude_margin, 90)
        # The lattice goes round the globe once at most.
        longitude_margin = min(self._width / 4, (360 - self._width) / 2)
        west = self.west - longitude_margin
        east = self.east + longitude_margin
        return Bounds(west, south, east, north)

    def lattice_inside(self, latitudes: Array, longitudes: Array) -> tuple[Array, Array]:
        """Return the nodes of a lattice that lie inside the territory.

        Parameters
        ----------
        latitudes, longitudes : degrees, ascending; the lattice's rows and columns

        Returns
        -------
        latitude, longitude : degrees, of each node inside
        """
        next_row = np.searchsorted(latitudes, self.shapes.north)
        _, row, enter, leave = self.shapes.spans(next_row, lambda rows: latitudes[rows])
        # Along each row, a running sum of entries less exits is nonzero inside.
        crossings = np.zeros((len(latitudes), len(longitudes) + 1), dtype=int)
        for turn in (-360, 0, 360):
            np.add.at(crossings, (row, np.searchsorted(longitudes, enter + turn)), 1)
            np.add.at(crossings, (row, np.searchsorted(longitudes, leave + turn)), -1)
        depth = np.cumsum(crossings, axis=1)[:, :-1]
        inside_row, inside_column = np.nonzero(depth)
        return latitudes[inside_row], longitudes[inside_column]

    @property
    def _height(self) -> float:
        return self.north - self.south

    @property
    def _width(self) -> float:
        return self.east - self.west

    @property
    def _middle_longitude(self) -> float:
        return (self.west + self.east) / 2

    def _border_points(self) -> Array:
        dense = self.shapes.densified(max(self._width, self._height) / _BORDER_STEPS)
        border = np.array([dense.north, dense.east])
        if len(dense.north) > _MAX_BORDER_POINTS:
            return self._thinned(border, _BORDER_CELLS)
        return border

    def _inside_points(self) -> Array:
        """Return the middles of a lattice's cells that lie inside."""
        fractions = (np.arange(_LATTICE) + 0.5) / _LATTICE
        latitudes = self.south + fractions * self._height
        longitudes = self.west + fractions * self._width
        return np.array(self.lattice_inside(latitudes, longitudes))

    def _area_weights(self) -> Array:
        """Return each point's weight: M·N·cos B, to which a cell's area is proportional.

        The border has no weight, unless no point lies inside.
        """
        latitude, _ = self.points
        weights = np.cos(np.radians(latitude)) * self.ellipsoid.mean_radius(latitude) ** 2
        if self.inside.size:
            border_count = self.border.shape[1]
            weights[:border_count] = 0
        return weights

    def _thinned(self, points: Array, cells: int) -> Array:
        """Keep one point in each cell of a grid of cells × cells over the bounding box."""
        latitude, longitude = points
        row = np.floor((latitude - self.south) / self._height * cells)
        column = np.floor((longitude - self.west) / self._width * cells)
        # Rows are numbered far apart, since a point on the box's edge falls outside the grid.
        cell_number = row * 4 * cells + column
        _, first_in_cell = np.unique(cell_number, return_index=True)
        return points[:, first_in_cell]


def _arc_distances(start: tuple[float, float], latitude: Array, longitude: Array) -> Array:
    """Return the degrees of arc on a sphere from `start` to each point."""
    points = np.transpose(_UNIT_SPHERE.to_geocentric(latitude, longitude))
    half_chord = np.linalg.norm(points - _UNIT_SPHERE.to_geocentric(*start), axis=-1) / 2
    return np.degrees(2 * np.arcsin(np.minimum(half_chord, 1)))
