"""Sheets as whole numbers, many at a time.

At each scale, rows count north from the equator (row −1 is the first south of it) and columns
count east from 180°. A joined sheet spans several columns. A polar cap is the one sheet in the row
beyond 88°, and spans them all.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from .scales import MILLION, Scale

# Closer than this to a frame, in degrees (1 mm), is on it.
_ON_FRAME = 1e-8


@dataclass(frozen=True)
class Cells:
    """Sheets of one scale."""

    scale: Scale
    row: Array
    column: Array
    span: Array

    @classmethod
    def holding(cls, scale: Scale, row: ArrayLike, column: ArrayLike, joined: bool) -> Cells:
        """The sheets that hold some single cells."""
        row, column = np.broadcast_arrays(np.clip(row, -scale.rows - 1, scale.rows), column)
        span = spans(scale, row, joined)
        return cls(scale, row, column % scale.columns // span * span, span)

    def __len__(self) -> int:
        return len(self.row)

    def __getitem__(self, which: Array) -> Cells:
        return Cells(self.scale, self.row[which], self.column[which], self.span[which])

    @property
    def is_cap(self) -> Array:
        return self.span == self.scale.columns

    @property
    def denominators(self) -> Array:
        """A cap is of 1:1 000 000 at any scale."""
        return np.where(self.is_cap, MILLION.denominator, self.scale.denominator)

    @property
    def bounds(self) -> tuple[Array, Array, Array, Array]:
        """West, south, east and north."""
        scale = self.scale
        south, north = latitude_of(scale, self.row), latitude_of(scale, self.row + 1)
        return (
            longitude_of(scale, self.column),
            np.where(south < -88, -90.0, south),
            longitude_of(scale, self.column + self.span),
            np.where(north > 88, 90.0, north),
        )

    def beside(self, north: int, east: int, joined: bool) -> Cells:
        """The sheets one step away. Straight north or south, those at the western end."""
        column = self.column + {-1: -1, 0: 0, 1: self.span}[east]
        return Cells.holding(self.scale, self.row + north, column, joined)


def spans(scale: Scale, row: Array, joined: bool) -> Array:
    """How many columns a sheet in each row takes."""
    degrees = np.where(row < 0, -row - 1, row) // scale.divisions * 4
    pair, more = scale.joins if joined else (1, 1)
    return np.select([degrees >= 88, degrees >= 76, degrees >= 60], [scale.columns, more, pair], 1)


# One division of whole numbers each: a line of the grid is then the same double for every sheet.


def latitude_of(scale: Scale, index: Array, steps: int = 1) -> Array:
    return 4 * index / (scale.divisions * steps)


def longitude_of(scale: Scale, index: Array, steps: int = 1) -> Array:
    return (6 * index - 180 * scale.divisions * steps) / (scale.divisions * steps)


def grid_position(scale: Scale, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
    """Fractional rows and columns, whole for a point on a frame."""

    def snapped(degrees: Array, size: int) -> Array:
        position = degrees * scale.divisions / size
        whole = np.round(position)
        return np.where(
            np.abs(position - whole) * size / scale.divisions < _ON_FRAME, whole, position
        )

    return snapped(floats(latitude), 4), snapped(floats(longitude) + 180, 6)
