"""A geoid as nodes on meridians and parallels, and reading between such nodes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError
from ..longitudes import wrap
from .surface import Geoid

MOST_CELLS = 100_000_000
_METRES_IN_DEGREE = 111_200
_WANTED_FIDELITY = 0.0005  # metres: half of what is promised, as it is only sampled
_MOST_AUTOMATIC = 2000  # nodes along a side
_DIRECTIONS = np.exp(1j * np.radians(np.arange(360) + 0.5))


@dataclass(frozen=True)
class Lattice:
    """Nodes over the points' convex hull and a margin round it. Rows run from north to south."""

    latitudes: Array
    longitudes: Array
    west: Array  # by row, the longitudes between which nodes have values
    east: Array

    @classmethod
    def over(cls, latitude: Array, longitude: Array, margin: float, cell: float) -> Lattice:
        """The margin and the cell are metres."""
        if not (cell > 0 and 0 <= margin <= 1e6):
            raise GeodesyError(
                "The cell must be a positive length, and the margin from 0 to 1000 km."
            )
        narrowing = float(np.cos(np.radians(latitude.mean())))
        z = wrap(longitude, longitude[0]) * narrowing + 1j * latitude
        # A point at the margin still needs the four nodes round it.
        reach, step = (margin + 1.5 * cell) / _METRES_IN_DEGREE, cell / _METRES_IN_DEGREE
        rows, columns = (
            int((np.ptp(values) + 2 * reach) / step) + 2 for values in (z.imag, z.real)
        )
        if rows * columns > MOST_CELLS:
            raise GeodesyError(
                "Cells of {cell:g} m make a grid of {rows} × {columns}; the limit is 100 million cells. "
                "Take larger cells.",
                cell=cell,
                rows=rows,
                columns=columns,
            )
        latitudes = z.imag.max() + reach - step * np.arange(rows)
        if np.abs(latitudes).max() > 89.9:
            raise GeodesyError("A grid of meridians and parallels cannot reach a pole.")
        limits = (
            np.array([(z * direction.conjugate()).real.max() for direction in _DIRECTIONS]) + reach
        )
        edges = (limits - latitudes[:, None] * _DIRECTIONS.imag) / _DIRECTIONS.real / narrowing
        longitudes = (z.real.min() - reach + step * np.arange(columns)) / narrowing
        return cls(
            latitudes,
            longitudes,
            edges[:, _DIRECTIONS.real < 0].max(1),
            edges[:, _DIRECTIONS.real > 0].min(1),
        )

    @property
    def steps(self) -> tuple[float, float]:
        """Degrees from row to row (negative) and from column to column."""
        down, across = ((v[-1] - v[0]) / (len(v) - 1) for v in (self.latitudes, self.longitudes))
        return float(down), float(across)

    def values(self, function: Callable[[Array, Array], Array]) -> Iterator[tuple[int, Array]]:
        """A few rows at a time, each lot with its first row. Beyond the margin values are NaN."""
        at_once = max(1, 100_000 // len(self.longitudes))
        for first in range(0, len(self.latitudes), at_once):
            rows = slice(first, first + at_once)
            inside = (self.longitudes >= self.west[rows, None]) & (
                self.longitudes <= self.east[rows, None]
            )
            row, column = np.nonzero(inside)
            block = np.full(inside.shape, np.nan)
            block[inside] = function(self.latitudes[rows][row], self.longitudes[column])
            yield first, block

    def fidelity(self, geoid: Geoid, latitude: Array, longitude: Array) -> float:
        """The most that the grid departs from the model, at up to 2000 points and 5000 between them."""
        draw = np.random.default_rng(0)
        places = np.array([latitude, wrap(longitude, longitude[0])])[
            :, :: 1 + len(latitude) // 2000
        ]
        first, second = places[:, draw.integers(places.shape[1], size=(2, 5000))].swapaxes(0, 1)
        latitude, longitude = np.hstack(
            [places, first + (second - first) * draw.uniform(size=5000)]
        )
        down, across = self.steps
        row, column = (
            (latitude - self.latitudes[0]) / down,
            (longitude - self.longitudes[0]) / across,
        )
        shape = len(self.latitudes), len(self.longitudes)
        read = bilinear(
            lambda r, c: geoid.heights(self.latitudes[r], self.longitudes[c]), row, column, shape
        )
        return float(np.nanmax(np.abs(read - geoid.heights(latitude, longitude)), initial=0))


def fine_enough(geoid: Geoid, latitude: Array, longitude: Array, margin: float) -> float:
    """A cell in metres whose grid gives the model to 1 mm, if one of a sane size does."""
    cell = geoid.plane.unit / 60
    while True:
        lattice = Lattice.over(latitude, longitude, margin, cell)
        is_large = 2 * max(len(lattice.latitudes), len(lattice.longitudes)) > _MOST_AUTOMATIC
        if is_large or lattice.fidelity(geoid, latitude, longitude) <= _WANTED_FIDELITY:
            return cell
        cell /= 2


def bilinear(
    nodes: Callable[[Array, Array], Array], row: Array, column: Array, shape: tuple[int, int]
) -> Array:
    """Values at fractional rows and columns; NaN off the grid, or beside a node that has none."""
    position, last = np.array([row, column]), np.array(shape)[:, None] - 1
    with np.errstate(invalid="ignore"):
        on_grid = ((position > -1e-6) & (position < last + 1e-6)).all(axis=0)
    position = np.clip(position[:, on_grid], 0, last)
    corner = np.minimum(position.astype(int), last - 1)
    down, across = position - corner
    shares = np.array(
        [(1 - down) * (1 - across), (1 - down) * across, down * (1 - across), down * across]
    )
    found = nodes(
        corner[0] + np.array([[0], [0], [1], [1]]), corner[1] + np.array([[0], [1], [0], [1]])
    )
    values = np.full(len(row), np.nan)
    values[on_grid] = np.where(shares > 1e-9, shares * found, 0).sum(axis=0)
    return values
