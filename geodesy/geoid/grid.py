"""A geoid's grid: where its nodes lie, how fine it must be, and bilinear interpolation in it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..bounds import METRES_IN_DEGREE
from ..errors import GeodesyError
from ..longitudes import wrap
from .surface import Geoid

_MAX_CELLS = 100_000_000
MAX_INTERPOLATION_ERROR = 0.001  # metres between a grid and its model

_MAX_MARGIN = 1e6  # metres
_MAX_LATITUDE = 89.9  # a grid in degrees cannot reach a pole
_SPARE_CELLS = 1.5  # a point at the margin still needs the four nodes round it
_NODES_PER_BLOCK = 100_000
# The hull is outlined by a line across each of these directions, counted from the east toward the
# north. The half degree keeps every line off the parallels, so each one crosses every row.
_DIRECTIONS = np.radians(np.arange(360) + 0.5)

_MAX_SAMPLED_ERROR = MAX_INTERPOLATION_ERROR / 2  # a sample may not hit the largest error
_SAMPLED_POINTS = 2000
_SAMPLED_BETWEEN = 5000
_FIRST_CELLS_PER_UNIT = 60  # the first cell tried is this part of the plane's unit
_MAX_AUTOMATIC_NODES = 2000  # along a side; an automatic cell is not refined beyond this

# Rounding may put a point on the edge so many cells outside, or give a node so much weight.
_EDGE_TOLERANCE = 1e-6
_NEGLIGIBLE_WEIGHT = 1e-9
# From a cell's first node to each of its four.
_ROW_OFFSETS = np.array([[0], [0], [1], [1]])
_COLUMN_OFFSETS = np.array([[0], [1], [0], [1]])


class Block(NamedTuple):
    """Consecutive whole rows of a grid's values."""

    first_row: int
    values: Array


