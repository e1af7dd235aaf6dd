"""Layouts of square sheets: where the sheets lie, which of them exist, and what they are called."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...boxes import Box
from ...errors import GeodesyError
from ..name_checks import is_number
from ..scan_line import CellRanges
from .numbering import Numbering, Parts, folded, parts_of
from .scales import PLAN_SCALES, PlanScale, Squares

# Metres. No plane system has greater coordinates, and within these all counts fit in 64 bits.
FARTHEST = 100_000_000
PLANE = Box(west=-FARTHEST, south=-FARTHEST, east=FARTHEST, north=FARTHEST)
# A point this close to a frame, in metres, is on it: 1 mm, and a little for a double's rounding.
ON_FRAME = 0.001 + 1e-7

_MAX_COLUMNS_OR_ROWS = 100_000


@dataclass(frozen=True, eq=False)
class Layout(ABC):
    """A set of numbered sheets of one scale, from which the sheets of larger scales are cut."""

    scale: PlanScale
    northing: float  # of the origin, a corner of the numbered sheets
    easting: float
    numbering: Numbering

    @property
    @abstractmethod
    def box(self) -> Box:
        """The box round all the sheets, in metres."""

    @abstractmethod
    def numbers(self, row: Array, column: Array) -> Array:
        """Return the names of the numbered sheets at rows and columns; None where there is none."""

    @abstractmethod
    def numbered(self, number: Parts) -> list[tuple[int, int]]:
        """Return the row and the column of each numbered sheet whose `folded` name is `number`."""

    @abstractmethod
    def within(self, ranges: CellRanges, size: int) -> CellRanges:
        """Return the parts of ranges that lie on the layout's sheets.

        The ranges count cells, of which `size` make up a numbered sheet's side.
        """

    def has(self, scale: PlanScale) -> bool:
        """Return whether sheets of a scale are the numbered ones, or are cut from them."""
        return self.scale in scale.lineage

    def require(self, scale: PlanScale) -> None:
        """Raise `GeodesyError` unless the layout has sheets of a scale."""
        if not self.has(scale):
            raise GeodesyError(
                "Sheets of {scale} are not cut from the numbered sheets, which are of {own}, so they "
                "have no names. Choose one of these scales: {scales}.",
                scale=scale,
                own=self.scale,
                scales=", ".join(map(str, filter(self.has, PLAN_SCALES))),
            )

    def names(self, squares: Squares) -> Array:
        """Return each square's name, or None for a square outside the layout."""
        scale = squares.scale
        row = squares.row
        column = squares.column
        ending = np.full(len(row), "", dtype=object)
        while scale is not self.scale and scale.parent:
            row, up = np.divmod(row, scale.cuts)
            column, across = np.divmod(column, scale.cuts)
            down = scale.cuts - 1 - up
            labels = np.array([f"-{label}" for label in scale.labels], dtype=object)
            ending = labels[down * scale.cuts + across] + ending
            scale = scale.parent
        names = self.numbers(row, column)
        exists = names.astype(bool)
        names[exists] += ending[exists]
        return names

    def frames(self, squares: Squares) -> Box:
        """Return the squares' frames in metres.

        Each side is a single sum, so that a line of the grid is the same double for every sheet.
        """
        side = squares.scale.side
        return Box(
            west=self.easting + squares.column * side,
            south=self.northing + squares.row * side,
            east=self.easting + (squares.column + 1) * side,
            north=self.northing + (squares.row + 1) * side,
        )

    def row_at(self, scale: PlanScale, northing: Array) -> Array:
        """Return the fractional row of each northing. It is a whole number on a frame."""
        return _in_sheets(northing - self.northing, scale.side)

    def column_at(self, scale: PlanScale, easting: Array) -> Array:
        """Return the fractional column of each easting. It is a whole number on a frame."""
        return _in_sheets(easting - self.easting, scale.side)


@dataclass(frozen=True, eq=False)
class RegularLayout(Layout):
    """A rectangle of sheets numbered by rows. The origin is the north-west corner of sheet 1."""

    columns: int
    rows: int | None = None  # None: the layout has no southern edge

    def __post_init__(self) -> None:
        if not PLANE.holds(Box.at(self.northing, self.easting)):
            raise GeodesyError(
                "X (north) {north:.9g}, Y (east) {east:.9g} cannot be the corner of a sheet. Give "
                "it in metres.",
                north=self.northing,
                east=self.easting,
            )
        for count in (self.columns, self.rows):
            if count is not None and not 1 <= count <= _MAX_COLUMNS_OR_ROWS:
                raise GeodesyError(
                    "A layout cannot have {count} columns or rows. Give from 1 to {most}.",
                    count=count,
                    most=_MAX_COLUMNS_OR_ROWS,
                )

    @property
    def box(self) -> Box:
        return Box(
            west=self.easting,
            south=self.northing - self._row_count * self.scale.side,
            east=self.easting + self.columns * self.scale.side,
            north=self.northing,
        )

    def swapped(self) -> RegularLayout:
        """Return the layout with the origin's northing and easting exchanged."""
        return replace(self, northing=self.easting, easting=self.northing)

    def numbers(self, row: Array, column: Array) -> Array:
        down = -1 - row
        exists = (down >= 0) & (down < self._row_count) & (column >= 0) & (column < self.columns)
        number = np.where(exists, down * self.columns + column + 1, 0)
        distinct, which = np.unique(number, return_inverse=True)
        written = [self.numbering.write(str(one)) if one else None for one in distinct.tolist()]
        return np.array(written, dtype=object)[which]

    def numbered(self, number: Parts) -> list[tuple[int, int]]:
        if number[:-1] != folded(parts_of(self.numbering.prefix)) or not is_number(number[-1]):
            return []
        down, column = divmod(int(number[-1]) - 1, self.columns)
        return [(-1 - down, column)] if 0 <= down < self._row_count else []

    def within(self, ranges: CellRanges, size: int) -> CellRanges:
        ranges = ranges.take((ranges.row < 0) & (ranges.row >= -self._row_count * size))
        first = np.maximum(ranges.first, 0)
        stop = np.minimum(ranges.stop, self.columns * size)
        return ranges._replace(first=first, stop=stop).non_empty()

    @property
    def _row_count(self) -> int:
        return self.rows or _MAX_COLUMNS_OR_ROWS


def _in_sheets(metres: Array, side: int) -> Array:
    """Convert metres to a fractional count of sheets, snapped to a frame within `ON_FRAME`."""
    fractional = metres / side
    frame = np.round(fractional)
    return np.where(np.abs(metres - frame * side) <= ON_FRAME, frame, fractional)
