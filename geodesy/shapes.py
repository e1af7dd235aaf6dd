"""Points, lines and polygons of any mix, as arrays with one entry for each vertex."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from .arrays import Array, indices_in_sequence, sequence_starts

_MAX_STEPS = 2000  # pieces into which `densified` may cut one side


class Spans(NamedTuple):
    """The stretches of east–west scan lines that lie inside polygons, one at each index."""

    part: Array
    row: Array
    enter: Array  # the western end
    leave: Array  # the eastern end


@dataclass(frozen=True)
class Shapes:
    """The vertices of many geometries, end to end.

    A part is a point, a line, or a polygon with its holes. Its owner is the index of the geometry
    that it belongs to. Rings repeat their first vertex. A side has the index of the vertex at which
    it starts.
    """

    north: Array  # latitudes or northings, in any one unit
    east: Array  # longitudes or eastings, in the same
    has_next: Array  # a side leads from this vertex to the next
    is_ring: Array  # this vertex is on a polygon's ring
    part: Array  # the index of this vertex's part
    part_owner: Array  # one entry for each part

    @classmethod
    def together(cls, many: Sequence[Shapes]) -> Shapes:
        """Concatenate shapes as the parts of one owner."""
        first_parts = sequence_starts([len(shapes.part_owner) for shapes in many])
        parts = [shapes.part + first for shapes, first in zip(many, first_parts)]
        return cls(
            north=_concatenated([shapes.north for shapes in many], float),
            east=_concatenated([shapes.east for shapes in many], float),
            has_next=_concatenated([shapes.has_next for shapes in many], bool),
            is_ring=_concatenated([shapes.is_ring for shapes in many], bool),
            part=_concatenated(parts, int),
            part_owner=np.zeros(first_parts[-1], dtype=int),
        )

    @property
    def owner(self) -> Array:
        """The owner of each vertex."""
        return self.part_owner[self.part]

    def moved_to(self, north: Array, east: Array) -> Shapes:
        """Return the same shapes with new coordinates for their vertices."""
        return replace(self, north=north, east=east)

    def take(self, vertices: Array) -> Shapes:
        """Return the vertices that a mask or indices select. Leave out only whole parts."""
        return Shapes(
            north=self.north[vertices],
            east=self.east[vertices],
            has_next=self.has_next[vertices],
            is_ring=self.is_ring[vertices],
            part=self.part[vertices],
            part_owner=self.part_owner,
        )

    def east_at(self, side: Array, north: Array) -> Array:
        """Return the `east` at which each side reaches a given `north`, by linear interpolation."""
        north_change = self.north[side + 1] - self.north[side]
        east_change = self.east[side + 1] - self.east[side]
        divisor = np.where(north_change != 0, north_change, 1)
        return self.east[side] + east_change * (north - self.north[side]) / divisor

    def spans(self, next_row: Array, north_of_row: Callable[[Array], Array]) -> Spans:
        """Return the stretches of scan lines inside the polygons, by the even-odd rule.

        Each row has one scan line, whose `north` is given by `north_of_row`. `next_row` is the first
        row at or north of each vertex. The ends of the spans are values of `east`.
        """
        side = np.flatnonzero(self.has_next & self.is_ring)
        first_row = np.minimum(next_row[side], next_row[side + 1]).astype(int)
        stop_row = np.maximum(next_row[side], next_row[side + 1]).astype(int)
        row_counts = stop_row - first_row

        # One entry for each row that each side crosses.
        side = np.repeat(side, row_counts)
        row = np.repeat(first_row, row_counts) + indices_in_sequence(row_counts)
        part = self.part[side]
        crossed_at = self.east_at(side, north_of_row(row))

        # Along a row, a polygon's crossings lead in and out by turns.
        order = np.lexsort((crossed_at, row, part))
        inward = order[::2]
        outward = order[1::2]
        return Spans(
            part=part[inward], row=row[inward], enter=crossed_at[inward], leave=crossed_at[outward]
        )

    def densified(self, step: float) -> Shapes:
        """Return the shapes with each side cut into pieces no longer than `step`.

        `step` is in the vertices' unit. No side is cut into more than `_MAX_STEPS` pieces.
        """
        points = self.north + 1j * self.east
        sides = np.where(self.has_next, np.roll(points, -1) - points, 0)
        steps = np.clip(np.ceil(np.abs(sides) / step), 1, _MAX_STEPS).astype(int)
        side = np.repeat(np.arange(len(steps)), steps)
        points = points[side] + sides[side] * indices_in_sequence(steps) / steps[side]
        return self.take(side).moved_to(north=points.real, east=points.imag)

    def unwrapped(self, turn: float = 360) -> Shapes:
        """Return the shapes with longitudes that continue past ±180° without a jump.

        Each side goes the short way round, unless it spans exactly one turn. `turn` is the full
        circle in the longitudes' unit.
        """
        if not len(self.east):
            return self
        change = np.diff(self.east, prepend=self.east[0])
        begins_part = np.diff(self.part, prepend=-1) != 0
        is_full_turn = np.abs(change) == turn
        jumps = np.where(begins_part | is_full_turn, 0, np.round(change / turn))
        jumps_so_far = np.cumsum(jumps)
        parts_before = np.cumsum(begins_part) - 1
        jumps_in_part = jumps_so_far - jumps_so_far[begins_part][parts_before]
        return self.moved_to(self.north, self.east - turn * jumps_in_part)

    def closed_over_poles(self) -> Shapes:
        """Return the shapes with every ring closed that does not end where it began.

        A ring that goes round a pole is closed by way of that pole. The vertices must be in
        degrees, and unwrapped.
        """
        last = np.flatnonzero(~self.has_next)
        first = np.append(0, last + 1)[:-1]
        ends_apart = (self.east[first] != self.east[last]) | (self.north[first] != self.north[last])
        is_open = ends_apart & self.is_ring[last]
        if not is_open.any():
            return self
        first = first[is_open]
        last = last[is_open]

        # Three more vertices follow an open ring's last: to the pole, along it, and to the start.
        copies = np.ones(len(self.east), dtype=int)
        copies[last] += 3
        closed = self.take(np.repeat(np.arange(len(copies)), copies))
        old_end = sequence_starts(copies)[last]
        to_pole = old_end + 1
        along_pole = old_end + 2
        to_start = old_end + 3
        for vertex in (old_end, to_pole, along_pole):
            closed.has_next[vertex] = True
        for vertex in (to_pole, along_pole, to_start):
            closed.north[vertex] = self.north[first]
            closed.east[vertex] = self.east[first]

        # If a ring does not go round a pole, all three stay at its start.
        goes_round = np.abs(self.east[first] - self.east[last]) > 180
        pole = np.copysign(90, self.north[first[goes_round]])
        closed.north[to_pole[goes_round]] = pole
        closed.east[to_pole[goes_round]] = self.east[last[goes_round]]
        closed.north[along_pole[goes_round]] = pole
        return closed


def _concatenated(arrays: Sequence[Array], dtype: type) -> Array:
    """Concatenate arrays, of which there may be none."""
    return np.concatenate([np.empty(0, dtype=dtype), *arrays]).astype(dtype)