@dataclass(frozen=True)
class GridLayout:
    """The nodes of a grid in degrees, over the points' convex hull and a margin.

    Rows run from north to south.
    """

    latitudes: Array
    longitudes: Array
    west: Array  # by row, the longitudes between which nodes have values
    east: Array

    @classmethod
    def over(cls, latitude: Array, longitude: Array, margin: float, cell: float) -> GridLayout:
        """Return the layout over points in degrees. The margin and the cell are metres."""
        if not (cell > 0 and 0 <= margin <= _MAX_MARGIN):
            raise GeodesyError(
                "The cell must be a positive length, and the margin from 0 to 1000 km."
            )
        # The easting, the buffer and the step are in degrees of a meridian, so cells are square.
        cos_latitude = float(np.cos(np.radians(latitude.mean())))
        easting = wrap(longitude, longitude[0]) * cos_latitude
        buffer = (margin + _SPARE_CELLS * cell) / METRES_IN_DEGREE
        step = cell / METRES_IN_DEGREE
        rows = _node_count(latitude, buffer, step)
        columns = _node_count(easting, buffer, step)
        if rows * columns > _MAX_CELLS:
            raise GeodesyError(
                "Cells of {cell:g} m make a grid of {rows} × {columns}; the limit is 100 million cells. "
                "Take larger cells.",
                cell=cell,
                rows=rows,
                columns=columns,
            )
        latitudes = latitude.max() + buffer - step * np.arange(rows)
        if np.abs(latitudes).max() > _MAX_LATITUDE:
            raise GeodesyError("The grid would reach a pole, which a grid in degrees cannot do.")
        eastings = easting.min() - buffer + step * np.arange(columns)
        west, east = _row_ends(latitude, easting, buffer, latitudes)
        return cls(
            latitudes=latitudes,
            longitudes=eastings / cos_latitude,
            west=west / cos_latitude,
            east=east / cos_latitude,
        )

    @property
    def shape(self) -> tuple[int, int]:
        """The counts of rows and of columns."""
        return len(self.latitudes), len(self.longitudes)

    @property
    def steps(self) -> tuple[float, float]:
        """The degrees from row to row (negative) and from column to column."""
        return _spacing(self.latitudes), _spacing(self.longitudes)

    def values(self, function: Callable[[Array, Array], Array]) -> Iterator[Block]:
        """Yield a function of latitude and longitude at the nodes; NaN beyond the margin."""
        rows_per_block = max(1, _NODES_PER_BLOCK // len(self.longitudes))
        for first_row in range(0, len(self.latitudes), rows_per_block):
            rows = slice(first_row, first_row + rows_per_block)
            west = self.west[rows, None]
            east = self.east[rows, None]
            is_inside = (west <= self.longitudes) & (self.longitudes <= east)
            row, column = np.nonzero(is_inside)
            values = np.full(is_inside.shape, np.nan)
            values[is_inside] = function(self.latitudes[rows][row], self.longitudes[column])
            yield Block(first_row=first_row, values=values)

    def interpolation_error(self, geoid: Geoid, latitude: Array, longitude: Array) -> float:
        """Return the grid's largest departure from the model in metres, at and between the points.

        The points are degrees.
        """

        def node_heights(row: Array, column: Array) -> Array:
            return geoid.heights(self.latitudes[row], self.longitudes[column])

        latitude, longitude = _sample(latitude, wrap(longitude, longitude[0]))
        latitude_step, longitude_step = self.steps
        row = (latitude - self.latitudes[0]) / latitude_step
        column = (longitude - self.longitudes[0]) / longitude_step
        from_grid = surrounding_nodes(node_heights, row, column, self.shape).interpolated
        departures = np.abs(from_grid - geoid.heights(latitude, longitude))
        return float(np.nanmax(departures, initial=0))


def _node_count(values: Array, buffer: float, step: float) -> int:
    """Return how many nodes span the values and the buffer on both sides."""
    cells = int((np.ptp(values) + 2 * buffer) / step) + 1
    return cells + 1


def _spacing(nodes: Array) -> float:
    return float((nodes[-1] - nodes[0]) / (len(nodes) - 1))


def _row_ends(
    northing: Array, easting: Array, buffer: float, row_northings: Array
) -> tuple[Array, Array]:
    """Return the eastings at which each row enters and leaves the points' hull, grown by `buffer`."""
    northward = np.sin(_DIRECTIONS)
    eastward = np.cos(_DIRECTIONS)
    farthest = [
        (northing * sine + easting * cosine).max() for sine, cosine in zip(northward, eastward)
    ]
    limits = np.array(farthest) + buffer
    # Each line of the outline is northing · northward + easting · eastward = limit.
    crossings = (limits - row_northings[:, None] * northward) / eastward
    west = crossings[:, eastward < 0].max(axis=1)
    east = crossings[:, eastward > 0].min(axis=1)
    return west, east


def _sample(latitude: Array, longitude: Array) -> tuple[Array, Array]:
    """Return up to 2000 of the points, and 5000 more between pairs of them, always the same."""
    stride = 1 + len(latitude) // _SAMPLED_POINTS
    latitude = latitude[::stride]
    longitude = longitude[::stride]
    generator = np.random.default_rng(0)
    start, end = generator.integers(len(latitude), size=(2, _SAMPLED_BETWEEN))
    fraction = generator.uniform(size=_SAMPLED_BETWEEN)

    def with_between(values: Array) -> Array:
        return np.append(values, values[start] + (values[end] - values[start]) * fraction)

    return with_between(latitude), with_between(longitude)


def automatic_cell_size(geoid: Geoid, latitude: Array, longitude: Array, margin: float) -> float:
    """Return a cell in metres whose grid gives the model to 1 mm, or else the finest that is allowed.

    The points are degrees, and the margin metres.
    """
    cell = geoid.plane.unit / _FIRST_CELLS_PER_UNIT
    while True:
        layout = GridLayout.over(latitude, longitude, margin, cell)
        if 2 * max(layout.shape) > _MAX_AUTOMATIC_NODES:  # the next grid would be too large
            return cell
        if layout.interpolation_error(geoid, latitude, longitude) <= _MAX_SAMPLED_ERROR:
            return cell
        cell /= 2


class CellNodes(NamedTuple):
    """The four grid nodes round each of some points, as a column for each point."""

    values: Array  # NaN off the grid
    weights: Array  # bilinear

    @property
    def used_values(self) -> Array:
        """The values, with NaN for a node that has no weight."""
        return np.where(self.weights > _NEGLIGIBLE_WEIGHT, self.values, np.nan)

    @property
    def interpolated(self) -> Array:
        """The value at each point; NaN off the grid, or beside a node that has no value."""
        # An empty node that has no weight must not spoil the sum.
        terms = np.where(self.weights > _NEGLIGIBLE_WEIGHT, self.weights * self.values, 0)
        return terms.sum(axis=0)


def surrounding_nodes(
    nodes: Callable[[Array, Array], Array], row: Array, column: Array, shape: tuple[int, int]
) -> CellNodes:
    """Return the nodes round fractional rows and columns, with their bilinear weights.

    `nodes` gives the values at whole rows and columns, of which there are as many as `shape` says.
    """
    row_count, column_count = shape
    is_inside = _is_within(row, row_count) & _is_within(column, column_count)
    top, down = _cell_and_fraction(np.where(is_inside, row, 0), row_count)
    left, across = _cell_and_fraction(np.where(is_inside, column, 0), column_count)
    values = np.full((len(_ROW_OFFSETS), len(row)), np.nan)
    values[:, is_inside] = nodes(top[is_inside] + _ROW_OFFSETS, left[is_inside] + _COLUMN_OFFSETS)
    weights = np.array(
        [(1 - down) * (1 - across), (1 - down) * across, down * (1 - across), down * across]
    )
    return CellNodes(values=values, weights=weights)


def _is_within(index: Array, node_count: int) -> Array:
    last = node_count - 1
    with np.errstate(invalid="ignore"):
        return (index > -_EDGE_TOLERANCE) & (index < last + _EDGE_TOLERANCE)


def _cell_and_fraction(index: Array, node_count: int) -> tuple[Array, Array]:
    """Return the node before each fractional index, and the part of a cell beyond that node.

    The last node belongs to the cell that it ends.
    """
    last = node_count - 1
    index = np.clip(index, 0, last)
    cell = np.minimum(index.astype(int), last - 1)
    return cell, index - cell
