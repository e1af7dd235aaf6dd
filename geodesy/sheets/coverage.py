"""Which sheets some shapes reach, as runs of columns. Nothing here grows with the sheets' count."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, run_positions, run_starts
from ..errors import GeodesyError
from ..shapes import Shapes, crossing
from .cells import Cells, grid_position, spans
from .scales import Scale

MAX_SHEETS = 2_000_000
_AT_ONCE = 1000


@dataclass(frozen=True)
class Runs:
    """Disjoint runs of sheets, by owner, then from north to south, then from west to east."""

    scale: Scale
    joined: bool
    table: Array  # four rows: owner, row, first column, column past the last

    @classmethod
    def merged(cls, scale: Scale, joined: bool, table: Array) -> Runs:
        """From runs of single cells that may overlap, or pass 180° or 88°."""
        owner, row, first, stop = table[:, table[3] > table[2]].astype(np.int64)
        row, width = np.clip(row, -scale.rows - 1, scale.rows), scale.columns
        span = spans(scale, row, joined)
        first, stop = first // span * span, -(-stop // span) * span
        first, stop = first % width, first % width + np.minimum(stop - first, width)
        over = stop > width
        owner, row = np.append(owner, owner[over]), np.append(row, row[over])
        first = np.append(first, np.zeros(over.sum(), dtype=int))
        stop = np.append(np.minimum(stop, width), stop[over] - width)

        # Lay all rows end to end, with a gap between them, and merge along that one line.
        offset = (owner * (2 * scale.rows + 2) + scale.rows - row) * (width + 1)
        order = np.argsort(offset + first)
        table, offset = np.array([owner, row, first, stop])[:, order], offset[order]
        reached = np.maximum.accumulate(offset + table[3])
        begins = offset + table[2] > np.append(-1, reached)[:-1]
        table[3, begins] = reached[np.roll(begins, -1)] - offset[begins]
        return cls(scale, joined, table[:, begins])

    @classmethod
    def in_box(
        cls, scale: Scale, west: float, south: float, east: float, north: float, joined: bool
    ) -> Runs:
        """The sheets that a box of meridians and parallels enters; touching is not entering."""
        rows, columns = grid_position(scale, [south, north], [west, east])
        row = np.arange(*_whole_range(*rows))
        return cls.merged(
            scale, joined, np.array(np.broadcast_arrays(0, row, *_whole_range(*columns)))
        )

    @classmethod
    def reached_by(cls, shapes: Shapes, scale: Scale, joined: bool) -> Runs:
        """The sheets of each shape, whose sides are straight in latitude and longitude.

        A polygon is not in a sheet whose frame it only touches. A point on a frame, and a line along
        one, belong to the sheet north and east of it.
        """
        shapes = shapes.unwrapped().closed_over_poles()
        v, u = grid_position(scale, shapes.north, shapes.east)
        side = np.flatnonzero(shapes.goes_on)
        side = side[(v[side] != v[side + 1]) | (u[side] != u[side + 1])]
        found = np.hstack([_along_sides(shapes, side, v, u), _inside(shapes, v, u)])
        found = found[:, found[3] > found[2]]
        # Points, and whatever has shrunk to a point or lies along a frame.
        lone = ~np.isin(shapes.part, found[0])
        row, column = np.floor(v[lone]), np.floor(u[lone])
        found = np.hstack([found, [shapes.part[lone], row, column, column + 1]]).astype(np.int64)
        found[0] = shapes.part_owner[found[0]]
        return cls.merged(scale, joined, found)

    def united(self, other: Runs) -> Runs:
        """The sheets of both, with no owners."""
        table = np.hstack([self.table, other.table])
        table[0] = 0
        return Runs.merged(self.scale, self.joined, table)

    @property
    def counts(self) -> Array:
        """The sheets in each run."""
        _, row, first, stop = self.table
        return (stop - first) // spans(self.scale, row, self.joined)

    def cells(self) -> Iterator[Cells]:
        """All the sheets in order, a thousand at a time."""
        starts = run_starts(self.counts)
        for begin in range(0, starts[-1], _AT_ONCE):
            number = np.arange(begin, min(begin + _AT_ONCE, starts[-1]))
            run = np.searchsorted(starts, number, side="right") - 1
            _, row, first, _ = self.table[:, run]
            span = spans(self.scale, row, self.joined)
            yield Cells(self.scale, row, first + (number - starts[run]) * span, span)


def require_few_enough(count: int, scale: Scale) -> None:
    if count > MAX_SHEETS:
        raise GeodesyError(
            "That takes {count} sheets of {scale}; the limit is {limit}. Choose a smaller area or a "
            "smaller scale.",
            count=f"{count:,}".replace(",", " "),
            scale=scale,
            limit=f"{MAX_SHEETS:,}".replace(",", " "),
        )


def _whole_range(low: float, high: float) -> tuple[int, int]:
    first = int(np.floor(low))
    return first, max(int(np.ceil(high)), first + 1)


def _along_sides(shapes: Shapes, side: Array, v: Array, u: Array) -> Array:
    """The cells that sides pass through, as rows of part, row, first column and stop."""
    low, high = np.minimum(v[side], v[side + 1]), np.maximum(v[side], v[side + 1])
    least = np.where(shapes.is_ring[side], 0, 1)  # a ring along a frame enters no cell
    counts = np.maximum(np.ceil(high) - np.floor(low), least).astype(int)
    side, low, high, least = (np.repeat(values, counts) for values in (side, low, high, least))
    row = np.floor(low) + run_positions(counts)
    ends = np.array(
        [_snapped(crossing(side, v, u, np.clip(row + edge, low, high))) for edge in (0, 1)]
    )
    ends = np.where(low == high, [u[side], u[side + 1]], ends)
    first = np.floor(ends.min(axis=0))
    return np.array(
        [shapes.part[side], row, first, np.maximum(np.ceil(ends.max(axis=0)), first + least)]
    )


def _inside(shapes: Shapes, v: Array, u: Array) -> Array:
    """The cells between a polygon's crossings of each row's middle line."""
    part, row, enter, leave = shapes.spans(v, u, np.ceil(v - 0.5), lambda row: row + 0.5)
    return np.array([part, row, np.floor(_snapped(enter)), np.ceil(_snapped(leave))])


def _snapped(column: Array) -> Array:
    """A side through a sheet's corner crosses there exactly."""
    return np.where(np.abs(column - np.round(column)) < 1e-9, np.round(column), column)
