"""A polygon of many vertices in tiles, so that an overlay costs only the vertices near it.

The tiles are a quadtree, cut as they are first needed. They overlap, so a small box lies whole in a
small tile. A side that passes through a tile is kept whole: a new vertex on it would lie a rounding
error off its line, and leave a sliver between the polygon and its neighbour.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsGeometryEngine, QgsRectangle

from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from .regions import Region
from .vertices import Vertices, vertex_count
from .wkb import as_box, line_strings

_FEW_VERTICES = 500  # a tile with no more is not divided
_NEARLY_ALL = 0.9  # a quarter that keeps this share of its tile's vertices uses the tile's polygon
_SMALLEST_CELL = 1e-5  # of the polygon's size; a cell this small is not divided
_OVERLAP = 1 / 4  # of a cell's side: how far its tile extends beyond it
_MARGIN = 1 / 64  # of a cell's side: between the tile and the line along which the polygon is cut


class TiledPolygon:
    """A 2D, valid polygon without arcs (or a null geometry) whose part near a box is found quickly."""

    def __init__(self, shape: QgsGeometry) -> None:
        self.shape = shape
        self._is_small = vertex_count(shape) <= _FEW_VERTICES

    def around(self, box: QgsRectangle) -> QgsGeometry:
        """Return a part of the polygon that holds all of it within a box; null if there is none."""
        if self._is_small:
            return self.shape
        margin = _MARGIN * max(box.width(), box.height())
        surroundings = QgsGeometry.fromRect(box.buffered(margin))
        if self._engine.contains(surroundings.constGet()):
            return surroundings
        if not self._engine.intersects(surroundings.constGet()):
            return QgsGeometry()
        wanted = as_box(box)
        tile = self._root
        while tile.is_divisible and (cell := tile.cell.quarter_at(wanted)).extent.holds(wanted):
            tile = tile.quarter(cell)
        return tile.shape

    @cached_property
    def _engine(self) -> QgsGeometryEngine:
        engine = QgsGeometry.createGeometryEngine(self.shape.constGet())
        engine.prepareGeometry()
        return engine

    @cached_property
    def _root(self) -> _Tile:
        box = as_box(self.shape.boundingBox())
        size = max(box.width, box.height)
        return _Tile(self.shape, _Cell(box.west, box.south, size), _SMALLEST_CELL * size)


class _Cell(NamedTuple):
    """A square of the quadtree."""

    west: float
    south: float
    size: float

    @property
    def extent(self) -> Box:
        """The box within which the cell's tile has all of the polygon."""
        square = Box(self.west, self.south, self.west + self.size, self.south + self.size)
        return square.grown(_OVERLAP * self.size)

    def quarter_at(self, box: Box) -> _Cell:
        """Return the quarter that is nearest to the middle of a box."""
        half = self.size / 2
        is_east = (box.west + box.east) / 2 > self.west + half
        is_north = (box.south + box.north) / 2 > self.south + half
        return _Cell(self.west + half * is_east, self.south + half * is_north, half)


class _Tile:
    """The part of the polygon in and around one cell, with the tiles of its quarters."""

    def __init__(self, shape: QgsGeometry, cell: _Cell, smallest_size: float) -> None:
        self.shape = shape
        self.cell = cell
        self.is_divisible = vertex_count(shape) > _FEW_VERTICES and cell.size > smallest_size
        self._smallest_size = smallest_size
        self._quarters: dict[_Cell, _Tile] = {}

    def quarter(self, cell: _Cell) -> _Tile:
        if cell not in self._quarters:
            shape = Region(self.shape).within(self._window(cell)).shape
            # Long sides can bring most of a polygon into each of many tiles. Those share one copy.
            if vertex_count(shape) > _NEARLY_ALL * vertex_count(self.shape):
                shape = self.shape
            self._quarters[cell] = _Tile(shape, cell, self._smallest_size)
        return self._quarters[cell]

    def _window(self, cell: _Cell) -> QgsGeometry:
        """Return a convex polygon round a quarter's extent and every side that meets the extent."""
        start, end = self._long_sides
        meets = _sides_meet(start, end, cell.extent)
        northing, easting = cell.extent.lattice(2)
        points = np.concatenate([northing + 1j * easting, start[meets], end[meets]])
        [line] = line_strings(points.real, points.imag, np.array([0, len(points)]))
        return line.convexHull().buffer(2 * _MARGIN * cell.size, 1)

    @cached_property
    def _long_sides(self) -> tuple[Array, Array]:
        """The starts and ends of the sides that are too long to be sure to fit in a quarter's margin."""
        shapes = Vertices([self.shape]).shapes()
        points = shapes.north + 1j * shapes.east
        is_long = np.abs(np.diff(points)) > _MARGIN * self.cell.size / 2
        first = np.flatnonzero(is_long & shapes.has_next[:-1])
        return points[first], points[first + 1]


def _sides_meet(start: Array, end: Array, box: Box) -> Array:
    """Return which sides meet a box: no axis, nor the side's own normal, separates the two."""
    half_side = (end - start) / 2
    offset = start + half_side - complex(box.south + box.north, box.west + box.east) / 2
    northward = np.abs(half_side.real)
    eastward = np.abs(half_side.imag)
    across = np.abs((offset * half_side.conj()).imag)
    return (
        (np.abs(offset.real) <= box.height / 2 + northward)
        & (np.abs(offset.imag) <= box.width / 2 + eastward)
        & (across <= (box.height * eastward + box.width * northward) / 2)
    )
