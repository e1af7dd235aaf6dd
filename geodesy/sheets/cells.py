"""Map sheets as rows and columns of a grid, one sheet or many at a time.

At each scale, rows count north from the equator (row −1 is the first south of it) and columns
count east from 180°. A polar cap is the one sheet in the row beyond 88°, and spans all the columns.

From 60° toward the poles, neighbours in a row are published as one joined sheet, which spans several
columns. The argument `joined` asks for those sheets; without it, each cell is a sheet of its own.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..bounds import Bounds
from .elementwise import OneOrMany, clip, floor, nearest_whole, where
from .scales import CAP_LATITUDE, MILLION, MILLION_HEIGHT, MILLION_WIDTH, Scale

# A point closer than this to a frame, in degrees (1 mm), is on the frame.
_ON_FRAME = 1e-8

# From these latitudes toward the poles, sheets are published in pairs, and in threes or fours.
_PAIRS_FROM = 60
_MORE_FROM = 76


@dataclass(frozen=True)
class Cells:
    """Sheets of one scale: three arrays with a sheet at each index, or three integers for one."""

    scale: Scale
    row: OneOrMany
    column: OneOrMany  # the westernmost of a joined sheet
    span: OneOrMany  # how many columns it takes

    @classmethod
    def holding(cls, scale: Scale, row: OneOrMany, column: OneOrMany, joined: bool) -> Cells:
        """Return the sheets that contain some single cells, which may lie past 180° or 88°."""
        row = row_on_globe(scale, row)
        span = column_counts(scale, row, joined)
        first_column = column % scale.columns // span * span
        return cls(scale, row, first_column, span)

    @classmethod
    def at(cls, scale: Scale, latitude: OneOrMany, longitude: OneOrMany, joined: bool) -> Cells:
        """Return the sheets that contain points in degrees.

        A point on a frame belongs to the sheet north and east of it.
        """
        row = floor(row_at(scale, latitude))
        column = floor(column_at(scale, longitude))
        return cls.holding(scale, row, column, joined)

    @classmethod
    def together(cls, many: Sequence[Cells]) -> Cells:
        """Concatenate arrays of sheets of one scale."""
        return cls(
            scale=many[0].scale,
            row=np.concatenate([cells.row for cells in many]),
            column=np.concatenate([cells.column for cells in many]),
            span=np.concatenate([cells.span for cells in many]),
        )

    def __len__(self) -> int:
        return len(self.row)

    def __getitem__(self, which: Array) -> Cells:
        return Cells(self.scale, self.row[which], self.column[which], self.span[which])

    @property
    def is_cap(self) -> OneOrMany:
        return self.span == self.scale.columns

    @property
    def denominators(self) -> OneOrMany:
        """The denominator of each sheet's scale. A polar cap is always of 1:1 000 000."""
        return where(self.is_cap, MILLION.denominator, self.scale.denominator)

    @property
    def bounds(self) -> Bounds:
        """The frames in degrees."""
        west = longitude_of(self.scale, self.column)
        east = longitude_of(self.scale, self.column + self.span)
        south = latitude_of(self.scale, self.row)
        north = latitude_of(self.scale, self.row + 1)
        south = where(south < -CAP_LATITUDE, -90.0, south)
        north = where(north > CAP_LATITUDE, 90.0, north)
        return Bounds(west, south, east, north)

    def beside(self, north: int, east: int, joined: bool) -> Cells:
        """Return the neighbouring sheets; `north` and `east` are each −1, 0 or 1.

        Straight north or south of a joined sheet, the neighbour is the one at its western end.
        """
        columns_east = self.span if east > 0 else east
        return Cells.holding(self.scale, self.row + north, self.column + columns_east, joined)


def row_on_globe(scale: Scale, row: OneOrMany) -> OneOrMany:
    """Return the rows, with each that lies beyond 88° replaced by the polar cap's row."""
    return clip(row, -scale.rows - 1, scale.rows)


def column_counts(scale: Scale, row: OneOrMany, joined: bool) -> OneOrMany:
    """Return how many columns a sheet in each row takes."""
    rows_from_equator = where(row < 0, -row - 1, row)
    degrees_from_equator = rows_from_equator // scale.divisions * MILLION_HEIGHT
    span = 1
    if joined:
        span = where(degrees_from_equator >= _PAIRS_FROM, scale.joined_from_60, span)
        span = where(degrees_from_equator >= _MORE_FROM, scale.joined_from_76, span)
    return where(degrees_from_equator >= CAP_LATITUDE, scale.columns, span)


# The next two divide whole numbers once, so a grid line is the same double for every sheet.


def latitude_of(scale: Scale, index: OneOrMany, steps: int = 1) -> OneOrMany:
    """Return the latitude of a row's southern frame, in degrees.

    If each row is cut into `steps`, `index` counts those steps.
    """
    return MILLION_HEIGHT * index / (scale.divisions * steps)


def longitude_of(scale: Scale, index: OneOrMany, steps: int = 1) -> OneOrMany:
    """Return the longitude of a column's western frame, in degrees.

    If each column is cut into `steps`, `index` counts those steps.
    """
    divisions = scale.divisions * steps
    return (MILLION_WIDTH * index - 180 * divisions) / divisions


def row_at(scale: Scale, latitude: OneOrMany) -> OneOrMany:
    """Return the fractional row of a latitude in degrees. It is a whole number on a frame."""
    return _in_sheets(latitude, MILLION_HEIGHT, scale.divisions)


def column_at(scale: Scale, longitude: OneOrMany) -> OneOrMany:
    """Return the fractional column of a longitude in degrees.

    It is a whole number on a frame, and does not wrap at 180°.
    """
    return _in_sheets(longitude + 180, MILLION_WIDTH, scale.divisions)


def _in_sheets(degrees: OneOrMany, million_size: int, divisions: int) -> OneOrMany:
    """Convert degrees to a fractional count of sheets, snapped to a frame within `_ON_FRAME`."""
    fractional = degrees * divisions / million_size
    frame = nearest_whole(fractional)
    degrees_from_frame = abs(fractional - frame) * million_size / divisions
    return where(degrees_from_frame < _ON_FRAME, frame, fractional)
