"""The map sheets that a box or some shapes lie on, as ranges of columns in each row."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, floats
from ..bounds import Bounds, enclosing
from ..errors import GeodesyError
from ..shapes import Shapes
from .cells import Cells, column_at, column_counts, row_at, row_on_globe
from .scales import Scale
from .scan_line import CellRanges, index_batches, scan, scan_box

MAX_SHEETS = 2_000_000

# A side that crosses a row's frame this close to a sheet's corner, in columns, goes through it.
_AT_CORNER = 1e-9


@dataclass(frozen=True)
class SheetRanges:
    """A set of map sheets, as disjoint ranges of columns with one range at each index.

    The ranges are sorted by owner (the index of the geometry that lies on them), then from north to
    south, then from west to east.
    """

    scale: Scale
    joined: bool
    owner: Array
    row: Array
    first: Array  # the first column
    stop: Array  # the column past the last

    @classmethod
    def empty(cls, scale: Scale, joined: bool) -> SheetRanges:
        none = np.empty(0, dtype=int)
        return cls(scale, joined, owner=none, row=none, first=none, stop=none)

    @classmethod
    def in_box(cls, scale: Scale, box: Bounds, joined: bool) -> SheetRanges:
        """Return the sheets that a box in degrees enters, less those that it only touches."""
        rows = row_at(scale, floats([box.south, box.north]))
        columns = column_at(scale, floats([box.west, box.east]))
        return _normalised(scale, joined, scan_box(rows, columns))

    @classmethod
    def of_shapes(cls, shapes: Shapes, scale: Scale, joined: bool) -> SheetRanges:
        """Return the sheets of each shape, whose sides are straight in latitude and longitude.

        A polygon is not in a sheet whose frame it only touches. A point on a frame, and a line along
        one, belong to the sheet north and east of it.
        """
        shapes = shapes.unwrapped().closed_over_poles()
        on_grid = shapes.moved_to(
            north=row_at(scale, floats(shapes.north)), east=column_at(scale, floats(shapes.east))
        )
        return _normalised(scale, joined, scan(on_grid, _AT_CORNER))

    def united(self, other: SheetRanges) -> SheetRanges:
        """Return the union of two sets of sheets, with every owner set to 0."""
        both = [CellRanges(one.owner, one.row, one.first, one.stop) for one in (self, other)]
        return _normalised(self.scale, self.joined, CellRanges.together(*both).ownerless())

    @property
    def counts(self) -> Array:
        """The number of sheets in each range."""
        return (self.stop - self.first) // column_counts(self.scale, self.row, self.joined)

    @property
    def bounds(self) -> Bounds | None:
        """The box round all the sheets, in degrees."""
        each_range = Cells(self.scale, self.row, column=self.first, span=self.stop - self.first)
        return enclosing([each_range.bounds])

    def cells(self) -> Iterator[Cells]:
        """Yield all the sheets in order, a thousand at a time."""
        for index, offset in index_batches(self.counts):
            row = self.row[index]
            span = column_counts(self.scale, row, self.joined)
            yield Cells(self.scale, row, self.first[index] + offset * span, span)


def require_few_enough(count: int, scale: object) -> None:
    """Raise `GeodesyError` if `count` is over `MAX_SHEETS`. `scale` is only for the message."""
    if count > MAX_SHEETS:
        raise GeodesyError(
            "That takes {count} sheets of {scale}; the limit is {limit}. Choose a smaller area or a "
            "smaller scale.",
            count=f"{count:,}".replace(",", " "),
            scale=scale,
            limit=f"{MAX_SHEETS:,}".replace(",", " "),
        )


def _normalised(scale: Scale, joined: bool, ranges: CellRanges) -> SheetRanges:
    """Widen, wrap and merge ranges of cells. They must be integers, and none may be empty."""
    ranges = _in_whole_sheets(scale, joined, ranges)
    ranges = _cut_at_180(scale, ranges).merged()
    return SheetRanges(scale, joined, *ranges)


def _in_whole_sheets(scale: Scale, joined: bool, ranges: CellRanges) -> CellRanges:
    """Widen ranges to the frames of joined sheets and of polar caps."""
    row = row_on_globe(scale, ranges.row)
    span = column_counts(scale, row, joined)
    first = ranges.first // span * span
    stop = (ranges.stop + span - 1) // span * span
    return CellRanges(owner=ranges.owner, row=row, first=first, stop=stop)


def _cut_at_180(scale: Scale, ranges: CellRanges) -> CellRanges:
    """Bring ranges into one turn of the globe. What passes 180° becomes a range from column 0."""
    length = np.minimum(ranges.stop - ranges.first, scale.columns)
    first = ranges.first % scale.columns
    stop = first + length
    before = ranges._replace(first=first, stop=np.minimum(stop, scale.columns))
    beyond = ranges._replace(first=np.zeros_like(first), stop=stop - scale.columns)
    return CellRanges.together(before, beyond.non_empty())
