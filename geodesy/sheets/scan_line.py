"""The cells of a grid that shapes lie on, as ranges of columns. Rows count north and columns east.

This is a scan-line fill: a shape lies on the cells that its sides pass through and, if it is a
polygon, on those between its crossings of each row's middle line. Neither time nor memory grows
with the number of cells in a range.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array, indices_in_sequence, sequence_starts
from ..shapes import Shapes

_BATCH_SIZE = 1000


class CellRanges(NamedTuple):
    """Ranges of cells within rows, which may be empty or overlap.

    `owner` is the index of the geometry that lies on a range. `first` is the range's first column,
    and `stop` the column past its last.
    """

    owner: Array
    row: Array
    first: Array
    stop: Array

    @classmethod
    def together(cls, *many: CellRanges) -> CellRanges:
        """Concatenate ranges, and convert them to integers."""
        return cls(*(np.concatenate(arrays).astype(np.int64) for arrays in zip(*many)))

    def take(self, which: Array) -> CellRanges:
        return CellRanges(*(array[which] for array in self))

    def non_empty(self) -> CellRanges:
        """Return the ranges that are not empty."""
        return self.take(self.stop > self.first)

    def ownerless(self) -> CellRanges:
        """Return the ranges with every owner set to 0."""
        return self._replace(owner=np.zeros_like(self.owner))

    def merged(self) -> CellRanges:
        """Merge the ranges that touch or overlap, and sort them.

        The order is by owner, then from north to south, then from west to east. All rows of all
        owners are laid end to end, with a gap between them, and merged along that line.
        """
        if not len(self.row):
            return self
        rows_from_north = self.row.max() - self.row
        height = rows_from_north.max() + 1
        west = self.first.min()
        width_with_gap = self.stop.max() - west + 1
        row_start = (self.owner * height + rows_from_north) * width_with_gap - west
        order = np.argsort(row_start + self.first)
        ranges = self.take(order)
        row_start = row_start[order]

        covered_to = np.maximum.accumulate(row_start + ranges.stop)
        covered_before = np.append(-1, covered_to)[:-1]
        begins = row_start + ranges.first > covered_before
        ends = np.roll(begins, -1)
        return ranges.take(begins)._replace(stop=covered_to[ends] - row_start[begins])


def scan_box(rows: Array, columns: Array) -> CellRanges:
    """Return the cells that a box enters, from its two fractional rows and two fractional columns."""
    row = np.arange(*_whole_range(rows), dtype=np.int64)
    first, stop = _whole_range(columns)
    return CellRanges(
        owner=np.zeros_like(row),
        row=row,
        first=np.full_like(row, first),
        stop=np.full_like(row, stop),
    )


def scan(shapes: Shapes, at_corner: float) -> CellRanges:
    """Return the cells of shapes whose coordinates are fractional rows and columns.

    A polygon is not in a cell whose frame it only touches. A point on a frame, and a line along
    one, belong to the cell north and east of it. A side that crosses a row's frame within
    `at_corner` columns of a corner goes through that corner.
    """
    by_part = CellRanges.together(_along_sides(shapes, at_corner), _inside(shapes, at_corner))
    by_part = by_part.non_empty()
    # Points, and whatever has shrunk to a point or lies along a frame, have no cell yet.
    is_left_out = ~np.isin(shapes.part, by_part.owner)
    by_part = CellRanges.together(by_part, _under_vertices(shapes.take(is_left_out)))
    return by_part._replace(owner=shapes.part_owner[by_part.owner].astype(np.int64))


def index_batches(counts: Array) -> Iterator[tuple[Array, Array]]:
    """Yield the index of each item's range and its offset in that range, a thousand at a time.

    `counts` is the number of items in each range.
    """
    starts = sequence_starts(counts)
    total = starts[-1]
    for begin in range(0, total, _BATCH_SIZE):
        number = np.arange(begin, min(begin + _BATCH_SIZE, total))
        index = np.searchsorted(starts, number, side="right") - 1
        yield index, number - starts[index]


def _whole_range(ends: Array) -> tuple[int, int]:
    """Return the first cell and the one past the last between two fractional ends.

    The range has at least one cell.
    """
    low, high = ends
    first = int(np.floor(low))
    return first, max(int(np.ceil(high)), first + 1)


# In the ranges that the next three functions return, `owner` is the index of a part.


def _along_sides(shapes: Shapes, at_corner: float) -> CellRanges:
    """Return the cells that sides pass through: a range for each side in each row that it enters."""
    north = shapes.north
    east = shapes.east
    side = np.flatnonzero(shapes.has_next)
    has_length = (north[side] != north[side + 1]) | (east[side] != east[side + 1])
    side = side[has_length]
    low = np.minimum(north[side], north[side + 1])
    high = np.maximum(north[side], north[side + 1])
    # Along a frame, a line takes one row or column of cells, and a ring takes none.
    least_cells = np.where(shapes.is_ring[side], 0, 1)
    row_counts = np.maximum(np.ceil(high) - np.floor(low), least_cells).astype(int)

    side = np.repeat(side, row_counts)
    low = np.repeat(low, row_counts)
    high = np.repeat(high, row_counts)
    least_cells = np.repeat(least_cells, row_counts)
    row = np.floor(low) + indices_in_sequence(row_counts)

    # The columns at the two ends of the side's piece within the row.
    at_bottom = _snapped(shapes.east_at(side, np.clip(row, low, high)), at_corner)
    at_top = _snapped(shapes.east_at(side, np.clip(row + 1, low, high)), at_corner)
    is_level = low == high
    one_end = np.where(is_level, east[side], at_bottom)
    other_end = np.where(is_level, east[side + 1], at_top)
    first = np.floor(np.minimum(one_end, other_end))
    stop = np.maximum(np.ceil(np.maximum(one_end, other_end)), first + least_cells)
    return CellRanges(owner=shapes.part[side], row=row, first=first, stop=stop)


def _inside(shapes: Shapes, at_corner: float) -> CellRanges:
    """Return the cells between a polygon's crossings of each row's middle line."""
    next_row = np.ceil(shapes.north - 0.5)
    inside = shapes.spans(next_row, north_of_row=lambda row: row + 0.5)
    first = np.floor(_snapped(inside.enter, at_corner))
    stop = np.ceil(_snapped(inside.leave, at_corner))
    return CellRanges(owner=inside.part, row=inside.row, first=first, stop=stop)


def _under_vertices(shapes: Shapes) -> CellRanges:
    column = np.floor(shapes.east)
    return CellRanges(owner=shapes.part, row=np.floor(shapes.north), first=column, stop=column + 1)


def _snapped(column: Array, at_corner: float) -> Array:
    """Round the fractional columns that are within `at_corner` of a cell's corner."""
    corner = np.round(column)
    return np.where(np.abs(column - corner) < at_corner, corner, column)
