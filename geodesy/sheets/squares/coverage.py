"""The square sheets that a box or some shapes lie on, and the squares outside the layout."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Array, floats
from ...boxes import Box
from ...shapes import Shapes
from ..scan_line import CellRanges, index_batches, scan, scan_box
from .layout import FARTHEST, ON_FRAME, Layout
from .scales import PlanScale, Squares


@dataclass(frozen=True)
class Cover:
    """The grid squares that shapes lie on, whether or not the layout has sheets there.

    An owner is the index of the geometry that lies on a square.
    """

    layout: Layout
    scale: PlanScale
    squares: CellRanges  # merged

    @classmethod
    def empty(cls, layout: Layout, scale: PlanScale) -> Cover:
        none = np.empty(0, dtype=np.int64)
        return cls(layout, scale, CellRanges(owner=none, row=none, first=none, stop=none))

    @classmethod
    def of_box(cls, layout: Layout, scale: PlanScale, box: Box) -> Cover:
        """Return the squares that a box enters, less those that it only touches."""
        box = Box(*np.clip(box, -FARTHEST, FARTHEST))
        rows = layout.row_at(scale, floats([box.south, box.north]))
        columns = layout.column_at(scale, floats([box.west, box.east]))
        return cls(layout, scale, scan_box(rows, columns).merged())

    @classmethod
    def of_shapes(cls, layout: Layout, scale: PlanScale, shapes: Shapes) -> Cover:
        """Return the squares of each owner's shapes, which must lie within `PLANE`.

        A shape on a frame is treated as in `scan`.
        """
        on_grid = shapes.moved_to(
            north=layout.row_at(scale, shapes.north), east=layout.column_at(scale, shapes.east)
        )
        return cls(layout, scale, scan(on_grid, at_corner=ON_FRAME / scale.side).merged())

    def __post_init__(self) -> None:
        self.layout.require(self.scale)

    def united(self, other: Cover) -> Cover:
        """Return the union of two sets of squares, with every owner set to 0."""
        both = CellRanges.together(self.squares, other.squares)
        return replace(self, squares=both.ownerless().merged())

    def sheet_counts(self, owners: int = 1) -> Array:
        """Return how many of the layout's sheets each owner lies on."""
        return _counts(self._sheets, owners)

    def outside_counts(self, owners: int = 1) -> Array:
        """Return how many of each owner's squares have no sheet in the layout."""
        return _counts(self.squares, owners) - self.sheet_counts(owners)

    def sheets(self) -> Iterator[Squares]:
        """Yield the sheets a thousand at a time: by owner, then north to south, then west to east."""
        ranges = self._sheets
        for index, offset in index_batches(ranges.stop - ranges.first):
            yield Squares(self.scale, ranges.row[index], ranges.first[index] + offset)

    @cached_property
    def _sheets(self) -> CellRanges:
        return self.layout.within(self.squares, size=self.layout.scale.side // self.scale.side)


def _counts(ranges: CellRanges, owners: int) -> Array:
    return np.bincount(ranges.owner, ranges.stop - ranges.first, minlength=owners).astype(np.int64)
